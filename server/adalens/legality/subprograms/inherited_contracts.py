"""What class-wide conditions ask of the operations that a type inherits (RM 6.1.1(10-16))."""

from collections.abc import Iterator

from adalens.declare.items import items_of
from adalens.diagnostics.catalogue.units import ILLEGAL_CONTRACT
from adalens.legality.rules import region_rule
from adalens.legality.subprograms.contracts import class_preconditions, has_each
from adalens.legality.subprograms.properties import aspect_on
from adalens.legality.types.operations import is_null_procedure
from adalens.legality.types.properties import ancestors_by, is_understood
from adalens.lookup.damage import is_damaged
from adalens.lookup.primitives import explicit_callables, inherited_from, parents_of
from adalens.model.entities import Callable, TypeEntity
from adalens.model.regions import Place, Region
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes
from adalens.syntax.names import direct_key


def _conditioned_names(entity: TypeEntity, place: Place) -> list[str]:
    """Of the operations of its interfaces that have a class-wide precondition, from the syntax alone."""
    interfaces = (each for each in ancestors_by(entity, place) if Context(place).view(each).is_interface)
    homes = dict.fromkeys(each.region for each in interfaces if each.region is not None)
    declarations = (item.node for home in homes for item in items_of(home))
    named = (each for each in declarations if isinstance(each, nodes.Subprogram) and aspect_on(each, "pre'class"))
    return list(dict.fromkeys(each.name.key for each in named))


def _conflicts(entity: TypeEntity, place: Place) -> Iterator[tuple[Callable, Callable]]:
    """An inherited body, with an interface's operation whose precondition allows calls that the body does not."""
    parent, *progenitors = parents_of(entity)
    for key in _conditioned_names(entity, place):
        overridden = {each.profile.signature for each in explicit_callables(place, key)}
        for body in inherited_from(parent, entity, key, place):
            if body.profile.signature in overridden or body.is_abstract or is_null_procedure(body):
                continue
            own = class_preconditions(body)
            if not own or any(direct_key(each.node) == "true" for _, each in own):
                continue
            for other in (each for type in progenitors for each in inherited_from(type, entity, key, place)):
                if other.profile.signature == body.profile.signature and not has_each(class_preconditions(other), own):
                    yield body, other


@region_rule("package", "package body", "body", "block", in_instances=True)
def check_inherited_preconditions(region: Region) -> None:
    for entity in region.derived:
        view = entity.definition
        if view is None or not view.progenitors or view.extension != "record" or view.is_abstract:
            continue
        if is_understood(entity.subtype.type, region.end) and not is_damaged([region]):
            if conflict := next(_conflicts(entity, region.end), None):
                message = f"`{entity.name.text}` must override `{conflict[0].name.text}`, "
                message += "which it inherits with two different class-wide preconditions"
                Context(region.end).report(
                    ILLEGAL_CONTRACT, entity.name, message, "6.1.1(16)", notes=map(note_on, conflict)
                )
