"""The limited view of a library package (RM 10.1.1(12.1)), which a `limited with` clause gives."""

from adalens.model.entities import Entity, Package, TypeEntity
from adalens.model.regions import Place, Region
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes


def library_unit_around(region: Region) -> str:
    """The full name of the unit whose text holds the region."""
    while region.kind != "context" and region.outer is not None:
        region = region.outer.region
    return region.unit_name or ""


def is_in_limited_view(entity: Entity, place: Place) -> bool:
    """Whether this place sees only the limited view of the library package that declares the entity."""
    return bool(place.withs.limited) and library_unit_around(entity.region) in place.withs.limited


def names_limited_view(context: Context, mark: nodes.Expression) -> bool:
    """Whether a subtype mark, or its `'Class`, denotes an incomplete view from a limited view."""
    if not context.place.withs.limited:
        return False
    while isinstance(mark, nodes.Attribute):
        mark = mark.prefix
    if not isinstance(mark, nodes.Selected):
        return False
    quiet = context.quietly()
    entity, package = (entity_of(denotations(quiet, each)[0]) for each in (mark, mark.prefix))
    return isinstance(entity, TypeEntity) and isinstance(package, Package) and is_in_limited_view(entity, context.place)
