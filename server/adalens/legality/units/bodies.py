"""What a body may complete, and where stubs and subunits stand (RM 6.3(4), 7.2, 9.1, 9.4, 10.1.3)."""

from adalens.declare.bodies import specification
from adalens.declare.items import Item, items_of
from adalens.declare.units import FileUnits, Unit, is_stub
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION, UNDECLARED_NAME
from adalens.diagnostics.catalogue.units import UNEXPECTED_BODY
from adalens.legality.rules import declaration_rule, region_rule, unit_rule
from adalens.legality.subprograms.properties import aspect_on, has_true_aspect, is_imported, pragmas_in
from adalens.legality.units.categories import has_library_aspect
from adalens.legality.units.completions import requires_body
from adalens.lookup.damage import has_syntax_errors, is_lost_to_damage
from adalens.lookup.uncertainty import is_uncertain
from adalens.model.entities import Callable, Entity, Generic
from adalens.model.printing import kind_of, with_article
from adalens.model.regions import Region
from adalens.resolve.core.context import note_on
from adalens.syntax import nodes


@declaration_rule(nodes.Body)
def check_declared(item: Item, node: nodes.Body) -> None:
    context = item.context()
    if specification(item.declared, node.kind) is None and item.region.kind != "context" and node.name.key:
        if not is_uncertain(context.place) and not is_lost_to_damage(node.name.key, context.place.regions()):
            message = f"no {node.kind} `{node.name.text}` is declared before this body, in the same declarative region"
            context.report(UNDECLARED_NAME, node.name, message, "7.2(4)" if node.kind == "package" else "9.1(8)")


@region_rule("package body")
def check_library_package_body(region: Region) -> None:
    """RM 7.2(4)."""
    unit = region.end.enclosing("context")
    if unit is None or not isinstance(unit.node, nodes.CompilationUnit) or unit.node.separate is not None:
        return
    item = next((each for each in items_of(unit) if each.inner is region), None)
    if item is None or item.declared is None or not isinstance(node := item.node, nodes.Body):
        return
    declared, inner = item.declared, specification(item.declared, node.kind)
    if inner is None:
        message = f"`{node.name.text}` is not declared as a {node.kind} that can have a body"
        item.context().report(UNEXPECTED_BODY, node.name, message, notes=[note_on(declared)])
    elif not (has_syntax_errors(inner.file) or requires_body(inner) or has_library_aspect(declared, "elaborate_body")):
        # SPARK's abstract state is refined in the body.
        if aspect_on(declared.node, "abstract_state") is None and not pragmas_in(inner, "abstract_state"):
            message = f"nothing in the specification of `{node.name.text}` needs a body, so it cannot have one"
            help = "add `with Elaborate_Body` to the specification, or remove this body"
            item.context().report(UNEXPECTED_BODY, node.name, message, help=help, notes=[note_on(declared)])


def _is_beside(declaration: Entity, body: Item) -> bool:
    """A body in another folder may be that of another platform's declaration."""
    return declaration.region.file.source.path.parent == body.region.file.source.path.parent


@declaration_rule(nodes.Subprogram)
def check_completed(item: Item, node: nodes.Subprogram) -> None:
    """RM 6.3(4), 3.11.1(7)."""
    declared, completed = item.declared, item.entities[0].completes
    if isinstance(declared, Generic) and (not isinstance(declared.unit, Callable) or node.form == "renaming"):
        if item.region.kind != "context":
            message = f"`{node.name.text}` is already declared here, as {with_article(kind_of(declared))}"
            item.context().report(DUPLICATE_DECLARATION, node.name, message, notes=[note_on(declared)])
    if isinstance(completed, Callable) and completed.profile.is_poisoned:
        return  # the body may only overload it
    if completed is not None and (item.region.kind != "context" or _is_beside(completed, item)):
        # A pragma that names several subprograms is for those without bodies.
        is_alone = sum(each.completes is None for each in completed.region.names.get(node.name.key, ())) == 1
        if has_true_aspect(completed.node, "import") or (is_alone and is_imported(completed)):
            message = f"`{node.name.text}` is imported, so it cannot have a body"
            item.context().report(UNEXPECTED_BODY, node.name, message, "3.11.1(7)", notes=[note_on(completed)])


@declaration_rule(nodes.Subprogram, nodes.Body)
def check_stub(item: Item, node: nodes.Subprogram | nodes.Body) -> None:
    """RM 10.1.3(13)."""
    region = item.region
    if not is_stub(node) or region.kind not in ("body", "package body", "protected body", "block"):
        return
    if node.name.key.startswith('"'):
        help = "give the subunit an identifier, and let the operator rename it"
        item.context().report(UNEXPECTED_BODY, node.name, "an operator cannot be separate", "10.1.1(21)", help=help)
        return
    unit = region.end.enclosing("context")
    if region.kind == "protected body":
        message, help = "a protected operation cannot be separate", "let it call a separate subprogram"
        item.context().report(UNEXPECTED_BODY, node.name, message, "9.4(8)", help=help)
    elif (
        unit is not None
        and not any(each.inner is region for each in items_of(unit))
        and not has_syntax_errors(region.file)
    ):
        message = "a stub must stand directly in the body of a library unit or of a subunit"
        help = "write the body here, or make the enclosing body a subunit too"
        item.context().report(UNEXPECTED_BODY, node.name, message, "10.1.3(13)", help=help)


def _kind(node: nodes.Node) -> str:
    return node.kind if isinstance(node, nodes.Body) else "subprogram"


@unit_rule
def check_subunit(units: FileUnits, unit: Unit) -> None:
    """RM 10.1.3(12)."""
    node, stub = unit.declaration, unit.stub
    if node is not None and stub is not None and unit.item is not None and _kind(node) != _kind(stub.node):
        message = f"the stub of `{node.name.text}` is of a {_kind(stub.node)}, not of a {_kind(node)}"
        unit.item.context().report(UNEXPECTED_BODY, node.name, message, "10.1.3(12)")
