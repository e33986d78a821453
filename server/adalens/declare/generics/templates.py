"""What the names in a generic's declaration denote, for its instances to map (RM 12.3(14)).

The declaration is read once more, in silence and with its formals as formals, and only where an instance asks.
"""

from bisect import bisect_right

from adalens.declare.bodies import body_place
from adalens.declare.entering import index
from adalens.declare.generics.formals import declare_unit, open_generic
from adalens.declare.items import Item
from adalens.lookup.memos import memo
from adalens.model.entities import Callable, Generic, Object, Package, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Origin, Region
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


class Template:
    def __init__(self, generic: Generic) -> None:
        self._generic = generic
        self._meanings: dict[nodes.Node, Meaning] = {}
        self._regions: list[Region] | None = None
        self._resolved: set[Item] = set()

    def meaning(self, node: nodes.Node) -> Meaning | None:
        if node not in self._meanings:
            if self._regions is None:
                self._regions = self._open()
            self._resolve_around(node, self._regions)
        return self._meanings.get(node)

    def _open(self) -> list[Region]:
        generic, self._regions = self._generic, []
        home, declaration = generic.home, generic.declaration
        assert home is not None and declaration is not None
        formals = Region("generic", home, home.region.file.silent(), home.withs, home.region.level)
        formals.file.meanings = self._meanings
        index(formals, declaration.formals)
        kind = Package if isinstance(declaration.unit, nodes.Package) else Callable
        unit = kind(declaration.unit.name, generic.region, generic.ordinal, declaration.unit)
        declare_unit(unit, generic, formals)
        return [formals, unit.inner] if isinstance(unit, Package) and unit.inner else [formals]

    def _resolve_around(self, node: nodes.Node, regions: list[Region]) -> None:
        for region in regions:
            offset = region.file.source.offset
            after = bisect_right(region.items, offset(node.start), key=lambda each: offset(each.node.start))
            item = region.items[after - 1] if after else None
            if isinstance(item, Item) and offset(node.start) <= offset(item.node.end - 1):
                if item not in self._resolved:
                    self._resolved.add(item)
                    item.elaborate()
                    _resolve_expressions(item)
                self._resolve_around(node, _regions_inside(item))


def _resolve_expressions(item: Item) -> None:
    """Those that elaboration leaves alone, but that an instance may evaluate."""
    node, entity = item.node, item.entities[0] if item.entities else None
    if isinstance(entity, Object) and entity.default is not None and item.has_unchecked_value:
        resolve(item.context(), entity.default, entity.subtype)
    elif isinstance(entity, Callable) and isinstance(node, nodes.Subprogram):
        for formal in entity.profile.parameters:
            if formal.default is not None:
                resolve(item.context(), formal.default, formal.subtype)
        if node.form == "expression" and node.value is not None and entity.profile.result is not None:
            resolve(Context(body_place(item)), node.value, entity.profile.result)
    elif isinstance(node, nodes.Instantiation) and item.inner is not None:
        for binding in item.inner.items:
            binding.elaborate()


def _regions_inside(item: Item) -> list[Region]:
    entity, found = item.entities[0] if item.entities else None, [item.inner]
    if isinstance(entity, Generic):
        open_generic(entity)
        found, entity = [entity.formals], entity.unit
    if isinstance(entity, Package):
        found.append(entity.inner)
    elif isinstance(entity, TypeEntity) and entity.definition is not None:
        found += [entity.inner, entity.definition.region]
    return [each for each in found if each is not None and each.file is item.region.file]


_TEMPLATES: dict[Generic, Template] = memo()


def origin_of(generic: Generic) -> Origin:
    """A generic that an instance declares shares the template of the one around it."""
    generic = generic.origin or generic
    assert generic.home is not None
    return (
        generic.home.region.file.origin or _TEMPLATES.get(generic) or _TEMPLATES.setdefault(generic, Template(generic))
    )
