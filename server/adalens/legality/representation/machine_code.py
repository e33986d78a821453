"""Code statements (RM 13.8)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_STATEMENT
from adalens.legality.rules import body_rule, statement_rule
from adalens.model.entities import Callable
from adalens.model.regions import Region
from adalens.resolve.core.context import Context
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes


def _is_code(statement: nodes.Statement) -> bool:
    return type(statement) is nodes.CallStatement and type(statement.call) is nodes.Qualified


def _is_instruction(context: Context, node: nodes.Qualified) -> bool | None:
    """None if its type is not understood."""
    type = subtype_mark(context.quietly(), node.prefix).type
    return None if type.is_poison else type.region is not None and type.region.library_name == "system.machine_code"


@statement_rule(nodes.CallStatement)
def check_code_statement(context: Context, node: nodes.CallStatement) -> None:
    if not isinstance(node.call, nodes.Qualified) or (is_instruction := _is_instruction(context, node.call)) is None:
        return
    region = context.place.region
    is_in_subprogram = region.kind == "body" and isinstance(region.owner, Callable) and region.owner.kind != "entry"
    if not is_instruction:
        message, clause = (
            "a qualified expression is a statement only for System.Machine_Code's types",
            "13.8(5)",
        )
    elif context.place.withs.units.keys().isdisjoint(("system.machine_code", "machine_code")):
        message, clause = "a code statement needs `with System.Machine_Code;`", "13.8(6)"
    elif not is_in_subprogram or not isinstance(region.node, nodes.Block) or node not in region.node.statements:
        message, clause = "a code statement stands directly in a subprogram's body", "13.8(3)"
    else:
        return
    context.report(ILLEGAL_STATEMENT, node.call, message, clause)


@body_rule
def check_machine_code_body(item: Item, region: Region) -> None:
    block = region.node
    code = next(filter(_is_code, block.statements), None) if isinstance(block, nodes.Block) else None
    if not isinstance(block, nodes.Block) or not isinstance(item.node, nodes.Subprogram):
        return
    context = Context(region.end)
    if isinstance(code, nodes.CallStatement) and isinstance(code.call, nodes.Qualified):
        if _is_instruction(context, code.call):
            allowed = (nodes.UseClause, nodes.Pragma, nodes.Label)
            for each in (*block.declarations, *block.statements, *block.handlers[:1]):
                if not isinstance(each, allowed) and not (isinstance(each, nodes.Statement) and _is_code(each)):
                    message = "a body with code statements can have nothing else but use clauses and pragmas"
                    context.report(ILLEGAL_STATEMENT, nodes.Node(each.start, each.start), message, "13.8(3)")
