"""Extended return statements (RM 6.5)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.legality.statements.simple import (
    check_result_type,
    returning_function,
)
from adalens.lookup.matching import covers
from adalens.model.entities import Object
from adalens.model.printing import subtype_name
from adalens.model.regions import Place
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


def check_extended_return(place: Place, node: nodes.ExtendedReturn, item: Item) -> None:
    """`item` is the return object."""
    context = Context(place)
    result = returning_function(context, node)
    for entity in item.entities:
        assert isinstance(entity, Object)
        if (
            result is not None
            and node.object.subtype is not None
            and not covers(result.type, entity.subtype.type, place)
        ):
            message = f"the function returns `{subtype_name(result)}`, not `{subtype_name(entity.subtype)}`"
            context.report(TYPE_MISMATCH, node.object.subtype, message, "6.5(5.2)")
        elif result is not None and result.type.specific is not None and node.object.subtype is not None:
            check_result_type(context, node.object.subtype, entity.subtype.type)
