"""The actuals of formal types (RM 12.5 to 12.5.5). Each rule says what the actual must be, if it is not."""

from collections.abc import Callable as Function
from typing import Any

from attrs import evolve, frozen

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.legality.generics.actual_aspects import type_aspect_fault
from adalens.legality.generics.properties import is_statically_compatible, own_formal
from adalens.lookup.matching import constraints_match, statically_match, subtype_difference
from adalens.lookup.primitives import primitives
from adalens.lookup.views import (
    ancestors,
    full_view,
    has_unknown_ancestor,
    index_ranges,
    is_constrained,
    is_definite,
    is_descendant,
    is_limited,
    lineage,
    view_of,
)
from adalens.model.dispatch import ByNode
from adalens.model.entities import Callable, Generic, Object, TypeEntity
from adalens.model.printing import counted, expanded_name, subtype_name, with_article
from adalens.model.regions import Place
from adalens.model.types import (
    CONCURRENT_KINDS,
    DISCRETE_KINDS,
    SCALAR_KINDS,
    DiscriminantConstraint,
    Subtype,
    Type,
    View,
)
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.names.incomplete_views import require_complete
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.syntax import nodes


@frozen
class Match:
    context: Context  # of the actual
    inner: Context  # of the formal, where earlier formals stand for their actuals
    formal: nodes.TypeDeclaration
    generic: Generic | None
    actual: Subtype
    view: View
    is_as_gnat: bool = False  # which sees full views to learn how discriminants correspond, and skips some checks

    @property
    def place(self) -> Place:
        return self.context.place


def check_actual_type(context: Context, formal: Item, mark: nodes.Expression) -> bool:
    """Whether it matches. `formal` is of an instance, or with its own default, of the generic (RM 12.5(7.1))."""
    node, actual = formal.node, subtype_mark(context, mark)
    assert isinstance(node, nodes.TypeDeclaration)
    view = context.view(actual.type)
    if view.kind == "unknown" or has_unknown_ancestor(actual.type, context.place):
        return True
    if actual.is_limited_view and node.definition is not None:
        if not require_complete(context, mark, actual, "it can be the actual only of a formal incomplete type"):
            return False
    match = Match(context, formal.context().quietly(), node, formal.region.generic, actual, view)
    fault = _fault(match)
    if fault is not None:
        message = f"the actual for `{node.name.text}` must be {fault[0]}, and `{subtype_name(actual)}` is not"
        notes = [note_on(formal.entities[0], "the formal")]
        if _fault(_as_gnat_sees(match)) is None:
            context.tolerate(ILLEGAL_GENERIC_ACTUAL, mark, message, fault[1], notes=notes)
            return True
        context.report(ILLEGAL_GENERIC_ACTUAL, mark, message, fault[1], help=_advice(match), notes=notes)
    return fault is None


def _as_gnat_sees(match: Match) -> Match:
    specific = match.actual.type.specific
    if specific is not None and isinstance(match.formal.definition, nodes.InterfaceDefinition):
        return evolve(match, actual=specific.base, view=match.context.view(specific))
    return evolve(match, is_as_gnat=True)


def _fault(match: Match) -> Fault | None:
    definition = match.formal.definition
    if definition is None:
        return _tagged_fault(match) or _discriminant_fault(match)
    if match.view.kind == "incomplete":
        return "completely defined", "3.10.1(10)"
    rule = _RULES.get(type(definition))
    return (rule(match, definition) if rule else None) or type_aspect_fault(match.formal, match.actual.type)


def _advice(match: Match) -> str:
    """For an indefinite or a limited actual, the commonest slips."""
    if not isinstance(match.formal.definition, nodes.PrivateDefinition) or match.view.kind == "incomplete":
        return ""
    name = subtype_name(match.actual)
    if _definite_fault(match, is_formal_definite=not match.formal.has_unknown_discriminants):
        if twin := _indefinite_twin(match):
            return f"instantiate `{twin}`, which takes elements of any size"
        if match.generic is not None and not match.generic.region.file.is_predefined:
            return f"name a constrained subtype, or declare the formal as `type {match.formal.name.text} (<>)`"
        return f"name a constrained subtype of `{name}`, or an access type that designates it"
    if _limited_fault(match, is_formal_limited="limited" in match.formal.modifiers):
        return f"`{name}` cannot be copied; an access type that designates it can"
    return ""


