"""The aspect No_Controlled_Parts, which a type's descendants inherit (RM H.4.1)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import TypeNode, definition_of
from adalens.legality.types.properties import subcomponent_types
from adalens.lookup.views import ancestors, aspect_of, full_view
from adalens.model.types import Type
from adalens.syntax import nodes
from adalens.syntax.names import last_key


def _is_controlled(type: Type) -> bool:
    """Whatever its partial view shows."""
    place = type.declarations[-1].region.end
    return any(each.region and each.region.library_name == "ada.finalization" for each in ancestors(type, place))


def _controlled_part(type: Type) -> Type | None:
    parts = [type]
    for each in parts:
        if _is_controlled(each):
            return each
        parent = full_view(each).parent
        inside = (*subcomponent_types(each), *([parent.type] if parent else ()))
        parts += (part for part in dict.fromkeys(inside) if part.declarations and part not in parts)
    return None


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent, in_instances=True)
def check_no_controlled_parts(item: Item, node: TypeNode) -> None:
    entity = item.entities[0]
    is_derived = isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.DerivedDefinition)
    if not (node.aspects or is_derived or entity.completes) or (owner := definition_of(item)) is None:
        return
    aspect = aspect_of(owner.type, "no_controlled_parts", owner.context.place)
    if aspect is None or (aspect.value is not None and last_key(aspect.value) != "true"):
        return
    if owner.entity is owner.type.declarations[-1] and (part := _controlled_part(owner.type)) is not None:
        what = "be controlled" if part is owner.type else f"have a part of the controlled type `{part.name}`"
        message = f"{owner.name} has No_Controlled_Parts, so it cannot {what}"
        owner.context.report(ILLEGAL_ASPECT, node.name, message, "H.4.1(4)")
