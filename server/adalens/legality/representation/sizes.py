"""Sizes and alignments (RM 13.1(12), 13.3, 13.13.2(1.5)), and the other aspects that are numbers (RM 3.5.10, F.1)."""

import math
from fractions import Fraction

from adalens.legality.representation.enumerations import codes_of
from adalens.legality.representation.specified import Specified, aspect_rule
from adalens.lookup.specifications import is_specified_true, specifications_of
from adalens.lookup.views import all_components, full_view, index_ranges, is_constrained, lineage, nominal, scalar_range
from adalens.model.entities import Object
from adalens.model.printing import counted, number_image, subtype_name
from adalens.model.regions import Place
from adalens.model.standard import float_format
from adalens.model.types import ACCESS_KINDS, DISCRETE_KINDS, FIXED_KINDS, ComponentList, Subtype, Type, View
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import length_of
from adalens.static.attributes import machine_size
from adalens.syntax import nodes
from adalens.syntax.walk import walk

_STORAGE_UNIT = 8


def least_address_size(context: Context) -> int:
    """Where nothing states the target, the code may be meant for a 32-bit machine."""
    target = context.standard.target
    return target.address_size if target.is_stated else min(target.address_size, 32)


def _place_of_full_view(type: Type, context: Context) -> Place:
    declarations = (type.specific or type).declarations
    return declarations[-1].region.end if declarations else context.place


def _may_follow_target(view: View) -> bool:
    """Unless its name or the literals of its definition fix its range."""
    root = list(lineage(view))[-1].subtype.type
    if root.name.endswith("64") or root.name.lower().startswith("long_long"):
        return False
    node = root.declarations[-1].node if root.declarations else None
    if not isinstance(node, nodes.TypeDeclaration) or node.definition is None:
        return True
    return any(isinstance(each, nodes.Identifier) and each.key[:1] != '"' for each in walk(node.definition))


def _scalar_size(context: Context, subtype: Subtype, view: View) -> int:
    """A bit for each doubling of the number of values, since a compiler may count from the lower bound."""
    range = scalar_range(subtype, _place_of_full_view(subtype.type, context))
    if not range.is_static or range.low is None or range.high is None or range.low > range.high:
        return 0
    if view.kind in FIXED_KINDS:
        if view.small is None:
            return 0
        # RM 3.5.9(13): the bounds themselves need not be values.
        steps = math.floor(Fraction(range.high) / view.small) - math.ceil(Fraction(range.low) / view.small) - 2
        size = max(steps, 0).bit_length()
    else:
        low, high = int(range.low), int(range.high)
        codes = codes_of(subtype.type) if view.kind == "enumeration" else None
        size = (codes[high] - codes[low] if codes and low >= 0 and high < len(codes) else high - low).bit_length()
    return 32 if size > 32 and not context.standard.target.is_stated and _may_follow_target(view) else size


def _components_size(context: Context, components: ComponentList, enclosing: tuple[Type, ...]) -> int:
    for each in components.components:
        each.elaborate()
    common = sum(least_size(context, each.subtype, enclosing) for each in components.components)
    return common + min((_components_size(context, e.components, enclosing) for e in components.variants), default=0)


def least_size(context: Context, subtype: Subtype, enclosing: tuple[Type, ...] = ()) -> int:
    """The bits without which no compiler could hold every value. What is not known counts as none."""
    type = subtype.type
    view = full_view(type)
    if type in enclosing or view.is_formal:
        return 0
    if view.kind in DISCRETE_KINDS or view.kind in FIXED_KINDS:
        return _scalar_size(context, subtype, view)
    if view.kind == "float":
        return min(float_format(view.digits)[3], 64) if view.digits else 0
    if view.kind in ACCESS_KINDS:
        return least_address_size(context)
    enclosing = (*enclosing, type)
    if view.kind == "private" and view.parent is not None and not view.is_tagged:
        return least_size(context, view.parent, enclosing)
    if view.component is not None:
        constraint = index_ranges(subtype, _place_of_full_view(type, context))
        lengths = [length_of(each) or 0 for each in constraint.ranges] if constraint else [0]
        return math.prod(lengths) * least_size(context, view.component, enclosing)
    lists = [each.components for each in lineage(view) if each.components is not None]
    return sum(_components_size(context, each, enclosing) for each in lists)


def too_small(context: Context, subtype: Subtype, size: int) -> str | None:
    least = least_size(context, subtype)
    if not 0 <= size < least:
        return None
    return f"{counted(size, 'bit')} cannot hold every value of `{subtype_name(subtype)}`, which needs at least {least}"


