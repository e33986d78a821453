"""That nothing in a function's result outlives what it refers to (RM 6.5(5.5-5.9), 6.8(5))."""

from collections.abc import Iterator, Sequence

from adalens.diagnostics.catalogue.legality import ILLEGAL_ACCESS_ATTRIBUTE, ILLEGAL_STATEMENT
from adalens.legality.subprograms.conforming_expressions import Meanings
from adalens.model.entities import Callable, Object
from adalens.model.meanings import Meaning
from adalens.model.types import DiscriminantConstraint, Subtype, Type
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.implicit_conversions import (
    access_level,
    check_aliased_actuals,
    constituents,
    designates_interface,
    is_tied_to_result,
)
from adalens.resolve.names.dereferences import reference_discriminant
from adalens.resolve.names.subtype_marks import denotes_subtype
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.syntax import nodes
from adalens.syntax.names import direct_key
from adalens.syntax.walk import walk


def _is_inside_function(context: Context, level: int | None) -> bool:
    function = context.place.enclosing("profile")
    return function is not None and level is not None and level >= function.level


def check_result_type(context: Context, node: nodes.Node, type: Type) -> None:
    """For a class-wide result."""
    if type.region is not None and _is_inside_function(context, type.region.level) and not context.view(type).is_formal:
        message = f"type `{type.name}` is declared inside this function, so a value of it cannot be returned"
        context.report(ILLEGAL_STATEMENT, node, message, "6.5(5.7)")


def _access_discriminants(context: Context, type: Type) -> list[tuple[int, Object]]:
    return [pair for pair in enumerate(context.view(type).discriminants) if pair[1].subtype.type.is_anonymous]


def _aggregate_values(context: Context, aggregate: Meaning, meanings: Meanings) -> Iterator[Meaning]:
    node = aggregate.node
    assert isinstance(node, nodes.Aggregate)
    wanted = _access_discriminants(context, aggregate.type)
    positions, keys = {position for position, _ in wanted}, {each.name.key for _, each in wanted}
    for position, each in enumerate(node.components):
        if isinstance(each, nodes.Association) and each.value in meanings:
            is_positional = not each.choices and position in positions and node.ancestor is None
            if is_positional or keys.intersection(map(direct_key, each.choices)):
                yield meanings[each.value]


def _designated_level(context: Context, value: Meaning, meanings: Meanings) -> int | None:
    node = value.node
    if isinstance(node, nodes.Attribute):
        prefix = meanings.get(node.prefix) or value.prefix
        is_checked = node.designator.key == "access" and prefix is not None and prefix.is_object
        return prefix.level if is_checked and prefix and not is_tied_to_result(prefix) else None
    if is_tied_to_result(value):
        return None
    return None if isinstance(node, (nodes.Allocator, nodes.NullLiteral)) else access_level(context, value)


def _designates_parameter(value: Meaning, meanings: Meanings) -> bool:
    """Or a part of one."""
    return _is_in_parameter(meanings.get(value.node.prefix) if isinstance(value.node, nodes.Attribute) else None)


def _is_in_parameter(part: Meaning | None) -> bool:
    while part is not None and part.whole is not None and not part.is_dereference:
        part = part.whole
    return part is not None and isinstance(part.entity, Object) and part.entity.role == "parameter"


def _is_through_parameter(part: Meaning | None) -> bool:
    """In what a call designates, whose aliased actuals all live as long as the result. GNAT gives it their level."""
    while part is not None and not part.is_dereference:
        part = part.whole
    return part is not None and part.whole is not None and bool(part.whole.aliased) and is_tied_to_result(part.whole)


def _is_overlooked(value: Meaning, meanings: Meanings, *, is_plain: bool) -> bool:
    prefix = meanings.get(value.node.prefix) if isinstance(value.node, nodes.Attribute) else None
    if prefix is not None and _is_through_parameter(prefix):
        return prefix.is_dereference or not is_plain
    return not is_plain and _designates_parameter(value, meanings)


def _is_conditional(value: Meaning) -> bool:
    if isinstance(value.node, nodes.Parenthesized) and value.parts:
        return _is_conditional(value.parts[0])
    return isinstance(value.node, (nodes.IfExpression, nodes.CaseExpression))


def _check_values(context: Context, values: Sequence[Meaning], meanings: Meanings, whole: nodes.Node) -> None:
    # GNAT misses a parameter's level in all but a plain aggregate of a return statement.
    is_expression_function = context.place.region.kind == "profile"
    is_plain = isinstance(whole, nodes.Aggregate) and whole.ancestor is None and not is_expression_function
    for written, value in ((each, part) for each in values for part in constituents(each)):
        if _is_inside_function(context, _designated_level(context, value, meanings)):
            message = "an access discriminant of the result would designate something that ends with this function"
            help = "designate something outside the function, or an `aliased` parameter"
            is_passed_on = is_expression_function and value.whole is not None and _is_in_parameter(value)
            is_overlooked = (
                is_passed_on or _is_conditional(written) or _is_overlooked(value, meanings, is_plain=is_plain)
            )
            report = context.tolerate if is_overlooked else context.report
            at = value.node if value.node in walk(whole) else whole
            report = context.tolerate if at is whole and isinstance(value.node, nodes.Attribute) else report
            report(ILLEGAL_STATEMENT, at, message, "6.5(5.9)", help=help)


