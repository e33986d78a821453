"""The one thread that analyses. The protocol's thread only queues work for it, and so is never kept waiting."""

import logging
import time
from collections import deque
from collections.abc import Callable, Generator
from concurrent.futures import Executor, Future, InvalidStateError
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, ParamSpec, TypeVar

from adalens.lsp.collector import Collector
from adalens.workspace.stack import deep_thread

P = ParamSpec("P")
T = TypeVar("T")

# Does one piece of work, and says whether there was any.
Chore = Callable[[], bool]

# Seconds without a message before work that a keystroke could not interrupt at once.
_LULL = 0.05

_log = logging.getLogger(__name__)


class Worker(Executor):
    """Jobs run in order. Chores run when there is none, so a burst of edits is checked once."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[Callable[[], object]] = SimpleQueue()
        self._request: Future[Any] | None = None
        self._long: deque[tuple[Future[Any], Generator[None, None, object]]] = deque()

    def start(self, urgent: Chore, background: Chore) -> None:
        deep_thread(lambda: self._run(lambda: urgent() or self._advance(), background, Collector()))

    def post(self, job: Callable[[], object]) -> None:
        self._jobs.put(job)

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        """The future is never marked as running, so that it can be cancelled until it is done.

        If `fn` gives a generator, that is run as a chore, a step at a time, and what it returns is the result.
        """
        future: Future[T] = Future()

        def job() -> None:
            if future.cancelled():
                return
            self._request = future
            with suppress(InvalidStateError):
                try:
                    result = fn(*args, **kwargs)
                except Exception as error:
                    future.set_exception(error)
                else:
                    if isinstance(result, Generator):
                        self._long.append((future, result))
                    else:
                        future.set_result(result)
            self._request = None

        self.post(job)
        return future

    def has_jobs(self) -> bool:
        return not self._jobs.empty()

    def is_cancelled(self) -> bool:
        """Whether the request being answered is no longer wanted."""
        return self._request is not None and self._request.cancelled()

    def _advance(self) -> bool:
        """One step of a long request. They take turns."""
        if not self._long:
            return False
        future, steps = self._long.popleft()
        with suppress(InvalidStateError):
            try:
                if future.cancelled():
                    steps.close()
                else:
                    next(steps)
                    self._long.append((future, steps))
            except StopIteration as end:
                future.set_result(end.value)
            except Exception as error:
                future.set_exception(error)
        return True

    def _run(self, urgent: Chore, background: Chore, collector: Collector) -> None:
        timeout: float | None = None
        last_job = 0.0
        while True:
            try:
                job = self._jobs.get(timeout=timeout)
            except Empty:
                timeout = _do_chore(urgent, background, collector, time.monotonic() - last_job)
                if timeout == 0:
                    collector.bound_growth()
            else:
                _guarded(job)
                timeout, last_job = 0, time.monotonic()


def _do_chore(urgent: Chore, background: Chore, collector: Collector, quiet: float) -> float | None:
    """Returns how long to wait before the next."""
    if _guarded(urgent):
        return 0
    if quiet < _LULL:
        return _LULL - quiet
    if _guarded(background):
        return 0
    if collector.is_worthwhile:
        if quiet < (pause := collector.pause):
            return pause - quiet
        collector.collect()
    return None


def _guarded(work: Callable[[], object]) -> object:
    try:
        return work()
    except BrokenPipeError:
        return None  # the editor has gone, and the end of input will follow
    except Exception:
        _log.exception("internal error")
        return None
