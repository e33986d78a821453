"""The attributes that apply to a prefix (RM K.2), with the few of GNAT's that are in everyday use."""

from collections.abc import Iterator

from adalens.ide.completion.fitting import FITS, MISFITS, Fitting
from adalens.ide.completion.items import Item
from adalens.ide.completion.want import Want
from adalens.lookup.everything import Filter
from adalens.model.entities import Callable, ExceptionEntity, Object, Package
from adalens.model.meanings import Meaning
from adalens.model.printing import brief_image, profile_image, subtype_name
from adalens.model.types import DISCRETE_KINDS, FIXED_KINDS, OPEN, SCALAR_KINDS
from adalens.resolve.attributes.prefixes import prefix_of
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import GUESS, Settled, denotations
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.direct import SubtypeName
from adalens.syntax import nodes

# By what the prefix is.
_ATTRIBUTES = {
    "scalar subtype": "First Last Range Image Value Min Max Succ Pred Base Width Wide_Image Wide_Value Wide_Width "
    "Wide_Wide_Image Wide_Wide_Value Wide_Wide_Width",
    "discrete subtype": "Pos Val First_Valid Last_Valid Enum_Rep Enum_Val",
    "modular subtype": "Mod Modulus",
    "float subtype": "Floor Ceiling Rounding Truncation Digits Remainder Adjacent Compose Copy_Sign Denorm Exponent "
    "Fraction Leading_Part Machine Machine_Emax Machine_Emin Machine_Mantissa Machine_Overflows Machine_Radix "
    "Machine_Rounding Machine_Rounds Model Model_Emin Model_Epsilon Model_Mantissa Model_Small Safe_First Safe_Last "
    "Scaling Signed_Zeros Unbiased_Rounding",
    "fixed point subtype": "Delta Small Aft Fore Machine_Overflows Machine_Radix Machine_Rounds",
    "decimal subtype": "Digits Round Scale",
    "access subtype": "Storage_Pool Storage_Size",
    "tagged subtype": "Class Tag External_Tag",
    "formal subtype": "Definite",
    "subtype": "Size Image Read Write Input Output Put_Image Alignment Object_Size Max_Size_In_Storage_Elements "
    "Max_Alignment_For_Allocation Stream_Size",
    "array": "First Last Length Range Component_Size",
    "array object": "Reduce",
    "scalar object": "Valid Img",
    "discrete object": "Enum_Rep",
    "class-wide object": "Tag",
    "aliased object": "Access Unchecked_Access",
    "discriminated object": "Constrained",
    "object": "Image Wide_Image Wide_Wide_Image Address Size Alignment Unrestricted_Access Has_Same_Storage "
    "Overlaps_Storage",
    "component": "Position First_Bit Last_Bit",
    "task": "Callable Terminated Identity Storage_Size",
    "subprogram": "Access Address Unrestricted_Access",
    "entry": "Count Caller",
    "exception": "Identity",
    "package": "Version Body_Version",
    "object in a postcondition": "Old",
    "function in a postcondition": "Result",
}
_SPECIFIABLE = {
    "object": "Address Size Alignment",
    "subprogram": "Address",
    "subtype": "Size Alignment Object_Size Read Write Input Output",
    "array subtype": "Component_Size Scalar_Storage_Order",
    "record subtype": "Bit_Order Scalar_Storage_Order",
    "scalar subtype": "Stream_Size",
    "fixed point subtype": "Small",
    "decimal subtype": "Machine_Radix",
    "access subtype": "Storage_Pool Storage_Size",
    "task subtype": "Storage_Size",
    "tagged subtype": "External_Tag",
}
_COMMON = frozenset("first last length range image value pos val access class old result min max count".split())
_USUAL = frozenset("size address succ pred identity unchecked_access base tag floor ceiling rounding valid".split())
_SINCE_2022 = frozenset(("reduce", "put_image"))


