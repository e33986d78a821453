"""Where gprbuild would run: by itself, or under Alire, which overrides what it knows better."""

import os
from collections.abc import Callable, Mapping, Sequence

from adalens.project.circumstances import Missing
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import Compilers, names_in

# Finds a project in the workspace, given its simple file name and the folder of the project that imports it.
Nearby = Callable[[str, str], str | None]


class Surroundings:
    remedy = "install the library, or add its folder to GPR_PROJECT_PATH"  # for a project imported by a plain name

    def __init__(self, nearby: Nearby | None = None) -> None:
        self.nearby: Nearby = nearby or (lambda name, folder: None)
        self.environment: Mapping[str, str] = os.environ
        self.compilers = Compilers()
        self.target = ""  # if the choice of compiler implies one
        self.missing: list[Missing] = []

    def prepare(self, files: ProjectFiles, locate: Callable[[str], str | None], installed: Sequence[str]) -> None:
        """Called before each load. `locate` searches the project path, of which `installed` is the compiler's part."""
        self._files = files

    def admits(self, path: str) -> bool:
        """Whether a project that was found on the project path may be used."""
        return True

    def generates(self, path: str) -> bool:
        """Make a stand-in for an absent project, if it is the configuration of a crate that is imported by its path."""
        if path.endswith("_config.gpr"):
            from adalens.project.alire.generated import configuration_at

            self._files.generate(configuration_at(path))
        return path in self._files.generated


def remedy_for_path(path: str) -> str:
    """What would bring an absent file or folder, if its surroundings tell."""
    if any(os.path.isfile(path + suffix) for suffix in (".in", ".tmpl", ".template")):
        return "it is made from a template beside it: run the project's configure step"
    if path.endswith("_config.gpr") and os.path.isfile(
        os.path.join(os.path.dirname(os.path.dirname(path)), "alire.toml")
    ):
        return "Alire writes it: run `alr build` once, or `alr test` for a list of tests"
    above = os.path.dirname(path)
    while not os.path.isfile(os.path.join(above, ".gitmodules")):
        if above == (above := os.path.dirname(above)):
            return ""
    listed = ProjectFiles().read_quietly(os.path.join(above, ".gitmodules"))
    values = (line.partition("=") for line in listed.splitlines())
    modules = [
        os.path.normpath(os.path.join(above, value.strip())) for key, _, value in values if key.strip() == "path"
    ]
    is_unfetched = any(os.path.join(path, "").startswith(os.path.join(m, "")) and not names_in(m) for m in modules)
    return "run `git submodule update --init --recursive`" if is_unfetched else ""
