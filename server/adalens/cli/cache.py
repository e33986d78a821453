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
from adalens.project.options import Options
from adalens.project.project import Project
from adalens.project.projects import Projects

_CODE_SUFFIXES = (".py", ".so", ".pyd", ".json")


class ResultCache:
    """One entry of the store has the results of one folder under one choice of settings and projects."""

    def __init__(self, projects: Projects) -> None:
        self._projects = projects
        self._store = Store(default_folder(), _code_digest())
        self._old: dict[str, dict[str, Result]] = {}  # by key, then by path
        self._new: list[Result] = []
        self._choice = cache(_choice)
        self._holds = cache(self._input_holds)
        self._digests: dict[tuple[str, Options, str | None], str] = {}

    def get(self, path: Path) -> Result | None:
        key, owners = self._key(path), self._projects.owners(path)
        if key not in self._old:
            self._old[key] = self._read(key)
        result = self._old[key].get(str(path))
        if result is None or len(result.inputs) != len(owners):
            return None
        pairs = zip(owners, result.inputs, strict=True)
        return result if all(self._holds(project, each) for project, inputs in pairs for each in inputs) else None

    def put(self, result: Result) -> None:
        if result.inputs:
            self._new.append(result)

    def save(self) -> None:
        by_key: dict[str, dict[str, Result]] = defaultdict(dict)
        new_results, self._new = self._new[:], []  # after Ctrl-C, the checking thread may still be adding to it
        for result in new_results:
            by_key[self._key(Path(result.path))][result.path] = result
        for key, new in by_key.items():
            # Read again, because another run may have added to it.
            kept = [each for path, each in self._read(key).items() if path not in new and os.path.exists(path)]
            self._store.write(key, _encoded([*kept, *new.values()]))
        if by_key:
            self._store.trim()

    def _key(self, path: Path) -> str:
        choices = [self._choice(project) for project in self._projects.owners(path)]
        return digest(f"{adalens.__version__} {choices} {os.path.dirname(path)}")

    def _read(self, key: str) -> dict[str, Result]:
        try:
            return _decoded(self._store.read(key))
        except (TypeError, ValueError, LookupError):
            return {}

    def _input_holds(self, project: Project, input: Input) -> bool:
        near = Path(input.path)
        return (
            self._digest(project, near) == input.digest
            and all(str(project.find(name, body, near) or "") == found for name, body, found in input.lookups)
            and all(repr(project.absence(name, body, near)) == why for name, body, why in input.absences)
        )

    def _digest(self, project: Project, path: Path) -> str:
        """Projects read most files alike."""
        key = str(path), project.options(path), project.sight.generated.get(str(path))
        if key not in self._digests:
            try:
                self._digests[key] = source_digest(project, path, project.preprocess(path, project.read(path)))
            except (OSError, ValueError):
                self._digests[key] = ""
        return self._digests[key]


def _choice(project: Project) -> str:
    """The codes and the last group bear on results; the rest only keeps settings from evicting each other."""
    settings = project.settings
    return repr(
        (
            sorted(settings.disabled_codes),
            sorted(settings.scenario_variables.items()),
            (settings.std, settings.encoding, project.name, project.runtime_name),
            (settings.strict, project.target, project.is_built_by_gnat),
        )
    )


def _encoded(results: list[Result]) -> object:
    """Results share most of their inputs, so those are written once and referred to by number."""
    numbers: dict[Input, int] = {}
    rows = [
        (*each[:-1], [[numbers.setdefault(input, len(numbers)) for input in inputs] for inputs in each.inputs])
        for each in results
    ]
    return {"inputs": list(numbers), "results": rows}


def _decoded(data: Any) -> dict[str, Result]:
    known = [
        Input(path, digest, tuple(map(tuple, lookups)), tuple(map(tuple, absences)))
        for path, digest, lookups, absences in data["inputs"]
    ]
    results = {}
    for path, rows, lines, expressions, unresolved, numbers in data["results"]:
        findings = tuple(map(_finding, rows))
        inputs = tuple(tuple(known[number] for number in each) for each in numbers)
        results[path] = Result(path, findings, lines, expressions, unresolved, inputs)
    return results


def _finding(row: list[Any]) -> Finding:
    finding = Finding._make(row)
    return finding._replace(notes=tuple(map(Remark._make, finding.notes)))


def _code_digest() -> str:
    """Of adalens itself, which changes under a developer's hands while its version stays."""
    package = os.path.dirname(adalens.__file__)
    paths = []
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
