"""The attributes of scalar subtypes (RM 3.5, A.5.3, A.5.4), images (RM 4.10), and when they are static (RM 4.9)."""

from collections.abc import Collection

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.lookup.views import aspect_of
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import subtype_name
from adalens.model.standard import BOOLEAN
from adalens.model.types import (
    ANY_INTEGER,
    ANY_REAL,
    DISCRETE_KINDS,
    FIXED_KINDS,
    OPEN,
    REAL_KINDS,
    SCALAR_KINDS,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Subtype,
    Type,
)
from adalens.resolve.attributes.prefixes import attribute, misapplied, object_prefix, prefix_of, subprogram, value_of
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading
from adalens.resolve.core.staticness import combine, failure_of, is_static_subtype
from adalens.resolve.names.calls import Actuals
from adalens.resolve.values.representation import specified_value
from adalens.resolve.values.subtype_checks import subtype_values
from adalens.static import attributes
from adalens.static.arithmetic import CheckFailure
from adalens.syntax import nodes

_Class = tuple[Collection[str], str, str]  # the kinds that the prefix may have, their noun, and the clause
_SCALAR: _Class = (SCALAR_KINDS, "a scalar subtype", "3.5(11)")
_DISCRETE: _Class = (DISCRETE_KINDS, "a discrete subtype", "3.5.5(1)")
_MODULAR: _Class = (("modular",), "a modular subtype", "3.5.4(16)")
_REAL: _Class = (REAL_KINDS, "a real subtype", "A.5.3(1)")
_FLOAT: _Class = (("float",), "a floating point subtype", "A.5.3(1)")
_FIXED: _Class = (FIXED_KINDS, "a fixed point subtype", "3.5.10(1)")
_DECIMAL: _Class = (("decimal",), "a decimal fixed point subtype", "3.5.10(7)")
_DIGITS: _Class = (("float", "decimal"), "a floating point or decimal subtype", "3.5.8(1)")

# None stands for the prefix's own type. Names that the RM lacks are GNAT's.
_VALUE_GROUPS: list[tuple[str, _Class, Type | None]] = [
    ("width wide_width wide_wide_width", _SCALAR, UNIVERSAL_INTEGER),
    ("range_length", _DISCRETE, UNIVERSAL_INTEGER),
    ("modulus", _MODULAR, UNIVERSAL_INTEGER),
    ("digits", _DIGITS, UNIVERSAL_INTEGER),
    ("aft fore", _FIXED, UNIVERSAL_INTEGER),
    ("delta", _FIXED, UNIVERSAL_REAL),
    ("scale", _DECIMAL, UNIVERSAL_INTEGER),
    ("machine_radix mantissa", _REAL, UNIVERSAL_INTEGER),
    ("small large safe_small safe_large", _REAL, UNIVERSAL_REAL),
    ("small_numerator small_denominator", _FIXED, UNIVERSAL_INTEGER),
    ("machine_rounds machine_overflows", _REAL, BOOLEAN),
    ("machine_mantissa machine_emin machine_emax model_mantissa model_emin emax safe_emax", _FLOAT, UNIVERSAL_INTEGER),
    ("model_epsilon model_small safe_first safe_last epsilon", _FLOAT, UNIVERSAL_REAL),
    ("denorm signed_zeros", _FLOAT, BOOLEAN),
    ("invalid_value", _SCALAR, None),
]
_VALUES = {key: (wanted, result) for keys, wanted, result in _VALUE_GROUPS for key in keys.split()}

_A_STRING = OPEN  # of the width that the attribute's name gives
_FUNCTION_GROUPS: list[tuple[str, _Class, tuple[Type | None, ...], Type | None]] = [
    ("succ pred", _SCALAR, (None,), None),
    ("min max", _SCALAR, (None, None), None),
    ("value wide_value wide_wide_value", _SCALAR, (_A_STRING,), None),
    ("valid_value", _SCALAR, (_A_STRING,), BOOLEAN),
    ("pos enum_rep", _DISCRETE, (None,), UNIVERSAL_INTEGER),
    ("val enum_val", _DISCRETE, (ANY_INTEGER,), None),
    ("mod", _MODULAR, (ANY_INTEGER,), None),
    ("round", _DECIMAL, (ANY_REAL,), None),
    ("fixed_value", _FIXED, (ANY_INTEGER,), None),
    ("integer_value", _DISCRETE, (ANY_REAL,), None),
    (
        "floor ceiling truncation rounding unbiased_rounding machine_rounding machine model fraction",
        _FLOAT,
        (None,),
        None,
    ),
    ("exponent", _FLOAT, (None,), UNIVERSAL_INTEGER),
    ("copy_sign adjacent remainder", _FLOAT, (None, None), None),
    ("scaling compose leading_part", _FLOAT, (None, ANY_INTEGER), None),
]
_FUNCTIONS = {key: group[1:] for group in _FUNCTION_GROUPS for key in group[0].split()}


def _string_type(context: Context, key: str) -> Type:
    standard = context.standard
    return (standard.string, standard.wide_string, standard.wide_wide_string)[key.count("wide_")]


def _is_of_class(context: Context, prefix: Meaning, wanted: _Class) -> bool:
    return prefix.form == "subtype" and context.view(prefix.type).kind in wanted[0]


