"""The names that are visible where the marker stands, alone or after a dot."""

from collections.abc import Callable as Function
from collections.abc import Iterator, Sequence
from functools import partial

from adalens.ide.completion.items import Item, kind_of
from adalens.ide.completion.want import Want
from adalens.lookup.everything import Filter, Listed, names_at, names_in_enclosing, names_in_package, selectors_of
from adalens.lookup.uses import uses_at
from adalens.lookup.views import anchor, component_named
from adalens.lookup.visibility import (
    Conflict,
    Premature,
    declared_in,
    declared_in_enclosing,
    declared_in_package,
    directly_visible,
    library_unit,
    prefixed_views,
)
from adalens.model.entities import Entity, Object, Package
from adalens.model.printing import expanded_name
from adalens.model.regions import Place, Region
from adalens.model.standard import STANDARD_FILE
from adalens.model.types import CONCURRENT_KINDS, PROCEDURE_CALL, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations, values_of
from adalens.resolve.names.dereferences import as_prefixes
from adalens.resolve.names.direct import enclosing_constructs, entity_of
from adalens.resolve.names.prefixes import typed
from adalens.syntax import nodes

_MASTERS = ("profile", "package body", "package", "context")


def direct_names(context: Context, wanted: Filter) -> Iterator[Item]:
    place = context.place
    regions = place.regions()
    stop = next((index for index, each in enumerate(regions) if each.kind in _MASTERS), 0)
    local = set(regions[: stop + 1])
    for key, listed in names_at(place, wanted).items():
        yield _item(listed, partial(_directly_visible, place, key), _nearness(listed, local, context))


def selectors(context: Context, node: nodes.Selected, wanted: Filter) -> Iterator[Item]:
    """RM 4.1.3."""
    place = context.place
    denoted = denotations(context, node.prefix)
    if isinstance(package := entity_of(denoted[0]), Package):
        for key, listed in names_in_package(package, place, wanted).items():
            yield _item(listed, partial(declared_in_package, package, key, place), f"{listed.route} member")
        return
    for construct in enclosing_constructs(context, denoted)[:1]:
        for key, listed in names_in_enclosing(construct, place, wanted).items():
            yield _item(listed, partial(_declared_in_enclosing, construct, key, place), "declared member")
    values = [each for each in values_of(context, node.prefix, denoted) if each.type is not PROCEDURE_CALL]
    prefixes = as_prefixes(context, typed(context, values)) if values else []
    # A reference object is seldom named for its own sake, so what it refers to comes first.
    for type in dict.fromkeys(each.type for each in reversed(prefixes) if not each.type.is_poison):
        for key, listed in selectors_of(type, place, wanted).items():
            yield _item(listed, partial(_selectable, context, type, key), f"{listed.route} selector")
    if wanted("all") and any(context.view(each.type).kind in ("access", "access subprogram") for each in prefixes):
        yield Item("all", "keyword", signals=["all"])


def formals(want: Want, wanted: Filter, has_arrow: bool) -> Iterator[Item]:
    for position, formal in enumerate(want.formals):
        if wanted(formal.name.key):
            name = formal.name.text
            signals = ["next formal" if position == 0 else "later formal"]
            signals += ["next component"] * (position == 0 and kind_of(formal) == "component")
            yield Item(f"{name} =>", "formal", name if has_arrow else f"{name} => ", entities=[formal], signals=signals)


def withed_packages(place: Place, wanted: Filter) -> Iterator[Item]:
    """For a use clause: the full names of the child packages that with clauses end in, unless they are used."""
    used, units = uses_at(place).regions, place.withs.units
    for name in sorted(set(units) - {each.rpartition(".")[0] for each in units}):
        package = library_unit(name, place.withs) if "." in name and wanted(name) else None
        if isinstance(package, Package) and package.inner not in used:
            yield Item(expanded_name(package), "package", entities=[package], signals=["withed package"])


def _item(listed: Listed, look_up: Function[[], Sequence[Entity]], nearness: str) -> Item:
    entity = listed.entity
    return Item(
        entity.name.text, kind_of(entity), entities=[entity], look_up=look_up, signals=[nearness], key=entity.name.key
    )


def _nearness(listed: Listed, local: set[Region], context: Context) -> str:
    entity = listed.entity
    region = entity.region
    if listed.route != "declared":
        return "use-visible" if listed.route == "used" else listed.route
    if region.file is STANDARD_FILE:
        return "standard"
    if region in local:
        is_parameter = isinstance(entity, Object) and entity.role in ("parameter", "loop parameter")
        return "parameter" if is_parameter else "local"
    return "same file" if region.file.source.path == context.file.source.path else "enclosing unit"


def _directly_visible(place: Place, key: str) -> Sequence[Entity]:
    found = directly_visible(place, key)
    return () if isinstance(found, Premature | Conflict) else found


def _declared_in_enclosing(construct: Entity, key: str, place: Place) -> Sequence[Entity]:
    return declared_in_enclosing(construct, key, place) or ()


def _selectable(context: Context, type: Type, key: str) -> Sequence[Entity]:
    view = context.view(type)
    if (component := component_named(view, key)) is not None:
        return [component]
    found: list[Entity] = []
    if view.kind in CONCURRENT_KINDS and view.region is not None:
        found += declared_in(anchor(view.region, context.place), key)
    return [*found, *prefixed_views(type, key, context.place)] if view.is_tagged else found
