"""Operators, ranges, and the conditional, quantified and declare expressions (RM 4.4, 4.5, 4.8)."""

from typing import NamedTuple

from adalens.syntax import nodes as n
from adalens.syntax import parentheses
from adalens.syntax.builders.context import Context, Declarations, Items, after, builds, find
from adalens.syntax.builders.names import check_others, value


class _Test(NamedTuple):
    """A membership test, but for its tested expression."""

    operator: n.Identifier
    choices: list[n.Expression]


class Chunk(NamedTuple):
    specification: n.Expression | n.Iterator


def _fold(items: Items, start: int) -> n.Expression:
    node: n.Expression = items[0]
    for index in range(2, len(items), 2):
        right = items[index]
        node = n.Binary(start, right.end, items[index - 1], node, right)
    return node


@builds("expression", collapsing=True)
def _expression(context: Context, items: Items, start: int, end: int) -> n.Expression:
    node: n.Expression = items[0]
    operands, operators = [node], []
    rest = iter(items[1:])
    for operator in rest:
        right = next(rest)
        if type(right) is str:
            operator = n.Identifier(operator.start, operator.end, operator.text, f'{operator.key[:-1]} {right}"')
            is_and, right = right == "then", next(rest)
            node = n.ShortCircuit(start, right.end, is_and, node, right)
        else:
            node = n.Binary(start, right.end, operator, node, right)
        operands.append(right)
        operators.append(operator)
    if len(operators) > 1 and any(operator.key != operators[0].key for operator in operators):
        context.faults.append(parentheses.mixed_logical(node, operands, operators))
    return node


@builds("relation", collapsing=True)
def _relation(context: Context, items: Items, start: int, end: int) -> n.Expression:
    node: n.Expression = items[0]
    if len(items) == 3 and type(items[1]) is n.Identifier:
        return n.Binary(start, end, items[1], node, items[2])
    operands, operators = [node], []
    rest = iter(items[1:])
    for item in rest:
        if type(item) is _Test:
            operator, choices = item
            right = choices[0] if len(choices) == 1 else n.Range(choices[0].start, choices[-1].end, *choices[:2])
            node = n.Membership(start, right.end, node, operator.text == "not in", choices)
        else:
            operator, right = item, next(rest)
            node = n.Binary(start, right.end, operator, node, right)
        operands.append(right)
        operators.append(operator)
    if len(operators) > 1:
        context.faults.append(parentheses.chained_relations(node, operands, operators))
    return node


@builds("membership_test")
def _membership_test(context: Context, items: Items, start: int, end: int) -> _Test:
    text, choices = ("not in", items[2::2]) if items[0] == "not" else ("in", items[1::2])
    if len(choices) > 1:
        context.require(2012, choices[1].start, "a membership test with several choices", "RM 4.4(3.1)")
    return _Test(n.Identifier(start, start + len(items[0]), text, f'"{text}"'), choices)


@builds("simple_expression", collapsing=True)
def _simple_expression(context: Context, items: Items, start: int, end: int) -> n.Expression:
    for index in range(2, len(items), 2):
        if type(items[index]) is n.Unary and parentheses.is_signed(items[index]):
            context.faults.append(parentheses.unary_after(items[index - 1], items[index], may_split=True))
    return _fold(items, start)


@builds("term", collapsing=True)
def _term(context: Context, items: Items, start: int, end: int) -> n.Expression:
    for index in range(2, len(items), 2):
        if type(items[index]) is n.Unary and parentheses.is_signed(items[index]):
            later = items[index + 2 : index + 8 : 2]
            context.faults.append(parentheses.unary_after(items[index - 1], items[index], later, may_split=True))
    return _fold(items, start)


@builds("factor", collapsing=True)
def _factor(context: Context, items: Items, start: int, end: int) -> n.Expression:
    node = _fold(items, start)
    if type(items[-1]) is n.Unary:
        context.faults.append(parentheses.unary_after(items[-2], items[-1]))
    if len(items) > 3:
        context.faults.append(parentheses.chained_powers(node, items[::2], items[1::2]))
    return node


@builds("signed_term", "signed_factor")
def _signed(context: Context, items: Items, start: int, end: int) -> n.Unary:
    operator, operand = items
    if type(operand) is n.Unary and parentheses.is_signed(operand):
        context.faults.append(parentheses.unary_after(operator, operand))
    return n.Unary(start, end, operator, operand)


@builds("prefixed_factor")
def _prefixed_factor(context: Context, items: Items, start: int, end: int) -> n.Unary:
    operator, operand = items
    node = n.Unary(start, end, operator, operand)
    if type(operand) is n.Unary:
        context.faults.append(parentheses.unary_after(operator, operand))
    elif type(operand) is n.Binary:
        context.faults.append(parentheses.prefixed_power(node, operand))
    return node


@builds("range", "discrete_range", "choice", collapsing=True)
def _range(context: Context, items: Items, start: int, end: int) -> n.Expression:
    if len(items) == 2:
        return n.SubtypeIndication(start, end, subtype_mark(context, items[0]), items[1])
    low = items[0]
    if type(low) in (n.ShortCircuit, n.Membership) or (type(low) is n.Binary and low.operator.key in _NOT_SIMPLE):
        low = context.malformed(low, "a bound with a logical or relational operator needs parentheses", "RM 3.5(3)")
    return n.Range(start, end, low, items[2])


_NOT_SIMPLE = frozenset(f'"{operator}"' for operator in "and or xor = /= < <= > >=".split())


