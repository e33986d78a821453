"""Predicates, type invariants and stable properties (RM 3.2.4(24), 7.3.2, 7.3.4)."""

from adalens.declare.items import Item
from adalens.declare.types import aspect_key
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, context_after, definition_of
from adalens.legality.types.incomplete_types import PREDICATES
from adalens.legality.types.properties import declares_partial_view, is_understood
from adalens.lookup.views import nominal
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.resolve.core.context import Fault, note_on
from adalens.syntax import nodes
from adalens.syntax.walk import children


@declaration_rule(nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.Concurrent)
def check_predicate(item: Item, node: TypeNode | nodes.SubtypeDeclaration) -> None:
    """RM 3.2.4(24): to evaluate it would be to evaluate it again."""
    entity = item.entities[0]
    for aspect in node.aspects:
        if aspect.value is None or aspect_key(aspect) not in PREDICATES or not isinstance(entity, TypeEntity):
            continue
        place = item.region.end_of_list(item.ordinal)
        pending: list[nodes.Node] = [aspect.value]
        while pending:
            part = pending.pop()
            if isinstance(part, (nodes.Selected, nodes.Attribute)):
                pending.append(part.prefix)
            elif not isinstance(part, nodes.Identifier):
                pending += [part.value] if isinstance(part, nodes.Association) else children(part)
            elif isinstance(other := next(iter(directly_visible(place, part.key)), None), TypeEntity):
                if other.first is not entity.first and any(
                    each.value is aspect.value for each in nominal(other.subtype, place).predicates
                ):
                    message = f"this predicate applies to `{other.name.text}` too, so it cannot mention it"
                    context_after(item).report(ILLEGAL_ASPECT, part, message, "3.2.4(24)", notes=[note_on(other)])
                    return


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_invariants(item: Item, node: TypeNode) -> None:
    for aspect in node.aspects:
        key = aspect_key(aspect)
        if key.startswith("type_invariant") and (owner := definition_of(item)):
            if is_understood(owner.type, owner.context.place):
                if fault := _invariant_fault(owner, is_class_wide=key.endswith("'class")):
                    owner.context.report(ILLEGAL_ASPECT, aspect.mark, *fault)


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
