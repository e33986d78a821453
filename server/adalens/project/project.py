"""A project: which files there are, how each is read, and which one declares a unit."""

import os
from collections import ChainMap
from collections.abc import Iterable, Sequence
from pathlib import Path

from attrs import evolve

from adalens.model.target import Target
from adalens.project.discovery import discover
from adalens.project.finder import Finder
from adalens.project.layout import Layout
from adalens.project.preprocessing import preprocess
from adalens.project.runtime import BUILTIN_RUNTIME, find_toolchain, named_runtime
from adalens.project.settings import EDITIONS, LATEST_EDITION, ProjectError, Settings
from adalens.project.sources import Folder, NamedFiles, Options, SourceSet
from adalens.text.decoding import Decoded, canonical_encoding, decode
from adalens.text.files import SourceTooLarge, read_bytes

__all__ = ["Project", "ProjectError", "SourceTooLarge", "load_project"]


def load_project(
    settings: Settings, roots: Sequence[Path] = (), files: Sequence[Path] = (), *, lenient: bool = False
) -> "Project":
    """`roots` are searched for a project; `files` are the files, or folders of files, named for checking.

    A setting that cannot be used raises `ProjectError`, or if `lenient` is left out and noted in `Project.problems`.
    """
    problems: list[str] = []
    settings = _usable(settings, problems)
    problems += [f"no such folder: {root}" for root in roots if not os.path.isdir(root)]
    problems += [f"no such file or folder: {file}" for file in files if not os.path.exists(file)]
    if problems and not lenient:
        raise ProjectError(problems[0])
    layout = discover(settings, _absolute(roots))
    paths = _absolute(files)
    folders = list(filter(os.path.isdir, paths))
    single = [path for path in paths if not os.path.isdir(path)]
    named: list[SourceSet] = [NamedFiles(single), *(Folder(folder, recursive=True) for folder in folders)]
    beside = [os.path.dirname(path) for path in single]
    libraries = [Folder(folder) for folder in _absolute([*beside, *settings.include_dirs])]
    own = named if files else [each for each in layout.sets if each.is_own]
    return Project(settings, layout, [*layout.sets, *named, *libraries], own, problems)


class Project:
    """Paths that it returns are absolute, with symbolic links left as they are."""

    def __init__(
        self, settings: Settings, layout: Layout, sets: list[SourceSet], own: list[SourceSet], problems: list[str]
    ) -> None:
        runtime = named_runtime(settings.runtime) if settings.runtime else layout.runtime
        if runtime is None:
            toolchain = find_toolchain()
            runtime = (toolchain and toolchain.runtime()) or BUILTIN_RUNTIME
        self.settings = settings
        self.name = ", ".join(layout.names) or "no project"
        self.runtime_name = runtime.name
        self.target = layout.target or Target()
        self.diagnostics = layout.files.diagnostics
        self.project_files = layout.files.paths
        self.problems = problems
        self._runtime = runtime
        self._own = own
        self._main = next((each for each in layout.sets if each.is_own), None)
        self._generated = layout.files.generated
        self._overlays = ChainMap({}, self._generated)
        self._finder = Finder(sets, runtime.folders, self._overlays.keys(), self._preprocessed)

    @property
    def own_sources(self) -> list[Path]:
        """The files named for checking; if there are none, the project's own."""
        listed = self._finder.inventory.listed
        paths = dict.fromkeys(path for each in self._own for path in listed[each])
        return [Path(path) for path in paths if path not in self._generated]

    def std(self, path: Path) -> int:
        if self.is_predefined(path):
            return LATEST_EDITION
        return self.settings.std or self._options(os.path.abspath(path)).std or LATEST_EDITION

    def decode(self, path: Path) -> Decoded:
        """The file as it is on disk. Raises `OSError`, of which `SourceTooLarge` is one."""
        return self._decode(os.path.abspath(path))

    def read(self, path: Path) -> str:
        """Its overlay, else the text that `decode` gives."""
        return self._read(os.path.abspath(path))

    def preprocess(self, path: Path, text: str) -> str:
        """`text` with gnatprep's directives and inactive lines blanked; the same object if it has none."""
        return preprocess(text, self._options(os.path.abspath(path)).symbols)

    def is_predefined(self, path: Path) -> bool:
        return os.path.dirname(os.path.abspath(path)) in self._runtime.folders

    def find(self, name: str, body: bool, near: Path) -> Path | None:
        """The file nearest to the file `near` that has this unit's declaration, or its body or subunit."""
        found = self._finder.find(name, body, os.path.abspath(near)) if name else None
        return Path(found) if found else None

    def unit_names(self) -> Iterable[str]:
        """Case-folded. The first call reads every file."""
        return self._finder.unit_names()

    def set_overlay(self, path: Path, text: str | None) -> None:
        """An open document's text stands in for the file, which need not exist. `None` closes it."""
        key = os.path.abspath(path)
        if text is None:
            self._overlays.pop(key, None)
        else:
            self._overlays[key] = text
        self._finder.forget(key)

    def refresh(self, path: Path) -> None:
        """A file or folder was created, changed or deleted."""
        self._finder.forget(os.path.abspath(path))

    def needs_reload(self, path: Path) -> bool:
        """Whether a change to this file calls for a new `load_project`; a new .gpr file may be the one to use."""
        return path.suffix.lower() == ".gpr" or Path(os.path.abspath(path)) in self.project_files

    def _options(self, path: str) -> Options:
        """A stray file is read like one of the project's own."""
        owner = self._finder.inventory.owners.get(path)
        if (owner is None or isinstance(owner, NamedFiles)) and os.path.dirname(path) not in self._runtime.folders:
            owner = self._main
        return owner.options(path) if owner else Options()

    def _decode(self, path: str) -> Decoded:
        if os.path.dirname(path) in self._runtime.folders:
            return decode(read_bytes(path))
        return decode(read_bytes(path), self.settings.encoding or self._options(path).encoding)

    def _read(self, path: str) -> str:
        return self._overlays[path] if path in self._overlays else self._decode(path).text

    def _preprocessed(self, path: str) -> str:
        return preprocess(self._read(path), self._options(path).symbols)


def _usable(settings: Settings, problems: list[str]) -> Settings:
    """The settings without those that cannot be used, each of which adds a problem."""
    missing = [folder for folder in settings.include_dirs if not os.path.isdir(folder)]
    problems += [f"no such include folder: {folder}" for folder in missing]
    if (file := settings.project_file) and not os.path.isfile(file):
        suffixed = Path(f"{file}.gpr")  # as for gprbuild, the suffix is optional
        settings = evolve(settings, project_file=suffixed if os.path.isfile(suffixed) else None)
        if not settings.project_file:
            problems.append(f"no such project file: {file.name}, in {file.parent}")
    if settings.std and settings.std not in EDITIONS.values():
        problems.append(f"unknown edition of Ada: {settings.std} (choose 95, 2005, 2012 or 2022)")
        settings = evolve(settings, std=None)
    try:
        if settings.encoding:
            canonical_encoding(settings.encoding)
    except LookupError:
        problems.append(f"unknown encoding: {settings.encoding} (try utf-8, iso-8859-1 or cp1252)")
        settings = evolve(settings, encoding=None)
    try:
        if settings.runtime:
            named_runtime(settings.runtime)
    except ProjectError as error:
        problems.append(str(error))
        settings = evolve(settings, runtime=None)
    return settings


def _absolute(paths: Iterable[Path | str]) -> list[str]:
    return list(dict.fromkeys(map(os.path.abspath, paths)))
