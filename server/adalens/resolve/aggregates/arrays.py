"""Array aggregates (RM 4.3.3)."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.views import index_ranges
from adalens.model.meanings import Meaning
from adalens.model.printing import counted, listed, subtype_name
from adalens.model.types import IndexConstraint, Subtype, Type, View
from adalens.resolve.aggregates.associations import AnyAssociation, component_value, is_in_order, is_positional
from adalens.resolve.core.context import Context, surrounding
from adalens.resolve.core.literals import check_characters
from adalens.resolve.core.readings import finish_alone, fits
from adalens.resolve.core.staticness import has_dynamic_predicate, is_static_subtype, reason_of, warn_of_length
from adalens.resolve.expressions.iterators import declare_iterator
from adalens.resolve.subtypes.discrete_choices import interval_image, is_others, report_overlaps, resolve_choice
from adalens.resolve.subtypes.ranges import is_range
from adalens.resolve.values.subtype_checks import values_of
from adalens.static import coverage
from adalens.syntax import nodes


def finish_array(context: Context, node: nodes.Aggregate, subtype: Subtype) -> list[Meaning]:
    return _dimension(context, node, subtype, index_ranges(subtype, context.place), 0)


def has_iterator_specification(context: Context, association: AnyAssociation, index: Type) -> bool:
    """Rather than discrete choices, after its `for`."""
    if not isinstance(association, nodes.IteratedAssociation):
        return False
    iterator = association.iterator
    if iterator.is_of or iterator.filter is not None or iterator.is_reverse:
        return True
    if association.more_choices or isinstance(iterator.domain, nodes.Others) or is_range(context, iterator.domain):
        return False
    return not fits(context, iterator.domain, index)


def choices_of(association: AnyAssociation) -> Sequence[nodes.Expression]:
    if isinstance(association, nodes.Association):
        return association.choices
    return (association.iterator.domain, *association.more_choices)


def resolve_index_choices(
    context: Context, association: AnyAssociation, index: Subtype
) -> tuple[Context, list[Meaning]]:
    """The context for the association's value, and its choices other than `others`."""
    found = [
        resolve_choice(context, each, index.type) for each in choices_of(association) if type(each) is not nodes.Others
    ]
    for choice in found:
        if choice.range is not None and context.nominal(choice.subtype).predicates:
            if has_dynamic_predicate(context.nominal(choice.subtype)) or not is_static_subtype(context, choice.subtype):
                message = (
                    f"`{subtype_name(choice.subtype)}` has a predicate and is not static, so it cannot be a choice"
                )
                context.report(rules.ILLEGAL_CHOICE, choice.node, message, "3.2.4(28)")
    if isinstance(association, nodes.Association):
        return context, found
    subtype = found[0].subtype if len(found) == 1 and found[0].range and not found[0].type.is_universal else index
    return declare_iterator(context, association.iterator, subtype=subtype)[0], found


def _dimension(
    context: Context, node: nodes.Aggregate, subtype: Subtype, bounds: IndexConstraint | None, dimension: int
) -> list[Meaning]:
    view = context.view(subtype.type)
    index = view.indices[dimension]
    is_sound = is_in_order(context, node, "4.3.3(3)") and _has_one_form(context, node, index.type)
    parts: list[Meaning] = []
    choices: list[Meaning] = []
    others = None
    for association in node.components:
        inner, own = context, list[Meaning]()
        if has_iterator_specification(context, association, index.type):
            assert isinstance(association, nodes.IteratedAssociation)
            inner = declare_iterator(context, association.iterator)[0]
        elif not is_positional(association):
            inner, own = resolve_index_choices(context, association, index)
            choices += own
            others = association if is_others(choices_of(association)) else others
        values = _component(inner, association.value, subtype, bounds, dimension)
        # RM 6.4.1(6.21): a value that serves several components is evaluated for each.
        is_repeated = bool(context.writing_calls) and (
            len(own) > 1 or any(each.range and not each.is_static for each in own)
        )
        parts += values * 2 if is_repeated else values
    if others is not None and bounds is None and is_sound:
        message = f"`others` needs bounds, and this context gives none: `{subtype_name(subtype)}` is unconstrained here"
        help = "write the range in place of `others`, or qualify the aggregate with a constrained subtype"
        context.report(rules.OTHERS_NEEDS_BOUNDS, choices_of(others)[0], message, help=help)
    if is_sound and choices:
        _check_choices(context, node, choices, context.view(index.type), others is not None)
    elif is_sound and bounds is not None and others is None and node.components and is_positional(node.components[0]):
        warn_of_length(context, node, len(node.components), bounds.ranges[dimension], "component")
    return [*choices, *parts]


