"""Assertion expressions (RM 11.4.2): contracts, predicates, and the arguments of pragma Assert and its kin."""

from adalens.model.meanings import Meaning
from adalens.model.standard import BOOLEAN
from adalens.resolve.core.choosing import resolve, resolve_condition
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import YES, fits
from adalens.syntax import nodes
from adalens.syntax.names import choice_key


def by_level(node: nodes.Expression) -> list[nodes.Expression]:
    """SPARK lets an assertion have a part for each level: `(Static => A, Runtime => B)`."""
    if isinstance(node, nodes.Aggregate) and node.ancestor is None and node.components:
        if all(isinstance(each, nodes.Association) and choice_key(each) for each in node.components):
            return [each.value for each in node.components]
    return [node]


def resolve_assertion(context: Context, node: nodes.Expression) -> Meaning:
    """Of any boolean type, but GNAT tries Standard's first. The meaning is that of the last level."""
    for part in by_level(node):
        is_standard = fits(context, part, BOOLEAN) == YES
        meaning = resolve(context, part, BOOLEAN.base) if is_standard else resolve_condition(context, part)
    return meaning
