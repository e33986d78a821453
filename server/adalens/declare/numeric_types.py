"""Integer and real type definitions (RM 3.5.4 to 3.5.9), with the base ranges that GNAT gives them."""

import math
from fractions import Fraction

from adalens.diagnostics.catalogue.static import ILLEGAL_STATIC_VALUE
from adalens.model.printing import number_image
from adalens.model.standard import float_range, signed_range
from adalens.model.target import Target
from adalens.model.types import Number, ScalarRange, Subtype, View
from adalens.resolve.core.choosing import is_real, resolve_integer, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import require_static
from adalens.static.arithmetic import binary_exponent
from adalens.static.attributes import bits_for, is_outside, machine_size
from adalens.syntax import nodes


def static_integer(context: Context, node: nodes.Expression, what: str, clause: str) -> int | None:
    meaning = resolve_integer(context, node)
    is_static = require_static(context, meaning, what, clause)
    return meaning.value if is_static and isinstance(meaning.value, int) else None


def static_real(context: Context, node: nodes.Expression, what: str, clause: str) -> Fraction | None:
    meaning = resolve_of_class(context, node, is_real, "a real type")
    is_static = require_static(context, meaning, what, clause)
    return meaning.value if is_static and isinstance(meaning.value, Fraction) else None


def _refuse(context: Context, node: nodes.Expression, rule: str, value: Number, clause: str) -> None:
    context.report(ILLEGAL_STATIC_VALUE, node, f"{rule}, and this is {number_image(value)[:60]}", clause)


def integer_view(context: Context, node: nodes.IntegerDefinition, subtype: Subtype) -> View:
    view = View("signed", subtype)
    subtype.constraint = range = ScalarRange(is_static=not isinstance(node.range, nodes.Box))
    if isinstance(node.range, nodes.Range):
        bounds = (node.range.low, node.range.high)
        values = [static_integer(context, each, "a bound of an integer type", "3.5.4(6)") for each in bounds]
        widest = context.standard.target.max_integer_size
        for index, value in enumerate(values):
            if value is not None and is_outside(value, signed_range(widest)):
                _refuse(context, bounds[index], f"a bound must fit in {widest} bits", value, "3.5.4(6)")
                values[index] = None
        range.low, range.high = low, high = values
        if low is not None and high is not None:
            view.base_range = signed_range(machine_size(bits_for(min(low, high, -1), max(low, high))))
    elif not isinstance(node.range, (nodes.Box, nodes.Broken)):
        context.report(ILLEGAL_STATIC_VALUE, node.range, "an integer type needs two bounds, as in `1 .. 9`", "3.5.4(3)")
    return view


def modular_view(context: Context, node: nodes.ModularDefinition, subtype: Subtype) -> View:
    view = View("modular", subtype)
    subtype.constraint = ScalarRange(is_static=not isinstance(node.modulus, nodes.Box))
    if isinstance(node.modulus, nodes.Box):
        return view
    modulus = static_integer(context, node.modulus, "a modulus", "3.5.4(7)")
    if modulus is not None:
        is_binary, target = modulus & (modulus - 1) == 0, context.standard.target
        if 0 < modulus <= (1 << target.max_integer_size if is_binary else (1 << target.integer_size) - 1):
            view.modulus = modulus
            view.base_range = subtype.constraint = ScalarRange(0, modulus - 1, True)
        else:
            rule = (
                f"a modulus is a power of two up to 2 ** {target.max_integer_size}, "
                f"or another positive number below 2 ** {target.integer_size}"
            )
            _refuse(context, node.modulus, rule, modulus, "3.5.4(7)")
    return view


def _real_range(context: Context, node: nodes.Expression | None) -> ScalarRange | None:
    if not isinstance(node, nodes.Range):
        return None if node is None else ScalarRange(is_static=True)
    low, high = (static_real(context, each, "a bound of a real type", "3.5.7(5)") for each in (node.low, node.high))
    return ScalarRange(low, high, True)


