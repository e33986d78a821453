"""What the aspects of a formal or an actual ask of the other (RM B.3.3(12), C.6(12, 12.1))."""

from adalens.legality.representation.interfacing import has_boolean_aspect
from adalens.lookup.specifications import is_specified_true, specifications_by
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.types import Type
from adalens.resolve.core.context import Fault
from adalens.syntax import nodes

# Each aspect of a formal type, and the others that imply it.
_IMPLIED_BY = {
    "atomic": (),
    "volatile": ("atomic", "volatile_full_access"),
    "independent": ("atomic",),
    "atomic_components": (),
    "volatile_components": ("atomic_components", "volatile"),
    "independent_components": ("atomic_components",),
}


def _has(type: Type, key: str) -> bool:
    return any(has_boolean_aspect(type, each) for each in (key, *_IMPLIED_BY[key]))


def type_aspect_fault(formal: nodes.TypeDeclaration, actual: Type) -> Fault | None:
    """What the actual must be, if it is not."""
    for each in specifications_by(formal, 0):
        if each.key in _IMPLIED_BY and each.value is None and not _has(actual, each.key):
            return f"a type with the aspect {each.title}", "C.6(12.1)"
    if formal.discriminants and has_boolean_aspect(actual, "unchecked_union"):
        return "a type whose discriminants are stored", "B.3.3(12)"
    return None


def object_aspect_fault(formal: Object, actual: Meaning) -> Fault | None:
    """Of an `in out` formal, through which the generic would read the actual as it pleases."""
    entity = actual.entity
    for key in ("atomic", "volatile") if isinstance(entity, Object) and entity.role == "object" else ():
        if entity is not None and is_specified_true(entity, key) and not _has(formal.subtype.type, key):
            return f"it is {key}, and the type of the formal is not", "C.6(12)"
    return None
