"""The rules that a generic assumes the best about, and that are checked again in each instance (RM 12.3(11))."""

from collections.abc import Iterator

from adalens.declare.generics.formals import open_generic
from adalens.declare.generics.instances import MAX_DEPTH
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.diagnostics.catalogue.static import STATIC_DIVISION_BY_ZERO
from adalens.diagnostics.diagnostic import Note
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.overriding import overriding_fault
from adalens.model.entities import Callable, Generic, Object, Package
from adalens.model.regions import Region
from adalens.resolve.subtypes.objects import check_initial_value
from adalens.syntax import nodes

# Accessibility and allocation: what depends on an actual in ways that its formal cannot promise.
_RECHECKED = frozenset(
    f"RM {each}" for each in "4.6(24.17) 4.6(24.21) 4.8(5.2) 4.8(5.4) 3.10.2(28) 3.10.2(32) 6.4.1(6.1)".split()
)


def _faults(region: Region) -> Iterator[tuple[nodes.Node, str, str]]:
    for item in items_of(region):
        node, entity = item.node, item.entities[0] if item.entities else None
        if isinstance(node, nodes.ObjectDeclaration) and node.value is not None and isinstance(entity, Object):
            if not isinstance(node.value, (nodes.NumericLiteral, nodes.StringLiteral, nodes.Identifier)):
                item.elaborate()
                context = item.context().quietly()
                found = context.file.captured = []
                check_initial_value(context, node.value, entity)
                for each in found:
                    if each.clause in _RECHECKED or each.rule is STATIC_DIVISION_BY_ZERO:
                        yield node.value, each.message, (each.clause or each.rule.clause).removeprefix("RM ")
        elif isinstance(node, nodes.Subprogram) and node.overriding is False and isinstance(entity, Callable):
            item.elaborate()
            is_visible = item.ordinal < region.visible_end
            if is_visible and (fault := overriding_fault(item.after, entity, False)) and fault[1] == "8.3.1(6)":
                yield node.name, *fault
        elif isinstance(node, nodes.Package) and isinstance(entity, Package):
            item.elaborate()
            yield from _faults(entity.inner) if entity.inner else ()


def _depth(generic: Generic) -> int:
    if generic.depth is None:
        generic.depth = 1
        if not generic.region.file.is_predefined:
            open_generic(generic)
            inner = generic.unit.inner if isinstance(generic.unit, Package) else None
            for item in items_of(inner) if inner else ():
                if isinstance(item.node, nodes.Instantiation):
                    item.elaborate()
                    if item.inner is not None and item.inner.generic is not None:
                        generic.depth = max(generic.depth, 1 + _depth(item.inner.generic))
    return generic.depth


@declaration_rule(nodes.Instantiation)
def check_instance(item: Item, node: nodes.Instantiation) -> None:
    package = item.entities[0]
    if not isinstance(package, Package) or package.inner is None or package.generic is None:
        return
    if package.inner.file.is_predefined or item.region.kind == "generic":
        return
    if _depth(package.generic) == MAX_DEPTH + 1:
        message = f"this nests instances more than {MAX_DEPTH} deep, which is the limit of adalens"
        item.context().report(LIMIT_EXCEEDED, node.name, message)
    for part, message, clause in _faults(package.inner):
        open_generic(package.generic)
        own = package.generic.unit
        if isinstance(own, Package) and own.inner and any(each is part for each, _, _ in _faults(own.inner)):
            continue  # the generic itself is illegal, and says so
        note = Note("the declaration in the generic", package.inner.file.source, part.start, part.end)
        item.context().report(ILLEGAL_GENERIC_ACTUAL, node.name, f"in this instance, {message}", clause, notes=[note])
        return
