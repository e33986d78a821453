"""The predefined operators on static values, evaluated exactly (RM 4.5, 4.9(33))."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal

from adalens.model.standard import float_format
from adalens.model.types import Number, Value, View

MAX_BITS = 100_000


class CheckFailure(Exception):
    """Evaluation fails a language-defined check, or passes the limit on a value's size."""

    def __init__(self, check: Literal["division", "exponent", "range", "limit"], message: str) -> None:
        super().__init__(message)
        self.check = check
        self.message = message


_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    '"="': operator.eq,
    '"/="': operator.ne,
    '"<"': operator.lt,
    '"<="': operator.le,
    '">"': operator.gt,
    '">="': operator.ge,
}
_LOGICAL: dict[str, Callable[[int, int], int]] = {'"and"': operator.and_, '"or"': operator.or_, '"xor"': operator.xor}


def _too_large() -> CheckFailure:
    return CheckFailure("limit", f"the value needs more than {MAX_BITS:,} bits, which is the limit of adalens")


def _bits(value: Number) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def relation(key: str, left: Value, right: Value) -> int:
    return int(_RELATIONS[key](left, right))


def unary(key: str, operand: Number, modulus: int | None) -> Number:
    if key == '"not"':
        return (modulus or 2) - 1 - operand
    result = -operand if key == '"-"' or (key == '"abs"' and operand < 0) else operand
    return result % modulus if modulus else result


def binary(key: str, left: Number, right: Number, modulus: int | None) -> Number:
    """An operator other than a relational one or concatenation; the result is real if either operand is."""
    if key == '"+"':
        result = left + right
    elif key == '"-"':
        result = left - right
    elif key == '"*"':
        result = left * right
    elif key == '"**"':
        result = _power(left, int(right), modulus)
    elif key in _LOGICAL:
        result = _LOGICAL[key](int(left), int(right))
    else:
        result = _divide(key, left, right)
    if modulus:
        return result % modulus
    if _bits(result) > MAX_BITS:
        raise _too_large()
    return result


def _divide(key: str, left: Number, right: Number) -> Number:
    if right == 0:
        raise CheckFailure("division", "division by zero")
    if not (isinstance(left, int) and isinstance(right, int)):
        return Fraction(left) / right
    if key == '"mod"':
        return left % right
    quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return quotient if key == '"/"' else left - quotient * right


def _power(base: Number, exponent: int, modulus: int | None) -> Number:
    if exponent < 0 and isinstance(base, int):
        raise CheckFailure("exponent", "an integer cannot be raised to a negative power")
    if exponent < 0 and base == 0:
        raise CheckFailure("division", "zero to a negative power is a division by zero")
    if modulus and isinstance(base, int):
        return pow(base, exponent, modulus)
    if (_bits(base) - 1) * abs(exponent) > MAX_BITS:
        raise _too_large()
    result: Number = base**exponent
    return result


def truncated(value: Number) -> int:
    return int(value)


def rounded(value: Number) -> int:
    """To the nearest integer, and away from zero from halfway (RM 4.6(33))."""
    return int(value + Fraction(1, 2)) if value >= 0 else -int(-value + Fraction(1, 2))


def binary_exponent(value: Number) -> int:
    """The e for which 2 ** (e - 1) <= abs value < 2 ** e; 0 for zero."""
    if value == 0:
        return 0
    exponent = abs(value.numerator).bit_length() - value.denominator.bit_length()
    return exponent + (abs(Fraction(value)) >= Fraction(2) ** exponent)


def float_spacing(value: Number, digits: int) -> Fraction:
    """The distance between the machine numbers around a value."""
    _, mantissa, greatest, _ = float_format(digits)
    return Fraction(2) ** (max(binary_exponent(value) if value else -greatest, 3 - greatest) - mantissa)


def machine_number(value: Number, view: View) -> Number:
    """The value as an object of the type holds it (RM 4.9(38))."""
    if view.kind == "float" and view.digits:
        spacing = float_spacing(value, view.digits)
        return round(value / spacing) * spacing
    if view.small:
        return truncated(value / view.small) * view.small
    return value


def converted(value: Number, target: View) -> Number:
    """RM 4.6(29-33), without the range check."""
    if target.kind == "decimal":
        return machine_number(value, target)
    if target.kind in ("float", "fixed", "real"):
        return Fraction(value)
    return value if isinstance(value, int) else rounded(value)


def shifted(key: str, value: int, amount: int, modulus: int) -> int | None:
    """RM B.2(9)."""
    size = modulus.bit_length() - 1
    if amount < 0 or not size:
        return None
    if key == "rotate_left" or key == "rotate_right":
        amount = (amount if key == "rotate_left" else -amount) % size
        return (value << amount | value >> (size - amount)) % modulus
    if key == "shift_left":
        return (value << min(amount, size)) % modulus
    if key == "shift_right_arithmetic" and value >= modulus // 2:
        value -= modulus
    return (value >> min(amount, size)) % modulus if key.startswith("shift_right") else None
