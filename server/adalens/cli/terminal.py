"""What differs when a person is watching: colour and progress."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from adalens.diagnostics.render.harmless import harmless

_QUIET_SECONDS = 0.5  # a shorter run shows no progress
_SMALL_BYTES = 100_000  # nor is the import worth its time for less source than this


def complain(message: str) -> None:
    print(f"adalens: {harmless(message)}", file=sys.stderr)


def wants_colour(choice: str) -> bool:
    if choice != "auto":
        return choice == "always"
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not sys.stdout.isatty():
        return False
    # Windows' old console prints escape sequences as they are; its successors announce themselves.
    return os.name != "nt" or any(name in os.environ for name in ("WT_SESSION", "TERM_PROGRAM", "TERM"))


@contextmanager
def progress(total_bytes: int) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with the size of each file that is done. The bar is erased at the end."""
    if total_bytes < _SMALL_BYTES or not sys.stderr.isatty() or os.environ.get("TERM") == "dumb":
        yield lambda _: None
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # no thread of its own: worker processes are yet to be forked
    layout = "Checking {percentage:3.0f}% |{bar:30}| {remaining} left"
    with tqdm(total=total_bytes, delay=_QUIET_SECONDS, leave=False, bar_format=layout, miniters=1) as bar:
        yield bar.update
