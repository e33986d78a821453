"""Raise expressions, and what they share with raise statements (RM 11.3)."""

from attrs import define

from adalens.model.entities import ExceptionEntity
from adalens.model.meanings import Meaning
from adalens.model.types import Subtype, Type, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import OpenReading
from adalens.resolve.core.readings import NO, YES, Reading, interprets
from adalens.resolve.names.direct import resolve_entity
from adalens.syntax import nodes


def resolve_raise(context: Context, exception: nodes.Expression, message: nodes.Expression | None) -> None:
    resolve_entity(context, exception, ExceptionEntity, "an exception", "11.3(3)")
    if message is not None:
        resolve(context, message, context.standard.string.base)


@define(eq=False, repr=False)
class Raise(OpenReading):
    def accepts(self, context: Context, expected: Type, view: View) -> int:
        return NO if view.kind == "none" else YES

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.RaiseExpression)
        resolve_raise(context, node.exception, node.message)
        subtype = expected or context.erroneous.base
        return Meaning(subtype.type, subtype, node, tagging="indeterminate" if subtype.type.specific is None else None)

    def describe(self, context: Context) -> str:
        return "a raise expression"


@interprets(nodes.RaiseExpression)
def _raise(context: Context, node: nodes.RaiseExpression) -> list[Reading]:
    return [Raise()]