def _indefinite_twin(match: Match) -> str | None:
    """RM A.18.11 to A.18.18."""
    loader = match.context.file.loader
    parent, _, name = expanded_name(match.generic).rpartition(".") if match.generic else ("", "", "")
    twin = f"{parent}.Indefinite_{name.removeprefix('Bounded_')}"
    return twin if parent == "Ada.Containers" and loader and loader.has_declaration(twin.lower()) else None


_RULES: ByNode[Function[[Match, Any], Fault | None]] = ByNode()


# Private and derived types (RM 12.5.1)


@_RULES.on(nodes.PrivateDefinition)
def _private_fault(match: Match, definition: nodes.PrivateDefinition) -> Fault | None:
    formal = match.formal
    return (
        _tagged_fault(match)
        or _limited_fault(match, is_formal_limited="limited" in formal.modifiers)
        or _definite_fault(match, is_formal_definite=not formal.has_unknown_discriminants)
        or _abstract_fault(match)
        or _discriminant_fault(match)
    )


def _tagged_fault(match: Match) -> Fault | None:
    return ("a tagged type", "12.5(7)") if "tagged" in match.formal.modifiers and not match.view.is_tagged else None


def _limited_fault(match: Match, *, is_formal_limited: bool) -> Fault | None:
    if is_formal_limited or not is_limited(match.actual.type, match.place):
        return None
    return "a nonlimited type", "12.5(7)"


def _definite_fault(match: Match, *, is_formal_definite: bool) -> Fault | None:
    if not is_formal_definite or match.formal.discriminants or is_definite(match.actual, match.place):
        return None
    return "a definite subtype", "12.5.1(6)"


def _abstract_fault(match: Match) -> Fault | None:
    is_wrong = match.view.is_abstract and "abstract" not in match.formal.modifiers
    return ("a type that is not abstract", "12.5.1(18)") if is_wrong else None


def _discriminant_fault(match: Match) -> Fault | None:
    """RM 12.5.1(11-14)."""
    formals = [(name, each.subtype) for each in match.formal.discriminants for name in each.names]
    if not formals:
        return None
    actuals = () if match.view.has_unknown_discriminants else match.view.discriminants
    if len(actuals) != len(formals):
        return f"a type with {counted(len(formals), 'discriminant')}", "12.5.1(12)"
    if is_constrained(match.actual, match.place):
        return "an unconstrained subtype", "12.5.1(13)"
    for (name, mark), actual in zip(formals, actuals, strict=True):
        actual.elaborate()
        wanted = subtype_indication(match.inner, mark)
        if not statically_match(wanted, actual.subtype, match.place):
            return f"a type whose discriminant for `{name.text}` is of subtype `{subtype_name(wanted)}`", "12.5.1(14)"
    return None


@_RULES.on(nodes.DerivedDefinition)
def _derived_fault(match: Match, definition: nodes.DerivedDefinition) -> Fault | None:
    """RM 12.5.1(5.1-10.1)."""
    ancestor = subtype_indication(match.inner, definition.parent)
    if fault := _descent_fault(match, [ancestor, *(subtype_mark(match.inner, e) for e in definition.progenitors)]):
        return fault
    own = own_formal(match.generic, match.formal.name) if match.generic else None
    if not isinstance(own, TypeEntity) or has_unknown_ancestor(own.subtype.type, own.region.end):
        return None
    if ancestor.type.is_poison or match.formal.discriminants:
        return None
    if match.view.is_tagged != (definition.extension is not None):
        if match.view.is_tagged or match.context.view(ancestor.type).is_tagged:
            return f"{'an untagged' if match.view.is_tagged else 'a tagged'} type", "12.5.1(5.1)"
    if "synchronized" in match.formal.modifiers and not _is_synchronized(match.view):
        return "a synchronized tagged type", "12.5.1(5.1)"
    is_open = view_of(own.subtype.type, own.region.end).has_unknown_discriminants
    return (
        _limited_fault(match, is_formal_limited=is_limited(own.subtype.type, own.region.end))
        or _definite_fault(match, is_formal_definite=is_definite(own.subtype, own.region.end))
        or _abstract_fault(match)
        or (None if is_open else _constraint_fault(match, ancestor))
        or _abstract_operation_fault(match, ancestor.type)
    )


def _descent_fault(match: Match, wanted: list[Subtype]) -> Fault | None:
    for each in wanted:
        if not each.type.is_poison and not is_descendant(
            match.actual.type, each.type.specific or each.type, match.place
        ):
            return f"a descendant of `{subtype_name(each)}`", "12.5.1(5.1)"
    return None


def _is_synchronized(view: View) -> bool:
    return any(each.is_synchronized or each.kind in CONCURRENT_KINDS for each in lineage(view)) or any(
        _interface_kind(each.subtype.type) not in ("nonlimited", "limited") for each in lineage(view)
    )


