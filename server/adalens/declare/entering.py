"""Entering declarations into their region by name, from their syntax alone (RM 3.1, 3.11.1)."""

from collections.abc import Iterable, Sequence

from adalens.declare.items import Item
from adalens.model.entities import (
    Callable,
    Entity,
    ExceptionEntity,
    Generic,
    Object,
    Package,
    Profile,
    Role,
    TypeEntity,
)
from adalens.model.regions import SPACING, Region, Use
from adalens.model.types import Type
from adalens.syntax import nodes

_SHIFTS = ("Shift_Left", "Shift_Right", "Shift_Right_Arithmetic", "Rotate_Left", "Rotate_Right")
_ROLES: dict[str, Role] = {"record": "component", "concurrent": "component", "type": "discriminant"}


def index(region: Region, declarations: Iterable[nodes.Node]) -> None:
    for node in declarations:
        enter(new_item(region, node))


def index_parts(region: Region, visible: Sequence[nodes.Node], private: Sequence[nodes.Node]) -> None:
    region.visible_end = SPACING * (len(visible) + 1) - 1
    index(region, visible)
    index(region, private)


def next_ordinal(region: Region) -> int:
    return SPACING * (len(region.items) + 1)


def new_item(region: Region, node: nodes.Node) -> Item:
    item = Item(node, region, next_ordinal(region))
    region.items.append(item)
    return item


def index_item(region: Region, node: nodes.Node) -> Item:
    return enter(new_item(region, node))


def enter(item: Item) -> Item:
    """Give an item its entities. Their earlier homonyms are in the region already, and the later ones not yet."""
    region, node, ordinal = item.region, item.node, item.ordinal
    entities: list[Entity]
    if isinstance(node, nodes.Subprogram):
        entities = [Callable(node.name, region, ordinal, node, item)]
        if node.form not in ("declaration", "abstract") and (earlier := _generic_named(region, node.name)):
            item.declared, item.entities = earlier, entities
            return item
    elif isinstance(node, nodes.ObjectDeclaration):
        role = _ROLES.get(region.kind, "object")
        entities = [Object(name, region, ordinal, node, item, _deferred(item, node, name), role) for name in node.names]
    elif isinstance(node, nodes.TypeDeclaration) or (isinstance(node, nodes.Concurrent) and node.is_type):
        _index_type(item, node)
        return item
    elif isinstance(node, nodes.SubtypeDeclaration):
        entities = [TypeEntity(node.name, region, ordinal, node, item)]
    elif isinstance(node, nodes.Parameter):
        role = _ROLES.get(region.kind, "formal object")
        entities = [Object(name, region, ordinal, node, item, role=role, default=node.default) for name in node.names]
    elif isinstance(node, nodes.ExceptionDeclaration):
        entities = [ExceptionEntity(name, region, ordinal, node, item) for name in node.names]
    elif isinstance(node, nodes.Generic):
        entities = [Generic(node.unit.name, region, ordinal, node, item)]
    elif isinstance(node, nodes.Body):
        item.declared = _earlier(region, node.name)
        return item
    elif isinstance(node, nodes.Unit):
        entities = [_unit_entity(item, node)]
    else:
        _index_clause(item, node)
        return item
    item.entities = entities
    for entity in entities:
        region.add(entity)
    return item


def _unit_entity(item: Item, node: nodes.Unit) -> Entity:
    kind = node.kind if isinstance(node, (nodes.Renaming, nodes.Instantiation)) else "package"
    entity: type[Entity] = Generic if kind.startswith("generic") else Package if kind == "package" else Callable
    if isinstance(node, (nodes.Entry, nodes.Concurrent)):
        entity = Callable if isinstance(node, nodes.Entry) else Object
    return entity(node.name, item.region, item.ordinal, node, item)


def completed_regions(region: Region) -> list[Region]:
    """Where the declarations are that one in this region may complete."""
    is_body = region.kind in ("package body", "protected body") and region.continues is not None
    return [region, region.continues] if is_body and region.continues else [region]


def _earlier(region: Region, name: nodes.Identifier) -> Entity | None:
    for each in completed_regions(region):
        if homonyms := each.names.get(name.key):
            return homonyms[-1]
    return None


def _generic_named(region: Region, name: nodes.Identifier) -> Entity | None:
    for each in completed_regions(region):
        if (homonyms := each.names.get(name.key)) and type(homonyms[0]) is Generic:
            return homonyms[0]
    return None


def _deferred(item: Item, node: nodes.ObjectDeclaration, name: nodes.Identifier) -> Entity | None:
    """RM 7.4(2)."""
    region = item.region
    if not node.is_constant or node.value is None or name.key not in region.names:
        return None
    earlier = region.names[name.key][-1]
    declaration = earlier.node
    if isinstance(declaration, nodes.ObjectDeclaration) and declaration.is_constant and declaration.value is None:
        return earlier if earlier.ordinal < region.visible_end < item.ordinal else None
    return None


