"""What a name, an object or a call of an incomplete view cannot be used for (RM 3.10.1(9.4-10.1))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.lookup.limited_views import (
    depends_on_unit_of,
    is_incomplete,
    is_withed_by_another_name,
    library_unit_around,
)
from adalens.model.entities import Profile
from adalens.model.meanings import Meaning
from adalens.model.printing import expanded_type_name
from adalens.model.types import Subtype
from adalens.resolve.core.context import Context, note_on, unparenthesized
from adalens.resolve.core.implicit_conversions import tagging_of
from adalens.syntax import nodes

_WRITTEN_VALUES = (
    nodes.NumericLiteral,
    nodes.StringLiteral,
    nodes.CharacterLiteral,
    nodes.NullLiteral,
    nodes.Aggregate,
)


def require_complete(
    context: Context,
    node: nodes.Node,
    subtype: Subtype,
    so: str,
    clause: str = "3.10.1(9.4)",
    *,
    needs_layout: bool = False,
    is_overlooked: bool = False,
) -> bool:
    """False if an error is reported. `so` completes "`T` is incomplete here, so ...".

    GNAT looks through a limited view whenever it has read the unit for another reason, unless the use `needs_layout`.
    Some uses it never checks: they are `is_overlooked`.
    """
    if not is_incomplete(subtype, context.place):
        return True
    type = subtype.type.specific or subtype.type
    name = type.name
    if context.view(type).kind != "incomplete" and type.region is not None:
        if is_withed_by_another_name(type, context.place):
            return True
        name = expanded_type_name(type)
        unit = ".".join(name.split(".")[: library_unit_around(type.region).count(".") + 1])
        help = f"`limited with` gives only that view; do this in a body that has a plain `with {unit};`"
        is_overlooked = is_overlooked or (not needs_layout and depends_on_unit_of(type, context.place))
    elif type.region is not None and type.region.kind == "generic":
        help = "use an access type, or make the formal type private"
    else:
        help = "use an access type, or move this after the full declaration"
    notes = [note_on(each, "its declaration") for each in type.declarations[:1]]
    report = context.tolerate if is_overlooked else context.report
    report(PREMATURE_USE, node, f"`{name}` is incomplete here, so {so}", clause, help=help, notes=notes)
    return is_overlooked


def check_prefix_is_complete(context: Context, prefix: Meaning) -> None:
    """RM 3.10.1(10). The result of a call has been refused already."""
    subtype = prefix.subtype
    if (subtype.is_limited_view or subtype.type.view is None) and not prefix.is_new:
        if is_incomplete(subtype, context.place):
            require_complete(context, prefix.node, subtype, "no object of it can be a prefix", "3.10.1(10)")


def check_operand_is_complete(context: Context, operand: Meaning, so: str) -> None:
    """RM 3.10.1(2.1): an incomplete view is of no category, so it is neither numeric nor discrete."""
    if operand.subtype.is_limited_view and not operand.is_new and is_untagged_incomplete(context, operand.subtype):
        require_complete(context, operand.node, operand.subtype, so, "3.10.1(2.1)")


def check_value_can_be_written(context: Context, value: nodes.Expression, subtype: Subtype) -> None:
    """For a formal of a limited view, which has no literals and no aggregates."""
    if isinstance(unparenthesized(value), _WRITTEN_VALUES):
        require_complete(context, value, subtype, "it has no literals or aggregates", "3.10.1(2.1)")


def is_untagged_incomplete(context: Context, subtype: Subtype) -> bool:
    if not is_incomplete(subtype, context.place) or subtype.type.specific is not None:
        return False
    view = context.view(subtype.type)
    return not view.is_tagged and view.kind != "unknown"


def check_call_is_complete(context: Context, call: Meaning, operands: Sequence[Meaning]) -> None:
    """RM 3.10.1(10-10.1). `operands` are the controlling ones."""
    if is_incomplete(call.subtype, context.place):
        so, is_class_wide = "no function that returns it can be called", call.type.specific is not None
        require_complete(context, call.node, call.subtype, so, "3.10.1(10)", is_overlooked=is_class_wide)
        return
    for actual in call.parts:
        if actual.subtype.type.view is not None and not actual.subtype.is_limited_view:
            continue
        if not actual.is_new and is_untagged_incomplete(context, actual.subtype):
            so = "no object of it can be passed, unless it is tagged"
            is_overlooked = actual.subtype.is_limited_view or not actual.is_dereference
            require_complete(context, actual.node, actual.subtype, so, "3.10.1(10)", is_overlooked=is_overlooked)
            return
    for operand in operands:
        if operand not in call.parts:  # a prefix has been refused as one
            continue
        subtype = context.view(operand.type).designated or operand.subtype
        if is_incomplete(subtype, context.place) and tagging_of(context, operand) == "dynamic":
            so = "no call can dispatch on it"
            require_complete(context, operand.node, subtype, so, "3.10.1(10.1)", is_overlooked=True)
            return


def check_profile_is_complete(context: Context, prefix: nodes.Node, profile: Profile) -> None:
    """RM 3.10.1(10), for a subprogram that is the prefix of an attribute."""
    for subtype in profile.subtypes:
        if subtype is profile.result or is_untagged_incomplete(context, subtype):
            if is_incomplete(subtype, context.place):
                so = "no subprogram that has it in its profile can be a prefix"
                require_complete(context, prefix, subtype, so, "3.10.1(10)", is_overlooked=True)
                return
