"""The statements that hold no others and share one kind of node: each goes to its construct's rules."""

from collections.abc import Callable as Function

from adalens.legality.rules import statement_rule
from adalens.legality.statements import delays, handlers, jumps, requeues, returns
from adalens.legality.statements.compound import check_condition
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

_RULES: dict[str, Function[[Context, nodes.SimpleStatement], None]] = {
    "return": returns.check_simple_return,
    "raise": handlers.check_raise,
    "exit": jumps.check_exit,
    "continue": jumps.check_exit,
    "goto": jumps.check_goto,
    "delay": delays.check_delay,
    "delay until": delays.check_delay_until,
    "requeue": requeues.check_requeue,
}


@statement_rule(nodes.SimpleStatement)
def check_simple(context: Context, node: nodes.SimpleStatement) -> None:
    if rule := _RULES.get(node.kind):
        rule(context, node)
    if node.condition is not None:
        check_condition(context.place, node.condition)
    if node.kind == "return" and context.file.extensions:
        jumps.check_stays_in_finally(context, node, None)
