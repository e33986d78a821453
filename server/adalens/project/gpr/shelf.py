"""Projects that have been read, for the next load that imports them. Hundreds of tests may import one library."""

from typing import NamedTuple

from adalens.project.gpr.model import GprProject
from adalens.project.project_file import ProjectFiles


class Absent(NamedTuple):
    """An import that was not found: its name, where it was wanted, and its place in the importing file."""

    name: str
    path: str
    start: int
    end: int


class Shelved(NamedTuple):
    project: GprProject
    files: ProjectFiles  # of the whole load that read it
    imports: list[GprProject | Absent]  # in order, with the project that it extends
    asked_for_platform: bool


# By path. It serves only loads with the same scenario, surroundings and platform.
Shelf = dict[str, Shelved]
