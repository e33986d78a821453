"""Statements (RM 5, 6.5, 9, 11)."""

from bisect import bisect_left
from collections.abc import Sequence

from adalens.diagnostics.catalogue.syntax import END_NAME_MISMATCH
from adalens.diagnostics.diagnostic import Edit, Fix
from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context, Items, When, after, aspects_in, builds, dotted, find
from adalens.syntax.builders.declarations import component_subtype, object_declaration
from adalens.syntax.builders.expressions import Chunk
from adalens.syntax.builders.extensions import claim_bindings, local_declaration
from adalens.syntax.builders.names import check_others
from adalens.syntax.builders.placement import check_declarative_part
from adalens.syntax.builders.units import EntryPart, block, end_name, entry_profile

NO_NAME = ("this `end` repeats a name, but its loop or block has none", "RM 5.5(5)")


@builds("statements")
def _statements(context: Context, items: Items, start: int, end: int) -> list[n.Statement]:
    if type(items[-1]) is n.Label:
        if all(type(item) is n.Label for item in items):
            context.malformed(items[-1], "a label is not a statement; add `null;`", "RM 5.1(2)")
        else:
            context.require(2012, items[-1].start, "a label at the end of a sequence", "RM 5.1(2)")
    return items


@builds("handled_statements")
def _handled_statements(
    context: Context, items: Items, start: int, end: int
) -> tuple[list[n.Statement], Sequence[n.Handler], n.Guarded | None]:
    final = items.pop() if type(items[-1]) is n.Guarded else None
    return items[0], items[1] if len(items) > 1 else (), final


@builds("handlers")
def _handlers(context: Context, items: Items, start: int, end: int) -> list[n.Handler]:
    handlers = [item for item in items if type(item) is n.Handler]
    check_others(context, [handler.choices for handler in handlers], "RM 11.2(7)")
    if not handlers:
        context.only_pragmas(items[-1], "a handler")
    return handlers


@builds("handler")
def _handler(context: Context, items: Items, start: int, end: int) -> n.Handler:
    parameter, choices = (items[1], items[3:-2:2]) if items[2] == ":" else (None, items[1:-2:2])
    if parameter is not None and type(parameter) is not n.Identifier:
        context.malformed(parameter, "the name of the occurrence must be an identifier", "RM 11.2(4)")
        parameter = None
    for index, choice in enumerate(choices):
        if not isinstance(choice, (n.Others, n.Attribute)) and not dotted(choice):  # GNAT has `Abort_Signal`
            choices[index] = context.malformed(choice, "the name of an exception is needed here", "RM 11.2(5)")
    return n.Handler(start, end, parameter, choices, items[-1])


@builds("null_statement", "terminate_alternative")
def _word_statement(context: Context, items: Items, start: int, end: int) -> n.SimpleStatement:
    return n.SimpleStatement(start, end, items[0])


@builds("label")
def _label(context: Context, items: Items, start: int, end: int) -> n.Label:
    return n.Label(start, end, items[1])


@builds("name_statement")
def _name_statement(context: Context, items: Items, start: int, end: int) -> n.Statement:
    name = items[0]
    if type(items[-1]) is tuple:
        if type(name) is not n.Identifier:
            return n.CallStatement(start, end, context.malformed(name, "only an identifier is declared", "RM 3.3.1(3)"))
        return local_declaration(context, object_declaration(context, [*items[:-1], *items[-1]], start, end))
    if len(items) == 2:
        return n.CallStatement(start, end, name)
    if len(items) == 4:
        return n.Assignment(start, end, name, items[2])
    statement: n.Statement = items[2]
    statement.start = start
    if type(name) is not n.Identifier or not isinstance(statement, (n.LoopStatement, n.BlockStatement)):
        context.malformed(name, "only an identifier goes before `:`, to name a loop or a block", "RM 5.1(8)")
        return statement
    closing, statement.name = statement.name, name
    clause = "RM 5.5(5)" if type(statement) is n.LoopStatement else "RM 5.6(3)"
    if closing is not None:
        del context.strays[closing]
        context.check_end_name(name, closing, clause)
    elif name.key:
        message = f"the name `{name.text}` must be repeated before this `;`"
        missing = context.report(END_NAME_MISMATCH, end - 1, end, message, clause)
        missing.fixes = (Fix(f"Insert `{name.text}`", [Edit(end - 1, end - 1, f" {name.text}")], certain=True),)
    return statement


