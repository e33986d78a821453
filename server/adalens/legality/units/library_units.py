"""What may be a library unit, and a child of what (RM 10.1.1)."""

from adalens.declare.items import Item
from adalens.declare.units import FileUnits, Unit
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.diagnostics.catalogue.units import ILLEGAL_LIBRARY_UNIT
from adalens.legality.rules import declaration_rule, unit_rule
from adalens.legality.units.homographs import are_homographs
from adalens.lookup.damage import has_syntax_errors
from adalens.lookup.primitives import inherited_in
from adalens.model.entities import Callable, Entity, Package, Unknown
from adalens.model.standard import is_standard
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.names import as_name


@declaration_rule(nodes.Subprogram, nodes.Package, nodes.Body, nodes.Renaming, nodes.Instantiation, nodes.Generic)
def check_parent_name(item: Item, node: nodes.Unit | nodes.Generic) -> None:
    """RM 10.1.1(14)."""
    unit = node.unit if isinstance(node, nodes.Generic) else node
    if unit.parent is None:
        return
    holder = item.region.node
    if not isinstance(holder, nodes.CompilationUnit) or holder.separate is not None:
        if not has_syntax_errors(item.region.file):
            message = "only a library unit is named with its parent"
            item.context().report(ILLEGAL_LIBRARY_UNIT, unit.parent, message, "10.1.1(14)")


def _renamed_name(node: nodes.Node) -> nodes.Expression | None:
    if isinstance(node, nodes.Subprogram) and node.form == "renaming":
        return node.value
    return node.renamed if isinstance(node, nodes.Renaming) else None


def renamed_unit(entity: Entity) -> Entity | None:
    """What a renaming names; None if that is not known, or if this is no renaming."""
    name = _renamed_name(entity.node) if entity.node else None
    if name is None:
        return None
    entity.elaborate()
    if isinstance(entity, Callable) and entity.renamed is not None:
        return entity.renamed
    context = Context(entity.region.place(entity.ordinal)).quietly()
    return entity_of(denotations(context, as_name(name))[0]) if not isinstance(entity, Callable) else None


def _is_library_unit(entity: Entity) -> bool:
    return isinstance(entity, Unknown) or entity.region.kind == "context"


def _renaming_fault(entity: Entity) -> Fault | None:
    renamed = renamed_unit(entity)
    if renamed is None and isinstance(entity, Callable) and _renamed_name(entity.node or entity.name):
        if not entity.renames_unknown:
            return "a library unit can rename only another library unit", "10.1.1(14)"
    if renamed is not None and not _is_library_unit(renamed):
        return f"a library unit can rename only another library unit, and `{renamed.name.text}` is none", "10.1.1(14)"
    return None


def _child_fault(entity: Entity, parent: Entity) -> Fault | None:
    node, name = entity.node, f"`{parent.name.text}`"
    is_renaming = node is not None and _renamed_name(node) is not None
    if isinstance(parent.node, nodes.Instantiation) and not (is_renaming or isinstance(node, nodes.Instantiation)):
        return f"{name} is an instance, so its children are instances or renamings", "10.1.1(16)"
    if isinstance(parent.node, nodes.Generic):
        renamed = renamed_unit(entity)
        if renamed is not None and not isinstance(renamed, Unknown):
            if (renamed.region.unit_name or "").rpartition(".")[0] != parent.region.unit_name:
                return f"{name} is generic, so a child of it can rename only another of its children", "10.1.1(17)"
        elif not is_renaming and not isinstance(node, nodes.Generic):
            return f"{name} is generic, so its children must be generic too", "10.1.1(17)"
    return None


def _in_standard(context: Context, unit: Entity) -> Entity | None:
    """RM 8.3(26), 10.1.1(11)."""
    homonyms = context.standard.region.names.get(unit.name.key, ()) if unit.name.key != "standard" else ()
    return next((each for each in homonyms if are_homographs(each, unit)), None)


@unit_rule
def check_library_unit(units: FileUnits, unit: Unit) -> None:
    item, node, loader = unit.item, unit.declaration, units.file.loader
    if item is None or node is None or loader is None or not item.entities or item.declared or unit.node.separate:
        return
    entity, context = item.entities[0], item.context()
    parent = loader.declaration(unit.name.rpartition(".")[0]) if node.parent and not unit.lacks else None
    if fault := _renaming_fault(entity) or (parent and _child_fault(entity, parent)):
        is_accepted = isinstance(entity, Package) and entity.inner is not None and is_standard(entity.inner)
        (context.tolerate if is_accepted else context.report)(ILLEGAL_LIBRARY_UNIT, node.name, *fault)
    elif node.parent is None and (rival := _in_standard(context, entity)) is not None:
        message = f"`{node.name.text}` is already declared in package Standard, where root library units belong too"
        context.report(DUPLICATE_DECLARATION, node.name, message, notes=[note_on(rival)])
    elif isinstance(parent, Package) and parent.inner is not None and isinstance(entity, Callable):
        for inherited in inherited_in(parent.inner.end, node.name.key):
            if are_homographs(inherited, entity):
                message = "a library subprogram cannot override an operation of its parent package"
                context.report(ILLEGAL_LIBRARY_UNIT, node.name, message, "10.1.1(20)", notes=[note_on(inherited)])
