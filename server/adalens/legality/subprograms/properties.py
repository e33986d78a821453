"""What aspects and pragmas say of a declaration (RM 6.3.1(2-13), 6.5.1, 9.5(11), J.15)."""

from collections.abc import Iterator, Sequence

from adalens.declare.items import Item, items_of
from adalens.lookup.conventions import pragma_argument
from adalens.lookup.memos import memo
from adalens.model.entities import Callable, Entity
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import as_name, aspect_key, aspects_of, direct_key, last_key

# Which argument names the entity, in each pragma that gives a convention.
_IMPORTS = {"import": 1, "interface": 1, "cpp_constructor": 0}
_PRAGMAS: dict[Region, dict[str, list[Item]]] = memo()


def aspect_on(node: nodes.Node | None, key: str) -> nodes.Aspect | None:
    for aspect in aspects_of(node.unit if isinstance(node, nodes.Generic) else node):
        if aspect_key(aspect) == key:
            return aspect
    return None


def has_true_aspect(node: nodes.Node | None, key: str) -> bool:
    """Unless it is plainly False."""
    aspect = aspect_on(node, key)
    return aspect is not None and last_key(aspect.value) != "false"


def is_aspect_true(entity: Entity, key: str) -> bool:
    """Whether a Boolean aspect is specified, with a value that is known to be True."""
    aspect = aspect_on(entity.node, key)
    if aspect is None or aspect.value is None:
        return aspect is not None
    if direct_key(aspect.value) in ("true", "false"):
        return direct_key(aspect.value) == "true"
    place = entity.region.end_of_list(entity.ordinal)
    return resolve(Context(place).quietly(), aspect.value, BOOLEAN.base).value == 1


def pragmas_in(region: Region, key: str) -> Sequence[Item]:
    index = _PRAGMAS.get(region)
    if index is None:
        index = _PRAGMAS[region] = {}
        for item in items_of(region):
            if type(item.node) is nodes.Pragma:
                index.setdefault(item.node.name.key, []).append(item)
    return index.get(key, ())


def pragmas_on(entity: Entity, key: str) -> Iterator[nodes.Pragma]:
    """Those of this name that stand where they could apply to the entity: after it, in its list or compilation."""
    for item in pragmas_in(entity.region, key):
        if item.ordinal > entity.ordinal and isinstance(item.node, nodes.Pragma):
            yield item.node


def is_imported(entity: Entity) -> bool:
    return has_true_aspect(entity.node, "import") or any(
        pragma_argument(pragma, position, "entity") == entity.name.key
        for key, position in _IMPORTS.items()
        for pragma in pragmas_on(entity, key)
    )


def original(entity: Callable) -> Callable:
    """The first declaration of what it inherits or renames."""
    while True:
        first = entity.first
        source = first if first is not entity else entity.parent or entity.renamed
        if not isinstance(source, Callable):
            return entity
        entity = source


def is_nonreturning(entity: Callable) -> bool:
    """RM 6.5.1(3). An instance of a nonreturning generic is nonreturning."""
    entity = original(entity)
    formals = entity.profile.region.outer if entity.profile.region else None
    generic = formals.region.generic if formals and formals.region.owner is entity else None
    return no_return_of(entity) is not None or (generic is not None and no_return_of(generic) is not None)


def no_return_of(entity: Entity) -> nodes.Node | None:
    """The aspect or the pragma's argument that says so of this very declaration (RM J.15.2)."""
    if is_aspect_true(entity, "no_return"):
        return aspect_on(entity.node, "no_return")
    arguments = (each for pragma in pragmas_on(entity, "no_return") for each in pragma.arguments)
    return next((each for each in arguments if last_key(as_name(each.value)) == entity.name.key), None)


def synchronization_of(entity: Callable) -> str:
    """The `synchronization_kind` of its own declaration, or of that from which it is inherited."""
    entity = original(entity)
    if aspect := aspect_on(entity.node, "synchronization"):
        return direct_key(aspect.value)
    for pragma in pragmas_on(entity, "implemented"):  # GNAT's older form
        if pragma_argument(pragma, 0, "") == entity.name.key:
            return pragma_argument(pragma, 1, "")
    return ""
