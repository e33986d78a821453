"""Interface lists, and what may descend from each kind of interface (RM 3.9.4)."""

from collections.abc import Sequence

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.types import ILLEGAL_DERIVATION
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import Definition, TypeNode, definition_of
from adalens.legality.types.properties import ancestors_by, is_understood, modifiers_of
from adalens.lookup.primitives import parents_of
from adalens.lookup.views import ancestors
from adalens.model.printing import with_article
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

_SYNCHRONIZED = frozenset(("task", "protected", "synchronized"))


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent, in_instances=True)
def check_interfaces(item: Item, node: TypeNode) -> None:
    syntax = node if isinstance(node, nodes.Concurrent) else node.definition
    if isinstance(syntax, nodes.DerivedDefinition) and syntax.extension is not None:
        marks = [syntax.parent, *syntax.progenitors]
    elif isinstance(syntax, (nodes.Concurrent, nodes.InterfaceDefinition)) and syntax.progenitors:
        marks = list(syntax.progenitors)
    else:
        return
    derived = definition_of(item)
    if derived is None or not is_understood(derived.type, derived.context.place):
        return
    named = list(zip(marks, parents_of(derived.entity), strict=True))
    if _are_interfaces(derived.context, named[len(named) - len(syntax.progenitors) :]):
        if derived.is_formal and isinstance(syntax, nodes.DerivedDefinition):
            return  # RM 12.5.1(5) says what it may descend from
        for mark, parent in named:
            if fault := _descent_fault(derived, parent):
                derived.context.report(ILLEGAL_DERIVATION, mark, *fault)
                return
        _forbid_both_kinds(derived)


def _are_interfaces(context: Context, progenitors: Sequence[tuple[nodes.Expression, Type]]) -> bool:
    """RM 3.9.4(11)."""
    for mark, type in progenitors:
        view = context.view(type)
        if view.is_interface and type.specific is not None:
            message = f"a progenitor must be a specific type; write `{type.specific.name}`"
            context.tolerate(ILLEGAL_DERIVATION, mark, message, "3.9.4(11)")
            return False
        if not view.is_interface:
            if view.kind != "incomplete":
                message = f"only an interface can be a progenitor, and `{type.name}` is not one"
                context.report(ILLEGAL_DERIVATION, mark, message, "3.9.4(11)")
            return False
    return True


def _interface_kind(context: Context, type: Type) -> str | None:
    view = context.view(type)
    if not view.is_interface or view.subtype.entity is None:
        return None
    return next(iter(modifiers_of(view.subtype.entity)), "nonlimited")


def _descent_fault(derived: Definition, parent: Type) -> tuple[str, str] | None:
    """RM 3.9.4(12-15)."""
    context, view, name = derived.context, derived.view, derived.name
    modifiers = modifiers_of(derived.entity)
    for ancestor in ancestors(parent, context.place) if view.is_interface else [parent]:
        kind = _interface_kind(context, ancestor)
        title = f"the {kind} interface `{ancestor.name}`"
        if kind == "nonlimited" and view.is_limited:
            # `limited` with such a parent has a rule of its own.
            if view.parent is None or view.parent.type is not ancestor:
                return f"{name} is limited, so it cannot be derived from {title}", "3.9.4(12)"
        elif kind in _SYNCHRONIZED:
            allowed = _SYNCHRONIZED if kind == "synchronized" else {kind}
            clause = {"task": "3.9.4(13)", "protected": "3.9.4(14)"}.get(kind, "3.9.4(15)")
            if view.is_interface and modifiers.isdisjoint(allowed):
                return f"an interface that is derived from {title} must be declared `{kind}` too", clause
            is_record = view.extension == "record" and view.parent is not None and view.parent.type is not ancestor
            if is_record or (view.kind in CONCURRENT_KINDS and view.kind not in allowed):
                wanted = "task or protected" if kind == "synchronized" else kind
                return f"only {with_article(wanted)} type can implement {title}", clause
    return None


def _forbid_both_kinds(derived: Definition) -> None:
    """RM 3.9.4(16)."""
    context = derived.context
    kinds = {_interface_kind(context, each) for each in ancestors_by(derived.entity, context.place)}
    if kinds >= {"task", "protected"}:
        message = f"{derived.name} cannot be derived from both a task interface and a protected interface"
        context.report(ILLEGAL_DERIVATION, derived.entity.name, message, "3.9.4(16)")
