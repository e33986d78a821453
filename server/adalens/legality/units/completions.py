"""That each declaration which requires a body has exactly one (RM 3.11.1, 6.1(20), 7.1(5), 9.1(9.3), 9.4(11.2))."""

from collections.abc import Iterator, Sequence

from adalens.declare.bodies import specification
from adalens.declare.entering import completed_regions
from adalens.declare.items import Item, items_of
from adalens.declare.units import is_stub
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.diagnostics.catalogue.units import MISSING_BODY
from adalens.diagnostics.diagnostic import Remedy, RemedyKind
from adalens.legality.rules import region_rule
from adalens.legality.subprograms.conformance import type_conformance
from adalens.legality.subprograms.properties import is_imported
from adalens.legality.units.homographs import are_homographs
from adalens.lookup.damage import has_syntax_errors, is_damaged
from adalens.model.entities import Callable, Entity, TypeEntity
from adalens.model.printing import listed
from adalens.model.regions import Region, block_of
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes
from adalens.syntax.walk import walk


def _is_deferred_type(entity: Entity) -> bool:
    """RM 3.10.1(3): an incomplete type of a private part may be completed in the body."""
    node, region = entity.node, entity.region
    if not isinstance(entity, TypeEntity) or not isinstance(node, nodes.TypeDeclaration) or node.definition is not None:
        return False
    return entity.ordinal > region.visible_end and region.names[entity.name.key][-1] is entity


def _is_completed_beside(entity: Callable) -> bool:
    """Or may be: where a profile is not understood, what completes what is a guess."""
    homonyms = [each for each in entity.region.names[entity.name.key] if isinstance(each, Callable)]
    for each in homonyms[1:]:
        each.elaborate()
        if each.completes is entity or (each.completes is not None and each.profile.is_poisoned):
            return True
    return False


def _requires_body(item: Item) -> bool:
    node = item.node.unit if isinstance(item.node, nodes.Generic) else item.node
    if not item.entities:
        return False
    entity = item.entities[0]
    if isinstance(node, nodes.Package):
        inner = specification(entity, "package")
        return inner is not None and requires_body(inner) and not is_imported(entity)
    if isinstance(node, nodes.Entry):
        return node.block is None
    if isinstance(node, nodes.Subprogram):
        if node.form != "declaration" or (isinstance(entity, Callable) and _is_completed_beside(entity)):
            return False
    elif not isinstance(node, nodes.Concurrent):
        return False
    return bool(node.name.key) and not is_imported(entity)


def _completed(regions: Sequence[Region]) -> set[Entity | None]:
    done: set[Entity | None] = set()
    for region in regions:
        for item in items_of(region):
            if item.declared is not None:
                done.add(item.declared)
            elif item.entities:
                done.add(item.entities[0].completes)
    return done


def awaiting_bodies(regions: Sequence[Region]) -> Iterator[Entity]:
    """The declarations of these lists that require a body which none of the lists has."""
    done = _completed(regions)
    for region in regions:
        for item in items_of(region):
            if item.entities and item.entities[0] not in done and _requires_body(item):
                yield item.entities[0]


def requires_body(package: Region) -> bool:
    """RM 7.1(5)."""
    if any(awaiting_bodies([package])):
        return True
    return any(_is_deferred_type(each[0]) for each in package.names.values())


def _may_be_elsewhere(entity: Entity, region: Region) -> bool:
    """Its body may have a profile that is not understood, or a repair may have put it inside another."""
    key = entity.name.key
    homonyms = [each for each in (entity, *region.names.get(key, ())) if isinstance(each, Callable)]
    if len(homonyms) > 1 and any(each.profile.is_poisoned for each in homonyms):
        return True
    if any(isinstance(each.node, nodes.Entry) and each.node.block and not each.completes for each in homonyms):
        return True  # that entry body is reported, and may be the one that was meant
    rivals = (each for home in (region, entity.region) for each in home.names.get(key, ()))
    if any(each is not entity and are_homographs(each, entity) for each in rivals):
        return True  # the two declarations are reported, and which of them a body would complete is a guess
    if isinstance(entity.node, (nodes.Package, nodes.Generic)) and (inner := specification(entity, "package")):
        if is_damaged([inner]):
            return True
    if not has_syntax_errors(region.file) or region.node is None:
        return False
    bodies = (each for each in walk(region.node) if isinstance(each, (nodes.Subprogram, nodes.Body, nodes.Entry)))
    return any(each.name.key == key and each.block is not None for each in bodies)


