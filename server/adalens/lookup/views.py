"""Which view of a type a place sees (RM 7.3, 7.3.1), and what follows from the view."""

from collections.abc import Iterator

from attrs import evolve

from adalens.lookup.memos import memo, tables
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import Place, Region
from adalens.model.standard import STANDARD
from adalens.model.types import (
    CONCURRENT_KINDS,
    DISCRETE_KINDS,
    SCALAR_KINDS,
    UNKNOWN,
    AspectUse,
    ComponentList,
    IndexConstraint,
    ScalarRange,
    Subtype,
    Type,
    View,
)
from adalens.syntax.nodes import TypeDeclaration

_UNKNOWN_VIEW = View("unknown", UNKNOWN.base)
_VIEWS: dict[Type, dict[Place, View]] = tables()
_SURROUNDINGS: dict[Place, dict[Region, Place]] = memo()


def within(region: Region, place: Place) -> Place | None:
    """The place immediately within a region that encloses `place`. An instance is also where it was instantiated."""
    if place.region is region:
        return place
    return (
        _surroundings(place.outer).get(region)
        if place.outer and not place.region.site
        else _surroundings(place).get(region)
    )


def _surroundings(place: Place) -> dict[Region, Place]:
    found = _SURROUNDINGS.get(place)
    if found is None:
        site = place.region.site
        found = dict(_surroundings(place.outer)) if place.outer else {}
        # An instance sees of a type what either its generic or its instantiation does.
        for region, inside in _surroundings(site).items() if site else ():
            if region not in found or found[region].limit < inside.limit:
                found[region] = inside
        found[place.region] = place
        if place.outer is None:
            found[STANDARD] = place  # whichever target's it is
        _SURROUNDINGS[place] = found
    return found


def anchor(region: Region, place: Place) -> Place:
    """The last place immediately within a region whose declarations `place` can see."""
    return within(region, place) or (region.exterior if region.visible_end else region.end)


def _is_visible(entity: TypeEntity, place: Place) -> bool:
    region = entity.region
    inside = within(region, place)
    if inside is None:
        return entity.ordinal < region.visible_end
    return entity.ordinal < inside.limit


def visible_declarations(type: Type, place: Place) -> list[TypeEntity]:
    declarations = type.declarations
    if len(declarations) == 1:
        return declarations[:1]
    return declarations[:1] + [each for each in declarations[1:] if _is_visible(each, place)]


def in_completing_body(type: Type, place: Place) -> Place | None:
    """For an incomplete type that a package body completes (RM 3.10.1(3)), the place within that body, if any."""
    region = type.declarations[-1].region
    return within(region, place) if region is not type.region and region.kind == "package body" else None


def view_of(type: Type, place: Place) -> View:
    view = type.view or _VIEWS[type].get(place)
    if view is None:
        view = _view_of(type, place)
        if view.kind != "unknown":
            _VIEWS[type][place] = view
    return view


def _view_of(type: Type, place: Place) -> View:
    if type.specific is not None:
        return _class_wide_view(type, view_of(type.specific, place))
    declarations = type.declarations
    entity = declarations[-1]
    if len(declarations) > 1 and not _is_visible(entity, place):
        entity = declarations[0] if len(declarations) == 2 else visible_declarations(type, place)[-1]
    if entity.pending is not None:
        entity.pending.elaborate()
    view = entity.definition
    if view is None:
        return _UNKNOWN_VIEW
    if view.parent is None and len(declarations) > 1:
        return view
    is_fixed = len(declarations) == 1 and view.kind != "incomplete"
    if view.parent is not None:
        parent = view.parent.type
        inside = anchor(entity.region, place)
        if parent.region is entity.region and inside.limit <= entity.ordinal:
            inside = entity.region.place(entity.ordinal + 1)
        view = _derived_view(view, view.parent, view_of(parent, inside), inside)
        is_fixed = is_fixed and parent.view is not None
    if is_fixed:
        type.view = view
    return view


def full_view(type: Type) -> View:
    """The view that the type's last declaration gives, wherever that is."""
    if type.view is not None:
        return type.view
    last = (type.specific or type).declarations[-1]
    return view_of(type, last.region.end)


def _class_wide_view(type: Type, specific: View) -> View:
    if specific.derived_views is None:
        specific.derived_views = {}
    view = specific.derived_views.get(specific)
    if view is None:
        # GNAT's aspect Size'Class makes the class-wide type definite.
        is_mutable = any("size'class" in (each.aspects or ()) for each in lineage(specific))
        view = evolve(specific, subtype=type.base, has_unknown_discriminants=not is_mutable, is_abstract=False)
        view.derived_views = None
        specific.derived_views[specific] = view
    return view


