"""Generic formal parameters (RM 12.4 to 12.7)."""

from adalens.declare.items import Item
from adalens.legality.rules import declaration_rule
from adalens.model.entities import Callable
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.syntax import nodes


@declaration_rule(nodes.TypeDeclaration)
def check_default_subtype(item: Item, node: nodes.TypeDeclaration) -> None:
    if node.default is not None:
        subtype_mark(item.context(), node.default)


@declaration_rule(nodes.Subprogram)
def check_default_name(item: Item, node: nodes.Subprogram) -> None:
    entity = item.entities[0]
    if isinstance(entity, Callable) and entity.is_formal:
        if node.value is not None and not isinstance(node.value, (nodes.Box, nodes.NullLiteral)):
            resolve_subprogram(item.context(), node.value, entity.profile, is_actual=True)
