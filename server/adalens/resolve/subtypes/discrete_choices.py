"""Discrete choices, and whether they cover what they must (RM 3.8.1, 4.5.7, 5.4)."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.diagnostic import Remedy, RemedyKind
from adalens.lookup.visibility import directly_visible
from adalens.model.meanings import Meaning
from adalens.model.printing import listed, region_name, subtype_name, value_image
from adalens.model.types import ANY_INTEGER, Subtype, Type, View
from adalens.resolve.core.choosing import is_discrete, resolve, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import is_static_subtype, require_static
from adalens.resolve.names.incomplete_views import check_operand_is_complete
from adalens.resolve.subtypes.ranges import is_range, range_types, resolve_range
from adalens.resolve.values.subtype_checks import subtype_values, values_of
from adalens.static import coverage
from adalens.static.coverage import Interval
from adalens.syntax import nodes

Choices = Sequence[nodes.Expression]


def resolve_choice(context: Context, node: nodes.Expression, type: Type) -> Meaning:
    if not is_range(context, node):
        return resolve(context, node, (ANY_INTEGER if type.is_universal else type).base)
    if type.is_universal:  # which covers every integer type
        specific = [each for each in range_types(context, node) if context.view(each).kind in ("signed", "modular")]
        type = min(specific, key=lambda each: each.is_universal, default=type)
    return resolve_range(context, node, type)


def is_others(choices: Choices) -> bool:
    return any(type(each) is nodes.Others for each in choices)


def interval_image(interval: Interval, view: View, prefix: str = "") -> str:
    low, high = (prefix + value_image(each, view, 60) for each in interval)
    return low if interval[0] == interval[1] else f"{low} .. {high}"


def report_overlaps(
    context: Context, choices: Sequence[tuple[Meaning, list[Interval]]], view: View, clause: str
) -> bool:
    found = coverage.overlaps([values for _, values in choices])
    for index, (earlier, interval) in sorted(found.items()):
        verb = "is" if interval[0] == interval[1] else "are"
        message = f"{interval_image(interval, view)} {verb} already covered by another choice"
        notes = [context.note(choices[earlier][0].node, "the other choice")]
        context.report(rules.DUPLICATE_CHOICE, choices[index][0].node, message, clause, notes=notes)
    return bool(found)


def resolve_selector(context: Context, node: nodes.Expression) -> Meaning:
    selector = resolve_of_class(context, node, is_discrete, "a discrete type")
    check_operand_is_complete(context, selector, "it cannot select a case")
    return selector


def selector_subtype(context: Context, selector: Meaning) -> Subtype:
    """RM 5.4(7-9): a name's static nominal subtype is all that needs covering."""
    if selector.is_name and is_static_subtype(context, selector.subtype):
        return selector.subtype
    return selector.type.base


def check_choices(
    context: Context, node: nodes.Node, blamed: nodes.Node, subtype: Subtype, alternatives: Sequence[Choices]
) -> list[list[Interval] | None] | None:
    """The values of each alternative, None for `others`; or None if some are not known. `blamed` lacks any missing."""
    type, view = subtype.type, context.view(subtype.type)
    is_known = view.kind != "unknown"
    is_open_ended = type.is_universal or view.is_formal
    needed = subtype_values(context, subtype) if is_known and not is_open_ended else None
    covered: list[tuple[Meaning, list[Interval]]] = []
    found: list[list[Interval] | None] = []
    for choices in alternatives:
        own: list[Interval] = []
        for choice in choices:
            if isinstance(choice, nodes.Others):
                continue
            meaning = resolve_choice(context, choice, type)
            if view.kind == "unknown":
                continue  # it may be one of that type's literals
            values = values_of(context, meaning) if require_static(context, meaning, "a choice", "5.4(5)") else None
            if values is None:
                is_known = False
                continue
            if needed is not None and subtype is not type.base and (outside := coverage.difference(values, needed)):
                message = f"{interval_image(outside[0], view)} is not a value of the subtype `{subtype_name(subtype)}`"
                context.report(rules.ILLEGAL_CHOICE, choice, message, "5.4(7)")
            covered.append((meaning, values))
            own += values
        found.append(None if is_others(choices) else coverage.union(own))
    report_overlaps(context, covered, view, "5.4(10)")
    if is_known and None not in found and not _is_damaged(alternatives):
        if is_open_ended:
            message = f"an `others` choice is needed, since the range of `{type.name}` is not known statically"
            fix = Remedy(RemedyKind.CASE_CHOICES, node.start, node.end)
            context.report(rules.MISSING_CHOICE, blamed, message, "5.4(8)", fixes=[fix])
        elif missing := coverage.difference(needed or [], coverage.union(i for _, each in covered for i in each)):
            _report_missing(context, node, blamed, subtype, missing)
    return found if is_known else None


def chosen_alternative(selector: Meaning, values: Sequence[list[Interval] | None] | None) -> int | None:
    """The position of the one that covers a static selector, given what `check_choices` found."""
    if values is None or not selector.is_static or not isinstance(selector.value, int):
        return None
    return next((at for at, each in enumerate(values) if each is None or coverage.contains(each, selector.value)), None)


def _is_damaged(alternatives: Sequence[Choices]) -> bool:
    return not alternatives or not all(alternatives)


def _report_missing(
    context: Context, node: nodes.Node, blamed: nodes.Node, subtype: Subtype, missing: list[Interval]
) -> None:
    view, prefix = context.view(subtype.type), ""
    if view.literals:
        missing = [(value, value) for low, high in missing for value in range(low, high + 1)]
        literal = view.literals[missing[0][0]]
        is_visible = any(each.name is literal for each in directly_visible(context.place, literal.key))
        if not is_visible and subtype.type.region is not None and (package := region_name(subtype.type.region)):
            prefix = f"{package}."
    names = listed([f"`{interval_image(each, view)}`" for each in missing], "or")
    text = " | ".join(interval_image(each, view, prefix) for each in missing) if len(missing) <= 50 else ""
    help = "add the missing choices, or `others`"
    if subtype is subtype.type.base and not view.literals:
        help += f"; all of `{subtype.type.name}'Base` must be covered, since no static subtype is named here"
    fixes = [] if isinstance(node, nodes.VariantPart) else [Remedy(RemedyKind.CASE_CHOICES, node.start, node.end, text)]
    clause = "3.8.1(15)" if isinstance(node, nodes.VariantPart) else "5.4(7)"
    context.report(rules.MISSING_CHOICE, blamed, f"no choice covers {names}", clause, help=help, fixes=fixes)
