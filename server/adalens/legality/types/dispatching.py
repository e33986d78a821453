"""The declarations of dispatching operations (RM 3.9.2(10-12)), and of abstract subprograms (RM 3.9.3, 3.9.4(10))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ABSTRACT_OBJECT, SUBTYPES_DO_NOT_MATCH
from adalens.diagnostics.catalogue.types import ILLEGAL_PRIMITIVE
from adalens.diagnostics.diagnostic import Remedy, RemedyKind
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conformance import Difference, subtype_conformance
from adalens.legality.types.conventions import check_convention
from adalens.legality.types.definitions import context_after
from adalens.legality.types.operations import (
    has_controlling_result,
    inherited_homographs,
    is_abstract_operation,
    is_null_procedure,
    tagged_types_of,
)
from adalens.legality.types.properties import declares_partial_view, is_understood
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.matching import statically_match
from adalens.lookup.primitives import inherited_subprograms
from adalens.lookup.views import anchor, view_of
from adalens.model.entities import Callable, Generic, designated_or_own
from adalens.model.printing import subtype_name
from adalens.model.types import Type
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.implicit_conversions import constituents, tagging_of
from adalens.resolve.names.incomplete_views import is_untagged_incomplete
from adalens.syntax import nodes


@declaration_rule(nodes.Subprogram, nodes.Instantiation, in_instances=True)
def check_dispatching_operation(item: Item, node: nodes.Subprogram | nodes.Instantiation) -> None:
    operation = item.entities[0]
    if not isinstance(operation, Callable) or operation.completes is not None or item.region.kind == "generic":
        return
    types = tagged_types_of(operation)
    if not types or operation.profile.is_poisoned:
        return
    context, type = context_after(item), types[0]
    if len(types) > 1:
        _refuse_second_type(context, operation, types)
        return
    if not is_understood(type, item.region.end):
        return
    overridden = inherited_homographs(type, operation)
    if _names_first_subtype(context, operation, type):
        _check_overriding(context, operation, overridden)
    if not context.file.is_instance:
        check_convention(context, operation, overridden)
        _check_defaults(context, operation, type)
        _check_abstractness(context, operation, type)
        _check_private_operation(context, operation, type, overridden)
        _check_borrowed_profile(context, operation, type)


def _refuse_second_type(context: Context, operation: Callable, types: list[Type]) -> None:
    """RM 3.9.2(12)."""
    first, second = types[0].name, types[1].name
    message = f"`{operation.name.text}` cannot be a dispatching operation of both `{first}` and `{second}`"
    help = f"write `{second}'Class` in its profile, or move it to a nested package"
    # GNAT overlooks a type not yet known to be tagged, if it is that of the result or turns out to be private.
    parameters = {designated_or_own(each.subtype.type) for each in operation.profile.parameters}
    parameters = {each for each in parameters if not any(declares_partial_view(own.node) for own in each.declarations)}
    seen = [each for each in types if each in parameters or not is_untagged_incomplete(context, each.base)]
    report = context.report if len(seen) > 1 else context.tolerate
    report(ILLEGAL_PRIMITIVE, operation.name, message, "3.9.2(12)", help=help)


def _names_first_subtype(context: Context, operation: Callable, type: Type) -> bool:
    """RM 3.9.2(10)."""
    for subtype in operation.profile.subtypes:
        named = (context.view(subtype.type).designated if subtype.type.is_anonymous else None) or subtype
        if named.type is type and not statically_match(named, type.first, context.place):
            message = (
                f"a dispatching operation must name the first subtype `{type.name}`, "
                f"and `{subtype_name(named)}` does not statically match it"
            )
            context.report(ILLEGAL_PRIMITIVE, operation.name, message, help="state the restriction in a precondition")
            return False
    return True


def _check_overriding(context: Context, operation: Callable, overridden: list[Callable]) -> None:
    """RM 3.9.2(10)."""
    name = f"`{operation.name.text}`"
    for each in overridden:
        difference = subtype_conformance(operation.profile, each.profile, operation.region.end)
        if difference := difference or _null_exclusion_difference(operation, each):
            message = f"{name} does not conform to the operation that it overrides: {difference.text}"
            node = difference.node if isinstance(operation.node, nodes.Subprogram) else None
            node, notes = node or operation.name, [note_on(each)]
            if _is_parents_secret(context, each):
                context.tolerate(SUBTYPES_DO_NOT_MATCH, node, message, "3.9.2(10)", notes=notes)
            else:
                fixes = [Remedy(RemedyKind.CONFORM, operation.name.start, operation.name.end)]
                context.report(SUBTYPES_DO_NOT_MATCH, node, message, "3.9.2(10)", notes=notes, fixes=fixes)
            return


def _null_exclusion_difference(operation: Callable, inherited: Callable) -> Difference | None:
    """Only a controlling access parameter excludes null without saying so (RM 3.10(13.1))."""
    for own, other in zip(operation.profile.parameters, inherited.profile.parameters, strict=True):
        type, is_here = own.subtype.type, own.subtype.excludes_null
        if type.is_anonymous and designated_or_own(type) is not inherited.heir:
            if is_here != other.subtype.excludes_null:
                return Difference(f"`{own.name.text}` is `not null` only {'here' if is_here else 'there'}", own.name)
    return None


def _is_parents_secret(context: Context, inherited: Callable) -> bool:
    """Whether only the private part of a parent unit declares it, and that is not visible yet."""
    original = inherited.parent
    if original is None or original.region is inherited.region or original.region.kind != "package":
        return False
    return original.ordinal >= anchor(original.region, context.place).limit


def _check_defaults(context: Context, operation: Callable, type: Type) -> None:
    """RM 3.9.2(11)."""
    for parameter in operation.profile.parameters if isinstance(operation.node, nodes.Subprogram) else ():
        if parameter.default is not None and designated_or_own(parameter.subtype.type) is type:
            quiet = Context(parameter.region.place(parameter.ordinal)).quietly()
            value = resolve(quiet, parameter.default, parameter.subtype, is_controlling=True)
            parts = [each for each in constituents(value) if not isinstance(each.node, nodes.RaiseExpression)]
            if any(tagging_of(context, each) == "static" and not each.type.is_poison for each in parts):
                message = f"the default of the controlling parameter `{parameter.name.text}` must be tag indeterminate"
                help = f"call a primitive function that returns `{type.name}`, or make the parameter class-wide"
                context.report(ILLEGAL_PRIMITIVE, parameter.default, message, "3.9.2(11)", help=help)
                return


def _check_abstractness(context: Context, operation: Callable, type: Type) -> None:
    """RM 3.9.3(3), 3.9.4(10)."""
    view, name = view_of(type, operation.region.end), f"`{operation.name.text}`"
    if is_abstract_operation(operation, context.place):
        if not view.is_abstract and view.kind != "incomplete":
            message = f"{name} is abstract, so its tagged type `{type.name}` must be abstract too"
            notes = [note_on(type.declarations[-1], "the type")]
            context.report(ILLEGAL_PRIMITIVE, operation.name, message, "3.9.3(3)", notes=notes)
    elif view.is_interface and not operation.renames_unknown and not _is_declared_null(operation):
        message = f"{name} is an operation of the interface `{type.name}`, so it must be abstract or a null procedure"
        help = f"add `is abstract`, or write `{type.name}'Class` in its profile"
        context.report(ILLEGAL_PRIMITIVE, operation.name, message, "3.9.4(10)", help=help)


def _is_declared_null(operation: Callable) -> bool:
    return operation.renamed is None and is_null_procedure(operation)


def _check_private_operation(context: Context, operation: Callable, type: Type, overridden: list[Callable]) -> None:
    """RM 3.9.3(10): an extension elsewhere could not override what it cannot see."""
    region = operation.region
    if not type.declarations[0].ordinal < region.visible_end < operation.ordinal:
        return
    view, signature = view_of(type, region.exterior), operation.profile.signature
    is_abstract = view.is_abstract and is_abstract_operation(operation, context.place)
    if not view.is_tagged or not (is_abstract or has_controlling_result(operation, type)):
        return
    visible = inherited_subprograms(type, operation.name.key, region.exterior)
    visible = [each for each in visible if each.profile.signature == signature]
    if any(not is_abstract or is_abstract_operation(each, region.exterior) for each in visible):
        return
    what = "is abstract" if is_abstract else f"returns `{type.name}`"
    message = f"`{operation.name.text}` {what}, so extensions must be able to override it, and it cannot be private"
    help = "move it to the visible part" + f", or return `{type.name}'Class`" * (not is_abstract)
    if is_abstract:
        is_accepted = any(is_abstract_operation(each, context.place) for each in overridden)
    else:
        is_accepted = bool(overridden) and view.parent is not None
    report = context.tolerate if is_accepted else context.report
    report(ILLEGAL_PRIMITIVE, operation.name, message, "3.9.3(10)", help=help)


def _check_borrowed_profile(context: Context, operation: Callable, type: Type) -> None:
    """RM 3.9.2(11.1): a renaming or an instance takes its subtypes from elsewhere."""
    source = operation if isinstance(operation.node, nodes.Instantiation) else operation.renamed
    if source is None or len(source.profile.parameters) != len(operation.profile.parameters) or context.file.std < 2005:
        return
    for own, original in zip(operation.profile.parameters, source.profile.parameters, strict=True):
        if own.subtype.type is not type and designated_or_own(own.subtype.type) is type:
            if not original.subtype.excludes_null and (source is operation or controlling_type(source) is not type):
                message = f"`{own.name.text}` is a controlling access parameter, so the original must exclude null"
                notes = [note_on(original, "the original parameter")]
                context.report(ILLEGAL_PRIMITIVE, operation.name, message, "3.9.2(11.1)", notes=notes)
                return


@declaration_rule(nodes.Subprogram, nodes.Generic, in_instances=True)
def check_abstract_result(item: Item, node: nodes.Subprogram | nodes.Generic) -> None:
    """RM 3.9.3(8)."""
    syntax = node.unit if isinstance(node, nodes.Generic) else node
    if not isinstance(syntax, nodes.Subprogram) or syntax.profile.result is None or syntax.form == "abstract":
        return
    function = item.entities[0].unit if isinstance(item.entities[0], Generic) else item.entities[0]
    if not isinstance(function, Callable) or function.profile.result is None or function.completes is not None:
        return
    type = designated_or_own(function.profile.result.type)
    if not view_of(type, item.place).is_abstract or function.renames_unknown:
        return
    if not is_abstract_operation(function, item.place):
        message = f"only an abstract function can return the abstract type `{type.name}`"
        context_after(item).report(ABSTRACT_OBJECT, syntax.profile.result, message, help=f"return `{type.name}'Class`")
