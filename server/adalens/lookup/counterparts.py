"""The entity in an instance that corresponds to one that a name denoted in the generic (RM 12.3(13-16))."""

from collections.abc import Sequence

from adalens.lookup.primitives import primitives
from adalens.model.entities import Callable, Entity, TypeEntity
from adalens.model.regions import Place


def counterparts(meant: Entity, visible: Sequence[Entity], place: Place) -> Sequence[Entity]:
    """A copy keeps the defining name of what it copies. Copies for several types are left to overload resolution."""
    if meant in visible:
        return [meant]
    if isinstance(meant, Callable) and (inherited := _of_actual_type(meant, place)):
        return inherited
    found = [each for each in visible if _defining_name(each) is _defining_name(meant)] or _hidden(meant, place)
    if len(found) > 1 and (owner := meant.region.owner) is not None:
        found = [each for each in found if each.region.owner and each.region.owner.name is owner.name] or found
    return found or (visible if meant.region.file.is_silent else [meant])


def _defining_name(entity: Entity) -> object:
    return (entity.equality if isinstance(entity, Callable) and entity.equality else entity).name


def _hidden(meant: Entity, place: Place) -> list[Entity]:
    """Actual types can make homographs of declarations that were not."""
    homonyms = (each for region in place.regions() for each in region.names.get(meant.name.key, ()))
    found = [each for each in homonyms if each.name is meant.name]
    for each in found:
        each.elaborate()
    return found


def _of_actual_type(meant: Callable, place: Place) -> list[Callable]:
    """RM 12.5.1(21): what a formal derived type inherits stands for the actual type's own operation."""
    if meant.heir is None or meant.region.kind != "generic":
        return []
    formal = meant.heir.declarations[0].name
    for region in place.regions():
        for entity in region.names.get(formal.key, ()):
            if entity.name is formal and isinstance(entity, TypeEntity) and not entity.is_type:
                entity.elaborate()
                actual = entity.subtype.type.specific or entity.subtype.type
                found = primitives(actual, meant.name.key, actual.region.end) if actual.region else ()
                return [each for each in found if len(each.profile.parameters) == len(meant.profile.parameters)]
    return []
