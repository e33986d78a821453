"""Reads a project file in one pass, and evaluates it on the way. After a mistake it goes on at the next declaration."""

import sys
from collections.abc import Callable

from attrs import evolve

from adalens.project.circumstances import Missing
from adalens.project.gpr.expressions import Context, Expressions
from adalens.project.gpr.model import Attribute, GprProject, Scope, Value
from adalens.project.gpr.tokens import Mistake
from adalens.project.targets import host_name

_QUALIFIERS = ("abstract", "aggregate", "configuration", "library", "standard")
_SAFE_WORDS = ("", "for", "package", "case", "type", "when", "end", "with", "limited")
_HOST_WORDS = {
    "win32": ("windows", "windows_nt", "win64", "win32", "mingw"),
    "darwin": ("darwin", "macos", "macosx", "osx", "unix", "posix"),
}.get(sys.platform, (sys.platform.rstrip("0123456789"), "unix", "posix"))


def evaluate(project: GprProject, context: Context) -> None:
    """Fill in `project` from its source."""
    _Declarations(project, context).read_file()


def _likeliest(values: list[str]) -> str:
    """For a variable that nothing sets: the name of this system or processor if that is a value, else the first."""
    words = (*_HOST_WORDS, "native", host_name().partition("-")[0])
    return next((value for word in words for value in values if value.lower() == word), values[0])


