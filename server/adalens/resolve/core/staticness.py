"""What happens to a static value when it stops being part of a larger static expression (RM 4.9(33-38))."""

from collections.abc import Sequence
from fractions import Fraction

from adalens.diagnostics.catalogue import static as rules
from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.diagnostics.catalogue.warnings import VALUE_OUT_OF_RANGE, WRONG_LENGTH
from adalens.diagnostics.diagnostic import Diagnostic, Note
from adalens.lookup.views import index_ranges, is_string_type, scalar_range
from adalens.model.entities import Callable, Object
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import brief_image, counted, kind_of, number_image, range_image, subtype_name, with_article
from adalens.model.standard import STANDARD_FILE
from adalens.model.types import SCALAR_KINDS, Number, ScalarRange, Subtype, View
from adalens.resolve.core.context import Context, note_on
from adalens.static.arithmetic import CheckFailure, machine_number
from adalens.static.attributes import fails_range_check, is_outside
from adalens.syntax import nodes

_FAILURES = {
    "division": rules.STATIC_DIVISION_BY_ZERO,
    "exponent": rules.STATIC_NEGATIVE_EXPONENT,
    "range": rules.STATIC_CHECK_FAILED,
    "limit": LIMIT_EXCEEDED,
}


def failure_of(context: Context, node: nodes.Node, failure: CheckFailure) -> Diagnostic:
    help = "write the base as a real number, such as `10.0`" if failure.check == "exponent" else ""
    message = f"{context.quote(node)} cannot be evaluated: {failure.message}"
    return context.diagnostic(_FAILURES[failure.check], node, message, help=help)


def origin_note(subtype: Subtype) -> list[Note]:
    """Where a subtype's range comes from."""
    declarations = subtype.type.declarations
    entity = subtype.entity or (declarations[-1] if declarations else None)
    if entity is None or entity.region.file is STANDARD_FILE:
        return []
    return [note_on(entity, f"`{entity.name.text}` is declared here")]


def _value_text(context: Context, meaning: Meaning, view: View) -> str:
    assert meaning.value is not None
    image = brief_image(meaning.value, view)
    quoted = context.quote(meaning.node.inner if isinstance(meaning.node, nodes.Parenthesized) else meaning.node)
    return quoted if quoted.replace("_", "") == f"`{image}`".replace("_", "") else f"{quoted} is {image}, which"


def out_of_range(context: Context, meaning: Meaning, subtype: Subtype, range: ScalarRange, clause: str) -> Diagnostic:
    view = context.view(subtype.type)
    is_base = range is view.base_range and not view.modulus and view.kind != "enumeration"
    name = f"the base range of `{subtype.type.name}`" if is_base else f"the range of `{subtype_name(subtype)}`"
    message = f"{_value_text(context, meaning, view)} is outside {name}, {range_image(range, view)}"
    return context.diagnostic(rules.STATIC_OUT_OF_RANGE, meaning.node, message, clause, notes=origin_note(subtype))


def convert_to_modular(context: Context, meaning: Meaning, expected: Subtype) -> None:
    """RM 4.6(28): a modular type has no value for such a literal, even inside a larger expression."""
    view = context.view(expected.type)
    if view.modulus and view.base_range and isinstance(meaning.value, int) and meaning.is_static:
        if not 0 <= meaning.value < view.modulus:
            meaning.failure = out_of_range(context, meaning, expected.type.base, view.base_range, "4.9(35)")
            meaning.value = None


def convert_to_decimal(context: Context, meaning: Meaning, expected: Subtype) -> None:
    """RM 4.9(36)."""
    view, value = context.view(expected.type), meaning.value
    if (
        view.kind == "decimal"
        and view.small
        and isinstance(value, Fraction)
        and value % view.small
        and meaning.is_static
    ):
        message = (
            f"{_value_text(context, meaning, view)} is not a multiple of {number_image(view.small)}, "
            f"the small of the decimal type `{expected.type.name}`"
        )
        help = f"write fewer decimal places, or round it with `{expected.type.name}'Round (...)`"
        meaning.failure = context.diagnostic(rules.STATIC_NOT_A_MULTIPLE, meaning.node, message, help=help)
        meaning.value = None


def settle(context: Context, meaning: Meaning, expected: Subtype | None) -> None:
    """The expression is whole: report a failed check, and hold its value to the expected type."""
    value = meaning.value
    if meaning.failure is not None:
        if not context.unevaluated:
            context.emit(meaning.failure)
        meaning.failure = None
    elif value is not None and expected is not None and not context.unevaluated:
        if isinstance(value, str):
            _warn_of_length(context, meaning, len(value), expected)
        else:
            _settle_number(context, meaning, value, expected)


def _settle_number(context: Context, meaning: Meaning, value: Number, expected: Subtype) -> None:
    view = context.view(expected.type)
    if view.kind not in SCALAR_KINDS:
        return
    held = value if isinstance(value, int) else machine_number(value, view)
    if (
        meaning.is_static
        and view.base_range is not None
        and is_outside(value if view.kind == "float" else held, view.base_range)
    ):
        context.emit(out_of_range(context, meaning, expected.type.base, view.base_range, "4.9(35)"))
        meaning.value = None
    elif expected.constraint is not None or expected.is_first:
        warn_if_outside(context, meaning, held, expected, scalar_range(expected, context.place))


