"""Type declarations and definitions (RM 3.2 to 3.10, 12.5)."""

from collections.abc import Sequence
from typing import NamedTuple

from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context, Items, Parameters, after, aspects_in, builds, find
from adalens.syntax.builders.declarations import component_subtype, mark_only, named, profile
from adalens.syntax.builders.extensions import claim_open_bounds
from adalens.syntax.builders.leaves import as_identifier
from adalens.syntax.builders.names import check_others

_MODIFIERS = frozenset({"abstract", "tagged", "limited", "synchronized", "task", "protected"})
_TAGGED_LIMITED = {"", "limited", "tagged", "tagged limited", "abstract tagged", "abstract tagged limited"}
_ALLOWED_MODIFIERS: dict[type, set[str]] = {
    type(None): {"", "tagged"},
    n.RecordDefinition: _TAGGED_LIMITED,
    n.PrivateDefinition: _TAGGED_LIMITED,
    n.InterfaceDefinition: {"", "limited", "task", "protected", "synchronized"},
    n.DerivedDefinition: {"", "abstract", "limited", "synchronized", "abstract limited", "abstract synchronized"},
}
_MODES = frozenset({"in", "out", "aliased"})
_FORMAL_ONLY = ("this is allowed only in a generic formal type", "RM 12.5(3)")


class Discriminants(NamedTuple):
    known: Sequence[n.Parameter]
    box: n.Box | None


class _Default(NamedTuple):
    subtype: n.Expression


class _EndName(NamedTuple):
    record: n.RecordDefinition
    name: n.Identifier


@builds("type_declaration")
def _type_declaration(context: Context, items: Items, start: int, end: int) -> n.TypeDeclaration:
    name = items[1]
    for index, item in enumerate(items):
        if type(item) is _EndName:
            context.check_end_name(name, item.name, "RM 3.8(6.1)")
            items[index] = item.record
    modifiers = [item for item in items if type(item) is str and item in _MODIFIERS]
    definition = items[items.index("is") + 1 + len(modifiers)] if "is" in items else None
    if not isinstance(definition, n.Node):
        definition = None
    extension = after(items, "with")
    if isinstance(extension, (n.RecordDefinition, n.PrivateDefinition)):
        if isinstance(definition, n.DerivedDefinition):
            definition.extension, definition.end = extension, extension.end
        else:
            context.malformed(name, "only a derived type, `new Parent with ...`, has an extension", "RM 3.4(2)")
            definition = n.Broken(extension.start, extension.end)
    elif isinstance(definition, n.DerivedDefinition) and definition.progenitors:
        context.malformed(definition.progenitors[-1], "a type with interfaces needs an extension part", "RM 3.4(2)")
    if type(definition) is n.SubtypeIndication:
        definition = context.malformed(definition, "`not null` in a type definition goes before `access`", "RM 3.10(2)")
    if " ".join(modifiers) not in _ALLOWED_MODIFIERS.get(type(definition), {""}):
        message = f"`{' '.join(modifiers)}` is not allowed before this type definition"
        if definition is None:
            message = f"the definition of `{name.text}` is missing after `{modifiers[-1]}`"
            definition = n.Broken(end, end)
        context.malformed(name, message, "RM 3.2.1(4)")
    known, box = find(items, Discriminants) or ((), None)
    default = find(items, _Default)
    return n.TypeDeclaration(
        start,
        end,
        name,
        known,
        box is not None,
        frozenset(modifiers),
        definition,
        aspects_in(items),
        default.subtype if default else None,
    )


