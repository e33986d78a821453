"""Discriminant constraints on access subtypes, in instances (RM 3.7.1(7))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_CONSTRAINT
from adalens.legality.rules import instance_rule
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.subtypes.indications import designation_fault
from adalens.syntax import nodes


def _indication(node: nodes.Node | None) -> nodes.Node | None:
    if isinstance(node, nodes.TypeDeclaration):
        return _indication(node.definition)
    if isinstance(node, (nodes.SubtypeDeclaration, nodes.ObjectDeclaration)):
        return _indication(node.subtype)
    if isinstance(node, nodes.ArrayDefinition):
        return node.component
    if isinstance(node, nodes.AccessDefinition):
        return node.designated
    if isinstance(node, nodes.SubtypeIndication):
        return node.mark
    return node.parent if isinstance(node, nodes.DerivedDefinition) else node


@instance_rule(nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.ObjectDeclaration)
def recheck_access_constraint(item: Item, node: nodes.Declaration) -> None:
    """The actual may have defaults for its discriminants, though the formal has none."""
    if isinstance(constrained := _indication(node), nodes.Apply):
        context = item.context()
        if fault := designation_fault(context, subtype_mark(context.quietly(), constrained.prefix)):
            context.report(ILLEGAL_CONSTRAINT, constrained, fault, "3.7.1(7)")
