"""Incomplete types, private types and deferred constants need completions (RM 3.10.1(3), 7.3(4), 7.4(2))."""

from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.types import ILLEGAL_COMPLETION, MISSING_COMPLETION
from adalens.legality.rules import region_rule
from adalens.legality.subprograms.properties import aspect_on
from adalens.legality.types.definitions import context_after
from adalens.legality.types.imports import Imports
from adalens.legality.types.properties import declares_partial_view
from adalens.legality.units.completions import body_of
from adalens.lookup.damage import is_damaged, is_repaired
from adalens.model.entities import Entity
from adalens.model.regions import Region
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


@region_rule("package", "package body", "body", "block")
def check_completions(region: Region) -> None:
    if is_damaged([region]):
        return
    imports = Imports(region)
    for item in items_of(region):
        node = item.node
        if type(node) is nodes.ObjectDeclaration:
            if node.is_constant and node.value is None and node.renamed is None and node.subtype is not None:
                for constant in item.entities:
                    _check_constant(item, constant, imports)
        elif type(node) is nodes.TypeDeclaration:
            if node.definition is None:
                _check_incomplete_type(item)
            elif declares_partial_view(node):
                _check_private_type(item)


def _is_in_visible_part(item: Item) -> bool:
    return item.region.kind == "package" and item.ordinal < item.region.visible_end


def _later(entity: Entity) -> Entity | None:
    """The next declaration of the name. If it completes nothing, it is reported as a duplicate."""
    return next((each for each in entity.region.names[entity.name.key] if each.ordinal > entity.ordinal), None)


def _is_excused(entity: Entity) -> bool:
    """A syntax error may have put the completion in another list."""
    return len(entity.region.names[entity.name.key]) > 1 + (entity.completes is not None) or is_repaired(entity.region)


def _check_constant(item: Item, constant: Entity, imports: Imports) -> None:
    """RM 7.4(2-4, 8)."""
    name, full = f"`{constant.name.text}`", _later(constant)
    if full is not None:
        if full.completes is constant and imports.has(constant):
            message = f"{name} is imported, so it has no full declaration"
            context_after(item).report(ILLEGAL_COMPLETION, full.name, message, "7.4(8)")
    elif imports.has(constant) or aspect_on(item.node, "external_initialization") or _is_excused(constant):
        return
    elif _is_in_visible_part(item):
        message, help = f"the constant {name} never gets a value", "give it one here, or again in the private part"
        context_after(item).report(MISSING_COMPLETION, constant.name, message, "7.4(2)", help=help)
    else:
        message = f"the constant {name} needs a value; only one in a package's visible part can be deferred"
        context_after(item).report(MISSING_COMPLETION, constant.name, message, "7.4(3)", help="add `:=` and its value")


def _check_private_type(item: Item) -> None:
    """RM 7.3(4)."""
    entity = item.entities[0]
    name = f"`{entity.name.text}`"
    if entity.completes is not None and declares_partial_view(entity.completes.node):
        message = f"the private type {name} must be completed by a full type declaration"
        context_after(item).report(ILLEGAL_COMPLETION, entity.name, message)
    elif not _is_in_visible_part(item):
        message = f"the private type {name} can be declared only in the visible part of a package"
        context_after(item).report(MISSING_COMPLETION, entity.name, message, "7.3(4)", help="write its full definition")
    elif (full := _later(entity)) is None:
        if not _is_excused(entity):
            message, help = f"the private type {name} has no full declaration", "declare it in the private part"
            context_after(item).report(MISSING_COMPLETION, entity.name, message, "7.3(4)", help=help)
    elif full.completes is entity and isinstance(full.node, nodes.TypeDeclaration) and full.node.definition is None:
        message = f"the private type {name} cannot be completed by an incomplete one"
        context_after(item).report(ILLEGAL_COMPLETION, full.name, message)


def _check_incomplete_type(item: Item) -> None:
    """RM 3.10.1(3)."""
    entity, region = item.entities[0], item.region
    name, full = f"`{entity.name.text}`", _later(entity)
    if entity.completes is not None:
        return
    if full is None:
        if (region.kind != "package" or _is_in_visible_part(item)) and not _is_excused(entity):
            message, help = f"the incomplete type {name} has no full declaration", "declare it later in this list"
            context_after(item).report(MISSING_COMPLETION, entity.name, message, "3.10.1(3)", help=help)
    elif full.completes is entity and _is_in_visible_part(item) and full.ordinal > region.visible_end:
        message = f"the incomplete type {name} must be completed in the visible part, where it is declared"
        help, notes = f"write `type {entity.name.text} is private;`", [note_on(full, "its completion")]
        context_after(item).report(MISSING_COMPLETION, entity.name, message, "3.10.1(3)", help=help, notes=notes)


@region_rule("package body")
def check_deferred_types(region: Region) -> None:
    """RM 3.10.1(3): those that the private part leaves to the body."""
    package = region.continues
    if package is None or package.kind != "package" or is_damaged([package, region]):
        return
    for each in (each for each in items_of(package) if each.ordinal > package.visible_end):
        if isinstance(each.node, nodes.TypeDeclaration) and each.node.definition is None:
            entity = each.entities[0]
            if entity.completes is None and _later(entity) is None and entity.name.key not in region.names:
                message = f"this body must complete `{entity.name.text}`, which the private part leaves incomplete"
                notes = [note_on(entity, "the incomplete type")]
                if (body := body_of(region)) is not None and not is_repaired(region):
                    end = nodes.Node(body.end - 1, body.end)
                    Context(region.end).report(MISSING_COMPLETION, end, message, "3.10.1(3)", notes=notes)
