"""Finding project files, and loading each when it is first needed. GPR and Alire are imported only then."""

import os
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.als_settings import with_als_settings
from adalens.project.nearness import closeness, shared_depth
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import names_in
from adalens.project.settings import Settings
from adalens.project.sight import Sight
from adalens.project.sources import Folder, Listings, holds_no_sources, is_within
from adalens.project.texts import Texts

if TYPE_CHECKING:
    from adalens.project.gpr_layout import Shelves

MANIFEST = "alire.toml"
DEFAULT_PROJECT = "default.gpr"

# An import is taken from at most this many folders down another branch; deeper ones are mostly the fixtures of tests.
_IMPORT_DEPTH = 3
_SOURCE_DIRS = re.compile(r"(?i)\bfor\s+source_dirs\s+use\b([^;]*)")
_ONLY_BELOW = re.compile(r'(?:[\s(),]|--[^\n]*|"(?![/\\]|\w:)(?:[^".]|\.(?!\.))*")*')


class Root:
    """A workspace folder, with the project that the settings or the folder's top level choose for it, if any."""

    def __init__(self, folder: str, settings: Settings, discovery: "Discovery") -> None:
        self.folder = folder
        self.files = ProjectFiles()
        named = settings.project_file
        is_elsewhere = named is not None and not is_within(os.path.abspath(named), folder)
        self.settings = settings if is_elsewhere or not folder else with_als_settings(settings, folder, self.files)
        self.is_explicit = self.settings.project_file is not None
        self._discovery = discovery

    @cached_property
    def chosen(self) -> list[Sight]:
        """A project that has no sources is not chosen over a folder that has, unless the user names it."""
        if self.settings.project_file:
            return self._discovery.load(os.path.abspath(self.settings.project_file), self.settings)
        for paths in self._choices() if self.folder else ():
            sights = [sight for path in paths for sight in self._discovery.load(path, self.settings)]
            has_sources = any(sight.own.owners.keys() - sight.generated.keys() for sight in sights)
            if sights and (has_sources or not Folder(self.folder, recursive=True).files(sights[0].texts.listings)):
                return sights
        return []

    def _choices(self) -> Iterator[list[str]]:
        self.files.watch(os.path.join(self.folder, MANIFEST))
        yield crate_projects(self.folder, self.files)
        paths = self._discovery.named_gpr(self.folder)
        yield paths if len(paths) == 1 else [path for path in paths if os.path.basename(path) == DEFAULT_PROJECT]


