"""The pass over one list of declarations that finds where some of its entities are first frozen (RM 13.14(2-3))."""

from collections.abc import Iterator, Mapping

from attrs import define

from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of
from adalens.declare.units import is_stub
from adalens.legality.freezing.constructs import (
    causes_in,
    frozen_with,
    frozen_with_type,
    frozen_with_view,
    is_incomplete,
)
from adalens.legality.freezing.relevance import Relevance, words_in
from adalens.legality.freezing.texts import Frozen, ProfileOf, ReturnOf, Step, Text
from adalens.legality.types.properties import declares_partial_view
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.generic_bodies import is_formal_type
from adalens.lookup.views import full_view, within
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.regions import Region, block_of
from adalens.model.results import depend_on
from adalens.model.types import SCALAR_KINDS, Type
from adalens.syntax import nodes
from adalens.syntax.names import last_key

# A type, or the first declaration of anything else.
Freezable = Type | Entity


@define(eq=False, repr=False)
class Point:
    item: Item  # the declaration that causes the freezing, which may be in a package of the list
    node: nodes.Node  # the part of it
    ordinal: int  # in the list itself
    is_lax: bool  # GNAT does not freeze here


def freezable(entity: Entity) -> Freezable:
    return entity.subtype.type if isinstance(entity, TypeEntity) and entity.is_type else entity.first


def declaration_of(subject: Freezable) -> Entity:
    """The first that can be frozen: freezing an incomplete view has no effect (RM 13.14(15.2))."""
    if isinstance(subject, Entity):
        return subject
    return next((each for each in subject.declarations if not is_incomplete(each.node)), subject.declarations[-1])


def _first_ordinal(subject: Freezable) -> int:
    return subject.ordinal if isinstance(subject, Entity) else subject.declarations[0].ordinal


def _regions_in(item: Item) -> Iterator[Region]:
    """Those of a package or a generic unit, whose declarations count as those of the list around."""
    entity = item.entities[0] if item.entities else None
    if isinstance(item.node, nodes.Generic) and isinstance(entity, Generic):
        open_generic(entity)
        yield from filter(None, [entity.formals])
        entity = entity.unit
    if isinstance(entity, Package) and isinstance(entity.node, nodes.Package):
        item.elaborate()
        yield from filter(None, [entity.inner])


def _flattened(item: Item) -> Iterator[Item]:
    yield item
    if type(item.node) is nodes.Package or type(item.node) is nodes.Generic:
        for region in _regions_in(item):
            for inner in items_of(region):
                yield from _flattened(inner)


