"""Subprogram and entry declarations, and their formal parts (RM 6.1, 9.5.2)."""

from adalens.declare.bodies import body_place
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.rules import declaration_rule, instance_rule
from adalens.legality.subprograms.conforming_expressions import Written
from adalens.legality.subprograms.expression_functions import check_expression_function
from adalens.legality.subprograms.operator_declarations import check_operation
from adalens.legality.units.homographs import check_homographs
from adalens.model.entities import Callable, Generic
from adalens.model.standard import BOOLEAN
from adalens.resolve.core.choosing import resolve_condition
from adalens.resolve.core.context import Context
from adalens.resolve.subtypes.indications import check_defaults
from adalens.syntax import nodes
from adalens.syntax.walk import walk


@declaration_rule(nodes.Subprogram, nodes.Entry)
def check_callable(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    assert isinstance(entity, Callable)
    check_formal_part(entity)
    check_operation(item, entity)
    if isinstance(node, nodes.Entry):
        if node.barrier is not None:
            _check_barrier(Context(body_place(item)), node.barrier, entity)
    elif not entity.is_formal and node.form == "expression" and node.value is not None:
        check_expression_function(Context(body_place(item)), node.value, entity)


def _check_barrier(context: Context, barrier: nodes.Expression, entry: Callable) -> None:
    """RM 9.5.2(18)."""
    resolve_condition(context, barrier)
    keys = {each.name.key for each in entry.profile.parameters}
    names = [each for each in walk(barrier) if isinstance(each, nodes.Identifier) and each.key in keys]
    meanings = Written(barrier, context.place, BOOLEAN.base).meanings() if names else {}
    for node, meaning in meanings.items():
        if isinstance(node, (nodes.Identifier, nodes.Selected)) and meaning.entity in entry.profile.parameters:
            message = f"a barrier cannot name the parameter {context.quote(node)}: it is the same for all callers"
            help = "accept the call, and `requeue` it if it must wait"
            context.report(ILLEGAL_TASKING, node, message, "9.5.2(18)", help=help)
            return


def check_formal_part(entity: Callable) -> None:
    profile = entity.profile
    check_defaults(profile)
    if len(profile.parameters) > 1 and profile.region is not None:
        check_homographs(profile.region)


@declaration_rule(nodes.Generic)
def check_generic_subprogram(item: Item, node: nodes.Generic) -> None:
    generic = item.entities[0]
    if isinstance(generic, Generic) and isinstance(unit := generic.unit, Callable) and unit.profile.region:
        check_defaults(unit.profile)
        check_homographs(unit.profile.region)


@declaration_rule(nodes.Entry)
def check_task_entry(item: Item, node: nodes.Entry) -> None:
    """RM 9.5.2(13)."""
    unit = item.region.node
    for parameter in node.profile.parameters if isinstance(unit, nodes.Concurrent) and unit.kind == "task" else ():
        if isinstance(parameter.subtype, nodes.AccessDefinition):
            message, help = "the entry of a task cannot have an access parameter", "declare a named access type"
            item.context().report(ILLEGAL_TASKING, parameter, message, "9.5.2(13)", help=help)


@declaration_rule(nodes.Instantiation)
def check_operator_instance(item: Item, node: nodes.Instantiation) -> None:
    entity = item.entities[0]
    if isinstance(entity, Callable) and not entity.is_unknown:
        check_operation(item, entity)


@instance_rule(nodes.Subprogram)
def check_inequality_in_instance(item: Item, node: nodes.Subprogram) -> None:
    """RM 6.6(5): a formal result type may turn out to be Boolean."""
    if node.name.key == '"/="' and item.ordinal < item.region.visible_end:
        if isinstance(entity := item.entities[0], Callable):
            check_operation(item, entity)
