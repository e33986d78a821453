"""What a declaration overrides (RM 8.3(9-13)), and its overriding indicator (RM 8.3.1, 9.4(11.10), 9.5.2(13.1))."""

from adalens.declare.bodies import specification
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import ILLEGAL_OVERRIDING
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.near_overridings import overriding_advice
from adalens.legality.subprograms.synchronized import implemented_by, type_of_unit
from adalens.lookup.damage import is_damaged
from adalens.lookup.generic_bodies import is_formal_type
from adalens.lookup.primitives import inherited_from, inherited_subprograms, parents_of
from adalens.lookup.views import anchor, has_unknown_ancestor, in_completing_body, view_of, visible_declarations
from adalens.model.entities import Callable, Entity, designated_or_own
from adalens.model.regions import Place
from adalens.model.types import Type
from adalens.resolve.core.context import Fault, note_on
from adalens.resolve.operators.predefined import predefined_owner
from adalens.syntax import nodes


def _own_types(entity: Callable) -> list[Type]:
    """Those that it operates on and that are declared in its own declarative region."""
    region = entity.region
    regions = (region, region.continues if region.kind == "package body" else None)
    types = dict.fromkeys(designated_or_own(each.type) for each in entity.profile.subtypes)
    return [each for each in types if each.declarations and each.region in regions]


def overridden_by(entity: Callable, place: Place | None = None) -> list[Callable]:
    """The inherited subprograms that it overrides, as far as a place knows; by default, the end of its list."""
    key, signature, place = entity.name.key, entity.profile.signature, place or entity.region.end
    found: list[Callable] = []
    for type in _own_types(entity):
        inside = in_completing_body(type, place) or anchor(type.region or entity.region, place)
        for declaration in visible_declarations(type, inside):
            for parent in parents_of(declaration):
                found += (
                    e for e in inherited_from(parent, declaration, key, inside) if e.profile.signature == signature
                )
    if found and entity.region.file.is_instance and entity.ordinal > entity.region.visible_end:
        twin = _in_generic(entity)  # RM 12.3(18): a private part overrides only what it does in the generic
        return found if twin is not None and overridden_by(twin) else []
    return list(dict.fromkeys(found))


def _in_generic(entity: Callable) -> Callable | None:
    """The declaration of which this one, in an instance, is a copy."""
    packages: list[Entity] = []
    for region in entity.region.end.regions():
        if region.site is not None and region.generic is not None:
            open_generic(region.generic)
            current: Entity | None = region.generic.unit
            for copy in (*reversed(packages[:-1]), entity):
                inner = specification(current, "package")
                homonyms = inner.names.get(copy.name.key, ()) if inner else ()
                current = next((each for each in homonyms if each.name is copy.name), None)
            if not isinstance(current, Callable):
                return None
            current.elaborate()
            return current
        if region.kind == "package" and region.owner is not None:
            packages.append(region.owner)
    return None


def _overrides(entity: Callable, types: list[Type], place: Place) -> bool:
    if overridden_by(entity, place):
        return True
    return entity.name.key.startswith('"') and predefined_owner(entity.name.key, entity.profile, place) in types


def _repeats_operation_of_formal(entity: Callable) -> bool:
    """Whether it hides what a formal derived type inherits, which GNAT takes for overriding."""
    types = {designated_or_own(each.type) for each in entity.profile.subtypes}
    formals = filter(is_formal_type, types)
    inherited = (each for type in formals for each in inherited_subprograms(type, entity.name.key, entity.region.end))
    return any(each.profile.signature == entity.profile.signature for each in inherited)


def _resembles_predefined_operator(entity: Callable, place: Place) -> bool:
    """GNAT gives every array type a "&", and in a completion does not ask where an operator's type is declared."""
    key, types = entity.name.key, _own_types(entity)
    if key == '"&"' and types and entity.profile.signature == (types[0],) * 3:
        return view_of(types[0], place).kind == "array"
    return bool(entity.completes and key.startswith('"') and predefined_owner(key, entity.profile, place))


