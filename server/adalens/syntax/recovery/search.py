"""The choice of one repair.

A repair cuts the tokens at or before the error, drops some, and inserts others. Candidates are tried from the
cheapest up, by parsing on; a line that ends up wrongly indented, or another error, adds to the cost. The search never
looks past the end of the statement, declaration or body that holds the error, except at the kind and column of the
next token.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from heapq import heappop, heappush
from itertools import count

from adalens.syntax.automata import State, openings
from adalens.syntax.chains import CLOSURES, first_chain
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, MALFORMED, RESERVED_SINCE, UNPARENTHESIZED
from adalens.syntax.recovery.layout import RUN_TOGETHER, Layout
from adalens.syntax.recovery.routes import completion, routes
from adalens.syntax.recovery.stack import (
    Frame,
    Unsure,
    accepts,
    advance_all,
    is_complete,
    open_closure,
    open_item,
)
from adalens.syntax.recovery.trials import (
    BEFORE_AN_ITEM,
    CONDITIONALS,
    EARLY_ERROR,
    HORIZON,
    MISFIT,
    NO_REPAIR,
    WEIGHTY,
    Form,
    Repair,
    Trials,
    line_starters,
)

_MISPLACED = 28  # less than any heading that could be made up for it
_DOUBTFUL = 80  # from this cost on, look for the place where the indentation first went wrong
_MAX_DROPPED = 400
_MAX_REPEATS = 3  # of one state in nested constructs
_MAX_TRIALS = 600
_SAFE = frozenset("; ) , => := then loop is begin end do when".split())
_BEFORE_A_LIST_ITEM = BEFORE_AN_ITEM | {"=>", "record", "generic", "private", "declare", "do"}
_AFTER_A_BRANCH = frozenset({END_OF_FILE, "then", "else", ";"})
_CONFUSED = {
    **{"=>": (">=",), "|": ("or",), "to": ("..",), "div": ("/",)},
    **{",": (";", "|"), ":": ("return",), ":=": ("=>",), "do": ("loop",)},
}
_AFTER_A_NAME = frozenset("( . ' := ;".split())


class Search(Trials):
    def __init__(self, layout: Layout, history: list[Frame], floor: int, is_cut_short: bool) -> None:
        """`history` has the stack before each token up to the error. Tokens before `floor` are settled."""
        super().__init__(layout, history, is_cut_short)
        self.floor, self.first_read = floor, self.error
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
        score, best = self._run(NO_REPAIR, None)
        if score > EARLY_ERROR:  # the trials may have run out before the plainest repair had its turn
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
            score, best = self._run(score + MISFIT * (len(self._misfits) - near), best)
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
                if other is None or other.first != item.first or self.error - index > 2 * HORIZON:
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
        return MISFIT * sum(index < cut for index in self._misfits)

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
        price = (45 if index == cut else 20 if index - cut < 4 else 2) + (30 if kind in WEIGHTY else 0)
        if self.layout.starts_line(index) and (kind in line_starters() or index > cut):
            item = open_item(self.history[cut])
            if item is not None and self.layout.indent(index) <= self.layout.indent(item.first):
                price += MISFIT
        elif kind == "(" and index == cut == self.error and self.layout.starts_line(index) and self._opens_parameters():
            price += MISFIT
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
                total += MISFIT  # a name alone above a loop is far more often an unfinished statement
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
                    sites.append((min(total, EARLY_ERROR), len(ending), state))
                price, kinds = completion(state)
                ending += kinds
                total += price
            self._sites[cut] = sites, ending, min(total, EARLY_ERROR)
        return self._sites[cut]

    def _offer_rewordings(self, cuts: list[int]) -> None:
        error, kind = self.error, self.kinds[self.error]
        base = self._penalty_before(error)
        if kind in CONDITIONALS:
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
                is_named = self._read(index + 1) in (":", ":=") and self.layout.starts_line(index)
                price = 25 if RESERVED_SINCE[word] > 1995 or is_named else 65
                self._push(base + price, Repair(index, index + 1, (IDENTIFIER,), "reserved"))
            elif self.kinds[index] == IDENTIFIER and word in RESERVED_SINCE and word != "parallel":
                self._push(base + 10, Repair(index, index + 1, (word,), "newer"))
            elif self.kinds[index] == IDENTIFIER:
                for near in near_words(word):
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
                stop = next((at + 1 for at in range(cut, cut + HORIZON) if self._read(at) in _AFTER_A_BRANCH), cut)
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
        first = max(0, self.error - 2 * HORIZON, item.first if item else 0)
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


def _both_ends(lines: list[int]) -> list[int]:
    return lines if len(lines) <= 5 else lines[:3] + lines[-2:]


def open_states(frame: Frame | None, closure: Frame | None) -> Iterator[State]:
    """The state of each open rule, from the innermost out to the closure."""
    while frame is not None:
        for state, _ in reversed(frame.chain.levels):
            yield state
            if frame is closure and state.rule in CLOSURES:
                return
        frame = frame.parent


@lru_cache(maxsize=256)
def near_words(word: str) -> list[str]:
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