class Discovery:
    def __init__(self, texts: Texts, settings: Settings, folders: Sequence[str]) -> None:
        self._texts = texts
        self._sights: dict[tuple[str, Settings], list[Sight]] = {}
        self._shelves: Shelves = {}
        self._direct: dict[str, list[str]] = {}
        self._below: dict[str, list[str]] = {}
        self._reaching: dict[str, bool] = {}
        self._by_name: dict[str, list[str]] | None = None
        self.roots = [Root(folder, settings, self) for folder in folders]
        self.outside = Root("", settings, self)

    @property
    def loaded(self) -> list[Sight]:
        return [sight for sights in self._sights.values() for sight in sights]

    @property
    def count(self) -> int:
        """How many project files have been loaded."""
        return len(self._sights)

    def root_of(self, path: str) -> Root:
        """The innermost one around a file."""
        around = (root for root in self.roots if is_within(path, root.folder))
        return max(around, key=lambda root: len(root.folder), default=self.outside)

    def load(self, path: str, settings: Settings | None = None) -> list[Sight]:
        """The project in a file, or each member of an aggregate."""
        settings = settings or self.root_of(path).settings
        if (path, settings) not in self._sights:
            from adalens.project.gpr_layout import member_layouts

            layouts = member_layouts(settings, path, enclosing_crate(path), self._import_nearby, self._shelves)
            self._sights[path, settings] = [Sight(self._texts, settings, layout, path) for layout in layouts]
        return self._sights[path, settings]

    def around(self, home: str) -> Iterator[list[str]]:
        """The project files that could have sources in a folder, in groups of equal nearness, the nearest first."""
        seen: set[str] = set()
        for folder in [home, *map(str, Path(home).parents)]:
            direct = [path for path in self._directly_in(folder) if path not in seen]
            seen.update(direct)
            yield direct
            by_depth: dict[int, list[str]] = {}
            for path in self.below(folder):
                if path not in seen and self._reaches_out(path):
                    seen.add(path)
                    by_depth.setdefault(path.count(os.sep), []).append(path)
            yield from (by_depth[depth] for depth in sorted(by_depth))

    def below(self, top: str) -> list[str]:
        """The project files in and below a folder of the workspace."""
        if top not in self._below:
            is_searched = self.root_of(top) is not self.outside and not is_too_wide(top)
            folders = self._texts.listings.walk(top, _holds_no_projects) if is_searched else ()
            self._below[top] = list(dict.fromkeys(path for folder in folders for path in self._directly_in(folder)))
        return self._below[top]

    def is_outdated_by(self, path: str) -> bool:
        """Whether this is a folder with project files that has come or gone."""
        if any(is_within(each, path) for paths in self._direct.values() for each in paths):
            return True
        folders = Listings().walk(path, _holds_no_projects) if os.path.isdir(path) else ()
        return any(name.lower().endswith(".gpr") for folder in folders for name in names_in(folder))

    def named_gpr(self, folder: str) -> list[str]:
        names = self._texts.listings.contents(folder).files
        return [os.path.join(folder, name) for name in names if name[-4:].lower() == ".gpr" and name[0] != "."]

    def _directly_in(self, folder: str) -> list[str]:
        """A crate's own project files and `default.gpr` come first."""
        if folder not in self._direct:
            has_manifest = MANIFEST in self._texts.listings.contents(folder).files
            paths = sorted(self.named_gpr(folder), key=lambda path: os.path.basename(path) != DEFAULT_PROJECT)
            of_crate = crate_projects(folder, ProjectFiles()) if has_manifest else []
            self._direct[folder] = list(dict.fromkeys([*of_crate, *paths]))
        return self._direct[folder]

    def _reaches_out(self, path: str) -> bool:
        """Whether a project might have sources outside its folder. Most plainly do not, and need not be loaded."""
        if path not in self._reaching:
            values = _SOURCE_DIRS.findall(ProjectFiles().read_quietly(path))
            self._reaching[path] = not all(map(_ONLY_BELOW.fullmatch, values))
        return self._reaching[path]

    def _import_nearby(self, name: str, folder: str) -> str | None:
        """The workspace's project file of this name, if one is nearer to the importing folder than all others."""
        if self.root_of(folder) is self.outside:
            return None
        if self._by_name is None:
            self._by_name = {}
            for path in dict.fromkeys(path for root in self.roots for path in self.below(root.folder)):
                self._by_name.setdefault(os.path.basename(path).lower(), []).append(path)
        ranks = {
            path: closeness(home, folder)
            for path in self._by_name.get(name.lower(), ())
            if (home := os.path.dirname(path)).count(os.sep) + 1 - shared_depth(home, folder) <= _IMPORT_DEPTH
        }
        best = [path for path, rank in ranks.items() if rank == max(ranks.values())]
        return best[0] if len(best) == 1 else None


def crate_projects(folder: str, files: ProjectFiles) -> list[str]:
    """The project files of the crate in a folder, if there is one. Reports those that are absent."""
    if not os.path.isfile(os.path.join(folder, MANIFEST)):
        return []
    from adalens.project.alire.manifests import read_crate

    crate = read_crate(folder, files)
    if crate is None:
        return []
    paths = list(filter(os.path.isfile, crate.project_files))
    for name in (os.path.basename(path) for path in crate.project_files if path not in paths):
        if crate.source:
            files.report_at_text(crate.source, name, f'the project "{name}" was not found', rule=MISSING_PROJECT)
    return paths


def enclosing_crate(path: str) -> str | None:
    return next((str(folder) for folder in Path(path).parents if os.path.isfile(folder / MANIFEST)), None)


def _holds_no_projects(folder: str) -> bool:
    """Some repositories keep their project files in `build`."""
    return os.path.basename(folder) != "build" and holds_no_sources(folder)


def is_too_wide(folder: str) -> bool:
    """Whether it is the home folder or a whole disk, which is opened by chance and is no project."""
    return folder in (os.path.dirname(folder), os.path.abspath(os.path.expanduser("~")))
