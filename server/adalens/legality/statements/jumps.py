"""Exit and goto statements (RM 5.7, 5.8), and GNAT's continue statement."""

from bisect import bisect_right

from adalens.declare.bodies import statement_lists
from adalens.diagnostics.catalogue.legality import ILLEGAL_STATEMENT
from adalens.lookup.damage import is_repaired
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import StatementName
from adalens.model.regions import Region
from adalens.resolve.core.choosing import resolve_condition
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.names.direct import resolve_entity
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

_BARRIERS = ("body", "package body", "accept")


def _target(context: Context, name: nodes.Expression, kind: str, wanted: str, clause: str) -> StatementName | None:
    target = resolve_entity(context, name, StatementName, wanted, clause)
    if not isinstance(target, StatementName):
        return None
    if target.kind != kind:
        context.report(ILLEGAL_STATEMENT, name, f"`{target.name.text}` is not {wanted}", clause)
        return None
    return target


def check_stays_in_finally(context: Context, node: nodes.Statement, target: Region | None) -> None:
    """No jump leaves the statements after `finally`. With no target, it is a return."""
    for region in context.place.regions():
        if region is target or region.kind in _BARRIERS:
            return
        if isinstance(region.node, nodes.Guarded):
            context.report(ILLEGAL_STATEMENT, node, "a jump cannot leave the statements after `finally`", "5.1(14)")
            return


def _check_inside_loop(context: Context, node: nodes.Statement, word: str, loop: StatementName | None) -> None:
    """RM 5.7(4)."""
    for region in context.place.regions():
        if region.kind == "loop" and loop in (None, region.owner):
            check_stays_in_finally(context, node, region)
            return
        if region.kind in _BARRIERS:
            break
    if not is_repaired(region):  # a repair may have closed the loop early
        message = f"this `{word}` is not inside {f'the loop `{loop.name.text}`' if loop else 'a loop'} of the same body"
        context.report(ILLEGAL_STATEMENT, node, message, "5.7(4)")


def check_exit(context: Context, node: nodes.SimpleStatement) -> None:
    loop = _target(context, node.name, "loop", "the name of a loop", "5.7(3)") if node.name else None
    if loop is not None or node.name is None:
        _check_inside_loop(context, node, node.kind, loop)
    if node.value is not None:
        resolve_condition(context, node.value)


def check_continue(context: Context, node: nodes.CallStatement) -> bool:
    """`continue;` is a call if something of that name is visible; then this gives false."""
    if (
        not context.file.extensions
        or direct_key(node.call) != "continue"
        or directly_visible(context.place, "continue")
    ):
        return False
    if not is_uncertain(context.place):
        _check_inside_loop(context, node, "continue", None)
    return True


def _holds(context: Context, first: nodes.Node, last: nodes.Node, inner: nodes.Node) -> bool:
    source = context.file.source
    start, end = source.span(first.start, last.end)
    return start <= source.offset(inner.start) < end


def _sequence_of(context: Context, label: StatementName) -> list[nodes.Statement] | None:
    """The innermost sequence of statements that has the label."""
    offset, holder = context.file.source.offset, label.region.node
    while holder is not None:
        lists = (each for each in statement_lists(holder) if each and _holds(context, each[0], each[-1], label.name))
        if (statements := next(lists, None)) is None:
            break
        holder = statements[bisect_right(statements, offset(label.name.start), key=lambda e: offset(e.start)) - 1]
        if holder is label.node:
            return statements
    return None


def _left_by(context: Context, label: StatementName) -> Region | None:
    """The body or accept statement that a goto to this label would leave."""
    for region in context.place.regions():
        if region is label.region:
            break
        if region.kind == "accept" and region.node and _holds(context, region.node, region.node, label.name):
            break
        if region.kind in _BARRIERS:
            return region
    return None


def check_goto(context: Context, node: nodes.SimpleStatement) -> None:
    """RM 5.8(4)."""
    label = _target(context, node.name, "label", "a label", "5.8(3)") if node.name else None
    if label is None or is_repaired(label.region):
        return
    if left := _left_by(context, label):
        message = f"a `goto` cannot leave {'an accept statement' if left.kind == 'accept' else 'its body'}"
    elif (statements := _sequence_of(context, label)) and not _holds(context, statements[0], statements[-1], node):
        message = f"a `goto` cannot enter the sequence of statements that has `{label.name.text}`"
    else:
        final = next((each.node for each in context.place.regions() if isinstance(each.node, nodes.Guarded)), None)
        if final is not None and not _holds(context, final, final, label.name):
            check_stays_in_finally(context, node, None)
        return
    context.report(ILLEGAL_STATEMENT, node, message, "5.8(4)", notes=[note_on(label)])
