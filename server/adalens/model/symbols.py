"""What a programmer thinks of as one thing: a declaration with its completions, inherited copies and instances."""

from pathlib import Path
from typing import NamedTuple

from adalens.model.entities import Callable, Entity, Generic


class Symbol(NamedTuple):
    """A file and a defining name. It holds no entity, so it outlives an analysis, but not an edit of that file."""

    path: Path
    offset: int
    key: str
    operator: str = ""  # for a predefined operator of the type that is declared there

    @property
    def written(self) -> str:
        """The key of the names that denote it."""
        return self.operator or self.key


def explicit_declaration(entity: Entity) -> Entity:
    """The ancestor's operation for an inherited one, and the "=" for the "/=" that it implies."""
    while isinstance(entity, Callable) and (source := entity.parent or entity.equality) is not None:
        entity = source
    return entity.origin or entity if isinstance(entity, Generic) else entity


def origin(entity: Entity) -> Entity:
    """The entity that has the symbol's defining name. One in an instance has the generic's own."""
    return explicit_declaration(entity).first


def symbol_of(entity: Entity, operator: str = "") -> Symbol:
    first = origin(entity)
    source = first.region.file.source
    return Symbol(source.path, source.offset(first.name.start), first.name.key, operator)
