"""GNAT's case statements on composite values, whose choices are patterns that may bind names."""

from collections.abc import Sequence

from adalens.lookup.views import all_components
from adalens.model.entities import Object
from adalens.model.regions import Place, Region
from adalens.model.types import UNKNOWN, Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.readings import candidates
from adalens.resolve.subtypes.ranges import is_range, resolve_range
from adalens.syntax import nodes
from adalens.syntax.names import direct_key


def composite_selector(context: Context, selector: nodes.Expression) -> Subtype | None:
    """None unless extensions are allowed, and it can only be a record or an array."""
    types = candidates(context, selector) if context.file.extensions else ()
    return types[0].base if len(types) == 1 and context.view(types[0]).kind in ("record", "array") else None


def declare_patterns(place: Place, choices: Sequence[nodes.Expression], subtype: Subtype) -> Place:
    """The place of an alternative's statements. Coverage is left to the compiler."""
    region = Region.inside(place, "block")
    for choice in choices:
        _match(Context(place), choice, subtype, region)
    return region.end


def _match(context: Context, pattern: nodes.Expression, subtype: Subtype, region: Region) -> None:
    pattern = unparenthesized(pattern)
    if isinstance(pattern, nodes.Binding):
        bound = Object(pattern.name, region, 0, pattern, subtype=subtype, is_constant=True)
        context.record_entity(pattern.name, bound)
        region.add(bound)
        if pattern.pattern is not None:
            _match(context, pattern.pattern, subtype, region)
    elif isinstance(pattern, nodes.Aggregate):
        view = context.view(subtype.type)
        components = {each.name.key: each for each in (*view.discriminants, *all_components(view))}
        for position, association in enumerate(pattern.components):
            if isinstance(association, nodes.Association):
                key = direct_key(association.choices[0]) if association.choices else ""
                component = components.get(key or next(iter(list(components)[position:]), ""))
                if component is not None and key:
                    context.record_entity(association.choices[0], component)
                is_named = component is not None and (key or not association.choices)
                own = component.subtype if component and is_named else UNKNOWN.base
                _match(
                    context,
                    association.value,
                    view.component if len(view.indices) == 1 and view.component else own,
                    region,
                )
    elif is_range(context, pattern):
        resolve_range(context, pattern, subtype.type)
    elif not isinstance(pattern, (nodes.Box, nodes.Others)):
        resolve(context, pattern, subtype.type.base)
