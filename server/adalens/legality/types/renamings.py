"""Null exclusions in object renamings (RM 8.5.1(4.4-4.7)). The other rules are applied as the name is resolved."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_RENAMING
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conformance import has_null_exclusion
from adalens.legality.types.definitions import context_after
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.generic_bodies import is_in_body_of
from adalens.model.entities import Callable, Entity, Object, designated_or_own
from adalens.model.meanings import Meaning
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


@declaration_rule(nodes.ObjectDeclaration, in_instances=True)
def check_null_exclusion(item: Item, node: nodes.ObjectDeclaration) -> None:
    if node.renamed is None or not has_null_exclusion(node.subtype):
        return
    entity = item.entities[0]
    if not isinstance(entity, Object) or entity.renamed is None:
        return
    context, renamed = context_after(item), entity.renamed
    name, formal = context.quote(node.renamed), _origin(renamed)
    if not _excludes_null(context, renamed):
        message = f"the renaming says `not null`, but the subtype of {name} does not exclude null"
        context.report(ILLEGAL_RENAMING, node.renamed, message, "8.5.1(4.4)", help="remove `not null`")
    elif formal is not None and formal.region.kind == "generic" and is_in_body_of(formal.region, context.place):
        if isinstance(formal.node, nodes.Subprogram):
            is_promised = has_null_exclusion(formal.node.profile.result)
        else:
            is_promised = has_null_exclusion(formal.node) or (isinstance(formal, Object) and formal.mode == "in")
        if not is_promised:
            message = f"the actual for {name} may allow null, unless the formal itself says `not null`"
            context.report(ILLEGAL_RENAMING, node.renamed, message, "8.5.1(4.5)")


def _origin(meaning: Meaning) -> Entity | None:
    entity = meaning.entity
    while isinstance(entity, Object) and entity.renamed is not None:
        entity = entity.renamed.entity
    return entity


def _excludes_null(context: Context, meaning: Meaning) -> bool:
    if context.nominal(meaning.subtype).excludes_null or context.view(meaning.type).kind == "unknown":
        return True
    parameter = _origin(meaning)
    if not (isinstance(parameter, Object) and parameter.role == "parameter" and meaning.type.is_anonymous):
        return False
    # RM 3.10(13.1): a controlling access parameter need not say so.
    owner = parameter.region.owner
    return isinstance(owner, Callable) and controlling_type(owner) is designated_or_own(meaning.type)
