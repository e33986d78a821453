"""Operations of tasks, protected units and their interfaces (RM 3.9.4, 9.1(9.2), 9.4(11.1))."""

from adalens.lookup.primitives import inherited_subprograms
from adalens.lookup.views import ancestors, full_view
from adalens.model.entities import Callable, Object, TypeEntity, designated_or_own
from adalens.model.regions import Place
from adalens.model.types import Type
from adalens.syntax import nodes


def interface_kind(type: Type) -> str:
    """ "task", "protected", "synchronized" or "limited", as an interface type's declaration says; else empty."""
    for entity in (type.specific or type).declarations:
        node = entity.node
        if isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.InterfaceDefinition):
            return next(iter(node.modifiers & {"task", "protected", "synchronized", "limited"}), "")
    return ""


def is_protected_operation(entity: Callable) -> bool:
    unit = entity.first.region.node
    return isinstance(unit, nodes.Concurrent) and unit.kind == "protected"


def is_interface_operation(entity: Callable) -> bool:
    """A primitive of a limited interface, or of a type that has one, whose first parameter is controlling."""
    if not entity.profile.parameters:
        return False
    type = designated_or_own(entity.profile.parameters[0].subtype.type)
    if type.specific is not None or not type.declarations or not (entity.is_formal or type.region is entity.region):
        return False
    return full_view(type).is_limited and any(map(interface_kind, ancestors(type, entity.region.end)))


def type_of_unit(entity: Callable) -> Type | None:
    """The task or protected type that declares an operation."""
    owner = entity.region.owner
    return (
        owner.subtype.type if entity.region.kind == "concurrent" and isinstance(owner, (Object, TypeEntity)) else None
    )


def has_prefixed_profile(subprogram: Callable, type: Type, operation: Callable) -> bool:
    """Whether a subprogram of the type, without its first parameter, is type conformant with an operation of it."""
    parameters = subprogram.profile.parameters
    if not parameters or operation.family is not None or designated_or_own(parameters[0].subtype.type) is not type:
        return False
    return subprogram.profile.signature[1:] == operation.profile.signature


def implemented_by(operation: Callable, place: Place) -> list[Callable]:
    """The inherited subprograms that an entry or a protected subprogram implements."""
    type = type_of_unit(operation)
    if type is None:
        return []
    inherited = inherited_subprograms(type, operation.name.key, place)
    return [each for each in inherited if has_prefixed_profile(each, type, operation)]
