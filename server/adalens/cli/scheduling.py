"""Shares files among processes. A file's result does not depend on which process checks it, or when."""

import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from adalens.cli.batch import Batch
from adalens.cli.request import Request
from adalens.cli.results import Result
from adalens.cli.terminal import progress
from adalens.project.projects import Projects
from adalens.workspace.stack import run_deep

# Each process reads the common specs again, so it needs this much source of its own to gain anything.
_BYTES_FOR_A_PROCESS = 400_000
_MAX_PROCESSES = 61  # Windows can wait for no more
_SHARES_FOR_A_PROCESS = 12  # enough for all to finish together


def check_files(
    request: Request, projects: Projects, paths: Sequence[Path], jobs: int, cached: bool, take: Callable[[Result], None]
) -> None:
    """Give each file's result to `take`, in any order. With `jobs` 0, use as many processes as pay."""
    sizes = {str(path): _size(path) for path in paths}
    total = sum(sizes.values())
    jobs = max(1, min(jobs or min(_cores(), total // _BYTES_FOR_A_PROCESS), _MAX_PROCESSES))
    shares = _shares(in_order(projects, paths), sizes, total // (jobs * _SHARES_FOR_A_PROCESS))
    with progress(total) as advance:

        def done(result: Result) -> None:
            take(result)
            advance(sizes[result.path])

        def check_here() -> None:
            for share in shares:
                for path in share:
                    done(batch.check(path))

        batch = Batch(projects, cached)
        if jobs == 1 or len(shares) == 1:
            run_deep(check_here)
        else:
            from adalens.cli.workers import check_in_processes

            shares.sort(key=lambda share: -sum(sizes[str(path)] for path in share))
            check_in_processes(request, batch, cached, shares, min(jobs, len(shares)), done)


def in_order(projects: Projects, paths: Sequence[Path]) -> list[Path]:
    """The files of one project stay together. A spec comes just before its body."""
    by_project: dict[object, list[Path]] = {}
    for path in sorted(paths, key=lambda path: (os.path.splitext(path)[0], path.suffix != ".ads")):
        by_project.setdefault(tuple(projects.owners(path)), []).append(path)
    return [path for each in by_project.values() for path in each]


def _shares(paths: Sequence[Path], sizes: dict[str, int], size: int) -> list[list[Path]]:
    """Runs of neighbours, which mostly need the same specs. A spec stays with its body."""
    shares: list[list[Path]] = []
    filled, last_stem = sys.maxsize, None
    for path in paths:
        stem = os.path.splitext(path)[0]
        if filled > size and stem != last_stem:
            shares.append([])
            filled = 0
        shares[-1].append(path)
        filled, last_stem = filled + sizes[str(path)], stem
    return shares


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0  # reading it will say why


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
