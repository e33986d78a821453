"""Ranges, wherever one may be written as bounds, as an attribute or as a subtype (RM 3.5, 3.6)."""

from collections.abc import Sequence

from attrs import define

from adalens.diagnostics.catalogue import overloading
from adalens.diagnostics.catalogue.legality import ILLEGAL_CONSTRAINT
from adalens.diagnostics.catalogue.names import WRONG_KIND_OF_NAME
from adalens.diagnostics.diagnostic import Note
from adalens.lookup.matching import covers
from adalens.lookup.views import scalar_range
from adalens.lookup.visible_types import visible_types
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.printing import distinct_names, subtype_name
from adalens.model.types import DISCRETE_KINDS, SCALAR_KINDS, UNIVERSAL_INTEGER, ScalarRange, Subtype, Type
from adalens.resolve.core.choosing import operand, resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.mismatches import MOST_NOTES, capped, describe, qualification
from adalens.resolve.core.readings import (
    GUESS,
    NO,
    SYNTAX_ONLY,
    YES,
    NotAValue,
    Poisoned,
    Reading,
    candidates,
    denotations,
    finish,
    finish_alone,
    fits,
    interprets,
    is_open,
    poison_of,
)
from adalens.resolve.core.staticness import is_static_subtype, settle, warn_if_outside
from adalens.resolve.names.direct import SubtypeName, report_wrong_kind
from adalens.resolve.names.subtype_marks import complete_subtype_mark
from adalens.static.attributes import is_outside
from adalens.syntax import nodes


@define(eq=False, repr=False)
class RangeAttribute(NotAValue):
    meaning: Meaning

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return self.meaning

    def describe(self, context: Context) -> str:
        return "a range"

    def complain(self, context: Context, node: nodes.Expression, others: Sequence[Reading]) -> Reading:
        report_wrong_kind(context, node, self, "a value", "4.4(8)")
        return Poisoned(context.erroneous)


def _not_an_expression(context: Context, node: nodes.Expression) -> list[Reading]:
    nouns = {nodes.Range: "a range", nodes.Box: "`<>`", nodes.Others: "`others`"}
    context.report(WRONG_KIND_OF_NAME, node, f"{nouns.get(type(node), 'a subtype')} cannot stand here", "4.4(2)")
    return [Poisoned(context.erroneous, (node.low, node.high) if isinstance(node, nodes.Range) else ())]


for _kind in SYNTAX_ONLY:
    interprets(_kind)(_not_an_expression)


def is_range(context: Context, node: nodes.Expression) -> bool:
    """Whether a choice or an argument is a range or a subtype, rather than an expression."""
    kind = type(node)
    if kind is nodes.Range or kind is nodes.SubtypeIndication:
        return True
    name = node.prefix if type(node) is nodes.Apply else node
    if type(name) is nodes.Attribute and name.designator.key == "range":
        return True
    if kind is nodes.Identifier or kind is nodes.Selected or kind is nodes.Attribute:
        reading = denotations(context, node)[0]
        if isinstance(reading, SubtypeName):
            # In a type's aspect its name is the current instance, which is a value.
            return not (reading.as_values(context, node) and context.place.enclosing("aspect"))
    return False


def _named_type(context: Context, node: nodes.Expression) -> Type:
    reading = denotations(context, node.mark if isinstance(node, nodes.SubtypeIndication) else node)[0]
    if isinstance(reading, SubtypeName):
        return reading.named.type
    if isinstance(reading, RangeAttribute):
        return reading.meaning.type
    return reading.type if reading.type.is_poison else context.erroneous


def range_types(context: Context, node: nodes.Expression) -> list[Type]:
    """The types that a range can have without help from its context."""
    if not isinstance(node, nodes.Range):
        return [_named_type(context, node)]
    return list(dict.fromkeys((*candidates(context, node.low), *candidates(context, node.high))))


