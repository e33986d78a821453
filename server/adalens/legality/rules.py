"""How a rule says what it is about. That decides when it runs, and which edits make it run again.

A rule only reports. It is silent where a missing unit, a guess or half-typed text could excuse the code.
"""

from collections.abc import Callable as Function
from collections.abc import Sequence
from typing import Any, TypeVar

from adalens.declare.items import Item
from adalens.declare.units import FileUnits, Unit
from adalens.model.regions import Region, RegionKind
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import aspects_of

DeclarationRule = Function[[Item, Any], object]
StatementRule = Function[[Context, Any], object]
RegionRule = Function[[Region], object]
BodyRule = Function[[Item, Region], object]
UnitRule = Function[[FileUnits, Unit], object]

D = TypeVar("D", bound=DeclarationRule)
S = TypeVar("S", bound=StatementRule)
R = TypeVar("R", bound=RegionRule)

_DECLARATION_RULES: list[tuple[DeclarationRule, Sequence[type[nodes.Node]], Sequence[RegionKind], bool]] = []
_APPLICABLE: dict[tuple[type[nodes.Node], RegionKind, bool], list[DeclarationRule]] = {}
INSTANCE_RULES: dict[type[nodes.Node], list[DeclarationRule]] = {}
STATEMENT_RULES: dict[type[nodes.Node], list[StatementRule]] = {}
REGION_RULES: dict[RegionKind, list[RegionRule]] = {}
INSTANCE_REGION_RULES: dict[RegionKind, list[RegionRule]] = {}
BODY_RULES: list[BodyRule] = []
UNIT_RULES: list[UnitRule] = []


def declaration_rule(
    *kinds: type[nodes.Node], in_instances: bool = False, regions: Sequence[RegionKind] = (), with_aspects: bool = False
) -> Function[[D], D]:
    """About one elaborated item, and what its names denote. It must not search its region for other items.

    With `in_instances`, it is checked again in each instance of a generic that has the item (RM 12.3(11)).
    `regions` and `with_aspects` spare it the calls for items that it has nothing to say about.
    """

    def register(rule: D) -> D:
        _DECLARATION_RULES.append((rule, kinds, regions, with_aspects))
        return instance_rule(*kinds)(rule) if in_instances else rule

    return register


def declaration_rules(item: Item) -> list[DeclarationRule]:
    node = item.node
    kind, region = type(node), item.region.kind
    has_aspects = bool(aspects_of(node.unit if type(node) is nodes.Generic else node))
    found = _APPLICABLE.get((kind, region, has_aspects))
    if found is None:
        found = _APPLICABLE[kind, region, has_aspects] = [
            rule
            for rule, kinds, regions, with_aspects in _DECLARATION_RULES
            if kind in kinds and (region in regions or not regions) and (has_aspects or not with_aspects)
        ]
    return found


def instance_rule(*kinds: type[nodes.Node]) -> Function[[D], D]:
    """About an item that only an instance's actuals can make illegal."""

    def register(rule: D) -> D:
        for kind in kinds:
            INSTANCE_RULES.setdefault(kind, []).append(rule)
        return rule

    return register


def statement_rule(*kinds: type[nodes.Node]) -> Function[[S], S]:
    """About one statement or handler, at its place. It must not look into the statements that this one holds."""

    def register(rule: S) -> S:
        for kind in kinds:
            STATEMENT_RULES.setdefault(kind, []).append(rule)
        return rule

    return register


def region_rule(*kinds: RegionKind, in_instances: bool = False) -> Function[[R], R]:
    """About a list of declarations as a whole. It runs after each key in that list, so it must be quick."""

    def register(rule: R) -> R:
        for kind in kinds:
            REGION_RULES.setdefault(kind, []).append(rule)
            if in_instances:
                INSTANCE_REGION_RULES.setdefault(kind, []).append(rule)
        return rule

    return register


def body_rule(rule: BodyRule) -> BodyRule:
    """About the statements of a body as a whole. It runs after each key in them, so it must be quick."""
    BODY_RULES.append(rule)
    return rule


def unit_rule(rule: UnitRule) -> UnitRule:
    """About a compilation unit's heading and context clause."""
    UNIT_RULES.append(rule)
    return rule
