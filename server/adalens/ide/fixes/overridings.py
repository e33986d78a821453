"""Declaring the subprograms that a record extension must override (RM 3.9.3(6))."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from adalens.ide import layout
from adalens.ide.clauses import with_clause
from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.ide.fixes.stubs import Stubs, step_of
from adalens.ide.profiles import WIDTH, ProfileWriter
from adalens.legality.types.inheritance import missing_overridings
from adalens.legality.types.properties import partial_view
from adalens.lookup.primitives import inherited_subprograms
from adalens.model.entities import Callable, TypeEntity
from adalens.syntax import nodes
from adalens.syntax.walk import path_to
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis


def add_overridings(analysis: Analysis, start: int) -> list[QuickFix]:
    """`start` is in the name of the type. Outside a package specification the bodies are written too."""
    source, path = analysis.tree.source, path_to(analysis.tree, start)
    node = next((each for each in reversed(path) if isinstance(each, nodes.TypeDeclaration)), None)
    item = analysis.checker.walk.items.get(node) if node else None
    if item is None or not isinstance(full := item.entities[0], TypeEntity):
        return []
    missing, stubs = missing_overridings(full), Stubs(step_of(source.text), analysis.file.std)
    added: dict[nodes.Node, list[str]] = {}  # the lines after each declaration
    bodies: list[str] = []
    units: dict[str, None] = {}
    for operation in missing:
        view = _view_that_inherits(full, operation)
        assert view.node is not None
        writer = ProfileWriter(view.region.place(view.ordinal + 1), full.subtype.type, units)
        heading = writer.heading(operation, WIDTH - len(layout.indentation_at(source.text, start)))
        added.setdefault(view.node, []).extend(["", *heading[:-1], f"{heading[-1]};"])
        if item.region.kind != "package":
            bodies += ["", *stubs.under(heading, operation)]
    if bodies:  # last, since a body freezes the type
        added.setdefault(item.region.items[-1].node, []).extend(bodies)
    edits = [with_clause(source, path, ", ".join(units))] if units else []
    edits += [_after(source, declaration, lines) for declaration, lines in added.items()]
    title = f"Override `{missing[0].name.text}`" if len(missing) == 1 else f"Write the {len(missing)} overridings"
    return [QuickFix(title, tuple(sorted(edits, key=lambda each: each.start)))] if missing else []


def _view_that_inherits(full: TypeEntity, operation: Callable) -> TypeEntity:
    """What clients can call is overridden where they can read it."""
    partial = partial_view(full.subtype.type)
    visible = inherited_subprograms(full.subtype.type, operation.name.key, full.region.exterior) if partial else ()
    is_visible = any(each.profile.signature == operation.profile.signature for each in visible)
    return partial if partial and is_visible else full


def _after(source: Source, declaration: nodes.Node, lines: Sequence[str]) -> TextEdit:
    text, (start, end) = source.text, source.span(declaration.start, declaration.end)
    margin, newline = layout.indentation_at(text, start), layout.newline_at(text, end)
    added = "".join(newline + (line and margin + line) for line in lines)
    if text[end : layout.code_end(text, end)].strip():
        return insertion(end, added + newline)
    return insertion(layout.line_end(text, end), added)
