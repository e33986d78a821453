"""Operators that would fit, if only they were visible (RM 8.4)."""

from adalens.diagnostics.catalogue.overloading import OPERATOR_NOT_VISIBLE
from adalens.diagnostics.diagnostic import Note, Remedy, RemedyKind
from adalens.lookup.visibility import directly_visible, operators_are_visible
from adalens.model.entities import Callable, designated_or_own
from adalens.model.printing import expanded_type_name, region_name
from adalens.model.types import Type
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


def operator_name(node: nodes.Expression) -> nodes.Expression:
    if isinstance(node, (nodes.Binary, nodes.Unary)):
        return node.operator
    return node.prefix if isinstance(node, nodes.Apply) else node


def report_invisible_for(
    context: Context, node: nodes.Expression, key: str, type: Type, notes: list[Note], *, is_lax: bool = False
) -> None:
    name = expanded_type_name(type)
    package = region_name(type.region) if type.region else ""
    where = f"it is declared in package `{package}`" if package else "it is declared with that type"
    message = f"operator {key} for type `{type.name}` is not directly visible: {where}"
    help = f"add `use {package};`" if type.is_anonymous else f"add `use type {name};`"
    fixes = [] if type.is_anonymous else [Remedy(RemedyKind.USE_TYPE, node.start, node.end, name)]
    report = context.tolerate if is_lax else context.report
    report(OPERATOR_NOT_VISIBLE, operator_name(node), message, help=help, notes=notes, fixes=fixes)


def report_invisible(context: Context, node: nodes.Expression, entity: Callable) -> bool:
    """For a declared operator. False if it is visible after all, and the fault is in an operand."""
    if isinstance(operator_name(node), nodes.Selected) or entity in directly_visible(context.place, entity.name.key):
        return False
    types = [designated_or_own(each.type) for each in entity.profile.subtypes]
    own = next((each for each in types if (each.specific or each).region is entity.region), None)
    if own is None or operators_are_visible(own.specific or own, context.place):
        return False  # it is an operand that is not visible
    report_invisible_for(context, node, entity.name.key, own.specific or own, [note_on(entity)])
    return True
