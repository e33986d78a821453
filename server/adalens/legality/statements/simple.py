"""Assignments, calls, returns and the other statements that hold no statements (RM 5.2, 6.4, 6.5, 9.5.4, 9.6)."""

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.legality.rules import statement_rule
from adalens.lookup.damage import is_repaired
from adalens.lookup.views import index_ranges, is_limited
from adalens.model.entities import Callable, Entity, StatementName
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import PROCEDURE_CALL, SCALAR_KINDS, Subtype, Type
from adalens.resolve.core import mismatches
from adalens.resolve.core.choosing import (
    best,
    give_up,
    resolve,
    resolve_alone,
    resolve_condition,
    resolve_procedure_call,
)
from adalens.resolve.core.context import Context
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.implicit_conversions import (
    check_newly_constructed,
    constituents,
    require_variable,
    tagging_of,
)
from adalens.resolve.core.readings import denotations, finish, fits, readings
from adalens.resolve.core.staticness import length_of, warn_of_length
from adalens.resolve.expressions.indexed_components import GeneralizedIndexing, with_bounds
from adalens.resolve.expressions.raising import resolve_raise
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.direct import resolve_entity
from adalens.resolve.names.prefixes import typed
from adalens.syntax import nodes
from adalens.syntax.walk import walk


def _target(context: Context, node: nodes.Assignment) -> Meaning:
    """RM 5.2(4): the value takes part in choosing among the target's readings."""
    found = [each for each in typed(context, readings(context, node.target)) if each.type is not PROCEDURE_CALL]
    if len(found) > 1:
        found = [each for each in found if each.candidates(context)] or found
        found = [each for each in found if not isinstance(each, GeneralizedIndexing) or each.variable] or found
    if len(found) > 1 and any(type(each) is nodes.TargetName for each in walk(node.value)):
        found = []  # RM 8.6(9.1): then the target is a complete context
    if len(found) > 1:
        usable = [each for each in found if not is_limited(each.type, context.place)] or found
        chosen, is_guess = best([(fits(context, node.value, each.type), (each, each.type)) for each in usable])
        if len(chosen) > 1:
            if not is_guess:
                mismatches.report_ambiguity(context, node.target, chosen, None)
            return give_up(context, node.target, chosen[0][0])
        found = [chosen[0][0] if chosen else max(usable, key=lambda each: each.preference(each.type))]
    return finish(context, node.target, found[0]) if found else resolve_alone(context, node.target)


def _warn_of_lengths(context: Context, target: Meaning, value: Meaning) -> None:
    if value.is_name and value.value is None and value.type is target.type and context.view(value.type).indices:
        wanted, given = (index_ranges(each.subtype, context.place) for each in (target, value))
        if wanted is not None and given is not None and (length := length_of(given.ranges[0])) is not None:
            warn_of_length(context, value.node, length, wanted.ranges[0], "component")


@statement_rule(nodes.Assignment)
def check_assignment(context: Context, node: nodes.Assignment) -> None:
    target = context.target = _target(context, node)
    subtype = target.subtype
    if not require_variable(context, target, "the target of an assignment", "5.2(5)"):
        if not fits(context, node.value, target.type):
            subtype = context.erroneous.base
    elif is_limited(target.type, context.place):
        message = (
            f"{context.quote(node.target)} is of the limited type "
            f"`{subtype_name(target.subtype)}`, which has no assignment"
        )
        context.report(rules.LIMITED_COPY, node.target, message, "5.2(4)")
    value = resolve(context, node.value, with_bounds(context, subtype))
    _warn_of_lengths(context, target, value)
    # A qualified expression is tagged as its operand is (RM 3.9.2(3)).
    source = next(constituents(value)) if isinstance(value.node, nodes.Qualified) else value
    if target.type.specific is not None and not source.type.is_poison and tagging_of(context, source) == "static":
        message = (
            f"the target is class-wide, so the value must be dynamically tagged, and {context.quote(node.value)} is not"
        )
        fixes = [mismatches.conversion(context, node.value, target.type)]
        context.report(rules.DYNAMICALLY_TAGGED, node.value, message, "5.2(6)", fixes=fixes)
    check_order(context, [target, value])


@statement_rule(nodes.CallStatement)
def check_call(context: Context, node: nodes.CallStatement) -> None:
    if isinstance(node.call, nodes.Qualified):  # a code statement (RM 13.8)
        resolve_alone(context, node.call)
    else:
        check_order(context, [resolve_procedure_call(context, node.call)])


