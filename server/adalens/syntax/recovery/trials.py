"""A repair, and how well the parse goes on after it."""

from functools import cache
from typing import Literal

from attrs import define

from adalens.syntax.automata import automata, openings
from adalens.syntax.lexer import END_OF_FILE, UNPARENTHESIZED
from adalens.syntax.recovery.layout import Layout
from adalens.syntax.recovery.stack import (
    OUTSIDE,
    CutShort,
    Frame,
    Unsure,
    accepts,
    advance,
    advance_all,
    finished_closure,
    is_complete,
    nearest_item,
    open_closure,
    open_item,
)

Form = Literal["edit", "bare", "operator", "reserved", "newer", "misspelt", "hyphen", "comment"]

MISFIT = 70
_LATER_ERROR = 90  # once another item has started, a second error may well be real
EARLY_ERROR = 400
_EXTENSION = 80  # a repair seldom means to make one of GNAT's constructs
_LOST_LINE = 30
NO_REPAIR = 1_000_000
HORIZON = 40  # tokens
_FAR_HORIZON = 3000  # for a repair that opens a construct, which has to be seen to end
CONDITIONALS = frozenset({"if", "case", "for", "declare"})
WEIGHTY = frozenset("begin end if case loop then is else elsif when declare record procedure function package".split())
_OPENERS = WEIGHTY | {UNPARENTHESIZED, *"( [ do select exception private generic".split()}
_CLOSERS = frozenset({END_OF_FILE, *"end begin else elsif when exception finally or and then private".split()})
BEFORE_AN_ITEM = frozenset("; begin then else loop is".split())


@define(eq=False)
class Repair:
    """Replace the tokens from `cut` up to `resume`. In a rewording, one token changes kind."""

    cut: int
    resume: int
    inserted: tuple[str, ...]
    form: Form = "edit"
    is_clean: bool = False  # the parse went on with no error and no misfit
    misplaced: str = ""  # the rule of a whole construct that it drops, or "branch"
    begins_line: bool = False  # the insertion is the start of an item that goes on in the line after it
    margin: int | None = None  # and of that item, if the line was not its first
    closes: int | None = None  # at a fence, the first token of the outermost item that it ends

    @property
    def index(self) -> int:
        """The token by whose line the inserted ones are judged."""
        return self.cut if self.resume > self.cut or self.form == "bare" or self.begins_line else max(0, self.cut - 1)


