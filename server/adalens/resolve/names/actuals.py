"""The actuals of a chosen call: modes, aliasing, tags (RM 6.4.1, 3.9.2), and calls that are static."""

from collections.abc import Sequence

from attrs import evolve

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.views import aspect_of, full_view, index_ranges, lineage
from adalens.lookup.visibility import prefixed_views
from adalens.model.entities import Callable, Object, Profile, designated_or_own
from adalens.model.meanings import Meaning, Tagging
from adalens.model.types import (
    ACCESS_KINDS,
    CONCURRENT_KINDS,
    PROCEDURE_CALL,
    SCALAR_KINDS,
    Subtype,
    Type,
)
from adalens.resolve.core.abstract_calls import refuse_static_call
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Fault, unparenthesized
from adalens.resolve.core.convertibility import conversion_fault, view_conversion_fault
from adalens.resolve.core.evaluation_order import check_writable_actuals
from adalens.resolve.core.implicit_conversions import (
    accessibility_fault,
    check_tag_is_static,
    designated_subtypes_agree,
    require_variable,
    tagging_of,
)
from adalens.resolve.core.readings import GUESS, HIDDEN
from adalens.resolve.names.incomplete_views import (
    check_call_is_complete,
    check_prefix_is_complete,
    check_value_can_be_written,
)
from adalens.resolve.names.operator_visibility import report_invisible
from adalens.resolve.values.static_calls import finish_static_call, is_static_function, may_be_static
from adalens.syntax import nodes


def check_prefix(context: Context, entity: Callable, prefix: Meaning, is_prefixed_view: bool) -> None:
    """RM 4.1.3(13.1-13.2), 9.5(7.1)."""
    if not is_prefixed_view:
        if entity.kind != "function" and context.view(prefix.type).kind == "protected":
            require_variable(context, prefix, f"the target of a call of the protected {entity.kind}", "9.5(7.1)")
        return
    check_prefix_is_complete(context, prefix)
    first = entity.profile.parameters[0]
    if prefix.type.specific is not None and controlling_type(entity) is None:
        check_tag_is_static(context, prefix, designated_or_own(first.subtype.type))
    access = context.view(first.subtype.type) if first.subtype.type.is_anonymous else None
    if first.mode != "in" or (access is not None and not access.is_constant):
        what = f"the prefix of a call of `{entity.name.text}`"
        is_accepted = prefix.form != "variable" and access is not None and _has_rival_function(context, entity, prefix)
        if not require_variable(context, prefix, what, "4.1.3(13.2)", is_accepted=is_accepted):
            return
    if access is not None and not prefix.is_aliased and context.view(prefix.type).kind not in CONCURRENT_KINDS:
        message = f"{context.quote(prefix.node)} must be aliased: `{entity.name.text}` takes an access parameter"
        context.report(rules.NOT_ALIASED, prefix.node, message, "4.1.3(13.1)")


def _has_rival_function(context: Context, entity: Callable, prefix: Meaning) -> bool:
    """Where only the result chooses among functions, GNAT does not look at the prefix again."""
    formals = entity.profile.signature[1:-1]
    return entity.kind == "function" and any(
        each is not entity and each.kind == "function" and each.profile.signature[1:-1] == formals
        for each in prefixed_views(prefix.type, entity.name.key, context.place)
    )


