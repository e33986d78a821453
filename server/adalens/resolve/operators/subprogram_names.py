"""Names that are resolved by an expected profile (RM 8.6(26)): renamings, generic actuals, reducers."""

from collections.abc import Sequence

from attrs import evolve

from adalens.diagnostics.catalogue import overloading as rules
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.matching import is_type_conformant
from adalens.lookup.primitives import primitives
from adalens.lookup.uncertainty import is_region_uncertain, is_uncertain
from adalens.lookup.visibility import operators_are_visible
from adalens.model.entities import Package, Profile, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.printing import profile_image
from adalens.model.regions import Region
from adalens.model.standard import STANDARD
from adalens.model.types import FIXED_KINDS, INTEGER_KINDS, NO_VALUE, Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.mismatches import capped
from adalens.resolve.core.readings import HIDDEN, YES, denotations, finish, fits, values_of
from adalens.resolve.names.calls import Callee, callee_of
from adalens.resolve.names.direct import children_named, report_wrong_kind
from adalens.resolve.names.operator_visibility import report_invisible, report_invisible_for
from adalens.resolve.names.protected_targets import check_internal_target
from adalens.resolve.operators.candidates import declared_operators
from adalens.resolve.operators.predefined import predefined_owner
from adalens.resolve.operators.predefined_readings import Operation
from adalens.resolve.operators.symbols import operation_named
from adalens.syntax import nodes
from adalens.syntax.names import as_name


def _specific(subtype: Subtype) -> Subtype:
    return subtype.type.specific.first if subtype.type.specific else subtype


def _with_specific_types(profile: Profile) -> Profile:
    """RM 12.5.1(23.1): a class-wide actual type brings class-wide forms of its primitive subprograms."""
    parameters = [evolve(each, subtype=_specific(each.subtype)) for each in profile.parameters]
    return Profile(parameters, profile.result and _specific(profile.result))


def conforming(context: Context, callees: list[Callee], profile: Profile) -> list[Callee]:
    usable = [each for each in callees if each.entity is None or each.entity.family is None or each.index]
    found = [each for each in usable if is_type_conformant(each.profile, profile)]
    exact = [each for each in found if each.profile.signature == profile.signature]
    # An abstract subprogram that does not dispatch takes no part in resolution (RM 6.4(8)).
    return [each for each in exact if each.is_callable(context)] or exact or found


def callees_named(context: Context, name: nodes.Expression) -> list[Callee] | None:
    """None if the name is not understood, or is not of a subprogram, which is then reported."""
    denoted = denotations(context, name)
    callees = [each for each in denoted if isinstance(each, Callee)]
    if callees:
        return callees
    if any(each.type.is_poison for each in (*denoted, *values_of(context, name, denoted))):
        finish(context, name, denoted[0])
    else:
        report_wrong_kind(context, name, denoted[0], "a subprogram", "8.6(26)")
    return None


def _predefined(context: Context, name: nodes.Expression, operation: Operation, profile: Profile) -> Meaning | None:
    """The operators of universal_fixed conform to no profile that is written, but can be reducers."""
    key = operation.key
    owner = predefined_owner(key, profile, context.place)
    meaning = Meaning(NO_VALUE, NO_VALUE.base, name, "entity", operator=key, operand_type=owner, profile=profile)
    if owner is None:
        kinds = [context.view(each.type).kind for each in profile.subtypes]
        is_fixed = key in ('"*"', '"/"') and len(kinds) == 3 and all(each in FIXED_KINDS for each in kinds)
        is_reducer = is_fixed and profile.region is None and operation.home in (None, STANDARD)
        return meaning if "unknown" in kinds or is_reducer else None
    grade = operation.visibility(context, owner, ())
    if grade == HIDDEN:
        report_invisible_for(context, name, key, owner.specific or owner, [])
    return context.record(meaning) if grade else None


def _is_mod_attribute(context: Context, name: nodes.Expression, callee: Callee | None, profile: Profile) -> bool:
    if not isinstance(name, nodes.Attribute) or name.designator.key != "mod" or callee is None:
        return False
    kinds = [context.view(each.subtype.type).kind for each in profile.parameters]
    return len(kinds) == 1 and kinds[0] in INTEGER_KINDS and callee.profile.signature[-1] is profile.signature[-1]


