"""The text around an error, and what can be found out about its parts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from adalens.ide.edits import QuickFix, Standing, TextEdit, applied, difference
from adalens.ide.fixes import scratch
from adalens.ide.layout import one_line
from adalens.ide.library import Library
from adalens.ide.naming import subtype_mark_at
from adalens.lookup.views import view_of
from adalens.model.entities import Entity
from adalens.model.standard import CHARACTER
from adalens.model.types import NO_VALUE, UNIVERSAL_INTEGER, UNIVERSAL_REAL, Subtype, View
from adalens.resolve.core.context import Scene, unparenthesized
from adalens.resolve.core.readings import denotations, readings
from adalens.resolve.names.direct import SubtypeName, entity_of
from adalens.syntax import nodes
from adalens.syntax.walk import path_to

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_LONGEST = 2000  # characters of an expression that is worth reading again
_PRIMARIES = (
    nodes.Identifier,
    nodes.Selected,
    nodes.Apply,
    nodes.Attribute,
    nodes.Dereference,
    nodes.TargetName,
    nodes.Qualified,
    nodes.Parenthesized,
    nodes.NumericLiteral,
    nodes.StringLiteral,
    nodes.CharacterLiteral,
)


class Site:
    """Without a library, no guess is made that would search other units."""

    def __init__(self, analysis: Analysis, scene: Scene, wanted: Sequence[Subtype], library: Library | None) -> None:
        self.analysis, self.scene, self.library = analysis, scene, library
        self.wanted = wanted  # what the expression should have been of, where the error says so
        self.place = scene.place
        self.source = analysis.tree.source
        start, end = self.source.span(scene.start, scene.end)
        # From the compilation unit to the smallest node that holds all that the error marks.
        self.path = [each for each in path_to(analysis.tree, start) if self.span(each)[1] >= end]

    @property
    def node(self) -> nodes.Node:
        return self.path[-1]

    def parent(self, node: nodes.Node | None) -> nodes.Node | None:
        """Of a node on the path."""
        return self.path[self.path.index(node) - 1] if node in self.path[1:] and node else None

    def span(self, node: nodes.Node) -> tuple[int, int]:
        return self.source.span(node.start, node.end)

    def text(self, node: nodes.Node) -> str:
        return self.source.excerpt(node.start, node.end)

    def bare(self, node: nodes.Expression) -> str:
        """Its text as an argument."""
        return self.text(unparenthesized(node))

    def primary(self, node: nodes.Expression) -> str:
        """Its text as an operand of any operator."""
        return self.text(node) if isinstance(node, _PRIMARIES) else f"({self.text(node)})"

    def subtype(self, node: nodes.Expression) -> Subtype | None:
        """Of a value that can have only one type. A literal gets the usual one."""
        standard, inner = self.place.region.file.standard, unparenthesized(node)
        if isinstance(inner, nodes.StringLiteral | nodes.CharacterLiteral):
            return standard.string.first if isinstance(inner, nodes.StringLiteral) else CHARACTER.first
        found = scratch.read(self.scene, text) if len(text := self.text(node)) <= _LONGEST else None
        if found is None:
            return None
        values = readings(*found)
        types = list(dict.fromkeys(type for each in values for type in each.candidates(found[0])))
        if len(types) != 1 or types[0].is_poison:
            return None
        return values[0].subtype if values[0].type is types[0] else types[0].first

    def view(self, node: nodes.Expression) -> View:
        """Its kind is "none" where there is no `subtype`."""
        return view_of((self.subtype(node) or NO_VALUE.base).type, self.place)

    def named_subtype(self, node: nodes.Expression) -> Subtype | None:
        found = scratch.read(self.scene, self.text(node))
        denoted = denotations(*found)[0] if found else None
        return denoted.named if isinstance(denoted, SubtypeName) else None

    def expected(self, node: nodes.Node) -> Subtype | None:
        """Of the value of an assignment or an object declaration."""
        parent = self.parent(node)
        if isinstance(parent, nodes.Assignment) and parent.value is node:
            return self.subtype(parent.target)
        if isinstance(parent, nodes.ObjectDeclaration) and parent.value is node and parent.subtype is not None:
            return self.named_subtype(parent.subtype)
        return None

    def entity(self, node: nodes.Expression) -> Entity | None:
        found = scratch.read(self.scene, self.text(node))
        return entity_of(denotations(*found)[0]) if found else None

    def mark(self, subtype: Subtype | None) -> str:
        if subtype is not None and subtype.type in (UNIVERSAL_INTEGER, UNIVERSAL_REAL):
            return "Integer" if subtype.type is UNIVERSAL_INTEGER else "Float"
        return subtype_mark_at(subtype, self.place) if subtype else ""

    def replacing(
        self, node: nodes.Node, text: str, *, may_change_value: bool = False, standing: Standing = "guess"
    ) -> QuickFix:
        edits = difference(self.span(node)[0], self.text(node), text)
        written = one_line(text, 60)
        return QuickFix(f"Write `{written}`", edits, False, may_change_value, standing, written)

    def resolves_with(self, edits: Sequence[TextEdit]) -> bool:
        """Whether the edits are all inside an expression around the error, which then has a meaning that suits."""
        around = [each for each in self.path if isinstance(each, nodes.Expression)]
        if not around or not edits:
            return False
        start, end = self.span(around[0])
        if edits[0].start < start or edits[-1].end > end or end - start > _LONGEST:
            return False
        inside = [TextEdit(each.start - start, each.end - start, each.text) for each in edits]
        text, expected = applied(self.source.text[start:end], inside), self.expected(around[0])
        return bool(scratch.resolved(self.scene, text, expected) if expected else scratch.may_resolve(self.scene, text))


def positional(node: nodes.Apply) -> list[nodes.Expression]:
    """Its arguments; none if any is named."""
    return [] if any(each.choices for each in node.arguments) else [each.value for each in node.arguments]
