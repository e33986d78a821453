"""All that a rename must know of one file, taken once before the edits and once after."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from attrs import define

from adalens.declare.generics.instances import associate
from adalens.declare.items import items_of
from adalens.ide.classify import Name, names_at
from adalens.ide.navigation.overriding import indexing_functions, operation_groups, overridden
from adalens.ide.navigation.search import Resolved
from adalens.model.entities import Callable, Entity, Object, Package, TypeEntity
from adalens.model.symbols import Symbol, symbol_of
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.syntax import nodes
from adalens.syntax.walk import path_to
from adalens.workspace.analysis import Analysis


class Default(NamedTuple):
    """An actual subprogram that is not written, but found by the formal's name (RM 12.6(10))."""

    instance: nodes.Instantiation
    formal: Entity
    actual: Entity | None


@define(eq=False)
class Survey:
    analysis: Analysis
    offsets: list[int]
    names: list[Name]
    operations: list[dict[Symbol, Entity]]  # each has declarations that must share their name
    defaults: list[Default]


def survey(resolved: Resolved, keys: Collection[str]) -> Survey:
    """The offsets are those of the names with these keys, and of any derivations that are to be looked into."""
    analysis = resolved.analysis
    names = [each for each in names_at(analysis, resolved.offsets) if each.key in keys]
    groups = [[*each.entities, *overridden(each.entities[0])] for each in names if _declares_callable(each)]
    groups += [list(each.entities) for each in names if isinstance(each.annotation, nodes.Aspect)]
    defaults: list[Default] = []
    named = {each.start for each in names}
    for offset in resolved.offsets:
        path = path_to(analysis.tree, offset) if offset not in named else ()
        node = next((each for each in path[-2:] if isinstance(each, _DERIVING)), None)
        meaning = (analysis.file.meanings or {}).get(node.name) if node else None
        for type in _types(meaning.entity) if meaning and meaning.entity else ():
            groups += [group for key in keys for group in (*operation_groups(type, key), indexing_functions(type, key))]
        if isinstance(node, nodes.Instantiation):
            defaults += _defaults(analysis, node, keys)
    operations = [{symbol_of(each): each for each in group} for group in groups if len(group) > 1]
    return Survey(analysis, resolved.offsets, names, operations, defaults)


_DERIVING = nodes.TypeDeclaration | nodes.Concurrent | nodes.Instantiation


def _declares_callable(name: Name) -> bool:
    return name.role == "declaration" and any(isinstance(each, Callable) for each in name.entities)


def _types(entity: Entity, depth: int = 0) -> Iterator[Type]:
    """A type in an instance may have ancestors that it did not have in the generic (RM 12.3(16))."""
    entity.elaborate()
    if isinstance(entity, TypeEntity | Object):
        yield entity.subtype.type
    elif isinstance(entity, Package) and entity.inner is not None and depth < 4:
        yield from (each.subtype.type for each in entity.inner.derived)
        for item in items_of(entity.inner):
            if isinstance(item.node, nodes.Package | nodes.Instantiation):
                yield from (type for each in item.entities for type in _types(each, depth + 1))


def _defaults(analysis: Analysis, node: nodes.Instantiation, keys: Collection[str]) -> Iterator[Default]:
    after = (analysis.file.places or {}).get(node)
    item = next((each for each in items_of(after.region) if each.node is node), None) if after else None
    formals = item.inner if item else None
    if item is None or formals is None or formals.generic is None or formals.generic.declaration is None:
        return
    given = associate(formals.generic.declaration, node)
    for formal in (each for key in keys for each in formals.names.get(key, ())):
        declaration = formal.node
        if isinstance(formal, Callable) and isinstance(declaration, nodes.Subprogram) and formal.name not in given:
            if isinstance(declaration.value, nodes.Box):
                formal.elaborate()
                name = nodes.Identifier(node.generic.start, node.generic.end, formal.name.text, formal.name.key)
                meaning = resolve_subprogram(Context(item.place).quietly(), name, formal.profile, is_actual=True)
                yield Default(node, formal, meaning.entity if meaning else None)