def subtype_mark(context: Context, name: n.Expression) -> n.Expression:
    if type(name) in (n.Identifier, n.Selected, n.Attribute, n.Broken):
        return name
    if type(name) is n.Apply:
        message = "only the name of a subtype is allowed here, with no constraint; declare a subtype for it"
        context.malformed(n.Node(name.arguments[0].start, name.arguments[-1].end), message, "RM 3.2.2(4)")
        return n.Broken(name.start, name.end, (name.prefix,))
    return context.malformed(name, "the name of a subtype is needed here", "RM 3.2.2(4)")


def checked_range(context: Context, node: n.Expression) -> n.Expression:
    """RM 3.5(3): two bounds, or a range attribute."""
    attribute = node.prefix if type(node) is n.Apply else node
    if type(node) in (n.Range, n.Broken) or (type(attribute) is n.Attribute and attribute.designator.key == "range"):
        return node
    context.malformed(node, "a range is needed here: `Low .. High`, or a `'Range` attribute", "RM 3.5(3)")
    return n.Broken(node.start, node.end, (node,))


@builds("range_constraint")
def _range_constraint(context: Context, items: Items, start: int, end: int) -> n.Expression:
    if type(items[1]) is not n.Box:
        return checked_range(context, items[1])
    context.strays[items[1]] = (
        "`range <>` belongs in the index of an array type, or in a generic formal type",
        "RM 3.6(4)",
    )
    return items[1]


@builds("allocator")
def _allocator(context: Context, items: Items, start: int, end: int) -> n.Allocator:
    subject = items[-1]
    if len(items) > 2:
        context.require(2012, items[2].start, "a subpool in an allocator", "RM 4.8(2.1)")
    if type(subject) is n.AccessDefinition or (type(subject) is n.SubtypeIndication and subject.not_null):
        subject = context.malformed(subject, "an allocator cannot have a null exclusion", "RM 4.8(2.2)")
    return n.Allocator(start, end, after(items, "("), subject)


@builds("raise_expression")
def _raise_expression(context: Context, items: Items, start: int, end: int) -> n.RaiseExpression:
    context.require(2012, start, "a raise expression", "RM 11.3(2.1)")
    return n.RaiseExpression(start, end, items[1], after(items, "with"))


@builds("if_expression")
def _if_expression(context: Context, items: Items, start: int, end: int) -> n.IfExpression:
    context.require(2012, start, "an if expression", "RM 4.5.7(3)")
    branches = list(zip(items[1::4], items[3::4], strict=False))
    return n.IfExpression(start, end, branches, items[-1] if items[-2] == "else" else None)


@builds("case_expression")
def _case_expression(context: Context, items: Items, start: int, end: int) -> n.CaseExpression:
    context.require(2012, start, "a case expression", "RM 4.5.7(5)")
    alternatives = items[3::2]
    check_others(context, [alternative.choices for alternative in alternatives], "RM 5.4(5)")
    return n.CaseExpression(start, end, items[1], alternatives)


@builds("dependent_alternative")
def _dependent_alternative(context: Context, items: Items, start: int, end: int) -> n.Association:
    return n.Association(start, end, items[1], items[3])


@builds("for_expression")
def _for_expression(context: Context, items: Items, start: int, end: int) -> n.Node:
    index = next(index for index, item in enumerate(items) if type(item) is n.Iterator)
    iterator, quantifier, key = items[index], items[index - 1], after(items, "use")
    more_choices = items[index + 2 : -4 if key else -2 : 2]
    result = value(context, items[-1])
    if type(result) is n.Box and quantifier != "for":
        result = context.malformed(result, "a quantified expression needs a predicate", "RM 4.5.8(1)")
    if iterator.parameters:
        context.misplaced(iterator.name, "a procedural iterator is allowed only in a loop statement", "RM 5.5.3(2)")
    if quantifier == "for":
        context.require(2022, start, "an iterated association", "RM 4.3.3(5.1)")
        chunk = find(items, Chunk)
        specification = chunk.specification if chunk else None
        return n.IteratedAssociation(
            start, end, iterator, more_choices, key, result, items[0] == "parallel", specification
        )
    context.require(2012, start, "a quantified expression", "RM 4.5.8(1)")
    if key or more_choices:
        message = "a quantified expression has one range or container, followed by `=>`"
        context.malformed(key or more_choices[0], message, "RM 4.5.8(1)")
    return n.Quantified(start, end, quantifier == "all", iterator, result)


@builds("chunk")
def _chunk(context: Context, items: Items, start: int, end: int) -> Chunk:
    name = items[1]
    if len(items) == 3:
        return Chunk(name)
    if type(name) is not n.Identifier:
        return Chunk(context.malformed(name, "the chunk parameter must be an identifier", "RM 5.5(3.1)"))
    return Chunk(n.Iterator(name.start, items[3].end, name, None, False, False, items[3], None))


@builds("declare_expression")
def _declare_expression(context: Context, items: Items, start: int, end: int) -> n.DeclareExpression:
    context.require(2022, start, "a declare expression", "RM 4.5.9(2)")
    declarations = find(items, Declarations) or ()
    for declaration in declarations:
        if not isinstance(declaration, (n.ObjectDeclaration, n.Pragma)):
            message = "a declare expression can declare only constants and renamings of objects"
            context.misplaced(declaration, message, "RM 4.5.9(3)")
    return n.DeclareExpression(start, end, declarations, items[-1])
