"""Declarations that GNAT finds though the RM makes them invisible. They are tried only when nothing else fits."""

from collections.abc import Iterable, Sequence

from adalens.diagnostics.catalogue.names import MISSING_WITH, NO_SUCH_COMPONENT, PREMATURE_USE, UNDECLARED_NAME
from adalens.lookup.limited_views import library_unit_around
from adalens.lookup.primitives import explicit_callables, inherit, operates_on
from adalens.lookup.views import ancestors, anchor, component_named, visible_declarations
from adalens.lookup.visibility import directly_visible, library_unit, overloads_kept_out
from adalens.model.entities import Callable, Entity, Object, Package, TypeEntity, Unknown
from adalens.model.printing import expanded_name
from adalens.model.regions import Place, Region
from adalens.model.types import Type, View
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


def inherited_children(context: Context, key: str, regions: Iterable[Region]) -> list[Callee]:
    """GNAT lets an untagged type inherit the child units of its ancestor's package, such as `Unbounded.Hash`."""
    found, loader, why = [], context.file.loader, ("a child unit is not inherited", "3.2.3(6)")
    for region in regions if loader is not None else ():
        assert loader is not None
        inside = anchor(region, context.place)
        units = [each for each in inside.withs.units if each.endswith(f".{key}")] if region.derived else ()
        for child in (each for each in map(loader.declaration, units) if isinstance(each, Callable)):
            child.elaborate()
            for heir in (each for each in region.derived if each.ordinal < inside.limit):
                type = heir.subtype.type
                for each in () if context.view(type).is_tagged else ancestors(type, inside)[1:]:
                    is_parent = each.region and f"{each.region.library_name}.{key}" == child.region.unit_name
                    if is_parent and operates_on(child.profile, each):
                        copy = inherit(child, each, type, heir)
                        found.append(Callee(copy, copy.profile, overlooked=why))
    return found


def component_of_ancestor(context: Context, type: Type, name: nodes.Identifier) -> Object | None:
    """Where a full view is visible, GNAT also shows its components in the untagged types that child units derive."""
    unit = type.region.library_name if type.region and not context.view(type).is_tagged else None
    for each in ancestors(type, context.place)[1:] if unit else ():
        if unit and each.region and unit.startswith(f"{each.region.library_name}."):
            if (component := component_named(context.view(each), name.key)) is not None:
                message = f"type `{type.name}` gets the component `{name.text}` only in its own package's private part"
                context.tolerate(NO_SUCH_COMPONENT, name, message, "7.3.1(4)", help=f"convert it to `{each.name}`")
                return component
    return None


def _is_declared_here(type: Type, place: Place) -> bool:
    """In the unit at the place, in an ancestor of that, or in a private unit."""
    region = type.region
    while region is not None and region.kind != "context":
        outer = region.site or region.outer
        region = outer.region if outer else None
    if region is None or (isinstance(region.node, nodes.CompilationUnit) and region.node.is_private):
        return True
    return f"{library_unit_around(place.region)}.".startswith(f"{region.unit_name}.")


def component_by_way_of_nested_package(context: Context, view: View, key: str) -> Object | None:
    """Where a tagged type's full view is visible, GNAT shows its components in all the extensions declared there."""
    heirs = []
    while view.parent is not None:
        heirs.append(view.subtype.type.specific or view.subtype.type)
        view = context.view(owner := view.parent.type)
        if view.components is not None and view.region is not None and key in view.region.names:
            are_near = all(_is_declared_here(each, context.place) for each in heirs)
            return component_named(view, key) if are_near and all(_sees(e, owner) for e in heirs[:-1]) else None
    return None


def _sees(heir: Type, owner: Type) -> bool:
    """Whether the last declaration of one type stands where the other's is visible, or in an instance."""
    last = heir.declarations[-1]
    seen = visible_declarations(owner, last.region.place(last.ordinal))
    return last.region.file.is_instance or seen[-1] is owner.declarations[-1]


def _is_read_early(hiding: Entity) -> bool:
    """GNAT reads an instance's actuals, and a component's anonymous access type, before it declares the name."""
    node = hiding.node
    if isinstance(hiding, Object) and hiding.role == "component" and isinstance(node, nodes.ObjectDeclaration):
        return isinstance(node.subtype, nodes.AccessDefinition)
    return isinstance(node, nodes.Instantiation)


def _repeats_discriminant(hiding: Entity) -> bool:
    """GNAT only compares a full view's discriminants with those of the partial view."""
    first = hiding.region.owner
    if hiding.region.kind != "type" or not isinstance(first, TypeEntity):
        return False
    return first.inner is not None and first.inner is not hiding.region


def behind_declaration(context: Context, name: nodes.Identifier, hiding: Entity) -> Sequence[Entity]:
    """What a declaration hides from its own text (RM 8.3(16))."""
    outer, is_repeated = hiding.region.outer, _repeats_discriminant(hiding)
    found = directly_visible(outer, name.key) if outer is not None and (is_repeated or _is_read_early(hiding)) else ()
    if not found or found[0] is hiding:
        return ()
    if isinstance(hiding, Object) and not is_repeated and not isinstance(found[0], (Package, Unknown)):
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


def limited_child(context: Context, name: nodes.Identifier) -> Sequence[Entity]:
    """GNAT makes a child unit that a limited with clause mentions directly visible."""
    withs = context.place.withs
    units = [each for each in withs.limited if each.endswith(f".{name.key}")]
    entity = library_unit(units[0], withs) if len(units) == 1 else None
    if not isinstance(entity, Package):
        return ()
    message = f"`{name.text}` is not directly visible"
    context.tolerate(UNDECLARED_NAME, name, message, help=f"write `{expanded_name(entity)}`")
    return [entity]
