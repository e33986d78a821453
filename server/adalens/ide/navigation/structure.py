"""Folding, and the selection of ever larger constructs. Both read only the syntax."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from adalens.syntax import nodes
from adalens.syntax.lexer import next_token
from adalens.syntax.tree import Tree
from adalens.syntax.walk import children, path_to, sequences
from adalens.text.source import Source

_COMMENTS = re.compile(r"(?<![^\r\n])[ \t]*--[^\r\n]*(?:(?:\r\n?|\n)[ \t]*--[^\r\n]*)+")
_CLOSING = re.compile(r"\s*(?:end\b|[)\]]+[\s;,]*(?:--.*)?$)", re.IGNORECASE)
_FOLDED = (
    *(nodes.Unit, nodes.TypeDeclaration, nodes.ObjectDeclaration, nodes.RepresentationClause, nodes.Pragma),
    *(nodes.CaseStatement, nodes.LoopStatement, nodes.BlockStatement, nodes.Accept, nodes.ExtendedReturn),
    *(nodes.VariantPart, nodes.Aggregate),
)
_OPEN_ENDED = (nodes.CaseAlternative, nodes.Handler, nodes.Variant)  # an `end` on their last line is not their own


class Fold(NamedTuple):
    first: int  # the line that stays in view
    last: int
    kind: Literal["comment", "imports", ""] = ""


def folds(tree: Tree) -> list[Fold]:
    """At most one for each first line: the outermost. A closing `end` stays in view."""
    source = tree.source
    found: dict[int, Fold] = {}
    for start, end, kind in _stretches(tree):
        first, last = source.line_and_column(start)[0], source.line_and_column(max(start, end - 1))[0]
        if last > first:
            found.setdefault(first, Fold(first, last, kind))
    return sorted(found.values())


def _stretches(tree: Tree) -> Iterator[tuple[int, int, Literal["comment", "imports", ""]]]:
    source = tree.source
    for match in _COMMENTS.finditer(source.text):
        yield *match.span(), "comment"
    for unit in tree.units:
        if unit.context:
            yield *_cover(source, unit.context), "imports"
    pending: list[nodes.Node] = list(tree.units)
    while pending:
        node = pending.pop()
        start, end = source.span(node.start, node.end)
        if source.text.find("\n", start, end) >= 0 or source.text.find("\r", start, end) >= 0:
            yield from ((*each, "") for each in _parts(source, node, start, end))
            pending += children(node)


def _parts(source: Source, node: nodes.Node, start: int, end: int) -> Iterator[tuple[int, int]]:
    if isinstance(node, _OPEN_ENDED):
        yield start, end
    elif isinstance(node, _FOLDED):
        last = source.line_and_column(end - 1)[0]
        yield start, source.line_starts[last] if _CLOSING.match(source.line(last)) else end
    if isinstance(node, nodes.IfStatement | nodes.Alternatives):
        starts = [start, *(_opening(source, *pair) for pair in pairwise(node.branches))]
        for branch, at in zip(node.branches, starts, strict=False):
            yield at, source.span(branch.start, branch.end)[1]
    elif isinstance(node, nodes.Generic) and node.formals:
        yield start, _cover(source, node.formals)[1]
    elif isinstance(node, nodes.Package | nodes.Concurrent) and node.visible and node.private:
        yield _opening(source, node.visible[-1], node.private[0]), _cover(source, node.private)[1]
    elif isinstance(node, nodes.Block) and node.statements:
        if node.declarations:
            yield _opening(source, node.declarations[-1], node.statements[0]), _cover(source, node.statements)[1]
        if node.handlers:
            yield _opening(source, node.statements[-1], node.handlers[0]), _cover(source, node.handlers)[1]


def _opening(source: Source, before: nodes.Node, after: nodes.Node) -> int:
    """Where the word between two nodes stands, such as `begin` or `else`."""
    return min(next_token(source.text, source.span(before.start, before.end)[1]), source.offset(after.start))


def _cover(source: Source, some: Sequence[nodes.Node]) -> tuple[int, int]:
    return source.offset(some[0].start), source.span(some[-1].start, some[-1].end)[1]


def selections(tree: Tree, offset: int) -> list[tuple[int, int]]:
    """The constructs around an offset, innermost first, each within the next. A list counts as one too."""
    source = tree.source
    path = path_to(tree, offset)
    if offset and source.text[offset - 1 : offset].isalnum() and len(before := path_to(tree, offset - 1)) > len(path):
        path = before
    spans = [(0, len(source.text))]
    for parent, node in zip([None, *path], path, strict=False):
        siblings = next((each for each in sequences(parent) if node in each), [node]) if parent else [node]
        for start, end in (_cover(source, siblings), source.span(node.start, node.end)):
            spans.append((max(start, spans[-1][0]), min(end, spans[-1][1])))
    return [span for span, _ in groupby(reversed(spans))]
