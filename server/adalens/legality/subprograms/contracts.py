"""Preconditions and postconditions, and the aspects No_Return and Synchronization (RM 6.1.1, 6.5.1, 9.5)."""

from collections.abc import Iterator, Sequence

from adalens.declare.bodies import parameters_at
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ABSTRACT_CALL
from adalens.diagnostics.catalogue.units import ILLEGAL_CONTRACT, ILLEGAL_TASKING
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conforming_expressions import Written, fully_conform
from adalens.legality.subprograms.overriding import overridden_by
from adalens.legality.subprograms.properties import (
    aspect_on,
    is_nonreturning,
    no_return_of,
    original,
    synchronization_of,
)
from adalens.legality.subprograms.synchronized import implemented_by, interface_kind, is_protected_operation
from adalens.lookup.damage import is_damaged
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.views import full_view, has_unknown_ancestor
from adalens.model.entities import Callable, Entity
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import CONCURRENT_KINDS
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, direct_key

_KINDS = ("by_entry", "by_protected_procedure", "optional")


def conditions(entity: Callable, *keys: str) -> list[Written]:
    """Those of its own declaration."""
    found = []
    for key in keys:
        aspect = aspect_on(entity.node, key)
        if aspect is not None and aspect.value is not None and entity.profile.region is not None:
            place = parameters_at(entity.profile.region, entity.region.end_of_list(entity.ordinal))
            region = Region.inside(place, "aspect")
            region.is_postcondition = key.startswith("post")
            found.append(Written(aspect.value, region.end, BOOLEAN.base))
    return found


def corresponding_parameters(first: Callable, second: Callable) -> dict[Entity, Entity]:
    """Counted from the end, since an entry lacks the first parameter of what it implements."""
    return dict(zip(reversed(second.profile.parameters), reversed(first.profile.parameters), strict=False))


def ancestral(entity: Callable) -> list[Callable]:
    """The declarations that it inherits or overrides, at any remove, and its own."""
    found = [entity]
    for each in found:
        earlier = [each.parent] if each.parent else overridden_by(each)
        found += [one for one in earlier if one not in found]
    return [each for each in found if each.parent is None]


def class_preconditions(entity: Callable) -> list[tuple[Callable, Written]]:
    return [(each, condition) for each in ancestral(entity) for condition in conditions(each, "pre'class")]


def has_each(first: Sequence[tuple[Callable, Written]], second: Sequence[tuple[Callable, Written]]) -> bool:
    return all(
        any(fully_conform(one, other, corresponding_parameters(owner, twin)) for twin, other in second)
        for owner, one in first
    )


def _aspect_fault(entity: Callable, node: nodes.Subprogram | nodes.Entry, aspect: nodes.Aspect) -> Fault | None:
    key, form = aspect_key(aspect), node.form if isinstance(node, nodes.Subprogram) else ""
    if key in ("pre", "post") and form in ("abstract", "null") and not entity.is_formal:
        what = "an abstract subprogram" if form == "abstract" else "a null procedure"
        return f"{what} cannot have `{key.title()}`; a dispatching one can have `{key.title()}'Class`", "6.1.1(9)"
    if key == "pre'class" and (type := controlling_type(entity)) is not None:
        overridden = overridden_by(entity)
        if overridden and not has_unknown_ancestor(type, entity.region.end):
            if not any(map(class_preconditions, overridden)):
                return "what this overrides has no `Pre'Class`, so its precondition is True already", "6.1.1(17.1)"
    return None


