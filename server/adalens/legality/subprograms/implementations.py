"""How a task or protected type implements what it inherits from its interfaces (RM 9.1(9.5-9.9), 9.4(11.4-11.9))."""

from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.diagnostics.diagnostic import Remedy, RemedyKind
from adalens.legality.rules import region_rule
from adalens.legality.subprograms.conformance import subtype_conformance
from adalens.legality.subprograms.properties import synchronization_of
from adalens.legality.subprograms.synchronized import has_prefixed_profile, implemented_by
from adalens.lookup.damage import is_damaged
from adalens.lookup.primitives import explicit_callables, inherited_subprograms
from adalens.lookup.views import ancestors
from adalens.model.entities import Callable, Object, TypeEntity
from adalens.model.printing import listed
from adalens.model.regions import Region
from adalens.model.types import Type
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.names.calls import without_first
from adalens.syntax import nodes


@region_rule("package", "package body", "body", "block", in_instances=True)
def check_implementations(region: Region) -> None:
    for item in items_of(region):
        if type(item.node) is nodes.Concurrent and item.node.progenitors:
            _check_unit(item, item.node)


def unimplemented(item: Item, node: nodes.Concurrent, context: Context) -> list[Callable]:
    """The abstract operations that nothing implements. What is wrong with the others is reported on the way."""
    entity, unit, end = item.entities[0], item.inner, item.region.end
    if unit is None or not isinstance(entity, (Object, TypeEntity)) or is_damaged((item.region, unit)):
        return []
    type = entity.subtype.type
    homes = dict.fromkeys(each.region for each in ancestors(type, end)[1:] if each.region is not None)
    keys = [key for home in homes for key, homonyms in home.names.items() if homonyms[0].is_overloadable]
    missing = []
    for key in dict.fromkeys((*keys, *unit.names)):
        operations, explicit = explicit_callables(unit.end, key), explicit_callables(end, key)
        if any(each.is_unknown or each.profile.is_poisoned for each in (*operations, *explicit)):
            continue
        _check_rivals(context, node, type, explicit, operations)
        for inherited in inherited_subprograms(type, key, end):
            overrider = next((each for each in explicit if each.profile.signature == inherited.profile.signature), None)
            operation = next((each for each in operations if has_prefixed_profile(inherited, type, each)), None)
            implementation = operation or overrider
            if implementation is None:
                is_attempted = any(_says_overriding(each) and not implemented_by(each, end) for each in operations)
                if inherited.is_abstract and not inherited.profile.is_poisoned and not is_attempted:
                    missing.append(inherited)
            elif fault := _fault(context, node, inherited, implementation):
                context.report(ILLEGAL_TASKING, implementation.name, *fault, notes=[note_on(inherited)])
    return missing


def _check_unit(item: Item, node: nodes.Concurrent) -> None:
    context = Context(item.region.end)
    if missing := unimplemented(item, node, context):
        names = listed(list(dict.fromkeys(f"`{each.name.text}`" for each in missing)))
        message, clause = (
            f"`{node.name.text}` must implement {names}",
            "9.1(9.9)" if node.kind == "task" else "9.4(11.8)",
        )
        help = f"declare {'an entry' if node.kind == 'task' else 'an operation'} for each, without the first parameter"
        notes, fixes = map(note_on, missing[:8]), [Remedy(RemedyKind.OVERRIDINGS, node.name.start, node.name.end)]
        context.report(ILLEGAL_TASKING, node.name, message, clause, help=help, notes=notes, fixes=fixes)


def _says_overriding(operation: Callable) -> bool:
    """If it implements nothing, its indicator gets the report."""
    return isinstance(operation.node, (nodes.Subprogram, nodes.Entry)) and bool(operation.node.overriding)


def _check_rivals(
    context: Context, node: nodes.Concurrent, type: Type, explicit: list[Callable], operations: list[Callable]
) -> None:
    """RM 9.1(9.5), 9.4(11.4): a prefixed call could mean either."""
    for subprogram in explicit:
        for operation in operations:
            if has_prefixed_profile(subprogram, type, operation) and _is_primitive(context, subprogram, type):
                message = f"`{node.name.text}` has its own `{operation.name.text}` with the rest of this profile"
                clause = "9.1(9.5)" if node.kind == "task" else "9.4(11.4)"
                context.report(ILLEGAL_TASKING, subprogram.name, message, clause, notes=[note_on(operation)])


def _is_primitive(context: Context, subprogram: Callable, type: Type) -> bool:
    inherited = inherited_subprograms(type, subprogram.name.key, context.place)
    return subprogram.region.kind == "package" or subprogram.profile.signature in (
        e.profile.signature for e in inherited
    )


def _fault(context: Context, node: nodes.Concurrent, inherited: Callable, implementation: Callable) -> Fault | None:
    name, is_inside = f"`{implementation.name.text}`", implementation.region.kind == "concurrent"
    wanted = synchronization_of(inherited)
    if wanted == "by_entry" and implementation.kind != "entry":
        return f"{name} must be an entry, as its interface says", "9.5(15)"
    if wanted == "by_protected_procedure" and not (is_inside and implementation.kind == "procedure"):
        return f"{name} must be a protected procedure, as its interface says", "9.5(15)"
    if not is_inside:
        return None
    if difference := subtype_conformance(implementation.profile, without_first(inherited.profile), context.place):
        clause = "9.1(9.8)" if node.kind == "task" else "9.4(11.7)"
        return f"{name} does not conform to what it implements: {difference.text}", clause
    if node.kind == "task":
        return None
    first = inherited.profile.parameters[0]
    access = context.view(first.subtype.type) if first.subtype.type.is_anonymous else None
    is_variable = first.mode != "in" or (access is not None and not access.is_constant)
    if implementation.kind == "function" and is_variable:
        return f"{name} is a protected function, so what it implements must take its object as a constant", "9.4(11.9)"
    if implementation.kind != "function" and not is_variable:
        return f"{name} may change its object, so what it implements must take that as `in out`", "9.4(11.9)"
    return None
