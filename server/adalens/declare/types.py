"""Type and subtype declarations (RM 3.2), formal types included (RM 12.5)."""

from collections.abc import Sequence
from fractions import Fraction

from attrs import evolve

from adalens.declare.composite_types import component_list, concurrent_region, declare_discriminants, inner_region
from adalens.declare.items import Item, elaborates
from adalens.declare.numeric_types import integer_view, modular_view, real_view, set_fixed_range
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.model.entities import Object, TypeEntity
from adalens.model.types import AspectUse, ScalarRange, Subtype, Type, View
from adalens.resolve.core.context import Context
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.subtypes.indications import access_view, array_view, subtype_indication
from adalens.resolve.values.representation import specified_value
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key

_PREDICATES = ("static_predicate", "dynamic_predicate", "predicate")


def _aspects(entity: TypeEntity, written: Sequence[nodes.Aspect]) -> list[AspectUse]:
    pairs = (*((aspect_key(each), each.value) for each in written), *entity.clauses)
    return [AspectUse(key, value, entity) for key, value in pairs]


def _define(entity: TypeEntity, view: View, written: Sequence[nodes.Aspect]) -> None:
    """All views of a type share the aspects of the earlier ones (RM 13.1.1(27))."""
    subtype = view.subtype
    subtype.entity = entity
    if isinstance(partial := entity.completes, TypeEntity):
        partial.elaborate()
        if partial.definition is not None:
            view.aspects = dict(partial.definition.aspects or {}) or None
            subtype.predicates = partial.definition.subtype.predicates
    if written or entity.clauses:
        aspects = _aspects(entity, written)
        view.aspects = {**(view.aspects or {}), **{each.key: each for each in aspects}}
        subtype.predicates += tuple(each for each in aspects if each.key in _PREDICATES)
    entity.definition = view


