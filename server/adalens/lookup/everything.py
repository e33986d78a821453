"""Every name that may be written at a place, or after a dot.

Nothing is elaborated to list them, since a use clause may bring in thousands. So a listing goes by syntax where a
subprogram's profile decides, and the lookup of one name, in `visibility`, has the last word.
"""

from collections.abc import Callable as Function
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from adalens.lookup.primitives import read_derived_types
from adalens.lookup.uses import uses_at
from adalens.lookup.views import ancestors, anchor, components_in, lineage, view_of
from adalens.lookup.visibility import Conflict, declared_in_package, directly_visible
from adalens.model.entities import Callable, Entity, Package, TypeEntity
from adalens.model.regions import Place, Region
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.syntax import nodes
from adalens.syntax.names import last_key

Route = Literal["declared", "inherited", "unit", "used"]
Filter = Function[[str], bool]  # by key


class Listed(NamedTuple):
    entity: Entity  # the first of its name, maybe not elaborated; for an inherited subprogram, the ancestor's
    route: Route


Listing = dict[str, Listed]


def names_at(place: Place, wanted: Filter) -> Listing:
    """Those that are directly visible (RM 8.3, 8.4), the innermost first."""
    found: Listing = {}
    hidden: set[str] = set()
    current: Place | None = place
    while current is not None:
        for key, listed in _immediately_within(current, wanted):
            if key not in hidden:
                found.setdefault(key, listed)
        # A declaration hides its outer homographs before it is visible itself (RM 8.3(16)).
        hidden.update(_being_declared(current))
        current = current.outer
    for key in filter(wanted, sorted(place.withs.simple_names - found.keys() - hidden)):
        if (entities := directly_visible(place, key)) and type(entities) is not Conflict:
            found[key] = Listed(entities[0], "unit")
    for key, listed in _use_visible(place, wanted).items():
        if key not in hidden:
            found.setdefault(key, listed)
    return found


def names_in_package(package: Package, place: Place, wanted: Filter) -> Listing:
    """RM 4.1.3(12)."""
    inner = package.inner
    if inner is None:
        return {}
    found = names_in_enclosing(inner.owner, place, wanted) if inner.owner else {}
    for key, listed in _visible_part(package, inner, wanted):
        found.setdefault(key, listed)
    if inner.library_name is not None:
        for key in filter(wanted, sorted(place.withs.simple_names - found.keys())):
            if entities := declared_in_package(package, key, place):
                found[key] = Listed(entities[0], "unit")
    return found


def names_in_enclosing(construct: Entity, place: Place, wanted: Filter) -> Listing:
    """RM 4.1.3(13): none unless the construct encloses the place."""
    found: Listing = {}
    current: Place | None = place
    while current is not None:
        if current.region.owner is construct.first:
            for key, listed in _immediately_within(current, wanted):
                found.setdefault(key, listed)
        current = current.outer
    return found


def selectors_of(type: Type, place: Place, wanted: Filter) -> Listing:
    """The components, entries, protected subprograms and prefixed views of an object (RM 4.1.3(6-9.2))."""
    view = view_of(type, place)
    lists = [each.components for each in lineage(view) if each.components is not None]
    own: list[Entity] = [*view.discriminants, *(each for part in reversed(lists) for each in components_in(part))]
    if view.kind in CONCURRENT_KINDS and view.region is not None:
        own += [each for _, each in _declared(anchor(view.region, place), wanted) if each.is_overloadable]
    found = {each.name.key: Listed(each, "declared") for each in own if wanted(each.name.key)}
    if view.is_tagged:
        types = ancestors(type, place)
        for region in dict.fromkeys(each.region for each in types if each.region):
            bodies = [each for each in place.regions() if each.kind == "package body" and each.continues is region]
            route: Route = "declared" if region is types[0].region else "inherited"
            for each in (region, *bodies):
                for key, entity in _operations(anchor(each, place), types, wanted, by_first=True):
                    found.setdefault(key, Listed(entity, route))
    return found


def _declared(place: Place, wanted: Filter) -> Iterator[tuple[str, Entity]]:
    limit = place.limit
    for key, homonyms in list(place.region.names.items()):
        if homonyms[0].ordinal < limit and wanted(key):
            yield key, homonyms[0]