def range_fits(context: Context, node: nodes.Expression, type: Type) -> int:
    if isinstance(node, nodes.Range):
        return min(fits(context, node.low, type), fits(context, node.high, type))
    own = _named_type(context, node)
    return GUESS if own.is_poison or type.is_poison else YES if covers(type, own, context.place) else NO


def names_discriminant(meaning: Meaning) -> bool:
    return isinstance(meaning.entity, Object) and meaning.entity.role == "discriminant" and meaning.whole is None


def _between(context: Context, node: nodes.Range, type: Type, low: Meaning, high: Meaning) -> Meaning:
    is_static = low.is_static and high.is_static
    check_order(context, (low, high), is_whole=False)
    first, last = (None if isinstance(each.value, str) else each.value for each in (low, high))
    range = ScalarRange(first, last, is_static, names_discriminant(low) or names_discriminant(high))
    subtype = Subtype(type, type.name, range)
    return context.record(Meaning(type, subtype, node, "range", is_static=is_static, parts=(low, high), range=range))


def _lost(context: Context, node: nodes.Expression, poison: Type) -> Meaning:
    return Meaning(poison, poison.base, node, "range", is_static=True, range=ScalarRange(is_static=True))


def subtype_as_range(context: Context, node: nodes.Expression, subtype: Subtype) -> Meaning:
    meaning = Meaning(subtype.type, subtype, node, "range", subtype.entity, is_static_subtype(context, subtype))
    if context.view(subtype.type).kind in SCALAR_KINDS:
        meaning.range = scalar_range(subtype, context.place)
    else:
        meaning.range = ScalarRange(is_static=meaning.is_static)
    return meaning


def constrained_by_range(context: Context, node: nodes.Expression, mark: Subtype) -> Subtype:
    """RM 3.5(5, 8), 4.9(26): the subtype is static only if the range is compatible with the mark."""
    view = context.view(mark.type)
    if view.kind not in SCALAR_KINDS:
        if view.kind != "unknown":
            message = f"a range constraint needs a scalar subtype, and `{subtype_name(mark)}` is not one"
            context.report(ILLEGAL_CONSTRAINT, node, message, "3.2.2(7)")
        if not isinstance(node, nodes.Box):
            finish_alone(context, node, unknown_type(context, mark) or context.erroneous)
        return mark
    if isinstance(node, nodes.Box):
        return mark
    meaning = resolve_range(context, node, mark.type)
    assert meaning.range is not None
    low, high, outer = meaning.range.low, meaning.range.high, scalar_range(mark, context.place)
    is_static = meaning.range.is_static and is_static_subtype(context, mark)
    mark = context.nominal(mark)
    if low is not None and high is not None and low <= high and mark.constraint is not None:
        for bound, value in zip(meaning.parts, (low, high), strict=False):
            if is_outside(value, outer) and view.kind != "fixed":
                warn_if_outside(context, bound, value, mark, outer)
                is_static = False
    range = ScalarRange(low, high, is_static, meaning.range.on_discriminant)
    return Subtype(mark.type, mark.name, range, predicates=mark.predicates, digits=mark.digits, delta=mark.delta)


def _named_range(context: Context, node: nodes.Expression) -> Meaning:
    if isinstance(node, nodes.SubtypeIndication):
        subtype = complete_subtype_mark(context, node.mark, "be a range or a choice")
        if node.range is not None:
            subtype = constrained_by_range(context, node.range, subtype)
        return context.record(subtype_as_range(context, node, subtype))
    reading = denotations(context, node)[0]
    if isinstance(reading, SubtypeName):
        return subtype_as_range(context, node, complete_subtype_mark(context, node, "be a range or a choice"))
    if isinstance(reading, RangeAttribute):
        return finish(context, node, reading)
    report_wrong_kind(context, node, reading, "a range or a subtype", "3.6(6)")
    if reading.type.is_poison:
        finish(context, node, reading)
    return _lost(context, node, reading.type if reading.type.is_poison else context.erroneous)


