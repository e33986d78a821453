"""Object declarations (RM 3.3.1, 3.9.3(8))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ABSTRACT_OBJECT, ILLEGAL_DECLARATION
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.properties import aspect_on
from adalens.legality.types.components import advice_on_indefinite
from adalens.legality.types.properties import is_understood
from adalens.lookup.damage import is_damaged
from adalens.lookup.limited_views import is_incomplete
from adalens.lookup.views import is_definite, view_of
from adalens.model.entities import Object
from adalens.model.printing import subtype_name
from adalens.resolve.subtypes.objects import check_initial_value
from adalens.syntax import nodes


@declaration_rule(nodes.ObjectDeclaration, nodes.Parameter)
def check_value(item: Item, node: nodes.ObjectDeclaration | nodes.Parameter) -> None:
    entity = item.entities[0] if item.entities else None
    if isinstance(entity, Object) and entity.default is not None and item.has_unchecked_value:
        check_initial_value(item.context(), entity.default, entity)


@declaration_rule(nodes.ObjectDeclaration, nodes.Parameter)
def check_object(item: Item, node: nodes.ObjectDeclaration | nodes.Parameter) -> None:
    entity = item.entities[0] if item.entities else None
    if not isinstance(entity, Object) or node.subtype is None:
        return
    if entity.role != "object" and (entity.role, entity.mode) != ("formal object", "in"):
        return
    subtype, place = entity.subtype, item.place
    if view_of(subtype.type, place).is_abstract:
        name = subtype_name(subtype)
        message, help = f"an object cannot be of the abstract type `{name}`", f"use a descendant, or `{name}'Class`"
        item.context().report(ABSTRACT_OBJECT, node.subtype, message, help=help)
    elif entity.default is None and not entity.is_constant and not is_definite(subtype, place):
        if is_incomplete(subtype, place) or isinstance(node.subtype, nodes.Apply):
            return  # it has been refused for that
        if not is_understood(subtype.type, place):
            return
        if not aspect_on(node, "external_initialization") and not is_damaged([item.region]):
            name = subtype_name(subtype)
            message = f"`{name}` is indefinite, so `{entity.name.text}` needs a constraint or an initial value"
            item.context().report(ILLEGAL_DECLARATION, node.subtype, message, help=advice_on_indefinite(subtype, place))
