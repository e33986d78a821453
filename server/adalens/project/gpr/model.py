"""An evaluated project file. Names and indexes are in lower case."""

import os

from attrs import define, field

from adalens.project.circumstances import Missing, ScenarioVariable
from adalens.text.source import Source

# `None` is a value, or a part of a list, that a mistake or a missing import has left unknown.
Value = str | tuple[str | None, ...] | None


@define(eq=False)
class Attribute:
    value: Value
    start: int  # of its expression
    end: int
    folder: str  # of the project that declares it


@define(eq=False)
class Scope:
    """A package, or a project's own level."""

    variables: dict[str, Value] = field(factory=dict)
    attributes: dict[tuple[str, str], Attribute] = field(factory=dict)  # by name and index, which may be empty

    def copy(self) -> "Scope":
        return Scope(dict(self.variables), dict(self.attributes))

    def strings(self, name: str, index: str = "") -> list[str] | None:
        """The known parts of an attribute; `None` if it is not declared, or wholly unknown."""
        attribute = self.attributes.get((name, index))
        if attribute is None or attribute.value is None:
            return None
        return [item for item in as_list(attribute.value) if item is not None]

    def string(self, name: str, index: str = "") -> str:
        return "".join((self.strings(name, index) or [])[:1])

    def indexes(self, name: str) -> list[str]:
        return [index for each, index in self.attributes if each == name]


@define(eq=False)
class GprProject:
    source: Source
    name: str  # as it is written
    qualifiers: set[str] = field(factory=set)
    scope: Scope = field(factory=Scope)
    packages: dict[str, Scope] = field(factory=dict)
    types: dict[str, list[str]] = field(factory=dict)
    imports: list["GprProject"] = field(factory=list)
    extended: "GprProject | None" = None
    members: list["GprProject"] = field(factory=list)  # of an aggregate project
    is_broken: bool = False  # some of its text was skipped
    awaits_extensions: bool = False  # the template of an import that is not made yet has `-gnatX`
    lacks_import: bool = False  # then an unknown name may be that project's
    missing: list[Missing] = field(factory=list)
    scenario: dict[str, ScenarioVariable] = field(factory=dict)  # the external variables that it reads

    @property
    def folder(self) -> str:
        return os.path.dirname(self.source.path)

    @property
    def lineage(self) -> list["GprProject"]:
        """This project, the one that it extends, and so on."""
        return [self, *(self.extended.lineage if self.extended else ())]

    def inherited(self, name: str, index: str = "") -> list[str] | None:
        """An attribute of this project, or else of one that it extends."""
        return next((found for each in self.lineage if (found := each.scope.strings(name, index)) is not None), None)

    def package(self, name: str) -> Scope:
        """A package that is not declared is inherited whole."""
        return next((each.packages[name] for each in self.lineage if name in each.packages), None) or Scope()

    def path(self, relative: str) -> str:
        return os.path.normpath(os.path.join(self.folder, relative.replace("\\", "/")))


def as_list(value: Value) -> tuple[str | None, ...]:
    return value if isinstance(value, tuple) else (value,)
