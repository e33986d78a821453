"""What the associations of every kind of aggregate have in common (RM 4.3.1, 4.3.3)."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_AGGREGATE
from adalens.model.meanings import Meaning
from adalens.model.types import Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import check_newly_constructed
from adalens.resolve.subtypes.discrete_choices import is_others
from adalens.syntax import nodes

AnyAssociation = nodes.Association | nodes.IteratedAssociation


def component_value(context: Context, node: nodes.Expression, subtype: Subtype) -> list[Meaning]:
    """None for `<>`."""
    if type(node) is nodes.Box:
        return []
    meaning = resolve(context, node, subtype)
    if meaning.value is None:
        check_newly_constructed(context, meaning)
    return [meaning]


def is_positional(association: AnyAssociation) -> bool:
    return isinstance(association, nodes.Association) and not association.choices


def is_in_order(context: Context, node: nodes.Aggregate, clause: str) -> bool:
    """Positional associations come first, with a value each, and `others` comes last and alone."""
    has_named = False
    for association in node.components:
        fault = ""
        if is_positional(association):
            if has_named:
                fault = "a positional value cannot follow a named one"
            elif isinstance(association.value, nodes.Box):
                fault = "`<>` needs a choice and `=>` before it"
        elif isinstance(association, nodes.Association) and is_others(association.choices):
            if association is not node.components[-1]:
                fault = "`others` must be the last association"
            elif len(association.choices) > 1:
                fault = "`others` must be the only choice of its association"
        has_named = has_named or not is_positional(association)
        if fault:
            context.report(ILLEGAL_AGGREGATE, association, fault, clause)
            return False
    return True
