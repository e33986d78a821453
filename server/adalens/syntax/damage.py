"""After a repair: hide from the semantic checks whatever it touched or may have cut short."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from attrs import fields_dict

from adalens.syntax import nodes as n
from adalens.syntax.lexer import Tokens
from adalens.syntax.walk import child_fields, children, replace_child, walk

# Expressions that have no meaning alone, so a `Broken` holds their parts instead.
_DISSOLVED = (n.Broken, n.Range, n.SubtypeIndication, n.ArrayDefinition, n.AccessDefinition, n.Others, n.Box)


class Scar(NamedTuple):
    """Where a repair was made: from the end of the token before it to the start of the one after."""

    start: int
    end: int
    owner: int  # the start of the innermost statement or body that was still open
    dropped: tuple[int, int] | None  # text with names in it that is not in the tree


class Scars:
    def __init__(self, scars: Sequence[Scar], tokens: Tokens) -> None:
        # Where a construct ends with a token that recovery made up.
        self.invented_ends = {end for start, end in zip(tokens.starts[:-1], tokens.ends, strict=False) if start == end}
        self.all = sorted(scars, key=lambda scar: (scar.end, scar.start))
        self._ends = [scar.end for scar in self.all]
        self.owners = {scar.owner for scar in scars}

    def touch(self, start: int, end: int) -> bool:
        index = bisect_left(self._ends, start)
        return any(scar.start <= end for scar in self.all[index : index + 3])

    def touch_node(self, node: n.Node) -> bool:
        """A statement or declaration that merely comes next is whole."""
        is_item = isinstance(node, (n.Statement, n.Declaration))
        return self.touch(node.start + (is_item and node.start < node.end), node.end)


def hide_damage(root: n.Node, scars: Scars) -> list[tuple[int, int]]:
    """Wrap each outermost expression that a scar touches in `Broken`, and return the ranges for `Tree.damaged`."""
    damaged = [scar.dropped for scar in scars.all if scar.dropped]
    pending = [root]
    while pending:
        node = pending.pop()
        for child in [child for child in children(node) if scars.touch_node(child)]:
            if not isinstance(child, n.Expression):
                pending.append(child)
            elif _may_wrap(node, child):
                replace_child(node, child, broken(child))
        if isinstance(node, n.Declaration) and scars.touch(node.start + 1, end := _heading_end(node)):
            damaged.append((node.start, end))
        _assume_cut_short(node, scars)
    return damaged


def _may_wrap(parent: n.Node, child: n.Expression) -> bool:
    if isinstance(parent, (n.WithClause, n.UseClause, n.CompilationUnit)):
        # To lose a whole unit over a semicolon would cost more than it saves.
        return any(type(part) is n.Identifier and not part.key for part in walk(child))
    if isinstance(parent, n.Aspect):
        return child is parent.value
    if not isinstance(child, n.Identifier):
        return not (isinstance(parent, n.Unit) and child is parent.parent)
    declared = fields_dict(type(parent))
    values = (getattr(parent, name) for name in child_fields(type(parent)) if "Identifier" in str(declared[name].type))
    return not any(value is child or (isinstance(value, Sequence) and child in value) for value in values)


def broken(node: n.Expression) -> n.Broken:
    parts = []
    pending: list[n.Node] = [node]
    while pending:
        part = pending.pop()
        if isinstance(part, _DISSOLVED):
            pending.extend(reversed([*children(part)]))
        elif isinstance(part, n.Expression) and part.start < part.end:
            parts.append(part)
    return n.Broken(node.start, node.end, parts)


def _heading_end(node: n.Declaration) -> int:
    """Where a declaration ends, leaving out the declarations and statements that it holds."""
    if isinstance(node, n.Generic):
        return node.unit.name.end
    if isinstance(node, (n.Package, n.Concurrent)) and (inner := node.visible or node.private):
        return inner[0].start - 1
    if isinstance(node, (n.Subprogram, n.Body, n.Entry)) and node.block is not None:
        return node.block.start
    return node.end


def _are_joined(names: Sequence[n.Identifier], scars: Scars) -> bool:
    """Whether a repair has put a comma between some of them."""
    return len(names) > 1 and scars.touch(names[0].end, names[-1].start - 1)


def _assume_cut_short(node: n.Node, scars: Scars) -> None:
    """Where a part that changes the meaning may have been yet to come, put a `Broken` in its place."""
    missing = n.Broken(node.end, node.end)
    if isinstance(node, n.CaseStatement) and (node.start in scars.owners or node.end in scars.invented_ends):
        node.selector = broken(node.selector)  # choices may be lost
    elif isinstance(node, n.Instantiation) and scars.touch(node.start, node.end):
        node.generic = broken(node.generic)  # actuals may be lost
    elif isinstance(node, n.TypeDeclaration) and node.definition and node.definition.start == node.definition.end:
        node.definition = n.Broken(node.definition.end, node.definition.end)
    elif isinstance(node, (n.Parameter, n.ObjectDeclaration)) and node.subtype and _are_joined(node.names, scars):
        node.subtype = broken(node.subtype)  # it may be only the last name's
    elif node.end not in scars.invented_ends:
        return
    elif isinstance(node, n.TypeDeclaration) and node.definition is None and not node.aspects:
        node.definition = missing
    elif isinstance(node, n.ObjectDeclaration) and not (node.value or node.renamed or node.aspects):
        node.value = missing
    elif isinstance(node, n.SimpleStatement) and node.kind == "return" and node.value is None:
        node.value = missing
    elif isinstance(node, n.SimpleStatement) and node.kind == "raise" and node.name is None:
        node.name = missing
