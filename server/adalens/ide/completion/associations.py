"""What is expected between parentheses: in a call, an indexing, a constraint, an aggregate or an instantiation."""

from collections.abc import Sequence

from attrs import evolve

from adalens.declare.generics.formals import open_generic
from adalens.ide.completion.want import ANYTHING, Role, Want, value_of
from adalens.lookup.matching import covers
from adalens.lookup.views import all_components, lineage
from adalens.model.entities import Callable, Entity, Generic, Object, Package, Profile, TypeEntity
from adalens.model.types import ANY_INTEGER, ANY_REAL, NUMERIC_KINDS, PROCEDURE_CALL, ComponentList, Subtype, Type, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations, fits, is_syntax_only, values_of
from adalens.resolve.expressions.indexed_components import indexing_functions
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.dereferences import as_prefixes
from adalens.resolve.names.direct import SubtypeName, entity_of
from adalens.resolve.names.prefixes import typed
from adalens.resolve.subtypes.discrete_choices import is_others, resolve_choice
from adalens.resolve.values import subtype_checks
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

_Associations = Sequence[nodes.Association | nodes.IteratedAssociation]


class _Pairing:
    """The associations, but for the one with the marker, paired with one list of formals."""

    def __init__(
        self, formals: Sequence[Entity], associations: _Associations, own: nodes.Association, part: nodes.Node | None
    ) -> None:
        self.given: dict[Entity, nodes.Expression] = {}
        self.current: Entity | None = None  # the formal whose actual has the marker
        self.is_possible = True
        by_key = {each.name.key: each for each in reversed(formals)}
        follows_named = False
        for position, each in enumerate(associations):
            if not isinstance(each, nodes.Association):
                continue
            keys = [direct_key(choice) for choice in each.choices if choice is not part and not is_syntax_only(choice)]
            paired = [by_key.get(key) for key in keys] if each.choices else [*formals[position : position + 1]]
            if each is own and part is own.value:
                self.current = paired[0] if paired and (each.choices or not follows_named) else None
                self.is_possible &= self.current is not None or (follows_named and not each.choices)
            else:
                self.given.update((formal, each.value) for formal in paired if formal is not None)
                self.is_possible &= None not in paired and bool(paired or each.choices)
            if each is own:
                self.must_name = part is not own.value or (follows_named and not each.choices)
            follows_named |= bool(each.choices)
        may_name = part is not own.value or not own.choices
        self.open = [each for each in formals if each not in self.given] if may_name else []

    def suits(self, context: Context) -> bool:
        """Whether each of the other actuals has its formal's type."""
        return all(
            is_syntax_only(actual) or fits(context, actual, formal.subtype.type)
            for formal, actual in self.given.items()
            if isinstance(formal, Object)
        )


def _want_of(pairings: Sequence[_Pairing]) -> Want:
    formals = list({each.name.key: each for pairing in pairings for each in pairing.open}.values())
    current = [each.current for each in pairings if isinstance(each.current, Object)]
    want = value_of([each.subtype.type for each in current], current[0].name.key if current else "")
    if pairings and all(each.must_name for each in pairings):
        return Want("formal", formals=formals)
    is_written = bool(current) and all(each.mode != "in" for each in current)
    return evolve(want, role="variable" if is_written else "value", formals=formals)


def in_application(
    context: Context, want: Want, node: nodes.Apply, own: nodes.Association, part: nodes.Node | None
) -> Want:
    denoted = denotations(context, node.prefix)
    if isinstance(denoted[0], SubtypeName):
        view = context.view(denoted[0].named.type)
        if want.role == "subtype":
            return _in_constraint(node, view, own, part)
        return value_of([ANY_INTEGER, ANY_REAL] if view.kind in NUMERIC_KINDS else [])
    profiles = [each.profile for each in denoted if isinstance(each, Callee)]
    indices: list[Type] = []
    values = [each for each in values_of(context, node.prefix, denoted) if each.type is not PROCEDURE_CALL]
    for prefix in as_prefixes(context, typed(context, values)) if values else ():
        view = context.view(prefix.type)
        indices += [each.type for each in view.indices[node.arguments.index(own) :][:1]]
        profiles += [view.profile] if view.profile else []
        if view.is_tagged:
            profiles += [each.profile for each in indexing_functions(context, prefix.type, "constant_indexing")]
    pairs = [(each, _Pairing(each.parameters, node.arguments, own, part)) for each in profiles]
    pairs = [each for each in pairs if each[1].is_possible] or pairs
    pairs = [each for each in pairs if each[1].suits(context)] or pairs
    pairs = [each for each in pairs if _gives(context, each[0], want)] or pairs
    found = _want_of([pairing for _, pairing in pairs])
    return evolve(found, types=[*found.types, *indices])


