"""Operators named by their symbols: `"+" (A, B)`, `P."=" (A, B)` (RM 6.6(2), 4.1.3)."""

from adalens.diagnostics.catalogue.overloading import NO_MATCHING_OPERATOR
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.visibility import declared_in_enclosing
from adalens.model.entities import Callable, Package
from adalens.model.standard import STANDARD, is_standard
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading, denotations, finish, is_syntax_only, readings
from adalens.resolve.names.direct import EntityName, enclosing_constructs
from adalens.resolve.operators.candidates import declared_operators, interpret_operation
from adalens.resolve.operators.predefined import OPERATORS
from adalens.resolve.operators.predefined_readings import Operation
from adalens.syntax import nodes
from adalens.syntax.names import choice_key


def operation_named(context: Context, name: nodes.Expression) -> Operation | None:
    """What an operator symbol, direct or expanded, can see. None for any other name."""
    if isinstance(name, nodes.Identifier):
        return Operation(name.key, (), declared_operators(context, name.key, None)) if name.key in OPERATORS else None
    if not isinstance(name, nodes.Selected) or name.selector.key not in OPERATORS:
        return None
    key, prefixes = name.selector.key, denotations(context, name.prefix)
    first = prefixes[0]
    if isinstance(first, EntityName) and isinstance(first.entity, Package):
        inner = first.entity.inner
        if inner is None:
            return None
        finish(context, name.prefix, first)
        return Operation(
            key, (), declared_operators(context, key, first.entity), STANDARD if is_standard(inner) else inner
        )
    enclosing = enclosing_constructs(context, prefixes)
    if len(enclosing) != 1:
        return None
    home = next(region for region in context.place.regions() if region.owner is enclosing[0].first)
    declared = declared_in_enclosing(enclosing[0], key, context.place) or ()
    return Operation(key, (), [each for each in declared if isinstance(each, Callable)], home)


def _with_other_formals(context: Context, node: nodes.Apply, operation: Operation) -> list[Reading] | None:
    """None if it may be a call of a declared operator."""
    if operation.declared or is_uncertain(context.place):
        return None
    message = f"the predefined operator {operation.key} takes `Left` and `Right`, or `Right` alone"
    context.report(NO_MATCHING_OPERATOR, node, message, "4.5(9)")
    return [Poisoned(context.erroneous, [each.value for each in node.arguments], quietly=True)]


def _is_tagged_equality(context: Context, node: nodes.Apply, operation: Operation) -> bool:
    """GNAT calls the formals of a library's tagged equality `X` and `Y`."""
    if operation.key != '"="' or operation.declared or [*map(choice_key, node.arguments)] != ["x", "y"]:
        return False
    types = [each.type for each in readings(context, node.arguments[0].value)]
    return any(context.view(each).is_tagged and each.region and each.region.library_name for each in types)


def operator_call(context: Context, node: nodes.Apply) -> list[Reading] | None:
    arguments = node.arguments
    operation = operation_named(context, node.prefix)
    if operation is None:
        return None
    if len(arguments) > 2 or any(is_syntax_only(each.value) for each in arguments):
        return _with_other_formals(context, node, operation)
    formals = ("left", "right")[-len(arguments) :]
    names = [choice_key(each) if each.choices else formal for each, formal in zip(arguments, formals, strict=True)]
    if _is_tagged_equality(context, node, operation):
        context.tolerate(NO_MATCHING_OPERATOR, node, 'the formals of a predefined "=" are `Left` and `Right`', "4.5(9)")
        names = [*formals]
    if sorted(names) != list(formals) or (arguments[0].choices and not arguments[-1].choices):
        return _with_other_formals(context, node, operation)
    operation.operands = [arguments[names.index(formal)].value for formal in formals]
    return interpret_operation(context, node, node.prefix, operation, arguments)
