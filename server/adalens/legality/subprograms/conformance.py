"""The conformance of profiles and of discriminant parts (RM 6.3.1). What is not understood conforms."""

from collections.abc import Sequence
from typing import NamedTuple

from adalens.legality.subprograms.conforming_expressions import Written, fully_conform
from adalens.lookup.matching import statically_match
from adalens.lookup.views import view_of
from adalens.model.entities import Object, Profile
from adalens.model.printing import counted, distinct_names, subtype_name
from adalens.model.regions import Place
from adalens.model.types import Subtype
from adalens.syntax import nodes


class Difference(NamedTuple):
    """The first way in which a profile differs from another, which the text calls "there"."""

    text: str
    node: nodes.Node | None = None  # the name of the parameter, in the first profile
    is_accepted_by_gnat: bool = False


def _pairs(own: Profile, other: Profile) -> list[tuple[str, Subtype, Subtype, nodes.Node | None]]:
    pairs: list[tuple[str, Subtype, Subtype, nodes.Node | None]] = [
        (f"`{one.name.text}`", one.subtype, twin.subtype, one.name)
        for one, twin in zip(own.parameters, other.parameters, strict=True)
    ]
    if own.result is not None and other.result is not None:
        pairs.append(("the result", own.result, other.result, None))
    return pairs


def _unlike(what: str, own: Subtype, other: Subtype) -> str:
    names = distinct_names(own, other) if own.type is not other.type else (subtype_name(own), subtype_name(other))
    if names[0].lower() == names[1].lower():
        return f"the subtypes of {what} do not statically match"
    return f"{what} is of `{names[0]}` here, and of `{names[1]}` there"


def type_conformance(own: Profile, other: Profile) -> Difference | None:
    """RM 6.3.1(15)."""
    if own.signature == other.signature:
        return None
    if len(own.parameters) != len(other.parameters):
        return Difference(f"it has {counted(len(own.parameters), 'parameter')} here, and {len(other.parameters)} there")
    if (own.result is None) != (other.result is None):
        return Difference(f"it is a {'function' if own.result is None else 'procedure'} there")
    if own.is_poisoned or other.is_poisoned:
        return None
    keys = zip(own.signature, other.signature, _pairs(own, other), strict=False)
    what, one, twin, node = next(pair for first, second, pair in keys if first != second)
    return Difference(_unlike(what, one, twin), node)


def mode_conformance(own: Profile, other: Profile, place: Place) -> Difference | None:
    """RM 6.3.1(16)."""
    if difference := type_conformance(own, other):
        return difference
    for one, twin in zip(own.parameters, other.parameters, strict=True):
        if one.mode != twin.mode:
            return Difference(f"`{one.name.text}` has mode `{one.mode}` here, and `{twin.mode}` there", one.name)
        if one.is_aliased != twin.is_aliased:
            return Difference(f"`{one.name.text}` is `aliased` only {'here' if one.is_aliased else 'there'}", one.name)
    if not any(each.type.is_anonymous for each in own.subtypes):
        return None
    for what, first, second, node in _pairs(own, other):
        if first.type.is_anonymous and second.type.is_anonymous and not _designate_alike(first, second, place):
            return Difference(_unlike(what, first, second), node)
    return None


def _designate_alike(first: Subtype, second: Subtype, place: Place) -> bool:
    one, other = view_of(first.type, place), view_of(second.type, place)
    if one.profile is not None and other.profile is not None:
        return one.is_protected == other.is_protected and not subtype_conformance(one.profile, other.profile, place)
    if one.designated is None or other.designated is None:
        return True
    return one.is_constant == other.is_constant and statically_match(one.designated, other.designated, place)


def _may_control(subtype: Subtype, place: Place) -> bool:
    """A controlling access parameter excludes null without saying so (RM 3.10(13.1))."""
    designated = view_of(subtype.type, place).designated if subtype.type.is_anonymous else None
    if designated is None or designated.type.specific is not None:
        return False
    views = (each.definition for each in designated.type.declarations)
    return view_of(designated.type, place).is_tagged or any(each is not None and each.is_tagged for each in views)


