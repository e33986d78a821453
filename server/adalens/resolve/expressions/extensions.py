"""The expressions of GNAT's extensions that take no type from what they hold."""

from adalens.model.types import UNKNOWN
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading, interprets
from adalens.syntax import nodes


@interprets(nodes.OpenBound, nodes.DeltaBase, nodes.Binding, nodes.GuardedName)
def _part_of_pattern(context: Context, node: nodes.Expression) -> list[Reading]:
    """Only the construct around one gives it a meaning."""
    return [Poisoned(UNKNOWN)]


@interprets(nodes.InterpolatedString)
def _interpolated_string(context: Context, node: nodes.InterpolatedString) -> list[Reading]:
    return [Poisoned(UNKNOWN, [each for each in node.parts if not isinstance(each, nodes.InterpolatedText)])]
