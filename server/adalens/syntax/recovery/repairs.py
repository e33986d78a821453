"""The pass over all tokens that finds each error, has it repaired, and yields tokens that parse."""

from bisect import bisect_left
from typing import NamedTuple

from attrs import Factory, define

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.chains import first_chain
from adalens.syntax.damage import Scar
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, STRING, Tokens
from adalens.syntax.recovery.fences import MAX_OVERRUN, Bounds, Fences, FenceSearch, awaits_end, closing
from adalens.syntax.recovery.headings import lost_heading
from adalens.syntax.recovery.idioms import IdiomSearch
from adalens.syntax.recovery.layout import OWNER, Layout
from adalens.syntax.recovery.lexical import mend
from adalens.syntax.recovery.messages import explain
from adalens.syntax.recovery.routes import completion
from adalens.syntax.recovery.search import Search, open_states
from adalens.syntax.recovery.stack import (
    OUTSIDE,
    CutShort,
    Frame,
    Unsure,
    accepts,
    advance,
    advance_all,
    is_complete,
    open_closure,
    open_item,
)
from adalens.syntax.recovery.trials import Repair
from adalens.syntax.tree import Reach
from adalens.text.source import Source

MAX_REPAIRS = 200  # and as many lexical errors; after that the text is hardly Ada


class Fragment(NamedTuple):
    """Part of a file, whose tokens are followed by a few more for looking ahead."""

    text: str  # of the whole file
    shift: int  # a token's position less its offset
    end: int  # the position of the first token that is not part of it
    owner: int  # the offset of the statement or unit that holds it
    is_cut_short: bool  # the tokens stop before the file does


@define(eq=False)
class Recovered:
    tokens: Tokens
    diagnostics: list[Diagnostic] = Factory(list)
    scars: list[Scar] = Factory(list)
    reaches: list[Reach] = Factory(list)
    is_at_limit: bool = False


def recover(source: Source, tokens: Tokens, rule: str, fragment: Fragment | None = None) -> Recovered:
    """Tokens that the rule accepts. For a fragment: those that a pass over the whole file would give, or `Unsure`."""
    return _Pass(source, tokens, rule, fragment).run()


class _Made(NamedTuple):
    """A repair, with all that is needed to report it or to take it back."""

    repair: Repair
    stack: Frame  # before it
    closure: Frame | None
    first_read: int
    last_read: int
    gives_up: bool = False
    diagnostic: Diagnostic | None = None  # where it comes with its own


