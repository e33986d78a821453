"""The pragmas whose arguments are expressions (RM 2.8, 11.4.2). No other pragma is ever an error."""

from adalens.declare.bodies import parameters_at
from adalens.declare.items import Item, items_of
from adalens.legality.representation.aspects import check_aspect, check_contract_cases, is_postcondition, resolve_names
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.model.entities import Callable, Generic
from adalens.model.regions import Place, Region
from adalens.resolve.core.choosing import resolve, resolve_alone, resolve_condition, resolve_procedure_call
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

_ASSERTIONS = frozenset("assert assume assert_and_cut loop_invariant compile_time_error compile_time_warning".split())
_CONTRACTS = frozenset("precondition postcondition pre post pre_class post_class refined_post contract_cases".split())
_ASPECTS = frozenset(("priority", "interrupt_priority", "storage_size", "cpu"))


def _contract_place(item: Item) -> Place:
    """Such a pragma follows a subprogram's declaration, or stands in its body."""
    for earlier in reversed(items_of(item.region)[: item.ordinal // 2 - 1]):
        if isinstance(earlier.node, nodes.Pragma):
            continue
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
            resolve_condition(context, argument.value)


def _check_interfacing(context: Context, arguments: list[nodes.Association]) -> None:
    """RM J.15.5. A convention is not a name that anything declares."""
    for default, argument in zip(("convention", "entity", "external_name", "link_name"), arguments, strict=False):
        role = choice_key(argument) if argument.choices else default
        if role != "convention":
            check_aspect(context, role, argument.value, None)


def check_pragma(place: Place, node: nodes.Pragma, item: Item | None) -> None:
    key, arguments = node.name.key, list(node.arguments)
    if not arguments or (place.region.kind == "context" and key in _CONTRACTS):
        return
    context = Context(place)
    if key in _ASSERTIONS:
        _check_assertion(context, arguments)
    elif key == "check":
        _check_assertion(context, arguments[1:])
    elif key in _CONTRACTS and item is not None:
        context = Context(Region.inside(_contract_place(item), "aspect").end)
        context.place.region.is_postcondition = is_postcondition(key)
        if key == "contract_cases":
            check_contract_cases(context, arguments[0].value)
        else:
            _check_assertion(context, arguments)
    elif key == "debug":
        if len(arguments) > 1:
            resolve_condition(context, arguments[0].value)
        resolve_procedure_call(context, arguments[-1].value)
    elif key == "loop_variant":
        for argument in arguments:
            resolve_alone(context, argument.value)
    elif key in _ASPECTS:
        check_aspect(context, key, arguments[0].value, None)
    elif key in ("import", "export"):
        _check_interfacing(context, arguments)
    elif key == "linker_options":
        for argument in arguments:
            check_aspect(context, "link_name", argument.value, None)
    else:
        for argument in arguments:
            resolve_names(context, argument.value)


@declaration_rule(nodes.Pragma)
def check_declarative_pragma(item: Item, node: nodes.Pragma) -> None:
    check_pragma(item.place, node, item)


@statement_rule(nodes.Pragma)
def check_executable_pragma(context: Context, node: nodes.Pragma) -> None:
    check_pragma(context.place, node, None)
