"""Assignment statements (RM 5.2)."""

from adalens.diagnostics.catalogue import legality as rules
from adalens.legality.rules import statement_rule
from adalens.lookup.views import index_ranges, is_limited
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import PROCEDURE_CALL
from adalens.resolve.core import mismatches
from adalens.resolve.core.choosing import (
    best,
    give_up,
    resolve,
    resolve_alone,
)
from adalens.resolve.core.context import Context
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.implicit_conversions import (
    require_variable,
    tagging_of,
)
from adalens.resolve.core.readings import finish, fits, readings
from adalens.resolve.core.staticness import length_of, warn_of_length
from adalens.resolve.expressions.indexed_components import GeneralizedIndexing, with_bounds
from adalens.resolve.names.incomplete_views import require_complete
from adalens.resolve.names.prefixes import typed
from adalens.syntax import nodes
from adalens.syntax.walk import walk


def _target(context: Context, node: nodes.Assignment) -> Meaning:
    """RM 5.2(4): the value takes part in choosing among the target's readings."""
    values = typed(context, readings(context, node.target))
    if len(values) == 1 and values[0].type is not PROCEDURE_CALL:
        return finish(context, node.target, values[0])
    found = [each for each in values if each.type is not PROCEDURE_CALL]
    if len(found) > 1:
        found = [each for each in found if each.candidates(context)] or found
        found = [each for each in found if not isinstance(each, GeneralizedIndexing) or each.variable] or found
    if len(found) > 1 and any(type(each) is nodes.TargetName for each in walk(node.value)):
        found = []  # RM 8.6(9.1): then the target is a complete context
    if len(found) > 1:
        usable = [each for each in found if not is_limited(each.type, context.place)] or found
        graded = [(min(each.grade, fits(context, node.value, each.type)), (each, each.type)) for each in usable]
        chosen, is_guess = best(graded)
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
    elif context.view(target.type).is_abstract:
        message = f"{context.quote(node.target)} is of the abstract type `{target.type.name}`, so it cannot be assigned"
        context.report(rules.ABSTRACT_OBJECT, node.target, message, help=f"convert it to `{target.type.name}'Class`")
    elif not require_complete(context, node.target, subtype, "it has no assignment", "7.5(6.1)", needs_layout=True):
        subtype = context.erroneous.base
    value = resolve(context, node.value, with_bounds(context, subtype))
    _warn_of_lengths(context, target, value)
    is_class_wide = target.type.specific is not None and context.view(target.type).has_unknown_discriminants
    if is_class_wide and not value.type.is_poison and tagging_of(context, value) == "static":
        message = (
            f"the target is class-wide, so the value must be dynamically tagged, and {context.quote(node.value)} is not"
        )
        fixes = [mismatches.conversion(context, node.value, target.type)]
        context.report(rules.DYNAMICALLY_TAGGED, node.value, message, "5.2(6)", fixes=fixes)
    check_order(context, [target, value], is_assignment=True)
