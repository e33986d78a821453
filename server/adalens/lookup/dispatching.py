"""Dispatching operations and their controlling operands (RM 3.9.2)."""

from adalens.lookup.memos import memo
from adalens.lookup.primitives import primitives
from adalens.lookup.views import full_view, has_unknown_ancestor
from adalens.model.entities import Callable, designated_or_own
from adalens.model.types import Type

_CONTROLLING: dict[Callable, Type | None] = memo()


def controlling_type(entity: Callable) -> Type | None:
    """The tagged type of which this is a dispatching operation."""
    if entity.heir is not None and full_view(entity.heir).is_tagged:
        return entity.heir
    if entity not in _CONTROLLING:
        _CONTROLLING[entity] = _controlling_type(entity)
    return _CONTROLLING[entity]


def _controlling_type(entity: Callable) -> Type | None:
    region = entity.region
    for subtype in entity.profile.subtypes:
        type = designated_or_own(subtype.type)
        if entity.is_abstract if entity.is_formal else type.region is region:
            if type.specific is None and type.declarations and full_view(type).is_tagged:
                if entity.is_formal or _is_primitive(entity, type):
                    return type
    return None


def _is_primitive(entity: Callable, type: Type) -> bool:
    """RM 3.2.3(6-7): outside a package specification, only by overriding. What is not understood may override."""
    region = entity.region
    if region.kind == "package" or has_unknown_ancestor(type, region.end) or entity.profile.is_poisoned:
        return True
    return entity.first in primitives(type, entity.name.key, region.end)


def is_dispatching(entity: Callable) -> bool:
    return controlling_type(entity) is not None or entity.profile.is_poisoned
