"""Procedure and entry call statements (RM 6.4, 9.5, 9.7.2)."""

from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.representation.pools import check_deallocation
from adalens.legality.rules import statement_rule
from adalens.legality.statements.blocking import forbid_blocking
from adalens.legality.statements.jumps import check_continue
from adalens.legality.statements.selects import first_statement, form_of
from adalens.legality.subprograms.properties import original
from adalens.legality.subprograms.synchronized import is_interface_operation
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.resolve.core.choosing import resolve_alone, resolve_procedure_call
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.names.protected_targets import check_internal_target
from adalens.syntax import nodes


@statement_rule(nodes.CallStatement)
def check_call(context: Context, node: nodes.CallStatement) -> None:
    if isinstance(node.call, nodes.Qualified):  # a code statement (RM 13.8)
        resolve_alone(context, node.call)
        return
    if check_continue(context, node):
        return
    call = resolve_procedure_call(context, node.call)
    check_order(context, [call])
    if isinstance(entity := call.entity, Callable) and entity.region.kind in ("concurrent", "protected body"):
        check_internal_target(context, node.call, entity)
        if entity.kind == "entry":
            forbid_blocking(context, node, "call an entry")
    if isinstance(entity, Callable) and call.written:
        check_deallocation(context, call, entity)
    select = context.place.region.node
    if type(select) is nodes.Alternatives and first_statement(select.branches[0]) is node:
        if form_of(context, select) != "parallel":
            _check_entry_call(context, node, call)


def _check_entry_call(context: Context, node: nodes.CallStatement, call: Meaning) -> None:
    """RM 9.7.2(3.2)."""
    entity = call.entity
    if call.type.is_poison or call.profile is None or call.profile.is_poisoned:
        return
    if isinstance(entity, Callable):
        source = original(entity)
        if source.kind == "entry" or source.renames_unknown or is_interface_operation(source):
            return
    message = "a select statement can wait only for an entry, or for an operation of a limited interface"
    context.report(ILLEGAL_TASKING, node.call, message, "9.7.2(3.2)", notes=[note_on(entity)] if entity else [])
