"""Real types that the target has no representation for (RM 3.5.7(7), 3.5.9(10))."""

import math

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.static import ILLEGAL_STATIC_VALUE
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, definition_of
from adalens.model.types import ScalarRange
from adalens.resolve.core.choosing import is_real, resolve_of_class
from adalens.static.attributes import bits_for, is_outside
from adalens.syntax import nodes


@declaration_rule(nodes.TypeDeclaration)
def check_real_type(item: Item, node: nodes.TypeDeclaration) -> None:
    syntax = node.definition
    if not isinstance(syntax, nodes.RealDefinition) or (real := definition_of(item)) is None:
        return
    view, range = real.own, real.own.subtype.constraint
    if view.kind == "fixed" and isinstance(syntax.range, nodes.Range):
        _check_size(real, syntax.range)
    elif view.kind == "decimal" and view.delta is not None and syntax.delta is not None:
        most = len(str(1 << (real.context.standard.target.max_integer_size - 1))) - 1
        if max(view.delta, 1 / view.delta) > 10**most:
            message = f"the delta of a decimal type must be in 1.0E-{most} .. 1.0E+{most}"
            real.context.report(ILLEGAL_STATIC_VALUE, syntax.delta, message, "3.5.9(10)")
    elif view.kind == "float" and syntax.range and view.base_range and isinstance(range, ScalarRange):
        if any(each is not None and is_outside(each, view.base_range) for each in (range.low, range.high)):
            message = "no floating point type of the target has so wide a range"
            real.context.report(ILLEGAL_STATIC_VALUE, syntax.range, message, "3.5.7(7)")


def _check_size(fixed: Definition, node: nodes.Range) -> None:
    """The bounds themselves need not be values of the type (RM 3.5.9(12))."""
    context, small = fixed.context, fixed.own.small
    low, high = (resolve_of_class(context.quietly(), each, is_real, "").value for each in (node.low, node.high))
    if small is None or low is None or high is None or isinstance(low, str) or isinstance(high, str):
        return
    bits = bits_for(min(math.floor(low / small) + 1, -1), math.ceil(high / small) - 1)
    if bits > (most := context.standard.target.max_integer_size):
        message = f"{fixed.name} needs {bits} bits, and a fixed point type can have {most} at most"
        context.report(ILLEGAL_STATIC_VALUE, node, message, "3.5.9(10)", help="narrow the range, or widen the delta")
