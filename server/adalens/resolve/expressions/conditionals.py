"""Conditional expressions and short-circuit control forms (RM 4.5.7, 4.5.1, 4.9(32.1-32.5))."""

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import ClassVar

from attrs import Factory, define

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.diagnostics.diagnostic import Edit, Fix
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.standard import BOOLEAN
from adalens.model.types import OPEN, Subtype, Type
from adalens.resolve.core.choosing import condition_operand, operand
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import check_implicit_conversion, constituents, tagging_of
from adalens.resolve.core.mismatches import describe
from adalens.resolve.core.readings import (
    GUESS,
    NO,
    YES,
    Poisoned,
    Reading,
    candidates,
    fits,
    interprets,
    is_open,
    poison_of,
)
from adalens.resolve.core.staticness import combine, reason_of
from adalens.resolve.subtypes.discrete_choices import (
    check_choices,
    chosen_alternative,
    resolve_selector,
    selector_subtype,
)
from adalens.syntax import nodes

Resolver = Function[[nodes.Expression], Meaning]


def _evaluated_if(context: Context, is_evaluated: bool, resolver: Resolver, node: nodes.Expression) -> Meaning:
    if is_evaluated:
        return resolver(node)
    context.unevaluated += 1
    meaning = resolver(node)
    context.unevaluated -= 1
    meaning.failure = None
    return meaning


def _conclude(
    context: Context, meaning: Meaning, parts: Sequence[tuple[Meaning, Subtype | None, bool]], chosen: Meaning | None
) -> None:
    """Each part comes with the subtype it is converted to, and whether it is evaluated."""
    meaning.is_static = meaning.is_static and all(part.is_static for part, _, _ in parts)
    evaluated = [(part, subtype) for part, subtype, is_evaluated in parts if is_evaluated]
    combine(context, meaning, [part for part, _ in evaluated], [subtype for _, subtype in evaluated])
    if meaning.is_static and meaning.failure is None and chosen is not None:
        meaning.value = chosen.value
    elif not meaning.is_static and (culprit := next((part for part, _, _ in parts if not part.is_static), None)):
        meaning.reason = reason_of(culprit)


@define(eq=False, repr=False)
class Branching(Reading):
    """An expression whose type is that of several of its parts."""

    reports_own_misfit: ClassVar[bool] = True

    dependents: Sequence[nodes.Expression]
    is_boolean: bool = False
    suspects: Sequence[Type] = ()
    grades: dict[Type, int] = Factory(dict)

    def fit(self, context: Context, expected: Type) -> int:
        grade = self.grades.get(expected)
        if grade is None:
            view = context.view(expected)
            if view.kind == "none" or (self.is_boolean and not view.is_boolean):
                grade = GUESS if view.kind == "unknown" else NO
            else:
                grade = min([fits(context, each, expected) for each in self.dependents])
            self.grades[expected] = grade
        return grade

    def candidates(self, context: Context) -> Sequence[Type]:
        return [each for each in self.suspects if self.fit(context, each)]

    def suspected_types(self) -> Sequence[Type]:
        return self.suspects

    def is_open(self, context: Context) -> bool:
        closed = [each for each in self.dependents if not is_open(context, each)]
        if self.is_boolean or len(closed) == len(self.dependents):
            return False
        return all(any(type.is_universal for type in candidates(context, each)) for each in closed)

    def preference(self, expected: Type) -> int:
        return expected.is_universal + (expected.specific is not None)


def _types_of(context: Context, dependents: Sequence[nodes.Expression]) -> list[Type]:
    # No generator: C would call it, and from Python 3.12 a long chain of operands may not recurse through C.
    types = dict.fromkeys([type for each in dependents for type in candidates(context, each)])
    # One part that is not understood says nothing against the type that the others have.
    return [each for each in types if not each.is_poison] or list(types)


@define(eq=False, repr=False)
class Conditional(Branching):
    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        subtype = expected or context.erroneous.base
        meaning = self.finish_each(context, node, subtype, lambda each: operand(context, each, subtype))
        view = context.view(subtype.type)
        if view.is_tagged and subtype.type.specific is None:
            _check_tags(context, meaning)
        elif view.designated is not None or view.profile is not None:
            for part in meaning.parts if not subtype.type.is_anonymous else ():
                check_implicit_conversion(context, part, subtype, False)
        return meaning

    def finish_each(self, context: Context, node: nodes.Expression, subtype: Subtype, resolver: Resolver) -> Meaning:
        meaning = Meaning(subtype.type, subtype.type.base, node, is_static=not context.view(subtype.type).is_formal)
        if isinstance(node, nodes.IfExpression):
            _finish_if(context, node, meaning, subtype, resolver)
        else:
            assert isinstance(node, nodes.CaseExpression)
            _finish_case(context, node, meaning, subtype, resolver)
        return meaning

    def describe(self, context: Context) -> str:
        types = self.candidates(context)
        return f"a conditional expression of type `{types[0].name}`" if types else "a conditional expression"


def _check_tags(context: Context, meaning: Meaning) -> None:
    """RM 4.5.7(17)."""
    parts = [each for each in meaning.parts if not isinstance(next(constituents(each)).node, nodes.RaiseExpression)]
    taggings = [tagging_of(context, each) for each in parts]
    if "dynamic" in taggings and any(each != "dynamic" for each in taggings):
        message = "either all the dependent expressions are dynamically tagged, or none"
        context.report(rules.DYNAMICALLY_TAGGED, parts[taggings.index("dynamic")].node, message, "4.5.7(17)")
    elif taggings:
        meaning.tagging = "static" if "static" in taggings else taggings[0]


