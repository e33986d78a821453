"""One declarative item, and its elaboration when something first needs it."""

from __future__ import annotations

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import Any, cast

from attrs import define

from adalens.model.dispatch import ByNode
from adalens.model.entities import Entity
from adalens.model.regions import END, Place, Region, Use
from adalens.model.results import ACTIVE, Work
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import aspects_of as aspects_of


@define(eq=False, repr=False)
class Item:
    node: nodes.Node
    region: Region
    ordinal: int
    entities: Sequence[Entity] = ()
    declared: Entity | None = None  # the generic unit, package, task or protected unit of which it is the body
    use: Use | None = None
    inner: Region | None = None  # an instance's formals, or a body's declarative part
    is_elaborated: bool = False
    has_unchecked_value: bool = False
    # Kept, since what lookup learns at a place serves only those who ask with the same one.
    _place: Place | None = None
    _after: Place | None = None

    def elaborate(self) -> None:
        if self.is_elaborated:
            return
        # Marked first, so that a declaration which depends on itself finds itself unknown.
        self.is_elaborated = True
        for entity in self.entities:
            entity.pending = None
        file = self.region.file
        if file.is_silent:
            self.build()
            return
        ACTIVE.append((file.results, (self.node, Work.ELABORATION)))
        try:
            self.build()
        finally:
            ACTIVE.pop()

    def build(self) -> None:
        elaborator = _ELABORATORS.get(type(self.node))
        if elaborator is not None:
            elaborator(self, self.node)

    @property
    def place(self) -> Place:
        if self._place is None:
            self._place = self.region.place(self.ordinal)
        return self._place

    @property
    def after(self) -> Place:
        if self._after is None:
            self._after = self.region.place(self.ordinal + 1)
        return self._after

    def context(self) -> Context:
        return Context(self.place)


_ELABORATORS: ByNode[Function[[Item, Any], None]] = ByNode()
elaborates = _ELABORATORS.on


def items_of(region: Region) -> Sequence[Item]:
    """The region's own list: `model` knows its items only as `Pending`."""
    return cast("Sequence[Item]", region.items)


def reopened(region: Region, place: Place) -> Place:
    """The end of a declaration's region, as its body at another place sees it (RM 8.1(7))."""
    if region.continues is not None:
        place = reopened(region.continues, place)
    return Place(region, END, place, place.withs)
