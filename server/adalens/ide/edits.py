"""Changes to a text, by offset."""

from collections.abc import Sequence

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


def insertion(offset: int, text: str) -> TextEdit:
    return TextEdit(offset, offset, text)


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
