"""Incomplete views: their completions, and the few uses that they have (RM 3.10.1(4-9.4))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.diagnostics.catalogue.types import ILLEGAL_COMPLETION
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.legality.subprograms.conformance import discriminant_conformance
from adalens.legality.types.definitions import TypeNode, context_after, definition_of
from adalens.legality.types.properties import is_understood
from adalens.lookup.limited_views import is_incomplete
from adalens.lookup.views import view_of
from adalens.model.entities import Callable, Generic, Object, Profile, TypeEntity, designated_or_own
from adalens.model.types import Subtype, Type
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.names.incomplete_views import is_untagged_incomplete, require_complete
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key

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
    blamed: nodes.Node = node.name
    if view.is_tagged and not full.view.is_tagged:
        message = f"the incomplete type {full.name} is tagged, so its completion must be"
    elif view.discriminants and not full.own.discriminants:
        message = f"{full.name} must repeat the discriminants of its incomplete declaration"
    elif view.discriminants and (fault := discriminant_conformance(full.own.discriminants, view.discriminants, place)):
        message = f"the discriminants of {full.name} differ from those of its incomplete declaration: {fault.text}"
        blamed = fault.node or blamed
    else:
        return
    notes = [note_on(first, "the incomplete declaration")]
    full.context.report(ILLEGAL_COMPLETION, blamed, message, "3.10.1(4)", notes=notes)


def _forbid(item: Item, node: nodes.Expression, subtype: Subtype, what: str, *, needs_layout: bool = False) -> None:
    if isinstance(node, nodes.ArrayDefinition):
        if (component := view_of(subtype.type, item.place).component) is not None:
            _forbid(item, node.component, component, "be the type of a component", needs_layout=True)
    elif is_incomplete(subtype, item.place):
        context = context_after(item).at(item.place)
        require_complete(context, node, subtype, f"it cannot {what}", needs_layout=needs_layout)


def _forbid_mark(item: Item, mark: nodes.Expression, type: Type, what: str) -> None:
    """Where only the type has been kept, which does not tell whether a limited view gave it."""
    subtype = subtype_mark(item.context().quietly(), mark) if item.place.withs.limited else type.base
    _forbid(item, mark, subtype, what)


@declaration_rule(nodes.ObjectDeclaration, nodes.Parameter)
def check_object(item: Item, node: nodes.ObjectDeclaration | nodes.Parameter) -> None:
    entity = item.entities[0] if item.entities else None
    if isinstance(entity, Object) and node.subtype is not None:
        noun = {"component": "a component", "discriminant": "a discriminant"}.get(entity.role, "an object")
        _forbid(item, node.subtype, entity.subtype, f"be the type of {noun}", needs_layout=True)


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_type(item: Item, node: TypeNode) -> None:
    entity, syntax = item.entities[0], node if isinstance(node, nodes.Concurrent) else node.definition
    if not isinstance(entity, TypeEntity) or (view := entity.definition) is None:
        return
    if isinstance(syntax, nodes.ArrayDefinition) and view.component is not None:
        _forbid(item, syntax.component, view.component, "be the type of a component", needs_layout=True)
    elif isinstance(syntax, nodes.AccessDefinition) and syntax.designated is not None and view.designated is not None:
        if isinstance(syntax.designated, nodes.SubtypeIndication) or view.designated.is_limited_view:  # RM 3.10.1(6)
            _forbid_constraint(item, syntax.designated, view.designated)
    elif isinstance(syntax, (nodes.DerivedDefinition, nodes.InterfaceDefinition, nodes.Concurrent)):
        if isinstance(syntax, nodes.DerivedDefinition) and view.parent is not None:
            if item.region.kind != "generic" or view.parent.is_limited_view:
                _forbid(item, syntax.parent, view.parent, "be a parent")
        for mark, progenitor in zip(syntax.progenitors, view.progenitors, strict=True):
            _forbid_mark(item, mark, progenitor, "be a progenitor")
    elif syntax is None and (aspect := _predicate(node)):
        require_complete(context_after(item), aspect.mark, entity.subtype, "it cannot have a predicate", "3.2.4(23)")


def _predicate(node: TypeNode | nodes.SubtypeDeclaration) -> nodes.Aspect | None:
    return next((each for each in node.aspects if aspect_key(each) in PREDICATES), None)


def _forbid_constraint(item: Item, node: nodes.Expression, subtype: Subtype) -> None:
    """What is not understood as a constraint of the view has been refused already."""
    is_constrained = isinstance(node, nodes.Apply) and subtype.constraint is not None
    if is_constrained or (isinstance(node, nodes.SubtypeIndication) and subtype.is_limited_view):
        _forbid(item, node, subtype, "be constrained, or exclude null")


@declaration_rule(nodes.SubtypeDeclaration)
def check_subtype(item: Item, node: nodes.SubtypeDeclaration) -> None:
    """RM 3.10.1(7), 3.2.4(23)."""
    entity = item.entities[0]
    if not isinstance(entity, TypeEntity):
        return
    if isinstance(node.subtype, (nodes.SubtypeIndication, nodes.Apply)):
        _forbid_constraint(item, node.subtype, entity.subtype)
    elif aspect := _predicate(node):
        require_complete(context_after(item), aspect.mark, entity.subtype, "it cannot have a predicate", "3.2.4(23)")


def _check_body_parameter(context: Context, mark: nodes.Expression, subtype: Subtype) -> None:
    """RM 3.10.1(8.4)."""
    if is_untagged_incomplete(context, subtype):
        require_complete(context, mark, subtype, "it cannot be the type of a body's parameter, unless it is tagged")


def _check_body_profile(context: Context, node: nodes.Profile, profile: Profile) -> None:
    for parameter in profile.parameters:
        if isinstance(syntax := parameter.node, nodes.Parameter) and parameter.name is syntax.names[0]:
            _check_body_parameter(context, syntax.subtype, parameter.subtype)
    if node.result and profile.result:
        require_complete(context, node.result, profile.result, "it cannot be the result type of a body")


@declaration_rule(nodes.Subprogram, nodes.Entry)
def check_profile(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if not isinstance(entity, Callable):
        return
    is_body = node.block is not None or (isinstance(node, nodes.Subprogram) and node.form == "stub")
    if is_body:
        region = entity.profile.region
        place = region.outer if region and region.outer and isinstance(item.declared, Generic) else item.place
        if any(is_incomplete(each, place) for each in entity.profile.subtypes):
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
            _check_body_parameter(context, parameter.subtype, subtype_mark(context.quietly(), parameter.subtype))


@declaration_rule(nodes.UseClause)
def check_use_type(item: Item, node: nodes.UseClause) -> None:
    if node.kind != "package" and item.use is not None:
        for name, type in zip(node.names, item.use.types, strict=True):
            _forbid_mark(item, name, type, "be named in a use clause")
