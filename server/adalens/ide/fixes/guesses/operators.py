"""Operators used as other languages allow: on characters, on numbers as conditions, or on several values at once."""

from collections.abc import Iterator

from adalens.ide.edits import QuickFix, TextEdit
from adalens.ide.fixes.guesses.site import Site
from adalens.model.types import ACCESS_KINDS, INTEGER_KINDS, REAL_KINDS, View
from adalens.resolve.core.context import unparenthesized
from adalens.syntax import nodes

_MOST_CHARACTERS = 20
_FUNCTIONS = "Ada.Numerics.Elementary_Functions"


def _joint(node: nodes.Node | None) -> str:
    """`or` or `and`, short-circuit or not."""
    if isinstance(node, nodes.ShortCircuit):
        return "and" if node.is_and else "or"
    key = node.operator.key.strip('"') if isinstance(node, nodes.Binary) else ""
    return key if key in ("and", "or") else ""


def _chain(node: nodes.Expression) -> list[nodes.Expression]:
    operands, joint = [], _joint(node)
    while isinstance(node, nodes.Binary | nodes.ShortCircuit) and _joint(node) == joint:
        operands.append(node.right)
        node = node.left
    return [node, *reversed(operands)]


def _is_equality(node: nodes.Node | None) -> bool:
    return isinstance(node, nodes.Binary) and node.operator.key in ('"="', '"/="')


def several_values(site: Site) -> Iterator[QuickFix]:
    """`N = 1 or 2`, `N = (1 or 2)` and `when 1 or 2`."""
    top = next((each for each in reversed(site.path[-2:]) if _joint(each)), None)
    while top is not None and _joint(site.parent(top)) == _joint(top):
        top = site.parent(top)
    if not isinstance(top, nodes.Expression):
        return
    operands, parent = _chain(top), site.parent(top)
    if isinstance(parent, nodes.CaseAlternative | nodes.Association | nodes.Variant) and top in parent.choices:
        yield site.replacing(top, " | ".join(map(site.text, operands)), standing="likely")
    elif isinstance(parent, nodes.Parenthesized) and isinstance(relation := site.parent(parent), nodes.Binary):
        if _is_equality(relation) and relation.right is parent:
            yield site.replacing(relation, _membership(site, relation, operands))
    first = next((index for index, each in enumerate(operands) if not site.view(each).is_boolean), 0)
    relation = operands[first - 1]
    if first and isinstance(relation, nodes.Binary) and _is_equality(relation):
        if relation.operator.key == '"/="' or _joint(top) == "or":
            after = (index for index in range(first, len(operands)) if site.view(operands[index]).is_boolean)
            values = operands[first : next(after, len(operands))]
            whole = nodes.Node(relation.start, values[-1].end)
            yield site.replacing(whole, _membership(site, relation, [relation.right, *values]))


def _membership(site: Site, relation: nodes.Binary, values: list[nodes.Expression]) -> str:
    subject, is_negated = site.text(relation.left), relation.operator.key == '"/="'
    if site.analysis.tree.std >= 2012:
        return f"{subject} {'not ' * is_negated}in {' | '.join(map(site.text, values))}"
    relations = (f"{subject} {relation.operator.text} {site.text(each)}" for each in values)
    return (" and " if is_negated else " or ").join(relations)


def other_operations(site: Site) -> Iterator[QuickFix]:
    node = site.node if isinstance(site.node, nodes.Binary | nodes.Unary) else site.parent(site.node)
    if isinstance(node, nodes.Unary) and node.operator.key == '"not"' and (zero := _zero(site.view(node.operand))):
        text = f"{site.text(node.operand)} = {zero}"
        is_operand = isinstance(parent := site.parent(node), nodes.Binary) and not _joint(parent)
        if not is_operand:
            yield site.replacing(node, text, may_change_value=True)
    if not isinstance(node, nodes.Binary):
        return
    key, views = node.operator.key, (site.view(node.left), site.view(node.right))
    if key in ('"+"', '"-"') and views[0].kind == "enumeration" and not views[0].is_boolean:
        yield from _steps(site, node, *views)
    elif key in ('"+"', '"-"') and isinstance(joined := node.left, nodes.Binary) and joined.operator.key == '"&"':
        sum = nodes.Node(joined.right.start, node.end)
        yield site.replacing(sum, f"({site.text(sum)})")
    elif key == '"&"' and all(each.is_boolean for each in views):
        start, end = site.span(node.operator)
        text = "and" if site.source.text[start - 1] == site.source.text[end] == " " else " and "
        yield QuickFix("Write `and`", (TextEdit(start, end, text),), standing="guess")
    elif _joint(node) and all(each.kind != "modular" and _zero(each) for each in views):
        if isinstance(site.parent(node), nodes.Parenthesized):
            return  # as in `(Flags and Mask) = 0`, which is about bits
        left, right = (
            f"{site.text(e)} /= {_zero(view)}" for e, view in zip((node.left, node.right), views, strict=True)
        )
        yield site.replacing(node, f"{left} {node.operator.text} {right}", may_change_value=True)
    elif key == '"**"' and views[1].kind in REAL_KINDS:
        yield from _real_powers(site, node, views[0])
    elif key in ('"*"', '"/"', '"+"', '"-"'):
        yield from _real_arithmetic(site, node)


