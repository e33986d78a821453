"""What a generic body cannot do, since no instance checks it again and some actual would make it illegal."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.generics import ILLEGAL_GENERIC_FORMAL
from adalens.legality.generics.properties import generic_bodies_around
from adalens.legality.rules import declaration_rule
from adalens.lookup.generic_bodies import is_formal_type
from adalens.lookup.views import ancestors
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import Region
from adalens.model.types import Type
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes


def _formal_part_of(type: Type) -> Region | None:
    """That which declares the type, itself or in a formal package."""
    region = type.region
    while region is not None and region.file.is_instance and region.outer is not None:
        region = (region.site or region.outer).region
    return region if region is not None and region.kind == "generic" else None


@declaration_rule(nodes.TypeDeclaration, nodes.Concurrent)
def check_extension_of_formal(item: Item, node: nodes.TypeDeclaration | nodes.Concurrent) -> None:
    """RM 3.9.1(4): the actual might have operations that the extension would have to override."""
    if isinstance(node, nodes.TypeDeclaration):
        definition = node.definition
        is_extension = isinstance(definition, nodes.DerivedDefinition) and definition.extension is not None
        if not is_extension and not isinstance(definition, nodes.InterfaceDefinition):
            return
    elif not node.progenitors:
        return
    entity, bodies = item.entities[0], generic_bodies_around(item.place)
    if not bodies or item.region.kind == "generic" or not isinstance(entity, (TypeEntity, Object)):
        return
    for ancestor in ancestors(entity.subtype.type, item.after)[1:]:
        if is_formal_type(ancestor) and _formal_part_of(ancestor) in bodies:
            message = f"a generic body cannot declare a tagged type that descends from the formal `{ancestor.name}`"
            help = f"declare `{node.name.text}` in the private part of a generic package, which each instance checks"
            notes = [note_on(ancestor.declarations[0])]
            report = item.context().tolerate if isinstance(entity, Object) else item.context().report
            report(ILLEGAL_GENERIC_FORMAL, node.name, message, "3.9.1(4)", help=help, notes=notes)
            return
