"""Other ways to read an expression that parses but does not resolve, such as `not I = 1`."""

from collections.abc import Iterator
from itertools import islice, product

from adalens.ide.edits import QuickFix, applied, insertion
from adalens.ide.layout import one_line
from adalens.syntax import nodes
from adalens.syntax.parser import parse_expression
from adalens.syntax.tree import Tree
from adalens.syntax.walk import path_to
from adalens.text.source import Source

Span = tuple[int, int]
Grouping = tuple[Span, ...]  # offsets of what to put in parentheses

_MAX_CANDIDATES = 10
_MAX_NODES = 60
_REACH = 3  # operands that a relation may take from each side
_Operation = nodes.Binary | nodes.Unary | nodes.ShortCircuit | nodes.Membership
_RELATIONAL = frozenset(('"="', '"/="', '"<"', '"<="', '">"', '">="'))


def regroupings(tree: Tree, start: int, end: int) -> list[QuickFix]:
    """Parentheses that change how the operators around these offsets group, the likeliest first.

    Each gives legal syntax. Whether it resolves is for the caller to find out.
    """
    root = _root(tree, start, end)
    if root is None:
        return []
    shape = _Shape(tree.source, root)
    groupings = dict.fromkeys((*shape.around_relations(), *shape.any_operands()))
    near = (each for each in groupings if any(low <= end and start <= high for low, high in each))
    fixes = (_fix(tree, shape.span(root), grouping) for grouping in islice(near, 4 * _MAX_CANDIDATES))
    return list(islice(filter(None, fixes), _MAX_CANDIDATES))


def _operands(node: nodes.Node) -> list[nodes.Expression]:
    if isinstance(node, nodes.Binary | nodes.ShortCircuit):
        return [node.left, node.right]
    return [node.operand] if isinstance(node, nodes.Unary | nodes.Membership) else []


def _parts(root: nodes.Node) -> Iterator[nodes.Node]:
    """The operations that no parentheses part from the root, and their operands."""
    pending = [root]
    while pending:
        yield (node := pending.pop())
        pending += reversed(_operands(node))


def _root(tree: Tree, start: int, end: int) -> nodes.Node | None:
    """The widest operation around a range, short of parentheses and of a size that is too much to search."""
    path = [node for node in path_to(tree, start) if tree.source.span(node.start, node.end)[1] >= end]
    if path and not isinstance(path[-1], _Operation):
        path.pop()
    root = None
    while path and isinstance(path[-1], _Operation) and not list(islice(_parts(path[-1]), _MAX_NODES, _MAX_NODES + 1)):
        root = path.pop()
    return root


class _Shape:
    """Where parentheses may open and close in an expression."""

    def __init__(self, source: Source, root: nodes.Node) -> None:
        self._source = source
        self._nodes = list(_parts(root))
        self._present = {self.span(node) for node in self._nodes}
        self._starts = sorted({low for low, _ in self._present})
        self._ends = sorted({high for _, high in self._present})

    def span(self, node: nodes.Node) -> Span:
        return self._source.span(node.start, node.end)

    def around_relations(self) -> Iterator[Grouping]:
        """What those used to other languages expect: `not` applies to a relation, and a relation to `A and B`."""
        relations = [node for node in self._nodes if _is_relation(node)]
        negated = [
            (self.span(first.operand)[0], self.span(relation)[1])
            for relation in relations
            if isinstance(first := _operands(relation)[0], nodes.Unary) and first.operator.key == '"not"'
        ]
        yield from ((span,) for span in negated)
        if len(negated) > 1:
            yield tuple(negated)
        for relation in relations:
            low, high = self.span(relation)
            left, *right = map(self.span, _operands(relation))
            lefts = [(start, left[1]) for start in reversed(self._starts) if start < low][:_REACH]
            rights = [(each[0], end) for each in right for end in self._ends if end > high][:_REACH]
            yield from ((span,) for span in (*lefts, *rights))
            yield from product(lefts[:1], rights[:1])

    def any_operands(self) -> Iterator[Grouping]:
        """The shortest first."""
        spans = [(low, high) for low, high in product(self._starts, self._ends) if low < high]
        for span in sorted(spans, key=lambda span: sum(span[0] <= start < span[1] for start in self._starts)):
            if span not in self._present:
                yield (span,)


def _is_relation(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Membership) or (isinstance(node, nodes.Binary) and node.operator.key in _RELATIONAL)


def _fix(tree: Tree, whole: Span, grouping: Grouping) -> QuickFix | None:
    marks = [mark for low, high in grouping for mark in ((low, "("), (high, ")"))]
    start, end = whole
    text = applied(tree.source.text[start:end], [insertion(offset - start, mark) for offset, mark in marks])
    if parse_expression(Source(tree.source.path, text), tree.std)[1]:
        return None
    return QuickFix(f"Add parentheses: `{one_line(text, 70)}`", tuple(insertion(*mark) for mark in marks))
