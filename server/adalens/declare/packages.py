"""Packages, renamings of packages and generic units, and use clauses (RM 7.1, 8.4, 8.5.3, 8.5.5)."""

from adalens.declare.entering import index_parts
from adalens.declare.items import Item, elaborates
from adalens.diagnostics.catalogue.names import ILLEGAL_USE_CLAUSE, WRONG_KIND_OF_NAME
from adalens.lookup.uncertainty import is_region_uncertain
from adalens.model.entities import Callable, Entity, Generic, Package
from adalens.model.printing import kind_of, with_article
from adalens.model.regions import Place, Region
from adalens.model.types import ERRONEOUS
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of, limited_unit_named, resolve_entity
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes


def library_name(entity: Entity) -> str | None:
    """The full name of a library unit, case-folded."""
    return entity.region.unit_name if entity.region.kind == "context" else None


def open_package(package: Package, node: nodes.Package, place: Place, name: str | None) -> Region:
    inner = package.inner = Region.inside(place, "package", package)
    inner.library_name, inner.node = name, node
    index_parts(inner, node.visible, node.private)
    return inner


@elaborates(nodes.Package)
def _package(item: Item, node: nodes.Package) -> None:
    package = item.entities[0]
    assert isinstance(package, Package)
    open_package(package, node, item.after, library_name(package))


def resolve_generic(context: Context, name: nodes.Expression, kind: str, clause: str) -> Generic | None:
    """The generic unit itself, if the name is of a renaming."""
    for entity in map(entity_of, denotations(context, name)):
        # A body in a package whose specification is missing may complete a generic that is declared there.
        if isinstance(entity, Callable) and entity.region.kind == "package body" and is_region_uncertain(entity.region):
            return None
    generic = resolve_entity(context, name, Generic, f"a generic {kind}", clause)
    if not isinstance(generic, Generic) or generic.declaration is None:
        return None
    if kind_of(generic) != f"generic {kind}":
        message = f"expected a generic {kind}, but {context.quote(name)} is {with_article(kind_of(generic))}"
        context.report(WRONG_KIND_OF_NAME, name, message, clause)
        return None
    return generic.renamed or generic


@elaborates(nodes.Renaming)
def _renaming(item: Item, node: nodes.Renaming) -> None:
    entity = item.entities[0]
    if isinstance(entity, Generic):
        entity.renamed = resolve_generic(item.context(), node.renamed, node.kind.removeprefix("generic "), "8.5.5(3)")
        entity.declaration = entity.renamed.declaration if entity.renamed else None
        return
    package = resolve_entity(item.context(), node.renamed, Package, "a package", "8.5.3(3)")
    if isinstance(package, Package) and isinstance(entity, Package):
        entity.inner, entity.generic, entity.exposed = package.inner, package.generic, package.exposed
        if item.place.withs.limited:
            entity.limited_unit = limited_unit_named(item.context().quietly(), node.renamed)


def _place_of_name(item: Item, name: nodes.Expression) -> Place:
    """RM 10.1.6(3): in a context clause, a parent unit's declarations do not hide a root library unit."""
    place, region = item.place, item.region
    if region.kind != "context":
        return place
    while isinstance(name, (nodes.Selected, nodes.Attribute)):
        name = name.prefix
    withs = region.withs  # not the private ones (RM 10.1.2(12))
    if isinstance(name, nodes.Identifier) and name.key in withs.units:
        return Region("context", region.file.standard.region.end, region.file, withs).end
    return place


def _forbid_limited_view(context: Context, name: nodes.Expression) -> None:
    """RM 8.4(5)."""
    if context.place.withs.limited and limited_unit_named(context, name):
        message = f"a use clause cannot name {context.quote(name)}: only `limited with` mentions it"
        context.report(ILLEGAL_USE_CLAUSE, name, message)


def _by_private_with(item: Item, name: nodes.Expression) -> Entity | None:
    """What a refused name would mean in the private part. Then it is no reason for doubt about other names."""
    opened = item.place.opened()
    return None if opened.withs is item.place.withs else entity_of(denotations(Context(opened).quietly(), name)[0])


@elaborates(nodes.UseClause)
def _use_clause(item: Item, node: nodes.UseClause) -> None:
    use = item.use
    assert use is not None
    use.pending = None
    for name in node.names:
        context = Context(_place_of_name(item, name))
        if node.kind == "package":
            package = resolve_entity(context, name, Package, "a package", "8.4(5)")
            package = package or _by_private_with(item, name)
            if isinstance(package, Package) and package.inner is not None:
                use.packages = [*use.packages, package]
                _forbid_limited_view(context, name)
            else:
                use.is_uncertain |= package is not None or denotations(context, name)[0].type.is_poison
        else:
            type = subtype_mark(context, name).type
            use.types = [*use.types, type.specific or type]
            is_lost = denotations(context, name)[0].type.is_poison and not _by_private_with(item, name)
            use.is_uncertain |= is_lost and (type is ERRONEOUS or node.kind == "all type")
