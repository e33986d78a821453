"""Replacing some items of a region that is in use. All other items keep their entities and their ordinals."""

from bisect import bisect_left
from collections.abc import Collection, Sequence

from adalens.declare.entering import enter, inherits
from adalens.declare.items import Item, items_of
from adalens.lookup.primitives import forget_derived_types
from adalens.model.entities import Entity, TypeEntity
from adalens.model.regions import SPACING, Region
from adalens.syntax import nodes
from adalens.syntax.walk import walk

_STEP = 256  # small, since new declarations mostly come one after another
# These bear on more than what their arguments name.
_WIDE_PRAGMAS = (
    "ada_",
    "allow_integer_address",
    "assertion_policy",
    "check_policy",
    "default_storage_pool",
    "elaborate_body",
    "extensions_allowed",
    "preelaborate",
    "provide_shift_operators",
    "pure",
    "remote_",
    "shared_passive",
)


def can_replace(node: nodes.Node) -> bool:
    """Whether `keys_of` tells all that it bears on."""
    if isinstance(node, nodes.Pragma):
        return node.name.key == "pure_function" or not node.name.key.startswith(_WIDE_PRAGMAS)
    return not isinstance(node, nodes.UseClause)


def keys_of(node: nodes.Node) -> list[str]:
    """Of what it declares or completes, or else says something about."""
    names: Sequence[nodes.Node] = ()
    if isinstance(node, (nodes.ObjectDeclaration, nodes.ExceptionDeclaration)):
        names = node.names
    elif isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.EnumerationDefinition):
        names = [node.name, *node.definition.literals]
    elif isinstance(node, (nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.Unit)):
        names = [node.name]
    elif isinstance(node, nodes.Generic):
        names = [node.unit.name]
    elif isinstance(node, nodes.RepresentationClause):
        names = [node.name.prefix if isinstance(node.name, nodes.Attribute) else node.name]
    elif isinstance(node, nodes.Pragma):
        names = [each for argument in node.arguments for each in walk(argument.value)]
    return [each.key for each in names if isinstance(each, nodes.Identifier) and each.key]


def item_of(entity: Entity) -> Item | None:
    items = entity.region.items
    index = bisect_left(items, entity.ordinal, key=lambda each: each.ordinal)
    item = items[index] if index < len(items) else None
    return item if isinstance(item, Item) and item.ordinal == entity.ordinal else None


def ordinals_between(low: int, high: int | None, count: int) -> Sequence[int] | None:
    """None if there is no room left."""
    low += low % 2
    step = SPACING if high is None else min(_STEP, (high - low) // (count + 1) & ~1)
    return [low + step * (index + 1) for index in range(count)] if step > 0 or not count else None


def splice(region: Region, old: Collection[Item], new: Sequence[Item]) -> None:
    """Every homonym of a name in either must be in both, so that completions find their declarations afresh."""
    for item in old:
        for key in keys_of(item.node) if not isinstance(item.node, (nodes.Pragma, nodes.RepresentationClause)) else ():
            region.names.pop(key, None)
        if isinstance(item.node, nodes.Pragma) and region.pragmas:
            region.pragmas[item.node.name.key].remove(item)
            if not region.pragmas[item.node.name.key]:
                del region.pragmas[item.node.name.key]
    if nameless := region.names.get(""):
        gone = {each.ordinal for each in old}
        nameless[:] = [each for each in nameless if each.ordinal not in gone]
        if not nameless:
            del region.names[""]
    region.items[:] = sorted([each for each in region.items if each not in old] + [*new], key=lambda e: e.ordinal)
    for item in sorted(new, key=lambda each: each.ordinal):
        enter(item)
    if any(inherits(each.node) for each in (*old, *new)):
        entities = (each.entities[0] for each in items_of(region) if inherits(each.node))
        region.derived = [each for each in entities if isinstance(each, TypeEntity)]
        forget_derived_types(region)
