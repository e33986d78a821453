"""Variant parts (RM 3.8.1)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import WRONG_KIND_OF_NAME
from adalens.legality.rules import declaration_rule
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import TypeEntity
from adalens.model.types import DISCRETE_KINDS, ComponentList
from adalens.resolve.core.choosing import resolve_alone
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.subtypes.discrete_choices import check_choices, selector_subtype
from adalens.resolve.subtypes.ranges import names_discriminant
from adalens.syntax import nodes


@declaration_rule(nodes.TypeDeclaration)
def check_variant_parts(item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    if isinstance(entity, TypeEntity) and entity.definition and entity.definition.components:
        _check_variants(entity.definition.components)


def _forbid_components(context: Context, components: ComponentList) -> None:
    """RM 3.8(10), 8.3(22): a component hides a literal or a constant of its name from the choices that follow it."""
    names, source = components.region.names, context.file.source
    for choice in (each for variant in components.variants for each in variant.node.choices):
        for name in (choice.low, choice.high) if isinstance(choice, nodes.Range) else (choice,):
            if isinstance(name, nodes.Identifier) and name.key in names:
                component = names[name.key][0]
                is_earlier = source.offset(component.name.start) < source.offset(name.start)
                if is_earlier and directly_visible(context.place, name.key):
                    message = f"here `{name.text}` is the component of that name, which cannot be a choice"
                    help = "rename the component, or write an expanded name"
                    context.report(WRONG_KIND_OF_NAME, name, message, "3.8(10)", help=help, notes=[note_on(component)])


def _check_variants(components: ComponentList) -> None:
    """RM 3.8.1."""
    part = components.part
    if part is None:
        return
    region = components.region
    context = Context(region.place(0))
    discriminant = resolve_alone(context, part.discriminant)
    subtype = selector_subtype(context, discriminant)
    kind = context.view(subtype.type).kind
    if kind != "unknown" and not (names_discriminant(discriminant) and kind in DISCRETE_KINDS):
        message = (
            "a variant part needs a discrete discriminant of its type, "
            f"and {context.quote(part.discriminant)} is not one"
        )
        context.report(WRONG_KIND_OF_NAME, part.discriminant, message, "3.8.1(6)")
        subtype = context.erroneous.base
    elif not isinstance(part.discriminant, (nodes.Identifier, nodes.Broken)) and kind != "unknown":
        context.report(WRONG_KIND_OF_NAME, part.discriminant, "write the discriminant's own name alone", "3.8.1(2)")
    _forbid_components(context, components)
    check_choices(context, part, part.discriminant, subtype, [each.choices for each in part.variants])
    for variant in components.variants:
        _check_variants(variant.components)
