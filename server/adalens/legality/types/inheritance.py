"""What a type extension must override (RM 3.9.3(6), 7.3.2(6.1)), and what it inherits twice (RM 3.9.2(10))."""

from collections.abc import Iterator

from adalens.diagnostics.catalogue.types import ILLEGAL_PRIMITIVE, MISSING_OVERRIDING
from adalens.diagnostics.diagnostic import Note, Remedy, RemedyKind
from adalens.legality.rules import region_rule
from adalens.legality.subprograms.conformance import subtype_conformance, type_conformance
from adalens.legality.types.conventions import check_same_convention
from adalens.legality.types.operations import (
    OperationIndex,
    inherited_homographs,
    is_abstract_operation,
    is_null_procedure,
    requires_overriding,
)
from adalens.legality.types.properties import ancestors_by, is_understood, partial_view
from adalens.lookup.damage import is_damaged, is_repaired
from adalens.lookup.primitives import explicit_callables, inherited_from, operates_on, parents_of
from adalens.lookup.views import lineage, view_of, within
from adalens.lookup.visibility import declared_in
from adalens.model.entities import Callable, TypeEntity
from adalens.model.printing import callable_image, listed
from adalens.model.regions import Region
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes

_MOST_NOTES = 8


def _is_record_extension(entity: TypeEntity) -> bool:
    definition = entity.node.definition if isinstance(entity.node, nodes.TypeDeclaration) else None
    return isinstance(definition, nodes.DerivedDefinition) and isinstance(definition.extension, nodes.RecordDefinition)


@region_rule("package", "package body", "body", "block", in_instances=True)
def check_extensions(region: Region) -> None:
    extensions = [each for each in region.derived if _is_record_extension(each)]
    if not extensions or is_damaged([region]):
        return
    context, index = Context(region.end), OperationIndex()
    for entity in extensions:
        parents = parents_of(entity)
        if not is_understood(entity.subtype.type, region.end):
            continue
        if all(context.view(each).is_tagged and each.specific is None for each in parents):
            groups = list(index.inherited(entity, region.end))
            for group in groups:
                if len(group) > 1 and check_same_convention(context, entity.name, group):
                    _check_implementation(context, entity, group)
            _report_missing(context, entity, _missing(entity, groups))


def missing_overridings(entity: TypeEntity) -> list[Callable]:
    """The inherited subprograms that the record extension must still override."""
    return _missing(entity, list(OperationIndex().inherited(entity, entity.region.end)))


def _missing(entity: TypeEntity, groups: list[list[Callable]]) -> list[Callable]:
    if entity.definition is None or entity.definition.is_abstract:
        return []
    end = entity.region.end
    # RM 8.3(12.2-12.3): one with a body, even a null one, overrides those that are inherited with it.
    found = [group[0] for group in groups if all(requires_overriding(each, end) for each in group)]
    return list(dict.fromkeys((*found, *_unchecked_by_invariant(entity))))


def _unchecked_by_invariant(entity: TypeEntity) -> Iterator[Callable]:
    """RM 7.3.2(6.1): a private operation does not check the invariant, and would become a visible one."""
    region, first = entity.region, partial_view(entity.subtype.type) or entity
    if region.kind != "package" or first.ordinal > region.visible_end:
        return
    place = region.place(first.ordinal)
    for ancestor in ancestors_by(first, place):
        home, aspects = ancestor.region, view_of(ancestor, place).aspects
        inside = within(home, place) if home and aspects and "type_invariant'class" in aspects else None
        if home is None or inside is None or inside.limit <= home.visible_end:
            continue
        for key in [key for key, homonyms in home.names.items() if homonyms[-1].ordinal > home.visible_end]:
            overridden = {each.profile.signature for each in explicit_callables(region.end, key)}
            for each in inherited_from(parents_of(entity)[0], entity, key, region.end):
                if each.profile.signature not in overridden and _is_private_operation(each, home):
                    yield each


def _is_private_operation(operation: Callable, home: Region) -> bool:
    while operation.parent is not None:
        operation = operation.parent
    if operation.region is not home or operation.ordinal < home.visible_end:
        return False
    return not any(
        each.profile.signature == operation.profile.signature
        for each in declared_in(home.exterior, operation.name.key)
        if isinstance(each, Callable)
    )


def _notes(entity: TypeEntity, missing: Callable) -> Iterator[Note]:
    """What is inherited, and what was perhaps meant to override it."""
    yield note_on(missing, callable_image(missing))
    type = entity.subtype.type
    for each in explicit_callables(entity.region.end, missing.name.key):
        if operates_on(each.profile, type) and not inherited_homographs(type, each):
            if difference := type_conformance(each.profile, missing.profile):
                yield note_on(each, f"this `{each.name.text}` does not override it: {difference.text}")
                return


def _has_private_body(inherited: Callable) -> bool:
    """Whether an ancestor overrides it in a private part. GNAT sees that once its package derives from it too."""
    each = inherited.parent
    while each is not None and each.heir is not None:
        for own in explicit_callables(each.region.end, each.name.key):
            if own.profile.signature == each.profile.signature and not own.is_abstract:
                return any(each.heir in parents_of(other) for other in each.region.derived)
        each = each.parent
    return False


def _report_missing(context: Context, entity: TypeEntity, missing: list[Callable]) -> None:
    if not missing or is_repaired(entity.region):
        return
    names = listed(list(dict.fromkeys(f"`{each.name.text}`" for each in missing)))
    first, clause = missing[0], "3.9.3(6)"
    if not requires_overriding(first, context.place):
        why, clause = "a private operation under a class-wide invariant", "7.3.2(6.1)"
    elif first.parent is not None and is_abstract_operation(first.parent, context.place):
        why = "which it inherits as abstract"
    else:
        why = "whose inherited body cannot give a value of the new type"
    message = f"`{entity.name.text}` must override {names}" + f", {why}" * (len(missing) == 1)
    if list(lineage(context.view(entity.subtype.type)))[-1].is_interface and all(map(_has_private_body, missing)):
        context.tolerate(MISSING_OVERRIDING, entity.name, f"{message}: its ancestor does so only in private", clause)
        return
    context.report(
        MISSING_OVERRIDING,
        entity.name,
        message,
        clause,
        help=f"declare {'it' if len(missing) == 1 else 'them'} after the type, or make the type `abstract`",
        notes=[note for each in missing[:_MOST_NOTES] for note in _notes(entity, each)],
        fixes=[Remedy(RemedyKind.OVERRIDINGS, entity.name.start, entity.name.end)],
    )


def _check_implementation(context: Context, entity: TypeEntity, group: list[Callable]) -> None:
    """RM 3.9.2(10): the one that has a body overrides the others, so it must conform to them."""
    bodies = [each for each in group if not requires_overriding(each, context.place)]
    winner = next((each for each in bodies if not is_null_procedure(each)), bodies[0] if bodies else None)
    for other in group if winner else ():
        assert winner is not None
        if other is winner or (other in bodies and is_null_procedure(other) == is_null_procedure(winner)):
            continue
        if difference := subtype_conformance(winner.profile, other.profile, context.place):
            message = (
                f"`{entity.name.text}` inherits a `{winner.name.text}` that does not conform to the one that it "
                f"implements: {difference.text}"
            )
            notes = [note_on(winner, "the inherited one"), note_on(other, "the one that it implements")]
            context.report(ILLEGAL_PRIMITIVE, entity.name, message, notes=notes)
            return
