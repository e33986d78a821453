"""The parser's stack without its values. Frames are shared and never changed."""

from __future__ import annotations

from collections.abc import Iterable

from attrs import define

from adalens.syntax.chains import Chain


class Unsure(Exception):
    """What happens to a fragment depends on text outside it."""


class CutShort(Unsure):
    """More of the text after the fragment has to be read."""


@define(eq=False, repr=False)
class Frame:
    chain: Chain
    first: int  # the index of the token at which its rules start
    parent: Frame | None
    outer: Frame | None  # the nearest frame below that is an item or a closure


OUTSIDE = Frame(Chain(()), 0, None, None)


def advance(frame: Frame, kind: str, index: int) -> Frame | None:
    """The stack after a token: none if it is an error, and `OUTSIDE` if all rules have ended before it."""
    while True:
        move = frame.chain.moves.get(kind) or frame.chain.move(kind)
        if move is None:
            return None
        _, target, pushed = move
        if target is not None:
            break
        if frame.parent is None:
            return OUTSIDE
        frame = frame.parent
    frame = Frame(target, frame.first, frame.parent, frame.outer)
    if pushed is None:
        return frame
    return Frame(pushed, index, frame, frame if target.item or target.is_closure else frame.outer)


def advance_all(frame: Frame, kinds: Iterable[str], index: int) -> Frame | None:
    for kind in kinds:
        following = advance(frame, kind, index)
        if following is None or following is OUTSIDE:
            return None
        frame = following
    return frame


def accepts(frame: Frame, kind: str) -> bool:
    return advance_all(frame, (kind,), 0) is not None


def nearest_item(frame: Frame | None) -> Frame | None:
    """The innermost item, even one that has just been finished."""
    while frame is not None and not frame.chain.item:
        frame = frame.outer
    return frame


def _unfinished(frame: Frame) -> Frame:
    """The innermost frame that cannot end here."""
    while frame.chain.is_final and frame.parent is not None:
        frame = frame.parent
    return frame


def open_item(frame: Frame) -> Frame | None:
    """The innermost item that cannot end here."""
    frame = _unfinished(frame)
    return frame if frame.chain.item and not frame.chain.item_is_final else nearest_item(frame.outer)


def open_closure(frame: Frame) -> Frame | None:
    """The innermost statement or body that cannot end here."""
    frame = _unfinished(frame)
    if frame.chain.is_closure and not frame.chain.closure_is_final:
        return frame
    outer = frame.outer
    while outer is not None and not outer.chain.is_closure:
        outer = outer.outer
    return outer


def finished_closure(frame: Frame) -> Frame | None:
    """The statement or body that the last token ended, if it did."""
    while not frame.chain.closure_is_final:
        if not frame.chain.is_final or frame.parent is None:
            return None
        frame = frame.parent
    return frame


def is_complete(frame: Frame) -> bool:
    """Whether all rules can end here."""
    return _unfinished(frame).chain.is_final