@attribute(" ".join(_VALUES))
def _value(context: Context, node: nodes.Attribute) -> Reading:
    key = node.designator.key
    wanted, result = _VALUES[key]
    prefix = prefix_of(context, node)
    if not _is_of_class(context, prefix, wanted):
        return misapplied(context, node, prefix, *wanted[1:])
    subtype = context.nominal(prefix.subtype)
    is_static = result is not None and is_static_subtype(context, subtype)
    value = attributes.constant(key, subtype, context.view(subtype.type)) if is_static else None
    return value_of(node, (result or subtype.type).base, is_static, value)


@attribute("first_valid last_valid")
def _valid_bound(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    if not _is_of_class(context, prefix, _DISCRETE) or not is_static_subtype(context, prefix.subtype):
        return misapplied(context, node, prefix, "a static discrete subtype", "3.5.5(7.1)")
    values = subtype_values(context, prefix.subtype)
    if values == []:
        context.report(ILLEGAL_ATTRIBUTE, node, f"`{subtype_name(prefix.subtype)}` has no values", "3.5.5(7.1)")
        return Poisoned(context.erroneous)
    value = None if values is None else values[0][0] if node.designator.key == "first_valid" else values[-1][1]
    return value_of(node, prefix.type.base, True, value)


@attribute(" ".join(_FUNCTIONS))
def _function(context: Context, node: nodes.Attribute) -> Reading:
    key = node.designator.key
    wanted, formals, result = _FUNCTIONS[key]
    prefix = object_prefix(context, node) if key == "enum_rep" else prefix_of(context, node)
    if key == "enum_rep" and prefix.form != "subtype" and context.view(prefix.type).kind in DISCRETE_KINDS:
        return value_of(node, UNIVERSAL_INTEGER.base, prefix.is_static)
    if not _is_of_class(context, prefix, wanted):
        return misapplied(context, node, prefix, *wanted[1:])
    subtypes = [(_string_type(context, key) if each is _A_STRING else each or prefix.type).base for each in formals]
    names = ("Arg",) if len(formals) == 1 else ("Left", "Right")
    callee = subprogram(dict(zip(names, subtypes, strict=True)), (result or prefix.type).base)
    callee.evaluate = lambda context, call, actuals: _call(context, call, key, prefix, subtypes, result, actuals)
    return callee


def _call(
    context: Context,
    node: nodes.Expression,
    key: str,
    prefix: Meaning,
    formals: list[Subtype],
    result: Type | None,
    actuals: Actuals,
) -> Meaning:
    type = result or prefix.type
    parts = [operand(context, each, formal) for each, formal in zip(actuals, formals, strict=True) if each is not None]
    meaning = Meaning(type, type.base, node, "constant", is_name=True, is_new=True)
    if not is_static_subtype(context, prefix.subtype):
        meaning.reason = Reason(prefix.node, "is not a static subtype")
    elif context.view(formals[0].type).kind not in SCALAR_KINDS:
        meaning.reason = Reason(node, "takes a string, and only attributes that take scalars are static")
    else:
        meaning.is_static = True
    expected = [None if each.type is ANY_INTEGER or each.type is ANY_REAL else each for each in formals]
    if combine(context, meaning, parts, expected):
        numbers = [each.value for each in parts if each.value is not None and not isinstance(each.value, str)]
        try:
            meaning.value = attributes.function(key, numbers, context.view(prefix.type))
        except CheckFailure as failure:
            meaning.failure = failure_of(context, node, failure)
    return meaning


@attribute("image img wide_image wide_wide_image")
def _image(context: Context, node: nodes.Attribute) -> Reading:
    key = node.designator.key
    result = _string_type(context, key).base
    prefix = object_prefix(context, node)
    kind = context.view(prefix.type).kind
    if kind in ("none", "unknown", "incomplete") or (key == "img" and prefix.form == "subtype"):
        return misapplied(context, node, prefix, "an object or a subtype", "4.10(28)")
    if kind not in SCALAR_KINDS and context.file.std < 2022:
        return misapplied(context, node, prefix, "scalar before Ada 2022", "3.5(35)")
    if prefix.form == "subtype":
        return subprogram({"Arg": prefix.type.base}, result)
    if prefix.type.is_universal and key != "img" and kind != "signed":
        message = f"the prefix of `'{node.designator.text}` cannot be of type `{prefix.type.name}`"
        context.tolerate(ILLEGAL_ATTRIBUTE, node, message, "4.10(32)", help="write `Float'Image (...)`")
    return value_of(node, result)


def static_size(context: Context, subtype: Subtype) -> int | None:
    """RM 13.3(48, 55), for a static scalar subtype."""
    view = context.view(subtype.type)
    subtype = context.nominal(subtype)
    size = attributes.constant("size", subtype, view)
    if subtype.constraint is view.subtype.constraint and subtype is not subtype.type.base:
        for key in ("value_size", "size"):
            if aspect_of(subtype.type, key, context.place) is not None:
                size = specified_value(context, subtype.type, key)
                break
    elif subtype is subtype.type.base and isinstance(size, int):
        size = attributes.machine_size(size)
    if view.kind == "enumeration" and aspect_of(subtype.type, "enumeration", context.place) is not None:
        return None
    return size if isinstance(size, int) else None
