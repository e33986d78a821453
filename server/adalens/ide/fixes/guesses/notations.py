"""An operation written as another language has it: `S.Length`, `len (S)` or `Length (S)` for `S'Length`."""

from collections.abc import Iterator
from typing import NamedTuple

from adalens.ide.edits import QuickFix
from adalens.ide.fixes import scratch
from adalens.ide.fixes.bridges import Effect
from adalens.ide.fixes.guesses.site import Site, positional
from adalens.ide.fixes.retyping import bridges
from adalens.ide.naming import entity_name
from adalens.lookup.primitives import primitives
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.model.types import Subtype
from adalens.resolve.attributes.prefixes import HANDLERS
from adalens.resolve.core.remedies import Misfit
from adalens.syntax import nodes

# Ada's names for operations, and what other languages call them.
_NAMES = {
    "Length": "len size count strlen",
    "Append": "add push push_back",
    "Prepend": "push_front",
    "Delete_Last": "pop pop_back",
    "Delete": "remove erase",
    "Is_Empty": "empty isempty",
    "Contains": "has has_key containskey",
    "Element": "get",
    "Include": "put add",
    "First_Element": "front",
    "Last_Element": "back",
    "First_Index": "first",
    "Last_Index": "last",
    "First": "min min_value",
    "Last": "max max_value",
    "Succ": "next",
    "Pred": "prev previous",
    "Rounding": "round",
    "Ceiling": "ceil",
    "Truncation": "trunc",
    "To_Upper": "upper toupper",
    "To_Lower": "lower tolower",
    "Put_Line": "print printf println puts writeln",
    "Get_Line": "input readln",
}
# Their names for conversions, by the key of the type that they give.
_CASTS = {
    "integer": "int ord atoi stoi parseint",
    "float": "double atof stof",
    "character": "char chr",
    "string": "str tostring itoa repr",
}
_OPERATORS = {"pow": "**", "power": "**", "equals": "=", "concat": "&", "strcat": "&"}
_CONFUSED = {"val": "Value", "value": "Val", "pos": "Val"}
_MOST_CONVERSIONS = 2


class _Operation(NamedTuple):
    whole: nodes.Expression
    name: nodes.Identifier
    operands: list[nodes.Expression]


def ada_names(key: str) -> list[str]:
    return [name for name, others in _NAMES.items() if key in others.split()]


def _operation(site: Site, node: nodes.Node) -> _Operation | None:
    """The one that a node of the path is, or is the name or the prefix of."""
    parent = site.parent(node)
    if isinstance(parent, nodes.Selected | nodes.Attribute):
        node, parent = parent, site.parent(parent)
    if isinstance(node, nodes.Apply):
        node, parent = node.prefix, node
    if isinstance(node, nodes.Selected | nodes.Attribute):
        name, operands = node.selector if isinstance(node, nodes.Selected) else node.designator, [node.prefix]
    elif isinstance(node, nodes.Identifier):
        name, operands = node, []
    else:
        return None
    if isinstance(parent, nodes.Apply) and parent.prefix is node:
        return _Operation(parent, name, operands + positional(parent)) if positional(parent) else None
    return _Operation(node, name, operands)


def other_notations(site: Site) -> Iterator[QuickFix]:
    return _notations(site, _operation(site, site.node))


def other_callees(site: Site) -> Iterator[QuickFix]:
    """`Length (S)` or `Append (V, 1)`, where what is visible by that name is for another type."""
    call = site.parent(argument) if isinstance(argument := site.parent(site.node), nodes.Association) else site.node
    if isinstance(call, nodes.Apply) and (call is site.node or argument is call.arguments[0]):
        if isinstance(call.prefix, nodes.Identifier) and site.named_subtype(call.prefix) is None:
            yield from _notations(site, _Operation(call, call.prefix, positional(call)) if positional(call) else None)


def other_attributes(site: Site) -> Iterator[QuickFix]:
    """`Integer'Image (F)` for `Float'Image (F)`, and `Color'Val ("Red")` for `Color'Value ("Red")`."""
    argument, call = site.node, site.parent(site.parent(site.node))
    if not isinstance(argument, nodes.Expression) or not isinstance(call, nodes.Apply):
        return
    if isinstance(name := call.prefix, nodes.Attribute) and site.named_subtype(name.prefix) is not None:
        own = site.subtype(argument)
        if own is not None and not own.type.is_universal and (mark := site.mark(own.type.first)):
            yield site.replacing(name, f"{mark}'{name.designator.text}")
        if other := _CONFUSED.get(name.designator.key):
            yield site.replacing(name, f"{site.text(name.prefix)}'{other}")


