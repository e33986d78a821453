"""The call hierarchy. A subprogram stands in it by its body where it has one, since its calls are written there."""

from functools import partial
from pathlib import Path

from attrs import define, frozen

from adalens.ide.classify import Name
from adalens.ide.definition import Location, location_of
from adalens.ide.layout import one_line
from adalens.ide.navigation import mentions
from adalens.ide.navigation.references import Subject, completions, references
from adalens.ide.navigation.search import Search, Steps
from adalens.ide.outline import Kind, unit_kind
from adalens.model.entities import Callable, Entity, Generic
from adalens.model.symbols import origin
from adalens.syntax import nodes
from adalens.syntax.walk import path_to
from adalens.text.source import Source
from adalens.workspace.analysis import Analysis


@frozen
class Routine:
    """A subprogram or an entry; as a caller, also a package or a task."""

    name: str
    kind: Kind
    detail: str
    location: Location  # of its name
    span: tuple[int, int]


@define
class Calls:
    routine: Routine
    sites: list[Location]  # in the caller


def _routine(source: Source, unit: nodes.Unit | nodes.Accept) -> Routine:
    profile = unit.profile if isinstance(unit, nodes.Subprogram | nodes.Entry | nodes.Accept) else None
    detail = one_line(source.excerpt(profile.start, profile.end), 80) if profile else ""
    name = Location(source, *source.span(unit.name.start, unit.name.end))
    start, end = source.span(unit.start, unit.end)
    kind = unit_kind(unit) if isinstance(unit, nodes.Unit) else "entry"
    return Routine(unit.name.text, kind, detail, name, (min(start, name.start), max(end, name.end)))


def routine_of(search: Search, entity: Entity) -> Steps[Routine | None]:
    first = origin(entity)
    node = first.node.unit if isinstance(first.node, nodes.Generic) else first.node
    is_called = isinstance(first, Callable) or (isinstance(first, Generic) and isinstance(node, nodes.Subprogram))
    if not is_called or not isinstance(node, nodes.Unit) or location_of(first) is None:
        return None
    if not first.region.file.is_predefined:
        for each in (yield from completions(search, first)):
            if isinstance(each.name.parent, nodes.Unit | nodes.Accept):
                return _routine(each.analysis.tree.source, each.name.parent)
    return _routine(first.region.file.source, node)


def _caller(analysis: Analysis, name: Name) -> nodes.Unit | None:
    """The innermost unit around a call. An instantiation's actuals are evaluated by the unit around that."""
    units = (each for each in reversed(path_to(analysis.tree, name.start)) if isinstance(each, nodes.Unit))
    return next((each for each in units if not isinstance(each, nodes.Instantiation | nodes.Renaming)), None)


def incoming(search: Search, subject: Subject, start: Path) -> Steps[list[Calls]]:
    found: dict[nodes.Unit, Calls] = {}
    for each in (yield from references(search, subject, start)):
        source = each.analysis.tree.source
        if each.name.role == "call" and (caller := _caller(each.analysis, each.name)) is not None:
            if caller not in found:
                found[caller] = Calls(_routine(source, caller), [])
            found[caller].sites.append(each.location)
    return list(found.values())


def outgoing(search: Search, analysis: Analysis, name: Name) -> Steps[list[Calls]]:
    """`name` is the defining name of a body. Predefined operators are left out."""
    source, unit = analysis.tree.source, name.parent
    start, end = source.span(unit.start, unit.end)
    resolved = yield from search.resolve(
        source.path, partial(mentions.tokens, std=analysis.tree.std, start=start, end=end)
    )
    sites: dict[Entity, list[Location]] = {}
    for each in resolved.names if resolved else ():
        if each.role == "call" and not each.operator:
            if isinstance(unit, nodes.Accept) or _caller(analysis, each) is unit:
                sites.setdefault(origin(each.entities[0]), []).append(Location(source, each.start, each.end))
    found: dict[Location, Calls] = {}
    for callee, locations in sites.items():
        if routine := (yield from routine_of(search, callee)):
            found.setdefault(routine.location, Calls(routine, [])).sites.extend(locations)
    return list(found.values())
