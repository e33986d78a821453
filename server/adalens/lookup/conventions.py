"""Calling conventions (RM 6.3.1(2-13), B.1), in lower case."""

from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable, Entity
from adalens.syntax import nodes
from adalens.syntax.names import as_name, choice_key, direct_key, last_key

_PRAGMAS = ("import", "export", "convention", "interface")


def pragma_argument(pragma: nodes.Pragma, position: int, name: str) -> str:
    """The key of the last name in it."""
    for index, argument in enumerate(pragma.arguments):
        if choice_key(argument) == name if argument.choices else index == position:
            return last_key(as_name(argument.value))
    return ""


def specified_convention(entity: Entity) -> str:
    """Empty if none is. A pragma is for all the earlier overloads of its list."""
    node = entity.node.unit if isinstance(entity.node, nodes.Generic) else entity.node
    for aspect in node.aspects if isinstance(node, (nodes.Unit, nodes.TypeDeclaration)) else ():
        if direct_key(aspect.mark) == "convention":
            return direct_key(aspect.value)
    pragmas = entity.region.pragmas or {}
    for item in (each for key in _PRAGMAS for each in pragmas.get(key, ()) if each.ordinal > entity.ordinal):
        if isinstance(item.node, nodes.Pragma) and pragma_argument(item.node, 1, "entity") == entity.name.key:
            return pragma_argument(item.node, 0, "convention")
    return ""


def convention_of(entity: Callable) -> str:
    if entity.position is not None or entity.operator is not None or entity.equality is not None:
        return "intrinsic"
    if entity.heir is not None and controlling_type(entity) is None:
        return "intrinsic"
    if isinstance(source := entity.completes or entity.parent or entity.renamed, Callable):
        return convention_of(source)
    if entity.kind == "entry":
        return "entry"
    if entity.region.kind in ("concurrent", "protected body"):
        return "protected" if entity.region.kind == "concurrent" else "intrinsic"
    return specified_convention(entity) or "ada"
