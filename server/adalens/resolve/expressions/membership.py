"""Membership tests (RM 4.5.2(3-4.1, 26-30))."""

from collections.abc import Sequence

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_EXPRESSION
from adalens.diagnostics.diagnostic import Note
from adalens.lookup.matching import class_covers
from adalens.lookup.primitives import primitives
from adalens.lookup.views import full_view, is_limited
from adalens.lookup.visible_types import visible_types
from adalens.model.meanings import Meaning
from adalens.model.printing import distinct_names, shortened
from adalens.model.standard import BOOLEAN
from adalens.model.types import ELEMENTARY_KINDS, SCALAR_KINDS, Subtype, Type
from adalens.resolve.core.choosing import is_any, operand, operand_of_class
from adalens.resolve.core.context import Context, replacement
from adalens.resolve.core.convertibility import tagged_fault, type_fault
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.mismatches import (
    ANY_TYPE,
    MOST_NOTES,
    capped,
    describe,
    literal_fix,
    qualification,
    regrouping,
)
from adalens.resolve.core.readings import GUESS, NO, YES, Reading, candidates, finish_alone, fits, interprets
from adalens.resolve.core.remedies import retyping
from adalens.resolve.core.staticness import combine
from adalens.resolve.names.incomplete_views import check_operand_is_complete
from adalens.resolve.names.subtype_marks import denotes_subtype
from adalens.resolve.subtypes.ranges import is_range, range_fits, range_types, resolve_range
from adalens.resolve.values.subtype_checks import check_static_value, values_of
from adalens.static import coverage
from adalens.syntax import nodes


def _choice_types(context: Context, choice: nodes.Expression) -> Sequence[Type]:
    return range_types(context, choice) if is_range(context, choice) else candidates(context, choice)


def _choice_fits(context: Context, choice: nodes.Expression, type: Type) -> int:
    if isinstance(choice, nodes.Range):
        return range_fits(context, choice, type) if context.view(type).kind in SCALAR_KINDS else NO
    if is_range(context, choice):
        return YES if range_types(context, choice)[0] is type else NO
    if context.view(type).kind not in ELEMENTARY_KINDS and (own := candidates(context, choice)):
        # Composite choices must all be of the very same type.
        if type not in own and not any(each.is_poison for each in own) and context.view(type).is_tagged:
            return NO
    return fits(context, choice, type)


def _convertible_types(context: Context, node: nodes.Expression, tested: Type) -> list[Type]:
    """RM 4.5.2(3.1): a tagged operand, or an access value, need only be convertible to the tested type."""
    view = context.view(tested)
    if view.is_tagged:
        own = [each for each in candidates(context, node) if context.view(each).is_tagged]
        return [each for each in own if each is tested or tagged_fault(context, each, tested) is None]
    if view.designated is not None and view.is_general:
        own = [each for each in candidates(context, node) if each.is_anonymous and context.view(each).designated]
        return [each for each in own if type_fault(context, each, tested) is None or fits(context, node, tested)]
    return []


def _operand_fits(context: Context, node: nodes.Expression, tested: Type) -> int:
    if _convertible_types(context, node, tested):
        return YES
    return NO if context.view(tested).is_tagged and not candidates(context, node) else fits(context, node, tested)


def _tested_types(context: Context, node: nodes.Membership, named: list[Type]) -> list[Type]:
    """Those that suit the operand and every choice. The operand gives the type only if no choice does."""
    own = [each.specific or each for each in candidates(context, node.operand)]
    for types in (named, own, () if named or own else visible_types(context.place)):
        graded = {
            each: min(
                _operand_fits(context, node.operand, each), *(_choice_fits(context, c, each) for c in node.choices)
            )
            for each in types
        }
        fitting = [each for each in graded if graded[each] >= GUESS] or [each for each in graded if graded[each]]
        if fitting:
            return [each for each in fitting if each.is_universal][:1] or fitting
    return []


@define(eq=False, repr=False)
class MembershipTest(Reading):
    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Membership)
        named = list(dict.fromkeys(type for each in node.choices for type in _choice_types(context, each)))
        types = (*named, *candidates(context, node.operand))
        poison = next(filter(None, (unknown_type(context, each.base) for each in types)), None)
        if poison is None:
            tested = _tested_types(context, node, named)
            if len(tested) == 1:
                return _finish(context, node, tested[0])
            if not tested and _tests_descendants(context, node):
                help = "test each type by itself, and join the tests with `or else`"
                return _finish_each(context, node, "the choices of a membership test must all be of one type", help)
            if not tested and _tests_other_access_type(context, node, named):
                return _finish_each(context, node, "the operand of a membership test must be of the tested access type")
            type = _report(context, node, named, tested)
            if type is not None:
                return _finish(context, node, type)
        with context.silenced(poison is None):
            for part in (node.operand, *node.choices):
                finish_alone(context, part, poison or context.erroneous)
        return Meaning(BOOLEAN, BOOLEAN.base, node, is_static=True)


