"""One file's tree and all that is known of it, and the loader through which it reaches other files."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from attrs import evolve

from adalens.check.checker import Checker
from adalens.declare.generics.instances import child_generic
from adalens.declare.units import FileUnits
from adalens.diagnostics.catalogue.syntax import LEXICAL_ERROR
from adalens.diagnostics.diagnostic import ACCEPTED_BY_GNAT, Diagnostic, Severity
from adalens.model.absence import Absence
from adalens.model.entities import Entity, Generic, Package
from adalens.model.regions import File, Region
from adalens.model.standard import standard_for
from adalens.project.preprocessing import Guess, guessed
from adalens.project.project import Project
from adalens.syntax.tree import Tree
from adalens.workspace.configuring import configuration_of
from adalens.workspace.guesses import instead_of_checking, whatever_the_symbols
from adalens.workspace.mentions import Mentions


class Analysis:
    """`file.meanings` says what each name and expression means, and `file.places` where each statement stands."""

    def __init__(
        self, path: Path, tree: Tree, project: Project, load: Callable[[Path], Analysis | None], keeps_meanings: bool
    ) -> None:
        self.path = path
        self.tree = tree
        self.file = File(
            tree.source,
            tree.std,
            self,
            project.is_predefined(path),
            damaged=tree.damaged,
            standard=standard_for(project.target),
            extensions=tree.extensions,
            configuration=configuration_of(tree, project.options(path), project.is_built_by_gnat),
        )
        self.file.syntax_errors = tree.diagnostics
        if keeps_meanings:
            self.file.meanings, self.file.places = {}, {}
        self.units = FileUnits(self.file, tree.units)
        self.checker = Checker(self.units)
        self.lookups: dict[tuple[str, bool], Path | None] = {}  # by unit name and whether a body was wanted
        self.absences: dict[tuple[str, bool], Absence] = {}  # likewise, for the units reported as missing
        self.loaded: dict[Analysis, None] = {}  # the files that it has read, in order
        self.readers: dict[Analysis, None] = {}  # the reverse
        self.mentions = Mentions(tree)
        self._project = project
        self._load = load
        self._declarations: dict[str, Entity | None] = {}

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """Those found so far, in source order, without the codes that are switched off."""
        source, disabled = self.tree.source, self._project.settings.disabled_codes
        found = {
            (source.offset(each.start), each.rule.code, each.message): each
            for each in (*self._syntax_errors(), *self.file.diagnostics)
        }
        every = self._without_guesses([found[key] for key in sorted(found)])
        if self._project.settings.strict:
            every = [evolve(each, level=Severity.ERROR) if each.is_accepted_by_gnat else each for each in every]
        return [each for each in every if each.severity is Severity.ERROR or not _is_disabled(each, disabled)]

    @property
    def has_subunits(self) -> bool:
        """Whether a file that has read this one may stand inside one of its bodies."""
        return any(each.is_subunit for each in self.readers)

    @property
    def is_subunit(self) -> bool:
        return any(unit.node.separate is not None for unit in self.units.units)

    @cached_property
    def guess(self) -> Guess | None:
        """What the preprocessor had to assume. An edit to a file with directives gives it a new analysis."""
        if not self.tree.source.is_preprocessed:
            return None
        try:
            text = self._project.read(self.path)
        except OSError:
            return None
        seen = self.tree.source.text
        return guessed(text, self._project.options(self.path)) if len(text) == len(seen) and text != seen else None

    def _syntax_errors(self) -> list[Diagnostic]:
        """GNAT lets its own runtime have names such as `_Next`, which no program can then refer to."""
        errors, text = self.tree.diagnostics, self.tree.source.excerpt
        if not self.file.is_predefined:
            return errors
        return [each for each in errors if each.rule is not LEXICAL_ERROR or text(each.start, each.end)[:1] != "_"]

    def _without_guesses(self, diagnostics: list[Diagnostic]) -> list[Diagnostic]:
        if only := instead_of_checking(self.tree, diagnostics):
            return [only]
        others = [each.guess for each in self.loaded if each.guess] if diagnostics else []
        return whatever_the_symbols(diagnostics, self.tree, self.guess, others) if self.guess or others else diagnostics

    def absence(self, name: str, body: bool) -> Absence:
        if (name, body) not in self.absences:
            self.absences[name, body] = self._project.absence(name, body, self.path)
        return self.absences[name, body]

    def _find(self, name: str, body: bool) -> Path | None:
        if (name, body) not in self.lookups:
            self.lookups[name, body] = self._project.find(name, body, self.path)
        return self.lookups[name, body]

    def has_declaration(self, name: str) -> bool:
        if self.units.has(name, False) or self._find(name, False) is not None:
            return True
        return self.declaration(name) is not None

    def _holder(self, name: str, body: bool) -> FileUnits | None:
        if self.units.has(name, body):
            return self.units
        path = self._find(name, body)
        analysis = self._load(path) if path else None
        if analysis is None:
            return None
        self.loaded[analysis] = analysis.readers[self] = None
        return analysis.units

    def declaration(self, name: str) -> Entity | None:
        if name in self._declarations:
            return self._declarations[name]
        holder = self._holder(name, False) or self._holder(name, True)
        entity = holder.declaration(name) if holder else None
        if entity is not None or holder is None:  # else it may only be waiting for its own parent
            self._declarations[name] = entity
        return entity

    def body(self, name: str) -> Region | None:
        holder = self._holder(name, True)
        return holder.body(name) if holder else None

    def child_generic(self, instance: Package, child: Generic) -> Generic:
        return child_generic(instance, child)


def _is_disabled(diagnostic: Diagnostic, codes: frozenset[str]) -> bool:
    return diagnostic.rule.code in codes or (diagnostic.is_accepted_by_gnat and ACCEPTED_BY_GNAT in codes)
