"""Primitive subprograms, and those that derived types inherit (RM 3.2.3, 3.4, 7.3.1, 8.3)."""

from collections.abc import Sequence

from attrs import evolve

from adalens.lookup.memos import memo
from adalens.lookup.views import anchor, in_completing_body, visible_declarations
from adalens.model.entities import Callable, Object, Profile, TypeEntity, designated_or_own
from adalens.model.regions import END, Place, Region
from adalens.model.types import Subtype, Type
from adalens.syntax import nodes

_PRIMITIVES: dict[tuple[Place, Type, str], Sequence[Callable]] = memo()


def operates_on(profile: Profile, type: Type) -> bool:
    for each in profile.subtypes:
        if each.type is type or (each.type.is_anonymous and designated_or_own(each.type) is type):
            return True
    return False


def explicit_callables(place: Place, key: str) -> list[Callable]:
    """Those declared so far in the place's own region; a body stands for nothing beyond its declaration."""
    found = []
    for entity in place.region.names.get(key, ()):
        if entity.ordinal >= place.limit:
            break
        if isinstance(entity, Callable):
            if entity.pending is not None:
                entity.pending.elaborate()
            if entity.completes is None:
                found.append(entity)
    return found


def primitives(type: Type, key: str, place: Place) -> Sequence[Callable]:
    """The primitive subprograms and literals of this name that are visible at a place."""
    if type.region is None or not type.declarations:
        return ()
    home = anchor(type.region, place)
    inside = in_completing_body(type, place) or home
    found = _PRIMITIVES.get((inside, type, key))
    if found is None:
        inherited = inherited_subprograms(type, key, inside)
        signatures = {each.profile.signature for each in inherited}
        # Outside a package specification, only an overriding declaration is primitive.
        in_package = type.region.kind == "package" or key.startswith('"')
        explicit = [
            each
            for each in explicit_callables(home, key)
            if operates_on(each.profile, type)
            and (in_package or each.kind == "literal" or each.profile.signature in signatures)
        ]
        if inside is not home:
            explicit += [each for each in explicit_callables(inside, key) if each.profile.signature in signatures]
        overridden = {each.profile.signature for each in explicit}
        found = _PRIMITIVES[inside, type, key] = [
            *explicit,
            *(e for e in inherited if e.profile.signature not in overridden),
        ]
    return found


def parents_of(entity: TypeEntity) -> list[Type]:
    """The parent and the progenitors that this one declaration names."""
    entity.elaborate()
    view = entity.definition
    if view is None:
        return []
    return list(view.progenitors) if view.parent is None else [view.parent.type, *view.progenitors]


def _strength(entity: Callable) -> int:
    """RM 8.3(12.2-12.3): of homographs inherited together, a real one wins, and then a null procedure."""
    if entity.is_abstract:
        return 0
    return 1 if isinstance(entity.node, nodes.Subprogram) and entity.node.form == "null" else 2


def _with_late_overriders(type: Type, key: str, place: Place) -> Sequence[Callable]:
    """RM 3.2.3(7): in the package's body too, an overriding declaration is primitive."""
    found = primitives(type, key, place)
    region = place.region
    if region.kind != "package body" or region.continues is not type.region or key not in region.names:
        return found
    late = {each.profile.signature: each for each in explicit_callables(place, key)}
    return [late.get(each.profile.signature, each) if each.heir is type else each for each in found]


def inherited_from(parent: Type, entity: TypeEntity, key: str, place: Place) -> list[Callable]:
    """What one declaration of a type inherits from one parent or progenitor, overridden or not."""
    if parent.region is place.region or parent.region is place.region.continues:
        place = Place(place.region, min(entity.ordinal, place.limit), place.outer, place.withs)
    return [inherit(each, parent, entity.subtype.type, entity) for each in _with_late_overriders(parent, key, place)]


def inherited_subprograms(type: Type, key: str, place: Place) -> list[Callable]:
    found: list[Callable] = []
    for entity in reversed(visible_declarations(type, place)):
        for parent in parents_of(entity):
            earlier = len(found)
            for copy in inherited_from(parent, entity, key, place):
                twins = [i for i in range(earlier) if found[i].profile.signature == copy.profile.signature]
                if not twins:
                    found.append(copy)
                elif _strength(copy) > _strength(found[twins[0]]):
                    found[twins[0]] = copy
    return found


