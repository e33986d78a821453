"""Declarative regions (RM 8.1), places in them, and the file that each belongs to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, Protocol

from attrs import Factory, define, field

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.model.absence import Absence
from adalens.model.configuration import Configuration
from adalens.model.entities import Entity, Generic, Package, Pending, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.results import Results
from adalens.model.types import Type
from adalens.syntax import nodes
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.model.standard import Standard

# A limit past every declaration of a region.
END = 1 << 60
# Between the ordinals of neighbouring declarations, so that an edit can put more in between.
SPACING = 1 << 16


class Loader(Protocol):
    """The upward call that finds and loads library units."""

    def declaration(self, name: str) -> Entity | None: ...

    def has_declaration(self, name: str) -> bool:
        """Without reading it."""

    def body(self, name: str) -> Region | None:
        """The declarative part of a library unit's body or of a subunit."""

    def absence(self, name: str, body: bool) -> Absence:
        """Why a unit was not found."""

    def child_generic(self, instance: Package, child: Generic) -> Generic: ...


class Origin(Protocol):
    """The upward call by which an instance learns what its generic's text means (RM 12.3(14))."""

    def meaning(self, node: nodes.Node) -> Meaning | None: ...


@define(eq=False, repr=False)
class File:
    """A source file and what has been found in it so far, by whoever needed it."""

    source: Source
    std: int = 2022
    loader: Loader | None = None
    is_predefined: bool = False
    lacks_units: bool = False  # an ancestor or the specification of one of its units is missing
    is_silent: bool = False  # text that is read a second time: nothing in it is reported
    origin: Origin | None = None  # of a generic's text that is read for an instance
    damaged: Sequence[tuple[int, int]] = ()
    syntax_errors: Sequence[Diagnostic] = ()
    results: Results = Factory(Results)
    captured: list[Diagnostic] | None = None  # what an instance would report, where someone asks
    expressions: int = 0
    unresolved: int = 0
    # Kept only for editors.
    meanings: dict[nodes.Node, Meaning] | None = None
    places: dict[nodes.Node, Place] | None = None
    standard: Standard = field(kw_only=True)
    extensions: bool = field(default=False, kw_only=True)  # GNAT's are allowed
    configuration: Configuration = field(default=Configuration(), kw_only=True)

    @property
    def diagnostics(self) -> Sequence[Diagnostic]:
        return [each for found in self.results.reports.values() for each in found]

    @property
    def is_instance(self) -> bool:
        return self.origin is not None

    def with_source(self, source: Source) -> File:
        """For other text that is to be read as if it stood in this file."""
        file = File(source, self.std, self.loader, standard=self.standard)
        file.extensions, file.configuration = self.extensions, self.configuration
        return file

    def silent(self, origin: Origin | None = None) -> File:
        """The same text, to be read again."""
        file = self.with_source(self.source)
        file.is_predefined, file.damaged = self.is_predefined, self.damaged
        file.is_silent, file.origin = True, origin or self.origin
        return file


@define(eq=False, repr=False)
class Withs:
    """The library units that are visible somewhere: full name, and the file whose clause mentions it."""

    units: dict[str, File] = Factory(dict)
    simple_names: set[str] = Factory(set)

    limited: frozenset[str] = frozenset()  # those that only limited with clauses mention

    def extended(self, names: Sequence[str], limited: Sequence[str], file: File) -> Withs:
        every = [*names, *limited]
        if not every:
            return self
        simple = {name.rpartition(".")[2] for name in every}
        only_limited = self.limited
        if only_limited or limited:
            only_limited = only_limited.union(each for each in limited if each not in self.units).difference(names)
        return Withs({**dict.fromkeys(every, file), **self.units}, self.simple_names | simple, only_limited)


@define(eq=False, repr=False)
class Uses:
    """What the use clauses in scope somewhere name (RM 8.4)."""

    packages: tuple[Package, ...] = ()
    regions: frozenset[Region] = frozenset()
    types: tuple[Type, ...] = ()
    all_types: tuple[Type, ...] = ()
    is_uncertain: bool = False  # one of them names something that is not known


@define(eq=False, repr=False)
class Use:
    node: nodes.UseClause
    ordinal: int
    pending: Pending | None = None
    packages: Sequence[Package] = ()
    types: Sequence[Type] = ()
    is_uncertain: bool = False


RegionKind = Literal[
    "context",  # a compilation unit's use clauses, and its own name
    "package",
    "package body",
    "generic",
    "profile",
    "body",  # of a subprogram, task or entry
    "block",
    "accept",
    "return",
    "loop",
    "type",  # discriminants, and the current instance
    "record",
    "concurrent",
    "protected body",
    "expression",
    "aspect",
]


