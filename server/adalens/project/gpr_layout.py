"""The layouts of a GPR project, in the environment of the Alire crate that it belongs to, if any."""

from collections.abc import Callable

from attrs import evolve

from adalens.diagnostics.catalogue.project import MISSING_RUNTIME
from adalens.project.circumstances import Missing
from adalens.project.gpr.loading import Loader
from adalens.project.gpr.model import GprProject
from adalens.project.gpr.shelf import Shelf
from adalens.project.gpr.source_lists import closure, members, source_sets
from adalens.project.gpr.surroundings import Nearby, Surroundings
from adalens.project.gpr.switches import Switches
from adalens.project.layout import Layout
from adalens.project.options import Options
from adalens.project.platforms import Wishes, choose_platform, target_name
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import find_toolchain
from adalens.project.settings import Settings

Shelves = dict[object, Shelf]  # by all that a project's meaning depends on


def member_layouts(
    settings: Settings,
    path: str,
    crate_folder: str | None,
    nearby: Nearby | None = None,
    shelves: Shelves | None = None,
) -> list[Layout]:
    """One for each project that an aggregate builds, or just one for any other project. They share their `files`."""
    files, known = ProjectFiles(), {} if shelves is None else shelves
    surroundings = _surroundings(crate_folder, files, nearby)
    root = _load(path, settings, surroundings, files, lambda key: known.setdefault((settings, crate_folder, key), {}))
    layouts = []
    for top in members(root):
        layouts.append(Layout([top.name], files=files))
        _fill(layouts[-1], settings, root, [top], surroundings)
    return layouts


def _surroundings(folder: str | None, files: ProjectFiles, nearby: Nearby | None) -> Surroundings:
    if not folder:
        return Surroundings(nearby)
    from adalens.project.alire.crates import Solution
    from adalens.project.alire.manifests import read_crate

    crate = read_crate(folder, files)
    return Solution(crate, files, nearby) if crate else Surroundings(nearby)


def _load(
    path: str, settings: Settings, surroundings: Surroundings, files: ProjectFiles, shelf_for: Callable[[object], Shelf]
) -> GprProject:
    """Like gprbuild, read the projects again if the root names a target or runtime, since they may depend on that."""

    def attempt(wishes: Wishes) -> tuple[GprProject, Loader]:
        target = target_name(settings, wishes)
        toolchain = find_toolchain(target, wishes.compilers) or find_toolchain("", wishes.compilers)
        installed = toolchain.project_path(wishes.runtime) if toolchain else []
        shelf, variables = shelf_for((target, wishes.runtime)), settings.scenario_variables
        loader = Loader(files.draft(), variables, surroundings, installed, target, wishes.runtime, shelf)
        return loader.load(path), loader

    assumed = Wishes(surroundings.target, compilers=surroundings.compilers)
    root, loader = attempt(assumed)
    wishes = _wishes(root, surroundings)
    if (wishes.target, wishes.runtime) != (assumed.target, "") and (
        loader.asked_for_platform or find_toolchain(target_name(settings, wishes), wishes.compilers)
    ):
        root, loader = attempt(wishes)
    files.adopt(loader.files)
    return root


def _wishes(root: GprProject, surroundings: Surroundings) -> Wishes:
    target, runtime = ("".join((root.inherited(*key) or [])[:1]).strip() for key in (["target"], ["runtime", "ada"]))
    owner = next((each for each in root.lineage if ("runtime", "ada") in each.scope.attributes), root)
    return Wishes(
        target or surroundings.target, runtime.replace("\\", "/"), owner.folder, compilers=surroundings.compilers
    )


def _fill(
    layout: Layout, settings: Settings, root: GprProject, tops: list[GprProject], surroundings: Surroundings
) -> None:
    files = layout.files
    layout.sets += source_sets(root, tops, Options(encoding=settings.encoding), files)
    needed = dict.fromkeys(each for top in [root, *tops] for project in closure(top) for each in project.lineage)
    missing = [*surroundings.missing, *(absent for project in needed for absent in project.missing)]
    for project in needed:
        for name, variable in project.scenario.items():
            if name not in layout.scenario or (variable.values and not layout.scenario[name].values):
                layout.scenario[name] = variable

    if layout.runtime is None:
        # An aggregate that names no target is built with `--target`, which its members tell us.
        named = next((each for each in [root, *tops[:1]] if _names_platform(each)), root)
        switches = Switches(tops[0] if tops else root, root, Options(), files)
        wishes = _wishes(named, surroundings)
        runtime = next((each[6:] for each in switches.general if each.startswith("--RTS=")), "")
        wishes = evolve(
            wishes,
            runtime=wishes.runtime or runtime,
            switches=switches.general,
            properties=switches.target_properties(),
        )
        layout.target, layout.runtime, absent = choose_platform(settings, wishes)
        if absent:
            missing.append(absent)
            _report_runtime(named, absent, layout.target.name, files)
    layout.missing = list(dict.fromkeys([*layout.missing, *missing]))


def _names_platform(project: GprProject) -> bool:
    return bool(project.inherited("target") or project.inherited("runtime", "ada"))


def _report_runtime(root: GprProject, absent: Missing, target: str, files: ProjectFiles) -> None:
    keys = (("runtime", "ada"), ("target", ""))
    places = [(each, each.scope.attributes[key]) for key in keys for each in root.lineage if each.scope.string(*key)]
    project, start, end = (places[0][0], places[0][1].start, places[0][1].end) if places else (root, 0, 0)
    subject = "no runtime is" if absent.name == target else f'the runtime "{absent.name}" is not'
    message = f"{subject} installed for {target}, so the built-in units stand in for it"
    files.report(project.source, start, end, message, absent.remedy, MISSING_RUNTIME)
