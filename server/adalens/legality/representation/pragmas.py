"""The pragmas whose arguments are expressions, and those that stand for an aspect of a unit (RM 2.8, 11.4.2, J.15)."""

from adalens.declare.bodies import parameters_at
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.legality.representation.aspects import (
    check_contract_cases,
    is_postcondition,
    resolve_definition,
    resolve_names,
)
from adalens.legality.representation.pools import check_default_pool_pragma
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.specifications import interfacing_arguments, specifications_by
from adalens.model.entities import Callable, Generic
from adalens.model.printing import kind_of, listed, with_article
from adalens.model.regions import Place, Region
from adalens.resolve.core.choosing import resolve, resolve_alone, resolve_procedure_call
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.readings import denotations
from adalens.resolve.core.staticness import require_static
from adalens.resolve.expressions.assertions import by_level, is_disabled, resolve_assertion
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, aspects_of, choice_key, direct_key

_ASSERTIONS = frozenset("assert assume assert_and_cut loop_invariant compile_time_error compile_time_warning".split())
_CONTRACTS = frozenset("precondition postcondition pre post pre_class post_class refined_post contract_cases".split())
_WITH_POLICY = _CONTRACTS.union("assert assume assert_and_cut loop_invariant loop_variant check debug".split())
# Each specifies an aspect of the unit that it stands in: which units those are, and the clause that says so.
_OF_ENCLOSING_UNITS = {
    "storage_size": (("task",), "J.15.4(3)"),
    "dispatching_domain": (("task",), "J.15.10(4)"),
    "interrupt_priority": (("task", "protected"), "J.15.11(6)"),
    "priority": (("task", "protected", "subprogram"), "J.15.11(6)"),
    "cpu": (("task", "protected", "subprogram"), "J.15.9(4)"),
    "relative_deadline": (("task", "protected", "subprogram"), "J.15.12(4)"),
}
_UNIT_PARTS = {"task": "a task definition", "protected": "a protected definition", "subprogram": "a subprogram body"}


def contract_place(item: Item) -> Place:
    """Such a pragma follows a subprogram's declaration, or stands in its body."""
    for earlier in reversed(items_of(item.region)):
        if earlier.ordinal >= item.ordinal or isinstance(earlier.node, nodes.Pragma):
            continue
        earlier.elaborate()
        entity = earlier.entities[0] if earlier.entities else None
        entity = entity.unit if isinstance(entity, Generic) else entity
        if isinstance(entity, Callable) and entity.profile.region is not None:
            return parameters_at(entity.profile.region, item.region.end_of_list(item.ordinal))
        break
    return item.place


def _check_assertion(context: Context, arguments: list[nodes.Association]) -> None:
    for position, argument in enumerate(arguments[:2]):
        if choice_key(argument) == "message" if argument.choices else position == 1:
            resolve(context, argument.value, context.standard.string.base)
        else:
            resolve_assertion(context, argument.value)


def _unit_around(region: Region) -> str:
    if region.kind == "concurrent" and isinstance(region.node, nodes.Concurrent):
        return region.node.kind
    return "subprogram" if region.kind == "body" and isinstance(region.owner, Callable) else ""


def _check_aspect_of_unit(context: Context, node: nodes.Pragma, item: Item | None) -> None:
    key, region = node.name.key, context.place.region
    (units, clause), unit = _OF_ENCLOSING_UNITS[key], _unit_around(region) if item else ""
    meaning = resolve_definition(context, key, node.arguments[0].value, None) if node.arguments else None
    if is_damaged([region]):
        return
    rivals = ("priority", "interrupt_priority") if key.endswith("priority") else (key,)
    earlier = [
        e.node for each in rivals for e in (region.pragmas or {}).get(each, ()) if e.ordinal < context.place.limit
    ]
    earlier += [each for each in aspects_of(region.owner.node if region.owner else None) if aspect_key(each) in rivals]
    if item is None or unit not in units:
        message = (
            f"pragma {node.name.text} must stand directly in {listed([_UNIT_PARTS[each] for each in units], 'or')}"
        )
        context.report(ILLEGAL_ASPECT, node, message, clause)
    elif earlier:
        context.report(ILLEGAL_ASPECT, node, f"{node.name.text} is specified twice for this unit", "13.1(9.3)")
    elif unit == "subprogram" and meaning is not None and key != "relative_deadline":
        require_static(context, meaning, f"the {node.name.text} of a subprogram", "J.15.11(7)")


