"""Derived types, record extensions and private extensions, against their parents (RM 3.4, 3.9.1, 7.3(7-8.1), 7.5)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.diagnostics.catalogue.types import ILLEGAL_DERIVATION
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, definition_of
from adalens.legality.types.properties import (
    is_synchronized_tagged,
    is_understood,
    modifiers_of,
    undefined_part,
)
from adalens.lookup.views import full_view, is_limited, within
from adalens.model.regions import Place
from adalens.model.types import Type
from adalens.resolve.core.context import note_on, surrounding
from adalens.syntax import nodes


@declaration_rule(nodes.TypeDeclaration, in_instances=True)
def check_derived_type(item: Item, node: nodes.TypeDeclaration) -> None:
    derivation = node.definition
    if not isinstance(derivation, nodes.DerivedDefinition) or item.region.kind == "generic":
        return
    if (derived := definition_of(item)) is None:
        return
    assert derived.own.parent is not None
    parent, place = derived.own.parent.type, derived.context.place
    if not is_understood(parent, place) or derived.context.view(parent).kind == "incomplete":
        return
    if not item.region.file.is_instance:
        if not (_parent_is_defined(derived, derivation, parent) and _extends_if_tagged(derived, derivation, parent)):
            return
    elif derivation.extension is None and derived.view.is_tagged and _is_in_visible_part(derived):
        message = f"`{parent.name}` is tagged, so {derived.name} would need an extension"
        derived.context.report(ILLEGAL_DERIVATION, derivation.parent, message)
        return
    if derivation.extension is not None and not _may_be_extended(derived, derivation, parent):
        return
    _check_modifiers(derived, derivation, parent)


def _is_in_visible_part(derived: Definition) -> bool:
    """Of its instance, where every rule is checked again (RM 12.3(11))."""
    place: Place | None = derived.context.place
    while place is not None and place.region.kind == "package" and place.limit <= place.region.visible_end:
        place = place.outer
    return place is not None and place.region.site is not None


def _parent_is_defined(derived: Definition, node: nodes.DerivedDefinition, parent: Type) -> bool:
    """RM 3.4(4). A private extension need not wait."""
    part = None if derived.own.extension == "private" else undefined_part(parent, derived.context.place)
    if part is None:
        return True
    message = f"`{parent.name}` cannot be a parent type before the full declaration of `{part.name}`"
    derived.context.report(
        PREMATURE_USE,
        node.parent,
        message,
        "3.4(4)",
        help=f"move {derived.name} after that declaration",
        notes=[note_on(part.declarations[-1], "the full declaration")],
    )
    return False


def _extends_if_tagged(derived: Definition, node: nodes.DerivedDefinition, parent: Type) -> bool:
    """RM 3.4(5), 7.3(7, 8)."""
    context = derived.context
    is_tagged = context.view(parent).is_tagged
    if is_tagged and node.extension is None and not node.progenitors:
        message = f"`{parent.name}` is tagged, so {derived.name} needs an extension"
        fix = surrounding("Add `with null record`", node, "", " with null record")
        help = "add `with null record`, or `with record ... end record`"
        context.report(ILLEGAL_DERIVATION, node.parent, message, help=help, fixes=[fix])
    elif not is_tagged and node.extension is not None:
        message = f"`{parent.name}` is not tagged, so it cannot be extended"
        clause = "7.3(8)" if derived.own.extension == "private" else "3.4(5)"
        help = "declare it `tagged`, or make it a component of a new record"
        context.report(ILLEGAL_DERIVATION, node.parent, message, clause, help=help)
    elif not is_tagged and parent.region and within(parent.region, context.place) and full_view(parent).is_tagged:
        message = f"the full view of `{parent.name}` is tagged, so its package cannot derive from its untagged view"
        context.report(ILLEGAL_DERIVATION, node.parent, message, "7.3(7)", help="make the partial view `tagged`")
    else:
        return True
    return False


def _may_be_extended(derived: Definition, node: nodes.DerivedDefinition, parent: Type) -> bool:
    """RM 3.9.1(3), 7.3(8)."""
    context, is_private = derived.context, derived.own.extension == "private"
    if parent.specific is not None:
        message, help = f"the class-wide type `{parent.name}` cannot be extended", f"extend `{parent.specific.name}`"
    elif not is_private and is_synchronized_tagged(parent, context.place):
        message = f"`{parent.name}` is synchronized, so a record cannot extend it"
        help = "declare a task or protected type" if context.view(parent).is_interface else "make it a component"
    else:
        return True
    context.report(ILLEGAL_DERIVATION, node.parent, message, "7.3(8)" if is_private else "3.9.1(3)", help=help)
    return False


def _check_modifiers(derived: Definition, node: nodes.DerivedDefinition, parent: Type) -> None:
    """RM 3.4(5.1), 3.9.3(2), 7.3(8.1)."""
    context, modifiers, view = derived.context, modifiers_of(derived.entity), derived.context.view(parent)
    is_private = derived.own.extension == "private"
    if "abstract" in modifiers and not view.is_tagged:
        word, why, clause = "abstract", "is not tagged", "3.9.3(2)"
    elif "limited" in modifiers and not is_limited(parent, context.place):
        if context.file.is_instance and not view.is_tagged and not _is_in_visible_part(derived):
            return
        word, why, clause = "limited", "is not limited", "7.3(8.1)" if is_private else "3.4(5.1)"
    elif "synchronized" in modifiers and not is_private:
        message = "only a private extension, or an interface, can be declared `synchronized`"
        context.report(ILLEGAL_DERIVATION, derived.entity.name, message, "3.4(2)", help="remove `synchronized`")
        return
    elif "synchronized" in modifiers and not (view.is_interface and view.is_limited):
        word, why, clause = "synchronized", "is not a limited interface", "7.3(8.1)"
    else:
        return
    message = f"{derived.name} cannot be {word}, since `{parent.name}` {why}"
    context.report(ILLEGAL_DERIVATION, node.parent, message, clause, help=f"remove `{word}`")
