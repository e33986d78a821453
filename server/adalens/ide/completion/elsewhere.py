"""Names that are not visible yet, each with the edits that make it so: a prefix, a with clause, or both."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from adalens.declare.units import dotted
from adalens.ide.clauses import with_clause
from adalens.ide.completion.items import Item, Kind, kind_of
from adalens.ide.completion.phrase import Phrase
from adalens.ide.completion.want import Want
from adalens.ide.edits import TextEdit
from adalens.ide.library import Heading, Library
from adalens.ide.naming import package_name
from adalens.lookup.everything import Filter, names_at, names_in_package
from adalens.lookup.uses import uses_at
from adalens.lookup.visibility import declared_in_package, directly_visible, library_unit
from adalens.model.entities import Entity, Package
from adalens.model.regions import Place
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.tree import Tree

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

# So many letters must be typed before visible packages are searched, and before the library is.
LETTERS_FOR_PREFIX, LETTERS_FOR_WITH = 2, 3
_MOST_UNITS_LOADED = 4
_MOST_FROM_LIBRARY = 12


class Elsewhere:
    def __init__(self, analysis: Analysis, library: Library, phrase: Phrase, context: Context, wanted: Filter) -> None:
        self._analysis = analysis
        self._library = library
        self._phrase = phrase
        self._context = context
        self._place: Place = context.place
        self._wanted = wanted
        self._own_unit = _unit_name(analysis.tree, phrase.start)

    def in_with_clause(self) -> Iterator[Item]:
        path = self._phrase.path
        is_selector = isinstance(path[-2], nodes.Selected) and path[-1] is path[-2].selector
        parent = dotted(path[-2].prefix) if is_selector and isinstance(path[-2], nodes.Selected) else ""
        for heading in self._children(parent) if parent or not is_selector else ():
            is_withed = heading.name.lower() in self._place.withs.units
            yield _unit_item(heading, "withed already" if is_withed else "")

    def selectors(self, node: nodes.Selected) -> Iterator[Item]:
        """The children of a library unit that no with clause mentions, and all of a unit that none does."""
        entity = entity_of(denotations(self._context, node.prefix)[0])
        name = dotted(node.prefix)
        if isinstance(entity, Package) and entity.inner is not None:
            name = entity.inner.unit_name or entity.inner.library_name or ""
        elif entity is None and name and self._is_free(name):
            yield from self._in_unmentioned(name.split("."))
        else:
            return
        for heading in self._children(name) if name else ():
            if heading.name.lower() not in self._place.withs.units:
                yield self._needing_with(heading)

    def direct_names(self, want: Want) -> Iterator[Item]:
        typed = self._phrase.typed.lower()
        used = uses_at(self._place).regions
        # Whatever is declared with the expected type is likely, however little has been typed.
        homes = [each.region.owner for each in want.own_types if each.region and each.region.kind == "package"]
        packages = dict.fromkeys(each for each in homes if isinstance(each, Package))
        types = list(packages)
        if len(typed) >= LETTERS_FOR_PREFIX:
            packages |= dict.fromkeys(self._visible_packages())
        around = set(self._place.regions())
        for package in packages:
            if package.inner not in used and package.inner not in around:
                wanted = self._wanted if package in types else lambda key: key.startswith(typed)
                yield from self._members(package, wanted)
        if len(typed) >= LETTERS_FOR_PREFIX:
            roots = self._children("", lambda key: key.startswith(typed) and self._is_free(key))
            yield from map(self._needing_with, roots)
        if len(typed) >= LETTERS_FOR_WITH:
            yield from islice(self._in_library(typed, set(packages)), _MOST_FROM_LIBRARY)

    def _visible_packages(self) -> Iterator[Package]:
        withs = self._place.withs
        entities: list[Entity | None] = [library_unit(name, withs) for name in withs.units]
        entities += [each.entity for each in names_at(self._place, bool).values() if each.route == "declared"]
        for entity in entities:
            if isinstance(entity, Package) and entity.node is not None:
                entity.elaborate()
                yield entity

    def _in_library(self, typed: str, searched: set[Package]) -> Iterator[Item]:
        loaded: set[str] = set()
        for key, unit in self._library.declaring(typed, self._analysis.path):
            if unit not in self._place.withs.units and (unit in loaded or len(loaded) < _MOST_UNITS_LOADED):
                loaded.add(unit)
                package = self._analysis.declaration(unit)
                if isinstance(package, Package) and package not in searched:
                    package.elaborate()
                    yield from self._members(package, key.__eq__)

    def _members(self, package: Package, wanted: Filter) -> Iterator[Item]:
        listing = names_in_package(package, self._place, wanted)
        naming = package_name(package, self._place) if listing else None
        if naming is None:
            return
        phrase, prefix = self._phrase, f"{naming.name}."
        edits = self._with(naming.unit) if naming.unit else []
        # An edit of its own, so that an editor still filters by the name. It may not touch the word's.
        before = phrase.source.text[phrase.start - 1 : phrase.start].strip("\r\n")
        edits.append(TextEdit(phrase.start - len(before), phrase.start, before + prefix))
        for key, (entity, route) in listing.items():
            if route != "unit":
                look_up = partial(self._unless_visible, package, key)
                signals = ["needs a with" if naming.unit else "needs a prefix"]
                yield Item(entity.name.text, kind_of(entity), "", "", naming.name, edits, [entity], look_up, signals)

    def _unless_visible(self, package: Package, key: str) -> Sequence[Entity]:
        visible = directly_visible(self._place, key)
        return [each for each in declared_in_package(package, key, self._place) if each not in visible]

    def _in_unmentioned(self, parts: list[str]) -> Iterator[Item]:
        package = self._analysis.declaration(".".join(parts))
        if not isinstance(package, Package):
            return
        package.elaborate()
        naming = package_name(package, self._place)
        edits = self._with(naming.unit) if naming and naming.unit else []
        for key, (entity, _) in names_in_package(package, self._place, self._wanted).items() if edits else ():
            look_up = partial(declared_in_package, package, key, self._place)
            yield Item(entity.name.text, kind_of(entity), "", "", "", edits, [entity], look_up, ["declared member"])

    def _is_free(self, name: str) -> bool:
        """Whether a with clause would make this name denote the library unit."""
        root = name.partition(".")[0]
        found = directly_visible(self._place, root)
        return not found or ("." in name and found[0].region.kind == "context")

    def _children(self, parent: str, wanted: Filter | None = None) -> Iterator[Heading]:
        """RM 10.1.2(8): a private child is for its parent's descendants only."""
        is_inside = f"{self._own_unit}.".startswith(f"{parent}.") or not parent
        for heading in self._library.children(parent, self._analysis.path, wanted or self._wanted):
            if (is_inside or not heading.is_private) and heading.name.lower() != self._own_unit:
                yield heading

    def _needing_with(self, heading: Heading) -> Item:
        item = _unit_item(heading, "needs a with")
        item.edits, item.detail = self._with(heading.name), f"{item.detail}, adding `with`"
        return item

    def _with(self, unit: str) -> list[TextEdit]:
        return [with_clause(self._phrase.source, self._phrase.path, unit)]


def _unit_item(heading: Heading, signal: str) -> Item:
    kind: Kind = "generic" if heading.is_generic else "package" if heading.kind == "package" else "procedure"
    detail = f"{'generic ' * heading.is_generic}{heading.kind} {heading.name}"
    return Item(heading.name.rpartition(".")[2], kind, detail=detail, signals=[signal])


def _unit_name(tree: Tree, offset: int) -> str:
    unit = next((each for each in tree.units if offset <= tree.source.span(each.start, each.end)[1]), None)
    if unit is None or unit.item is None:
        return ""
    item = unit.item.unit if isinstance(unit.item, nodes.Generic) else unit.item
    return ".".join(filter(None, (dotted(unit.separate or item.parent), item.name.key)))