def _has_one_form(context: Context, node: nodes.Aggregate, index: Type) -> bool:
    first = node.components[0] if node.components else None
    for association in node.components:
        assert first is not None
        if is_positional(association):
            continue
        if is_positional(first) and not (isinstance(association, nodes.Association) and is_others(association.choices)):
            fault, clause = "an array aggregate cannot mix positional and named values", "4.3.3(3)"
        elif isinstance(association, nodes.IteratedAssociation) and association.key is not None:
            fault, clause = "only a container aggregate has a key after `use`", "4.3.3(5.1)"
        elif has_iterator_specification(context, association, index) != has_iterator_specification(
            context, first, index
        ):
            fault, clause = (
                "either every association iterates over a container or with a filter, or none",
                "4.3.3(17.1)",
            )
        else:
            continue
        context.report(rules.ILLEGAL_AGGREGATE, association, fault, clause)
        return False
    return True


def _component(
    context: Context, node: nodes.Expression, subtype: Subtype, bounds: IndexConstraint | None, dimension: int
) -> list[Meaning]:
    view = context.view(subtype.type)
    assert view.component is not None
    if dimension + 1 == len(view.indices):
        return component_value(context, node, view.component)
    if isinstance(node, nodes.Aggregate) and node.ancestor is None and (node.components or node.has_brackets):
        context.record(Meaning(subtype.type, subtype, node))
        return _dimension(context, node, subtype, bounds, dimension + 1)
    component = context.view(view.component.type)
    if isinstance(node, nodes.StringLiteral) and dimension + 2 == len(view.indices):
        if not component.is_character and component.kind != "unknown":
            message = (
                f"a string cannot stand for a row of `{subtype_name(subtype)}`, whose components are not characters"
            )
            context.report(rules.ILLEGAL_AGGREGATE, node, message, "4.3.3(19)")
        check_characters(context, node, component)
    elif not isinstance(node, nodes.Broken):
        message = (
            f"`{subtype_name(subtype)}` has {counted(len(view.indices), 'dimension')}, so an aggregate is needed here"
        )
        fixes = [surrounding("Write (others => ...)", node, "(others => ", ")")] if bounds is not None else []
        context.report(rules.ILLEGAL_AGGREGATE, node, message, "4.3.3(9)", fixes=fixes)
        finish_alone(context.quietly(), node, context.erroneous)
    return []


def report_lone_choice(context: Context, choices: Sequence[Meaning], *, is_delta: bool = False) -> bool:
    """RM 4.3.3(17), for choices that have company. GNAT does not apply it to a delta aggregate."""
    for choice in choices:
        if not choice.is_static:
            reason = reason_of(choice)
            why = f"is not static ({context.quote(reason.node)} {reason.text})"
        elif values_of(context, choice) == [] and not context.nominal(choice.subtype).predicates:
            why = "is a null range"
        else:
            continue
        message = f"{context.quote(choice.node)} {why}, so it must be the only choice"
        (context.tolerate if is_delta else context.report)(rules.ILLEGAL_CHOICE, choice.node, message, "4.3.3(17)")
        return True
    return False


def _check_choices(
    context: Context, node: nodes.Aggregate, choices: list[Meaning], index: View, has_others: bool
) -> None:
    if len(choices) + has_others > 1 and report_lone_choice(context, choices):
        return
    check_contiguous(context, node, choices, index, has_others, "4.3.3(18)")


def check_contiguous(
    context: Context, node: nodes.Aggregate, choices: list[Meaning], index: View, has_others: bool, clause: str
) -> None:
    known = [(choice, values) for choice in choices if (values := values_of(context, choice)) is not None]
    if report_overlaps(context, known, index, clause) or has_others or len(known) < len(choices):
        return
    covered = coverage.union(interval for _, values in known for interval in values)
    if len(covered) > 1:
        gaps = coverage.difference([(covered[0][0], covered[-1][1])], covered)
        names = listed([f"`{interval_image(each, index)}`" for each in gaps], "or")
        context.report(rules.MISSING_CHOICE, node, f"this aggregate has a gap: no choice covers {names}", clause)
