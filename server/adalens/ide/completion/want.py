"""What is expected of a name."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from attrs import evolve, frozen

from adalens.model.entities import Entity
from adalens.model.types import ANY_INTEGER, ANY_REAL, PROCEDURE_CALL, UNIVERSAL_INTEGER, UNIVERSAL_REAL, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import candidates, is_syntax_only
from adalens.static.coverage import Interval
from adalens.syntax import nodes

Role = Literal[
    "anything",
    "nothing",  # a name that is being declared
    "body",  # the name of a subprogram that is being declared, which may complete another
    "value",
    "condition",
    "variable",
    "statement",
    "range",
    "choice",
    "container",
    "subtype",
    "package",
    "generic",
    "subprogram",
    "entry",
    "exception",
    "label",
    "formal",  # only one of `Want.formals`
    "unit",
    "aspect",
    "pragma",
]
_CLASSES = {UNIVERSAL_INTEGER: ANY_INTEGER, UNIVERSAL_REAL: ANY_REAL}


@frozen
class Want:
    role: Role
    types: Sequence[Type] = ()  # any of them; none if the context does not tell
    hint: str = ""  # the key of what takes the value, which is often named alike
    apart: str = ""  # a key that is unlikely here, as that of a comparison's other operand
    whole: nodes.Expression | None = None  # the longer name that the marker starts: all the above is about that
    formals: Sequence[Entity] = ()  # the parameters or components that are not given yet, in their order
    uncovered: Sequence[Interval] | None = None  # the values that a case has no choice for yet
    is_discrete: bool = False  # of any such type
    is_specified: bool = False  # by a representation clause
    is_argument_of_pragma: bool = False  # or an aspect's definition; `hint` names it

    @property
    def own_types(self) -> Sequence[Type]:
        """Of the construct itself, which are not known if it is the prefix of another."""
        return () if self.whole else self.types

    def of_part(self) -> Want:
        """For a part that has the type of the whole."""
        return value_of([]) if self.whole else evolve(self, formals=())


ANYTHING = Want("anything")


def value_of(types: Sequence[Type], hint: str = "") -> Want:
    return Want("value", [each for each in dict.fromkeys(types) if not each.is_poison], hint)


def types_of(context: Context, node: nodes.Expression) -> list[Type]:
    """Those that an expression can tell of itself, as the types to expect of its like."""
    found = () if is_syntax_only(node) else candidates(context, node)
    return [_CLASSES.get(each, each) for each in found if not each.is_poison and each is not PROCEDURE_CALL]