@define(eq=False, repr=False)
class Region:
    """One stretch of a declarative region. A body is a `Region` of its own that `continues` its declaration's."""

    kind: RegionKind
    outer: Place | None
    file: File
    withs: Withs
    level: int = 0  # accessibility (RM 3.10.2)
    owner: Entity | None = None
    continues: Region | None = None
    names: dict[str, list[Entity]] = Factory(dict)
    items: list[Pending] = Factory(list)
    pragmas: dict[str, list[Pending]] | None = None  # those of its items that are pragmas, by name
    visible_end: int = 0  # the limit that places outside it have
    uses: Sequence[Use] = ()
    library_name: str | None = None  # of a package that may have children
    unit_name: str | None = None  # of the compilation unit with this context, or of this library instance
    generic: Generic | None = None  # the generic whose current instance is `owner`
    site: Place | None = None  # of the instantiation that made it
    is_postcondition: bool = False  # an aspect in which `'Old` and `'Result` may stand
    is_uncertain: bool = False  # it may declare names that we cannot see
    is_dead: bool = False  # statements that a static condition never lets run
    node: nodes.Node | None = None
    # What a library unit's private part and body see beyond its visible part.
    private_outer: Place | None = None
    private_withs: Withs | None = None
    # Derived types, and those already read by the regions whose subprograms they may inherit.
    derived: Sequence[TypeEntity] = ()
    derived_read: int = 0
    unknown_heir: int = END  # the ordinal of the first one read that has an unknown ancestor
    heirs: dict[Region, list[TypeEntity]] | None = None
    default_pools: Sequence[tuple[int, bool]] = ()  # each Default_Storage_Pool: its ordinal, and whether it is null
    statement_names: dict[str, Entity] | None = None  # of a body and the blocks in it that have been checked
    _end: Place | None = None
    _exterior: Place | None = None

    @classmethod
    def inside(cls, place: Place, kind: RegionKind, owner: Entity | None = None, *, is_master: bool = False) -> Region:
        outer = place.region
        return cls(kind, place, outer.file, place.withs, outer.level + is_master, owner)

    def add(self, entity: Entity) -> None:
        homonyms = self.names.get(entity.name.key)
        if homonyms is None:
            self.names[entity.name.key] = [entity]
        else:
            homonyms.append(entity)

    def place(self, limit: int) -> Place:
        if limit > self.visible_end and self.outer is not None and self.kind in ("package", "concurrent"):
            around = self.outer.region
            if around.kind == "generic" and around.outer is not None:
                around = around.outer.region
            outer = self.outer.opened() if around.kind == "context" else self.outer.with_private_withs()
            return Place(self, limit, outer, outer.withs)
        return Place(self, limit, self.outer, self.withs)

    @property
    def end(self) -> Place:
        if self._end is None:
            self._end = self.place(END)
        return self._end

    @property
    def exterior(self) -> Place:
        """The end of the visible part."""
        if self._exterior is None:
            self._exterior = self.place(self.visible_end)
        return self._exterior

    def end_of_list(self, ordinal: int) -> Place:
        """Where the names in an aspect of this declaration are resolved (RM 13.1.1(11))."""
        return self.exterior if ordinal < self.visible_end else self.end


@define(eq=False, repr=False)
class Place:
    """Somewhere in a region: its declarations before `limit` are in scope, and so is whatever is at `outer`.

    Ordinals are even. A place inside a declaration has its ordinal as the limit, and one just after has one more.
    """

    region: Region
    limit: int
    outer: Place | None
    withs: Withs
    _opened: Place | None = None
    _with_private_withs: Place | None = None

    def opened(self) -> Place:
        """This place as its library unit's private part sees it: with private withs and ancestors' private parts."""
        if self._opened is None:
            region = self.region
            if region.kind == "context":
                outer, withs = region.private_outer or self.outer, region.private_withs or self.withs
            elif self.outer is None or self.outer.withs is not self.withs:
                outer, withs = self.outer, self.withs
            else:
                outer = self.outer.opened()
                withs = outer.withs
            same = outer is self.outer and withs is self.withs
            self._opened = self if same else Place(region, self.limit, outer, withs)
        return self._opened

    def with_private_withs(self) -> Place:
        """As a nested private part sees it, which may be in the unit's visible part (RM 8.2(4), 10.1.2(12))."""
        if self._with_private_withs is None:
            outer, withs = self.outer, self.opened().withs
            if outer is not None and self.region.kind != "context" and withs is not self.withs:
                outer = outer.with_private_withs()
            self._with_private_withs = self if withs is self.withs else Place(self.region, self.limit, outer, withs)
        return self._with_private_withs

    def enclosing(self, *kinds: RegionKind) -> Region | None:
        place: Place | None = self
        while place is not None and place.region.kind not in kinds:
            place = place.outer
        return place.region if place else None

    def regions(self) -> list[Region]:
        """Those around this place, innermost first."""
        regions = []
        place: Place | None = self
        while place is not None:
            regions.append(place.region)
            place = place.outer
        return regions


def block_of(node: nodes.Node | None) -> nodes.Block | None:
    """Of a proper body."""
    return (
        node.block if type(node) is nodes.Subprogram or type(node) is nodes.Body or type(node) is nodes.Entry else None
    )
