"""Type conversions (RM 4.6) and qualified expressions (RM 4.7)."""

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_EXPRESSION, TYPE_MISMATCH
from adalens.lookup.views import scalar_range
from adalens.model.meanings import Meaning
from adalens.model.printing import distinct_names, subtype_name
from adalens.model.types import ERRONEOUS, SCALAR_KINDS, UNIVERSAL_ACCESS, Subtype
from adalens.resolve.core.choosing import is_any, operand, operand_of_class
from adalens.resolve.core.context import Context, Fault, unparenthesized
from adalens.resolve.core.convertibility import conversion_fault
from adalens.resolve.core.implicit_conversions import (
    accessibility_fault,
    check_aliased_actuals,
    check_implicit_conversion,
    constancy_fault,
    constituents,
    designates_interface,
    instance_fault,
    protection_fault,
)
from adalens.resolve.core.mismatches import ANY_TYPE
from adalens.resolve.core.readings import (
    Poisoned,
    Reading,
    candidates,
    finish,
    interprets,
    is_syntax_only,
    parenthesized,
    readings,
)
from adalens.resolve.core.staticness import combine, is_static_subtype, warn_if_outside
from adalens.resolve.expressions.conditionals import Conditional
from adalens.resolve.names.dereferences import reference_discriminant, report_if_reference, with_references
from adalens.resolve.names.incomplete_views import check_operand_is_complete
from adalens.resolve.names.subtype_marks import complete_subtype_mark
from adalens.resolve.values.subtype_checks import check_static_value
from adalens.static.arithmetic import converted
from adalens.syntax import nodes


def _fold(context: Context, meaning: Meaning, inner: Meaning, expected: Subtype | None) -> None:
    target = meaning.subtype
    meaning.is_static = is_static_subtype(context, target)
    view = context.view(target.type)
    if not meaning.is_static and view.kind in SCALAR_KINDS and inner.is_static and inner.failure is None:
        meaning.parts = (inner,)
        if expected is None:
            return
    if combine(context, meaning, (inner,), (expected,)):
        value = inner.value
        meaning.value = value if isinstance(value, str) or value is None or expected else converted(value, view)
        meaning.failure = check_static_value(context, meaning, target, inner)
        if meaning.failure is not None:
            meaning.value = None
    elif expected is None and isinstance(inner.value, int) and view.kind in SCALAR_KINDS and not meaning.is_static:
        warn_if_outside(context, inner, inner.value, target, scalar_range(target, context.place))


def _is_returned(context: Context, access: Meaning) -> bool:
    """In a return statement, GNAT does not compare the levels of two named access-to-object types."""
    if access.type.is_anonymous or context.view(access.type).designated is None:
        return False
    return context.is_result or context.place.enclosing("return") is not None


def _is_for_reference(context: Context, operand: Reading, target: Subtype) -> bool:
    """GNAT converts a qualified reference itself, where the target is one too."""
    return all(reference_discriminant(context, each) for each in (operand.type, target.type))


