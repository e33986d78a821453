"""GNAT's extensions. They parse in any file, so that where they are not allowed one error can name the switch."""

from bisect import bisect_left
from collections.abc import Iterable

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context, Items, When, builds
from adalens.syntax.builders.names import Group, arguments
from adalens.syntax.damage import broken
from adalens.syntax.walk import walk


@builds("condition", "guard")
def _condition(context: Context, items: Items, start: int, end: int) -> When:
    return When(start, items[1])


@builds("open_bound")
def _open_bound(context: Context, items: Items, start: int, end: int) -> n.OpenBound:
    bound = n.OpenBound(start, end)
    context.strays[bound] = ("`.. <>` belongs in the index of an array type or of a subtype declaration", "RM 3.5(3)")
    return bound


def claim_open_bounds(context: Context, indices: Iterable[n.Expression]) -> list[n.OpenBound]:
    ranges = (each.range if type(each) is n.SubtypeIndication else each for each in indices)
    bounds = [each.high for each in ranges if type(each) is n.Range and type(each.high) is n.OpenBound]
    for bound in bounds:
        context.strays.pop(bound, None)
    if bounds:
        context.extension(bounds[0].start, "a fixed lower bound")
    return bounds


@builds("binding", "box_binding")
def _binding(context: Context, items: Items, start: int, end: int) -> n.Binding:
    """The association supplies the pattern that stands before `is`."""
    binding = n.Binding(start, end, None, items[1])
    context.strays[binding] = ("a name can be bound only in a choice of a case statement", "RM 4.3.1(4)")
    return binding


def claim_bindings(context: Context, choices: Iterable[n.Expression]) -> None:
    bindings = [node for choice in choices for node in walk(choice) if type(node) is n.Binding]
    for binding in bindings:
        context.strays.pop(binding, None)
    if bindings:
        context.extension(bindings[0].name.start, "a binding in a case choice")


def claim_guards(context: Context, value: n.Expression) -> None:
    for node in walk(value):
        if type(node) is n.GuardedName:
            context.strays.pop(node, None)


@builds("subcomponent")
def _subcomponent(context: Context, items: Items, start: int, end: int) -> Items:
    return [item for item in items if item != "."]


@builds("delta_choice", collapsing=True)
def _delta_choice(context: Context, items: Items, start: int, end: int) -> n.Expression:
    index, suffixes = items
    if type(index) is not n.Parenthesized:
        return context.malformed(n.Node(start, end), "expected an operator, `|` or `=>` in this choice", "RM 4.3.4(4)")
    context.extension(start, "a subcomponent as the choice of a delta aggregate")
    inner = index.inner
    name: n.Expression = n.Apply(
        start, index.end, n.DeltaBase(start, start), [n.Association(inner.start, inner.end, (), inner)]
    )
    for suffix in suffixes:
        if type(suffix) is Group:
            name = n.Apply(start, suffix.end, name, arguments(context, suffix))
        else:
            name = n.Selected(start, suffix.end, name, suffix)
    return name


@builds("expression_default")
def _expression_default(context: Context, items: Items, start: int, end: int) -> n.Expression:
    context.extension(start, "an expression as a formal function's default")
    return items[0]  # type: ignore[no-any-return]


@builds("attribute_designator")
def _attribute_designator(context: Context, items: Items, start: int, end: int) -> tuple[n.Identifier]:
    if context.tokens.kinds[bisect_left(context.tokens.starts, start) - 2] != "end":
        context.extension(items[1].start, "an attribute as the name of a subprogram")
    return (items[1],)


@builds("interpolated_string")
def _interpolated_string(context: Context, items: Items, start: int, end: int) -> n.InterpolatedString:
    context.extension(start, "an interpolated string")
    return n.InterpolatedString(start, end, [item for item in items if isinstance(item, n.Expression)])


@builds("finally_part")
def _finally_part(context: Context, items: Items, start: int, end: int) -> n.Guarded:
    context.extension(start, "`finally`")
    return n.Guarded(start, end, None, items[1])


@builds("continue_statement")
def _continue_statement(context: Context, items: Items, start: int, end: int) -> n.SimpleStatement:
    context.extension(start, "a continue statement")
    name = None if type(items[1]) is str else items[1]
    return n.SimpleStatement(start, end, "continue", name, items[-2] if "when" in items else None)


@builds("local_use")
def _local_use(context: Context, items: Items, start: int, end: int) -> n.LocalDeclaration:
    return local_declaration(context, items[0])


@builds("local_object", "local_objects")
def _local_object(context: Context, items: Items, start: int, end: int) -> tuple[object, ...]:
    """The children of an object declaration, but for its first name."""
    return (*items[:-1], *items[-1]) if type(items[-1]) is tuple else tuple(items)


def local_declaration(context: Context, declaration: n.Declaration) -> n.LocalDeclaration:
    if not context.extensions:  # far more often a slip than a forgotten switch
        start, message = declaration.start, "a declaration cannot stand among statements without GNAT's `-gnatX`"
        error = context.report(SYNTAX_ERROR, start, context.first_token_end(start), message, "RM 5.1(3)")
        error.help = "move it above `begin`, or into a block: `declare ... begin ... end;`"
        if isinstance(declaration, n.ObjectDeclaration):  # it may be half of a `:=`, and the statement below that
            declaration.subtype, declaration.value = (
                part and broken(part) for part in (declaration.subtype, declaration.value)
            )
    return n.LocalDeclaration(declaration.start, declaration.end, declaration)