def _being_declared(place: Place) -> list[str]:
    firsts = (homonyms[0] for homonyms in place.region.names.values())
    return [each.name.key for each in firsts if each.ordinal == place.limit and not each.is_overloadable]


def _immediately_within(place: Place, wanted: Filter) -> Iterator[tuple[str, Listed]]:
    for key, entity in _declared(place, wanted):
        yield key, Listed(entity, "declared")
    if place.region.derived:
        read_derived_types(place)
        for source, heirs in list((place.region.heirs or {}).items()):
            types = [each.subtype.type for each in heirs if each.ordinal < place.limit]
            parents = [parent for each in types for parent in ancestors(each, place) if parent.region is source]
            if parents and source is not place.region:
                for key, entity in _operations(anchor(source, place), parents, wanted):
                    yield key, Listed(entity, "inherited")


def _visible_part(package: Package, inner: Region, wanted: Filter) -> Iterator[tuple[str, Listed]]:
    yield from _immediately_within(inner.exterior, wanted)
    if package.exposed and inner.continues is not None:
        yield from _immediately_within(inner.continues.end, lambda key: key in package.exposed and wanted(key))


def _use_visible(place: Place, wanted: Filter) -> Listing:
    uses = uses_at(place)
    pairs = [pair for each in uses.packages if each.inner for pair in _visible_part(each, each.inner, wanted)]
    for type in uses.all_types:
        types = ancestors(type, place)
        for region in dict.fromkeys(each.region for each in types if each.region):
            pairs += [(key, Listed(each, "used")) for key, each in _operations(region.exterior, types, wanted)]
    found: Listing = {}
    cancelled = set()
    for key, (entity, route) in pairs:
        first = found.setdefault(key, Listed(entity, "used" if route == "declared" else route)).entity
        if first is not entity and not (first.is_overloadable and entity.is_overloadable):
            cancelled.add(key)  # RM 8.4(11)
    return {key: listed for key, listed in found.items() if key not in cancelled}


def _operations(
    place: Place, types: Iterable[Type], wanted: Filter, *, by_first: bool = False
) -> Iterator[tuple[str, Entity]]:
    """The subprograms and literals of a region that name one of the types: if `by_first`, for the first parameter."""
    names = list(place.region.names.items())
    marks = {each.declarations[0].name.key for each in types if each.declarations}
    for key, homonyms in names:
        node = homonyms[0].node
        if isinstance(node, nodes.SubtypeDeclaration) and _mark(node.subtype).removesuffix("'class") in marks:
            marks.add(key)
    if by_first:
        marks |= {f"{mark}'class" for mark in marks}
    for key, homonyms in names:
        if homonyms[0].is_overloadable and wanted(key):
            for entity in homonyms:
                if entity.ordinal < place.limit and not marks.isdisjoint(_marks(entity, by_first)):
                    yield key, entity
                    break


def _marks(entity: Entity, by_first: bool) -> list[str]:
    node = entity.node
    if isinstance(node, nodes.Subprogram):
        if by_first:
            return [_mark(each.subtype) for each in node.profile.parameters[:1]]
        return [*(_mark(each.subtype) for each in node.profile.parameters), _mark(node.profile.result)]
    if not isinstance(entity, Callable):
        return []
    entity.elaborate()  # an instance or a literal, whose syntax has no profile
    subtypes = [each.subtype for each in entity.profile.parameters[:1]] if by_first else entity.profile.subtypes
    declared = ((each.type.specific or each.type).declarations for each in subtypes)
    return [each[0].name.key for each in declared if each and isinstance(each[0], TypeEntity)]


def _mark(node: nodes.Expression | None) -> str:
    """The last name in a subtype mark, or in the one that an access definition designates."""
    if isinstance(node, nodes.AccessDefinition):
        return _mark(node.designated)
    if isinstance(node, nodes.SubtypeIndication):
        return _mark(node.mark)
    if isinstance(node, nodes.Attribute):
        return f"{_mark(node.prefix)}'{node.designator.key}"
    return _mark(node.prefix) if isinstance(node, nodes.Apply) else last_key(node)
