"""The components of arrays, records and protected units (RM 3.2.1(5), 3.6(10), 3.9.1(3), 3.9.3(8), 7.5(2))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ABSTRACT_OBJECT, ILLEGAL_DECLARATION
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, context_after, definition_of
from adalens.legality.types.properties import declares_partial_view, is_understood, parts_of, subcomponent_types
from adalens.lookup.limited_views import is_incomplete
from adalens.lookup.views import components_in, is_definite, is_limited, view_of
from adalens.model.entities import Callable, Object, TypeEntity
from adalens.model.printing import subtype_name
from adalens.model.regions import Place
from adalens.model.types import Subtype
from adalens.syntax import nodes


def advice_on_indefinite(subtype: Subtype, place: Place) -> str:
    view, name = view_of(subtype.type, place), subtype_name(subtype)
    if view.kind == "array":
        return f"give it bounds, as in `{name} (First .. Last)`"
    return "" if view.has_unknown_discriminants else f"give values to its discriminants, as in `{name} (...)`"


def _check_component_subtype(item: Item, node: nodes.Expression, subtype: Subtype) -> None:
    """RM 3.6(10), 3.9.3(8)."""
    place = item.place
    view, name = view_of(subtype.type, place), subtype_name(subtype)
    if view.is_abstract:
        message, help = f"a component cannot be of the abstract type `{name}`", f"use `access {name}'Class`"
        context_after(item).report(ABSTRACT_OBJECT, node, message, help=help)
    elif not is_definite(subtype, place) and not is_incomplete(subtype, place) and is_understood(subtype.type, place):
        if not isinstance(node, nodes.Apply):  # else its constraint has been refused
            message = f"`{name}` is indefinite, and a component needs a size that is known"
            advice = advice_on_indefinite(subtype, place)
            help = f"{advice}, or use an access type" if advice else "use an access type, or a holder"
            context_after(item).report(ILLEGAL_DECLARATION, node, message, "3.6(10)", help=help)


@declaration_rule(nodes.ObjectDeclaration)
def check_component(item: Item, node: nodes.ObjectDeclaration) -> None:
    entity = item.entities[0] if item.entities else None
    if not isinstance(entity, Object) or node.subtype is None:
        return
    if entity.role == "component":
        if not _names_current_instance(item, node.subtype, entity.subtype):
            _check_component_subtype(item, node.subtype, entity.subtype)
    elif isinstance(node.subtype, nodes.ArrayDefinition):
        if (component := view_of(entity.subtype.type, item.place).component) is not None:
            _check_component_subtype(item, node.subtype.component, component)


@declaration_rule(nodes.TypeDeclaration)
def check_array_component(item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    if isinstance(node.definition, nodes.ArrayDefinition) and isinstance(entity, TypeEntity):
        if entity.definition is not None and entity.definition.component is not None:
            _check_component_subtype(item, node.definition.component, entity.definition.component)


def _names_current_instance(item: Item, mark: nodes.Expression, subtype: Subtype) -> bool:
    """RM 8.6(17)."""
    owner = item.region.owner
    if isinstance(owner, TypeEntity) and subtype.type is owner.subtype.type:
        if subtype.entity is None or subtype.entity.is_type:
            message = f"`{owner.name.text}` cannot be used as a subtype within its own declaration"
            item.context().report(PREMATURE_USE, mark, message, "8.6(17)", help="use an access type")
            return True
    return False


@declaration_rule(nodes.Subprogram, nodes.Entry, regions=("concurrent",))
def check_operation_of_current_instance(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if isinstance(entity, Callable):
        marks = [*(each.subtype for each in node.profile.parameters for _ in each.names), node.profile.result]
        for mark, subtype in dict(zip(marks, entity.profile.subtypes, strict=False)).items():
            if mark is not None:
                _names_current_instance(item, mark, subtype)


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_self_containment(item: Item, node: TypeNode) -> None:
    """RM 3.2.1(5). Only a type that had an earlier declaration can be reached from its own components."""
    entity = item.entities[0]
    if entity.completes is None:
        return
    owner = definition_of(item)
    if owner is None or not (declares_partial_view(entity.completes.node) or owner.own.components):
        return
    for part in parts_of(owner.type, item.after):
        if owner.type in subcomponent_types(part) and not (part is owner.type and _is_named_inside(owner)):
            through = "" if part is owner.type else f", through `{part.name}`"
            message = f"{owner.name} contains itself{through}"
            owner.context.report(PREMATURE_USE, node.name, message, "3.2.1(5)", help="use an access type")
            return


def _is_named_inside(owner: Definition) -> bool:
    """Then the component itself is reported."""
    region = owner.own.region
    components = [each[0] for each in region.names.values() if isinstance(each[0], Object)] if region else []
    own = [each.subtype.entity for each in components if each.subtype.type is owner.type]
    return any(each is None or each.is_type for each in own)


@declaration_rule(nodes.TypeDeclaration, in_instances=True)
def check_limited_components(item: Item, node: nodes.TypeDeclaration) -> None:
    """RM 7.5(2), 3.9.1(3): a tagged type does not become limited through its components."""
    is_extension = isinstance(node.definition, nodes.DerivedDefinition) and node.definition.extension is not None
    if not (is_extension or "tagged" in node.modifiers) or (owner := definition_of(item)) is None:
        return
    context, components = owner.context, owner.own.components
    if components is None or owner.view.is_limited or not is_understood(owner.type, context.place):
        return
    for component in components_in(components):
        component.elaborate()
        type, declaration = component.subtype.type, component.node
        if isinstance(declaration, nodes.ObjectDeclaration) and component.name is declaration.names[0]:
            if is_limited(type, context.place):
                message = f"{owner.name} is not limited, so no component can be of the limited type `{type.name}`"
                parent = owner.view.parent_view
                help = "declare it `limited`" if parent is None or parent.is_limited else "use an access type"
                clause = "3.9.1(3)" if is_extension else "7.5(2)"
                context.report(ILLEGAL_DECLARATION, declaration.subtype or declaration, message, clause, help=help)
