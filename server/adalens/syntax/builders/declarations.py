"""Objects, subtypes, parameters, clauses, pragmas and aspects (RM 2.8, 3.2, 3.3, 6.1, 8.4, 13)."""

from collections.abc import Sequence
from itertools import pairwise

from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Aspects, Context, Declarations, Items, Parameters, after, builds, dotted
from adalens.syntax.builders.expressions import subtype_mark
from adalens.syntax.builders.extensions import claim_guards, claim_open_bounds
from adalens.syntax.builders.names import arguments, value

_MARKS = (n.Identifier, n.Selected, n.Attribute)
_GLOBAL = ("a mode such as `in out` is allowed here only in a `Global` aspect", "RM 6.1.2(3)")


@builds("declarations", "declaration_run")
def _declarations(context: Context, items: Items, start: int, end: int) -> Declarations:
    for item in items:
        unit = item.unit if type(item) is n.Generic else item
        if isinstance(unit, n.Unit) and unit.parent is not None:
            context.misplaced(unit.parent, "only a library unit can have a parent's name", "RM 10.1.1(8)")
    return Declarations(items)


@builds("object_declaration")
def object_declaration(context: Context, items: Items, start: int, end: int) -> n.Declaration:
    if items[1] == ":":  # the commonest forms, with nothing to check
        if len(items) == 4 and type(items[2]) in _MARKS:
            return n.ObjectDeclaration(start, end, items[:1], False, False, items[2], None, None)
        if len(items) == 7 and items[2] == "constant" and type(items[3]) in _MARKS and items[4] == ":=":
            return n.ObjectDeclaration(start, end, items[:1], False, True, items[3], items[5], None)
    aspects = items[-2] if type(items[-2]) is Aspects else ()
    colon = items.index(":" if ":" in items else "renames")
    names = items[:colon:2]
    renamed = after(items, "renames")
    if renamed is not None and len(names) > 1:
        context.malformed(names[1], "a renaming declares one name only", "RM 8.5.1(2)")
    if items[colon] == "renames":
        context.require(2022, start, "a renaming with no subtype", "RM 8.5.1(2)")
        return n.ObjectDeclaration(start, end, names, False, False, None, None, renamed, aspects)
    index = colon + 1
    if items[index] == "exception":
        return n.ExceptionDeclaration(start, end, names, renamed, aspects)
    is_aliased = items[index] == "aliased"
    is_constant = items[index + is_aliased] == "constant"
    subtype = items[index + is_aliased + is_constant]
    if subtype == ":=":
        subtype = None
        if is_aliased:
            context.malformed(names[0], "a named number cannot be `aliased`", "RM 3.3.2(2)")
    elif renamed is not None:
        subtype = mark_or_access(context, subtype)
        if is_aliased or is_constant:
            message = "a renaming cannot say `aliased` or `constant`; it takes both from the renamed object"
            context.malformed(names[0], message, "RM 8.5.1(2)")
    elif type(subtype) is n.AccessDefinition:
        context.require(2005, subtype.start, "an object of an anonymous access type", "RM 3.3.1(2)")
        # Whether `all` is an error depends on the enclosing type, so a legality rule reports it.
        subtype.designated = subtype.designated and mark_only(context, subtype.designated)
    value = after(items, ":=")
    return n.ObjectDeclaration(start, end, names, is_aliased, is_constant, subtype, value, renamed, aspects)


def check_anonymous(context: Context, access: n.AccessDefinition) -> None:
    if access.is_all:
        context.malformed(access, "an anonymous access type is always general, and has no `all`", "RM 3.10(6)")
    if access.designated is not None:
        access.designated = mark_only(context, access.designated)


def mark_only(context: Context, subtype: n.Expression) -> n.Expression:
    """A subtype mark, perhaps after `not null`."""
    if type(subtype) in _MARKS:
        return subtype
    if type(subtype) is n.SubtypeIndication:
        if constraint := subtype.range or subtype.digits or subtype.delta:
            context.strays.pop(constraint, None)
            message = "only the name of a subtype is allowed here, with no constraint; declare a subtype for it"
            context.malformed(constraint, message, "RM 3.2.2(4)")
            return n.Broken(subtype.start, subtype.end, (subtype.mark,))
        subtype.mark = subtype_mark(context, subtype.mark)
        return subtype
    return subtype_mark(context, named(context, subtype))


def mark_or_access(context: Context, subtype: n.Expression) -> n.Expression:
    """The subtype of a parameter, a result or a renaming."""
    if type(subtype) in _MARKS:
        return subtype
    if type(subtype) is not n.AccessDefinition:
        return mark_only(context, subtype)
    check_anonymous(context, subtype)
    return subtype


