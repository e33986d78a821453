"""The uses of a symbol, its bodies and its overridings."""

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path

from attrs import define, frozen

from adalens.declare.items import items_of
from adalens.ide.classify import Name, names_at
from adalens.ide.definition import Location
from adalens.ide.navigation import mentions
from adalens.ide.navigation.overriding import is_dispatching_call, overridden
from adalens.ide.navigation.search import Search, Steps
from adalens.ide.navigation.variants import variants
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.symbols import Symbol, origin, symbol_of
from adalens.syntax import nodes
from adalens.workspace.analysis import Analysis


@define(eq=False)
class Occurrence:
    analysis: Analysis
    name: Name

    @property
    def location(self) -> Location:
        return Location(self.analysis.tree.source, self.name.start, self.name.end)


@frozen
class Subject:
    """What is searched for."""

    symbols: frozenset[Symbol]
    key: str
    overridden: frozenset[Symbol]  # a dispatching call of one of these may reach it
    entities: Sequence[Entity]  # of both kinds, its own first

    @classmethod
    def of(cls, name: Name) -> "Subject | None":
        if not name.entities or not (name.is_certain or len(name.entities) == 1):
            return None
        symbols, above = name.symbols, [each for entity in name.entities for each in overridden(entity)]
        return cls(frozenset(symbols), symbols[0].written, frozenset(map(symbol_of, above)), [*name.entities, *above])


def is_parameter(entity: Entity) -> bool:
    return isinstance(entity, Object) and entity.role == "parameter"


def _denotes(name: Name, symbols: Collection[Symbol]) -> bool:
    return name.is_certain and any(each in symbols for each in name.symbols)


def highlights(analysis: Analysis, subject: Subject) -> list[Name]:
    """In one file that has been checked."""
    offsets = mentions.mentions(analysis.tree.source.text, subject.key)
    return [name for name in names_at(analysis, offsets) if _denotes(name, subject.symbols)]


def candidates(search: Search, entities: Sequence[Entity], key: str) -> Steps[dict[Path, mentions.Spotter]]:
    """The files that may name one of them, each with the way to find where."""
    paths = yield from search.scope(entities)
    spots: dict[Path, mentions.Spotter] = dict.fromkeys(paths, partial(mentions.mentions, key=key))
    if is_parameter(entities[0]) and not search.is_confined(entities):
        # Outside its own subprogram, a parameter is named only in associations.
        far = set(paths)
        for entity in entities:
            far.difference_update((yield from search.relatives(symbol_of(entity).path)))
        spots |= dict.fromkeys(far, partial(mentions.choices, key=key))
    found = []
    for spot in dict.fromkeys(spots.values()):
        found += yield from search.spelling([each for each in paths if spots[each] is spot], spot)
    return {path: spots[path] for path in (yield from search.seeing(found, entities))}


def references(search: Search, subject: Subject, start: Path) -> Steps[list[Occurrence]]:
    """In the workspace, and in the file that the search starts from, which may be a library's."""
    others = yield from variants(search, subject.entities[0])
    shared = {symbol_of(each.entity): each.clients for each in others}
    files = yield from candidates(search, [*subject.entities, *(each.entity for each in others)], subject.key)
    files.setdefault(start, partial(mentions.mentions, key=subject.key))
    found = []
    for path, spot in files.items():
        if resolved := (yield from search.resolve(path, spot)):
            for name in resolved.names:
                is_shared = name.role != "declaration" and any(path in shared.get(each, ()) for each in name.symbols)
                if is_shared or _denotes(name, subject.symbols) or _dispatches_to(resolved.analysis, name, subject):
                    found.append(Occurrence(resolved.analysis, name))
    return found


def _dispatches_to(analysis: Analysis, name: Name, subject: Subject) -> bool:
    if name.role != "call" or name.meaning is None or not _denotes(name, subject.overridden):
        return False
    meanings = analysis.file.meanings or {}
    if not isinstance(name.parent, nodes.Selected) or name.position != "selector":
        return is_dispatching_call(name.meaning, None)
    return is_dispatching_call(name.meaning, meanings.get(name.parent.prefix))


def completions(search: Search, entity: Entity) -> Steps[list[Occurrence]]:
    """Its body, full view or accept statements. A stub gives way to its subunit."""
    symbol = symbol_of(entity)
    spot = partial(mentions.headings if isinstance(entity, Callable) else mentions.mentions, key=symbol.key)
    paths = [symbol.path] if search.is_confined([entity]) else (yield from search.relatives(symbol.path))
    found = []
    for path in (yield from search.spelling(paths, spot)):
        if resolved := (yield from search.resolve(path, spot)):
            names = (each for each in resolved.names if each.role == "completion" and symbol in each.symbols)
            found += [Occurrence(resolved.analysis, each) for each in names]
    return [each for each in found if not _is_stub(each.name.parent)] or found


def bodies(search: Search, entity: Entity) -> Steps[list[Occurrence]]:
    """A renaming has the body of what it renames, and an instance that of its generic unit."""
    found = yield from completions(search, entity)
    seen = {entity}
    while not found and (source := _source_of(origin(entity))) is not None and source not in seen:
        seen.add(entity := source)
        found = yield from completions(search, entity)
    return found


def _source_of(entity: Entity) -> Entity | None:
    if isinstance(entity, Callable | Generic) and entity.renamed is not None:
        return entity.renamed
    if isinstance(entity, Package) and entity.inner is not None:
        return entity.generic or entity.inner.owner
    if isinstance(entity.node, nodes.Instantiation):
        item = next((each for each in items_of(entity.region) if each.node is entity.node), None)
        return item.inner.generic if item and item.inner else None
    return None


def _is_stub(node: nodes.Node) -> bool:
    if isinstance(node, nodes.Body):
        return node.block is None
    return isinstance(node, nodes.Subprogram) and node.form == "stub"


def implementations(search: Search, name: Name, start: Path) -> Steps[list[Occurrence]]:
    """What completes a declaration; then the bodies of its overridings, or the types that are derived from it."""
    subject = Subject.of(name)
    if subject is None or name.operator:
        return []
    entity, found = name.entities[0], []
    for each in name.entities:
        found += yield from bodies(search, each)
    if isinstance(entity, Callable):
        for overrider in (yield from _overridings(search, subject)):
            found += (yield from bodies(search, overrider.name.entities[0])) or [overrider]
    elif isinstance(entity, TypeEntity):
        found += [each for each in (yield from references(search, subject, start)) if _is_ancestor(each.name)]
    return found


def _overridings(search: Search, subject: Subject) -> Steps[list[Occurrence]]:
    spot = partial(mentions.headings, key=subject.key)
    paths = yield from search.scope([each for each in subject.entities if symbol_of(each) in subject.symbols])
    found = []
    for path in (yield from search.spelling(paths, spot)):
        if resolved := (yield from search.resolve(path, spot)):
            for name in resolved.names:
                above = overridden(name.entities[0]) if name.role == "declaration" and name.entities else ()
                if any(symbol_of(each) in subject.symbols for each in above):
                    found.append(Occurrence(resolved.analysis, name))
    return found


def _is_ancestor(name: Name) -> bool:
    """Whether it names the parent or a progenitor in a type's definition."""
    around: Sequence[nodes.Node] = name.around[:-1] if name.position == "selector" else name.around
    if name.role != "mention" or (isinstance(around[-1], nodes.Apply) and name.position == "choice"):
        return False
    parent = around[-2] if isinstance(around[-1], nodes.Apply | nodes.SubtypeIndication) else around[-1]
    return isinstance(parent, nodes.DerivedDefinition | nodes.InterfaceDefinition | nodes.Concurrent)
