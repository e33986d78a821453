"""Private types and private extensions, against their full views (RM 7.3)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.types import ILLEGAL_COMPLETION
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conformance import discriminant_conformance
from adalens.legality.types.definitions import Definition, TypeNode, definition_of
from adalens.legality.types.properties import (
    ancestors_by,
    declares_partial_view,
    is_synchronized_tagged,
    is_understood,
    modifiers_of,
)
from adalens.lookup.matching import statically_match
from adalens.lookup.primitives import parents_of
from adalens.lookup.views import is_definite, is_limited, lineage, nominal, view_of
from adalens.model.entities import Object, TypeEntity
from adalens.model.printing import subtype_name
from adalens.model.types import DiscriminantConstraint, Subtype, Value, View
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes

# What is wrong, the clause, and what to do.
Breach = tuple[str, str, str]
Values = dict[str, Value | Object | None]  # of discriminants, by name


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent, in_instances=True)
def check_full_view(item: Item, node: TypeNode) -> None:
    partial = item.entities[0].completes
    if not isinstance(partial, TypeEntity) or not declares_partial_view(partial.node):
        return
    full = definition_of(item)
    if full is None or full.own.kind == "incomplete" or declares_partial_view(node):
        return
    place, after_partial = full.context.place, partial.region.place(partial.ordinal + 1)
    if not all(is_understood(each, place) for each in (full.type, *parents_of(partial))):
        return
    view = view_of(full.type, after_partial)
    if view.parent_view is not None and not view.parent_view.is_tagged:
        return  # the partial view has been refused
    exclusion, of_discriminants = _null_exclusion(full, view), None
    if full.context.file.is_instance:
        breach = _limitedness(full, partial, view) or _interfaces(full, partial, view)
    else:
        breach = (
            _class(full, view)
            or _ancestor(full, partial)
            or _limitedness(full, partial, view)
            or _interfaces(full, partial, view)
            or exclusion
            or (of_discriminants := _discriminants(full, partial, view))
        )
    if breach is not None:
        message, clause, help = breach
        notes = [note_on(partial, "the partial view")]
        report = full.context.tolerate if breach is exclusion else full.context.report
        must_repeat = breach is of_discriminants and partial.definition and partial.definition.discriminants
        own = full.own.discriminants if breach is exclusion or must_repeat else ()
        difference = discriminant_conformance(own, view.discriminants, place) if own else None
        report(
            ILLEGAL_COMPLETION, (difference and difference.node) or node.name, message, clause, help=help, notes=notes
        )


def _class(full: Definition, partial: View) -> Breach | None:
    """RM 7.3(7), 3.9.3(9)."""
    if partial.is_tagged and not full.view.is_tagged:
        return f"the partial view of {full.name} is tagged, so its full view must be", "7.3(7)", "add `tagged`"
    if full.view.is_abstract and full.view.is_tagged and not partial.is_abstract:
        message = f"the full view of {full.name} is abstract, and its partial view is not"
        return message, "3.9.3(9)", "declare the partial view `abstract`"
    return None


def _ancestor(full: Definition, partial: TypeEntity) -> Breach | None:
    """RM 7.3(8)."""
    ancestor = partial.definition.parent if partial.definition else None
    if ancestor is None or ancestor.type.specific is not None or not full.context.view(ancestor.type).is_tagged:
        return None
    if ancestor.type in ancestors_by(full.entity, full.context.place):
        return None
    message = f"the full view of {full.name} must be derived from its ancestor `{ancestor.type.name}`"
    return message, "7.3(8)", f"write `is new {ancestor.type.name} with record`"


def _is_limited_controlled(full: Definition) -> bool:
    """In a runtime for GNAT it extends the nonlimited root of all controlled types."""
    return full.type.region is not None and full.type.region.library_name == "ada.finalization"


def _limitedness(full: Definition, entity: TypeEntity, partial: View) -> Breach | None:
    """RM 7.3(6, 10.1)."""
    is_full_limited = is_limited(full.type, full.context.place)
    if is_full_limited and not partial.is_limited:
        message = f"the full view of {full.name} is limited, and its partial view is not"
        return message, "7.3(6)", "declare the partial view `limited`"
    if full.context.file.is_instance:
        return None
    if partial.is_limited and partial.is_tagged and not is_full_limited and not _is_limited_controlled(full):
        return f"the partial view of {full.name} is tagged and limited, so its full view must be limited", "7.3(6)", ""
    if partial.parent is not None and full.own.parent is not None and "synchronized" not in modifiers_of(entity):
        if ("limited" in modifiers_of(entity)) != ("limited" in modifiers_of(full.entity)):
            message = f"either both declarations of the extension {full.name} say `limited`, or neither does"
            return message, "7.3(10.1)", ""
    return None


def _interfaces(full: Definition, entity: TypeEntity, partial: View) -> Breach | None:
    """RM 7.3(7.1-7.3): a tagged partial view hides no interface."""
    if not partial.is_tagged:
        return None
    context, place = full.context, full.context.place
    promised = [each for each in ancestors_by(entity, place) if context.view(each).is_interface]
    is_synchronized = "synchronized" in modifiers_of(entity)
    if is_synchronized != is_synchronized_tagged(full.type, place) and not full.view.is_interface:
        which, other = ("partial", "full") if is_synchronized else ("full", "partial")
        help = "complete it with a task or protected type" if is_synchronized else "write `synchronized new`"
        return f"the {which} view of {full.name} is synchronized, and its {other} view is not", "7.3(7.2)", help
    if full.view.is_interface:
        return f"the private type {full.name} cannot be completed by an interface", "7.3(7.3)", ""
    given = [each for each in ancestors_by(full.entity, place) if context.view(each).is_interface]
    if hidden := next((each for each in given if each not in promised), None):
        message = f"the full view of {full.name} implements `{hidden.name}`, which its partial view cannot hide"
        return message, "7.3(7.3)", f"name `{hidden.name}` in the partial view too"
    if lacking := next((each for each in promised if each not in given), None):
        message = f"the full view of {full.name} does not implement `{lacking.name}`, as its partial view does"
        return message, "7.3(7.3)", f"add `and {lacking.name}`"
    return None


def _null_exclusion(full: Definition, partial: View) -> Breach | None:
    """RM 7.3(9), where access discriminants differ only in `not null`, which GNAT does not compare."""
    own, place = full.own.discriminants, full.context.place
    if [each.name.key for each in own] != [each.name.key for each in partial.discriminants]:
        return None
    pairs = list(zip(own, partial.discriminants, strict=True))
    if all(statically_match(one.subtype, other.subtype, place, ignoring_null=True) for one, other in pairs):
        for one, other in pairs:
            if one.subtype.type.is_anonymous and one.subtype.excludes_null != other.subtype.excludes_null:
                return f"`{one.name.text}` is `not null` in only one view of {full.name}", "7.3(9)", ""
    return None


def _discriminants(full: Definition, entity: TypeEntity, partial: View) -> Breach | None:
    """RM 7.3(9-13)."""
    place, own = full.context.place, entity.definition
    assert own is not None
    if own.discriminants:
        if not full.own.discriminants:
            return f"the full view of {full.name} must repeat the discriminants of its partial view", "7.3(9)", ""
        if difference := discriminant_conformance(full.own.discriminants, own.discriminants, place):
            return f"the discriminants of {full.name} differ from its partial view's: {difference.text}", "7.3(9)", ""
    elif partial.discriminants and own.parent is not None:
        if breach := _inherited_discriminants(full, own.parent):
            return breach
    elif not partial.has_unknown_discriminants and not is_definite(full.type.first, place):
        message = f"the full view of {full.name} is indefinite, and its partial view has no discriminants"
        return message, "7.3(12)", f"write `type {entity.name.text} (<>) is`, or constrain the full view"
    return None if own.parent is None else _ancestor_constraint(full, own.parent)


def _same_discriminants(one: View, other: View) -> bool:
    return [each.first for each in one.discriminants] == [each.first for each in other.discriminants]


def _inherited_discriminants(full: Definition, ancestor: Subtype) -> Breach | None:
    """RM 7.3(10)."""
    place, name = full.context.place, subtype_name(ancestor)
    if not _same_discriminants(full.view, full.context.view(ancestor.type)):
        return f"{full.name} inherits the discriminants of `{name}`, so its full view must inherit them", "7.3(10)", ""
    is_constrained = nominal(ancestor, place).constraint is not None
    if is_constrained != (full.view.subtype.constraint is not None):
        state = "constrained" if is_constrained else "unconstrained"
        return f"the ancestor of {full.name} is {state}, so the parent of its full view must be", "7.3(10)", ""
    return None


def _ancestor_constraint(full: Definition, ancestor: Subtype) -> Breach | None:
    """RM 7.3(13)."""
    wanted, view = nominal(ancestor, full.context.place).constraint, full.context.view(ancestor.type)
    if not isinstance(wanted, DiscriminantConstraint):
        return None
    values: Values = {}
    for each in lineage(full.view):
        if each.parent is None or each.parent_view is None:
            break
        given = nominal(each.parent, full.context.place).constraint
        if isinstance(given, DiscriminantConstraint):
            values = {key: _through(value, values) for key, value in _values(given).items()}
        if _same_discriminants(each.parent_view, view):
            if given is wanted or (isinstance(given, DiscriminantConstraint) and _correspond(wanted, values)):
                break
            message = f"the full view of {full.name} must constrain `{ancestor.type.name}` as its partial view does"
            return message, "7.3(13)", "name the same subtype, or the same static values, in both"
    return None


def _values(constraint: DiscriminantConstraint) -> Values:
    """GNAT takes any two values that are not static to match, and looks through a deferred constant."""
    return {**constraint.values, **dict.fromkeys(constraint.dynamic, "dynamic"), **constraint.deferred}


def _through(value: Value | Object | None, below: Values) -> Value | Object | None:
    """A discriminant of a type in between has the value that the next derivation gives it."""
    return below.get(value.name.key, value) if isinstance(value, Object) else value


def _correspond(wanted: DiscriminantConstraint, given: Values) -> bool:
    """They have the same values, or take them from the same new discriminants."""
    for key, value in _values(wanted).items():
        one, other = (each.first if isinstance(each, Object) else each for each in (value, given.get(key)))
        if one != other and one is not None and other is not None:
            return False
    return True
