"""The uses of a symbol, its bodies and its overridings."""

from collections.abc import Collection, Sequence
from functools import partial
from pathlib import Path

from attrs import define, frozen

from adalens.ide.classify import Name, names_at
from adalens.ide.definition import Location
from adalens.ide.navigation import mentions
from adalens.ide.navigation.overriding import is_dispatching_call, overridden
from adalens.ide.navigation.search import Search, Steps
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.symbols import Symbol, symbol_of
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
    overridden: frozenset[Symbol] = frozenset()  # a dispatching call of one of these may reach it
    is_parameter: bool = False

    @classmethod
    def of(cls, name: Name) -> "Subject | None":
        if not name.entities or not (name.is_certain or len(name.entities) == 1):
            return None
        symbols, entity = name.symbols, name.entities[0]
        above = frozenset(symbol_of(each) for entity in name.entities for each in overridden(entity))
        return cls(frozenset(symbols), symbols[0].written, above, is_parameter(entity))


def is_parameter(entity: Entity) -> bool:
    return isinstance(entity, Object) and entity.role == "parameter"


def _denotes(name: Name, symbols: Collection[Symbol]) -> bool:
    return name.is_certain and any(each in symbols for each in name.symbols)


def highlights(analysis: Analysis, subject: Subject) -> list[Name]:
    """In one file that has been checked."""
    offsets = mentions.mentions(analysis.tree.source.text, subject.key)
    return [name for name in names_at(analysis, offsets) if _denotes(name, subject.symbols)]


def candidates(search: Search, subject: Subject) -> Steps[dict[Path, mentions.Spotter]]:
    """The files that may name it, each with the way to find where."""
    homes = {each.path for each in subject.symbols | subject.overridden}
    paths = yield from search.dependants(homes)
    anywhere = partial(mentions.mentions, key=subject.key)
    if not subject.is_parameter:
        return dict.fromkeys((yield from search.spelling(paths, anywhere)), anywhere)
    # Outside its own subprogram, a parameter is named only in associations.
    near = set()
    for home in homes:
        near.update((yield from search.relatives(home)))
    in_calls = partial(mentions.choices, key=subject.key)
    inside = yield from search.spelling([each for each in paths if each in near], anywhere)
    outside = yield from search.spelling([each for each in paths if each not in near], in_calls)
    return {**dict.fromkeys(inside, anywhere), **dict.fromkeys(outside, in_calls)}


def references(search: Search, subject: Subject, start: Path) -> Steps[list[Occurrence]]:
    """In the workspace, and in the file that the search starts from, which may be a library's."""
    files = yield from candidates(search, subject)
    files.setdefault(start, partial(mentions.mentions, key=subject.key))
    found = []
    for path, spot in files.items():
        if resolved := (yield from search.resolve(path, spot)):
            for name in resolved.names:
                if _denotes(name, subject.symbols) or _dispatches_to(resolved.analysis, name, subject):
                    found.append(Occurrence(resolved.analysis, name))
    return found


def _dispatches_to(analysis: Analysis, name: Name, subject: Subject) -> bool:
    if name.role != "call" or name.meaning is None or not _denotes(name, subject.overridden):
        return False
    meanings = analysis.file.meanings or {}
    if not isinstance(name.parent, nodes.Selected) or name.position != "selector":
        return is_dispatching_call(name.meaning, None)
    return is_dispatching_call(name.meaning, meanings.get(name.parent.prefix))


def completions(search: Search, symbol: Symbol, is_callable: bool) -> Steps[list[Occurrence]]:
    """Its body, full view or accept statements. A stub gives way to its subunit."""
    spot = partial(mentions.headings if is_callable else mentions.mentions, key=symbol.key)
    found = []
    for path in (yield from search.spelling((yield from search.relatives(symbol.path)), spot)):
        if resolved := (yield from search.resolve(path, spot)):
            names = (each for each in resolved.names if each.role == "completion" and symbol in each.symbols)
            found += [Occurrence(resolved.analysis, each) for each in names]
    return [each for each in found if not _is_stub(each.name.parent)] or found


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
    for symbol in sorted(subject.symbols):
        found += yield from completions(search, symbol, isinstance(entity, Callable))
    if isinstance(entity, Callable):
        for overrider in (yield from _overridings(search, subject)):
            found += (yield from completions(search, overrider.name.symbols[0], True)) or [overrider]
    elif isinstance(entity, TypeEntity):
        found += [each for each in (yield from references(search, subject, start)) if _is_ancestor(each.name)]
    return found


def _overridings(search: Search, subject: Subject) -> Steps[list[Occurrence]]:
    spot = partial(mentions.headings, key=subject.key)
    paths = yield from search.dependants({each.path for each in subject.symbols})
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
