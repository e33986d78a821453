"""Unfinished constructs, ended where the text returns to their level.

A line *crosses* an item if it starts left of it, or in its column without going on with it. Legal code may do that, so
a crossing counts only once there is an error, and only if ending the item there lets the parse get past the error's
line. That crossing is a *fence*. The error may show much later: an unfinished body takes in all that follow it, and
may take the `end` of what holds it.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from adalens.syntax.chains import ALTERNATIVES, ITEMS
from adalens.syntax.lexer import END_OF_FILE
from adalens.syntax.recovery.layout import OWNER, RUN_TOGETHER, Layout
from adalens.syntax.recovery.routes import completion
from adalens.syntax.recovery.stack import (
    OUTSIDE,
    CutShort,
    Frame,
    Unsure,
    accepts,
    advance,
    advance_all,
    is_complete,
    nearest_item,
    open_item,
)
from adalens.syntax.recovery.trials import Repair

Fences = dict[int, int]  # for a token, the first token of the outermost item that ends before it

MAX_OVERRUN = 40  # tokens that a fragment may take in before its error shows
_MAX_TRIALS = 40
_OFTEN_TYPED = "then loop is if in of return record range case begin new with".split()
_NEAR_ITEMS = 3  # a line that is read as part of the wrong construct fails within so many levels


class Bounds(NamedTuple):
    stop: int  # the first token that is not to be parsed
    is_cut_short: bool  # the tokens stop before the file does


def closing(stack: Frame, first: int) -> tuple[str, ...]:
    """The tokens that end the open item that starts at this token, and all inside it. None if it is not open."""
    outermost = None
    for item in _open_items(stack):
        if item.first < first:
            break
        outermost = item
    if outermost is None or outermost.first != first:
        return ()
    kinds: list[str] = []
    frame: Frame | None = stack
    while frame is not None:
        for state, _ in reversed(frame.chain.levels):
            kinds += completion(state)[1]
            if frame is outermost and state.rule in ITEMS:
                return tuple(kinds)
        frame = frame.parent
    return ()


def awaits_end(layout: Layout, stack: Frame, index: int) -> bool:
    """Whether a fragment that stops at this token has an item that no text after it can finish.

    That text has as many `end`s as it needs. So the file has an error somewhere, and this item is to blame.
    """
    items = [item for item in _open_items(stack) if item.first != OWNER]
    if not items or not layout.crosses(items[-1], stack, index):
        return False
    after = advance(stack, layout.tokens.kinds[index], index)
    if after is not None and (inner := nearest_item(after)) is not None and inner.first == index:
        stack = after  # as after `procedure P is`, which could have ended with `null;`
    return "end" in closing(stack, items[-1].first)


def _open_items(stack: Frame) -> Iterator[Frame]:
    item = open_item(stack)
    while item is not None:
        if item.chain.item not in ALTERNATIVES:
            yield item
        item = nearest_item(item.outer)


class FenceSearch:
    def __init__(self, layout: Layout, repairs: Sequence[Repair], bounds: Bounds) -> None:
        self.layout, self.bounds, self.kinds = layout, bounds, layout.tokens.kinds
        self._repairs = {repair.cut: repair for repair in repairs if repair.closes is None}
        self._dropped = {index for repair in repairs for index in range(repair.cut, repair.resume)}
        self._trials = 0
        self.first_read = len(self.kinds)
        self.last_read = 0

    def find(self, history: list[Frame], known: Fences, error: int = 0) -> Fences | None:
        """The known fences with those that mend the error after the last stack in `history`, or a later one."""
        error = max(error, len(history) - 1)
        goal = self._next_line(error)
        for first, index in self._suspects(history):
            if index in self._dropped or known.get(index, index) <= first or self._trials >= _MAX_TRIALS:
                continue
            if first == OWNER:
                raise Unsure
            self._trials += 1
            self.first_read = min(self.first_read, first)
            fences, trial = known | {index: first}, history[: index + 1]
            if self._runs(trial, fences, goal):
                return fences
            # Another item may be unfinished too: a later one, or one around this that has no place for the line.
            has_progress = len(trial) > error or len(trial) <= self._next_line(index)
            if has_progress and (found := self.find(trial, fences, error)):
                return found
        return None

    def _next_line(self, index: int) -> int:
        index += 1
        while self.kinds[index - 1] != END_OF_FILE and not self.layout.starts_line(index):
            index += 1
        return index

    def last_word(self, history: list[Frame], known: Fences) -> tuple[Repair, Fences] | None:
        """The error is at the last token before a fence: most often a word that is being typed."""
        layout, error, stack = self.layout, len(history) - 1, history[-1]
        item = next(_open_items(stack), None)
        if item is None or self.kinds[error] == ";" or layout.starts_line(error) or error >= self.bounds.stop:
            return None
        if not layout.crosses(item, stack, error + 1) or not self._is_indented(item):
            return None
        text = layout.tokens.texts[error].lower()
        meant = next(((word,) for word in _OFTEN_TYPED if word.startswith(text) and accepts(stack, word)), ())
        repair = Repair(error, error + 1, meant, is_clean=bool(meant))
        if error + 1 in known:
            return repair, known
        after = advance_all(stack, meant, error) or stack
        self._repairs[error] = repair
        fences = self.find([*history[:error], after, after], known)
        del self._repairs[error]
        return (repair, fences) if fences and error + 1 in fences else None

    def _runs(self, history: list[Frame], fences: Fences, goal: int) -> bool:
        """Parse on from the last stack, with the repairs made so far, to the goal or else to an error."""
        kinds, is_fragment, (stop, is_cut_short) = self.kinds, self.layout.is_fragment, self.bounds
        index = start = len(history) - 1
        frame: Frame | None = history[-1]
        while frame is not None and index < goal:
            if index in fences:
                frame = advance_all(frame, closing(frame, fences[index]), index - 1) or frame
                history[index] = frame
            if index > start and (repair := self._repairs.get(index)):
                frame = advance_all(frame, repair.inserted, repair.index)
                if frame is None:
                    return True  # it was made for the wrong construct
                history[index:] = [frame] * (repair.resume - index + 1)
                index = repair.resume
                if index > repair.cut:
                    continue
            self.last_read = max(self.last_read, index)
            if index == stop and is_complete(frame):
                return True
            if is_fragment and index == stop and awaits_end(self.layout, frame, index):
                return False
            if is_cut_short and kinds[index] == END_OF_FILE:
                raise CutShort
            frame = advance(frame, kinds[index], index)
            if frame is OUTSIDE:
                if is_fragment:
                    raise Unsure
                return False
            if frame is not None:
                history.append(frame)
                index += 1
        return frame is not None

    def _scope(self, stack: Frame) -> int | None:
        """The first token of the item in which to look: the innermost, or one that has taken in its neighbour."""
        layout, items = self.layout, [*_open_items(stack)]
        scope = 0
        for level, (inner, outer) in enumerate(pairwise(items)):
            if level - scope >= _NEAR_ITEMS:
                break
            if layout.starts_line(inner.first) and layout.indent(inner.first) <= layout.indent(outer.first):
                scope = level + 1
        return items[scope].first if items else None

    def _suspects(self, history: list[Frame]) -> list[tuple[int, int]]:
        """Crossed items that are still open, or took an `end` left of them; each with its first crossing."""
        layout, error = self.layout, len(history) - 1
        scope = self._scope(history[error])
        if scope is None:
            return []
        crossed: dict[int, int] = {}
        guilty = {item.first for item in _open_items(history[error])}
        for index in range(scope + 1, error + 1):
            if layout.starts_line(index):
                column = layout.indent(index)
                for item in _open_items(history[index]):
                    if item.first < scope or layout.indent(item.first) < column:
                        break
                    if item.first not in crossed and layout.crosses(item, history[index], index):
                        is_end = layout.tokens.texts[index].lower() in RUN_TOGETHER
                        crossed[item.first] = index if self._is_indented(item) and not is_end else 0
            if self.kinds[index] == "end" and crossed and index < error:
                ended = nearest_item(history[index + 1])
                if ended is not None and layout.indent(index) < layout.indent(ended.first):
                    guilty.add(ended.first)
        return sorted(((first, index) for first, index in crossed.items() if index and first in guilty), reverse=True)

    def _is_indented(self, item: Frame) -> bool:
        """Where an item is flush with what holds it, indentation means nothing."""
        parent = nearest_item(item.outer)
        while parent is not None and parent.chain.item in ALTERNATIVES:
            parent = nearest_item(parent.outer)
        if parent is None and (not self.layout.is_fragment or item.first == OWNER):
            return True
        return self.layout.indent(item.first) > self.layout.indent(parent.first if parent else OWNER)
