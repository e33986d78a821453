"""Exception handlers and raise statements (RM 11.2, 11.3)."""

from adalens.diagnostics.catalogue.legality import DUPLICATE_CHOICE, ILLEGAL_CHOICE, ILLEGAL_STATEMENT
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.legality.rules import statement_rule
from adalens.lookup.damage import is_repaired
from adalens.model.entities import ExceptionEntity
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.expressions.raising import resolve_raise
from adalens.resolve.names.direct import entity_of, resolve_entity
from adalens.syntax import nodes
from adalens.syntax.names import direct_key


def _is_in_formal_package(exception: ExceptionEntity) -> bool:
    for region in exception.region.end.regions():
        owner = region.owner
        if owner is not None and isinstance(owner.node, nodes.Instantiation) and owner.region.kind == "generic":
            return True
    return False


@statement_rule(nodes.Handler)
def check_handler(context: Context, node: nodes.Handler) -> None:
    for choice in node.choices:
        if isinstance(choice, nodes.Others):
            continue
        if node.parameter is not None and direct_key(choice) == node.parameter.key:
            message = f"the choice parameter already hides the exception `{node.parameter.text}`"
            context.report(PREMATURE_USE, choice, message, help="give the parameter another name")
        exception = resolve_entity(context, choice, ExceptionEntity, "an exception", "11.2(5.1)")
        if isinstance(exception, ExceptionEntity) and _is_in_formal_package(exception.renamed or exception):
            message = f"{context.quote(choice)} is declared in a formal package, so a handler cannot name it"
            context.report(ILLEGAL_CHOICE, choice, message, "11.2(8)", help="handle it with `others`")


@statement_rule(nodes.Block)
def check_handlers_are_distinct(context: Context, node: nodes.Block) -> None:
    """RM 11.2(6)."""
    if len(node.handlers) < 2:
        return
    quiet = context.quietly()
    covered: dict[ExceptionEntity, tuple[nodes.Handler, nodes.Expression]] = {}
    for handler in node.handlers:
        for choice in handler.choices:
            is_name = isinstance(choice, (nodes.Identifier, nodes.Selected))
            if is_name and isinstance(exception := entity_of(denotations(quiet, choice)[0]), ExceptionEntity):
                earlier, name = covered.setdefault(exception.renamed or exception, (handler, choice))
                if earlier is not handler:
                    message = f"an earlier handler already covers the exception {context.quote(choice)}"
                    notes = [context.note(name, "it is covered here")]
                    context.report(DUPLICATE_CHOICE, choice, message, "11.2(6)", notes=notes)


def check_raise(context: Context, node: nodes.SimpleStatement) -> None:
    """RM 11.3(3)."""
    if node.name is not None:
        resolve_raise(context, node.name, node.value)
        return
    for region in context.place.regions():
        if isinstance(region.node, nodes.Handler):
            return
        if region.kind in ("body", "package body"):
            break
    if not is_repaired(region):
        message = "`raise` alone raises the exception again, so it stands only in a handler of the same body"
        context.report(ILLEGAL_STATEMENT, node, message, "11.3(3)", help="name the exception to raise")
