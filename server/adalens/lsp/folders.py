"""The editor's workspace folders and settings, and the projects that they make."""

import logging
from collections.abc import Mapping, Sequence
from pathlib import Path

from attrs import define

from adalens.project.project import load_project
from adalens.project.settings import Settings, settings_from_json
from adalens.workspace.workspace import Workspace

SECTION = "adalens"

_log = logging.getLogger(__name__)


@define(eq=False)
class Group:
    """Folders with equal settings share one project, and so see each other's units."""

    roots: list[Path]
    workspace: Workspace


class Folders:
    def __init__(self, roots: Sequence[Path], options: object) -> None:
        self.roots = list(dict.fromkeys(roots))
        self._options = _section(options)
        self._pushed: Mapping[str, object] = {}
        self._pulled: dict[Path | None, Mapping[str, object]] = {}

    def push(self, settings: object) -> None:
        """The editor sent its settings, which hold for every folder."""
        if isinstance(settings, Mapping) and SECTION in settings:
            self._pushed = _section(settings)

    def pull(self, roots: Sequence[Path | None], answers: object) -> None:
        """The editor answered for each of these folders."""
        if isinstance(answers, Sequence):
            self._pulled = {root: _section(answer) for root, answer in zip(roots, answers, strict=False)}

    @property
    def scopes(self) -> Sequence[Path | None]:
        return self.roots or [None]

    def plan(self) -> dict[Settings, list[Path]]:
        """The folders that each distinct choice of settings holds for."""
        plan: dict[Settings, list[Path]] = {}
        for root in self.scopes:
            chosen = {**self._options, **(self._pulled.get(root) or self._pushed)}
            plan.setdefault(settings_from_json(chosen, root), []).extend([root] if root else [])
        return plan


def load_group(settings: Settings, roots: list[Path]) -> Group:
    try:
        project = load_project(settings, roots, lenient=True)
    except Exception as error:
        _log.exception("internal error in loading the project")
        project = load_project(Settings(), lenient=True)
        project.problems.append(f"the project could not be loaded: {error}")
    return Group(roots, Workspace(project))


def group_of(groups: Sequence[Group], path: Path) -> Group | None:
    """That of the innermost folder around a file."""
    around = [(len(root.parts), each) for each in groups for root in each.roots if path.is_relative_to(root)]
    return max(around, key=lambda pair: pair[0])[1] if around else None


def _section(value: object) -> Mapping[str, object]:
    """Our settings, with or without their section's name. A null is not a choice, and overrides nothing."""
    if isinstance(value, Mapping) and SECTION in value:
        value = value[SECTION]
    return {key: each for key, each in value.items() if each is not None} if isinstance(value, Mapping) else {}
