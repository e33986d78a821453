"""Rules on the declarations of operators (RM 4.5.2(9.8), 6.6)."""

from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue import legality as rules
from adalens.model.entities import Callable, Object, TypeEntity
from adalens.model.standard import BOOLEAN
from adalens.model.types import Type
from adalens.resolve.core.context import note_on
from adalens.resolve.operators.predefined import OPERATORS, has_arity


def check_operation(item: Item, entity: Callable) -> None:
    key, profile = entity.name.key, entity.profile
    if key not in OPERATORS:
        return
    context = item.context()
    if not has_arity(key, len(profile.parameters)):
        context.report(
            rules.ILLEGAL_DECLARATION, entity.name, f"operator {key} cannot have this many operands", "6.6(3)"
        )
    elif any(each.default is not None or each.mode != "in" for each in profile.parameters):
        context.report(
            rules.ILLEGAL_DECLARATION, entity.name, "an operator's parameters are `in`, without defaults", "6.6(4)"
        )
    elif key == '"/="' and profile.result is not None and profile.result.type is BOOLEAN:
        message = 'a "/=" that returns Boolean cannot be declared: it comes with "="'
        context.report(rules.ILLEGAL_DECLARATION, entity.name, message, "6.6(5)")
    elif key == '"="' and entity.completes is None and context.file.std >= 2012:
        type = profile.parameters[0].subtype.type
        if profile.signature == (type, type, BOOLEAN) and type.region is item.region:
            view = context.view(type)
            if view.kind == "record" and not view.is_tagged and not view.is_limited:
                _check_equality_is_early(item, entity, type)


def _check_equality_is_early(item: Item, entity: Callable, type: Type) -> None:
    """Only the plainest kinds of freezing are recognised: an object, a body, a derived type."""
    for earlier in items_of(item.region):
        if not type.declarations[-1].ordinal < earlier.ordinal < item.ordinal:
            continue
        other = earlier.entities[0] if earlier.entities else None
        is_object = isinstance(other, Object) and other.role == "object" and other.subtype.type is type
        is_object = is_object and not (isinstance(other, Object) and other.is_constant and other.default is None)
        is_heir = (
            isinstance(other, TypeEntity) and (view := other.definition) and view.parent and view.parent.type is type
        )
        if is_object or is_heir or (getattr(earlier.node, "block", None) is not None and item.region.kind != "package"):
            message = f'the "=" of the record type `{type.name}` must come before the type is frozen or derived from'
            notes = [note_on(other, "this comes first")] if other else []
            item.context().report(rules.ILLEGAL_EQUALITY, entity.name, message, "4.5.2(9.8)", notes=notes)
            return