def _finish_if(
    context: Context, node: nodes.IfExpression, meaning: Meaning, subtype: Subtype, resolver: Resolver
) -> None:
    parts: list[tuple[Meaning, Subtype | None, bool]] = []
    chosen = None
    is_reached = is_certain = True
    for condition, dependent in node.branches:
        test = _evaluated_if(context, is_reached, lambda each: condition_operand(context, each), condition)
        known = test.value if test.is_static else None
        # A static condition whose value we lack may be either, so neither branch is held to its checks.
        is_unsure = test.is_static and known is None
        is_evaluated = is_reached and known != 0 and not is_unsure
        result = _evaluated_if(context, is_evaluated, resolver, dependent)
        parts += [(test, None, is_reached), (result, subtype, is_evaluated)]
        is_certain = is_certain and not (is_reached and known is None)
        if is_reached and known and is_certain:
            chosen = result
        is_reached = is_reached and not known and not is_unsure
    if node.otherwise is not None:
        result = _evaluated_if(context, is_reached, resolver, node.otherwise)
        parts.append((result, subtype, is_reached))
        chosen = result if is_reached and is_certain else chosen
    else:
        view = context.view(subtype.type)
        if is_reached and is_certain:
            chosen = Meaning(subtype.type, subtype, node, value=1)
        if not view.is_boolean and view.kind != "unknown":
            message = (
                f"an if expression of type `{subtype_name(subtype)}` needs an `else`; only a boolean one may lack it"
            )
            fix = Fix("Add `else`", [Edit(node.end, node.end, " else raise Program_Error", after=True)])
            context.report(rules.MISSING_ELSE, node, message, fixes=[fix])
            chosen = None
    _conclude(context, meaning, parts, chosen)
    meaning.parts = [part for part, converted, _ in parts if converted is not None]


def _finish_case(
    context: Context, node: nodes.CaseExpression, meaning: Meaning, subtype: Subtype, resolver: Resolver
) -> None:
    selector = resolve_selector(context, node.selector)
    choices = [each.choices for each in node.alternatives]
    # Coverage depends on the choices' values, so they are evaluated wherever the expression stands.
    outer, context.unevaluated = context.unevaluated, 0
    values = check_choices(context, node, node.selector, selector_subtype(context, selector), choices)
    context.unevaluated = outer
    index = chosen_alternative(selector, values)
    parts: list[tuple[Meaning, Subtype | None, bool]] = [(selector, None, True)]
    for at, alternative in enumerate(node.alternatives):
        is_evaluated = not selector.is_static or at == index
        parts.append((_evaluated_if(context, is_evaluated, resolver, alternative.value), subtype, is_evaluated))
    _conclude(context, meaning, parts, None if index is None else parts[index + 1][0])
    meaning.parts = [part for part, _, _ in parts[1:]]
    meaning.cases = None if values is None else (selector, values)


@interprets(nodes.IfExpression)
def _if(context: Context, node: nodes.IfExpression) -> list[Reading]:
    dependents = [each for _, each in node.branches] + ([] if node.otherwise is None else [node.otherwise])
    reading = Conditional(OPEN, dependents, suspects=_types_of(context, dependents))
    if node.otherwise is None and not reading.suspects:
        reading.suspects = [BOOLEAN]
    return [reading]


@interprets(nodes.CaseExpression)
def _case(context: Context, node: nodes.CaseExpression) -> list[Reading]:
    dependents = [each.value for each in node.alternatives]
    if not dependents:
        return [Poisoned(context.erroneous, [node.selector])]
    return [Conditional(OPEN, dependents, suspects=_types_of(context, dependents))]


@define(eq=False, repr=False)
class ShortCircuit(Branching):
    reports_own_misfit: ClassVar[bool] = False

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.ShortCircuit)
        type = expected.type if expected and context.view(expected.type).is_boolean else self.suspects[0]
        left = operand(context, node.left, type.base)
        is_decided = left.is_static and left.value != int(node.is_and)
        right = _evaluated_if(context, not is_decided, lambda each: operand(context, each, type.base), node.right)
        meaning = Meaning(type, type.base, node, is_static=not context.view(type).is_formal)
        _conclude(context, meaning, [(left, None, True), (right, None, not is_decided)], left if is_decided else right)
        meaning.parts = (left, right)
        return meaning

    def describe(self, context: Context) -> str:
        return f"a value of type `{self.suspects[0].name}`"


@interprets(nodes.ShortCircuit)
def _short_circuit(context: Context, node: nodes.ShortCircuit) -> list[Reading]:
    operands = (node.left, node.right)
    types = [each for each in _types_of(context, operands) if context.view(each).is_boolean] or [BOOLEAN]
    if not any(fits(context, each, type) for each in operands for type in types):
        words = "and then" if node.is_and else "or else"
        message = f"`{words}` takes boolean operands, but {context.quote(node.left)} is {describe(context, node.left)}"
        context.report(TYPE_MISMATCH, node.left, message, "4.5.1(1)")
        return [Poisoned(context.erroneous, operands, quietly=True)]
    reading = ShortCircuit(OPEN, operands, True, types)
    if not reading.candidates(context) or any(poison_of(context, each) for each in operands):
        reading.grades[types[0]] = YES  # so that the operand that does not fit is the one reported
    return [reading]
