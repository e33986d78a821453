"""Where the declaration that resolution chose stands."""

from __future__ import annotations

from typing import TYPE_CHECKING

from attrs import frozen

from adalens.ide.pointing import target_at
from adalens.model.entities import Callable, Entity
from adalens.model.meanings import Meaning
from adalens.model.standard import STANDARD_FILE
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
    target = target_at(analysis, offset)
    entity = _entity_of(target.meaning) if target else None
    if entity is None:
        return []
    written = explicit_declaration(entity)
    return list(dict.fromkeys(filter(None, map(location_of, (written.first, written)))))


def _entity_of(meaning: Meaning) -> Entity | None:
    """A predefined operator is declared with its type."""
    if meaning.entity is None and meaning.operand_type is not None:
        type = meaning.operand_type.specific or meaning.operand_type
        return type.declarations[0] if type.declarations else None
    return meaning.entity


def explicit_declaration(entity: Entity) -> Entity:
    """The ancestor's operation for an inherited one, and the "=" for the "/=" that it implies."""
    while isinstance(entity, Callable) and (origin := entity.parent or entity.equality) is not None:
        entity = origin
    return entity


def location_of(entity: Entity) -> Location | None:
    file, name = entity.region.file, entity.name
    if file is STANDARD_FILE or name.start == name.end:
        return None
    return Location(file.source, *file.source.span(name.start, name.end))
