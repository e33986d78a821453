"""Indexed components, slices and generalized indexing (RM 4.1.1, 4.1.2, 4.1.6)."""

from collections.abc import Hashable, Sequence

from attrs import define, evolve

from adalens.diagnostics.catalogue.overloading import NO_MATCHING_CALL
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.views import aspect_of, index_ranges, is_constrained
from adalens.lookup.visibility import prefixed_views
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.types import IndexConstraint, ScalarRange, Subtype, Type, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Reading, finish
from adalens.resolve.core.staticness import warn_if_outside
from adalens.resolve.names.actuals import check_prefix, finish_call
from adalens.resolve.names.calls import Call, Callee, matching_calls, without_first
from adalens.resolve.names.dereferences import part_of, with_references
from adalens.resolve.names.incomplete_views import check_prefix_is_complete
from adalens.resolve.subtypes.ranges import forbid_predicate, resolve_range
from adalens.syntax import nodes
from adalens.syntax.names import last_key


@define(eq=False, repr=False)
class Indexed(Reading):
    prefix: Reading
    array: View

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Apply)
        whole = finish(context, node.prefix, self.prefix)
        check_prefix_is_complete(context, whole)
        meaning = part_of(node, whole, self.subtype)
        meaning.is_aliased = meaning.is_aliased or self.array.has_aliased_components
        bounds = index_ranges(whole.subtype, context.place)
        parts = []
        for position, (argument, index) in enumerate(zip(node.arguments, self.array.indices, strict=True)):
            part = resolve(context, argument.value, index.type.base if bounds else index)
            if bounds is not None and isinstance(part.value, int) and position < len(bounds.ranges):
                warn_if_outside(context, part, part.value, Subtype(index.type), bounds.ranges[position])
            parts.append(part)
        meaning.parts = parts
        return meaning

    def preference(self, expected: Type) -> int:
        return self.prefix.preference(self.prefix.type)

    @property
    def base(self) -> Reading:
        return self.prefix

    @property
    def subtype(self) -> Subtype:
        assert self.array.component is not None
        return self.array.component


@define(eq=False, repr=False)
class Slice(Reading):
    prefix: Reading
    array: View

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Apply)
        whole = finish(context, node.prefix, self.prefix)
        bounds = resolve_range(context, node.arguments[0].value, self.array.indices[0].type)
        assert bounds.range is not None
        forbid_predicate(context, bounds, "the range of a slice")
        outer, (low, high) = index_ranges(whole.subtype, context.place), (bounds.range.low, bounds.range.high)
        if outer is not None and low is not None and high is not None and low <= high:
            for bound, value in zip(bounds.parts, (low, high), strict=False):
                warn_if_outside(context, bound, value, Subtype(bounds.type), outer.ranges[0])
        # Its bounds are known, but a slice is never statically constrained (RM 4.9(32)).
        subtype = Subtype(self.type, self.type.name, IndexConstraint([evolve(bounds.range, is_static=False)], False))
        check_prefix_is_complete(context, whole)
        meaning = part_of(node, whole, subtype)
        meaning.parts = (bounds,)
        return meaning

    def preference(self, expected: Type) -> int:
        return self.prefix.preference(self.prefix.type)


