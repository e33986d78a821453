"""The checks on the bounds and the characters of a static string (RM 4.2(11), 4.5.3(5-9), 4.9(34))."""

from adalens.diagnostics.catalogue.static import STATIC_CHECK_FAILED
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.lookup.views import index_ranges, lineage, scalar_range
from adalens.model.meanings import Meaning
from adalens.model.printing import brief_image, counted, subtype_name
from adalens.model.types import View
from adalens.resolve.core.context import Context, tolerated
from adalens.static.attributes import is_outside


def position_of(character: str, view: View) -> int | None:
    """The position number of a character literal in a character type."""
    if not view.literals:
        last = view.base_range.high if view.base_range else None
        return ord(character) if last is None or ord(character) <= last else None
    key = f"'{character}'"
    return next((index for index, literal in enumerate(view.literals) if literal.key == key), None)


def lower_bound(context: Context, meaning: Meaning) -> int | None:
    """None where it is that of the index subtype."""
    bounds = index_ranges(meaning.subtype, context.place) if isinstance(meaning.value, str) else None
    low = bounds.ranges[0].low if bounds else meaning.lower_bound
    return low if isinstance(low, int) else None


def concatenation_bound(context: Context, left: Meaning, right: Meaning, array: View) -> int | None:
    """RM 4.5.3(5-7)."""
    if left.value == "":
        return lower_bound(context, right)
    return None if list(lineage(array))[-1].subtype.constraint else lower_bound(context, left)


def check_upper_bound(context: Context, meaning: Meaning, low: int | None) -> Diagnostic | None:
    value, index = meaning.value, context.view(meaning.type).indices[0]
    range = scalar_range(index, context.place)
    if not (value and isinstance(value, str) and isinstance(range.low, int) and isinstance(range.high, int)):
        return None
    room = range.high - (range.low if low is None else low) + 1
    if len(value) <= room:
        return None
    view = context.view(index.type)
    first, last = brief_image(range.low if low is None else low, view), brief_image(range.high, view)
    message = f"{context.quote(meaning.node)} has {counted(len(value), 'character')}, but only {max(room, 0)} fit"
    message += f" between its first index, {first}, and the last that `{meaning.type.name}` has, {last}"
    failure = context.diagnostic(STATIC_CHECK_FAILED, meaning.node, message)
    # GNAT compares the lengths alone.
    return tolerated(failure) if len(value) <= range.high - range.low + 1 else failure


def check_components(context: Context, part: Meaning, array: View) -> Diagnostic | None:
    """That a literal's characters, or a character that is concatenated, belong to the component subtype."""
    assert array.component is not None
    view, range = context.view(array.component.type), scalar_range(array.component, context.place)
    if range is view.base_range or context.nominal(array.component).constraint is view.subtype.constraint:
        return None
    value = part.value
    for position in [position_of(each, view) for each in value] if isinstance(value, str) else [value]:
        if position is not None and is_outside(position, range):
            message = f"{brief_image(position, view)} is not in the component subtype `{subtype_name(array.component)}`"
            return tolerated(context.diagnostic(STATIC_CHECK_FAILED, part.node, message))
    return None
