"""What a library unit says of its elaboration (RM 10.2.1, E.2)."""

from typing import Literal

from adalens.declare.items import items_of
from adalens.legality.subprograms.properties import is_aspect_true, pragmas_on
from adalens.lookup.memos import memo
from adalens.model.entities import Entity
from adalens.model.regions import Region
from adalens.syntax import nodes

Category = Literal["pure", "preelaborated", "remote", ""]
_SAID_BY: dict[Category, tuple[str, ...]] = {
    "pure": ("pure", "pure_05", "pure_12"),
    "preelaborated": ("preelaborate", "preelaborate_05"),
    "remote": ("remote_types", "remote_call_interface", "shared_passive"),
}
_CATEGORIES: dict[Entity, Category] = memo()


def _inner_pragmas(node: nodes.Node | None) -> list[nodes.Pragma]:
    node = node.unit if isinstance(node, nodes.Generic) else node
    if isinstance(node, nodes.Package):
        return [each for each in node.visible if type(each) is nodes.Pragma]
    if isinstance(node, nodes.Subprogram) and node.block is not None:
        return [each for each in node.block.declarations if type(each) is nodes.Pragma]
    return []


def has_library_aspect(unit: Entity, *keys: str) -> bool:
    """By an aspect or by a pragma, inside the declaration or after it."""
    if any(is_aspect_true(unit, key) or any(pragmas_on(unit, key)) for key in keys):
        return True
    return any(each.name.key in keys for each in _inner_pragmas(unit.node))


def category_of(unit: Entity) -> Category:
    if unit not in _CATEGORIES:
        said = (category for category, keys in _SAID_BY.items() if has_library_aspect(unit, *keys))
        # GNAT's runtime does not say it of the Ada 83 names of these two (RM J.1).
        is_intrinsic = unit.region.file.is_predefined and unit.name.key.startswith("unchecked_")
        _CATEGORIES[unit] = next(said, "pure" if is_intrinsic else "")
    return _CATEGORIES[unit]


def library_unit_of(context: Region) -> Entity | None:
    """The declaration of the library unit that a compilation unit declares, completes, or is a subunit of."""
    while isinstance(context.node, nodes.CompilationUnit) and context.node.separate is not None:
        parent = context.outer.enclosing("context") if context.outer else None
        if parent is None:
            return None
        context = parent
    item = next((each for each in items_of(context) if isinstance(each.node, (nodes.Unit, nodes.Generic))), None)
    return None if item is None else item.declared or next(iter(item.entities), None)
