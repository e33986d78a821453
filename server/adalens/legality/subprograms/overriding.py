"""Overriding indicators (RM 8.3.1)."""

from adalens.diagnostics.catalogue.names import ILLEGAL_OVERRIDING
from adalens.lookup.damage import is_damaged
from adalens.lookup.primitives import inherited_subprograms
from adalens.lookup.views import anchor, has_unknown_ancestor
from adalens.model.entities import Callable, designated_or_own
from adalens.model.regions import Place
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.operators.predefined import predefined_owner


def _own_types(entity: Callable) -> list[Type]:
    """Those that it operates on and that are declared in its own declarative region."""
    region = entity.region
    regions = (region, region.continues if region.kind == "package body" else None)
    types = dict.fromkeys(designated_or_own(each.type) for each in entity.profile.subtypes)
    return [each for each in types if each.declarations and each.region in regions]


def _overrides(entity: Callable, types: list[Type], place: Place) -> bool:
    key, signature = entity.name.key, entity.profile.signature
    for type in types:
        assert type.region is not None
        if any(
            each.profile.signature == signature for each in inherited_subprograms(type, key, anchor(type.region, place))
        ):
            return True
    return key.startswith('"') and predefined_owner(key, entity.profile, place) in types


def overriding_fault(place: Place, entity: Callable, is_overriding: bool) -> tuple[str, str] | None:
    """`place` is just after the declaration or body that has the indicator."""
    first = entity.first
    assert isinstance(first, Callable)
    if entity.region.kind == "protected body":
        return (
            ("an operation in a protected body has no overriding indicator", "8.3.1(4)")
            if entity.kind != "entry"
            else None
        )
    if first.region.kind == "concurrent" or first.is_unknown or first.profile.is_poisoned:
        return None
    types, end = _own_types(first), first.region.end
    if any(has_unknown_ancestor(type, end) for type in types):
        return None
    name = f"`{entity.name.text}`"
    if is_overriding:
        if _overrides(first, types, place):
            return None
        later = " here; what it overrides becomes visible only later" if _overrides(first, types, end) else ""
        return f"{name} is marked `overriding`, but overrides nothing{later}", "8.3.1(5)"
    if _overrides(first, types, end) or _overrides(first, types, place):
        return f"{name} is marked `not overriding`, but it overrides an operation", "8.3.1(6)"
    if not types or first.region.kind != "package":
        return f"{name} is not a primitive operation, so it has no overriding indicator", "8.3.1(4)"
    return None


def check_overriding(place: Place, entity: Callable, is_overriding: bool) -> None:
    if not is_damaged(place.regions()) and (fault := overriding_fault(place, entity, is_overriding)):
        Context(place).report(ILLEGAL_OVERRIDING, entity.name, *fault)
