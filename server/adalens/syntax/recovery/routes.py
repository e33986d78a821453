"""What could be inserted: the cheapest ways through the automata, by how likely each token is to be left out."""

from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from itertools import count

from adalens.syntax.automata import State, automata, openings
from adalens.syntax.chains import EXTENSIONS
from adalens.syntax.lexer import IDENTIFIER, UNPARENTHESIZED

Route = tuple[int, tuple[str, ...]]  # a cost, and token kinds

_COSTS = (
    dict.fromkeys([IDENTIFIER, *"; ) ] , then is loop => := :".split()], 30)
    | dict.fromkeys("( in of .. return record null if case when".split(), 40)
    | dict.fromkeys(". & + * = and | begin range new".split(), 50)
    | {"end": 70, UNPARENTHESIZED: 10_000, "at": 80, "function": 61, "protected": 61, "task": 61, "pragma": 150}
)
_OTHER_COST = 60
_MAX_COST = 260
_MAX_ROUTES = 24
_NEVER_OPENED = frozenset(
    {"anonymous_record", "global_element", "global_list", "declare_expression", "generic_unit", "overriding_unit"}
)


def cost(kind: str) -> int:
    return _COSTS.get(kind, _OTHER_COST)


def _reachable(start: State) -> Iterator[tuple[State, Route]]:
    """Each state that insertions can lead to, by its cheapest route, the cheapest first."""
    order = count()
    heap: list[tuple[int, int, State, tuple[str, ...], bool]] = [(0, next(order), start, (), False)]
    seen = set()
    while heap:
        total, _, state, kinds, is_opened = heappop(heap)
        if state in seen:
            continue
        seen.add(state)
        if not is_opened:  # what can follow a rule's first state is already known to the state that opened it
            yield state, (total, kinds)
        for kind, target in state.tokens.items():
            heappush(heap, (total + cost(kind), next(order), target, (*kinds, kind), False))
        for rule, target in state.rules.items():
            if rule in EXTENSIONS:
                continue
            price, inner = _shortest()[rule]
            heappush(heap, (total + price, next(order), target, kinds + inner, False))
            if rule not in _NEVER_OPENED:
                heappush(heap, (total, next(order), automata()[rule], kinds, True))


@cache
def _shortest() -> dict[str, Route]:
    """The cheapest text of each rule. Rules are recursive, so estimates are improved until none changes."""
    shortest: dict[str, Route] = dict.fromkeys(automata(), (100_000, ()))
    changed = True
    while changed:
        changed = False
        for rule, state in reversed(automata().items()):
            if (route := _cheapest_ending(state, shortest))[0] < shortest[rule][0]:
                shortest[rule], changed = route, True
    return shortest


def _cheapest_ending(start: State, shortest: dict[str, Route]) -> Route:
    order = count()
    heap: list[tuple[int, int, State, tuple[str, ...]]] = [(0, next(order), start, ())]
    seen = set()
    while True:
        total, _, state, kinds = heappop(heap)
        if state.is_final:
            return total, kinds
        if state not in seen:
            seen.add(state)
            for kind, target in state.tokens.items():
                heappush(heap, (total + cost(kind), next(order), target, (*kinds, kind)))
            for rule, target in state.rules.items():
                price = shortest[rule][0] + _MAX_COST * (rule in EXTENSIONS)
                heappush(heap, (total + price, next(order), target, kinds + shortest[rule][1]))


@cache
def completion(state: State) -> Route:
    """The cheapest way to end the rule."""
    return _cheapest_ending(state, _shortest())


@cache
def _nearby(state: State) -> list[tuple[State, Route]]:
    found = []
    for reached, route in _reachable(state):
        if route[0] > _MAX_COST:
            break
        found.append((reached, route))
    return found


@cache
def routes(state: State, kind: str) -> list[Route]:
    """Insertions after which a token of this kind can go on with the rule, the cheapest first."""
    return [route for reached, route in _nearby(state) if kind in openings(reached)][:_MAX_ROUTES]
