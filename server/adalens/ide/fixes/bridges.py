"""Ways from the type that an expression has to the one that is expected. They are only guesses until they resolve."""

import re
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from adalens.ide.naming import entity_name, subtype_mark_at
from adalens.lookup.everything import names_at, names_in_package
from adalens.lookup.matching import covers
from adalens.lookup.primitives import primitives
from adalens.lookup.views import all_components, aspect_of, index_ranges, is_string_type, scalar_range
from adalens.lookup.visibility import declared_in_package, directly_visible
from adalens.model.entities import Callable, Entity, Package
from adalens.model.standard import CHARACTER, float_format
from adalens.model.types import (
    ACCESS_KINDS,
    ANY_INTEGER,
    ANY_REAL,
    INTEGER_KINDS,
    NUMERIC_KINDS,
    REAL_KINDS,
    SCALAR_KINDS,
    UNIVERSAL_INTEGER,
    Subtype,
    Type,
    View,
)
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.mismatches import literal_fix
from adalens.resolve.core.readings import candidates, fits, readings
from adalens.resolve.expressions.indexed_components import GeneralizedIndexing
from adalens.syntax import nodes
from adalens.syntax.names import last_key

_Name = nodes.Identifier | nodes.Selected | nodes.Apply | nodes.Attribute | nodes.Dereference | nodes.TargetName
_ARITHMETIC = frozenset(('"+"', '"-"', '"*"', '"/"', '"**"', '"abs"'))
_ENUMERATIONS = ("enumeration", "discrete")  # and what may be one
_MOST_COMPONENTS = 3
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


class Effect(IntEnum):
    """What a bridge does to the value, the most harmless first."""

    SAME = 0  # the same value in another guise, and nothing else can have been meant
    KEEPS = 1
    APPROXIMATES = 2  # a real type may not hold it exactly
    DERIVES = 3  # another value, worked out from it
    ROUNDS = 4


class Bridge(NamedTuple):
    text: str
    effect: Effect
    title: str = ""
    is_far_fetched: bool = False  # worth showing only if nothing keeps the value
    needs_with: bool = False  # so it cannot be resolved before the clause is added


