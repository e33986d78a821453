"""A suggestion, from the source that finds it to the list that an editor shows."""

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import Literal

from attrs import Factory, define

from adalens.ide.edits import TextEdit
from adalens.model.entities import Callable, Entity, ExceptionEntity, Generic, Object, Package, TypeEntity
from adalens.model.regions import Place
from adalens.syntax import nodes

Kind = Literal[
    "variable",
    "constant",
    "component",
    "literal",
    "function",
    "procedure",
    "entry",
    "type",
    "package",
    "generic",
    "exception",
    "label",
    "formal",
    "attribute",
    "aspect",
    "pragma",
    "keyword",
]


@define(eq=False)
class Item:
    label: str  # it starts with the name
    kind: Kind
    text: str = ""  # what replaces the word, if that is not the label
    detail: str = ""  # its profile, or its type and value
    home: str = ""  # the package that it needs a prefix or a with clause for
    edits: Sequence[TextEdit] = ()  # elsewhere, to make it visible
    entities: Sequence[Entity] = ()  # the likeliest overload first
    # Finds all the entities of this name. That may cost, so it is left undone for the unlikely ones.
    look_up: Function[[], Sequence[Entity]] | None = None
    signals: list[str] = Factory(list)  # what speaks for or against it: see `weights`
    key: str = ""

    def __attrs_post_init__(self) -> None:
        self.key = self.key or self.label.partition(" ")[0].lower()


@define(eq=False)
class Completions:
    start: int  # the offsets of the word
    end: int
    items: list[Item]
    place: Place
    follows_name: bool  # the word is a selector or an attribute
    is_incomplete: bool  # a longer word may have others


def kind_of(entity: Entity) -> Kind:
    """By its syntax where that tells, since it may not be elaborated."""
    node = entity.node
    if isinstance(entity, Object):
        if entity.role in ("component", "discriminant"):
            return "component"
        is_constant = node.is_constant if isinstance(node, nodes.ObjectDeclaration) else entity.is_constant
        return "constant" if is_constant or entity.is_constant else "variable"
    if isinstance(entity, Callable):
        if isinstance(node, nodes.Subprogram):
            return "function" if node.profile.is_function else "procedure"
        if isinstance(node, nodes.Instantiation):
            return "function" if node.kind == "function" else "procedure"
        return "entry" if isinstance(node, nodes.Entry) else entity.kind
    return _KINDS.get(type(entity), "label" if isinstance(node, nodes.Statement) else "package")


_KINDS: dict[type[Entity], Kind] = {
    TypeEntity: "type",
    Package: "package",
    Generic: "generic",
    ExceptionEntity: "exception",
}


def matcher(typed: str) -> Function[[str], bool]:
    """Whether a key has the typed letters in their order, the first at the start of one of its words."""
    letters = typed.lower()
    first, inner = letters[:1], f"_{letters[:1]}"

    def matches(key: str) -> bool:
        if key.startswith(letters):
            return key[:1].isalpha()  # not an operator or a character literal
        at = 0 if key.startswith(first) else key.find(inner) if len(letters) > 1 else -1
        rest = iter(key[at:])
        return at >= 0 and all(letter in rest for letter in letters)

    return matches
