"""Hints where a sign binds more loosely than it looks (RM 4.5(1-7))."""

import re

from adalens.diagnostics.catalogue.warnings import SURPRISING_PRECEDENCE
from adalens.model.meanings import Meaning
from adalens.resolve.core.context import Context, surrounding
from adalens.syntax import nodes

_IS_LOWER_BOUND = re.compile(r"\s*\.\.")


def hint_at_precedence(context: Context, meaning: Meaning) -> None:
    """Only where the other grouping could give another value."""
    node = meaning.node
    if not isinstance(node, nodes.Unary) or node.operator.key != '"-"' or not isinstance(node.operand, nodes.Binary):
        return
    inner, operation = node.operand, meaning.parts[0]
    if inner.operator.key == '"**"':
        exponent = operation.parts[-1].value if operation.parts else None
        # An odd power keeps the sign, and `-2 ** (N - 1)` is how lower bounds are always written.
        if not isinstance(exponent, int) or exponent % 2 or isinstance(inner.right, nodes.Parenthesized):
            return
        source = context.file.source
        if _IS_LOWER_BOUND.match(source.text, source.span(node.start, node.end)[1]):
            return
    elif inner.operator.key != '"mod"':
        return
    text, left = context.quote(inner)[1:-1], context.quote(inner.left)[1:-1]
    signed = nodes.Expression(node.start, inner.left.end)
    fixes = [
        surrounding(f"Keep the meaning: -({text})", inner, "(", ")"),
        surrounding(f"Apply the sign first: (-{left})", signed, "(", ")"),
    ]
    message = f"{context.quote(node)} is read as `-({text})`: the sign is applied last"
    context.report(SURPRISING_PRECEDENCE, node, message, help="add parentheses to show what is meant", fixes=fixes)