class _Pass:
    def __init__(self, source: Source, tokens: Tokens, rule: str, fragment: Fragment | None) -> None:
        self.source, self.fragment = source, fragment
        self.tokens, self.slips = mend(source, tokens)
        self.layout = Layout(self.tokens, source.text)
        if fragment:
            self.layout = Layout(self.tokens, fragment.text, fragment.shift, fragment.owner)
        self.stop = bisect_left(self.tokens.starts, fragment.end) if fragment else len(self.tokens.kinds) - 1
        owner = Frame(first_chain("declaration"), OWNER, None, None) if rule == "body" else None
        self.history = [Frame(first_chain(rule), 0, None, owner)]
        self.is_body = rule == "body"
        self.bounds = Bounds(self.stop, bool(fragment and fragment.is_cut_short))
        self.made: list[_Made] = []
        self.fences: Fences = {}
        self._fence_reads: dict[int, int] = {}  # for a fence, the last token that was read to find it
        self._searches = 0
        self.result = Recovered(Tokens([], [], [], []))

    @property
    def repairs(self) -> list[Repair]:
        return [made.repair for made in self.made]

    def run(self) -> Recovered:
        while not self._recognize():
            if self.fragment and not self._searches and self.layout.leaves_owner(self.stop, self.is_body):
                raise Unsure
            self._mend_error()
        previous = None
        for made in self.made:
            self._record(made, previous)
            previous = made.repair
        self._report_slips()
        self._apply()
        return self.result

    def _recognize(self) -> bool:
        """Go on to the end, or else to the next error."""
        history, kinds, stop, fences = self.history, self.tokens.kinds, self.stop, self.fences
        frame = history[-1]
        for index in range(len(history) - 1, len(kinds)):
            if index in fences and (inserted := closing(frame, fences[index])):
                repair = Repair(index, index, inserted, is_clean=True, closes=fences[index])
                last = index if "end" in inserted else self._fence_reads[index]
                self._make(_Made(repair, frame, open_closure(frame), fences[index], last))
                frame = history[-1]
            if kinds[index] == "begin" and index < stop and self._mend_heading(frame, index):
                frame = history[-1]
            if index == stop and is_complete(frame):
                return True
            if self.fragment and index >= stop:
                if self.bounds.is_cut_short and kinds[index] == END_OF_FILE:
                    raise CutShort
                if index == stop and awaits_end(self.layout, frame, index):
                    break
            following = advance(frame, kinds[index], index)
            if self.fragment and (following is OUTSIDE or index > stop + MAX_OVERRUN):
                if index == stop or (index < stop and self._is_half_a_comment(index)):
                    break
                raise Unsure
            if following is None or following is OUTSIDE:
                break
            frame = following
            history.append(frame)
        return False

    def _mend_heading(self, stack: Frame, begin: int) -> bool:
        if self.made and self.made[-1].repair.resume == begin:
            return False
        found = lost_heading(self.layout, stack, begin, self.bounds.is_cut_short)
        if found is not None and found.first is not None:
            return self._mend_semicolon(found.first, begin, found.name)
        if found is not None:
            inserted, name, tokens = found.inserted, found.name, self.tokens
            message = f"this body has no heading; `{inserted[0]} {tokens.texts[name]} ... is` goes before it"
            error = Diagnostic(
                SYNTAX_ERROR, self.source, tokens.starts[begin], tokens.ends[begin], message, "RM 6.3(2)"
            )
            repair = Repair(begin, begin, inserted, begins_line=True)
            self._make(_Made(repair, stack, open_closure(stack), begin, name, diagnostic=error))
        return found is not None

    def _mend_semicolon(self, first: int, begin: int, name: int) -> bool:
        """One that stands for the `is` of a body, as in Pascal."""
        kinds, history = self.tokens.kinds, self.history
        ends = (at for at in range(first, begin) if kinds[at] == ";" and accepts(history[at], "renames"))
        cut = next(ends, None)
        if cut is None or (self.made and self.made[-1].repair.resume >= first):
            return False
        frames = [advance_all(history[cut], ("is",), cut)]
        for index in range(cut + 1, begin):
            frames.append(frames[-1] and advance_all(frames[-1], (kinds[index],), index))
        if frames[-1] is None:
            return False
        repair = Repair(cut, cut + 1, ("is",), is_clean=True)
        self._make(_Made(repair, history[cut], open_closure(history[cut]), first, name))
        history += filter(None, frames[1:])
        return True

    def _mend_error(self) -> None:
        error = len(self.history) - 1
        self._searches += 1
        search = FenceSearch(self.layout, self.repairs, self.bounds)
        if len(self.made) < MAX_REPAIRS and self._searches < 2 * MAX_REPAIRS:
            stack = self.history[error]
            if self._is_half_a_comment(error):
                if self.fragment and error >= self.stop:
                    raise Unsure
                self._make(_Made(Repair(error, error + 1, (), "hyphen"), stack, None, error, error))
                return
            if self._mend_habit():
                return
            fences = search.find(self.history, self.fences)
            if fences is None and (found := search.last_word(self.history, self.fences)):
                repair, fences = found
                self._make(_Made(repair, stack, open_closure(stack), error, error + 1))
                if fences is self.fences:
                    return
            if fences:
                self._go_back(fences, search.last_read)
                return
        if self.fragment and advance(self.history[error], self.tokens.kinds[error], error) is not None:
            raise Unsure
        self._repair(search.first_read, search.last_read)

    def _mend_habit(self) -> bool:
        floor = self.made[-1].repair.resume if self.made else 0
        search = IdiomSearch(self.source, self.layout, self.history, floor)
        habit = search.look_up(floor) or search.find()
        if habit is None:
            return False
        stack = self.history[habit.cut]
        closure = open_closure(stack)
        if self.fragment and (closure is None or habit.cut == 0 or habit.resume > self.stop):
            raise Unsure
        first = item.first if (item := open_item(stack)) and item.chain.item == "statement" else habit.cut
        first = min(first, search.start - 1)
        repair = Repair(habit.cut, habit.resume, habit.inserted, "comment" if habit.is_comment else "edit")
        self._make(_Made(repair, stack, closure, max(0, first), search.stop, diagnostic=habit.diagnostic))
        self.slips = [slip for slip in self.slips if not habit.cut <= slip.index < habit.resume]
        return True

    def _is_half_a_comment(self, error: int) -> bool:
        starts_line = self.layout.starts_line
        return self.tokens.kinds[error] == "-" and (starts_line(error) or starts_line(error + 1))

    def _go_back(self, fences: Fences, last_read: int) -> None:
        """To the first new fence. The repairs after it were made inside the wrong construct."""
        new = [index for index, first in fences.items() if self.fences.get(index) != first]
        index = min(new)
        if self.fragment and max(new) > self.stop:
            raise Unsure
        self.fences = fences
        self._fence_reads |= dict.fromkeys(new, last_read)
        del self.history[index + 1 :]
        while self.made and (last := self.made[-1]).repair.cut >= index:
            if last.repair.cut == index:
                if last.repair.closes is None:
                    break
                self.history[index] = last.stack
            self.made.pop()

    def _repair(self, first_read: int, last_read: int) -> None:
        history, last = self.history, len(self.tokens.kinds) - 1
        error = len(history) - 1
        floor = self.made[-1].repair.resume if self.made else 0
        search = Search(self.layout, history, floor, self.bounds.is_cut_short)
        gives_up = len(self.made) >= MAX_REPAIRS
        repair = None if gives_up or (self.made and floor == last) else search.best()
        ends_all = repair is None and (gives_up or error == last)
        if ends_all:
            if self.fragment:
                raise Unsure
            ending = tuple(kind for state in open_states(history[error], None) for kind in completion(state)[1])
            repair = Repair(error, last, ending)
        repair = repair or Repair(error, error + 1, ())
        if self.fragment and repair.resume > self.stop:
            raise Unsure
        stack = history[repair.cut]
        closure = None if ends_all else open_closure(stack)
        first_read, last_read = min(first_read, search.first_read), max(last_read, search.last_read)
        self._make(_Made(repair, stack, closure, first_read, last_read, gives_up and error < last))

    def _make(self, made: _Made) -> None:
        repair = made.repair
        following = advance_all(made.stack, repair.inserted, repair.index)
        assert following is not None
        self.history[repair.cut :] = [following] * (repair.resume - repair.cut + 1)
        self.made.append(made)
        if repair.margin is not None:
            self.layout.move_line(repair.cut, repair.margin)

    def _record(self, made: _Made, previous: Repair | None) -> None:
        tokens, result, repair, closure = self.tokens, self.result, made.repair, made.closure
        cut, resume = repair.cut, repair.resume
        before = max(0, cut - 1)
        position, owner = tokens.starts[before], tokens.starts[closure.first] if closure else -1
        first, last = tokens.starts[min(made.first_read, before)], tokens.ends[max(made.last_read, resume)]
        reach = Reach(position, position - first, last - position, owner, bool(closure and not closure.chain.item))
        if repair.closes is not None:
            reach = reach._replace(owner=first, is_in_body=False, is_open="end" in repair.inserted)
        elif repair.form == "hyphen":
            reach = Reach(tokens.starts[cut], 0, 1, tokens.starts[cut])
        result.reaches.append(reach)
        if made.gives_up:
            message = "too many syntax errors; the rest of the file is not read"
            result.diagnostics.append(
                Diagnostic(SYNTAX_ERROR, self.source, tokens.starts[cut], tokens.ends[cut], message, "RM 1.1.3(3)")
            )
        elif made.diagnostic is not None:
            result.diagnostics.append(made.diagnostic)
        elif repair.form != "bare" and not self._is_sequel(repair, previous, made.last_read):
            result.diagnostics.append(explain(self.source, self.layout, repair, made.stack))
            if self.fragment and result.diagnostics[-1].end > self.fragment.end:
                raise Unsure
        if repair.form == "edit":
            has_names = IDENTIFIER in tokens.kinds[cut:resume]
            dropped = (tokens.starts[cut], tokens.ends[resume - 1]) if has_names else None
            result.scars.append(Scar(tokens.ends[before] if cut else position, tokens.starts[resume], owner, dropped))

    def _is_sequel(self, repair: Repair, previous: Repair | None, last_read: int) -> bool:
        """Whether this error comes of a mistake that is already reported."""
        kinds, layout = self.tokens.kinds, self.layout
        if previous and previous.form == "hyphen" and repair.cut == previous.resume:
            return True
        if previous and previous.form == "edit":
            resume = previous.resume
            is_close = repair.cut - resume <= 2 and ";" not in kinds[resume : repair.cut]
            if repair.cut == resume or (is_close and layout.on_one_line(max(0, resume - 1), repair.cut)):
                return True
        first = max(0, repair.cut - 1)
        for slip in self.slips[bisect_left(self.slips, first, key=lambda slip: slip.index) :][:1]:
            is_near = slip.index <= (last_read if kinds[slip.index] == STRING else repair.cut)
            if slip.has_no_value and is_near and layout.on_one_line(first, slip.index):
                return ";" not in kinds[first : slip.index]
        return False

    def _report_slips(self) -> None:
        reworded = {repair.cut for repair in self.repairs if repair.form == "operator"}  # as `==` for `:=` is
        slips = [slip for slip in self.slips if slip.index < self.stop and slip.index not in reworded]
        self.result.is_at_limit = max(len(slips), len(self.repairs)) >= MAX_REPAIRS
        self.result.diagnostics += [slip.diagnostic for slip in slips[:MAX_REPAIRS]]
        self.result.scars += [Scar(s.diagnostic.start, s.diagnostic.end, -1, None) for s in slips if s.has_no_value]

    def _apply(self) -> None:
        tokens, repaired = self.tokens, self.result.tokens
        done = 0
        for repair in self.repairs:
            repaired.extend(tokens, done, repair.cut)
            done = repair.resume
            if repair.form == "bare":
                repaired.append(repair.inserted[0], "", tokens.starts[done], tokens.starts[done])
            elif repair.form == "edit":
                position = tokens.ends[done - 1] if done else tokens.starts[0]
                for kind in repair.inserted:
                    repaired.append(kind, "", position, position)
            elif repair.form not in ("hyphen", "comment"):
                kind = repair.inserted[0]
                text = tokens.texts[repair.cut] if kind == IDENTIFIER else kind
                repaired.append(kind, text, tokens.starts[repair.cut], tokens.ends[repair.cut])
        repaired.extend(tokens, done, self.stop)
        repaired.append(END_OF_FILE, "", tokens.starts[self.stop], tokens.starts[self.stop])
