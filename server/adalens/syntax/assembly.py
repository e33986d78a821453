"""Tokens that parse into finished nodes: build them, then settle what needs the whole tree."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from attrs import define

from adalens.diagnostics.catalogue.syntax import END_NAME_MISMATCH, SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context
from adalens.syntax.builders.statements import NO_NAME
from adalens.syntax.builders.units import ProperBody
from adalens.syntax.damage import Scars, hide_damage
from adalens.syntax.dialect import Dialect
from adalens.syntax.driver import build
from adalens.syntax.nesting import MAX_NESTING, cut_deep_nesting
from adalens.syntax.parentheses import Fault, diagnose
from adalens.syntax.recovery.repairs import Recovered
from adalens.syntax.walk import children, replace_child
from adalens.text.source import Source

_OPERATIONS = (n.Unary, n.Binary, n.ShortCircuit, n.Membership)
# What the builder of the construct around a list would check, when the list's items are parsed alone.
Check = Callable[[Context, Sequence[n.Declaration]], None]


@define(eq=False)
class Assembly(n.Node):
    """What one rule gave. It is a node so that the passes below can replace its children."""

    nodes: Sequence[n.Node]


@define(eq=False)
class Assembled:
    nodes: list[Any]
    diagnostics: list[Diagnostic]
    damaged: list[tuple[int, int]]
    depth: int  # the most frames that the parser held; each level of nesting takes one at least


def assemble(
    source: Source,
    dialect: Dialect,
    recovered: Recovered,
    rule: str,
    text: str,
    shift: int = 0,
    check: Check | None = None,
) -> Assembled:
    """`shift` is a token's position less its offset in the text."""
    context = Context(source, dialect.std, recovered.tokens, dialect.extensions)
    built = build(context, rule)
    root = Assembly(0, 0, [built.block] if type(built) is ProperBody else built if isinstance(built, list) else [built])
    if check is not None:
        check(context, built)
    for node, fault in context.strays.items():
        context.report(END_NAME_MISMATCH if fault is NO_NAME else SYNTAX_ERROR, node.start, node.end, *fault)
    diagnostics, damaged = context.diagnostics, []
    limits, removed = cut_deep_nesting(source, root) if context.depth >= MAX_NESTING else ([], [])
    if recovered.scars:
        scars = Scars(recovered.scars, recovered.tokens)
        damaged = hide_damage(root, scars)
        diagnostics = [d for d in diagnostics if not _is_scarred(d, scars) and not _is_in(d, damaged)]
    diagnostics += recovered.diagnostics
    if context.faults:
        diagnostics += _missing_parentheses(source, text, shift, root, context.faults)
    if removed:
        diagnostics = [d for d in diagnostics if not _is_in(d, removed)] + limits
    diagnostics.sort(key=lambda diagnostic: diagnostic.start)
    return Assembled(list(root.nodes), diagnostics, sorted(damaged), context.depth)


def _is_scarred(diagnostic: Diagnostic, scars: Scars) -> bool:
    """A note is on the name that an `end` should repeat, which may be cut off."""
    spans = [(diagnostic.start, diagnostic.end), *((note.start, note.end) for note in diagnostic.notes)]
    return any(scars.touch(start + 1, end) for start, end in spans)


def _is_in(diagnostic: Diagnostic, ranges: Sequence[tuple[int, int]]) -> bool:
    return any(start <= diagnostic.start < end for start, end in ranges)


def _missing_parentheses(
    source: Source, text: str, shift: int, root: n.Node, faults: Sequence[Fault]
) -> Iterator[Diagnostic]:
    """One diagnostic for each run of operators that has faults; `Broken` where its grouping is in doubt."""
    by_node = {fault.node: fault for fault in faults}
    starts = sorted(node.start for node in by_node)
    pending = [root]
    while pending:
        parent = pending.pop()
        for node in [*children(parent)]:
            if type(node) is n.Broken or bisect_left(starts, node.start) == bisect_left(starts, node.end):
                continue
            if not isinstance(node, n.Expression) or not (isinstance(node, _OPERATIONS) or node in by_node):
                pending.append(node)
                continue
            operations, operands = _take_apart(node)
            pending += [operand for operand in operands if type(operand) is not n.Broken]
            if found := [by_node[part] for part in (*operations, *operands) if part in by_node]:
                diagnostic, is_in_doubt = diagnose(source, text[node.start - shift : node.end - shift], node, found)
                if is_in_doubt:
                    replace_child(parent, node, n.Broken(node.start, node.end, operands))
                yield diagnostic


def _take_apart(expression: n.Expression) -> tuple[list[n.Expression], list[n.Expression]]:
    operations: list[n.Expression] = []
    operands: list[n.Expression] = []
    pending = [expression]
    while pending:
        node = pending.pop()
        if isinstance(node, (*_OPERATIONS, n.Range)):
            operations.append(node)
            operator = node.operator if isinstance(node, (n.Unary, n.Binary)) else None
            pending += reversed([c for c in children(node) if c is not operator and isinstance(c, n.Expression)])
        else:
            operands.append(node)
    return operations, operands