class Freezing:
    """`deadlines` has the entities that are asked about, each with the last ordinal at which its freezing matters."""

    def __init__(self, region: Region, deadlines: Mapping[Freezable, int]) -> None:
        self.points: dict[Freezable, Point] = {}
        self.premature: list[tuple[Freezable, Point]] = []  # frozen before its completion; each time
        self._region, self._deadlines = region, deadlines
        self._done: dict[Frozen, bool] = {}  # whether laxly
        self._callables = [each for each in deadlines if isinstance(each, Callable)]
        self._regions = {region}  # with those of the packages in it that have been read
        self._relevance = Relevance(region)
        self._static_horizon = 0  # the last deadline so far of an entity that a static expression can freeze
        self._run()

    def _run(self) -> None:
        starts = sorted(((_first_ordinal(each), each) for each in self._deadlines), key=lambda each: -each[0])
        unfrozen: list[Freezable] = []  # by any body
        horizon = 0
        for item in items_of(self._region):
            while starts and starts[-1][0] <= item.ordinal:
                subject = starts.pop()[1]
                horizon = max(horizon, self._watch(subject))
                unfrozen.append(subject)
            if item.ordinal > horizon:
                continue
            if block_of(item.node) is not None or is_stub(item.node):
                if self._region.kind == "package":
                    continue  # it has a syntax error, and is most often a declaration that is being typed
                assert isinstance(item.node, nodes.Unit)
                for each in unfrozen:
                    if declaration_of(each).ordinal <= item.ordinal:
                        self._note(each, Point(item, item.node.name, item.ordinal, False))
                unfrozen = [each for each in unfrozen if declaration_of(each).ordinal > item.ordinal]
                self._relevance.pass_by(item)
            elif item.ordinal < horizon or not isinstance(item.node, nodes.Subprogram):
                for inner in _flattened(item):
                    self._regions.add(inner.region)
                    self._read(inner, item)
                    self._relevance.pass_by(inner)

    def _watch(self, subject: Freezable) -> int:
        deadline, entity = self._deadlines[subject], declaration_of(subject)
        self._relevance.watch(entity.name.key, deadline)
        if isinstance(entity, (TypeEntity, Object)):
            view = full_view(entity.subtype.type)
            if view.kind in SCALAR_KINDS or view.kind == "array":
                self._static_horizon = max(self._static_horizon, deadline)
        return deadline

    def _read(self, item: Item, outermost: Item) -> None:
        # GNAT freezes nothing outside a generic unit from inside it.
        is_in_generic = item is not outermost and _is_in_generic(item.region, self._region)
        for node, frozen, is_lax in causes_in(item):
            self._freeze(frozen, Point(item, node, outermost.ordinal, is_lax or is_in_generic))

    def _note(self, subject: Freezable, point: Point) -> None:
        earlier = self.points.get(subject)
        if subject in self._deadlines and (earlier is None or (earlier.is_lax and not point.is_lax)):
            self.points[subject] = point

    def _freeze(self, root: Frozen, point: Point) -> None:
        """What meets an entity too early is not remembered as done, so that each such place is found."""
        done: dict[Frozen, bool] = {}
        early: dict[Freezable, Point] = {}
        pending: list[Step] = [(root, point.is_lax)]
        while pending:
            frozen, is_lax = pending.pop()
            frozen = (frozen.specific or frozen) if isinstance(frozen, Type) else frozen
            was_lax = done.get(frozen, self._done.get(frozen))
            if was_lax is False or (was_lax and is_lax) or not self._matters(frozen, point):
                continue
            done[frozen] = is_lax
            here = Point(point.item, point.node, point.ordinal, is_lax)
            if isinstance(frozen, (Type, Entity)) and _awaits_completion(frozen, point.item):
                early[frozen] = here
            else:
                pending.extend((each, is_lax or lax) for each, lax in self._steps(frozen, here))
        self.premature += [(each, here) for each, here in early.items() if each in self._deadlines][:1]
        if not early:
            self._done.update(done)

    def _matters(self, frozen: Frozen, point: Point) -> bool:
        """What is declared outside the list is frozen already, or cannot lead into it."""
        item = point.item
        if isinstance(frozen, Text):
            if frozen.is_deferred and point.ordinal > self._static_horizon:
                return False
            words = words_in(frozen.source, frozen.extent or frozen.node)
            expected = [frozen.expected.name.casefold()] if frozen.expected else []
            return self._relevance.reaches(words.union(expected), point.ordinal)
        if isinstance(frozen, Type):
            if frozen.is_anonymous or frozen.region not in self._regions:
                return frozen.is_anonymous
            first = declaration_of(frozen)
            inside = within(first.region, item.place)
            return not is_incomplete(first.node) and (inside is None or first.ordinal < inside.limit)
        entity = frozen.entity if isinstance(frozen, (ProfileOf, ReturnOf)) else frozen
        return entity.region in self._regions or entity.region is item.inner

    def _steps(self, frozen: Frozen, point: Point) -> Iterator[Step]:
        if isinstance(frozen, (Type, Entity)):
            self._note(frozen, point)
        if not isinstance(frozen, Type):
            yield from frozen_with(frozen)
        elif frozen.is_anonymous:
            yield from frozen_with_view(frozen.view) if frozen.view else ()
        elif not is_formal_type(frozen):
            full = frozen.declarations[-1]
            full.elaborate()
            yield from frozen_with_type(full, full.definition) if full.definition else ()
            yield from self._subprograms_of(frozen, point)

    def _subprograms_of(self, type: Type, point: Point) -> Iterator[Step]:
        """RM 13.14(15.1)."""
        named = {last_key(value) for each in type.declarations for _, value in each.clauses}
        for each in self._callables:
            if each.ordinal < point.ordinal and (controlling_type(each) is type or each.name.key in named):
                yield each, True


def _awaits_completion(subject: Freezable, item: Item) -> bool:
    """Whether the item lies between a private type or a deferred constant and its full declaration."""
    if isinstance(subject, Type):
        declarations = subject.declarations
        full: Entity | None = (
            declarations[-1] if len(declarations) > 1 and declares_partial_view(declarations[-2].node) else None
        )
    else:
        last = subject.region.names[subject.name.key][-1] if subject.name.key in subject.region.names else subject
        full = last if isinstance(last, Object) and last.completes is subject else None
    inside = within(full.region, item.place) if full is not None else None
    return full is not None and inside is not None and inside.limit <= full.ordinal


def _is_in_generic(region: Region, outer: Region) -> bool:
    regions = region.end.regions()
    return any(each.kind == "generic" for each in regions[: regions.index(outer)])


def is_frozen_before(entity: Entity, item: Item) -> bool:
    """Of an entity of the item's own list, or of the specification that this list is the body of."""
    if entity.first.region is not item.region:
        return True
    depend_on(item.region)
    subject = freezable(entity)
    point = Freezing(item.region, {subject: item.ordinal}).points.get(subject)
    return point is not None and point.ordinal < item.ordinal and not point.is_lax
