"""What a name can denote at a place (RM 8.3, 8.4, 4.1.3, 10.1.6)."""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from adalens.lookup.memos import tables
from adalens.lookup.primitives import explicit_callables, inherited_in, may_inherit, primitives
from adalens.lookup.uncertainty import is_beyond_missing_unit, may_be_hidden, may_yield_to_missing_parent
from adalens.lookup.uses import uses_at
from adalens.lookup.views import ancestors, anchor, within
from adalens.model.entities import (
    Callable,
    Entity,
    Generic,
    Package,
    TypeEntity,
    Unknown,
    designated_or_own,
)
from adalens.model.regions import Place, Region, Uses, Withs
from adalens.model.standard import STANDARD, identifier
from adalens.model.types import Type

_IS_OVERLOADABLE = attrgetter("is_overloadable")
_AROUND: dict[Place, dict[str, Sequence[Entity]]] = tables()  # what places inside one find there, use clauses apart
_USE_VISIBLE: dict[Uses, dict[str, list[Entity]]] = tables()


class Premature(list[Entity]):
    """A declaration that hides others, but is not visible until its end (RM 8.3(16))."""


class Conflict(list[Entity]):
    """Potentially use-visible declarations that cancel each other (RM 8.4(11))."""


class Shielded(list[Entity]):
    """Overloads beside another kind of declaration, which keeps use-visible ones out (RM 8.4(10-11))."""


def _ready(entity: Entity) -> Entity:
    # A type is elaborated only when its view is asked for: most mentions need only its identity.
    if entity.pending is not None and not (isinstance(entity, TypeEntity) and entity.is_type):
        entity.pending.elaborate()
    return entity


def declared_in(place: Place, key: str) -> list[Entity]:
    """The declarations so far, explicit or inherited, immediately within the place's own region."""
    region = place.region
    homonyms = region.names.get(key)
    found: list[Entity] = []
    if homonyms is not None:
        limit = place.limit
        first = homonyms[0]
        if first.is_overloadable:
            found += explicit_callables(place, key)
        elif first.ordinal < limit:
            # A completion is found in place of what it completes.
            for entity in reversed(homonyms):
                if entity.ordinal < limit and (entity is first or entity.completes is not None):
                    if not entity.is_overloadable:
                        return [_ready(entity)]
        elif first.ordinal == limit and first.completes is None:
            return Premature([first])
    if region.derived:
        inherited = inherited_in(place, key)
        if inherited and not _is_overridden_earlier(region, key):
            found += _not_hidden(inherited, found)
    return found


def _is_overridden_earlier(region: Region, key: str) -> bool:
    """RM 8.3(9.1): by a declaration that cannot be overloaded, in the formal part or the specification."""
    earlier = region.continues
    if earlier is None or region.kind not in ("package", "package body", "body"):
        return False
    homonyms = earlier.names.get(key)
    return not homonyms[0].is_overloadable if homonyms else _is_overridden_earlier(earlier, key)


def _not_hidden(outer: Sequence[Entity], inner: Sequence[Entity]) -> Sequence[Entity]:
    if not inner:
        return outer
    signatures = {each.profile.signature for each in inner if isinstance(each, Callable)}
    return [each for each in outer if isinstance(each, Callable) and each.profile.signature not in signatures]


def library_unit(name: str, withs: Withs) -> Entity | None:
    """A library unit that a with clause in scope mentions, by its full name."""
    file = withs.units.get(name)
    if file is None or file.loader is None:
        return None
    entity = file.loader.declaration(name)
    return _ready(entity) if entity else Unknown(identifier(name), STANDARD, 0)


# GNAT's runtime keeps these in child units, which need no with clause of their own.
_TEXT_IO = frozenset(("ada.text_io", "ada.wide_text_io", "ada.wide_wide_text_io"))
_TEXT_IO_GENERICS = frozenset(("integer_io", "modular_io", "float_io", "fixed_io", "decimal_io", "enumeration_io"))


def is_nested_in_text_io(parent: str, key: str) -> bool:
    return key in _TEXT_IO_GENERICS and parent in _TEXT_IO


def _child_unit(region: Region, key: str, withs: Withs) -> Entity | None:
    owner, name = region.owner, region.library_name
    if name is None:
        return None
    if is_nested_in_text_io(name, key) and key not in region.names and region.file.loader:
        child = region.file.loader.declaration(f"{name}.{key}")
        return child and _ready(child)
    if key not in withs.simple_names:
        return None
    if region.unit_name is not None and f"{region.unit_name}.{key}" in withs.units:
        return library_unit(f"{region.unit_name}.{key}", withs)
    child = library_unit(f"{name}.{key}" if name else key, withs)
    if isinstance(child, Generic) and isinstance(owner, Package) and region.file.is_instance and region.file.loader:
        return region.file.loader.child_generic(owner, child)
    return child