def _designates_local(context: Context, name: Meaning) -> bool:
    """Whether it is a variable whose own constraint takes the `'Access` of another of the function."""
    declaration, constraint = name.entity.node if name.entity and not name.whole else None, name.subtype.constraint
    if not isinstance(declaration, nodes.ObjectDeclaration) or not isinstance(declaration.subtype, nodes.Apply):
        return False
    values = constraint.accesses if isinstance(constraint, DiscriminantConstraint) else ()
    return any(
        isinstance(each.node, nodes.Attribute)
        and each.node.designator.key == "access"
        and each.prefix is not None
        and isinstance(each.prefix.entity, Object)
        and each.prefix.entity.role == "object"
        and _is_inside_function(context, each.level)
        for each in values
    )


def check_access_discriminants(context: Context, node: nodes.Expression, subtype: Subtype) -> None:
    """`node` is the value; or, where a return object has none, its subtype indication."""
    if subtype.type.specific is None and not _access_discriminants(context, subtype.type):
        return
    quiet = context.quietly()
    meanings = quiet.file.meanings = {}
    constraint = context.nominal(subtype).constraint
    if isinstance(constraint, DiscriminantConstraint):
        if isinstance(node, nodes.Apply) and denotes_subtype(quiet, node.prefix):
            subtype_indication(quiet, node)  # for the meanings of the values' parts
        _check_values(context, constraint.accesses, meanings, node)
        return
    for part in constituents(resolve(quiet, node, subtype)):
        if isinstance(part.node, nodes.Aggregate):
            _check_values(context, [*_aggregate_values(context, part, meanings)], meanings, node)
        elif part.is_name and not part.is_new and _access_discriminants(context, part.type):
            if part.type.specific is None and _is_inside_function(context, part.level) and not is_tied_to_result(part):
                message = f"the access discriminant of {context.quote(part.node)} ends with this function"
                report = context.report if _designates_local(context, part) else context.tolerate
                report(ILLEGAL_STATEMENT, part.node, message, "6.5(5.9)")


def _local_type_fault(context: Context, value: Meaning) -> str | None:
    """A result's access type, subprogram, allocated type or discriminated object, if the function declares it."""
    node, view, entity = value.node, context.view(value.type), value.prefix.entity if value.prefix else None
    if not value.type.is_anonymous:
        return f"the type `{value.type.name}`" if _is_inside_function(context, view.level) else None
    if isinstance(value.entity, Object) and value.entity.role == "discriminant" and (whole := value.whole) is not None:
        is_plain = whole.whole is None and isinstance(whole.entity, Object) and not is_tied_to_result(whole)
        return context.quote(whole.node) if is_plain and _is_inside_function(context, whole.level) else None
    if view.profile is not None and isinstance(entity, Callable) and isinstance(node, nodes.Attribute):
        is_checked = node.designator.key == "access" and entity.renamed is None and not view.is_protected
        return f"`{entity.name.text}`" if is_checked and _is_inside_function(context, entity.region.level) else None
    if isinstance(node, nodes.Allocator) and view.designated is not None and view.designated.type.specific:
        mark = node.subject.prefix if isinstance(node.subject, (nodes.Qualified, nodes.Apply)) else node.subject
        type = subtype_indication(context.quietly(), mark).type
        if type.region is not None and _is_inside_function(context, type.region.level):
            return None if context.view(type).is_formal else f"the type `{type.name}`"
    return None


def _is_left_to_run_time(context: Context, part: Meaning, value: Meaning, result: Type) -> bool:
    """By GNAT: a dependent expression, a generic unit, a named access-to-object type, a reference's discriminant."""
    is_whole = isinstance(value.node, nodes.Expression) and part.node is unparenthesized(value.node)
    if not is_whole or context.place.enclosing("generic") is not None:
        return True
    if not part.type.is_anonymous:
        return context.view(result).profile is None
    return part.whole is not None and reference_discriminant(context, part.whole.type) is not None


def check_return_object(context: Context, value: nodes.Expression, own: Subtype) -> None:
    """RM 6.5(5.4): its anonymous access type has the level of the result. GNAT leaves that to a check at run time."""
    for part in constituents(resolve(context.quietly(), value, own)):
        if isinstance(part.node, nodes.Attribute) and part.node.designator.key == "access" and part.prefix is not None:
            if _is_inside_function(context, part.level) and not is_tied_to_result(part.prefix):
                message = f"{context.quote(part.node.prefix)} ends with this function, but the result lives on"
                context.tolerate(ILLEGAL_ACCESS_ATTRIBUTE, part.node, message, "3.10.2(28)")


def check_designated_objects(context: Context, value: Meaning, result: Type) -> None:
    """RM 3.10.2(19.3), 6.4.1(6.4): what a result designates must outlive the call."""
    function = context.place.enclosing("profile")
    for part in constituents(value) if function is not None else ():
        assert function is not None
        if part.aliased and part.level is not None:
            check_aliased_actuals(context, part, function.level - 1, is_result=True)
        elif result.is_anonymous and (fault := _local_type_fault(context, part)) is not None:
            message = f"{fault} ends with this function, but the result lives on"
            is_to_interface = part.whole is not None and designates_interface(context, context.view(result))
            is_accepted = is_to_interface or _is_left_to_run_time(context, part, value, result)
            report = context.tolerate if is_accepted else context.report
            report(ILLEGAL_STATEMENT, part.node, message, "3.10.2(19.3)")
        elif result.is_anonymous and isinstance(part.node, nodes.Attribute) and part.node.designator.key == "access":
            if part.prefix and _is_inside_function(context, part.level) and not is_tied_to_result(part.prefix):
                message = f"{context.quote(part.node.prefix)} ends with this function, but the result lives on"
                report = context.tolerate if _is_through_parameter(part.prefix) else context.report
                report(ILLEGAL_ACCESS_ATTRIBUTE, part.node, message, "3.10.2(28)")
