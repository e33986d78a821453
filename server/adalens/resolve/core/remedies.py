"""What a search for a fix needs to know of an expression that does not fit. The search is made only on request."""

from attrs import define

from adalens.diagnostics.diagnostic import RemedyKind
from adalens.model.types import Subtype
from adalens.resolve.core.context import Context, Scene
from adalens.syntax import nodes


@define(eq=False, kw_only=True)
class Misfit(Scene):
    """The range is an expression. Either `expected` is what it should be of, or `text` may be what was meant."""

    expected: Subtype | None = None
    needs_variable: bool = False
    operation: tuple[int, int] | None = None  # the positions of the operation that it is an operand of


def retyping(
    context: Context,
    node: nodes.Node,
    expected: Subtype,
    *,
    needs_variable: bool = False,
    operation: nodes.Node | None = None,
) -> Misfit:
    """For a way from the expression's own type to the expected one."""
    misfit = rewriting(context, node, "")
    misfit.expected, misfit.needs_variable = expected, needs_variable
    misfit.operation = (operation.start, operation.end) if operation else None
    return misfit


def rewriting(context: Context, node: nodes.Node, text: str) -> Misfit:
    """For a text that is offered in the expression's stead if it resolves."""
    return Misfit(RemedyKind.MISFIT, node.start, node.end, text, place=context.place, target=context.target)
