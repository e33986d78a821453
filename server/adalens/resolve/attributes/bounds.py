"""First, Last, Range and Length (RM 3.5(12-14), 3.6.2), and when they are static (RM 4.9(7-8, 24-25))."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.lookup.views import index_ranges, scalar_range
from adalens.model.entities import Object
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import counted, subtype_name
from adalens.model.types import SCALAR_KINDS, UNIVERSAL_INTEGER, ScalarRange, Subtype, Type, View
from adalens.resolve.attributes.prefixes import attribute, misapplied, prefix_of, value_of
from adalens.resolve.core.choosing import resolve_integer
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading
from adalens.resolve.core.staticness import is_static_subtype, length_of, require_static
from adalens.resolve.subtypes.ranges import RangeAttribute
from adalens.static.attributes import is_outside
from adalens.syntax import nodes

BOUNDS = ("first", "last", "range", "length")


def _result(node: nodes.Expression, key: str, type: Type, range: ScalarRange, is_static: bool) -> Reading:
    if key == "range":
        range = range if range.is_static == is_static else ScalarRange(range.low, range.high, is_static)
        meaning = Meaning(type, Subtype(type, type.name, range), node, "range", is_static=is_static, range=range)
        meaning.reason = None if is_static else Reason(node, "has bounds that are not static")
        return RangeAttribute(meaning)
    if key == "length":
        return value_of(node, UNIVERSAL_INTEGER.base, is_static, length_of(range))
    return value_of(node, type.base, is_static, range.low if key == "first" else range.high)


def _is_statically_named(context: Context, prefix: Meaning) -> bool:
    """RM 4.9(14-17.4): Ada 2022 lets components of objects count too."""
    entity = prefix.entity
    if prefix.form == "subtype" or (isinstance(entity, Object) and prefix.whole is None):
        return True
    if prefix.whole is None or prefix.is_dereference or prefix.is_conversion:
        return False
    is_renaming = isinstance(entity, Object) and entity.role == "renaming"
    if context.file.std < 2022 and not is_renaming:
        return False
    if isinstance(entity, Object) and entity.variants:
        return False
    bounds = index_ranges(prefix.whole.subtype, context.place) if prefix.parts else None
    for index, range in zip(prefix.parts, bounds.ranges if bounds else (), strict=False):
        if isinstance(index.value, int) and is_outside(index.value, range):
            return False
    return all(each.is_static for each in prefix.parts) and _is_statically_named(context, prefix.whole)


def _string_range(context: Context, prefix: Meaning, view: View) -> ScalarRange | None:
    """RM 4.9(32): a static string constant is statically constrained, by its value."""
    if not (prefix.is_static and isinstance(prefix.entity, Object)):
        return None
    low = scalar_range(view.indices[0], context.place).low
    default = prefix.entity.default
    if (
        isinstance(prefix.value, str)
        and isinstance(low, int)
        and isinstance(default, (nodes.StringLiteral, nodes.Binary))
    ):
        return ScalarRange(low, low + len(prefix.value) - 1, True)
    return ScalarRange(is_static=True)


def _dimension(context: Context, node: nodes.Apply, view: View) -> int | None:
    argument = node.arguments[0]
    if len(node.arguments) > 1 or argument.choices:
        context.report(ILLEGAL_ATTRIBUTE, node, "this attribute takes one number: a dimension", "3.6.2(2)")
        return None
    meaning = resolve_integer(context, argument.value)
    if not require_static(context, meaning, "the number of a dimension", "3.6.2(2)") or not isinstance(
        meaning.value, int
    ):
        return None
    if not 1 <= meaning.value <= len(view.indices):
        message = f"there is no dimension {meaning.value}: the array has {counted(len(view.indices), 'dimension')}"
        context.report(ILLEGAL_ATTRIBUTE, argument.value, message, "3.6.2(2)")
        return None
    return meaning.value - 1


def bounds_attribute(context: Context, node: nodes.Attribute, whole: nodes.Attribute | nodes.Apply) -> Reading:
    key = node.designator.key
    prefix = prefix_of(context, node, dereferences=True)
    view = context.view(prefix.type)
    if view.kind in SCALAR_KINDS and prefix.form == "subtype" and key != "length" and whole is node:
        if context.nominal(prefix.subtype).predicates and not view.is_formal:
            message = f"`{subtype_name(prefix.subtype)}` has a predicate, so it has no `'{node.designator.text}`"
            help = "" if key == "range" else f"write `'{node.designator.text}_Valid`"
            context.report(ILLEGAL_ATTRIBUTE, node, message, "3.2.4(25)", help=help)
        range = scalar_range(prefix.subtype, context.place)
        return _result(node, key, prefix.type, range, is_static_subtype(context, prefix.subtype))
    if view.kind != "array":
        is_scalar_too = key != "length" and whole is node
        return misapplied(context, node, prefix, "an array" + " or a scalar subtype" * is_scalar_too, "3.6.2(2)")
    constraint = index_ranges(prefix.subtype, context.place)
    if constraint is None and prefix.form == "subtype":
        return misapplied(context, node, prefix, "an array or a constrained array subtype", "3.6.2(2)")
    dimension = _dimension(context, whole, view) if isinstance(whole, nodes.Apply) else 0
    if dimension is None:
        return Poisoned(context.erroneous)
    type = view.indices[dimension].type
    if constraint is None:
        range = _string_range(context, prefix, view) or ScalarRange()
        return _result(whole, key, type, range, range.is_static)
    is_static = constraint.is_static and not view.is_formal and _is_statically_named(context, prefix)
    return _result(whole, key, type, constraint.ranges[dimension], is_static)


@attribute(" ".join(BOUNDS))
def _bounds(context: Context, node: nodes.Attribute) -> Reading:
    return bounds_attribute(context, node, node)