def named(context: Context, subtype: n.Expression) -> n.Expression:
    """The subtype, if it is not an anonymous array or access type."""
    if type(subtype) is n.ArrayDefinition or type(subtype) is n.AccessDefinition:
        kind = "array" if type(subtype) is n.ArrayDefinition else "access"
        context.misplaced(
            subtype, f"an anonymous {kind} type is not allowed here; declare a type for it", "RM 3.2.2(3)"
        )
        return n.Broken(subtype.start, subtype.end)
    return subtype


def component_subtype(context: Context, subtype: n.Expression) -> n.Expression:
    if type(subtype) is not n.AccessDefinition:
        return named(context, subtype)
    check_anonymous(context, subtype)
    return subtype


@builds("anonymous_record")
def _anonymous_record(context: Context, items: Items, start: int, end: int) -> n.Broken:
    word = n.Node(start, context.first_token_end(start))
    context.misplaced(word, "an anonymous record type is not allowed; declare a type for it", "RM 3.2.2(3)")
    return n.Broken(start, end)


@builds("null_excluding")
def _null_excluding(context: Context, items: Items, start: int, end: int) -> n.Expression:
    context.require(2005, start, "`not null`", "RM 3.10(5.1)")
    subtype = items[2]
    if isinstance(subtype, (n.SubtypeIndication, n.AccessDefinition)):
        subtype.start, subtype.not_null = start, True
        return subtype
    return n.SubtypeIndication(start, end, subtype, not_null=True)


@builds("subtype_declaration")
def _subtype_declaration(context: Context, items: Items, start: int, end: int) -> n.SubtypeDeclaration:
    if context.strays and type(items[3]) is n.Apply:
        claim_open_bounds(context, [each.value for each in items[3].arguments])
    return n.SubtypeDeclaration(start, end, items[1], named(context, items[3]), items[4] if len(items) > 5 else ())


@builds("subtype_indication", collapsing=True)
def _subtype_indication(context: Context, items: Items, start: int, end: int) -> n.SubtypeIndication:
    bounds = items[-1] if len(items) % 2 == 0 else None
    mark = subtype_mark(context, items[0])
    return n.SubtypeIndication(start, end, mark, bounds, after(items, "digits"), after(items, "delta"))


@builds("parameter_tail")
def _parameter_tail(context: Context, items: Items, start: int, end: int) -> n.Parameter:
    """A parameter that has yet to get its names."""
    if len(items) == 2:
        return n.Parameter(start, end, (), "in", False, mark_or_access(context, items[1]), None)
    if len(items) == 4 and items[1] == "in" and items[2] == "out" and type(items[3]) in _MARKS:
        return n.Parameter(start, end, (), "in out", False, items[3], None)
    is_aliased, is_in, is_out = items[1] == "aliased", "in" in items, "out" in items
    subtype = mark_or_access(context, items[1 + is_aliased + is_in + is_out])
    if is_aliased:
        context.require(2012, subtype.start, "an aliased parameter", "RM 6.1(15)")
    if (is_in or is_out) and type(subtype) is n.AccessDefinition:
        context.strays[subtype] = ("an access parameter cannot have a mode", "RM 6.1(15)")  # but a formal object can
    mode: n.Mode = "in" if not is_out else "in out" if is_in else "out"
    aspects = items[-1] if type(items[-1]) is Aspects else ()
    return n.Parameter(start, end, (), mode, is_aliased, subtype, after(items, ":="), aspects)


@builds("parameter")
def _parameter(context: Context, items: Items, start: int, end: int) -> n.Parameter:
    parameter: n.Parameter = items[-1]
    parameter.start, parameter.names = start, items[:-1:2]
    return parameter


@builds("formal_part")
def _formal_part(context: Context, items: Items, start: int, end: int) -> Parameters:
    return Parameters(items[1::2])


@builds("more_parameters")
def _more_parameters(context: Context, items: Items, start: int, end: int) -> Parameters:
    """A parameter list that has yet to get its first name."""
    parameters = Parameters(item for item in items if type(item) is n.Parameter)
    parameters[0].names = [item for item in items if type(item) is n.Identifier]
    return parameters


def with_first_name(context: Context, name: n.Expression, parameters: Parameters) -> Parameters:
    if type(name) is not n.Identifier:
        context.malformed(name, "the name of a parameter must be an identifier", "RM 6.1(15)")
        name = n.Identifier(name.start, name.end, "", "")
    parameters[0].start, parameters[0].names = name.start, [name, *parameters[0].names]
    return parameters


def profile(
    context: Context, start: int, end: int, parameters: Sequence[n.Parameter], result: n.Expression | None = None
) -> n.Profile:
    return n.Profile(start, end, result is not None, parameters, result and mark_or_access(context, result))


