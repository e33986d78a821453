"""Why a library unit was not found."""

from enum import Enum, auto

from attrs import frozen


class Cause(Enum):
    UNDECLARED = auto()  # no file in sight declares it, and nothing explains that
    DEPENDENCY = auto()  # a project, crate or folder that might have it is missing
    UNSETTLED = auto()  # several files declare it, and nothing chooses between them
    UNRELATED = auto()  # the only declaration belongs to another body
    LEFT_OUT = auto()  # a file declares it, but is not a source of the project
    GENERATED = auto()  # there is a template that a build makes it from


@frozen
class Absence:
    cause: Cause = Cause.UNDECLARED
    names: tuple[str, ...] = ()  # of the missing dependencies, or of the files concerned
    remedy: str = ""
