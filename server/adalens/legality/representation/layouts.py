"""Record representation clauses (RM 13.5.1)."""

from collections import defaultdict

from attrs import define

from adalens.declare.numeric_types import static_integer
from adalens.legality.representation.sizes import least_address_size, least_size, needs_whole_bytes, too_small
from adalens.legality.representation.specified import Specified, aspect_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.specifications import specification_of
from adalens.lookup.views import aspect_of, component_named, lineage
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Object
from adalens.model.types import DiscriminantConstraint, IndexConstraint, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.values.representation import runtime_subtype, specified_value
from adalens.static.attributes import machine_size
from adalens.syntax import nodes
from adalens.syntax.names import direct_key
from adalens.syntax.walk import walk


@define(eq=False, repr=False)
class StoragePlace:
    component: Object
    clause: nodes.ComponentClause
    position: int
    first_bit: int
    last_bit: int

    @property
    def start(self) -> int:
        return 8 * self.position + self.first_bit

    @property
    def size(self) -> int:
        return self.last_bit - self.first_bit + 1

    @property
    def stop(self) -> int:
        return self.start + self.size


def _is_inherited(view: View, component: Object) -> bool:
    """By a record extension: it is in the parent part, or is a discriminant that stands for one of the parent's."""
    if view.extension is None or view.parent is None:
        return False
    if component.role != "discriminant":
        return component.region is not view.region
    constraint = view.parent.constraint
    stands_for = isinstance(constraint, DiscriminantConstraint) and component in constraint.values.values()
    return stands_for or (view.parent_view is not None and component in view.parent_view.discriminants)


def _component(it: Specified, name: nodes.Expression) -> Object | None:
    """RM 13.5.1(9). An attribute may name a component that the compiler adds."""
    view = it.view
    component = component_named(view, name.key) if isinstance(name, nodes.Identifier) else None
    if component is None:
        is_sure = not isinstance(name, (nodes.Attribute, nodes.Broken)) and view.kind != "unknown"
        if is_sure and not is_damaged(each.region for each in lineage(view) if each.region is not None):
            it.refuse(f"{it.name} has no component {it.context.quote(name)}", "13.5.1(9)", node=name)
        return None
    it.context.record_entity(name, component)
    if _is_inherited(view, component):
        message = f"`{component.name.text}` belongs to the parent of {it.name}, whose layout an extension cannot change"
        it.refuse(message, "13.5.1(9)", node=name)
        return None
    return component


def _numbers(context: Context, clause: nodes.ComponentClause) -> list[int | None]:
    bits = (clause.bits.low, clause.bits.high) if isinstance(clause.bits, nodes.Range) else ()
    return [
        static_integer(context, each, "a position or a bit number", "13.5.1(10)") for each in (clause.position, *bits)
    ]


def _forbid_component_names(it: Specified, clause: nodes.ComponentClause) -> None:
    """RM 13.5.1(12). Inside the clause, a component hides whatever else has its name (RM 8.1(9))."""
    bits = (clause.bits.low, clause.bits.high) if isinstance(clause.bits, nodes.Range) else ()
    for part in (clause.position, *bits):
        if type(part) is not nodes.NumericLiteral:
            inside = list(walk(part))
            indirect = {e.selector for e in inside if isinstance(e, nodes.Selected)}
            indirect.update(e.designator for e in inside if isinstance(e, nodes.Attribute))
            for name in inside:
                if isinstance(name, nodes.Identifier) and name not in indirect and component_named(it.view, name.key):
                    message = f"inside this clause, `{name.text}` is the component, which cannot be named here"
                    it.refuse(message, "13.5.1(12)", node=name, is_accepted_by_gnat=True)
                    return


def _place(it: Specified, context: Context, clause: nodes.ComponentClause) -> StoragePlace | None:
    """RM 13.5.1(10)."""
    component, numbers = _component(it, clause.name), _numbers(context, clause)
    if len(numbers) < 3:
        if not isinstance(clause.bits, nodes.Broken):
            it.refuse("a component's bits are given by two numbers, as in `0 .. 7`", "13.5.1(3)", node=clause.bits)
        return None
    position, first, last = numbers
    if position is None or first is None or last is None:
        return None
    _forbid_component_names(it, clause)
    if position < 0 or first < 0:
        it.refuse("a position and a first bit cannot be negative", "13.5.1(10)", node=clause)
    elif last < first - 1:
        it.refuse("the last bit cannot be more than one below the first", "13.5.1(10)", node=clause.bits)
    elif component is not None:
        return StoragePlace(component, clause, position, first, last)
    return None


def _has_variable_bound(component: Object) -> bool:
    """GNAT knows the value of many a bound that is not static, but never that of a variable."""
    syntax = component.node.subtype if isinstance(component.node, nodes.ObjectDeclaration) else None
    ranges = [each.value for each in syntax.arguments] if isinstance(syntax, nodes.Apply) else []
    keys = [direct_key(bound) for each in ranges if isinstance(each, nodes.Range) for bound in (each.low, each.high)]
    place = component.region.place(component.ordinal)
    found = [each for key in keys if key for each in directly_visible(place, key)]
    return any(isinstance(each, Object) and each.role == "object" and not each.is_constant for each in found)


