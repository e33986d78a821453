"""Walks declarative parts: elaborates each item, and runs the rules that are about it."""

from collections.abc import Callable as Function
from functools import partial
from typing import Any

from adalens.check import statements
from adalens.check.walk import Walk
from adalens.declare.bodies import open_body
from adalens.declare.entering import inherits
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of
from adalens.legality.rules import BODY_RULES, REGION_RULES, declaration_rules
from adalens.lookup.views import ancestors
from adalens.model.dispatch import ByNode
from adalens.model.entities import Entity, Generic, Object, Package, TypeEntity
from adalens.model.regions import Region, block_of
from adalens.model.results import Work, depend_on
from adalens.syntax import nodes


def check_region(walk: Walk, region: Region) -> None:
    for item in items_of(region):
        check_item(walk, item)
    if region.kind not in ("package", "package body", "body") or region.node is None:
        _check_whole_region(region)  # an edit replaces such a region whole, with its owner
        return
    if walk.file.places is not None:
        walk.regions[region.node] = region
    check_region_rules(walk, region)


def check_region_rules(walk: Walk, region: Region) -> None:
    assert region.node is not None
    walk.perform(region.node, Work.REGION, _check_whole_region, region)


def _check_whole_region(region: Region) -> None:
    if region.kind == "package body" and region.continues is not None:
        depend_on(region.continues)
    for rule in REGION_RULES.get(region.kind, ()):
        rule(region)


def check_item(walk: Walk, item: Item) -> None:
    walk.perform(item.node, Work.ELABORATION, _enter_item, walk, item)


def _enter_item(walk: Walk, item: Item) -> None:
    node, file = item.node, walk.file
    if file.places is not None:
        file.places[node], walk.items[node] = item.after, item
    item.elaborate()
    if file.places is not None:
        _record_names(item)
    if enter := _INSIDES.get(type(node)):
        enter(walk, item, node)
    check_item_rules(walk, item)


def check_item_rules(walk: Walk, item: Item) -> None:
    walk.perform(item.node, Work.RULES, _apply_rules, item)


def _apply_rules(item: Item) -> None:
    node = item.node
    for rule in declaration_rules(item):
        rule(item, node)
    if type(node) is nodes.Instantiation:
        _depend_on_defaults(item)
        _depend_on_actual_types(item)
    elif inherits(node):
        _depend_on_operations(item.entities[0], item)


def _depend_on_operations(entity: Entity, item: Item) -> None:
    """Those that its type has and inherits. A single task or protected object has a type of its own."""
    if isinstance(entity, (TypeEntity, Object)):
        for type_ in ancestors(entity.subtype.type, item.region.end.opened()):
            depend_on(type_)


def _depend_on_actual_types(item: Item) -> None:
    """RM 12.3(11): a type of the instance may inherit from them."""
    generic = item.inner.generic if item.inner else None
    if item.inner is not None and generic is not None and not generic.region.file.is_predefined:
        for formal in items_of(item.inner):
            if isinstance(formal.node, nodes.TypeDeclaration) and formal.entities:
                _depend_on_operations(formal.entities[0], item)


def _depend_on_defaults(item: Item) -> None:
    """RM 12.6(10): a box looks a name up at the instantiation, which does not show it."""
    generic = item.inner.generic if item.inner else None
    for formal in generic.declaration.formals if generic and generic.declaration else ():
        if isinstance(formal, nodes.Subprogram) and isinstance(formal.value, nodes.Box):
            depend_on(formal.name.key)


def _record_names(item: Item) -> None:
    context = item.context()
    for entity in item.entities if not isinstance(item.node, nodes.Pragma) else ():
        context.record_entity(entity.name, entity)
    definition = item.node.definition if isinstance(item.node, nodes.TypeDeclaration) else None
    for name in definition.literals if isinstance(definition, nodes.EnumerationDefinition) else ():
        context.record_entity(name, next(each for each in item.region.names[name.key] if each.name is name))
    if isinstance(item.node, nodes.Body) and item.declared is not None:
        context.record_entity(item.node.name, item.declared)


_INSIDES: ByNode[Function[[Walk, Item, Any], None]] = ByNode()


@_INSIDES.on(nodes.TypeDeclaration)
def _type(walk: Walk, item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    assert isinstance(entity, TypeEntity)
    if entity.inner is not None:
        check_region(walk, entity.inner)
    if entity.definition is not None and entity.definition.components is not None:
        check_region(walk, entity.definition.components.region)


@_INSIDES.on(nodes.Package)
def _package(walk: Walk, item: Item, node: nodes.Package) -> None:
    entity = item.entities[0]
    assert isinstance(entity, Package) and entity.inner is not None
    check_region(walk, entity.inner)


@_INSIDES.on(nodes.Concurrent)
def _concurrent(walk: Walk, item: Item, node: nodes.Concurrent) -> None:
    if item.inner is not None:
        if item.inner.continues is not None:
            check_region(walk, item.inner.continues)
        check_region(walk, item.inner)


@_INSIDES.on(nodes.Generic)
def _generic(walk: Walk, item: Item, node: nodes.Generic) -> None:
    generic = item.entities[0]
    assert isinstance(generic, Generic)
    open_generic(generic)
    assert generic.formals is not None
    check_region(walk, generic.formals)
    if isinstance(generic.unit, Package) and generic.unit.inner is not None:
        check_region(walk, generic.unit.inner)


@_INSIDES.on(nodes.Subprogram, nodes.Entry, nodes.Body)
def _body(walk: Walk, item: Item, node: nodes.Subprogram | nodes.Entry | nodes.Body) -> None:
    if node.block is not None:
        walk.jobs[node.block, Work.RULES] = partial(check_body, walk, item)


def check_body(walk: Walk, item: Item) -> None:
    if (block := block_of(item.node)) is not None:
        walk.perform(block, Work.RULES, _enter_body, walk, item, block)


def _enter_body(walk: Walk, item: Item, block: nodes.Block) -> None:
    region = open_body(item)
    assert region is not None
    check_region(walk, region)
    statements.check_handled(walk, region.end, block)
    check_body_rules(walk, item)


def check_body_rules(walk: Walk, item: Item) -> None:
    if (block := block_of(item.node)) is not None and item.inner is not None:
        for rule in BODY_RULES:
            walk.perform(block, Work.BODY, rule, item, item.inner)
