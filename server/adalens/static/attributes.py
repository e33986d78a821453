"""The attributes of scalar subtypes, on static values (RM 3.5, A.5.3, A.5.4). None is a value that is not known."""

import math
from collections.abc import Sequence
from fractions import Fraction

from adalens.model.printing import brief_image, range_image
from adalens.model.standard import INTEGER_SIZES, float_format, float_range
from adalens.model.types import DISCRETE_KINDS, Number, ScalarRange, Subtype, View
from adalens.static.arithmetic import (
    MAX_BITS,
    CheckFailure,
    binary_exponent,
    float_spacing,
    machine_number,
    rounded,
    truncated,
)


def bounds(subtype: Subtype, view: View) -> ScalarRange:
    if isinstance(subtype.constraint, ScalarRange):
        return subtype.constraint
    return view.base_range or ScalarRange()


def is_outside(value: Number, range: ScalarRange) -> bool:
    return (range.low is not None and value < range.low) or (range.high is not None and value > range.high)


def fails_range_check(value: Number, range: ScalarRange, view: View) -> bool:
    """A real bound is rounded as a value is (RM 4.9(38)), so neither form of it is outside its own range."""
    if view.kind in DISCRETE_KINDS or not is_outside(value, range):
        return is_outside(value, range)
    low, high = (None if each is None else machine_number(each, view) for each in (range.low, range.high))
    return is_outside(value, ScalarRange(low, high))


def bits_for(low: int, high: int) -> int:
    if low >= 0:
        return high.bit_length()
    return max((-low - 1).bit_length(), max(high, 0).bit_length()) + 1


def machine_size(bits: int) -> int:
    return next((size for size in INTEGER_SIZES if bits <= size), INTEGER_SIZES[-1])


def _size(subtype: Subtype, view: View) -> int | None:
    if view.kind == "float":
        return float_format(view.digits)[3] if view.digits else None
    range = bounds(subtype, view)
    if range.low is None or range.high is None:
        return None
    if view.is_character and (range.low, range.high) == (0, 2**31 - 1):
        return 32  # RM A.1(36.2) specifies it for Wide_Wide_Character
    unit = view.small or 1
    return bits_for(math.ceil(Fraction(range.low) / unit), math.floor(Fraction(range.high) / unit))


def _width(subtype: Subtype, view: View) -> int | None:
    range = bounds(subtype, view)
    if not (isinstance(range.low, int) and isinstance(range.high, int)):
        return None
    if range.low > range.high:
        return 0
    if view.kind == "enumeration":
        return max((len(each.text) for each in view.literals[range.low : range.high + 1]), default=None)
    return 1 + len(str(max(abs(range.low), abs(range.high))))


def _decimal_places(delta: Fraction) -> int:
    places = max(0, int(-binary_exponent(delta) * math.log10(2)) - 1)
    while delta * 10**places < 1:
        places += 1
    return places


def _float_constant(key: str, digits: int) -> Number | None:
    _, mantissa, greatest, _ = float_format(digits)
    constants: dict[str, Number | None] = {
        "machine_mantissa": mantissa,
        "model_mantissa": mantissa,
        "machine_emax": greatest,
        "machine_emin": 3 - greatest,
        "model_emin": 3 - greatest,
        "model_epsilon": Fraction(2) ** (1 - mantissa),
        "model_small": Fraction(2) ** (2 - greatest),
        "safe_first": float_range(digits).low,
        "safe_last": float_range(digits).high,
        "denorm": 1,
        "signed_zeros": 1,
        "machine_rounds": 1,
        "machine_overflows": 0,
    }
    return constants.get(key)


def constant(key: str, subtype: Subtype, view: View) -> Number | None:
    """An attribute that is a value."""
    delta = subtype.delta or view.delta
    match key:
        case "first":
            return bounds(subtype, view).low
        case "last":
            return bounds(subtype, view).high
        case "modulus":
            return view.modulus
        case "size":
            return _size(subtype, view)
        case "width" | "wide_width" | "wide_wide_width":
            return _width(subtype, view)
        case "digits":
            if subtype.constraint is None and subtype.digits is None and view.kind == "float" and view.digits:
                return float_format(view.digits)[0] if subtype is subtype.type.base else view.digits
            return subtype.digits or view.digits
        case "delta":
            return delta
        case "small":
            return view.small
        case "aft":
            return max(1, _decimal_places(delta)) if delta else None
        case "scale":
            return _decimal_places(delta) if delta and delta <= 1 else None
        case "machine_radix":
            return 2
    return _float_constant(key, view.digits) if view.kind == "float" and view.digits else None


def _position(value: Number, view: View, what: str) -> Number:
    if view.base_range is not None and is_outside(value, view.base_range):
        name = view.subtype.type.name
        positions = f"{view.base_range.low} .. {view.base_range.high}"
        where = positions if view.kind == "enumeration" else range_image(view.base_range, view)
        raise CheckFailure("range", what or f"`{name}` has no value at that position: its positions are {where}")
    return value


def _neighbour(value: Number, step: int, view: View) -> Number | None:
    if view.modulus:
        return (value + step) % view.modulus
    if view.kind == "enumeration":
        side = "successor: it is the last" if step > 0 else "predecessor: it is the first"
        return _position(value + step, view, f"`{brief_image(value, view)}` has no {side} value of its type")
    if view.kind in DISCRETE_KINDS:
        return value + step
    if view.small:
        return value + step * view.small
    if not view.digits:
        return None
    value = machine_number(value, view)
    spacing = float_spacing(value, view.digits)
    return value + step * min(spacing, float_spacing(value + step * spacing / 2, view.digits))


def function(key: str, arguments: Sequence[Number], view: View) -> Number | None:
    """An attribute that is a function."""
    first, last = arguments[0], arguments[-1]
    match key:
        case "pos":
            return first
        case "val":
            return _position(first, view, "")
        case "succ":
            return _neighbour(first, 1, view)
        case "pred":
            return _neighbour(first, -1, view)
        case "min":
            return min(first, last)
        case "max":
            return max(first, last)
        case "mod":
            return first % view.modulus if view.modulus else None
        case "floor":
            return Fraction(math.floor(first))
        case "ceiling":
            return Fraction(math.ceil(first))
        case "truncation":
            return Fraction(truncated(first))
        case "rounding" | "machine_rounding":
            return Fraction(rounded(first))
        case "unbiased_rounding":
            return Fraction(round(first))
        case "round":
            return rounded(first / view.small) * view.small if view.small else None
        case "machine" | "model":
            return machine_number(first, view)
        case "copy_sign":
            return first if (first >= 0) == (last >= 0) else -first
        case "exponent":
            return binary_exponent(first)
        case "fraction":
            return first / Fraction(2) ** binary_exponent(first)
        case "scaling" if -MAX_BITS < last < MAX_BITS:
            return first * Fraction(2) ** int(last)
        case "compose" if -MAX_BITS < last < MAX_BITS:
            return first * Fraction(2) ** (int(last) - binary_exponent(first))
        case "adjacent":
            return first if first == last else _neighbour(first, 1 if last > first else -1, view)
        case "remainder":
            if last == 0:
                raise CheckFailure("division", "division by zero")
            return first - round(Fraction(first) / last) * last
    return None
