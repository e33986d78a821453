"""The aspects Stable_Properties and Stable_Properties'Class (RM 7.3.4)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import TypeNode, context_after
from adalens.legality.types.properties import is_understood
from adalens.lookup.views import ancestors, aspect_of, is_limited
from adalens.model.entities import Callable, TypeEntity, designated_or_own
from adalens.model.types import Type
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, last_key


def _listed(value: nodes.Expression | None) -> list[nodes.Expression]:
    if isinstance(value, nodes.Aggregate):
        return [each.value for each in value.components]
    return [] if value is None else [unparenthesized(value)]


def _is_property_function(context: Context, function: Callable, type: Type) -> bool:
    """RM 7.3.4(10-12)."""
    parameters, result = function.profile.parameters, function.profile.result
    if result is None or len(parameters) != 1 or parameters[0].mode != "in" or is_limited(result.type, context.place):
        return False
    own = parameters[0].subtype.type
    if own is type:
        return function.region is type.region
    lineage = ancestors(type, context.place)
    return own.specific in lineage and any(function.region is each.region for each in lineage)


def _check_name(item: Item, name: nodes.Expression, types: list[Type]) -> None:
    context = Context(item.region.end_of_list(item.ordinal)).quietly()
    denoted = denotations(context, name) if isinstance(name, (nodes.Identifier, nodes.Selected)) else []
    functions = [each for each in map(entity_of, denoted) if isinstance(each, Callable)]
    if any(each.type.is_poison for each in denoted) or any(each.profile.is_poisoned for each in functions):
        return
    if not any(_is_property_function(context, each, type) for each in functions for type in types):
        message = f"{context.quote(name)} is not a property function of `{types[0].name}`"
        help = "name a primitive function with one `in` parameter of the type, and a result that is not limited"
        context_after(item).report(ILLEGAL_ASPECT, name, message, "7.3.4(10)", help=help)


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_properties_of_type(item: Item, node: TypeNode) -> None:
    for aspect in node.aspects:
        if aspect_key(aspect).startswith("stable_properties") and isinstance(entity := item.entities[0], TypeEntity):
            context, type = context_after(item), entity.subtype.type
            if aspect_key(aspect).endswith("'class") and not context.view(type).is_tagged:
                if is_understood(type, context.place):
                    message = f"Stable_Properties'Class needs a tagged type, and `{type.name}` is not one"
                    context.report(ILLEGAL_ASPECT, aspect.mark, message, "13.1.1(16)")
            for name in _listed(aspect.value):
                _check_name(item, name, [entity.subtype.type])


@declaration_rule(nodes.Subprogram, with_aspects=True)
def check_properties_of_subprogram(item: Item, node: nodes.Subprogram) -> None:
    """RM 7.3.4(7-9, 13-15)."""
    for aspect in node.aspects:
        key, entity = aspect_key(aspect), item.entities[0]
        if not key.startswith("stable_properties") or not isinstance(entity, Callable) or entity.profile.is_poisoned:
            continue
        operands = (designated_or_own(each.type) for each in entity.profile.subtypes)
        types = [each for each in operands if each.region is item.region and each.declarations]
        context, items = context_after(item), _listed(aspect.value)
        excluded = [each.operand for each in items if isinstance(each, nodes.Unary)]
        if not types:
            message = f"`{node.name.text}` is not a primitive subprogram, so it has no stable properties"
            context.report(ILLEGAL_ASPECT, aspect.mark, message, "7.3.4(7)")
        elif excluded and len(excluded) < len(items):
            context.report(ILLEGAL_ASPECT, aspect, "either every name here follows `not`, or none does", "7.3.4(14)")
        elif excluded:
            uses = filter(None, (aspect_of(each, key, item.region.end) for each in types))
            stable = {last_key(name) for each in uses for name in _listed(each.value)}
            for name in (each for each in excluded if last_key(each) not in stable):
                message = f"{context.quote(name)} is not a stable property of `{types[0].name}`, so `not` cannot apply"
                context.report(ILLEGAL_ASPECT, name, message, "7.3.4(15)")
        else:
            for name in items:
                _check_name(item, name, types)