def _derived_view(own: View, parent_subtype: Subtype, parent: View, place: Place) -> View:
    """RM 3.4(7-15): a derived type has its parent's characteristics, but for those that it declares itself."""
    if own.derived_views is None:
        own.derived_views = {}
    view = own.derived_views.get(parent)
    if view is not None:
        return view
    inherited = nominal(parent_subtype, place)
    subtype = evolve(
        inherited,
        type=own.subtype.type,
        name=own.subtype.name,
        entity=own.subtype.entity,
        predicates=inherited.predicates + own.subtype.predicates,
        constraint=None if own.discriminants or own.has_unknown_discriminants else inherited.constraint,
    )
    view = evolve(
        parent,
        subtype=subtype,
        parent=parent_subtype,
        parent_view=parent,
        progenitors=own.progenitors,
        extension=own.extension,
        aspects=own.aspects,
        derived_views=None,
        is_abstract=own.is_abstract,
        is_interface=False,
        is_formal=own.is_formal or parent.is_formal,
        is_limited=own.is_limited or (parent.is_limited and (not parent.is_interface or parent.is_synchronized)),
        never_limited=False,
        components=own.components,
        small=own.small or parent.small,
    )
    if own.discriminants or own.has_unknown_discriminants:
        view.discriminants, view.has_unknown_discriminants = own.discriminants, own.has_unknown_discriminants
    if own.extension is not None:
        view.is_tagged, view.region = True, own.region
        if parent.kind != "unknown":
            view.kind = own.extension
    if own.is_formal:
        view.level = None
        if view.kind in SCALAR_KINDS:
            view.base_range, view.modulus, subtype.constraint = None, None, ScalarRange()
    own.derived_views[parent] = view
    return view


def nominal(subtype: Subtype, place: Place) -> Subtype:
    """The subtype with the constraint, null exclusion and predicates that this place knows it to have."""
    if not subtype.is_first:
        return subtype
    first = view_of(subtype.type, place).subtype
    if subtype.predicates or subtype.excludes_null:
        excludes_null = subtype.excludes_null or first.excludes_null
        predicates = first.predicates + subtype.predicates
        return evolve(first, name=subtype.name, predicates=predicates, excludes_null=excludes_null)
    return first


def lineage(view: View) -> Iterator[View]:
    """A view, its parent's, and so on."""
    current: View | None = view
    while current is not None:
        yield current
        current = current.parent_view


def aspect_of(type: Type, key: str, place: Place) -> AspectUse | None:
    """A type-related aspect, specified or inherited."""
    each: View | None = view_of(type, place)
    while each is not None:
        if each.aspects is not None and key in each.aspects:
            return each.aspects[key]
        for progenitor in each.progenitors:
            if (found := aspect_of(progenitor, key, place)) is not None:
                return found
        each = each.parent_view
    return None


def ancestors(type: Type, place: Place) -> list[Type]:
    """The specific type itself, and all that this place knows it to descend from (RM 3.4.1(10))."""
    found = [type.specific or type]
    for each in found:
        view = view_of(each, place)
        if view.parent is not None and view.parent.type not in found:
            found.append(view.parent.type)
        if view.progenitors:
            found.extend(progenitor for progenitor in view.progenitors if progenitor not in found)
    return found


def has_unknown_ancestor(type: Type, place: Place) -> bool:
    return any(each.is_poison for each in ancestors(type, place))


def is_descendant(type: Type, ancestor: Type, place: Place) -> bool:
    if type is ancestor:
        return True
    return any(each is ancestor or each.is_poison for each in ancestors(type, place))


def component_named(view: View, key: str) -> Object | None:
    """A visible component or discriminant."""
    for discriminant in view.discriminants:
        if discriminant.name.key == key:
            discriminant.elaborate()
            return discriminant
    current: View | None = view
    while current is not None:
        if current.components is not None and current.region is not None and key in current.region.names:
            component = current.region.names[key][0]
            if isinstance(component, Object):
                component.elaborate()
                return component
        current = current.parent_view
    return None


def components_in(components: ComponentList) -> Iterator[Object]:
    yield from components.components
    for variant in components.variants:
        yield from components_in(variant.components)


