"""Declaring the subprograms that a record extension must override (RM 3.9.3(6))."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from adalens.declare.items import Item
from adalens.ide import layout
from adalens.ide.clauses import with_clause
from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.ide.fixes.stubs import Stubs, step_of
from adalens.ide.profiles import WIDTH, ProfileWriter
from adalens.legality.subprograms.implementations import unimplemented
from adalens.legality.types.inheritance import missing_overridings
from adalens.legality.types.properties import partial_view
from adalens.lookup.primitives import inherited_subprograms
from adalens.model.entities import Callable, Object, TypeEntity
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.walk import path_to
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_WITH = re.compile(r"(?:\s|--.*)*+with\b", re.IGNORECASE)


def add_overridings(analysis: Analysis, start: int) -> list[QuickFix]:
    """`start` is in the name of the type. Outside a package specification the bodies are written too."""
    source, path = analysis.tree.source, path_to(analysis.tree, start)
    node = next((each for each in reversed(path) if isinstance(each, nodes.TypeDeclaration | nodes.Concurrent)), None)
    item = analysis.checker.walk.items.get(node) if node else None
    if item is not None and isinstance(node, nodes.Concurrent):
        return _add_implementations(source, path, item, node)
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
    return _as_fix(missing, edits)


def _as_fix(missing: Sequence[Callable], edits: Sequence[TextEdit]) -> list[QuickFix]:
    title = f"Override `{missing[0].name.text}`" if len(missing) == 1 else f"Write the {len(missing)} overridings"
    return [QuickFix(title, tuple(sorted(edits, key=lambda each: each.start)))] if missing else []


def _add_implementations(source: Source, path: list[nodes.Node], item: Item, node: nodes.Concurrent) -> list[QuickFix]:
    """RM 9.1(9.2), 9.4(11.1): the entries of a task, or the operations of a protected unit, first in its list."""
    entity, text = item.entities[0], source.text
    found = unimplemented(item, node, Context(item.region.end).quietly())
    missing = [each for each in found if node.kind == "protected" or each.profile.result is None]
    after = _WITH.match(text, source.span(node.start, node.progenitors[-1].end)[1])
    if after is None or not isinstance(entity, Object | TypeEntity):
        return []
    margin = layout.indentation_at(text, source.offset(node.start)) + step_of(text)
    writer, newline = ProfileWriter(item.after, entity.subtype.type), layout.newline_at(text, after.end())
    headings = (writer.heading(each, WIDTH - len(margin), node.kind) for each in missing)
    added = "".join(newline + margin + (newline + margin).join(lines) + ";" for lines in headings)
    is_last = not text[after.end() : layout.code_end(text, after.end())].strip()
    edits = [insertion(layout.line_end(text, after.end()) if is_last else after.end(), added)]
    return _as_fix(missing, edits + ([with_clause(source, path, ", ".join(writer.units))] if writer.units else []))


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
