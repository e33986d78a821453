"""Operators (RM 4.5): the declared ones are calls, and one reading stands for all the predefined ones."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from attrs import Factory, define, evolve

from adalens.diagnostics.diagnostic import Note
from adalens.lookup.primitives import primitives
from adalens.lookup.views import within
from adalens.lookup.visibility import declared_in_package, directly_visible, operators_are_visible, visible_types
from adalens.model.entities import Callable, Entity, Package, Profile, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN, DURATION, INTEGER, STANDARD
from adalens.model.types import (
    ACCESS_KINDS,
    FIXED_KINDS,
    OPEN,
    SCALAR_KINDS,
    UNIVERSAL_ACCESS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Subtype,
    Type,
)
from adalens.resolve import operator_errors
from adalens.resolve.access_equality import finish_access_equality, has_own_access_equality
from adalens.resolve.actuals import check_tags_agree
from adalens.resolve.calls import Callee, callee_of, matching_calls
from adalens.resolve.choosing import operand, operand_of_class
from adalens.resolve.context import Context, unparenthesized
from adalens.resolve.folding import RELATIONAL, fold_operator, is_static_operator, warn_of_zero_divisor
from adalens.resolve.implicit import check_implicit_conversion
from adalens.resolve.literals import unknown_type
from adalens.resolve.operator_visibility import report_invisible_for
from adalens.resolve.precedence import hint_at_precedence
from adalens.resolve.predefined import (
    EQUALITY,
    LOGICAL,
    Operands,
    has_arity,
    has_relation,
    operand_forms,
    predefined_owner,
)
from adalens.resolve.readings import (
    GUESS,
    HIDDEN,
    NO,
    YES,
    Poisoned,
    Reading,
    candidates,
    exact_type,
    fits,
    interprets,
    is_open,
    readings,
)
from adalens.resolve.staticness import combine
from adalens.resolve.subtype_checks import check_static_value
from adalens.syntax import nodes


@define(eq=False, repr=False)
class Operation:
    """One use of an operator's name, and the declared operators that it can see."""

    key: str
    operands: Sequence[nodes.Expression]
    declared: Sequence[Callable]
    home: Region | None = None  # the package or construct named as its prefix

    def visibility(self, context: Context, type: Type, signature: tuple[Type, ...]) -> int:
        """Of a type's predefined operator, which a declared homograph may override or hide (RM 8.3, 8.4(10))."""
        for entity in self.declared if signature else ():
            if entity.profile.first_type not in (signature[0], None):
                continue
            if entity.profile.signature == signature and not self.is_outranked(context, entity, type):
                # GNAT folds an operation on literals before it sees that the operator is abstract.
                if not (entity.is_abstract and all(isinstance(each, nodes.NumericLiteral) for each in self.operands)):
                    return NO
        if self.home is not None:
            region = type.region or STANDARD
            if self.home.file.is_instance and self.home.continues and self.key in self.home.continues.names:
                return YES  # GNAT finds the predefined operator that an instance's formal stands for
            return YES if self.home in (region, region.continues) or region is self.home.continues else NO
        return YES if operators_are_visible(type, context.place) else HIDDEN

    def is_outranked(self, context: Context, entity: Callable, type: Type) -> bool:
        """Whether a declared operator is only use-visible, within the immediate scope of its predefined homograph."""
        region = type.region
        if self.home is not None or region is None or entity.region is region:
            return False
        if context.file.is_instance or entity.region.continues is region:
            return False
        return within(entity.region, context.place) is None and within(region, context.place) is not None


def _finish_operation(
    context: Context, node: nodes.Expression, operation: Operation, owner: Type, result: Type, subtypes: Operands
) -> Meaning:
    key = operation.key
    operands = operation.operands
    parts = [operand(context, operands[0], subtypes[0])]
    if len(operands) == 2:
        parts.append(operand(context, operands[1], subtypes[1]))
    meaning = Meaning(result, result.base, node, operator=key, operand_type=owner, is_new=True)
    if parts[0].is_static and parts[-1].is_static:
        meaning.is_static = is_static_operator(context, key, [subtypes[0].type, subtypes[-1].type, result])
    view = context.view(result)
    if combine(context, meaning, parts, subtypes):
        if key == '"**"' and isinstance(parts[1].value, int) and parts[1].value >= 0:
            meaning.failure = check_static_value(context, parts[1], subtypes[1])
        if meaning.failure is None:
            fold_operator(context, meaning, key, view)
    elif not meaning.is_static:
        if parts[-1].value == 0:
            warn_of_zero_divisor(context, meaning, key, view)
        for part, subtype in zip(parts, subtypes, strict=True) if key == '"&"' else ():
            if part.type is not subtype.type:
                check_implicit_conversion(context, part, subtype, False)
    return meaning


