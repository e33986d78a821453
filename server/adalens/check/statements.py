"""Walks statements (RM 5, 6.5, 9, 11). Each needs only its place, so any can be checked again alone."""

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import Any

from adalens.check import declarations
from adalens.check.walk import Walk
from adalens.declare.bodies import index_block
from adalens.declare.entering import index_item
from adalens.declare.subprograms import take_over_result
from adalens.legality.rules import STATEMENT_RULES
from adalens.legality.statements.accepts import check_accept
from adalens.legality.statements.compound import check_case, check_condition, statement_name
from adalens.legality.statements.returns import check_extended_return
from adalens.model.dispatch import ByNode
from adalens.model.entities import Callable, Object
from adalens.model.regions import Place, Region
from adalens.model.results import Work
from adalens.resolve.core.context import Context
from adalens.resolve.expressions.iterators import declare_chunk, declare_iterator
from adalens.resolve.expressions.patterns import composite_selector, declare_patterns
from adalens.resolve.values.representation import runtime_subtype
from adalens.syntax import nodes


def check_statements(walk: Walk, place: Place, statements: Sequence[nodes.Statement]) -> None:
    places = walk.file.places
    for statement in statements:
        if places is not None:
            places[statement] = place
        if type(statement) is nodes.LocalDeclaration:
            region = Region.inside(place, "block", is_master=True)
            region.node = statement
            declarations.check_item(walk, index_item(region, statement.declaration))
            place = region.end
        else:
            walk.perform(statement, Work.RULES, _check_statement, walk, place, statement)


def _check_statement(walk: Walk, place: Place, statement: nodes.Statement) -> None:
    for rule in STATEMENT_RULES.get(type(statement), ()):
        rule(Context(place), statement)
    if enter := _INSIDES.get(type(statement)):
        enter(walk, place, statement)


def check_handled(walk: Walk, place: Place, block: nodes.Block) -> None:
    check_statements(walk, place, block.statements)
    context = Context(place)
    for rule in STATEMENT_RULES.get(nodes.Block, ()):
        rule(context, block)
    for handler in block.handlers:
        context = Context(place)
        for rule in STATEMENT_RULES.get(nodes.Handler, ()):
            rule(context, handler)
        region = Region.inside(place, "block")
        region.node = handler
        if handler.parameter is not None:
            subtype = runtime_subtype(context, "ada.exceptions", "exception_occurrence")
            parameter = Object(handler.parameter, region, 0, handler, subtype=subtype, is_constant=True)
            region.add(parameter)
            context.record_entity(handler.parameter, parameter)
        check_statements(walk, region.end, handler.statements)
    if block.final is not None:
        region = Region.inside(place, "block")
        region.node = block.final
        check_statements(walk, region.end, block.final.statements)


_INSIDES: ByNode[Function[[Walk, Place, Any], None]] = ByNode()


@_INSIDES.on(nodes.IfStatement, nodes.Alternatives)
def _branches(walk: Walk, place: Place, node: nodes.IfStatement | nodes.Alternatives) -> None:
    if isinstance(node, nodes.Alternatives):
        region = Region.inside(declare_chunk(Context(place), node.chunk).place, "block")
        region.node, place = node, region.end
    for branch in node.branches:
        value = check_condition(place, branch.condition)
        check_statements(walk, _dead(place) if value is False else place, branch.statements)
        if value:
            place = _dead(place)


def _dead(place: Place) -> Place:
    region = Region.inside(place, "block")
    region.is_dead = True
    return region.end


@_INSIDES.on(nodes.CaseStatement)
def _case(walk: Walk, place: Place, node: nodes.CaseStatement) -> None:
    chosen = check_case(Context(place), node)
    composite = composite_selector(Context(place).quietly(), node.selector) if walk.file.extensions else None
    for alternative in node.alternatives:
        inside = place if composite is None else declare_patterns(place, alternative.choices, composite)
        check_statements(walk, inside if chosen in (None, alternative) else _dead(inside), alternative.statements)


@_INSIDES.on(nodes.LoopStatement)
def _loop(walk: Walk, place: Place, node: nodes.LoopStatement) -> None:
    owner = statement_name(place, node.name)
    check_condition(place, node.condition)
    if node.iterator is not None:
        place = declare_iterator(declare_chunk(Context(place), node.chunk), node.iterator, owner)[0].place
    else:
        place = Region.inside(place, "loop", owner).end
    check_statements(walk, place, node.statements)


@_INSIDES.on(nodes.BlockStatement)
def _block(walk: Walk, place: Place, node: nodes.BlockStatement) -> None:
    region = index_block(Region.inside(place, "block", statement_name(place, node.name), is_master=True), node.block)
    declarations.check_region(walk, region)
    check_handled(walk, region.end, node.block)


@_INSIDES.on(nodes.ExtendedReturn)
def _extended_return(walk: Walk, place: Place, node: nodes.ExtendedReturn) -> None:
    region = Region.inside(place, "return")
    region.node = node
    item = index_item(region, node.object)
    declarations.check_item(walk, item)
    check_extended_return(place, node, item)
    if (profile := place.enclosing("profile")) and isinstance(profile.owner, Callable) and item.entities:
        if isinstance(result := item.entities[0], Object) and result.subtype.type.is_anonymous:
            take_over_result(result.subtype, profile.owner)
    if node.block is not None:
        check_handled(walk, region.end, node.block)


@_INSIDES.on(nodes.Accept)
def _accept(walk: Walk, place: Place, node: nodes.Accept) -> None:
    inner = check_accept(place, node)
    if node.block is not None:
        check_handled(walk, inner, node.block)
