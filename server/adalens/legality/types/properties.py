"""What the rules ask about a type, beyond `lookup.views`."""

from collections.abc import Iterator

from adalens.legality.types.definitions import holds_syntax_error
from adalens.lookup.damage import is_damaged
from adalens.lookup.generic_bodies import is_formal_type, is_in_generic_body_of
from adalens.lookup.primitives import parents_of
from adalens.lookup.views import ancestors, component_types, full_view, lineage, view_of
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import Place
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.syntax import nodes


def is_understood(type: Type, place: Place) -> bool:
    """False if a missing unit or half-typed text hides something about the type or its ancestors."""
    for each in ancestors(type, place):
        if view_of(each, place).kind == "unknown" or (each.region is not None and is_damaged([each.region])):
            return False
        if any(holds_syntax_error(entity.region.file, entity.node) for entity in each.declarations):
            return False
    return True


def declares_partial_view(node: nodes.Node | None) -> bool:
    """Whether it is a private type or a private extension."""
    if not isinstance(node, nodes.TypeDeclaration):
        return False
    definition = node.definition
    if isinstance(definition, nodes.DerivedDefinition):
        definition = definition.extension
    return isinstance(definition, nodes.PrivateDefinition)


def partial_view(type: Type) -> TypeEntity | None:
    return next((each for each in type.declarations if declares_partial_view(each.node)), None)


def modifiers_of(entity: TypeEntity | None) -> frozenset[str]:
    return entity.node.modifiers if entity and isinstance(entity.node, nodes.TypeDeclaration) else frozenset()


def ancestors_by(entity: TypeEntity, place: Place) -> list[Type]:
    """The proper ancestors that this one declaration gives its type."""
    return list(dict.fromkeys(each for parent in parents_of(entity) for each in ancestors(parent, place)))


def is_synchronized_tagged(type: Type, place: Place) -> bool:
    """RM 3.9.4(6)."""
    view = view_of(type, place)
    if not view.is_tagged:
        return False
    if view.kind in CONCURRENT_KINDS:
        return True
    entity = view_of(type.specific or type, place).subtype.entity
    return entity is not None and not modifiers_of(entity).isdisjoint(("synchronized", "task", "protected"))


def is_presumed_immutably_limited(type: Type, place: Place) -> bool:
    """RM 7.5(8.1-8.7)."""
    for view in lineage(view_of(type, place)):
        if view.kind in CONCURRENT_KINDS or view.kind == "unknown" or view.is_synchronized:
            return True
        if not view.is_limited or view.is_interface:
            return False
        if is_formal_type(view.subtype.type):
            if view.parent is None:
                return not is_in_generic_body_of(view.subtype.type, place)
        elif view.parent is None or view.extension is not None:
            defaults = (each.subtype.type.is_anonymous and each.default is not None for each in view.discriminants)
            return view.kind == "record" or view.is_tagged or any(defaults)
    return False


def _awaits_full_type(type: Type, place: Place) -> bool:
    """Whether the place lies between the first declaration of the type and its full one."""
    if len(type.declarations) < 2:
        return False
    last = type.declarations[-1]
    current: Place | None = place
    while current is not None and current.region.kind != "context":
        if current.region is last.region:
            return current.limit <= last.ordinal
        current = current.outer
    return False


def subcomponent_types(type: Type) -> list[Type]:
    """Those of the components of its full view, inherited and protected ones included."""
    view = full_view(type)
    if view.kind not in CONCURRENT_KINDS or view.region is None:
        return component_types(view)
    components = [each[0] for each in view.region.names.values() if isinstance(each[0], Object)]
    for component in components:
        component.elaborate()
    return [each.subtype.type for each in components]


def parts_of(type: Type, place: Place) -> Iterator[Type]:
    """The type, its parent and its subcomponents' types, as far as this file has defined them at the place."""
    found, seen = [type], {type}
    for each in found:
        yield each
        if _awaits_full_type(each, place):
            continue
        parent = full_view(each).parent
        for part in (*subcomponent_types(each), *([parent.type] if parent else ())):
            if part not in seen and part.declarations and part.region is not None:
                if part.region.file is place.region.file or part.region.file.is_instance:
                    seen.add(part)
                    found.append(part)


def undefined_part(type: Type, place: Place) -> Type | None:
    """RM 3.11.1(8): the part of the type that keeps it from being completely defined here."""
    if type.region is None or type.region.file is not place.region.file or not type.declarations:
        return None
    return next((each for each in parts_of(type, place) if _awaits_full_type(each, place)), None)
