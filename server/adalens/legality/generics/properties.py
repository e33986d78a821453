"""Questions about generic units, their formals and their instances."""

from adalens.declare.generics.formals import open_generic
from adalens.declare.generics.instances import associate
from adalens.lookup.matching import constraints_match
from adalens.lookup.views import is_constrained, lineage, scalar_range
from adalens.model.entities import Callable, Entity, Generic, Object
from adalens.model.meanings import Meaning
from adalens.model.regions import Place, Region
from adalens.model.types import DISCRETE_KINDS, SCALAR_KINDS, DiscriminantConstraint, Subtype
from adalens.resolve.core.context import Context
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.values.subtype_checks import subtype_values
from adalens.static import coverage
from adalens.syntax import nodes


def own_formal(generic: Generic, name: nodes.Identifier) -> Entity | None:
    """A formal as the generic unit itself sees it, with no actual in its place."""
    generic = generic.origin or generic
    open_generic(generic)
    homonyms = generic.formals.names.get(name.key, ()) if generic.formals else ()
    entity = next((each for each in homonyms if each.name is name), None)
    if entity is not None:
        entity.elaborate()
    return entity


def instantiation_of(formals: Region) -> nodes.Instantiation | None:
    """The declaration of the instance or formal package that has these formals."""
    node = formals.owner.node if formals.owner and formals.site else None
    return node if isinstance(node, nodes.Instantiation) else None


def generic_bodies_around(place: Place) -> list[Region]:
    """The formal part of each generic unit whose body holds this place, or holds it in a generic unit's body."""
    found: list[Region] = []
    inside: list[Region] = []
    for region in place.regions():
        if region.kind == "generic" and region.site is None:
            is_body = any(each.kind in ("body", "package body") and each.owner is region.owner for each in inside)
            if is_body or found:
                found.append(region)
        inside.append(region)
    return found


def association_of(formal: Entity) -> nodes.Association | None:
    """That of a formal of an instance or of a formal package, unless it is left to its default."""
    node, generic = instantiation_of(formal.region), formal.region.generic
    if node is None or generic is None or generic.declaration is None:
        return None
    return associate(generic.declaration, node).get(formal.name)


def actual_subprogram(formal: Callable) -> Meaning | None:
    """What a formal subprogram of an instance stands for. None if that has no name, or is not understood."""
    site, association = formal.region.site, association_of(formal)
    if site is None or not isinstance(formal.node, nodes.Subprogram):
        return None
    name, place = (association.value, site) if association else (formal.node.value, formal.region.place(formal.ordinal))
    if isinstance(name, nodes.Box):
        # Inside an instance it was chosen in the generic, for the formal types.
        if association is not None or site.region.file.is_instance:
            return None
        name, place = formal.name, site
    if name is None or isinstance(name, (nodes.NullLiteral, nodes.Parenthesized, nodes.Aggregate)):
        return None
    return resolve_subprogram(Context(place).quietly(), name, formal.profile, is_actual=True)


def is_statically_compatible(context: Context, subtype: Subtype, other: Subtype) -> bool:
    """RM 4.9.1(4-12)."""
    subtype, other = context.nominal(subtype), context.nominal(other)
    if other.excludes_null and not subtype.excludes_null:
        return False
    return _has_compatible_constraint(context, subtype, other) and _has_compatible_predicates(context, subtype, other)


def _has_compatible_constraint(context: Context, subtype: Subtype, other: Subtype) -> bool:
    if isinstance(other.constraint, DiscriminantConstraint) and subtype.type is not other.type:
        if _values_differ(context, subtype, other):
            return False
        if context.view(subtype.type).discriminants is not context.view(other.type).discriminants:
            # New discriminants stand for the ancestor's, in ways that the declaration of the type has had to justify.
            return is_constrained(subtype, context.place)
    if other.constraint is None or constraints_match(subtype.constraint, other.constraint):
        return True
    if context.view(subtype.type).kind not in SCALAR_KINDS:
        return False
    inner, outer = scalar_range(subtype, context.place), scalar_range(other, context.place)
    if not (inner.is_static and outer.is_static):
        return False
    if inner.low is None or inner.high is None or outer.low is None or outer.high is None:
        return True
    return inner.low > inner.high or (outer.low <= inner.low and inner.high <= outer.high)


def _values_differ(context: Context, subtype: Subtype, ancestor: Subtype) -> bool:
    """Whether, through the derivations between them, a discriminant of the ancestor gets another static value."""
    values = subtype.constraint.values if isinstance(subtype.constraint, DiscriminantConstraint) else {}
    for view in lineage(context.view(subtype.type)):
        if view.subtype.type is ancestor.type or view.parent is None or view.parent_view is None:
            break
        given = context.nominal(view.parent).constraint
        if isinstance(given, DiscriminantConstraint) and view.discriminants is not view.parent_view.discriminants:
            values = {k: values.get(v.name.key) if isinstance(v, Object) else v for k, v in given.values.items()}
    wanted = ancestor.constraint.values if isinstance(ancestor.constraint, DiscriminantConstraint) else {}
    pairs = ((value, values.get(key)) for key, value in wanted.items())
    return any(isinstance(one, int) and isinstance(other, int) and one != other for one, other in pairs)


def _has_compatible_predicates(context: Context, subtype: Subtype, other: Subtype) -> bool:
    if set(other.predicates) <= set(subtype.predicates):
        return True
    if context.view(subtype.type).kind not in DISCRETE_KINDS:
        return False
    inner, outer = subtype_values(context, subtype), subtype_values(context, other)
    return inner is not None and outer is not None and not coverage.difference(inner, outer)


def designates_anew(node: nodes.Expression) -> bool:
    """Whether it is an allocator or an `'Access`, whose rules depend on where an instance is, and on its actuals."""
    return isinstance(node, nodes.Allocator) or (isinstance(node, nodes.Attribute) and node.designator.key == "access")
