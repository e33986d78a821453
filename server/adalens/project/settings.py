"""What the user chose, on the command line or in the editor."""

import os
from collections.abc import Mapping
from pathlib import Path
from types import UnionType

from attrs import field, frozen

BUILTIN = "builtin"
LATEST_EDITION = 2022
EDITIONS = {
    **{"95": 1995, "1995": 1995, "05": 2005, "2005": 2005},
    **{"12": 2012, "2012": 2012, "22": 2022, "2022": 2022},
}
_FORMS: dict[str, tuple[type | UnionType, str]] = {
    **dict.fromkeys(("projectFile", "runtime", "encoding", "target"), (str, "a string")),
    **dict.fromkeys(("includeDirs", "disabledCodes"), (list | str, "a list of strings")),
    **dict.fromkeys(("strict", "checkClosedFiles"), (bool, "true or false")),
    "scenarioVariables": (Mapping, 'an object, such as {"MODE": "debug"}'),
}


class ProjectError(Exception):
    """Why a command cannot run, in one line."""


@frozen
class Settings:
    """`None` leaves the choice to the project, and then to the default."""

    include_dirs: tuple[Path, ...] = ()
    project_file: Path | None = None
    scenario_variables: Mapping[str, str] = field(factory=dict, hash=False)
    std: int | None = None
    runtime: str | None = None  # a folder, or "builtin"
    encoding: str | None = None
    disabled_codes: frozenset[str] = frozenset()
    target: str | None = None  # as gprbuild names it, such as "arm-eabi"
    strict: bool = False  # what the RM forbids is an error even if GNAT accepts it


def include_folder(path: Path) -> tuple[str, bool]:
    """The folder that `-I` names, and whether it ends in `**` to take in those below it."""
    is_recursive = path.name == "**"
    return os.path.abspath(path.parent if is_recursive else path), is_recursive


def settings_from_json(mapping: object, root: Path | None) -> Settings:
    """An editor's settings. Paths are relative to `root`; a value that is empty or of the wrong type is left out."""
    if not isinstance(mapping, Mapping):
        return Settings()

    def text(key: str) -> str | None:
        value = mapping.get(key)
        return (value.strip() or None) if isinstance(value, str) else None

    def path(value: str) -> Path:
        base = str(root or Path.cwd())
        return Path(os.path.normpath(os.path.join(base, os.path.expanduser(value.replace("${workspaceFolder}", base)))))

    project_file, runtime = text("projectFile"), text("runtime")
    return Settings(
        include_dirs=tuple(map(path, _strings(mapping.get("includeDirs")))),
        project_file=path(project_file) if project_file else None,
        scenario_variables=_variables(mapping.get("scenarioVariables")),
        std=_edition(mapping.get("std")),
        runtime=str(path(runtime)) if runtime and runtime != BUILTIN else runtime,
        encoding=text("encoding"),
        disabled_codes=frozenset(_strings(mapping.get("disabledCodes"))),
        target=text("target"),
        strict=mapping.get("strict") is True,
    )


def unusable_settings(mapping: Mapping[str, object]) -> list[str]:
    """A sentence for each that `settings_from_json` leaves out though it is not empty."""
    wrong = [(key, form) for key, (type, form) in _FORMS.items() if not isinstance(mapping.get(key), type | None)]
    if mapping.get("std") and _edition(mapping["std"]) is None:
        wrong.append(("std", "95, 2005, 2012 or 2022"))
    return [
        f"the setting `{key}` is ignored: it must be {form}" for key, form in wrong if mapping[key] not in ("", [], {})
    ]


def _edition(value: object) -> int | None:
    return EDITIONS.get(str(value).lower().removeprefix("ada").strip(" _"))


def _strings(value: object) -> list[str]:
    items = value if isinstance(value, list | tuple) else [value]
    return [item for item in items if isinstance(item, str) and item]


def _variables(value: object) -> dict[str, str]:
    if not isinstance(value, Mapping):
        return {}
    return {
        str(name): str(item).lower() if isinstance(item, bool) else str(item)
        for name, item in value.items()
        if isinstance(item, str | int | float)
    }
