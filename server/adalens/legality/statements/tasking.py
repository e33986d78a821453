"""Accept and abort statements (RM 9.5.2, 9.8)."""

from adalens.declare.subprograms import take_over
from adalens.diagnostics.catalogue.overloading import NO_MATCHING_SUBPROGRAM
from adalens.legality.rules import statement_rule
from adalens.legality.units.homographs import check_homographs
from adalens.lookup.damage import is_damaged
from adalens.lookup.matching import is_type_conformant
from adalens.lookup.visibility import declared_in, is_uncertain
from adalens.model.entities import Callable
from adalens.model.regions import Place, Region
from adalens.resolve.core.choosing import resolve, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.subtypes.indications import check_defaults, profile_of
from adalens.syntax import nodes


def check_accept(place: Place, node: nodes.Accept) -> Place:
    """RM 9.5.2(11). Returns the place of its statements."""
    context = Context(place)
    profile = profile_of(node.profile, place, None)
    assert profile.region is not None
    check_defaults(profile)
    check_homographs(profile.region)
    task = place.enclosing("concurrent")
    entries = [each for each in (declared_in(task.end, node.name.key) if task else ()) if isinstance(each, Callable)]
    entries = [each for each in entries if (each.family is None) == (node.index is None)]
    entry = next((each for each in entries if is_type_conformant(each.profile, profile)), None)
    if entry is not None:
        take_over(profile, entry)
        context.record_entity(node.name, entry)
        if entry.family is not None and node.index is not None:
            resolve(context, node.index, entry.family)
    elif node.name.key and not is_uncertain(place) and not is_damaged(place.regions()):
        message = f"the enclosing task has no entry `{node.name.text}` with this profile"
        context.report(NO_MATCHING_SUBPROGRAM, node.name, message, "9.5.2(11)")
    return Region.inside(profile.region.end, "accept").end


@statement_rule(nodes.Abort)
def check_abort(context: Context, node: nodes.Abort) -> None:
    for name in node.names:
        resolve_of_class(
            Context(context.place), name, lambda view: view.kind == "task" or view.is_synchronized, "a task type"
        )
