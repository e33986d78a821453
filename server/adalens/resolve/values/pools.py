"""The access types that have no storage (RM 4.8(5.4), 10.2.1(15.4), 13.11.3(6.1))."""

from adalens.lookup.views import aspect_of
from adalens.model.types import Type, View
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.values.representation import specified_value
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, aspects_of, direct_key


def _is_in_pure_unit(access: View, type: Type) -> bool:
    """RM 10.2.1(15.4): such a type's Storage_Size is zero by definition."""
    region = type.region
    unit = region.node if region is not None and region.library_name and not region.file.is_instance else None
    if type.is_anonymous or access.parent is not None or not isinstance(unit, nodes.Package) or region is None:
        return False
    marks = [each.name for each in unit.visible[:8] if isinstance(each, nodes.Pragma)]
    return region.generic is None and any(
        direct_key(each) == "pure" for each in (*marks, *(a.mark for a in unit.aspects))
    )


def _has_no_default_pool(access: View, type: Type) -> bool:
    declaration = type.declarations[-1] if type.declarations else None
    place = declaration.region.place(declaration.ordinal) if declaration else type.place
    while place is not None and access.parent is None:
        for ordinal, is_null in reversed(place.region.default_pools):
            if ordinal < place.limit:
                return is_null and access.level is not None
        instance = place.region.owner.node if place.region.site is not None and place.region.owner else None
        for aspect in aspects_of(instance):
            if aspect_key(aspect) == "default_storage_pool":  # RM 13.11.3(5.2)
                return isinstance(aspect.value, nodes.NullLiteral) and access.level is not None
        place = place.outer
    return False


def why_no_pool(context: Context, type: Type) -> Fault | None:
    access, place = context.view(type), context.place
    if aspect_of(type, "storage_pool", place) is not None:
        return None
    if specified_value(context, type, "storage_size") == 0 or _is_in_pure_unit(access, type):
        return "has a Storage_Size of zero", "4.8(5.4)"
    if _has_no_default_pool(access, type) and aspect_of(type, "storage_size", place) is None:
        return "is declared under `Default_Storage_Pool (null)`", "13.11.3(6.1)"
    return None
