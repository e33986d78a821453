"""Procedure and entry call statements (RM 6.4, 9.5, 9.7.2)."""

from adalens.diagnostics.catalogue.legality import NOT_A_VARIABLE
from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.rules import statement_rule
from adalens.legality.statements.blocking import forbid_blocking
from adalens.legality.statements.jumps import check_continue
from adalens.legality.statements.selects import first_statement, form_of
from adalens.legality.subprograms.properties import original
from adalens.legality.subprograms.synchronized import is_interface_operation, is_protected_operation
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.resolve.core.choosing import resolve_alone, resolve_procedure_call
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.calls import Callee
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
    if isinstance(entity := call.entity, Callable) and entity.region.kind == "concurrent":
        check_internal_target(context, node.call, entity)
        if entity.kind == "entry":
            forbid_blocking(context, node, "call an entry")
    select = context.place.region.node
    if type(select) is nodes.Alternatives and first_statement(select.branches[0]) is node:
        if form_of(context, select) != "parallel":
            _check_entry_call(context, node, call)


def _is_internal(context: Context, name: nodes.Expression) -> bool:
    """RM 9.5(3): no object is named."""
    while isinstance(name, nodes.Apply):
        name = name.prefix
    return all(isinstance(each, Callee) and each.prefix is None for each in denotations(context, name))


def _is_in_function_of(place: Place, operation: Callable) -> bool:
    caller = None
    for region in place.regions():
        if region.kind == "protected body" and region.continues is operation.region:
            return isinstance(caller, Callable) and caller.kind == "function"
        if region.kind == "profile":
            caller = region.owner
    return False


def check_internal_target(context: Context, name: nodes.Expression, operation: Callable) -> None:
    """RM 9.5(7.1): in a protected function, the current instance is a constant."""
    if operation.kind != "function" and is_protected_operation(operation):
        if _is_in_function_of(context.place, operation) and _is_internal(context, name):
            message = f"a protected function cannot change its object, so it cannot use the {operation.kind} "
            message += f"`{operation.name.text}`"
            context.report(NOT_A_VARIABLE, name, message, "9.5(7.1)", help="make the function a procedure")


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
