"""Evaluates the expressions of a project file as it reads them."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from adalens.project.circumstances import Missing, ScenarioVariable
from adalens.project.gpr import functions
from adalens.project.gpr.model import GprProject, Scope, Value, as_list
from adalens.project.gpr.tokens import Mistake, Token, Tokens
from adalens.project.project_file import ProjectFiles

_MAX_NESTING = 50
_MAX_LENGTH = 100_000  # `A := A & A;` doubles a value on each line

_OLD_ATTRIBUTE_NAMES = {
    "specification": "spec",
    "implementation": "body",
    "specification_suffix": "spec_suffix",
    "implementation_suffix": "body_suffix",
    "locally_removed_files": "excluded_source_files",
}
_LIST_ATTRIBUTE_ENDINGS = ("switches", "options", "_dirs", "_files", "_path", "main", "interface", "interfaces")
_ATTRIBUTE_DEFAULTS: dict[str, Value] = {
    "source_dirs": (".",),
    "languages": ("Ada",),
    "object_dir": ".",
    "exec_dir": ".",
    "spec_suffix": ".ads",
    "body_suffix": ".adb",
    "separate_suffix": ".adb",
    "dot_replacement": "-",
    "casing": "lowercase",
}


class Context(Protocol):
    """What a project file needs from outside itself."""

    files: ProjectFiles

    def external(self, name: str) -> ScenarioVariable | None: ...

    def configured(self, attribute: str) -> str:
        """The target or runtime of the whole build."""

    def load_import(self, importer: GprProject, name: Token) -> GprProject | None: ...

    def defer_import(self, importer: GprProject, name: Token) -> None: ...


class Expressions:
    def __init__(self, project: GprProject, context: Context) -> None:
        self.project = project
        self.context = context
        self.tokens = Tokens(project.source.text)
        self.scope = project.scope
        self.is_active = True  # false in the `case` alternatives that are not chosen
        self.unset_lists: list[str] = []  # the variables that `external_as_list` asked for in vain
        self.last_external = ("", 0, 0)  # the variable's name, and where the call starts and ends
        self.last_array: dict[str, Value] = {}  # by index, if an attribute was just named without its index
        self._depth = 0

    def report(self, start: int, end: int, message: str, help: str = "") -> None:
        if self.is_active:
            self.context.files.report(self.project.source, start, end, message, help)

    @contextmanager
    def nested(self) -> Iterator[None]:
        if self._depth >= _MAX_NESTING:
            raise Mistake(self.tokens.last.start, self.tokens.last.end, f"this is nested over {_MAX_NESTING} deep")
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def expression(self) -> Value:
        start = self.tokens.next.start
        value = self._term()
        while self.tokens.take("&"):
            right = self._term()
            if isinstance(value, tuple) or isinstance(right, tuple):
                value = as_list(value) + as_list(right)
            else:
                value = None if value is None or right is None else value + right
            if value and len(value) > _MAX_LENGTH:
                raise Mistake(start, self.tokens.last.end, "this value is too long")
        return value

    def attribute_key(self) -> tuple[str, str]:
        """Reads `Name` or `Name ("index")`."""
        tokens = self.tokens
        name, index = tokens.identifier().lower(), ""
        if tokens.take("("):
            index = "others" if tokens.take("others") else tokens.string().value.lower()
            if tokens.take("at"):
                tokens.advance()
            tokens.expect(")")
        return _OLD_ATTRIBUTE_NAMES.get(name, name), index

    def qualified_name(self) -> tuple[GprProject, list[str]]:
        """Reads a dotted name, and gives the project that it starts with, or this one, and the rest."""
        parts = [part.lower() for part in self.tokens.dotted()]
        if parts[0] == "project":
            return self.project, parts[1:]
        if parts[0] not in self.project.packages and (len(parts) > 1 or self.tokens.word == "'"):
            known = [each for project in (self.project, *self.project.imports) for each in project.lineage]
            is_attribute = self.tokens.word == "'"
            named = [(each, each.name.lower().split(".")) for each in known]
            for project, name in sorted(named, key=lambda pair: -len(pair[1])):
                if parts[: len(name)] == name and (is_attribute or len(parts) > len(name)):
                    return project, parts[len(name) :]
        return self.project, parts

    def unknown(self, start: int, owner: GprProject) -> None:
        if not self.project.lacks_import and not owner.is_broken:
            end = self.tokens.last.end
            self.report(start, end, f"`{self.project.source.text[start:end][:80]}` is not declared")

    def with_relatives(self, project: GprProject) -> list[GprProject]:
        """The projects whose variables and types are seen as this one's: those it extends, and its parents."""
        name = project.name.lower()
        return [*project.lineage, *(each for each in project.imports if name.startswith(f"{each.name.lower()}."))]

    def _term(self) -> Value:
        tokens = self.tokens
        if tokens.next.is_string:
            return tokens.advance().value
        if tokens.word == "(":
            return tuple(item if isinstance(item, str) else None for item in self._arguments())
        if not tokens.word[:1].isalpha():
            raise tokens.unexpected("a string, a list or a name")
        start = tokens.next.start
        owner, parts = self.qualified_name()
        if tokens.word == "(" and len(parts) == 1:
            return self._call(parts[0], start)
        if tokens.take("'"):
            return self._attribute(owner, parts)
        return self._variable(owner, parts, start)

    def _arguments(self, *, may_name_type: bool = False) -> list[Value]:
        tokens = self.tokens
        tokens.expect("(")
        values: list[Value] = []
        with self.nested():
            while tokens.word != ")":
                if values and not tokens.take(","):
                    raise tokens.unexpected("`,` or `)`")
                is_type = tokens.word in self.project.types and tokens.word not in self.project.scope.variables
                if may_name_type and values and is_type:
                    tokens.advance()
                else:
                    values.append(self.expression())
        tokens.advance()
        return values

    def _call(self, name: str, start: int) -> Value:
        arguments = self._arguments(may_name_type=name == "external")
        match name, arguments:
            case "external", [str(variable), *defaults]:
                return self._external(variable, defaults, start)
            case "external_as_list", [str(variable), separator]:
                found = self.context.external(variable)
                self.unset_lists += [] if found else [variable]
                return functions.call("split", [found.value if found else "", separator])
            case "file_as_list", [str(file)]:
                return tuple(self.context.files.read_quietly(self.project.path(file)).splitlines())
        return functions.call(name, arguments)

    def _external(self, name: str, defaults: list[Value], start: int) -> Value:
        found = self.context.external(name)
        value = found.value if found else defaults[-1] if defaults else None
        if not found and not defaults:
            help = f"pass `-X {name}=VALUE`, or add it to the `scenarioVariables` setting"
            self.report(start, self.tokens.last.end, f"the external variable `{name}` has no value", help)
            if self.is_active:
                self.project.missing.append(Missing("variable", name, help))
        if self.is_active:
            is_known = isinstance(value, str)
            found = found or ScenarioVariable(name, str(value) if is_known else "", "default" if is_known else "guess")
            self.project.scenario.setdefault(name, found)
            self.last_external = (name, start, self.tokens.last.end)
        return value

    def _attribute(self, owner: GprProject, parts: list[str]) -> Value:
        key = self.attribute_key()
        if self.project.lacks_import and parts and parts[0] not in owner.packages and owner is self.project:
            return None
        scope = owner.package(parts[0]) if parts else owner.scope
        if key in scope.attributes:
            return scope.attributes[key].value
        name = key[0]
        if not key[1]:
            self.last_array = {index: scope.attributes[name, index].value for index in scope.indexes(name)}
        if not parts and (name in ("target", "canonical_target") or key == ("runtime", "ada")):
            return self.context.configured(name)
        if name == "project_dir":
            return os.path.join(owner.folder, "")
        if name == "name":
            return owner.name.lower()
        return _ATTRIBUTE_DEFAULTS.get(name, () if name.endswith(_LIST_ATTRIBUTE_ENDINGS) else "")

    def _variable(self, owner: GprProject, parts: list[str], start: int) -> Value:
        scopes: list[Scope] = []
        if len(parts) == 1:
            is_qualified = self.tokens.last.start != start
            scopes = [*([] if is_qualified else [self.scope]), *(each.scope for each in self.with_relatives(owner))]
        elif len(parts) == 2:
            scopes = [owner.package(parts[0])]
        for scope in scopes:
            if parts[-1] in scope.variables:
                return scope.variables[parts[-1]]
        self.unknown(start, owner)
        return None
