"""SPARK's abstract states. An aspect declares them, and only other aspects name them, so the checker knows none."""

from collections.abc import Iterator

from adalens.legality.subprograms.properties import aspect_on, pragmas_in
from adalens.lookup.uses import uses_at
from adalens.model.entities import Entity, Object
from adalens.model.regions import Place, Region
from adalens.syntax import nodes


def visible_states(place: Place, key: str) -> list[Entity]:
    regions = [*(each.continues or each for each in place.regions()), *uses_at(place).regions]
    return next(filter(None, (states_of(each, key) for each in regions)), [])


def states_of(package: Region, key: str) -> list[Entity]:
    if package.kind != "package":
        return []
    aspect = aspect_on(package.node, "abstract_state")
    pragmas = (each.node for each in pragmas_in(package, "abstract_state") if isinstance(each.node, nodes.Pragma))
    lists = [aspect.value if aspect else None, *(argument.value for each in pragmas for argument in each.arguments)]
    names = [name for each in lists for name in _declared(each) if name.key == key]
    return [Object(name, package, 0) for name in names[:1]]


def _declared(states: nodes.Node | None) -> Iterator[nodes.Identifier]:
    match states:
        case nodes.Identifier():
            yield states
        case nodes.Parenthesized():
            yield from _declared(states.inner)
        case nodes.Aggregate(ancestor=None):
            for each in states.components:
                yield from _declared(each.value)
        case nodes.Aggregate():  # one with options
            yield from _declared(states.ancestor)
