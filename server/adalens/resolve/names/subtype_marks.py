"""Names that denote subtypes (RM 3.2.2)."""

from attrs import evolve

from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.lookup.limited_views import library_unit_around, sees_completion
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Package, TypeEntity
from adalens.model.regions import Place
from adalens.model.types import Subtype
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations, finish
from adalens.resolve.names.direct import SubtypeName, entity_of, report_wrong_kind
from adalens.resolve.names.incomplete_views import require_complete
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
            and not entity.is_half_typed
            and not entity.subtype.is_limited_view
            and type(entity.node) is not nodes.Concurrent
        ):
            return entity.subtype
    return None


def _is_in_body_of(entity: TypeEntity, place: Place) -> bool:
    return any(each.owner is entity.first and each.kind in ("body", "protected body") for each in place.regions())


def subtype_mark(context: Context, node: nodes.Expression, *, may_be_own: bool = False) -> Subtype:
    """With `may_be_own`, it may stand in the body of the task or protected type that it names (RM 8.6(17))."""
    if (subtype := plain_subtype_mark(context.place, node)) is not None:
        return subtype
    reading = denotations(context, node)[0]
    if isinstance(reading, SubtypeName):
        if context.file.meanings is not None:
            context.record(reading.finish(context, node, None))
        if (entity := reading.entity) is not None and type(entity.node) is nodes.Concurrent and not may_be_own:
            if _is_in_body_of(entity, context.place):
                message = f"in its own body, `{entity.name.text}` is the current object, and not a subtype"
                help = f"declare a subtype of `{entity.name.text}` before the body, and use that"
                context.report(PREMATURE_USE, node, message, "8.6(17)", help=help)
        subtype = reading.named
        if subtype.is_limited_view or context.place.withs.limited or type(node) is nodes.Attribute:
            if _names_limited_view(context, node) != subtype.is_limited_view:
                return evolve(subtype, is_limited_view=not subtype.is_limited_view)
        return subtype
    if reading.type.is_poison:
        return finish(context, node, reading).subtype
    report_wrong_kind(context, node, reading, "the name of a subtype", "3.2.2(8)")
    return context.erroneous.base


def complete_subtype_mark(context: Context, node: nodes.Expression, what: str, *, may_be_own: bool = False) -> Subtype:
    """One in an expression, where an incomplete view cannot `what` (RM 3.10.1(9.4))."""
    subtype = subtype_mark(context, node, may_be_own=may_be_own)
    if subtype.is_limited_view or subtype.type.view is None:
        is_indirect = subtype.type.specific is not None or (subtype.entity is not None and not subtype.entity.is_type)
        require_complete(context, node, subtype, f"it cannot {what}", is_overlooked=is_indirect)
    return subtype


def _names_limited_view(context: Context, mark: nodes.Expression) -> bool:
    """Directly, or by a subtype that was declared from one (RM 3.10.1(2.7))."""
    while isinstance(mark, nodes.Attribute):
        mark = mark.prefix
    reading, place = denotations(context, mark)[0], context.place
    if not isinstance(reading, SubtypeName) or reading.entity is None:
        return False
    if reading.named.is_limited_view:
        return not sees_completion(reading.named.type, place)
    if not reading.entity.is_type or not isinstance(mark, nodes.Selected) or not place.withs.limited:
        return False
    # A renaming in a third unit may have seen the whole package.
    package = entity_of(denotations(context, mark.prefix)[0])
    if not isinstance(package, Package):
        return False
    if (package.limited_unit or library_unit_around(package.region)) not in place.withs.limited:
        return False
    return not sees_completion(reading.named.type, place)