def _operation_fault(entity: Callable, is_overriding: bool) -> Fault | None:
    """Of an entry or a protected subprogram."""
    name, type = f"`{entity.name.text}`", type_of_unit(entity)
    if entity.family is not None:
        return "an entry family has no overriding indicator", "9.5.2(10.1)"
    if type is None or type.region is None or has_unknown_ancestor(type, type.region.end):
        return None
    clause = "9.5.2(13.1)" if entity.kind == "entry" else "9.4(11.10)"
    if bool(implemented_by(entity, type.region.end)) == is_overriding:
        return None
    if is_overriding:
        return f"{name} is marked `overriding`, but implements no operation of an interface", clause
    return f"{name} is marked `not overriding`, but it implements an operation of an interface", clause


def overriding_fault(place: Place, entity: Callable, is_overriding: bool) -> Fault | None:
    """`place` is just after the declaration or body that has the indicator."""
    first = entity.first
    assert isinstance(first, Callable)
    if entity.region.kind == "protected body":
        return "an operation in a protected body has no overriding indicator", "8.3.1(4)"
    if entity.region.kind == "context" and entity.completes is None and not entity.region.is_uncertain:
        return "a library unit has no overriding indicator", "10.1.1(8.1)"
    if first.is_unknown or first.profile.is_poisoned:
        return None
    if first.region.kind == "concurrent":
        return _operation_fault(first, is_overriding)
    types, end = _own_types(first), first.region.end
    if any(has_unknown_ancestor(type, end) for type in types):
        return None
    name = f"`{entity.name.text}`"
    if is_overriding:
        if _overrides(first, types, place):
            return None
        later = " here; what it overrides becomes visible only later" if _overrides(first, types, end) else ""
        return f"{name} is marked `overriding`, but overrides nothing{later}", "8.3.1(5)"
    if _overrides(first, types, end) or _overrides(first, types, place):
        return f"{name} is marked `not overriding`, but it overrides an operation", "8.3.1(6)"
    if not types or first.region.kind != "package":
        return f"{name} is not a primitive operation, so it has no overriding indicator", "8.3.1(4)"
    return None


@declaration_rule(nodes.Subprogram, regions=("package body",))
def check_operator_in_body(item: Item, node: nodes.Subprogram) -> None:
    """RM 8.3.1(6), 7.3.1(3): an operator may become predefined only here."""
    if (
        node.overriding is None
        and node.name.key.startswith('"')
        and isinstance(first := item.entities[0].completes, Callable)
    ):
        if isinstance(first.node, nodes.Subprogram) and first.node.overriding is False:
            if not overriding_fault(first.region.end, first, False) and (
                fault := overriding_fault(item.after, first, False)
            ):
                item.context().report(ILLEGAL_OVERRIDING, node.name, *fault, notes=[note_on(first)])


@declaration_rule(nodes.Subprogram, nodes.Entry, nodes.Instantiation, in_instances=True)
def check_indicator(item: Item, node: nodes.Subprogram | nodes.Entry | nodes.Instantiation) -> None:
    if node.overriding is None or not isinstance(entity := item.entities[0], Callable):
        return
    if item.region.file.is_instance and (node.overriding or item.ordinal > item.region.visible_end):
        return  # as in the generic (RM 12.3(18))
    if not is_damaged(item.after.regions()) and (fault := overriding_fault(item.after, entity, node.overriding)):
        is_near_miss = node.overriding and entity.region.kind not in ("context", "concurrent", "protected body")
        help, notes, fixes = overriding_advice(entity) if is_near_miss else ("", [], [])
        if node.overriding and (
            _repeats_operation_of_formal(entity) or _resembles_predefined_operator(entity, item.after)
        ):
            item.context().tolerate(ILLEGAL_OVERRIDING, node.name, *fault, help="remove `overriding`")
        else:
            item.context().report(ILLEGAL_OVERRIDING, node.name, *fault, help=help, notes=notes, fixes=fixes)
