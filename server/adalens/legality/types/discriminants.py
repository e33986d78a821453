"""Discriminant parts (RM 3.7)."""

from collections.abc import Sequence

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.types import ILLEGAL_DISCRIMINANT
from adalens.legality.generics.properties import is_statically_compatible
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, definition_of
from adalens.legality.types.properties import (
    is_presumed_immutably_limited,
    is_understood,
    modifiers_of,
    partial_view,
)
from adalens.lookup.views import component_named, is_constrained, is_limited, view_of
from adalens.model.entities import Object
from adalens.model.printing import subtype_name
from adalens.model.types import ACCESS_KINDS, DISCRETE_KINDS, ELEMENTARY_KINDS, DiscriminantConstraint
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes
from adalens.syntax.names import last_key
from adalens.syntax.walk import walk


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent, in_instances=True)
def check_discriminant_part(item: Item, node: TypeNode) -> None:
    if not (node.discriminants or (isinstance(node, nodes.TypeDeclaration) and node.has_unknown_discriminants)):
        return
    owner = definition_of(item)
    if owner is None:
        return
    is_instance = item.region.file.is_instance
    if not is_instance and not _may_have_discriminants(owner, node):
        return
    if not is_instance:
        _check_subtypes(owner)
    if is_understood(owner.type, owner.context.place):
        _check_defaults(owner, node.discriminants)
        if isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.DerivedDefinition):
            if node.discriminants and owner.own.extension != "private" and not owner.is_formal:
                _check_against_parent(owner, node.definition.parent)


def _may_have_discriminants(owner: Definition, node: TypeNode) -> bool:
    """RM 3.7(8), 3.2.1(3)."""
    view, context = owner.view, owner.context
    if view.kind in ELEMENTARY_KINDS or view.kind == "array" or view.is_interface:
        if owner.is_formal and view.parent is not None and not node.discriminants:
            return True  # GNAT lets `(<>)` stand on any formal derived type
        noun = "an interface" if view.is_interface else "an array type" if view.kind == "array" else "elementary"
        message = f"{owner.name} is {noun}, so it cannot have discriminants"
        report = context.tolerate if owner.is_formal and not node.discriminants else context.report
        report(ILLEGAL_DISCRIMINANT, node.discriminants[0] if node.discriminants else node.name, message)
        return False
    own = owner.own
    is_full = own.kind == "record" or (own.parent is not None and own.extension != "private")
    if not node.discriminants and is_full and not owner.is_formal:
        message = "only a private, incomplete or formal type can have unknown discriminants"
        context.report(ILLEGAL_DISCRIMINANT, node.name, message, "3.2.1(3)", help="remove `(<>)`")
        return False
    return True


def _check_subtypes(owner: Definition) -> None:
    """RM 3.7(9)."""
    context = owner.context
    for discriminant in owner.own.discriminants:
        node = discriminant.node
        if isinstance(node, nodes.Parameter) and discriminant.name is node.names[0]:
            kind = view_of(discriminant.subtype.type, discriminant.region.end).kind
            if kind not in DISCRETE_KINDS and kind not in ACCESS_KINDS and kind not in ("unknown", "incomplete"):
                name = subtype_name(discriminant.subtype)
                message = f"a discriminant must be of a discrete or an access type, and `{name}` is neither"
                help = f"make it a component, or write `access {name}`"
                context.report(ILLEGAL_DISCRIMINANT, node.subtype, message, "3.7(9)", help=help)


def _check_defaults(owner: Definition, specifications: Sequence[nodes.Parameter]) -> None:
    """RM 3.7(9.1-10)."""
    context, view = owner.context, owner.view
    defaults = [each.default for each in specifications if each.default is not None]
    if not defaults or owner.is_formal:
        return
    if view.is_tagged and not view.is_limited and view.kind != "incomplete":
        message = "the discriminants of a tagged type can have defaults only if it is limited"
        context.report(ILLEGAL_DISCRIMINANT, defaults[0], message, "3.7(9.1)", help="remove the defaults")
    elif lacking := next((each for each in specifications if each.default is None), None):
        message = f"either every discriminant has a default or none has, and `{lacking.names[0].text}` has none"
        context.report(ILLEGAL_DISCRIMINANT, lacking, message, "3.7(9.1)")
    elif access := next((each for each in specifications if isinstance(each.subtype, nodes.AccessDefinition)), None):
        if view.kind != "incomplete" and not is_presumed_immutably_limited(owner.type, context.place):
            message = "an access discriminant can have a default only if its type is immutably limited"
            help = f"make {owner.name} a `limited record`, or use a named access type"
            # GNAT is content with a limited partial view.
            is_promised = owner.entity.completes is not None and "limited" in modifiers_of(partial_view(owner.type))
            report = context.tolerate if is_promised and is_limited(owner.type, context.place) else context.report
            report(ILLEGAL_DISCRIMINANT, access.default or access, message, "3.7(10)", help=help)


def _check_against_parent(owner: Definition, node: nodes.Expression) -> None:
    """RM 3.7(12-15)."""
    context, parent = owner.context, owner.own.parent
    assert parent is not None
    inherited, name = context.view(parent.type), subtype_name(parent)
    if inherited.kind == "incomplete" or parent.type.specific is not None:
        return
    if not is_constrained(parent, context.place):
        if not isinstance(node, nodes.Apply):  # else its constraint has been refused
            message = f"{owner.name} has discriminants of its own, so its parent `{name}` must be constrained"
            help = f"give values to the parent's discriminants, as in `{name} (...)`" * bool(inherited.discriminants)
            context.report(ILLEGAL_DISCRIMINANT, node, message, "3.7(13)", help=help)
        return
    constraint = parent.constraint if isinstance(node, nodes.Apply) else None
    values = constraint.values if isinstance(constraint, DiscriminantConstraint) else {}
    for old in inherited.discriminants:
        new = values.get(old.name.key)
        if isinstance(new, Object) and not is_statically_compatible(context, new.subtype, old.subtype):
            message = (
                f"`{new.name.text}` gives its value to `{old.name.text}`, so its subtype must be statically "
                f"compatible with `{subtype_name(old.subtype)}`"
            )
            context.report(ILLEGAL_DISCRIMINANT, node, message, "3.7(15)", notes=[note_on(old)])
            return
    if not inherited.is_tagged and not context.file.is_instance:
        for new in owner.own.discriminants:
            if (rival := component_named(inherited, new.name.key)) is not None and rival.role == "component":
                message = f"`{new.name.text}` is already a component of the parent type"
                context.report(ILLEGAL_DISCRIMINANT, new.name, message, "3.8(9)", notes=[note_on(rival)])
                return
        # One that stands inside a larger expression has a rule of its own.
        arguments = node.arguments if isinstance(node, nodes.Apply) else ()
        used = {last_key(each) for argument in arguments for each in walk(argument.value)}
        for new in owner.own.discriminants:
            if new.name.key not in used:
                message = f"`{name}` is not tagged, so its constraint must use the new discriminant `{new.name.text}`"
                context.report(ILLEGAL_DISCRIMINANT, node, message, "3.7(14)", notes=[note_on(new)])
                return
