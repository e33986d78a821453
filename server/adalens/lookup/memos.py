"""Answers that are only worth keeping: any can be worked out again, so all are dropped when declarations change.

They stand here, not in the model, so that none can outlive an edit by being out of reach.
"""

from collections import defaultdict
from typing import Any

_MOST = 250_000
_MEMOS: list[dict[Any, Any]] = []


def memo() -> dict[Any, Any]:
    """A new table. Its variable's annotation gives its types."""
    _MEMOS.append({})
    return _MEMOS[-1]


def tables() -> dict[Any, dict[Any, Any]]:
    """A small table for each place or the like, which is quicker than one large one whose keys are pairs."""
    _MEMOS.append(defaultdict(dict))
    return _MEMOS[-1]


def forget_all() -> None:
    for each in _MEMOS:
        each.clear()


def forget_if_many() -> None:
    """They keep places alive that nothing else needs. Call it between checks, not during one."""
    if sum(map(len, _MEMOS)) > _MOST:
        forget_all()
