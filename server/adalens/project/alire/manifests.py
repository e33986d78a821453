"""A crate's `alire.toml`. Values of the wrong type are ignored, since the file is the user's."""

import os
import platform
import re
import sys
import tomllib
from collections.abc import Iterator
from typing import Any

from attrs import define

from adalens.project.project_file import ProjectFiles
from adalens.text.source import Source

MANIFEST = "alire.toml"
HOST_OS = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform.rstrip("0123456789"))
HOST_ARCH = {"amd64": "x86_64", "arm64": "aarch64"}.get(platform.machine().lower(), platform.machine().lower())

_CASES = {"case(os)": HOST_OS, "case(host-arch)": HOST_ARCH.replace("_", "-"), "case(word-size)": "bits-64"}
_MAX_CASE_DEPTH = 10

Table = dict[str, Any]


@define(eq=False)
class Crate:
    folder: str
    name: str
    manifest: Table
    source: Source | None = None

    def table(self, *keys: str) -> Table:
        """The table at a path of keys, merged from every part of it that holds on this machine."""
        found = self.manifest
        for key in keys:
            parts = (part for part in _for_host(found.get(key)) if isinstance(part, dict))
            found = {name: value for part in parts for name, value in part.items()}
        return found

    @property
    def project_files(self) -> list[str]:
        names = [name for name in _for_host(self.manifest.get("project-files")) if isinstance(name, str)]
        return [os.path.normpath(os.path.join(self.folder, name)) for name in names or [f"{self.name}.gpr"]]


def read_crate(folder: str, files: ProjectFiles) -> Crate | None:
    """Reports a manifest that cannot be read."""
    source = files.read(os.path.join(folder, MANIFEST))
    if source is None:
        return None
    try:
        manifest = tomllib.loads(source.text)
    except (ValueError, RecursionError) as error:
        cause, _, place = str(error).partition(" (at ")
        numbers = [int(digits) for digits in re.findall(r"\d+", place)]
        start = source.line_starts[numbers[0] - 1] + numbers[1] - 1 if len(numbers) == 2 else len(source.text)
        cause = "it is nested too deep" if isinstance(error, RecursionError) else cause
        files.report(source, start, start, f"this is not valid TOML: {cause}")
        return None
    if not isinstance(name := manifest.get("name"), str):
        files.report(source, 0, 0, "the crate has no name", 'add a line such as `name = "my_crate"`')
        return None
    return Crate(folder, name, manifest, source)


def read_table(path: str, files: ProjectFiles) -> Table:
    """A file that Alire wrote; empty if it is absent or damaged."""
    try:
        return tomllib.loads(files.read_quietly(path))
    except (ValueError, RecursionError):
        return {}


def lookup(value: object, *keys: str) -> object:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def text_at(value: object, *keys: str) -> str:
    found = lookup(value, *keys)
    return found if isinstance(found, str) and "\0" not in found else ""


def _for_host(value: object, depth: int = 0) -> Iterator[object]:
    """The items of a value, with each `case(...)` replaced by its alternative for this machine."""
    if depth > _MAX_CASE_DEPTH or value is None:
        return
    if isinstance(value, list):
        for item in value:
            yield from _for_host(item, depth + 1)
    elif isinstance(value, dict):
        yield {key: item for key, item in value.items() if not key.startswith("case(")}
        for key, alternatives in value.items():
            if key.startswith("case(") and isinstance(alternatives, dict):
                chosen = (item for choices, item in alternatives.items() if _CASES.get(key) in choices.split("|"))
                yield from _for_host(next(chosen, alternatives.get("...")), depth + 1)
    else:
        yield value