def _corresponding(subtype: Subtype, parent: Type, heir: Type) -> Subtype:
    """RM 3.4(18): the subtype of the derived type that stands where one of the parent type does."""
    type = subtype.type
    if type is parent:
        constraint = subtype.constraint
        if subtype.is_first and parent.view is not None and not parent.view.is_tagged:
            constraint = parent.view.subtype.constraint
        elif subtype.is_first:
            return heir.first
        return Subtype(heir, heir.name, constraint, subtype.excludes_null, subtype.predicates)
    if type.is_anonymous and type.view and type.view.designated and type.view.designated.type is parent:
        access = Type(type.name.replace(parent.name, heir.name), type.region, is_anonymous=True)
        result = Subtype(access, access.name, excludes_null=subtype.excludes_null)
        access.view = evolve(type.view, subtype=result, designated=_corresponding(type.view.designated, parent, heir))
        return result
    return subtype


def _is_concrete_extension(type: Type) -> bool:
    view = type.declarations[0].definition
    return view is not None and view.extension == "private" and not view.is_abstract


def inherit(operation: Callable, parent: Type, heir: Type, entity: TypeEntity) -> Callable:
    if heir.inherited is None:
        heir.inherited = {}
    copy = heir.inherited.get(operation)
    if copy is None:
        old = operation.profile
        parameters: list[Object] = []
        for parameter in old.parameters:
            subtype = _corresponding(parameter.subtype, parent, heir)
            parameters.append(parameter if subtype is parameter.subtype else evolve(parameter, subtype=subtype))
        profile = Profile(parameters, old.result and _corresponding(old.result, parent, heir), old.region)
        copy = evolve(operation, region=entity.region, ordinal=entity.ordinal, profile=profile)
        copy.parent, copy.heir, copy.operator, copy.inequality = operation, heir, None, None
        if copy.is_abstract and operation.heir is parent and _is_concrete_extension(parent):
            copy.is_abstract = False  # RM 3.9.3(6): the parent overrides it, if only in its private part
        heir.inherited[operation] = copy
    return copy


def _sources(entity: TypeEntity) -> tuple[set[Region], bool]:
    """The regions in which a derived type's inherited subprograms may be declared, and whether one is unknown."""
    place = entity.region.end.opened()
    types = parents_of(entity)
    for type in types:
        for declaration in visible_declarations(type, place):
            types.extend(parent for parent in parents_of(declaration) if parent not in types)
    return {type.region for type in types if type.region}, any(type.is_poison for type in types)


def read_derived_types(place: Place) -> None:
    region = place.region
    derived = region.derived
    while region.derived_read < len(derived) and derived[region.derived_read].ordinal < place.limit:
        entity = derived[region.derived_read]
        if entity.pending is None and entity.definition is None:
            return  # it is being elaborated, and what it inherits is not known yet
        region.derived_read += 1
        sources, is_unknown = _sources(entity)
        if is_unknown:
            region.unknown_heir = min(region.unknown_heir, entity.ordinal)
        if region.heirs is None:
            region.heirs = {}
        for source in sources:
            region.heirs.setdefault(source, []).append(entity)


def forget_derived_types(region: Region) -> None:
    region.derived_read, region.heirs, region.unknown_heir = 0, None, END


def may_inherit(region: Region, key: str, limit: int) -> bool:
    """A quick test that rules out most names, once the derived types before this limit have been read."""
    read = region.derived_read
    if read < len(region.derived) and region.derived[read].ordinal < limit:
        return True
    for source in region.heirs or ():
        if key in source.names:
            return True
    return False


def inherited_in(place: Place, key: str) -> list[Callable]:
    """The inherited subprograms of this name that are declared so far in the place's own region."""
    region = place.region
    if region.derived_read < len(region.derived):
        read_derived_types(place)
    found: list[Callable] = []
    seen = set()
    for source, heirs in [each for each in region.heirs.items() if key in each[0].names] if region.heirs else ():
        if not source.names[key][0].is_overloadable:
            continue
        for entity in heirs:
            type = entity.subtype.type
            if entity.ordinal < place.limit and type not in seen:
                seen.add(type)
                if type.region is region:
                    found.extend(each for each in primitives(type, key, place) if each.heir is type)
                else:
                    found.extend(inherited_subprograms(type, key, place))
    return found