def _with_child(region: Region, key: str, withs: Withs, declared: list[Entity]) -> list[Entity]:
    """A child subprogram overloads those of its parent (RM 8.3(8))."""
    if declared and not declared[0].is_overloadable:
        return declared
    child = _child_unit(region, key, withs)
    if child is None:
        return declared
    if declared and not child.is_overloadable:  # RM 8.3(9.1): it overrides what is only inherited
        return [child] if all(isinstance(each, Callable) and each.heir for each in declared) else declared
    return [*declared, *_not_hidden([child], declared)]


def directly_visible(place: Place, key: str) -> Sequence[Entity]:
    if key in place.withs.simple_names or key in _TEXT_IO_GENERICS:
        found = _immediately_visible(place, key)
    else:
        found = _declared_around(place, key)
        if found and type(found[0]) is Generic:
            found = _immediately_visible(place, key)
    if not found or found[0].is_overloadable:
        found = _with_use_visible(place, key, found)
        if place.region.file.lacks_units and found and may_yield_to_missing_parent(found[0], place):
            return [Unknown(found[0].name, STANDARD, 0)]
        return found
    if place.region.file.lacks_units and is_beyond_missing_unit(found[0], place):
        return [Unknown(found[0].name, STANDARD, 0)]
    return found


def _declared_around(place: Place, key: str) -> Sequence[Entity]:
    """The quick form of `_immediately_visible`, where no library unit has the name: then places share their answers."""
    region, outer = place.region, place.outer
    own = None
    if key in region.names or (region.derived and may_inherit(region, key, place.limit)):
        own = declared_in(place, key)
        if own and not own[0].is_overloadable:
            return own
    while outer is not None and key not in outer.region.names and not outer.region.derived:
        outer = outer.outer
    if outer is None:
        return own or ()
    around = _AROUND[outer].get(key)
    if around is None:
        around = _AROUND[outer][key] = _declared_around(outer, key)
    if not own:
        return around
    if around and type(around[0]) is Generic:
        return around
    if around and not around[0].is_overloadable:
        return Shielded(own)
    found = [*own, *_not_hidden(around, own)] if around else own
    return Shielded(found) if type(around) is Shielded else found


def _immediately_visible(place: Place, key: str) -> Sequence[Entity]:
    found: list[Entity] = []
    current: Place | None = place
    while current is not None:
        region = current.region
        declared = declared_in(current, key) if key in region.names or region.derived else None
        if region.library_name is not None:
            declared = _with_child(region, key, place.withs, declared or [])
        if declared:
            if not declared[0].is_overloadable:
                # Inside a generic subprogram its name is that of the current instance, which can be overloaded.
                instance = current_instance(declared[0], place) if isinstance(declared[0], Generic) else None
                if not isinstance(instance, Callable):
                    return Shielded(found) if found else declared
                declared = [instance]
            found += _not_hidden(declared, found)
        current = current.outer
    return found


def _with_use_visible(place: Place, key: str, found: Sequence[Entity]) -> Sequence[Entity]:
    if type(found) is Shielded:
        return found
    used = _potentially_use_visible(place, key)
    if not used:
        return found
    if len(used) > 1 and not all(map(_IS_OVERLOADABLE, used)):
        if found:
            return Shielded(found)
        if place.region.file.is_predefined:  # GNAT lets its own runtime have such conflicts
            return [min(used, key=lambda each: 2 * isinstance(each, Package) + each.is_overloadable)]
        return [each for each in used if isinstance(each, Unknown)][:1] or Conflict(used)
    return [*found, *_not_hidden(used, found)] if found else used


def _potentially_use_visible(place: Place, key: str) -> list[Entity]:
    uses = uses_at(place)
    found = _USE_VISIBLE[uses].get(key)
    if found is None:
        found = []
        for package in uses.packages:
            inner = package.inner
            if inner is None:
                continue
            if key in inner.names or package.exposed or (inner.derived and may_inherit(inner, key, inner.visible_end)):
                found += _visible_part(package, inner, key)
            if inner.library_name == "system":
                found += _in_system_extension(inner, key, place)
        for type in uses.types if key.startswith('"') else uses.all_types:
            if type.region is not None:
                found += primitives(type, key, type.region.exterior)
                found += _class_wide_operations(type, key, place, type in uses.all_types)
        found = _USE_VISIBLE[uses][key] = list(dict.fromkeys(found)) if len(found) > 1 else found
    if key in place.withs.simple_names or key in _TEXT_IO_GENERICS:
        for package in uses.packages:
            child = _child_unit(package.inner, key, place.withs) if package.inner else None
            if child is not None and child not in found:
                found = [*found, child]
    return found