def _tests_descendants(context: Context, node: nodes.Membership) -> bool:
    """Whether a class-wide operand converts to the type of each choice, though those differ."""
    own = candidates(context, node.operand)
    types = [_choice_types(context, each) for each in node.choices]
    if len(own) != 1 or own[0].specific is None or any(len(each) != 1 for each in types):
        return False
    return all(context.view(each[0]).is_tagged and _convertible_types(context, node.operand, each[0]) for each in types)


def _tests_other_access_type(context: Context, node: nodes.Membership, named: list[Type]) -> bool:
    """GNAT takes an anonymous access value for a pool-specific type, and a class-wide one for a specific one."""
    own = candidates(context, node.operand)
    if len(own) != 1 or len(named) != 1 or len(node.choices) != 1 or not denotes_subtype(context, node.choices[0]):
        return False
    given, wanted = context.view(own[0]).designated, context.view(named[0]).designated
    if given is None or wanted is None or not class_covers(given.type, wanted.type, context.place):
        return False
    return own[0].is_anonymous or (given.type is not wanted.type and wanted.type.specific is None)


def _finish_each(context: Context, node: nodes.Membership, message: str, help: str = "") -> Meaning:
    context.tolerate(rules.MEMBERSHIP_CHOICE_TYPE, node.choices[-1], message, help=help)
    parts = [operand_of_class(context, node.operand, is_any, ANY_TYPE)]
    for choice in node.choices:
        type = _choice_types(context, choice)[0]
        is_subtype = is_range(context, choice)
        parts.append(resolve_range(context, choice, type) if is_subtype else operand(context, choice, type.base))
    return Meaning(BOOLEAN, BOOLEAN.base, node, parts=parts)


def _report(context: Context, node: nodes.Membership, named: list[Type], tested: list[Type]) -> Type | None:
    """Or return the type to go on with, where resolving the parts against it says best what is wrong."""
    if tested:
        message = f"this membership test is ambiguous: it could test any of {len(tested)} types"
        notes = capped([Note(f"as a test of type `{each.name}`") for each in tested])
        fixes = [qualification(context, node.operand, each) for each in tested[:MOST_NOTES]]
        context.report(AMBIGUOUS_EXPRESSION, node, message, help="qualify the operand", notes=notes, fixes=fixes)
        return None
    own = candidates(context, node.operand)
    types = sorted(dict.fromkeys((*named, *own)), key=lambda each: each.is_universal)
    suits_operand = [each for each in types if _operand_fits(context, node.operand, each)]
    if len(own) == 1 and own[0].specific and any(not context.view(each).is_tagged for each in named):
        hidden = next(each for each in named if not context.view(each).is_tagged)
        message = f"{context.quote(node.operand)} is class-wide, but `{hidden.name}` is not visibly a tagged type"
        context.report(rules.MEMBERSHIP_NOT_TAGGED, node, message)
        return None
    if len(named) == 1 and named[0] not in suits_operand and context.view(named[0]).is_tagged:
        _report_operand(context, node, named[0])
        return None
    if not suits_operand or not types:
        if not types and any(isinstance(each, nodes.Range) for each in node.choices):
            operand_of_class(context, node.operand, lambda view: view.kind in SCALAR_KINDS, "a scalar type")
        elif not types:
            operand_of_class(context, node.operand, is_any, ANY_TYPE)
        elif context.view(types[0]).is_tagged:
            _report_operand(context, node, types[0])
        else:
            return types[0]
        return None
    type = max(suits_operand, key=lambda each: sum(bool(_choice_fits(context, c, each)) for c in node.choices))
    choice = next((each for each in node.choices if not _choice_fits(context, each, type)), None)
    if choice is None:
        return type
    given = [each for each in _choice_types(context, choice) if each is not type]
    wanted, name = distinct_names(type.base, given[0].base) if given else (type.name, "")
    if isinstance(choice, nodes.Range):
        if context.view(type).kind in SCALAR_KINDS:
            choice = choice.high if fits(context, choice.low, type) else choice.low
            what = describe(context, choice)
        else:
            what = "a range, which only a scalar type has"
    else:
        what = f"of type `{name}`" if is_range(context, choice) else describe(context, choice)
    help = "test each type by itself, and join the tests with `or else`" if context.view(type).is_tagged else ""
    fix = literal_fix(context, choice, context.view(type))
    if isinstance(choice, nodes.Aggregate) and choice.components and choice.ancestor is None:
        text = " | ".join(context.text(each) for each in choice.components)
        help = f"choices are parted by `|`, with no parentheses: `{shortened(text, 48)}`"
        fix = replacement(f"Write `{shortened(text, 48)}`", choice, text)
    message = f"this membership test is of type `{wanted}`, but the choice {context.quote(choice)} is {what}"
    context.report(
        rules.MEMBERSHIP_CHOICE_TYPE,
        choice,
        message,
        help=help,
        fixes=[*filter(None, [fix]), *regrouping(node), retyping(context, choice, type.first)],
    )
    return None


