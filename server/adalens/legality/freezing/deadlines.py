"""What must come before an entity is frozen (RM 3.9.2(13), 4.5.2(9.8), 13.1(9, 9.1), 13.1.1(13), 13.14(16-19))."""

from collections.abc import Callable as Function
from collections.abc import Iterator
from functools import partial

from attrs import define

from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.legality import ILLEGAL_EQUALITY
from adalens.diagnostics.catalogue.representation import DECLARED_TOO_LATE, FROZEN_TOO_EARLY
from adalens.diagnostics.diagnostic import Note, Rule
from adalens.legality.freezing.constructs import definition_of
from adalens.legality.freezing.points import Freezable, Freezing, Point, declaration_of, freezable
from adalens.legality.freezing.relevance import words_in
from adalens.legality.freezing.texts import ProfileOf, frozen_by
from adalens.legality.representation.applicability import LANGUAGE_DEFINED, SPECIFIABLE_ATTRIBUTES
from adalens.legality.representation.specified import REPRESENTATION_ASPECTS, heading
from adalens.legality.rules import region_rule
from adalens.legality.types.properties import declares_partial_view
from adalens.lookup.damage import is_damaged
from adalens.lookup.primitives import inherited_subprograms
from adalens.lookup.specifications import Specification, named_by, specifications_by
from adalens.lookup.views import full_view, is_limited
from adalens.model.entities import Callable, Entity, Object, TypeEntity, designated_or_own
from adalens.model.regions import Region, block_of
from adalens.model.standard import BOOLEAN
from adalens.model.types import Type
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes
from adalens.syntax.names import aspects_of

_CAUSES: dict[type[nodes.Node], str] = {
    nodes.Instantiation: "this instance",
    nodes.ObjectDeclaration: "this declaration",
    nodes.Concurrent: "this unit",
}


@define(eq=False, repr=False)
class Deadline:
    subject: Freezable
    ordinal: int
    # It gets no point if the subject is of the specification, and so is frozen before the body begins.
    report: Function[[Point | None], None] | None = None
    counts_itself: bool = False


def _name(subject: Freezable) -> str:
    return f"`{declaration_of(subject).name.text}`"


def _note(subject: Freezable, point: Point | None) -> Note:
    if point is None:
        return note_on(declaration_of(subject), f"{_name(subject)} is frozen before the package's body begins")
    node = point.item.node
    is_body = isinstance(node, nodes.Unit) and point.node is node.name and not isinstance(node, nodes.Concurrent)
    cause = "this body" if is_body else _CAUSES.get(type(node), "this")
    return point.item.context().note(point.node, f"{cause} freezes {_name(subject)}")


def _report_late(
    item: Item,
    node: nodes.Node,
    subject: Freezable,
    message: str,
    clause: str,
    point: Point | None,
    *,
    rule: Rule = DECLARED_TOO_LATE,
    is_lax: bool = False,
) -> None:
    context = item.context()
    report = context.tolerate if is_lax or (point is not None and point.is_lax) else context.report
    help = f"move it up, to just after the declaration of {_name(subject)}"
    if point is not None and block_of(item.node) is not None:
        help = f"declare it just after {_name(subject)}; its body can stay here"
    report(rule, node, message, clause, help=help, notes=[_note(subject, point)])


def _of_representation_item(item: Item) -> Iterator[Deadline]:
    """RM 13.1(9). One that is illegal in itself has been reported for that."""
    for each in specifications_by(item.node, item.ordinal)[:1]:
        entity = named_by(each, item.region)
        if entity is None or not (each.key in LANGUAGE_DEFINED or each.key in SPECIFIABLE_ATTRIBUTES):
            continue
        if isinstance(entity, TypeEntity) and (not entity.is_type or not entity.subtype.type.declarations):
            continue
        subject = freezable(entity)
        message = f"{each.title} of {_name(subject)} is specified too late: it is frozen by then"
        is_lax = each.key == "discard_names" or (isinstance(entity, Callable) and entity.renamed is not None)
        report = partial(_report_late, item, heading(each), subject, message, "13.1(9)", is_lax=is_lax)
        yield Deadline(subject, item.ordinal, report, counts_itself=True)


def _is_equality_of(entity: Callable, type: Type) -> bool:
    return entity.name.key == '"="' and entity.profile.signature == (type, type, BOOLEAN)


def _is_first_body_after(item: Item, type: Type) -> bool:
    """GNAT lets such a body override, whatever else has frozen the type."""
    if type.region is not item.region or block_of(item.node) is None:
        return False
    between = (each for each in item.region.items if declaration_of(type).ordinal < each.ordinal < item.ordinal)
    return all(block_of(each.node) is None for each in between)