def near_miss(entity: Entity, region: Region) -> Callable | None:
    """A body of the same name that completes nothing: most likely its profile, or the declaration's, was changed."""
    if not isinstance(entity, Callable):
        return None
    for each in region.names.get(entity.name.key, ()):
        if isinstance(each, Callable) and each.completes is None:
            if each.region is not entity.region or each.ordinal > entity.ordinal:
                form = each.node.form if isinstance(each.node, nodes.Subprogram) else ""
                if block_of(each.node) is not None or form in ("expression", "null", "stub"):
                    return each
    return None


def _unit_of(region: Region) -> Region | None:
    return region.end.enclosing("context")


def body_of(region: Region) -> nodes.Body | None:
    """The body of a package or protected unit that has this declarative part."""
    items = (item for each in region.end.regions() for item in items_of(each) if item.inner is region)
    return next((each.node for each in items if isinstance(each.node, nodes.Body)), None)


def _remedies(node: nodes.Node, near: Callable | None) -> list[Remedy]:
    conform = [Remedy(RemedyKind.CONFORM, near.name.start, near.name.end)] if near else []
    return [*conform, Remedy(RemedyKind.BODY, node.start, node.end)]


def _report_at_declaration(context: Context, entity: Entity, region: Region) -> None:
    name, near = entity.name, near_miss(entity, region)
    owner = entity.region.owner
    where = f"in the body of `{owner.name.text}`" if entity.region is not region and owner else "later in this list"
    notes = [note_on(near, "this body has other types in its profile, so it is not the one")] if near else []
    if inner := specification(entity, "package"):
        notes = [note_on(each, f"`{each.name.text}` needs one") for each in awaiting_bodies([inner])][:3]
    message, help = f"`{name.text}` has no body", f"write it {where}"
    context.report(MISSING_BODY, name, message, help=help, notes=notes, fixes=_remedies(name, near))


def _report_in_body(context: Context, missing: list[Entity], region: Region) -> None:
    """The specification is right as it stands, so its file gets no error, and the body gets one for all."""
    absent = []
    for entity in missing:
        near = near_miss(entity, region)
        difference = type_conformance(near.profile, entity.profile) if near and isinstance(entity, Callable) else None
        if near is None or difference is None:
            absent.append(entity)
            continue
        message = f"this is not the body that the declaration of `{entity.name.text}` needs: {difference.text}"
        context.report(MISSING_BODY, near.name, message, notes=[note_on(entity)], fixes=_remedies(near.name, near))
    if absent and (body := body_of(region)) is not None:
        names = list(dict.fromkeys(f"`{each.name.text}`" for each in absent))
        message = f"`{body.name.text}` lacks the {'body' if len(absent) == 1 else 'bodies'} of {listed(names)}"
        notes = [note_on(each) for each in absent[:8]]
        context.report(MISSING_BODY, body.name, message, notes=notes, fixes=_remedies(body.name, None))


@region_rule("body", "block", "package body", "protected body")
def check_bodies_are_present(region: Region) -> None:
    regions = completed_regions(region)[::-1]
    if not any(each.items for each in regions) or is_damaged(regions):
        return
    missing = [each for each in awaiting_bodies(regions) if not _may_be_elsewhere(each, region)]
    if not missing:
        return
    context, unit = Context(region.end), _unit_of(region)
    for entity in missing:
        if _unit_of(entity.region) is unit:
            _report_at_declaration(context, entity, region)
    _report_in_body(context, [each for each in missing if _unit_of(each.region) is not unit], region)


@region_rule("body", "block", "package body")
def check_one_body_each(region: Region) -> None:
    """RM 3.11.1(7), 10.1.3(14). A second body of a subprogram is found among the homographs."""
    bodies: dict[Entity, nodes.Unit] = {}
    stubs: dict[str, nodes.Unit] = {}
    for item in items_of(region):
        node = item.node
        if not isinstance(node, (nodes.Body, nodes.Subprogram)):
            continue
        if item.declared is not None and (earlier := bodies.setdefault(item.declared, node)) is not node:
            message, clause = f"`{node.name.text}` already has a body", "3.11.1(7)"
        elif is_stub(node) and (earlier := stubs.setdefault(node.name.key, node)) is not node:
            message, clause = f"two stubs cannot both be named `{node.name.text}`", "10.1.3(14)"
        else:
            continue
        context = item.context()
        notes = [context.note(earlier.name, "the earlier one")]
        context.report(DUPLICATE_DECLARATION, node.name, message, clause, notes=notes)
