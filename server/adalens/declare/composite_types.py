"""Discriminants, component lists, and task and protected definitions (RM 3.7, 3.8, 9.1, 9.4)."""

from collections.abc import Sequence

from adalens.declare.entering import index, index_item, index_parts
from adalens.declare.items import Item
from adalens.model.entities import Entity, Object, TypeEntity
from adalens.model.regions import END, Place, Region, RegionKind
from adalens.model.types import ComponentList, Variant
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

Variants = tuple[tuple[nodes.VariantPart, nodes.Variant], ...]


def self_designation(entity: Entity, discriminant: nodes.Parameter) -> nodes.Expression | None:
    """The name in `access T`, in the first declaration of a record type T."""
    if not isinstance(entity.node, nodes.TypeDeclaration):
        return None
    is_record = isinstance(entity.node.definition, nodes.RecordDefinition)
    syntax = discriminant.subtype
    mark = syntax.designated if is_record and isinstance(syntax, nodes.AccessDefinition) else None
    return mark if entity.completes is None and direct_key(mark) == entity.name.key else None


def declare_discriminants(item: Item, entity: TypeEntity, parameters: Sequence[nodes.Parameter]) -> list[Object]:
    if not parameters:
        return []
    # GNAT lets an access discriminant designate the type itself, with no incomplete declaration before.
    place = item.after if any(self_designation(entity, each) for each in parameters) else item.place
    region = entity.inner = Region.inside(place, "type", entity.first)
    index(region, parameters)
    found = []
    partial = entity.completes
    for each in region.items:
        assert isinstance(each, Item)
        each.elaborate()
        found += [discriminant for discriminant in each.entities if isinstance(discriminant, Object)]
    if isinstance(partial, TypeEntity):
        partial.elaborate()
        for discriminant in found if partial.inner else ():
            assert partial.inner is not None
            discriminant.completes = next(iter(partial.inner.names.get(discriminant.name.key, ())), None)
    return found


def inner_region(item: Item, entity: TypeEntity, kind: RegionKind, owner: Entity) -> Region:
    """Inside the definition, where the type's name is visible (RM 8.3(17-18)), and so are its discriminants."""
    place = item.after
    if entity.inner is not None:
        place = Place(entity.inner, END, place, place.withs)
    region = Region.inside(place, kind, owner)
    region.continues, region.node = entity.inner, item.node
    return region


def component_list(region: Region, components: Sequence[nodes.Node], variants: Variants = ()) -> ComponentList:
    found = ComponentList([], region)
    for node in components:
        if isinstance(node, nodes.VariantPart):
            found.part = node
            found.variants = [
                Variant(each, component_list(region, each.components, (*variants, (node, each))))
                for each in node.variants
            ]
        else:
            for entity in index_item(region, node).entities:
                if isinstance(entity, Object):
                    entity.variants = variants
                    found.components.append(entity)
    return found


def concurrent_region(item: Item, entity: TypeEntity, node: nodes.Concurrent, owner: Entity) -> Region:
    region = inner_region(item, entity, "concurrent", owner)
    index_parts(region, node.visible, node.private)
    return region
