"""What was chosen for a file, and what had to be guessed: for `adalens project` and an editor's status item."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from attrs import asdict, frozen

from adalens.project.circumstances import Missing, ScenarioVariable
from adalens.project.nearness import closeness
from adalens.project.ownership import Reason
from adalens.project.preprocessing import guessed
from adalens.project.project import Project
from adalens.project.projects import Projects
from adalens.project.settings import LATEST_EDITION


@frozen
class Account:
    """Its fields, in camel case, are those of the JSON. Paths are absolute."""

    file: str | None
    project: str | None
    project_file: str | None
    reason: str
    also_in: list[str]  # the other members of an aggregate
    scenario: list[ScenarioVariable]
    target: str
    runtime: str
    edition: int
    encoding: str | None  # if it is not left to be detected
    missing: list[Missing]
    guesses: list[str]
    problems: list[str]
    candidates: list[str]  # the project files of the workspace folder, the nearest first

    def as_json(self) -> dict[str, Any]:
        return {name[0] + name.title().replace("_", "")[1:]: value for name, value in asdict(self).items()}


def account_of(projects: Projects, path: Path | None, owners: Sequence[Project] = ()) -> Account:
    """With no `path`, of the first root. `owners` are those that check the file, if the caller has chosen them."""
    file = os.path.abspath(path) if path else None
    owners = owners or (projects.owners(path) if path else projects.chosen or [projects.main])
    project, sight = owners[0], owners[0].sight
    root = projects.discovery.root_of(file) if file else projects.roots[0]
    options = sight.options(file or "")
    home = os.path.dirname(file) if file else root.folder
    candidates = projects.discovery.below(root.folder) if root.folder else []
    return Account(
        file=file,
        project=sight.name or None,
        project_file=sight.project_file or None,
        reason=_reason(projects, path, project).value,
        also_in=[each.name for each in owners[1:]],
        scenario=sorted(sight.layout.scenario.values(), key=lambda each: each.name),
        target=project.target.name,
        runtime=project.runtime_name,
        edition=options.std or LATEST_EDITION,
        encoding=options.encoding,
        missing=project.missing,
        guesses=[*_in_project(project), *(_in_file(project, path) if path else ())],
        problems=projects.problems,
        candidates=sorted(candidates, key=lambda each: closeness(os.path.dirname(each), home), reverse=True),
    )


def _reason(projects: Projects, path: Path | None, project: Project) -> Reason:
    if path is None:
        root = projects.roots[0]
        return Reason.NAMED if root.is_explicit else Reason.ROOT if root.chosen else Reason.EACH
    return projects.ownership(path).reason if project in projects.owners(path) else Reason.LIBRARY


def _in_project(project: Project) -> Iterator[str]:
    layout = project.sight.layout
    for each in layout.scenario.values():
        if each.origin == "guess" and each.value:
            yield f'{each.name} has no usable value, so "{each.value}" is taken; choose one with `-X`'
    for path in layout.files.found_nearby:
        yield f"{path} is imported because it is in the workspace, though it is not on the project path"
    if project.sight.unlisted.sets:
        yield "some source folders are not known, so all that lies below their project file is taken"
    if names := sorted(map(os.path.basename, layout.files.generated)):
        yield f"Alire has not written {', '.join(names)}, so they are worked out from the manifest"


def _in_file(project: Project, path: Path) -> Iterator[str]:
    options = project.options(path)
    if options.std is None and project.is_built_by_gnat:
        yield "nothing names the edition, so Ada 2022 is read, and what only Ada 2012 makes unambiguous is accepted"
    try:
        if guess := guessed(project.read(path), options):
            yield f"nothing defines {', '.join(guess.symbols)} for the preprocessor"
        if not options.encoding and not (decoded := project.decode(path)).text.isascii() and not decoded.mark:
            yield f"nothing names the encoding, and the file looks like {decoded.encoding}"
    except OSError:
        return  # it is not saved yet, or checking it will say why it cannot be read
