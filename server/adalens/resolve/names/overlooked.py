"""Declarations that GNAT finds though the RM makes them invisible. They are tried only when nothing else fits."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.names import MISSING_WITH, PREMATURE_USE
from adalens.lookup.primitives import explicit_callables, operates_on
from adalens.lookup.views import ancestors
from adalens.lookup.visibility import directly_visible, overloads_kept_out
from adalens.model.entities import Entity, Object, Package, Unknown
from adalens.model.printing import expanded_name
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import HIDDEN
from adalens.resolve.names.calls import Callee, without_first
from adalens.syntax import nodes

_OF_CONTROLLED_TYPES = ("initialize", "adjust", "finalize")


def kept_out(context: Context, name: nodes.Identifier) -> list[Callee]:
    why = "another declaration of that name cancels its use clause", "8.4(10)"
    found = overloads_kept_out(context.place, name.key)
    return [Callee(each, each.profile, grade=HIDDEN, overlooked=why) for each in found if not each.is_unknown]


def private_operations(context: Context, name: nodes.Expression, callees: Sequence[Callee]) -> list[Callee]:
    """GNAT lets a type inherit private operations that have the names of a controlled type's."""
    if not isinstance(name, nodes.Selected) or name.selector.key not in _OF_CONTROLLED_TYPES or not callees:
        return []
    prefix, why = callees[0].prefix, ("it is private to its package", "7.3.1(6)")
    types = ancestors(prefix.type, context.place)[1:] if prefix and callees[0].is_prefixed_view else ()
    return [
        Callee(each, without_first(each.profile), prefix, name.prefix, True, overlooked=why)
        for type in types
        if type.region is not None
        for each in explicit_callables(type.region.end, name.selector.key)
        if each.profile.parameters and operates_on(each.profile, type)
    ]


def _is_read_early(hiding: Entity) -> bool:
    """GNAT reads an instance's actuals, and a component's anonymous access type, before it declares the name."""
    node = hiding.node
    if isinstance(hiding, Object) and hiding.role == "component" and isinstance(node, nodes.ObjectDeclaration):
        return isinstance(node.subtype, nodes.AccessDefinition)
    return isinstance(node, nodes.Instantiation)


def behind_declaration(context: Context, name: nodes.Identifier, hiding: Entity) -> Sequence[Entity]:
    """What a declaration hides from its own text (RM 8.3(16))."""
    outer = hiding.region.outer
    found = directly_visible(outer, name.key) if outer is not None and _is_read_early(hiding) else ()
    if not found or found[0] is hiding or (isinstance(hiding, Object) and not isinstance(found[0], (Package, Unknown))):
        return ()
    message = f"this declaration of `{name.text}` already hides the outer one"
    context.tolerate(PREMATURE_USE, name, message, help="give it another name, or write the other's expanded name")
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