def all_components(view: View) -> list[Object]:
    """Those of every variant, without the discriminants."""
    lists = [each.components for each in lineage(view) if each.components is not None]
    found = [component for components in reversed(lists) for component in components_in(components)]
    for component in found:
        component.elaborate()
    return found


def component_types(view: View) -> list[Type]:
    if view.component is not None:
        return [view.component.type]
    return [each.subtype.type for each in all_components(view)]


def is_limited(type: Type, place: Place, enclosing: tuple[Type, ...] = ()) -> bool:
    """RM 7.5(3-7)."""
    view = view_of(type, place)
    if view.is_limited:
        return True
    if view.never_limited or view.is_tagged or view.kind not in ("array", "record") or type in enclosing:
        return False
    inside = anchor(type.region, place) if type.region else place
    types = [view.parent.type] if view.parent else component_types(view)
    if any(is_limited(each, inside, (*enclosing, type)) for each in types):
        return True
    view.never_limited = not any(_may_be_limited(each, inside) for each in types)
    return False


def _may_be_limited(type: Type, place: Place) -> bool:
    view = view_of(type, place)
    if view.kind in ("array", "record") and not view.is_tagged and not view.never_limited:
        return True
    first = type.declarations[0].node if type.declarations else None
    is_declared_limited = isinstance(first, TypeDeclaration) and "limited" in first.modifiers
    return is_declared_limited or (view.parent is not None and type.view is None)


def is_immutably_limited(type: Type, place: Place) -> bool:
    """RM 7.5(8.1-8.7)."""
    view = view_of(type, place)
    if view.kind in CONCURRENT_KINDS or view.is_synchronized:
        return True
    if not view.is_limited or view.is_interface:
        return False
    if view.kind == "record" or view.is_tagged:
        return True
    return any(each.subtype.type.is_anonymous and each.default is not None for each in view.discriminants)


def is_constrained(subtype: Subtype, place: Place) -> bool:
    """RM 3.2(9)."""
    if nominal(subtype, place).constraint is not None:
        return True
    view = view_of(subtype.type, place)
    if view.kind == "array" or view.kind in SCALAR_KINDS:
        return False
    return not (view.discriminants or view.has_unknown_discriminants)


def is_definite(subtype: Subtype, place: Place) -> bool:
    """RM 3.3(23)."""
    if nominal(subtype, place).constraint is not None:
        return True
    view = view_of(subtype.type, place)
    if view.kind == "array" or view.has_unknown_discriminants:
        return False
    # Defaults for only some have been refused.
    return not view.discriminants or any(each.default is not None for each in view.discriminants)


def has_constrained_partial_view(type: Type) -> bool:
    """Of the type or an ancestor: a partial view without the discriminants that the full view has."""
    for view in lineage(full_view(type)):
        for entity in view.subtype.type.declarations[:-1] if full_view(view.subtype.type).discriminants else ():
            entity.elaborate()
            partial = entity.definition
            if partial and partial.kind != "incomplete" and partial.parent is None:
                if not (partial.discriminants or partial.has_unknown_discriminants):
                    return True
    return False


def component_view(type: Type, place: Place) -> View | None:
    """The component type of a one-dimensional array, as the array's operators see it (RM 7.3.1(3))."""
    view = view_of(type, place)
    if view.component is None or len(view.indices) != 1:
        return None
    component = view.component.type
    if component.view is not None:
        return component.view
    return view_of(component, anchor(type.region, place) if type.region else place)


def is_string_type(type: Type, place: Place) -> bool:
    component = component_view(type, place)
    return component is not None and (component.is_character or component.kind == "unknown")


def is_discrete_array(type: Type, place: Place) -> bool:
    component = component_view(type, place)
    return component is not None and (component.kind in DISCRETE_KINDS or component.kind == "unknown")


def is_boolean_array(type: Type, place: Place) -> bool:
    component = component_view(type, place)
    return component is not None and (component.is_boolean or component.kind == "unknown")


def scalar_range(subtype: Subtype, place: Place) -> ScalarRange:
    constraint = nominal(subtype, place).constraint
    if isinstance(constraint, ScalarRange):
        return constraint
    view = view_of(subtype.type, place)
    return view.base_range or ScalarRange(is_static=not view.is_formal)


def index_ranges(subtype: Subtype, place: Place) -> IndexConstraint | None:
    constraint = nominal(subtype, place).constraint
    return constraint if isinstance(constraint, IndexConstraint) else None
