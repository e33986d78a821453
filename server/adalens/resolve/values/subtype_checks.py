"""Whether a static value belongs to a subtype: its range, its length and its static predicates (RM 3.2.4, 4.9(34))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.static import STATIC_CHECK_FAILED
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.lookup.views import all_components, index_ranges, scalar_range, view_of
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.printing import brief_image, counted, subtype_name
from adalens.model.regions import Region
from adalens.model.types import AspectUse, Subtype
from adalens.resolve.core.choosing import resolve_asserted
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import length_of, origin_note, out_of_range
from adalens.static import coverage
from adalens.static.attributes import fails_range_check
from adalens.static.coverage import Interval
from adalens.syntax import nodes

_ALL = [(-(1 << 200), 1 << 200)]
_MIRRORED = {'"<"': '">"', '"<="': '">="', '">"': '"<"', '">="': '"<="'}


def aspect_context(aspect: AspectUse) -> Context:
    """Where the expression of a type's aspect is resolved, with the current instance and its components in scope."""
    entity = aspect.entity
    place = entity.region.end_of_list(entity.ordinal)
    region = Region.inside(place, "aspect", entity.first)
    view = view_of(entity.subtype.type, place)
    for component in (*view.discriminants, *all_components(view)):
        if component.name.key not in region.names and (
            entity.is_type or not directly_visible(place, component.name.key)
        ):
            region.add(component)
    return Context(region.end)


def is_current_instance(meaning: Meaning, aspect: AspectUse) -> bool:
    while isinstance(meaning.node, nodes.Parenthesized) and meaning.parts:
        meaning = meaning.parts[0]
    return meaning.entity is not None and meaning.entity.first is aspect.entity.first and meaning.form != "subtype"


def _related(key: str, value: int) -> list[Interval]:
    low, high = _ALL[0]
    bounds = {'"<"': (low, value - 1), '"<="': (low, value), '">"': (value + 1, high), '">="': (value, high)}
    if key in bounds:
        return [bounds[key]]
    return [(value, value)] if key == '"="' else coverage.difference(_ALL, [(value, value)])


def predicate_values(context: Context, meaning: Meaning, aspect: AspectUse) -> list[Interval] | None:
    """The values for which an expression is True; None unless it is predicate-static (RM 3.2.4(15-22))."""
    node, parts = meaning.node, meaning.parts
    if meaning.is_static:
        return None if meaning.value is None else _ALL if meaning.value else []
    if isinstance(node, nodes.Parenthesized):
        return predicate_values(context, parts[0], aspect)
    if isinstance(node, nodes.Membership) and parts and is_current_instance(parts[0], aspect):
        sets = [values_of(context, each) for each in parts[1:]]
        values = coverage.union(interval for each in sets for interval in each or ())
        return None if None in sets else coverage.difference(_ALL, values) if node.is_negated else values
    if isinstance(node, nodes.CaseExpression) and meaning.cases and is_current_instance(meaning.cases[0], aspect):
        return _case_values(parts, meaning.cases[1])
    key = meaning.operator
    if isinstance(node, nodes.ShortCircuit):
        key = '"and"' if node.is_and else '"or"'
    if key in ('"and"', '"or"', '"xor"', '"not"'):
        left, right = (predicate_values(context, each, aspect) for each in (parts[0], parts[-1]))
        if left is None or right is None:
            return None
        both, either = coverage.intersection(left, right), coverage.union([*left, *right])
        results = {'"and"': both, '"or"': either, '"xor"': coverage.difference(either, both)}
        return results.get(key, coverage.difference(_ALL, right))
    if key is not None and len(parts) == 2 and (key in _MIRRORED or key in ('"="', '"/="')):
        for instance, bound, relation in ((parts[0], parts[1], key), (parts[1], parts[0], _MIRRORED.get(key, key))):
            if is_current_instance(instance, aspect) and bound.is_static and isinstance(bound.value, int):
                return _related(relation, bound.value)
    return None


