"""One complete context (RM 8.6): where it stands, what is known of it so far, and how it reports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from attrs import define, evolve

from adalens.diagnostics.catalogue.syntax import ALLOWING_EXTENSIONS, GNAT_EXTENSION
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Note, Remedy, RemedyKind, Rule, Severity
from adalens.lookup.views import nominal, view_of
from adalens.model.entities import Callable, Entity, Object
from adalens.model.meanings import Meaning
from adalens.model.printing import callable_image, expanded_name, kind_of, shortened
from adalens.model.regions import Place, Region
from adalens.model.standard import STANDARD_FILE, Standard
from adalens.model.types import ERRONEOUS, NO_VALUE, UNKNOWN, Subtype, Type, View
from adalens.syntax import nodes

if TYPE_CHECKING:
    from adalens.resolve.core.readings import Reading


# Why something is illegal, and the clause that says so.
Fault = tuple[str, str]


@define(eq=False, kw_only=True)
class Scene(Remedy):
    """Where an error was found. Every error has one, so that other texts can be tried there when a fix is asked for."""

    place: Place
    target: Meaning | None  # what `@` denotes


class Context:
    __slots__ = (
        "association",
        "container",
        "denotations",
        "file",
        "is_quiet",
        "is_result",
        "place",
        "readings",
        "target",
        "unevaluated",
        "writing_calls",
    )

    def __init__(self, place: Place) -> None:
        self.place = place
        self.file = place.region.file
        self.denotations: dict[nodes.Node, list[Reading]] = {}
        self.readings: dict[nodes.Node, list[Reading]] = {}
        self.is_quiet = False
        self.is_result = False  # it is the value that a function returns
        self.unevaluated = 0  # how many statically unevaluated constructs are around (RM 4.9(32.1))
        self.target: Meaning | None = None  # what `@` denotes
        self.container: Meaning | None = None  # the prefix of the generalized indexing that is being finished
        # The actual that is being finished, with its formal and what is called.
        self.association: tuple[nodes.Expression, Object, Callable | None] | None = None
        self.writing_calls: list[Meaning] = []  # function calls with `out` or `in out` parameters

    def at(self, place: Place) -> Context:
        """For a part of this context that has declarations of its own."""
        inner = Context(place)
        inner.is_quiet, inner.unevaluated, inner.target = self.is_quiet, self.unevaluated, self.target
        inner.writing_calls, inner.is_result = self.writing_calls, self.is_result
        return inner

    def quietly(self) -> Context:
        """For reading text a second time: nothing is reported, counted or recorded."""
        region = Region.inside(self.place, "expression")
        region.file = self.file.silent()
        return Context(region.end)

    @contextmanager
    def silenced(self, when: bool = True) -> Iterator[None]:
        """For going on after a report: the parts are still counted and recorded."""
        was_quiet, self.is_quiet = self.is_quiet, self.is_quiet or when
        try:
            yield
        finally:
            self.is_quiet = was_quiet

    @property
    def standard(self) -> Standard:
        return self.file.standard

    def view(self, type: Type) -> View:
        return type.view or view_of(type, self.place)

    def as_in_generic(self, node: nodes.Node) -> Meaning | None:
        """In an instance, what a name or an operation meant in the generic."""
        origin = self.file.origin
        meant = None if origin is None else origin.meaning(node)
        return None if meant is None or meant.type.is_poison else meant

    def nominal(self, subtype: Subtype) -> Subtype:
        return nominal(subtype, self.place)

    def text(self, node: nodes.Node) -> str:
        return self.file.source.excerpt(node.start, node.end)

    def quote(self, node: nodes.Node) -> str:
        return f"`{shortened(' '.join(shortened(self.text(node), 400).split()), 48)}`"

    def diagnostic(
        self,
        rule: Rule,
        node: nodes.Node,
        message: str,
        clause: str = "",
        *,
        help: str = "",
        notes: Iterable[Note] = (),
        fixes: Iterable[Fix | Remedy] = (),
    ) -> Diagnostic:
        clause = clause and f"RM {clause}"
        source = self.file.source
        if rule.severity is not Severity.WARNING:
            fixes = (*fixes, Scene(RemedyKind.SCENE, node.start, node.end, place=self.place, target=self.target))
        return Diagnostic(rule, source, node.start, node.end, message, clause, help, tuple(notes), tuple(fixes))

    def report(
        self,
        rule: Rule,
        node: nodes.Node,
        message: str,
        clause: str = "",
        *,
        help: str = "",
        notes: Iterable[Note] = (),
        fixes: Iterable[Fix | Remedy] = (),
    ) -> None:
        if rule.severity is Severity.WARNING and any(each.is_dead for each in self.place.regions()):
            return  # what never runs cannot fail
        self.emit(self.diagnostic(rule, node, message, clause, help=help, notes=notes, fixes=fixes))

    def tolerate(
        self,
        rule: Rule,
        node: nodes.Node,
        message: str,
        clause: str = "",
        *,
        help: str = "",
        notes: Iterable[Note] = (),
        fixes: Iterable[Fix | Remedy] = (),
    ) -> None:
        """Report what the RM forbids but GNAT accepts. The caller goes on with GNAT's meaning."""
        self.emit(tolerated(self.diagnostic(rule, node, message, clause, help=help, notes=notes, fixes=fixes)))

    def require_extensions(self, node: nodes.Node, what: str) -> None:
        """The caller goes on as if they were allowed."""
        if not self.file.extensions:
            message = f"{what} is a GNAT extension, which needs the switch `-gnatX`"
            self.report(GNAT_EXTENSION, node, message, help=ALLOWING_EXTENSIONS)

    def emit(self, diagnostic: Diagnostic) -> None:
        if self.is_quiet:
            return
        if not self.file.is_silent:
            self.file.results.report(diagnostic)
        elif self.file.captured is not None:
            self.file.captured.append(diagnostic)

    @property
    def erroneous(self) -> Type:
        """The poison that follows a report. Nobody reads those on a runtime or an instance, so they are unresolved."""
        return UNKNOWN if self.file.is_silent or self.file.is_predefined else ERRONEOUS

    def poisoned(self, node: nodes.Node, type: Type | None = None) -> Meaning:
        type = type or self.erroneous
        return Meaning(type, type.base, node, "variable", is_static=True, is_aliased=True)

    def record(self, meaning: Meaning) -> Meaning:
        if self.file.meanings is not None:
            self.file.meanings[meaning.node] = meaning
        return meaning

    def record_entity(self, node: nodes.Node, entity: Entity) -> None:
        if self.file.meanings is not None:
            self.file.meanings[node] = Meaning(NO_VALUE, NO_VALUE.base, node, "entity", entity)

    def note(self, node: nodes.Node, message: str) -> Note:
        return Note(message, self.file.source, node.start, node.end)


