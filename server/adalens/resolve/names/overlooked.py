"""Declarations that GNAT finds though the RM makes them invisible. They are tried only when nothing else fits."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.names import MISSING_WITH, PREMATURE_USE, UNDECLARED_NAME
from adalens.lookup.primitives import explicit_callables, operates_on
from adalens.lookup.views import ancestors
from adalens.lookup.visibility import directly_visible, overloads_kept_out
from adalens.model.entities import Entity, Object, Package, Unknown
from adalens.model.printing import expanded_name
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.readings import Reading
from adalens.resolve.names.calls import Callee, callee_of, matching_calls, without_first
from adalens.syntax import nodes

_OF_CONTROLLED_TYPES = ("initialize", "adjust", "finalize")


def _private_operations(context: Context, key: str, sibling: Callee) -> list[Callee]:
    """GNAT lets a type inherit private operations that have the names of a controlled type's."""
    if key not in _OF_CONTROLLED_TYPES or sibling.prefix is None or not sibling.is_prefixed_view:
        return []
    found = []
    for type in ancestors(sibling.prefix.type, context.place)[1:]:
        for each in explicit_callables(type.region.end, key) if type.region else ():
            if each.profile.parameters and operates_on(each.profile, type):
                found.append(Callee(each, without_first(each.profile), sibling.prefix, sibling.prefix_node, True))
    return found


def overlooked_calls(
    context: Context, name: nodes.Expression, callees: Sequence[Callee], arguments: Sequence[nodes.Association]
) -> list[Reading]:
    if isinstance(name, nodes.Identifier):
        hidden = [callee_of(each) for each in overloads_kept_out(context.place, name.key)]
        why, clause = "another declaration of that name cancels its use clause", "8.4(10)"
    elif isinstance(name, nodes.Selected) and callees:
        hidden = _private_operations(context, name.selector.key, callees[0])
        why, clause = "it is private to its package", "7.3.1(6)"
    else:
        return []
    found = matching_calls(context, name, hidden, arguments) if hidden else []
    if found and (entity := found[0].callable) is not None:
        message = f"the `{entity.name.text}` that fits is not visible: {why}"
        context.tolerate(UNDECLARED_NAME, name, message, clause, notes=[note_on(entity)])
    return found


def _is_read_early(hiding: Entity) -> bool:
    """GNAT reads an instance's actuals, and a component's anonymous access type, before it declares the name."""
    node = hiding.node
    if isinstance(hiding, Object) and hiding.role == "component" and isinstance(node, nodes.ObjectDeclaration):
        return isinstance(node.subtype, nodes.AccessDefinition)
    return isinstance(node, nodes.Instantiation)


def behind_declaration(context: Context, name: nodes.Identifier, hiding: Entity) -> Sequence[Entity]:
    """The package that a declaration hides from its own text (RM 8.3(16))."""
    outer = hiding.region.outer
    found = directly_visible(outer, name.key) if outer is not None and _is_read_early(hiding) else ()
    if not found or not isinstance(found[0], (Package, Unknown)) or found[0] is hiding:
        return ()
    message = f"this declaration of `{name.text}` already hides the package of that name"
    context.tolerate(PREMATURE_USE, name, message, help="give it another name, or write the package's full name")
    return found


def left_by_instance(context: Context, name: nodes.Identifier) -> Sequence[Entity]:
    """GNAT leaves a generic's ancestors visible after an instance of it, even inside another instance."""
    regions, loader = context.place.regions(), context.file.loader
    units = [f"{each.library_name}.{name.key}" for each in regions if each.library_name]
    for region in regions if units else ():
        for item in region.items:
            if isinstance(item.node, nodes.Instantiation) and item.node.kind == "package":
                instance = region.names[item.node.name.key][0]
                instance.elaborate()
                withs = instance.inner.withs.units if isinstance(instance, Package) and instance.inner else ()
                for unit in units:
                    if any(each.startswith(f"{unit}.") for each in withs) and loader is not None:
                        if (entity := loader.declaration(unit)) is not None:
                            entity.elaborate()
                            full = expanded_name(entity)
                            message = f"the library unit `{full}` is not visible without a with clause"
                            context.tolerate(MISSING_WITH, name, message, help=f"add `with {full};`")
                            return [entity]
    return ()
