"""What discovery finds, before any source is looked at."""

from attrs import define, field

from adalens.model.target import Target
from adalens.project.circumstances import Missing, ScenarioVariable
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import Runtime
from adalens.project.sources import SourceSet


@define(eq=False)
class Layout:
    names: list[str] = field(factory=list)
    sets: list[SourceSet] = field(factory=list)
    runtime: Runtime | None = None  # if a project asks for one
    target: Target | None = None  # if a project or the settings ask for one
    files: ProjectFiles = field(factory=ProjectFiles)
    missing: list[Missing] = field(factory=list)  # if there is any, the list of units is incomplete
    is_among_projects: bool = False  # it is no project's, but its workspace has some
    scenario: dict[str, ScenarioVariable] = field(factory=dict)
