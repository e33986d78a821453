"""With clauses, parents and subunits: that the units they name exist (RM 10.1)."""

from collections.abc import Iterator

from adalens.declare.bodies import specification
from adalens.declare.units import FileUnits, Unit, dotted, with_ancestors
from adalens.diagnostics.catalogue import names as rules
from adalens.diagnostics.diagnostic import Note
from adalens.legality.rules import unit_rule
from adalens.legality.units.homographs import are_homographs
from adalens.legality.units.missing import PREDEFINED_ROOTS, report_missing
from adalens.lookup.visibility import is_nested_in_text_io
from adalens.model.entities import Entity
from adalens.model.printing import expanded_name
from adalens.model.regions import Place
from adalens.resolve.core.context import Context, note_on, replacement
from adalens.syntax import nodes


def _record(context: Context, units: FileUnits, name: nodes.Expression | None) -> None:
    loader = context.file.loader
    while context.file.meanings is not None and loader is not None and name is not None:
        if (entity := loader.declaration(units.actual_name(dotted(name)))) is not None:
            context.record_entity(name, entity)
        name = name.prefix if isinstance(name, nodes.Selected) else None


def _full_name(parent: nodes.Expression | None, name: nodes.Identifier) -> nodes.Expression:
    return nodes.Selected(parent.start, name.end, parent, name) if parent else name


def _report_nested(context: Context, name: nodes.Selected, notes: list[Note]) -> None:
    message = f"{context.quote(name)} is declared inside {context.quote(name.prefix)}, and is no library unit"
    help = f"write `with {context.text(name.prefix)};`"
    fixes = [replacement(f"Name {context.quote(name.prefix)}", name, context.text(name.prefix))]
    context.report(rules.UNIT_NOT_FOUND, name, message, "10.1.6(2)", help=help, notes=notes, fixes=fixes)


def _report_not_a_unit(context: Context, name: nodes.Expression) -> None:
    loader = context.file.loader
    parent = loader.declaration(dotted(name.prefix)) if isinstance(name, nodes.Selected) and loader else None
    inner = specification(parent, "package")
    if inner is not None and isinstance(name, nodes.Selected) and (nested := inner.names.get(name.selector.key)):
        _report_nested(context, name, [note_on(nested[0])])
    else:
        report_missing(context, name)


@unit_rule
def check_context(units: FileUnits, unit: Unit) -> None:
    region, loader = unit.context, units.file.loader
    assert region is not None and loader is not None
    context = Context(region.end)
    for clause in unit.node.context:
        for name in clause.names if isinstance(clause, nodes.WithClause) else ():
            if dotted(name) and not loader.has_declaration(units.actual_name(dotted(name))):
                _report_not_a_unit(context, name)
            elif isinstance(name, nodes.Selected) and is_nested_in_text_io(dotted(name.prefix), name.selector.key):
                if unit.name.partition(".")[0] not in PREDEFINED_ROOTS:
                    _report_nested(context, name, [])
            _record(context, units, name)
            _check_child_homographs(context, name)
    declaration = unit.declaration
    if declaration is None:
        return
    if declaration.parent is not None and unit.item is not None and unit.item.declared is None:
        _check_child_homographs(Context(region.end.opened()), _full_name(declaration.parent, declaration.name))
    parent = unit.node.separate or declaration.parent
    _record(context, units, parent)
    if unit.lacks == "parent" and not unit.node.separate and parent and (other := loader.declaration(dotted(parent))):
        what = "a renaming" if isinstance(other.node, nodes.Renaming) else "not a package"
        message = f"{context.quote(parent)} is {what}, so it cannot have children"
        context.report(rules.UNIT_NOT_FOUND, parent, message, "10.1.1(13)", notes=[note_on(other)])
    elif unit.lacks == "parent" and parent is not None and dotted(parent):
        report_missing(context, parent, "body of" if unit.node.separate else "parent package")
    elif unit.lacks == "stub" and parent is not None:
        message = f"the body of {context.quote(parent)} has no stub for `{declaration.name.text}`"
        context.report(rules.UNIT_NOT_FOUND, declaration.name, message, "10.1.3(9)")
    elif unit.lacks == "declaration" and declaration.name.key:
        report_missing(context, _full_name(parent, declaration.name), "specification of")


def _check_child_homographs(context: Context, name: nodes.Expression) -> None:
    """RM 8.3(26): a with clause cannot bring a child unit to where a homograph of it is visible."""
    if not isinstance(name, nodes.Selected):
        return
    parent, key = dotted(name.prefix), name.selector.key
    place: Place | None = context.place
    while place is not None:
        region = place.region
        declared = region.continues if region.kind == "package body" else region
        if declared is not None and declared.library_name == parent and not declared.file.is_instance:
            rival = next((each for each in region.names.get(key, ()) if each.ordinal < place.limit), None)
            child = context.file.loader.declaration(f"{parent}.{key}") if rival and context.file.loader else None
            if rival is not None and child is not None and are_homographs(rival, child):
                message = f"the child unit {context.quote(name)} has the name of a declaration in its parent"
                context.report(rules.DUPLICATE_DECLARATION, name, message, notes=[note_on(rival)])
        place = place.outer


def _dependencies(node: nodes.CompilationUnit, own: str) -> Iterator[tuple[str, nodes.Expression | None]]:
    for clause in node.context:
        if isinstance(clause, nodes.WithClause) and not clause.is_limited:
            yield from ((dotted(name), name) for name in clause.names)
    yield from ((name, None) for name in with_ancestors(own)[:-1])


def _declares_itself(unit: Unit) -> bool:
    """RM 10.1.4(4)."""
    is_subprogram = isinstance(unit.declaration, nodes.Subprogram) and unit.node.separate is None
    return is_subprogram and unit.item is not None and unit.item.declared is None


@unit_rule
def check_circularity(units: FileUnits, unit: Unit) -> None:
    """RM 10.1.1(26). A predefined unit never depends on a user's, so those are not followed."""
    file = units.file
    if (unit.is_body and not _declares_itself(unit)) or unit.context is None or file.is_predefined:
        return
    seen: set[str] = set()

    def leads_back(name: str, asker: Entity) -> bool:
        loader = asker.region.file.loader
        if name in seen or name.partition(".")[0] in PREDEFINED_ROOTS or loader is None:
            return False
        seen.add(name)
        entity = loader.declaration(name)
        node = entity.region.node if entity else None
        if entity is None or not isinstance(node, nodes.CompilationUnit):
            return False
        return node is unit.node or any(leads_back(each, entity) for each, _ in _dependencies(node, name))

    entities = unit.item.entities if unit.item else ()
    for name, written in _dependencies(unit.node, unit.name) if entities else ():
        if written is not None and leads_back(name, entities[0]):
            context = Context(unit.context.end)
            message = (
                f"{context.quote(written)} depends on `{expanded_name(entities[0])}`, so this with clause is circular"
            )
            help = "use `limited with`, or move the clause to the body"
            context.report(rules.CIRCULAR_DEPENDENCY, written, message, help=help)
            return
