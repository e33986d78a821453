"""Literals (RM 4.2), user-defined ones included (RM 4.2.1)."""

from collections.abc import Sequence
from functools import lru_cache
from typing import ClassVar

from attrs import define, field

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.diagnostics.catalogue.static import STATIC_CHECK_FAILED
from adalens.diagnostics.catalogue.warnings import NULL_EXCLUDED
from adalens.lookup.primitives import primitives
from adalens.lookup.views import aspect_of, component_view, is_string_type, scalar_range
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import subtype_name
from adalens.model.regions import Region
from adalens.model.types import (
    NUMERIC_KINDS,
    OPEN,
    UNIVERSAL_ACCESS,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Number,
    Subtype,
    Type,
    View,
)
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import GUESS, NO, YES, Poisoned, Reading, interprets
from adalens.resolve.core.static_strings import check_components, check_upper_bound, position_of
from adalens.resolve.core.staticness import is_static_subtype
from adalens.static.arithmetic import MAX_BITS
from adalens.syntax import nodes
from adalens.syntax.literals import numeric_value


@define(eq=False, repr=False)
class OpenReading(Reading):
    """An expression that takes its type from its context."""

    is_plain: ClassVar[bool] = True

    type: Type = field(default=OPEN, kw_only=True)

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        raise NotImplementedError

    def fit(self, context: Context, expected: Type) -> int:
        view = expected.view or context.view(expected)
        return GUESS if view.kind == "unknown" else self.accepts(context, expected, view)

    def candidates(self, context: Context) -> Sequence[Type]:
        return ()

    def is_open(self, context: Context) -> bool:
        return True


def unknown_type(context: Context, expected: Subtype | None) -> Type | None:
    """The poison for an open reading whose expected type is lost."""
    if expected is None:
        return context.erroneous
    view = context.view(expected.type)
    if view.kind != "unknown":
        return None
    while view.parent_view is not None:
        view = view.parent_view
    return view.subtype.type if view.subtype.type.is_poison else context.erroneous


def user_defined_literal(node: nodes.Expression, expected: Subtype) -> Meaning:
    reason = Reason(node, "is a user-defined literal")
    return Meaning(expected.type, expected.type.first, node, "constant", is_new=True, reason=reason)


def takes_literals(context: Context, type: Type, universal: Type) -> bool:
    """RM 4.2.1: whether it has user-defined literals of that kind."""
    if context.view(type).kind in NUMERIC_KINDS:
        return False
    key = "integer_literal" if universal is UNIVERSAL_INTEGER else "real_literal"
    return aspect_of(type, key, context.place) is not None


@define(eq=False, repr=False)
class Numeric(Reading):
    is_plain: ClassVar[bool] = True

    value: Number

    def fit(self, context: Context, expected: Type) -> int:
        return Reading.fit(self, context, expected) or (YES if takes_literals(context, expected, self.type) else NO)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        if expected is not None:
            kind = context.view(expected.type).kind
            if kind not in NUMERIC_KINDS and kind != "unknown":
                return user_defined_literal(node, expected)
        return Meaning(self.type, self.type.base, node, "value", None, True, self.value)

    def describe(self, context: Context) -> str:
        return "an integer literal" if self.type is UNIVERSAL_INTEGER else "a real literal"


@lru_cache(maxsize=2048)
def _numeric(text: str) -> list[Reading]:
    value = numeric_value(text)
    return [Numeric(UNIVERSAL_INTEGER if isinstance(value, int) else UNIVERSAL_REAL, value)]


@interprets(nodes.NumericLiteral)
def _numeric_literal(context: Context, node: nodes.NumericLiteral) -> list[Reading]:
    try:
        return _numeric(node.text)
    except OverflowError:
        message = f"{context.quote(node)} needs more than {MAX_BITS:,} bits, which is the limit of adalens"
        context.report(LIMIT_EXCEEDED, node, message)
        return [Poisoned(context.erroneous)]


@define(eq=False, repr=False)
class Null(Reading):
    def is_open(self, context: Context) -> bool:
        return True

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        if expected is not None and context.nominal(expected).excludes_null and not context.unevaluated:
            message = f"`{subtype_name(expected)}` excludes null: Constraint_Error will be raised"
            context.report(NULL_EXCLUDED, node, message)
        return Meaning(UNIVERSAL_ACCESS, UNIVERSAL_ACCESS.base, node)

    def describe(self, context: Context) -> str:
        return "the null access value"