def _in_system_extension(system: Region, key: str, place: Place) -> list[Entity]:
    """GNAT's pragma Extend_System gives System the declarations of one of its children."""
    file = place.region.file
    name = file.configuration.system_extension
    child = file.loader.declaration(f"system.{name}") if name and file.loader else None
    if not isinstance(child, Package):
        return [Unknown(identifier(key), STANDARD, 0)] if name and key not in system.names else []
    child.elaborate()
    return declared_in(child.inner.exterior, key) if child.inner else []


def _visible_part(package: Package, inner: Region, key: str) -> list[Entity]:
    found = declared_in(inner.exterior, key)
    if key in package.exposed and inner.continues is not None:
        found = found + list(_not_hidden(declared_in(inner.continues.end, key), found))
    elif package.exposed and inner.continues is not None and inner.continues.derived:
        found = found + list(_not_hidden(inherited_in(inner.continues.end, key), found))
    return found


def _class_wide_operations(type: Type, key: str, place: Place, of_ancestors: bool) -> Iterator[Callable]:
    """RM 8.4(8.2). GNAT gives a plain `use type` the operators of the type's own class too."""
    types = ancestors(type, place) if of_ancestors else [type]
    for region in dict.fromkeys(each.region for each in types):
        if region is not None and key in region.names:
            for entity in explicit_callables(region.exterior, key):
                if any(designated_or_own(each.type).specific in types for each in entity.profile.subtypes):
                    yield entity


def _declared_within(place: Place, owner: Entity | None, key: str) -> list[Entity] | None:
    """RM 4.1.3(12-13): None unless the construct encloses the place."""
    found: list[Entity] | None = None
    current: Place | None = place
    while current is not None:
        if current.region.owner is owner:
            declared = declared_in(current, key)
            if declared and not declared[0].is_overloadable:
                return found or declared
            found = [*found, *_not_hidden(declared, found)] if found else declared
        current = current.outer
    return found


def declared_in_package(package: Package, key: str, place: Place) -> Sequence[Entity]:
    inner = package.inner
    if inner is None:
        return ()
    found = _declared_within(place, inner.owner, key) if within(inner, place) else None
    if found is None:
        found = _visible_part(package, inner, key)
    return _with_child(
        inner,
        key,
        place.withs,
        found + _in_system_extension(inner, key, place) if inner.library_name == "system" else found,
    )


def declared_in_enclosing(construct: Entity, key: str, place: Place) -> Sequence[Entity] | None:
    return _declared_within(place, construct.first, key)


def encloses(construct: Entity, place: Place) -> bool:
    construct = construct.first
    current: Place | None = place
    while current is not None and current.region.owner is not construct:
        current = current.outer
    return current is not None


def current_instance(generic: Generic, place: Place) -> Entity | None:
    """RM 8.6(18): what a generic unit's name denotes inside it."""
    generic = generic.origin or generic
    for region in place.regions():
        if region.generic is not None and (region.generic.origin or region.generic) is generic:
            return region.owner
    return None


def prefixed_views(type: Type, key: str, place: Place) -> list[Callable]:
    """RM 4.1.3(9.2): the subprograms that an object of a tagged type can be the prefix of."""
    specific = type.specific or type
    types = ancestors(specific, place)
    found: list[Callable] = []
    for region in dict.fromkeys(each.region for each in types):
        if region is None:
            continue
        declared = list(declared_in(anchor(region, place), key))
        for body in place.regions():
            if (
                body.kind == "package body"
                and body.continues is region
                and (key in body.names or body.derived)
                and (inside := within(body, place))
            ):
                declared += _not_hidden(declared_in(inside, key), declared)
        for entity in declared:
            if isinstance(entity, Callable) and entity.profile.parameters:
                first = designated_or_own(entity.profile.parameters[0].subtype.type)
                # What a type of a package body inherits is met there, and again by way of its parent's package.
                if (first is specific or first.specific in types) and entity not in found:
                    found.append(entity)
    return found


def operators_are_visible(type: Type, place: Place) -> bool:
    region = type.region
    if region is STANDARD or region is None:
        return True
    current: Place | None = place
    while current is not None:
        if current.region is region:
            return True
        current = current.outer
    uses = uses_at(place)
    if region in uses.regions or type in uses.types:
        return True
    return uses.is_uncertain or may_be_hidden(place)


def visible_names(place: Place) -> Iterator[Entity]:
    """Explicit declarations that may be directly visible, for suggestions."""
    for region in (*place.regions(), *(each.inner for each in uses_at(place).packages if each.inner)):
        limit = anchor(region, place).limit
        yield from (homonyms[0] for homonyms in region.names.values() if homonyms[0].ordinal < limit)


def overloads_kept_out(place: Place, key: str) -> list[Callable]:
    """Potentially use-visible, but kept out by a declaration that cannot be overloaded (RM 8.4(10-11))."""
    visible = directly_visible(place, key)
    used = _not_hidden(_potentially_use_visible(place, key), visible) if type(visible) is Shielded else ()
    return [each for each in used if isinstance(each, Callable) and each not in visible]
