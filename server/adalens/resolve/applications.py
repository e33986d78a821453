"""A name followed by parentheses: which of a call, a conversion, an indexing or a slice it can be (RM 4.1, 6.4)."""

from collections.abc import Sequence

from attrs import evolve

from adalens.diagnostics.catalogue.names import ILLEGAL_PREFIX
from adalens.model.entities import Generic
from adalens.model.printing import counted
from adalens.model.types import PROCEDURE_CALL, UNKNOWN, View
from adalens.resolve.attributes.prefixes import names_current_instance
from adalens.resolve.attributes.references import attribute_with_arguments
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.mismatches import describe
from adalens.resolve.core.readings import (
    YES,
    Poisoned,
    Reading,
    denotations,
    fits,
    interprets,
    is_syntax_only,
    readings,
    values_of,
)
from adalens.resolve.expressions.conversions import interpret_conversion
from adalens.resolve.expressions.indexed_components import Indexed, Slice, generalized_indexings, indexing_functions
from adalens.resolve.names.calls import Callee, matching_calls, may_have_unseen_overloads, only_call, report_no_match
from adalens.resolve.names.dereferences import as_prefixes, reference_discriminant
from adalens.resolve.names.direct import SubtypeName, children_named, entity_of, report_wrong_kind
from adalens.resolve.names.overlooked import private_operations
from adalens.resolve.names.prefixes import poison_among, typed
from adalens.resolve.operators.symbols import operator_call
from adalens.resolve.subtypes.ranges import is_range, range_fits
from adalens.syntax import nodes


def _values(node: nodes.Apply) -> list[nodes.Expression]:
    return [each.value for each in node.arguments]


def _is_indexed_instance(context: Context, node: nodes.Apply, name: SubtypeName) -> bool:
    """RM 8.6(17): in a type's own aspect, `T (1)` indexes the current instance."""
    if not (context.place.enclosing("aspect") and name.as_values(context, node.prefix)):
        return False
    type = name.named.type
    view = context.view(type)
    return view.kind in ("array", "access", "access subprogram") or bool(
        indexing_functions(context, type, "constant_indexing")
    )


def _is_instance(context: Context, node: nodes.Expression) -> bool:
    """RM 8.6(17): the name of a record, task or protected type within that type, which is no range."""
    return isinstance(node, (nodes.Identifier, nodes.Selected)) and names_current_instance(context, node)


def _array_reading(context: Context, node: nodes.Apply, prefix: Reading, view: View, is_slice: bool) -> Reading | None:
    """Its grade may be NO, if it is the arguments' types that are wrong."""
    arguments = node.arguments
    if view.component is None or len(arguments) != len(view.indices) or any(each.choices for each in arguments):
        return None
    if is_slice:
        grade = range_fits(context, arguments[0].value, view.indices[0].type)
        return Slice(prefix.type, prefix, view, grade=min(grade, prefix.grade))
    grade = min(fits(context, each.value, index.type) for each, index in zip(arguments, view.indices, strict=True))
    return Indexed(view.component.type, prefix, view, grade=min(grade, prefix.grade))


@interprets(nodes.Apply)
def _apply(context: Context, node: nodes.Apply) -> list[Reading]:
    name, arguments = node.prefix, node.arguments
    if type(name) is not nodes.Identifier or name.key.startswith('"'):
        special = (
            attribute_with_arguments(context, node) if type(name) is nodes.Attribute else operator_call(context, node)
        )
        if special is not None:
            return special
    denoted = denotations(context, name)
    first = denoted[0]
    if type(first) is SubtypeName and not _is_indexed_instance(context, node, first):
        return interpret_conversion(context, node)
    if len(denoted) == 1 and first.type.is_poison:
        return [Poisoned(first.type, [name, *_values(node)])]
    if context.file.extensions and isinstance(entity_of(first), Generic):
        return [Poisoned(UNKNOWN, [name])]  # GNAT's structural instance
    is_single = len(arguments) == 1 and not arguments[0].choices
    is_slice = is_single and is_range(context, arguments[0].value) and not _is_instance(context, arguments[0].value)
    callees: list[Callee] = []
    others: list[Reading] = []
    for each in denoted:
        if type(each) is Callee:
            callees.append(each)
            if each.profile.required:
                continue
        others.append(each)
    values = [each for each in values_of(context, name, others) if each.type is not PROCEDURE_CALL] if others else []
    prefixes = as_prefixes(context, typed(context, values)) if values else []
    found: list[Reading] = []
    near: list[Reading] = []
    for prefix in prefixes:
        view = context.view(prefix.type)
        if view.profile is not None:
            callees.append(Callee(None, view.profile, prefix, name, grade=prefix.grade))
        elif (reading := _array_reading(context, node, prefix, view, is_slice)) is not None:
            (found if reading.grade else near).append(reading)
        elif view.is_tagged and not is_slice:
            found += generalized_indexings(context, node, prefix)
        if view.discriminants and (discriminant := reference_discriminant(context, prefix.type)) is not None:
            if (profile := context.view(discriminant.subtype.type).profile) is not None:  # RM 4.1.5(6)
                callees.append(Callee(None, profile, prefix, name, grade=prefix.grade))
    if callees and not is_slice:
        found += matching_calls(context, name, callees, arguments)
        for callee in callees if is_single else ():
            if callee.entity is not None and callee.entity.family is not None and callee.index is None:
                index = arguments[0].value
                member = evolve(callee, index=index, grade=fits(context, index, callee.entity.family.type))
                (found if member.grade else near).append(member)
    if callees and not (len(found) == 1 and found[0].grade == YES) and all(each.grade < YES for each in found):
        if may_have_unseen_overloads(context, name, callees):
            return [Poisoned(UNKNOWN, _values(node))]
    if not found and not is_slice:
        overlooked = private_operations(context, name, callees) + (children_named(context, name) if callees else [])
        found = matching_calls(context, name, overlooked, arguments)
    return found or [_instead(context, node, callees, prefixes, near)]


