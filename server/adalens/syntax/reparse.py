"""An edit into a tree, by parsing only the statements, the declarations or the body around it.

The result is always the tree that a fresh parse would give. Wherever that could depend on text outside the part, as
when a repair reads past its end, the part is given up for the next larger one.
"""

from bisect import bisect_right
from collections.abc import Iterator
from os.path import commonprefix
from typing import Any

from attrs import define

from adalens.syntax import nodes as n
from adalens.syntax.dialect import dialect_of
from adalens.syntax.fragments import Change, Part, Reparsed, next_item, read
from adalens.syntax.lexer import lex, next_token
from adalens.syntax.respacing import Respacing, respace
from adalens.syntax.splicing import Splice, splice_declarations
from adalens.syntax.tree import Tree
from adalens.syntax.walk import sequences

__all__ = ["Replacement", "Respacing", "Splice", "reparse"]

_SMALL = 2000  # characters; a part this short is always worth a try
_HOLDERS = (n.Block, n.Guarded, n.CaseAlternative, n.Handler, n.LoopStatement)
_Holder = n.Block | n.Guarded | n.CaseAlternative | n.Handler | n.LoopStatement


@define(eq=False)
class Replacement:
    """Either consecutive statements of one list, at least one on each side, or the `Block` of a body."""

    old: list[n.Statement] | n.Block
    new: list[n.Statement] | n.Block
    owner: n.Node  # the node whose `statements` or `block` changed
    path: list[n.Node]  # from the compilation unit down to `owner`
    index: int = 0  # of the first new statement in its list


def reparse(tree: Tree, start: int, end: int, text: str) -> Replacement | Splice | Respacing | None:
    """Replace the text between two offsets in the tree and its source; or change nothing, if a full parse is needed.

    The tree's nodes, `diagnostics` and `damaged` are then those of a fresh parse, but for their positions: all text
    of the old nodes gets fresh ones, and so may the blanks and comments next to them. The nodes outside the
    replacement stay the same objects; only the `start` or `end` of those on its path may change.
    """
    if tree.is_at_limit:
        return None
    change = _narrowed(tree.source.text, start, end, text)
    if _changes_dialect(tree, change):
        return None
    if respacing := respace(tree, change):
        return respacing
    path = _path_before(tree, change.start)
    tried = 0
    for depth in range(len(path), 0, -1):
        node, above = path[depth - 1], path[:depth]
        if isinstance(node, (n.Block, n.Package, n.Concurrent)):
            if splice := splice_declarations(tree, above, node, change):
                return splice if splice.old or splice.new else Respacing(above)
        if isinstance(node, _HOLDERS):
            for first, stop, part in _runs(tree, above, node, change):
                size = part.end - part.start
                if size > _SMALL and size < 2 * tried:
                    continue  # so that all failures together cost no more than the last
                tried = size
                reading = read(tree, change, part, depth)
                if reading is not None and type(reading.nodes[-1]) is not n.Label:
                    return _splice_statements(tree, above, node, first, stop, reading)
        elif isinstance(node, (n.Subprogram, n.Entry, n.Body)) and (whole := _body(tree, above, node, change)):
            if (reading := read(tree, change, whole, depth)) is not None:
                assert node.block is not None
                reading.commit(tree)
                old, node.block = node.block, reading.nodes[0]
                return Replacement(old, reading.nodes[0], node, above)
    return None


def _narrowed(old: str, start: int, end: int, text: str) -> Change:
    """Without the text that stays at either end: some editors send whole lines, or the whole file."""
    same = len(commonprefix([old[start:end], text]))
    start, text = start + same, text[same:]
    same = len(commonprefix([old[start:end][::-1], text[::-1]]))
    return Change(start, end - same, text[: len(text) - same])


def _changes_dialect(tree: Tree, change: Change) -> bool:
    source, (start, end, text) = tree.source, change
    first = tree.units[0].item if tree.units else None
    old = source.text
    before, after = old[old.rfind("\n", 0, start) + 1 : start], old[end : old.find("\n", end) + 1 or len(old)]
    lines = f"{before}{old[start:end]}{after}{before}{text}{after}"
    if first is not None and start > source.offset(first.start) and "_allowed" not in lines.lower():
        return False
    return dialect_of(old[:start] + text + old[end:], tree.switches) != tree.dialect