def _closing_name(context: Context, items: Items) -> n.Identifier | None:
    """The name after `end`. It serves as the statement's name until `_name_statement` supplies the real one."""
    name = end_name(items)
    if name is None:
        return None
    if not isinstance(name, n.Identifier):
        text = ".".join(part.text for part in dotted(name))
        name = n.Identifier(name.start, name.end, text, text.lower())
    context.strays[name] = NO_NAME
    return name


@builds("simple_statement")
def _simple_statement(context: Context, items: Items, start: int, end: int) -> n.Statement:
    kind = items[0]
    if kind == "abort":
        return n.Abort(start, end, items[1])
    if kind == "delay":
        return n.SimpleStatement(start, end, "delay until" if items[1] == "until" else "delay", None, items[-2])
    condition = _take_condition(context, items)
    name = None if type(items[1]) is str else items[1]
    value = items[-2] if len(items) > 3 and kind != "requeue" else None
    if kind == "raise" and value is not None:
        context.require(2005, value.start, "a message in a raise statement", "RM 11.3(2)")
    return n.SimpleStatement(start, end, kind, name, value, condition)


def _take_condition(context: Context, items: Items) -> n.Expression | None:
    if type(items[-2]) is not When:
        return None
    when: When = items.pop(-2)
    context.extension(when.start, f"`when` on a {items[0]} statement")
    return when.condition


@builds("if_statement")
def _if_statement(context: Context, items: Items, start: int, end: int) -> n.IfStatement:
    return n.IfStatement(start, end, items[:-3])


@builds("if_branch", "elsif_branch")
def _conditional_branch(context: Context, items: Items, start: int, end: int) -> n.Guarded:
    return n.Guarded(start, end, items[1], items[3])


@builds("else_branch", "abortable_part", "parallel_branch")
def _plain_branch(context: Context, items: Items, start: int, end: int) -> n.Guarded:
    return n.Guarded(start, end, None, items[-1])


@builds("case_statement")
def _case_statement(context: Context, items: Items, start: int, end: int) -> n.CaseStatement:
    alternatives = [item for item in items if type(item) is n.CaseAlternative]
    check_others(context, [alternative.choices for alternative in alternatives], "RM 5.4(5)")
    if not alternatives:
        context.only_pragmas(items[-4], "an alternative")
        items[1] = n.Broken(items[1].start, items[1].end, (items[1],))
    return n.CaseStatement(start, end, items[1], alternatives)


@builds("case_alternative")
def _case_alternative(context: Context, items: Items, start: int, end: int) -> n.CaseAlternative:
    if context.strays:
        claim_bindings(context, items[1])
    return n.CaseAlternative(start, end, items[1], items[3])


@builds("loop_statement")
def _loop_statement(context: Context, items: Items, start: int, end: int) -> n.LoopStatement:
    name = _closing_name(context, items)
    return n.LoopStatement(start, end, name, after(items, "while"), after(items, "for"), after(items, "loop"))


@builds("iterator")
def _iterator(context: Context, items: Items, start: int, end: int) -> n.Iterator:
    condition, subtype, is_of = after(items, "when"), after(items, ":"), "of" in items
    domain = items[-1 if condition is None else -3]
    if condition is not None:
        context.require(2022, condition.start, "an iterator filter", "RM 5.5(4.1)")
    if is_of:
        context.require(2012, start, "iteration with `of`", "RM 5.5.2(2)")
    if subtype is not None:
        subtype = component_subtype(context, subtype)
    if is_of and isinstance(domain, (n.Range, n.SubtypeIndication)):
        domain = context.malformed(domain, "`of` takes an array or a container; a range goes after `in`", "RM 5.5.2(2)")
        word = bisect_left(context.tokens.starts, domain.start) - 1 - ("reverse" in items)
        edit = Edit(context.tokens.starts[word], context.tokens.ends[word], "in")
        context.diagnostics[-1].fixes = (Fix("Change to `in`", [edit], certain=True),)
    name, parameters = (items[0][0], items[0]) if type(items[0]) is list else (items[0], ())
    if parameters:
        context.require(2022, start, "a procedural iterator", "RM 5.5.3(2)")
    return n.Iterator(start, end, name, subtype, is_of, "reverse" in items, domain, condition, parameters)


@builds("iterator_parameters")
def _iterator_parameters(context: Context, items: Items, start: int, end: int) -> list[n.Identifier]:
    names = [item for item in items if type(item) is n.Identifier]
    return names + [name for item in items if type(item) is n.Parameter for name in item.names]


