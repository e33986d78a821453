"""All the projects of a workspace or of one command, and the one in which each file is checked."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from attrs import evolve

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.project.discovery import MANIFEST, Discovery, Root
from adalens.project.file_names import SUFFIXES, suggested_unit
from adalens.project.files import Files
from adalens.project.layout import Layout
from adalens.project.nearness import looks_predefined, standpoint
from adalens.project.ownership import Owners, Ownership
from adalens.project.platforms import choose_platform
from adalens.project.project import Project
from adalens.project.runtime import builtin_runtime, named_runtime
from adalens.project.settings import EDITIONS, ProjectError, Settings, include_folder
from adalens.project.sight import Sight
from adalens.project.sources import Folder, NamedFiles, SourceSet, is_within
from adalens.project.targets import target_named
from adalens.project.texts import Texts
from adalens.text.decoding import canonical_encoding


def load_projects(
    settings: Settings,
    roots: Sequence[Path] = (),
    files: Sequence[Path] = (),
    *,
    lenient: bool = False,
    texts: Texts | None = None,
) -> "Projects":
    """`roots` are searched for projects; `files` are the files, or folders of files, named for checking.

    A setting that cannot be used raises `ProjectError`, or if `lenient` is left out and noted in `Projects.problems`.
    """
    problems: list[str] = []
    settings = _usable(settings, problems)
    problems += [f"no such folder: {root}" for root in roots if not os.path.isdir(root)]
    problems += [f"no such file or folder: {file}" for file in files if not os.path.exists(file)]
    if problems and not lenient:
        raise ProjectError(problems[0])
    return Projects(settings, _absolute(roots), _absolute(files), problems, texts or Texts())


class Projects:
    """Project files are found and loaded only as files are asked about."""

    def __init__(
        self, settings: Settings, roots: list[str], named: list[str], problems: list[str], texts: Texts
    ) -> None:
        self.settings = settings
        self.problems = problems
        self.texts = texts
        folders = list(filter(os.path.isdir, named))
        single = [path for path in named if path not in folders]
        self.discovery = Discovery(texts, settings, _absolute([*roots, *folders]))
        self._is_named = bool(named)
        wanted: list[SourceSet] = [NamedFiles(single), *(Folder(each, recursive=True) for each in folders)]
        if not named:
            wanted = [Folder(root, recursive=True) for root in roots]
        self._wanted = Files(texts.listings, wanted)
        beside = map(Folder, dict.fromkeys(map(os.path.dirname, single)))
        self._loose = Files(texts.listings, [*wanted, *beside])
        self._bare: dict[tuple[Settings, bool, bool], Sight] = {}
        self._has_system: bool | None = None
        self._exact: dict[Sight, Project] = {}
        self._strays: dict[tuple[Sight, object], Project] = {}
        self._version = texts.listings.version
        self._owners = Owners(self.discovery)
        self._known: dict[str, list[Project]] = {}
        self._outlooks: dict[tuple[Sight, object], Project] = {}

    @property
    def roots(self) -> list[Root]:
        return self.discovery.roots or [self.discovery.outside]

    @property
    def chosen(self) -> list[Project]:
        """Those that the settings name, or that stand at the top of a workspace folder."""
        return [self._project(sight) for sight in dict.fromkeys(each for root in self.roots for each in root.chosen)]

    @property
    def main(self) -> Project:
        """The first chosen project; or if there is none, one that sees all files."""
        chosen = self.chosen
        return chosen[0] if chosen else self._stray_project(self._no_project(self.roots[0]), None)

    @property
    def name(self) -> str:
        folders = (f"folder {os.path.basename(root.folder) or root.folder}" for root in self.roots if not root.chosen)
        names = [*(each.name for each in self.chosen), *(folders if self.discovery.roots else ())]
        return ", ".join(dict.fromkeys(names)) or "no project"

    @property
    def sources(self) -> list[Path]:
        """The files named for checking. If there are none: the chosen projects' own, or else all below the roots."""
        if self._is_named:
            return list(map(Path, self._wanted.owners))
        paths = dict.fromkeys(path for root in self.roots for path in self._sources_of(root))
        return list(map(Path, paths))

    @property
    def all_sources(self) -> list[Path]:
        """Also the Ada files below the roots that the chosen projects leave out."""
        return list(dict.fromkeys([*self.sources, *map(Path, self._wanted.owners)]))

    @property
    def left_out(self) -> int:
        """How many Ada files below the roots are not checked, because a project in there chooses others."""
        roots = [root for root in self.roots if any(is_within(each.loaded_from, root.folder) for each in root.chosen)]
        if self._is_named or not any(root.folder for root in roots):
            return 0
        others = self._wanted.owners.keys() - set(map(str, self.sources))
        return sum(any(is_within(path, root.folder) for root in roots) for path in others)

    @property
    def project_files(self) -> set[Path]:
        """Each that has been read so far, or would have been if it existed."""
        readers = [*(root.files for root in self.roots), *(each.layout.files for each in self.discovery.loaded)]
        return {path for files in readers for path in files.paths}

    def needs_reload(self, path: Path) -> bool:
        """Whether a change to this file or folder calls for a new `load_projects`."""
        if path.suffix.lower() == ".gpr" or path.name == MANIFEST:
            return True
        key = os.path.abspath(path)
        return any(is_within(str(each), key) for each in self.project_files) or self.discovery.is_outdated_by(key)

    def ownership(self, path: Path) -> Ownership:
        self._follow_disk()
        return self._owners.of(os.path.abspath(path))

    def candidates(self, path: Path) -> Iterable[Sight]:
        """The projects that a file might be checked in, the nearest first."""
        self._follow_disk()
        return self._owners.candidates(os.path.dirname(os.path.abspath(path)))

    def owners(self, path: Path) -> list[Project]:
        """There is always one. There are more where several members of an aggregate have the file."""
        self._follow_disk()
        key = os.path.abspath(path)
        if key not in self._known:
            ownership = self._owners.of(key)
            if ownership.is_stray:
                host = ownership.sights[0] if ownership.sights else self._no_project(self.discovery.root_of(key), key)
                self._known[key] = [self._stray_project(host, key)]
            else:
                self._known[key] = list(map(self._project, ownership.sights))
        return self._known[key]

    def owner(self, path: Path) -> Project:
        return self.owners(path)[0]

    def diagnostics(self, projects: Iterable[Project]) -> list[Diagnostic]:
        """Those in the roots' settings, and in the project files of these projects. Each comes once."""
        found = [each for root in self.roots for each in root.files.diagnostics]
        found += [each for sight in dict.fromkeys(p.sight for p in projects) for each in sight.layout.files.diagnostics]
        return list({(each.source.path, each.start, each.rule.code): each for each in found}.values())

    def _sources_of(self, root: Root) -> Iterable[str]:
        if root.chosen:
            own = [path for sight in root.chosen for path in sight.own.owners if path not in sight.generated]
            # A project that only gathers others stands for them.
            return own or [path for each in root.chosen for path in each.listed.owners if path not in each.generated]
        naming = filter(self._may_choose_suffixes, self.discovery.below(root.folder))
        sights = (sight for path in naming for sight in self.discovery.load(path))
        oddly_named = (path for sight in sights for path in sight.own.owners if not path.lower().endswith(SUFFIXES))
        return (path for path in [*self._wanted.owners, *oddly_named] if is_within(path, root.folder))

    def _may_choose_suffixes(self, project_file: str) -> bool:
        """Reading a project file is far cheaper than loading it, and a repository may have hundreds."""
        try:
            text = self.texts.read(project_file, None).lower()
        except OSError:
            return False
        return "naming" in text or "extends" in text

    def _follow_disk(self) -> None:
        if self._version != self.texts.listings.version:
            self._version = self.texts.listings.version
            self._owners = Owners(self.discovery)
            self._known.clear()
            self._has_system = None
            self._outlooks.clear()

    def _project(self, sight: Sight) -> Project:
        if sight not in self._exact:
            self._exact[sight] = Project(sight, sight.unlisted, self._loose)
        return self._exact[sight]

    def _no_project(self, root: Root, path: str = "") -> Sight:
        settings = root.settings
        is_foreign = bool(path) and not (settings.runtime or settings.target) and self._is_of_other_runtime(root, path)
        is_among_projects = bool(root.folder and self.discovery.below(root.folder))
        key = settings, is_foreign, is_among_projects
        if key not in self._bare:
            layout = Layout(is_among_projects=is_among_projects)
            if is_foreign:
                layout.target = evolve(choose_platform(settings).target, is_board_known=False)
                layout.runtime = builtin_runtime(layout.target)
            self._bare[key] = Sight(self.texts, settings, layout)
        return self._bare[key]

    def _is_of_other_runtime(self, root: Root, path: str) -> bool:
        """A predefined unit in a tree that has a System of its own. This machine's priorities are not its board's."""
        if not looks_predefined(suggested_unit(os.path.basename(path))):
            return False
        sight = self._no_project(root)
        if self._has_system is None:
            units = (unit for unit in self._loose.by_unit if unit.partition(".")[0] == "system")
            paths = (each for unit in units for each in self._loose.by_unit[unit] if not sight.is_predefined(each))
            self._has_system = any(unit.name == "system" for each in paths for unit in sight.units(each))
        return self._has_system and not sight.is_predefined(path)

    def _stray_project(self, host: Sight, path: str | None) -> Project:
        """Stray files share a context as long as they would choose alike among rival declarations."""
        if (host, ()) not in self._strays:
            self._strays[host, ()] = Project(host, self._loose, self._loose)
        if path is None:
            return self._strays[host, ()]
        finder = self._strays[host, ()].finder
        place = host, (standpoint(path), finder.is_other_variant(path))
        if place not in self._outlooks:
            key = host, finder.outlook(path)
            if key not in self._strays:
                self._strays[key] = Project(host, self._loose, self._loose, path)
            self._outlooks[place] = self._strays[key]
        return self._outlooks[place]


def _usable(settings: Settings, problems: list[str]) -> Settings:
    """The settings without those that cannot be used, each of which adds a problem."""
    missing = [folder for folder in settings.include_dirs if not os.path.isdir(include_folder(folder)[0])]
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
    try:
        if settings.target:
            target_named(settings.target)
    except ProjectError as error:
        problems.append(str(error))
        settings = evolve(settings, target=None)
    return settings


def _absolute(paths: Iterable[Path | str]) -> list[str]:
    return list(dict.fromkeys(map(os.path.abspath, paths)))