class Trials:
    def __init__(self, layout: Layout, history: list[Frame], is_cut_short: bool) -> None:
        self.layout, self.history, self.is_cut_short = layout, history, is_cut_short
        self.kinds = layout.tokens.kinds
        self.error = self.last_read = len(history) - 1
        self._misfits: list[int] = []  # the lines before the error that an earlier cut may set right

    def _read(self, index: int) -> str:
        kind = self.kinds[index]
        if index > self.last_read:
            self.last_read = index
        if kind == END_OF_FILE and self.is_cut_short:
            raise CutShort
        return kind

    def _misfit_at(self, index: int) -> int:
        return self.layout.misfit(self.history[index], self.history[index + 1], index, self.kinds[index])

    def _judge(self, repair: Repair, bound: int) -> int:
        """The penalty for what follows a repair, or as much of it as reaches the bound."""
        layout, cut, frame = self.layout, repair.cut, self._insert(repair)
        if frame is None:
            return NO_REPAIR
        if repair.begins_line and (item := nearest_item(frame)) is not None:
            column, margin = layout.indent(cut), layout.sibling_indent(self.history[cut], item)
            if margin is not None and margin < column:  # the item's first line may be lost
                repair.margin = margin
                layout.move_line(cut, margin)
                penalty = self._try(repair, frame, bound - _LOST_LINE)
                layout.move_line(cut, column)
                return penalty + _LOST_LINE
        return self._try(repair, frame, bound)

    def _try(self, repair: Repair, frame: Frame, bound: int) -> int:
        layout, index = self.layout, repair.resume
        penalty, has_started_item = 0, False
        if repair.form not in ("edit", "bare") and layout.misfit(
            self.history[repair.cut], frame, repair.cut, repair.inserted[0]
        ):
            penalty = MISFIT
        previous = repair.inserted[-1] if repair.inserted else ""
        goal = max(self.error, repair.resume)
        opened = self._opened(repair, frame)
        # The end of a made-up statement proves nothing.
        around, still_open = (_first(open_closure(stack)) for stack in (self.history[repair.cut], frame))
        is_made_up = repair.index < repair.cut or (repair.begins_line and self.kinds[repair.cut] in _CLOSERS)
        invented = repair.index if is_made_up and around < repair.index else None
        unfinished = repair.cut if repair.cut == repair.resume and around == still_open else None
        while penalty < bound and index < goal + (_FAR_HORIZON if opened else HORIZON):
            kind = self._read(index)
            if previous == ";" and index >= self.error:
                if opened and ((item := open_item(frame)) is None or item.first < opened.first or is_complete(frame)):
                    opened = None
                closure = (
                    None if opened or index == unfinished or not layout.starts_line(index) else finished_closure(frame)
                )
                if closure is not None and closure.first <= goal and closure.first != invented:
                    if index <= goal and kind not in line_starters():
                        return NO_REPAIR
                    return penalty + MISFIT * layout.continues(closure, index)
            if opened and index >= goal + HORIZON and layout.crosses(opened, frame, index):
                return penalty + _LATER_ERROR
            following = advance(frame, kind, index)
            if following is OUTSIDE and layout.is_fragment:
                raise Unsure
            if following is None or following is OUTSIDE:
                if following is OUTSIDE and kind == END_OF_FILE:
                    return penalty
                if index > goal and kind in CONDITIONALS and not layout.starts_line(index):
                    if accepts(frame, UNPARENTHESIZED):
                        return penalty
                if index <= goal:
                    return NO_REPAIR
                is_apart = has_started_item or index >= goal + HORIZON
                return penalty + (_LATER_ERROR if is_apart else EARLY_ERROR) - min(index - goal, 20)
            if index < goal + HORIZON or (kind == "end" and _is_at(following, opened)):
                before = self.history[index] if repair.begins_line and index == repair.cut else frame
                side = layout.misfit(before, following, index, kind)
                if side > 0 and repair.inserted == ("declare",) and _is_at(following, opened):
                    side = 0  # there is no telling where it stood
                if side and not self._is_untidy(index):
                    penalty += MISFIT
            if following.chain.is_extension and following.first == index and not has_started_item and index <= goal + 1:
                penalty += _EXTENSION
            if previous in BEFORE_AN_ITEM and following.first == index and following.chain.item:
                has_started_item |= index > goal or (index == goal and previous == ";" and layout.starts_line(index))
            frame, previous = following, kind
            index += 1
        return penalty

    def _insert(self, repair: Repair) -> Frame | None:
        before, cut = self.history[repair.cut], repair.cut
        if self.layout.is_fragment and repair.inserted and advance(before, repair.inserted[0], cut) is OUTSIDE:
            if repair.inserted[0] in _CLOSERS or repair.inserted[0] == "when":
                raise Unsure
        if repair.index < cut and self.layout.starts_line(cut):
            frame = advance_all(before, repair.inserted, cut)
            item = nearest_item(frame and advance(frame, self.kinds[cut], cut + 1))
            if item is not None and item.first == cut:
                repair.begins_line = True
                return frame
        return advance_all(before, repair.inserted, repair.index)

    def _opened(self, repair: Repair, after: Frame) -> Frame | None:
        """The item whose structure the insertion decides, and which is yet to end."""
        if _OPENERS.isdisjoint(repair.inserted) or "end" in (*repair.inserted, self.kinds[max(0, repair.cut - 1)]):
            return None
        if _first(open_closure(after)) < _first(open_closure(self.history[repair.cut])):
            return None
        stop = next(index for index, kind in enumerate(repair.inserted, 1) if kind in _OPENERS)
        return open_item(advance_all(self.history[repair.cut], repair.inserted[:stop], repair.index) or after)

    def _is_untidy(self, index: int) -> bool:
        """Whether a line was out of place before, at no cost to the repairs that leave it so."""
        return index < self.error and index not in self._misfits and self._misfit_at(index) != 0


def _first(frame: Frame | None) -> int:
    return frame.first if frame else -1


def _is_at(frame: Frame, item: Frame | None) -> bool:
    innermost = nearest_item(frame)
    return item is not None and innermost is not None and innermost.first <= item.first


@cache
def line_starters() -> frozenset[str]:
    """What can follow a statement or a body."""
    rules = ("statement", "declaration", "compilation_item")
    return _CLOSERS.union(*(openings(automata()[rule]) for rule in rules))
