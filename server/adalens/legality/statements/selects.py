"""Which alternatives a select statement may have (RM 9.7)."""

from typing import Literal

from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.rules import statement_rule
from adalens.model.results import depend_on
from adalens.resolve.core.choosing import resolve_alone
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.walk import walk

Form = Literal["select", "select else", "then abort", "parallel"]


def form_of(context: Context, node: nodes.Alternatives) -> Form:
    if context.text(node)[:8].lower() == "parallel":
        return "parallel"
    word = context.text(node.branches[-1])[:5].lower()
    if word[:4] not in ("else", "then") or word[4:].isalnum() or word[4:] == "_":
        return "select"
    return "select else" if word[:4] == "else" else "then abort"


def first_statement(branch: nodes.Guarded) -> nodes.Statement | None:
    return next((each for each in branch.statements if not isinstance(each, nodes.Pragma)), None)


def _kind(statement: nodes.Statement | None) -> str:
    if isinstance(statement, nodes.SimpleStatement):
        return statement.kind
    return "accept" if isinstance(statement, nodes.Accept) else "call" if type(statement) is nodes.CallStatement else ""


def _has_syntax_error(context: Context, node: nodes.Node) -> bool:
    source = context.file.source
    first, last = source.span(node.start, node.end)
    return any(first <= source.offset(each.start) <= last for each in context.file.syntax_errors)


@statement_rule(nodes.Alternatives)
def check_select(context: Context, node: nodes.Alternatives) -> None:
    form = form_of(context, node)
    if form == "parallel" or _has_syntax_error(context, node):
        return
    alternatives = node.branches if form == "select" else node.branches[:-1]
    firsts = [first for first in map(first_statement, alternatives) if first is not None]
    if form == "then abort" or _kind(firsts[0]) == "call":
        _check_call_or_trigger(context, node, form, firsts)
    else:
        _check_selective_accept(context, node, form, firsts)


def _check_call_or_trigger(
    context: Context, node: nodes.Alternatives, form: Form, firsts: list[nodes.Statement]
) -> None:
    """RM 9.7.2(2), 9.7.3(2), 9.7.4(2-4)."""
    clause = "9.7.4(2)" if form == "then abort" else "9.7.2(2)" if form == "select" else "9.7.3(2)"
    if guard := next((each.condition for each in node.branches if each.condition is not None), None):
        context.report(ILLEGAL_TASKING, guard, "only the alternatives of a selective accept have guards", clause)
    elif form == "then abort" and (len(firsts) > 1 or _kind(firsts[0]) not in ("call", "delay", "delay until")):
        context.report(ILLEGAL_TASKING, firsts[-1], "`then abort` follows one entry call or one delay", clause)
    elif form == "select else" and len(firsts) > 1:
        message = "an entry call has either a delay or an `else` as its alternative, not both"
        context.report(ILLEGAL_TASKING, node.branches[-1], message, clause)
    elif form == "select" and len(firsts) == 1:
        context.report(ILLEGAL_TASKING, firsts[0], "this entry call needs `or delay`, `else` or `then abort`", clause)


def _check_selective_accept(
    context: Context, node: nodes.Alternatives, form: Form, firsts: list[nodes.Statement]
) -> None:
    """RM 9.7.1(8-13)."""
    if not any(isinstance(each, nodes.Accept) for each in firsts):
        keyword = nodes.Node(node.start, firsts[0].start)
        context.report(ILLEGAL_TASKING, keyword, "this select statement needs an `accept` alternative", "9.7.1(8)")
        return
    others = [each for each in firsts if isinstance(each, nodes.SimpleStatement)]
    for each in others[1:]:
        if "terminate" in (each.kind, others[0].kind):
            message = "a select statement with `terminate` has no other `terminate` and no `delay`"
            context.report(ILLEGAL_TASKING, each, message, "9.7.1(12)")
        elif each.kind != others[0].kind or (each.kind == "delay until" and _times_differ(context, others[0], each)):
            message = "the delays of a select statement are all relative, or all `until` a time of one type"
            context.report(ILLEGAL_TASKING, each, message, "9.7.1(13)")
    if others and form == "select else":
        message = f"a select statement with `{others[0].kind}` cannot have `else` too"
        context.report(ILLEGAL_TASKING, node.branches[-1], message, "9.7.1(12)")


def _times_differ(context: Context, *delays: nodes.SimpleStatement) -> bool:
    for name in (part for each in delays for part in walk(each) if isinstance(part, nodes.Identifier)):
        depend_on(name.key)  # a change of it would have only the delay itself checked again
    types = {resolve_alone(context.quietly(), each.value).type for each in delays if each.value is not None}
    return len(types) > 1 and not any(each.is_poison for each in types)