def tolerated(diagnostic: Diagnostic) -> Diagnostic:
    return evolve(diagnostic, message=f"{diagnostic.message} (GNAT accepts this)", is_accepted_by_gnat=True)


def note_on(entity: Entity, message: str = "") -> Note:
    """Points at a declaration; by default it says what is declared."""
    if not message:
        is_callable = isinstance(entity, Callable)
        message = callable_image(entity) if isinstance(entity, Callable) else f"{kind_of(entity)} "
        message += "" if is_callable else f"`{expanded_name(entity)}`"
    while isinstance(entity, Callable) and entity.parent is not None:
        entity = entity.parent
    file = entity.region.file
    if file is STANDARD_FILE:
        return Note(message)
    return Note(message, file.source, entity.name.start, entity.name.end)


def replacement(title: str, node: nodes.Node, text: str, *, certain: bool = False) -> Fix:
    return Fix(title, [Edit(node.start, node.end, text)], certain)


def surrounding(title: str, node: nodes.Node, before: str, after: str, *, certain: bool = False) -> Fix:
    edits = [Edit(node.start, node.start, before), Edit(node.end, node.end, after, after=True)]
    return Fix(title, [edit for edit in edits if edit.text], certain)


def unparenthesized(node: nodes.Expression) -> nodes.Expression:
    while isinstance(node, nodes.Parenthesized):
        node = node.inner
    return node