def _check_inline(context: Context, name: nodes.Expression) -> None:
    """RM J.15.1(3), 10.1.5(3-6). An operator may be a predefined one."""
    if not isinstance(name, (nodes.Identifier, nodes.Selected)):
        return
    region = context.place.region
    denoted = [entity_of(each) for each in denotations(context, name)]
    entities = [each for each in denoted if each is not None]
    if len(entities) < len(denoted) or is_damaged([region]):
        return
    homes = (region, region.continues)
    local = [each for each in entities if each.region in homes or each.first is region.owner]
    entity = (local or entities)[0]
    context.record_entity(name, entity)
    unit = entity.declaration.unit if isinstance(entity, Generic) and entity.declaration else None
    if not isinstance(entity, (Callable, Generic)) or isinstance(unit, nodes.Package):
        message = f"only a subprogram can be inlined, and `{entity.name.text}` is {with_article(kind_of(entity))}"
        context.report(ILLEGAL_ASPECT, name, message, "J.15.1(3)", notes=[note_on(entity)])
    elif region.kind == "generic":
        context.report(ILLEGAL_ASPECT, name, "pragma Inline cannot stand in a generic formal part", "13.1(9.4)")
    elif not local and region.kind != "context":
        message = f"pragma Inline must stand in the same list of declarations as `{entity.name.text}`"
        context.report(ILLEGAL_ASPECT, name, message, "10.1.5(6)", notes=[note_on(entity)])


def check_pragma(place: Place, node: nodes.Pragma, item: Item | None) -> None:
    key, arguments, context = node.name.key, list(node.arguments), Context(place)
    if key in _OF_ENCLOSING_UNITS:
        _check_aspect_of_unit(context, node, item)
    elif not arguments or (place.region.kind == "context" and key in _CONTRACTS):
        return
    elif key in _WITH_POLICY and is_disabled(place, direct_key(arguments[0].value) if key == "check" else key):
        return
    elif key in _ASSERTIONS:
        _check_assertion(context, arguments)
    elif key == "check":
        _check_assertion(context, arguments[1:])
    elif key in _CONTRACTS and item is not None:
        context = Context(Region.inside(contract_place(item), "aspect").end)
        context.place.region.is_postcondition = is_postcondition(key)
        if key == "contract_cases":
            check_contract_cases(context, arguments[0].value)
        else:
            _check_assertion(context, arguments)
    elif key == "debug":
        if len(arguments) > 1:
            resolve_assertion(context, arguments[0].value)
        resolve_procedure_call(context, arguments[-1].value)
    elif key == "loop_variant":
        for part in (each for argument in arguments for each in by_level(argument.value)):
            resolve_alone(context, part)
    elif key == "import" or key == "export":
        for role, value in interfacing_arguments(node).items():
            if role.endswith("_name"):
                resolve_definition(context, role, value, None)
    elif key == "linker_options":
        for argument in arguments:
            resolve_definition(context, "link_name", argument.value, None)
    elif key == "default_storage_pool":
        check_default_pool_pragma(context, node, is_statement=item is None)
    elif key == "inline":
        for argument in arguments:
            _check_inline(context, argument.value)
    elif not specifications_by(node, 0) and key != "restrictions":
        for argument in arguments:
            resolve_names(context, argument.value)


@declaration_rule(nodes.Pragma)
def check_declarative_pragma(item: Item, node: nodes.Pragma) -> None:
    check_pragma(item.place, node, item)


@statement_rule(nodes.Pragma)
def check_executable_pragma(context: Context, node: nodes.Pragma) -> None:
    if specifications_by(node, 0):
        message = f"pragma {node.name.text} stands among the declarations, after what it names"
        context.report(ILLEGAL_REPRESENTATION, node, message, "13.1(4)")
    else:
        check_pragma(context.place, node, None)
