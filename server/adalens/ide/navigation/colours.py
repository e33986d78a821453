"""What each name is, for an editor to colour."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from adalens.ide.classify import Name, names_at
from adalens.lookup.views import full_view
from adalens.model.entities import Callable, Entity, ExceptionEntity, Generic, Object, Package, TypeEntity
from adalens.model.symbols import origin
from adalens.syntax import nodes
from adalens.workspace.analysis import Analysis

# The protocol's own words, which every theme knows.
Colour = Literal[
    "namespace",
    "type",
    "class",
    "enum",
    "interface",
    "struct",
    "typeParameter",
    "parameter",
    "variable",
    "property",
    "enumMember",
    "event",
    "function",
    "method",
    "label",
]
Modifier = Literal["declaration", "definition", "readonly", "static", "abstract", "modification", "defaultLibrary"]


class Token(NamedTuple):
    start: int
    end: int
    colour: Colour
    modifiers: tuple[Modifier, ...]


def coloured(analysis: Analysis, offsets: Sequence[int]) -> Iterator[Token]:
    """A predefined operator is left to the editor, so that one which calls a function stands out."""
    for name in names_at(analysis, offsets):
        if name.entities and not name.operator:
            entity = name.entities[0]
            yield Token(name.start, name.end, _colour(entity), tuple(_modifiers(name, entity)))


def _colour(entity: Entity) -> Colour:
    if isinstance(entity, Object):
        if entity.role == "parameter":
            return "parameter"
        return "property" if entity.role in ("component", "discriminant") else "variable"
    if isinstance(entity, Callable):
        if entity.kind == "literal":
            return "enumMember"
        return "method" if origin(entity).region.kind in ("concurrent", "protected body") else "function"
    if isinstance(entity, TypeEntity):
        return _type_colour(entity)
    if isinstance(entity, Generic):
        is_subprogram = entity.declaration is not None and isinstance(entity.declaration.unit, nodes.Subprogram)
        return "function" if is_subprogram else "namespace"
    return "namespace" if isinstance(entity, Package) else "event" if isinstance(entity, ExceptionEntity) else "label"


def _type_colour(entity: TypeEntity) -> Colour:
    if entity.region.kind == "generic":
        return "typeParameter"
    view = full_view(entity.subtype.type)
    if view.is_interface:
        return "interface"
    if view.is_tagged:
        return "class"
    return "enum" if view.kind == "enumeration" else "struct" if view.kind == "record" else "type"


def _modifiers(name: Name, entity: Entity) -> Iterator[Modifier]:
    if name.role == "declaration":
        yield "declaration"
    elif name.role == "completion":
        yield "definition"
    elif name.role == "write":
        yield "modification"
    if isinstance(entity, Object):
        if entity.is_constant or entity.role == "number":
            yield "readonly"
        if entity.is_static:
            yield "static"
    elif isinstance(entity, Callable) and entity.is_abstract:
        yield "abstract"
    if origin(entity).region.file.is_predefined:
        yield "defaultLibrary"