def _instead(
    context: Context, node: nodes.Apply, callees: list[Callee], prefixes: Sequence[Reading], near: list[Reading]
) -> Reading:
    """Nothing fits: go on with the one reading that came close, which reports on its argument, or report here."""
    name, arguments = node.prefix, node.arguments
    if (poison := poison_among(context, prefixes)) is not None:
        return Poisoned(poison, [name, *_values(node)])
    every_range = [each for each in _values(node) if is_range(context, each) and not _is_instance(context, each)]
    ranges = [each for each in every_range if not is_syntax_only(each)]
    if callees and ranges and not near:
        readings(context, ranges[0])  # which says that it is not a value
        return Poisoned(context.erroneous, _values(node), quietly=True)
    if not every_range:
        if not callees:
            for prefix in prefixes:
                callees = callees or indexing_functions(context, prefix.type, "constant_indexing")
                callees = callees or indexing_functions(context, prefix.type, "variable_indexing")
            if callees and callees[0].entity is not None:
                return report_no_match(
                    context,
                    node,
                    name,
                    callees,
                    arguments,
                    f"`{callees[0].entity.name.text}`, which indexes {context.quote(name)},",
                )
        elif not near and (call := only_call(context, name, callees, arguments)) is not None:
            return call
    if len(near) == 1 and not any(each.profile.parameters and each.is_callable(context) for each in callees):
        near[0].grade = YES
        return near[0]
    if callees:
        return report_no_match(context, node, name, callees, arguments)
    if not any(isinstance(each, nodes.Broken) for each in _values(node)):
        _report_prefix(context, node, prefixes)
    return Poisoned(context.erroneous, [name, *_values(node)], quietly=True)


def _report_prefix(context: Context, node: nodes.Apply, prefixes: Sequence[Reading]) -> None:
    name = node.prefix
    if not prefixes:
        reading = denotations(context, name)[0]
        help = "instantiate it first" if isinstance(entity_of(reading), Generic) else ""
        report_wrong_kind(context, name, reading, "a subprogram, an array or a subtype", "4.1(2)", help)
        return
    view = context.view(prefixes[-1].type)
    clause = "4.1.1(3)"
    if view.component is None and indexing_functions(context, prefixes[-1].type, "constant_indexing"):
        message, clause = f"{context.quote(name)} is not an array, so it can be indexed but not sliced", "4.1.2(3)"
    elif view.component is None:
        message = f"{context.quote(name)} is {describe(context, name)}, so it cannot be indexed, sliced or called"
    elif any(each.choices for each in node.arguments):
        message = f"{context.quote(name)} is an array, and its indices have no names"
    elif any(is_range(context, each.value) for each in node.arguments):
        message, clause = (
            "only a one-dimensional array can be sliced, and by one range; "
            f"{context.quote(name)} has {counted(len(view.indices), 'dimension')}",
            "4.1.2(3)",
        )
    else:
        message = f"{context.quote(name)} has {counted(len(view.indices), 'dimension')}, not {len(node.arguments)}"
    entity = entity_of(prefixes[0])
    context.report(ILLEGAL_PREFIX, node, message, clause, notes=[note_on(entity)] if entity else [])