def _constraint_fault(match: Match, ancestor: Subtype) -> Fault | None:
    """RM 12.5.1(7-10.1)."""
    context, actual, name = match.context, match.actual, subtype_name(ancestor)
    view = context.view(ancestor.type)
    if view.has_unknown_discriminants:
        return None
    if view.designated is not None or view.profile is not None:
        if context.nominal(actual).excludes_null != context.nominal(ancestor).excludes_null:
            return f"a subtype that excludes null exactly if `{name}` does", "12.5.1(10.1)"
        if context.nominal(ancestor).constraint is None and context.nominal(actual).constraint is not None:
            return f"unconstrained, like `{name}`", "12.5.1(9)"
    elif is_constrained(ancestor, match.place):
        if not is_constrained(actual, match.place):
            return f"constrained, like `{name}`", "12.5.1(8)"
    elif view.kind not in SCALAR_KINDS:
        if is_constrained(actual, match.place):
            return f"unconstrained, like `{name}`", "12.5.1(9)"
        if view.discriminants and not _discriminants_correspond(match, view):
            return f"a type whose discriminants correspond one to one to those of `{name}`", "12.5.1(10)"
    if not is_statically_compatible(context, actual, ancestor):
        return f"statically compatible with `{name}`", "12.5.1(7)"
    return None


def _discriminants_correspond(match: Match, ancestor: View) -> bool:
    """RM 3.7(18): through each derivation, every discriminant is inherited or constrains one of the parent's."""
    actual = match.view
    if actual.has_unknown_discriminants or len(actual.discriminants) != len(ancestor.discriminants):
        return False
    names = {each.name.key for each in actual.discriminants}
    for seen in lineage(actual):
        view = full_view(seen.subtype.type) if match.is_as_gnat else seen
        parent = view.parent_view
        if view.subtype.type is ancestor.subtype.type or parent is None or view.parent is None:
            break
        if view.discriminants is not parent.discriminants:
            constraint = view.parent.constraint
            values = constraint.values if isinstance(constraint, DiscriminantConstraint) else {}
            given = {key: each.name.key for key, each in values.items() if isinstance(each, Object)}
            if not names <= set(given.values()):
                return False
            names = {key for key, each in given.items() if each in names}
    return True


def _abstract_operation_fault(match: Match, ancestor: Type) -> Fault | None:
    """RM 3.9.3(9)."""
    if not match.view.is_abstract or match.actual.type is ancestor:
        return None
    regions = {each.region for each in ancestors(ancestor, match.place) if each.region is not None}
    for key in sorted({key for region in regions for key, found in region.names.items() if found[0].is_overloadable}):
        concrete = [each for each in primitives(ancestor, key, match.place) if not each.is_abstract]
        for operation in primitives(match.actual.type, key, match.place) if concrete else ():
            shape = _shape(operation, match.actual.type)
            if operation.is_abstract and any(_shape(each, ancestor) == shape for each in concrete):
                return f"a type whose `{operation.name.text}` is as concrete as that of `{ancestor.name}`", "3.9.3(9)"
    return None


def _shape(operation: Callable, type: Type) -> list[object]:
    """Its signature, whatever type it is a primitive of."""
    return ["own" if each in (type, ("access", type)) else each for each in operation.profile.signature]


# Scalar types (RM 12.5.2)


@_RULES.on(nodes.EnumerationDefinition, nodes.IntegerDefinition, nodes.ModularDefinition, nodes.RealDefinition)
def _scalar_fault(match: Match, definition: nodes.Node) -> Fault | None:
    kind = match.view.kind
    if isinstance(definition, nodes.EnumerationDefinition):
        noun, is_right = "a discrete type", kind in DISCRETE_KINDS
    elif isinstance(definition, nodes.IntegerDefinition):
        noun, is_right = "a signed integer type", kind == "signed"
    elif not isinstance(definition, nodes.RealDefinition):
        noun, is_right = "a modular type", kind == "modular"
    elif definition.delta is None:
        noun, is_right = "a floating point type", kind == "float"
    elif definition.digits is None:
        noun, is_right = "an ordinary fixed point type", kind == "fixed"
    else:
        noun, is_right = "a decimal type", kind == "decimal"
    return None if is_right else (noun, "12.5(7)")


# Array types (RM 12.5.3)