def _shortened(context: Context, name: nodes.Expression, callees: list[Callee], profile: Profile) -> list[Callee]:
    """GNAT renames a prefixed view by calling it, so the last parameters can be left to their defaults."""
    count = len(profile.parameters)
    shortened = [
        evolve(each, profile=Profile(each.profile.parameters[:count], each.profile.result, each.profile.region))
        for each in callees
        if each.is_prefixed_view and all(formal.default is not None for formal in each.profile.parameters[count:])
    ]
    found = conforming(context, shortened, profile)
    if len(found) != 1:
        return []
    message = f"{context.quote(name)} has more parameters than this renaming, though they have defaults"
    context.tolerate(rules.NO_MATCHING_SUBPROGRAM, name, message, "8.5.4(3)")
    return found


def _operator_of_parent(
    context: Context, name: nodes.Expression, key: str, profile: Profile, parents: Sequence[Region]
) -> Meaning | None:
    """While GNAT instantiates a generic child unit, it sees the operators that the unit's ancestors declare."""
    for type in dict.fromkeys(designated_or_own(each.type) for each in profile.subtypes):
        type = type.specific or type
        home = type.region
        if home is None or home not in parents or operators_are_visible(type, context.place):
            continue
        assert isinstance(home.owner, Package)
        operation = Operation(key, (), declared_operators(context, key, home.owner), home)
        found = conforming(context, [callee_of(each) for each in operation.declared], profile)
        if meaning := finish(context, name, found[0]) if found else _predefined(context, name, operation, profile):
            report_invisible_for(context, name, key, type, [], is_lax=True)
            return meaning
    return None


def resolve_subprogram(
    context: Context,
    name: nodes.Expression,
    profile: Profile,
    *,
    is_actual: bool = False,
    parents: Sequence[Region] = (),
) -> Meaning | None:
    """None if it is not understood, or has been reported. `parents` are those of the generic whose actual it is."""
    name = as_name(name)
    if isinstance(name, nodes.CharacterLiteral) or (isinstance(name, nodes.Selected) and name.selector.key[:1] == "'"):
        if profile.result is not None and not profile.parameters and fits(context, name, profile.result.type):
            return resolve(context, name, profile.result)
    operation = operation_named(context, name)
    if operation is not None:
        operation.map(context, name)
    callees = [callee_of(each) for each in operation.declared] if operation else callees_named(context, name)
    if callees is None:
        return None
    found = conforming(context, callees, profile)
    if not found and is_actual:
        found = conforming(context, callees, _with_specific_types(profile))
    if not found and operation is None:
        found = conforming(context, children_named(context, name), profile)
    if not found and not is_actual:
        found = _shortened(context, name, callees, profile)
    if not found and _is_mod_attribute(context, name, callees[0] if callees else None, profile):
        message = f"{context.quote(name)} takes a universal_integer, so it conforms to no declared profile"
        context.tolerate(rules.NO_MATCHING_SUBPROGRAM, name, message)
        found = [evolve(callees[0], profile=profile)]
    if not found and parents and operation is not None and operation.home is None:
        if meaning := _operator_of_parent(context, name, operation.key, profile, parents):
            return meaning
    if not found and operation is not None and (meaning := _predefined(context, name, operation, profile)):
        return meaning
    if len(found) == 1:
        if found[0].entity is not None:
            check_internal_target(context, name, found[0].entity)
        return finish(context, name, found[0])
    is_guess = profile.is_poisoned or any(each.profile.is_poisoned or each.grade < YES for each in found)
    if operation is not None and operation.home is not None:
        is_guess = is_guess or is_region_uncertain(operation.home)
    if not (is_guess or is_uncertain(context.place)):
        _report(context, name, profile, callees, found, operation)
    return None


def _report(
    context: Context,
    name: nodes.Expression,
    profile: Profile,
    callees: list[Callee],
    found: list[Callee],
    operation: Operation | None,
) -> None:
    title = f"`{name.text}`" if isinstance(name, nodes.Identifier) else context.quote(name)
    if found:
        message = f"{title} is ambiguous: {len(found)} subprograms have the expected profile"
        context.report(rules.AMBIGUOUS_CALL, name, message, notes=capped([each.note(context) for each in found]))
        return
    if isinstance(name, nodes.Identifier) and is_lost_to_damage(name.key, context.place.regions()):
        return
    for subtype in profile.subtypes if operation and operation.home is None else ():
        assert operation is not None
        for entity in primitives(designated_or_own(subtype.type), operation.key, context.place):
            if entity.profile.signature == profile.signature and report_invisible(context, name, entity):
                return
    wanted = f"{'procedure' if profile.result is None else 'function'}{profile_image(profile)}"
    message = f"no visible {title} has the expected profile, `{wanted}`"
    context.report(rules.NO_MATCHING_SUBPROGRAM, name, message, notes=capped([each.note(context) for each in callees]))
