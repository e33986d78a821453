"""Exception handlers (RM 11.2)."""

from adalens.legality.rules import statement_rule
from adalens.model.entities import ExceptionEntity
from adalens.resolve.core.context import Context
from adalens.resolve.names.direct import resolve_entity
from adalens.syntax import nodes


@statement_rule(nodes.Handler)
def check_handler(context: Context, node: nodes.Handler) -> None:
    for choice in node.choices:
        if not isinstance(choice, nodes.Others):
            resolve_entity(context, choice, ExceptionEntity, "an exception", "11.2(5.1)")