@builds("use_clause")
def _use_clause(context: Context, items: Items, start: int, end: int) -> n.UseClause:
    if items[1] == "all":
        context.require(2012, start, "`use all type`", "RM 8.4(4)")
        return n.UseClause(start, end, "all type", items[-2])
    return n.UseClause(start, end, "type" if items[1] == "type" else "package", items[-2])


@builds("with_clause")
def _with_clause(context: Context, items: Items, start: int, end: int) -> n.WithClause:
    if items[0] == "limited":
        context.require(2005, start, "`limited with`", "RM 10.1.2(4.1)")
    names = [name for name in items[-2] if is_unit_name(context, name)]
    return n.WithClause(start, end, names, items[0] == "limited", items[1] == "private")


def is_unit_name(context: Context, name: n.Expression) -> bool:
    if not dotted(name):
        context.malformed(name, "the name of a library unit is needed here", "RM 10.1.2(4)")
        return False
    return True


@builds("pragma")
def _pragma(context: Context, items: Items, start: int, end: int) -> n.Pragma:
    found = arguments(context, items[2]) if len(items) > 3 else []
    for argument in found:
        _check_pragma_argument(context, argument)
    for previous, argument in pairwise(found):
        if previous.choices and not argument.choices:
            context.misplaced(argument, "a positional argument cannot follow a named one", "RM 2.8(4)")
            break
    return n.Pragma(start, end, items[1], found)


def _check_pragma_argument(context: Context, argument: n.Association) -> None:
    """RM 2.8(3)."""
    if len(argument.choices) > 1 or not all(map(_is_aspect_mark, argument.choices)):
        context.malformed(argument.choices[-1], "one identifier names an argument of a pragma", "RM 2.8(3)")
    if type(argument.value) is n.Box:
        argument.value = context.malformed(argument.value, "an argument of a pragma cannot be `<>`", "RM 2.8(3)")
    argument.value = value(context, argument.value)


def _is_aspect_mark(mark: n.Expression) -> bool:
    if type(mark) is n.Attribute and mark.designator.key == "class":
        mark = mark.prefix
    return type(mark) is n.Identifier


@builds("aspects")
def _aspects(context: Context, items: Items, start: int, end: int) -> Aspects:
    return items[1]  # type: ignore[no-any-return]


@builds("aspect_list")
def _aspect_list(context: Context, items: Items, start: int, end: int) -> Aspects:
    context.require(2012, start, "an aspect specification", "RM 13.1.1(2)")
    return Aspects(aspect for aspect in items[::2] if aspect is not None)


@builds("aspect")
def _aspect(context: Context, items: Items, start: int, end: int) -> n.Aspect | None:
    mark, value = items[0], after(items, "=>")
    name = mark.prefix if type(mark) is n.Attribute else mark
    if type(name) is not n.Identifier or not _is_aspect_mark(mark):
        context.malformed(mark, "the name of an aspect is needed here", "RM 13.1.1(3)")
        return None
    inner = value.inner if type(value) is n.Parenthesized else value
    if name.key == "global" and context.strays.get(inner) is _GLOBAL:
        del context.strays[inner]
        value = None  # it names objects and packages, and has no expression
    elif name.key == "modifies" and value is not None:
        claim_guards(context, value)
    return n.Aspect(start, end, mark, value)


@builds("global_element", "global_list")
def _global(context: Context, items: Items, start: int, end: int) -> n.Broken:
    for item in items:
        context.strays.pop(item, None)
    stray = n.Broken(start, end)
    context.strays[stray] = _GLOBAL
    return stray


@builds("representation_clause")
def _representation_clause(context: Context, items: Items, start: int, end: int) -> n.RepresentationClause:
    name = items[1]
    if type(items[3]) is not tuple:
        return n.RepresentationClause(start, end, name, after(items, "at") or items[3], items[3] == "at")
    alignment, components, end_name = items[3]
    context.check_end_name(name, end_name, "RM 13.5.1(3.1)")
    return n.RepresentationClause(start, end, name, alignment, False, components)


@builds("record_layout")
def _record_layout(context: Context, items: Items, start: int, end: int) -> tuple[object, ...]:
    components = [item for item in items if type(item) is n.ComponentClause]
    return after(items, "mod"), components, None if items[-1] == "record" else items[-1]


@builds("component_clause")
def _component_clause(context: Context, items: Items, start: int, end: int) -> n.ComponentClause:
    bits = items[3]
    if type(bits) in (n.Attribute, n.Apply):
        bits = context.malformed(bits, "a component clause needs both bits, as `First .. Last`", "RM 13.5.1(3)")
    return n.ComponentClause(start, end, items[0], items[2], bits)
