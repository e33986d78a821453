"""Return statements (RM 6.5, 6.5.1)."""

from collections.abc import Iterator

from adalens.declare.bodies import statement_lists
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_STATEMENT, SUBTYPES_DO_NOT_MATCH
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.diagnostics.catalogue.units import ILLEGAL_CONTRACT, MISSING_RETURN
from adalens.legality.rules import body_rule
from adalens.legality.statements.return_levels import (
    check_access_discriminants,
    check_designated_objects,
    check_result_type,
    check_return_object,
)
from adalens.legality.subprograms.properties import is_nonreturning
from adalens.lookup.damage import is_damaged, is_repaired
from adalens.lookup.matching import class_covers, constraints_match, statically_match
from adalens.lookup.views import is_immutably_limited, is_limited
from adalens.model.entities import Callable, Object, Profile
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.regions import Place, Region
from adalens.model.types import ELEMENTARY_KINDS, Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.implicit_conversions import check_newly_constructed, constituents
from adalens.syntax import nodes


def _construct(context: Context) -> Region:
    """RM 6.5(4): what a return statement here applies to, or the body that is in the way."""
    region = context.place.enclosing("return", "accept", "body", "package body")
    assert region is not None
    return region


def _subprogram(region: Region) -> Callable | None:
    return region.owner if region.kind == "body" and isinstance(region.owner, Callable) else None


def _result_subtype(context: Context, node: nodes.Statement) -> Subtype | None:
    """Of the function that a return statement with a value leaves."""
    region = _construct(context)
    subprogram = _subprogram(region)
    if subprogram is not None and subprogram.profile.result is not None:
        return subprogram.profile.result
    if region.kind != "return":
        context.report(ILLEGAL_STATEMENT, node, "only a function's body can return a value", "6.5(5)")
    elif not is_repaired(region):
        message = "the extended return statement around this one already has the value"
        context.report(ILLEGAL_STATEMENT, node, message, "6.5(5)", help="assign to its object, and write `return;`")
    return None


def check_result(context: Context, node: nodes.Expression, result: Subtype) -> Meaning:
    """RM 6.5(5.6-5.9), 6.8(5)."""
    context.is_result = True
    meaning = resolve(context, node, result)
    if context.file.std >= 2005:  # Ada 95 returns a limited object by reference
        check_newly_constructed(context, meaning)
    check_order(context, [meaning])
    for part in constituents(meaning) if result.type.specific else ():
        check_result_type(context, part.node, part.type)
    if result.type.specific or context.view(result.type).discriminants:
        check_access_discriminants(context, node, result)
    if result.type.is_anonymous or context.view(result.type).discriminants:
        check_designated_objects(context, meaning, result.type)
    return meaning


def check_simple_return(context: Context, node: nodes.SimpleStatement) -> None:
    region = _construct(context)
    subprogram, value = _subprogram(region), None
    if node.value is not None:
        value = check_result(context, node.value, _result_subtype(context, node) or context.erroneous.base)
    elif subprogram is not None and subprogram.profile.result is not None:
        if context.text(node).rstrip().endswith(";"):  # else it is still being typed
            message = f"this function must return a value of type `{subtype_name(subprogram.profile.result)}`"
            context.report(ILLEGAL_STATEMENT, node, message, "6.5(5)")
        return
    elif subprogram is None and region.kind in ("body", "package body") and not is_repaired(region):
        message = f"the body of a {'task' if region.kind == 'body' else 'package'} cannot be left with `return`"
        context.report(ILLEGAL_STATEMENT, node, message, "6.5(4)")
    if _is_nonreturning(region) and not (value is not None and never_comes(value)):
        _report_nonreturning(context, node, region)


def _is_nonreturning(body: Region) -> bool:
    subprogram = _subprogram(body)
    return subprogram is not None and is_nonreturning(subprogram)


def never_comes(value: Meaning) -> bool:
    """RM 6.5.1(5.1)."""
    if isinstance(value.node, nodes.Expression) and isinstance(unparenthesized(value.node), nodes.RaiseExpression):
        return True
    entity = next(constituents(value)).entity
    return value.type.is_poison or (isinstance(entity, Callable) and is_nonreturning(entity))


def _report_nonreturning(context: Context, node: nodes.Node, body: Region) -> None:
    assert isinstance(body.owner, Callable)
    message = f"`{body.owner.name.text}` has `No_Return`, so it cannot return"
    if body.owner.profile.result is None:
        context.report(ILLEGAL_CONTRACT, node, message, "6.5.1(5)")
    else:
        context.report(ILLEGAL_CONTRACT, node, message, "6.5.1(5.1)", help="write `return raise ...;`")


