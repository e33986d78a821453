"""Reduction expressions (RM 4.5.10)."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import define

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE, SUBTYPES_DO_NOT_MATCH
from adalens.diagnostics.catalogue.overloading import NEEDS_EXPECTED_TYPE, NO_MATCHING_SUBPROGRAM
from adalens.lookup.matching import statically_match
from adalens.lookup.views import is_limited
from adalens.model.entities import Profile
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import UNIVERSAL_INTEGER, UNIVERSAL_REAL, Subtype, Type, View
from adalens.resolve.attributes.prefixes import subprogram
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import OpenReading, unknown_type
from adalens.resolve.core.readings import GUESS, NO, YES, Poisoned, Reading, candidates, denotations, finish_alone, fits
from adalens.resolve.expressions.iterators import declare_chunk, declare_iterator, resolve_container
from adalens.resolve.names.calls import Callee, callee_of
from adalens.resolve.operators.predefined import operand_forms
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.operators.symbols import operation_named
from adalens.syntax import nodes
from adalens.syntax.names import as_name


@define(eq=False, repr=False)
class Reduction(OpenReading):
    reports_own_misfit: ClassVar[bool] = True

    reducer: nodes.Expression
    initial: nodes.Expression
    element: Subtype | None = None  # of the array or container that is the prefix
    sequence: tuple[Context, nodes.Expression] | None = None
    is_parallel: bool = False

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        if expected.is_universal:
            return YES if expected in self.candidates(context) else NO
        if view.kind == "none" or is_limited(expected, context.place) or not fits(context, self.initial, expected):
            return NO
        # The RM wants the type from the context alone, but compilers let the reducer have its say.
        found = self._value_subtypes(context, expected)
        return (
            YES
            if found and (self.sequence is None or fits(*self.sequence, found[0][0].type))
            else GUESS
            if self._is_lost(context)
            else NO
        )

    def candidates(self, context: Context) -> Sequence[Type]:
        """For GNAT, a sum of numbers that have no type is such a number."""
        if self.sequence is None or operation_named(context, self.reducer) is None:
            return ()
        own = [each for each in candidates(context, self.initial) if each in (UNIVERSAL_INTEGER, UNIVERSAL_REAL)]
        return [each for each in own if each in candidates(*self.sequence)]

    def preference(self, expected: Type) -> int:
        return expected.is_universal

    def _is_lost(self, context: Context) -> bool:
        if self.element is not None and self.element.type.is_poison:
            return True
        return operation_named(context, self.reducer) is None and denotations(context, self.reducer)[0].type.is_poison

    def _value_subtypes(self, context: Context, accumulator: Type) -> list[tuple[Subtype, bool]]:
        """Those that a reducer of this name takes as its second parameter, and whether it is a function."""
        operation = operation_named(context, self.reducer)
        callees = [callee_of(each) for each in operation.declared] if operation else denotations(context, self.reducer)
        found = []
        for profile in (each.profile for each in callees if isinstance(each, Callee)):
            formals, result = profile.parameters, profile.result
            if (
                len(formals) == 2
                and formals[0].subtype.type is accumulator
                and (result is None or result.type is accumulator)
            ):
                found.append((formals[1].subtype, result is not None))
        forms = operand_forms(operation.key, 2, accumulator, context.place) if operation else ()
        found += [(form[1], True) for form in forms if form[0].type is accumulator]
        if self.sequence is not None:
            return [each for each in found if fits(*self.sequence, each[0].type)] or found[:1]
        return [each for each in found if self.element is not None and each[0].type is self.element.type]

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        poison = unknown_type(context, expected) or (unknown_type(context, self.element) if self.element else None)
        if poison is not None or expected is None:
            finish_alone(context, self.initial, poison or context.erroneous)
            return context.poisoned(node, poison)
        type = expected.type
        if self.sequence is not None and type in self.candidates(context):
            message = "a reduction takes its type from its context, and this context gives none"
            context.tolerate(
                NEEDS_EXPECTED_TYPE, node, message, "4.5.10(8)", help="qualify it with the type of its result"
            )
            resolve(context, self.initial, expected)
            resolve(*self.sequence, expected)
            return Meaning(type, expected, node, "constant", is_name=True)
        if type.is_universal or is_limited(type, context.place):
            context.report(ILLEGAL_ATTRIBUTE, node, f"a reduction cannot be of type `{type.name}`", "4.5.10(8)")
            return context.poisoned(node)
        found = self._value_subtypes(context, type)
        value, is_function = found[0] if found else (self.element or type.base, True)
        formals = {"Accumulator": type.base, "Value": value}
        profile = subprogram(formals, type.base if is_function else None).profile
        reducer = resolve_subprogram(context, self.reducer, profile)
        if reducer is not None and reducer.profile is not None and reducer.profile.result is None:
            if [each.mode for each in reducer.profile.parameters] != ["in out", "in"]:
                message = "a reducer procedure has an `in out` accumulator and an `in` value"
                context.report(NO_MATCHING_SUBPROGRAM, self.reducer, message, "4.5.10(14)")
        elif reducer is not None and reducer.profile is not None and reducer.profile.result is not None:
            _check_function(context, self.reducer, reducer.profile, reducer.profile.result)
        if reducer is not None and reducer.profile is not None and self.is_parallel:
            first, second = (each.subtype for each in reducer.profile.parameters)
            if not statically_match(first, second, context.place):
                message = (
                    "a parallel reduction also combines partial results, so its reducer must take one subtype twice"
                )
                context.report(SUBTYPES_DO_NOT_MATCH, self.reducer, message, "4.5.10(19)")
        if reducer is not None:
            resolve(context, self.initial, type.base)
            if self.sequence is not None:
                resolve(*self.sequence, value)
        return Meaning(type, type.base, node, "constant", is_name=True)

    def describe(self, context: Context) -> str:
        return "a reduction expression"


def _check_function(context: Context, name: nodes.Expression, profile: Profile, result: Subtype) -> None:
    """RM 4.5.10(11-12)."""
    if any(each.mode != "in" for each in profile.parameters):
        context.tolerate(NO_MATCHING_SUBPROGRAM, name, "a reducer function has two `in` parameters", "4.5.10(12)")
    elif not statically_match(accumulator := profile.parameters[0].subtype, result, context.place):
        message = f"a reducer returns the subtype of its accumulator, `{subtype_name(accumulator)}`"
        context.tolerate(SUBTYPES_DO_NOT_MATCH, name, f"{message}, not `{subtype_name(result)}`", "4.5.10(12)")


def interpret_reduction(context: Context, node: nodes.Apply, name: nodes.Attribute) -> Reading:
    arguments, prefix = node.arguments, name.prefix
    if len(arguments) != 2 or any(each.choices for each in arguments):
        message = f"`'{name.designator.text}` takes a reducer and an initial value"
        context.report(ILLEGAL_ATTRIBUTE, node, message, "4.5.10(6)")
        return Poisoned(context.erroneous)
    reducer = as_name(arguments[0].value)
    reading = Reduction(reducer, arguments[1].value, is_parallel=name.designator.key == "parallel_reduce")
    if not isinstance(prefix, nodes.Aggregate):
        reading.element = resolve_container(context, prefix)[1]
        return reading
    association = prefix.components[0] if len(prefix.components) == 1 else None
    if not isinstance(association, nodes.IteratedAssociation) or association.key or association.iterator.is_reverse:
        message = "a value sequence is one iteration, as in `[for I in 1 .. N => F (I)]`, with no key and no `reverse`"
        context.report(ILLEGAL_ATTRIBUTE, prefix, message, "4.5.10(7)")
        return Poisoned(context.erroneous)
    inner = declare_iterator(declare_chunk(context, association.chunk), association.iterator)[0]
    reading.is_parallel |= association.is_parallel
    reading.sequence = (inner, association.value)
    return reading
