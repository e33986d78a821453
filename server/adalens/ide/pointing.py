"""From an offset to the node that the user means by it, and to the place where that stands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from attrs import define

from adalens.ide.layout import is_in_comment
from adalens.model.meanings import Meaning
from adalens.model.regions import Place, Region
from adalens.model.standard import STANDARD
from adalens.syntax import nodes
from adalens.syntax.walk import path_to

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis


@define(eq=False)
class Target:
    span: tuple[int, int]  # offsets
    meaning: Meaning
    place: Place


def place_of(analysis: Analysis, path: Sequence[nodes.Node]) -> Place:
    """Just after the innermost statement or declaration of a path through the tree, and always in this file."""
    places = analysis.file.places or {}
    place = next((places[node] for node in reversed(path) if node in places), STANDARD.end)
    if place.region.file is analysis.file:
        return place
    region = Region.inside(place, "expression")
    region.file = analysis.file
    return region.end


def target_at(analysis: Analysis, offset: int) -> Target | None:
    """The smallest name or expression that the character at an offset belongs to, if it has a meaning."""
    text = analysis.tree.source.text
    if is_in_comment(text, offset):
        return None
    if not text[offset : offset + 1].strip(" \t\r\n\f;,"):
        offset -= 1  # a cursor just after a word still points at it
        if offset < 0 or text[offset : offset + 1] in " \t\r\n\f;,":
            return None
    path = path_to(analysis.tree, offset)
    meanings = analysis.file.meanings or {}
    if len(path) > 1 and isinstance(path[-2], nodes.Binary | nodes.Unary) and path[-1] is path[-2].operator:
        path.pop()
    while len(path) > 1 and path[-1] not in meanings and _is_token_of(path[-1], path[-2]):
        path.pop()
    if not path or path[-1] not in meanings:
        return _end_name(analysis, path, offset)
    if len(path) > 1 and _is_attribute_call(path[-1], path[-2]) and path[-2] in meanings:
        path.pop()
    meaning = meanings[path[-1]]
    if meaning.entity is None and meaning.whole is not None and meaning.whole.node is path[-1]:
        meaning = meaning.whole  # the access value that is written, not its implicit dereference
    return Target(analysis.tree.source.span(path[-1].start, path[-1].end), meaning, place_of(analysis, path))


def _end_name(analysis: Analysis, path: Sequence[nodes.Node], offset: int) -> Target | None:
    """The name that is repeated after an `end` has no node, and means what it does at the start."""
    source, meanings = analysis.tree.source, analysis.file.meanings or {}
    for node in reversed(path):
        if isinstance(node, nodes.Unit | nodes.LoopStatement | nodes.BlockStatement | nodes.Accept):
            if node.name is None or node.name not in meanings:
                return None
            end = source.span(node.start, node.end)[1] - 1
            start = end - len(node.name.text)
            if start <= offset < end and source.text[start : end + 1].lower() == f"{node.name.text.lower()};":
                return Target((start, end), meanings[node.name], place_of(analysis, path))
            return None
    return None


def _is_token_of(node: nodes.Node, parent: nodes.Node) -> bool:
    """Whether pointing at a node that has no meaning of its own is pointing at its parent."""
    match parent:
        case nodes.Selected():
            return node is parent.selector
        case nodes.Attribute():
            return node is parent.designator
        case nodes.Apply() if _is_attribute_call(node, parent):
            return True
    inside = nodes.Association | nodes.IteratedAssociation | nodes.Iterator | nodes.Others | nodes.Box | nodes.Range
    return isinstance(node, inside) and isinstance(parent, nodes.Expression | inside)


def _is_attribute_call(node: nodes.Node, parent: nodes.Node) -> bool:
    return isinstance(node, nodes.Attribute) and isinstance(parent, nodes.Apply) and parent.prefix is node
