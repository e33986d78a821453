"""Objects, components, discriminants, formal objects and exceptions (RM 3.3.1, 3.7, 11.1, 12.4)."""

from adalens.declare.items import Item, elaborates
from adalens.model.entities import ExceptionEntity, Object
from adalens.model.types import SCALAR_KINDS
from adalens.resolve.names.direct import resolve_entity
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.subtypes.objects import elaborate_objects
from adalens.syntax import nodes


@elaborates(nodes.ObjectDeclaration)
def _objects(item: Item, node: nodes.ObjectDeclaration) -> None:
    entities = [each for each in item.entities if isinstance(each, Object)]
    if entities:
        item.has_unchecked_value = elaborate_objects(item.context(), node, entities)


@elaborates(nodes.Parameter)
def elaborate_parameter(item: Item, node: nodes.Parameter) -> None:
    context = item.context()
    subtype = subtype_indication(context, node.subtype)
    if node.mode == "in out" and context.view(subtype.type).kind in SCALAR_KINDS:
        subtype = subtype.type.base  # the actual's constraint holds, not the formal's (RM 12.4(9))
    item.has_unchecked_value = True
    for entity in item.entities:
        assert isinstance(entity, Object)
        entity.subtype, entity.mode, entity.is_constant = subtype, node.mode, node.mode == "in"


@elaborates(nodes.ExceptionDeclaration)
def _exceptions(item: Item, node: nodes.ExceptionDeclaration) -> None:
    if node.renamed is not None:
        renamed = resolve_entity(item.context(), node.renamed, ExceptionEntity, "an exception", "8.5.2(3)")
        entity = item.entities[0]
        if isinstance(renamed, ExceptionEntity) and isinstance(entity, ExceptionEntity):
            entity.renamed = renamed.renamed or renamed