@define(eq=False, repr=False)
class Conversion(Reading):
    target: Subtype
    operand: nodes.Expression

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return self._convert(context, node, self.operand)

    def _convert(self, context: Context, node: nodes.Expression, source: nodes.Expression) -> Meaning:
        target = self.target
        reading = readings(context, source)[0]
        if isinstance(reading, Conditional) and all(len(candidates(context, each)) < 2 for each in reading.dependents):
            # RM 4.5.7(10): each dependent expression is converted by itself. Where one is overloaded, compilers
            # let the others choose for it.
            bare = unparenthesized(source)
            inner = reading.finish_each(context, bare, target, lambda each: self._convert_part(context, each))
            context.record(inner)
            inner = inner if bare is source else context.record(parenthesized(source, inner))
        elif isinstance(reading, Qualification) and _is_for_reference(context, reading, target):
            message = f"{context.quote(source)} is ambiguous here: it is a reference, or what that refers to"
            context.tolerate(AMBIGUOUS_EXPRESSION, source, message)
            inner = finish(context, source, reading)
        else:
            inner = operand_of_class(context, source, is_any, ANY_TYPE)
            report_if_reference(context, source)
            check_operand_is_complete(context, inner, "it cannot be converted")
        meaning = Meaning(target.type, target, node, is_name=True, is_conversion=True, whole=inner)
        view = context.view(target.type)
        if inner.aliased and inner.type.is_anonymous:
            check_aliased_actuals(context, inner, view.level)
            inner.level = None
        if inner.type is UNIVERSAL_ACCESS and context.file.std < 2005:
            fault: Fault | None = ("`null` takes its type from its context", "4.2(2)")
        else:
            fault = conversion_fault(context, inner, target)
        if fault is not None:
            given, wanted = distinct_names(inner.subtype, target)
            message = f"cannot convert {context.quote(source)} from `{given}` to `{wanted}`: {fault[0]}"
            is_too_deep = _is_returned(context, inner) and fault == accessibility_fault(context, inner, view)
            if is_too_deep or (fault == constancy_fault(context, inner, view) and designates_interface(context, view)):
                context.tolerate(rules.ILLEGAL_CONVERSION, source, message, fault[1])
            else:
                context.report(rules.ILLEGAL_CONVERSION, source, message, fault[1])
                inner = meaning.whole = context.poisoned(source)
        elif fault := protection_fault(context, inner, view) or instance_fault(inner, view):
            message = f"cannot convert {context.quote(source)} to `{subtype_name(target)}`: {fault[0]}"
            context.tolerate(rules.ILLEGAL_CONVERSION, source, message, fault[1])
        if inner.is_object and view.is_tagged or inner.type.is_poison:
            meaning.form, meaning.is_aliased, meaning.level = inner.form, inner.is_aliased, inner.level
        _fold(context, meaning, inner, None)
        return meaning

    def _convert_part(self, context: Context, node: nodes.Expression) -> Meaning:
        if isinstance(unparenthesized(node), nodes.RaiseExpression):
            return operand(context, node, self.target)
        return self._convert(context, node, node)

    @property
    def subtype(self) -> Subtype:
        return self.target


def interpret_conversion(context: Context, node: nodes.Apply) -> list[Reading]:
    target = complete_subtype_mark(context, node.prefix, "be the target of a conversion")
    arguments = node.arguments
    if len(arguments) == 1 and not arguments[0].choices and not is_syntax_only(arguments[0].value):
        return [Conversion(target.type, target, arguments[0].value)]
    name = subtype_name(target)
    message = f"`{name}` is a type, and a conversion to it takes exactly one expression, without a name"
    help = f"for an aggregate of that type, write `{name}'(...)`" if len(arguments) > 1 or arguments[0].choices else ""
    context.report(rules.ILLEGAL_CONVERSION, node, message, "4.6(2)", help=help)
    return [Poisoned(context.erroneous, [each.value for each in arguments], quietly=True)]


@define(eq=False, repr=False)
class Qualification(Reading):
    mark: Subtype

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Qualified)
        mark = self.mark
        if self.type.is_poison:
            return Poisoned(self.type, [node.operand], quietly=self.type is ERRONEOUS).finish(context, node, None)
        inner = (operand if mark.type.specific is None else _class_wide_operand)(context, node.operand, mark)
        meaning = Meaning(mark.type, mark, node, is_name=True, tagging=inner.tagging)
        source = inner.parts[0] if isinstance(node.operand, nodes.Parenthesized) and inner.parts else inner
        if source.is_object or source.is_new:
            meaning.form, meaning.is_aliased, meaning.level = "constant", source.is_aliased, source.level
        if mark.type.specific is not None:
            meaning.tagging = None
        if inner.type is not mark.type or inner.tagging is not None:
            check_implicit_conversion(context, inner, mark, inner.type is mark.type)
        _fold(context, meaning, inner, mark)
        return meaning

    @property
    def subtype(self) -> Subtype:
        return self.mark


def _class_wide_operand(context: Context, node: nodes.Expression, mark: Subtype) -> Meaning:
    """RM 4.7(3): it must be of that very type, not just of one in its class."""
    if exact := [each for each in readings(context, node) if each.type is mark.type]:
        context.readings[node] = exact
    meaning = operand(context, node, mark)
    types = [each.type for each in constituents(meaning)]
    if not any(each is mark.type or each.is_poison for each in types):
        name = subtype_name(mark)
        message = f"qualifying does not convert: {context.quote(node)} is of type `{types[0].name}`, not `{name}`"
        help = f"qualify it with its own type, or convert it: `{name} (...)`"
        context.report(TYPE_MISMATCH, node, message, "4.7(3)", help=help)
    return meaning


@interprets(nodes.Qualified)
def _qualified(context: Context, node: nodes.Qualified) -> list[Reading]:
    mark = complete_subtype_mark(context, node.prefix, "qualify an expression")
    return [Qualification(mark.type, mark)]
