"""The readings of predefined operators (RM 4.5): how each fits a type, and how the chosen one is finished."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import Factory, define

from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_OPERATOR
from adalens.diagnostics.diagnostic import Note
from adalens.lookup.counterparts import counterparts
from adalens.lookup.views import within
from adalens.lookup.visibility import operators_are_visible
from adalens.lookup.visible_types import visible_types
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN, STANDARD
from adalens.model.types import (
    FIXED_KINDS,
    UNIVERSAL_ACCESS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    Subtype,
    Type,
)
from adalens.resolve.core.abstract_calls import refuse_static_call
from adalens.resolve.core.choosing import operand, operand_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import check_implicit_conversion
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.readings import (
    GUESS,
    HIDDEN,
    NO,
    YES,
    Poisoned,
    Reading,
    candidates,
    fits,
    readings,
)
from adalens.resolve.core.staticness import combine
from adalens.resolve.names.actuals import check_tags_agree
from adalens.resolve.names.operator_visibility import report_invisible_for
from adalens.resolve.operators import errors
from adalens.resolve.operators.access_equality import finish_access_equality
from adalens.resolve.operators.precedence import hint_at_precedence
from adalens.resolve.operators.predefined import (
    Operands,
    operand_forms,
)
from adalens.resolve.values.folding import fold_operator, is_static_operator, warn_of_zero_divisor
from adalens.resolve.values.subtype_checks import check_static_value
from adalens.syntax import nodes


@define(eq=False, repr=False)
class Operation:
    """One use of an operator's name, and the declared operators that it can see."""

    key: str
    operands: Sequence[nodes.Expression]
    declared: Sequence[Callable]
    home: Region | None = None  # the package or construct named as its prefix
    was_predefined: bool | None = None  # in an instance: whether it was in the generic, where that is known

    def map(self, context: Context, node: nodes.Expression) -> None:
        """RM 12.3(14): in an instance it is the operator that it was in the generic, visible or not."""
        meant = context.as_in_generic(node)
        if meant is not None and isinstance(meant.entity, Callable):
            found = counterparts(meant.entity, self.declared, context.place)
            self.declared, self.was_predefined = [each for each in found if isinstance(each, Callable)], False
        elif meant is not None and meant.operator is not None:
            self.declared, self.was_predefined = (), True

    def visibility(self, context: Context, type: Type, signature: tuple[Type, ...]) -> int:
        """Of a type's predefined operator, which a declared homograph may override or hide (RM 8.3, 8.4(10))."""
        if self.was_predefined:
            return YES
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
        if self.was_predefined is False or entity.region.continues is region:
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
    meaning = Meaning(result, result.base, node)
    meaning.operator, meaning.operand_type, meaning.is_new = key, owner, True
    meaning.is_name = type(node) is nodes.Apply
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

    def yields_to(self, context: Context, other: Reading) -> bool:
        """To what overrides the same operator of another type, where the context leaves the type open."""
        if other.callable is None or other.type in self.candidates(context):
            return False
        return all(each.type is other.type for each in other.callable.profile.subtypes)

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
            return errors.finish_misfit(context, node, operation.key, operation.operands, expected)
        grade, form = max(forms, key=lambda each: each[0]) if len(forms) > 1 else forms[0]
        if len(forms) > 1 and sum(each == YES for each, _ in forms) > 1 and not type.is_universal:
            tied = [each for grade, each in forms if grade == YES]
            return errors.finish_tie(context, node, operation.key, operation.operands, type, tied)
        if grade == HIDDEN and operation.home is None and not operators_are_visible(type, context.place):
            # GNAT takes `not` on a number for an operator of whichever modular type is expected.
            is_lax = operation.key == '"not"' and context.view(type).kind == "modular"
            is_lax = is_lax and type not in candidates(context, operation.operands[0])
            report_invisible_for(context, node, operation.key, type, [], is_lax=is_lax)
            if not is_lax:
                with context.silenced():
                    _finish_operation(context, node, operation, type, type, form)
                return context.poisoned(node)
        meaning = _finish_operation(context, node, operation, type, type, form)
        if len(form) == 1:
            hint_at_precedence(context, meaning)
        return meaning

    def describe(self, context: Context) -> str:
        if UNIVERSAL_INTEGER in self.types or UNIVERSAL_REAL in self.types:
            return "an integer expression" if UNIVERSAL_INTEGER in self.types else "a real expression"
        if not self.types and may_scale_fixed(context, self.operation):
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

    def yields_to(self, context: Context, other: Reading) -> bool:
        declared = other.callable
        return declared is not None and all(each.subtype.type.specific for each in declared.profile.parameters)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        operation, compared = self.operation, self.compared
        if compared is UNIVERSAL_ACCESS:
            return finish_access_equality(context, node, operation.key, operation.operands)
        if self.grade == HIDDEN and operation.home is None and not operators_are_visible(compared, context.place):
            report_invisible_for(context, node, operation.key, compared, [])
            with context.silenced():
                return self._compare(context, node)
        return self._compare(context, node)

    def _compare(self, context: Context, node: nodes.Expression) -> Meaning:
        operation, compared = self.operation, self.compared
        meaning = _finish_operation(context, node, operation, compared, BOOLEAN, (compared.base, compared.base))
        if context.view(compared).is_tagged:
            if "dynamic" not in check_tags_agree(context, meaning.parts, is_predefined=True):
                for part in meaning.parts if compared.specific is None else ():
                    if part.tagging == "indeterminate":
                        refuse_static_call(context, part, is_overlooked=isinstance(node, nodes.Binary))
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
            elif types := scaled_types(context, each):
                parts.append(operand(context, each, self._type_of_scaled(context, each, types, expected).base))
            else:
                parts.append(
                    operand_of_class(context, each, lambda view: view.kind in FIXED_KINDS, "a fixed point type")
                )
        meaning = Meaning(self.type, self.type.base, node, operator=key, operand_type=self.type, is_new=True)
        meaning.is_static = is_static_operator(context, key, [each.type for each in parts])
        if combine(context, meaning, parts, (None, None)):
            fold_operator(context, meaning, key, context.view(self.type))
        return meaning

    def _type_of_scaled(
        self, context: Context, node: nodes.Expression, types: Sequence[Type], expected: Subtype | None
    ) -> Type:
        """GNAT settles it if the context names a type for the product."""
        named = (type for each in self.operation.operands for type in candidates(context, each))
        type = next((each for each in named if each in types), types[0])
        if len(types) > 1:
            message = f"{context.quote(node)} is ambiguous: it could be of any of {len(types)} fixed point types"
            report = context.report if expected is None or expected.type.is_universal else context.tolerate
            report(AMBIGUOUS_OPERATOR, node, message, help=f"qualify it, as in `{type.name}'(...)`")
        return type

    def describe(self, context: Context) -> str:
        return "a product or quotient of fixed point values"

    def note(self, context: Context) -> Note:
        return Note(f"the predefined operator {self.operation.key} for any two fixed point types")

    @property
    def is_operator(self) -> bool:
        return True


def scaled_types(context: Context, node: nodes.Expression) -> list[Type]:
    """The fixed point types that `1.5 * N` or the like can have, since it names none."""
    if candidates(context, node) or not any(each.is_operator for each in readings(context, node)):
        return []
    fixed = (each for each in visible_types(context.place) if context.view(each).kind in FIXED_KINDS)
    return [each for each in fixed if fits(context, node, each)]


def may_scale_fixed(context: Context, operation: Operation) -> bool:
    """RM 4.5.5(14): an Integer times a literal, or the like, may be of any fixed point type."""
    if operation.key not in ('"*"', '"/"'):
        return False
    left, right = operation.operands
    for fixed, integer in ((left, right), (right, left)) if operation.key == '"*"' else ((left, right),):
        types = candidates(context, fixed)
        if UNIVERSAL_REAL in types or (not types and fits(context, fixed, context.standard.duration)):
            if context.standard.integer in candidates(context, integer):
                return True
    return False
