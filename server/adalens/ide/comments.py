"""The comment that documents a declaration. Ada's styles put it above, below or beside."""

import re
from collections.abc import Callable

from attrs import define

from adalens.ide import layout
from adalens.model.entities import Entity
from adalens.syntax import nodes
from adalens.text.source import Source

_MAX_LINES = 60
_DECORATION = re.compile(r"\s*(?:-{3,}|--.*\s--)\s*")  # a rule, or the middle of a box
_OPENS = re.compile(r"(?i)(?:^|\b(?:is|declare|private|record|generic))\s*$")
_CLOSED = re.compile(r"\)[^()]*$|,\s*\w")  # the list ends on this line, or has more on it
_CLOSES = re.compile(r"(?i)\s*(?:$|(?:end|begin|private)\b)")


@define(eq=False)
class _Block:
    lines: list[str]
    beyond: str  # the line on its far side


def comment_on(entity: Entity) -> str:
    """Its paragraphs, without the comment marks; empty if it has none."""
    source, node = entity.region.file.source, entity.node
    text = source.text
    if not text:
        return ""
    if not isinstance(node, nodes.Declaration) or not _is_named_by(node, entity.name):
        start, end = source.span(entity.name.start, entity.name.end)
        return _joined(_beside(text, end) if _has_own_line(text, start, end) else [])
    start, end = source.span(node.start, node.end)
    above = _Block([], "")
    if layout.starts_line(text, start):
        above = _block(text, layout.line_start(text, start), layout.previous_line)
        above.lines.reverse()
    if isinstance(node, nodes.Package | nodes.Body) or (isinstance(node, nodes.Subprogram) and node.block):
        return _joined(above.lines)
    if layout.code_end(text, end) > end and text[end : layout.code_end(text, end)].strip(" \t;"):
        return _joined(above.lines)  # more code follows on its line
    below = _block(text, end, layout.next_line)
    if _ends_with_own_line(text, node, source):
        margin = len(layout.indentation_at(text, start))
        own = [line for line in below.lines if line.index("--") <= margin]
        return _joined(above.lines or own)
    if beside := _beside(text, end):
        return _joined(beside)
    # A block between two declarations may be either's, so one that touches no other comes first.
    if above.lines and _OPENS.search(above.beyond):
        return _joined(above.lines)
    return _joined(below.lines if below.lines and _CLOSES.match(below.beyond) else above.lines or below.lines)


def _has_own_line(text: str, start: int, end: int) -> bool:
    """Whether a literal or a parameter has its line to itself, so that a comment there is not its declaration's."""
    before = text[layout.line_start(text, start) : start].strip()
    return not before or (before.endswith("(") and not _CLOSED.search(text, end, layout.code_end(text, end)))


def _ends_with_own_line(text: str, node: nodes.Declaration, source: Source) -> bool:
    """An enumeration type with a literal to a line: a comment beside or indented under its end is the last one's."""
    if not isinstance(node, nodes.TypeDeclaration) or not isinstance(node.definition, nodes.EnumerationDefinition):
        return False
    literals = node.definition.literals
    return len(literals) > 1 and layout.starts_line(text, source.offset(literals[-1].start))


def _is_named_by(node: nodes.Declaration, name: nodes.Identifier) -> bool:
    """An enumeration literal's node may be its type's declaration."""
    return not isinstance(node, nodes.TypeDeclaration) or node.name is name


def _beside(text: str, offset: int) -> list[str]:
    """The comment that ends this line, and those aligned under it."""
    start = layout.code_end(text, offset)
    if not text.startswith("--", start):
        return []
    column = start - layout.line_start(text, start)
    aligned = [line for line in _block(text, start, layout.next_line).lines if line.index("--") >= column]
    return [text[start : layout.line_end(text, start)], *aligned]


def _block(text: str, offset: int, step: Callable[[str, int], int | None]) -> _Block:
    lines: list[str] = []
    while len(lines) < 10 * _MAX_LINES and (start := step(text, offset)) is not None:
        line, offset = layout.line_at(text, start), start
        if not line.lstrip().startswith("--"):
            return _Block(lines, line)
        lines.append(line)
    return _Block(lines, "")


def _joined(lines: list[str]) -> str:
    kept = [line.strip()[2:].strip() for line in lines if not _DECORATION.fullmatch(line)]
    if len(kept) > _MAX_LINES:
        kept[_MAX_LINES:] = ["..."]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(kept)).strip()