@define(eq=False, repr=False)
class Predefined(Reading):
    """Every predefined operator of one name whose result has its operands' type; the context says which."""

    reports_own_misfit: ClassVar[bool] = True

    operation: Operation
    types: Sequence[Type] = ()
    opens: bool = False
    forms: dict[Type, list[tuple[int, Operands]]] = Factory(dict)

    def forms_for(self, context: Context, type: Type) -> list[tuple[int, Operands]]:
        found = self.forms.get(type)
        if found is None:
            operation = self.operation
            operands = operation.operands
            found = self.forms[type] = []
            for form in operand_forms(operation.key, len(operands), type, context.place):
                grade = fits(context, operands[-1], form[-1].type)
                if grade and len(operands) == 2:
                    grade = min(grade, fits(context, operands[0], form[0].type))
                if grade:
                    grade = min(grade, operation.visibility(context, type, (*[each.type for each in form], type)))
                if grade:
                    found.append((grade, form))
        return found

    def fit(self, context: Context, expected: Type) -> int:
        forms = self.forms_for(context, expected)
        if forms:
            return forms[0][0] if len(forms) == 1 else max(grade for grade, _ in forms)
        kind = context.view(expected).kind
        if kind in FIXED_KINDS and self._is_universal_product(context):
            return YES
        return GUESS if kind == "unknown" else NO

    def _is_universal_product(self, context: Context) -> bool:
        """RM 4.5.5(18-19): `1.0 / 2.0` is also a universal_fixed quotient, which any fixed point type takes."""
        operation = self.operation
        is_real = all(UNIVERSAL_REAL in candidates(context, each) for each in operation.operands)
        return is_real and operation.key in ('"*"', '"/"') and UNIVERSAL_REAL in self.types

    def candidates(self, context: Context) -> Sequence[Type]:
        return self.types

    def is_open(self, context: Context) -> bool:
        return self.opens

    def preference(self, expected: Type) -> int:
        return 1 if expected.is_universal else 0 if self.forms.get(expected) else -1

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        operation = self.operation
        if (poison := unknown_type(context, expected)) is not None or expected is None:
            alone = [each for each in self.types if each.is_universal] or self.types
            if len(alone) != 1:
                return Poisoned(poison or context.erroneous, operation.operands).finish(context, node, None)
            expected = alone[0].base
        type = expected.type
        forms = self.forms_for(context, type)
        if not forms and context.view(type).kind in FIXED_KINDS and self._is_universal_product(context):
            type, forms = UNIVERSAL_REAL, self.forms_for(context, UNIVERSAL_REAL)
        if not forms:
            return operator_errors.finish_misfit(context, node, operation.key, operation.operands, expected)
        grade, form = max(forms, key=lambda each: each[0]) if len(forms) > 1 else forms[0]
        if len(forms) > 1 and sum(each == YES for each, _ in forms) > 1 and not type.is_universal:
            tied = [each for grade, each in forms if grade == YES]
            return operator_errors.finish_tie(context, node, operation.key, operation.operands, type, tied)
        if grade == HIDDEN and operation.home is None and not operators_are_visible(type, context.place):
            report_invisible_for(context, node, operation.key, type, [])
            was_quiet, context.is_quiet = context.is_quiet, True
            _finish_operation(context, node, operation, type, type, form)
            context.is_quiet = was_quiet
            return context.poisoned(node)
        meaning = _finish_operation(context, node, operation, type, type, form)
        if len(form) == 1:
            hint_at_precedence(context, meaning)
        return meaning

    def describe(self, context: Context) -> str:
        if UNIVERSAL_INTEGER in self.types or UNIVERSAL_REAL in self.types:
            return "an integer expression" if UNIVERSAL_INTEGER in self.types else "a real expression"
        if not self.types and _may_scale_fixed(context, self.operation):
            return "an `Integer` combined with a real literal, which only a fixed point type can be"
        if not self.types:
            return "a concatenation" if self.operation.key == '"&"' else f"a call of a predefined {self.operation.key}"
        return " or ".join(f"a value of type `{each.name}`" for each in self.types[:3])

    def note(self, context: Context) -> Note:
        return Note(f"the predefined operator {self.operation.key}")

    @property
    def is_operator(self) -> bool:
        return True


