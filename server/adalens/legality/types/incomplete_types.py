"""Incomplete views: their completions, and the few uses that they have (RM 3.10.1(4-9.4))."""

from adalens.declare.items import Item
from adalens.declare.types import aspect_key
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.diagnostics.catalogue.types import ILLEGAL_COMPLETION
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.legality.subprograms.conformance import discriminant_conformance
from adalens.legality.types.definitions import TypeNode, context_after, definition_of
from adalens.legality.types.properties import is_understood, parents_of
from adalens.legality.units.limited_views import names_limited_view
from adalens.lookup.views import view_of
from adalens.model.entities import Callable, Generic, Object, Profile, TypeEntity, designated_or_own
from adalens.model.regions import Place
from adalens.model.types import Subtype, Type
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes

PREDICATES = ("static_predicate", "dynamic_predicate", "predicate")


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_completion(item: Item, node: TypeNode) -> None:
    """RM 3.10.1(4)."""
    first = item.entities[0].completes
    if not isinstance(first, TypeEntity) or (full := definition_of(item)) is None:
        return
    view, place = first.definition, full.context.place
    if view is None or view.kind != "incomplete" or not is_understood(full.type, place):
        return
    if view.is_tagged and not full.view.is_tagged:
        message = f"the incomplete type {full.name} is tagged, so its completion must be"
    elif view.discriminants and not full.own.discriminants:
        message = f"{full.name} must repeat the discriminants of its incomplete declaration"
    elif view.discriminants and (fault := discriminant_conformance(full.own.discriminants, view.discriminants, place)):
        message = f"the discriminants of {full.name} differ from those of its incomplete declaration: {fault.text}"
    else:
        return
    notes = [note_on(first, "the incomplete declaration")]
    full.context.report(ILLEGAL_COMPLETION, node.name, message, "3.10.1(4)", notes=notes)


def _mark(node: nodes.Expression) -> nodes.Expression:
    while isinstance(node, (nodes.SubtypeIndication, nodes.Apply)):
        node = node.mark if isinstance(node, nodes.SubtypeIndication) else node.prefix
    return node


def denotes_incomplete_view(place: Place, node: nodes.Expression, type: Type) -> bool:
    """`node` is the subtype indication that gave the type."""
    if (type.view or view_of(type, place)).kind == "incomplete":
        return True
    return bool(place.withs.limited) and names_limited_view(Context(place), _mark(node))


def _refuse(context: Context, node: nodes.Expression, type: Type, what: str, clause: str = "3.10.1(9.4)") -> None:
    specific = type.specific or type
    if view_of(type, context.place).kind != "incomplete":
        help = "`limited with` gives only that view; use an access type, or a plain `with`"
    elif specific.region is not None and specific.region.kind == "generic":
        help = "use an access type, or make the formal type private"
    else:
        help = "use an access type, or move this after the full declaration"
    message = f"`{specific.name}` is incomplete here, so it cannot {what}"
    notes = [note_on(each, "its declaration") for each in specific.declarations[:1]]
    context.report(PREMATURE_USE, node, message, clause, help=help, notes=notes)


def _forbid(item: Item, node: nodes.Expression, type: Type, what: str, place: Place | None = None) -> None:
    place = place or item.place
    if isinstance(node, nodes.ArrayDefinition):
        if (component := view_of(type, place).component) is not None:
            _forbid(item, node.component, component.type, "be the type of a component", place)
    elif denotes_incomplete_view(place, node, type):
        _refuse(context_after(item).at(place), node, type, what)


@declaration_rule(nodes.ObjectDeclaration, nodes.Parameter)
def check_object(item: Item, node: nodes.ObjectDeclaration | nodes.Parameter) -> None:
    entity = item.entities[0] if item.entities else None
    if isinstance(entity, Object) and node.subtype is not None:
        noun = {"component": "a component", "discriminant": "a discriminant"}.get(entity.role, "an object")
        _forbid(item, node.subtype, entity.subtype.type, f"be the type of {noun}")


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_type(item: Item, node: TypeNode) -> None:
    entity, syntax = item.entities[0], node if isinstance(node, nodes.Concurrent) else node.definition
    if not isinstance(entity, TypeEntity) or (view := entity.definition) is None:
        return
    if isinstance(syntax, nodes.ArrayDefinition) and view.component is not None:
        _forbid(item, syntax.component, view.component.type, "be the type of a component")
    elif isinstance(syntax, nodes.AccessDefinition) and syntax.designated is not None and view.designated is not None:
        if isinstance(syntax.designated, nodes.SubtypeIndication):  # RM 3.10.1(6)
            _forbid_constraint(item, syntax.designated, view.designated)
    elif isinstance(syntax, (nodes.DerivedDefinition, nodes.InterfaceDefinition, nodes.Concurrent)):
        marks = (
            [syntax.parent, *syntax.progenitors] if isinstance(syntax, nodes.DerivedDefinition) else syntax.progenitors
        )
        for mark, parent in zip(marks, parents_of(entity), strict=True) if item.region.kind != "generic" else ():
            _forbid(item, mark, parent, "be a parent or a progenitor")
    elif syntax is None and (aspect := _predicate(node)):
        _refuse(context_after(item), aspect.mark, entity.subtype.type, "have a predicate", "3.2.4(23)")


