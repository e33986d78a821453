"""The downward pass: one reading is chosen by what the context expects (RM 8.6(20-31))."""

from collections.abc import Callable as Function
from collections.abc import Sequence

from adalens.diagnostics.catalogue.overloading import (
    AMBIGUOUS_CALL,
    AMBIGUOUS_EXPRESSION,
    AMBIGUOUS_OPERATOR,
    NEEDS_EXPECTED_TYPE,
)
from adalens.lookup.visible_types import visible_array_types, visible_types
from adalens.model.meanings import Meaning
from adalens.model.standard import BOOLEAN
from adalens.model.types import (
    ANY_INTEGER,
    ANY_REAL,
    DISCRETE_KINDS,
    INTEGER_KINDS,
    PROCEDURE_CALL,
    REAL_KINDS,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    UNKNOWN,
    Subtype,
    Type,
    View,
)
from adalens.resolve.core import mismatches
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.implicit_conversions import check_implicit_conversion
from adalens.resolve.core.mismatches import ANY_TYPE
from adalens.resolve.core.readings import GUESS, HIDDEN, NO, YES, Reading, candidates, finish, fits, readings
from adalens.resolve.core.staticness import convert_to_decimal, convert_to_modular, settle
from adalens.syntax import nodes

Choice = tuple[Reading, Type]


def _is_partly_unknown(reading: Reading) -> bool:
    return reading.grade == GUESS or (reading.callable is not None and reading.callable.profile.is_poisoned)


def best(graded: Sequence[tuple[int, Choice]]) -> tuple[list[Choice], bool]:
    """The choices that stay in the running, and whether one of them is there only by a guess."""
    floor = GUESS if any(grade >= GUESS for grade, _ in graded) else HIDDEN
    kept = [(grade, choice) for grade, choice in graded if grade >= floor]
    if len(kept) > 1:
        top = max(reading.preference(type) for _, (reading, type) in kept)
        kept = [(grade, choice) for grade, choice in kept if choice[0].preference(choice[1]) == top]
    if floor == HIDDEN:
        kept = kept[:1]
    return [choice for _, choice in kept], any(
        grade == GUESS or _is_partly_unknown(choice[0]) for grade, choice in kept
    )


def _as_gnat_chooses(context: Context, node: nodes.Expression, chosen: list[Choice]) -> list[Choice]:
    kept = [each for each in chosen if not any(each[0].yields_to(context, other) for other, _ in chosen)]
    if len(kept) != 1:
        return chosen
    reading = kept[0][0]
    rule = AMBIGUOUS_OPERATOR if reading.is_operator else AMBIGUOUS_CALL if reading.callable else AMBIGUOUS_EXPRESSION
    notes = [each.note(context) for each, _ in sorted(chosen, key=lambda each: each[0] is not reading)]
    message = f"{context.quote(node)} is ambiguous: of its {len(chosen)} interpretations, the first is taken"
    context.tolerate(rule, node, message, notes=notes)
    return kept


def give_up(context: Context, node: nodes.Expression, reading: Reading, poison: Type | None = None) -> Meaning:
    """Go on with some reading in silence, so that the parts keep their hovers."""
    poison = poison or context.erroneous
    with context.silenced():
        finish(context, node, reading, poison.base)
    context.file.unresolved += poison is UNKNOWN
    return context.poisoned(node, poison)


def operand(context: Context, node: nodes.Expression, expected: Subtype) -> Meaning:
    """Resolve a part of what may be a larger static expression: the caller must `settle` it if that is not so."""
    wanted = expected.type
    found = readings(context, node)
    reading = found[0]
    if wanted is ANY_INTEGER and reading.type is not UNIVERSAL_INTEGER:
        return operand_of_class(context, node, is_integer, "an integer type")
    if wanted is ANY_REAL:
        return operand_of_class(context, node, is_real, "a real type")
    if len(found) > 1 or (reading.type is not wanted and not reading.fit(context, wanted)):
        chosen, is_guess = best([(each.fit(context, wanted), (each, wanted)) for each in found])
        if len(chosen) > 1 and not is_guess:
            chosen = _as_gnat_chooses(context, node, chosen)
        if len(chosen) > 1:
            if is_guess or wanted.is_poison:
                return give_up(context, node, chosen[0][0], wanted if wanted.is_poison else None)
            mismatches.report_ambiguity(context, node, chosen, expected)
            return give_up(context, node, chosen[0][0])
        if chosen:
            reading = chosen[0][0]
        else:
            rescue = mismatches.report_misfit(context, node, found, expected)
            if rescue is None:
                return give_up(context, node, reading)
            reading = rescue
    meaning = finish(context, node, reading, expected)
    if meaning.type is UNIVERSAL_INTEGER and meaning.value is not None:
        convert_to_modular(context, meaning, expected)
    elif meaning.type is UNIVERSAL_REAL and meaning.operator is None:
        convert_to_decimal(context, meaning, expected)
    return meaning