@define(eq=False, repr=False)
class Relation(Reading):
    """The predefined relational operator of one type."""

    operation: Operation
    compared: Type

    def preference(self, expected: Type) -> int:
        return 1 if self.compared.is_universal else 0

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        operation, compared = self.operation, self.compared
        if compared is UNIVERSAL_ACCESS:
            return finish_access_equality(context, node, operation.key, operation.operands)
        was_quiet = context.is_quiet
        if self.grade == HIDDEN and operation.home is None and not operators_are_visible(compared, context.place):
            report_invisible_for(context, node, operation.key, compared, [])
            context.is_quiet = True
        meaning = _finish_operation(context, node, operation, compared, BOOLEAN, (compared.base, compared.base))
        if context.view(compared).is_tagged:
            check_tags_agree(context, meaning.parts)
        context.is_quiet = was_quiet
        return meaning

    def note(self, context: Context) -> Note:
        return Note(f"the predefined operator {self.operation.key} of type `{self.compared.name}`")

    @property
    def argument_types(self) -> dict[nodes.Expression, Type]:
        return dict.fromkeys(self.operation.operands, self.compared)

    @property
    def is_operator(self) -> bool:
        return True


@define(eq=False, repr=False)
class FixedProduct(Reading):
    """RM 4.5.5(18-19): `*` and `/` between any two fixed point types."""

    operation: Operation
    needs_conversion: bool  # RM 4.5.5(19.1)

    def fit(self, context: Context, expected: Type) -> int:
        return NO if self.needs_conversion and expected is not UNIVERSAL_FIXED else Reading.fit(self, context, expected)

    def preference(self, expected: Type) -> int:
        return -1 if self.needs_conversion else 0

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        key = self.operation.key
        parts = []
        for each in self.operation.operands:
            if UNIVERSAL_REAL in candidates(context, each):
                parts.append(operand(context, each, UNIVERSAL_REAL.base))
            else:
                parts.append(
                    operand_of_class(context, each, lambda view: view.kind in FIXED_KINDS, "a fixed point type")
                )
        meaning = Meaning(self.type, self.type.base, node, operator=key, operand_type=self.type, is_new=True)
        meaning.is_static = is_static_operator(context, key, [each.type for each in parts])
        if combine(context, meaning, parts, (None, None)):
            fold_operator(context, meaning, key, context.view(self.type))
        return meaning

    def describe(self, context: Context) -> str:
        return "a product or quotient of fixed point values"

    def note(self, context: Context) -> Note:
        return Note(f"the predefined operator {self.operation.key} for any two fixed point types")

    @property
    def is_operator(self) -> bool:
        return True


def _fixed_product(context: Context, operation: Operation) -> Reading | None:
    if operation.home not in (None, STANDARD):
        return None
    specific = []
    for each in operation.operands:
        types = candidates(context, each)
        fixed = [t for t in types if t is not UNIVERSAL_FIXED and context.view(t).kind in FIXED_KINDS]
        if not fixed and UNIVERSAL_REAL not in types:
            return None
        specific += fixed
    if not specific:
        return None
    needs_conversion = operation.home is None and any(
        all(context.view(parameter.subtype.type).kind in FIXED_KINDS for parameter in own.profile.parameters)
        for type in specific
        for own in primitives(type, operation.key, context.place)
        if own.heir is None
    )
    return FixedProduct(UNIVERSAL_FIXED, operation, needs_conversion)


def _opens(context: Context, operation: Operation) -> bool:
    """Whether the operator could be that of a type which no operand names."""
    operands = operation.operands
    if operation.key in LOGICAL:
        return all(is_open(context, each) or UNIVERSAL_INTEGER in candidates(context, each) for each in operands)
    if operation.key != '"&"':
        return False
    left, right = operands
    if is_open(context, left) or is_open(context, right):
        return True
    pairs = ((left, right), (right, left))
    return any(fits(context, other, type) for one, other in pairs for type in candidates(context, one))


def _operand_types(context: Context, operands: Sequence[nodes.Expression]) -> list[Type]:
    types = list(candidates(context, operands[0]))
    if len(operands) == 2:
        types += [each for each in candidates(context, operands[1]) if each not in types]
    return types


