"""The pass over all tokens that finds each error, has it repaired, and yields tokens that parse."""

from bisect import bisect_left
from typing import NamedTuple

from attrs import Factory, define

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.chains import first_chain
from adalens.syntax.damage import Scar
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, STRING, Tokens
from adalens.syntax.recovery.layout import OWNER, Layout
from adalens.syntax.recovery.lexical import Slip, mend
from adalens.syntax.recovery.messages import explain
from adalens.syntax.recovery.routes import completion
from adalens.syntax.recovery.search import Repair, Search, open_states
from adalens.syntax.recovery.stack import OUTSIDE, Frame, Unsure, advance, advance_all, is_complete, open_closure
from adalens.syntax.tree import Reach
from adalens.text.source import Source

MAX_REPAIRS = 200  # and as many lexical errors; after that the text is hardly Ada
_MAX_OVERRUN = 40  # tokens that a fragment may take in before its error shows


class Fragment(NamedTuple):
    """Part of a file, whose tokens are followed by a few more for looking ahead."""

    text: str  # of the whole file
    shift: int  # a token's position less its offset
    end: int  # the position of the first token that is not part of it
    owner: int  # the offset of the unit that holds it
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
        self.repairs: list[Repair] = []
        self.result = Recovered(Tokens([], [], [], []))

    def run(self) -> Recovered:
        while not self._recognize():
            self._repair()
        self._report_slips()
        self._apply()
        return self.result

    def _recognize(self) -> bool:
        """Go on to the end, or else to the next error."""
        history, kinds, stop = self.history, self.tokens.kinds, self.stop
        frame = history[-1]
        for index in range(len(history) - 1, len(kinds)):
            if index == stop and is_complete(frame):
                return True
            following = advance(frame, kinds[index], index)
            if self.fragment and (following is OUTSIDE or index > stop + _MAX_OVERRUN):
                raise Unsure
            if following is None or following is OUTSIDE:
                break
            frame = following
            history.append(frame)
        return False

    def _repair(self) -> None:
        history, last = self.history, len(self.tokens.kinds) - 1
        error = len(history) - 1
        floor = self.repairs[-1].resume if self.repairs else 0
        search = Search(self.layout, history, floor, bool(self.fragment and self.fragment.is_cut_short))
        gives_up = len(self.repairs) >= MAX_REPAIRS
        repair = None if gives_up or (self.repairs and floor == last) else search.best()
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
        self._record(repair, search, stack, closure, gives_up and error < last)
        following = advance_all(stack, repair.inserted, repair.index)
        assert following is not None
        history[repair.cut :] = [following] * (repair.resume - repair.cut + 1)
        self.repairs.append(repair)

    def _record(self, repair: Repair, search: Search, stack: Frame, closure: Frame | None, gives_up: bool) -> None:
        tokens, result = self.tokens, self.result
        owner = tokens.starts[closure.first] if closure else -1
        cut, resume = repair.cut, repair.resume
        before = max(0, cut - 1)
        position = tokens.starts[before]
        first, last = tokens.starts[min(search.first_read, before)], tokens.ends[max(search.last_read, resume)]
        result.reaches.append(
            Reach(position, position - first, last - position, owner, bool(closure and not closure.chain.item))
        )
        if gives_up:
            message = "too many syntax errors; the rest of the file is not read"
            result.diagnostics.append(
                Diagnostic(SYNTAX_ERROR, self.source, tokens.starts[cut], tokens.ends[cut], message)
            )
        elif repair.form != "bare" and not self._is_sequel(repair, search):
            result.diagnostics.append(explain(self.source, self.layout, repair, stack))
            if self.fragment and result.diagnostics[-1].end > self.fragment.end:
                raise Unsure
        if repair.form == "edit":
            lost = cut - repair.is_declaration
            has_names = IDENTIFIER in tokens.kinds[lost:resume]
            dropped = (tokens.starts[lost], tokens.ends[resume - 1]) if has_names else None
            result.scars.append(Scar(tokens.ends[before] if cut else position, tokens.starts[resume], owner, dropped))

    def _is_sequel(self, repair: Repair, search: Search) -> bool:
        """Whether this error comes of a mistake that is already reported."""
        kinds, layout = self.tokens.kinds, self.layout
        if self.repairs and self.repairs[-1].form == "edit":
            resume = self.repairs[-1].resume
            is_close = repair.cut - resume <= 2 and ";" not in kinds[resume : repair.cut]
            if repair.cut == resume or (is_close and layout.on_one_line(max(0, resume - 1), repair.cut)):
                return True
        first = max(0, repair.cut - 1)
        for slip in self.slips[bisect_left(self.slips, first, key=lambda slip: slip.index) :][:1]:
            is_open_string = slip.has_no_value and kinds[slip.index] == STRING
            if is_open_string and slip.index <= search.last_read and layout.on_one_line(first, slip.index):
                return ";" not in kinds[first : slip.index]
        return False

    def _report_slips(self) -> None:
        slips: list[Slip] = [slip for slip in self.slips if slip.index < self.stop]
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
            else:
                kind = repair.inserted[0]
                text = tokens.texts[repair.cut] if kind == IDENTIFIER else kind
                repaired.append(kind, text, tokens.starts[repair.cut], tokens.ends[repair.cut])
        repaired.extend(tokens, done, self.stop)
        repaired.append(END_OF_FILE, "", tokens.starts[self.stop], tokens.starts[self.stop])
