"""Requeue statements (RM 9.5.4)."""

from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.subprograms.conformance import subtype_conformance
from adalens.legality.subprograms.conforming_expressions import fully_conform
from adalens.legality.subprograms.contracts import conditions, corresponding_parameters
from adalens.legality.subprograms.properties import original, synchronization_of
from adalens.legality.subprograms.synchronized import is_interface_operation
from adalens.lookup.damage import is_repaired
from adalens.model.entities import Callable, Object
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.readings import denotations, finish
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.direct import report_wrong_kind
from adalens.syntax import nodes
from adalens.syntax.walk import walk


def check_requeue(context: Context, node: nodes.SimpleStatement) -> None:
    construct = context.place.enclosing("accept", "body", "package body")
    if node.name is None or construct is None:
        return
    formals = construct.outer.region if construct.outer else construct
    entry = formals.owner if formals.kind == "profile" and isinstance(formals.owner, Callable) else None
    target = _resolve_target(context, node.name, entry)
    if construct.kind != "accept" and (entry is None or entry.kind != "entry"):
        if not is_repaired(construct):
            message = "a requeue stands only in an accept statement or in the body of an entry"
            context.report(ILLEGAL_TASKING, node, message, "9.5.4(4)")
    elif target is not None and entry is not None:
        fault = _target_fault(context, target, entry) or _level_fault(context, target, formals)
        if fault := fault or _postcondition_fault(context, target, entry):
            notes = [note_on(target.entity)] if target.entity else []
            context.report(ILLEGAL_TASKING, node.name, *fault, notes=notes)


def _resolve_target(context: Context, name: nodes.Expression, entry: Callable | None) -> Meaning | None:
    """RM 9.5.4(3): the target has no parameters, or those of the enclosing entry."""
    denoted = denotations(context, name)
    callees = [each for each in denoted if isinstance(each, Callee) and each.profile.result is None]
    own = entry.profile.signature if entry else None
    fitting = [each for each in callees if each.profile.signature == own or not each.profile.parameters]
    meaning = finish(context, name, (fitting or callees or denoted)[0])
    if not callees:
        report_wrong_kind(context, name, denoted[0], "an entry", "9.5.4(3)")
    elif entry is None or entry.profile.is_poisoned or any(each.profile.is_poisoned for each in callees):
        return None
    elif len(fitting) > 1:
        message = f"{context.quote(name)} is ambiguous: {len(fitting)} entries could take this call"
        context.report(ILLEGAL_TASKING, name, message, "9.5.4(3)", notes=[each.note(context) for each in fitting])
    elif (callee := (fitting or callees)[0]).entity and callee.entity.family is not None and callee.index is None:
        context.report(ILLEGAL_TASKING, name, f"{context.quote(name)} is a family, so it needs an index", "9.5.4(3)")
    else:
        return meaning
    return None


def _target_fault(context: Context, target: Meaning, entry: Callable) -> Fault | None:
    source = original(target.entity) if isinstance(target.entity, Callable) else None
    if source is None or not (source.kind == "entry" or source.renames_unknown):
        if source is None or not is_interface_operation(source) or synchronization_of(source) != "by_entry":
            return (
                "a call is requeued only on an entry, or on an interface's procedure that is `By_Entry`",
                "9.5.4(5.6)",
            )
    if target.profile is not None and target.profile.parameters:
        if difference := subtype_conformance(entry.profile, target.profile, context.place):
            return f"the target has no parameters, or those of `{entry.name.text}`: {difference.text}", "9.5.4(5)"
    return None


def _level_fault(context: Context, target: Meaning, formals: Region) -> Fault | None:
    """RM 9.5.4(6)."""
    whole = root = target.whole
    while root is not None and root.whole is not None and not root.is_dereference:
        root = root.whole
    if whole is None or root is None or whole.level is None:
        return None
    entity = root.entity
    while isinstance(entity, Object) and entity.renamed is not None:
        entity = entity.renamed.entity
    if entity is not None and entity.region is formals:
        return None
    level = formals.level
    for region in context.place.regions():
        if region.kind == "body":
            break
        if region.kind == "accept":
            level = region.level
    if whole.level >= level:
        return f"{context.quote(whole.node)} ceases to exist when the call is requeued", "9.5.4(6)"
    return None


def _postcondition_fault(context: Context, target: Meaning, entry: Callable) -> Fault | None:
    """RM 9.5.4(5.1-5.5)."""
    if not isinstance(target.entity, Callable):
        return None
    callee = original(target.entity)
    own, theirs = (conditions(each, "post", "post'class") for each in (entry, callee))
    for condition in theirs:
        for part in walk(condition.node):
            if isinstance(part, nodes.Attribute) and part.designator.key in ("old", "index"):
                return f"the postcondition of the target cannot use `'{part.designator.text}`", "9.5.4(5.4)"
    corresponding = corresponding_parameters(entry, callee)
    if not all(any(fully_conform(one, other, corresponding) for other in theirs) for one in own):
        return f"the target must promise what the postcondition of `{entry.name.text}` does", "9.5.4(5.1)"
    unit = callee.region
    if target.whole is not None and unit is entry.region and not isinstance(unit.owner, Object):
        for meaning in (each for condition in theirs for each in condition.meanings().values()):
            entity = meaning.entity
            if entity is not None and (entity is unit.owner or entity.region in (unit, unit.continues)):
                return "the target's postcondition is about its own object, which is another one here", "9.5.4(5.5)"
    return None