def attributes(context: Context, node: nodes.Attribute, want: Want, wanted: Filter) -> Iterator[Item]:
    denoted = denotations(context, node.prefix)
    is_subprogram = isinstance(denoted[0], Callee)
    if denoted[0].type.is_poison:
        classes = set(_ATTRIBUTES)
    else:
        classes = set(_classes(context, prefix_of(context, node, calls=False)))
        if is_subprogram and any(each.as_values(context, node.prefix) for each in denoted):
            classes.update(_classes(context, prefix_of(context, node)))
    names = dict.fromkeys(name for each, names in _ATTRIBUTES.items() if each in classes for name in names.split())
    if want.is_specified:
        yield from _specifiable(classes, wanted)
        return
    for name in names:
        key = name.lower()
        if wanted(key) and (context.file.std >= 2022 or key not in _SINCE_2022):
            commonness = "common" if key in _COMMON else "usual" if key in _USUAL else "rare"
            item = Item(name, "attribute", signals=[f"{commonness} attribute"])
            item.signals += ["result attribute"] * (key == "result")
            if denoted[0].type.is_poison or _try(item, context.at(context.place), node, want):
                yield item


def _specifiable(classes: set[str], wanted: Filter) -> Iterator[Item]:
    """RM 13.3(5)."""
    names = dict.fromkeys(name for each, names in _SPECIFIABLE.items() if each in classes for name in names.split())
    yield from (Item(name, "attribute") for name in names if wanted(name.lower()))


def _classes(context: Context, prefix: Meaning) -> Iterator[str]:
    entity, view = prefix.entity, context.view(prefix.type)
    in_postcondition = any(each.is_postcondition for each in context.place.regions())
    if prefix.form == "entity":
        if isinstance(entity, Callable) and entity.kind != "literal":
            yield "entry" if entity.kind == "entry" else "subprogram"
            yield "function in a postcondition" * (in_postcondition and entity.kind == "function")
        yield "exception" if isinstance(entity, ExceptionEntity) else "package" * isinstance(entity, Package)
        return
    noun = "subtype" if prefix.form == "subtype" else "object"
    yield from (noun, f"{view.kind} {noun}")
    yield f"scalar {noun}" * (view.kind in SCALAR_KINDS)
    yield f"discrete {noun}" * (view.kind in DISCRETE_KINDS)
    if noun == "subtype":
        yield "fixed point subtype" * (view.kind in FIXED_KINDS)
        yield "tagged subtype" * (view.is_tagged or view.kind == "incomplete")
        yield "formal subtype" * (view.is_formal and view.kind == "private")
        yield "array" * (view.kind == "array" and context.nominal(prefix.subtype).constraint is not None)
        return
    whole = view.designated.type if view.designated else prefix.type
    yield from {"array": ["array"], "task": ["task"]}.get(context.view(whole).kind, [])
    yield "class-wide object" * (whole.specific is not None)
    yield "aliased object" * prefix.is_aliased
    yield "discriminated object" * bool(context.view(whole).discriminants)
    yield "component" * (isinstance(entity, Object) and entity.role == "component")
    yield "object in a postcondition" * in_postcondition


def _try(item: Item, context: Context, node: nodes.Attribute, want: Want) -> bool:
    """Resolve it, for its type and value. False if it does not apply after all."""
    if item.key in ("reduce", "range"):
        item.signals += [f"value {FITS}"] * (item.key == "range" and want.role in ("range", "choice"))
        return True
    designator = nodes.Identifier(node.designator.start, node.designator.end, item.label, item.key)
    reading = denotations(context, nodes.Attribute(node.start, node.end, node.prefix, designator))[0]
    fitting = Fitting(context, want)
    if isinstance(reading, SubtypeName):
        item.signals += [f"value {FITS}"] * (want.role == "subtype")
        return True
    if isinstance(reading, Callee):
        result = reading.profile.result
        item.detail = profile_image(reading.profile).strip()
        fits = want.role == "statement" if result is None else fitting.covers(result.type)
    else:
        fits = any(reading.fit(context, each) > GUESS for each in want.types)
        if reading.type is not OPEN and not reading.type.is_poison:
            item.detail = subtype_name(reading.subtype)
        if isinstance(reading, Settled) and reading.meaning.value is not None:
            item.detail += f" = {brief_image(reading.meaning.value, context.view(reading.type))}"
    if fits or (want.types and want.role != "condition"):
        item.signals.append(f"value {FITS if fits else MISFITS}")
    return reading.type is not context.erroneous
