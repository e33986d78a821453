"""Subprograms and entries: their profiles, what they complete and what they rename (RM 6.1, 6.3, 8.5.4, 9.5.2)."""

from adalens.declare.entering import completed_regions
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, elaborates, reopened
from adalens.diagnostics.catalogue.legality import ILLEGAL_RENAMING
from adalens.lookup.matching import is_type_conformant, mode_difference
from adalens.model.entities import Callable, Generic, Profile
from adalens.model.types import Subtype
from adalens.resolve.attributes.prefixes import subprogram
from adalens.resolve.core.context import Context
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.subtypes.indications import profile_of
from adalens.resolve.subtypes.ranges import forbid_predicate, resolve_discrete_range
from adalens.syntax import nodes


def _awaits_completion(entity: Callable) -> bool:
    node = entity.node
    if isinstance(node, nodes.Entry):
        return node.block is None
    return isinstance(node, nodes.Subprogram) and node.form == "declaration" and not entity.is_formal


def _declaration_of(item: Item, entity: Callable) -> Callable | None:
    """RM 6.3(4), 9.5.2(16)."""
    earlier = []
    for region in completed_regions(item.region):
        for each in region.names.get(entity.name.key, ()):
            if each is entity:
                break
            if isinstance(each, Callable) and isinstance(each.node, nodes.Entry) == (entity.kind == "entry"):
                each.elaborate()
                if _awaits_completion(each) and (each.family is None) == (entity.family is None):
                    earlier.append(each)
    for each in earlier:
        if each.profile.signature == entity.profile.signature:
            return each
    return next((each for each in earlier if is_type_conformant(each.profile, entity.profile)), None)


def complete(entity: Callable, declaration: Callable) -> None:
    entity.completes = declaration
    # The body of a library or generic subprogram completes it by name alone, and may return another type.
    if entity.profile.signature[-1] == declaration.profile.signature[-1] or entity.profile.is_poisoned:
        take_over(entity.profile, declaration)


def take_over(profile: Profile, declaration: Callable) -> None:
    """Make a body's or an accept statement's parameters those of the declaration."""
    if profile.region is not None:
        profile.region.owner = declaration.first
    _pair_parameters(profile, declaration.profile)


def take_over_result(subtype: Subtype, function: Callable) -> None:
    """Likewise for the anonymous access-to-subprogram type of a return object."""
    _pair_parameters(Profile((), subtype), Profile((), function.profile.result))


def _pair_parameters(profile: Profile, earlier: Profile) -> None:
    """Also those of anonymous access-to-subprogram types, whose names must conform too (RM 6.3.1(18))."""
    for own, declared in zip(profile.parameters, earlier.parameters, strict=False):
        if own.name.key == declared.name.key:
            own.completes = declared
    for one, other in zip(profile.subtypes, earlier.subtypes, strict=False):
        if one.type.is_anonymous and other.type.is_anonymous:
            inner, outer = one.type.view, other.type.view
            if inner and outer and inner.profile and outer.profile and inner.profile is not outer.profile:
                _pair_parameters(inner.profile, outer.profile)


@elaborates(nodes.Subprogram)
def _subprogram(item: Item, node: nodes.Subprogram) -> None:
    entity = item.entities[0]
    assert isinstance(entity, Callable)
    place, declared = item.place, item.declared
    if declared is not None:
        declared.elaborate()
    if isinstance(declared, Generic):
        open_generic(declared)
        place, declared = reopened(declared.formals, place) if declared.formals else place, declared.unit
    entity.kind = "function" if node.profile.is_function else "procedure"
    entity.is_abstract, entity.is_formal = node.form == "abstract", item.region.kind == "generic"
    entity.profile = profile_of(node.profile, place, entity, item.region.file)
    if entity.is_formal or node.form in ("declaration", "abstract"):
        return
    declaration = declared if isinstance(declared, Callable) else _declaration_of(item, entity)
    if declaration is not None:
        complete(entity, declaration)
    if node.form == "renaming" and node.value is not None:
        _rename(item, entity, node.value)


def _rename(item: Item, entity: Callable, name: nodes.Expression) -> None:
    # The formal parameters are in scope, but not visible, in the renamed name (RM 8.5.4(6)).
    context = Context(item.place)
    meaning = resolve_subprogram(context, name, entity.profile)
    if meaning is None:
        entity.renames_unknown = True
        return
    renamed = meaning.entity
    entity.operator = meaning.operator
    if isinstance(meaning.value, int):
        entity.position = meaning.value
    elif isinstance(renamed, Callable):
        entity.renamed, entity.position, entity.operator = renamed, renamed.position, renamed.operator
        # A type that is not abstract has a body for all that it inherits (RM 3.9.3(6)).
        heir = context.view(renamed.heir) if renamed.heir else None
        entity.is_abstract = renamed.is_abstract and not (heir and heir.is_tagged and not heir.is_abstract)
    profile = meaning.profile
    if profile is not None and meaning.operator is None and len(profile.parameters) == len(entity.profile.parameters):
        if difference := mode_difference(entity.profile, profile):
            context.report(ILLEGAL_RENAMING, name, f"cannot rename {context.quote(name)}: its {difference}", "8.5.4(4)")
        # RM 8.5.4(7): the renaming gives names and defaults, but the subtypes stay those of what it renames.
        for own, original in zip(entity.profile.parameters, profile.parameters, strict=True):
            if own.subtype.type is original.subtype.type and entity.completes is None:
                own.subtype = original.subtype
    elif meaning.operator is not None and entity.completes is None:
        for own in entity.profile.parameters:
            if context.view(own.subtype.type).kind == "array":
                own.subtype = own.subtype.type.base


@elaborates(nodes.Entry)
def _entry(item: Item, node: nodes.Entry) -> None:
    entity = item.entities[0]
    assert isinstance(entity, Callable)
    entity.kind = "entry"
    if node.family is not None:
        indices = resolve_discrete_range(item.context(), node.family)
        forbid_predicate(item.context(), indices, "the index of an entry family")
        entity.family = indices.subtype
    entity.profile = profile_of(node.profile, item.place, entity)
    if node.block is not None and (declaration := _declaration_of(item, entity)) is not None:
        complete(entity, declaration)


@elaborates(nodes.Pragma)
def _shift_operators(item: Item, node: nodes.Pragma) -> None:
    """GNAT's pragma Provide_Shift_Operators, the only one that declares anything."""
    for entity in item.entities:
        assert isinstance(entity, Callable)
        subtype = subtype_mark(item.context(), node.arguments[0].value)
        entity.profile = subprogram({"Value": subtype, "Amount": item.region.file.standard.natural}, subtype).profile
