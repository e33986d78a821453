"""Walks declarative parts: elaborates each item, and runs the rules that are about it."""

from collections.abc import Callable as Function
from functools import partial
from typing import Any

from adalens.check import statements
from adalens.check.walk import Walk
from adalens.declare.bodies import open_body
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of
from adalens.legality.rules import BODY_RULES, DECLARATION_RULES, REGION_RULES
from adalens.model.dispatch import ByNode
from adalens.model.entities import Generic, Package, TypeEntity
from adalens.model.regions import Region
from adalens.syntax import nodes


def check_region(walk: Walk, region: Region) -> None:
    items = items_of(region)
    for item in items:
        check_item(walk, item)
    check_whole_region(walk, region)


def check_whole_region(walk: Walk, region: Region) -> None:
    for rule in REGION_RULES.get(region.kind, ()):
        try:
            rule(region)
        except Exception as error:
            walk.report_failure(
                region.owner.name if region.owner and region.kind == "package" else region.node or _START, error
            )


def check_item(walk: Walk, item: Item) -> None:
    node, file = item.node, walk.file
    try:
        item.elaborate()
        if file.places is not None:
            file.places[node] = item.after
            _record_names(item)
        if enter := _INSIDES.get(type(node)):
            enter(walk, item, node)
        for rule in DECLARATION_RULES.get(type(node), ()):
            rule(item, node)
    except Exception as error:
        walk.report_failure(node.name if isinstance(node, (nodes.Unit, nodes.TypeDeclaration)) else node, error)


def _record_names(item: Item) -> None:
    context = item.context()
    for entity in item.entities if not isinstance(item.node, nodes.Pragma) else ():
        context.record_entity(entity.name, entity)
    definition = item.node.definition if isinstance(item.node, nodes.TypeDeclaration) else None
    for name in definition.literals if isinstance(definition, nodes.EnumerationDefinition) else ():
        context.record_entity(name, next(each for each in item.region.names[name.key] if each.name is name))
    if isinstance(item.node, nodes.Body) and item.declared is not None:
        context.record_entity(item.node.name, item.declared)


_START = nodes.Node(0, 0)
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
        if walk.file.places is not None:
            walk.bodies[node] = item
        walk.defer(partial(check_body, walk, item))


def check_body(walk: Walk, item: Item) -> None:
    node = item.node
    assert isinstance(node, (nodes.Body, nodes.Subprogram, nodes.Entry))
    with walk.guard(node.name):
        region = open_body(item)
        if region is not None and node.block is not None:
            check_region(walk, region)
            statements.check_handled(walk, region.end, node.block)
            for rule in BODY_RULES:
                rule(item, region)
