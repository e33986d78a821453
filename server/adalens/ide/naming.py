"""How a package, or something declared in one, can be named at a place."""

from typing import NamedTuple

from adalens.lookup.everything import names_at
from adalens.lookup.visibility import Conflict, declared_in_package, directly_visible
from adalens.model.entities import Entity, Package, TypeEntity
from adalens.model.printing import expanded_name
from adalens.model.regions import Place
from adalens.model.types import Subtype


class Naming(NamedTuple):
    name: str
    unit: str = ""  # the library unit that a with clause must mention first


def package_name(package: Package, place: Place) -> Naming | None:
    """The shortest name that denotes it here, through a renaming if there is one. None if no name can."""
    if _denotes(package, place, package.name.key):
        return Naming(package.name.text)
    for region in place.regions():
        for key, (entity, *_) in list(region.names.items()):
            if isinstance(entity, Package) and entity.pending is None and _is_same(entity, package):
                if _denotes(package, place, key):
                    return Naming(entity.name.text)
    parent = package_around(package)
    is_library_unit = package.region.kind == "context"
    unit = expanded_name(package) if is_library_unit and package.region.unit_name not in place.withs.units else ""
    if parent is None or parent.region.outer is None:
        if not is_library_unit:
            return None
        is_hidden = bool(directly_visible(place, package.name.key))
        return Naming(f"Standard.{package.name.text}" if is_hidden else package.name.text, unit)
    outer = package_name(parent, place)
    if outer is None or not (is_library_unit or package in declared_in_package(parent, package.name.key, place)):
        return None
    return Naming(f"{outer.name}.{package.name.text}", unit or outer.unit)


def entity_name(entity: Entity, place: Place) -> Naming | None:
    visible = directly_visible(place, entity.name.key)
    if not isinstance(visible, Conflict) and any(each.first is entity.first for each in visible):
        return Naming(entity.name.text)
    package = package_around(entity)
    outer = package_name(package, place) if package else None
    if package is None or outer is None:
        return None
    is_visible = any(each.first is entity.first for each in declared_in_package(package, entity.name.key, place))
    return Naming(f"{outer.name}.{entity.name.text}", outer.unit) if is_visible else None


def subtype_mark_at(subtype: Subtype, place: Place) -> str:
    """Its own name, else that of a visible subtype of its type; empty if it has none without a with clause."""
    type = subtype.type
    if type.specific is not None:
        mark = subtype_mark_at(type.specific.first, place)
        return mark and f"{mark}'Class"
    for entity in filter(None, (subtype.entity, *type.declarations[:1])):
        if (naming := entity_name(entity, place)) is not None and not naming.unit:
            return naming.name
    for key, (other, _) in names_at(place, bool).items():
        if isinstance(other, TypeEntity) and other.subtype.type is type and directly_visible(place, key):
            return other.name.text
    return ""


def package_around(entity: Entity) -> Package | None:
    region = entity.region
    while region.kind == "context" and region.outer is not None:
        region = region.outer.region
    return region.owner if isinstance(region.owner, Package) and region.kind != "generic" else None


def _is_same(entity: Entity, package: Package) -> bool:
    return isinstance(entity, Package) and entity.inner is package.inner and entity.inner is not None


def _denotes(package: Package, place: Place, key: str) -> bool:
    found = directly_visible(place, key)
    return len(found) == 1 and _is_same(found[0], package)