def _path_before(tree: Tree, offset: int) -> list[n.Node]:
    """At each level the last node that starts at or before the offset, short of expressions."""
    place = tree.source.offset
    path: list[n.Node] = []
    lists: Any = [tree.units]
    while True:
        found = None
        for sequence in lists:
            if index := bisect_right(sequence, offset, key=lambda node: place(node.start)):
                found = sequence[index - 1]
        if found is None or isinstance(found, n.Expression):
            return path
        path.append(found)
        lists = sequences(found)


def _runs(tree: Tree, path: list[n.Node], holder: _Holder, change: Change) -> Iterator[tuple[int, int, Part]]:
    """The fewest statements that cover the change, then those with their neighbours: index, stop, and their text."""
    source, statements = tree.source, holder.statements
    if not statements:
        return
    owner = next(node for node in reversed(path) if isinstance(node, (n.Statement, n.Declaration)))

    def extent(index: int) -> tuple[int, int]:
        return source.span(statements[index].start, statements[index].end)

    first = bisect_right(statements, change.start, key=lambda statement: source.offset(statement.start)) - 1
    stop = max(1, first + 1, bisect_right(statements, change.end - 1, key=lambda s: source.offset(s.start)))
    runs = [(max(0, first), stop), (max(0, first - 1), min(len(statements), stop + 1))]
    if first == stop - 1 < len(statements) - 1 and change.start > extent(first)[1]:
        # Between two statements either will do.
        (a, b), (c, d) = extent(first), extent(stop)
        if b - a > max(d - c, _SMALL // 10):
            runs.insert(0, (stop, stop + 1))
    for first, stop in dict.fromkeys(runs):
        if first < _first_free(path, statements) or type(statements[stop - 1]) is n.Label:
            continue  # the rules for a label at the end concern the whole list
        start, end = extent(first)[0], next_item(source.text, extent(stop - 1)[1])
        if change.end > end:
            return
        if change.start < start:
            start = extent(first - 1)[1] if first else _opening_end(tree, holder, start)
        if start > change.start:
            return
        yield first, stop, Part("statements", start, end, end, source.offset(owner.start))


def _first_free(path: list[n.Node], statements: list[n.Statement]) -> int:
    """The first statement of a select alternative is part of the select statement's own syntax."""
    if type(path[-2]) is not n.Alternatives:
        return 0
    for index, statement in enumerate(statements):
        if type(statement) is not n.Pragma:
            is_terminate = type(statement) is n.SimpleStatement and statement.kind == "terminate"
            return len(statements) if is_terminate else index + 1
    return len(statements)


def _opening_end(tree: Tree, holder: _Holder, offset: int) -> int:
    """The end of the token before the holder's first statement, which has this offset."""
    source = tree.source
    start = source.offset(holder.start)
    if isinstance(holder, n.Block) and holder.declarations:
        start = source.span(holder.declarations[-1].start, holder.declarations[-1].end)[1]
    ends = lex(source.text[start:offset], tree.std, start).ends
    return ends[-2] if len(ends) > 1 else start


def _body(tree: Tree, path: list[n.Node], unit: n.Subprogram | n.Entry | n.Body, change: Change) -> Part | None:
    if unit.block is None or (isinstance(unit, n.Body) and unit.kind != "task"):
        return None
    source = tree.source
    start, end = source.span(unit.block.start, unit.block.end)
    if not (start <= change.start and change.end <= end and start < end and source.text[end - 1].isspace()):
        return None
    item, parent = source.offset(unit.start), path[-2]
    if isinstance(parent, n.CompilationUnit):  # it may start with `separate` or `private`
        item = source.offset(parent.start)
        if parent.context:
            item = next_token(source.text, source.span(parent.context[-1].start, parent.context[-1].end)[1])
    return Part("body", start, end, source.span(unit.start, unit.end)[1], item)


def _splice_statements(
    tree: Tree, path: list[n.Node], holder: _Holder, first: int, stop: int, reading: Reparsed
) -> Replacement:
    source, old, new = tree.source, holder.statements[first:stop], reading.nodes
    reading.commit(tree)
    holder.statements[first:stop] = new
    # A branch ends with its last statement, and a block takes in the blanks on both sides.
    if not source.is_live(holder.start):
        holder.start = reading.position if isinstance(holder, n.Block) else new[0].start
    if not source.is_live(holder.end - 1):
        holder.end = reading.position + len(reading.text) if isinstance(holder, n.Block) else new[-1].end
    if isinstance(path[-2], n.Block) and not source.is_live(path[-2].end - 1):
        path[-2].end = reading.position + len(reading.text)
    return Replacement(old, new, holder, path, first)