def _partial_view(item: Item, name: nodes.Identifier) -> TypeEntity | None:
    """The incomplete or private declaration that a type declaration completes (RM 3.10.1(3), 7.3(4))."""
    earlier = _earlier(item.region, name)
    if not isinstance(earlier, TypeEntity) or not isinstance(earlier.node, nodes.TypeDeclaration):
        return None
    definition = earlier.node.definition
    if definition is None or isinstance(definition, nodes.Broken):
        is_repeated = isinstance(item.node, nodes.TypeDeclaration) and item.node.definition is None
        return None if is_repeated or item.region.kind == "generic" else earlier
    extension = definition.extension if isinstance(definition, nodes.DerivedDefinition) else definition
    is_private = isinstance(extension, nodes.PrivateDefinition)
    is_in_place = earlier.region is item.region and earlier.ordinal < item.region.visible_end < item.ordinal
    return earlier if is_private and is_in_place else None


def _index_type(item: Item, node: nodes.TypeDeclaration | nodes.Concurrent) -> None:
    region = item.region
    partial = _partial_view(item, node.name)
    type = partial.subtype.type if partial else Type(node.name.text, region)
    entity = TypeEntity(node.name, region, item.ordinal, node, item, partial, type.first, is_type=True)
    if partial is None:
        type.first.entity = entity
    elif partial.region is not region:
        # The body may have been read before, and edited since.
        type.declarations[:] = [each for each in type.declarations if each.region is partial.region]
    type.declarations.append(entity)
    entity.is_half_typed = bool(region.file.damaged) and _is_half_typed(node, region)
    item.entities = [entity]
    region.add(entity)
    definition = node.definition if isinstance(node, nodes.TypeDeclaration) else node
    if isinstance(definition, nodes.EnumerationDefinition):
        profile = Profile((), type.first)
        for position, name in enumerate(definition.literals):
            region.add(Callable(name, region, item.ordinal, node, kind="literal", profile=profile, position=position))
    elif inherits(node):
        note_derived(entity)


def _is_half_typed(node: nodes.TypeDeclaration | nodes.Concurrent, region: Region) -> bool:
    """Whether its definition, its ancestors or its literals may be yet to come."""
    if isinstance(node, nodes.Concurrent) or (node.start, node.end) not in region.file.damaged:
        return False
    if any(each.value is not None for each in node.aspects):
        return False
    if isinstance(node.definition, nodes.DerivedDefinition):
        extension = node.definition.extension
        return not (isinstance(extension, nodes.RecordDefinition) and extension.components)
    return isinstance(node.definition, (nodes.Broken, nodes.EnumerationDefinition))


def inherits(node: nodes.Node) -> bool:
    """Whether it declares a type with a parent or a progenitor."""
    definition = node.definition if type(node) is nodes.TypeDeclaration else node
    if type(definition) is nodes.InterfaceDefinition or type(definition) is nodes.Concurrent:
        return bool(definition.progenitors)
    return type(definition) is nodes.DerivedDefinition


def note_derived(entity: TypeEntity) -> None:
    region = entity.region
    if isinstance(region.derived, list):
        region.derived.append(entity)
    else:
        region.derived = [entity]


def _index_clause(item: Item, node: nodes.Node) -> None:
    region = item.region
    if isinstance(node, nodes.UseClause):
        item.use = Use(node, item.ordinal, item)
        region.uses = [*region.uses, item.use]
        return
    if isinstance(node, nodes.Pragma):
        region.pragmas = region.pragmas or {}
        region.pragmas.setdefault(node.name.key, []).append(item)
    if isinstance(node, nodes.Pragma) and node.name.key == "provide_shift_operators" and node.arguments:
        names = (nodes.Identifier(node.name.start, node.name.end, each, each.lower()) for each in _SHIFTS)
        item.entities = [Callable(name, region, item.ordinal, node, item, kind="function") for name in names]
        for shift in item.entities:
            region.add(shift)
    if isinstance(node, nodes.Pragma) and node.name.key == "default_storage_pool" and node.arguments:
        is_null = isinstance(node.arguments[0].value, nodes.NullLiteral)
        region.default_pools = [*region.default_pools, (item.ordinal, is_null)]
    name: nodes.Expression
    if isinstance(node, nodes.RepresentationClause) and node.components is None and not node.is_at:
        is_attribute = isinstance(node.name, nodes.Attribute)
        name, key = (
            (node.name.prefix, node.name.designator.key)
            if isinstance(node.name, nodes.Attribute)
            else (node.name, "enumeration")
        )
        value = node.value if is_attribute else None
    elif isinstance(node, nodes.Pragma) and node.name.key in ("volatile", "atomic") and node.arguments:
        name, key, value = node.arguments[0].value, node.name.key, None
    else:
        return
    entity = region.names[name.key][-1] if isinstance(name, nodes.Identifier) and name.key in region.names else None
    if isinstance(entity, TypeEntity):
        entity.clauses = [*entity.clauses, (key, value)]