@elaborates(nodes.TypeDeclaration)
def _type(item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    assert isinstance(entity, TypeEntity)
    discriminants = declare_discriminants(item, entity, node.discriminants)
    context = Context(entity.inner.end) if entity.inner else item.context()
    view = _view(context, item, entity, node.definition)
    modifiers = node.modifiers
    view.discriminants, view.has_unknown_discriminants = discriminants, node.has_unknown_discriminants
    if modifiers:
        view.is_tagged |= "tagged" in modifiers
        view.is_abstract |= "abstract" in modifiers and (view.is_tagged or view.extension is not None)
        view.is_synchronized = not modifiers.isdisjoint(("synchronized", "task", "protected"))
        view.is_limited = view.is_synchronized or "limited" in modifiers
    if item.region.kind == "generic":
        view.is_formal, view.level = True, None
    _define(entity, view, node.aspects)
    if view.kind == "fixed" and view.parent is None:
        if view.aspects is not None and "small" in view.aspects:
            small = specified_value(context, view.subtype.type, "small")
            view.small = Fraction(small) if small and small > 0 else None
        set_fixed_range(view)


def _view(context: Context, item: Item, entity: TypeEntity, node: nodes.Node | None) -> View:
    type = entity.subtype.type
    subtype = Subtype(type, type.name)
    if node is None:
        return View("incomplete", subtype)
    if isinstance(node, nodes.RecordDefinition):
        return _with_components(View("record", subtype), item, entity, node)
    if isinstance(node, nodes.DerivedDefinition):
        return _derived_view(context, item, entity, node, subtype)
    if isinstance(node, nodes.AccessDefinition):
        view = access_view(context, node, type, item.region.level)
        if view.profile is not None and view.profile.region is not None:
            view.profile.region.owner = entity.first
        return view
    if isinstance(node, nodes.EnumerationDefinition):
        if not node.literals:
            subtype.constraint = ScalarRange()
            return View("discrete", subtype)
        subtype.constraint = range = ScalarRange(0, len(node.literals) - 1, True)
        is_character = any(each.key.startswith("'") for each in node.literals)
        return View("enumeration", subtype, base_range=range, literals=node.literals, is_character=is_character)
    if isinstance(node, nodes.PrivateDefinition):
        return View("private", subtype)
    if isinstance(node, nodes.ArrayDefinition):
        return array_view(context, node, type)
    if isinstance(node, nodes.IntegerDefinition):
        return integer_view(context, node, subtype)
    if isinstance(node, nodes.ModularDefinition):
        return modular_view(context, node, subtype)
    if isinstance(node, nodes.RealDefinition):
        return real_view(context, node, subtype)
    if isinstance(node, nodes.InterfaceDefinition):
        progenitors = _progenitors(context, type, node.progenitors)
        return View("record", subtype, is_tagged=True, is_abstract=True, is_interface=True, progenitors=progenitors)
    return View("unknown", subtype)


def _with_components(view: View, item: Item, entity: TypeEntity, node: nodes.RecordDefinition) -> View:
    view.region = inner_region(item, entity, "record", entity.first)
    view.components = component_list(view.region, node.components)
    return view


def _descends_from(type: Type, ancestor: Type) -> bool:
    """Through any view that has been elaborated: the last declaration of a cycle is the one that finds it."""
    types = [type.specific or type]
    for each in types:
        if each is ancestor:
            return True
        for declaration in each.declarations:
            if (view := declaration.definition) is not None:
                parents = (*view.progenitors, *([view.parent.type.specific or view.parent.type] if view.parent else ()))
                types.extend(parent for parent in parents if parent not in types)
    return False


def _parent(context: Context, type: Type, node: nodes.Expression, subtype: Subtype) -> Subtype:
    if not _descends_from(subtype.type, type):
        return subtype
    context.report(PREMATURE_USE, node, f"`{type.name}` cannot be derived from itself, directly or not", "3.4(4)")
    return context.erroneous.base


def _progenitors(context: Context, type: Type, marks: Sequence[nodes.Expression]) -> list[Type]:
    return [_parent(context, type, each, subtype_mark(context, each)).type for each in marks]


def _derived_view(
    context: Context, item: Item, entity: TypeEntity, node: nodes.DerivedDefinition, subtype: Subtype
) -> View:
    """Only what the declaration itself says: `lookup.views` adds what each place sees of the parent."""
    type = subtype.type
    view = View(
        "private", subtype, parent=_parent(context, type, node.parent, subtype_indication(context, node.parent))
    )
    view.progenitors = _progenitors(context, type, node.progenitors)
    if isinstance(node.extension, nodes.RecordDefinition):
        view.extension = "record"
        return _with_components(view, item, entity, node.extension)
    if node.extension is not None:
        view.extension = "private"
    return view


@elaborates(nodes.Concurrent)
def _concurrent(item: Item, node: nodes.Concurrent) -> None:
    owner = item.entities[0]
    if isinstance(owner, TypeEntity):
        entity = owner
    else:  # a single task or protected object, of a type without a name (RM 9.1(2), 9.4(2))
        assert isinstance(owner, Object)
        type = Type(node.name.text, item.region)
        entity = TypeEntity(node.name, item.region, item.ordinal, node, subtype=type.first, is_type=True)
        type.declarations.append(entity)
        owner.subtype = type.first
    type = entity.subtype.type
    view = View(node.kind, Subtype(type, type.name), is_limited=True, is_tagged=bool(node.progenitors))
    view.discriminants = declare_discriminants(item, entity, node.discriminants)
    view.progenitors = _progenitors(item.context(), type, node.progenitors)
    view.region = item.inner = concurrent_region(item, entity, node, owner.first)
    _define(entity, view, node.aspects)


@elaborates(nodes.SubtypeDeclaration)
def _subtype(item: Item, node: nodes.SubtypeDeclaration) -> None:
    entity = item.entities[0]
    assert isinstance(entity, TypeEntity)
    indicated = subtype_indication(item.context(), node.subtype)
    entity.subtype = subtype = evolve(indicated, name=node.name.text, entity=entity)
    if node.aspects:
        subtype.predicates += tuple(each for each in _aspects(entity, node.aspects) if each.key in _PREDICATES)