class Bridges:
    def __init__(self, context: Context, node: nodes.Expression, expected: Subtype) -> None:
        self._context = context
        self._node = node
        self._inner = unparenthesized(node)
        self._text = context.text(self._inner)
        self._is_name = isinstance(self._inner, _Name)
        # Such as an element of a container, which may be its reference too: GNAT then needs to be told the type.
        is_element = isinstance(readings(context, node)[0], GeneralizedIndexing)
        self._is_overloaded = is_element or len(candidates(context, node)) > 1
        self._expected = context.standard.integer.first if expected.type is ANY_INTEGER else expected
        self._wanted = self._expected.type
        self._view = context.view(self._wanted)

    def all(self) -> Iterator[Bridge]:
        context = self._context
        if self._wanted is ANY_REAL or self._wanted.is_universal:
            return
        types = [each for each in candidates(context, self._node) if not self._is_reference(each)]
        calls = list(self._calls(types))
        # Where the program has its own function from one number to another, they may well be in different units.
        least = Effect.APPROXIMATES if any(each.effect is Effect.APPROXIMATES for each in calls) else Effect.SAME
        yield from (each for each in calls if each.effect is Effect.APPROXIMATES)
        for given in types:
            yield from self._through_access(given)
            yield from (each._replace(effect=max(each.effect, least)) for each in self._conversions(given))
            yield from self._comparisons(given)
            yield from self._attributes(given)
            yield from self._components(given)
        yield from self._literals()
        if not types and fits(context, self._node, context.standard.string):
            yield from self._attributes(context.standard.string)
            yield from self._through_access(context.standard.string)
        elif not types and fits(context, self._node, CHARACTER):
            yield from self._attributes(CHARACTER)
        yield from self._array_of_one()
        yield from calls

    def _is_reference(self, type: Type) -> bool:
        return self._is_overloaded and aspect_of(type, "implicit_dereference", self._context.place) is not None

    def _literals(self) -> Iterator[Bridge]:
        node = self._inner
        if isinstance(node, nodes.StringLiteral) and len(node.value) == 1:
            yield Bridge(f"'{node.value}'", Effect.SAME)
        elif isinstance(node, nodes.CharacterLiteral):
            yield Bridge('"' + node.value.replace('"', '""') + '"', Effect.SAME)
        elif isinstance(node, nodes.NumericLiteral) and self._view.is_boolean and node.text in ("0", "1"):
            yield Bridge(str(node.text == "1"), Effect.KEEPS)
        elif isinstance(node, nodes.NumericLiteral) and self._view.kind in ACCESS_KINDS and node.text == "0":
            yield Bridge("null", Effect.KEEPS)
        if isinstance(node, nodes.StringLiteral | nodes.CharacterLiteral) and _NUMBER.fullmatch(node.value):
            yield Bridge(node.value, Effect.APPROXIMATES)
        if isinstance(node, nodes.StringLiteral) and self._view.kind == "enumeration" and node.value.isidentifier():
            literals = primitives(self._wanted, node.value.lower(), self._context.place)
            namings = (entity_name(each, self._context.place) for each in literals if each.kind == "literal")
            yield from (Bridge(each.name, Effect.KEEPS) for each in namings if each)

    def _through_access(self, given: Type) -> Iterator[Bridge]:
        if self._is_name and self._context.view(given).kind in ACCESS_KINDS:
            yield Bridge(f"{self._text}.all", Effect.SAME, "Add .all")
        if isinstance(self._inner, nodes.Dereference):
            yield Bridge(self._context.text(self._inner.prefix), Effect.SAME, "Remove .all")
        if self._is_name and self._view.kind in ACCESS_KINDS:
            is_roundabout = isinstance(self._inner, nodes.Dereference)
            yield Bridge(f"{self._text}'Access", Effect.DERIVES if is_roundabout else Effect.KEEPS, "", is_roundabout)
        if self._view.designated is not None and not self._wanted.is_anonymous:
            designated = self._view.designated
            if isinstance(self._inner, nodes.Qualified):
                yield Bridge(f"new {self._text}", Effect.KEEPS)
            elif mark := self._mark(given.first if designated.type.specific else designated):
                yield Bridge(f"new {mark}'({self._text})", Effect.DERIVES, is_far_fetched=not self._is_name)

    def _conversions(self, given: Type) -> Iterator[Bridge]:
        mark, source = self._mark(self._expected), self._context.view(given)
        if "." in mark or not mark or self._view.kind not in SCALAR_KINDS:
            mark = self._mark(self._wanted.first)
        if fix := literal_fix(self._context, self._node, self._view):
            [edit] = fix.edits
            text = self._context.file.source.text
            yield Bridge(text[: edit.start] + edit.text + text[edit.end :], Effect.SAME)
            return
        if not mark:
            return
        effect = _effect_of_conversion(source, self._view)
        if source.kind in INTEGER_KINDS and self._view.kind in REAL_KINDS and _divides(self._inner):
            yield Bridge(self._converted_operands(self._inner, mark), effect)  # or the quotient would be cut first
            effect = Effect.ROUNDS
        own = self._mark(given.first) if self._is_overloaded else ""
        operand = f"{own}'({self._text})" if own else self._text
        yield Bridge(f"{mark} ({operand})", effect, f"Convert to {mark}")

    def _converted_operands(self, node: nodes.Expression, mark: str) -> str:
        text = self._context.file.source.text
        if isinstance(node, nodes.NumericLiteral) and node.text.replace("_", "").isdigit():
            return f"{node.text}.0"
        parts = _arithmetic_operands(node)
        if not parts:
            return f"{mark} ({self._context.text(unparenthesized(node))})"
        pieces, done = [], node.start
        for part in parts:
            pieces += [text[done : part.start], self._converted_operands(part, mark)]
            done = part.end
        return "".join(pieces) + text[done : node.end]

    def _comparisons(self, given: Type) -> Iterator[Bridge]:
        kind = self._context.view(given).kind
        zero = "0" if kind in INTEGER_KINDS else "0.0" if kind in REAL_KINDS else "null" * (kind in ACCESS_KINDS)
        if kind == "array" and self._is_name and self._view.is_boolean:
            yield Bridge(f"{self._text}'Length > 0", Effect.DERIVES)
        elif self._view.is_boolean and self._is_name and self._context.view(given).is_tagged:
            yield Bridge(f"not {self._text}.Is_Empty", Effect.DERIVES)
        elif zero and self._view.is_boolean and not isinstance(self._inner, nodes.NumericLiteral):
            operand = f"({self._text})" if _is_logical(self._inner) else self._text
            yield Bridge(f"{operand} /= {zero}", Effect.DERIVES)

    def _attributes(self, given: Type) -> Iterator[Bridge]:
        context, text, view = self._context, self._text, self._view
        source, mark = context.view(given), self._mark(self._wanted.first)
        is_literal = isinstance(self._inner, nodes.StringLiteral)  # it would be a literal of the type, or fail
        for prefix, string in self._strings():
            if self._wanted is string and (image := self._image(given, prefix)):
                is_plain = source.kind in SCALAR_KINDS and not source.is_character
                yield Bridge(image, Effect.KEEPS if is_plain else Effect.DERIVES, is_far_fetched=not is_plain)
            if given is string and view.is_character and self._is_name:
                yield Bridge(f"{text} ({text}'First)", Effect.DERIVES)
            elif given is string and view.kind in SCALAR_KINDS and not view.is_character and mark and not is_literal:
                yield Bridge(f"{mark}'{prefix}Value ({text})", Effect.DERIVES, is_far_fetched=True)
        if view.kind in INTEGER_KINDS and source.kind in _ENUMERATIONS and (own := self._mark(given.first)):
            yield Bridge(f"{own}'Pos ({text})", Effect.DERIVES)
        elif view.kind in INTEGER_KINDS and source.kind == "array" and self._is_name:
            yield Bridge(f"{text}'Length", Effect.DERIVES, is_far_fetched=True)
        elif view.kind in _ENUMERATIONS and not view.is_boolean and source.kind in INTEGER_KINDS and mark:
            yield Bridge(f"{mark}'Val ({text})", Effect.DERIVES, is_far_fetched=True)
        elif view.kind == "private" and self._is_name and self._wanted.name.lower() == "address":
            yield Bridge(f"{text}'Address", Effect.DERIVES)

    def _strings(self) -> list[tuple[str, Type]]:
        standard = self._context.standard
        return [("", standard.string), ("Wide_", standard.wide_string), ("Wide_Wide_", standard.wide_wide_string)]

    def _image(self, given: Type, prefix: str = "") -> str:
        """RM 3.5(55.2): an object has had the attribute since Ada 2012, and any type since Ada 2022 (RM 4.10)."""
        kinds = SCALAR_KINDS if self._context.file.std < 2022 else SCALAR_KINDS | {"record", "array", "private"}
        if self._context.view(given).kind not in kinds or is_string_type(given, self._context.place):
            return ""
        if self._is_name and self._context.file.std >= 2012 and not (given.is_universal or self._is_overloaded):
            return f"{self._text}'{prefix}Image"
        if given.is_universal:
            mark = "Integer" if given is UNIVERSAL_INTEGER else "Float"
        else:
            mark = self._mark(given.first)
        return mark and f"{mark}'{prefix}Image ({self._text})"

    def _components(self, given: Type) -> Iterator[Bridge]:
        view = self._context.view(given)
        view = self._context.view(view.designated.type) if view.designated else view
        components = (*view.discriminants, *all_components(view)) if self._is_name else ()
        fitting = [each for each in components if each.subtype.type is self._wanted]
        for component in fitting if len(fitting) <= _MOST_COMPONENTS else ():
            yield Bridge(f"{self._text}.{component.name.text}", Effect.DERIVES)

    def _array_of_one(self) -> Iterator[Bridge]:
        context, view = self._context, self._view
        if view.component is None or len(view.indices) != 1 or not fits(context, self._node, view.component.type):
            return
        index, bounds = view.indices[0], index_ranges(self._expected, context.place)
        if bounds and bounds.ranges[0].low != bounds.ranges[0].high:
            yield Bridge(f"(others => {self._text})", Effect.APPROXIMATES)
            return
        if isinstance(self._inner, nodes.CharacterLiteral):
            return
        range = bounds.ranges[0] if bounds else scalar_range(index, context.place)
        if context.view(index.type).kind in INTEGER_KINDS and range.low in (0, 1):
            yield Bridge(f"({range.low} => {self._text})", Effect.KEEPS)
        elif mark := self._mark(self._expected if bounds else index):
            yield Bridge(f"({mark}'First => {self._text})", Effect.KEEPS)

    def _calls(self, types: list[Type]) -> Iterator[Bridge]:
        context = self._context
        is_scalar = any(context.view(each).kind in SCALAR_KINDS for each in types)
        image = self._image(types[0]) if len(types) == 1 and is_scalar else ""
        if image and context.view(types[0]).is_character:
            image = f"(1 => {self._text})"  # its image has apostrophes
        functions = [] if self._view.is_boolean else self._functions(types)  # any predicate would do
        string = context.standard.string
        takes_text = {each.name.key for each in functions if each.profile.parameters[0].subtype.type is string}
        for function in functions:
            formal, key = function.profile.parameters[0].subtype.type, function.name.key
            # By convention such a function gives the same value, unless all that it has of it is a number.
            is_conversion = key.startswith("to_") or key == '"+"'
            if fits(context, self._node, formal) and (is_conversion or len(function.profile.parameters) == 1):
                if is_conversion and image and key in takes_text and context.view(formal).kind in INTEGER_KINDS:
                    continue  # beside an overload for text, the number is a length
                effect = (
                    Effect.KEEPS
                    if is_conversion and not is_scalar and self._view.kind not in SCALAR_KINDS
                    else Effect.DERIVES
                )
                if key == f"to_{self._wanted.name.lower()}" and not is_scalar and len(function.profile.parameters) == 1:
                    effect = Effect.SAME
                elif is_conversion and self._view.kind in NUMERIC_KINDS and not function.region.file.is_predefined:
                    effect = Effect.APPROXIMATES if is_scalar and key != '"+"' else effect
                yield from self._call(function, self._text, effect)
            elif image and formal is string and is_conversion:
                yield from self._call(function, image, Effect.DERIVES)

    def _call(self, function: Callable, argument: str, effect: Effect) -> Iterator[Bridge]:
        naming = entity_name(function, self._context.place)
        if naming is None:
            return
        if not function.name.key.startswith('"'):
            is_far_fetched = effect > Effect.KEEPS and function.region.file.is_predefined
            yield Bridge(f"{naming.name} ({argument})", effect, "", is_far_fetched, bool(naming.unit))
        elif function.name.key == '"+"' and "." not in naming.name:
            is_primary = self._is_name or isinstance(self._inner, nodes.StringLiteral)
            yield Bridge(f"+{argument}" if is_primary else f"+({argument})", effect)

    def _functions(self, types: list[Type]) -> list[Callable]:
        """Those with the wanted result that take one argument: directly visible, or declared with either type."""
        place, wanted = self._context.place, self._wanted
        found: list[Entity] = []
        owners = (each.region.owner for each in (wanted, *types) if each.region is not None and not each.is_anonymous)
        for package in dict.fromkeys(each for each in owners if isinstance(each, Package)):
            for key, (entity, _) in names_in_package(package, place, bool).items():
                found += declared_in_package(package, key, place) if _may_be_function(entity, None) else ()
        marks = {wanted.name.lower(), self._expected.name.lower()}
        for key, (entity, _) in names_at(place, bool).items():
            found += directly_visible(place, key) if _may_be_function(entity, marks) else ()
        return [
            each
            for each in dict.fromkeys(found)
            if isinstance(each, Callable)
            and each.profile.parameters
            and each.profile.required <= 1
            and each.profile.result is not None
            and not each.profile.is_poisoned
            and covers(wanted, each.profile.result.type, place)
            and not any(region.owner is each.first for region in place.regions())
        ]

    def _mark(self, subtype: Subtype) -> str:
        return subtype_mark_at(subtype, self._context.place)


