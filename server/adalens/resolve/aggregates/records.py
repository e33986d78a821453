"""Record and extension aggregates (RM 4.3.1, 4.3.2)."""

from collections.abc import Iterator, Sequence

from attrs import Factory, define

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.names import NO_SUCH_COMPONENT
from adalens.diagnostics.diagnostic import Note
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.matching import statically_match
from adalens.lookup.views import all_components, component_named, is_constrained, is_limited, lineage
from adalens.model.entities import Object
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import counted, listed, subtype_name
from adalens.model.types import OPEN, ComponentList, DiscriminantConstraint, Subtype, Value, Variant, View
from adalens.resolve.aggregates.associations import component_value, is_in_order
from adalens.resolve.core.choosing import resolve_alone, resolve_of_class
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.implicit_conversions import (
    check_access_discriminant,
    check_newly_constructed,
    constituents,
    tagging_of,
)
from adalens.resolve.core.readings import finish_alone
from adalens.resolve.core.staticness import is_static_subtype, require_static
from adalens.resolve.names.subtype_marks import denotes_subtype, subtype_mark
from adalens.resolve.names.undeclared import spelling
from adalens.resolve.subtypes.discrete_choices import is_others, resolve_choice
from adalens.resolve.values.subtype_checks import subtype_values, values_of
from adalens.static import coverage
from adalens.static.coverage import Interval
from adalens.syntax import nodes

# What is known of each discriminant: the expression that the aggregate gives it, or a constraint's value.
Discriminants = dict[str, Meaning | Value | None]


@define(eq=False, repr=False)
class _Matching:
    """Pairs the needed components, in order, with the aggregate's associations."""

    context: Context
    node: nodes.Aggregate
    positional: list[nodes.Association] = Factory(list)
    named: dict[str, tuple[nodes.Identifier, nodes.Association]] = Factory(dict)
    others: nodes.Association | None = None
    used: int = 0  # of the positional ones
    served: dict[nodes.Association, tuple[Object, list[Meaning]]] = Factory(dict)
    missing: list[Object] = Factory(list)
    defaulted: list[Object] = Factory(list)
    is_complete: bool = True  # all the needed components are known

    def supply(self, component: Object) -> Meaning | None:
        component.elaborate()
        context, key = self.context, component.name.key
        association: nodes.Association | None
        if self.used < len(self.positional):
            association = self.positional[self.used]
            self.used += 1
            if key in self.named:
                name = self.named.pop(key)[0]
                context.report(
                    rules.DUPLICATE_CHOICE, name, f"`{name.text}` already has a positional value", "4.3.1(16)"
                )
        elif key in self.named:
            name, association = self.named.pop(key)
            context.record_entity(name, component)
        elif (association := self.others) is None:
            self.missing.append(component)
            return None
        if isinstance(association.value, nodes.Box) and component.role == "discriminant":
            if component.default is None:
                message = f"discriminant `{component.name.text}` has no default, so it needs a value, not `<>`"
                context.report(rules.ILLEGAL_AGGREGATE, association.value, message, "4.3.1(17.1)")
            else:
                inner = Context(component.region.place(component.ordinal)).quietly()
                self.served.setdefault(association, (component, []))
                default = component_value(inner, component.default, component.subtype)[0]
                return default if default.is_static else Meaning(default.type, default.type.base, association.value)
        if type(association.value) is nodes.Box and component.default is not None:
            self.defaulted.append(component)
        if association not in self.served:
            self.served[association] = (component, component_value(context, association.value, component.subtype))
        elif not isinstance(association.value, nodes.Box):
            check_shared_value(context, association, self.served[association][0], component)
            self.served[association][1].extend(self.served[association][1][:1])  # RM 6.4.1(6.23)
        values = self.served[association][1]
        return values[0] if values else None

    def supply_list(self, components: ComponentList, known: Discriminants) -> None:
        for component in components.components:
            self.supply(component)
        if components.part is not None:
            variant = self._variant(components, known)
            if variant is None:
                self.is_complete = False
            else:
                self.supply_list(variant.components, known)

    def _variant(self, components: ComponentList, known: Discriminants) -> Variant | None:
        """RM 4.3.1(17)."""
        assert components.part is not None
        context, name = self.context, components.part.discriminant
        given = known.get(name.key) if isinstance(name, nodes.Identifier) else None
        if not isinstance(given, Meaning):
            return _selected(components, [(given, given)]) if isinstance(given, int) else None
        if given.is_static:
            return _selected(components, [(given.value, given.value)]) if isinstance(given.value, int) else None
        if context.file.std >= 2022 and is_static_subtype(context, given.subtype):
            values = subtype_values(context, given.subtype)
            if values is None:
                return None
            if values and (variant := _selected(components, values)) is not None:
                return variant
        require_static(context, given, "the value of a discriminant that selects a variant", "4.3.1(17)")
        return None