def finish_call(
    context: Context,
    node: nodes.Expression,
    entity: Callable | None,
    profile: Profile,
    actuals: Sequence[nodes.Expression | None],
    prefix: Meaning | None,
    grade: int,
) -> Meaning:
    result = profile.result or PROCEDURE_CALL.base
    meaning = Meaning(result.type, result, node, "constant", entity)
    meaning.profile, meaning.is_name = profile, type(node) is not nodes.Binary and type(node) is not nodes.Unary
    if entity is not None:
        if entity.position is not None:
            meaning.form, meaning.value = "value", entity.position
            meaning.is_static = not context.view(result.type).is_formal
            return meaning
        if grade == HIDDEN and entity.name.key.startswith('"') and report_invisible(context, node, entity):
            return context.poisoned(node)
        if prefix is None and (entity.operator is not None or is_static_function(entity) or may_be_static(entity)):
            if finish_static_call(context, meaning, entity, actuals):
                return meaning
    if context.file.meanings is not None and type(node) is nodes.Apply:
        _record_formals(context, node, profile)
    controlling = controlling_type(entity) if entity is not None else None
    parts = []
    operands = [prefix] if prefix and entity and _controls(entity.profile.parameters[0], controlling) else []
    written = []
    for position, actual in enumerate(actuals):
        if actual is None:
            continue
        formal = profile.parameters[position]
        is_controlling = controlling is not None and _controls(formal, controlling)
        subtype = formal.subtype
        if entity is not None and entity.is_formal:
            subtype = _of_formal_subprogram(context, actual, subtype)
        context.association = (actual, formal, entity)
        if is_controlling or not subtype.type.is_anonymous:
            part = resolve(context, actual, subtype, is_controlling=is_controlling)
        else:
            part = resolve_for_formal(context, actual, subtype)
        parts.append(part)
        if is_controlling:
            operands.append(part)
        if grade == GUESS:
            continue  # it may not be the subprogram that is meant
        if subtype.is_limited_view:
            check_value_can_be_written(context, actual, subtype)
        if formal.mode != "in":
            _check_writable(context, formal, part)
            written += [part] if part.form == "variable" or part.is_conversion else []
        if formal.is_aliased:
            _check_aliased(context, formal, part)
            meaning.aliased = [*meaning.aliased, part]
            if part.level is not None and _may_designate_actuals(context, result.type):
                meaning.level = max(meaning.level or 0, part.level)
    meaning.parts, meaning.is_new, meaning.written = parts, True, written
    if result.type.is_poison:
        return evolve(context.poisoned(node, result.type), entity=entity)
    check_call_is_complete(context, meaning, operands)
    if controlling is not None and entity is not None:
        _check_dispatching(context, meaning, controlling, operands)
    if written:
        check_writable_actuals(context, meaning)
    return meaning


def _of_formal_subprogram(context: Context, actual: nodes.Expression, subtype: Subtype) -> Subtype:
    """RM 4.3.3(16): a formal subprogram's parameters have whatever constraints the actual's do."""
    aggregate = unparenthesized(actual)
    last = aggregate.components[-1] if isinstance(aggregate, nodes.Aggregate) and aggregate.components else None
    if isinstance(last, nodes.Association) and last.choices and isinstance(last.choices[0], nodes.Others):
        if index_ranges(subtype, context.place) is not None:
            message = "`others` needs bounds, and a formal subprogram's parameter gives none"
            help = f"qualify the aggregate: `{subtype.name}'(...)`"
            context.tolerate(rules.OTHERS_NEEDS_BOUNDS, last.choices[0], message, "4.3.3(16)", help=help)
            return subtype
    return subtype.type.base


def _may_designate_actuals(context: Context, result: Type) -> bool:
    return result.is_anonymous or any(each.subtype.type.is_anonymous for each in context.view(result).discriminants)


def resolve_for_formal(context: Context, value: nodes.Expression, formal: Subtype) -> Meaning:
    """Of a parameter that is not controlling, or a discriminant: here GNAT too applies all of RM 3.9.2(9)."""
    designated = context.view(formal.type).designated if formal.type.is_anonymous else None
    meaning = resolve(context, value, formal, is_controlling=designated is not None)
    if designated is not None:
        check_tag_is_static(context, meaning, designated.type)
    return meaning


def _record_formals(context: Context, node: nodes.Apply, profile: Profile) -> None:
    formals = {each.name.key: each for each in profile.parameters}
    for argument in node.arguments:
        for choice in argument.choices:
            if isinstance(choice, nodes.Identifier) and choice.key in formals:
                context.record_entity(choice, formals[choice.key])


def _controls(formal: Object, controlling: Type | None) -> bool:
    return designated_or_own(formal.subtype.type) is controlling