def _may_scale_fixed(context: Context, operation: Operation) -> bool:
    """RM 4.5.5(14): an Integer times a literal, or the like, may be of any fixed point type."""
    if operation.key not in ('"*"', '"/"'):
        return False
    left, right = operation.operands
    for fixed, integer in ((left, right), (right, left)) if operation.key == '"*"' else ((left, right),):
        types = candidates(context, fixed)
        if UNIVERSAL_REAL in types or (not types and fits(context, fixed, DURATION)):
            if INTEGER in candidates(context, integer):
                return True
    return False


def _arithmetic(context: Context, operation: Operation) -> list[Reading]:
    reading = Predefined(OPEN, operation)
    types = _operand_types(context, operation.operands)
    reading.types = [each for each in types if reading.forms_for(context, each)]
    reading.opens = _opens(context, operation)
    if reading.types and operation.key != '"*"' and operation.key != '"/"' and not reading.types[0].is_universal:
        return [reading]
    # Literals and fixed point products suit operators of types that only the context names.
    is_adaptable = not reading.types and all(
        any(type.is_universal and type is not UNIVERSAL_ACCESS for type in candidates(context, each))
        for each in operation.operands
    )
    if is_adaptable and (UNIVERSAL_FIXED in types or operation.home is not None):
        reading.opens = operation.key in ('"+"', '"-"', '"abs"') or operation.home is not None
    if UNIVERSAL_FIXED in types and operation.key in ('"*"', '"/"') and not reading.types:
        reading.opens = any(UNIVERSAL_INTEGER in candidates(context, each) for each in operation.operands) or any(
            type is INTEGER for type in types
        )
    if INTEGER in types and _may_scale_fixed(context, operation):
        if reading.types:
            fixed = (each for each in visible_types(context.place) if context.view(each).kind in FIXED_KINDS)
            reading.types = [
                *reading.types,
                *(each for each in fixed if each not in types and reading.fit(context, each)),
            ]
        else:
            reading.opens = True
    if any(is_open(context, each) and not candidates(context, each) for each in operation.operands):
        reading.opens = reading.opens or all(
            is_open(context, each) or any(type.is_universal for type in candidates(context, each))
            for each in operation.operands[: 1 if operation.key == '"**"' else 2]
        )
    found: list[Reading] = [reading] if reading.types or reading.opens else []
    if operation.key in ('"*"', '"/"') and (product := _fixed_product(context, operation)) is not None:
        found.append(product)
    return found


def _relations_of(context: Context, operation: Operation, types: Iterable[Type]) -> list[Reading]:
    left, right = operation.operands
    found: list[Reading] = []
    for type in types:
        grade = fits(context, left, type)
        grade = grade and min(grade, fits(context, right, type))
        if grade and has_relation(operation.key, type, context.place):
            grade = min(grade, operation.visibility(context, type, (type, type, BOOLEAN)))
            if grade and not _is_overridden_by_equality(context, operation, type):
                found.append(Relation(BOOLEAN, operation, type, grade=grade))
    return found


def _is_overridden_by_equality(context: Context, operation: Operation, type: Type) -> bool:
    """For a type whose own "=" is not visible here: the error should name that one."""
    if operation.key not in EQUALITY or operation.home is not None or operators_are_visible(type, context.place):
        return False
    return any(each.profile.signature == (type, type, BOOLEAN) for each in primitives(type, '"="', context.place))


def _relations(context: Context, operation: Operation) -> list[Reading]:
    left, right = operation.operands
    exact = exact_type(context, left)
    if exact is not None and context.view(exact).kind in SCALAR_KINDS:
        return _relations_of(context, operation, (exact,))
    types = list(dict.fromkeys(each.specific or each for each in _operand_types(context, operation.operands)))
    if operation.key in EQUALITY and operation.home in (None, STANDARD):
        if any(each.is_anonymous and context.view(each).kind in ACCESS_KINDS for each in types):
            if _is_access(context, left) and _is_access(context, right):
                if operation.home is STANDARD or not has_own_access_equality(context, operation.key, types):
                    return [Relation(BOOLEAN, operation, UNIVERSAL_ACCESS)]
    found = _relations_of(context, operation, types)
    if any(isinstance(each, Relation) and each.compared.is_universal for each in found):
        return found
    if all(_is_typeless(context, each) for each in operation.operands):
        others = visible_types(context.place) if operation.home is None else _types_in(operation.home)
        found += _relations_of(context, operation, (each for each in others if each not in types))
    return found


def _types_in(region: Region) -> list[Type]:
    return [each for each in visible_types(region.end) if each.region is region]


def _is_typeless(context: Context, node: nodes.Expression) -> bool:
    return is_open(context, node) or any(each.is_universal for each in candidates(context, node))


