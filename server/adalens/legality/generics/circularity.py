"""Generic units that instantiate each other (RM 12.3(19)), as far as one file shows it."""

from collections.abc import Iterator

from adalens.declare.bodies import open_body
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.generics import CIRCULAR_INSTANTIATION
from adalens.legality.rules import declaration_rule
from adalens.model.entities import Generic, Package
from adalens.model.regions import Place
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.names import direct_key
from adalens.syntax.walk import children

_MOST_UNITS = 50


@declaration_rule(nodes.Instantiation)
def check_circularity(item: Item, node: nodes.Instantiation) -> None:
    """Reported where the circle closes: at the instantiation that follows the other units' bodies."""
    generic, place = item.inner.generic if item.inner else None, item.place
    if generic is None or generic.region.file is not item.region.file or item.region.kind == "generic":
        return
    around = {each.generic for each in place.regions() if each.kind == "generic" and each.generic is not None}
    reached = [generic] if around else []
    for each in reached:
        if each in around:
            message = f"this instance would contain itself: `{generic.name.text}` instantiates `{each.name.text}`"
            help = "pass one instance to the other as a generic actual"
            item.context().report(CIRCULAR_INSTANTIATION, node.generic, message, help=help, notes=[note_on(generic)])
            return
        if len(reached) < _MOST_UNITS:
            reached += [found for found in dict.fromkeys(_instantiated_by(each, place)) if found not in reached]


def _instantiated_by(generic: Generic, place: Place) -> Iterator[Generic]:
    if generic.region.file is not place.region.file:
        return
    open_generic(generic)
    if isinstance(generic.unit, Package) and generic.unit.inner is not None and generic.unit.node is not None:
        yield from _instantiated_in(generic.unit.node, generic.unit.inner.end)
    body = _earlier_body(generic, place)
    if body is not None and (region := open_body(body)) is not None and region.node is not None:
        yield from _instantiated_in(region.node, region.end)


def _earlier_body(generic: Generic, place: Place) -> Item | None:
    current: Place | None = place
    while current is not None:
        if current.region is generic.region or current.region.continues is generic.region:
            for item in items_of(current.region):
                if item.declared is generic and item.ordinal < current.limit:
                    return item
        current = current.outer
    return None


def _instantiated_in(part: nodes.Node, place: Place) -> Iterator[Generic]:
    """A generic unit that is declared inside instantiates nothing until it is instantiated itself."""
    inner: set[str] = set()
    pending = [part]
    while pending:
        node = pending.pop()
        if isinstance(node, nodes.Generic):
            inner.add(node.unit.name.key)
        elif isinstance(node, nodes.Instantiation):
            if direct_key(node.generic) not in inner:
                entity = entity_of(denotations(Context(place).quietly(), node.generic)[0])
                if isinstance(entity, Generic):
                    yield entity.renamed or entity
        elif not isinstance(node, nodes.Expression) and not (isinstance(node, nodes.Unit) and node.name.key in inner):
            pending += reversed([*children(node)])
