"""The actuals of formal packages (RM 12.7(5-8.1))."""

from collections.abc import Hashable

from attrs import frozen

from adalens.declare.generics.instances import associate
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.legality.generics.properties import actual_subprogram, association_of
from adalens.lookup.matching import statically_match
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.regions import Region
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.names.direct import resolve_entity
from adalens.syntax import nodes

# What an actual is, for comparing it with another. None if that is not understood.
Identity = Hashable | None


def check_actual_package(context: Context, formal: Item, name: nodes.Expression) -> bool:
    node = formal.node
    assert isinstance(node, nodes.Instantiation)
    package = resolve_entity(context, name, Package, "a package", "12.7(5)")
    wanted = _as_declared(formal, node)
    if not isinstance(package, Package) or package.inner is None or wanted is None or wanted.generic is None:
        return True
    notes, title = [note_on(formal.entities[0], "the formal")], f"the actual for `{node.name.text}`"
    if package.generic is None or not _are_same_generic(package.generic, wanted.generic):
        message = f"{title} must be an instance of `{wanted.generic.name.text}`, and {context.quote(name)} is not"
        context.report(ILLEGAL_GENERIC_ACTUAL, name, message, "12.7(5)", notes=notes)
        return False
    given = package.inner.continues
    assert given is not None and wanted.generic.declaration is not None
    associations = associate(wanted.generic.declaration, node)
    is_partial = any(isinstance(each.value, nodes.Box) for each in node.actuals)
    actuals = {entity.name: entity for item in items_of(given) for entity in item.entities}
    for entity in (entity for item in items_of(wanted) for entity in item.entities):
        association, other = associations.get(entity.name), actuals.get(entity.name)
        if other is None or (isinstance(association.value, nodes.Box) if association else is_partial):
            continue
        if fault := _mismatch(context, entity, other):
            message = f"{context.quote(name)} cannot be {title}: its actual for `{entity.name.text}` must {fault[0]}"
            default = entity.node.value if isinstance(entity.node, nodes.Subprogram) else None
            is_unnamed = association is None and isinstance(default, (nodes.Box, nodes.NullLiteral))
            if is_unnamed or _hold_one_variable(entity, other):
                context.tolerate(ILLEGAL_GENERIC_ACTUAL, name, message, fault[1], notes=notes)
                return True
            context.report(ILLEGAL_GENERIC_ACTUAL, name, message, fault[1], notes=notes)
            return False
    return True


def _are_same_generic(one: Generic, other: Generic) -> bool:
    """Each instance of a generic package has generic units of its own."""
    if one.declaration is not other.declaration:
        return False
    sites = [each.region.continues.site if each.region.continues else None for each in (one, other)]
    is_declared = all(site and site.region.kind != "generic" and not site.region.file.is_instance for site in sites)
    return one.region is other.region or not is_declared


def _as_declared(formal: Item, node: nodes.Instantiation) -> Region | None:
    """The formals of the instance that the formal package describes, in terms of the actuals before it."""
    item = Item(node, formal.region, formal.ordinal, [Package(node.name, formal.region, formal.ordinal, node)])
    item.elaborate()
    return item.inner


def _mismatch(context: Context, wanted: Entity, given: Entity) -> tuple[str, str] | None:
    wanted.elaborate()
    given.elaborate()
    if isinstance(wanted, TypeEntity) and isinstance(given, TypeEntity):
        if statically_match(wanted.subtype, given.subtype, context.place):
            return None
        return f"statically match `{subtype_name(wanted.subtype)}`", "12.7(7)"
    first, second = _identity(wanted), _identity(given)
    if first is None or second is None or first == second:
        return None
    if isinstance(wanted, Object) and wanted.mode == "in":
        return "have the static value, or name the constant, that the formal package gives", "12.7(6)"
    return "name the entity that the formal package gives", "12.7(8)"


@frozen
class Copy:
    """The value that a formal `in` object took from a variable, which matches only itself."""

    variable: Entity
    holder: Object


def _hold_one_variable(one: Entity, other: Entity) -> bool:
    """GNAT takes them to match."""
    first, second = (_identity(each) if isinstance(each, Object) else None for each in (one, other))
    return isinstance(first, Copy) and isinstance(second, Copy) and first.variable is second.variable


def _identity(entity: Entity) -> Identity:
    if isinstance(entity, Package):
        return entity.inner
    site, formal = entity.region.site if entity.region.kind == "generic" else None, entity.node
    if site is None:
        return _declared_identity(entity)
    association = association_of(entity)
    if association is not None and isinstance(association.value, nodes.Box):
        return entity
    # RM 12.7(8.1): a formal of an instance stands for its actual.
    if isinstance(entity, Object) and isinstance(formal, nodes.Parameter):
        context = Context(site if association else entity.region.place(entity.ordinal)).quietly()
        value = association.value if association else formal.default
        return value and _object_identity(resolve(context, value, entity.subtype), entity)
    if association is None and isinstance(formal, nodes.Subprogram) and isinstance(formal.value, nodes.NullLiteral):
        return "null"
    return _subprogram_identity(actual_subprogram(entity)) if isinstance(entity, Callable) else None


def _declared_identity(entity: Entity) -> Identity:
    """Through renamings (RM 4.9(14))."""
    if isinstance(entity, Object) and entity.renamed is not None:
        return _object_identity(entity.renamed, entity)
    if isinstance(entity, Callable):
        if entity.renamed is not None:
            return _identity(entity.renamed)
        if entity.renames_unknown or entity.operator is not None or entity.heir is not None:
            return None
        if isinstance(entity.node, nodes.Subprogram) and entity.node.form == "renaming" and entity.completes is None:
            return None
        if entity.equality is not None:
            return "/=", entity.equality.first
    return entity.first


def _object_identity(meaning: Meaning, holder: Object) -> Identity:
    """An actual that matches no other has the identity of the formal or renaming that holds it."""
    if meaning.type.is_poison:
        return None
    if meaning.is_static:
        return None if meaning.value is None else ("value", meaning.value)
    if isinstance(meaning.node, nodes.NullLiteral):
        return "null"
    entity, is_name = meaning.entity, isinstance(meaning.node, (nodes.Identifier, nodes.Selected))
    if isinstance(entity, Object) and is_name and entity.role not in ("component", "discriminant"):
        if entity.is_constant or holder.mode != "in" or holder.role == "renaming":
            return _identity(entity)
        return Copy(entity.first, holder)
    return holder


def _subprogram_identity(meaning: Meaning | None) -> Identity:
    if meaning is None:
        return None
    if isinstance(meaning.entity, Callable):
        return _identity(meaning.entity)
    return None if meaning.operator is None else meaning.operator
