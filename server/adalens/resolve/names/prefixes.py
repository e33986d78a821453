"""What the prefix of a component, a dereference or an attribute can be (RM 4.1(8-9))."""

from collections.abc import Sequence

from attrs import define

from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.visible_types import visible_types
from adalens.model.meanings import Meaning
from adalens.model.types import OPEN, UNKNOWN, Subtype, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.readings import Reading
from adalens.syntax import nodes


@define(eq=False, repr=False)
class Typed(Reading):
    """One of the types that an operator's call can have."""

    call: Reading

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return self.call.finish(context, node, self.type.base)


def typed(context: Context, values: Sequence[Reading]) -> Sequence[Reading]:
    """A prefix has no expected type, so only readings that can tell their own remain."""
    if len(values) == 1 and values[0].type is not OPEN:
        return values
    found: list[Reading] = []
    for reading in values:
        if reading.type is OPEN:
            types = reading.candidates(context) or (visible_types(context.place) if reading.is_operator else ())
            found += [Typed(type, reading, grade=grade) for type in types if (grade := reading.fit(context, type))]
        else:
            found.append(reading)
    return found


def poison_among(context: Context, prefixes: Sequence[Reading]) -> Type | None:
    """If one of them is not understood, it might have had what the others lack."""
    for reading in prefixes:
        if (poison := unknown_type(context, reading.type.base)) is not None:
            return poison
    # A unit that we do not have may overload the function that is called.
    return UNKNOWN if prefixes and prefixes[0].callable is not None and is_uncertain(context.place) else None