def _report_operand(context: Context, node: nodes.Membership, tested: Type) -> None:
    message = (
        f"{context.quote(node.operand)} is {describe(context, node.operand)}, "
        f"which does not convert to the tested type `{tested.name}`"
    )
    context.report(rules.MEMBERSHIP_CHOICE_TYPE, node.operand, message, "4.5.2(3.1)")


def _check_equality(context: Context, choice: nodes.Expression, tested: Type) -> None:
    """RM 4.5.2(4.1): a choice that is a value is compared with "="."""
    specific = tested.specific or tested
    own = [
        each
        for each in primitives(specific, '"="', context.place)
        if each.profile.signature == (specific, specific, BOOLEAN)
    ]
    if is_limited(tested, context.place):
        if not own:
            message = f'{context.quote(choice)} cannot be compared: the limited type `{tested.name}` has no visible "="'
            context.report(rules.MEMBERSHIP_NEEDS_EQUALITY, choice, message)
    elif own and context.file.std >= 2022 and full_view(specific).kind not in ("record", "private"):
        if is_limited(specific, own[0].region.place(own[0].ordinal)):
            message = (
                f'`{tested.name}` got its "=" while it was limited, and is no record: which "=" is meant is unclear'
            )
            context.report(rules.MEMBERSHIP_NEEDS_EQUALITY, choice, message)


def _holds(context: Context, subject: Meaning, choice: Meaning) -> bool | None:
    value = subject.value
    if value is None or not (subject.is_static and choice.is_static):
        return None
    if choice.range is None:
        return None if choice.value is None else value == choice.value
    if isinstance(value, str):
        is_plain = not context.nominal(choice.subtype).predicates
        return check_static_value(context, subject, choice.subtype) is None if is_plain else None
    if isinstance(value, int):
        values = values_of(context, choice)
        return None if values is None else coverage.contains(values, value)
    low, high = choice.range.low, choice.range.high
    if low is None or high is None or context.nominal(choice.subtype).predicates:
        return None
    return low <= value <= high


def _finish(context: Context, node: nodes.Membership, tested: Type) -> Meaning:
    convertible = _convertible_types(context, node.operand, tested)
    if len(convertible) > 1:
        subject = operand_of_class(
            context, node.operand, lambda view: view.subtype.type in convertible, "a tagged type"
        )
    else:
        subject = operand(context, node.operand, (convertible[0] if convertible else tested).base)
    if subject.type.specific is not None and not context.view(tested).is_tagged:
        message = f"{context.quote(node.operand)} is class-wide, but `{tested.name}` is not visibly a tagged type"
        context.report(rules.MEMBERSHIP_NOT_TAGGED, node, message)
    check_operand_is_complete(context, subject, "it cannot be tested")
    parts = [subject]
    outcome: bool | None = False
    outer = context.unevaluated
    for choice in node.choices:
        if is_range(context, choice):
            part = resolve_range(context, choice, tested)
        else:
            part = operand(context, choice, tested.base)
            if all(each.range is not None for each in parts[1:]):
                _check_equality(context, choice, tested)
        if outcome:
            part.failure = None
        else:
            holds = _holds(context, subject, part)
            outcome = holds if holds or outcome is not None else None
            context.unevaluated += bool(holds)  # RM 4.9(32.6)
        parts.append(part)
    context.unevaluated = outer
    meaning = Meaning(BOOLEAN, BOOLEAN.base, node, is_static=True)
    combine(context, meaning, parts, [tested.base] * len(parts))
    if meaning.is_static and meaning.failure is None and outcome is not None:
        meaning.value = int(outcome != node.is_negated)
    return meaning


_TEST: list[Reading] = [MembershipTest(BOOLEAN)]


@interprets(nodes.Membership)
def _membership(context: Context, node: nodes.Membership) -> list[Reading]:
    return _TEST
