"""Accept statements (RM 9.5.2)."""

from adalens.declare.subprograms import take_over
from adalens.diagnostics.catalogue.overloading import NO_MATCHING_SUBPROGRAM
from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.statements.selects import form_of
from adalens.legality.subprograms.completions import check_repeated_profile
from adalens.legality.units.homographs import check_homographs
from adalens.lookup.damage import is_damaged, is_repaired
from adalens.lookup.matching import is_type_conformant
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.visibility import declared_in, directly_visible
from adalens.model.entities import Callable, Profile
from adalens.model.regions import Place, Region
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.subtypes.indications import check_defaults, profile_of
from adalens.syntax import nodes


def check_accept(place: Place, node: nodes.Accept) -> Place:
    """Returns the place of its statements."""
    context = Context(place)
    profile = profile_of(node.profile, place, None)
    assert profile.region is not None
    check_defaults(profile)
    check_homographs(profile.region)
    if (entry := _entry(context, node, profile)) is not None:
        take_over(profile, entry)
        context.record_entity(node.name, entry)
        if entry.family is not None and node.index is not None:
            resolve(context, node.index, entry.family)
        check_repeated_profile(context, node.name, profile, entry)
        _check_place(context, node, entry)
    region = Region.inside(profile.region.end, "accept")
    region.node = node
    return region.end


def _entry(context: Context, node: nodes.Accept, profile: Profile) -> Callable | None:
    """RM 9.5.2(11, 14)."""
    place = context.place
    task = place.enclosing("concurrent")
    named = [each for each in (declared_in(task.end, node.name.key) if task else ()) if isinstance(each, Callable)]
    named = [each for each in named if is_type_conformant(each.profile, profile)]
    entries = [each for each in named if (each.family is None) == (node.index is None)]
    entry = next((each for each in entries if each.profile.signature == profile.signature), next(iter(entries), None))
    if entry is None and node.name.key and not is_uncertain(place) and not is_damaged(place.regions()):
        message = f"the enclosing task has no entry `{node.name.text}` with this profile"
        if task is None:
            message = "an accept statement stands only in the body of a task"
        elif named:
            message = f"`{node.name.text}` is {'not ' * (node.index is not None)}a family, so it takes "
            message += "no index" if node.index else "an index"
        context.report(NO_MATCHING_SUBPROGRAM, node.name, message, "9.5.2(11)")
    return entry


def _check_place(context: Context, node: nodes.Accept, entry: Callable) -> None:
    """RM 9.5.2(14-15)."""
    fault = None
    for region in context.place.regions():
        if region.kind in ("body", "package body"):
            if region.continues is not entry.region:
                fault = "an accept statement stands in the task's own body, not in a unit inside it", "9.5.2(14)"
            break
        if region.kind == "profile" and region.owner is entry and not entry.profile.is_poisoned:
            fault = f"this is already inside an accept statement for `{entry.name.text}`", "9.5.2(15)"
        elif isinstance(region.node, nodes.Alternatives) and form_of(context, region.node) == "then abort":
            fault = "an accept statement cannot stand in a `select ... then abort`", "9.5.2(15)"
    if fault is not None and not is_repaired(region):
        context.report(ILLEGAL_TASKING, node.name, *fault)
    elif entry not in (visible := directly_visible(context.place, node.name.key)) and visible:
        if visible[0].region.continues is entry.region:
            return  # a homograph in the task's own body, which is reported
        message = f"the entry `{entry.name.text}` is hidden here by another declaration"
        report = context.report if visible[0].is_overloadable else context.tolerate
        report(ILLEGAL_TASKING, node.name, message, "9.5.2(14)", notes=[note_on(visible[0])])
