"""The declarations of generic formals (RM 12.1, 12.4 to 12.6)."""

from collections.abc import Iterator

from adalens.declare.bodies import body_place
from adalens.declare.generics.instances import formal_names
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.generics import ILLEGAL_GENERIC_FORMAL
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.legality.generics.actual_subprograms import abstractness_fault, conformance_fault
from adalens.legality.generics.actual_types import check_actual_type
from adalens.legality.generics.associations import direct_names
from adalens.legality.rules import declaration_rule
from adalens.lookup.views import has_unknown_ancestor, is_limited
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable, Object, TypeEntity, designated_or_own
from adalens.model.printing import listed
from adalens.model.types import Type
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.names.undeclared import report_premature
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.syntax import nodes
from adalens.syntax.names import as_name
from adalens.syntax.walk import walk


@declaration_rule(nodes.Generic)
def check_name_of_generic(item: Item, node: nodes.Generic) -> None:
    """RM 12.1(7)."""
    if node.unit.name.key.startswith('"'):
        message, help = "a generic function cannot be an operator", "give it a name; its instances can be operators"
        item.context().report(ILLEGAL_GENERIC_FORMAL, node.unit.name, message, "12.1(7)", help=help)


@declaration_rule(nodes.Generic)
def check_premature_name(item: Item, node: nodes.Generic) -> None:
    """RM 8.3(16, 22): a generic unit hides its homographs from its start, but is not visible in its formal part."""
    key, is_subprogram = node.unit.name.key, isinstance(node.unit, nodes.Subprogram)
    outer = directly_visible(item.region.place(item.ordinal - 1), key) if is_subprogram else ()
    hides = any(each.is_overloadable for each in outer)
    earlier: set[str] = set()
    for formal in node.formals:
        if any(each.key == key for each in formal_names(formal)):
            return
        names = [each for each in direct_names(formal) if each.key == key and not isinstance(formal, nodes.Pragma)]
        selectors = (
            {each.prefix: each.selector.key for each in walk(formal) if type(each) is nodes.Selected} if names else {}
        )
        for name in names:
            if selectors.get(name) in earlier:
                message = f"`{name.text}` is not visible in its own formal part; name the formal alone"
                (item.context().report if is_subprogram else item.context().tolerate)(
                    PREMATURE_USE, name, message, "8.3(16)"
                )
            elif hides or (isinstance(formal, nodes.Parameter) and formal.default and name in walk(formal.default)):
                report_premature(item.context(), name, item.entities[0])  # any other use is of the wrong kind of name
        earlier.update(each.key for each in formal_names(formal))


def _subtypes_in(formal: nodes.TypeDeclaration) -> Iterator[nodes.Expression]:
    definition = formal.definition
    if isinstance(definition, nodes.DerivedDefinition):
        yield definition.parent
    elif isinstance(definition, nodes.ArrayDefinition):
        yield from (*definition.indices, definition.component)
    elif isinstance(definition, nodes.AccessDefinition) and definition.designated is not None:
        yield definition.designated


def _has_constraint(node: nodes.Expression) -> bool:
    if isinstance(node, nodes.SubtypeIndication):
        has_range = node.range is not None and not isinstance(node.range, nodes.Box)
        return has_range or node.digits is not None or node.delta is not None or _has_constraint(node.mark)
    if isinstance(node, nodes.Attribute):
        return node.designator.key == "range"
    return isinstance(node, (nodes.Apply, nodes.Range))


