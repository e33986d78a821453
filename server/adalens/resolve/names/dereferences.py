"""Dereferences: explicit, implicit, and through user-defined references (RM 4.1, 4.1.5)."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import define, evolve

from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_EXPRESSION
from adalens.lookup.views import aspect_of, component_named
from adalens.model.entities import Object
from adalens.model.meanings import Form, Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import Subtype, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.implicit_conversions import access_level
from adalens.resolve.core.mismatches import qualification
from adalens.resolve.core.readings import YES, Reading
from adalens.syntax import nodes


def dereferenced(context: Context, node: nodes.Expression, access: Meaning, designated: Subtype) -> Meaning:
    if access.type.is_poison or designated.type.is_poison:
        return context.poisoned(node, access.type if access.type.is_poison else designated.type)
    form: Form = "constant" if context.view(access.type).is_constant else "variable"
    meaning = Meaning(designated.type, designated, node, form)
    meaning.is_name, meaning.is_aliased, meaning.whole = True, True, access
    meaning.is_dereference, meaning.level = True, access_level(context, access)
    return meaning


@define(eq=False, repr=False)
class ImplicitDereference(Reading):
    is_implicit: ClassVar[bool] = True

    access: Reading
    designated: Subtype

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        access = self.access.finish(context, node, None)
        return dereferenced(context, node, access, self.designated)

    def preference(self, expected: Type) -> int:
        return self.access.preference(expected)

    @property
    def base(self) -> Reading:
        return self.access

    @property
    def subtype(self) -> Subtype:
        return self.designated


@define(eq=False, repr=False)
class GeneralizedReference(Reading):
    is_referent: ClassVar[bool] = True

    reference: Reading
    discriminant: Object
    designated: Subtype

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        reference = self.reference.finish(context, node, None)
        subtype = self.discriminant.subtype
        access = Meaning(subtype.type, subtype, node, "constant", self.discriminant, whole=reference)
        access.level = None if reference.is_new else reference.level
        meaning = dereferenced(context, node, access, self.designated)
        return evolve(meaning, entity=reference.entity, profile=reference.profile)

    def preference(self, expected: Type) -> int:
        return 1

    @property
    def base(self) -> Reading:
        return self.reference

    @property
    def subtype(self) -> Subtype:
        return self.designated


def reference_discriminant(context: Context, type: Type) -> Object | None:
    view = context.view(type)
    if not view.discriminants:
        return None
    aspect = aspect_of(type, "implicit_dereference", context.place)
    if aspect is None or not isinstance(aspect.value, nodes.Identifier):
        return None
    named = component_named(view, aspect.value.key)
    return named or next((each for each in view.discriminants if each.subtype.type.is_anonymous), None)


def with_references(context: Context, reading: Reading) -> list[Reading]:
    """A name of a reference object can also denote what the object refers to."""
    view = reading.type.view
    if view is not None and not view.discriminants:
        return [reading]
    discriminant = reference_discriminant(context, reading.type)
    designated = context.view(discriminant.subtype.type).designated if discriminant else None
    if discriminant is None or designated is None:
        return [reading]
    referent = GeneralizedReference(designated.type, reading, discriminant, designated, grade=reading.grade)
    return [reading, referent]


def as_prefixes(context: Context, values: Sequence[Reading]) -> list[Reading]:
    """The readings, and after each access value the object it designates."""
    found = []
    for reading in values:
        found.append(reading)
        designated = (reading.type.view or context.view(reading.type)).designated
        if designated is not None:
            dereference = ImplicitDereference(designated.type, reading, designated, grade=reading.grade)
            found += with_references(context, dereference)
    return found


def part_of(node: nodes.Expression, whole: Meaning, subtype: Subtype) -> Meaning:
    """A component or slice: a variable if the whole is one, and as long-lived."""
    meaning = Meaning(subtype.type, subtype, node, whole.form)
    meaning.is_name, meaning.level, meaning.whole = True, whole.level, whole
    if subtype.type.is_poison:
        meaning.form, meaning.is_static, meaning.is_aliased = "variable", True, True
    return meaning


def report_if_reference(context: Context, node: nodes.Expression) -> None:
    """RM 4.1.5(5), 8.6(30): where any type will do, `V (1)` is both a reference object and what that refers to."""
    found = context.readings.get(node, [])
    references = [each for each in found[:-1] if reference_discriminant(context, each.type)]
    if references and all(each.grade == YES and not each.type.is_poison for each in found):
        element, name = found[-1].subtype, references[0].type.name
        message = f"{context.quote(node)} is ambiguous here: it is a `{name}`, or what that refers to"
        help = f"qualify it, as in `{subtype_name(element)}'(...)`"
        fixes = [qualification(context, node, element.type)]
        context.report(AMBIGUOUS_EXPRESSION, node, message, help=help, fixes=fixes)
