"""Loads a project file and all that it imports, extends or aggregates."""

import os
from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatch
from pathlib import Path

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.circumstances import Missing, ScenarioVariable
from adalens.project.gpr.declarations import evaluate
from adalens.project.gpr.model import GprProject
from adalens.project.gpr.shelf import Absent, Shelf, Shelved
from adalens.project.gpr.source_lists import folders_of, span_of
from adalens.project.gpr.surroundings import Surroundings, remedy_for_path
from adalens.project.gpr.tokens import Token
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import names_in
from adalens.project.sources import Listings
from adalens.project.targets import canonical_name
from adalens.text.source import Source

_MAX_IMPORT_DEPTH = 60


class Loader:
    def __init__(
        self,
        files: ProjectFiles,
        variables: Mapping[str, str],
        surroundings: Surroundings,
        installed: Sequence[str],
        target: str,
        runtime: str,
        shelf: Shelf,
    ) -> None:
        """`variables` are the user's, and outrank the environment; `installed` are the compiler's project folders."""
        self.files = files
        self.asked_for_platform = False
        self._platform = {"target": target, "canonical_target": canonical_name(target), "runtime": runtime}
        self._variables = variables
        self._surroundings = surroundings
        self._environment = surroundings.environment
        self._aggregated: dict[str, str] = {}  # by names in lower case, like every index
        self._search_path = self._path_from_environment()
        self._installed = installed
        self._loaded: dict[str, GprProject] = {}
        self._loading: list[GprProject] = []
        self._deferred: list[tuple[GprProject, Token]] = []
        self._absent: dict[str, Missing] = {}
        self._shelf = shelf
        self._imports: dict[GprProject, list[GprProject | Absent]] = {}
        self._may_shelve = True  # unless the order of loading has played a part
        surroundings.prepare(files, lambda name: self._locate(name, [*self._search_path, *installed]), installed)

    def load(self, path: str) -> GprProject:
        generated = len(self.files.generated)
        root = self._load(path)
        self._load_deferred()
        if "aggregate" not in root.qualifiers:
            if self._may_shelve and generated == len(self.files.generated):
                self._shelve()
        else:
            self._shelf = {}
            # Only the outermost aggregate sets these, and they hold for its members, not for its own imports.
            scope = root.scope
            self._aggregated = {name: scope.string("external", name) for name in scope.indexes("external")}
            self._search_path[:0] = map(root.path, scope.strings("project_path") or ())
            self._loaded = {os.path.realpath(path): root}
            self._load_members(root, [root])
            self._load_deferred()
        return root

    def external(self, name: str) -> ScenarioVariable | None:
        if name in self._variables:
            return ScenarioVariable(name, self._variables[name], "setting")
        if name.lower() in self._aggregated:
            return ScenarioVariable(name, self._aggregated[name.lower()], "project")
        if (value := self._environment.get(name)) is not None:
            return ScenarioVariable(name, value, "environment" if os.environ.get(name) == value else "project")
        return None

    def configured(self, attribute: str) -> str:
        self.asked_for_platform = True
        return self._platform[attribute]

    def load_import(self, importer: GprProject, name: Token) -> GprProject | None:
        wanted = importer.path(name.value.removesuffix(".gpr") + ".gpr")
        path = self._find(name.value, importer, wanted)
        if path is None:
            self.files.watch(wanted)
            absent = Absent(name.value, wanted, name.start, name.end)
            self._imports.setdefault(importer, []).append(absent)
            self._report_absent(importer, *absent)
            return None
        known = self._loaded.get(os.path.realpath(path))
        if known and known in self._loading:
            cycle = " -> ".join(each.source.path.name for each in [*self._loading[self._loading.index(known) :], known])
            message, help = f"the imports form a cycle: {cycle}", "make one of them a `limited with`"
        elif len(self._loading) >= _MAX_IMPORT_DEPTH:
            message, help = f"the imports are nested over {_MAX_IMPORT_DEPTH} deep", ""
        else:
            imported = self._load(path)
            self._imports.setdefault(importer, []).append(imported)
            return imported
        self._may_shelve = False
        self.files.report(importer.source, name.start, name.end, message, help)
        return None

    def defer_import(self, importer: GprProject, name: Token) -> None:
        """A `limited with` waits until nothing is being loaded, so that it may close a cycle."""
        self._may_shelve = False
        self._deferred.append((importer, name))

    def _find(self, name: str, importer: GprProject, wanted: str) -> str | None:
        """A project of the workspace outranks an installed namesake, which is likely an older release of it."""
        if path := self._locate(name, [importer.folder]):
            return path
        path = self._locate(name, self._search_path)
        if path is None and _is_plain(name):
            path = self._surroundings.nearby(os.path.basename(wanted), importer.folder)
            self.files.found_nearby |= {path: None} if path else {}
        path = path or self._locate(name, self._installed)
        if path and self._surroundings.admits(path):
            return path
        if self._surroundings.generates(wanted):
            return wanted
        # A project that was written where file names have no case.
        folder, file_name = os.path.split(wanted)
        return next((os.path.join(folder, n) for n in names_in(folder) if n.lower() == file_name.lower()), None)

    def _locate(self, name: str, folders: Sequence[str]) -> str | None:
        name = name.replace("\\", "/")
        for file in [name] if name.lower().endswith(".gpr") else [f"{name}.gpr", name]:
            for home in folders:
                path = os.path.normpath(os.path.join(home, file))
                if path in self.files.generated or os.path.isfile(path):
                    return path
        return None

    def _report_absent(self, importer: GprProject, name: str, path: str, start: int, end: int) -> None:
        """Once, however many projects import it; and not at all if it would come with a crate that is reported."""
        importer.awaits_extensions |= "-gnatX" in self.files.read_quietly(f"{path}.in")
        is_plain = _is_plain(name)
        key = os.path.basename(path).lower() if is_plain else path
        if is_plain and self._surroundings.missing and "aggregate" not in importer.qualifiers:
            return
        if key not in self._absent:
            usual = self._surroundings.remedy if is_plain else "correct the path, or put the project there"
            remedy = remedy_for_path(path) or usual
            self._absent[key] = Missing("project", os.path.basename(path), remedy)
            self.files.report(
                importer.source, start, end, f'the project "{name}" was not found', remedy, MISSING_PROJECT
            )
        if self._absent[key] not in importer.missing:
            importer.missing.append(self._absent[key])

    def _load(self, path: str) -> GprProject:
        key = os.path.realpath(path)
        if key not in self._loaded and path in self._shelf:
            self._take(self._shelf[path])
        if key not in self._loaded:
            source = self.files.read(path)
            project = GprProject(source or Source(Path(path), ""), Path(path).stem, is_broken=source is None)
            self._loaded[key] = project
            if source:
                self._loading.append(project)
                evaluate(project, self)
                self._loading.pop()
            if project.is_broken:
                project.missing.append(Missing("project", os.path.basename(path), "mend the mistake in it"))
        return self._loaded[key]

    def _shelve(self) -> None:
        projects = self._loaded.values()
        if not any("aggregate" in each.qualifiers for each in projects):
            for each in projects:
                shelved = Shelved(each, self.files, self._imports.get(each, []), self.asked_for_platform)
                self._shelf.setdefault(str(each.source.path), shelved)

    def _take(self, shelved: Shelved) -> None:
        """As if it, and all that it imports, had been read again."""
        project = shelved.project
        key = os.path.realpath(project.source.path)
        if key not in self._loaded:
            self._loaded[key] = project
            self.asked_for_platform |= shelved.asked_for_platform
            self.files.adopt_part(shelved.files, project.source.path)
            for each in shelved.imports:
                if isinstance(each, Absent):
                    self._report_absent(project, *each)
                else:
                    self._take(self._shelf[str(each.source.path)])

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
                self._report_absent(aggregate, pattern, aggregate.path(pattern), start, end)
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


def _is_plain(name: str) -> bool:
    return "/" not in name and "\\" not in name


def _matching_files(aggregate: GprProject, pattern: str) -> Iterator[str]:
    folder, name = os.path.split(pattern.replace("\\", "/"))
    listings = Listings()
    for home in folders_of(aggregate, folder, listings):
        yield from (os.path.join(home, file) for file in listings.contents(home).files if fnmatch(file, name))
