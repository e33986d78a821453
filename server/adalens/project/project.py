"""A project: one context in which files are checked. It says how each is read, and which one declares a unit."""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from adalens.model.absence import Absence, Cause
from adalens.project.circumstances import Missing
from adalens.project.file_names import PREDEFINED_ROOTS
from adalens.project.files import Files
from adalens.project.finder import Finder
from adalens.project.options import Options
from adalens.project.preprocessing import preprocess
from adalens.project.settings import LATEST_EDITION, ProjectError, Settings
from adalens.project.sight import Sight
from adalens.project.texts import Texts
from adalens.text.decoding import Decoded, decode
from adalens.text.files import SourceTooLarge, read_bytes

__all__ = ["Project", "ProjectError", "SourceTooLarge", "load_project"]


def load_project(
    settings: Settings, roots: Sequence[Path] = (), files: Sequence[Path] = (), *, lenient: bool = False
) -> "Project":
    """The first of the projects that `load_projects` finds, for a caller that needs only one."""
    from adalens.project.projects import load_projects

    return load_projects(settings, roots, files, lenient=lenient).main


_path = lru_cache(maxsize=1 << 14)(Path)  # making and hashing one costs more than finding a unit again


class Project:
    """Paths that it returns are absolute, with symbolic links left as they are."""

    def __init__(self, sight: Sight, loose: Files, everything: Files, viewpoint: str | None = None) -> None:
        """It sees `loose` beside what its project file lists. `everything` only helps to explain what it lacks."""
        self.sight = sight
        self.settings = sight.settings
        self.name = sight.name or "no project"
        self.runtime_name = sight.platform.runtime.name
        self.target = sight.platform.target
        self.diagnostics = sight.layout.files.diagnostics
        self.project_files = sight.layout.files.paths
        self.is_built_by_gnat = bool(sight.loaded_from) or sight.layout.is_among_projects
        self.finder = Finder(sight, loose, viewpoint)
        self._texts = sight.texts
        self._loose = loose
        self._everything = everything
        self._viewpoint = viewpoint
        self._names = -1, frozenset[str]()  # of all units, with the generation that they are from

    @property
    def generation(self) -> int:
        """Goes up only when `find` or `absence` may answer otherwise; not with each edit."""
        return self._texts.generation

    @property
    def own_sources(self) -> list[Path]:
        """The user's files among those that it sees, as opposed to a library's."""
        paths = dict.fromkeys([*self.sight.own.owners, *self._loose.owners])
        return [Path(path) for path in paths if path not in self.sight.generated]

    @property
    def missing(self) -> list[Missing]:
        runtime = self.sight.platform.missing
        return list(dict.fromkeys([*self.sight.layout.missing, *([runtime] if runtime else [])]))

    def options(self, path: Path) -> Options:
        return self.sight.options(os.path.abspath(path))

    def std(self, path: Path) -> int:
        return self.options(path).std or LATEST_EDITION

    def decode(self, path: Path) -> Decoded:
        """The file as it is on disk. Raises `OSError`, of which `SourceTooLarge` is one."""
        return decode(read_bytes(os.path.abspath(path)), self.options(path).encoding)

    def may_be_bytes(self, path: Path, text: str) -> bool:
        """Whether the file looks like UTF-8, but neither a switch nor a byte-order mark tells GNAT so."""
        if self.options(path).encoding:
            return False
        try:
            decoded = None if text.isascii() else self.decode(path)
        except OSError:
            decoded = None
        return decoded is None or (decoded.encoding == "utf-8" and not decoded.mark)

    def read(self, path: Path) -> str:
        """Its overlay, else the text that `decode` gives."""
        key = os.path.abspath(path)
        if key in self.sight.generated and key not in self._texts.overlays:
            return self.sight.generated[key]
        return self._texts.read(key, self.sight.options(key).encoding)

    def preprocess(self, path: Path, text: str) -> str:
        """`text` with gnatprep's directives and inactive lines blanked; the same object if it has none."""
        return preprocess(text, self.options(path).symbols)

    def is_predefined(self, path: Path) -> bool:
        return self.sight.is_predefined(os.path.abspath(path))

    def has_library_file(self, path: Path) -> bool:
        """Whether a file belongs to its imports, its include folders or its runtime."""
        key, sight = os.path.abspath(path), self.sight
        return sight.is_predefined(key) or key in sight.listed.owners or key in sight.included.owners

    def find(self, name: str, body: bool, near: Path) -> Path | None:
        """The file that has this unit's declaration, or its body or subunit, as the file `near` sees it."""
        found = self.finder.find(name, body, os.path.abspath(near)) if name else None
        return _path(found) if isinstance(found, str) else None

    def absence(self, name: str, body: bool, near: Path) -> Absence:
        """Why `find` has no answer."""
        key = os.path.abspath(near)
        # A subprogram body may stand for its declaration, and a child is lost with its parent.
        asked = [(name, body), (name, True), *((name[:at], False) for at, each in enumerate(name) if each == ".")]
        for answer in (self.finder.find(*each, key) for each in asked):
            if isinstance(answer, Absence) and answer.cause is not Cause.UNDECLARED:
                return answer
        is_predefined = name.partition(".")[0] in PREDEFINED_ROOTS
        for unit in [name, *(parent for parent, _ in asked[2:])]:
            if templates := self._declaring(unit, self._everything.templates):
                return Absence(Cause.GENERATED, templates)
        missing = [each for each in self.missing if (each.kind == "runtime") == is_predefined]
        if missing:
            names = tuple(f"the {each.name} runtime" if is_predefined else each.name for each in missing)
            return Absence(Cause.DEPENDENCY, names, missing[0].remedy)
        if not is_predefined and (others := self._declaring(name, self._everything)):
            return Absence(Cause.LEFT_OUT, others)
        return Absence()

    def unit_names(self) -> Iterable[str]:
        """Every library unit that a `with` could name, case-folded. The first call reads every specification."""
        sight, generation = self.sight, self.generation
        if self._names[0] != generation:
            paths = {*sight.listed.owners, *self._loose.owners, *sight.included.owners}
            paths.update(path for path in sight.runtime.owners if not path.endswith(".adb"))
            self._names = generation, self._units_in(p for p in paths if p[-4:] != ".adb" or f"{p[:-1]}s" not in paths)
        lone = [path for path in self._texts.overlays if path not in self._everything.owners]
        return self._names[1] | self._units_in(lone) if lone else self._names[1]

    def set_overlay(self, path: Path, text: str | None) -> None:
        """An open document's text stands in for the file, which need not exist. `None` closes it.

        All projects of a workspace share their overlays.
        """
        self._texts.set_overlay(os.path.abspath(path), text)

    def refresh(self, path: Path) -> None:
        """A file or folder was created, changed or deleted."""
        self._texts.refresh(os.path.abspath(path))

    def fork(self) -> "Project":
        """A twin with overlays of its own, in which edits can be tried."""
        texts = Texts()
        texts.overlays.update(self._texts.overlays)
        sight = Sight(texts, self.settings, self.sight.layout, self.sight.loaded_from)
        loose, everything = (Files(texts.listings, each.sets) for each in (self._loose, self._everything))
        return Project(sight, loose, everything, self._viewpoint)

    def _declaring(self, name: str, files: Files) -> tuple[str, ...]:
        named = sorted(files.named_for(name))
        return tuple(path for path in named if any(unit.name == name for unit in self.sight.units(path, name)))

    def _units_in(self, paths: Iterable[str]) -> frozenset[str]:
        units = (unit for path in paths for unit in self.sight.units(path))
        return frozenset(
            each.name for each in units if not each.is_body or (each.is_subprogram and "." not in each.name)
        )
