"""The form and the value of numeric, character and string literals (RM 2.4 to 2.6, J.2)."""

import math
import re
from fractions import Fraction

MAX_BITS = 100_000
BRACKETS = r'\["(?:[0-9A-Fa-f]{2}){1,4}"\]'  # GNAT's notation for any character, as in `["03C0"]`

_NUMBER = re.compile(
    r"(?:(?P<base>[0-9_]+)(?P<mark>[#:]))?(?P<whole>(?(base)[0-9A-Za-z_]|[0-9_])*)"
    r"(?:\.(?P<fraction>(?(base)[0-9A-Za-z_]|[0-9_])*))?(?(base)(?P=mark))(?:[Ee](?P<exponent>[+-]?[0-9_]+))?"
)
_CLOSED_STRING = re.compile(rf'"(?:[^"\[]++|""|{BRACKETS}|\[)*+"|%.*%')
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
_ESCAPE = re.compile(r"\\(.)")
_ESCAPED = dict(zip('abfnrtv0\\"{}', '\a\b\f\n\r\t\v\0\\"{}', strict=True))
_FOREIGN_NUMBERS = (
    (r"0x(\w+?)[ul]*", r"16#\1#"),
    (r"0b(\w+)", r"2#\1#"),
    (r"0o(\w+)", r"8#\1#"),
    (r"([0-9_]+)\.(e[-+]?[0-9]+)?", r"\1.0\2"),
    (r"([0-9_]+)(e-[0-9]+)", r"\1.0\2"),
    (r"([0-9_]+\.[0-9_]+)f|([0-9_]+)[ul]+", r"\1\2"),
)
_CHUNK = 600  # digits; below the least limit that Python can be set to put on `int`


def numeric_value(text: str) -> int | Fraction:
    """The value of a well-formed literal: a `Fraction` if it has a point. `OverflowError` past `MAX_BITS`."""
    if len(text) < _CHUNK and text.isdigit():
        return int(text)
    match = _NUMBER.fullmatch(text.replace("_", ""))
    if match is None:
        raise ValueError(f"not a numeric literal: {text}")
    base = _integer(match["base"] or "10", 10)
    fraction = match["fraction"] or ""
    written = (match["whole"] + fraction).lstrip("0")
    digits = written.rstrip("0")
    if not digits:
        return 0 if match["fraction"] is None else Fraction(0)
    exponent = match["exponent"] or "0"
    magnitude = exponent.lstrip("+-0")
    if len(magnitude) > 18:
        raise OverflowError("the literal is too large")
    scale = int(magnitude or "0") * (-1 if exponent[0] == "-" else 1) - len(fraction) + len(written) - len(digits)
    # A rough bound first, so that nothing huge is ever computed; a fraction may still reduce.
    if max(len(digits), abs(scale)) * math.log2(base) > 4 * MAX_BITS:
        raise OverflowError("the literal is too large")
    value = Fraction(_integer(digits, base) * base ** max(scale, 0), base ** max(-scale, 0))
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > MAX_BITS:
        raise OverflowError("the literal is too large")
    return value.numerator if match["fraction"] is None else value


def _integer(digits: str, base: int) -> int:
    value = 0
    for index in range(0, len(digits), _CHUNK):
        chunk = digits[index : index + _CHUNK]
        value = value * base ** len(chunk) + int(chunk, base)
    return value


def numeric_fault(text: str) -> str:
    """What is wrong with a token that starts with a digit, if anything."""
    match = _NUMBER.fullmatch(text)
    if match is None:
        if text.count("#") == 1:
            return "a based literal ends with a second `#`, as in `16#FF#`"
        if meant := meant_number(text):
            return f"Ada writes this number as `{meant}`"
        return "malformed number: a name cannot start with a digit, and a word after a number needs a space before it"
    base, whole, fraction, exponent = match.group("base", "whole", "fraction", "exponent")
    if not whole or fraction == "":
        return "a number needs a digit on both sides of its point" if "." in text else "this number has no digits"
    for numeral in (base, whole, fraction, exponent and exponent.lstrip("+-")):
        if numeral and (numeral[0] == "_" or numeral[-1] == "_" or "__" in numeral):
            return "an underscore in a number must stand between two digits"
    if base:
        radix = int(base.replace("_", "").lstrip("0")[:3] or "0")
        if not 2 <= radix <= 16:
            return "the base of a number must be from 2 to 16"
        for digit in whole + (fraction or ""):
            if digit != "_" and int(digit, 36) >= radix:
                return f"`{digit}` is not a digit in base {radix}"
    if fraction is None and exponent and exponent[0] == "-":
        return "an integer literal cannot have a negative exponent; a real literal has a point, as in `1.0E-3`"
    return ""


def meant_number(text: str) -> str:
    """A malformed number as Ada writes it, if it is well formed in other languages."""
    for pattern, spelling in _FOREIGN_NUMBERS:
        if (match := re.fullmatch(pattern, text, re.IGNORECASE)) and _NUMBER.fullmatch(meant := match.expand(spelling)):
            return "" if numeric_fault(meant) else meant
    return ""


def is_closed(string: str) -> bool:
    return _CLOSED_STRING.fullmatch(string) is not None


def string_fault(text: str) -> str:
    if not is_closed(text):
        return 'this string has no closing `"`; a string ends on the line where it starts'
    return character_fault(text)


def character_fault(text: str) -> str:
    if control := _CONTROL.search(text):
        return f"a literal cannot hold a control character; write `Character'Val ({ord(control[0])})`"
    return ""


def undo_brackets(text: str) -> str:
    if '["' not in text:
        return text
    return re.sub(BRACKETS, _bracketed_character, text)


def _bracketed_character(match: re.Match[str]) -> str:
    return chr(min(int(match[0][2:-2], 16), 0x10FFFF))  # Python's characters end before Ada's


def string_value(text: str) -> str:
    mark, inner = text[:1], text[1:-1]
    if not mark or mark not in inner:
        return inner
    return re.sub(rf"{mark}{mark}|{BRACKETS}", lambda m: mark if len(m[0]) == 2 else _bracketed_character(m), inner)


def interpolated_value(text: str) -> str:
    return _ESCAPE.sub(lambda escape: _ESCAPED.get(escape[1], escape[1]), text)


def interpolated_fault(text: str) -> str:
    """Of the text outside the braces of an interpolated string."""
    wrong = next((escape[0] for escape in _ESCAPE.finditer(text) if escape[1] not in _ESCAPED), "")
    return f"`{wrong}` is not an escape; a backslash itself is written `\\\\`" if wrong else character_fault(text)
