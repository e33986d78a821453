"""Adds GPR projects to a layout, in the environment of the Alire crate that they belong to, if any."""

import os
import sys

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.gpr.loading import Loader
from adalens.project.gpr.model import GprProject
from adalens.project.gpr.source_lists import source_sets
from adalens.project.layout import Layout
from adalens.project.runtime import Runtime, find_toolchain, named_runtime
from adalens.project.settings import Settings
from adalens.project.sources import Options


def add_projects(layout: Layout, settings: Settings, paths: list[str], crate_folder: str | None) -> bool:
    """With no `paths`, the crate's own project files are taken. False if that leaves none."""
    files = layout.files
    solution = None
    if crate_folder:
        from adalens.project.alire.crates import Solution
        from adalens.project.alire.manifests import read_crate

        if crate := read_crate(crate_folder, files):
            solution = Solution(crate, files)
            if not paths:
                paths = list(filter(os.path.isfile, crate.project_files))
                for path in crate.project_files:
                    if path not in paths and crate.source:
                        name = os.path.basename(path)
                        files.report_at_text(
                            crate.source, name, f'the project "{name}" was not found', rule=MISSING_PROJECT
                        )
    compilers = solution.stores.compiler_folders() if solution else []
    toolchain = find_toolchain("", compilers)
    environment = solution.environment() if solution else os.environ
    installed = toolchain.project_path() if toolchain else []
    for path in paths:
        loader = Loader(files, settings.scenario_variables, environment, installed, _host_target())
        if solution:
            solution.prepare(loader)
        root = loader.load(path)
        layout.names.append(root.name)
        layout.sets += source_sets(root, Options(encoding=settings.encoding), files)
        layout.runtime = layout.runtime or _runtime_of(root, compilers) or (toolchain.runtime() if toolchain else None)
    return bool(paths)


def _runtime_of(project: GprProject, compilers: list[str]) -> Runtime | None:
    """The runtime that `Target` and `Runtime` select, if it is installed."""
    target = next(filter(None, (each.scope.string("target") for each in project.lineage)), "")
    name = next(filter(None, (each.scope.string("runtime", "ada") for each in project.lineage)), "")
    if name and any(
        os.path.exists(os.path.join(project.path(name), sign)) for sign in ("adainclude", "ada_source_path")
    ):
        return named_runtime(project.path(name))
    toolchain = find_toolchain(target, compilers) if target or name else None
    return toolchain.runtime(name) if toolchain else None


def _host_target() -> str:
    """As gprbuild names this machine."""
    if sys.platform == "win32":
        return "x86_64-windows"
    return f"{os.uname().machine.replace('arm64', 'aarch64')}-{sys.platform.rstrip('0123456789')}"