def _unpacked_components(it: Specified) -> int:
    """How many components take a storage element of their own, since nothing tells the compiler to pack them."""
    context, view = it.context, it.view
    ancestors = [each.subtype.type.declarations[-1] for each in lineage(view) if each.subtype.type.declarations]
    keys = {each.key for entity in ancestors for each in specifications_of(entity)}
    if view.is_formal or not keys.isdisjoint(("pack", "layout", "component_size", "unchecked_union")):
        return 0
    if not context.file.configuration.pragmas.isdisjoint(("implicit_packing", "profile")):
        return 0
    if view.component is not None:
        constraint = index_ranges(it.subtype, context.place) if least_size(context, view.component) else None
        return math.prod(length_of(each) or 0 for each in constraint.ranges) if constraint else 0
    common = (each for each in all_components(view) if not each.variants) if view.kind == "record" else ()
    return sum(least_size(context, each.subtype) > 0 for each in common)


@aspect_rule("size object_size value_size")
def check_size(it: Specified) -> None:
    size, view = it.number, it.view
    if size is None or size < 0 or it.key == "value_size" and it.is_object:
        return
    if fault := too_small(it.context, it.subtype, size):
        it.refuse_value(fault, "13.1(12)")
    elif it.is_type and size <= _STORAGE_UNIT * ((count := _unpacked_components(it)) - 1) and count > 1:
        message = f"{it.name} is not packed, so its {count} components need more than {counted(size, 'bit')}"
        help = "add the aspect `Pack`, or " + (
            "`Component_Size`" if view.component else "a record representation clause"
        )
        it.refuse_value(message, "13.1(13)", help)
    elif it.is_type and view.kind == "array" and not is_constrained(it.subtype, it.context.place):
        if it.key == "size":
            it.refuse_value(f"{it.name} has no bounds, so no one size fits it", "13.1(13)", "specify Component_Size")
    elif it.key == "object_size" and size % _STORAGE_UNIT:
        it.refuse_value(f"an Object_Size is a multiple of {_STORAGE_UNIT} bits", "13.1(13)")
    elif it.is_object and view.kind in DISCRETE_KINDS and size != machine_size(size):
        help = f"give it {machine_size(size)} bits, or make it a component of a packed record"
        it.refuse_value("the size of a discrete object is 8, 16, 32, 64 or 128 bits", "13.1(13)", help)


def needs_whole_bytes(entity: Object) -> bool:
    """RM 13.1(24), C.6(13.2): it must have an address of its own."""
    return entity.is_aliased or is_specified_true(entity, "atomic") or is_specified_true(entity, "independent")


@aspect_rule("component_size")
def check_component_size(it: Specified) -> None:
    size, view = it.number, it.view
    if size is None or view.component is None:
        return
    if fault := too_small(it.context, view.component, size):
        it.refuse_value(fault, "13.1(12)")
    elif view.has_aliased_components and size % _STORAGE_UNIT:
        it.refuse_value(
            f"an aliased component has an address, so it needs a multiple of {_STORAGE_UNIT} bits", "13.1(24)"
        )


@aspect_rule("alignment")
def check_alignment(it: Specified) -> None:
    if it.number is not None and it.number > 0 and it.number & (it.number - 1):
        it.refuse_value(f"an alignment is a power of two, and this is {number_image(it.number)[:60]}", "13.1(13)")


@aspect_rule("stream_size")
def check_stream_size(it: Specified) -> None:
    if it.number is not None and it.number > 0 and it.number % _STORAGE_UNIT:
        it.refuse_value(f"a Stream_Size is a multiple of a stream element's {_STORAGE_UNIT} bits", "13.13.2(1.5)")
    elif it.number and it.view.kind in DISCRETE_KINDS and (fault := too_small(it.context, it.subtype, it.number)):
        it.refuse_value(fault, "13.13.2(1.7)")


@aspect_rule("small")
def check_small(it: Specified) -> None:
    small = it.meaning.value if it.meaning is not None and it.meaning.is_static else None
    delta = nominal(it.subtype, it.context.place).delta or it.view.delta
    if isinstance(small, Fraction) and (small <= 0 or (delta is not None and small > delta)):
        it.refuse_value(f"the Small of {it.name} must be positive, and no greater than its delta", "3.5.9(8)")
    elif it.view.parent is not None and it.view.kind == "fixed":
        message = f"Small cannot be specified for the derived type {it.name}"
        it.refuse(message, "3.5.10(2)", is_accepted_by_gnat=True)


@aspect_rule("machine_radix")
def check_machine_radix(it: Specified) -> None:
    if it.number is not None and it.number >= 0 and it.number not in (2, 10):
        it.refuse_value("a Machine_Radix is 2 or 10", "F.1(1)")
