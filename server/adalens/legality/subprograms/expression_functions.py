"""Expression functions, and static ones (RM 6.8)."""

from attrs import evolve

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.static import NOT_STATIC
from adalens.diagnostics.catalogue.units import ILLEGAL_CONTRACT
from adalens.legality.rules import declaration_rule
from adalens.legality.statements.returns import check_result, never_comes
from adalens.legality.subprograms.properties import aspect_on, is_nonreturning
from adalens.model.entities import Callable
from adalens.model.printing import subtype_name
from adalens.model.regions import Region
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import is_static_subtype, require_static
from adalens.resolve.values.static_calls import is_static_function
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, aspects_of


def _contract(entity: Callable) -> nodes.Aspect | None:
    keys = ("pre", "post", "pre'class", "post'class", "precondition", "postcondition")
    return next((each for each in aspects_of(entity.node) if aspect_key(each) in keys), None)


@declaration_rule(nodes.Subprogram, with_aspects=True)
def check_static_aspect(item: Item, node: nodes.Subprogram) -> None:
    """RM 6.8(5.1). GNAT also gives it to intrinsic functions."""
    entity = item.entities[0] if item.entities else None
    if node.aspects and node.form != "expression" and isinstance(entity, Callable) and is_static_function(entity):
        if all(aspect_key(each) not in ("import", "convention") for each in node.aspects):
            item.context().report(NOT_STATIC, node.name, "only an expression function can be `Static`", "6.8(5.1)")


def check_expression_function(context: Context, value: nodes.Expression, entity: Callable) -> None:
    result = entity.profile.result
    if result is None:
        return
    if not never_comes(check_result(context, value, result)) and is_nonreturning(entity):
        message = f"`{entity.name.text}` has `No_Return`, so it cannot return"
        context.tolerate(ILLEGAL_CONTRACT, value, message, "6.5.1(5.1)", help="write `(raise ...)`")
    if not is_static_function(entity):
        return
    for formal in entity.profile.parameters:
        if formal.mode != "in" or not is_static_subtype(context, formal.subtype):
            message = f"a static function takes `in` parameters of static subtypes, and `{formal.name.text}` is not one"
            context.report(NOT_STATIC, formal.name, message, "6.8(5.5)")
            return
    if not is_static_subtype(context, result):
        message = f"a static function returns a static subtype, and `{subtype_name(result)}` is not one"
        context.report(NOT_STATIC, entity.name, message, "6.8(5.6)")
    elif contract := _contract(entity):
        context.report(NOT_STATIC, contract.mark, "a static function has no precondition or postcondition", "6.8(5.7)")
    elif entity.completes is not None:
        context.report(NOT_STATIC, entity.name, "a static function cannot complete a declaration", "6.8(5.2)")
    elif contract := aspect_on(entity.node, "pre") or aspect_on(entity.node, "post"):
        context.report(NOT_STATIC, contract.mark, "a static function has no precondition or postcondition", "6.8(5.7)")
    else:
        # It is potentially static if it would be static with static parameters (RM 6.8(5.1)).
        region = Region.inside(context.quietly().place, "expression")
        for formal in entity.profile.parameters:
            region.add(evolve(formal, region=region, ordinal=0, role="object", is_static=True))
        require_static(
            context, operand(Context(region.end), value, result), "a static function's expression", "6.8(5.4)"
        )
