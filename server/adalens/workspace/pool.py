"""A workspace for each project that is in use. They share the trees of the files that are not open."""

from collections.abc import Collection, Iterator
from pathlib import Path

from adalens.project.project import Project
from adalens.syntax.tree import Tree
from adalens.workspace.workspace import Workspace


class Workspaces:
    def __init__(self) -> None:
        self._workspaces: dict[Project, Workspace] = {}  # the last one used comes last
        self._trees: dict[Path, Tree] = {}

    def __iter__(self) -> Iterator[Workspace]:
        return iter(self._workspaces.values())

    def of(self, project: Project) -> Workspace:
        workspace = self._workspaces.pop(project, None) or Workspace(project, self._trees)
        self._workspaces[project] = workspace
        return workspace

    def keep(self, projects: Collection[Project], spare: int = 0) -> None:
        """Drop those of all other projects, but for the `spare` that were used last."""
        others = [each for each in self._workspaces if each not in projects]
        for each in others[: max(0, len(others) - spare)]:
            del self._workspaces[each]
