"""What an aspect clause or a representation pragma names (RM 13.1(5-6))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import AMBIGUOUS_NAME
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.lookup.damage import is_damaged
from adalens.lookup.specifications import Specification, named_by
from adalens.model.entities import Callable, Entity
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes


def _report_foreign(context: Context, specification: Specification, name: nodes.Expression) -> None:
    is_operator = isinstance(name, nodes.Identifier) and name.key.startswith('"')
    region = context.place.region
    if "" in region.names and is_damaged([region]):
        return  # it may be the declaration whose name is yet to be typed
    if isinstance(name, (nodes.Identifier, nodes.Selected)):
        reading = denotations(context.quietly() if is_operator else context, name)[0]
        entity = entity_of(reading)
        if entity is None and (reading.type.is_poison or isinstance(name, nodes.Identifier)):
            return
        if entity is not None:
            context.record_entity(name, entity)
            # After a library unit, a pragma names it in full; an inherited subprogram is declared here too.
            if region.kind == "context" or (entity.region is region and isinstance(name, nodes.Identifier)):
                return
        notes = [note_on(entity)] if entity else []
    elif isinstance(name, nodes.Broken):
        return
    else:
        notes = []
    if not is_damaged([region]):
        message = f"{specification.title} can be specified only for what this list declares, by its simple name"
        help = f"put this directly after the declaration of {context.quote(name)}" if notes else ""
        context.report(ILLEGAL_REPRESENTATION, name, message, "13.1(6)", help=help, notes=notes)


def local_entity(item: Item, specification: Specification) -> Entity | None:
    """Of several subprograms that a pragma names, the last. None if there is none, which is then reported."""
    context, name, region = item.context(), specification.name, item.region
    assert name is not None
    entity = named_by(specification, region)
    if entity is None:
        _report_foreign(context, specification, name)
        return None
    entity.elaborate()
    context.record_entity(name, entity)
    if isinstance(entity, Callable) and isinstance(specification.node, nodes.RepresentationClause):
        earlier = [each for each in region.names[entity.name.key] if each.ordinal < item.ordinal]
        if len(homonyms := dict.fromkeys(each.first for each in earlier)) > 1 and not is_damaged([region]):
            message = f"`{entity.name.text}` is overloaded, so a clause cannot tell which it is about"
            help = f"write `with {specification.title} => ...` on the declaration"
            context.report(AMBIGUOUS_NAME, name, message, "13.1(5)", help=help, notes=map(note_on, homonyms))
            return None
    return entity
