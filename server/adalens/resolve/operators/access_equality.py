"""The equality operators of universal_access (RM 4.5.2(7.1, 9.1-9.7))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.legality import ILLEGAL_EQUALITY
from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_EXPRESSION
from adalens.lookup.matching import class_covers, statically_match, subtype_difference
from adalens.lookup.primitives import primitives
from adalens.model.entities import designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.standard import BOOLEAN
from adalens.model.types import ACCESS_KINDS, ELEMENTARY_KINDS, UNIVERSAL_ACCESS, Type, View
from adalens.resolve.core.choosing import operand, operand_of_class
from adalens.resolve.core.context import Context, Fault, unparenthesized
from adalens.resolve.core.readings import candidates
from adalens.syntax import nodes


def has_own_access_equality(context: Context, key: str, types: Sequence[Type]) -> bool:
    """Whether a designated type has an "=" on access parameters, which then displaces the universal one."""
    for type in types:
        designated = context.view(type).designated
        if designated is None:
            continue
        own = designated.type.specific or designated.type
        for entity in primitives(own, '"="', context.place):
            profile = entity.profile
            if entity.heir is None and profile.result is not None and profile.result.type is BOOLEAN:
                formals = [each.subtype.type for each in profile.parameters]
                if any(each.is_anonymous and designated_or_own(each) is own for each in formals):
                    return True
    return False


def _is_access(view: View) -> bool:
    return view.kind in ACCESS_KINDS or view.kind == "null"


def _operand(context: Context, node: nodes.Expression, operands: Sequence[nodes.Expression]) -> Meaning:
    """Any access type will do by the RM. GNAT takes the one that can be compared with the other operand."""
    own = [each for each in candidates(context, node) if _is_access(context.view(each))]
    if len(own) > 1:
        others = [context.view(type) for each in operands if each is not node for type in candidates(context, each)]
        fitting = [type for type in own if any(not _fault(context, context.view(type), each) for each in others)]
        # A conditional expression has a type for each of its anonymous operands, and any that fits will do.
        is_conditional = isinstance(unparenthesized(node), (nodes.IfExpression, nodes.CaseExpression))
        if len(fitting) == 1 or (
            fitting and is_conditional and not any(each.subtype.type.is_anonymous for each in others)
        ):
            message = f"{context.quote(node)} is ambiguous: this operator takes any access type"
            how = "with a named access type" if fitting[0].is_anonymous else f"as in `{fitting[0].name}'(...)`"
            context.tolerate(AMBIGUOUS_EXPRESSION, node, message, help=f"qualify it, {how}")
            return operand(context, node, fitting[0].base)
    return operand_of_class(context, node, _is_access, "an access type")


def finish_access_equality(
    context: Context, node: nodes.Expression, key: str, operands: Sequence[nodes.Expression]
) -> Meaning:
    typed = {each: _operand(context, each, operands) for each in operands if candidates(context, each)}
    # An allocator or an 'Access takes the other operand's type.
    other = next(iter(typed.values()))
    for each in operands:
        if isinstance(each, nodes.Attribute) and each.designator.key == "access" and context.file.std >= 2012:
            message = f"{context.quote(each)} needs a single expected type, and an anonymous one gives none"
            context.report(ILLEGAL_EQUALITY, each, message, "3.10.2(2)", help="qualify it with a named access type")
    left, right = [typed.get(each) or operand(context, each, other.subtype) for each in operands]
    if fault := _fault(context, context.view(left.type), context.view(right.type)):
        message = f"{context.quote(left.node)} and {context.quote(right.node)} cannot be compared: {fault[0]}"
        context.report(ILLEGAL_EQUALITY, node, message, fault[1])
    return Meaning(BOOLEAN, BOOLEAN.base, node, parts=(left, right), operator=key, operand_type=UNIVERSAL_ACCESS)


def _fault(context: Context, left: View, right: View) -> Fault | None:
    place = context.place
    if left.kind not in ACCESS_KINDS or right.kind not in ACCESS_KINDS:
        return None
    if left.profile is not None and right.profile is not None:
        difference = subtype_difference(left.profile, right.profile, place)
        return (difference, "4.5.2(9.7)") if difference else None
    if left.designated is None or right.designated is None:
        return "one designates an object and the other a subprogram", "4.5.2(9.5)"
    one, other = left.designated, right.designated
    if not (class_covers(one.type, other.type, place) or class_covers(other.type, one.type, place)):
        return f"they designate the unrelated types `{one.type.name}` and `{other.type.name}`", "4.5.2(9.6)"
    kind = context.view(one.type).kind
    if (kind in ELEMENTARY_KINDS or kind == "array") and not statically_match(one, other, place):
        return "their designated subtypes do not statically match", "4.5.2(9.6)"
    return None
