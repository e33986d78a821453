"""A file's declarations as a tree. It reads only the syntax, so it works whatever else is wrong."""

from collections.abc import Iterable, Iterator
from typing import Literal

from attrs import define

from adalens.ide.layout import one_line
from adalens.syntax import nodes
from adalens.syntax.tree import Tree
from adalens.syntax.walk import children
from adalens.text.source import Source

Kind = Literal[
    "package",
    "subprogram",
    "operator",
    "entry",
    "concurrent",
    "type",
    "record",
    "interface",
    "enumeration",
    "literal",
    "component",
    "constant",
    "variable",
    "exception",
]
_COMPOUND = (
    *(nodes.CompilationUnit, nodes.Generic, nodes.Block, nodes.Handler, nodes.Guarded, nodes.CaseAlternative),
    *(nodes.IfStatement, nodes.CaseStatement, nodes.LoopStatement, nodes.BlockStatement, nodes.Alternatives),
    *(nodes.Accept, nodes.ExtendedReturn),
    *(nodes.DerivedDefinition, nodes.RecordDefinition, nodes.VariantPart, nodes.Variant),
)


@define
class Symbol:
    name: str
    kind: Kind
    detail: str
    span: tuple[int, int]  # offsets
    name_span: tuple[int, int]
    children: list["Symbol"]


def outline(tree: Tree) -> list[Symbol]:
    return list(_Outliner(tree.source).symbols(tree.units, False))


class _Outliner:
    def __init__(self, source: Source) -> None:
        self._source = source

    def symbols(self, items: Iterable[nodes.Node], in_type: bool) -> Iterator[Symbol]:
        for node in items:
            if isinstance(node, _COMPOUND):
                yield from self.symbols(children(node), in_type)
            else:
                yield from (symbol for symbol in self._declared_by(node, in_type) if symbol.name)

    def _declared_by(self, node: nodes.Node, in_type: bool) -> Iterable[Symbol]:
        match node:
            case nodes.Unit():
                return [self._unit(node)]
            case nodes.TypeDeclaration():
                inside = list(self.symbols(children(node), True))
                return [self._symbol(node, node.name, _type_kind(node), "", inside)]
            case nodes.SubtypeDeclaration():
                return [self._symbol(node, node.name, "type", self._text(node.subtype))]
            case nodes.EnumerationDefinition():
                return [self._symbol(name, name, "literal") for name in node.literals]
            case nodes.ExceptionDeclaration():
                return [self._symbol(node, name, "exception", "exception") for name in node.names]
            case nodes.ObjectDeclaration() | nodes.Parameter():
                is_constant = node.mode == "in" if isinstance(node, nodes.Parameter) else node.is_constant
                kind: Kind = "component" if in_type else "constant" if is_constant else "variable"
                return [self._symbol(node, name, kind, self._text(node.subtype)) for name in node.names]
        return ()

    def _unit(self, node: nodes.Unit) -> Symbol:
        detail = ""
        if isinstance(node, nodes.Subprogram | nodes.Entry):
            detail = self._text(node.profile)
        elif isinstance(node, nodes.Instantiation):
            detail = f"new {self._text(node.generic)}"
        elif isinstance(node, nodes.Renaming):
            detail = f"renames {self._text(node.renamed)}"
        elif isinstance(node, nodes.Body | nodes.Concurrent):
            detail = f"{node.kind} body" if isinstance(node, nodes.Body) else node.kind + " type" * node.is_type
        inside = list(self.symbols(children(node), isinstance(node, nodes.Concurrent)))
        symbol = self._symbol(node, node.name, unit_kind(node), detail, inside)
        if node.parent is not None:
            symbol.name = f"{self._text(node.parent)}.{symbol.name}"
        return symbol

    def _symbol(
        self, node: nodes.Node, name: nodes.Identifier, kind: Kind, detail: str = "", inside: list[Symbol] | None = None
    ) -> Symbol:
        span, name_span = self._source.span(node.start, node.end), self._source.span(name.start, name.end)
        span = min(span[0], name_span[0]), max(span[1], name_span[1])
        return Symbol(name.text if name.key else "", kind, detail, span, name_span, inside or [])

    def _text(self, node: nodes.Node | None) -> str:
        if isinstance(node, nodes.Identifier):
            return node.text
        return "" if node is None else one_line(self._source.excerpt(node.start, node.end), 80)


def unit_kind(node: nodes.Unit) -> Kind:
    if node.name.key.startswith('"'):
        return "operator"
    if isinstance(node, nodes.Instantiation | nodes.Renaming):
        return "package" if node.kind.endswith("package") else "subprogram"
    if isinstance(node, nodes.Body | nodes.Concurrent):
        return "package" if node.kind == "package" else "concurrent"
    return "entry" if isinstance(node, nodes.Entry) else "package" if isinstance(node, nodes.Package) else "subprogram"


def _type_kind(node: nodes.TypeDeclaration) -> Kind:
    definition = node.definition
    if isinstance(definition, nodes.DerivedDefinition):
        definition = definition.extension
    if isinstance(definition, nodes.EnumerationDefinition) and definition.literals:
        return "enumeration"
    if isinstance(definition, nodes.InterfaceDefinition):
        return "interface"
    return "record" if isinstance(definition, nodes.RecordDefinition) else "type"