@define(eq=False, repr=False)
class GeneralizedIndexing(Reading):
    """Which of the two functions it calls depends on whether the prefix is a variable (RM 4.1.6(12-15))."""

    prefix: Reading
    constant: Reading | None = None
    variable: Reading | None = None
    is_reference: bool = False  # the function's result, which stands for itself only where its own type is wanted
    is_renamed: bool = False  # and its prefix is a variable, whose type has variable indexing

    def candidates(self, context: Context) -> Sequence[Type]:
        return () if self.is_reference else (self.type,)

    def preference(self, expected: Type) -> int:
        if self.is_renamed and not self.is_reference:
            return self.prefix.preference(self.prefix.type) + (self.variable is not None)
        if self.is_reference:
            return -1 if self.variable else -2
        return self.prefix.preference(self.prefix.type) + (self.constant is not None)

    def as_renamed(self, context: Context, node: nodes.Expression) -> Reading:
        """RM 4.1.6(15-16): it is no primary, so of a variable only the variable indexings count."""
        if isinstance(node, nodes.Apply) and aspect_of(self.prefix.type, "variable_indexing", context.place):
            if self.prefix.finish(context.quietly(), node.prefix, None).form == "variable":
                return evolve(self, is_renamed=True)
        return self

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Apply)
        container = finish(context, node.prefix, self.prefix)
        chosen = self.variable if self.variable and container.form == "variable" else self.constant or self.variable
        assert chosen is not None
        if self.constant is None and not self.is_renamed and _is_read(context, node, expected):
            if aspect_of(container.type, "constant_indexing", context.place) is not None:
                _report_other_indexing(context, node, "is only read here", "Constant_Indexing")
        elif self.variable is None and self.is_renamed:
            _report_other_indexing(context, node, "is a variable's element that is renamed", "Variable_Indexing")
        context.container = container
        meaning = chosen.finish(context, node, None)
        meaning.is_new, meaning.prefix = meaning.is_new and not meaning.is_dereference, container
        return meaning

    @property
    def subtype(self) -> Subtype:
        either = self.constant or self.variable
        return either.subtype if either else self.type.base


def _is_read(context: Context, node: nodes.Expression, expected: Subtype | None) -> bool:
    """RM 4.1.6(15), where that is plain: it is converted to a named subtype, and no formal takes it as an object."""
    if expected is None or expected is expected.type.base or expected.type.is_poison:
        return False
    actual, formal, _ = context.association or (None, None, None)
    return actual is not node or formal is None or (formal.mode == "in" and not formal.is_aliased)


def _report_other_indexing(context: Context, node: nodes.Apply, why: str, aspect: str) -> None:
    if not is_uncertain(context.place):
        message = f"{context.quote(node)} {why}, so it must call a function of {aspect}, and none of those fits"
        context.report(NO_MATCHING_CALL, node, message, "4.1.6(12)")


@define(eq=False, repr=False)
class IndexingCall(Call):
    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        callee, container = self.callee, context.container
        assert callee.entity is not None and container is not None
        check_prefix(context, callee.entity, container, True)
        return finish_call(context, node, callee.entity, callee.profile, self.actuals, container, self.grade)


def indexing_functions(context: Context, type: Type, key: str) -> list[Callee]:
    aspect = aspect_of(type, key, context.place)
    name = last_key(aspect.value) if aspect else ""
    if not name:
        return []
    found: list[Callable] = prefixed_views(type, name, context.place)
    return [Callee(each, without_first(each.profile)) for each in found if each.profile.result is not None]


def generalized_indexings(context: Context, node: nodes.Apply, prefix: Reading) -> list[Reading]:
    found: dict[tuple[Type, Hashable], GeneralizedIndexing] = {}
    for key in ("constant_indexing", "variable_indexing"):
        for call in matching_calls(context, node, indexing_functions(context, prefix.type, key), node.arguments):
            assert isinstance(call, Call)
            values = with_references(
                context, IndexingCall(call.type, call.callee, node, call.actuals, grade=call.grade)
            )
            for value in values:
                identity = (value.type, call.callee.profile.signature[:-1])
                reading = found.get(identity)
                if reading is None:
                    reading = found[identity] = GeneralizedIndexing(value.type, prefix, grade=call.grade)
                    reading.is_reference = value is not values[-1]
                if key == "constant_indexing":
                    reading.constant = value
                else:
                    reading.variable = value
    for (_, formals), reading in found.items():
        if reading.is_reference and reading.constant is None:  # in case the prefix turns out to be a constant
            twins = (each for (_, other), each in found.items() if each.is_reference and other == formals)
            reading.constant = next(filter(None, (each.constant for each in twins)), None)
    return list(found.values())


def with_bounds(context: Context, subtype: Subtype) -> Subtype:
    """The subtype of an object, which has bounds even if its nominal subtype does not (RM 4.3.3(12))."""
    view = context.view(subtype.type)
    if view.kind != "array" or is_constrained(subtype, context.place):
        return subtype
    return Subtype(subtype.type, subtype.name, IndexConstraint([ScalarRange() for _ in view.indices], False))
