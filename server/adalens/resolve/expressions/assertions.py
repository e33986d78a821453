"""Assertion expressions (RM 11.4.2): contracts, predicates, and the arguments of pragma Assert and its kin."""

from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.resolve.core.choosing import resolve_asserted
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import choice_key, direct_key


def by_level(node: nodes.Expression) -> list[nodes.Expression]:
    """SPARK lets an assertion have a part for each level: `(Static => A, Runtime => B)`."""
    if isinstance(node, nodes.Aggregate) and node.ancestor is None and node.components:
        if all(isinstance(each, nodes.Association) and choice_key(each) for each in node.components):
            return [each.value for each in node.components]
    return [node]


def resolve_assertion(context: Context, node: nodes.Expression) -> Meaning:
    """The meaning is that of the last level."""
    for part in by_level(node):
        meaning = resolve_asserted(context, part)
    return meaning


# The kinds of assertion that have several names (GNAT's Assertion_Policy).
_KINDS = {
    "precondition": "pre",
    "postcondition": "post",
    "pre_class": "pre'class",
    "post_class": "post'class",
    "invariant": "type_invariant",
    "invariant'class": "type_invariant'class",
}
_STATEMENTS = frozenset(("assert", "assert_and_cut", "assume", "loop_invariant", "loop_variant"))


def is_disabled(place: Place, kind: str) -> bool:
    """Whether GNAT's policy Disable applies, under which the arguments are not analysed at all."""
    kind = _KINDS.get(kind, kind)
    names = {kind, "assertion", *["statement_assertions"] * (kind in _STATEMENTS)}
    names |= {alias for alias, meant in _KINDS.items() if meant == kind}
    current: Place | None = place
    while current is not None:
        pragmas = current.region.pragmas or {}
        items = (*pragmas.get("assertion_policy", ()), *pragmas.get("debug_policy", ()))
        for item in sorted(items, key=lambda each: -each.ordinal):
            if item.ordinal < current.limit and isinstance(item.node, nodes.Pragma):
                whole = "debug" if item.node.name.key == "debug_policy" else "assertion"
                for argument in item.node.arguments:
                    if (choice_key(argument) if argument.choices else whole) in names:
                        return direct_key(argument.value) == "disable"
        current = current.outer
    return not names.isdisjoint(place.region.file.configuration.disabled_assertions)
