"""Package Standard (RM A.1), as GNAT declares it for a target.

What no target changes is declared once. Every target's entities have `STANDARD` as their region, so that "is it
predefined?" needs no target; a `Standard` only says which of them its names denote.
"""

from fractions import Fraction
from functools import cache
from itertools import product
from pathlib import Path
from typing import cast

from adalens.model.entities import Callable, ExceptionEntity, Object, Package, Profile, TypeEntity
from adalens.model.regions import END, File, Region, Withs
from adalens.model.target import Target
from adalens.model.types import Kind, ScalarRange, Subtype, Type, View
from adalens.syntax.nodes import Identifier
from adalens.text.source import Source

# Its `standard` is set at the end, since each needs the other.
STANDARD_FILE = File(Source(Path("Standard"), ""), is_predefined=True, standard=cast("Standard", None))
STANDARD = Region("package", None, STANDARD_FILE, Withs(), visible_end=END, library_name="")

INTEGER_SIZES = (8, 16, 32, 64, 128)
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
    return type, view


def _integer(name: str, size: int) -> Type:
    return _type(name, "signed", signed_range(size))[0]


def _subtype(name: str, integer: Type, low: int, size: int) -> Subtype:
    subtype = Subtype(integer, name, ScalarRange(low, signed_range(size).high, True))
    subtype.entity = TypeEntity(identifier(name), STANDARD, 0, subtype=subtype)
    return subtype


def _float(name: str, digits: int) -> Type:
    type, view = _type(name, "float", float_range(digits))
    view.digits = digits
    return type


def _boolean() -> Type:
    type, view = _type("Boolean", "enumeration", ScalarRange(0, 1, True))
    view.is_boolean = True
    STANDARD.add(type.declarations[0])
    view.literals = [identifier("False"), identifier("True")]
    for position, name in enumerate(view.literals):
        STANDARD.add(Callable(name, STANDARD, 0, kind="literal", profile=Profile((), view.subtype), position=position))
    return type


def _character(name: str, last: int) -> Type:
    type, view = _type(name, "enumeration", ScalarRange(0, last, True))
    view.is_character = True
    STANDARD.add(type.declarations[0])
    return type


def _string(name: str, character: Type, positive: Subtype) -> Type:
    type, view = _type(name, "array")
    assert character.view is not None
    view.indices, view.component = [positive], character.view.subtype
    return type


def _duration(size: int) -> Type:
    small = Fraction(1, 10**9) if size > 32 else Fraction(1, 50)
    steps = 1 << (size - 1)
    type, view = _type("Duration", "fixed", ScalarRange(-steps * small, (steps - 1) * small, True))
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
CHARACTER = _character("Character", 0xFF)
_WIDE_CHARACTER = _character("Wide_Character", 0xFFFF)
_WIDE_WIDE_CHARACTER = _character("Wide_Wide_Character", 0x7FFF_FFFF)
_ascii()
_CONSTRAINT_ERROR = ExceptionEntity(identifier("Constraint_Error"), STANDARD, 0)
STANDARD.add(_CONSTRAINT_ERROR)
STANDARD.add(ExceptionEntity(identifier("Numeric_Error"), STANDARD, 0, renamed=_CONSTRAINT_ERROR))  # RM J.6
for _name in ("Program_Error", "Storage_Error", "Tasking_Error"):
    STANDARD.add(ExceptionEntity(identifier(_name), STANDARD, 0))
_COMMON = dict(STANDARD.names)


class Standard:
    def __init__(self, target: Target, region: Region) -> None:
        self.target, self.region = target, region
        self.integer = _integer("Integer", target.integer_size)
        self.natural = _subtype("Natural", self.integer, 0, target.integer_size)
        self.positive = _subtype("Positive", self.integer, 1, target.integer_size)
        self.string = _string("String", CHARACTER, self.positive)
        self.wide_string = _string("Wide_String", _WIDE_CHARACTER, self.positive)
        self.wide_wide_string = _string("Wide_Wide_String", _WIDE_WIDE_CHARACTER, self.positive)
        self.duration = _duration(target.duration_size)
        # The operands of String's four operators "&", which are the commonest of all.
        self.concatenations = tuple(product((self.string.base, CHARACTER.first), repeat=2))
        types = (
            self.integer,
            _integer("Short_Short_Integer", 8),
            _integer("Short_Integer", 16),
            _integer("Long_Integer", target.long_integer_size),
            _integer("Long_Long_Integer", 64),
            _integer("Long_Long_Long_Integer", target.max_integer_size),
            _float("Short_Float", 6),
            _float("Float", 6),
            _float("Long_Float", target.long_float_digits),
            _float("Long_Long_Float", target.long_long_float_digits),
            self.string,
            self.wide_string,
            self.wide_wide_string,
            self.duration,
        )
        region.names = dict(_COMMON)
        region.owner = Package(identifier("Standard"), STANDARD, 0, inner=region)
        for entity in (*(each.declarations[0] for each in types), self.natural.entity, self.positive.entity):
            assert entity is not None
            region.add(entity)
        region.add(region.owner)


@cache
def standard_for(target: Target) -> Standard:
    if target == Target():
        return Standard(target, STANDARD)
    return Standard(target, Region("package", None, STANDARD_FILE, Withs(), visible_end=END, library_name=""))


def is_standard(region: Region | None) -> bool:
    return region is not None and region.outer is None


DEFAULT_STANDARD = STANDARD_FILE.standard = standard_for(Target())
