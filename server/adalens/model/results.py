"""Who owns each report, and what it rests on besides the names in its text.

An edit drops and redoes the work of some owners. Nothing is ever pruned by position, so a rule may report anywhere.
"""

from __future__ import annotations

from collections.abc import Hashable
from enum import Enum, auto

from attrs import Factory, define

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.nodes import Node


class Work(Enum):
    """The pieces of work on one node that can be redone separately."""

    ELABORATION = auto()  # of a declaration
    RULES = auto()  # of a declaration, a statement, a body's handlers or a compilation unit
    REGION = auto()  # the rules on a package's or a block's declarations as a whole
    BODY = auto()  # the rules on a block's statements as a whole

    __hash__ = object.__hash__


class Basis(Enum):
    """What a result can rest on, besides a name's key, a region, a type's operations or a generic unit."""

    EVERY_TYPE = auto()  # it tried all visible types
    EVERY_ARRAY_TYPE = auto()
    DAMAGE = auto()  # a syntax error excused it
    UNCERTAINTY = auto()  # something unknown excused it


Owner = tuple[Node, Work]
# Work that can only be redone with the whole file.
WHOLE_FILE: Owner = (Node(0, 0), Work.RULES)


@define(eq=False, repr=False)
class Results:
    """Of one file."""

    reports: dict[Owner, list[Diagnostic]] = Factory(dict)
    dependants: dict[Hashable, set[Owner]] = Factory(dict)

    def report(self, diagnostic: Diagnostic) -> None:
        results, owner = ACTIVE[-1]
        self.reports.setdefault(owner if results is self else WHOLE_FILE, []).append(diagnostic)

    def forget_nodes(self, nodes: set[Node]) -> None:
        if any(owner[0] in nodes for owner in self.reports):
            self.reports = {owner: each for owner, each in self.reports.items() if owner[0] not in nodes}


# The work in progress, innermost last. Lookup is too far from the walker to be told.
ACTIVE: list[tuple[Results, Owner]] = [(Results(), WHOLE_FILE)]


def depend_on(basis: Hashable) -> None:
    results, owner = ACTIVE[-1]
    results.dependants.setdefault(basis, set()).add(owner)