def _overlooks(match: Match, definition: nodes.ArrayDefinition) -> bool:
    """In a generic child unit, GNAT does not compare components whose subtype is another of its formals."""
    generic, mark = match.generic, definition.component
    if generic is None or generic.region.kind != "context" or "." not in (generic.region.unit_name or ""):
        return False
    formals = match.inner.place.enclosing("generic")
    return isinstance(mark, nodes.Identifier) and formals is not None and mark.key in formals.names


@_RULES.on(nodes.ArrayDefinition)
def _array_fault(match: Match, definition: nodes.ArrayDefinition) -> Fault | None:
    formal, view, place = subtype_indication(match.inner, definition), match.view, match.place
    wanted = match.inner.view(formal.type)
    if view.component is None or wanted.component is None:
        return "an array type", "12.5(7)"
    if len(view.indices) != len(wanted.indices):
        return f"an array type with {counted(len(wanted.indices), 'dimension')}", "12.5.3(5)"
    ranges, wanted_ranges = index_ranges(match.actual, place), index_ranges(formal, place)
    if (ranges is None) != (wanted_ranges is None):
        return f"{'an unconstrained' if ranges else 'a constrained'} array subtype", "12.5.3(5)"
    for position, (index, given) in enumerate(zip(wanted.indices, view.indices, strict=True)):
        if index.type.is_poison or given.type.is_poison:
            continue
        if ranges is None or wanted_ranges is None:
            is_right = statically_match(index, given, place)
        else:
            is_right = constraints_match(wanted_ranges.ranges[position], ranges.ranges[position])
        if index.type is not given.type or not is_right:
            return f"an array type that is indexed by exactly `{subtype_name(index)}`", "12.5.3(6)"
    is_overlooked = match.is_as_gnat and wanted.component.type is view.component.type and _overlooks(match, definition)
    if not is_overlooked and not statically_match(wanted.component, view.component, place):
        return f"an array type whose components are exactly `{subtype_name(wanted.component)}`", "12.5.3(7)"
    if wanted.has_aliased_components and not view.has_aliased_components:
        return "an array type with aliased components", "12.5.3(8)"
    return None


# Access types (RM 12.5.4)


@_RULES.on(nodes.AccessDefinition)
def _access_fault(match: Match, definition: nodes.AccessDefinition) -> Fault | None:
    wanted, view = match.inner.view(subtype_indication(match.inner, definition).type), match.view
    if wanted.profile is not None:
        if view.profile is None:
            return "an access-to-subprogram type", "12.5(7)"
        if view.is_protected != wanted.is_protected:
            return f"an access type {'with' if wanted.is_protected else 'without'} `protected`", "12.5.4(5)"
        is_known = not (wanted.profile.is_poisoned or view.profile.is_poisoned)
        if is_known and (difference := subtype_difference(view.profile, wanted.profile, match.place)):
            return f"like the formal there ({difference})", "12.5.4(5)"
    elif wanted.designated is not None:
        if view.designated is None:
            return "an access-to-object type", "12.5(7)"
        if not statically_match(wanted.designated, view.designated, match.place):
            return f"an access type that designates exactly `{subtype_name(wanted.designated)}`", "12.5.4(3)"
        if view.is_constant != definition.is_constant:
            return f"an access-to-{'constant' if definition.is_constant else 'variable'} type", "12.5.4(4)"
        if definition.is_all and not view.is_general:
            return "a general access type, declared with `all`", "12.5.4(4)"
    if match.context.nominal(match.actual).excludes_null != definition.not_null:
        return f"a subtype that {'excludes' if definition.not_null else 'allows'} null", "12.5.4(4)"
    return None


# Interface types (RM 12.5.5)


def _kind_by_modifiers(modifiers: frozenset[str]) -> str:
    return next((each for each in ("task", "protected", "synchronized", "limited") if each in modifiers), "nonlimited")


def _interface_kind(type: Type) -> str:
    node = type.declarations[-1].node if type.declarations else None
    return _kind_by_modifiers(node.modifiers) if isinstance(node, nodes.TypeDeclaration) else "nonlimited"


@_RULES.on(nodes.InterfaceDefinition)
def _interface_fault(match: Match, definition: nodes.InterfaceDefinition) -> Fault | None:
    if not match.view.is_interface or match.actual.type.specific is not None:
        return "an interface type", "12.5(7)"
    kind = _kind_by_modifiers(match.formal.modifiers)
    if _interface_kind(match.actual.type) != kind:
        return with_article(f"{kind} interface"), "12.5.5(4)"
    fault = _descent_fault(match, [subtype_mark(match.inner, each) for each in definition.progenitors])
    return fault and (fault[0], "12.5.5(3)")
