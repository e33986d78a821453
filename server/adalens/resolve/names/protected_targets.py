"""The target of a protected operation that is named without one (RM 9.5(3, 7.1))."""

from adalens.diagnostics.catalogue.legality import NOT_A_VARIABLE
from adalens.model.entities import Callable
from adalens.model.regions import Place
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.calls import Callee
from adalens.syntax import nodes


def _is_internal(context: Context, name: nodes.Expression) -> bool:
    """RM 9.5(3): no object is named."""
    while isinstance(name, nodes.Apply):
        name = name.prefix
    return all(isinstance(each, Callee) and each.prefix is None for each in denotations(context, name))


def _is_in_function_of(place: Place, operation: Callable) -> bool:
    caller = None
    for region in place.regions():
        if region.kind == "protected body" and operation.region in (region, region.continues):
            return isinstance(caller, Callable) and caller.kind == "function"
        if region.kind == "profile":
            caller = region.owner
    return False


def check_internal_target(context: Context, name: nodes.Expression, operation: Callable) -> None:
    """RM 9.5(7.1): in a protected function, the current instance is a constant."""
    if operation.kind != "function" and operation.region.kind in ("concurrent", "protected body"):
        if _is_in_function_of(context.place, operation) and _is_internal(context, name):
            message = f"a protected function cannot change its object, so it cannot use the {operation.kind} "
            message += f"`{operation.name.text}`"
            context.report(NOT_A_VARIABLE, name, message, "9.5(7.1)", help="make the function a procedure")
