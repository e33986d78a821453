"""Private children and limited views in context clauses (RM 10.1.2), and what the other clauses there see (10.1.6)."""

from collections.abc import Iterator

from adalens.declare.units import FileUnits, Unit, dotted, is_withed_in_full, with_ancestors
from adalens.diagnostics.catalogue.names import ILLEGAL_USE_CLAUSE
from adalens.diagnostics.catalogue.units import ILLEGAL_LIBRARY_UNIT
from adalens.legality.rules import unit_rule
from adalens.legality.units.categories import library_unit_of
from adalens.legality.units.missing import PREDEFINED_ROOTS
from adalens.lookup.damage import has_syntax_errors
from adalens.lookup.limited_views import library_unit_around
from adalens.lookup.uses import uses_at
from adalens.model.entities import Entity
from adalens.model.printing import expanded_name
from adalens.model.regions import Loader, Region
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.readings import denotations
from adalens.syntax import nodes


def withed(unit: Unit) -> Iterator[tuple[nodes.WithClause, nodes.Expression]]:
    for clause in unit.clauses:
        if isinstance(clause, nodes.WithClause):
            yield from ((clause, name) for name in clause.names if dotted(name))


def _private_unit(loader: Loader, name: str) -> Entity | None:
    entity = loader.declaration(name)
    node = entity.region.node if entity else None
    return entity if isinstance(node, nodes.CompilationUnit) and node.is_private else None


def _descends(name: str, ancestor: str) -> bool:
    return not ancestor or name == ancestor or name.startswith(f"{ancestor}.")


@unit_rule
def check_private_children(units: FileUnits, unit: Unit) -> None:
    """RM 10.1.2(8-11)."""
    loader, region = units.file.loader, unit.context
    library_unit = library_unit_of(region) if region else None
    if loader is None or region is None or library_unit is None or unit.lacks:
        return
    own = library_unit.region.unit_name or ""
    is_completion = library_unit.region is not region
    for clause, written in withed(unit):
        for name in with_ancestors(units.actual_name(dotted(written))):
            parent = name.rpartition(".")[0]
            is_family = _descends(own, parent)
            if (is_family and (is_completion or clause.is_private)) or name.partition(".")[0] in PREDEFINED_ROOTS:
                continue
            if (child := _private_unit(loader, name)) is None:
                continue
            if is_family and any(
                _private_unit(loader, each) for each in with_ancestors(own) if len(each) > len(parent)
            ):
                continue
            why = (
                "a public specification can name it only in `private with`"
                if is_family
                else "only its family can name it"
            )
            message = f"`{expanded_name(child)}` is a private unit, so {why}"
            Context(region.end).report(ILLEGAL_LIBRARY_UNIT, written, message, "10.1.2(8)", notes=[note_on(child)])
            break


def _limited_fault(unit: Unit, region: Region, loader: Loader, name: str) -> Fault | None:
    """RM 10.1.2(17, 20-22)."""
    for each in filter(None, map(loader.declaration, with_ancestors(name))):
        if not isinstance(each.node, nodes.Package):
            return f"`limited with` names only plain packages, and `{each.name.text}` is not one", "10.1.2(17)"
    if is_withed_in_full(name, unit.name):
        return None
    if _descends(unit.name, name):
        return "a unit sees itself and its ancestors in full, so `limited with` cannot name them", "10.1.2(20)"
    withs = region.private_withs or region.withs
    if name in withs.units and name not in withs.limited:
        return "an ordinary with clause, here or on an ancestor, already mentions this package", "10.1.2(21)"
    if any(_descends(library_unit_around(each), name) for each in _used_regions(region)):
        return "a use clause, here or on an ancestor, already names something in this package", "10.1.2(22)"
    return None


def _used_regions(context: Region) -> list[Region]:
    """Without what a use clause names by way of a limited view, for which it gets a report of its own."""
    outer = uses_at(context.private_outer or context.outer or context.end)
    regions, types = [*outer.regions], [*outer.types]
    uses_at(context.end)
    for use in context.uses:
        units = (each for name in use.node.names for each in with_ancestors(dotted(name)))
        if (context.private_withs or context.withs).limited.isdisjoint(units):
            regions += (each.inner for each in use.packages if each.inner is not None)
            types += use.types
    return [*regions, *(each.region for each in types if each.region is not None)]


@unit_rule
def check_limited_withs(units: FileUnits, unit: Unit) -> None:
    loader, region, node = units.file.loader, unit.context, unit.declaration
    for clause, written in withed(unit):
        if clause.is_limited and loader is not None and region is not None and node is not None:
            context, name = Context(region.end), dotted(written)
            if unit.is_body or isinstance(node, nodes.Renaming) or (isinstance(node, nodes.Subprogram) and node.value):
                message = "`limited with` stands only on a declaration, not on a body or a renaming"
                context.report(ILLEGAL_LIBRARY_UNIT, written, message, "10.1.2(18)")
            elif fault := _limited_fault(unit, region, loader, name):
                report = context.tolerate if is_withed_in_full(name, unit.name) else context.report
                report(ILLEGAL_LIBRARY_UNIT, written, *fault)


def mentioned_before(unit: Unit, clause: nodes.Node) -> set[str]:
    names: set[str] = set()
    for each in unit.clauses[: unit.clauses.index(clause)]:
        if isinstance(each, nodes.WithClause) and not each.is_limited:
            names.update(ancestor for name in each.names for ancestor in with_ancestors(dotted(name)))
    return names


@unit_rule
def check_context_use_clauses(units: FileUnits, unit: Unit) -> None:
    """RM 10.1.6(3): they see only what earlier clauses of the same context mention."""
    region = unit.context
    for clause in () if units.file.extensions else unit.clauses:  # with them, a use clause implies a with clause
        if not isinstance(clause, nodes.UseClause) or region is None or has_syntax_errors(units.file):
            continue
        mentioned, withs = mentioned_before(unit, clause), region.private_withs or region.withs
        for name in clause.names:
            parts = with_ancestors(dotted(name.prefix if isinstance(name, nodes.Attribute) else name))
            unseen = [each for each in parts if each not in mentioned and each not in withs.limited]
            if parts and unseen and (unseen[0] == parts[0] or unseen[0] in withs.units):
                context = Context(region.end)
                if not denotations(context.at(region.end.opened()).quietly(), name)[0].type.is_poison:
                    message = f"no earlier with clause of this context mentions {context.quote(name)}"
                    report = context.tolerate if _is_in_used_package(context, clause, parts) else context.report
                    report(ILLEGAL_USE_CLAUSE, name, message, "10.1.6(3)", help="name its unit in one, just before")


def _is_in_used_package(context: Context, clause: nodes.UseClause, parts: list[str]) -> bool:
    """GNAT lets an earlier use clause give the prefix of a type's name."""
    root = parts[0]
    return clause.kind != "package" and len(parts) > 1 and root != "standard" and root not in context.place.withs.units