def _gives(context: Context, profile: Profile, want: Want) -> bool:
    if want.role == "statement" and not want.whole:
        return profile.result is None
    result = profile.result
    return result is not None and (
        not want.own_types or any(covers(each, result.type, context.place) for each in want.own_types)
    )


def _in_constraint(node: nodes.Apply, view: View, own: nodes.Association, part: nodes.Node | None) -> Want:
    if view.indices:
        return Want("range", [each.type for each in view.indices[node.arguments.index(own) :][:1]])
    for each in view.discriminants:
        each.elaborate()
    return _want_of([_Pairing(view.discriminants, node.arguments, own, part)])


def in_aggregate(
    context: Context, want: Want, associations: _Associations, own: nodes.Association, part: nodes.Node | None
) -> Want:
    pairings: list[_Pairing] = []
    types: list[Type] = []
    for type in want.own_types:
        view = context.view(type)
        if view.component is not None and part is not own.value:
            return Want("range", [view.indices[0].type])
        if view.component is not None:
            types += [view.component.type] + [type] * (len(view.indices) > 1)
            if not own.choices and context.view(view.indices[0].type).literals:
                types.append(view.indices[0].type)  # it may yet become a choice
        elif view.kind == "record":
            pairings.append(_Pairing(_components(context, view, associations, own), associations, own, part))
    found = _want_of([each for each in pairings if each.is_possible] or pairings)
    return evolve(found, types=[*found.types, *types])


def _components(context: Context, view: View, associations: _Associations, own: nodes.Association) -> list[Object]:
    """Without those of the variants that the discriminants given so far rule out."""
    for discriminant in view.discriminants:
        discriminant.elaborate()
    components = [*view.discriminants, *all_components(view)]
    given = _Pairing(components, associations, own, own.value).given
    excluded: set[nodes.Variant] = set()
    pending: list[ComponentList] = [each.components for each in lineage(view) if each.components]
    for each in pending:
        pending += [variant.components for variant in each.variants]
        key = direct_key(each.part.discriminant) if each.part else ""
        for formal in view.discriminants:
            if formal.name.key == key and formal in given and not is_syntax_only(given[formal]):
                excluded.update(_other_variants(context, each, formal.subtype, given[formal]))
    return [each for each in components if excluded.isdisjoint(variant for _, variant in each.variants)]


def _other_variants(
    context: Context, components: ComponentList, subtype: Subtype, actual: nodes.Expression
) -> list[nodes.Variant]:
    value = resolve(context, actual, subtype).value
    if not isinstance(value, int):
        return []
    inside = Context(components.region.end).quietly()
    for variant in components.variants:
        choices = variant.node.choices
        meanings = [] if is_others(choices) else [resolve_choice(inside, each, subtype.type) for each in choices]
        intervals = [interval for each in meanings for interval in subtype_checks.values_of(inside, each) or ()]
        if is_others(choices) or any(low <= value <= high for low, high in intervals):
            return [each.node for each in components.variants if each is not variant]
    return []


_ROLES: dict[type[Entity], Role] = {TypeEntity: "subtype", Callable: "subprogram", Package: "package"}


def in_instance(context: Context, node: nodes.Instantiation, own: nodes.Association, part: nodes.Node | None) -> Want:
    generic = entity_of(denotations(context, node.generic)[0])
    if not isinstance(generic, Generic):
        return ANYTHING
    generic = generic.renamed or generic
    generic = generic.origin or generic
    open_generic(generic)
    declared = [each for homonyms in generic.formals.names.values() for each in homonyms] if generic.formals else []
    pairing = _Pairing(sorted(declared, key=lambda each: each.ordinal), node.actuals, own, part)
    formal = pairing.current
    if formal is not None:
        formal.elaborate()
    want = _want_of([pairing])
    if formal is None or isinstance(formal, Object):
        return want
    return Want(_ROLES.get(type(formal), "anything"), hint=formal.name.key, formals=want.formals)
