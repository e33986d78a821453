"""Which declarations are one operation of a type: by overriding (RM 8.3(9)), or by implementing (RM 9.1(9.1))."""

from collections import defaultdict
from collections.abc import Hashable, Iterator

from adalens.lookup.primitives import primitives
from adalens.lookup.views import ancestors, aspect_of, full_view
from adalens.model.entities import Callable, Entity, Object, TypeEntity, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.symbols import origin
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.syntax.names import last_key


def _shape(entity: Callable, type: Type) -> tuple[Hashable, ...]:
    """Its signature with a hole for the type, so that it is equal to that of an inherited copy."""
    holes: dict[Hashable, Hashable] = {type: "own", ("access", type): "access own"}
    return tuple(holes.get(each, each) for each in entity.profile.signature)


def operation_groups(type: Type, key: str, overrider: Callable | None = None) -> list[list[Entity]]:
    """The declarations with this name, of a type and its ancestors, grouped by the operation that they are.

    An `overrider` may be in the package's body, and see more (RM 3.2.3(7)).
    """
    if type.region is None or not type.declarations:
        return []
    place = (overrider or type.declarations[-1]).region.end
    view = full_view(type)
    groups: dict[Hashable, list[Entity]] = defaultdict(list)
    if overrider is not None and overrider.region.kind != "concurrent":
        groups[_shape(overrider, type)].append(overrider)
    for ancestor in ancestors(type, place):
        for each in primitives(ancestor, key, place):
            groups[_shape(each, ancestor)].append(origin(each))
    if view.kind in CONCURRENT_KINDS and view.region is not None:
        for own in view.region.names.get(key, ()):
            own.elaborate()
            if isinstance(own, Callable):
                for first in ("own", "access own"):
                    groups[first, *_shape(own, type)].append(own)
    return [distinct for group in groups.values() if len(distinct := list(dict.fromkeys(group))) > 1]


def indexing_functions(type: Type, key: str) -> list[Entity]:
    """RM 4.1.6(2-4): an indexing aspect takes in every function of its name, also those that a descendant adds."""
    if type.region is None or not type.declarations:
        return []
    place = type.declarations[-1].region.end
    aspects = (aspect_of(type, each, place) for each in ("constant_indexing", "variable_indexing"))
    if not any(each is not None and last_key(each.value) == key for each in aspects):
        return []
    found: list[Entity] = []
    for ancestor in ancestors(type, place):
        for each in ancestor.region.names.get(key, ()) if ancestor.region else ():
            each.elaborate()
            if isinstance(each, Callable) and len(each.profile.parameters) > 1:
                first = designated_or_own(each.profile.parameters[0].subtype.type)
                found += [origin(each)] if (first.specific or first) is ancestor else []
    return found


def _own_types(entity: Callable) -> Iterator[Type]:
    region = entity.region
    if region.kind == "concurrent" and isinstance(region.owner, TypeEntity | Object):
        yield region.owner.subtype.type
    for type in dict.fromkeys(designated_or_own(each.type) for each in entity.profile.subtypes):
        if type.region is region or (region.kind == "package body" and type.region is region.continues):
            yield type


def overridden(entity: Entity) -> list[Entity]:
    """All that it overrides or implements, directly or not."""
    found = [origin(entity)]
    for each in found:
        if isinstance(each, Callable):
            for type in _own_types(each):
                for group in operation_groups(type, each.name.key, each):
                    found += [other for other in group if other not in found] if each in group else []
    return found[1:]


def is_dispatching_call(call: Meaning, prefix: Meaning | None) -> bool:
    """Whether a controlling operand is class-wide. In a prefixed view, the prefix is one."""
    if not isinstance(call.entity, Callable):
        return False
    controlling = set(map(designated_or_own, (each.subtype.type for each in call.entity.profile.parameters)))
    for operand in [*call.parts, prefix] if prefix else call.parts:
        designated = full_view(operand.type).designated
        if (designated.type if designated else operand.type).specific in controlling or operand.tagging == "dynamic":
            return True
    return call.entity.is_abstract
