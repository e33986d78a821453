"""The limit on nesting, which lets every later pass recurse."""

from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax import nodes as n
from adalens.syntax.walk import children, replace_child
from adalens.text.source import Source

MAX_NESTING = 200

_NESTING_EXPRESSIONS = (n.Parenthesized, n.Aggregate, n.RaiseExpression, n.Profile, n.ArrayDefinition, n.Allocator)
_NESTING_ITEMS = (n.IfStatement, n.CaseStatement, n.LoopStatement, n.BlockStatement, n.Alternatives, n.Accept)
_NESTING_UNITS = (n.ExtendedReturn, n.Package, n.Body, n.Concurrent, n.VariantPart)


def cut_deep_nesting(source: Source, root: n.Node) -> tuple[list[Diagnostic], list[tuple[int, int]]]:
    """Take out what is nested too deep. Return the errors, and the ranges that are no longer in the tree."""
    diagnostics, removed = [], []
    is_reported = False
    pending = [(root, 0)]
    while pending:
        parent, depth = pending.pop()
        for node in [*children(parent)]:
            if isinstance(node, n.Expression):
                if _is_too_deep(node):
                    replace_child(parent, node, n.Broken(node.start, node.end))
                    removed.append((node.start, node.end))
                    diagnostics.append(_exceeded(source, node, "this expression is"))
            elif not (nests := _nests(node)) or depth <= MAX_NESTING:  # the library unit is not nested in anything
                pending.append((node, depth + nests))
            else:
                replace_child(parent, node, _stand_in(node))
                removed.append((node.start, node.end))
                if not is_reported:
                    diagnostics.append(_exceeded(source, node, "statements and declarations are"))
                is_reported = True
    return diagnostics, removed


def _nests(node: n.Node) -> bool:
    if isinstance(node, (n.Subprogram, n.Entry)):
        return node.block is not None
    return isinstance(node, (_NESTING_ITEMS + _NESTING_UNITS))


def _is_too_deep(expression: n.Expression) -> bool:
    pending: list[tuple[n.Node, int]] = [(expression, 0)]
    while pending:
        parent, depth = pending.pop()
        if depth > MAX_NESTING:
            return True
        for node in children(parent):
            nests = isinstance(parent, _NESTING_EXPRESSIONS) or _nests(parent)
            is_argument = type(parent) is n.Apply and node is not parent.prefix
            is_repeated_sign = type(parent) is n.Unary and type(node) in (n.Unary, n.Binary) and _ends_in_unary(node)
            pending.append((node, depth + (nests or is_argument or is_repeated_sign)))
    return False


def _ends_in_unary(node: n.Node) -> bool:
    """Unary operators nest without parentheses only in text that lacks them, as `not not B` does."""
    return type(node.right if isinstance(node, n.Binary) else node) is n.Unary


def _stand_in(node: n.Node) -> n.Node:
    """Something harmless in the place of a construct. A unit still declares its name."""
    if isinstance(node, n.Statement):
        return n.CallStatement(node.start, node.end, n.Broken(node.start, node.end))
    name = node.name if isinstance(node, n.Unit) else n.Identifier(node.start, node.start, "", "")
    if isinstance(node, n.Package):
        return n.Package(node.start, node.end, name, node.parent, (), [], [])
    if isinstance(node, (n.Subprogram, n.Body, n.Entry)) and node.block is not None:
        node.block = n.Block(node.block.start, node.block.end, [], [], ())
        return node
    return n.ObjectDeclaration(node.start, node.end, [name], False, False, n.Broken(node.end, node.end), None, None)


def _exceeded(source: Source, node: n.Node, what: str) -> Diagnostic:
    message = f"{what} nested more than {MAX_NESTING} deep; what lies deeper is not checked"
    return Diagnostic(LIMIT_EXCEEDED, source, node.start, node.start + 1, message)
