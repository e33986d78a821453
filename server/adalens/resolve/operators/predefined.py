"""Which predefined operators a type has (RM 4.5.1 to 4.5.6). They are derived from its view, never declared."""

from collections.abc import Sequence

from adalens.lookup.views import is_boolean_array, is_discrete_array, is_limited, view_of
from adalens.model.entities import Profile
from adalens.model.regions import Place
from adalens.model.standard import BOOLEAN
from adalens.model.types import (
    FIXED_KINDS,
    INTEGER_KINDS,
    NUMERIC_KINDS,
    SCALAR_KINDS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Subtype,
    Type,
)
from adalens.resolve.values.folding import RELATIONAL

EQUALITY = ('"="', '"/="')
LOGICAL = ('"and"', '"or"', '"xor"', '"not"')
UNARY = ('"+"', '"-"', '"abs"', '"not"')
OPERATORS = frozenset((*RELATIONAL, *LOGICAL, *UNARY, '"&"', '"*"', '"/"', '"mod"', '"rem"', '"**"'))

Operands = tuple[Subtype, ...]


def has_arity(key: str, arity: int) -> bool:
    return key in UNARY if arity == 1 else arity == 2 and key in OPERATORS and key not in ('"abs"', '"not"')


def has_relation(key: str, type: Type, place: Place) -> bool:
    view = view_of(type, place)
    if view.kind in SCALAR_KINDS:
        return type is not UNIVERSAL_FIXED
    if key not in EQUALITY:
        return view.kind == "unknown" or is_discrete_array(type, place)
    if view.kind in ("none", "null", "incomplete") or (type.is_anonymous and view.kind.startswith("access")):
        return False
    return not is_limited(type, place)


def operand_forms(key: str, arity: int, type: Type, place: Place) -> Sequence[Operands]:
    """The operands of each operator of this name that gives a type, other than the relational ones."""
    standard = place.region.file.standard
    if type is standard.string and key == '"&"':
        return standard.concatenations
    view = type.view or view_of(type, place)
    kind, base = view.kind, type.base
    if type is UNIVERSAL_FIXED:
        return ()
    if key == '"&"':
        if view.component is None or len(view.indices) != 1 or is_limited(type, place):
            return ()
        component = view.component
        return ((base, base), (base, component), (component, base), (component, component))
    if key in LOGICAL:
        has = view.is_boolean or kind == "modular" or (kind == "array" and is_boolean_array(type, place))
        return ((base,) * arity,) if has else ()
    if kind not in NUMERIC_KINDS:
        return ()
    if key in UNARY:
        return ((base,) * arity,)
    if kind in INTEGER_KINDS:
        return ((base, standard.natural if key == '"**"' else base),)
    if key == '"mod"' or key == '"rem"':
        return ()
    if kind in FIXED_KINDS:
        if key == '"**"':
            return ()
        return (
            ((base, standard.integer.base), (standard.integer.base, base))
            if key == '"*"'
            else ((base, standard.integer.base),)
        )
    if key == '"**"':
        return ((base, standard.integer.base),)
    if type is UNIVERSAL_REAL:
        root = UNIVERSAL_INTEGER.base
        return ((base, base), (base, root), (root, base)) if key == '"*"' else ((base, base), (base, root))
    return ((base, base),)


def predefined_owner(key: str, profile: Profile, place: Place) -> Type | None:
    """The type that has a predefined operator with this name and profile."""
    types = [each.subtype.type for each in profile.parameters]
    if profile.result is None or not has_arity(key, len(types)):
        return None
    result = profile.result.type
    if key in RELATIONAL:
        own = types[0].specific or types[0]
        return own if result is BOOLEAN and types[0] is types[1] and has_relation(key, own, place) else None
    forms = operand_forms(key, len(types), result, place)
    return result if any([each.type for each in form] == types for form in forms) else None
