"""Looking through a workspace: by text first, then by resolving only the bodies that spell the name.

A search is a generator. It yields how far it has come after each short step, so that its caller can serve edits in
between; after an edit it must be started again, and then finds most of its work kept.
"""

from bisect import bisect_left
from collections.abc import Collection, Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Protocol, TypeVar

from attrs import define

from adalens.ide.classify import Name, names_at
from adalens.ide.navigation.mentions import Spotter, mentions
from adalens.ide.navigation.reach import Heading, dependants, heading_of, relatives, rivals
from adalens.model.entities import Entity
from adalens.model.regions import Region
from adalens.model.symbols import origin
from adalens.syntax import nodes
from adalens.workspace.analysis import Analysis
from adalens.workspace.workspace import Workspace

T = TypeVar("T")
# Files done, and files known to be needed.
Steps = Generator[tuple[int, int], None, T]

_KEPT = 4_000_000  # characters of closed bodies whose analyses are kept for the next search
_FILES_IN_A_STEP = 50


class Sources(Protocol):
    """The user's own files, open or closed."""

    def sources(self) -> Sequence[Path]: ...

    def is_source(self, path: Path) -> bool: ...

    def text(self, path: Path) -> str:
        """Raises `OSError`."""

    def workspace_of(self, path: Path) -> Workspace: ...


class Memory:
    """What one search leaves for the next."""

    def __init__(self) -> None:
        self.headings: dict[Path, tuple[int, Heading]] = {}  # with the hash of the text
        self._sizes: dict[Path, int] = {}  # of the files that were resolved, the latest last
        self._total = 0

    def note(self, path: Path, size: int, sources: Sources) -> None:
        self._total += size - self._sizes.pop(path, 0)
        self._sizes[path] = size
        while self._total > _KEPT and (oldest := next(iter(self._sizes))) != path:
            self._total -= self._sizes.pop(oldest)
            sources.workspace_of(oldest).release(oldest)


@define(eq=False)
class Resolved:
    """A file in which all that holds these offsets has been checked."""

    analysis: Analysis
    offsets: list[int]

    @property
    def names(self) -> list[Name]:
        return list(names_at(self.analysis, self.offsets))


class Search:
    def __init__(self, sources: Sources, memory: Memory, folders: Sequence[Path]) -> None:
        self.sources = sources
        self.folders = folders
        self.texts: dict[Path, str] = {}
        self.headings: dict[Path, Heading] = {}
        self._memory = memory
        self._is_read = False
        self._done = self._needed = 0

    @property
    def progress(self) -> tuple[int, int]:
        return self._done, self._needed

    def read(self) -> Steps[None]:
        """Fills `texts` and `headings`. A file that cannot be read is in neither."""
        if not self._is_read:
            self._is_read = True
            for count, path in enumerate(self.sources.sources(), 1):
                self._read_one(path)
                if count % _FILES_IN_A_STEP == 0:
                    yield self.progress

    def _read_one(self, path: Path) -> None:
        known = self._memory.headings
        with suppress(OSError):
            text = self.texts[path] = self.texts.get(path) or self.sources.text(path)
            if path not in known or known[path][0] != hash(text):
                known[path] = (hash(text), heading_of(text))
            self.headings[path] = known[path][1]

    def is_confined(self, entities: Collection[Entity]) -> bool:
        """Whether they are declared in a body with no subunits, so that no other file need be read."""
        if not all(map(_is_in_body, entities)):
            return False
        homes = _homes(entities)
        for path in filter(self.sources.is_source, homes):
            self._read_one(path)
        return all(path in self.texts and not mentions(self.texts[path], "separate") for path in homes)

    def scope(self, entities: Collection[Entity]) -> Steps[list[Path]]:
        """The files that may name one of them, or a view of it."""
        if self.is_confined(entities):
            return sorted(_homes(entities))
        yield from self.read()
        found = dependants(self.headings, _homes(each for each in entities if not _is_private(each)))
        for home in _homes(filter(_is_private, entities)):
            found |= relatives(self.headings, home) & self.headings.keys()
        return sorted(found)

    def seeing(self, paths: Iterable[Path], entities: Collection[Entity]) -> Steps[list[Path]]:
        """Without the files whose projects have other units in the place of those that declare them."""
        homes = _homes(entities)
        if not all(rivals(self.headings, each) for each in homes):
            return list(paths)
        units = [(unit, home) for home in homes for unit in self.headings[home].units]
        found = []
        for path in paths:
            find = self.sources.workspace_of(path).project.find
            if path in homes or any(find(unit.name, unit.is_body, path) in (home, None) for unit, home in units):
                found.append(path)
            else:
                self._needed -= 1
            yield self.progress
        return found

    def relatives(self, root: Path) -> Steps[list[Path]]:
        """Outside the workspace, a library's spec leads to its body."""
        yield from self.read()
        if root in self.headings:
            return sorted(relatives(self.headings, root))
        try:
            project = self.sources.workspace_of(root).project
            units = heading_of(project.read(root)).units
        except OSError:
            return []
        return list(dict.fromkeys([root, *filter(None, (project.find(each.name, True, root) for each in units))]))

    def spelling(self, paths: Iterable[Path], spot: Spotter) -> Steps[list[Path]]:
        """Those in whose text something is spotted. Resolving them is counted as work to come."""
        found = []
        for count, path in enumerate(paths, 1):
            if path not in self.texts or spot(self.texts[path]):
                found.append(path)
            if count % _FILES_IN_A_STEP == 0:
                yield self.progress
        self._needed += len(found)
        return found

    def resolve(self, path: Path, spot: Spotter, workspace: Workspace | None = None) -> Steps[Resolved | None]:
        """None if the file cannot be read."""
        try:
            analysis = (workspace or self.sources.workspace_of(path)).unchecked(path)
        except OSError:
            return None
        source = analysis.tree.source
        offsets = spot(source.text)

        def is_wanted(node: nodes.Node) -> bool:
            start, end = source.span(node.start, node.end)
            return bisect_left(offsets, start) < bisect_left(offsets, end)

        yield self.progress
        while offsets and analysis.checker.step(is_wanted):
            yield self.progress
        self._done += 1
        self._needed = max(self._needed, self._done)
        if workspace is None:
            self._memory.note(path, len(source.text), self.sources)
        return Resolved(analysis, offsets)


def _homes(entities: Iterable[Entity]) -> set[Path]:
    return {origin(each).region.file.source.path for each in entities}


def _regions_around(entity: Entity) -> Iterator[Region]:
    """Within its compilation unit."""
    region = entity.region
    while region.kind != "context" and region.outer and region.file.source is entity.region.file.source:
        yield region
        region = region.outer.region


def _is_in_body(entity: Entity) -> bool:
    return any(each.kind in ("package body", "body", "protected body") for each in _regions_around(origin(entity)))


def _is_private(entity: Entity) -> bool:
    """Then only its own unit and that one's descendants see it (RM 8.2(4))."""
    first = origin(entity)
    offset = first.region.file.source.offset
    parts = (each.node.private for each in _regions_around(first) if isinstance(each.node, nodes.Package))
    return any(part and offset(part[0].start) <= offset(first.name.start) for part in parts)
