"""Whether a place is in the body of a generic unit, where rules assume the worst about its formals (RM 12.3(11))."""

from adalens.model.regions import Place, Region
from adalens.model.types import Type


def is_formal_type(type: Type) -> bool:
    return bool(type.declarations) and type.region is not None and type.region.kind == "generic"


def is_in_body_of(formal_part: Region, place: Place) -> bool:
    """Whether the place is in a body within the generic unit that has this formal part."""
    while formal_part.site is not None and formal_part.site.region.kind == "generic":  # a formal package's
        formal_part = formal_part.site.region
    is_in_body = False
    for region in place.regions():
        if region is formal_part:
            return is_in_body
        is_in_body = is_in_body or region.kind in ("package body", "body")
    return False


def is_in_generic_body_of(formal: Type, place: Place) -> bool:
    return formal.region is not None and is_formal_type(formal) and is_in_body_of(formal.region, place)
