"""The upward pass: each node's possible interpretations (RM 8.6(14)), collected once.

Each construct's module registers how its nodes are read. `denotations` is everything a name can denote;
`readings` is what an expression can be as a value, or as a procedure call.
"""

from __future__ import annotations

from collections.abc import Callable as Function
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, Final

from attrs import define, field

from adalens.diagnostics.diagnostic import Note
from adalens.lookup.matching import covers
from adalens.model.dispatch import ByNode
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import NO_VALUE, UNIVERSAL_INTEGER, UNIVERSAL_REAL, UNKNOWN, Subtype, Type
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

# How well a reading fits a type. A whole fits as well as its worst part.
NO: Final = 0
HIDDEN: Final = 1  # only through an operator that is not visible
GUESS: Final = 2  # only because something in it is poisoned
YES: Final = 3


@define(eq=False, repr=False)
class Reading:
    # When it does not fit, going on downward gives a more exact error than "wrong type".
    reports_own_misfit: ClassVar[bool] = False
    # It dereferences its node's value, which is what an editor should show there.
    is_implicit: ClassVar[bool] = False
    # It is what its node's value, a reference object, refers to.
    is_referent: ClassVar[bool] = False
    # As a value it is itself and nothing else, so `as_values` need not be asked.
    is_plain: ClassVar[bool] = False

    type: Type
    grade: int = field(default=YES, kw_only=True)

    def fit(self, context: Context, expected: Type) -> int:
        if expected is self.type and not expected.is_poison:
            return self.grade
        if expected.is_poison or self.type.is_poison:
            return min(self.grade, GUESS)
        return self.grade if covers(expected, self.type, context.place) else NO

    def candidates(self, context: Context) -> Sequence[Type]:
        """The types that it can have without help from its context."""
        return (self.type,)

    def is_open(self, context: Context) -> bool:
        """Whether it can also have types that only its context can name."""
        return False

    def preference(self, expected: Type) -> int:
        """Of several readings that fit, the highest wins (RM 8.6(29-30))."""
        return 0

    def with_own_types(self, context: Context) -> Reading | None:
        """For an open reading that GNAT can give a type where the context gives none."""
        return None

    def yields_to(self, context: Context, other: Reading) -> bool:
        """Whether GNAT takes the other reading, where the RM finds the two ambiguous."""
        own, rival = self.base, other.base
        return own is not None and rival is not None and own is not rival and own.yields_to(context, rival)

    @property
    def base(self) -> Reading | None:
        """That of the prefix which it selects from, indexes or dereferences."""
        return None

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        """The downward pass: choose for the operands, check legality, fold."""
        raise NotImplementedError

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        """What this denotation gives where a value is wanted."""
        return [self]

    def as_renamed(self, context: Context, node: nodes.Expression) -> Reading:
        """What it is as the name in an object renaming."""
        return self

    def complain(self, context: Context, node: nodes.Expression, others: Sequence[Reading]) -> Reading:
        """Report that neither this nor the other denotations give a value."""
        raise NotImplementedError

    def describe(self, context: Context) -> str:
        if self.type is UNIVERSAL_INTEGER or self.type is UNIVERSAL_REAL:
            return "an integer value" if self.type is UNIVERSAL_INTEGER else "a real value"
        return f"a value of type `{subtype_name(self.subtype)}`"

    def note(self, context: Context) -> Note:
        return Note(self.describe(context))

    @property
    def subtype(self) -> Subtype:
        return self.type.base

    @property
    def callable(self) -> Callable | None:
        return None

    def suspected_types(self) -> Sequence[Type]:
        """Those that some of its parts have, if not all."""
        return ()

    @property
    def argument_types(self) -> Mapping[nodes.Expression, Type]:
        return {}

    @property
    def is_operator(self) -> bool:
        return False


@define(eq=False, repr=False)
class Poisoned(Reading):
    """Something already reported, or not understood. Its parts are still resolved as far as they go alone."""

    parts: Sequence[nodes.Expression] = ()
    quietly: bool = False

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        with context.silenced(self.quietly):
            for part in self.parts:
                finish_alone(context, part, self.type)
        return context.poisoned(node, self.type)


@define(eq=False, repr=False)
class Settled(Reading):
    """An expression whose meaning owes nothing to its context."""

    meaning: Meaning

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return self.meaning

    @property
    def subtype(self) -> Subtype:
        return self.meaning.subtype


_INTERPRETERS: ByNode[Function[[Context, Any], list[Reading]]] = ByNode()
interprets = _INTERPRETERS.on


def denotations(context: Context, node: nodes.Expression) -> list[Reading]:
    """Never empty: a name that can denote nothing is reported, and poisoned."""
    if node in context.denotations:
        return context.denotations[node]
    found = context.denotations[node] = _INTERPRETERS[type(node)](context, node)
    return found