def _result_subtype(context: Context) -> Subtype | None:
    """None unless a return statement here would leave a function."""
    region = context.place.enclosing("accept", "body", "package body")
    if region is None or region.kind == "accept" or not isinstance(region.owner, Callable):
        return None
    return region.owner.profile.result


def returning_function(context: Context, node: nodes.Statement) -> Subtype | None:
    result = _result_subtype(context)
    if result is None:
        context.report(rules.ILLEGAL_STATEMENT, node, "only a function's body can return a value", "6.5(5)")
    return result


def check_result(context: Context, node: nodes.Expression, result: Subtype) -> None:
    """RM 6.5(5.5-5.9), 6.8(5)."""
    meaning = resolve(context, node, result)
    if context.file.std >= 2005:  # Ada 95 returns a limited object by reference
        check_newly_constructed(context, meaning)
    check_order(context, [meaning])
    for part in constituents(meaning) if result.type.specific else ():
        check_result_type(context, part.node, part.type)


def check_result_type(context: Context, node: nodes.Node, type: Type) -> None:
    """RM 6.5(5.7), for a class-wide result."""
    function, region = context.place.enclosing("profile"), type.region
    if (
        function is not None
        and region is not None
        and region.level >= function.level
        and not context.view(type).is_formal
    ):
        message = f"type `{type.name}` is declared inside this function, so a value of it cannot be returned"
        context.report(rules.ILLEGAL_STATEMENT, node, message, "6.5(5.7)")


def _return(context: Context, node: nodes.SimpleStatement) -> None:
    if node.value is not None:
        check_result(context, node.value, returning_function(context, node) or context.erroneous.base)
    elif (result := _result_subtype(context)) is not None:
        region = context.place.enclosing("return", "body")
        if region is not None and region.kind == "body" and not _is_cut_short(context, node):
            message = f"this function must return a value of type `{subtype_name(result)}`"
            context.report(rules.ILLEGAL_STATEMENT, node, message, "6.5(5)")


def _is_cut_short(context: Context, node: nodes.Statement) -> bool:
    return not context.text(node).rstrip().endswith(";")


def _requeue(context: Context, name: nodes.Expression) -> None:
    """RM 9.5.4(3): the entry has no parameters, or those of the enclosing entry."""
    denoted = denotations(context, name)
    enclosing = context.place.enclosing("profile")
    own = enclosing.owner.profile.signature if enclosing and isinstance(enclosing.owner, Callable) else None
    callees = [each for each in denoted if isinstance(each, Callee)]
    fitting = [each for each in callees if each.profile.signature == own or not each.profile.parameters] or denoted
    finish(context, name, fitting[0])


def _check_exit(context: Context, node: nodes.SimpleStatement, loop: Entity | None) -> None:
    """RM 5.7(4)."""
    for region in context.place.regions():
        if region.kind == "loop" and loop in (None, region.owner):
            return
        if region.kind in ("body", "package body", "accept"):
            break
    if not is_repaired(region):  # a repair may have closed the loop early
        message = f"this `exit` is not inside {f'the loop `{loop.name.text}`' if loop else 'a loop'} of the same body"
        context.report(rules.ILLEGAL_STATEMENT, node, message, "5.7(4)")


@statement_rule(nodes.SimpleStatement)
def check_simple(context: Context, node: nodes.SimpleStatement) -> None:
    kind, name, value = node.kind, node.name, node.value
    if kind == "return":
        _return(context, node)
    elif kind == "raise" and name is not None:
        resolve_raise(context, name, value)
    elif kind == "exit" or kind == "goto":
        if name is not None:
            wanted, clause = ("the name of a loop", "5.7(3)") if kind == "exit" else ("a label", "5.8(3)")
            target = resolve_entity(context, name, StatementName, wanted, clause)
            if isinstance(target, StatementName) and target.kind != ("loop" if kind == "exit" else "label"):
                context.report(rules.ILLEGAL_STATEMENT, name, f"`{target.name.text}` is not {wanted}", clause)
            elif kind == "exit" and target is not None:
                _check_exit(context, node, target)
        elif kind == "exit":
            _check_exit(context, node, None)
        if value is not None:
            resolve_condition(context, value)
    elif kind == "delay" and value is not None:
        resolve(context, value, context.standard.duration.base)
    elif kind == "delay until" and value is not None:
        time = resolve_alone(context, value)
        if context.view(time.type).kind in SCALAR_KINDS and (
            time.type.is_universal or time.type is context.standard.duration
        ):
            message = f"`delay until` needs a time, and {context.quote(value)} is a number"
            context.report(TYPE_MISMATCH, value, message, "9.6(6)", help="for a duration, write `delay` alone")
    elif kind == "requeue" and name is not None:
        _requeue(context, name)
