"""Which files are a project's Ada sources: its folders, source lists and naming scheme."""

import os
import re
import sys
from collections.abc import Iterable, Sequence
from fnmatch import fnmatch

from adalens.project.circumstances import Missing
from adalens.project.gpr.model import GprProject, Scope, as_list
from adalens.project.gpr.surroundings import remedy_for_path
from adalens.project.gpr.switches import Switches
from adalens.project.options import Options
from adalens.project.project_file import ProjectFiles
from adalens.project.sources import Folder, Listings, SourceSet

_UNIT_NAME = re.compile(r"[^\W\d_](?:_?[^\W_])*+(?:\.[^\W\d_](?:_?[^\W_])*+)*+")
_VERSION_CONTROL = (".git", ".hg", ".svn")
_FILE_NAMES_HAVE_CASE = sys.platform not in ("win32", "darwin")

# A source's path, its unit, and whether it is a body or subunit.
_Entry = tuple[str, str, bool]


class ProjectSources(SourceSet):
    """A project's sources, with those that it inherits."""

    is_exact = True

    def __init__(self, project: GprProject, switches: Switches, files: ProjectFiles) -> None:
        self._lineage = [_OwnSources(each, files) for each in project.lineage]
        self._switches = switches
        self.project_file = str(project.source.path)
        self.extended = tuple(str(each.source.path) for each in project.lineage[1:])
        self.mains = frozenset(os.path.splitext(each.lower())[0] for each in project.inherited("main") or ())
        self.is_library = "library" in project.qualifiers or bool(project.inherited("library_name"))
        self.included = [Folder(folder, switches.options("")) for folder in switches.include_folders()]

    def files(self, listings: Listings) -> dict[str, str]:
        entries: list[_Entry] = []
        for each in reversed(self._lineage):
            own = each.entries(listings)
            names = {_folded(os.path.basename(path)) for path, _, _ in own} | each.excluded
            units = {entry[1:] for entry in own}
            entries = own + [e for e in entries if e[1:] not in units and _folded(os.path.basename(e[0])) not in names]
        return {path: unit for path, unit, _ in entries}

    def options(self, path: str) -> Options:
        return self._switches.options(os.path.basename(path))


def source_sets(root: GprProject, tops: list[GprProject], defaults: Options, files: ProjectFiles) -> list[SourceSet]:
    """A set for each project that `tops` need, which are the root or members of it. Their own sets are the user's."""
    sets: dict[GprProject, ProjectSources] = {}
    for top in tops:
        needed = closure(top)
        fresh = [project for project in needed if project not in sets]
        for project in fresh:
            sets[project] = ProjectSources(project, Switches(project, root, defaults, files), files)
        # The members of an aggregate may repeat unit names, so each prefers its own imports.
        visible = [sets[project] for project in needed]
        for project in [top, *fresh]:
            sets[project].visible = [sets[project], *visible, *sets[project].included]
        sets[top].is_own = True
    found: list[SourceSet] = [*sets.values(), *(folder for each in sets.values() for folder in each.included)]
    for project, source_set in sets.items():
        if _has_unknown_folders(project):
            found.append(Folder(project.folder, source_set.options(""), recursive=True))
            found[-1].is_own = source_set.is_own
    return found


def folders_of(project: GprProject, pattern: str, listings: Listings, ignored: Sequence[str] = ()) -> Iterable[str]:
    """A folder; or with `**` at its end, also those below it."""

    def skip(folder: str) -> bool:
        name = os.path.basename(folder)
        return name in _VERSION_CONTROL or any(fnmatch(name, each) for each in ignored)

    top = _top_folder(project, pattern)
    return listings.walk(top, skip) if pattern.rstrip("/\\").endswith("**") else [top]


def span_of(project: GprProject, name: str, item: str) -> tuple[int, int]:
    """Where an item of an attribute is written, or else the attribute's whole value."""
    attribute = project.scope.attributes[name, ""]
    start = project.source.text.find(f'"{item}"', attribute.start, attribute.end)
    return (start, start + len(item) + 2) if start >= 0 else (attribute.start, attribute.end)


def _top_folder(project: GprProject, pattern: str) -> str:
    return project.path(re.sub(r"\*\*[/\\]?$", "", pattern))


def members(root: GprProject) -> list[GprProject]:
    """The projects that an aggregate builds; any other project is its own only member."""
    found, pending = dict[GprProject, None](), [root]
    while pending:
        if (project := pending.pop()) not in found:
            found[project] = None
            pending += reversed(project.members)
    return [project for project in found if not project.members]


def closure(top: GprProject) -> list[GprProject]:
    """All that `top` imports, nearest first. A project that is extended is seen only through its extension."""
    found = [top]
    for project in found:
        for each in project.lineage:
            found += [imported for imported in dict.fromkeys(each.imports) if imported not in found]
    replaced = {base for project in found for base in project.lineage[1:]}
    return [project for project in found if project is top or project not in replaced]


def _folded(file_name: str) -> str:
    return file_name if _FILE_NAMES_HAVE_CASE else file_name.lower()


def _has_unknown_folders(project: GprProject) -> bool:
    if attribute := project.scope.attributes.get(("source_dirs", "")):
        return None in as_list(attribute.value)
    return project.is_broken and "abstract" not in project.qualifiers


