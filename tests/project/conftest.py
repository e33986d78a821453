import re
from pathlib import Path

import pytest

from adalens.project.projects import load_projects
from adalens.project.settings import Settings


class Tree:
    """A scratch folder of sources and project files."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.all = {}  # each project that `load` gave, with all that were found with it

    def write(self, files: dict[str, str | bytes]) -> None:
        for name, content in files.items():
            path = self.root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)

    def units(self, names: str) -> None:
        """Empty packages, each named as its file suggests."""
        for name in names.split():
            unit = re.split(r"__|\.", Path(name).name)[0].replace("-", ".")
            self.write({name: f"package {'body ' if name.endswith('b') else ''}{unit} is\nend {unit};\n"})

    def load(self, gpr: str = "", roots: str = "", files: str = "", include: str = "", **settings):
        def paths(names):
            return tuple(self.root / name for name in names.split())

        chosen = Settings(paths(include), self.root / gpr if gpr else None, **settings)
        projects = load_projects(chosen, paths(roots), paths(files))
        self.all[projects.main] = projects
        return projects.main

    def name(self, path: Path | None) -> str | None:
        return path and path.relative_to(self.root).as_posix()

    def own(self, project) -> str:
        return " ".join(sorted(map(self.name, self.all[project].sources)))

    def find(self, project, unit: str, near: str, body: bool = False) -> str | None:
        return self.name(self.all[project].owner(self.root / near).find(unit, body, self.root / near))

    def reports(self, project) -> list[tuple[str, str, str]]:
        """Each diagnostic's file, code and marked text."""
        found = self.all[project].diagnostics(self.all[project].chosen)
        return [(self.name(d.source.path), d.rule.code, d.source.excerpt(d.start, d.end)) for d in found]


@pytest.fixture
def tree(tmp_path, monkeypatch):
    """Neither a compiler nor the user's own settings are in sight."""
    for variable in ("PATH", "HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    for variable in ("GPR_PROJECT_PATH", "GPR_PROJECT_PATH_FILE", "ADA_PROJECT_PATH", "MODE", "LOCALAPPDATA"):
        monkeypatch.delenv(variable, raising=False)
    for variable in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "ALIRE_SETTINGS_DIR", "ALR_CONFIG"):
        monkeypatch.delenv(variable, raising=False)
    return Tree(tmp_path)