def _is_access(context: Context, node: nodes.Expression) -> bool:
    inner = unparenthesized(node)
    if isinstance(inner, (nodes.Allocator, nodes.Attribute, nodes.NullLiteral)) and is_open(context, inner):
        return True
    return any(
        each is UNIVERSAL_ACCESS or context.view(each).kind in ACCESS_KINDS for each in candidates(context, node)
    )


def _as_inequality(entity: Callable) -> Callable:
    """RM 6.6(6): an "=" that returns Boolean also declares "/="."""
    return evolve(
        entity, name=evolve(entity.name, text='"/="', key='"/="'), operator=entity.operator and '"/="', equality=entity
    )


def _returns_boolean(profile: Profile) -> bool:
    return profile.result is not None and profile.result.type is BOOLEAN


def _directly_visible_operators(context: Context, key: str) -> list[Callable]:
    found: list[Callable] | None = context.place.denoted.get((None, key))
    if found is None:
        found = context.place.denoted[None, key] = declared_operators(context, key, None)
    return found


def declared_operators(context: Context, key: str, package: Package | None) -> list[Callable]:
    def lookup(key: str) -> Sequence[Entity]:
        if package is None:
            return directly_visible(context.place, key)
        return declared_in_package(package, key, context.place)

    found = [each for each in lookup(key) if isinstance(each, Callable)]
    if key == '"/="':
        for each in lookup('"="'):
            if isinstance(each, Callable) and _returns_boolean(each.profile):
                each.inequality = each.inequality or _as_inequality(each)
                found.append(each.inequality)
    return found


def _invisible_operators(context: Context, operation: Operation) -> list[Callee]:
    key = operation.key
    found = []
    for type in _operand_types(context, operation.operands):
        type = designated_or_own(type)
        for entity in primitives(type.specific or type, '"="' if key == '"/="' else key, context.place):
            found.append(Callee(entity, entity.profile, grade=HIDDEN))
    return found


def interpret_operation(
    context: Context,
    node: nodes.Expression,
    name: nodes.Expression,
    operation: Operation,
    arguments: Sequence[nodes.Association] | None = None,
) -> list[Reading]:
    operands = operation.operands
    for each in operands:
        for reading in readings(context, each):
            if reading.type.is_poison:
                return [Poisoned(reading.type, operands)]
    found: list[Reading] = []
    if has_arity(operation.key, len(operands)):
        found = _relations(context, operation) if operation.key in RELATIONAL else _arithmetic(context, operation)
    declared = operation.declared
    if declared and arguments is None and (exact := exact_type(context, operands[0])) is not None:
        declared = [each for each in declared if each.profile.first_type in (exact, None)]
    if declared:
        arguments = arguments or [nodes.Association(each.start, each.end, (), each) for each in operands]
        calls = matching_calls(context, name, [callee_of(each) for each in declared], arguments)
        found += [call for call in calls if not _loses_to_predefined(context, operation, call)]
    for reading in found:
        if reading.grade > HIDDEN and reading.candidates(context):
            return found
    if operation.home is None:
        arguments = arguments or [nodes.Association(each.start, each.end, (), each) for each in operands]
        hidden = [each for each in _invisible_operators(context, operation) if each.entity not in operation.declared]
        found += matching_calls(context, name, hidden, arguments)
    if not found:
        poison = operator_errors.report_no_operator(context, node, operation.key, operands, operation.declared)
        return [Poisoned(poison, operands, quietly=True)]
    return found


def _loses_to_predefined(context: Context, operation: Operation, call: Reading) -> bool:
    entity = call.callable
    if entity is None or within(entity.region, context.place) is not None:
        return False
    owner = predefined_owner(operation.key, entity.profile, context.place)
    is_same = owner is not None and entity.profile.parameters[0].subtype.type.specific is None
    return owner is not None and is_same and operation.is_outranked(context, entity, owner)


@interprets(nodes.Binary)
def _binary(context: Context, node: nodes.Binary) -> list[Reading]:
    key = node.operator.key
    operation = Operation(key, (node.left, node.right), _directly_visible_operators(context, key))
    return interpret_operation(context, node, node.operator, operation)


@interprets(nodes.Unary)
def _unary(context: Context, node: nodes.Unary) -> list[Reading]:
    key = node.operator.key
    operation = Operation(key, (node.operand,), _directly_visible_operators(context, key))
    return interpret_operation(context, node, node.operator, operation)
