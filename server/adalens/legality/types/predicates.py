"""Subtype predicates (RM 3.2.4). The places that refuse a subtype with one do so as they are resolved."""

from collections.abc import Iterator
from typing import NamedTuple

from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT, ILLEGAL_CONSTRAINT
from adalens.diagnostics.catalogue.static import NOT_STATIC
from adalens.legality.rules import declaration_rule, instance_rule
from adalens.legality.types.definitions import TypeNode, context_after
from adalens.legality.types.incomplete_types import PREDICATES
from adalens.lookup.views import nominal
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import DISCRETE_KINDS, SCALAR_KINDS, AspectUse
from adalens.resolve.core.choosing import resolve_asserted
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.staticness import has_dynamic_predicate, is_static_subtype
from adalens.resolve.names.subtype_marks import denotes_subtype, subtype_mark
from adalens.resolve.values.subtype_checks import aspect_context, is_current_instance, is_static_in_private_part
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, aspects_of
from adalens.syntax.walk import children, walk

_RELATIONS = ('"="', '"/="', '"<"', '"<="', '">"', '">="')
_CONNECTIVES = ('"and"', '"or"', '"xor"', '"not"')


@declaration_rule(nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.Concurrent)
def check_predicates(item: Item, node: TypeNode | nodes.SubtypeDeclaration) -> None:
    entity = item.entities[0]
    if not node.aspects or not isinstance(entity, TypeEntity):
        return
    for aspect in node.aspects:
        key = aspect_key(aspect)
        if key in PREDICATES and aspect.value is not None:
            _forbid_other_subtypes(item, entity, aspect.value)
            if key == "static_predicate":
                _check_static(item, AspectUse(key, aspect.value, entity), aspect.value)
        elif key == "predicate_failure" and not _has_own_predicate(item, entity):
            message = f"Predicate_Failure needs a predicate beside it, and `{entity.name.text}` specifies none"
            context_after(item).report(ILLEGAL_ASPECT, aspect.mark, message, "3.2.4(14.1)")


def _has_own_predicate(item: Item, entity: TypeEntity) -> bool:
    """On any of its views, or by GNAT's pragma."""
    views = entity.subtype.type.declarations if entity.is_type else [entity]
    keys = (aspect_key(aspect) for view in views for aspect in aspects_of(view.node))
    return any(key.endswith("predicate") for key in keys) or "predicate" in (item.region.pragmas or ())


def _forbid_other_subtypes(item: Item, entity: TypeEntity, predicate: nodes.Expression) -> None:
    """RM 3.2.4(24): to evaluate it would be to evaluate it again."""
    place = item.region.end_of_list(item.ordinal)
    pending: list[nodes.Node] = [predicate]
    while pending:
        part = pending.pop()
        if isinstance(part, (nodes.Selected, nodes.Attribute)):
            pending.append(part.prefix)
        elif not isinstance(part, nodes.Identifier):
            pending += [part.value] if isinstance(part, nodes.Association) else children(part)
        elif isinstance(other := next(iter(directly_visible(place, part.key)), None), TypeEntity):
            applies = any(each.value is predicate for each in nominal(other.subtype, place).predicates)
            if applies and other.first is not entity.first:
                message = f"this predicate applies to `{other.name.text}` too, so it cannot mention it"
                context_after(item).tolerate(ILLEGAL_ASPECT, part, message, "3.2.4(24)", notes=[note_on(other)])
                return


def _check_static(item: Item, aspect: AspectUse, value: nodes.Expression) -> None:
    """RM 3.2.4(15). That of a discrete subtype is checked as its values are worked out."""
    context = aspect_context(aspect).quietly()
    kind = context.view(aspect.entity.subtype.type).kind
    if kind not in DISCRETE_KINDS and kind not in ("unknown", "incomplete"):
        if not _is_predicate_static(resolve_asserted(context, value), aspect):
            message = "a static predicate can only compare its subtype with static values, by `in` or a relation"
            help = "use Dynamic_Predicate for anything else"
            after = context_after(item)
            report = after.tolerate if is_static_in_private_part(value, aspect.entity) else after.report
            report(NOT_STATIC, value, message, "3.2.4(15)", help=help)