def _selected(components: ComponentList, values: list[Interval]) -> Variant | None:
    for variant in components.variants:
        if is_others(variant.node.choices):
            return variant
        if variant.values is None:
            assert components.part is not None
            context = Context(components.region.end).quietly()
            type = resolve_alone(context, components.part.discriminant).type
            sets = [values_of(context, resolve_choice(context, each, type)) for each in variant.node.choices]
            if None in sets:
                return None
            variant.values = coverage.union(interval for each in sets for interval in each or ())
        if coverage.intersection(values, variant.values):
            return None if coverage.difference(values, variant.values) else variant
    return None


def check_shared_value(context: Context, association: nodes.Association, first: Object, other: Object) -> None:
    """RM 4.3.1(16.1)."""
    one, two = first.subtype, other.subtype
    if one.type.is_poison or two.type.is_poison or one is two:
        return
    if one.type is two.type:
        if context.view(one.type).kind == "array" and is_constrained(one, context.place):
            if not is_constrained(two, context.place):
                component_value(context, association.value, two)
    elif one.type.is_anonymous and statically_match(one, two, context.place):
        component_value(context, association.value, two)  # each has an accessibility level of its own
    else:
        message = (
            f"one value cannot serve both `{first.name.text}`, of type `{subtype_name(one)}`, "
            f"and `{other.name.text}`, of type `{subtype_name(two)}`"
        )
        context.report(rules.ILLEGAL_AGGREGATE, association, message, "4.3.1(16.1)", help="give each its own value")


def _sort_associations(context: Context, node: nodes.Aggregate) -> _Matching | None:
    matching = _Matching(context, node)
    for association in node.components:
        if not isinstance(association, nodes.Association):
            context.report(rules.ILLEGAL_AGGREGATE, association, "a record aggregate cannot iterate", "4.3.1(4)")
            return None
        if not association.choices:
            matching.positional.append(association)
        for choice in association.choices:
            if isinstance(choice, nodes.Others):
                matching.others = association
            elif not isinstance(choice, nodes.Identifier) or not choice.key:
                if not isinstance(choice, (nodes.Broken, nodes.Identifier)):
                    message = (
                        f"a choice in a record aggregate is a component's name, and {context.quote(choice)} is not"
                    )
                    context.report(rules.ILLEGAL_CHOICE, choice, message, "4.3.1(5)")
                return None
            elif choice.key in matching.named:
                notes = [context.note(matching.named[choice.key][0], "its other value")]
                context.report(
                    rules.DUPLICATE_CHOICE, choice, f"`{choice.text}` has two values", "4.3.1(16)", notes=notes
                )
                matching.is_complete = False
            else:
                matching.named[choice.key] = (choice, association)
    return matching


def _ancestor(context: Context, node: nodes.Expression) -> Meaning:
    if denotes_subtype(context, node):
        subtype = subtype_mark(context, node)
        return Meaning(subtype.type, subtype, node, "subtype")
    return resolve_of_class(context, node, lambda view: view.is_tagged, "a tagged type")


def _ancestor_fault(context: Context, ancestor: Meaning, view: View) -> str | None:
    """RM 4.3.2(5)."""
    name, own = subtype_name(ancestor.subtype), view.subtype.type.name
    if ancestor.type.specific is not None or tagging_of(context, ancestor) == "dynamic":
        return f"the ancestor part must be of a specific type, but {context.quote(ancestor.node)} is class-wide"
    above = next((each for each in list(lineage(view))[1:] if each.subtype.type is ancestor.type), None)
    if above is None and ancestor.type is view.subtype.type:
        return f"the ancestor part must be of an ancestor of `{own}`, not of that type itself"
    if above is None:
        return f"`{own}` is not an extension of `{name}`"
    if ancestor.form == "subtype" and above.has_unknown_discriminants:
        return f"`{name}` has unknown discriminants, so the ancestor part must be a value"
    return None


