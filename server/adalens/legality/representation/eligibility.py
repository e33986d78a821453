"""When a type can take a representation aspect at all (RM 13.1(9.2, 10, 11), 13.1.1(18.1))."""

from adalens.legality.representation.specified import REPRESENTATION_ASPECTS, TYPE_RELATED_ASPECTS, Specified
from adalens.legality.types.properties import parts_of, undefined_part
from adalens.lookup.primitives import primitives
from adalens.lookup.specifications import BOOLEAN_PRAGMAS, INTERFACING_PRAGMAS, specification_of
from adalens.lookup.views import full_view, lineage
from adalens.model.entities import Callable, TypeEntity
from adalens.model.regions import Place
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes

# GNAT asks nothing of a type's parent or components for these.
_LIGHT = frozenset((*INTERFACING_PRAGMAS, *BOOLEAN_PRAGMAS, "full_access_only"))


def check_completely_defined(it: Specified) -> bool:
    if not it.is_type or it.key not in REPRESENTATION_ASPECTS or it.entity.region.kind == "generic":
        return True
    type, title = it.subtype.type, it.specification.title
    if it.is_partial_view:
        message = f"{title} cannot be specified for the partial view of {it.name}"
        help = "specify it in the private part, with the full declaration or after it"
        it.refuse(message, "13.1(9.2)", help=help, is_accepted_by_gnat=it.key == "import")
        return False
    part = undefined_part(type, it.context.place)
    if part is None or part is type:
        return True
    message = f"{title} cannot be specified until {it.name} is completely defined, and `{part.name}` is not yet"
    notes = [note_on(part.declarations[-1], "its full declaration")]
    it.refuse(message, "13.1(9.2)", notes=notes, is_accepted_by_gnat=it.key in _LIGHT)
    return False


def is_by_reference(type: Type, place: Place) -> bool:
    """RM 6.2(4-9)."""
    for view in map(full_view, parts_of(type, place) if type.declarations else ()):
        is_limited_record = view.kind == "record" and view.is_limited
        if view.is_tagged or view.kind in CONCURRENT_KINDS or is_limited_record:
            return True
    return False


def _has_declared_primitives(type: Type, place: Place) -> bool:
    """User-defined ones, its own or inherited."""
    for view in lineage(full_view(type)):
        region = view.subtype.type.region
        for key, homonyms in region.names.items() if region is not None and region.kind == "package" else ():
            if isinstance(homonyms[0], Callable) and any(e.kind != "literal" for e in primitives(type, key, place)):
                return True
    return False


def _earlier_heir(it: Specified) -> TypeEntity | None:
    for entity in it.entity.region.derived:
        parent = entity.definition.parent if entity.definition and entity.ordinal < it.specification.ordinal else None
        if parent is not None and parent.type is it.subtype.type:
            return entity
    return None


def check_derivation(it: Specified) -> bool:
    if not it.is_type or it.key not in TYPE_RELATED_ASPECTS or it.entity.region.kind == "generic":
        return True
    view, place, title = it.view, it.context.place, it.specification.title
    if view.is_tagged or view.kind == "unknown":
        return True
    is_lax = it.key in _LIGHT and it.key != "pack"
    if view.is_formal:
        message = f"{title} cannot be specified for {it.name}, which descends from a generic formal type"
        is_clause = isinstance(it.specification.node, nodes.RepresentationClause)
        it.refuse(message, "13.1(11)", is_accepted_by_gnat=not is_clause or view.kind == "array")
    elif view.parent is not None and is_by_reference(view.parent.type, place):
        message = f"{title} cannot be specified for {it.name}, whose parent is passed by reference"
        it.refuse(message, "13.1(10)", is_accepted_by_gnat=is_lax)
    elif view.parent and it.context.file.std < 2022 and _has_declared_primitives(view.parent.type, place):
        if it.key == "default_value" or it.key == "default_component_value":
            return True
        message = f"before Ada 2022, {title} cannot be specified for {it.name}, which inherits subprograms"
        it.refuse(message, "13.1(10)", is_accepted_by_gnat=is_lax)
    elif not it.is_aspect and (heir := _earlier_heir(it)) is not None and is_by_reference(it.subtype.type, place):
        message = f"{title} of {it.name}, which is passed by reference, must be specified before it is derived from"
        it.refuse(message, "13.1(10)", notes=[note_on(heir)], is_accepted_by_gnat=True)
    else:
        return True
    return False


def check_inherited_truth(it: Specified) -> None:
    """RM 13.1.1(18.1)."""
    if not it.is_type or it.number != 0 or it.key not in BOOLEAN_PRAGMAS or it.key == "asynchronous":
        return
    heir = it.entity
    for view in list(lineage(it.view))[1:]:
        ancestor = view.subtype.type.declarations[-1] if view.subtype.type.declarations else None
        found = specification_of(ancestor, it.key) if ancestor else None
        if ancestor and found and (ancestor.region is not heir.region or found.ordinal < heir.ordinal):
            if found.value is None or (isinstance(found.value, nodes.Identifier) and found.value.key == "true"):
                message = f"{it.name} inherits {found.title} from `{ancestor.name.text}`, and cannot make it False"
                it.refuse(message, "13.1.1(18.1)")
            return