def real_view(context: Context, node: nodes.RealDefinition, subtype: Subtype) -> View:
    view = View("float" if node.delta is None else "fixed" if node.digits is None else "decimal", subtype)
    if isinstance(node.delta, nodes.Box) or isinstance(node.digits, nodes.Box):
        subtype.constraint = ScalarRange()
        return view
    target = context.standard.target
    if node.delta is not None:
        delta = static_real(context, node.delta, "a delta", "3.5.9(7)")
        if delta is not None and delta <= 0:
            _refuse(context, node.delta, "a delta must be positive", delta, "3.5.9(7)")
        elif delta is not None and view.kind == "decimal" and not _is_power_of_ten(delta):
            _refuse(context, node.delta, "the delta of a decimal type must be a power of ten", delta, "3.5.9(9)")
        elif delta is not None:
            view.delta = delta
            view.small = delta if view.kind == "decimal" else Fraction(2) ** (binary_exponent(delta) - 1)
    if node.digits is not None:
        digits = static_integer(context, node.digits, "the number of digits", "3.5.7(6)")
        most = (
            target.long_long_float_digits if view.kind == "float" else len(str(1 << (target.max_integer_size - 1))) - 1
        )
        if digits is not None and not 0 < digits <= most:
            _refuse(context, node.digits, f"the number of digits must be in 1 .. {most}", digits, "3.5.7(6)")
        else:
            view.digits = digits
    subtype.constraint = _real_range(context, node.range)
    if view.kind == "float":
        _set_float_range(view, target)
    elif view.kind == "decimal":
        _set_decimal_range(context, node, view)
    return view


def _is_power_of_ten(value: Fraction) -> bool:
    whole = max(value.numerator, value.denominator)
    twos = (whole & -whole).bit_length() - 1
    return whole == 10**twos and min(value.numerator, value.denominator) == 1


def _set_float_range(view: View, target: Target) -> None:
    if view.digits is None:
        return
    range = view.subtype.constraint
    bounds = (range.low, range.high) if isinstance(range, ScalarRange) else ()
    for digits in (view.digits, max(view.digits, target.long_float_digits), target.long_long_float_digits):
        view.base_range = float_range(digits)
        if not any(each is not None and is_outside(each, view.base_range) for each in bounds):
            return


def _set_decimal_range(context: Context, node: nodes.RealDefinition, view: View) -> None:
    range = view.subtype.constraint
    if view.small is None or view.digits is None:
        view.subtype.constraint = range or ScalarRange(is_static=True)
        return
    last = 10**view.digits - 1
    whole = ScalarRange(-last * view.small, last * view.small, True)
    view.base_range = _scaled(machine_size(bits_for(-last, last)), view.small)
    view.subtype.constraint = range or whole
    for bound in (range.low, range.high) if isinstance(range, ScalarRange) and node.range else ():
        if bound is not None and is_outside(bound, whole) and node.range is not None:
            _refuse(context, node.range, f"a bound can have {view.digits} digits at most", bound, "3.5.9(9)")
            return


def _scaled(size: int, small: Fraction) -> ScalarRange:
    return ScalarRange(-(1 << (size - 1)) * small, ((1 << (size - 1)) - 1) * small, True)


def set_fixed_range(view: View) -> None:
    """RM 3.5.9(13): a bound is left out of the range if it alone would need the next size of integer."""
    range, small = view.subtype.constraint, view.small
    if not isinstance(range, ScalarRange) or range.low is None or range.high is None or small is None:
        return
    low, high = math.floor(range.low / small), math.ceil(range.high / small)
    size = machine_size(bits_for(min(low + 1, -1), high - 1))
    view.base_range = base = _scaled(size, small)
    assert base.low is not None and base.high is not None
    range.low, range.high = max(low * small, base.low), min(high * small, base.high)
