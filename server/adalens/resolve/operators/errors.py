"""Saying why no operator fits its operands."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import overloading as rules
from adalens.diagnostics.diagnostic import Fix, Note, Remedy
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.views import is_limited
from adalens.lookup.visibility import is_uncertain, visible_types
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.printing import distinct_names, subtype_name
from adalens.model.types import FIXED_KINDS, NUMERIC_KINDS, UNIVERSAL_FIXED, UNIVERSAL_REAL, UNKNOWN, Subtype, Type
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.mismatches import capped, conversion, describe, literal_fix, name_here, regrouping
from adalens.resolve.core.readings import GUESS, Poisoned, candidates, fits, readings
from adalens.resolve.names.calls import as_arguments, callee_of, why_not
from adalens.resolve.names.operator_visibility import operator_name
from adalens.resolve.operators.predefined import EQUALITY, LOGICAL, Operands, has_relation, operand_forms
from adalens.resolve.values.folding import RELATIONAL
from adalens.syntax import nodes

Advice = tuple[str, list[Fix | Remedy]]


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
    if UNIVERSAL_FIXED in types:
        return "a product of fixed point values needs a type first: convert it, as in `T (A * B)`", []
    scales_fixed = key in ('"*"', '"/"') and context.view(left).kind in FIXED_KINDS and not left.is_universal
    if (key == '"**"' or scales_fixed) and not right.is_universal and _has_operator(context, key, 2, left):
        return "the right operand must be of type `Integer`: convert it", [
            conversion(context, operands[1], context.standard.integer)
        ]
    for literal, other in ((operands[1], left), (operands[0], right)):
        wanted = context.standard.integer if key == '"**"' and literal is operands[1] else other
        if _has_operator(context, key, 2, other) and (fix := literal_fix(context, literal, context.view(wanted))):
            fix.certain = not other.is_universal
            return f"w{fix.title[1:]}: integer and real literals never stand for each other", [fix]
    pairs = [(each, type) for each, type in ((operands[1], left), (operands[0], right)) if not type.is_universal]
    pairs = [(each, type) for each, type in pairs if _has_operator(context, key, 2, type)]
    if not pairs or left is right:
        return "", []
    example = f"`{name_here(context, pairs[0][1])} ({context.quote(pairs[0][0])[1:-1]})`"
    help = f"numeric types are distinct, however alike they look; convert one operand, as in {example}"
    return help, [conversion(context, each, type) for each, type in pairs]


def _advice(context: Context, node: nodes.Expression, key: str, operands: Sequence[nodes.Expression]) -> Advice:
    last = operands[-1]
    if key in LOGICAL and any(_is_relation(each) for each in operands):
        return f"a relation binds tighter than {key}; put parentheses around the operands of {key}", []
    types = [type for each in operands if (type := _only_type(context, each)) is not None]
    if len(types) != len(operands):
        return "", []
    if key == '"not"' and isinstance(node, nodes.Unary) and not isinstance(last, nodes.Parenthesized):
        return '"not" binds tighter than a relation; to negate one, put it in parentheses', []
    if key in LOGICAL and context.view(types[0]).kind == "signed" and not types[0].is_universal:
        return f"{key} works on Boolean and modular values, and `{types[0].name}` is a signed integer type", []
    if UNIVERSAL_REAL in types and any(isinstance(unparenthesized(each), nodes.Binary) for each in operands):
        mixed = next((each for each, type in zip(operands, types, strict=True) if type is UNIVERSAL_REAL), last)
        other = next((each for each in types if context.view(each).kind == "float"), None)
        if other is not None and not fits(context, mixed, other):
            help = (
                f"{context.quote(mixed)} mixes an integer with a real, which `{other.name}` cannot: write real literals"
            )
            return help, [conversion(context, mixed, other)]
    if len(types) == 2 and all(context.view(each).kind in NUMERIC_KINDS for each in types) and key != '"&"':
        return _numeric_advice(context, key, operands, types)
    if key in RELATIONAL and key not in EQUALITY and context.view(types[0]).kind in ("access", "record", "private"):
        return f"values of `{types[0].name}` have no order; compare them with `=` or `/=`", []
    if key in EQUALITY and is_limited(types[0], context.place):
        return f"`{types[0].name}` is limited, so it has no predefined equality", []
    if key == '"+"' and any(context.view(each).kind == "array" for each in types):
        return "arrays and strings are joined with `&`", []
    return "", []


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
    fixes = [*regrouping(node), *fixes]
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
        context.report(rules.NO_MATCHING_OPERATOR, operator_name(node), message, fixes=regrouping(node))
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