class _Declarations(Expressions):
    def read_file(self) -> None:
        tokens = self.tokens
        while tokens.word in ("with", "limited"):
            self._attempt(self._imports)
        self._attempt(self._header)
        self._declarations()
        self._attempt(self._end)
        while tokens.word:  # an `end` too many must not lose what follows it
            self._attempt(self._surplus)
            self._declarations()

    def _attempt(self, read: Callable[[], None]) -> None:
        tokens = self.tokens
        first = tokens.next
        try:
            read()
        except Mistake as mistake:
            self.context.files.report(self.project.source, mistake.start, mistake.end, str(mistake))
            self.project.is_broken = True
            if tokens.next is first:
                tokens.advance()
            while tokens.word not in (*_SAFE_WORDS, "project") and tokens.advance().text != ";":
                pass

    def _imports(self) -> None:
        tokens = self.tokens
        is_limited = tokens.take("limited")
        tokens.expect("with")
        while True:
            name = tokens.string()
            if is_limited:
                self.context.defer_import(self.project, name)
            elif imported := self.context.load_import(self.project, name):
                self.project.imports.append(imported)
            else:
                self.project.lacks_import = True
            if not tokens.take(","):
                break
        tokens.expect(";")

    def _header(self) -> None:
        tokens = self.tokens
        while tokens.word in _QUALIFIERS:
            self.project.qualifiers.add(tokens.advance().text.lower())
        tokens.expect("project")
        self.project.name = ".".join(tokens.dotted())
        if tokens.take("extends"):
            tokens.take("all")
            self.project.extended = self.context.load_import(self.project, tokens.string())
            self.project.lacks_import |= self.project.extended is None
        tokens.expect("is")

    def _end(self) -> None:
        self.tokens.expect("end")
        self.tokens.dotted()
        self.tokens.expect(";")

    def _surplus(self) -> None:
        raise self.tokens.unexpected("the end of the file")

    def _declarations(self, *, in_case: bool = False) -> None:
        while self.tokens.word not in ("", "end") and not (in_case and self.tokens.word == "when"):
            self._attempt(self._declaration)

    def _declaration(self) -> None:
        tokens = self.tokens
        if tokens.take("for"):
            self._attribute_declaration()
        elif tokens.take("type"):
            self._type()
        elif tokens.take("package"):
            self._package()
        elif tokens.take("case"):
            self._case()
        elif not tokens.take("null"):
            self._variable_declaration()
        tokens.expect(";")

    def _attribute_declaration(self) -> None:
        tokens = self.tokens
        key = self.attribute_key()
        tokens.expect("use")
        start = tokens.next.start
        self.last_array, self.unset_lists = {}, []
        values = {key[1]: self.expression()}
        for name in self.unset_lists if self.is_active and key[0] == "source_dirs" else ():
            remedy = f"give more source folders with `-X {name}=VALUE`, or in the `scenarioVariables` setting"
            self.project.missing.append(Missing("variable", name, remedy))
        if self.last_array and not key[1]:  # `for Switches use Other.Compiler'Switches` copies every index
            values = self.last_array
        if self.is_active:
            for index, value in values.items():
                self.scope.attributes[key[0], index] = Attribute(value, start, tokens.last.end, self.project.folder)
        if tokens.take("at"):  # which unit of the file; units are found by name anyway
            tokens.advance()

    def _type(self) -> None:
        tokens = self.tokens
        values = self.project.types[tokens.identifier().lower()] = []
        tokens.expect("is")
        tokens.expect("(")
        while not values or tokens.take(","):
            values.append(tokens.string().value)
        tokens.expect(")")

    def _variable_declaration(self) -> None:
        tokens = self.tokens
        if not tokens.word[:1].isalpha():
            raise tokens.unexpected("a declaration")
        name = tokens.advance().text
        allowed: list[str] = []
        if tokens.take(":"):
            start = tokens.next.start
            owner, parts = self.qualified_name()
            key = ".".join(parts)
            allowed = next((each.types[key] for each in self.with_relatives(owner) if key in each.types), [])
            if not allowed:
                self.unknown(start, owner)
        tokens.expect(":=")
        start = tokens.next.start
        value = self.expression()
        if allowed and self.last_external[1:] == (start, tokens.last.end):
            self._type_external(self.last_external[0], allowed)
        if allowed and value not in allowed:
            if isinstance(value, str):
                help = "its values are " + ", ".join(f'"{each}"' for each in allowed)
                self.report(start, tokens.last.end, f'"{value[:80]}" is not a value of `{name}`', help)
            value = _likeliest(allowed)  # any one scenario is more use than none
        if self.is_active:
            self.scope.variables[name.lower()] = value
        elif name.lower() not in self.project.scope.variables:
            self.scope.variables.setdefault(name.lower(), () if isinstance(value, tuple) else "")

    def _type_external(self, name: str, allowed: list[str]) -> None:
        variable = evolve(self.project.scenario[name], values=tuple(allowed))
        is_allowed = variable.value in allowed and variable.origin != "guess"
        self.project.scenario[name] = (
            variable if is_allowed else evolve(variable, value=_likeliest(allowed), origin="guess")
        )

    def _package(self) -> None:
        tokens = self.tokens
        name = tokens.identifier().lower()
        scope = Scope()
        is_renaming = tokens.take("renames")
        if is_renaming or tokens.take("extends"):
            owner, parts = self.qualified_name()
            scope = owner.package(".".join(parts)).copy()
        self.project.packages[name] = scope
        if is_renaming:
            return
        tokens.expect("is")
        outer, self.scope = self.scope, scope
        try:
            with self.nested():
                self._declarations()
        finally:
            self.scope = outer
        tokens.expect("end")
        tokens.identifier()

    def _case(self) -> None:
        tokens = self.tokens
        value = self.expression()
        tokens.expect("is")
        if value is None and self.is_active and (choices := tokens.choices_ahead()):
            value = _likeliest(choices)
        was_active = is_open = self.is_active
        try:
            with self.nested():
                while tokens.take("when"):
                    self.is_active = self._choices(value) and is_open
                    is_open = is_open and not self.is_active
                    self._declarations(in_case=True)
        finally:
            self.is_active = was_active
        tokens.expect("end")
        tokens.expect("case")

    def _choices(self, value: Value) -> bool:
        """Whether they cover the value. An unknown value takes any alternative."""
        tokens = self.tokens
        covers = value is None
        while True:
            covers |= tokens.take("others") or tokens.string().value == value
            if not tokens.take("|"):
                break
        tokens.expect("=>")
        return covers
