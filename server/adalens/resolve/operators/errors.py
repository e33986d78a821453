"""Saying why no operator fits its operands."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import overloading as rules
from adalens.diagnostics.diagnostic import Edit, Fix, Note, Remedy
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.primitives import primitives
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.views import is_limited
from adalens.lookup.visible_types import visible_types
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.printing import distinct_names, subtype_name
from adalens.model.standard import BOOLEAN
from adalens.model.types import (
    FIXED_KINDS,
    INTEGER_KINDS,
    NUMERIC_KINDS,
    UNIVERSAL_FIXED,
    UNIVERSAL_REAL,
    UNKNOWN,
    Subtype,
    Type,
)
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.mismatches import capped, describe, literal_fix, regrouping
from adalens.resolve.core.readings import GUESS, YES, Poisoned, candidates, fits, readings
from adalens.resolve.core.remedies import retyping
from adalens.resolve.names.calls import as_arguments, callee_of, why_not
from adalens.resolve.names.operator_visibility import operator_name
from adalens.resolve.operators.predefined import EQUALITY, LOGICAL, Operands, has_relation, operand_forms
from adalens.resolve.values.folding import RELATIONAL
from adalens.syntax import nodes

Advice = tuple[str, list[Fix | Remedy]]
_MOST_RETYPINGS = 3
_REAL_EXPONENT = "an exponent is an integer; Ada.Numerics.Elementary_Functions has `**` for a real one"


def _only_type(context: Context, node: nodes.Expression) -> Type | None:
    types = candidates(context, node)
    return types[0] if len(types) == 1 else None


def _has_operator(context: Context, key: str, arity: int, type: Type) -> bool:
    if key in RELATIONAL:
        return has_relation(key, type.specific or type, context.place)
    return bool(operand_forms(key, arity, type, context.place))


def _operands_text(context: Context, operands: Sequence[nodes.Expression]) -> str:
    types = [_only_type(context, each) for each in operands]
    if all(each is not None and not each.is_universal for each in types):
        subtypes = [readings(context, each)[0].subtype for each in operands]
        subtypes = [s if s.type is t else t.base for s, t in zip(subtypes, types, strict=True) if t]
        if len(set(types)) == 1:
            return f"type `{subtype_name(subtypes[0])}`"
        return "types `{}` and `{}`".format(*distinct_names(subtypes[0], subtypes[1]))
    return " and ".join(describe(context, each) for each in operands)


def _numeric_advice(context: Context, key: str, operands: Sequence[nodes.Expression], types: list[Type]) -> Advice:
    left, right = types
    integer = context.standard.integer
    if UNIVERSAL_FIXED in types:
        return "a product of fixed point values needs a type first: convert it, as in `T (A * B)`", []
    scales_fixed = key in ('"*"', '"/"') and context.view(left).kind in FIXED_KINDS and not left.is_universal
    if key == '"**"' and right is UNIVERSAL_REAL and not literal_fix(context, operands[1], context.view(integer)):
        return _REAL_EXPONENT, []
    if (key == '"**"' or scales_fixed) and not right.is_universal and _has_operator(context, key, 2, left):
        if context.view(right).kind in INTEGER_KINDS:
            return "the right operand must be of type `Integer`, so it needs a conversion", []
        if key == '"**"':
            return _REAL_EXPONENT, []
    for literal, other in ((operands[1], left), (operands[0], right)):
        wanted = integer if key == '"**"' and literal is operands[1] else other
        if _has_operator(context, key, 2, other) and (fix := literal_fix(context, literal, context.view(wanted))):
            fix.certain &= not other.is_universal
            return f"w{fix.title[1:]}: integer and real literals never stand for each other", [fix]
    if left is right or not any(_has_operator(context, key, 2, each) for each in types if not each.is_universal):
        return "", []
    return "numeric types are distinct, however alike they look, so one operand needs a conversion", []


def _retypings(
    context: Context,
    node: nodes.Expression,
    key: str,
    operands: Sequence[nodes.Expression],
    declared: Sequence[Callable],
) -> list[Remedy]:
    """For each operand, the types that would suit the operator and the other operand."""
    found = []
    kinds = [{context.view(type).kind for type in candidates(context, each)} for each in operands]
    is_arithmetic = key != '"&"' and all(each and each <= NUMERIC_KINDS for each in kinds)
    for index, each in reversed(list(enumerate(operands))):
        others = [other for other in operands if other is not each]
        types = [type for other in others for type in candidates(context, other) if not type.is_universal]
        types += [view.designated.type for own in candidates(context, each) if (view := context.view(own)).designated]
        is_beside_integer = bool(others and kinds[1 - index] & INTEGER_KINDS) and key not in LOGICAL
        if is_beside_integer and kinds[index] & {"enumeration", "discrete"}:
            types.append(context.standard.integer)
        if key == '"&"':
            parts = [component.type for type in types if (component := context.view(type).component)]
            types += [part for part in parts if not context.view(part).is_character]
        if key == '"&"' or (others and isinstance(others[0], nodes.StringLiteral)):
            types.append(context.standard.string)
        elif key == '"not"':
            types.append(BOOLEAN)
        elif index and (key == '"**"' or any(context.view(type).kind in FIXED_KINDS for type in types)):
            types += [context.standard.integer] * (key in ('"**"', '"*"', '"/"'))
        for formals in (entity.profile.parameters for entity in declared if not is_arithmetic):
            if others and len(formals) == 2 and fits(context, others[0], formals[1 - index].subtype.type) == YES:
                types.append(formals[index].subtype.type)
        types = [type for type in dict.fromkeys(types) if not fits(context, each, type)]
        if key != '"&"' and kinds[index] and kinds[index] <= NUMERIC_KINDS:  # nobody compares a number by its image
            types = [type for type in types if context.view(type).kind != "array"]
        found += [retyping(context, each, type.first, operation=node) for type in types[:_MOST_RETYPINGS]]
    return [*found]


def _is_one_more_value(context: Context, node: nodes.Expression) -> bool:
    """`N = 1 or 2`."""
    if not isinstance(node, nodes.Binary) or not isinstance(relation := node.left, nodes.Binary):
        return False
    types = candidates(context, relation.left) if relation.operator.key in EQUALITY else ()
    return any(fits(context, node.right, each) for each in types)


def _advice(context: Context, node: nodes.Expression, key: str, operands: Sequence[nodes.Expression]) -> Advice:
    last = operands[-1]
    if key in LOGICAL and _is_one_more_value(context, node):
        return f"each side of {key} is a condition of its own; it is `in` that compares with several values", []
    if key in LOGICAL and any(_is_relation(each) for each in operands):
        return f"a relation binds tighter than {key}; put parentheses around the operands of {key}", []
    if key == '"+"' and any(_is_array(context, each) for each in operands):
        return _as_concatenation(context, node)
    types = [type for each in operands if (type := _only_type(context, each)) is not None]
    if len(types) != len(operands):
        return "", []
    if key == '"not"' and isinstance(node, nodes.Unary) and not isinstance(last, nodes.Parenthesized):
        return '"not" needs a condition, and binds tighter than a relation: to negate one, put it in parentheses', []
    if key in LOGICAL and context.view(types[0]).kind == "signed" and not types[0].is_universal:
        return f"{key} works on Boolean and modular values, and `{types[0].name}` is a signed integer type", []
    if UNIVERSAL_REAL in types and any(isinstance(unparenthesized(each), nodes.Binary) for each in operands):
        mixed = next((each for each, type in zip(operands, types, strict=True) if type is UNIVERSAL_REAL), last)
        other = next((each for each in types if context.view(each).kind == "float"), None)
        if other is not None and not fits(context, mixed, other):
            help = (
                f"{context.quote(mixed)} mixes an integer with a real, which `{other.name}` cannot: write real literals"
            )
            return help, []
    if len(types) == 2 and all(context.view(each).kind in NUMERIC_KINDS for each in types) and key != '"&"':
        return _numeric_advice(context, key, operands, types)
    if key in RELATIONAL and key not in EQUALITY and context.view(types[0]).kind in ("access", "record", "private"):
        if primitives(types[0], key, context.place):
            return "", []
        return f"values of `{types[0].name}` have no order; compare them with `=` or `/=`", []
    if key in EQUALITY and is_limited(types[0], context.place):
        return f"`{types[0].name}` is limited, so it has no predefined equality", []
    return "", []


def _is_array(context: Context, node: nodes.Expression) -> bool:
    kinds = (context.view(each).kind for each in candidates(context, node))
    return isinstance(node, nodes.StringLiteral) or "array" in kinds


def _is_number(context: Context, node: nodes.Expression) -> bool:
    return any(context.view(each).kind in NUMERIC_KINDS for each in candidates(context, node))


def _as_concatenation(context: Context, node: nodes.Expression) -> Advice:
    """Every `+` of the chain at once, or the fix would leave the next one wrong."""
    if isinstance(node, nodes.Binary) and isinstance(left := node.left, nodes.Binary) and left.operator.key == '"&"':
        if _is_number(context, left.right) and _is_number(context, node.right):
            return "`&` and `+` are taken from left to right, so the sum needs parentheses", []
    edits = []
    while isinstance(node, nodes.Binary) and node.operator.key in ('"+"', '"&"'):
        edits += [Edit(node.operator.start, node.operator.end, "&")] * (node.operator.key == '"+"')
        node = node.left
    return "arrays and strings are joined with `&`", [Fix("Join with `&`", edits)] if edits else []


def _is_relation(node: nodes.Expression) -> bool:
    return isinstance(node, nodes.Membership) or (isinstance(node, nodes.Binary) and node.operator.key in RELATIONAL)


def report_no_operator(
    context: Context,
    node: nodes.Expression,
    key: str,
    operands: Sequence[nodes.Expression],
    declared: Sequence[Callable],
) -> Type:
    kinds = [context.view(type).kind for each in operands for type in candidates(context, each)]
    if "unknown" in kinds or is_uncertain(context.place):
        return UNKNOWN
    if any(reading.grade == GUESS for each in operands for reading in readings(context, each)):
        return context.erroneous
    if is_lost_to_damage(key, context.place.regions()):
        return context.erroneous
    for inner in map(unparenthesized, operands):
        # A concatenation that no visible type has is itself the fault.
        if isinstance(inner, nodes.Binary) and inner.operator.key == '"&"' and not candidates(context, inner):
            if not any(fits(context, inner, each) for each in visible_types(context.place)):
                return report_no_operator(context, inner, '"&"', (inner.left, inner.right), ())
    arguments = as_arguments(operands)
    # Of the declared operators, only those that suit one of the operands are worth a line.
    notes = [
        callee_of(entity).note(context, why_not(context, callee_of(entity), arguments).why)
        for entity in declared
        if len(entity.profile.parameters) == len(operands)
        and any(
            f.subtype.type in candidates(context, a) for f, a in zip(entity.profile.parameters, operands, strict=True)
        )
    ]
    help, fixes = _advice(context, node, key, operands)
    message = f"there is no operator {key} for {_operands_text(context, operands)}"
    name = operator_name(node)
    if isinstance(name, nodes.Selected):
        message += f" in {context.quote(name.prefix)}"
    fixes = [*regrouping(node), *fixes, *_retypings(context, node, key, operands, declared)]
    context.report(rules.NO_MATCHING_OPERATOR, name, message, help=help, notes=capped(notes), fixes=fixes)
    return context.erroneous


def finish_misfit(
    context: Context, node: nodes.Expression, key: str, operands: Sequence[nodes.Expression], expected: Subtype
) -> Meaning:
    """An operator that had no type of its own does not give the expected one: blame an operand, if one is to blame."""
    forms = operand_forms(key, len(operands), expected.type, context.place)
    misfits = [[not fits(context, each, f.type) for each, f in zip(operands, form, strict=True)] for form in forms]
    closest = min(range(len(forms)), key=lambda index: sum(misfits[index]), default=None)
    if closest is not None and any(misfits[closest]):
        index = misfits[closest].index(True)
        operand(context, operands[index], forms[closest][index])
        operands = [each for each in operands if each is not operands[index]]
    else:
        message = f"expected type `{subtype_name(expected)}`, but no visible operator {key} gives that type"
        is_joining = key == '"+"' and context.view(expected.type).kind == "array"
        help, fixes = _as_concatenation(context, node) if is_joining else ("", [])
        fixes = [*regrouping(node), *fixes, retyping(context, node, expected)]
        context.report(rules.NO_MATCHING_OPERATOR, operator_name(node), message, help=help, fixes=fixes)
    return Poisoned(context.erroneous, operands, quietly=True).finish(context, node, None)


def finish_tie(
    context: Context,
    node: nodes.Expression,
    key: str,
    operands: Sequence[nodes.Expression],
    type: Type,
    forms: Sequence[Operands],
) -> Meaning:
    notes = [
        Note(f"function {key} (Left : {subtype_name(left)}; Right : {subtype_name(right)}) return {type.name}")
        for left, right in forms
    ]
    message = f"{context.quote(node)} is ambiguous: it matches {len(forms)} predefined operators of `{type.name}`"
    context.report(rules.AMBIGUOUS_OPERATOR, node, message, help="qualify an operand with its type", notes=notes)
    return Poisoned(context.erroneous, operands, quietly=True).finish(context, node, None)