def resolve(context: Context, node: nodes.Expression, expected: Subtype, *, is_controlling: bool = False) -> Meaning:
    """Resolve an expression that is converted to a subtype, and is no part of a larger static expression."""
    meaning = operand(context, node, expected)
    if meaning.value is not None or meaning.failure is not None:
        settle(context, meaning, expected)
    if meaning.type is not expected.type or meaning.tagging is not None or meaning.type.is_anonymous:
        check_implicit_conversion(context, meaning, expected, is_controlling)
    return meaning


def choices_of_class(
    context: Context, found: Sequence[Reading], test: Function[[View], bool]
) -> tuple[list[Choice], bool]:
    graded = []
    for reading in found:
        types = reading.candidates(context)
        if not types and reading.is_open(context):
            types = visible_types(context.place)
        elif reading.is_operator and reading.is_open(context) and context.view(types[0]).kind == "array":
            types = list(dict.fromkeys((*types, *visible_array_types(context.place))))  # it may join two components
        for type in types:
            view = context.view(type)
            if view.kind == "unknown":
                graded.append((GUESS, (reading, type)))
            elif view.kind != "none" and test(view):
                graded.append((reading.fit(context, type), (reading, type)))
    if any(grade == YES and type.is_universal and reading.is_operator for grade, (reading, type) in graded):
        graded = [each for each in graded if each[1][1].is_universal]
    return best([each for each in graded if each[0] != NO])


def _type_of_base(context: Context, node: nodes.Expression) -> Type | None:
    if isinstance(node, nodes.Aggregate) and node.is_delta and node.ancestor is not None:
        types = candidates(context, node.ancestor)
        return types[-1] if types else _type_of_base(context, unparenthesized(node.ancestor))
    return None


def operand_of_class(
    context: Context, node: nodes.Expression, test: Function[[View], bool], wanted: str, fallback: Type | None = None
) -> Meaning:
    """RM 8.6(21): any type in a class will do, so the expression must tell its own."""
    found = readings(context, node)
    reading = found[0]
    if len(found) == 1 and (view := reading.type.view) is not None and view.kind != "none" and test(view):
        return finish(context, node, reading, None)
    if (own := _type_of_base(context, unparenthesized(node))) is not None and test(context.view(own)):
        message = "an aggregate takes its type from its context, not from its base, and this context gives none"
        context.tolerate(NEEDS_EXPECTED_TYPE, node, message, "4.3.4(5)", help=f"qualify it, as in `{own.name}'(...)`")
        return finish(context, node, reading, own.base)
    if mismatches.report_if_needs_single_type(context, unparenthesized(node), found, test, wanted):
        return give_up(context, node, reading)
    chosen, is_guess = choices_of_class(context, found, test)
    if len(chosen) > 1 and not is_guess:
        chosen = _as_gnat_chooses(context, node, chosen)
    if len(chosen) == 1:
        return finish(context, node, chosen[0][0], chosen[0][1].base)
    if chosen:
        if not is_guess:
            mismatches.report_ambiguity(context, node, chosen, None)
        return give_up(context, node, chosen[0][0])
    fallback = fallback or mismatches.likeliest_type(context, found, test)
    if fallback is not None:
        return operand(context, node, fallback.base)
    mismatches.report_wrong_class(context, node, found, wanted)
    return give_up(context, node, reading)


def resolve_of_class(context: Context, node: nodes.Expression, test: Function[[View], bool], wanted: str) -> Meaning:
    meaning = operand_of_class(context, node, test, wanted)
    settle(context, meaning, None)
    return meaning


def is_any(view: View) -> bool:
    return True


def is_integer(view: View) -> bool:
    return view.kind in INTEGER_KINDS


def is_real(view: View) -> bool:
    return view.kind in REAL_KINDS


def is_discrete(view: View) -> bool:
    return view.kind in DISCRETE_KINDS


def is_boolean(view: View) -> bool:
    return view.is_boolean


def resolve_alone(context: Context, node: nodes.Expression) -> Meaning:
    return resolve_of_class(context, node, is_any, ANY_TYPE)


def condition_operand(context: Context, node: nodes.Expression) -> Meaning:
    return operand_of_class(context, node, is_boolean, "a boolean type", BOOLEAN)


def resolve_condition(context: Context, node: nodes.Expression) -> Meaning:
    meaning = condition_operand(context, node)
    if meaning.failure is not None:
        settle(context, meaning, None)
    return meaning


def resolve_asserted(context: Context, node: nodes.Expression) -> Meaning:
    """The expression of an assertion or a predicate is of any boolean type, but GNAT tries Standard's first."""
    if fits(context, node, BOOLEAN) == YES:
        return resolve(context, node, BOOLEAN.base)
    return resolve_condition(context, node)


def resolve_integer(context: Context, node: nodes.Expression) -> Meaning:
    return resolve_of_class(context, node, is_integer, "an integer type")


def resolve_procedure_call(context: Context, node: nodes.Expression) -> Meaning:
    return operand(context, node, PROCEDURE_CALL.base)
