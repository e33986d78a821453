"""Program units and compilation units (RM 6, 7, 9, 10, 12)."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context, Declarations, Items, Parameters, after, aspects_in, builds, find
from adalens.syntax.builders.declarations import is_unit_name, profile, with_first_name
from adalens.syntax.builders.leaves import as_identifier
from adalens.syntax.builders.placement import check_declarative_part, check_library_item, check_members, check_package
from adalens.syntax.builders.types import Discriminants, check_formal_type


class ProperBody(NamedTuple):
    block: n.Block
    end_name: n.Expression | None


class _Specification(NamedTuple):
    kind: Literal["procedure", "function"]
    designator: n.Expression
    profile: n.Profile


class EntryPart(NamedTuple):
    """The first parentheses of an entry or an accept statement, when they do not hold parameters."""

    family: n.Expression
    parameter: n.Identifier | None = None


@builds("compilation")
def _compilation(context: Context, items: Items, start: int, end: int) -> list[n.CompilationUnit]:
    units = []
    clauses: list[n.WithClause | n.UseClause | n.Pragma] = []
    for item in items:
        if isinstance(item, (n.WithClause, n.UseClause, n.Pragma)):
            clauses.append(item)
            continue
        unit = item if type(item) is n.CompilationUnit else n.CompilationUnit(item.start, item.end, (), item)
        check_library_item(context, unit)
        if clauses:
            unit.start, unit.context, clauses = clauses[0].start, clauses, []
        units.append(unit)
    if clauses:
        units.append(n.CompilationUnit(clauses[0].start, end, clauses, None))
        if last := [clause for clause in clauses if type(clause) is not n.Pragma]:
            context.malformed(last[-1], "a library unit must follow this clause", "RM 10.1.1(3)")
    return units


@builds("private_item")
def _private_item(context: Context, items: Items, start: int, end: int) -> n.Node:
    item = items[1]
    if type(item) is not n.WithClause:
        return n.CompilationUnit(start, end, (), item, is_private=True)
    context.require(2005, start, "`private with`", "RM 10.1.2(4.2)")
    if item.is_limited:
        context.malformed(item, "`limited` goes before `private`", "RM 10.1.2(4.1)")
    item.start, item.is_private = start, True
    return item


@builds("subunit")
def _subunit(context: Context, items: Items, start: int, end: int) -> n.CompilationUnit:
    parent = items[2] if is_unit_name(context, items[2]) else n.Broken(items[2].start, items[2].end)
    return n.CompilationUnit(start, end, (), items[4], separate=parent)


@builds("overriding_unit")
def _overriding_unit(context: Context, items: Items, start: int, end: int) -> n.Unit:
    context.require(2005, start, "an overriding indicator", "RM 8.3.1(2)")
    unit: n.Subprogram | n.Instantiation | n.Entry = items[-1]
    unit.start, unit.overriding = start, items[0] != "not"
    return unit


@builds("designator")
def _designator(context: Context, items: Items, start: int, end: int) -> n.Expression:
    if len(items) == 1 and type(items[0]) is n.Identifier:
        return items[0]
    if type(items[0]) is n.CharacterLiteral:
        context.malformed(items[0], "a character literal names only a value of an enumeration type", "RM 6.1(5)")
        return n.Identifier(start, end, "", "")
    attribute = items.pop()[0] if type(items[-1]) is tuple else None
    name: n.Expression = items[0] if type(items[0]) is n.Identifier else as_identifier(context, items[0])
    for selector in items[2::2]:
        name = n.Selected(start, selector.end, name, as_identifier(context, selector))
    if attribute is not None:
        last = _split(name)[0]
        last.text, last.key = f"{last.text}'{attribute.text}", f"{last.key}'{attribute.key}"
        last.end = name.end = end
    return name


def _split(designator: n.Expression) -> tuple[n.Identifier, n.Expression | None]:
    if isinstance(designator, n.Selected):
        return designator.selector, designator.prefix
    assert isinstance(designator, n.Identifier)
    return designator, None


@builds("specification")
def _specification(context: Context, items: Items, start: int, end: int) -> _Specification:
    kind, designator = items[:2]
    parameters = items[2] if len(items) > 2 and items[2] != "return" else ()
    result = items[-1] if items[-2] == "return" else None
    if kind == "procedure":
        if result is not None:
            context.malformed(result, "a procedure returns nothing; write `function` instead", "RM 6.1(4.1)")
        if _split(designator)[0].key.startswith('"'):
            context.malformed(designator, "an operator must be a function", "RM 6.1(4.1)")
    return _Specification(kind, designator, profile(context, designator.end, end, parameters, result))


def _declared(context: Context, specification: _Specification, items: Items, start: int, end: int) -> n.Subprogram:
    kind, designator, signature = specification
    if kind == "function" and signature.result is None:
        context.malformed(designator, "a function needs `return` and the subtype of its result", "RM 6.1(13)")
        signature.is_function, signature.result = True, n.Broken(signature.end, signature.end)
    return n.Subprogram(start, end, *_split(designator), aspects_in(items), "declaration", signature)


@builds("subprogram")
def _subprogram(context: Context, items: Items, start: int, end: int) -> n.Unit:
    kind, designator, signature = specification = items[0]
    completion = after(items, "is")
    if completion is not None and items[1] != "is" and type(completion) is not ProperBody:
        context.misplaced(items[1][0] if items[1] else designator, "aspects go last here, before `;`", "RM 13.1.1(2)")
    if completion == "new":
        if signature.parameters or signature.result:
            context.malformed(signature, "an instance takes its profile from the generic unit", "RM 12.3(2)")
        return _instantiation(context, kind, designator, items, start, end)
    node = _declared(context, specification, items, start, end)
    if completion is None:
        if items[1] == "renames":
            node.form, node.value = "renaming", items[2]
    elif type(completion) is ProperBody:
        node.form, node.block = "body", completion.block
        context.check_end_name(designator, completion.end_name, "RM 6.3(3)")
    elif completion == "null":
        node.form = "null"
        context.require(2005, node.name.start, "a null procedure", "RM 6.7(2)")
        if kind == "function":
            context.malformed(designator, "only a procedure can be `null`", "RM 6.7(2)")
    elif type(completion) is str:
        node.form = "stub" if completion == "separate" else "abstract"
    else:
        node.form, node.value = "expression", completion
        context.require(2012, completion.start, "an expression function", "RM 6.8(2)")
        if kind == "procedure":
            node.value = context.malformed(completion, "only a function can be given by an expression", "RM 6.8(2)")
    return node


def _instantiation(
    context: Context,
    kind: Literal["package", "procedure", "function"],
    designator: n.Expression,
    items: Items,
    start: int,
    end: int,
) -> n.Instantiation:
    generic = after(items, "new")
    actuals: Sequence[n.Association] = ()
    if type(generic) is n.Apply:
        actuals, generic = generic.arguments, generic.prefix
    for actual in actuals:
        actual.choices = [as_identifier(context, c) if type(c) is n.StringLiteral else c for c in actual.choices]
    return n.Instantiation(start, end, *_split(designator), aspects_in(items), kind, generic, actuals)


def block(context: Context, items: Items, start: int) -> n.Block:
    """The block among these children, from a position up to their `end`."""
    declarations = list(find(items, Declarations) or ())
    statements, handlers, final = after(items, "begin") or after(items, "do") or ([], (), None)
    closing = find(items, n.Node)
    assert closing is not None
    return n.Block(start, closing.start, declarations, statements, handlers, final)


@builds("package_body")
def _package_body(context: Context, items: Items, start: int, end: int) -> ProperBody:
    return ProperBody(block(context, items, context.previous_token_end(start)), end_name(items))


@builds("body")
def _body(context: Context, items: Items, start: int, end: int) -> ProperBody:
    body: ProperBody = _package_body(context, items, start, end)
    check_declarative_part(context, body.block.declarations)
    return body


def end_name(items: Items) -> n.Expression | None:
    """The name between `end` and the final semicolon."""
    return items[-2] if isinstance(items[-2], n.Expression) else None


def _unit_body(
    context: Context, kind: Literal["package", "task", "protected"], items: Items, start: int, end: int
) -> n.Body:
    node = n.Body(start, end, *_split(items[2]), aspects_in(items), kind, None)
    if type(items[-1]) is ProperBody:
        node.block = items[-1].block
        context.check_end_name(items[2], items[-1].end_name, "RM 7.2(3)" if kind == "package" else "RM 9.1(7)")
        if kind == "package":
            check_declarative_part(context, node.block.declarations)
        elif kind == "protected":
            check_members(context, node)
    return node


def _parts(items: Items) -> tuple[list[n.Declaration], list[n.Declaration]]:
    """The visible and the private part."""
    split = items.index("private") if "private" in items else len(items)
    return list(find(items[:split], Declarations) or ()), list(find(items[split:], Declarations) or ())


@builds("package")
def _package(context: Context, items: Items, start: int, end: int) -> n.Unit:
    designator = items[1]
    if designator == "body":
        return _unit_body(context, "package", items, start, end)
    name, parent = _split(designator)
    if name.key.startswith('"'):
        context.malformed(name, "the name of a package must be an identifier", "RM 7.1(3)")
    if items[2] == "renames":
        return n.Renaming(start, end, name, parent, aspects_in(items), "package", items[3])
    if "new" in items:
        return _instantiation(context, "package", designator, items, start, end)
    context.check_end_name(designator, end_name(items), "RM 7.1(4)")
    package = n.Package(start, end, name, parent, aspects_in(items), *_parts(items))
    check_package(context, package)
    return package


@builds("generic_unit")
def _generic_unit(context: Context, items: Items, start: int, end: int) -> n.Declaration:
    formals, unit = [formal for formal in items[1:-1] if formal is not None], items[-1]
    for formal in formals:
        if type(formal) is n.TypeDeclaration:
            check_formal_type(context, formal)
    if type(unit) is n.Renaming or (type(unit) is n.Subprogram and unit.form == "renaming"):
        return _generic_renaming(context, formals, unit, start)
    if isinstance(unit, (n.Concurrent, n.Body)) and unit.kind != "package":
        context.misplaced(unit, "only a package or a subprogram can be generic", "RM 12.1(2)")
        return unit
    if type(unit) is not n.Package and not (type(unit) is n.Subprogram and unit.form == "declaration"):
        message = "a generic declaration ends with a specification; its body is written apart, without `generic`"
        context.misplaced(unit, message, "RM 12.1(2)")
        if type(unit) is not n.Subprogram:
            return unit  # type: ignore[no-any-return]
        unit.form, unit.block, unit.value = "declaration", None, None
    return n.Generic(start, end, formals, unit)


def _generic_renaming(context: Context, formals: Items, unit: n.Renaming | n.Subprogram, start: int) -> n.Renaming:
    has_profile = False
    if isinstance(unit, n.Renaming):
        renaming = n.Renaming(start, unit.end, unit.name, unit.parent, unit.aspects, "generic package", unit.renamed)
    else:
        assert unit.value is not None
        renaming = n.Renaming(start, unit.end, unit.name, unit.parent, unit.aspects, "generic procedure", unit.value)
        has_profile = unit.profile.start != unit.profile.end
        if unit.profile.is_function:
            renaming.kind = "generic function"
            if not has_profile:  # it was taken for a function with no result
                context.diagnostics[:] = [d for d in context.diagnostics if d.end != unit.name.end]
    if formals or has_profile:
        context.malformed(unit.name, "a generic renaming has neither formals nor a profile", "RM 8.5.5(2)")
    return renaming


@builds("formal_object")
def _formal_object(context: Context, items: Items, start: int, end: int) -> n.Parameter:
    formal: n.Parameter = items[0]
    formal.end = end
    context.strays.pop(formal.subtype, None)
    if formal.mode == "out" or formal.is_aliased:
        context.malformed(formal, "a formal object has mode `in` or `in out`, and is not `aliased`", "RM 12.4(2)")
    return formal


@builds("formal_unit")
def _formal_unit(context: Context, items: Items, start: int, end: int) -> n.Unit | None:
    if type(items[1]) is n.Instantiation:
        items[1].start = start
        return items[1]
    if type(items[1]) is not _Specification:
        context.misplaced(items[1], "a formal package is written `with package P is new G (<>);`", "RM 12.7(2)")
        return None
    node = _declared(context, items[1], items, start, end)
    if "abstract" in items:
        context.require(2005, node.name.start, "an abstract formal subprogram", "RM 12.6(2.2)")
        node.form = "abstract"
    node.value = next((item for item in items if isinstance(item, n.Expression)), None)
    if type(node.value) is n.NullLiteral:
        context.require(2005, node.value.start, "a null default", "RM 12.6(3)")
        if node.profile.is_function:
            node.value = context.malformed(node.value, "only a formal procedure can default to `null`", "RM 12.6(4.1)")
    elif isinstance(node.value, (n.Parenthesized, n.Aggregate)) and not node.profile.is_function:
        node.value = context.malformed(node.value, "only a formal function can default to an expression", "RM 12.6(3)")
    return node


@builds("task_unit", "protected_unit")
def _task_or_protected(context: Context, items: Items, start: int, end: int) -> n.Unit:
    if items[1] == "body":
        return _unit_body(context, items[0], items, start, end)
    unit: n.Concurrent = items[1]
    unit.start, unit.kind = start, items[0]
    if unit.kind == "protected" and "is" not in context.kinds_in(unit.name.end, end):
        context.malformed(unit.name, "a protected declaration needs `is`, its operations and `end`", "RM 9.4(2)")
    check_members(context, unit)
    return unit


@builds("concurrent_unit")
def _concurrent_unit(context: Context, items: Items, start: int, end: int) -> n.Concurrent:
    is_type = items[0] == "type"
    name = items[is_type]
    known, box = find(items, Discriminants) or ((), None)
    if box or (known and not is_type):
        context.misplaced(box or known[0], "only a task or protected type has discriminants, known ones", "RM 9.1(2)")
    if "is" in items:
        context.check_end_name(name, end_name(items), "RM 9.1(7)")
    progenitors = find(items, list) or ()
    return n.Concurrent(start, end, name, None, aspects_in(items), "task", is_type, known, progenitors, *_parts(items))


@builds("progenitors")
def _progenitors(context: Context, items: Items, start: int, end: int) -> list[n.Expression]:
    context.require(2005, start, "a list of interfaces", "RM 9.1(2)")
    return items[1:-1:2]


@builds("entry_part", "accept_part")
def _entry_part(context: Context, items: Items, start: int, end: int) -> EntryPart | Parameters:
    if items[1] == "for":
        return EntryPart(items[4], items[2])
    return EntryPart(items[1]) if len(items) == 3 else with_first_name(context, items[1], items[2])


def entry_profile(context: Context, items: Items) -> n.Profile:
    """The profile of an entry or an accept statement."""
    lists = [item for item in items if type(item) is Parameters]
    if not lists:
        part = find(items, EntryPart)
        end = (part.family if part else items[1]).end
        return profile(context, end, end, ())
    if len(lists) > 1:
        context.malformed(lists[1][0], "an entry has only one list of parameters", "RM 9.5.2(2)")
    return profile(context, lists[0][0].start, lists[0][-1].end, lists[0])


@builds("entry")
def _entry(context: Context, items: Items, start: int, end: int) -> n.Entry:
    name = items[1]
    family, index = find(items, EntryPart) or (None, None)
    entry = n.Entry(start, end, name, None, aspects_in(items), family, index, entry_profile(context, items))
    if type(items[-1]) is ProperBody:
        entry.barrier, entry.block = after(items, "when"), items[-1].block
        context.check_end_name(name, items[-1].end_name, "RM 9.5.2(9)")
    if family is not None and (index is None) != (entry.block is None):
        message = "an entry family is declared as `(Range)`, and its body is written `(for Index in Range)`"
        context.malformed(family, message, "RM 9.5.2(8)")
    return entry
