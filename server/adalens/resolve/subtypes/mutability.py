"""Objects whose discriminants may change, and the components that may vanish when they do (RM 3.3(23), 3.7(19-24))."""

from adalens.lookup.generic_bodies import is_in_generic_body_of
from adalens.lookup.views import has_constrained_partial_view, is_definite, is_immutably_limited, lineage
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.types import ELEMENTARY_KINDS, SCALAR_KINDS, Subtype, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import constituents
from adalens.syntax import nodes


def _assumes_the_worst(context: Context, type: Type) -> bool:
    """RM 3.3(23.11-23.13): in a generic body, an untagged formal type may stand for any actual."""
    view = context.view(type)
    if not view.is_formal or view.is_tagged:
        return False
    return any(is_in_generic_body_of(each.subtype.type, context.place) for each in lineage(view))


def _has_fixed_discriminants(context: Context, subtype: Subtype) -> bool:
    """RM 3.3(23.2-23.4)."""
    view, place = context.view(subtype.type), context.place
    if context.nominal(subtype).constraint is not None or not view.discriminants or view.is_tagged:
        return True
    if _assumes_the_worst(context, subtype.type):
        return False
    return not is_definite(subtype, place) or is_immutably_limited(subtype.type, place)


def designates_constrained_objects(context: Context, access: Type, designated: Subtype) -> bool:
    """Whether each dereference is known to be constrained."""
    if _has_fixed_discriminants(context, designated):
        return True
    if context.view(access).is_general or _assumes_the_worst(context, access):
        return False
    return not has_constrained_partial_view(designated.type) and not _assumes_the_worst(context, designated.type)


def _is_part_of_constant(meaning: Meaning) -> bool:
    """RM 3.3(23.5-23.9). A constant view of a variable is not enough."""
    while meaning.whole is not None and not meaning.is_dereference:
        meaning = meaning.whole
    if isinstance(meaning.node, nodes.Qualified) and meaning.parts:
        return all(map(_is_part_of_constant, constituents(meaning)))
    entity = meaning.entity
    if isinstance(entity, Object) and entity.renamed is not None:
        return _is_part_of_constant(entity.renamed)
    return not meaning.is_dereference and meaning.form != "variable"


def is_known_to_be_constrained(context: Context, meaning: Meaning) -> bool:
    """RM 3.3(23.1-23.10)."""
    if isinstance(meaning.node, nodes.Qualified) and context.nominal(meaning.subtype).constraint is None:
        return all(is_known_to_be_constrained(context, each) for each in constituents(meaning) if each is not meaning)
    if meaning.is_dereference and meaning.whole is not None:
        if context.nominal(meaning.whole.subtype).constraint is not None:
            return True
        return designates_constrained_objects(context, meaning.whole.type, meaning.subtype)
    if _has_fixed_discriminants(context, meaning.subtype) or _is_part_of_constant(meaning):
        return True
    return meaning.is_conversion and meaning.whole is not None and is_known_to_be_constrained(context, meaning.whole)


def _depends_on_discriminant(context: Context, component: Object) -> bool:
    constraint = component.subtype.constraint
    if component.variants:
        return True
    if constraint is None or not constraint.on_discriminant:
        return False
    return context.view(component.subtype.type).kind not in SCALAR_KINDS


def may_vanish(context: Context, meaning: Meaning) -> bool:
    """Whether it is a subcomponent that depends on a discriminant of an object that may be unconstrained."""
    while meaning.whole is not None and not meaning.is_dereference:
        entity = meaning.entity
        if isinstance(entity, Object) and entity.role == "renaming":
            return False
        if meaning.is_conversion and context.view(meaning.type).kind in ELEMENTARY_KINDS:
            return False  # a new object (RM 4.6(58.4))
        if isinstance(entity, Object) and entity.role == "component":
            depends = _depends_on_discriminant(context, entity) or _is_inherited_under_constraint(
                context, meaning.whole
            )
            if depends and not is_known_to_be_constrained(context, meaning.whole):
                return True
        meaning = meaning.whole
    return False


def _is_inherited_under_constraint(context: Context, whole: Meaning) -> bool:
    """RM 3.7(23)."""
    parents = (each.parent for each in lineage(context.view(whole.type)) if each.parent is not None)
    return any(each.constraint is not None and each.constraint.on_discriminant for each in parents)
