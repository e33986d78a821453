"""Names, and what stands between parentheses or brackets: arguments, aggregates and choices (RM 4.1 to 4.3)."""

from collections.abc import Sequence

from attrs import define

from adalens.syntax import nodes as n
from adalens.syntax import parentheses
from adalens.syntax.builders.context import Context, Items, When, builds
from adalens.syntax.builders.leaves import as_identifier

_CONDITIONALS = (n.IfExpression, n.CaseExpression, n.Quantified, n.DeclareExpression)
_SPECIAL = frozenset({n.Association, n.IteratedAssociation, n.Others, *_CONDITIONALS})
_NOT_VALUES = (n.Range, n.SubtypeIndication, n.Others)
_NULL_RECORD = ("`null record` stands alone in parentheses, or after an ancestor and `with`", "RM 4.3.1(3)")


@define(eq=False)
class Group(n.Node):
    """A list in parentheses, before it is known to be arguments, an aggregate or an expression."""

    components: list[n.Association | n.IteratedAssociation]
    ancestor: n.Expression | None = None
    is_delta: bool = False
    is_plain: bool = True  # it has neither an ancestor nor an iterated association


@builds("name", collapsing=True)
def _name(context: Context, items: Items, start: int, end: int) -> n.Expression:
    name = items[0]
    if type(name) is n.Identifier or type(name) is n.Selected:
        if len(items) == 2:
            return n.Apply(start, end, name, arguments(context, items[1]))
        if len(items) == 3 and type(items[2]) is n.Identifier and items[2].key != "at":
            return (n.Selected if items[1] == "." else n.Attribute)(start, end, name, items[2])
    elif type(name) is not n.TargetName:
        name = as_identifier(context, name)
    rest = iter(items)
    next(rest)
    for item in rest:
        if type(item) is Group:
            name = n.Apply(start, item.end, name, arguments(context, item))
            continue
        suffix = next(rest)
        if type(suffix) is n.Identifier:
            name = (n.Selected if item == "." else n.Attribute)(start, suffix.end, name, suffix)
            if suffix.key == "at":
                context.extension(suffix.start, "the attribute `At`")
        elif item == "'":
            name = n.Qualified(start, suffix.end, name, suffix)
        elif type(suffix) is n.Node:
            name = n.Dereference(start, suffix.end, name)
        else:
            name = n.Selected(start, suffix.end, name, as_identifier(context, suffix))
    return name  # type: ignore[no-any-return]


@builds("names")
def _names(context: Context, items: Items, start: int, end: int) -> list[n.Expression]:
    return items[::2]


@builds("group")
def _group(context: Context, items: Items, start: int, end: int) -> Group:
    children = items[1:-1:2]
    group = Group(start, end, [])
    if len(items) > 3 and items[2] == "with":
        group.is_delta = items[3] == "delta"
        children = items[4 if group.is_delta else 3 : -1 : 2]
        if isinstance(items[1], n.Expression):
            group.ancestor = value(context, _enclosed(context, items[1]))
        else:
            group.ancestor = context.malformed(items[1], "one expression or subtype goes before `with`", "RM 4.3.2(2)")
        group.is_plain = False
    components = group.components
    for child in children:
        form = type(child)
        if form not in _SPECIAL:
            components.append(n.Association(child.start, child.end, (), child))
        elif form is n.Association:
            components.append(child)
        elif form is n.IteratedAssociation:
            components.append(child)
            group.is_plain = False
        else:
            if form is n.Others:
                child = value(context, child)
            elif len(items) == 3 and items[0] == "(":
                child = n.Parenthesized(start, end, child)
            else:
                child = _enclosed(context, child)
            components.append(n.Association(child.start, child.end, (), child))
    return group


def _enclosed(context: Context, node: n.Expression) -> n.Expression:
    """RM 4.5.7(7): a conditional expression shares its parentheses with nothing else."""
    if not isinstance(node, _CONDITIONALS):
        return node
    enclosed = n.Parenthesized(node.start, node.end, node)
    context.faults.append(parentheses.bare_conditional(enclosed))
    return enclosed


@builds("unparenthesized")
def _unparenthesized(context: Context, items: Items, start: int, end: int) -> n.Expression:
    if isinstance(items[1], n.IteratedAssociation):
        return context.malformed(items[1], "an iterated association belongs inside an aggregate", "RM 4.3.3(5.1)")
    return _enclosed(context, items[1])


def arguments(context: Context, group: Group) -> list[n.Association]:
    if group.is_plain:
        return group.components  # type: ignore[return-value]
    broken = context.malformed(group, "an aggregate needs its own parentheses inside those of a call", "RM 6.4(4)")
    return [n.Association(group.start, group.end, (), broken)]