@declaration_rule(nodes.TypeDeclaration)
def check_formal_type(item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    if item.region.kind != "generic" or not isinstance(entity, TypeEntity):
        return
    context = item.context()
    for subtype in filter(_has_constraint, _subtypes_in(node)):
        message = "a generic formal can only name a subtype, without a range or a constraint"
        context.report(ILLEGAL_GENERIC_FORMAL, subtype, message, "12.1(7)", help="declare the subtype beforehand")
    for default in (each.default for each in node.discriminants if each.default is not None):
        message = "a discriminant of a formal type cannot have a default"
        context.report(ILLEGAL_GENERIC_FORMAL, default, message, "12.5.1(4)", help="the actual type may still have one")
    if isinstance(node.definition, nodes.DerivedDefinition):
        if fault := _derivation_fault(context, entity, node, node.definition):
            context.report(ILLEGAL_GENERIC_FORMAL, node.definition, *fault)
    if node.default is not None:
        check_actual_type(context, item, node.default)


def _derivation_fault(
    context: Context, entity: TypeEntity, node: nodes.TypeDeclaration, definition: nodes.DerivedDefinition
) -> Fault | None:
    """RM 12.5.1(5, 11)."""
    if isinstance(definition.parent, nodes.SubtypeIndication) and definition.parent.not_null:
        return "a formal derived type names its ancestor without `not null`", "12.5.1(3)"
    if node.discriminants:
        return "a formal derived type has its ancestor's discriminants, or `(<>)`, but no new ones", "12.5.1(11)"
    own = entity.definition
    if own is None or own.parent is None or has_unknown_ancestor(entity.subtype.type, context.place):
        return None
    ancestor = own.parent.type
    view, name = context.view(ancestor), f"`{ancestor.name}`"
    if view.kind == "incomplete":
        return f"{name} is incomplete, so nothing can be derived from it", "3.10.1(10)"
    if ancestor.specific is not None:
        return f"the ancestor of a formal type is a specific type, and {name} is class-wide", "12.5.1(5)"
    if view.is_tagged != (definition.extension is not None):
        need = "is tagged, so the formal type needs" if view.is_tagged else "is not tagged, so the formal cannot say"
        return f"{name} {need} `with private`", "12.5.1(5)"
    if not view.is_tagged and (own.progenitors or not node.modifiers.isdisjoint(("abstract", "synchronized"))):
        return f"{name} is not tagged, so the formal cannot be abstract or synchronized, or add interfaces", "12.5.1(5)"
    return _limitedness_fault(context, node.modifiers, [ancestor, *own.progenitors])


def _limitedness_fault(context: Context, modifiers: frozenset[str], ancestors: list[Type]) -> Fault | None:
    word = next((each for each in ("synchronized", "limited") if each in modifiers), None)
    for each in ancestors:
        view = context.view(each)
        if word is not None and not is_limited(each, context.place):
            return f"`{each.name}` is not limited, so the formal type cannot be `{word}`", "12.5.1(5)"
        if view.is_interface and view.is_synchronized and word != "synchronized":
            return f"`{each.name}` is a synchronized interface, so the formal type must say `synchronized`", "12.5.1(5)"
    if word == "synchronized" and not context.view(ancestors[0]).is_interface:
        return f"`synchronized` needs an interface as the ancestor, and `{ancestors[0].name}` is not one", "12.5.1(5)"
    return None


@declaration_rule(nodes.Parameter)
def check_formal_object(item: Item, node: nodes.Parameter) -> None:
    entity = item.entities[0]
    if item.region.kind != "generic" or not isinstance(entity, Object):
        return
    context = item.context()
    if node.mode == "in out" and node.default is not None:
        message = "an `in out` formal object renames its actual, so it cannot have a default"
        context.report(ILLEGAL_GENERIC_FORMAL, node.default, message, "12.4(6)")
    elif node.mode == "in" and context.file.std < 2005 and is_limited(entity.subtype.type, context.place):
        message = "before Ada 2005, a formal object of a limited type must have mode `in out`"
        context.report(ILLEGAL_GENERIC_FORMAL, node.subtype, message, "12.4(8)")


@declaration_rule(nodes.Subprogram, regions=("generic",))
def check_formal_subprogram(item: Item, node: nodes.Subprogram) -> None:
    entity = item.entities[0]
    if not isinstance(entity, Callable) or not entity.is_formal:
        return
    context = item.context()
    if entity.is_abstract and (fault := _controlling_fault(context, entity)):
        context.report(ILLEGAL_GENERIC_FORMAL, node.name, *fault)
    elif isinstance(node.value, (nodes.Parenthesized, nodes.Aggregate)) and context.file.extensions:
        if entity.profile.result is not None:
            resolve(Context(body_place(item)), node.value, entity.profile.result)
    elif node.value is not None and not isinstance(node.value, (nodes.Box, nodes.NullLiteral)):
        meaning = resolve_subprogram(context, node.value, entity.profile, is_actual=True)
        name = as_name(node.value)
        if meaning is not None and isinstance(name, nodes.Identifier) and name.key == entity.name.key:
            message = f"the formal `{entity.name.text}` hides what its default names"
            context.report(PREMATURE_USE, name, message, "8.3(16)", help="write an expanded name, or `is <>`")
        elif meaning is not None and not entity.profile.is_poisoned:
            if fault := conformance_fault(context, entity, meaning) or abstractness_fault(context, entity, meaning):
                message = f"the default for `{node.name.text}` {fault[0]}"
                context.report(ILLEGAL_GENERIC_FORMAL, node.value, message, fault[1])


def _controlling_fault(context: Context, entity: Callable) -> Fault | None:
    """RM 12.6(8.5)."""
    types = dict.fromkeys(designated_or_own(each.type) for each in entity.profile.subtypes)
    if any(context.view(each).kind == "unknown" for each in types):
        return None
    found = [each for each in types if each.specific is None and context.view(each).is_tagged]
    if len(found) != 1:
        names = listed([f"`{each.name}`" for each in found]) or "none"
        return f"an abstract formal subprogram dispatches on one specific tagged type; this has {names}", "12.6(8.5)"
    if context.view(found[0]).kind == "incomplete":
        return f"an abstract formal subprogram cannot dispatch on the incomplete type `{found[0].name}`", "12.6(8.5)"
    return None
