"""Results of earlier runs, used while all that they depended on is unchanged.

A result holds if each file that was read still has its digest, and each unit that was looked for is still found in
the same file, or still not found. A setting acts through one of those two, or is part of the key.
"""

import os
import sys
from collections import defaultdict
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import Any

import adalens
from adalens.cli.results import Input, Result, digest, source_digest
from adalens.cli.store import Store, default_folder
from adalens.diagnostics.findings import Finding, Remark
from adalens.project.project import Project

_CODE_SUFFIXES = (".py", ".so", ".pyd", ".grammar")


class ResultCache:
    """One entry of the store has the results of one folder under one choice of settings."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._store = Store(default_folder(), _code_digest())
        settings = project.settings
        # Apart from the codes, strictness and target, this only keeps alternating settings from evicting each other.
        self._choice = repr(
            (
                sorted(settings.disabled_codes),
                sorted(settings.scenario_variables.items()),
                (settings.std, settings.encoding, project.name, project.runtime_name),
                (settings.strict, project.target),
            )
        )
        self._old: dict[str, dict[str, Result]] = {}  # by folder, then by path
        self._new: list[Result] = []
        self._holds = cache(self._input_holds)
        self._digest = cache(self._source_digest)
        self._find = cache(self._found)

    def get(self, path: Path) -> Result | None:
        folder = os.path.dirname(path)
        if folder not in self._old:
            self._old[folder] = self._read(folder)
        result = self._old[folder].get(str(path))
        return result if result is not None and all(map(self._holds, result.inputs)) else None

    def put(self, result: Result) -> None:
        if result.inputs:
            self._new.append(result)

    def save(self) -> None:
        by_folder: dict[str, dict[str, Result]] = defaultdict(dict)
        for result in self._new[:]:  # after Ctrl-C, the checking thread may still be adding to it
            by_folder[os.path.dirname(result.path)][result.path] = result
        for folder, new in by_folder.items():
            # Read again, because another run may have added to it.
            kept = [each for path, each in self._read(folder).items() if path not in new and os.path.exists(path)]
            self._store.write(self._key(folder), _encoded([*kept, *new.values()]))
        if by_folder:
            self._store.trim()

    def _key(self, folder: str) -> str:
        return digest(f"{adalens.__version__} {self._choice} {folder}")

    def _read(self, folder: str) -> dict[str, Result]:
        try:
            return _decoded(self._store.read(self._key(folder)))
        except (TypeError, ValueError, LookupError):
            return {}

    def _input_holds(self, input: Input) -> bool:
        return self._digest(input.path) == input.digest and all(
            self._find(name, body, input.path) == found for name, body, found in input.lookups
        )

    def _source_digest(self, file: str) -> str:
        project, path = self._project, Path(file)
        try:
            text = project.preprocess(path, project.read(path))
        except (OSError, ValueError):
            return ""
        return source_digest(text, project.std(path), project.is_predefined(path))

    def _found(self, name: str, body: bool, near: str) -> str:
        return str(self._project.find(name, body, Path(near)) or "")


def _encoded(results: list[Result]) -> object:
    """Results share most of their inputs, so those are written once and referred to by number."""
    numbers: dict[Input, int] = {}
    rows = [(*each[:-1], [numbers.setdefault(input, len(numbers)) for input in each.inputs]) for each in results]
    return {"inputs": list(numbers), "results": rows}


def _decoded(data: Any) -> dict[str, Result]:
    inputs = [Input(path, digest, tuple(map(tuple, lookups))) for path, digest, lookups in data["inputs"]]
    results = {}
    for path, rows, lines, expressions, unresolved, numbers in data["results"]:
        findings = tuple(Finding._make([*row[:-1], tuple(map(Remark._make, row[-1]))]) for row in rows)
        results[path] = Result(path, findings, lines, expressions, unresolved, tuple(inputs[n] for n in numbers))
    return results


def _code_digest() -> str:
    """Of adalens itself, which changes under a developer's hands while its version stays."""
    package = os.path.dirname(adalens.__file__)
    paths = [os.path.join(package, os.pardir, os.pardir, "grammar", "ada.grammar")]  # where it is in a checkout
    for folder, folders, names in os.walk(package):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        paths += [os.path.join(folder, name) for name in sorted(names) if name.endswith(_CODE_SUFFIXES)]
    code = blake2b(sys.version.encode(), digest_size=16)
    for path in paths:
        try:
            with open(path, "rb", buffering=0) as file:
                code.update(file.readall())
        except OSError:
            continue
    return code.hexdigest()