def values_of(context: Context, node: nodes.Expression, denoted: Sequence[Reading]) -> list[Reading]:
    if len(denoted) == 1:
        return denoted[0].as_values(context, node)
    return [value for each in denoted for value in each.as_values(context, node)]


def readings(context: Context, node: nodes.Expression) -> list[Reading]:
    """Never empty, for the same reason."""
    if node in context.readings:
        return context.readings[node]
    if node in context.denotations:
        found = context.denotations[node]
    else:
        found = context.denotations[node] = _INTERPRETERS[type(node)](context, node)
    if (len(found) > 1 or not found[0].is_plain) and type(node) is not nodes.Parenthesized:
        values = found[0].as_values(context, node) if len(found) == 1 else values_of(context, node, found)
        found = values or [found[0].complain(context, node, found)]
    context.readings[node] = found
    return found


@interprets(nodes.Parenthesized)
def _parenthesized(context: Context, node: nodes.Parenthesized) -> list[Reading]:
    return readings(context, node.inner)


@interprets(nodes.Broken)
def _broken(context: Context, node: nodes.Broken) -> list[Reading]:
    return [Poisoned(context.erroneous, node.parts, quietly=True)]


def fits(context: Context, node: nodes.Expression, expected: Type) -> int:
    found = readings(context, node)
    if len(found) == 1:
        return found[0].fit(context, expected)
    return max([each.fit(context, expected) for each in found])


def exact_type(context: Context, node: nodes.Expression) -> Type | None:
    """The type of an expression that, of all the named specific types, fits only that one."""
    found = readings(context, node)
    if len(found) == 1 and type(found[0]).fit is Reading.fit and found[0].type.is_named_specific:
        return found[0].type
    return None


def candidates(context: Context, node: nodes.Expression) -> Sequence[Type]:
    found = readings(context, node)
    if len(found) == 1:
        return found[0].candidates(context)
    return list(dict.fromkeys(type for each in found for type in each.candidates(context)))


def is_open(context: Context, node: nodes.Expression) -> bool:
    found = readings(context, node)
    return found[0].is_open(context) if len(found) == 1 else any(each.is_open(context) for each in found)


def poison_of(context: Context, node: nodes.Expression) -> Type | None:
    for each in readings(context, node):
        if each.type.is_poison:
            return each.type
    return None


def finish(context: Context, node: nodes.Expression, reading: Reading, expected: Subtype | None = None) -> Meaning:
    """Finish the chosen reading, and count and record the outcome."""
    if type(node) is nodes.Parenthesized:
        return context.record(parenthesized(node, finish(context, node.inner, reading, expected)))
    meaning = reading.finish(context, node, expected)
    file = context.file
    file.expressions += 1
    if meaning.type is UNKNOWN:
        file.unresolved += 1
    if file.meanings is not None:
        file.meanings[node] = meaning.whole if reading.is_implicit and meaning.whole else meaning
    return meaning


def parenthesized(node: nodes.Expression, inner: Meaning) -> Meaning:
    meaning = Meaning(inner.type, inner.subtype, node, inner.form if inner.type.is_poison else "value")
    meaning.is_static, meaning.value, meaning.failure = inner.is_static, inner.value, inner.failure
    meaning.parts, meaning.tagging, meaning.level = (inner,), inner.tagging, inner.level
    meaning.lower_bound = inner.lower_bound
    return meaning


def finish_alone(context: Context, node: nodes.Expression, poison: Type) -> None:
    """Resolve what can be resolved of a construct whose context is lost; it may be a value or anything else."""
    if isinstance(node, nodes.Range):
        finish_alone(context, node.low, poison)
        finish_alone(context, node.high, poison)
    elif isinstance(node, nodes.Expression) and type(node) in _INTERPRETERS and not is_syntax_only(node):
        denoted = denotations(context, node)
        found = context.readings.get(node) or values_of(context, node, denoted) or denoted
        if len(found) == 1:
            finish(context, node, found[0], poison.base)
        else:
            context.file.expressions += 1
            context.file.unresolved += poison is UNKNOWN


SYNTAX_ONLY = frozenset(
    (
        nodes.Range,
        nodes.SubtypeIndication,
        nodes.Box,
        nodes.Others,
        nodes.AccessDefinition,
        nodes.ArrayDefinition,
    )
)


def is_syntax_only(node: nodes.Expression) -> bool:
    """Whether it is a range, a subtype indication or the like, which is never an expression."""
    return type(node) in SYNTAX_ONLY


@define(eq=False, repr=False)
class NotAValue(Reading):
    """A name of something that is not a value, such as a package or a subtype."""

    type: Type = field(default=NO_VALUE, kw_only=True)

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return []
