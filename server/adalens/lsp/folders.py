"""The editor's workspace folders and settings."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from adalens.project.discovery import is_too_wide
from adalens.project.settings import Settings, settings_from_json, unusable_settings

SECTION = "adalens"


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
            plan.setdefault(settings_from_json(self._chosen(root), root), []).extend([root] if root else [])
        return plan

    def problems(self) -> list[str]:
        return [problem for root in self.scopes for problem in unusable_settings(self._chosen(root))]

    def left_alone(self) -> set[Path]:
        """Those whose closed files are not checked: by a setting, or since it is a home folder or a whole disk."""
        unwanted = (root for root in self.roots if self._chosen(root).get("checkClosedFiles") is False)
        return {*unwanted, *(root for root in self.roots if is_too_wide(str(root)))}

    def _chosen(self, root: Path | None) -> Mapping[str, object]:
        return {**self._options, **(self._pulled.get(root) or self._pushed)}


def _section(value: object) -> Mapping[str, object]:
    """Our settings, with or without their section's name. A null is not a choice, and overrides nothing."""
    if isinstance(value, Mapping) and SECTION in value:
        value = value[SECTION]
    return {key: each for key, each in value.items() if each is not None} if isinstance(value, Mapping) else {}