def check_tags_agree(context: Context, operands: Sequence[Meaning], *, is_predefined: bool = False) -> list[Tagging]:
    """RM 3.9.2(8). GNAT does not apply it to a predefined equality."""
    taggings = [
        tagging_of(context, each) for each in operands if not each.type.is_poison and not each.type.is_universal
    ]
    if "dynamic" in taggings and "static" in taggings and len(taggings) == len(operands):
        static, dynamic = operands[taggings.index("static")], operands[taggings.index("dynamic")]
        message = (
            f"controlling operands must agree, but {context.quote(static.node)} is statically tagged "
            f"and {context.quote(dynamic.node)} dynamically"
        )
        report = context.tolerate if is_predefined else context.report
        report(rules.DYNAMICALLY_TAGGED, static.node, message, "3.9.2(8)", help="convert one of them")
    return taggings


def _check_dispatching(context: Context, call: Meaning, controlling: Type, operands: Sequence[Meaning]) -> None:
    taggings = check_tags_agree(context, operands)
    tagging: Tagging = "dynamic" if "dynamic" in taggings else "static" if "static" in taggings else "indeterminate"
    has_controlling_result = designated_or_own(call.type) is controlling
    if has_controlling_result:
        call.tagging = tagging
    # Without a controlling result, nothing around the call can give indeterminate operands a tag.
    is_static = tagging == "static" or (tagging == "indeterminate" and not has_controlling_result)
    if is_static and len(taggings) == len(operands):
        refuse_static_call(context, call)


def _check_writable(context: Context, formal: Object, actual: Meaning) -> None:
    what = f"the actual for the `{formal.mode}` parameter `{formal.name.text}`"
    source = actual.whole if actual.is_conversion else None
    if source is None or context.view(actual.type).is_tagged:
        require_variable(context, actual, what, "6.4.1(5)")
        return
    # RM 4.6(5): as such an actual, a conversion of an untagged type is a view conversion.
    while source.is_conversion and source.whole is not None:
        source = source.whole
    if not require_variable(context, source, what, "6.4.1(5)") or actual.whole is None:
        return
    source = actual.whole
    fault = conversion_fault(context, actual, source.subtype) or view_conversion_fault(
        context, source.type, actual.type
    )
    is_lax = fault is not None and fault == accessibility_fault(context, actual, context.view(source.type))
    if fault is None and formal.mode == "out":
        fault = _out_conversion_fault(context, source.type, actual.type)
        is_lax = context.view(actual.type).kind in ACCESS_KINDS  # Ada 2022 allows it again, and GNAT always has
    if fault is not None:
        message = f"{context.quote(actual.node)} is a view conversion, which also converts back, but {fault[0]}"
        (context.tolerate if is_lax else context.report)(rules.ILLEGAL_CONVERSION, actual.node, message, fault[1])


def _out_conversion_fault(context: Context, source: Type, target: Type) -> Fault | None:
    """RM 6.4.1(5.1-5.3)."""
    kind = context.view(target).kind
    has_default = kind in SCALAR_KINDS and aspect_of(target, "default_value", context.place) is not None
    if not has_default and (kind not in ACCESS_KINDS or context.file.std != 2012):
        return None
    roots = [list(lineage(full_view(each)))[-1].subtype.type for each in (source, target)]
    if roots[0] is not roots[1]:
        return "an `out` parameter of this type keeps its value, so the types must have a common ancestor", "6.4.1(5.2)"
    if has_default and aspect_of(source, "default_value", context.place) is None:
        return f"`{source.name}` has no Default_Value, and `{target.name}` has", "6.4.1(5.3)"
    return None


def _check_aliased(context: Context, formal: Object, actual: Meaning) -> None:
    """RM 6.4.1(6-6.2)."""
    view = context.view(formal.subtype.type)
    if view.is_tagged or view.kind == "unknown" or actual.type.is_poison:
        return
    if formal.subtype.type.is_anonymous:
        return  # GNAT lets an access parameter say `aliased`, and ignores it
    if not actual.is_aliased:
        message = (
            f"{context.quote(actual.node)} must be an aliased object, since parameter `{formal.name.text}` is aliased"
        )
        context.report(rules.NOT_ALIASED, actual.node, message, "6.4.1(6)")
    elif not designated_subtypes_agree(context, formal.subtype, actual.subtype, either=False):
        message = f"the subtype of {context.quote(actual.node)} must statically match that of the aliased parameter"
        context.report(rules.SUBTYPES_DO_NOT_MATCH, actual.node, f"{message} `{formal.name.text}`", "6.4.1(6.1)")