@builds("parenthesized")
def _parenthesized(context: Context, items: Items, start: int, end: int) -> n.Expression:
    group: Group = items[0]
    first = group.components[0]
    if len(group.components) == 1 and type(first) is n.Association and not first.choices:
        inner = first.value
        if context.strays.get(inner) is _NULL_RECORD and not group.is_delta:
            del context.strays[inner]
            return n.Aggregate(start, end, (), False, group.ancestor)
        if group.ancestor is None and type(inner) is not n.Box:
            is_enclosed = type(inner) is n.Parenthesized and inner.start == start
            return inner if is_enclosed else n.Parenthesized(start, end, value(context, inner))
    return _aggregate(context, group, False)


@builds("bracketed")
def _bracketed(context: Context, items: Items, start: int, end: int) -> n.Aggregate:
    context.require(2022, start, "an aggregate in square brackets", "RM 4.3.3(3)")
    group = _group(context, items, start, end)
    if group.ancestor is not None and not group.is_delta:
        context.malformed(group, "an extension aggregate is written in parentheses, not brackets", "RM 4.3.2(2)")
    return _aggregate(context, group, True)


def _aggregate(context: Context, group: Group, has_brackets: bool) -> n.Aggregate:
    if group.is_delta and not has_brackets:
        context.require(2022, group.start, "a delta aggregate", "RM 4.3.4(2)")
    for component in group.components:
        if type(component.value) in _NOT_VALUES:
            component.value = value(context, component.value)
        elif context.std < 2005 and type(component.value) is n.Box:
            context.require(2005, component.value.start, "`<>` in an aggregate", "RM 4.3.1(4)")
    return n.Aggregate(group.start, group.end, group.components, has_brackets, group.ancestor, group.is_delta)


def value(context: Context, node: n.Expression) -> n.Expression:
    """The node, if it is an expression and not just a choice."""
    if type(node) not in _NOT_VALUES:
        return node
    if type(node) is n.Others:
        context.misplaced(node, "`others` is a choice, and goes before `=>` and a value", "RM 4.3.3(4)")
    else:
        context.misplaced(node, "a range is not a value; a single expression is needed here", "RM 4.4(2)")
    return n.Broken(node.start, node.end, (node.low, node.high) if isinstance(node, n.Range) else ())


@builds("association", "delta_association", collapsing=True)
def _association(context: Context, items: Items, start: int, end: int) -> n.Node:
    last = items[-1]
    if items[-2] == "=>":
        return n.Association(start, end, items[:-2:2], value(context, last))
    if type(last) is n.Binding:
        last.start, last.pattern = items[-2].start, items[-2]
        return n.Association(start, end, items[:-3:2], last)
    if type(last) is When:
        guarded = n.GuardedName(start, end, value(context, items[0]), last.condition)
        context.strays[guarded] = ("`when` can follow a name here only in a `Modifies` aspect", "RM 4.3.1(4)")
        return guarded
    return context.malformed(n.Node(start, end), "these choices need `=>` and a value after them", "RM 4.3.3(5)")


@builds("choices")
def _choices(context: Context, items: Items, start: int, end: int) -> list[n.Expression]:
    choices = items[::2]
    for index, choice in enumerate(choices):
        if type(choice) is n.Membership:
            message = "a membership test is a choice only in parentheses; a range or subtype can stand alone"
            choices[index] = context.malformed(choice, message, "RM 3.8.1(5)")
    return choices


def check_others(context: Context, alternatives: Sequence[Sequence[n.Expression]], clause: str) -> None:
    """`others` stands alone, in the last alternative."""
    for choices in alternatives:
        for choice in choices:
            if type(choice) is n.Others and len(choices) > 1:
                context.misplaced(choice, "`others` must be the only choice of its alternative", clause)
            elif type(choice) is n.Others and choices is not alternatives[-1]:
                context.misplaced(choice, "the `others` alternative must be the last one", clause)


@builds("others")
def _others(context: Context, items: Items, start: int, end: int) -> n.Others:
    return n.Others(start, end)


@builds("box")
def _box(context: Context, items: Items, start: int, end: int) -> n.Box:
    return n.Box(start, end)


@builds("null")
def _null(context: Context, items: Items, start: int, end: int) -> n.Expression:
    if len(items) == 1:
        return n.NullLiteral(start, end)
    stray = n.Broken(start, end)
    context.strays[stray] = _NULL_RECORD
    return stray


@builds("reduction", collapsing=True)
def _reduction(context: Context, items: Items, start: int, end: int) -> n.Expression:
    sequence, _, designator, group = items
    if designator.key not in ("reduce", "parallel_reduce"):
        context.malformed(designator, "the only attribute of an aggregate is `Reduce`", "RM 4.5.10(2)")
        return n.Broken(start, end)
    return n.Apply(start, end, n.Attribute(start, designator.end, sequence, designator), arguments(context, group))
