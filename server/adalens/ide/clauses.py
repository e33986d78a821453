"""Adding a with clause or a use type clause, where a programmer would have put it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING

from adalens.ide import layout
from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.ide.naming import Naming
from adalens.ide.pointing import place_of
from adalens.lookup.visibility import declared_in_package, directly_visible
from adalens.model.entities import Package
from adalens.model.regions import Place
from adalens.syntax import nodes
from adalens.syntax.lexer import KEYS, lex
from adalens.syntax.walk import path_to
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

INDENT = "   "


def add_with(analysis: Analysis, offset: int, name: str) -> list[QuickFix]:
    """The offset is in the last part of the name. What follows may name a child, which is then the one to add."""
    path = path_to(analysis.tree, offset)
    if not path:
        return []
    if len(path) > 1 and isinstance(path[-2], nodes.Selected) and path[-1] is path[-2].selector:
        path.pop()
    for child, node in pairwise(reversed(path)):
        if not isinstance(node, nodes.Selected) or child is not node.prefix:
            break
        unit = analysis.declaration(f"{KEYS[name]}.{node.selector.key}")
        if unit is None:
            break
        name = f"{name}.{unit.name.text}"
    return [QuickFix(f"Add `with {name};`", (_in_context(analysis.tree.source, path, f"with {name};"),), certain=True)]


def with_clause(source: Source, path: Sequence[nodes.Node], name: str) -> TextEdit:
    """For the compilation unit that a path starts with."""
    return _in_context(source, path, f"with {name};")


def add_use_type(analysis: Analysis, offset: int, name: str) -> list[QuickFix]:
    """With a with clause too, if the type's package cannot be named without one."""
    source, path = analysis.tree.source, path_to(analysis.tree, offset)
    if not path:
        return []
    use = f"use type {name};"
    unit = _unit_to_mention(analysis, name, place_of(analysis, path))
    if unit is not None:
        both = f"with {unit}; {use}"
        return [QuickFix(f"Add `{both}`", (_in_context(source, path, both),), certain=True)]
    edit = declaration_edit(analysis, path, use) or _in_context(source, path, use)
    return [QuickFix(f"Add `{use}`", (edit,), certain=True)]


def use_clause(
    analysis: Analysis, path: Sequence[nodes.Node], naming: Naming, *, is_local: bool
) -> tuple[str, TextEdit]:
    """Its text, with a with clause if it needs one. A package of another file is used beside that clause."""
    text = f"with {naming.unit}; " * bool(naming.unit) + f"use {naming.name};"
    edit = declaration_edit(analysis, path, text) if is_local else None
    return text, edit or _in_context(analysis.tree.source, path, text)


def _unit_to_mention(analysis: Analysis, name: str, place: Place) -> str | None:
    first, *rest = parts = name.split(".")
    found = directly_visible(place, KEYS[first])
    for part in rest:
        found = declared_in_package(found[0], KEYS[part], place) if found and isinstance(found[0], Package) else ()
    if found:
        return None
    prefixes = reversed(list(accumulate(parts[:-1], "{}.{}".format)))
    return next((prefix for prefix in prefixes if analysis.declaration(KEYS[prefix])), None)


def _in_context(source: Source, path: Sequence[nodes.Node], clause: str) -> TextEdit:
    """After the unit's other with and use clauses, unless it is one of them that needs it."""
    unit, text = path[0], source.text
    assert isinstance(unit, nodes.CompilationUnit)
    if len(path) > 1 and path[1] in unit.context:
        return line_before(text, source.offset(path[1].start), clause)
    others = [each for each in unit.context if not isinstance(each, nodes.Pragma)] or unit.context
    if others:
        return _line_after(text, *source.span(others[-1].start, others[-1].end), clause)
    start = source.offset(unit.start)
    if not layout.starts_line(text, start):
        return insertion(start, f"{clause} ")
    above = _start_of_comments(text, start)
    at = above or layout.line_start(text, start)  # a comment at the very top is the file's header
    return insertion(at, layout.indentation_at(text, start) + clause + 2 * layout.newline_at(text, start))


def declaration_edit(analysis: Analysis, path: Sequence[nodes.Node], clause: str) -> TextEdit | None:
    """In the innermost declarative part that allows it: before the declaration that needs it, or else last."""
    source = analysis.tree.source
    for index, (node, child) in reversed(list(enumerate(pairwise(path)))):
        if isinstance(node, nodes.Package) and isinstance(child, nodes.Declaration):
            return line_before(source.text, source.offset(child.start), clause)
        if not isinstance(node, nodes.Block):
            continue
        owner = path[index - 1]
        if isinstance(owner, nodes.Body) and owner.kind == "protected":
            continue
        if child in node.declarations:
            return line_before(source.text, source.offset(child.start), clause)
        if node.declarations or isinstance(owner, nodes.Unit):
            return _before_begin(analysis, node, clause)
    return None


def _before_begin(analysis: Analysis, block: nodes.Block, clause: str) -> TextEdit:
    source, text = analysis.tree.source, analysis.tree.source.text
    last = source.span(block.declarations[-1].start, block.declarations[-1].end) if block.declarations else None
    start = last[1] if last else source.offset(block.start)
    end = source.offset(block.statements[0].start) if block.statements else start
    begin = lex(text[start:end], analysis.tree.std, start).starts[0]
    if not layout.starts_line(text, begin):
        return insertion(begin, f"{clause} ")
    if last and layout.starts_line(text, last[0]):
        indentation = layout.indentation_at(text, last[0])
    elif layout.starts_line(text, end):
        indentation = layout.indentation_at(text, end)
    else:
        indentation = layout.indentation_at(text, begin) + INDENT
    return insertion(layout.line_start(text, begin), indentation + clause + layout.newline_at(text, begin))


def _start_of_comments(text: str, offset: int) -> int:
    """The start of this line, or of the comments directly above it unless they follow other code."""
    start = own = layout.line_start(text, offset)
    while (above := layout.previous_line(text, start)) is not None:
        line = layout.line_at(text, above).strip()
        if not line.startswith("--"):
            return own if line.endswith(";") else start
        start = above
    return start


def line_before(text: str, offset: int, clause: str) -> TextEdit:
    if not layout.starts_line(text, offset):
        return insertion(offset, f"{clause} ")
    at = _start_of_comments(text, offset) or layout.line_start(text, offset)
    return insertion(at, layout.indentation_at(text, offset) + clause + layout.newline_at(text, offset))


def _line_after(text: str, start: int, end: int, clause: str) -> TextEdit:
    if text[end : layout.code_end(text, end)].strip():
        return insertion(end, f" {clause}")
    line = layout.newline_at(text, end) + layout.indentation_at(text, start) + clause
    return insertion(layout.line_end(text, end), line)
