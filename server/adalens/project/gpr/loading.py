"""Loads a project file and all that it imports, extends or aggregates."""

import os
from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatch
from pathlib import Path

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.gpr.declarations import evaluate
from adalens.project.gpr.model import GprProject
from adalens.project.gpr.source_lists import folders_of, span_of
from adalens.project.gpr.tokens import Token
from adalens.project.project_file import ProjectFiles
from adalens.project.sources import Listings
from adalens.text.source import Source

_MAX_IMPORT_DEPTH = 60


class Loader:
    def __init__(
        self,
        files: ProjectFiles,
        variables: Mapping[str, str],
        environment: Mapping[str, str],
        installed: Sequence[str],
        target: str,
    ) -> None:
        """`variables` are the user's, and outrank `environment`; `installed` are the compiler's project folders."""
        self.files = files
        self.target = target
        self.advice = "add its folder to GPR_PROJECT_PATH, or install the library"
        self._variables = variables
        self._environment = environment
        self._aggregated: dict[str, str] = {}  # by names in lower case, like every index
        self._search_path = [*self._path_from_environment(), *installed]
        self._loaded: dict[str, GprProject] = {}
        self._loading: list[GprProject] = []
        self._deferred: list[tuple[GprProject, Token]] = []

    def load(self, path: str) -> GprProject:
        root = self._load(path)
        self._load_deferred()
        if "aggregate" in root.qualifiers:
            # Only the outermost aggregate sets these, and they hold for its members, not for its own imports.
            scope = root.scope
            self._aggregated = {name: scope.string("external", name) for name in scope.indexes("external")}
            self._search_path[:0] = map(root.path, scope.strings("project_path") or ())
            self._loaded = {os.path.realpath(path): root}
            self._load_members(root, [root])
            self._load_deferred()
        return root

    def external(self, name: str) -> str | None:
        if name in self._variables:
            return self._variables[name]
        return self._aggregated.get(name.lower(), self._environment.get(name))

    def locate(self, name: str, folder: str) -> str | None:
        name = name.replace("\\", "/")
        for file in [name] if name.lower().endswith(".gpr") else [f"{name}.gpr", name]:
            for home in [folder, *self._search_path]:
                path = os.path.normpath(os.path.join(home, file))
                if path in self.files.generated or os.path.isfile(path):
                    return path
        return None

    def load_import(self, importer: GprProject, name: Token) -> GprProject | None:
        path = self.locate(name.value, importer.folder)
        if path is None:
            self.files.watch(importer.path(name.value.removesuffix(".gpr") + ".gpr"))
            message = f"the project {name.text} was not found"
            self.files.report(importer.source, name.start, name.end, message, self.advice, MISSING_PROJECT)
            return None
        known = self._loaded.get(os.path.realpath(path))
        if known and known in self._loading:
            cycle = " -> ".join(each.source.path.name for each in [*self._loading[self._loading.index(known) :], known])
            message, help = f"the imports form a cycle: {cycle}", "make one of them a `limited with`"
        elif len(self._loading) >= _MAX_IMPORT_DEPTH:
            message, help = f"the imports are nested over {_MAX_IMPORT_DEPTH} deep", ""
        else:
            return self._load(path)
        self.files.report(importer.source, name.start, name.end, message, help)
        return None

    def defer_import(self, importer: GprProject, name: Token) -> None:
        """A `limited with` waits until nothing is being loaded, so that it may close a cycle."""
        self._deferred.append((importer, name))

    def _load(self, path: str) -> GprProject:
        key = os.path.realpath(path)
        if key not in self._loaded:
            source = self.files.read(path)
            project = GprProject(source or Source(Path(path), ""), Path(path).stem, is_broken=source is None)
            self._loaded[key] = project
            if source:
                self._loading.append(project)
                evaluate(project, self)
                self._loading.pop()
        return self._loaded[key]

    def _load_deferred(self) -> None:
        while self._deferred:
            importer, name = self._deferred.pop(0)
            if imported := self.load_import(importer, name):
                importer.imports.append(imported)

    def _load_members(self, aggregate: GprProject, outer: list[GprProject]) -> None:
        for pattern in aggregate.scope.strings("project_files") or ():
            paths = list(_matching_files(aggregate, pattern))
            start, end = span_of(aggregate, "project_files", pattern)
            if not paths and "*" not in pattern:
                message = f'the project "{pattern}" was not found'
                self.files.report(aggregate.source, start, end, message, rule=MISSING_PROJECT)
            for member in map(self._load, paths):
                if member not in outer and len(outer) < _MAX_IMPORT_DEPTH:
                    aggregate.members.append(member)
                    if "aggregate" in member.qualifiers and not member.members:
                        self._load_members(member, [*outer, member])
                elif "*" not in pattern:
                    self.files.report(aggregate.source, start, end, "an aggregate project cannot contain itself")

    def _path_from_environment(self) -> list[str]:
        listing = self._environment.get("GPR_PROJECT_PATH_FILE")
        folders = self.files.read_quietly(os.path.abspath(listing)).splitlines() if listing else []
        for variable in ("GPR_PROJECT_PATH", "ADA_PROJECT_PATH"):
            folders += self._environment.get(variable, "").split(os.pathsep)
        return [os.path.abspath(folder) for folder in folders if folder.strip()]


def _matching_files(aggregate: GprProject, pattern: str) -> Iterator[str]:
    folder, name = os.path.split(pattern.replace("\\", "/"))
    listings = Listings()
    for home in folders_of(aggregate, folder, listings):
        yield from (os.path.join(home, file) for file in listings.contents(home).files if fnmatch(file, name))
