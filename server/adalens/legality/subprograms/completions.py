"""That a body repeats the profile of its declaration (RM 6.3(4), 9.5.2(14-17), 10.1.3(11-12))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import SUBTYPES_DO_NOT_MATCH
from adalens.diagnostics.catalogue.units import UNEXPECTED_BODY
from adalens.diagnostics.diagnostic import Remedy, RemedyKind
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conformance import full_conformance
from adalens.legality.subprograms.conforming_expressions import Written, fully_conform
from adalens.lookup.damage import is_damaged
from adalens.model.entities import Callable, Profile
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


def check_repeated_profile(context: Context, name: nodes.Identifier, profile: Profile, declaration: Callable) -> None:
    difference = full_conformance(profile, declaration.profile, context.place)
    if difference is None or profile.is_poisoned or declaration.profile.is_poisoned:
        return
    if not is_damaged((context.place.region, declaration.region)):
        message = f"`{name.text}` does not conform to its declaration: {difference.text}"
        fixes = [Remedy(RemedyKind.CONFORM, name.start, name.end)]
        notes = [note_on(declaration)]
        report = context.tolerate if difference.is_accepted_by_gnat else context.report
        report(SUBTYPES_DO_NOT_MATCH, name, message, "6.3.1(18)", notes=notes, fixes=fixes)


@declaration_rule(nodes.Subprogram, nodes.Entry)
def check_completion(item: Item, node: nodes.Subprogram | nodes.Entry) -> None:
    entity = item.entities[0]
    if isinstance(entity, Callable) and isinstance(entity.completes, Callable):
        check_repeated_profile(item.context(), node.name, entity.profile, entity.completes)


@declaration_rule(nodes.Entry)
def check_entry_body(item: Item, node: nodes.Entry) -> None:
    declaration = item.entities[0].completes
    if node.block is None or item.region.continues is None or is_damaged((item.region, item.region.continues)):
        return
    context = item.context()
    if declaration is None:
        if not any(isinstance(each.node, nodes.Entry) for each in item.region.continues.names.get(node.name.key, ())):
            message = f"the protected unit declares no entry `{node.name.text}`"
        else:
            message = f"no entry `{node.name.text}` is declared with this profile{' and an index' * bool(node.index)}"
        context.report(UNEXPECTED_BODY, node.name, message, "9.5.2(16)")
    elif isinstance(declaration.node, nodes.Entry) and node.family and declaration.node.family:
        declared = Written(declaration.node.family, declaration.region.place(declaration.ordinal), None)
        if not fully_conform(Written(node.family, item.place, None), declared):
            message = f"the range of the family `{node.name.text}` must be written as in its declaration"
            context.report(SUBTYPES_DO_NOT_MATCH, node.family, message, "9.5.2(17)", notes=[note_on(declaration)])
