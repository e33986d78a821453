"""The folded value of each constant whose value is not already written out."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from typing import TYPE_CHECKING

from attrs import frozen

from adalens.lookup.views import full_view
from adalens.model.entities import Object
from adalens.model.printing import approximation, value_image
from adalens.syntax import nodes
from adalens.syntax.tree import Tree
from adalens.syntax.walk import sequences

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_MAX_LENGTH = 40
_LITERALS = (nodes.NumericLiteral, nodes.StringLiteral, nodes.CharacterLiteral)
_WITHOUT_CONSTANTS = (nodes.Expression, nodes.Profile, nodes.TypeDeclaration, nodes.Assignment, nodes.CallStatement)


@frozen
class Hint:
    offset: int
    label: str


def hints_in(analysis: Analysis, start: int, end: int) -> list[Hint]:
    """Between two offsets."""
    hints = (_hint(analysis, each) for each in _constants(analysis.tree, start, end))
    return sorted((hint for hint in hints if hint and start <= hint.offset <= end), key=lambda hint: hint.offset)


def _constants(tree: Tree, start: int, end: int) -> Iterator[nodes.ObjectDeclaration]:
    def offset(node: nodes.Node) -> int:
        return tree.source.offset(node.start)

    pending: list[nodes.Node] = [*tree.units]
    while pending:
        node = pending.pop()
        if isinstance(node, nodes.ObjectDeclaration):
            if node.is_constant:
                yield node
        elif not isinstance(node, _WITHOUT_CONSTANTS):
            for each in sequences(node):
                first = max(0, bisect_right(each, start, key=offset) - 1)
                pending += each[first : bisect_right(each, end, key=offset)]


def _hint(analysis: Analysis, declaration: nodes.ObjectDeclaration) -> Hint | None:
    written = declaration.value
    if written is None or not declaration.names or _is_literal(written):
        return None
    meaning = (analysis.file.meanings or {}).get(declaration.names[0])
    entity = meaning.entity if meaning else None
    if not isinstance(entity, Object) or not entity.is_static or entity.value is None:
        return None
    image = value_image(entity.value, full_view(entity.subtype.type), _MAX_LENGTH)
    source = analysis.tree.source
    name = written.selector if isinstance(written, nodes.Selected) else written
    if _squeezed(image) in (_squeezed(source.excerpt(each.start, each.end)) for each in (written, name)):
        return None
    offset = source.span(written.start, written.end)[1]
    if " ... " in image and not isinstance(entity.value, str):
        return Hint(offset, f"\N{ALMOST EQUAL TO} {approximation(entity.value)}")
    return Hint(offset, f"= {image}")


def _squeezed(text: str) -> str:
    return "".join(text.lower().split())


def _is_literal(node: nodes.Expression) -> bool:
    if isinstance(node, nodes.Parenthesized):
        return _is_literal(node.inner)
    if isinstance(node, nodes.Qualified):
        return _is_literal(node.operand)
    if isinstance(node, nodes.Unary) and node.operator.key in ('"-"', '"+"'):
        return isinstance(node.operand, nodes.NumericLiteral)
    return isinstance(node, _LITERALS)