@interprets(nodes.NullLiteral)
def _null(context: Context, node: nodes.NullLiteral) -> list[Reading]:
    return [Null(UNIVERSAL_ACCESS)]


def _report_foreign(context: Context, node: nodes.Expression, character: str, view: View, clause: str) -> None:
    message = f"'{character}' is not a literal of the character type `{view.subtype.type.name}`"
    context.report(rules.ILLEGAL_LITERAL, node, message, clause)


@define(eq=False, repr=False)
class Character(OpenReading):
    character: str
    home: Region | None = None  # the package named as its prefix

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        return YES if view.is_character and (self.home is None or expected.region is self.home) else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        if (poison := unknown_type(context, expected)) is not None or expected is None:
            return context.poisoned(node, poison)
        type = expected.type
        view = context.view(type)
        position = position_of(self.character, view)
        if position is None:
            _report_foreign(context, node, self.character, view, "4.2(5)")
        declared = primitives(type, f"'{self.character}'", context.place) if view.literals else ()
        entity = declared[0] if declared else None
        return Meaning(type, type.base, node, "value", entity, not view.is_formal, position, is_name=True)

    def describe(self, context: Context) -> str:
        return "a character literal"


@interprets(nodes.CharacterLiteral)
def _character(context: Context, node: nodes.CharacterLiteral) -> list[Reading]:
    return [Character(node.value)]


def _may_be_bytes(context: Context, node: nodes.StringLiteral, component: View) -> bool:
    """Without `-gnatW8`, GNAT puts each byte of UTF-8 into a `String`. Then its length is not what it seems."""
    is_narrow = not component.literals and position_of("\u0100", component) is None
    return context.file.source.may_be_bytes and is_narrow and not context.text(node).isascii()


def check_characters(context: Context, node: nodes.StringLiteral, component: View) -> None:
    """RM 4.2(6)."""
    if component.is_character and (component.literals or not node.value.isascii()):
        if _may_be_bytes(context, node, component):
            return
        for character in node.value:
            if position_of(character, component) is None:
                _report_foreign(context, node, character, component, "4.2(6)")
                return


def _check_null_string(context: Context, meaning: Meaning) -> None:
    """RM 4.2(11): its upper bound is the predecessor of its lower one, which must have a predecessor."""
    index = context.view(meaning.type).indices[0]
    base, low = context.view(index.type).base_range, scalar_range(index, context.place).low
    if base is not None and low is not None and low == base.low:
        message = (
            f"a null string of `{meaning.type.name}` would need an upper bound below `{index.type.name}'Base'First`"
        )
        meaning.failure, meaning.value = context.diagnostic(STATIC_CHECK_FAILED, meaning.node, message), None


@define(eq=False, repr=False)
class String(OpenReading):
    def accepts(self, context: Context, expected: Type, view: View) -> int:
        if expected is context.standard.string:
            return YES
        if view.kind == "array" and is_string_type(expected, context.place):
            return YES
        return YES if aspect_of(expected, "string_literal", context.place) else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.StringLiteral)
        if (
            expected is not None
            and expected.type is context.standard.string
            and expected.constraint is None
            and not expected.predicates
        ):
            if node.value.isascii():
                return Meaning(context.standard.string, expected, node, "value", None, True, node.value)
        if (poison := unknown_type(context, expected)) is not None or expected is None:
            return context.poisoned(node, poison)
        component = component_view(expected.type, context.place)
        if component is None or not is_string_type(expected.type, context.place):
            return user_defined_literal(node, expected)
        check_characters(context, node, component)
        meaning = Meaning(
            expected.type, expected, node, "value", None, is_static_subtype(context, expected), node.value
        )
        if not node.value.isascii() and _may_be_bytes(context, node, component):
            meaning.value = None
        elif not node.value and meaning.is_static and context.nominal(expected).constraint is None:
            _check_null_string(context, meaning)
        elif meaning.is_static:
            if context.nominal(expected).constraint is None:
                meaning.failure = check_upper_bound(context, meaning, None)
            meaning.failure = meaning.failure or check_components(context, meaning, context.view(expected.type))
        return meaning

    def describe(self, context: Context) -> str:
        return "a string literal"


_STRING: list[Reading] = [String()]


@interprets(nodes.StringLiteral)
def _string(context: Context, node: nodes.StringLiteral) -> list[Reading]:
    return _STRING
