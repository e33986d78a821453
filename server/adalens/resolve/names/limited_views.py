"""The limited view of a library package (RM 10.1.1(12.1-12.3), 8.5.3(3.1)), which a `limited with` clause gives."""

from adalens.diagnostics.catalogue.names import UNDECLARED_NAME
from adalens.model.entities import Entity, Package, TypeEntity, Unknown
from adalens.model.regions import Place
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


def limited_unit(package: Package, place: Place, prefix: str = "") -> str:
    """If a name of the package denotes a limited view here, the library unit's full name; else empty.

    `prefix` is the same for the prefix of that name.
    """
    if package.limited_unit:
        unit = package.limited_unit
        return unit if unit in place.withs.limited or unit not in place.withs.units else ""
    if package.region.kind != "context":
        return prefix
    unit = package.region.unit_name or ""
    return unit if unit in place.withs.limited else ""


def _is_in_limited_view(entity: Entity) -> bool:
    if entity.region.kind == "context" or isinstance(entity, Unknown):
        return True  # a child unit, which has a with clause of its own
    if isinstance(entity, TypeEntity):
        return entity.is_type
    return isinstance(entity.node, nodes.Package)


def check_selector(context: Context, selector: nodes.Identifier, entity: Entity) -> None:
    """Of a name whose prefix denotes a limited view."""
    if not _is_in_limited_view(entity):
        message = f"`{selector.text}` is not visible: `limited with` shows only the types and nested packages of a unit"
        help = "use a plain `with`, on the body if it would be circular here"
        context.report(UNDECLARED_NAME, selector, message, "10.1.1(12.1)", help=help, notes=[note_on(entity)])


def is_stranded(context: Context, name: nodes.Identifier, renaming: Package) -> bool:
    """Reports a renaming of a limited view that is named where nothing mentions that view."""
    place = context.place
    if renaming.limited_unit in place.withs.units or renaming.region in place.regions() or context.file.is_instance:
        return False
    message = f"`{name.text}` renames a limited view, so it can be named here only with a with clause for that unit"
    context.report(UNDECLARED_NAME, name, message, "8.5.3(3.1)", notes=[note_on(renaming)])
    return True