@declaration_rule(nodes.Subprogram, nodes.Entry, in_instances=True, with_aspects=True)
def check_contract_aspects(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if not node.aspects or not isinstance(entity, Callable) or entity.profile.is_poisoned:
        return
    for aspect in node.aspects:
        if (fault := _aspect_fault(entity, node, aspect)) and not is_damaged([item.region]):
            item.context().report(ILLEGAL_CONTRACT, aspect.mark, *fault)
    if (stated := aspect_on(node, "synchronization")) and (fault := _synchronization_fault(item, entity, stated)):
        item.context().report(ILLEGAL_TASKING, stated, *fault)


def _synchronization_fault(item: Item, entity: Callable, aspect: nodes.Aspect) -> Fault | None:
    kind, type = direct_key(aspect.value), controlling_type(entity)
    if kind not in _KINDS:
        return "`Synchronization` is `By_Entry`, `By_Protected_Procedure` or `Optional`", "9.5(12)"
    view = full_view(type) if type else None
    is_synchronized = view is not None and (view.is_synchronized or view.kind in (*CONCURRENT_KINDS, "unknown"))
    if entity.kind == "function" or not (is_synchronized or implemented_by(entity, item.after)):
        return "only a primitive procedure of a synchronized tagged type has `Synchronization`", "9.5(11)"
    if kind == "by_protected_procedure" and type is not None and interface_kind(type) == "task":
        return "a task has no protected procedures", "9.5(14)"
    for inherited in map(synchronization_of, ancestral(entity)[1:]):
        if inherited in _KINDS[:2] and inherited != kind:
            return f"what this overrides is `{inherited.title()}`, so it must be too", "9.5(16)"
    return None


@declaration_rule(nodes.Subprogram, nodes.Entry, regions=("concurrent",))
def check_internal_calls(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    """RM 9.5(7.2): these are evaluated before the protected action starts."""
    entity = item.entities[0]
    if not isinstance(entity, Callable) or not is_protected_operation(entity):
        return
    parameters = (each for each in entity.profile.parameters if each.default is not None)
    defaults = [Written(e.default, e.region.place(e.ordinal), e.subtype) for e in parameters if e.default is not None]
    context = item.context()
    for expression in (*conditions(entity, "pre"), *defaults):
        what, report = ("default", context.tolerate) if expression in defaults else ("precondition", context.report)
        for call, function in _internal_calls(expression, item.region):
            message = f"a {what} is evaluated outside the protected action, so it cannot call `{function.name.text}`"
            report(ILLEGAL_TASKING, call, message, "9.5(7.2)")


def _internal_calls(expression: Written, unit: Region) -> Iterator[tuple[nodes.Node, Callable]]:
    meanings = expression.meanings()
    for part, meaning in meanings.items():
        if meaning.is_new and isinstance(meaning.entity, Callable) and meaning.entity.region is unit:
            name = part.prefix if isinstance(part, nodes.Apply) else part
            prefix = meanings.get(name.prefix) if isinstance(name, nodes.Selected) else None
            if (prefix is None or not prefix.is_object) and not isinstance(part, nodes.Parenthesized):
                yield part, meaning.entity


@declaration_rule(nodes.Subprogram, nodes.Instantiation, in_instances=True)
def check_overriding_contract(item: Item, node: nodes.Subprogram | nodes.Instantiation) -> None:
    """RM 6.1.1(17), 6.5.1(6)."""
    entity = item.entities[0]
    if not item.region.derived or not isinstance(entity, Callable) or entity.completes is not None:
        return
    for inherited in overridden_by(entity) if controlling_type(entity) else ():
        context = Context(item.after)
        if is_nonreturning(inherited) and not (is_nonreturning(entity) or original(entity).renames_unknown):
            message = f"what `{node.name.text}` overrides has `No_Return`, so it needs that too"
            context.report(ILLEGAL_CONTRACT, node.name, message, "6.5.1(6)", notes=[note_on(inherited)])
        elif entity.renamed is not None:
            own, theirs = class_preconditions(entity.renamed), class_preconditions(inherited)
            if not (has_each(own, theirs) and has_each(theirs, own)):
                message = "a renaming overrides only an operation with the same `Pre'Class` as what it renames"
                report = context.tolerate if has_each(theirs, own) else context.report
                report(ILLEGAL_CONTRACT, node.name, message, "6.1.1(17)", notes=[note_on(inherited)])


@declaration_rule(nodes.Subprogram, nodes.Instantiation)
def check_may_be_nonreturning(item: Item, node: nodes.Subprogram | nodes.Instantiation) -> None:
    """RM 6.5.1(4)."""
    entity, is_null = item.entities[0], isinstance(node, nodes.Subprogram) and node.form == "null"
    if isinstance(entity, Callable) and (is_null or isinstance(node, nodes.Instantiation)):
        if where := no_return_of(entity if entity.completes is None else entity.completes):
            message = f"{'a null procedure' if is_null else 'an instance'} cannot have `No_Return`"
            context = item.context()
            report = context.report if is_null and entity.completes is None else context.tolerate
            report(ILLEGAL_CONTRACT, node.name if entity.completes else where, message, "6.5.1(4)")


@declaration_rule(nodes.Subprogram, with_aspects=True)
def check_specific_conditions(item: Item, node: nodes.Subprogram) -> None:
    """RM 3.9.3(7): only in a class-wide condition does a parameter stand for one of a descendant (RM 6.1.1(7))."""
    entity = item.entities[0]
    if not isinstance(entity, Callable) or not (specific := conditions(entity, "pre", "post") if node.aspects else ()):
        return
    type = controlling_type(entity)
    if type is None or entity.is_abstract or not full_view(type).is_abstract:
        return
    for part, call in (pair for each in specific for pair in each.meanings().items()):
        if isinstance(part, nodes.Apply) and isinstance(call.entity, Callable) and call.entity.is_abstract:
            if controlling_type(call.entity) is type and any(each.type is type for each in call.parts):
                message = f"`{call.entity.name.text}` is abstract, so a call of it must dispatch"
                help = f"convert the operand to `{type.name}'Class`, or make the condition class-wide"
                item.context().report(ABSTRACT_CALL, part, message, help=help)
