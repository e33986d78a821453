"""Room for deep recursion: a chain of 20,000 operators is a tree that deep."""

import sys
import threading
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

WAIT_SECONDS = 0.2  # at a time: on Windows, Ctrl-C does not interrupt a wait for a lock
_FRAMES = 400_000
_STACK_BYTES = 256 << 20


def deep_thread(target: Callable[[], None]) -> threading.Thread:
    """Start a daemon thread on which a `Workspace` may be used."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _FRAMES))
    previous = threading.stack_size(_STACK_BYTES - 4096)
    try:
        thread = threading.Thread(target=target, daemon=True)
        thread.start()
    finally:
        threading.stack_size(previous)
    return thread


def run_deep(function: Callable[[], T]) -> T:
    """Call a function on such a thread, and wait for it."""
    results: list[T] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            results.append(function())
        except BaseException as error:
            errors.append(error)

    thread = deep_thread(run)
    while thread.is_alive():
        thread.join(WAIT_SECONDS)
    if errors:
        raise errors[0]
    return results[0]
