"""Objects and components (RM 3.3.1, 3.8)."""

from adalens.declare.items import Item, aspects_of, items_of
from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.legality.rules import declaration_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.views import is_definite
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.printing import subtype_name
from adalens.resolve.subtypes.objects import check_initial_value
from adalens.syntax import nodes


@declaration_rule(nodes.ObjectDeclaration, nodes.Parameter)
def check_object(item: Item, node: nodes.ObjectDeclaration | nodes.Parameter) -> None:
    entity, context = item.entities[0] if item.entities else None, item.context()
    if not isinstance(entity, Object):
        return
    if entity.default is not None and item.has_unchecked_value:
        check_initial_value(context, entity.default, entity)
    if not isinstance(node, nodes.ObjectDeclaration) or node.renamed is not None or node.subtype is None:
        return
    view, name = context.view(entity.subtype.type), subtype_name(entity.subtype)
    if entity.role == "component":
        forbid_current_instance(item, node.subtype, entity)
    if view.is_abstract and not view.is_formal:
        context.report(rules.ABSTRACT_OBJECT, node.subtype, f"an object cannot be of the abstract type `{name}`")
    elif (
        entity.role == "object"
        and node.value is None
        and not node.is_constant
        and not is_definite(entity.subtype, context.place)
    ):
        if not isinstance(node.subtype, nodes.Apply) and not _may_be_imported(item):
            message = f"`{name}` is indefinite, so `{entity.name.text}` needs a constraint or an initial value"
            context.report(rules.ILLEGAL_DECLARATION, node.subtype, message)


def forbid_current_instance(item: Item, mark: nodes.Expression, entity: Entity) -> None:
    """RM 8.6(17)."""
    owner = item.region.owner
    if isinstance(owner, TypeEntity) and isinstance(entity, Object) and entity.subtype.type is owner.subtype.type:
        if entity.subtype.entity is None or entity.subtype.entity.is_type:
            message = f"`{owner.name.text}` cannot be used as a subtype within its own declaration"
            item.context().report(PREMATURE_USE, mark, message, "8.6(17)", help="use an access type")


def _may_be_imported(item: Item) -> bool:
    later = (each for each in items_of(item.region) if each.ordinal > item.ordinal)
    has_pragma = any(
        isinstance(each.node, nodes.Pragma) and each.node.name.key.startswith(("import", "interface")) for each in later
    )
    return has_pragma or bool(aspects_of(item.node)) or is_damaged([item.region])


@declaration_rule(nodes.Subprogram, nodes.Entry)
def check_operation_of_current_instance(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if item.region.kind == "concurrent" and isinstance(entity, Callable) and (own := entity.profile.region):
        for parameter in node.profile.parameters:
            forbid_current_instance(item, parameter.subtype, own.names[parameter.names[0].key][0])
