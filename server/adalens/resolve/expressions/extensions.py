"""The expressions that GNAT's extensions add."""

from adalens.lookup.views import is_string_type
from adalens.model.meanings import Meaning, Reason
from adalens.model.types import UNKNOWN, Subtype, Type, View
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import OpenReading, unknown_type
from adalens.resolve.core.readings import NO, YES, Poisoned, Reading, fits, interprets
from adalens.syntax import nodes


@interprets(nodes.OpenBound, nodes.DeltaBase, nodes.Binding, nodes.GuardedName)
def _part_of_pattern(context: Context, node: nodes.Expression) -> list[Reading]:
    """Only the construct around one gives it a meaning."""
    return [Poisoned(UNKNOWN)]


class Interpolation(OpenReading):
    """`f"a {E} b"` is of any string type, and holds the image of each expression."""

    __slots__ = ()

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        return YES if is_string_type(expected, context.place) else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.InterpolatedString)
        poison = unknown_type(context, expected)
        string = context.standard.string if poison or expected is None else expected.type
        parts = [
            resolve(context, each, string.base) if fits(context, each, string) else resolve_alone(context, each)
            for each in node.parts
            if not isinstance(each, nodes.InterpolatedText)
        ]
        if poison is not None:
            return context.poisoned(node, poison)
        return Meaning(string, string.base, node, parts=parts, reason=Reason(node, "is an interpolated string"))

    def describe(self, context: Context) -> str:
        return "an interpolated string"


@interprets(nodes.InterpolatedString)
def _interpolated_string(context: Context, node: nodes.InterpolatedString) -> list[Reading]:
    return [Interpolation()]
