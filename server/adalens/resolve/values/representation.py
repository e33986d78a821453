"""The values that aspects and representation clauses specify (RM 13.1), and the runtime's types (RM A)."""

from adalens.lookup.views import aspect_of, full_view
from adalens.lookup.visibility import declared_in
from adalens.model.entities import Package, TypeEntity
from adalens.model.types import NUMERIC_KINDS, UNKNOWN, Number, Subtype, Type
from adalens.resolve.core.choosing import resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.values.subtype_checks import aspect_context


def specified_value(context: Context, type: Type, key: str) -> Number | None:
    """The static value of a numeric aspect. Its own declaration reports what is wrong with it."""
    if not type.declarations:
        return None
    aspect = aspect_of(type, key, type.declarations[-1].region.end if full_view(type).aspects else context.place)
    if aspect is None or aspect.value is None:
        return None
    if not aspect.is_evaluated:
        aspect.is_evaluated = True
        inner = aspect_context(aspect).quietly()
        value = resolve_of_class(inner, aspect.value, lambda view: view.kind in NUMERIC_KINDS, "a number").value
        aspect.number = None if isinstance(value, str) else value
    return aspect.number


def runtime_subtype(context: Context, unit: str, key: str) -> Subtype:
    """A language-defined subtype that an attribute or an aspect has, whether or not a with clause names its unit."""
    loader = context.file.loader
    package = loader.declaration(unit) if loader else None
    if isinstance(package, Package):
        package.elaborate()
        for entity in declared_in(package.inner.exterior, key) if package.inner else ():
            if isinstance(entity, TypeEntity):
                return entity.subtype
    return UNKNOWN.base
