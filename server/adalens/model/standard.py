"""Package Standard (RM A.1), with GNAT's sizes on x86-64."""

from fractions import Fraction
from pathlib import Path

from adalens.model.entities import Callable, ExceptionEntity, Object, Package, Profile, TypeEntity
from adalens.model.regions import END, File, Region, Withs
from adalens.model.types import Kind, ScalarRange, Subtype, Type, View
from adalens.syntax.nodes import Identifier
from adalens.text.source import Source

STANDARD_FILE = File(Source(Path("Standard"), ""), is_predefined=True)
STANDARD = Region("package", None, STANDARD_FILE, Withs(), visible_end=END, library_name="")

INTEGER_SIZES = (8, 16, 32, 64, 128)
MAX_DIGITS = 18
# For each precision: digits, bits of mantissa, greatest exponent, size.
FLOAT_FORMATS = ((6, 24, 128, 32), (15, 53, 1024, 64), (18, 64, 16384, 128))


def identifier(text: str) -> Identifier:
    """A name that stands in no file."""
    return Identifier(0, 0, text, text.lower())


def signed_range(size: int) -> ScalarRange:
    return ScalarRange(-(1 << (size - 1)), (1 << (size - 1)) - 1, True)


def float_format(digits: int) -> tuple[int, int, int, int]:
    return next((each for each in FLOAT_FORMATS if digits <= each[0]), FLOAT_FORMATS[-1])


def float_range(digits: int) -> ScalarRange:
    _, mantissa, exponent, _ = float_format(digits)
    last = Fraction(((1 << mantissa) - 1) << (exponent - mantissa))
    return ScalarRange(-last, last, True)


def _type(name: str, kind: Kind, base_range: ScalarRange | None = None) -> tuple[Type, View]:
    type = Type(name, STANDARD)
    view = type.view = View(kind, Subtype(type, name, None if kind == "float" else base_range), base_range=base_range)
    entity = TypeEntity(identifier(name), STANDARD, 0, subtype=view.subtype, definition=view, is_type=True)
    view.subtype.entity = entity
    type.declarations.append(entity)
    STANDARD.add(entity)
    return type, view


def _integer(name: str, size: int) -> Type:
    return _type(name, "signed", signed_range(size))[0]


def _subtype(name: str, low: int) -> Subtype:
    subtype = Subtype(INTEGER, name, ScalarRange(low, 2**31 - 1, True))
    subtype.entity = TypeEntity(identifier(name), STANDARD, 0, subtype=subtype)
    STANDARD.add(subtype.entity)
    return subtype


def _float(name: str, digits: int) -> Type:
    type, view = _type(name, "float", float_range(digits))
    view.digits = digits
    return type


def _boolean() -> Type:
    type, view = _type("Boolean", "enumeration", ScalarRange(0, 1, True))
    view.is_boolean = True
    view.literals = [identifier("False"), identifier("True")]
    for position, name in enumerate(view.literals):
        STANDARD.add(Callable(name, STANDARD, 0, kind="literal", profile=Profile((), view.subtype), position=position))
    return type


def _character_and_string(prefix: str, last: int) -> tuple[Type, Type]:
    character, view = _type(f"{prefix}Character", "enumeration", ScalarRange(0, last, True))
    view.is_character = True
    string, array = _type(f"{prefix}String", "array")
    array.indices, array.component = [POSITIVE], view.subtype
    return character, string


def _duration() -> Type:
    small = Fraction(1, 10**9)
    type, view = _type("Duration", "fixed", ScalarRange(-(2**63) * small, (2**63 - 1) * small, True))
    view.delta = view.small = small
    return type


CONTROL_NAMES = (
    "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
).split()
_GRAPHIC_NAMES = (
    "Exclam Quotation Sharp Dollar Percent Ampersand Colon Semicolon Query At_Sign L_Bracket Back_Slash R_Bracket "
    "Circumflex Underline Grave L_Brace Bar R_Brace Tilde DEL"
).split()


def _ascii() -> None:
    """RM J.5."""
    package = Package(identifier("ASCII"), STANDARD, 0)
    inner = package.inner = Region.inside(STANDARD.end, "package", package)
    inner.visible_end = END
    codes = {name: code for code, name in enumerate(CONTROL_NAMES)}
    codes.update(zip(_GRAPHIC_NAMES, b'!"#$%&:;?@[\\]^_`{|}~\x7f', strict=True))
    codes.update((f"LC_{chr(code).upper()}", code) for code in range(ord("a"), ord("z") + 1))
    for name, code in codes.items():
        constant = Object(identifier(name), inner, 0, subtype=CHARACTER.first, is_constant=True)
        constant.is_static, constant.value = True, code
        inner.add(constant)
    STANDARD.add(package)


BOOLEAN = _boolean()
INTEGER = _integer("Integer", 32)
NATURAL = _subtype("Natural", 0)
POSITIVE = _subtype("Positive", 1)
_integer("Short_Short_Integer", 8)
_integer("Short_Integer", 16)
_integer("Long_Integer", 64)
_integer("Long_Long_Integer", 64)
_integer("Long_Long_Long_Integer", 128)
_float("Short_Float", 6)
_float("Float", 6)
_float("Long_Float", 15)
_float("Long_Long_Float", 18)
CHARACTER, STRING = _character_and_string("", 0xFF)
_, WIDE_STRING = _character_and_string("Wide_", 0xFFFF)
_, WIDE_WIDE_STRING = _character_and_string("Wide_Wide_", 0x7FFF_FFFF)
DURATION = _duration()
_ascii()
for _name in ("Constraint_Error", "Program_Error", "Storage_Error", "Tasking_Error", "Numeric_Error"):
    STANDARD.add(ExceptionEntity(identifier(_name), STANDARD, 0))
STANDARD.owner = Package(identifier("Standard"), STANDARD, 0, inner=STANDARD)
STANDARD.add(STANDARD.owner)
