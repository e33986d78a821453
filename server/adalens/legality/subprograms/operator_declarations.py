"""Rules on the declarations of operators (RM 4.5.2(9.8), 6.6)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue import legality as rules
from adalens.model.entities import Callable
from adalens.model.standard import BOOLEAN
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
