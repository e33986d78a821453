"""The actuals of formal objects (RM 12.4)."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.legality.generics.actual_aspects import object_aspect_fault
from adalens.legality.generics.properties import generic_bodies_around
from adalens.legality.subprograms.conformance import has_null_exclusion
from adalens.lookup.matching import statically_match
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.implicit_conversions import check_newly_constructed, require_variable
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.syntax import nodes


def check_actual_object(context: Context, formal: Object, actual: nodes.Expression) -> None:
    context.association = (actual, formal, None)
    meaning = resolve(context, actual, formal.subtype)
    context.association = None
    if formal.mode == "in":
        check_newly_constructed(context, meaning)
    elif require_variable(context, meaning, f"the actual for the `in out` formal `{formal.name.text}`", "12.4(7)"):
        if not (meaning.type.is_poison or formal.subtype.type.is_poison):
            if fault := _renaming_fault(context, formal, meaning) or null_exclusion_fault(context, formal, meaning):
                message = f"{context.quote(actual)} cannot be the actual for `{formal.name.text}`: {fault[0]}"
                context.report(ILLEGAL_GENERIC_ACTUAL, actual, message, fault[1], notes=[note_on(formal, "the formal")])


def _renaming_fault(context: Context, formal: Object, meaning: Meaning) -> Fault | None:
    """RM 12.4(5, 7-8.2): an `in out` formal renames its actual, so nothing is converted."""
    wanted, given = formal.subtype.type, meaning.type
    if wanted.is_anonymous and given.is_anonymous:
        if not statically_match(formal.subtype, meaning.subtype, context.place, ignoring_null=True):
            return f"its type, `{given.name}`, does not match `{wanted.name}`", "12.4(8)"
    elif given is not wanted and given.specific is not wanted:
        return f"it is of type `{given.name}`, and an `in out` formal needs exactly `{wanted.name}`", "12.4(5)"
    if may_vanish(context, meaning):
        return "it depends on a discriminant that could change", "12.4(7)"
    if meaning.is_conversion and not context.view(given).is_tagged:
        return "a conversion of an untagged type gives a value, not a variable", "12.4(7)"
    return object_aspect_fault(formal, meaning)


def null_exclusion_fault(context: Context, formal: Object, meaning: Meaning) -> Fault | None:
    """RM 12.4(8.3)."""
    if not isinstance(formal.node, nodes.Parameter) or not has_null_exclusion(formal.node.subtype):
        return None
    if not context.nominal(meaning.subtype).excludes_null:
        return "the formal says `not null`, so the subtype of the actual must exclude null", "12.4(8.3)"
    actual = meaning.entity
    while isinstance(actual, Object) and actual.role == "renaming" and actual.renamed is not None:
        actual = actual.renamed.entity
    if isinstance(actual, Object) and isinstance(actual.node, nodes.Parameter) and actual.mode == "in out":
        if not has_null_exclusion(actual.node.subtype) and actual.region in generic_bodies_around(context.place):
            return f"in a generic body, the formal `{actual.name.text}` must itself say `not null`", "12.4(8.3)"
    return None
