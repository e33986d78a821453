"""Delta aggregates (RM 4.3.4)."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.matching import covers
from adalens.lookup.views import component_named, is_limited
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import Subtype, View
from adalens.resolve.aggregates.arrays import choices_of, report_lone_choice, resolve_index_choices
from adalens.resolve.aggregates.associations import AnyAssociation, component_value
from adalens.resolve.aggregates.records import check_shared_value, report_no_component
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import check_newly_constructed
from adalens.resolve.subtypes.discrete_choices import is_others
from adalens.syntax import nodes


def finish_delta(context: Context, node: nodes.Aggregate, subtype: Subtype) -> list[Meaning]:
    assert node.ancestor is not None
    base = resolve(context, node.ancestor, subtype)
    view, name = context.view(subtype.type), subtype_name(subtype)
    if len(view.indices) > 1:
        message = f"a delta aggregate needs a one-dimensional array, and `{name}` has {len(view.indices)} dimensions"
        context.report(rules.ILLEGAL_AGGREGATE, node, message, "4.3.4(12)")
    elif view.kind == "array" and is_limited(subtype.type, context.place):
        context.report(rules.ILLEGAL_AGGREGATE, node, f"a delta aggregate copies, and `{name}` is limited", "4.3.4(13)")
    else:
        check_newly_constructed(context, base)
        return [base, *resolve_changes(context, node.components, view)]
    return [base]


def resolve_changes(context: Context, associations: Sequence[AnyAssociation], view: View) -> list[Meaning]:
    parts: list[Meaning] = []
    changed: list[Object] = []
    for association in associations:
        choices = choices_of(association)
        if not choices or is_others(choices) or isinstance(association.value, nodes.Box):
            message = "a delta aggregate names each component that changes, and gives it a value"
            clause = "4.3.4(11)" if view.kind == "array" else "4.3.1(17.2)"
            context.report(rules.ILLEGAL_AGGREGATE, association, message, clause)
            break
        elif any(_root(each) is not each for each in choices) and (view.component is None or _is_deep_index(choices)):
            subtypes = [_subcomponent(context, each, view) for each in choices]
            if view.component is None:
                context.require_extensions(choices[0], "a subcomponent as a choice of a delta aggregate")
            parts.append(resolve(context, association.value, subtypes[0]))
            for choice, subtype in zip(choices[1:], subtypes[1:], strict=True):
                if not covers(subtypes[0].type, subtype.type, context.place):
                    message = f"one value cannot serve both {context.quote(choices[0])} and {context.quote(choice)}"
                    context.report(rules.ILLEGAL_AGGREGATE, choice, message, "4.3.1(16.1)")
        elif view.component is not None:
            inner, own = resolve_index_choices(context, association, view.indices[0])
            if len(own) > 1:
                report_lone_choice(context, own, is_delta=True)
            parts += component_value(inner, association.value, view.component)
        elif isinstance(association, nodes.Association):
            components = [each for choice in choices if (each := _component(context, choice, view, changed))]
            for other in components[1:]:
                check_shared_value(context, association, components[0], other)
            if components:
                parts.append(resolve(context, association.value, components[0].subtype))
                if is_limited(components[0].subtype.type, context.place):
                    message = f"`{components[0].name.text}` is limited, so a delta aggregate cannot change it"
                    context.report(rules.ILLEGAL_AGGREGATE, association, message, "4.3.1(17.4)")
        else:
            context.report(rules.ILLEGAL_AGGREGATE, association, "a record aggregate cannot iterate", "4.3.1(4)")
    return parts


def _component(context: Context, choice: nodes.Expression, view: View, changed: list[Object]) -> Object | None:
    if not isinstance(choice, nodes.Identifier):
        message = f"a choice in a record aggregate is a component's name, and {context.quote(choice)} is not"
        context.report(rules.ILLEGAL_CHOICE, choice, message, "4.3.1(5)")
        return None
    component = component_named(view, choice.key)
    if component is None:
        report_no_component(context, choice, view)
        return None
    context.record_entity(choice, component)
    variants = dict(component.variants)
    rival = next((each for each in changed for part, own in each.variants if variants.get(part, own) is not own), None)
    if component.role == "discriminant":
        message = f"a delta aggregate cannot change the discriminant `{choice.text}`"
        context.report(rules.ILLEGAL_AGGREGATE, choice, message, "4.3.1(16)")
    elif component in changed:
        context.report(rules.DUPLICATE_CHOICE, choice, f"`{choice.text}` has two values", "4.3.1(16)")
    elif rival is not None:
        message = f"`{choice.text}` and `{rival.name.text}` are in different variants, so no value has both"
        context.report(rules.ILLEGAL_AGGREGATE, choice, message, "4.3.1(17.7)")
    changed.append(component)
    return component


def _root(choice: nodes.Expression) -> nodes.Expression:
    while isinstance(choice, (nodes.Selected, nodes.Apply)):
        choice = choice.prefix
    return choice


def _is_deep_index(choices: Sequence[nodes.Expression]) -> bool:
    return any(isinstance(_root(each), nodes.DeltaBase) for each in choices)


def _subcomponent(context: Context, choice: nodes.Expression, whole: View) -> Subtype:
    """GNAT's deep delta aggregates: the subtype of what a choice such as `Main (2).Amps` names."""
    if isinstance(choice, nodes.DeltaBase):
        return whole.subtype
    outer = _subcomponent(context, choice.prefix, whole) if isinstance(choice, (nodes.Selected, nodes.Apply)) else None
    view = context.view(outer.type) if outer else whole
    name = choice.selector if isinstance(choice, nodes.Selected) else choice
    if outer is not None and view.kind == "unknown":
        return outer
    if isinstance(choice, nodes.Apply) and view.component is not None and len(choice.arguments) == len(view.indices):
        for argument, index in zip(choice.arguments, view.indices, strict=True):
            resolve(context, argument.value, index)
        return view.component
    if not isinstance(name, nodes.Identifier) or view.kind == "array":
        context.report(rules.ILLEGAL_CHOICE, choice, f"{context.quote(choice)} is no subcomponent", "4.3.1(5)")
    elif (component := component_named(view, name.key)) is None:
        report_no_component(context, name, view)
    elif component.role == "discriminant":
        message = f"a delta aggregate cannot change the discriminant `{name.text}`"
        context.report(rules.ILLEGAL_AGGREGATE, name, message, "4.3.1(16)")
    else:
        context.record(Meaning(component.subtype.type, component.subtype, choice, "variable", component))
        return component.subtype
    return context.erroneous.base
