"""Package, task and protected bodies (RM 7.2, 9.1, 9.4)."""

from adalens.declare.bodies import specification
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import UNDECLARED_NAME
from adalens.legality.rules import declaration_rule
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.visibility import is_uncertain
from adalens.syntax import nodes


@declaration_rule(nodes.Body)
def check_declared(item: Item, node: nodes.Body) -> None:
    context = item.context()
    if specification(item.declared, node.kind) is None and item.region.kind != "context" and node.name.key:
        if not is_uncertain(context.place) and not is_lost_to_damage(node.name.key, context.place.regions()):
            message = f"no {node.kind} `{node.name.text}` is declared before this body, in the same declarative region"
            context.report(UNDECLARED_NAME, node.name, message, "7.2(4)" if node.kind == "package" else "9.1(8)")