def warn_if_outside(context: Context, meaning: Meaning, value: Number, subtype: Subtype, range: ScalarRange) -> None:
    view = context.view(subtype.type)
    if fails_range_check(value, range, view) and not context.unevaluated:
        name = f"the range of `{subtype.name}`" if subtype.name else "the index range"
        message = f"{_value_text(context, meaning, view)} is outside {name}, {range_image(range, view)}"
        message += ": Constraint_Error will be raised"
        context.report(VALUE_OUT_OF_RANGE, meaning.node, message, notes=origin_note(subtype) if subtype.name else ())


def length_of(range: ScalarRange) -> int | None:
    if isinstance(range.low, int) and isinstance(range.high, int):
        return max(0, range.high - range.low + 1)
    return None


def _warn_of_length(context: Context, meaning: Meaning, length: int, expected: Subtype) -> None:
    constraint = index_ranges(expected, context.place)
    if constraint is not None and len(constraint.ranges) == 1:
        warn_of_length(context, meaning.node, length, constraint.ranges[0], "character")


def warn_of_length(context: Context, node: nodes.Node, length: int, range: ScalarRange, noun: str) -> None:
    wanted = length_of(range)
    if wanted is not None and wanted != length and not context.unevaluated:
        message = f"{context.quote(node)} has {counted(length, noun)} where {wanted} must be"
        context.report(WRONG_LENGTH, node, f"{message}: Constraint_Error will be raised")


def combine(context: Context, meaning: Meaning, parts: Sequence[Meaning], subtypes: Sequence[Subtype | None]) -> bool:
    """Make an operation static if it may be and all its parts are, else settle them. True if it can be folded."""
    meaning.parts = parts
    if meaning.is_static:
        for part in parts:
            if not part.is_static:
                meaning.is_static = False
                break
    if not meaning.is_static:
        for position, part in enumerate(parts):
            if part.value is not None or part.failure is not None:
                settle(context, part, subtypes[position])
        return False
    for part in parts:
        if part.failure is not None:
            meaning.failure = part.failure
            return False
    return all(part.value is not None for part in parts)


def has_dynamic_predicate(subtype: Subtype) -> bool:
    return any(each.key == "dynamic_predicate" for each in subtype.predicates)


def is_static_subtype(context: Context, subtype: Subtype) -> bool:
    """RM 4.9(26). One that is not understood counts as static."""
    view = context.view(subtype.type)
    subtype = context.nominal(subtype)
    if view.kind == "unknown":
        return True
    if view.is_formal or (subtype.predicates and has_dynamic_predicate(subtype)):
        return False
    if view.kind in SCALAR_KINDS:
        return subtype.constraint is None or subtype.constraint.is_static
    if view.component is None or not is_string_type(subtype.type, context.place):
        return False
    if subtype.constraint is not None and not subtype.constraint.is_static:
        return False
    return is_static_subtype(context, view.indices[0]) and is_static_subtype(context, view.component)


def reason_of(meaning: Meaning) -> Reason:
    """The innermost part that keeps an expression from being static."""
    while meaning.reason is None:
        is_call = isinstance(meaning.entity, Callable) and meaning.operator is None
        culprit = next((part for part in meaning.parts if not part.is_static), None)
        if culprit is None or (meaning.whole is not None and not meaning.is_conversion) or (is_call and meaning.is_new):
            return _own_reason(meaning)
        meaning = culprit
    return meaning.reason


def _own_reason(meaning: Meaning) -> Reason:
    node, entity = meaning.node, meaning.entity
    if meaning.whole is not None and meaning.is_dereference:
        return Reason(node, "is a dereference")
    if meaning.whole and not meaning.is_conversion and not (isinstance(entity, Object) and entity.role == "renaming"):
        return Reason(node, "is a component of an object")
    if isinstance(entity, Object):
        if entity.role in ("object", "renaming") and entity.is_constant:
            why = entity.reason.text if entity.reason else "whose value is not static"
            return Reason(node, f"is a constant {why}", entity)
        return Reason(node, f"is {with_article(kind_of(entity))}", entity)
    if isinstance(entity, Callable):
        return Reason(node, "calls a function that is not static", entity)
    if meaning.operator is not None:
        return Reason(node, "uses an operator of a type that is not a static scalar or string type")
    if isinstance(node, nodes.Aggregate):
        return Reason(node, "is an aggregate")
    if meaning.form == "subtype" or meaning.form == "range":
        return Reason(node, "has bounds or a predicate that are not static", entity)
    if isinstance(node, (nodes.Qualified, nodes.Apply)) and not isinstance(node.prefix, nodes.Attribute):
        return Reason(node.prefix, "is not a static subtype")
    return Reason(node, "is not one of the static forms of expression")


def require_static(context: Context, meaning: Meaning, what: str, clause: str) -> bool:
    if meaning.is_static:
        return True
    reason = reason_of(meaning)
    message = f"{what} must be static, but {context.quote(reason.node)} {reason.text}"
    entity = reason.entity
    notes = [note_on(entity, f"`{entity.name.text}` is declared here")] if entity else []
    context.report(rules.NOT_STATIC, reason.node, message, clause, notes=notes)
    return False
