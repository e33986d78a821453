"""Calls whose effect would depend on the order of evaluation (RM 6.4.1(6.5-6.25))."""

from collections.abc import Iterator, Sequence

from adalens.diagnostics.catalogue.legality import ORDER_DEPENDENCE
from adalens.lookup.matching import constraints_match
from adalens.model.entities import Object
from adalens.model.meanings import Meaning
from adalens.model.types import ELEMENTARY_KINDS, PROCEDURE_CALL
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


def _is_stable(meaning: Meaning) -> bool:
    """RM 6.4.1(6.11): nothing in the name could have changed since it was renamed."""
    if any(not part.is_static and part.form != "constant" or part.is_new for part in meaning.parts):
        return False
    whole = meaning.whole
    return whole is None or (not (meaning.is_dereference and whole.form == "variable") and _is_stable(whole))


def _unrenamed(meaning: Meaning) -> Meaning:
    while True:
        entity = meaning.entity
        if isinstance(entity, Object) and entity.renamed is not None and _is_stable(entity.renamed):
            meaning = entity.renamed
        elif meaning.is_conversion and meaning.whole is not None:
            meaning = meaning.whole
        else:
            return meaning


def _is_declared_object(meaning: Meaning) -> bool:
    entity = meaning.entity
    return isinstance(entity, Object) and (meaning.whole is None or entity.role == "renaming")


def denote_same_object(first: Meaning, second: Meaning) -> bool:
    """RM 6.4.1(6.5-6.11)."""
    first, second = _unrenamed(first), _unrenamed(second)
    if _is_declared_object(first) or _is_declared_object(second):
        return first.entity is second.entity and _is_declared_object(first) and _is_declared_object(second)
    if first.whole is None or second.whole is None or first.is_dereference != second.is_dereference:
        return False
    if first.entity is not second.entity or len(first.parts) != len(second.parts):
        return False
    for one, other in zip(first.parts, second.parts, strict=True):
        if one.form == "range" or other.form == "range":
            if one.range is None or not constraints_match(one.range, other.range):
                return False
        elif one.is_static and other.is_static:
            if one.value is None or one.value != other.value:
                return False
        elif not denote_same_object(one, other):
            return False
    return denote_same_object(first.whole, second.whole)


def _wholes(meaning: Meaning) -> Iterator[Meaning]:
    """A name, and the objects that it is part of."""
    while True:
        meaning = _unrenamed(meaning)
        yield meaning
        if meaning.whole is None or meaning.is_dereference or _is_declared_object(meaning):
            return
        meaning = meaning.whole


def refer_to_same_object(first: Meaning, second: Meaning) -> bool:
    """RM 6.4.1(6.12-6.15)."""
    return any(denote_same_object(each, second) for each in _wholes(first)) or any(
        denote_same_object(first, each) for each in _wholes(second)
    )


def _is_converted(name: Meaning) -> bool:
    return name.is_conversion or (name.whole is not None and _is_converted(name.whole))


def check_writable_actuals(context: Context, call: Meaning) -> None:
    """RM 6.4.1(6.16-6.17)."""
    if call.type is not PROCEDURE_CALL:
        context.writing_calls.append(call)
    if len(call.written) < 2 or context.file.std < 2012:
        return
    elementary = [each for each in call.written if context.view(each.type).kind in ELEMENTARY_KINDS]
    for index, actual in enumerate(elementary):
        for earlier in elementary[:index]:
            if denote_same_object(earlier, actual):
                message = f"{context.quote(actual.node)} is passed twice as an `out` or `in out` parameter"
                help = "which value it has afterwards would depend on the compiler"
                notes = [context.note(earlier.node, "it is also passed here")]
                report = context.tolerate if _is_converted(actual) or _is_converted(earlier) else context.report
                report(ORDER_DEPENDENCE, actual.node, message, "6.4.1(6.17)", help=help, notes=notes)
                return


def _inner(meaning: Meaning) -> Sequence[Meaning]:
    if _is_declared_object(meaning):
        return ()
    is_part = meaning.whole is not None and all(meaning.whole is not part for part in meaning.parts)
    return (meaning.whole, *meaning.parts) if is_part and meaning.whole else meaning.parts


def _names_in(meaning: Meaning) -> Iterator[Meaning]:
    """The names of objects in an expression; the prefix of a component is not one by itself."""
    stack = [(meaning, True)]
    while stack:
        current, counts = stack.pop()
        if counts and current.is_object and not current.is_new:
            yield current
        stack += [(each, each is not current.whole or current.is_dereference) for each in _inner(current)]


def _written_in(meaning: Meaning) -> Iterator[Meaning]:
    stack = [meaning]
    while stack:
        current = stack.pop()
        yield from current.written
        stack += _inner(current)


_ORDERED = (nodes.ShortCircuit, nodes.IfExpression, nodes.CaseExpression, nodes.DeclareExpression)


def _is_ordered(node: nodes.Node) -> bool:
    """RM 4.5.2(27): the operand of a membership test and a lone choice are evaluated in any order."""
    return len(node.choices) > 1 if isinstance(node, nodes.Membership) else isinstance(node, _ORDERED)


def check_order(
    context: Context, constituents: Sequence[Meaning], *, is_whole: bool = True, is_assignment: bool = False
) -> None:
    """RM 6.4.1(6.18-6.19), for the direct constituents of a construct and all that is inside them."""
    if not context.writing_calls or context.file.std < 2012:
        return
    if is_whole:
        context.writing_calls.clear()
    groups = [(constituents, True, is_assignment)]
    for group, _, _ in groups:
        groups += [(_inner(each), not _is_ordered(each.node), _is_call(each)) for each in group]
    for group, is_arbitrary, is_accepted in sorted(groups, key=lambda each: each[2]):
        if is_arbitrary and len(group) > 1 and _report_conflict(context, group, is_accepted):
            return


def _is_call(meaning: Meaning) -> bool:
    return meaning.profile is not None and isinstance(meaning.node, nodes.Apply)


def _report_conflict(context: Context, group: Sequence[Meaning], is_accepted: bool) -> bool:
    """GNAT accepts a conflict between the sides of an assignment, or between a call's actuals."""
    for index, constituent in enumerate(group):
        for written in _written_in(constituent):
            if context.view(written.type).kind not in ELEMENTARY_KINDS:
                continue
            others = (each for at, each in enumerate(group) if at != index)
            for name in (name for other in others for name in _names_in(other)):
                if refer_to_same_object(written, name):
                    message = (
                        f"{context.quote(written.node)} is changed by this function call and used beside it, "
                        "in an order that the language leaves open"
                    )
                    notes = [context.note(name.node, "it is also used here")]
                    help = "call the function in a statement of its own"
                    report = context.tolerate if is_accepted else context.report
                    report(ORDER_DEPENDENCE, written.node, message, "6.4.1(6.19)", help=help, notes=notes)
                    return True
    return False
