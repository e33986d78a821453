"""From options to projects."""

import os
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from adalens.cli.status import CannotRun
from adalens.diagnostics.diagnostic import ACCEPTED_BY_GNAT
from adalens.project.projects import Projects, load_projects
from adalens.project.settings import EDITIONS, ProjectError, Settings


class Request(NamedTuple):
    """All that it takes to load the projects, in this process or another."""

    settings: Settings
    roots: tuple[Path, ...]
    files: tuple[Path, ...]

    def load(self) -> Projects:
        try:
            return load_projects(self.settings, self.roots, self.files)
        except ProjectError as error:
            raise CannotRun(str(error)) from None


def request_of(options: Namespace, paths: Sequence[str]) -> Request:
    if "" in paths:  # most likely an unset shell variable, and `Path` would take it for the current folder
        raise CannotRun("a path is empty")
    settings = Settings(
        include_dirs=tuple(map(Path, options.include_dirs)),
        project_file=Path(options.project_file) if options.project_file else None,
        scenario_variables=dict(options.variables),
        std=EDITIONS.get(options.std),
        runtime=options.runtime,
        encoding=options.encoding,
        target=options.target,
        strict=options.strict,
        disabled_codes=frozenset(_disabled(code) for each in options.disable for code in each.split(",")),
    )
    return Request(settings, (Path(os.getcwd()),), tuple(map(Path, paths)))


def _disabled(code: str) -> str:
    if code.strip() == ACCEPTED_BY_GNAT:
        return ACCEPTED_BY_GNAT
    from adalens.cli.codes import rule_named
    from adalens.diagnostics.catalogue.names import UNIT_NOT_FOUND

    rule = rule_named(code)
    if rule.severity == "error" and rule is not UNIT_NOT_FOUND:  # which is information where something explains it
        raise CannotRun(f"{rule.code} is an error; only warnings, hints and information can be disabled")
    return rule.code
