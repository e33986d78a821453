"""An edit inside a body: only the statements or the body that hold it are read and checked again."""

from collections.abc import Iterable, Sequence
from typing import Literal

from adalens.check.declarations import check_body
from adalens.check.statements import check_statements
from adalens.syntax import nodes
from adalens.syntax.reparse import Replacement, Respacing, Splice, reparse
from adalens.syntax.walk import walk
from adalens.workspace.analysis import Analysis

# What is left to do: nothing; nothing but for the body's subunits; check the file again; read it again too.
Outcome = Literal["statements", "declarations", "recheck", "reparse"]


def apply_edit(analysis: Analysis, start: int, end: int, text: str) -> Outcome:
    damaged = list(analysis.tree.damaged)
    replacement = reparse(analysis.tree, start, end, text)
    if replacement is None:
        return "reparse"
    if isinstance(replacement, Respacing):
        return "statements"
    if isinstance(replacement, Splice):
        return "reparse"
    places = analysis.file.places
    if places is None or not analysis.checker.is_done:
        return "recheck"
    old, new = replacement.old, replacement.new
    place = places.get(old[0]) if isinstance(old, list) else None
    gone = _forget(analysis, old if isinstance(old, list) else [old])
    # A statement's name, or a half-typed declaration, bears on the whole body.
    if place is None or not isinstance(new, list) or damaged != analysis.tree.damaged:
        return _recheck_body(analysis, replacement)
    if _has_names(gone) or _has_names(each for statement in new for each in walk(statement)):
        return _recheck_body(analysis, replacement)
    check_statements(analysis.checker.walk, place, new)
    analysis.checker.run(None)
    return "statements"


def _has_names(every: Iterable[nodes.Node]) -> bool:
    named = (nodes.Label, nodes.LoopStatement, nodes.BlockStatement)
    return any(isinstance(each, named) and each.name is not None for each in every)


def _forget(analysis: Analysis, roots: Sequence[nodes.Node]) -> list[nodes.Node]:
    """Drop what is known of these nodes and all inside them, and the reports on text that is gone."""
    file = analysis.file
    every = [each for root in roots for each in walk(root)]
    for table in (file.meanings, file.places, analysis.checker.walk.bodies):
        if table:
            for node in every:
                table.pop(node, None)
    file.diagnostics[:] = [each for each in file.diagnostics if file.source.is_live(each.start)]
    return every


def _recheck_body(analysis: Analysis, replacement: Replacement) -> Outcome:
    checker, file = analysis.checker, analysis.file
    item = next(filter(None, map(checker.walk.bodies.get, reversed(replacement.path))), None)
    block = getattr(item.node, "block", None) if item else None
    if item is None or block is None:
        return "recheck"
    _forget(analysis, [block])
    first, last = file.source.span(block.start, block.end)
    file.diagnostics[:] = [each for each in file.diagnostics if not first <= file.source.offset(each.start) < last]
    item.inner = None
    check_body(checker.walk, item)
    checker.run(None)
    return "declarations"
