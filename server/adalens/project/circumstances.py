"""What a project was loaded without, and the scenario that it was loaded in."""

from typing import Literal

from attrs import frozen


@frozen
class Missing:
    """Something absent from this machine, which may explain a unit that is not found."""

    kind: Literal["project", "crate", "runtime", "folder", "file", "variable"]
    name: str
    remedy: str


@frozen
class ScenarioVariable:
    name: str
    value: str
    origin: Literal["setting", "project", "environment", "default", "guess"]
    values: tuple[str, ...] = ()  # those of its type, if it has one
