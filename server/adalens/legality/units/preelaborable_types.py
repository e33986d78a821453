"""The pragma and the aspect Preelaborable_Initialization (RM 10.2.1(11.6-11.8))."""

from adalens.declare.generics.instances import Binding
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.units import ILLEGAL_ELABORATION
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.properties import aspect_on
from adalens.legality.units.elaborated import (
    has_preelaborable_initialization,
    is_initialized_preelaborably,
    is_promised,
    is_said_of,
)
from adalens.lookup.damage import is_damaged
from adalens.lookup.views import view_of
from adalens.model.entities import TypeEntity
from adalens.model.types import ELEMENTARY_KINDS
from adalens.resolve.core.context import Fault
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

_KEY = "preelaborable_initialization"


def _pragma_fault(item: Item, node: nodes.Pragma) -> Fault | None:
    region = item.region
    if region.kind != "generic" and (region.kind != "package" or item.ordinal > region.visible_end):
        return "stands only in the visible part of a package, or in a generic formal part", "10.2.1(11.6)"
    entity = next(iter(region.names.get(direct_key(node.arguments[0].value), ())), None)
    if not isinstance(entity, TypeEntity) or not entity.is_type or entity.ordinal > item.ordinal:
        return "must name a type that is declared before it in the same list", "10.2.1(11.7)"
    definition = entity.node.definition if isinstance(entity.node, nodes.TypeDeclaration) else None
    if region.kind == "generic":
        if not isinstance(definition, (nodes.PrivateDefinition, nodes.DerivedDefinition)):
            return "applies only to a formal type that is private or derived", "10.2.1(11.8)"
    elif view_of(entity.subtype.type, item.place).kind in ELEMENTARY_KINDS and not region.file.is_instance:
        return "applies only to a composite type", "10.2.1(11.7)"
    return None


@declaration_rule(nodes.Pragma)
def check_pragma(item: Item, node: nodes.Pragma) -> None:
    if node.name.key == _KEY and node.arguments and not is_damaged([item.region]):
        if fault := _pragma_fault(item, node):
            context, region = item.context(), item.region
            is_in_private_part = region.kind == "package" and item.ordinal > region.visible_end
            report = context.tolerate if is_in_private_part else context.report
            report(ILLEGAL_ELABORATION, node, f"pragma `{node.name.text}` {fault[0]}", fault[1])


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent, in_instances=True)
def check_promise_is_kept(item: Item, node: nodes.TypeDeclaration | nodes.Concurrent) -> None:
    """RM 10.2.1(11.7). In a generic unit it may depend on the actuals."""
    entity, region = item.entities[0], item.region
    if region.kind != "package" or not isinstance(entity, TypeEntity) or region.file.is_predefined:
        return
    type = entity.subtype.type
    if entity is not type.declarations[-1] or not is_promised(type) or _depends_on_actuals(item, entity):
        return
    place = item.inner.end if item.inner else region.end
    if not is_initialized_preelaborably(type, place):
        context = item.context()
        report = context.tolerate if is_initialized_preelaborably(type, place, is_lenient=True) else context.report
        message = f"`{node.name.text}` is said to have preelaborable initialization, but initializing it runs code"
        report(ILLEGAL_ELABORATION, node.name, message, "10.2.1(11.7)")


def _depends_on_actuals(item: Item, entity: TypeEntity) -> bool:
    aspect = aspect_on(entity.first.node, _KEY)
    if aspect is not None and aspect.value is not None and direct_key(aspect.value) != "true":
        return True
    return any(each.kind == "generic" and each.site is None for each in item.place.regions())


@declaration_rule(nodes.Instantiation, in_instances=True)
def check_actual_types(item: Item, node: nodes.Instantiation) -> None:
    """RM 10.2.1(11.8)."""
    formals = item.inner
    for binding in formals.items if formals else ():
        if not isinstance(binding, Binding) or binding.actual is None:
            continue
        entity = binding.entities[0]
        if isinstance(entity, TypeEntity) and is_said_of(entity):
            binding.elaborate()
            type, context = entity.subtype.type, item.context()
            if not has_preelaborable_initialization(type, item.place):
                is_accepted = has_preelaborable_initialization(type, item.place, is_lenient=True)
                message = f"the actual for `{entity.name.text}` must have preelaborable initialization"
                report = context.tolerate if is_accepted else context.report
                report(ILLEGAL_ELABORATION, binding.actual, message, "10.2.1(11.8)")