def _predicate(node: TypeNode | nodes.SubtypeDeclaration) -> nodes.Aspect | None:
    return next((each for each in node.aspects if aspect_key(each) in PREDICATES), None)


def _forbid_constraint(item: Item, node: nodes.Expression, subtype: Subtype) -> None:
    """What is not understood as a constraint of the view has been refused already."""
    is_limited_view = view_of(subtype.type, item.place).kind != "incomplete"
    if is_limited_view or (isinstance(node, nodes.Apply) and subtype.constraint is not None):
        _forbid(item, node, subtype.type, "be constrained, or exclude null")


@declaration_rule(nodes.SubtypeDeclaration)
def check_subtype(item: Item, node: nodes.SubtypeDeclaration) -> None:
    """RM 3.10.1(7), 3.2.4(23)."""
    entity = item.entities[0]
    if not isinstance(entity, TypeEntity):
        return
    if isinstance(node.subtype, (nodes.SubtypeIndication, nodes.Apply)):
        _forbid_constraint(item, node.subtype, entity.subtype)
    elif (aspect := _predicate(node)) and denotes_incomplete_view(item.place, node.subtype, entity.subtype.type):
        _refuse(context_after(item), aspect.mark, entity.subtype.type, "have a predicate", "3.2.4(23)")


def _is_tagged(type: Type, place: Place) -> bool:
    return type.specific is not None or view_of(type, place).is_tagged or view_of(type, place).kind == "unknown"


def _check_body_profile(context: Context, node: nodes.Profile, profile: Profile) -> None:
    """RM 3.10.1(8.4)."""
    place = context.place
    for parameter in profile.parameters:
        syntax, type = parameter.node, parameter.subtype.type
        if isinstance(syntax, nodes.Parameter) and denotes_incomplete_view(place, syntax.subtype, type):
            if parameter.name is syntax.names[0] and not _is_tagged(type, place):
                _refuse(context, syntax.subtype, type, "be the type of a body's parameter, unless it is tagged")
    if node.result and profile.result and denotes_incomplete_view(place, node.result, profile.result.type):
        _refuse(context, node.result, profile.result.type, "be the result type of a body")


@declaration_rule(nodes.Subprogram, nodes.Entry)
def check_profile(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if not isinstance(entity, Callable):
        return
    is_body = node.block is not None or (isinstance(node, nodes.Subprogram) and node.form == "stub")
    if is_body:
        region = entity.profile.region
        place = region.outer if region and region.outer and isinstance(item.declared, Generic) else item.place
        _check_body_profile(context_after(item).at(place), node.profile, entity.profile)
    elif item.region.kind == "package" and item.ordinal > item.region.visible_end:
        _forbid_primitive_of_deferred_type(item, entity)


def _forbid_primitive_of_deferred_type(item: Item, entity: Callable) -> None:
    """RM 3.10.1(9.3)."""
    region = item.region
    for subtype in entity.profile.subtypes:
        type = designated_or_own(subtype.type)
        if type.region is region and type.declarations and view_of(type, region.end).kind == "incomplete":
            if type.declarations[0].ordinal > region.visible_end:
                message = f"`{entity.name.text}` is primitive for `{type.name}`, which only the package body completes"
                help = f"complete `{type.name}` in the private part, or declare `{entity.name.text}` in the body"
                context_after(item).report(PREMATURE_USE, entity.name, message, "3.10.1(9.3)", help=help)
                return


@statement_rule(nodes.Accept)
def check_accept(context: Context, node: nodes.Accept) -> None:
    for parameter in node.profile.parameters:
        if not isinstance(parameter.subtype, (nodes.AccessDefinition, nodes.SubtypeIndication)):
            type = subtype_mark(context.quietly(), parameter.subtype).type
            if denotes_incomplete_view(context.place, parameter.subtype, type) and not _is_tagged(type, context.place):
                _refuse(context, parameter.subtype, type, "be the type of a body's parameter, unless it is tagged")


@declaration_rule(nodes.UseClause)
def check_use_type(item: Item, node: nodes.UseClause) -> None:
    if node.kind != "package" and item.use is not None and item.region.kind != "context":
        for name, type in zip(node.names, item.use.types, strict=True):
            _forbid(item, name, type, "be named in a use clause")
