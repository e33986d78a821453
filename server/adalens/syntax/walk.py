"""Ways through the tree that need no knowledge of the node at hand."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import Any

from attrs import fields

from adalens.syntax import nodes as n
from adalens.syntax.tree import Tree

_PLAIN_TYPES = ("int", "str", "bool", "Mode", "Literal", "frozenset")
# Where the text's order is not that of the fields.
_ORDER: dict[type, str] = {
    n.Binary: "left operator right",
    n.Aggregate: "ancestor components",
    n.IteratedAssociation: "chunk iterator more_choices key value",
    n.SubtypeIndication: "mark digits delta range",
    n.TypeDeclaration: "name discriminants definition default aspects",
    n.Package: "parent name aspects visible private",
    n.Renaming: "parent name renamed aspects",
    n.Body: "parent name aspects block",
    n.Instantiation: "parent name generic actuals aspects",
    n.Subprogram: "parent name profile value aspects block",
    n.Concurrent: "name discriminants aspects progenitors visible private",
    n.Entry: "name index family profile aspects barrier block",
    n.CompilationUnit: "context separate item",
    n.Alternatives: "chunk branches",
    n.LoopStatement: "name chunk condition iterator statements",
}
_FIELDS = {form: tuple(names.split()) for form, names in _ORDER.items()}


def child_fields(form: type[n.Node]) -> tuple[str, ...]:
    """The fields of a node class that hold nodes, in source order."""
    if form not in _FIELDS:
        _FIELDS[form] = tuple(field.name for field in fields(form) if not str(field.type).startswith(_PLAIN_TYPES))
    return _FIELDS[form]


def sequences(node: n.Node) -> Iterator[Sequence[n.Node]]:
    """The children field by field, so that a long list can be bisected."""
    if type(node) is n.Iterator and node.parameters:  # the name is also the first parameter
        yield from (node.parameters, [part for part in (node.domain, node.filter) if part is not None])
        return
    for name in child_fields(type(node)):
        value: Any = getattr(node, name)
        if isinstance(value, n.Node):
            yield (value,)
        elif value:
            yield [part for pair in value for part in pair] if type(value[0]) is tuple else value


def children(node: n.Node) -> Iterator[n.Node]:
    """The nodes directly inside one, in source order."""
    for sequence in sequences(node):
        yield from sequence


def walk(node: n.Node) -> Iterator[n.Node]:
    """A node and all inside it, each before its children."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed([*children(node)]))


def path_to(tree: Tree, offset: int) -> list[n.Node]:
    """The nodes that hold the character at an offset, outermost first."""
    source = tree.source
    path: list[n.Node] = []
    pending: Iterator[Sequence[n.Node]] = iter([tree.units])
    while (sequence := next(pending, None)) is not None:
        index = bisect_right(sequence, offset, key=lambda node: source.offset(node.start)) - 1
        if index >= 0 and offset < source.span(sequence[index].start, sequence[index].end)[1]:
            path.append(sequence[index])
            pending = sequences(sequence[index])
    return path


def replace_child(parent: n.Node, old: n.Node, new: n.Node) -> None:
    for name in child_fields(type(parent)):
        value: Any = getattr(parent, name)
        if value is old:
            setattr(parent, name, new)
        elif value and not isinstance(value, n.Node):
            if type(value[0]) is tuple:
                setattr(parent, name, [tuple(new if part is old else part for part in pair) for pair in value])
            elif old in value:
                setattr(parent, name, [new if item is old else item for item in value])
