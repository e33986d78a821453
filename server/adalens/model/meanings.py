"""What a name or expression turned out to mean."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from attrs import define, field

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.model.types import ScalarRange, Subtype, Type, Value
from adalens.syntax import nodes

if TYPE_CHECKING:
    from adalens.model.entities import Entity, Profile

# A constant or a variable is an object (RM 3.3); the last three are not values at all.
Form = Literal["value", "constant", "variable", "range", "subtype", "entity"]
Tagging = Literal["static", "dynamic", "indeterminate"]


@define(eq=False, repr=False)
class Reason:
    """Why an expression is not static: the part to blame, and what it is."""

    node: nodes.Node
    text: str  # completes "`part` ...", such as "is a variable"
    entity: Entity | None = None


@define(eq=False, repr=False)
class Meaning:
    """Static, known to fail a check, and merely known are three separate facts (RM 4.9).

    An expression that is not understood counts as static with no value, so that nothing is reported about it.
    """

    type: Type
    subtype: Subtype  # nominal
    node: nodes.Node
    form: Form = "value"
    entity: Entity | None = None  # what it denotes, selects or calls
    is_static: bool = False
    value: Value | None = None
    lower_bound: int | None = field(default=None, kw_only=True)  # of a static string, unless its subtype tells
    failure: Diagnostic | None = None  # reported unless the expression turns out to be statically unevaluated
    reason: Reason | None = None
    is_name: bool = False
    is_aliased: bool = False
    level: int | None = None  # an object's accessibility level, where "statically deeper" applies
    whole: Meaning | None = None  # the object that this is a part or a view of, or the access value dereferenced
    prefix: Meaning | None = None  # of a generalized indexing or of `'Access`
    is_dereference: bool = False
    is_conversion: bool = False  # of `whole`
    is_new: bool = False  # an aggregate or a function call (RM 4.4(9.7))
    tagging: Tagging | None = None  # of a call; otherwise the type tells
    parts: Sequence[Meaning] = ()  # operative constituents, indices, or a call's actuals
    written: Sequence[Meaning] = ()  # a call's `out` and `in out` actuals
    aliased: Sequence[Meaning] = ()  # and those for its explicitly aliased parameters
    # A case expression's selector, and the values for each of its parts: None for `others`.
    cases: tuple[Meaning, Sequence[Sequence[tuple[int, int]] | None]] | None = None
    range: ScalarRange | None = None
    operator: str | None = None  # the predefined operator that it calls, whose type is `operand_type`
    operand_type: Type | None = None
    profile: Profile | None = None  # of what it calls

    @property
    def is_object(self) -> bool:
        return self.form == "variable" or self.form == "constant"