def _levels(context: Context, node: nodes.Aggregate, view: View, ancestor: Meaning | None) -> list[View] | None:
    """The type and the ancestors whose components the aggregate gives, the type first."""
    levels = []
    level: View | None = view
    while level and not level.is_interface and (ancestor is None or level.subtype.type is not ancestor.type):
        if level.kind == "unknown":
            return None
        if level.kind != "record":
            name, clause = level.subtype.type.name, "4.3.2(5)" if ancestor else "4.3.1(14)"
            message = f"`{view.subtype.type.name}` extends `{name}`, whose components are private"
            help = f"write an extension aggregate: `({name} with ...)`"
            level = context.view(level.subtype.type)
            if level.kind != "record" or ancestor is None:
                context.report(rules.ILLEGAL_AGGREGATE, node, f"{message} here", clause, help=help)
                return None
            context.tolerate(rules.ILLEGAL_AGGREGATE, node, f"{message} to it", clause, help=help)
        levels.append(level)
        level = level.parent_view
    return levels


def _for_parent(context: Context, node: nodes.Aggregate, level: View, known: Discriminants) -> Discriminants:
    """The parent type's discriminants, which a derived type may have constrained or renamed (RM 3.7(18))."""
    constraint = context.nominal(level.parent).constraint if level.parent else None
    if not isinstance(constraint, DiscriminantConstraint):
        return known
    values: Discriminants = {
        key: known.get(each.name.key) if isinstance(each, Object) else each for key, each in constraint.values.items()
    }
    for key in constraint.dynamic:
        reason = Reason(
            node, f"gets it from the constraint on the parent of `{level.subtype.type.name}`, which is not static"
        )
        values[key] = Meaning(OPEN, OPEN.base, node, reason=reason)
    is_inherited = level.parent_view is not None and level.discriminants is level.parent_view.discriminants
    return {**values, **known} if is_inherited else values


def _needed_discriminants(context: Context, view: View, ancestor: Meaning | None) -> Sequence[Object]:
    """RM 4.3.2(6)."""
    if ancestor is None or view.discriminants is not context.view(ancestor.type).discriminants:
        above = next((each for each in lineage(view) if ancestor and each.subtype.type is ancestor.type), None)
        if above is None or above.discriminants is not view.discriminants:
            return view.discriminants
    assert ancestor is not None
    return (
        view.discriminants if ancestor.form == "subtype" and not is_constrained(ancestor.subtype, context.place) else ()
    )


def finish_record(context: Context, node: nodes.Aggregate, subtype: Subtype) -> list[Meaning]:
    view = context.view(subtype.type)
    ancestor = None if node.ancestor is None else _ancestor(context, node.ancestor)
    is_sound = is_in_order(context, node, "4.3.1(6)")
    if ancestor is not None and context.view(ancestor.type).kind == "unknown":
        is_sound = False
    elif ancestor is not None and (fault := _ancestor_fault(context, ancestor, view)):
        context.report(rules.ILLEGAL_AGGREGATE, ancestor.node, fault, "4.3.2(5)")
        is_sound = False
    levels = _levels(context, node, view, ancestor) if is_sound else None
    matching = _sort_associations(context, node) if levels is not None else None
    served: dict[nodes.Association, tuple[Object, list[Meaning]]] = {}
    if matching is not None and levels is not None:
        known: Discriminants = {}
        for discriminant in _needed_discriminants(context, view, ancestor):
            value = known[discriminant.name.key] = matching.supply(discriminant)
            if value is not None:
                check_access_discriminant(context, value, subtype.type)
        lists = []
        for level in levels:
            lists.append((level.components, known))
            known = _for_parent(context, node, level, known)
        for components, known in reversed(lists):
            if components is not None and (matching.is_complete or matching.used == len(matching.positional)):
                matching.supply_list(components, known)
        _report_leftovers(context, matching, view)
        served = matching.served
    for association in node.components:
        if isinstance(association, nodes.Association) and association not in served:
            _resolve_leftover(context, association, view)
    if ancestor is not None and ancestor.form != "subtype":
        _check_limited_ancestor(context, ancestor, bool(served))
    parts = [*([ancestor] if ancestor else []), *(value for _, values in served.values() for value in values)]
    if context.writing_calls and matching is not None:  # RM 6.4.1(6.24)
        parts += _defaults(context, matching.defaulted)
    return parts


def _defaults(context: Context, components: Sequence[Object]) -> Iterator[Meaning]:
    """Only those of this file, where a report can point."""
    for each in components:
        if each.default is not None and each.region.file is context.file:
            yield from component_value(Context(each.region.place(each.ordinal)).quietly(), each.default, each.subtype)