class _OwnSources:
    """The sources of one project file."""

    def __init__(self, project: GprProject, files: ProjectFiles) -> None:
        self._project = project
        self._files = files
        self._naming = _Naming(project.package("naming"))
        self._included = self._names("source_files", "source_list_file")
        self.excluded = self._names("excluded_source_files", "excluded_source_list_file") or set()
        declared = project.scope.strings("source_dirs")
        self._patterns = ["."] if declared is None else declared
        languages = project.inherited("languages")
        languages = ["ada"] if languages is None else languages
        if project.qualifiers & {"abstract", "aggregate"} or "ada" not in map(str.lower, languages):
            self._patterns = []
        self._report_missing()

    def entries(self, listings: Listings) -> list[_Entry]:
        entries = []
        for name, path in self._candidates(listings).items():
            if name not in self.excluded and (self._included is None or name in self._included):
                if unit := self._naming.unit_in(name):
                    entries.append((path, *unit))
        return entries

    def _candidates(self, listings: Listings) -> dict[str, str]:
        """Each file name, with its path in the first source folder that has it."""
        project = self._project
        ignored = project.scope.strings("ignore_source_sub_dirs") or ()
        excluded = project.scope.strings("excluded_source_dirs") or ()
        left_out = {folder for pattern in excluded for folder in folders_of(project, pattern, listings)}
        found: dict[str, str] = {}
        for pattern in self._patterns:
            for folder in folders_of(project, pattern, listings, ignored):
                if folder not in left_out:
                    for name in listings.contents(folder).files:
                        found.setdefault(_folded(name), os.path.join(folder, name))
        return found

    def _names(self, attribute: str, list_attribute: str) -> set[str] | None:
        project = self._project
        if (names := project.scope.strings(attribute)) is not None:
            return set(map(_folded, names))
        if not (list_file := project.scope.string(list_attribute)):
            return None
        text = self._files.read_quietly(project.path(list_file))
        if not os.path.isfile(project.path(list_file)):
            self._report(list_attribute, list_file, f'the list of sources "{list_file}" was not found')
            return None
        return {_folded(line) for line in map(str.strip, text.splitlines()) if line and not line.startswith("--")}

    def _report_missing(self) -> None:
        project = self._project
        generated = set(map(os.path.dirname, self._files.generated))
        for pattern in self._patterns:
            folder = _top_folder(project, pattern)
            if not os.path.isdir(folder) and folder not in generated:
                self._report("source_dirs", pattern, f'the source folder "{pattern}" was not found', folder)
        is_certain = self._patterns and not project.extended and not _has_unknown_folders(project)
        if is_certain and (names := project.scope.strings("source_files")):
            present = self._candidates(Listings(self._files.generated))
            for name in names:
                if _folded(name) not in present:
                    self._report("source_files", name, f'"{name}" is in none of the source folders')

    def _report(self, attribute: str, item: str, message: str, path: str = "") -> None:
        remedy = (
            remedy_for_path(path or self._project.path(item)) or "create it, or run the step of the build that does"
        )
        missing = Missing("folder" if attribute == "source_dirs" else "file", item, remedy)
        if missing not in self._project.missing:
            self._project.missing.append(missing)
        if not any(each.lacks_import for each in closure(self._project)):  # else the choice of sources is a guess
            self._files.report(self._project.source, *span_of(self._project, attribute, item), message, remedy)


class _Naming:
    def __init__(self, package: Scope) -> None:
        self._dot = package.string("dot_replacement") or "-"
        self._casing = package.string("casing").lower() or "lowercase"
        body = package.string("body_suffix", "ada") or ".adb"
        suffixes = [(package.string("spec_suffix", "ada") or ".ads", False), (body, True)]
        suffixes.append((package.string("separate_suffix") or body, True))
        self._suffixes = sorted(
            ((_folded(each), kind) for each, kind in suffixes), key=lambda pair: -len(pair[0])
        )  # `_s.ada` before `.ada`
        self._exceptions = {
            _folded(package.string(kind, unit)): (unit, kind == "body")
            for kind in ("body", "spec")
            for unit in package.indexes(kind)
        }
        self._placed = {(unit, kind == "body") for kind in ("body", "spec") for unit in package.indexes(kind)}

    def unit_in(self, file_name: str) -> tuple[str, bool] | None:
        """The unit that a file is named for, and whether as a body; `None` if the file is not a source."""
        if file_name in self._exceptions:
            return self._exceptions[file_name]
        for suffix, is_body in self._suffixes:
            if file_name.endswith(suffix):
                stem = file_name.removesuffix(suffix)
                cased = {"lowercase": stem.lower(), "uppercase": stem.upper()}.get(self._casing, stem)
                if (cased != stem and _FILE_NAMES_HAVE_CASE) or ("." in stem and "." not in self._dot):
                    return None
                # `a~b.ads` holds `A.B`, because `a-b.ads` would be a child of Ada.
                unit = re.sub(r"^([agis])(~|__)", r"\1.", stem.replace(self._dot, ".").casefold())
                is_source = _UNIT_NAME.fullmatch(unit) and (unit, is_body) not in self._placed
                return (unit, is_body) if is_source else None
        return None
