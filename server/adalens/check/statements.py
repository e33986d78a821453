"""Statements (RM 5, 6.5, 9, 11). Each needs only its place, so any can be checked again alone."""

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import Any

from adalens.check import declarations
from adalens.check.homographs import check_homographs
from adalens.check.pragmas import check_pragma
from adalens.check.simple_statements import (
    check_assignment,
    check_call,
    check_result_type,
    check_simple,
    returning_function,
)
from adalens.check.walk import Walk
from adalens.declare.bodies import index_block
from adalens.declare.entering import index_item
from adalens.declare.subprograms import take_over
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.diagnostics.catalogue.overloading import NO_MATCHING_SUBPROGRAM, TYPE_MISMATCH
from adalens.lookup.damage import is_damaged
from adalens.lookup.matching import covers, is_type_conformant
from adalens.lookup.visibility import declared_in, directly_visible, is_uncertain
from adalens.model.entities import Callable, Entity, ExceptionEntity, Object
from adalens.model.printing import kind_of, subtype_name, with_article
from adalens.model.regions import Place, Region
from adalens.resolve.core.choosing import resolve, resolve_condition, resolve_of_class
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.expressions.iterators import declare_chunk, declare_iterator
from adalens.resolve.names.direct import resolve_entity
from adalens.resolve.subtypes.discrete_choices import check_choices, resolve_selector, selector_subtype
from adalens.resolve.subtypes.indications import check_defaults, profile_of
from adalens.resolve.values.representation import runtime_subtype
from adalens.syntax import nodes


def check_statements(walk: Walk, place: Place, statements: Sequence[nodes.Statement]) -> None:
    places = walk.file.places
    for statement in statements:
        if places is not None:
            places[statement] = place
        try:
            _CHECKS[type(statement)](walk, place, statement)
        except Exception as error:
            walk.report_failure(statement, error)


def check_handled(walk: Walk, place: Place, block: nodes.Block) -> None:
    check_statements(walk, place, block.statements)
    for handler in block.handlers:
        context, inner = Context(place), place
        for choice in handler.choices:
            if not isinstance(choice, nodes.Others):
                resolve_entity(context, choice, ExceptionEntity, "an exception", "11.2(5.1)")
        if handler.parameter is not None:
            region = Region.inside(place, "block")
            subtype = runtime_subtype(context, "ada.exceptions", "exception_occurrence")
            parameter = Object(handler.parameter, region, 0, handler, subtype=subtype, is_constant=True)
            region.add(parameter)
            context.record_entity(handler.parameter, parameter)
            inner = region.end
        check_statements(walk, inner, handler.statements)


def _condition(place: Place, node: nodes.Expression | None) -> None:
    if node is not None:
        context = Context(place)
        check_order(context, [resolve_condition(context, node)])


def _branches(walk: Walk, place: Place, node: nodes.IfStatement | nodes.Alternatives) -> None:
    if isinstance(node, nodes.Alternatives):
        place = declare_chunk(Context(place), node.chunk).place
    for branch in node.branches:
        _condition(place, branch.condition)
        check_statements(walk, place, branch.statements)


def _case(walk: Walk, place: Place, node: nodes.CaseStatement) -> None:
    context = Context(place)
    selector = resolve_selector(context, node.selector)
    check_order(context, [selector])
    choices = [each.choices for each in node.alternatives]
    check_choices(context, node, node.selector, selector_subtype(context, selector), choices)
    for alternative in node.alternatives:
        check_statements(walk, place, alternative.statements)


def _statement_name(place: Place, name: nodes.Identifier | None) -> Entity | None:
    if name is None:
        return None
    homonyms = (each for region in place.regions() for each in region.names.get(name.key, ()))
    entity = next((each for each in homonyms if each.name is name), None)
    if entity is not None:
        context = Context(place)
        context.record_entity(name, entity)
        hiding = next(iter(directly_visible(place, name.key)), entity)
        if hiding.region is not entity.region and isinstance(hiding, Object):
            message = f"`{name.text}` cannot name a statement here, where {with_article(kind_of(hiding))} hides it"
            context.report(DUPLICATE_DECLARATION, name, message, "5.1(10)", notes=[note_on(hiding)])
    return entity


def _loop(walk: Walk, place: Place, node: nodes.LoopStatement) -> None:
    owner = _statement_name(place, node.name)
    _condition(place, node.condition)
    if node.iterator is not None:
        place = declare_iterator(declare_chunk(Context(place), node.chunk), node.iterator, owner)[0].place
    else:
        place = Region.inside(place, "loop", owner).end
    check_statements(walk, place, node.statements)


def _block(walk: Walk, place: Place, node: nodes.BlockStatement) -> None:
    region = index_block(Region.inside(place, "block", _statement_name(place, node.name), is_master=True), node.block)
    declarations.check_region(walk, region)
    check_handled(walk, region.end, node.block)


def _extended_return(walk: Walk, place: Place, node: nodes.ExtendedReturn) -> None:
    region = Region.inside(place, "return")
    item = index_item(region, node.object)
    declarations.check_item(walk, item)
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
    if node.block is not None:
        check_handled(walk, region.end, node.block)


def _accept(walk: Walk, place: Place, node: nodes.Accept) -> None:
    """RM 9.5.2(11)."""
    context = Context(place)
    profile = profile_of(node.profile, place, None)
    assert profile.region is not None
    check_defaults(profile)
    check_homographs(profile.region)
    task = place.enclosing("concurrent")
    entries = [each for each in (declared_in(task.end, node.name.key) if task else ()) if isinstance(each, Callable)]
    entries = [each for each in entries if (each.family is None) == (node.index is None)]
    entry = next((each for each in entries if is_type_conformant(each.profile, profile)), None)
    if entry is not None:
        take_over(profile, entry)
        context.record_entity(node.name, entry)
        if entry.family is not None and node.index is not None:
            resolve(context, node.index, entry.family)
    elif node.name.key and not is_uncertain(place) and not is_damaged(place.regions()):
        message = f"the enclosing task has no entry `{node.name.text}` with this profile"
        context.report(NO_MATCHING_SUBPROGRAM, node.name, message, "9.5.2(11)")
    if node.block is not None:
        check_handled(walk, Region.inside(profile.region.end, "accept").end, node.block)


def _abort(walk: Walk, place: Place, node: nodes.Abort) -> None:
    for name in node.names:
        resolve_of_class(Context(place), name, lambda view: view.kind == "task" or view.is_synchronized, "a task type")


_CHECKS: dict[type[nodes.Statement], Function[[Walk, Place, Any], object]] = {
    nodes.Assignment: lambda walk, place, node: check_assignment(Context(place), node),
    nodes.CallStatement: lambda walk, place, node: check_call(Context(place), node),
    nodes.SimpleStatement: lambda walk, place, node: check_simple(Context(place), node),
    nodes.Pragma: lambda walk, place, node: check_pragma(place, node, None),
    nodes.Label: lambda walk, place, node: _statement_name(place, node.name),
    nodes.IfStatement: _branches,
    nodes.Alternatives: _branches,
    nodes.CaseStatement: _case,
    nodes.LoopStatement: _loop,
    nodes.BlockStatement: _block,
    nodes.ExtendedReturn: _extended_return,
    nodes.Accept: _accept,
    nodes.Abort: _abort,
}
