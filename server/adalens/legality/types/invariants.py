"""Type invariants and default initial conditions (RM 7.3.2, 7.3.3)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, definition_of
from adalens.legality.types.properties import declares_partial_view, is_understood
from adalens.resolve.core.context import Fault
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