def _resolve_leftover(context: Context, association: nodes.Association, view: View) -> None:
    name = association.choices[0] if association.choices else None
    component = component_named(view, name.key) if isinstance(name, nodes.Identifier) else None
    if component is not None and name is not None:
        context.record_entity(name, component)
        component_value(context, association.value, component.subtype)
    else:
        finish_alone(context, association.value, context.erroneous)


def _check_limited_ancestor(context: Context, ancestor: Meaning, has_components: bool) -> None:
    """RM 7.5(2.4), 4.3.2(5.1)."""
    if not is_limited(ancestor.type, context.place):
        return
    check_newly_constructed(context, ancestor)
    unqualified = list(constituents(ancestor, through_qualified=False))
    for part in constituents(ancestor) if has_components else ():
        if part.is_new and part.profile is not None and not is_constrained(part.subtype, context.place):
            message = "a limited ancestor part cannot be a call whose result subtype is unconstrained"
            report = context.report if part in unqualified else context.tolerate
            report(rules.ILLEGAL_AGGREGATE, part.node, message, "4.3.2(5.1)")


def report_no_component(context: Context, name: nodes.Identifier, view: View) -> None:
    type = view.subtype.type
    if not is_lost_to_damage(name.key, [type.region] if type.region else []):
        help, fixes = spelling(name, (each.name.text for each in (*view.discriminants, *all_components(view))))
        message = f"type `{type.name}` has no component `{name.text}`"
        context.report(NO_SUCH_COMPONENT, name, message, "4.3.1(9)", help=help, fixes=fixes)


def _drop_spare_boxes(context: Context, matching: _Matching, view: View) -> None:
    """GNAT ignores `<>` for a component of another variant."""
    for key, (name, association) in list(matching.named.items()):
        component = component_named(view, key)
        if isinstance(association.value, nodes.Box) and component is not None and component.variants:
            message = f"`{name.text}` is not needed here: it belongs to a variant that the discriminants do not select"
            context.tolerate(rules.ILLEGAL_AGGREGATE, name, message, "4.3.1(9)")
            del matching.named[key]


def _report_leftovers(context: Context, matching: _Matching, view: View) -> None:
    node, type = matching.node, view.subtype.type
    strays = [name for name, _ in matching.named.values() if component_named(view, name.key) is None]
    for name in strays:
        report_no_component(context, name, view)
    if strays or any(isinstance(each.value, nodes.Broken) for each in node.components) or _is_damaged(view):
        return
    if matching.is_complete:
        _drop_spare_boxes(context, matching, view)
    if matching.is_complete and matching.named:
        name = next(iter(matching.named.values()))[0]
        component = component_named(view, name.key)
        is_variant = component is not None and bool(component.variants)
        why = (
            "it belongs to a variant that the discriminants do not select"
            if is_variant
            else "the ancestor part gives it"
        )
        context.report(rules.ILLEGAL_AGGREGATE, name, f"`{name.text}` is not needed here: {why}", "4.3.1(9)")
    elif matching.missing:
        names = listed([f"`{each.name.text}`" for each in matching.missing])
        notes: list[Note] = [note_on(each) for each in matching.missing[:6]]
        context.report(
            rules.MISSING_COMPONENT, node, f"this aggregate of `{type.name}` has no value for {names}", notes=notes
        )
    elif matching.is_complete and matching.used < len(matching.positional):
        message = f"too many values: this aggregate of `{type.name}` needs {counted(matching.used, 'component')}"
        context.report(rules.ILLEGAL_AGGREGATE, matching.positional[matching.used], message, "4.3.1(16)")
    elif matching.is_complete and (others := matching.others) is not None and others not in matching.served:
        if not isinstance(others.value, nodes.Box):
            message = "`others` stands for no component: all of them have a value already"
            context.report(rules.ILLEGAL_AGGREGATE, others, message, "4.3.1(16)", help="remove it")


def _is_damaged(view: View) -> bool:
    """Whether a syntax error in the type's declaration may have cost it a component."""
    for level in lineage(view):
        entity = level.subtype.entity
        if entity is not None and entity.node is not None and entity.region.file.damaged:
            span = entity.region.file.source.span
            first, last = span(entity.node.start, entity.node.end)
            if any(span(*each)[0] < last and first < span(*each)[1] for each in entity.region.file.damaged):
                return True
    return False
