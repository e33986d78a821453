"""Names that denote subtypes (RM 3.2.2)."""

from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.model.regions import Place
from adalens.model.types import Subtype
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations, finish
from adalens.resolve.names.direct import SubtypeName, report_wrong_kind
from adalens.syntax import nodes

_NAMES = (nodes.Identifier, nodes.Selected, nodes.Attribute)


def denotes_subtype(context: Context, node: nodes.Expression) -> bool:
    return isinstance(node, _NAMES) and isinstance(denotations(context, node)[0], SubtypeName)


def plain_subtype_mark(place: Place, node: nodes.Expression) -> Subtype | None:
    """The commonest case, where there is nothing to report or to record."""
    if type(node) is nodes.Identifier and place.region.file.meanings is None:
        found = directly_visible(place, node.key)
        if (
            type(found) is list
            and found
            and type(entity := found[0]) is TypeEntity
            and not entity.subtype.type.is_poison
        ):
            return entity.subtype
    return None


def subtype_mark(context: Context, node: nodes.Expression) -> Subtype:
    if (subtype := plain_subtype_mark(context.place, node)) is not None:
        return subtype
    reading = denotations(context, node)[0]
    if isinstance(reading, SubtypeName):
        if context.file.meanings is not None:
            context.record(reading.finish(context, node, None))
        return reading.named
    if reading.type.is_poison:
        return finish(context, node, reading).subtype
    report_wrong_kind(context, node, reading, "the name of a subtype", "3.2.2(8)")
    return context.erroneous.base