def subtype_conformance(own: Profile, other: Profile, place: Place) -> Difference | None:
    """RM 6.3.1(17), but for the conventions, which belong to the entities."""
    if difference := mode_conformance(own, other, place):
        return difference
    if own.subtypes == other.subtypes:
        return None
    for what, first, second, node in _pairs(own, other):
        if not statically_match(first, second, place, ignoring_null=bool(node) and _may_control(second, place)):
            if statically_match(first, second, place, ignoring_null=True):
                return Difference(f"{what} is `not null` only {'here' if first.excludes_null else 'there'}", node)
            return Difference(_unlike(what, first, second), node)
    return None


def has_null_exclusion(node: nodes.Node | None) -> bool:
    """Of a parameter, or of a result's definition: whether it says `not null`."""
    node = node.subtype if isinstance(node, nodes.Parameter) else node
    return isinstance(node, (nodes.SubtypeIndication, nodes.AccessDefinition)) and node.not_null


def _default(parameter: Object, node: nodes.Expression) -> Written:
    return Written(node, parameter.region.place(parameter.ordinal), parameter.subtype)


def _are_equal_attributes(*defaults: Written) -> bool:
    """GNAT has folded such as `Natural'Last` before it compares them."""
    if not all(isinstance(each.node, nodes.Attribute) for each in defaults):
        return False
    first, second = (each.meanings()[each.node] for each in defaults)
    return first.is_static and second.is_static and first.value == second.value


def _specifications(own: Sequence[Object], other: Sequence[Object], place: Place) -> Difference | None:
    """RM 6.3.1(18.1-18.4)."""
    for one, twin in zip(own, other, strict=True):
        name = f"`{one.name.text}`"
        if one.name.key != twin.name.key and one.name.key and twin.name.key:
            return Difference(f"{name} is named `{twin.name.text}` there", one.name)
        if one.subtype.excludes_null or twin.subtype.excludes_null:
            if (is_here := has_null_exclusion(one.node)) != has_null_exclusion(twin.node):
                text = f"{name} is `not null` only {'here' if is_here else 'there'}"
                return Difference(text, one.name, not one.subtype.type.is_anonymous)
        if one.default is not None and twin.default is not None:
            if not fully_conform(_default(one, one.default), _default(twin, twin.default)):
                is_equal = _are_equal_attributes(_default(one, one.default), _default(twin, twin.default))
                return Difference(f"{name} has another default there", one.name, is_equal)
        elif one.default is not twin.default:
            return Difference(f"{name} has a default only {'here' if one.default else 'there'}", one.name)
        if difference := _designated_profiles(one.subtype, twin.subtype, place):
            return Difference(f"in the profile of {name}, {difference.text}", one.name)
    return None


def _designated_profiles(first: Subtype, second: Subtype, place: Place) -> Difference | None:
    if not (first.type.is_anonymous and second.type.is_anonymous):
        return None
    one, other = view_of(first.type, place).profile, view_of(second.type, place).profile
    return full_conformance(one, other, place) if one and other else None


def _is_plain_repeat(own: Profile, other: Profile) -> bool:
    """The commonest case: the same names, modes and subtypes, with nothing that must be compared more closely."""
    if own.result is not other.result or len(own.parameters) != len(other.parameters):
        return False
    for one, twin in zip(own.parameters, other.parameters, strict=True):
        if one.subtype is not twin.subtype or one.subtype.excludes_null or one.default is not twin.default:
            return False
        if one.name.key != twin.name.key or one.mode != twin.mode or one.is_aliased != twin.is_aliased:
            return False
    return True


def full_conformance(own: Profile, other: Profile, place: Place) -> Difference | None:
    """RM 6.3.1(18)."""
    if _is_plain_repeat(own, other):
        return None
    difference = subtype_conformance(own, other, place) or _specifications(own.parameters, other.parameters, place)
    if difference is None and own.result is not None and other.result is not None:
        if inner := _designated_profiles(own.result, other.result, place):
            return Difference(f"in the profile of the result, {inner.text}")
    return difference


def discriminant_conformance(own: Sequence[Object], other: Sequence[Object], place: Place) -> Difference | None:
    """RM 6.3.1(23)."""
    if len(own) != len(other):
        return Difference(f"it has {counted(len(own), 'discriminant')} here, and {len(other)} there")
    for one, twin in zip(own, other, strict=True):
        if not statically_match(one.subtype, twin.subtype, place):
            return Difference(_unlike(f"`{one.name.text}`", one.subtype, twin.subtype), one.name)
    return _specifications(own, other, place)
