"""Delay and abort statements (RM 9.6, 9.8)."""

from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.legality.rules import statement_rule
from adalens.legality.statements.blocking import forbid_blocking
from adalens.legality.subprograms.synchronized import interface_kind
from adalens.model.types import SCALAR_KINDS, Type
from adalens.resolve.core.choosing import resolve, resolve_alone, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


def check_delay(context: Context, node: nodes.SimpleStatement) -> None:
    forbid_blocking(context, node, "delay")
    if node.value is not None:
        resolve(context, node.value, context.standard.duration.base)


def _is_time(type: Type) -> bool:
    """RM 9.6(6)."""
    package = type.region.library_name if type.region else None
    return type.name.lower() == "time" and package in ("ada.calendar", "ada.real_time")


def check_delay_until(context: Context, node: nodes.SimpleStatement) -> None:
    forbid_blocking(context, node, "delay")
    if node.value is None:
        return
    type = resolve_alone(context, node.value).type
    kind = context.view(type).kind
    if _is_time(type) or kind == "unknown":
        return
    if kind in SCALAR_KINDS and (type.is_universal or type is context.standard.duration):
        found, help = "a number", "for a duration, write `delay` alone"
    else:
        found, help = f"of type `{type.name}`", "use `Ada.Calendar.Time` or `Ada.Real_Time.Time`"
    message = f"`delay until` needs a time, and {context.quote(node.value)} is {found}"
    context.report(TYPE_MISMATCH, node.value, message, "9.6(6)", help=help)


@statement_rule(nodes.Abort)
def check_abort(context: Context, node: nodes.Abort) -> None:
    """RM 9.8(3). A task interface is a task type (RM 3.9.4(5))."""
    forbid_blocking(context, node, "abort a task")
    for name in node.names:
        resolve_of_class(
            Context(context.place),
            name,
            lambda view: view.kind == "task" or interface_kind(view.subtype.type) == "task",
            "a task type",
        )