def check_extended_return(place: Place, node: nodes.ExtendedReturn, item: Item) -> None:
    """`item` is the return object."""
    context, entity, definition = Context(place), item.entities[0], node.object.subtype
    result = _result_subtype(context, node)
    if result is None or definition is None or not isinstance(entity, Object):
        return
    own = entity.subtype
    if node.object.is_constant and node.object.value is None:
        context.report(ILLEGAL_STATEMENT, entity.name, "a constant return object needs an initial value", "6.5(5)")
    if _is_nonreturning(_construct(context)):
        _report_nonreturning(context, node.object, _construct(context))
    elif _check_return_subtype(context, definition, own, result):
        if result.type.specific is not None:
            check_result_type(context, definition, own.type)
        if own.type.specific is not None and node.object.value is not None:
            for part in constituents(resolve(context.quietly(), node.object.value, own)):
                check_result_type(context, part.node, part.type)
        if own.type.is_anonymous and node.object.value is not None:
            check_return_object(context, node.object.value, own)
        if own.type.specific or context.view(own.type).discriminants:
            check_access_discriminants(context, node.object.value or definition, own)
    if (
        node.object.is_aliased
        and context.view(own.type).kind != "unknown"
        and not is_immutably_limited(own.type, place)
    ):
        message = "a return object is `aliased` only if its type is immutably limited"
        report = context.tolerate if is_limited(own.type, place) else context.report
        report(ILLEGAL_STATEMENT, definition, message, "6.5(5.10)")


def _check_return_subtype(context: Context, node: nodes.Node, own: Subtype, result: Subtype) -> bool:
    """RM 6.5(5.3-5.4)."""
    place, kinds = context.place, (context.view(own.type).kind, context.view(result.type).kind)
    if "unknown" in kinds:
        return False
    is_anonymous = own.type.is_anonymous and result.type.is_anonymous
    if not is_anonymous and not class_covers(result.type, own.type, place):
        message = f"the function returns `{subtype_name(result)}`, not `{subtype_name(own)}`"
        context.report(TYPE_MISMATCH, node, message, "6.5(5.2)")
        return False
    if statically_match(own, result, place) if kinds[1] in ELEMENTARY_KINDS else _is_compatible(context, own, result):
        return True
    if any(Profile((), each).is_poisoned for each in (own, result)):
        return False
    message = f"the return object must be of the function's own result subtype, `{subtype_name(result)}`"
    is_open_array = kinds[0] == "array" and context.nominal(own).constraint is None
    report = context.tolerate if is_open_array else context.report
    report(SUBTYPES_DO_NOT_MATCH, node, message, "6.5(5.4)" if is_anonymous else "6.5(5.3)")
    return False


def _is_compatible(context: Context, own: Subtype, result: Subtype) -> bool:
    """RM 4.9.1(5-12), for composite subtypes."""
    own, result = context.nominal(own), context.nominal(result)
    if own.type is result.type and not set(result.predicates) <= set(own.predicates):
        return False
    return result.constraint is None or constraints_match(own.constraint, result.constraint)


def _statements(holder: nodes.Node) -> Iterator[nodes.Statement]:
    """Those of one body, last first, since that is where a return usually is."""
    for statements in statement_lists(holder.block if isinstance(holder, nodes.BlockStatement) else holder):
        for statement in reversed(statements):
            yield statement
            yield from _statements(statement)


def _gives_result(statement: nodes.Statement) -> bool:
    if isinstance(statement, nodes.SimpleStatement):
        return statement.kind == "return"
    is_code = isinstance(statement, nodes.CallStatement) and isinstance(statement.call, nodes.Qualified)
    return is_code or isinstance(statement, nodes.ExtendedReturn)


@body_rule
def check_function_returns(item: Item, region: Region) -> None:
    """RM 6.5(5). Not while the function is being typed."""
    node = item.node
    if not isinstance(node, nodes.Subprogram) or not node.profile.is_function or node.block is None:
        return
    if any(map(_gives_result, _statements(node.block))) or is_repaired(region) or is_damaged([item.region]):
        return
    help = "if it only raises an exception, write `return raise ...;`" if region.file.std >= 2012 else ""
    item.context().report(MISSING_RETURN, node.name, f"function `{node.name.text}` has no return statement", help=help)
