"""Changes to a text, by offset."""

from collections.abc import Sequence
from os.path import commonprefix

from attrs import frozen


@frozen
class TextEdit:
    start: int
    end: int
    text: str


@frozen
class QuickFix:
    title: str
    edits: tuple[TextEdit, ...]  # in order, and not overlapping
    certain: bool = False  # it has only one possible meaning
    may_change_value: bool = False  # so it is never the one that an editor applies unasked
    is_last_resort: bool = False  # of use only if it mends the mistake by itself


def is_preferred(fix: QuickFix, fixes: Sequence[QuickFix]) -> bool:
    """Whether an editor may apply it without showing the others."""
    safe = [each for each in fixes if not each.may_change_value]
    return fix.certain or (safe == [fix] and fix is fixes[0])


def insertion(offset: int, text: str) -> TextEdit:
    return TextEdit(offset, offset, text)


def difference(start: int, old: str, new: str) -> tuple[TextEdit, ...]:
    """Small edits that turn one text, which starts at this offset, into another."""
    before, found, after = new.partition(old) if old else ("", "", "")
    if found:
        return tuple(each for each in (insertion(start, before), insertion(start + len(old), after)) if each.text)
    head = len(commonprefix([old, new]))
    tail = len(commonprefix([old[head:][::-1], new[head:][::-1]]))
    return (TextEdit(start + head, start + len(old) - tail, new[head : len(new) - tail]),)


def merged(text: str, edits: Sequence[TextEdit]) -> TextEdit:
    """One edit that does what several do."""
    pieces, done = [], edits[0].start
    for edit in edits:
        pieces += [text[done : edit.start], edit.text]
        done = edit.end
    return TextEdit(edits[0].start, done, "".join(pieces))


def applied(text: str, edits: Sequence[TextEdit]) -> str:
    whole = merged(text, edits)
    return text[: whole.start] + whole.text + text[whole.end :]
