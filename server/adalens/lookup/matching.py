"""When one type may stand for another (RM 8.6(22-26)), and when subtypes and profiles match (RM 4.9.1, 6.3.1)."""

from adalens.lookup.dispatching import is_dispatching
from adalens.lookup.views import is_descendant, nominal, view_of
from adalens.model.entities import Callable, Profile
from adalens.model.regions import Place
from adalens.model.types import (
    ACCESS_KINDS,
    ANY_INTEGER,
    ANY_REAL,
    FIXED_KINDS,
    INTEGER_KINDS,
    REAL_KINDS,
    UNIVERSAL_ACCESS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Constraint,
    DiscriminantConstraint,
    IndexConstraint,
    ScalarRange,
    Subtype,
    Type,
    View,
)
from adalens.syntax import nodes

_COVERED_KINDS = {
    UNIVERSAL_INTEGER: INTEGER_KINDS,
    UNIVERSAL_REAL: REAL_KINDS,
    UNIVERSAL_FIXED: FIXED_KINDS,
    UNIVERSAL_ACCESS: ACCESS_KINDS,
    ANY_INTEGER: INTEGER_KINDS,
    ANY_REAL: REAL_KINDS,
}


def class_covers(outer: Type, inner: Type, place: Place) -> bool:
    """RM 3.4.1(9)."""
    if outer is inner or outer.is_poison or inner.is_poison:
        return True
    return outer.specific is not None and is_descendant(inner, outer.specific, place)


def _is_integer_address(first: Type, second: Type, place: Place) -> bool:
    """Under GNAT's pragma Allow_Integer_Address, an integer and an address stand for each other."""
    for address, other in ((first, second), (second, first)):
        if address.region is not None and address.region.library_name == "system" and address.name == "Address":
            return view_of(other, place).kind in INTEGER_KINDS
    return False


def covers(expected: Type, actual: Type, place: Place) -> bool:
    """Whether an expression of the actual type is acceptable where the other is expected."""
    if expected is actual or expected.is_poison or actual.is_poison:
        return True
    if expected.declarations and actual.declarations:  # two named specific types
        return place.region.file.configuration.allows_integer_address and _is_integer_address(expected, actual, place)
    if actual.is_universal:
        kind = view_of(expected, place).kind
        if kind == "private" and place.region.file.configuration.allows_integer_address:
            return _is_integer_address(expected, actual, place)
        return kind in _COVERED_KINDS[actual] or kind == "unknown" or (expected is ANY_REAL and kind in REAL_KINDS)
    if expected.specific is not None:
        return is_descendant(actual, expected.specific, place)
    if actual.specific is expected:
        return True
    if expected.is_anonymous or actual.is_anonymous:
        return _access_covers(view_of(expected, place), view_of(actual, place), expected.is_anonymous, place)
    if expected is ANY_INTEGER or expected is ANY_REAL:
        kind = view_of(actual, place).kind
        return kind in _COVERED_KINDS[expected] or kind == "unknown"
    return False


def _access_covers(expected: View, actual: View, is_anonymous: bool, place: Place) -> bool:
    if expected.kind == "unknown" or actual.kind == "unknown":
        return True
    if expected.designated is not None and actual.designated is not None:
        wanted, given = expected.designated.type, actual.designated.type
        if is_anonymous:
            return given.specific is wanted or class_covers(wanted, given, place)
        return expected.is_general and (class_covers(wanted, given, place) or class_covers(given, wanted, place))
    if expected.profile is not None and actual.profile is not None:
        # The RM converts only to an anonymous type, but GNAT converts from one too, and programs rely on it.
        return is_type_conformant(expected.profile, actual.profile)
    return False


def is_type_conformant(first: Profile, second: Profile) -> bool:
    if first.signature == second.signature:
        return True
    is_alike = len(first.parameters) == len(second.parameters) and (first.result is None) == (second.result is None)
    return is_alike and (first.is_poisoned or second.is_poisoned)


