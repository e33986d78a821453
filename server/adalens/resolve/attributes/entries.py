"""Where the attributes of an entry may stand: Count (RM 9.9(4)), Caller (C.7.1(14)) and Index (6.1.1(30.3))."""

from adalens.lookup.damage import is_repaired
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.regions import Place, Region
from adalens.resolve.core.context import Context, Fault
from adalens.syntax import nodes

_PROGRAM_UNITS = ("body", "package", "package body", "generic", "concurrent", "protected body")


def _innermost_unit(place: Place) -> Region | None:
    """A subprogram's profile counts, since that is all that encloses the expression of a function."""
    for region in place.regions():
        is_subprogram = region.kind == "profile" and isinstance(region.owner, Callable) and region.owner.kind != "entry"
        if is_subprogram or region.kind in _PROGRAM_UNITS:
            return region
    return None


def _count_fault(place: Place, entry: Callable, prefix: Meaning) -> Fault | None:
    unit = entry.region
    kind = unit.node.kind if isinstance(unit.node, nodes.Concurrent) else ""
    if entry.family is not None and not prefix.parts:
        return "counts the calls on one entry, so a family needs an index", "9.9(4)"
    if prefix.whole is not None and prefix.whole.entity is not unit.owner:
        return "counts the calls on an entry of the current object only", "9.9(4)"
    body = next((each for each in place.regions() if each.continues is unit), None)
    if body is None:
        return f"stands only in the body of the entry's {kind} unit", "9.9(4)"
    if kind == "task" and _innermost_unit(place) is not body:
        return "stands in the task's own statements, not in a unit inside it", "9.9(4)"
    return None


def _is_serving(place: Place, entry: Callable) -> bool:
    for region in place.regions():
        if region.kind == "profile" and region.owner is entry:
            return True
        if region.kind in _PROGRAM_UNITS and region.owner is not entry:
            return False
    return False


def entry_attribute_fault(context: Context, key: str, entry: Callable, prefix: Meaning) -> Fault | None:
    place, fault = context.place, None
    if key == "count":
        fault = _count_fault(place, entry, prefix)
    elif key == "caller" and not _is_serving(place, entry):
        fault = f"stands only in an accept statement or a body for `{entry.name.text}`", "C.7.1(14)"
    elif key == "index" and (entry.family is None or not (place.enclosing("aspect") and _is_serving(place, entry))):
        fault = "stands only in a precondition or a postcondition of an entry family", "6.1.1(30.3)"
    unit = place.enclosing("context") if fault else None
    return None if unit is not None and (is_repaired(unit) or unit.is_uncertain) else fault
