"""How entities, types and values read in messages and hovers: as the user would write them."""

from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from adalens.model.entities import (
    Callable,
    Entity,
    ExceptionEntity,
    Generic,
    Object,
    Package,
    Profile,
    StatementName,
    TypeEntity,
)
from adalens.model.regions import Region
from adalens.model.standard import CONTROL_NAMES
from adalens.model.types import Number, ScalarRange, Subtype, Type, Value, View
from adalens.syntax import nodes

_NOT_KNOWN = "?"


def shortened(text: str, length: int) -> str:
    if len(text) <= length:
        return text
    return f"{text[: length * 2 // 3].rstrip()} ... {text[-(length // 4) :].lstrip()}"


def listed(words: list[str], conjunction: str = "and", most: int = 6) -> str:
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1} more"]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def with_article(noun: str) -> str:
    return f"an {noun}" if noun[0] in "aeiou" else f"a {noun}"


def _digits(number: int) -> str:
    # `str` refuses integers of more than a few thousand digits.
    return str(number) if number.bit_length() < 4000 else f"{Decimal(number):f}"


def _grouped(digits: str) -> str:
    if len(digits) < 4:
        return digits
    head = len(digits) % 3 or 3
    return "_".join([digits[:head], *(digits[at : at + 3] for at in range(head, len(digits), 3))])


