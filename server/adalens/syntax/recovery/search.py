"""The choice of one repair.

A repair cuts the tokens at or before the error, drops some, and inserts others. Candidates are tried from the
cheapest up, by parsing on; a line that ends up wrongly indented, or another error, adds to the cost. The search never
looks past the end of the statement, declaration or body that holds the error, except at the kind and column of the
next token.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from heapq import heappop, heappush
from itertools import count
from typing import Literal

from attrs import define

from adalens.syntax.automata import State, automata, openings
from adalens.syntax.chains import CLOSURES, first_chain
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, MALFORMED, RESERVED_SINCE, UNPARENTHESIZED
from adalens.syntax.recovery.layout import RUN_TOGETHER, Layout
from adalens.syntax.recovery.routes import completion, routes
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

_MISFIT = 70
_LATER_ERROR = 90  # once another item has started, a second error may well be real
_EARLY_ERROR = 400
_EXTENSION = 80  # a repair seldom means to make one of GNAT's constructs
_MISPLACED = 28  # less than any heading that could be made up for it
_LOST_LINE = 30
_DOUBTFUL = 80  # from this cost on, look for the place where the indentation first went wrong
_NO_REPAIR = 1_000_000
_HORIZON = 40  # tokens
_FAR_HORIZON = 3000  # for a repair that opens a construct, which has to be seen to end
_MAX_DROPPED = 400
_MAX_REPEATS = 3  # of one state in nested constructs
_MAX_TRIALS = 600
_CONDITIONALS = frozenset({"if", "case", "for", "declare"})
_SAFE = frozenset("; ) , => := then loop is begin end do when".split())
_WEIGHTY = frozenset("begin end if case loop then is else elsif when declare record procedure function package".split())
_OPENERS = _WEIGHTY | {UNPARENTHESIZED, *"( [ do select exception private generic".split()}
_CLOSERS = frozenset({END_OF_FILE, *"end begin else elsif when exception finally or and then private".split()})
_BEFORE_AN_ITEM = frozenset("; begin then else loop is".split())
_BEFORE_A_LIST_ITEM = _BEFORE_AN_ITEM | {"=>", "record", "generic", "private", "declare", "do"}
_AFTER_A_BRANCH = frozenset({END_OF_FILE, "then", "else", ";"})
_CONFUSED = {
    **{"=>": (">=",), "|": ("or",), "to": ("..",), "div": ("/",)},
    **{",": (";", "|"), ":": ("return",), ":=": ("=>",), "do": ("loop",)},
}
_AFTER_A_NAME = frozenset("( . ' := ;".split())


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


class Search:
    def __init__(self, layout: Layout, history: list[Frame], floor: int, is_cut_short: bool) -> None:
        """`history` has the stack before each token up to the error. Tokens before `floor` are settled."""
        self.layout, self.history, self.floor, self.is_cut_short = layout, history, floor, is_cut_short
        self.kinds = layout.tokens.kinds
        self.error = self.first_read = self.last_read = len(history) - 1
        self._misfits: list[int] = []  # the lines before the error that an earlier cut may set right
        self._heap: list[tuple[int, int, Repair | Callable[[], None]]] = []
        self._order = count()
        self._tried: set[tuple[int, int, tuple[str, ...], Form]] = set()
        self._sites: dict[int, tuple[list[tuple[int, int, State]], list[str], int]] = {}

    def best(self) -> Repair | None:
        stack = self.history[self.error]
        closure = open_closure(stack)
        if self.layout.is_fragment and closure is None:
            raise Unsure
        cuts = self._cuts()
        if self.layout.is_fragment and any(open_closure(self.history[cut]) is None for cut in cuts):
            raise Unsure
        self._misfits = [cut for cut in cuts if cut < self.error and self._misfit_at(cut)]
        for cut in cuts:
            self._offer_resume(cut, cut, 0)
        self._offer_rewordings(cuts)
        self._offer_misplaced(cuts)
        score, best = self._run(_NO_REPAIR, None)
        if score > _EARLY_ERROR:  # the trials may have run out before the plainest repair had its turn
            self._heap.clear()
            self._offer_closing()
            score, best = self._run(score, best)
        if best is None or score >= _DOUBTFUL or "end" in best.inserted or best.begins_line:
            near = len(self._misfits)
            dedents, indents = self._earlier_misfits(closure or open_item(stack), min(cuts))
            self._misfits = sorted(dedents + indents + self._misfits)
            self._heap.clear()
            for cut in dedents:
                self._offer_insertions(cut, cut, self._penalty_before(cut))
                if (word := self.layout.tokens.texts[cut].lower()) in RUN_TOGETHER:
                    self._push(self._penalty_before(cut), Repair(cut, cut + 1, ("end", word[3:])))
            for index in indents:
                self._offer_openers(index)
            score, best = self._run(score + _MISFIT * (len(self._misfits) - near), best)
        return best

    def _run(self, score: int, best: Repair | None) -> tuple[int, Repair | None]:
        trials = 0
        while self._heap and self._heap[0][0] < score and trials < _MAX_TRIALS:
            price, _, entry = heappop(self._heap)
            if not isinstance(entry, Repair):
                entry()
            elif (key := (entry.cut, entry.resume, entry.inserted, entry.form)) not in self._tried:
                self._tried.add(key)
                trials += 1
                penalty = self._judge(entry, score - price)
                if price + penalty < score:
                    score, best, entry.is_clean = price + penalty, entry, penalty == 0
        return score, best

    def _push(self, price: int, entry: Repair | Callable[[], None]) -> None:
        heappush(self._heap, (price, next(self._order), entry))

    def _read(self, index: int) -> str:
        kind = self.kinds[index]
        if index > self.last_read:
            self.last_read = index
        if kind == END_OF_FILE and self.is_cut_short:
            raise CutShort
        return kind

    # Where to cut

    def _cuts(self) -> list[int]:
        """The error, the token before it, and the last few line starts, as long as they are in the same item."""
        self._read(self.error)
        item = open_item(self.history[self.error])
        cuts = [self.error]
        index = self.error - 1
        while item is not None and index >= max(self.floor, item.first) and len(cuts) < 6:
            if index > item.first:
                other = open_item(self.history[index])
                if other is None or other.first != item.first or self.error - index > 2 * _HORIZON:
                    break
            if index == self.error - 1 or (index > item.first and self.layout.starts_line(index)):
                cuts.append(index)
            index -= 1
        self.first_read = max(0, index)
        if item is not None and cuts[-1] == item.first and not self._may_be_statement(item):
            cuts.pop()  # an item's first token is only ever reworded
        if self.layout.is_fragment and (not cuts or cuts[-1] == 0 or (index < 0 and item and item.first < 0)):
            raise Unsure
        return cuts or [self.error]

    def _may_be_statement(self, item: Frame) -> bool:
        """Whether a declaration starts as a statement does, so that `begin` or `new` may be missing before it."""
        is_name = item.first == self.error - 1 and self.kinds[item.first] == IDENTIFIER
        return is_name and item.chain.item == "declaration" and self.kinds[self.error] in _AFTER_A_NAME

    def _misfit_at(self, index: int) -> int:
        return self.layout.misfit(self.history[index], self.history[index + 1], index, self.kinds[index])

    def _earlier_misfits(self, owner: Frame | None, limit: int) -> tuple[list[int], list[int]]:
        """Lines too far left, which may lack an `end` before them; and too far right, which may lack an opener."""
        is_body = owner is not None and owner.chain.levels[0].state.rule == "body"  # it may be yet to come
        first = max(owner.first + (not is_body) if owner else 1, self.floor)
        self.first_read = max(0, min(self.first_read, first - 1))
        dedents, indents = [], []
        for index in filter(self.layout.starts_line, range(first, limit)):
            side = self._misfit_at(index)
            if side < 0 and index == 0 and self.layout.is_fragment:
                raise Unsure
            if side < 0 and index:
                dedents.append(index)
            elif side and index and self.kinds[index - 1] == ";":
                indents.append(index)
        return _both_ends(dedents), _both_ends(indents)

    def _penalty_before(self, cut: int) -> int:
        return _MISFIT * sum(index < cut for index in self._misfits)

    # What to drop and insert

    def _offer_resume(self, cut: int, resume: int, dropping: int) -> None:
        """Offer the repairs that resume here, and in time those that resume at the next likely token."""
        price = dropping + self._penalty_before(cut) + (5 if cut < self.error else 0)

        def expand() -> None:
            kind = self._read(resume)
            self._offer_insertions(cut, resume, price)
            index, total = resume, dropping
            while kind != END_OF_FILE and index - cut < _MAX_DROPPED:
                total += self._drop_cost(cut, index)
                index += 1
                was_safe, kind = kind == ";", self._read(index)
                if index - cut <= 2 or (
                    index >= self.error and (was_safe or kind in _SAFE or self.layout.starts_line(index))
                ):
                    self._offer_resume(cut, index, total)
                    return

        self._push(price, expand)

    def _drop_cost(self, cut: int, index: int) -> int:
        kind = self.kinds[index]
        if kind == MALFORMED:
            return 10
        price = (45 if index == cut else 20 if index - cut < 4 else 2) + (30 if kind in _WEIGHTY else 0)
        if self.layout.starts_line(index) and (kind in _line_starters() or index > cut):
            item = open_item(self.history[cut])
            if item is not None and self.layout.indent(index) <= self.layout.indent(item.first):
                price += _MISFIT
        elif kind == "(" and index == cut == self.error and self.layout.starts_line(index) and self._opens_parameters():
            price += _MISFIT
        return price + (25 if kind == ";" and index > cut else 0)

    def _opens_parameters(self) -> bool:
        return self._read(self.error + 1) == IDENTIFIER and self._read(self.error + 2) in (":", ",")

    def _offer_insertions(self, cut: int, resume: int, price: int) -> None:
        """For each open rule: end those inside it, then lead it to where the next token fits."""
        kind = self._read(resume)
        # People stop typing at the end of a line far more often than they leave words out of it.
        divisor = 2 if self.layout.starts_line(resume) and (resume == cut or not self.layout.starts_line(cut)) else 1
        sites, ending, ending_cost = self._sites_at(cut)

        def offer(total: int, inserted: tuple[str, ...]) -> None:
            if inserted[-1:] == (":",) and self.layout.starts_line(resume):
                total += _MISFIT  # a name alone above a loop is far more often an unfinished statement
            elif inserted[-1:] == (";",) and kind == IDENTIFIER and divisor == 1 and resume == cut:
                total += 30  # two statements seldom share a line
            if inserted or resume > cut:
                self._push(price + total // divisor, Repair(cut, resume, inserted))

        def expand(total: int, length: int, state: State) -> None:
            for extra, kinds in routes(state, kind):
                offer(total + extra, (*ending[:length], *kinds))

        for site in sites:
            self._push(price + site[0] // divisor, partial(expand, *site))
        self._push(price + ending_cost // divisor, lambda: offer(ending_cost, tuple(ending)))

    def _offer_closing(self) -> None:
        sites, ending, _ = self._sites_at(self.error)
        for total, length, state in sites:
            if length and self.kinds[self.error] in openings(state):
                self._push(total, Repair(self.error, self.error, tuple(ending[:length])))

    def _sites_at(self, cut: int) -> tuple[list[tuple[int, int, State]], list[str], int]:
        """The open rules out to the closure, each with the cost and length of what ends those inside it; and the
        tokens that end them all, with their cost."""
        if cut not in self._sites:
            sites: list[tuple[int, int, State]] = []
            ending: list[str] = []
            seen: Counter[State] = Counter()
            total = 0
            for state in open_states(self.history[cut], open_closure(self.history[cut])):
                seen[state] += 1
                if seen[state] <= _MAX_REPEATS:
                    sites.append((min(total, _EARLY_ERROR), len(ending), state))
                price, kinds = completion(state)
                ending += kinds
                total += price
            self._sites[cut] = sites, ending, min(total, _EARLY_ERROR)
        return self._sites[cut]

    def _offer_rewordings(self, cuts: list[int]) -> None:
        error, kind = self.error, self.kinds[self.error]
        base = self._penalty_before(error)
        if kind in _CONDITIONALS:
            self._push(base + 25, Repair(error, error, (UNPARENTHESIZED,), "bare"))
        elif kind == "=":
            self._push(base + 20, Repair(error, error + 1, (":=",), "operator"))
        elif kind == ":=" and not self.layout.starts_line(max(0, error - 1)) and self._is_in_condition():
            self._push(base + 20, Repair(error, error + 1, ("=",), "operator"))
        if (meant := _CONFUSED.get(self.layout.tokens.texts[error].lower())) and not self.layout.starts_line(error):
            for word in meant:
                self._push(base + 35, Repair(error, error + 1, (word,), "misspelt"))
        item = open_item(self.history[error])
        is_second = item is not None and item.first == error - 1 >= self.floor
        for index in (error, error - 1) if is_second or error - 1 in cuts else (error,):
            base, word = self._penalty_before(index), self.layout.tokens.texts[index].lower()
            if self.kinds[index] == word and word in RESERVED_SINCE:
                price = 25 if RESERVED_SINCE[word] > 1995 else 65
                self._push(base + price, Repair(index, index + 1, (IDENTIFIER,), "reserved"))
            elif self.kinds[index] == IDENTIFIER and word in RESERVED_SINCE and word != "parallel":
                self._push(base + 10, Repair(index, index + 1, (word,), "newer"))
            elif self.kinds[index] == IDENTIFIER:
                for near in _near_words(word):
                    self._push(base + 28, Repair(index, index + 1, (near,), "misspelt"))

    def _offer_openers(self, index: int) -> None:
        """Before a line that is indented for no reason."""
        base = self._penalty_before(index)
        if index > self.floor:
            self._push(base + 30, Repair(index - 1, index, ("is",)))
        for opener in ("begin", "loop"):
            self._push(base + 50, Repair(index, index, (opener,)))

    def _offer_misplaced(self, cuts: list[int]) -> None:
        """Drop a construct that is whole and indented like its neighbours, but has no place among them."""
        layout, kinds = self.layout, self.kinds
        for cut in cuts[:2]:
            stack = self.history[cut]
            item = open_item(stack)
            if cut and kinds[cut - 1] not in _BEFORE_A_LIST_ITEM:
                continue
            if kinds[cut] in ("else", "elsif") and item and item.first >= 0 and kinds[item.first] == "if":
                stop = next((at + 1 for at in range(cut, cut + _HORIZON) if self._read(at) in _AFTER_A_BRANCH), cut)
                if layout.indent(cut) >= layout.indent(item.first) and kinds[stop - 1] in ("then", "else"):
                    self._push(self._penalty_before(cut) + _MISPLACED, Repair(cut, stop, (), misplaced="branch"))
            elif item is None or not layout.starts_line(cut) or layout.indent(cut) > layout.indent(item.first):
                for rule in ("declaration", "statement", "compilation_item"):
                    if not self._belongs(stack, rule) and (stop := self._end_of(rule, cut)) > self.error:
                        self._push(self._penalty_before(cut) + _MISPLACED, Repair(cut, stop, (), misplaced=rule))
                        break

    def _belongs(self, stack: Frame, rule: str) -> bool:
        """Whether the list at hand is one of these, by a token that only they start with."""
        return accepts(stack, {"declaration": "subtype", "statement": "goto", "compilation_item": "limited"}[rule])

    def _end_of(self, rule: str, first: int) -> int:
        """The token after the construct that starts at this one, or 0."""
        frame: Frame | None = Frame(first_chain(rule), first, None, None)
        for index in range(first, first + _MAX_DROPPED):
            frame = advance_all(frame, (self._read(index),), index) if frame else None
            if frame is None or (frame.chain.is_extension and frame.first <= first + 2):
                break
            if self.kinds[index] == ";" and is_complete(frame):
                return index + 1
        return 0

    def _is_in_condition(self) -> bool:
        """Whether the error follows `if`, `elsif`, `while` or `when`, and is not inside a call."""
        depth = 0
        item = open_item(self.history[self.error])
        first = max(0, self.error - 2 * _HORIZON, item.first if item else 0)
        for index in range(self.error - 1, first - 1, -1):
            self.first_read = min(self.first_read, index)
            kind = self.kinds[index]
            depth += (kind == ")") - (kind == "(")
            if depth < 0:
                if self.kinds[index - 1] == IDENTIFIER:
                    return False
                depth = 0
            elif depth == 0 and kind in ("if", "elsif", "while", "when", ";", ":=", "=>"):
                return kind.isalpha()
        return False

    # How well it goes on

    def _judge(self, repair: Repair, bound: int) -> int:
        """The penalty for what follows a repair, or as much of it as reaches the bound."""
        layout, cut, frame = self.layout, repair.cut, self._insert(repair)
        if frame is None:
            return _NO_REPAIR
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
            penalty = _MISFIT
        previous = repair.inserted[-1] if repair.inserted else ""
        goal = max(self.error, repair.resume)
        opened = self._opened(repair, frame)
        # The end of a made-up statement proves nothing.
        around, still_open = (_first(open_closure(stack)) for stack in (self.history[repair.cut], frame))
        is_made_up = repair.index < repair.cut or (repair.begins_line and self.kinds[repair.cut] in _CLOSERS)
        invented = repair.index if is_made_up and around < repair.index else None
        unfinished = repair.cut if repair.cut == repair.resume and around == still_open else None
        while penalty < bound and index < goal + (_FAR_HORIZON if opened else _HORIZON):
            kind = self._read(index)
            if previous == ";" and index >= self.error:
                if opened and ((item := open_item(frame)) is None or item.first < opened.first or is_complete(frame)):
                    opened = None
                closure = (
                    None if opened or index == unfinished or not layout.starts_line(index) else finished_closure(frame)
                )
                if closure is not None and closure.first <= goal and closure.first != invented:
                    if index <= goal and kind not in _line_starters():
                        return _NO_REPAIR
                    return penalty + _MISFIT * layout.continues(closure, index)
            if opened and index >= goal + _HORIZON and layout.crosses(opened, frame, index):
                return penalty + _LATER_ERROR
            following = advance(frame, kind, index)
            if following is OUTSIDE and layout.is_fragment:
                raise Unsure
            if following is None or following is OUTSIDE:
                if following is OUTSIDE and kind == END_OF_FILE:
                    return penalty
                if index > goal and kind in _CONDITIONALS and not layout.starts_line(index):
                    if accepts(frame, UNPARENTHESIZED):
                        return penalty
                if index <= goal:
                    return _NO_REPAIR
                is_apart = has_started_item or index >= goal + _HORIZON
                return penalty + (_LATER_ERROR if is_apart else _EARLY_ERROR) - min(index - goal, 20)
            if index < goal + _HORIZON or (kind == "end" and _is_at(following, opened)):
                before = self.history[index] if repair.begins_line and index == repair.cut else frame
                side = layout.misfit(before, following, index, kind)
                if side > 0 and repair.inserted == ("declare",) and _is_at(following, opened):
                    side = 0  # there is no telling where it stood
                if side and not self._is_untidy(index):
                    penalty += _MISFIT
            if following.chain.is_extension and following.first == index and not has_started_item and index <= goal + 1:
                penalty += _EXTENSION
            if previous in _BEFORE_AN_ITEM and following.first == index and following.chain.item:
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


def _both_ends(lines: list[int]) -> list[int]:
    return lines if len(lines) <= 5 else lines[:3] + lines[-2:]


def _is_at(frame: Frame, item: Frame | None) -> bool:
    innermost = nearest_item(frame)
    return item is not None and innermost is not None and innermost.first <= item.first


@cache
def _line_starters() -> frozenset[str]:
    """What can follow a statement or a body."""
    rules = ("statement", "declaration", "compilation_item")
    return _CLOSERS.union(*(openings(automata()[rule]) for rule in rules))


def open_states(frame: Frame | None, closure: Frame | None) -> Iterator[State]:
    """The state of each open rule, from the innermost out to the closure."""
    while frame is not None:
        for state, _ in reversed(frame.chain.levels):
            yield state
            if frame is closure and state.rule in CLOSURES:
                return
        frame = frame.parent


@lru_cache(maxsize=256)
def _near_words(word: str) -> list[str]:
    """The reserved words that are one slip of the fingers away."""
    if not 3 <= len(word) <= 13:
        return []
    shorter = {word[:index] + word[index + 1 :] for index in range(len(word))}
    return [
        meant
        for meant in RESERVED_SINCE
        if len(meant) > 3
        and meant[0] == word[0]
        and (meant in shorter or any(meant[:i] + meant[i + 1 :] in (word, *shorter) for i in range(len(meant))))
    ]
