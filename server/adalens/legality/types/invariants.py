"""Type invariants and default initial conditions (RM 7.3.2, 7.3.3)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, definition_of
from adalens.legality.types.properties import declares_partial_view, is_understood
from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable
from adalens.model.types import AspectUse
from adalens.resolve.core.choosing import resolve_asserted
from adalens.resolve.core.context import Fault
from adalens.resolve.values.subtype_checks import aspect_context, is_current_instance
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_invariants(item: Item, node: TypeNode) -> None:
    for aspect in node.aspects:
        key = aspect_key(aspect)
        if key.startswith(("type_invariant", "invariant")) and (owner := definition_of(item)):
            if is_understood(owner.type, owner.context.place):
                if fault := _invariant_fault(owner, is_class_wide=key.endswith("'class")):
                    owner.context.report(ILLEGAL_ASPECT, aspect.mark, *fault)
                elif key.endswith("'class") and aspect.value is not None:
                    _check_notional_type(owner, AspectUse(key, aspect.value, owner.entity), aspect.value)
        elif key == "default_initial_condition" and (owner := definition_of(item)):
            # Without a condition it is SPARK's, and says something else.
            is_condition = aspect.value is not None and not isinstance(aspect.value, nodes.NullLiteral)
            if is_condition and owner.view.has_unknown_discriminants:
                message = f"{owner.name} has unknown discriminants, so no object of it is initialized by default"
                owner.context.tolerate(ILLEGAL_ASPECT, aspect.mark, message, "7.3.3(4)")


def _invariant_fault(owner: Definition, *, is_class_wide: bool) -> Fault | None:
    """RM 7.3.2(2-3, 6)."""
    is_partial = declares_partial_view(owner.entity.node) and not owner.is_formal
    completed = owner.entity.completes
    if is_class_wide:
        if not is_partial and not owner.view.is_interface:
            return "Type_Invariant'Class belongs on a private type, a private extension or an interface", "7.3.2(3)"
        if not owner.view.is_tagged:
            return f"Type_Invariant'Class needs a tagged type, and {owner.name} is not one", "7.3.2(6)"
    elif not is_partial and not (completed is not None and declares_partial_view(completed.node)):
        return "Type_Invariant belongs on a private type or on its full view; others take a predicate", "7.3.2(2)"
    elif owner.view.is_abstract:
        return f"{owner.name} is abstract, so it can have only Type_Invariant'Class", "7.3.2(6)"
    return None


def _check_notional_type(owner: Definition, aspect: AspectUse, value: nodes.Expression) -> None:
    """RM 7.3.2(5): the current instance stands for any descendant, so it has only the operations that they inherit."""
    pending = [resolve_asserted(aspect_context(aspect).quietly(), value)]
    for call in pending:
        pending += call.parts
        if isinstance(call.entity, Callable) and any(is_current_instance(each, aspect) for each in call.parts):
            formals = {each.subtype.type for each in call.entity.profile.parameters}
            is_specific = owner.type in formals and not any(each.specific for each in formals)
            if is_specific and controlling_type(call.entity) is not owner.type:
                message = f"`{call.entity.name.text}` is not primitive, so the descendants of {owner.name} lack it"
                help = f"declare it beside the type, or give it a parameter of `{owner.type.name}'Class`"
                owner.context.tolerate(ILLEGAL_ASPECT, call.node, message, "7.3.2(5)", help=help)
