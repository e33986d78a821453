"""Where the declaration that resolution chose stands, and that of its type."""

from __future__ import annotations

from typing import TYPE_CHECKING

from attrs import frozen

from adalens.ide.classify import name_at
from adalens.ide.pointing import target_at
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.symbols import explicit_declaration as explicit_declaration
from adalens.model.types import Subtype
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis


@frozen
class Location:
    source: Source
    start: int  # offsets
    end: int


def definitions_at(analysis: Analysis, offset: int) -> list[Location]:
    """The first declaration, then the completion if that is what the name denotes here."""
    name = name_at(analysis, offset)
    if name is not None:
        entities = name.entities
    else:  # such as `@`, or the parenthesis of a call
        target = target_at(analysis, offset)
        entities = [target.meaning.entity] if target and target.meaning.entity else []
    written = (each for entity in map(explicit_declaration, entities) for each in (entity.first, entity))
    return list(dict.fromkeys(filter(None, map(location_of, written))))


def type_definitions_at(analysis: Analysis, offset: int) -> list[Location]:
    """Of the subtype of an object, a value or a function's result; for a subtype, of its type."""
    name, target = name_at(analysis, offset), target_at(analysis, offset)
    entity = name.entities[0] if name and name.entities and not name.operator else None
    subtype = _subtype_of(entity, target.meaning if target else None)
    while subtype is not None and subtype.type.is_anonymous and (view := subtype.type.view) is not None:
        subtype = view.designated or view.component
    if subtype is None:
        return []
    type = subtype.type.specific or subtype.type
    declared = subtype.entity.first if subtype.entity else next(iter(type.declarations), None)
    location = declared and location_of(declared)
    return [location] if location else []


def _subtype_of(entity: Entity | None, meaning: Meaning | None) -> Subtype | None:
    if isinstance(entity, TypeEntity):
        return entity.subtype.type.base
    if isinstance(entity, Object):
        return entity.subtype
    if isinstance(entity, Callable):
        return entity.profile.result
    return meaning.subtype if meaning else None


def location_of(entity: Entity) -> Location | None:
    """None for what Standard declares."""
    source, name = entity.region.file.source, entity.name
    return None if name.start == name.end else Location(source, *source.span(name.start, name.end))