def _report_late_primitive(item: Item, entity: Callable, type: Type, point: Point | None) -> None:
    """RM 3.2.3(6-7): outside a package's specification, only what overrides is primitive."""
    is_lax = False
    if item.region.kind != "package":
        is_lax = _is_first_body_after(item, type)
        inherited = inherited_subprograms(type, entity.name.key, item.place)
        if not any(each.profile.signature == entity.profile.signature for each in inherited):
            if not _is_equality_of(entity, type) or is_limited(type, item.place):
                return
            is_lax = True
    message = f"`{entity.name.text}` comes too late to be a primitive of `{type.name}`, which is frozen by then"
    _report_late(item, entity.name, type, message, "3.9.2(13)", point, is_lax=is_lax)


def _of_equality(item: Item, entity: Callable, type: Type) -> Iterator[Deadline]:
    """RM 4.5.2(9.8)."""
    if item.region.file.std < 2012 or full_view(type).kind != "record" or is_limited(type, item.place):
        return
    is_lax = not isinstance(item.node, nodes.Subprogram) or item.node.form == "renaming"
    for heir in item.region.derived:
        parent = heir.definition.parent if heir.definition and heir.ordinal < item.ordinal else None
        if parent is not None and parent.type is type:
            message = f'the "=" of the record type `{type.name}` must come before any type is derived from it'
            refuse = item.context().tolerate if is_lax else item.context().report
            refuse(ILLEGAL_EQUALITY, entity.name, message, "4.5.2(9.8)", notes=[note_on(heir)])
            return
    if entity.renamed is not None and entity.renamed.region.file.is_instance:
        return  # how Ada 83 gave a record its "=": the instance has to come first, and compilers still accept that
    message = f'the "=" of the record type `{type.name}` must come before the type is frozen'
    report = partial(_report_late, item, entity.name, type, message, "4.5.2(9.8)", rule=ILLEGAL_EQUALITY, is_lax=is_lax)
    yield Deadline(type, item.ordinal, report)


def _of_subprogram(item: Item, entity: Callable) -> Iterator[Deadline]:
    region = item.region
    if entity.completes is not None or item.declared is not None:
        return
    for type in dict.fromkeys(designated_or_own(each.type) for each in entity.profile.subtypes):
        is_own = type.region is region or (region.kind == "package body" and type.region is region.continues)
        if not is_own or not type.is_named_specific:
            continue
        view, is_equality = full_view(type), _is_equality_of(entity, type)
        if not view.is_tagged:
            yield from _of_equality(item, entity, type) if is_equality else ()
        elif region.kind == "package" or view.parent is not None or view.progenitors or is_equality:
            report = partial(_report_late_primitive, item, entity, type)
            yield Deadline(type, item.ordinal, report, counts_itself=isinstance(item.node, nodes.Instantiation))


def _report_later_name(item: Item, entity: Entity, aspect: Specification, point: Point | None) -> None:
    """RM 13.1.1(13). GNAT resolves a subprogram's contracts only at the end of the list."""
    assert point is not None
    for node, meaning in definition_of(entity, aspect).meanings().items():
        named = meaning.entity.first if meaning.entity else None
        if named is not None and named.region is item.region and named.ordinal > point.ordinal:
            subject, context = freezable(entity), item.context()
            report = context.tolerate if point.is_lax or isinstance(entity, Callable) else context.report
            message = f"`{named.name.text}` is declared only after {_name(subject)} is frozen, too late for its aspect"
            help = f"move the declaration of `{named.name.text}` up"
            report(DECLARED_TOO_LATE, node, message, "13.1.1(13)", help=help, notes=[_note(subject, point)])
            return


def _check_own_freezing(item: Item, entity: Entity, aspect: Specification) -> None:
    """RM 13.1(9.1). Inside a task, its name is the current instance."""
    subject = freezable(entity)
    if isinstance(item.node, nodes.Concurrent) or aspect.key.startswith(("default_", "convention")):
        return
    frozen = [each for each, _ in frozen_by(definition_of(entity, aspect))]
    frozen += [e.type for each in frozen if isinstance(each, ProfileOf) for e in each.entity.profile.subtypes]
    if any(each is subject for each in frozen):
        message = f"this freezes {_name(subject)}, so it cannot be what specifies its {aspect.title}"
        item.context().report(DECLARED_TOO_LATE, aspect.value or aspect.node, message, "13.1(9.1)")