def check_formal_type(context: Context, declaration: n.TypeDeclaration) -> None:
    """Claim the boxes that only a formal type may have, and refuse the definitions that it may not (RM 12.5)."""
    definition = declaration.definition
    boxes: list[n.Node | None] = []
    if isinstance(definition, n.IntegerDefinition):
        boxes = [definition.range]
    elif isinstance(definition, n.ModularDefinition):
        boxes = [definition.modulus]
    elif isinstance(definition, n.RealDefinition):
        boxes = [part for part in (definition.delta, definition.digits, definition.range) if part is not None]
    elif isinstance(definition, (n.EnumerationDefinition, n.RecordDefinition)):
        boxes = [definition]
    elif isinstance(definition, n.DerivedDefinition):
        definition.parent = mark_only(context, definition.parent)
        boxes = [definition.extension] if isinstance(definition.extension, n.RecordDefinition) else []
    if declaration.default is not None:
        context.strays.pop(declaration.default, None)
    if not all([box is not None and context.strays.pop(box, None) for box in boxes]):
        message = "a formal type is `private`, derived, an array, access or interface type, or is defined with `<>`"
        context.malformed(definition or declaration.name, message, "RM 12.5(3)")


@builds("default_subtype")
def _default_subtype(context: Context, items: Items, start: int, end: int) -> _Default:
    context.require(2022, start, "a default for a formal type", "RM 12.5(2.1)")
    context.strays[items[2]] = _FORMAL_ONLY
    return _Default(items[2])


@builds("discriminant_part")
def _discriminant_part(context: Context, items: Items, start: int, end: int) -> Discriminants:
    if type(items[1]) is n.Box:
        return Discriminants((), items[1])
    for discriminant in items[1::2]:
        if not _MODES.isdisjoint(context.kinds_in(discriminant.start, discriminant.subtype.start)):
            context.malformed(discriminant, "a discriminant has no mode, and is not `aliased`", "RM 3.7(5)")
    return Discriminants(items[1::2], None)


@builds("private_definition")
def _private_definition(context: Context, items: Items, start: int, end: int) -> n.PrivateDefinition:
    return n.PrivateDefinition(start, end)


@builds("enumeration_definition")
def _enumeration_definition(context: Context, items: Items, start: int, end: int) -> n.EnumerationDefinition:
    if type(items[1]) is not n.Box:
        return n.EnumerationDefinition(start, end, [as_identifier(context, literal) for literal in items[1::2]])
    definition = n.EnumerationDefinition(start, end, ())
    context.strays[definition] = _FORMAL_ONLY
    return definition


@builds("integer_definition")
def _integer_definition(context: Context, items: Items, start: int, end: int) -> n.IntegerDefinition:
    return n.IntegerDefinition(start, end, _two_bounds(context, items[0]))


def _two_bounds(context: Context, bounds: n.Expression) -> n.Expression:
    if isinstance(bounds, (n.Range, n.Box, n.Broken)):
        return bounds
    return context.malformed(bounds, "a type definition needs both bounds, as `Low .. High`", "RM 3.5.4(3)")


@builds("modular_definition")
def _modular_definition(context: Context, items: Items, start: int, end: int) -> n.ModularDefinition:
    if type(items[1]) is n.Box:
        context.strays[items[1]] = _FORMAL_ONLY
    return n.ModularDefinition(start, end, items[1])


@builds("real_definition")
def _real_definition(context: Context, items: Items, start: int, end: int) -> n.RealDefinition:
    delta, digits = after(items, "delta"), after(items, "digits")
    bounds = _two_bounds(context, items[-1]) if len(items) % 2 else None
    for part in (delta, digits):
        if type(part) is n.Box:
            context.strays[part] = _FORMAL_ONLY
    if digits is None and bounds is None and type(delta) is not n.Box:
        context.malformed(delta, "an ordinary fixed point type needs a range after its delta", "RM 3.5.9(3)")
        bounds = n.Broken(end, end)
    return n.RealDefinition(start, end, delta, digits, bounds)


