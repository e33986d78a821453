"""Folding a call of a predefined operator (RM 4.9(19-20))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.warnings import DIVISION_BY_ZERO
from adalens.lookup.views import component_view, is_string_type
from adalens.model.meanings import Meaning
from adalens.model.types import SCALAR_KINDS, Type, Value, View
from adalens.resolve.core.context import Context
from adalens.resolve.core.static_strings import check_components, check_upper_bound, concatenation_bound
from adalens.resolve.core.staticness import failure_of
from adalens.static import arithmetic
from adalens.static.arithmetic import CheckFailure

RELATIONAL = frozenset(('"="', '"/="', '"<"', '"<="', '">"', '">="'))
_DIVIDING = ('"/"', '"mod"', '"rem"')


def is_static_operator(context: Context, key: str, types: Sequence[Type]) -> bool:
    """The types are those of the operands and, last, the result."""
    for type in types[-1:] if key == '"&"' else types:
        view = context.view(type)
        if view.is_formal:
            return False
        if view.kind not in SCALAR_KINDS and view.kind != "unknown":
            is_string_operator = key == '"&"' or (key in RELATIONAL and context.file.std >= 2022)
            if not (is_string_operator and is_string_type(type, context.place)):
                return False
    return True


def _as_string(value: Value, component: View | None) -> str | None:
    if isinstance(value, str):
        return value
    if component is None or not component.literals:
        return chr(int(value)) if value < 0x110000 else None
    key = component.literals[int(value)].key
    return key[1:-1] if key.startswith("'") else None


def fold_operator(context: Context, meaning: Meaning, key: str, result: View) -> None:
    """Give a static operation its value, or its failure. Its parts all have values."""
    left, right = meaning.parts[0].value, meaning.parts[-1].value
    assert left is not None and right is not None
    try:
        if key == '"&"':
            component = component_view(meaning.type, context.place)
            head, tail = _as_string(left, component), _as_string(right, component)
            meaning.value = None if head is None or tail is None else head + tail
            meaning.lower_bound = concatenation_bound(context, meaning.parts[0], meaning.parts[-1], result)
            meaning.failure = check_upper_bound(context, meaning, meaning.lower_bound)
            for part in meaning.parts:
                if isinstance(part.value, int):
                    meaning.failure = meaning.failure or check_components(context, part, result)
            if len(head or "") > 2000:
                meaning.parts[0].value = None  # or a long chain would keep every prefix of its value
        elif key in RELATIONAL:
            component = component_view(meaning.parts[0].type, context.place) if isinstance(left, str) else None
            if component is None or not component.literals or key in ('"="', '"/="'):
                meaning.value = arithmetic.relation(key, left, right)
        elif isinstance(left, str) or isinstance(right, str):
            return
        elif len(meaning.parts) == 1:
            meaning.value = arithmetic.unary(key, right, result.modulus)
        else:
            meaning.value = arithmetic.binary(key, left, right, result.modulus)
    except CheckFailure as failure:
        meaning.failure = failure_of(context, meaning.node, failure)


def warn_of_zero_divisor(context: Context, meaning: Meaning, key: str, result: View) -> None:
    divisor = meaning.parts[-1]
    if key in _DIVIDING and divisor.value == 0 and result.kind != "float" and not context.unevaluated:
        message = f"{context.quote(meaning.node)} divides by zero: Constraint_Error will be raised"
        context.report(DIVISION_BY_ZERO, divisor.node, message)
