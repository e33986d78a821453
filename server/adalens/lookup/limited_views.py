"""The limited view of a library package (RM 10.1.1(12.1)), which a `limited with` clause gives.

A type is the same `Type` however it is named. A `Subtype` remembers that it was named through a limited view.
"""

from adalens.lookup.views import view_of, within
from adalens.model.entities import Package
from adalens.model.regions import Place, Region, Withs
from adalens.model.types import Subtype, Type
from adalens.syntax import nodes


def library_unit_around(region: Region) -> str:
    """The full name of the unit whose text holds the region."""
    while region.kind != "context" and region.outer is not None:
        region = region.outer.region
    return region.unit_name or ""


def sees_completion(type: Type, place: Place) -> bool:
    """RM 3.10.1(2.3-2.4), for a type of a limited view."""
    if type.region is None or place.region.file.is_instance or within(type.region, place) is not None:
        return True
    unit = library_unit_around(type.region)
    return unit in place.withs.units and unit not in place.withs.limited


def is_incomplete(subtype: Subtype, place: Place) -> bool:
    """Whether it is an incomplete view here: of an incomplete type, or from a limited view."""
    type = subtype.type
    if subtype.is_limited_view and not sees_completion(type, place):
        return True
    if type.view is not None:
        return False
    first = (type.specific or type).declarations[0].definition
    if first is not None and first.kind != "incomplete" and first.parent is None:
        return False  # no later view is incomplete either
    return view_of(type, place).kind == "incomplete"


def is_withed_by_another_name(type: Type, place: Place) -> bool:
    """Whether a plain with clause mentions a library renaming of the type's unit."""
    wanted, withs = library_unit_around(type.region) if type.region else "", place.withs
    for name, file in withs.units.items():
        unit = file.loader.declaration(name) if file.loader and name not in withs.limited else None
        if isinstance(unit, Package) and isinstance(unit.node, nodes.Renaming):
            unit.elaborate()
            if unit.inner is not None and unit.inner.library_name == wanted:
                return True
    return False


def depends_on_unit_of(type: Type, place: Place) -> bool:
    """Whether the unit at the place depends semantically on the type's, or might through one that is missing."""
    wanted = library_unit_around(type.region) if type.region else ""
    pending: list[Withs] = [place.opened().withs]
    seen: set[str] = set()
    for withs in pending:
        for name, file in withs.units.items():
            if name not in seen and name not in withs.limited:
                seen.add(name)
                unit = file.loader.declaration(name) if file.loader else None
                if name == wanted or unit is None:
                    return True
                pending.append(unit.region.private_withs or unit.region.withs)
    return False