@builds("block_statement")
def _block_statement(context: Context, items: Items, start: int, end: int) -> n.BlockStatement:
    inside = block(context, items, context.first_token_end(start) if items[0] == "declare" else start)
    check_declarative_part(context, inside.declarations)
    return n.BlockStatement(start, end, _closing_name(context, items), inside)


@builds("parallel_statement")
def _parallel_statement(context: Context, items: Items, start: int, end: int) -> n.Statement:
    context.require(2022, start, "a parallel construct", "RM 5.5(3)")
    chunk = find(items, Chunk)
    specification = chunk.specification if chunk else None
    loop = items[-1]
    if type(loop) is not n.LoopStatement:
        return n.Alternatives(
            start, end, [item for item in items if type(item) is n.Guarded], specification, "parallel"
        )
    if loop.iterator is None:
        context.misplaced(loop, "only a `for` loop can be parallel", "RM 5.5(3)")
    loop.start, loop.chunk, loop.is_parallel = start, specification, True
    return loop


@builds("return_statement")
def _return_statement(context: Context, items: Items, start: int, end: int) -> n.Statement:
    condition = _take_condition(context, items)
    if len(items) <= 3:
        return n.SimpleStatement(start, end, "return", None, items[1] if len(items) == 3 else None, condition)
    context.require(2005, start, "an extended return statement", "RM 6.5(2.2)")
    name, declaration = items[1:3]
    if type(name) is not n.Identifier:
        context.malformed(name, "the name of the return object must be an identifier", "RM 6.5(2.1)")
        name = n.Identifier(name.start, name.end, "", "")
    declaration.start, declaration.names = name.start, [name]
    return n.ExtendedReturn(start, end, declaration, _do_block(context, items))


def _do_block(context: Context, items: Items) -> n.Block | None:
    if "do" not in items:
        return None
    return block(context, items, context.previous_token_end(after(items, "do")[0][0].start))


@builds("return_object")
def _return_object(context: Context, items: Items, start: int, end: int) -> n.ObjectDeclaration:
    is_aliased, is_constant = "aliased" in items, "constant" in items
    subtype = component_subtype(context, items[1 + is_aliased + is_constant])
    value = after(items, ":=")
    return n.ObjectDeclaration(start, end, (), is_aliased, is_constant, subtype, value, None, aspects_in(items))


@builds("accept_statement")
def _accept_statement(context: Context, items: Items, start: int, end: int) -> n.Accept:
    if "do" in items:
        context.check_end_name(items[1], end_name(items), "RM 9.5.2(9)")
    part = find(items, EntryPart)
    index = part.family if part else None
    return n.Accept(start, end, items[1], index, entry_profile(context, items), _do_block(context, items))


@builds("select_alternative")
def _select_alternative(context: Context, items: Items, start: int, end: int) -> n.Guarded:
    if type(branch := items[-1]) is not n.Guarded:
        context.only_pragmas(branch, "an alternative")
        return n.Guarded(start, end, None, items)
    branch.start, branch.statements[:0] = start, items[:-1]
    return branch


@builds("guarded_alternative")
def _guarded_alternative(context: Context, items: Items, start: int, end: int) -> n.Guarded:
    statements = [item for item in items if isinstance(item, n.Statement)] + (find(items, list) or [])
    return n.Guarded(start, end, after(items, "when"), statements)


@builds("select_statement")
def _select_statement(context: Context, items: Items, start: int, end: int) -> n.Alternatives:
    branches = [item for item in items if type(item) is n.Guarded]
    alternatives = branches[: items.count("or") + 1]
    firsts = [next((s for s in branch.statements if type(s) is not n.Pragma), None) for branch in alternatives]
    for index, first in enumerate(firsts):
        kind = first.kind if type(first) is n.SimpleStatement else ""
        if first is None:
            break
        if type(firsts[0]) is n.CallStatement:
            if index > 1 or (index == 1 and not kind.startswith("delay")):
                context.misplaced(first, "the only alternative to an entry call is one delay", "RM 9.7.2(2)")
        elif type(first) is not n.Accept and kind not in ("delay", "delay until", "terminate"):
            context.misplaced(first, "this alternative must start with `accept`, `delay` or `terminate`", "RM 9.7.1(4)")
    if len(branches) == len(alternatives):
        return n.Alternatives(start, end, branches)
    has_else = context.kind_at(branches[-1].start) == "else"
    return n.Alternatives(start, end, branches, None, "select else" if has_else else "then abort")