def _machine_scalar_fault(it: Specified, place: StoragePlace) -> tuple[str, str] | None:
    """RM 13.5.1(10.1-10.3)."""
    target = it.context.standard.target
    if place.last_bit < target.max_integer_size or not (place.first_bit or place.size % 8):
        return None
    order, context = it.other("bit_order"), it.context.quietly()
    if order is None or order.value is None:
        return None
    if resolve(context, order.value, runtime_subtype(context, "system", "bit_order")).value != target.is_big_endian:
        return None  # the default order, or one that is not known
    whole = "must start at bit 0 and take whole storage elements"
    return (
        f"in the other bit order, a component that ends past bit {target.max_integer_size - 1} {whole}",
        "13.5.1(10.1)",
    )


def _size_fault(it: Specified, place: StoragePlace, has_bit_order: bool) -> tuple[str, str] | None:
    component, context = place.component, it.context
    name, constraint = f"`{component.name.text}`", component.subtype.constraint
    if fault := too_small(context, component.subtype, place.size):
        return fault, "13.1(12)"
    if context.view(component.subtype.type).kind == "array" and constraint and constraint.on_discriminant:
        if not any(each.default is not None for each in it.view.discriminants):
            return f"the size of {name} depends on a discriminant, so it cannot be given a place", "13.1(13)"
    if isinstance(constraint, IndexConstraint) and _has_variable_bound(component):
        return f"the size of {name} is not static, so it cannot be given a place", "13.1(13)"
    if needs_whole_bytes(component) and (place.start % 8 or place.size % 8):
        return f"{name} needs an address of its own, so it must take whole storage elements", "13.1(24)"
    if has_bit_order:
        return _machine_scalar_fault(it, place)
    if it.view.is_tagged and place.size and place.start < least_address_size(context):
        return f"{name} overlaps the tag, which comes first in a tagged record", "13.5.1(11)"
    size = specified_value(context, it.subtype.type, "size") if it.other("size") else None
    if size is not None and place.size and place.stop > size >= least_size(context, it.subtype):
        return f"{name} ends at bit {place.stop - 1}, but {it.name} has a Size of {size}", "13.1(12)"
    return None


def _are_alternatives(one: Object, other: Object) -> bool:
    """Whether they are in distinct variants of one variant part."""
    return any(a[0] is b[0] and a[1] is not b[1] for a, b in zip(one.variants, other.variants, strict=False))


def _mirrored_starts(places: list[StoragePlace]) -> dict[StoragePlace, int]:
    """RM 13.5.1(13.2-13.4): where each would start if its bits were counted from the other end."""
    last_bits: dict[int, int] = defaultdict(int)
    for each in places:
        last_bits[each.position] = max(last_bits[each.position], each.last_bit)
    return {each: 8 * each.position + machine_size(last_bits[each.position] + 1) - 1 - each.last_bit for each in places}


def _check_overlaps(it: Specified, own: list[StoragePlace], inherited: list[StoragePlace], has_bit_order: bool) -> None:
    """RM 13.5.1(11). Where a bit order is specified, only what overlaps in either order is reported."""
    places = [each for each in (*inherited, *own) if each.size]
    mirrored = _mirrored_starts(places) if has_bit_order else {}
    rank, reported = {each: index for index, each in enumerate(places)}, set(inherited)
    open_places: list[StoragePlace] = []
    for place in sorted(places, key=lambda each: each.start):
        open_places = [each for each in open_places if each.stop > place.start]
        for other in open_places:
            if mirrored and not -place.size < mirrored[place] - mirrored[other] < other.size:
                continue
            earlier, later = sorted((place, other), key=rank.__getitem__)
            if later not in reported and not _are_alternatives(place.component, other.component):
                reported.add(later)
                message = f"`{later.component.name.text}` overlaps `{earlier.component.name.text}`"
                note = it.context.note(earlier.clause, "its place") if earlier in own else note_on(earlier.component)
                it.refuse(message, "13.5.1(11)", node=later.clause, notes=[note])
        open_places.append(place)


def _places_in_parent_part(view: View) -> list[StoragePlace]:
    found = []
    for ancestor in list(lineage(view))[1:] if view.extension is not None else ():
        entity = ancestor.subtype.entity
        layout = specification_of(entity, "layout") if entity is not None else None
        if entity is not None and layout is not None and isinstance(layout.node, nodes.RepresentationClause):
            context = Context(entity.region.place(layout.ordinal)).quietly()
            for clause in layout.node.components or ():
                component = (
                    component_named(ancestor, clause.name.key) if isinstance(clause.name, nodes.Identifier) else None
                )
                numbers = [each for each in _numbers(context, clause) if each is not None]
                if component is not None and len(numbers) == 3:
                    found.append(StoragePlace(component, clause, *numbers))
    return found


@aspect_rule("layout")
def check_layout(it: Specified) -> None:
    node, context = it.specification.node, it.context
    assert isinstance(node, nodes.RepresentationClause)
    has_bit_order = any(aspect_of(it.subtype.type, key, context.place) for key in ("bit_order", "scalar_storage_order"))
    places: dict[Object, StoragePlace] = {}
    for clause in node.components or ():
        place = _place(it, context, clause)
        if place is None:
            continue
        if (earlier := places.get(place.component)) is not None:
            message = f"`{place.component.name.text}` is given a place twice"
            it.refuse(message, "13.5.1(11)", node=clause.name, notes=[context.note(earlier.clause, "the first")])
        elif fault := _size_fault(it, place, has_bit_order):
            it.refuse(*fault, node=clause)
        else:
            places[place.component] = place
    _check_overlaps(it, list(places.values()), _places_in_parent_part(it.view), has_bit_order)