def dereferences(site: Site) -> Iterator[QuickFix]:
    """Access values where no one type is expected: two operands, a case's selector, or a call without arguments."""
    node, parent = site.node, site.parent(site.node)
    if isinstance(parent, nodes.Binary) and node is parent.operator:
        if site.view(parent.left).designated and site.view(parent.right).designated:
            yield site.replacing(
                parent, f"{site.text(parent.left)}.all {parent.operator.text} {site.text(parent.right)}.all"
            )
    elif isinstance(node, nodes.Expression) and not site.wanted and site.view(node).kind in ACCESS_KINDS:
        yield site.replacing(node, f"{site.text(node)}.all", standing="likely")


def _zero(view: View) -> str:
    if view.subtype.type.is_universal:
        return ""
    return "0" if view.kind in INTEGER_KINDS else "null" * (view.kind in ACCESS_KINDS)


def _steps(site: Site, node: nodes.Binary, left: View, right: View) -> Iterator[QuickFix]:
    """Arithmetic on an enumeration value is done on its position."""
    mark, operator = site.mark(left.subtype.type.first), node.operator.text
    position = f"{mark}'Pos ({site.bare(node.left)})"
    if site.text(node.right) == "1":
        yield site.replacing(node, f"{mark}'{'Succ' if operator == '+' else 'Pred'} ({site.bare(node.left)})")
    elif right.kind in INTEGER_KINDS:
        yield site.replacing(node, f"{mark}'Val ({position} {operator} {site.text(node.right)})")
    elif right.kind == "enumeration":
        yield site.replacing(node, f"{position} {operator} {mark}'Pos ({site.bare(node.right)})")
    if right.kind in INTEGER_KINDS:
        yield site.replacing(node, f"{position} {operator} {site.text(node.right)}")


def _real_powers(site: Site, node: nodes.Binary, base: View) -> Iterator[QuickFix]:
    """RM A.5.1."""
    if base.kind == "float" and not site.bare(node.right).endswith(".0"):
        package = _FUNCTIONS.replace("Elementary", f"{base.subtype.type.name.removesuffix('Float')}Elementary")
        left, right = site.bare(node.left), site.bare(node.right)
        yield site.replacing(
            node, f"{package}.Sqrt ({left})" if right == "0.5" else f'{package}."**" ({left}, {right})'
        )


def _real_arithmetic(site: Site, node: nodes.Binary) -> Iterator[QuickFix]:
    """`N * 1.5`: it is the integer that is to be converted, and the result that is to be rounded."""
    for integer, real in ((node.left, node.right), (node.right, node.left)):
        own, other = site.view(integer), site.view(real)
        if own.kind in INTEGER_KINDS and not own.subtype.type.is_universal and other.kind == "real":
            yield site.replacing(integer, f"Float ({site.bare(integer)})", may_change_value=True)


def containment(site: Site) -> Iterator[QuickFix]:
    """`X in Items`, where the items are those of an array, a string or a container."""
    node = next((each for each in reversed(site.path[-2:]) if isinstance(each, nodes.Membership)), None)
    if node is None or len(node.choices) != 1:
        return
    items, subject, negation = unparenthesized(node.choices[0]), site.text(node.operand), "not " * node.is_negated
    view = site.view(items)
    if isinstance(items, nodes.StringLiteral) and 0 < len(items.value) <= _MOST_CHARACTERS:
        yield site.replacing(node.choices[0], " | ".join(f"'{each}'" for each in dict.fromkeys(items.value)))
    elif view.kind == "array":
        quantifier, relation = ("all", "/=") if node.is_negated else ("some", "=")
        each = "Each" if "item" in subject.lower() else "Item"
        yield site.replacing(node, f"(for {quantifier} {each} of {site.text(items)} => {each} {relation} {subject})")
        yield site.replacing(node.choices[0], f"{site.text(items)}'Range")
    elif view.is_tagged:
        yield site.replacing(node, f"{negation}{site.text(items)}.Contains ({subject})")