@builds("array_definition")
def _array_definition(context: Context, items: Items, start: int, end: int) -> n.ArrayDefinition:
    indices = items[2 : items.index(")") : 2]
    boxes = [index.range for index in indices if type(index) is n.SubtypeIndication and type(index.range) is n.Box]
    for box in boxes:
        context.strays.pop(box, None)
    unconstrained = [*boxes, *claim_open_bounds(context, indices)]
    if 0 < len(unconstrained) < len(indices):
        context.malformed(unconstrained[0], "either every index of an array has `range <>`, or none has", "RM 3.6(2)")
    return n.ArrayDefinition(start, end, indices, items[-2] == "aliased", component_subtype(context, items[-1]))


@builds("access_definition")
def _access_definition(context: Context, items: Items, start: int, end: int) -> n.AccessDefinition:
    if "procedure" not in items and "function" not in items:
        designated = named(context, items[-1])
        return n.AccessDefinition(start, end, False, items[1] == "all", items[1] == "constant", False, designated, None)
    signature = profile(context, start, end, find(items, Parameters) or (), after(items, "return"))
    return n.AccessDefinition(start, end, False, False, False, items[1] == "protected", None, signature)


@builds("interface_definition")
def _interface_definition(context: Context, items: Items, start: int, end: int) -> n.InterfaceDefinition:
    context.require(2005, start, "an interface type", "RM 3.9.4(2)")
    return n.InterfaceDefinition(start, end, items[2::2])


@builds("derived_definition")
def _derived_definition(context: Context, items: Items, start: int, end: int) -> n.DerivedDefinition:
    return n.DerivedDefinition(start, end, named(context, items[1]), items[3::2], None)


@builds("record_definition")
def _record_definition(context: Context, items: Items, start: int, end: int) -> n.RecordDefinition | _EndName:
    components = find(items, list)
    if components is None and items[0] == "record":
        message = "a record needs a component; write `null record` for one that has none"
        context.malformed(n.Node(items[1].start, end), message, "RM 3.8(4)")
    record = n.RecordDefinition(start, end, components or ())
    if items[-1] == "record":
        return record
    context.require(2022, items[-1].start, "a name after `end record`", "RM 3.8(3)")
    return _EndName(record, items[-1])


@builds("components")
def _components(context: Context, items: Items, start: int, end: int) -> list[n.Node]:
    proper = [item for item in items if not isinstance(item, (n.Pragma, n.RepresentationClause))]
    if all(type(item) is n.Pragma for item in items):
        context.only_pragmas(items[-1], "a component or `null;`")
    for item in proper:
        if type(item) is n.SimpleStatement:
            if len(proper) > 1:
                context.misplaced(item, "`null;` stands only in a component list that is otherwise empty", "RM 3.8(4)")
        elif type(item) is n.VariantPart:
            if item is not proper[-1]:
                context.misplaced(item.discriminant, "a variant part must come last in its record", "RM 3.8(4)")
        else:
            check_component(context, item)
    return [item for item in items if not isinstance(item, (n.SimpleStatement, n.ExceptionDeclaration))]


def check_component(context: Context, item: n.Declaration) -> None:
    if not isinstance(item, n.ObjectDeclaration) or item.is_constant or item.renamed or item.subtype is None:
        context.misplaced(item, "a component cannot be a constant, a renaming or an exception", "RM 3.8(6)")
    elif type(item.subtype) is n.ArrayDefinition:
        item.subtype = named(context, item.subtype)


@builds("variant_part")
def _variant_part(context: Context, items: Items, start: int, end: int) -> n.VariantPart:
    variants = [item for item in items if type(item) is n.Variant]
    check_others(context, [variant.choices for variant in variants], "RM 3.8.1(8)")
    if not variants:
        context.only_pragmas(items[-4], "a variant")
        items[1] = n.Broken(items[1].start, items[1].end, (items[1],))
    elif type(items[1]) is not n.Identifier:
        items[1] = context.malformed(items[1], "a variant part names its discriminant directly", "RM 3.8.1(2)")
    return n.VariantPart(start, end, items[1], variants)


@builds("variant")
def _variant(context: Context, items: Items, start: int, end: int) -> n.Variant:
    return n.Variant(start, end, items[1], items[3])
