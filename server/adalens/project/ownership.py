"""Which project a file belongs to: the nearest that has it as a source, or else the one that it lies among."""

import os
from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from adalens.project.discovery import Discovery, Root, enclosing_crate
from adalens.project.nearness import closeness
from adalens.project.sight import Sight
from adalens.project.sources import is_within


class Reason(Enum):
    NAMED = "the settings name this project"
    ROOT = "it is the project of the workspace folder"
    NEAREST = "it is the nearest project that has the file as a source"
    STRAY = "no project has the file as a source; it borrows the imports and switches of this one"
    NONE = "no project has the file as a source"
    LIBRARY = "the file belongs to a library that this project uses"
    EACH = "no project stands for the whole folder, so each file is checked in the nearest one that has it"


class Ownership(NamedTuple):
    sights: list[Sight]  # several only for the members of one aggregate
    reason: Reason

    @property
    def is_stray(self) -> bool:
        return self.reason in (Reason.STRAY, Reason.NONE)


class Owners:
    """Valid until a file comes or goes."""

    def __init__(self, discovery: Discovery) -> None:
        self._discovery = discovery
        self._hosts: dict[str, Sight | None] = {}
        self._groups: dict[str, tuple[list[list[str]], Iterator[list[str]]]] = {}
        self._folders: dict[Sight, set[str]] = {}

    def of(self, path: str) -> Ownership:
        home, root = os.path.dirname(path), self._discovery.root_of(path)
        chosen = _having(root.chosen, path) or [each for each in root.chosen if path in each.listed.owners][:1]
        if chosen and root.is_explicit:
            return Ownership(chosen, Reason.NAMED)
        if nearest := self._nearest(path, chosen[0] if chosen else None):
            return Ownership(nearest, Reason.NEAREST)
        if chosen:
            return Ownership(chosen, Reason.ROOT)
        if home not in self._hosts:
            self._hosts[home] = self._host(home, root)
        host = self._hosts[home]
        return Ownership([host], Reason.STRAY) if host else Ownership([], Reason.NONE)

    def candidates(self, home: str) -> Iterator[Sight]:
        """The projects that could have sources in a folder, the nearest first."""
        return (sight for group in self._around(home) for each in group for sight in self._discovery.load(each))

    def _nearest(self, path: str, rival: Sight | None) -> list[Sight]:
        """Only a project that is nearer than `rival`, and is no part of it, takes a file from it."""
        home = os.path.dirname(path)
        holder = rival and (rival.listed.owners.get(path) or rival.main)
        bar = closeness(os.path.dirname(holder.project_file), home) if holder else (-1, False)
        for group in self._around(home, bar):
            usable = (each for each in group if not (rival and rival.uses(each)))
            nearer = (each for each in usable if closeness(os.path.dirname(each), home) > bar)
            found = [having for each in nearer if (having := _having(self._discovery.load(each), path))]
            if found:
                return min(found, key=lambda sights: _doubts(sights[0], path))
        return []

    def _around(self, home: str, bar: tuple[int, bool] = (-1, False)) -> Iterator[list[str]]:
        """The search goes no further than is needed, and is shared by the files of a folder."""
        if home not in self._groups:
            self._groups[home] = [], self._discovery.around(home)
        known, rest = self._groups[home]
        position = 0
        while True:
            if position == len(known):
                if (group := next(rest, None)) is None:
                    return
                known.append(group)
            group = known[position]
            if group and max(closeness(os.path.dirname(each), home) for each in group) <= bar:
                return
            yield group
            position += 1

    def _host(self, home: str, root: Root) -> Sight | None:
        """The project with the deepest folder around this one, be that a source folder or its own."""
        crate = enclosing_crate(os.path.join(home, "_"))
        # A project file in some far ancestor, such as the home folder, has no claim.
        limit = min(filter(None, [root.folder, crate, home]), key=len)

        def claim(sight: Sight) -> tuple[int, int]:
            folders = self._source_folders(sight)
            around = [each for each in [*folders, sight.folder_of_project] if is_within(home, each)]
            depth = max((len(each) for each in around if is_within(each, limit)), default=0)
            if sight in root.chosen:
                depth = max(depth, len(root.folder) or 1)
            return (depth, max(closeness(each, home)[0] for each in folders)) if folders else (0, 0)

        sights = root.chosen if root.is_explicit else [*root.chosen, *self.candidates(home)]
        best = max(sights, key=claim, default=None)
        return best if best and (root.is_explicit or claim(best)[0]) else None

    def _source_folders(self, sight: Sight) -> set[str]:
        if sight not in self._folders:
            self._folders[sight] = {os.path.dirname(each) for each in sight.own.owners if each not in sight.generated}
        return self._folders[sight]


def _having(sights: list[Sight], path: str) -> list[Sight]:
    having = [each for each in sights if path in each.own.owners]
    first = next((each for each in having if _has_as_main(each, path)), having[0]) if having else None
    return [each for each in having if first and each.loaded_from == first.loaded_from]


def _has_as_main(sight: Sight, path: str) -> bool:
    """Projects that share a folder have each other's main programs among their sources, but do not build them."""
    return os.path.splitext(os.path.basename(path))[0].lower() in sight.own.owners[path].mains


def _doubts(sight: Sight, path: str) -> tuple[bool, ...]:
    """Of equally near projects, one that surely compiles the file is the better witness, then one known in full."""
    owner = sight.own.owners[path]
    return not owner.is_exact, not _has_as_main(sight, path), not owner.is_library, bool(sight.layout.missing)
