"""Changes to a text, by offset."""

from collections.abc import Sequence
from os.path import commonprefix
from typing import Literal

from attrs import frozen

# What a fix must do to be offered. A likely one must mend the mistake, and may uncover others elsewhere; a guess must
# leave none; a grouping must do that with no further step; a far-fetched one also needs those two to have failed.
# A required one is a likely one that is offered even if another uncovers less.
Standing = Literal["required", "likely", "guess", "grouping", "far-fetched"]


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
    standing: Standing = "likely"
    written: str = ""  # the expression that it puts in another's stead, if that is all it does
    is_retyping: bool = False  # it leads from the type given to the type expected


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


def span_after(edits: Sequence[TextEdit], span: tuple[int, int]) -> tuple[int, int]:
    """Where a span is after the edits, taking in those that touch it."""
    start, end = span
    growths = [(each, len(each.text) - (each.end - each.start)) for each in edits]
    before = sum(growth for each, growth in growths if each.end < start)
    return start + before, end + sum(growth for each, growth in growths if each.start <= end)


def composed(text: str, first: Sequence[TextEdit], second: Sequence[TextEdit]) -> tuple[TextEdit, ...]:
    """The edits of a text that do what the first do, and then what the second do to the result."""
    between, growth, spans = applied(text, first), 0, []
    for edit in first:
        more = len(edit.text) - (edit.end - edit.start)
        spans.append((edit.start + growth, edit.end + growth + more, more, 0))
        growth += more
    spans += [(each.start, each.end, 0, len(each.text) - (each.end - each.start)) for each in second]
    # Edits that touch in the text between become one: its span there, and how much each step has made it grow.
    groups: list[tuple[int, int, int, int]] = []
    for start, end, one, other in sorted(spans):
        if groups and start <= groups[-1][1]:
            low, high, ones, others = groups.pop()
            start, end, one, other = low, max(high, end), ones + one, others + other
        groups.append((start, end, one, other))
    result, edits, back, forth = applied(between, second), [], 0, 0
    for start, end, one, other in groups:
        edits.append(TextEdit(start - back, end - back - one, result[start + forth : end + forth + other]))
        back, forth = back + one, forth + other
    return tuple(edits)


def applied(text: str, edits: Sequence[TextEdit]) -> str:
    whole = merged(text, edits)
    return text[: whole.start] + whole.text + text[whole.end :]
