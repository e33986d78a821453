"""Where the pragmas about program units stand, and what they name (RM 10.1.5, 10.2.1, J.15.1, J.15.2)."""

from adalens.declare.items import Item, items_of
from adalens.declare.units import FileUnits, Unit, dotted
from adalens.diagnostics.catalogue.units import ILLEGAL_CONTRACT, ILLEGAL_ELABORATION
from adalens.legality.rules import declaration_rule, statement_rule, unit_rule
from adalens.legality.units.with_clauses import mentioned_before
from adalens.lookup.damage import has_syntax_errors, is_damaged
from adalens.model.entities import Callable, Generic
from adalens.model.regions import Region
from adalens.resolve.core.context import Context, Fault
from adalens.syntax import nodes
from adalens.syntax.names import as_name, direct_key, last_key

_LIBRARY_UNIT_PRAGMAS = ("pure", "preelaborate", "elaborate_body")
_CONTEXT_PRAGMAS = ("elaborate", "elaborate_all")


def _library_unit_of(region: Region) -> nodes.Unit | None:
    """The declaration that has this very list, if that is a library unit's."""
    context = region.end.enclosing("context")
    holder = context.node if context else None
    if not isinstance(holder, nodes.CompilationUnit) or holder.separate is not None:
        return None
    unit = holder.item.unit if isinstance(holder.item, nodes.Generic) else holder.item
    is_own = unit is region.node or (isinstance(unit, nodes.Subprogram) and unit.block is region.node)
    return unit if is_own else None


def _inner_fault(item: Item, node: nodes.Pragma) -> Fault | None:
    """RM 10.1.5(5, 7)."""
    region, unit = item.region, _library_unit_of(item.region)
    if unit is None:
        return "applies only to the declaration of a library unit", "10.1.5(7)"
    if region.kind == "package" and item.ordinal > region.visible_end:
        return "must stand in the visible part", "10.1.5(5)"
    earlier = (each.node for each in items_of(region) if each.ordinal < item.ordinal)
    if not all(isinstance(each, (nodes.Pragma, nodes.UseClause)) for each in earlier):
        return "must come before the unit's declarations", "10.1.5(5)"
    if any(last_key(each.value) != unit.name.key for each in node.arguments):
        return f"can name only `{unit.name.text}` here", "10.1.5(5)"
    return None


@declaration_rule(nodes.Pragma)
def check_elaboration_pragma(item: Item, node: nodes.Pragma) -> None:
    key, fault = node.name.key, None
    if item.region.kind == "context":
        return
    if key in _CONTEXT_PRAGMAS:
        fault = "stands only in a context clause", "10.2.1(23)"
    elif key in _LIBRARY_UNIT_PRAGMAS:
        fault = _inner_fault(item, node)
    if fault is not None and not has_syntax_errors(item.region.file):
        item.context().report(ILLEGAL_ELABORATION, node, f"pragma `{node.name.text}` {fault[0]}", fault[1])


@statement_rule(nodes.Pragma)
def check_pragma_among_statements(context: Context, node: nodes.Pragma) -> None:
    if node.name.key in (*_LIBRARY_UNIT_PRAGMAS, *_CONTEXT_PRAGMAS):
        context.report(
            ILLEGAL_ELABORATION, node, f"pragma `{node.name.text}` cannot stand among statements", "10.1.5(3)"
        )


def _names_unit(unit: Unit, node: nodes.Pragma) -> bool:
    return unit.declaration is not None and {last_key(e.value) for e in node.arguments} == {unit.declaration.name.key}


def _trailing_fault(unit: Unit, node: nodes.Pragma) -> Fault | None:
    """RM 10.1.5(4)."""
    declaration = unit.declaration
    if declaration is None or unit.is_body or not isinstance(declaration, (nodes.Subprogram, nodes.Instantiation)):
        return "follows only the declaration of a subprogram, or an instantiation", "10.1.5(4)"
    if not _names_unit(unit, node):
        return f"must name `{declaration.name.text}`, which it follows", "10.1.5(4)"
    return None


@unit_rule
def check_pragmas_around(units: FileUnits, unit: Unit) -> None:
    if unit.context is None or has_syntax_errors(units.file):
        return
    context = Context(unit.context.end)
    for node in (each for each in (*unit.clauses, *unit.pragmas) if isinstance(each, nodes.Pragma)):
        title = f"pragma `{node.name.text}`"
        if node.name.key in _LIBRARY_UNIT_PRAGMAS:
            fault = (
                _trailing_fault(unit, node)
                if node in unit.pragmas
                else ("cannot stand in a context clause", "10.1.5(3)")
            )
            if fault is not None:
                is_accepted = node in unit.pragmas and _names_unit(unit, node)
                is_accepted = is_accepted and not isinstance(unit.declaration, nodes.Renaming)
                report = context.tolerate if is_accepted else context.report
                report(ILLEGAL_ELABORATION, node, f"{title} {fault[0]}", fault[1])
        elif node.name.key in _CONTEXT_PRAGMAS:
            mentioned = mentioned_before(unit, node)
            for argument in node.arguments:
                if dotted(argument.value) not in mentioned:
                    message = f"{title} names only units that an earlier, nonlimited with clause here mentions"
                    is_limited = dotted(argument.value) in unit.context.withs.limited
                    report = context.tolerate if is_limited else context.report
                    report(ILLEGAL_ELABORATION, argument, message, "10.2.1(25.1)")


@declaration_rule(nodes.Pragma)
def check_no_return_pragma(item: Item, node: nodes.Pragma) -> None:
    """RM J.15.2(3). In a body's own declarative part, GNAT lets it name that body."""
    region = item.region
    for argument in node.arguments if node.name.key == "no_return" and region.kind != "context" else ():
        key = direct_key(as_name(argument.value))
        named = [each for each in region.names.get(key, ()) if each.ordinal < item.ordinal]
        if not key or is_damaged([region]) or (not named and region.owner and region.owner.name.key == key):
            continue
        if not any(isinstance(each, (Callable, Generic)) for each in named):
            message = "pragma `No_Return` names subprograms that are declared before it in the same list"
            item.context().report(ILLEGAL_CONTRACT, argument, message, "J.15.2(3)")
