"""An edit that changes no token: only comments and blank space."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from attrs import define

from adalens.syntax import nodes as n
from adalens.syntax.fragments import Change, Part, concerns_other_repairs
from adalens.syntax.lexer import lex
from adalens.syntax.tree import Tree
from adalens.syntax.walk import path_to, sequences
from adalens.text.source import Source


@define(eq=False)
class Respacing:
    """No node was replaced, and every token kept its position."""

    path: list[n.Node]  # the nodes around the edit, outermost first


def respace(tree: Tree, change: Change) -> Respacing | None:
    source = tree.source
    start, end, text = change
    if not _keeps_tokens(tree, change):
        return None
    path = path_to(tree, start)
    if _concerns_errors(tree, change, path):
        return None
    touching = [*_touching(tree, start, end)]
    starting = [node for node, owner in touching if _starts_after_token(source, node, owner, start)]
    ending = [node for node, _ in touching if type(node) is n.Block and source.span(node.start, node.end)[1] == end]
    source.replace(start, end, text)
    for node in starting:
        position = source.position(start)
        node.start, node.end = position, position if node.start == node.end else node.end
    for node in ending:
        node.end = source.position(start + len(text) - 1) + 1
    return Respacing(path)


def _keeps_tokens(tree: Tree, change: Change) -> bool:
    """No token spans lines, so only those of the change are read."""
    old, (start, end, text) = tree.source.text, change
    first = old.rfind("\n", 0, start) + 1
    last = old.find("\n", end) + 1 or len(old)
    before = lex(old[first:last], tree.std, first)
    kept = bisect_right(before.ends, start, hi=len(before.ends) - 1)
    if before.starts[kept] < end:
        return False
    after = lex(old[first:start] + text + old[end:last], tree.std, first)
    growth = len(text) - (end - start)
    moved = before.starts[:kept] + [offset + growth for offset in before.starts[kept:]]
    is_whole = before.starts[kept] >= start and "\x1a" not in old[-8:] + text  # it ends a file only as its last word
    return is_whole and after.texts == before.texts and after.starts == moved


def _concerns_errors(tree: Tree, change: Change, path: Sequence[n.Node]) -> bool:
    """A repair goes by columns, and the fixes for missing parentheses quote their expression."""
    if not tree.diagnostics:
        return False
    source, (start, end, text) = tree.source, change
    draft = source.text[:start] + text + source.text[end:]
    part = Part("", start, end, end)
    if concerns_other_repairs(tree, part, draft, start + len(text), has_tokens=False):
        return True
    expression = next((node for node in path if isinstance(node, n.Expression)), None)
    first, last = source.span(expression.start, expression.end) if expression else (start, end)
    spans = (source.span(diagnostic.start, diagnostic.end) for diagnostic in tree.diagnostics)
    return any(low <= last and first <= high for low, high in spans)


def _touching(tree: Tree, start: int, end: int) -> Iterator[tuple[n.Node, n.Node | None]]:
    """The nodes that hold the range or border on it, each with its parent."""
    source = tree.source
    pending: list[tuple[Sequence[n.Node], n.Node | None]] = [(tree.units, None)]
    while pending:
        sequence, owner = pending.pop()
        first = bisect_left(sequence, start, key=lambda node: source.span(node.start, node.end)[1])
        for node in sequence[first : bisect_right(sequence, end, key=lambda node: source.offset(node.start))]:
            yield node, owner
            pending += [(inner, node) for inner in sequences(node)]


def _starts_after_token(source: Source, node: n.Node, owner: n.Node | None, offset: int) -> bool:
    """Whether the node starts at this offset because a token ends there: it takes in the blanks after that."""
    if source.offset(node.start) != offset:
        return False
    if node.start == node.end:
        return True
    if type(node) is n.Profile:
        return type(owner) is n.Subprogram
    if type(owner) is n.BlockStatement:
        return type(node) is n.Block and source.text[max(0, offset - len("declare")) : offset].lower() == "declare"
    return type(node) is n.Block
