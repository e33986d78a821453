"""The types whose operators are directly visible, for the few expressions that name no type at all."""

from adalens.lookup.memos import memo
from adalens.lookup.uses import uses_at
from adalens.lookup.views import anchor
from adalens.model.entities import (
    Object,
    TypeEntity,
)
from adalens.model.regions import Place, Region
from adalens.model.results import Basis, depend_on
from adalens.model.types import Type
from adalens.syntax.nodes import ArrayDefinition, ObjectDeclaration, TypeDeclaration

_ARRAYS: dict[Region, list[TypeEntity]] = memo()


def visible_types(place: Place) -> list[Type]:
    """All of them, which is slow."""
    depend_on(Basis.EVERY_TYPE)
    uses = uses_at(place)
    types = list(uses.types)
    for region in (*place.regions(), *(each.inner for each in uses.packages if each.inner)):
        limit = anchor(region, place).limit
        for homonyms in list(region.names.values()):
            entity = homonyms[0]
            if isinstance(entity, TypeEntity) and entity.is_type and entity.ordinal < limit:
                types.append(entity.subtype.type)
            elif isinstance(entity, Object) and entity.ordinal < limit:
                if isinstance(entity.node, ObjectDeclaration) and isinstance(entity.node.subtype, ArrayDefinition):
                    entity.elaborate()
                    types.append(entity.subtype.type)
    return list(dict.fromkeys(types))


def visible_array_types(place: Place) -> list[Type]:
    """Those with an array definition of their own, whose operators are directly visible."""
    depend_on(Basis.EVERY_ARRAY_TYPE)
    uses = uses_at(place)
    types = list(uses.types)
    for region in (*place.regions(), *(each.inner for each in uses.packages if each.inner)):
        if (arrays := _ARRAYS.get(region)) is None:
            arrays = _ARRAYS[region] = [
                entity
                for homonyms in region.names.values()
                if isinstance(entity := homonyms[-1], TypeEntity)
                if isinstance(entity.node, TypeDeclaration) and isinstance(entity.node.definition, ArrayDefinition)
            ]
        types += [each.subtype.type for each in arrays if each.ordinal < anchor(region, place).limit]
    return types