def _may_be_function(first: Entity, marks: set[str] | None) -> bool:
    """By the syntax of the declarations of its name, so that a large package is not elaborated whole."""
    for entity in first.region.names.get(first.name.key, ()):
        node = entity.node
        if isinstance(node, nodes.Instantiation) and node.kind == "function":
            return True
        if isinstance(node, nodes.Subprogram) and node.profile.is_function and node.profile.parameters:
            if marks is None or last_key(node.profile.result) in marks:
                return True
    return False


def _effect_of_conversion(source: View, target: View) -> Effect:
    """RM 4.6(30-33). A value that is out of range fails a check; it is never changed."""
    if source.kind not in NUMERIC_KINDS or (source.kind in INTEGER_KINDS and target.kind in INTEGER_KINDS):
        return Effect.KEEPS
    if target.kind != "float":
        return Effect.APPROXIMATES if source.kind in INTEGER_KINDS else Effect.ROUNDS
    if source.kind == "float" and source.digits and target.digits:
        is_as_precise = float_format(source.digits)[1] <= float_format(target.digits)[1]
        return Effect.KEEPS if is_as_precise else Effect.APPROXIMATES
    return Effect.APPROXIMATES


def _arithmetic_operands(node: nodes.Expression) -> list[nodes.Expression]:
    """Those that have the type of the result; none if it is no arithmetic that reals have too."""
    if isinstance(node, nodes.Parenthesized) and _arithmetic_operands(node.inner):
        return [node.inner]
    if isinstance(node, nodes.Binary) and node.operator.key in _ARITHMETIC:
        return [node.left] if node.operator.key == '"**"' else [node.left, node.right]
    return [node.operand] if isinstance(node, nodes.Unary) and node.operator.key in _ARITHMETIC else []


def _divides(node: nodes.Expression) -> bool:
    is_quotient = isinstance(node, nodes.Binary) and node.operator.key == '"/"'
    return is_quotient or any(map(_divides, _arithmetic_operands(node)))


def _is_logical(node: nodes.Expression) -> bool:
    return isinstance(node, nodes.Binary) and node.operator.key in ('"and"', '"or"', '"xor"')