def _is_predicate_static(meaning: Meaning, aspect: AspectUse) -> bool:
    """RM 3.2.4(16-22)."""
    node, parts = meaning.node, meaning.parts
    if meaning.is_static or any(each.type.is_poison for each in parts):
        return True
    if isinstance(node, (nodes.Parenthesized, nodes.ShortCircuit)) or meaning.operator in _CONNECTIVES:
        return all(_is_predicate_static(each, aspect) for each in parts)
    if isinstance(node, nodes.Membership) and parts and not is_current_instance(parts[0], aspect):
        return False
    if isinstance(node, nodes.Membership) or meaning.operator in _RELATIONS:
        others = [each for each in parts if not is_current_instance(each, aspect)]
        return len(others) == len(parts) - 1 and all(each.is_static for each in others)
    return False


class _Use(NamedTuple):
    mark: nodes.Expression
    what: str
    may_be_static: bool = False  # a static subtype may stand there, whatever its static predicates


def _marks_without_predicates(node: nodes.Node) -> Iterator[_Use]:
    """RM 3.2.4(25-28): what stands where a subtype must have no predicate."""
    for part in walk(node):
        if isinstance(part, nodes.ArrayDefinition):
            for index in part.indices:
                is_open = isinstance(index, nodes.SubtypeIndication) and isinstance(index.range, nodes.Box)
                yield _Use(index.mark if isinstance(index, nodes.SubtypeIndication) and is_open else index, "an index")
        elif isinstance(part, nodes.Entry) and part.family is not None:
            yield _Use(part.family, "the index of an entry family")
        elif isinstance(part, nodes.Iterator):
            yield _Use(part.domain, "what a loop runs over", may_be_static=True)
        elif isinstance(part, nodes.Aggregate):
            named = (each for each in part.components if isinstance(each, nodes.Association))
            yield from (_Use(choice, "a choice", may_be_static=True) for each in named for choice in each.choices)
        elif isinstance(part, nodes.Apply):
            yield from (_Use(each.value, "a range") for each in part.arguments)
        elif isinstance(part, nodes.Attribute) and part.designator.key in ("first", "last", "range"):
            yield _Use(part.prefix, f"the prefix of `'{part.designator.text}`")


def _has_actual_with_predicate(item: Item) -> bool:
    formals = [each for each in item.place.regions() if each.site is not None]
    types = (entity for region in formals for each in items_of(region) for entity in each.entities)
    return any(nominal(each.subtype, item.place).predicates for each in types if isinstance(each, TypeEntity))


@instance_rule(
    nodes.TypeDeclaration,
    nodes.SubtypeDeclaration,
    nodes.ObjectDeclaration,
    nodes.Subprogram,
    nodes.Entry,
    nodes.Instantiation,
    nodes.Pragma,
)
def recheck_uses_of_formals(item: Item, node: nodes.Node) -> None:
    """RM 3.2.4(29)."""
    if not _has_actual_with_predicate(item):
        return
    context = Context(item.after)
    quiet = context.quietly()
    for mark, what, may_be_static in _marks_without_predicates(node):
        if denotes_subtype(quiet, mark):
            subtype = context.nominal(subtype_mark(quiet, mark))
            if may_be_static and is_static_subtype(context, subtype) and not has_dynamic_predicate(subtype):
                continue
            if subtype.predicates and context.view(subtype.type).kind in SCALAR_KINDS:
                message = f"`{subtype_name(subtype)}` has a predicate, so it cannot be {what}"
                context.report(ILLEGAL_CONSTRAINT, mark, message, "3.2.4(29)")
