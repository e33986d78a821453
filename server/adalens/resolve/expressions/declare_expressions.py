"""Declare expressions (RM 4.5.9)."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import define

from adalens.diagnostics.catalogue.legality import ILLEGAL_DECLARE_ITEM
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.lookup.views import is_limited
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.types import OPEN, Subtype, Type
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.implicit_conversions import constituents
from adalens.resolve.core.mismatches import describe
from adalens.resolve.core.readings import Reading, candidates, fits, interprets, is_open
from adalens.resolve.core.staticness import combine
from adalens.resolve.subtypes.objects import check_initial_value, elaborate_objects
from adalens.syntax import nodes
from adalens.syntax.walk import walk


@define(eq=False, repr=False)
class Declare(Reading):
    reports_own_misfit: ClassVar[bool] = True

    inner: Context
    body: nodes.Expression
    is_static: bool

    def fit(self, context: Context, expected: Type) -> int:
        return fits(self.inner, self.body, expected)

    def candidates(self, context: Context) -> Sequence[Type]:
        return candidates(self.inner, self.body)

    def is_open(self, context: Context) -> bool:
        return is_open(self.inner, self.body)

    def preference(self, expected: Type) -> int:
        return expected.is_universal

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        inner, subtype = self.inner, expected or context.erroneous.base
        inner.is_quiet, inner.unevaluated = context.is_quiet, context.unevaluated
        body = operand(inner, self.body, subtype)
        meaning = Meaning(body.type, body.subtype, node, is_static=self.is_static, tagging=body.tagging)
        if combine(context, meaning, (body,), (subtype,)):
            meaning.value = body.value
        return meaning

    def describe(self, context: Context) -> str:
        return describe(self.inner, self.body)


def _fault(context: Context, node: nodes.ObjectDeclaration, entity: Object) -> Fault | None:
    limited = is_limited(entity.subtype.type, context.place)
    if node.is_aliased:
        return "an aliased object", "4.5.9(7)"
    if isinstance(node.subtype, nodes.AccessDefinition):
        return "an object of an anonymous access type", "4.5.9(7)"
    if entity.renamed is not None:
        parts = list(constituents(entity.renamed))
        if limited and any(each.is_new or (each.is_conversion and not each.is_object) for each in parts):
            return "a renaming of a newly made limited object", "4.5.9(6)"
    elif node.renamed is None and not node.is_constant:
        return "a variable; write `constant`", "4.5.9(5)"
    elif node.renamed is None and node.value is None:
        return "a constant without a value", "7.4(3)"
    elif node.renamed is None and node.subtype is None:
        return "a named number; give it a type", "4.5.9(3)"
    elif node.renamed is None and limited:
        return "an object of a limited type", "4.5.9(5)"
    elif node.renamed is None and context.view(entity.subtype.type).is_abstract:
        return "an object of an abstract type", "3.9.3(8)"
    return None


@interprets(nodes.DeclareExpression)
def _declare(context: Context, node: nodes.DeclareExpression) -> list[Reading]:
    region = Region.inside(context.place, "expression")
    is_static = True
    for index, item in enumerate(node.declarations, 1):
        if not isinstance(item, nodes.ObjectDeclaration):
            region.is_uncertain |= not isinstance(item, nodes.Pragma)  # the parser has reported it
            continue
        entities = [Object(name, region, 2 * index, item) for name in item.names]
        for entity in entities:
            if earlier := region.names.get(entity.name.key):
                message = f"`{entity.name.text}` is already declared in this expression"
                context.report(DUPLICATE_DECLARATION, entity.name, message, notes=[note_on(earlier[0])])
            region.add(entity)
            context.record_entity(entity.name, entity)
        own = context.at(region.place(2 * index))
        if elaborate_objects(own, item, entities) and item.value is not None:
            check_initial_value(own, item.value, entities[0])
        if fault := _fault(own, item, entities[0]):
            context.report(
                ILLEGAL_DECLARE_ITEM, item.names[0], f"a declare expression cannot declare {fault[0]}", fault[1]
            )
        elif isinstance(array := item.subtype, nodes.ArrayDefinition):
            if array.is_aliased or isinstance(array.component, nodes.AccessDefinition):
                message = "a declare expression cannot declare components that are aliased or of an anonymous type"
                context.tolerate(ILLEGAL_DECLARE_ITEM, array, message, "4.5.9(7)")
        is_static = is_static and entities[0].is_static
    for part in walk(node):
        if isinstance(part, nodes.Attribute) and part.designator.key in ("access", "unchecked_access"):
            message = f"`'{part.designator.text}` is not allowed within a declare expression"
            context.report(ILLEGAL_DECLARE_ITEM, part, message, "4.5.9(7)")
    return [Declare(OPEN, context.at(region.end), node.body, is_static)]