def resolve_range(context: Context, node: nodes.Expression, type: Type) -> Meaning:
    """A range or a subtype that must be of a given type."""
    if isinstance(node, nodes.Range):
        low = resolve(context, node.low, type.base)
        is_repeated = not fits(context, node.low, type) and candidates(context, node.low) == candidates(
            context, node.high
        )
        high = resolve(context, node.high, context.erroneous.base if is_repeated else type.base)
        return _between(context, node, type, low, high)
    meaning = _named_range(context, node)
    if not covers(type, meaning.type, context.place):
        wanted, given = distinct_names(type.base, meaning.type.base)
        message = f"expected a range of type `{wanted}`, but {context.quote(node)} is of type `{given}`"
        context.report(overloading.TYPE_MISMATCH, node, message)
        return _lost(context, node, context.erroneous)
    return meaning


def resolve_discrete_range(context: Context, node: nodes.Expression) -> Meaning:
    """RM 3.6(8, 18): a discrete subtype definition tells its own type."""
    if not isinstance(node, nodes.Range):
        meaning = _named_range(context, node)
        kind = context.view(meaning.type).kind
        if kind not in DISCRETE_KINDS and kind != "unknown":
            message = f"expected a discrete range, but `{subtype_name(meaning.subtype)}` is not a discrete subtype"
            context.report(overloading.TYPE_MISMATCH, node, message, "3.6(8)")
            return _lost(context, node, context.erroneous)
        return meaning
    bounds = (node.low, node.high)
    poison = poison_of(context, node.low) or poison_of(context, node.high)
    types = range_types(context, node)
    poison = poison or next(filter(None, (unknown_type(context, each.base) for each in types)), None)
    if poison is None:
        if not types and all(is_open(context, each) for each in bounds):
            types = visible_types(context.place)
        discrete = [each for each in types if context.view(each).kind in DISCRETE_KINDS]
        graded = {each: range_fits(context, node, each) for each in discrete}
        fitting = [each for each in discrete if graded[each] >= GUESS] or [each for each in discrete if graded[each]]
        if UNIVERSAL_INTEGER in fitting:
            low, high = (operand(context, each, UNIVERSAL_INTEGER.base) for each in bounds)
            settle(context, low, context.standard.integer.base)
            settle(context, high, context.standard.integer.base)
            return _between(context, node, context.standard.integer, low, high)
        if len(fitting) == 1 or (discrete and not fitting):
            type = (fitting or sorted(discrete, key=lambda each: each.is_universal))[0]
            return resolve_range(context, node, context.standard.integer if type.is_universal else type)
        _report_no_single_type(context, node, fitting)
    finish_alone(context, node, poison or context.erroneous)
    return _lost(context, node, poison or context.erroneous)


def _report_no_single_type(context: Context, node: nodes.Range, types: Sequence[Type]) -> None:
    if not types:
        message = f"the bounds of this range must be discrete, but {context.quote(node.low)} is "
        context.report(overloading.TYPE_MISMATCH, node, message + describe(context, node.low), "3.6(8)")
        return
    context.report(
        overloading.AMBIGUOUS_EXPRESSION,
        node,
        f"{context.quote(node)} is ambiguous: it is a range of {len(types)} types",
        help=f"name the type, as in `{types[0].name} range {context.quote(node)[1:-1]}`",
        notes=capped([Note(f"as a range of type `{each.name}`") for each in types]),
        fixes=[qualification(context, node.low, each) for each in types[:MOST_NOTES]],
    )


def forbid_predicate(context: Context, meaning: Meaning, what: str) -> None:
    """RM 3.2.4(26)."""
    if context.nominal(meaning.subtype).predicates and not context.view(meaning.type).is_formal:
        message = f"{what} cannot be a subtype with a predicate, as `{subtype_name(meaning.subtype)}` is"
        report = context.tolerate if context.place.region.kind == "generic" else context.report
        report(ILLEGAL_CONSTRAINT, meaning.node, message, "3.2.4(26)")