def _of_aspects(item: Item, entity: Entity) -> Iterator[Deadline]:
    region = item.region
    if block_of(item.node) is not None or (isinstance(entity, Callable) and entity.completes is not None):
        return
    for aspect in specifications_by(item.node, item.ordinal):
        if aspect.value is None or type(aspect.value) is nodes.NumericLiteral or aspect.key not in LANGUAGE_DEFINED:
            continue
        words = words_in(region.file.source, aspect.value)
        declared = (each for key in region.names.keys() & words for each in region.names[key])
        end = region.end_of_list(item.ordinal).limit
        last = max((each.ordinal for each in declared if each.completes is None and each.ordinal < end), default=0)
        if aspect.key in REPRESENTATION_ASPECTS and (entity.name.key in words or last > item.ordinal):
            _check_own_freezing(item, entity, aspect)
        if last > item.ordinal and aspect.key != "convention":
            yield Deadline(freezable(entity), last, partial(_report_later_name, item, entity, aspect))


def _may_have_deadline(item: Item) -> bool:
    """Most declarations are plain objects and bodies of what was declared before, which have none."""
    node = item.node
    if type(node) is nodes.ObjectDeclaration:
        return bool(node.aspects) or (node.is_constant and item.ordinal > item.region.visible_end > 0)
    return type(node) is not nodes.Subprogram or not item.entities or item.entities[0].completes is None


def _deadlines(item: Item) -> Iterator[Deadline]:
    node, entity = item.node, item.entities[0] if item.entities else None
    if type(node) is nodes.RepresentationClause or type(node) is nodes.Pragma:
        yield from _of_representation_item(item)
    elif entity is not None:
        item.elaborate()
        if isinstance(entity, Callable):
            yield from _of_subprogram(item, entity)
        elif isinstance(entity, TypeEntity) and entity.completes and declares_partial_view(entity.completes.node):
            yield Deadline(entity.subtype.type, item.ordinal)
        elif isinstance(entity, Object):
            yield from (Deadline(each.first, item.ordinal) for each in item.entities if each.completes)
        if aspects_of(node):
            yield from _of_aspects(item, entity)


def _report_premature(subject: Freezable, point: Point) -> None:
    """RM 13.14(17-18)."""
    context, name = point.item.context(), _name(subject)
    if isinstance(subject, Type):
        full: Entity = subject.declarations[-1]
        message, clause = f"this needs the representation of {name}, whose full declaration comes later", "13.14(17)"
    else:
        full = subject.region.names[subject.name.key][-1]
        message, clause = f"this needs the value of {name}, which is given only later", "13.14(18)"
    help = f"move it after the full declaration of {name}, or into a child package"
    node = point.item.node
    if isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.DerivedDefinition):
        if point.node is node.definition.parent and isinstance(subject, Type):
            return  # RM 3.4(4) says the same
    is_in_generic = isinstance(node, nodes.Subprogram) and context.place.enclosing("generic") is not None
    report = context.tolerate if point.is_lax or is_in_generic else context.report
    report(FROZEN_TOO_EARLY, point.node, message, clause, help=help, notes=[note_on(full, "the full declaration")])


@region_rule("package", "package body", "body", "block", "concurrent", "protected body")
def check_freezing(region: Region) -> None:
    if region.items and not is_damaged(filter(None, (region, region.continues))):
        items = filter(_may_have_deadline, items_of(region))
        if deadlines := [each for item in items for each in _deadlines(item)]:
            _check_deadlines(region, deadlines)


def _check_deadlines(region: Region, deadlines: list[Deadline]) -> None:
    own = [each for each in deadlines if declaration_of(each.subject).region is region]
    for each in deadlines:
        if each.report is not None and declaration_of(each.subject).region is not region:
            each.report(None)
    if not own:
        return
    freezing = Freezing(region, {each.subject: each.ordinal for each in sorted(own, key=lambda each: each.ordinal)})
    for subject, first in {point.item: (subject, point) for subject, point in reversed(freezing.premature)}.values():
        _report_premature(subject, first)
    for each in own:
        point = freezing.points.get(each.subject)
        if point is not None and each.report is not None and point.ordinal < each.ordinal + each.counts_itself:
            each.report(point)


@region_rule("package", in_instances=True)
def check_equality_in_instance(region: Region) -> None:
    """RM 4.5.2(9.8): the parent of a derived type may turn out to be a record."""
    if region.file.is_instance and region.derived and '"="' in region.names:
        items = (each for each in items_of(region) if each.entities and each.entities[0].name.key == '"="')
        _check_deadlines(region, [each for item in items for each in _deadlines(item)])
