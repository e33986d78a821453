"""Instances and formal packages (RM 12.3, 12.7).

An instance has a copy of each of the generic's declarations, made on demand in a region where each formal stands for
its actual. Names are mapped from the generic's `Template`. The checker says whether the actuals are legal.
"""

from collections.abc import Iterator

from attrs import define, evolve

from adalens.declare.entering import index_item, next_ordinal
from adalens.declare.generics.formals import declare_unit
from adalens.declare.generics.templates import origin_of
from adalens.declare.items import Item, elaborates
from adalens.declare.objects import elaborate_parameter
from adalens.declare.packages import library_name, resolve_generic
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.regions import Place, Region
from adalens.model.results import WHOLE_FILE, Work
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import is_static_subtype
from adalens.resolve.names.direct import resolve_entity
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes
from adalens.syntax.names import as_name, direct_key

MAX_DEPTH = 200


def formal_names(formal: nodes.Node) -> list[nodes.Identifier]:
    if isinstance(formal, nodes.Parameter):
        return list(formal.names)
    return [formal.name] if isinstance(formal, (nodes.TypeDeclaration, nodes.Unit)) else []


def selector_key(choice: nodes.Expression) -> str:
    return direct_key(as_name(choice))


def associate(generic: nodes.Generic, node: nodes.Instantiation) -> dict[nodes.Identifier, nodes.Association]:
    """RM 12.3(9): each formal's association, by its defining name. `(<>)` and `others => <>` serve several."""
    names = [name for formal in generic.formals for name in formal_names(formal)]
    found: dict[nodes.Identifier, nodes.Association] = {}
    for position, association in enumerate(node.actuals):
        choices = association.choices
        is_for_the_rest = isinstance(choices[0], nodes.Others) if choices else association is node.actuals[-1]
        if isinstance(association.value, nodes.Box) and is_for_the_rest:
            found.update({name: association for name in names if name not in found})
        elif not choices:
            found.update(dict.fromkeys(names[position : position + 1], association))
        else:
            key = selector_key(choices[0])
            found.update(
                dict.fromkeys([each for each in names if each.key == key and each not in found][:1], association)
            )
    return found


@define(eq=False, repr=False)
class Binding(Item):
    """A formal object, type or package of an instance."""

    actual: nodes.Expression | None = None

    def build(self) -> None:
        node, entity, site = self.node, self.entities[0], self.region.site
        assert site is not None
        context = Context(site).quietly() if self.actual is not None else self.context()
        if isinstance(entity, TypeEntity):
            mark = self.actual or (node.default if isinstance(node, nodes.TypeDeclaration) else None)
            entity.subtype = subtype_mark(context, mark) if mark else context.erroneous.base
        elif isinstance(entity, Object) and isinstance(node, nodes.Parameter):
            elaborate_parameter(self, node)
            value = self.actual or node.default
            if value is not None and node.mode == "in" and is_static_subtype(context, entity.subtype):
                meaning = resolve(context, value, entity.subtype)
                entity.is_static, entity.value = meaning.is_static, meaning.value
            elif (
                value is not None and node.mode != "in" and (meaning := resolve(context, value, entity.subtype)).is_name
            ):
                entity.renamed = meaning
        elif isinstance(entity, Package) and self.actual is not None:
            package = resolve_entity(context, self.actual, Package, "a package", "12.7(5)")
            if isinstance(package, Package) and package.inner is not None:
                formals = package.inner.continues
                entity.inner, entity.generic = package.inner, package.generic
                entity.exposed = frozenset(formals.names if formals else ())


def _bind(formals: Region, formal: nodes.Node, name: nodes.Identifier, actual: nodes.Expression | None) -> None:
    binding = Binding(formal, formals, next_ordinal(formals), actual=actual)
    formals.items.append(binding)
    entity: Entity
    if isinstance(formal, nodes.Parameter):
        entity = Object(name, formals, binding.ordinal, formal, binding, role="formal object")
    else:
        kind = TypeEntity if isinstance(formal, nodes.TypeDeclaration) else Package
        entity = kind(name, formals, binding.ordinal, formal, binding)
    binding.entities = [entity]
    formals.add(entity)


def _bind_formals(formals: Region, generic: nodes.Generic, node: nodes.Instantiation) -> Iterator[str]:
    """Yields the keys of those that a formal package leaves open with `<>`."""
    associations = associate(generic, node)
    for formal in generic.formals:
        names = formal_names(formal)
        actuals = [associations[name].value if name in associations else None for name in names]
        yield from (name.key for name, each in zip(names, actuals, strict=True) if isinstance(each, nodes.Box))
        if isinstance(formal, nodes.Subprogram) or all(isinstance(each, nodes.Box) for each in actuals):
            index_item(formals, formal)
        else:
            for name, actual in zip(names, actuals, strict=True):
                _bind(formals, formal, name, None if isinstance(actual, nodes.Box) else actual)


def _depth(place: Place) -> int:
    site = next((region.site for region in place.regions() if region.site is not None), None)
    return 0 if site is None else 1 + _depth(site)


def _depend_on_generic(item: Item, generic: Generic) -> None:
    """An edit inside the generic outdates the instance, and so whatever instance holds this one."""
    place, owner = item.place, (item.node, Work.ELABORATION)
    while (site := next((each.site for each in place.regions() if each.site is not None), None)) is not None:
        place, owner = site, WHOLE_FILE
    place.region.file.results.dependants.setdefault(generic.origin or generic, set()).add(owner)


@elaborates(nodes.Instantiation)
def _instance(item: Item, node: nodes.Instantiation) -> None:
    entity, context = item.entities[0], item.context()
    assert isinstance(entity, (Package, Callable))
    generic = resolve_generic(context, node.generic, node.kind, "12.3(8)")
    if generic is not None and context.file.is_instance and _depth(context.place) > MAX_DEPTH:
        generic = None
    if generic is None or generic.home is None or generic.declaration is None:
        if isinstance(entity, Callable):
            entity.is_unknown = True
        return
    _depend_on_generic(item, generic)
    home = generic.home
    formals = item.inner = Region(
        "generic", home, home.region.file.silent(origin_of(generic)), home.withs, item.region.level
    )
    formals.site = context.place
    exposed = frozenset(_bind_formals(formals, generic.declaration, node))
    declare_unit(entity, generic, formals)
    if isinstance(entity, Package) and entity.inner is not None:
        inner = entity.inner
        entity.exposed, inner.unit_name = exposed, library_name(entity)
        inner.library_name = inner.library_name or inner.unit_name


def child_generic(instance: Package, child: Generic) -> Generic:
    """RM 10.1.1(19): each instance of a generic has its own copy of each child."""
    if instance.children is None:
        instance.children = {}
    copy = instance.children.get(child)
    if copy is None:
        copy = instance.children[child] = evolve(child, origin=child, formals=None, unit=None)
        inner = instance.inner
        if inner is not None and child.home is not None:
            context = evolve(child.region, outer=inner.exterior, private_outer=inner.end, end=None, exterior=None)
            context.file = child.region.file.silent(origin_of(child))
            copy.region, copy.home = inner, context.end
    return copy
