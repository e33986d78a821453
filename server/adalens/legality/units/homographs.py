"""Two declarations of one name in one declarative region (RM 8.3(26))."""

from typing import get_args

from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.legality.rules import region_rule
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.views import component_named, view_of
from adalens.lookup.visibility import library_unit
from adalens.model.entities import Callable, Entity, StatementName, TypeEntity, Unknown
from adalens.model.printing import kind_of
from adalens.model.regions import Region, RegionKind
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


def are_homographs(first: Entity, second: Entity) -> bool:
    if not (isinstance(first, Callable) and isinstance(second, Callable)):
        return True
    first.elaborate()
    second.elaborate()
    if first.family is not None or second.family is not None:  # an entry family is not overloadable
        return True
    is_known = not (first.is_unknown or second.is_unknown or first.profile.is_poisoned)
    return is_known and first.profile.signature == second.profile.signature


def _continued(region: Region) -> list[Region]:
    """The earlier stretches of the same declarative region."""
    earlier = region.continues
    if region.kind == "profile" and region.outer is not None:
        outer = region.outer.region
        earlier = outer if outer.kind == "generic" and outer.owner is region.owner else earlier
    return [] if earlier is None else [earlier, *_continued(earlier)]


def _report(region: Region, entity: Entity, earlier: Entity, message: str = "") -> None:
    name = entity.name
    if isinstance(entity, Callable) and isinstance(earlier, Callable):
        message = message or f"`{name.text}` is already declared here with the same types in its profile"
    message = message or f"`{name.text}` is already declared in this declarative region"
    notes = [note_on(earlier, f"the earlier {kind_of(earlier)}")]
    Context(region.end).report(DUPLICATE_DECLARATION, name, message, notes=notes)


@region_rule(*get_args(RegionKind))
def check_homographs(region: Region) -> None:
    if not region.names and region.kind != "record":
        return
    continued = _continued(region)
    repeated: set[str] = set()
    for other in continued:
        repeated |= other.names.keys() & region.names.keys()
    for key, homonyms in region.names.items():
        if key and (len(homonyms) > 1 or key in repeated):
            _check_homonyms(region, [each for other in continued for each in other.names.get(key, ())], homonyms)
    if region.kind == "package body":
        _check_children(region)
    elif region.kind == "record":
        _check_extension(region)
    elif region.kind == "block" and any(type(each[-1]) is StatementName for each in region.names.values()):
        _check_statement_names(region)


def _may_complete(entity: Entity, earlier: Entity) -> bool:
    """A half-typed declaration in a visible part may be about to become a partial view or a deferred constant."""
    region = earlier.region
    is_across = entity.region is region and earlier.ordinal < region.visible_end < entity.ordinal
    return is_across and is_lost_to_damage(entity.name.key, [region])


def _check_homonyms(region: Region, earlier: list[Entity], homonyms: list[Entity]) -> None:
    for entity in homonyms:
        entity.elaborate()
        completed = entity.completes
        if completed is not None and region.kind not in ("profile", "type"):
            rival = next((each for each in earlier if each.completes is completed), None)
            # Where a profile is not understood, which declaration it completes was only a guess.
            if rival and not any(isinstance(e, Callable) and e.profile.is_poisoned for e in (entity, rival, completed)):
                _report(region, entity, rival, f"`{entity.name.text}` already has a body")
        elif isinstance(entity.node, nodes.Entry) and entity.node.block is not None:
            continue  # it declares nothing, and is reported for completing nothing
        elif (rival := next((each for each in earlier if are_homographs(each, entity)), None)) is not None:
            if not _may_complete(entity, rival):
                _report(region, entity, rival)
        earlier.append(entity)


def _check_extension(region: Region) -> None:
    """A type extension cannot repeat the name of a component that is visible somewhere in its scope."""
    owner = region.owner
    if not isinstance(owner, TypeEntity):
        return
    view = view_of(owner.subtype.type, owner.subtype.type.declarations[-1].region.end)
    parent = view.parent_view
    if parent is None:
        return
    for own in filter(None, (region, region.continues)):
        for key, homonyms in own.names.items():
            inherited = component_named(parent, key)
            if inherited is not None and (
                inherited.role != "discriminant" or view.discriminants is parent.discriminants
            ):
                _report(
                    region,
                    homonyms[0],
                    inherited,
                    f"`{homonyms[0].name.text}` is already a component of the parent type",
                )


def _check_statement_names(region: Region) -> None:
    """RM 5.1(11): statement identifiers are distinct throughout a body, whatever blocks it has."""
    body = region.end.enclosing("body", "package body")
    if body is None:
        return
    if body.statement_names is None:
        body.statement_names = {
            key: each[-1] for key, each in body.names.items() if isinstance(each[-1], StatementName)
        }
    for key, homonyms in region.names.items():
        entity = homonyms[-1]
        if isinstance(entity, StatementName) and (rival := body.statement_names.setdefault(key, entity)) is not entity:
            span = region.file.source.offset
            first, second = sorted((rival, entity), key=lambda each: span(each.name.start))
            _report(region, second, first, f"`{entity.name.text}` already names a statement of this body")


def _check_children(region: Region) -> None:
    """A child unit that a with clause mentions is declared in its parent's region too."""
    package = region.continues
    if package is None or not package.library_name:
        return
    for key in region.withs.simple_names.intersection(region.names):
        if (child := library_unit(f"{package.library_name}.{key}", region.withs)) is not None:
            if not isinstance(child, Unknown) and are_homographs(child, region.names[key][0]):
                _report(region, region.names[key][0], child)


@region_rule("package", in_instances=True)
def check_dispatching_homographs(region: Region) -> None:
    """RM 8.3(26): of all overloadable declarations, only these must stay distinct in an instance."""
    for homonyms in region.names.values() if region.file.is_instance else ():
        earlier: list[Callable] = []
        for entity in homonyms if len(homonyms) > 1 else ():
            if isinstance(entity, Callable) and entity.ordinal < region.visible_end and entity.completes is None:
                if controlling_type(entity) is not None:
                    if rival := next((each for each in earlier if are_homographs(each, entity)), None):
                        _report(region, entity, rival, f"two dispatching `{entity.name.text}` have the same profile")
                    earlier.append(entity)


@region_rule("record", in_instances=True)
def check_extension_in_instance(region: Region) -> None:
    """RM 8.3(26), 12.3(11): the actual may have components that the formal has not."""
    owner = region.owner
    if region.file.is_instance and isinstance(owner, TypeEntity):
        if owner.subtype.type.declarations[-1].ordinal < owner.region.visible_end:
            _check_extension(region)
