"""Missing parentheses (RM 4.4): what the builders find, the ways to mend it, and one diagnostic for it all."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product

from attrs import define

from adalens.diagnostics.catalogue.syntax import MISSING_PARENTHESES
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix
from adalens.syntax import nodes as n
from adalens.text.source import Source

Span = tuple[int, int]
Grouping = tuple[Span, ...]  # what to put in parentheses

MAX_FIXES = 8
_MAX_SEARCHED = 10  # operators; a longer chain gets only the conventional grouping, if it has one
_MAX_TITLE = 70
_LOOSEST_FIRST = ('"or else"', '"or"', '"xor"', '"and then"', '"and"')
_CONDITIONALS: dict[type, tuple[str, str]] = {
    n.IfExpression: ("an if expression", "RM 4.5.7(7)"),
    n.CaseExpression: ("a case expression", "RM 4.5.7(7)"),
    n.Quantified: ("a quantified expression", "RM 4.5.8(4)"),
    n.DeclareExpression: ("a declare expression", "RM 4.5.9(4)"),
}


@define(eq=False)
class Fault:
    node: n.Expression
    message: str
    clause: str
    groupings: list[Grouping]  # the likeliest first
    help: str = ""
    shared: Sequence[n.Expression] = ()  # in a chain of relations, the operands that two of them may be meant to test


def is_signed(node: n.Unary) -> bool:
    return node.operator.key in ('"+"', '"-"')


def _spelling(operator: n.Identifier) -> str:
    return operator.key.strip('"')


def mixed_logical(node: n.Expression, operands: Sequence[n.Expression], operators: Sequence[n.Identifier]) -> Fault:
    other = next(operator for operator in operators if operator.key != operators[0].key)
    message = (
        f"`{_spelling(operators[0])}` and `{_spelling(other)}` cannot be mixed without parentheses: "
        "in Ada neither binds tighter"
    )
    keys = [operator.key for operator in operators]
    return Fault(node, message, "RM 4.4(2)", _distinct(_logical_groupings(operands, keys)))


def _logical_groupings(operands: Sequence[n.Expression], keys: Sequence[str]) -> Iterator[Grouping]:
    """Choose the operators that stay outside all parentheses, and group what lies between them."""
    if len(set(keys)) <= 1:
        yield ()
        return
    splits = [[index for index, key in enumerate(keys) if key == top] for top in _LOOSEST_FIRST if top in keys]
    splits = splits + [[index] for index in range(len(keys))] if len(keys) <= _MAX_SEARCHED else splits[:1]
    for split in splits:
        parts = list(zip([0, *(index + 1 for index in split)], [*split, len(keys)], strict=True))
        if any(set(keys[low:high]) == {keys[split[0]]} for low, high in parts):
            continue  # parentheses that change nothing
        outer = tuple((operands[low].start, operands[high].end) for low, high in parts if low < high)
        inner = [islice(_logical_groupings(operands[low : high + 1], keys[low:high]), 2) for low, high in parts]
        for choice in product(*inner):
            yield outer + tuple(span for grouping in choice for span in grouping)


def _chain_groupings(operands: Sequence[n.Expression], to_left: bool) -> Iterator[Grouping]:
    """Every way to nest operators that do not associate."""
    if len(operands) <= 2:
        yield ()
        return
    for index in range(len(operands) - 1, 0, -1) if to_left else range(1, len(operands)):
        left, right = operands[:index], operands[index:]
        if len(right) > 1 and type(right[0]) is n.Range:
            continue  # a membership test's choices cannot start an expression
        outer = tuple((part[0].start, part[-1].end) for part in (left, right) if len(part) > 1)
        for first in _chain_groupings(left, to_left):
            for second in _chain_groupings(right, to_left):
                yield outer + first + second


def _distinct(groupings: Iterator[Grouping]) -> list[Grouping]:
    return list(dict.fromkeys(tuple(sorted(grouping)) for grouping in islice(groupings, 4 * MAX_FIXES)))[:MAX_FIXES]


def chained_relations(node: n.Expression, operands: Sequence[n.Expression], operators: Sequence[n.Identifier]) -> Fault:
    first, second = map(_spelling, operators[:2])
    directions = {_spelling(each)[0] for each in operators}
    is_interval = directions in ({"<"}, {">"})
    cause = "a relation compares only two values" if is_interval else "a relation inside another needs parentheses"
    groupings = _distinct(_chain_groupings(operands, True)) if len(operators) <= _MAX_SEARCHED else []
    advice = f"to test both, write `A {first} B and B {second} C`" if is_interval else ""
    shared = operands[1:-1] if is_interval or directions == {"="} else ()
    return Fault(node, f"`{first}` and `{second}` cannot be chained: {cause}", "RM 4.4(3)", groupings, advice, shared)


def chained_powers(node: n.Expression, operands: Sequence[n.Expression], operators: Sequence[n.Identifier]) -> Fault:
    message = "`**` cannot be chained: parentheses must say whether `A ** (B ** C)` or `(A ** B) ** C` is meant"
    groupings = _distinct(_chain_groupings(operands, False)) if len(operators) <= _MAX_SEARCHED else []
    return Fault(node, message, "RM 4.4(6)", groupings)


def _left_ends(node: n.Expression) -> list[int]:
    """Where each left operand ends, going down from the node."""
    ends: list[int] = []
    while isinstance(node, (n.Binary, n.ShortCircuit)) and len(ends) < MAX_FIXES:
        node = node.left
        ends.append(node.end)
    return ends


def unary_after(
    operator: n.Identifier, unary: n.Unary, later: Sequence[n.Expression] = (), may_split: bool = False
) -> Fault:
    """A sign, `abs` or `not` straight after an operator. It may be meant for less, or for later factors too."""
    inner, outer = _spelling(unary.operator), _spelling(operator)
    if is_signed(unary):
        message = f"the sign `{inner}` cannot follow `{outer}`: put the signed operand in parentheses"
    else:
        message = f"`{inner}` cannot follow `{outer}`: put it and its operand in parentheses"
    ends = [unary.end, *(_left_ends(unary.operand) if may_split else ()), *(factor.end for factor in later)]
    clause = "RM 4.4(4)" if is_signed(unary) else "RM 4.4(6)"
    return Fault(unary, message, clause, [((unary.start, end),) for end in ends])


def prefixed_power(node: n.Unary, power: n.Binary) -> Fault:
    word = _spelling(node.operator)
    message = f"`{word}` and `**` have the same precedence: write `({word} A) ** B` or `{word} (A ** B)`"
    return Fault(node, message, "RM 4.4(6)", [((node.start, _left_ends(power)[-1]),), ((power.start, power.end),)])


def bare_conditional(node: n.Parenthesized) -> Fault:
    """A conditional expression whose `Parenthesized` stands for parentheses that are not there."""
    what, clause = _CONDITIONALS[type(node.inner)]
    return Fault(node, f"{what} must stand directly inside its own parentheses", clause, [((node.start, node.end),)])


def _shorter_extents(root: n.Expression) -> list[Grouping]:
    """In `if A then B else C + 1`, the `+ 1` may be meant for the whole."""
    inner = root.inner if isinstance(root, n.Parenthesized) else None
    if isinstance(inner, n.IfExpression) and inner.otherwise is not None:
        return [((root.start, end),) for end in _left_ends(inner.otherwise)]
    if isinstance(inner, n.CaseExpression):
        return [((root.start, end),) for end in _left_ends(inner.alternatives[-1].value)]
    return []


def _crosses(spans: Grouping) -> bool:
    return any(a < c < b < d for a, b in spans for c, d in spans)


def diagnose(source: Source, text: str, root: n.Expression, faults: Sequence[Fault]) -> tuple[Diagnostic, bool]:
    """The one diagnostic for an expression that has this text, and whether its grouping is in doubt."""
    first = min(faults, key=lambda fault: fault.node.start)
    groupings = first.groupings + (_shorter_extents(root) if len(faults) == 1 and first.node is root else [])
    if len(faults) > 1:
        choices = islice(product(*(fault.groupings for fault in faults)), 4 * MAX_FIXES if len(faults) < 20 else 1)
        combined = (tuple({span for grouping in choice for span in grouping}) for choice in choices)
        groupings = _distinct(spans for spans in combined if len(faults) >= 20 or not _crosses(spans))
    is_certain = len(groupings) == 1 and all(
        len(fault.groupings) == 1 and isinstance(fault.node, (n.Unary, n.Parenthesized)) for fault in faults
    )
    fixes = tuple(_fix(text, root.start, grouping, is_certain) for grouping in groupings[:MAX_FIXES])
    if len(faults) == 1 and 0 < len(first.shared) <= _MAX_SEARCHED:
        fixes = (_conjunction(text, root, first), *fixes)
    shown = first.node if len(faults) == 1 else root
    diagnostic = Diagnostic(
        MISSING_PARENTHESES, source, shown.start, shown.end, first.message, first.clause, first.help
    )
    diagnostic.fixes = fixes
    return diagnostic, not is_certain


def _fix(text: str, position: int, grouping: Grouping, is_certain: bool) -> Fix:
    insertions: dict[tuple[int, bool], str] = {}
    for start, end in grouping:
        insertions[start, False] = insertions.get((start, False), "") + "("
        insertions[end, True] = insertions.get((end, True), "") + ")"
    edits = [Edit(at, at, inserted, after) for (at, after), inserted in sorted(insertions.items())]
    bounds = [0, *(edit.start - position for edit in edits), len(text)]
    # A long expression is shown only near its new parentheses.
    keep = len(text) if len(text) <= _MAX_TITLE else _MAX_TITLE // 5
    pieces = [_abridged(text[low:high], keep) for low, high in pairwise(bounds[: MAX_FIXES + 2])]
    shown = pieces[0] + "".join(edit.text + piece for edit, piece in zip(edits, pieces[1:], strict=False))
    return Fix(f"Add parentheses: `{shown}`", edits, is_certain)


def _conjunction(text: str, root: n.Expression, fault: Fault) -> Fix:
    """`1 < N and N < 3`. An operand that is more than a name may have another value the second time."""
    node, shared = fault.node, fault.shared
    edits = [Edit(e.end, e.end, f" and {text[e.start - root.start : e.end - root.start]}", True) for e in shared]
    if node is not root and not (isinstance(root, n.Parenthesized) and root.inner is node):
        edits = [Edit(node.start, node.start, "("), *edits, Edit(node.end, node.end, ")", True)]
    is_plain = all(isinstance(each, (n.Identifier, n.Selected)) for each in shared)
    return Fix("Join the relations with `and`", edits, may_change_value=not is_plain)


def _abridged(text: str, keep: int) -> str:
    text = re.sub(r"\s+", " ", text)
    return text if len(text) <= 2 * keep + 5 else f"{text[:keep]} ... {text[-keep:]}"
