"""Which declarations may stand where. The grammar has one list of declarations for all places."""

from collections.abc import Sequence
from typing import Literal

from adalens.diagnostics.diagnostic import Edit, Fix
from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context
from adalens.syntax.builders.types import check_component

ListName = Literal["declarations", "visible", "private"]


def is_body(item: n.Node | None) -> bool:
    return type(item) is n.Body or (type(item) is n.Subprogram and item.form in ("body", "stub"))


def check_declarative_part(context: Context, declarations: Sequence[n.Declaration]) -> None:
    for item in declarations:
        if type(item) is n.Entry:
            context.misplaced(item, "an entry belongs in a task or protected unit", "RM 9.5.2(2)")


def check_package(context: Context, package: n.Package) -> None:
    declarations = [*package.visible, *package.private]
    check_declarative_part(context, declarations)
    bodies = [item for item in declarations if is_body(item)]
    is_in_body_file = context.source.path.name.lower().rpartition("-")[2] == f"{package.name.key}.adb"
    if (len(bodies) > 2 or (bodies and is_in_body_file)) and not package.private:
        context.misplaced(package, "this package has bodies in it; write `package body`", "RM 7.1(3)")
        at = (package.parent or package.name).start
        context.diagnostics[-1].fixes = (Fix("Insert `body`", [Edit(at, at, "body ")]),)
    elif package.name.key:  # with no name, `body` may be yet to come
        for item in bodies:
            context.misplaced(item, "a body belongs in the package body, not in the specification", "RM 7.1(3)")


def check_members(context: Context, unit: n.Concurrent | n.Body) -> None:
    """The items of a task or protected declaration, or of a protected body."""
    if isinstance(unit, n.Concurrent):
        check_items(context, unit, "visible", unit.visible)
        check_items(context, unit, "private", unit.private)
    elif unit.block is not None:
        if unit.block.statements:
            context.misplaced(unit, "a protected body has no `begin` and no statements", "RM 9.4(7)")
        check_items(context, unit, "declarations", unit.block.declarations)


def check_items(context: Context, unit: n.Node, part: ListName, items: Sequence[n.Declaration]) -> None:
    """The rules that concern each item of a unit's or a block statement's list alone."""
    if isinstance(unit, n.Concurrent):
        for item in items:
            _check_member(context, unit, part, item)
    elif isinstance(unit, n.Body) and unit.kind == "protected":
        for item in items:
            is_operation = type(item) is n.Subprogram or (type(item) is n.Entry and item.block is not None)
            if type(item) is n.Subprogram and item.form == "abstract":
                context.misplaced(item, "a protected operation cannot be abstract", "RM 9.4(8)")
            elif not is_operation and not isinstance(item, (n.Pragma, n.RepresentationClause)):
                context.misplaced(item, "a protected body holds only subprograms and entry bodies", "RM 9.4(8)")
    else:
        check_declarative_part(context, items)


def _check_member(context: Context, unit: n.Concurrent, part: ListName, item: n.Declaration) -> None:
    if isinstance(item, (n.Pragma, n.RepresentationClause)) or (type(item) is n.Entry and item.block is None):
        return
    if unit.kind == "task":
        context.misplaced(item, "a task declaration holds only entry declarations", "RM 9.1(5)")
    elif type(item) is n.ObjectDeclaration and part == "private":
        check_component(context, item)
    elif type(item) is n.Subprogram and item.form in ("abstract", "null"):
        context.misplaced(item, f"the declaration of a protected operation cannot be `is {item.form}`", "RM 9.4(5)")
    elif type(item) is not n.Subprogram or is_body(item):
        message = "a protected declaration holds only operations and, in its private part, components"
        context.misplaced(item, message, "RM 9.4(5)")


def check_library_item(context: Context, unit: n.CompilationUnit) -> None:
    item = unit.item
    assert item is not None
    is_proper_body = isinstance(item, (n.Body, n.Subprogram)) and item.block is not None
    if unit.separate is not None:
        if not is_proper_body:
            context.misplaced(item, "a subunit must be a proper body", "RM 10.1.3(7)")
    elif type(item) is n.Entry:
        context.misplaced(item, "an entry belongs in a task or protected unit", "RM 9.5.2(2)")
    elif is_body(item) and not is_proper_body:
        context.misplaced(item, "a body stub belongs inside another body", "RM 10.1.3(13)")
    elif type(item) is n.Subprogram and item.form in ("abstract", "null", "expression"):
        context.misplaced(item, "this form of subprogram cannot be a library unit; put it in a package", "RM 10.1.1(5)")
    elif unit.is_private and is_proper_body:
        context.misplaced(item, "`private` goes before a unit's declaration, not its body", "RM 10.1.1(4)")
    elif isinstance(item, n.Unit) and item.name.key.startswith('"'):
        context.misplaced(item, "a library unit cannot be an operator", "RM 10.1.1(7)")
