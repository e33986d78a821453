"""Where a unit that we do not have might declare or hide a name. A result that is excused so records it."""

from itertools import takewhile

from adalens.lookup.primitives import read_derived_types
from adalens.lookup.uses import uses_at
from adalens.model.entities import (
    Entity,
    ExceptionEntity,
    TypeEntity,
)
from adalens.model.regions import Place, Region
from adalens.model.results import Basis, depend_on


def may_yield_to_missing_parent(entity: Entity, place: Place) -> bool:
    """Whether a use-visible type gives way to what a parent or a specification that we lack may declare (RM 8.4(9))."""
    if not isinstance(entity, TypeEntity) or entity.region.file.is_predefined:
        return False
    return lacks_outer_unit(place)


def lacks_outer_unit(place: Place) -> bool:
    """Whether a parent or the specification of the compilation unit is missing."""
    return _excuses(any(each.is_uncertain and each.kind == "context" for each in place.regions()))


def is_beyond_missing_unit(entity: Entity, place: Place) -> bool:
    """A child often hides an ancestor's exception or type, such as `Instance`. So may a unit between that we lack."""
    if not entity.region.library_name or not isinstance(entity, (TypeEntity, ExceptionEntity)):
        return False
    between = takewhile(lambda each: each is not entity.region, place.regions())
    return _excuses(any(each.is_uncertain for each in between))


def _may_declare_more(place: Place) -> bool:
    """Immediately within its region, and before it: a type with an unknown ancestor may inherit any name."""
    read_derived_types(place)
    return place.region.is_uncertain or place.region.unknown_heir < place.limit


def is_region_uncertain(region: Region) -> bool:
    return _excuses(_may_declare_more(region.end))


def _excuses(is_so: bool) -> bool:
    if is_so:
        depend_on(Basis.UNCERTAINTY)
    return is_so


def may_be_hidden(place: Place) -> bool:
    """Whether a missing parent or specification might hide what is declared outside this file, or mention a unit."""
    return _excuses(any(each.is_uncertain for each in place.regions()))


def is_uncertain(place: Place) -> bool:
    """Whether something that we do not have might declare more names that are directly visible here."""
    uses = uses_at(place)
    if uses.is_uncertain or _excuses(any(_may_declare_more(region.exterior) for region in uses.regions)):
        return True
    current: Place | None = place
    while current is not None and not _may_declare_more(current):
        current = current.outer
    return _excuses(current is not None)
