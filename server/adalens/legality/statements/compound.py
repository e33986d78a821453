"""If, case, loop and block statements, and labels (RM 5.1, 5.3 to 5.6)."""

from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.legality.rules import statement_rule
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Entity, Object
from adalens.model.printing import kind_of, with_article
from adalens.model.regions import Place
from adalens.resolve.core.choosing import resolve, resolve_condition
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.expressions.patterns import composite_selector
from adalens.resolve.subtypes.discrete_choices import (
    check_choices,
    chosen_alternative,
    resolve_selector,
    selector_subtype,
)
from adalens.syntax import nodes


def check_condition(place: Place, node: nodes.Expression | None) -> bool | None:
    """Its value, if it is static."""
    if node is None:
        return None
    context = Context(place)
    condition = resolve_condition(context, node)
    check_order(context, [condition])
    return bool(condition.value) if condition.is_static and condition.value is not None else None


def statement_name(place: Place, name: nodes.Identifier | None) -> Entity | None:
    if name is None:
        return None
    homonyms = (each for region in place.regions() for each in region.names.get(name.key, ()))
    entity = next((each for each in homonyms if each.name is name), None)
    if entity is not None:
        context = Context(place)
        context.record_entity(name, entity)
        hiding = next(iter(directly_visible(place, name.key)), entity)
        if hiding.region is not entity.region and isinstance(hiding, Object):
            message = f"`{name.text}` cannot name a statement here, where {with_article(kind_of(hiding))} hides it"
            context.report(DUPLICATE_DECLARATION, name, message, "5.1(10)", notes=[note_on(hiding)])
    return entity


@statement_rule(nodes.Label)
def check_label(context: Context, node: nodes.Label) -> None:
    statement_name(context.place, node.name)


def check_case(context: Context, node: nodes.CaseStatement) -> nodes.Node | None:
    """The only alternative that can run, if the selector is static."""
    if (composite := composite_selector(context, node.selector)) is not None:
        resolve(context, node.selector, composite)
        return None
    selector = resolve_selector(context, node.selector)
    check_order(context, [selector])
    choices = [each.choices for each in node.alternatives]
    values = check_choices(context, node, node.selector, selector_subtype(context, selector), choices)
    index = chosen_alternative(selector, values)
    return None if index is None else node.alternatives[index]