def _notations(site: Site, operation: _Operation | None) -> Iterator[QuickFix]:
    if operation is None:
        return
    whole, name, operands = operation
    if len(operands) == 1 and (target := _target_of_cast(site, name.key)) is not None:
        if name.key == "int" and site.view(operands[0]).kind == "float":  # which cuts, where a conversion rounds
            cut = f"{site.mark(site.subtype(operands[0]))}'Truncation ({site.text(operands[0])})"
            yield site.replacing(whole, f"Integer ({cut})", may_change_value=True)
        yield from _converted(site, whole, operands[0], target)
    if len(operands) == 2 and name.key in _OPERATORS:
        text = f" {_OPERATORS[name.key]} ".join(map(site.primary, operands))
        yield site.replacing(whole, f"({text})" if isinstance(site.parent(whole), nodes.Binary) else text)
    own = name.text.title() if name.text.islower() else name.text
    for each in (*ada_names(name.key), own):
        texts = [text for text in _spellings(site, each, operands) if text.lower() != site.text(whole).lower()]
        if found := next((text for text in texts if scratch.may_resolve(site.scene, text)), None):
            yield site.replacing(whole, found)
            return
        if each is not own and directly_visible(site.place, each.lower()):  # its trial may yet convert an argument
            yield site.replacing(whole, _call(each, [site.text(operand) for operand in operands]))


def _call(name: str, arguments: list[str]) -> str:
    return f"{name} ({', '.join(arguments)})" if arguments else name


def primitive_names(site: Site, subtype: Subtype | None, key: str) -> Iterator[str]:
    """How a type's operations or literals of one name can be named here."""
    for entity in primitives(subtype.type.specific or subtype.type, key, site.place)[:1] if subtype else ():
        if (naming := entity_name(entity, site.place)) is not None and not naming.unit:
            yield naming.name


def _spellings(site: Site, name: str, operands: list[nodes.Expression]) -> Iterator[str]:
    texts = [site.text(each) for each in operands]
    if not operands:
        yield name
        return
    first, *rest = texts
    named = site.named_subtype(operands[0])
    subtype = named or site.subtype(operands[0])
    if subtype is None:
        return
    is_attribute = name.lower() in HANDLERS
    if named is None:
        yield _call(f"{first}.{name}", rest)
    yield from (_call(each, rest if named else texts) for each in primitive_names(site, subtype, name.lower()))
    if is_attribute:
        yield _call(f"{first}'{name}", rest)
    if named is None:
        yield _call(name, texts)
        subtypes = (site.subtype(each) for each in operands)
        typed = next((each for each in subtypes if each and not each.type.is_universal), subtype)
        if is_attribute and (mark := site.mark(typed)):
            yield _call(f"{mark}'{name}", texts)
            yield _call(f"{mark}'{name}", rest)


def _target_of_cast(site: Site, key: str) -> Subtype | None:
    """The subtype that a name such as `int` or `To_String` promises."""
    key = next((type for type, others in _CASTS.items() if key in others.split()), key)
    found = directly_visible(site.place, key.removeprefix("to_"))
    return found[0].subtype if found and isinstance(found[0], TypeEntity) else None


def conversions(site: Site) -> Iterator[QuickFix]:
    """`T (X)` where no conversion leads from X's type to T, but something else does."""
    for node in reversed(site.path[-3:]):
        if isinstance(node, nodes.Apply) and len(positional(node)) == 1:
            operand, target = node.arguments[0].value, site.named_subtype(node.prefix)
            if target is not None and site.view(operand).designated:
                yield site.replacing(operand, f"{site.text(operand)}.all", standing="likely")
            elif target is not None:
                yield from _converted(site, node, operand, target)
            return


def _converted(site: Site, whole: nodes.Expression, operand: nodes.Expression, target: Subtype) -> Iterator[QuickFix]:
    scene, own = site.scene, site.subtype(operand)
    if own is not None and own.type is target.type:
        yield site.replacing(whole, site.primary(operand))
        return
    misfit = Misfit(scene.kind, operand.start, operand.end, place=scene.place, target=scene.target, expected=target)
    found = sorted(bridges(misfit, site.text(operand)), key=lambda each: each.effect)
    for bridge in found[:_MOST_CONVERSIONS]:
        if bridge.effect == found[0].effect:
            yield site.replacing(whole, bridge.text, may_change_value=bridge.effect > Effect.KEEPS)