def is_static_in_private_part(value: nodes.Expression, entity: TypeEntity) -> bool:
    """GNAT works a predicate out late, when deferred constants have their values."""
    if entity.region.kind != "package":
        return False
    late = Context(Region.inside(entity.region.end, "aspect", entity.first).end).quietly()
    meaning = resolve_asserted(late, value)
    return predicate_values(late, meaning, AspectUse("static_predicate", value, entity)) is not None


def _case_values(results: Sequence[Meaning], choices: Sequence[Sequence[Interval] | None]) -> list[Interval] | None:
    """An alternative without values is `others`."""
    if not all(each.is_static and each.value is not None for each in results):
        return None
    others = coverage.difference(_ALL, coverage.union(interval for each in choices for interval in each or ()))
    chosen = (others if each is None else each for each, result in zip(choices, results, strict=True) if result.value)
    return coverage.union(interval for each in chosen for interval in each)


def _satisfying(aspect: AspectUse) -> list[Interval] | None:
    if not aspect.is_evaluated:
        aspect.is_evaluated = True
        if aspect.value is not None and aspect.key != "dynamic_predicate":
            context = aspect_context(aspect).quietly()
            aspect.values = predicate_values(context, resolve_asserted(context, aspect.value), aspect)
    return aspect.values


def subtype_values(context: Context, subtype: Subtype) -> list[Interval] | None:
    """The values of a static discrete subtype that satisfy its predicates."""
    range = scalar_range(subtype, context.place)
    if not (range.is_static and isinstance(range.low, int) and isinstance(range.high, int)):
        return None
    values = coverage.union([(range.low, range.high)])
    for aspect in context.nominal(subtype).predicates:
        satisfying = _satisfying(aspect)
        if satisfying is None:
            return None
        values = coverage.intersection(values, satisfying)
    return values


def values_of(context: Context, choice: Meaning) -> list[Interval] | None:
    """The values that a static discrete choice covers; None if they are not known."""
    if not choice.is_static:
        return None
    if choice.range is None:
        return [(choice.value, choice.value)] if isinstance(choice.value, int) else None
    if context.nominal(choice.subtype).predicates:
        return subtype_values(context, choice.subtype)
    low, high = choice.range.low, choice.range.high
    return coverage.union([(low, high)]) if isinstance(low, int) and isinstance(high, int) else None


def check_static_value(
    context: Context, meaning: Meaning, subtype: Subtype, written: Meaning | None = None
) -> Diagnostic | None:
    """The check that converting a static value to a subtype fails, if any. `written` is the operand to point at."""
    value, name = meaning.value, subtype_name(subtype)
    node = (written or meaning).node
    if isinstance(value, str):
        constraint = index_ranges(subtype, context.place)
        length = length_of(constraint.ranges[0]) if constraint else None
        if length is None or length == len(value):
            return None
        message = f"{context.quote(node)} has {counted(len(value), 'character')}, but `{name}` has {length}"
        return context.diagnostic(STATIC_CHECK_FAILED, node, message, notes=origin_note(subtype))
    if value is None:
        return None
    view = context.view(subtype.type)
    range = scalar_range(subtype, context.place)
    # An unconstrained subtype has no range check, and overflow is not checked (RM 4.9(33)).
    if fails_range_check(value, range, view) and (context.nominal(subtype).constraint is not None or view.modulus):
        blamed = Meaning(meaning.type, meaning.subtype, node, value=value)
        return out_of_range(context, blamed, subtype, range, "4.9(34)")
    if isinstance(value, int) and context.nominal(subtype).predicates:
        values = subtype_values(context, subtype)
        if values is not None and not coverage.contains(values, value):
            message = f"{brief_image(value, view)} does not satisfy the predicate of `{name}`"
            return context.diagnostic(STATIC_CHECK_FAILED, node, message, notes=origin_note(subtype))
    return None