def mode_difference(first: Profile, second: Profile) -> str | None:
    """Why two type conformant profiles are not mode conformant (RM 6.3.1(16))."""
    for one, other in zip(first.parameters, second.parameters, strict=True):
        if one.mode != other.mode:
            return f"parameter `{other.name.text}` has mode `{other.mode}`, not `{one.mode}`"
    return None


def subtype_difference(first: Profile, second: Profile, place: Place) -> str | None:
    """Why two profiles are not subtype conformant (RM 6.3.1(17))."""
    if not is_type_conformant(first, second):
        return "the types of the parameters or result differ"
    if difference := mode_difference(first, second):
        return difference
    for one, other in zip(first.parameters, second.parameters, strict=True):
        if one.is_aliased != other.is_aliased:
            return f"parameter `{other.name.text}` is `aliased` in only one of them"
        is_implied = _is_controlling(other.subtype, place) and (may_dispatch(first) or may_dispatch(second))
        if not statically_match(one.subtype, other.subtype, place, ignoring_null=is_implied):
            return f"the subtypes of parameter `{other.name.text}` do not statically match"
    if first.result and second.result and not statically_match(first.result, second.result, place):
        return "the result subtypes do not statically match"
    return None


def may_dispatch(profile: Profile) -> bool:
    """False for that of an access type, and of a plain subprogram that is surely no dispatching operation."""
    owner = profile.region.owner if profile.region else None
    if not isinstance(owner, Callable):
        return profile.region is None
    is_plain = isinstance(owner.node, nodes.Subprogram) and owner.node.form != "renaming" and not owner.is_formal
    return not is_plain or is_dispatching(owner)


def _is_controlling(subtype: Subtype, place: Place) -> bool:
    """Such an access parameter may exclude null without saying so (RM 3.10(13.1))."""
    designated = view_of(subtype.type, place).designated if subtype.type.is_anonymous else None
    return designated is not None and view_of(designated.type, place).is_tagged


def _ranges_match(first: ScalarRange, second: ScalarRange) -> bool:
    if first is second:
        return True
    pairs = ((first.low, second.low), (first.high, second.high))
    return first.is_static and second.is_static and all(a is None or b is None or a == b for a, b in pairs)


def constraints_match(first: Constraint | None, second: Constraint | None) -> bool:
    """RM 4.9.1(1)."""
    if first is second:
        return True
    if isinstance(first, ScalarRange) and isinstance(second, ScalarRange):
        return _ranges_match(first, second)
    if isinstance(first, IndexConstraint) and isinstance(second, IndexConstraint):
        return all(_ranges_match(a, b) for a, b in zip(first.ranges, second.ranges, strict=False))
    if isinstance(first, DiscriminantConstraint) and isinstance(second, DiscriminantConstraint):
        pairs = ((value, second.values.get(key)) for key, value in first.values.items())
        return first.is_static and second.is_static and all(a is None or b is None or a == b for a, b in pairs)
    return False


def statically_match(first: Subtype, second: Subtype, place: Place, *, ignoring_null: bool = False) -> bool:
    """RM 4.9.1(2)."""
    if first is second or first.type.is_poison or second.type.is_poison:
        return True
    one, other = view_of(first.type, place), view_of(second.type, place)
    first, second = nominal(first, place), nominal(second, place)
    if first.excludes_null != second.excludes_null and not ignoring_null:
        return False
    if first.type.is_anonymous and second.type.is_anonymous:
        if one.designated is not None and other.designated is not None:
            return one.is_constant == other.is_constant and statically_match(one.designated, other.designated, place)
        if one.profile is not None and other.profile is not None:
            is_alike = one.is_protected == other.is_protected
            return is_alike and subtype_difference(one.profile, other.profile, place) is None
    if one.kind == "unknown" or other.kind == "unknown":
        return True
    if first.type is not second.type or set(first.predicates) != set(second.predicates):
        return False
    return constraints_match(first.constraint, second.constraint)