def _real_image(value: Fraction) -> str:
    """A decimal literal if one is exact, else a quotient of two."""
    denominator = value.denominator
    twos = (denominator & -denominator).bit_length() - 1
    rest, fives = denominator >> twos, 0
    while rest % 5 == 0:
        rest, fives = rest // 5, fives + 1
    if rest != 1:
        return f"{_grouped(_digits(value.numerator))}.0 / {_grouped(_digits(denominator))}.0"
    places = max(twos, fives)
    digits = _digits(value.numerator * 10**places // denominator)
    significant = digits.rstrip("0")
    exponent = len(digits) - places - 1
    if significant and (exponent < -6 or len(digits) - len(significant) > 9):
        return f"{significant[0]}.{significant[1:] or '0'}E{exponent:+}"
    digits = digits.rjust(places + 1, "0")
    return f"{_grouped(digits[: len(digits) - places])}.{digits[len(digits) - places :] or '0'}"


def number_image(value: Number) -> str:
    if value < 0:
        return f"-{number_image(-value)}"
    return _grouped(_digits(value)) if isinstance(value, int) else _real_image(value)


def _character_image(code: int, name: str) -> str:
    if code < len(CONTROL_NAMES) and name == "Character":
        return f"ASCII.{CONTROL_NAMES[code]}"
    return f"'{chr(code)}'" if code < 0x110000 and chr(code).isprintable() else f"{name}'Val ({code})"


def _string_image(value: str) -> str:
    parts: list[str] = []
    run = ""
    for character in value:
        if character.isprintable():
            run += '""' if character == '"' else character
        else:
            parts += [f'"{run}"'] * bool(run or not parts) + [_character_image(ord(character), "Character")]
            run = ""
    return " & ".join(parts + [f'"{run}"'] * bool(run or not parts))


def value_image(value: Value, view: View, length: int = 1000) -> str:
    """The exact value in Ada syntax, unless that is longer than `length`."""
    if isinstance(value, str):
        text = _string_image(value)
    elif view.kind != "enumeration" or not isinstance(value, int):
        text = number_image(value)
    elif 0 <= value < len(view.literals):
        text = view.literals[value].text
    elif view.is_character and not view.literals and value >= 0:
        text = _character_image(value, view.subtype.type.name)
    else:
        text = f"{view.subtype.type.name}'Val ({number_image(value)})"
    return shortened(text, length)


def approximation(value: Number, digits: int = 6) -> str:
    """A few leading digits, without going through a float."""
    fraction = Fraction(value)
    text = f"{Decimal(fraction.numerator) / Decimal(fraction.denominator):.{digits}G}"
    mantissa, _, exponent = text.partition("E")
    mantissa = mantissa.rstrip("0") if "." in mantissa else f"{mantissa}."
    return f"{mantissa}{'0' * mantissa.endswith('.')}{'E' * bool(exponent)}{exponent}"


def brief_image(value: Value, view: View) -> str:
    """For a message, where a long real value is better rounded than cut."""
    text = value_image(value, view, 80)
    return approximation(value) if isinstance(value, Fraction) and len(text) > 24 else text


def range_image(range: ScalarRange, view: View) -> str:
    return " .. ".join("?" if bound is None else brief_image(bound, view) for bound in (range.low, range.high))


def subtype_name(subtype: Subtype) -> str:
    return _NOT_KNOWN if subtype.type.is_poison else subtype.name or subtype.type.name


def declared_subtype_name(subtype: Subtype, entity: Entity) -> str:
    """Of an object or a function's result. One that is not understood is given as its declaration writes it."""
    name, node = subtype_name(subtype), entity.node
    if isinstance(node, nodes.Subprogram):
        written = node.profile.result
    else:
        written = node.subtype if isinstance(node, nodes.Parameter | nodes.ObjectDeclaration) else None
    if _NOT_KNOWN not in name or written is None:
        return name
    return shortened(" ".join(entity.region.file.source.excerpt(written.start, written.end).split()), 80) or name


def region_name(region: Region) -> str:
    """The expanded name of the packages around a region, as far as the nearest other construct."""
    if region.outer is None:
        return ""
    outer = region.outer.region
    if region.kind == "context":
        return region_name(outer)
    is_package = region.kind in ("package", "package body", "generic") and isinstance(region.owner, Package)
    return expanded_name(region.owner) if is_package and region.owner else ""


def expanded_name(entity: Entity) -> str:
    prefix = region_name(entity.region)
    return f"{prefix}.{entity.name.text}" if prefix else entity.name.text


def expanded_type_name(type: Type) -> str:
    prefix = region_name(type.region) if type.region and not type.is_anonymous else ""
    return f"{prefix}.{type.name}" if prefix else type.name


def distinct_names(first: Subtype, second: Subtype) -> tuple[str, str]:
    """Names for two subtypes of different types, expanded if they would read alike."""
    names = subtype_name(first), subtype_name(second)
    if names[0].lower() != names[1].lower():
        return names
    names = expanded_type_name(first.type), expanded_type_name(second.type)
    return names if names[0].lower() != names[1].lower() else (_full_name(first.type), _full_name(second.type))


def _full_name(type: Type) -> str:
    """With the subprograms and named blocks around its declaration too."""
    regions = [type.region, *type.region.outer.regions()] if type.region and type.region.outer else []
    owners = dict.fromkeys(each.owner.first for each in regions if each.owner and each.outer)
    names = [each.name.text for each in reversed(owners)] or ["Standard"]
    is_in_block = bool(regions) and regions[0].kind == "block" and regions[0].owner is None
    return ".".join([*names, *["<block>"] * is_in_block, type.name])


def parameter_image(parameter: Object) -> str:
    mode = "" if parameter.mode == "in" else f"{parameter.mode} "
    default = parameter.default
    value = " ".join(parameter.region.file.source.excerpt(default.start, default.end).split()) if default else ""
    return f"{mode}{declared_subtype_name(parameter.subtype, parameter)}{' := ' * bool(default)}{shortened(value, 40)}"


def _parameter_groups(profile: Profile) -> list[tuple[str, str]]:
    """The names of neighbours that are alike, and what follows their colon."""
    groups = groupby(profile.parameters, parameter_image)
    return [(", ".join(each.name.text for each in group), image) for image, group in groups]


def _formal_part(profile: Profile) -> str:
    groups = _parameter_groups(profile)
    return f" ({'; '.join(f'{names} : {image}' for names, image in groups)})" if groups else ""


def profile_image(profile: Profile) -> str:
    return _formal_part(profile) + (f" return {subtype_name(profile.result)}" if profile.result else "")


def callable_image(entity: Callable, width: int | None = None) -> str:
    """If it is longer than `width`, each parameter gets a line."""
    profile = entity.profile
    result = declared_subtype_name(profile.result, entity) if profile.result else ""
    if entity.kind == "literal" and result:
        return f"{entity.name.text} : {result}"
    name = entity.name.key if entity.name.key.startswith('"') else entity.name.text
    head = f"{entity.kind} {name}"
    line = head + _formal_part(profile) + f" return {result}" * bool(result)
    if width is None or len(line) <= width or not profile.parameters:
        return line
    groups = _parameter_groups(profile)
    longest = max(len(names) for names, _ in groups)
    lines = ";\n   ".join(f"{names:{longest}} : {image}" for names, image in groups)
    return f"{head}\n  ({lines})" + f"\n   return {result}" * bool(result)


def kind_of(entity: Entity) -> str:
    """What an entity is, as a noun."""
    if isinstance(entity, Object):
        if entity.role == "number":
            return "named number"
        if entity.role in ("object", "renaming"):
            return "constant" if entity.is_constant else "variable"
        return entity.role
    if isinstance(entity, Callable):
        return "enumeration literal" if entity.kind == "literal" else entity.kind
    if isinstance(entity, TypeEntity):
        return "type" if entity.is_type else "subtype"
    if isinstance(entity, Generic):
        if entity.declaration is None:
            return "generic unit"
        unit = entity.declaration.unit
        if isinstance(unit, nodes.Package):
            return "generic package"
        return "generic function" if unit.profile.is_function else "generic procedure"
    if isinstance(entity, StatementName):
        return "label" if entity.kind == "label" else f"{entity.kind} name"
    return "package" if isinstance(entity, Package) else "exception" if isinstance(entity, ExceptionEntity) else "name"
