"""Which types can be converted to which (RM 4.6(8-24))."""

from adalens.lookup.matching import class_covers, statically_match
from adalens.lookup.views import ancestors, aspect_of, component_types, is_descendant, is_limited, lineage
from adalens.model.meanings import Meaning
from adalens.model.types import NUMERIC_KINDS, UNIVERSAL_ACCESS, Subtype, Type, View
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.core.implicit_conversions import access_conversion_fault, is_deeper
from adalens.syntax import nodes


def tagged_fault(context: Context, source: Type, target: Type) -> Fault | None:
    """RM 4.6(21-23.1)."""
    place = context.place
    if is_descendant(source, target.specific or target, place) or class_covers(source, target, place):
        return None
    if source.specific and target.specific and any(context.view(each).is_interface for each in (source, target)):
        return None
    if is_descendant(target, source, place):
        return "a conversion away from the root needs a class-wide operand, or an extension aggregate", "4.6(23)"
    return "neither type is descended from the other", "4.6(21)"


def type_fault(context: Context, source: Type, target: Type) -> Fault | None:
    """As far as the types alone decide."""
    return conversion_fault(context, Meaning(source, source.base, nodes.Expression(0, 0)), target.base)


def conversion_fault(context: Context, operand: Meaning, subtype: Subtype) -> Fault | None:
    source, target, place = operand.type, subtype.type, context.place
    given, wanted = context.view(source), context.view(target)
    if source is target or given.kind == "unknown" or wanted.kind == "unknown":
        return None
    if given.kind in NUMERIC_KINDS and wanted.kind in NUMERIC_KINDS:
        return None
    common = set(ancestors(source, place)).intersection(ancestors(target, place))
    if common or (source.specific and target.specific):
        return tagged_fault(context, source, target) if wanted.is_tagged else None
    if wanted.kind in NUMERIC_KINDS:
        return "only a numeric value converts to a numeric type", "4.6(24.1)"
    if wanted.kind == "array":
        return _array_fault(context, source, target)
    if wanted.kind not in ("access", "access subprogram"):
        if wanted.is_tagged and given.is_tagged and tagged_fault(context, source, target) is None:
            return None
        return "the types have no common ancestor", "4.6(24)"
    if source is UNIVERSAL_ACCESS:
        return None
    if given.kind != wanted.kind:
        noun = "an object" if wanted.kind == "access" else "a subprogram"
        return f"only an access value that designates {noun} converts to it", "4.6(24.11)"
    if wanted.designated is not None and given.designated is not None:
        if not wanted.is_general:
            return "the target is pool-specific; declare it with `access all`", "4.6(24.18)"
        one, other = given.designated.type, wanted.designated.type
        if context.view(other).is_tagged:
            if fault := type_fault(context, one, other):
                return f"`{one.name}` does not convert to `{other.name}`: {fault[0]}", "4.6(24.13)"
        elif not class_covers(one, other, place):
            return f"they designate different types, `{one.name}` and `{other.name}`", "4.6(24.14)"
    elif _leaves_generic_body(source, target):
        return "the operand's type is declared in a generic body, and the target is not", "4.6(24.21)"
    return access_conversion_fault(context, operand, wanted)


def _leaves_generic_body(source: Type, target: Type) -> bool:
    if source.region is None or target.region is None or source.is_anonymous or target.is_anonymous:
        return False
    outside = target.region.end.regions()
    return any(
        region.kind in ("package body", "body") and region.continues and region.continues.generic
        for region in source.region.end.regions()
        if region not in outside
    )


def _array_fault(context: Context, source: Type, target: Type) -> Fault | None:
    given, wanted, place = context.view(source), context.view(target), context.place
    if given.component is None or wanted.component is None:
        return "only an array converts to an array type", "4.6(24.2)"
    if len(given.indices) != len(wanted.indices):
        return f"they have {len(given.indices)} and {len(wanted.indices)} dimensions", "4.6(24.3)"
    for one, other in zip(given.indices, wanted.indices, strict=True):
        if type_fault(context, one.type, other.type):
            return f"the index type `{one.type.name}` does not convert to `{other.type.name}`", "4.6(24.4)"
    if not statically_match(given.component, wanted.component, place):
        return "their component subtypes do not statically match", "4.6(24.5)"
    if given.component.type.is_anonymous:
        if is_deeper(context.view(given.component.type).level, context.view(wanted.component.type).level):
            return "the operand's access components belong to a type that is declared deeper", "4.6(24.6)"
    if is_limited(source, place) or is_limited(target, place):
        return "unrelated array types convert only if they are not limited", "4.6(24.7)"
    return None


def _has_by_reference_part(context: Context, view: View, depth: int = 0) -> bool:
    for type in component_types(view) if depth < 50 else ():
        inner = context.view(type)
        is_volatile = aspect_of(type, "volatile", context.place) or aspect_of(type, "atomic", context.place)
        if (
            inner.is_tagged
            or inner.kind == "private"
            or is_volatile
            or _has_by_reference_part(context, inner, depth + 1)
        ):
            return True
    return False


def view_conversion_fault(context: Context, source: Type, target: Type) -> Fault | None:
    """RM 4.6(24.8-24.9), for unrelated array types."""
    given, wanted = context.view(source), context.view(target)
    if given.kind != "array" or wanted.kind != "array" or list(lineage(given))[-1] is list(lineage(wanted))[-1]:
        return None
    if wanted.has_aliased_components and not given.has_aliased_components:
        return "the target has aliased components and the operand has not", "4.6(24.8)"
    if given.has_aliased_components and not wanted.has_aliased_components:
        return "the operand has aliased components and the target has not", "4.6(24.8)"
    is_volatile = any(aspect_of(source, key, context.place) for key in ("volatile_components", "atomic_components"))
    if is_volatile or _has_by_reference_part(context, given):
        return "the operand has a tagged, private or volatile subcomponent", "4.6(24.9)"
    return None
