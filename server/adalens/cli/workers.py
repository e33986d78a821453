"""Worker processes. Each keeps its workspace from one share of files to the next."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, ProcessPoolExecutor, wait
from pathlib import Path

from adalens.cli.batch import Batch
from adalens.cli.request import Request
from adalens.cli.results import Result
from adalens.cli.status import CannotRun
from adalens.syntax.automata import automata
from adalens.workspace.stack import WAIT_SECONDS, run_deep

# A fork inherits the imports, the parser's tables and the project, but it is safe only on Linux.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"

_batch: Batch  # in a worker


def check_in_processes(
    request: Request,
    batch: Batch,
    cached: bool,
    shares: Sequence[list[Path]],
    jobs: int,
    take: Callable[[Result], None],
) -> None:
    forks = START_METHOD == "fork"
    if forks:
        automata()
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context(START_METHOD)
    with ProcessPoolExecutor(jobs, context, _start, (request, cached, batch if forks else None)) as pool:
        try:
            pending = {pool.submit(_check, share) for share in shares}
            while pending:
                done, pending = wait(pending, WAIT_SECONDS, FIRST_COMPLETED)
                for result in (result for future in done for result in future.result()):
                    take(result)
        except BrokenExecutor:
            raise CannotRun("a worker process was killed, perhaps for lack of memory; try -j 1") from None
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()  # or leaving the pool would wait for all the work
            raise


def _start(request: Request, cached: bool, inherited: Batch | None) -> None:
    global _batch
    gc.disable()
    gc.freeze()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _batch = inherited or Batch(request.load(), cached)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _check(share: list[Path]) -> list[Result]:
    return run_deep(lambda: [_batch.check(path) for path in share])
