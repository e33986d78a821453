"""Names that denote subtypes (RM 3.2.2)."""

from adalens.model.types import Subtype
from adalens.resolve.context import Context
from adalens.resolve.names import SubtypeName, report_wrong_kind
from adalens.resolve.readings import denotations, finish
from adalens.syntax import nodes

_NAMES = (nodes.Identifier, nodes.Selected, nodes.Attribute)


def denotes_subtype(context: Context, node: nodes.Expression) -> bool:
    return isinstance(node, _NAMES) and isinstance(denotations(context, node)[0], SubtypeName)


def subtype_mark(context: Context, node: nodes.Expression) -> Subtype:
    reading = denotations(context, node)[0]
    if isinstance(reading, SubtypeName):
        if context.file.meanings is not None:
            context.record(reading.finish(context, node, None))
        return reading.named
    if reading.type.is_poison:
        return finish(context, node, reading).subtype
    report_wrong_kind(context, node, reading, "the name of a subtype", "3.2.2(8)")
    return context.erroneous.base
