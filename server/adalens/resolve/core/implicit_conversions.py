"""Rules on an expression that stands where a subtype is expected: tags, accessibility, limited values."""

from collections.abc import Iterator

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.matching import (
    class_covers,
    is_type_conformant,
    mode_difference,
    statically_match,
    subtype_difference,
)
from adalens.lookup.views import (
    aspect_of,
    full_view,
    has_constrained_partial_view,
    is_constrained,
    is_immutably_limited,
    is_limited,
    lineage,
)
from adalens.model.entities import Object
from adalens.model.meanings import Meaning, Tagging
from adalens.model.printing import subtype_name
from adalens.model.standard import STANDARD
from adalens.model.types import DEEPEST, Subtype, Type, View
from adalens.resolve.core.abstract_calls import refuse_static_call
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.core.mismatches import conversion
from adalens.syntax import nodes

_TRANSPARENT = (nodes.Parenthesized, nodes.IfExpression, nodes.CaseExpression, nodes.DeclareExpression)


def constituents(meaning: Meaning, *, through_qualified: bool = True) -> Iterator[Meaning]:
    """The operative constituents (RM 4.4(9.2))."""
    node = meaning.node
    if meaning.parts and (isinstance(node, _TRANSPARENT) or (through_qualified and type(node) is nodes.Qualified)):
        for part in meaning.parts:
            yield from constituents(part, through_qualified=through_qualified)
    else:
        yield meaning


def tagging_of(context: Context, meaning: Meaning) -> Tagging:
    """RM 3.9.2(3-6); for an access value, that of the object it designates."""
    if meaning.tagging is not None:
        return meaning.tagging
    designated = context.view(meaning.type).designated
    return "dynamic" if (designated.type if designated else meaning.type).specific else "static"


def access_level(context: Context, meaning: Meaning) -> int | None:
    """The level of an access value's type; None where "statically deeper" does not apply (RM 3.10.2(19))."""
    if not meaning.type.is_anonymous:
        return context.view(meaning.type).level
    entity = meaning.entity
    if meaning.is_dereference:  # only of GNAT's 'Unrestricted_Access
        return None
    if isinstance(entity, Object) and entity.renamed is not None:
        return access_level(context, entity.renamed)
    if isinstance(entity, Object) and entity.role == "discriminant":
        return meaning.level
    if isinstance(entity, Object) and entity.container is not None:  # a component (RM 5.5.2(8))
        return context.view(meaning.type).level
    if isinstance(entity, Object) and entity.role in ("object", "loop parameter"):
        return context.view(meaning.type).level if context.view(meaning.type).profile else None
    return (meaning.level if meaning.aliased else None) if meaning.is_new else context.view(meaning.type).level


def is_tied_to_result(meaning: Meaning) -> bool:
    """RM 3.10.2(21.1): an aliased parameter, and each part of one, lives as long as its function's result."""
    while meaning.whole is not None and (not meaning.is_dereference or meaning.whole.whole is not None):
        meaning = meaning.whole
    if meaning.aliased:
        return all(map(is_tied_to_result, meaning.aliased))
    entity = meaning.entity
    if isinstance(entity, Object) and entity.renamed is not None:
        return is_tied_to_result(entity.renamed)
    return isinstance(entity, Object) and entity.role == "parameter" and entity.is_aliased


def _is_access_discriminant(meaning: Meaning) -> bool:
    return meaning.type.is_anonymous and isinstance(meaning.entity, Object) and meaning.entity.role == "discriminant"


def level_of_instance(meaning: Meaning) -> int | None:
    """RM 3.10.2(21): of a part of the current instance, or of what an access discriminant of it designates."""
    while meaning.whole is not None:
        if meaning.is_dereference and not _is_access_discriminant(meaning.whole):
            return None
        meaning = meaning.whole
    entity = meaning.entity
    is_own = isinstance(entity, Object) and entity.role in ("component", "discriminant")
    return entity.region.level + 1 if entity and is_own else None


def is_deeper(level: int | None, other: int | None) -> bool:
    return level is not None and other is not None and level > other


def designated_subtypes_agree(context: Context, target: Subtype, source: Subtype, *, either: bool) -> bool:
    """RM 4.6(24.15-24.16), 3.10.2(27.1-27.2), 6.4.1(6.1-6.2), for one untagged type."""
    place = context.place
    if statically_match(target, source, place):
        return True
    if not full_view(target.type).discriminants or (
        context.file.std >= 2005 and has_constrained_partial_view(target.type)
    ):
        return False
    return not is_constrained(target, place) or (either and not is_constrained(source, place))


def access_conversion_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    """RM 4.6(24.12-24.21), but for the designated types themselves."""
    constancy = constancy_fault(context, meaning, target)
    return constancy or _designation_fault(context, meaning, target) or accessibility_fault(context, meaning, target)


def constancy_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    if target.designated is not None and context.view(meaning.type).is_constant and not target.is_constant:
        return "it gives access to a constant, and the target gives access to a variable", "4.6(24.12)"
    return None


def designates_interface(context: Context, target: View) -> bool:
    """GNAT checks little in a conversion to such an access type."""
    return target.designated is not None and context.view(target.designated.type).is_interface


def _designation_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    source = context.view(meaning.type)
    if target.designated is not None and source.designated is not None:
        same = target.designated.type is source.designated.type
        if same and not context.view(target.designated.type).is_tagged:
            if context.view(target.designated.type).kind != "incomplete":
                if not designated_subtypes_agree(context, target.designated, source.designated, either=True):
                    return "the designated subtypes do not statically match", "4.6(24.15)"
    elif target.profile is not None and source.profile is not None:
        if difference := subtype_difference(target.profile, source.profile, context.place):
            return difference, "4.6(24.20)"
    return None


def protection_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    """RM 6.3.1(12, 17), which GNAT does not apply to conversions."""
    source = context.view(meaning.type)
    if source.profile is not None and target.profile is not None and source.is_protected != target.is_protected:
        return "only one of the types designates a protected subprogram", "4.6(24.20)"
    return None


def instance_fault(meaning: Meaning, target: View) -> Fault | None:
    """For an access discriminant of the current instance, which GNAT does not check in a body."""
    if _is_access_discriminant(meaning) and is_deeper(level_of_instance(meaning), target.level):
        return "an object of its type may be declared deeper than the target type", "3.10.2(21)"
    return None


def accessibility_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    level, entity, region = access_level(context, meaning), meaning.entity, context.place.region
    if region.kind == "record" and meaning.type.is_anonymous and isinstance(entity, Object):
        if entity.role == "discriminant" and meaning.whole is None:
            level = region.level + 1  # that of the current instance, in a component's default
    if is_deeper(level, target.level):
        if level == DEEPEST:
            return "an access parameter that designates a subprogram can only be called or passed on", "4.6(24.21)"
        return "its type is declared deeper, so what it designates might not live long enough", "4.6(24.17)"
    return None


def check_tag_is_static(context: Context, meaning: Meaning, specific: Type, *, is_overlooked: bool = False) -> bool:
    """RM 3.9.2(9), for a value or for the object that it designates."""
    if (
        specific.specific is not None
        or tagging_of(context, meaning) != "dynamic"
        or not context.view(specific).is_tagged
    ):
        return True
    message = f"{context.quote(meaning.node)} is dynamically tagged, but specific type `{specific.name}` is expected"
    help = "only a dispatching call takes such a value; convert it to the specific type"
    fixes = [conversion(context, meaning.node, specific)] if context.view(meaning.type).is_tagged else []
    if is_overlooked:
        context.tolerate(rules.DYNAMICALLY_TAGGED, meaning.node, message, help=help)
    else:
        context.report(rules.DYNAMICALLY_TAGGED, meaning.node, message, help=help, fixes=fixes)
    return is_overlooked


def _is_attribute_argument(context: Context, meaning: Meaning) -> bool:
    if context.association is None:
        return False
    actual, formal, called = context.association
    return called is None and formal.region is STANDARD and actual is meaning.node


def check_implicit_conversion(context: Context, meaning: Meaning, expected: Subtype, is_controlling: bool) -> None:
    if meaning.type.is_poison or expected.type.is_poison or meaning.type.is_universal:
        return
    target = context.view(expected.type)
    if target.is_tagged and not is_controlling:
        # GNAT does not look at a component's default, nor at the argument of an attribute.
        is_overlooked = context.place.region.kind == "record" or _is_attribute_argument(context, meaning)
        check_tag_is_static(context, meaning, expected.type, is_overlooked=is_overlooked)
        # An assignment gives the tag of its class-wide target (RM 5.2(9)).
        if meaning.tagging == "indeterminate" and expected.type.specific is not None:
            if context.target is None or context.target.type.specific is None:
                refuse_static_call(context, meaning)
    elif target.designated is not None or target.profile is not None:
        if target.designated and not is_controlling and expected.type.is_anonymous:
            is_overlooked = meaning.tagging is None or isinstance(meaning.node, nodes.Attribute)
            check_tag_is_static(context, meaning, target.designated.type, is_overlooked=is_overlooked)
            if meaning.tagging == "indeterminate":
                refuse_static_call(context, meaning)
        for part in constituents(meaning, through_qualified=False):
            if part.type is not expected.type and not part.type.is_universal and not part.type.is_poison:
                _check_access_conversion(context, part, expected, target)


def is_stand_alone_target(context: Context, type: Type) -> bool:
    """Whether it is the anonymous type of the stand-alone object that is being assigned."""
    target = context.target
    return target is not None and target.type is type and type.is_anonymous and target.whole is None


def _is_stored(context: Context, type: Type) -> bool:
    """In the target of an assignment, or in a component."""
    is_component = type.region is not None and type.region.kind in ("record", "concurrent")
    return is_component or (context.target is not None and context.target.type is type)


def _initializes_object(context: Context, expected: Subtype, target: View) -> bool:
    """One of an anonymous access-to-object type, where GNAT compares only the designated types."""
    place = expected.type.place
    if (
        target.designated is None
        or place is None
        or place.region.kind not in ("package", "package body", "body", "block")
    ):
        return False
    return place.region is context.place.region and place.limit == context.place.limit and context.target is None


def _is_reference_discriminant(context: Context, meaning: Meaning) -> bool:
    whole = meaning.whole
    return whole is not None and aspect_of(whole.type, "implicit_dereference", context.place) is not None


def _unchecked_conversion_fault(context: Context, meaning: Meaning, target: View) -> Fault | None:
    """RM 8.6(27.1): to a named type, a conversion is implicit only where it needs no check."""
    source, entity = context.view(meaning.type), meaning.entity
    if target.designated is None or source.designated is None:
        return None
    if not class_covers(target.designated.type, source.designated.type, context.place):
        return "its designated type needs a tag check; convert it explicitly", "8.6(27.1)"
    while isinstance(entity, Object) and entity.renamed is not None:
        entity = entity.renamed.entity
    if isinstance(entity, Object) and entity.role in ("parameter", "object") and not meaning.is_dereference:
        noun = "an access parameter" if entity.role == "parameter" else "a stand-alone object of an anonymous type"
        return f"{noun} needs an accessibility check; convert it explicitly", "8.6(27.1)"
    return None


def _modes_agree(context: Context, meaning: Meaning, target: View) -> bool:
    """Of two access-to-subprogram types. GNAT asks no more where one of them is anonymous."""
    own, wanted = context.view(meaning.type).profile, target.profile
    return bool(own and wanted and is_type_conformant(own, wanted) and not mode_difference(own, wanted))


def _check_access_conversion(context: Context, meaning: Meaning, expected: Subtype, target: View) -> None:
    """RM 8.6(27.1)."""
    is_named = not expected.type.is_anonymous
    is_discriminant = isinstance(meaning.entity, Object) and meaning.entity.role == "discriminant"
    is_passed_on = access_level(context, meaning) == DEEPEST and context.association is not None
    constancy, depth = constancy_fault(context, meaning, target), accessibility_fault(context, meaning, target)
    if not is_named and access_level(context, meaning) == DEEPEST:
        is_passed_on = False
        if not _is_stored(context, expected.type):
            depth = None  # compilers let it initialize an object of an anonymous type
    elif target.profile is not None and is_stand_alone_target(context, expected.type):
        is_passed_on = not meaning.type.is_anonymous
    check = _unchecked_conversion_fault(context, meaning, target) if is_named else None
    unnamed = is_named and target.profile is not None and meaning.type.is_anonymous
    is_to_interface = designates_interface(context, target)
    faults = [  # each with whether GNAT accepts it
        (constancy, is_to_interface or (is_discriminant and _is_reference_discriminant(context, meaning))),
        (
            _designation_fault(context, meaning, target),
            _initializes_object(context, expected, target) or _modes_agree(context, meaning, target),
        ),
        (depth, is_discriminant or is_passed_on),
        (check, is_to_interface),
        (protection_fault(context, meaning, target), True),
        (("a named access-to-subprogram type needs an explicit conversion", "8.6(22)") if unnamed else None, True),
    ]
    for fault, is_accepted in sorted(faults, key=lambda each: each[1]):
        if fault is not None:
            message = f"{context.quote(meaning.node)} cannot stand for `{subtype_name(expected)}`: {fault[0]}"
            if is_accepted:
                context.tolerate(rules.ILLEGAL_CONVERSION, meaning.node, message, fault[1])
            else:
                fixes = [conversion(context, meaning.node, expected.type)] if fault is check else []
                context.report(rules.ILLEGAL_CONVERSION, meaning.node, message, fault[1], fixes=fixes)
            return


def check_newly_constructed(context: Context, meaning: Meaning) -> None:
    """RM 7.5(2.1): a limited object is built in place, never copied."""
    if meaning.is_new or not is_limited(meaning.type, context.place):
        return
    for part in constituents(meaning):
        if not (part.is_new or part.type.is_poison or isinstance(part.node, nodes.RaiseExpression)):
            message = f"{context.quote(part.node)} is of the limited type `{part.type.name}`, so it cannot be copied"
            context.report(rules.LIMITED_COPY, part.node, message, help="use an aggregate or a function call")


def why_not_variable(context: Context, meaning: Meaning) -> str:
    """What an expression is instead, for "but it is ..."."""
    return _why_not_variable(meaning, "")


def _why_not_variable(meaning: Meaning, part: str) -> str:
    noun = _kind_of_constant(meaning)
    if noun is not None:
        return f"{part}{noun}"
    if meaning.whole is None or meaning.is_dereference:
        return "reached through an access-to-constant value"
    return _why_not_variable(meaning.whole, "part of ")


def _kind_of_constant(meaning: Meaning) -> str | None:
    """None where the cause lies in its prefix."""
    entity = meaning.entity
    if isinstance(entity, Object) and entity.role == "discriminant":
        return "a discriminant"
    if meaning.is_dereference and isinstance(meaning.node, nodes.Apply) and meaning.profile is not None:
        return "an element of a container that is constant here, or that has no variable indexing"
    if isinstance(entity, Object) and isinstance(entity.node, nodes.Iterator) and entity.node.is_of:
        return "an element of an array or a container that is constant here"
    if meaning.is_conversion and meaning.form == "value":
        return "a conversion, which gives a value"
    if meaning.is_dereference:
        return None
    if isinstance(entity, Object) and entity.role == "renaming":
        return "a renaming of a constant view"
    if meaning.whole is not None:
        return None
    if isinstance(entity, Object):
        if entity.role == "component":
            return "a component of the protected object, which is constant in a protected function"
        nouns = {"parameter": "an `in` parameter", "number": "a named number", "formal object": "an `in` formal object"}
        return nouns.get(entity.role, "a loop parameter" if entity.role == "loop parameter" else "a constant")
    if isinstance(meaning.node, nodes.Parenthesized):
        return "in parentheses, which make it a value"
    if isinstance(meaning.node, nodes.Qualified):
        return "a qualified expression"
    return "the result of a function call" if meaning.is_new and entity else "a value"


def require_variable(context: Context, meaning: Meaning, what: str, clause: str, *, is_accepted: bool = False) -> bool:
    if meaning.form == "variable" or meaning.type.is_poison:
        return True
    message = f"{what} must be a variable, but {context.quote(meaning.node)} is {why_not_variable(context, meaning)}"
    if is_accepted or _is_part_of_indexed_variable(meaning):
        context.tolerate(rules.NOT_A_VARIABLE, meaning.node, message, clause)
        return True
    context.report(rules.NOT_A_VARIABLE, meaning.node, message, clause)
    return False


def _is_part_of_indexed_variable(meaning: Meaning) -> bool:
    """GNAT lets a part of an element change, where a variable container has only constant indexing."""
    whole = meaning
    while whole.whole is not None and not whole.is_dereference:
        whole = whole.whole
    return whole is not meaning and whole.prefix is not None and whole.prefix.form == "variable"


def check_aliased_actuals(context: Context, call: Meaning, level: int | None, *, is_result: bool = False) -> None:
    """RM 6.4.1(6.4): the result may designate such an actual, and here it outlives the call, at this level."""
    for actual in call.aliased:
        own = context.place.region.level if actual.is_new or (actual.parts and actual.parts[0].is_new) else actual.level
        if is_deeper(own, level) and not (is_result and is_tied_to_result(actual)):
            message = (
                f"{context.quote(actual.node)} is passed as an aliased "
                "parameter, but might not live as long as the result"
            )
            report = context.tolerate if is_result and actual.whole is not None else context.report
            report(rules.ILLEGAL_ACCESS_ATTRIBUTE, actual.node, message, "6.4.1(6.4)")


def check_access_discriminant(context: Context, value: Meaning, owner: Type) -> None:
    """RM 4.8(5.5)."""
    designated = context.view(value.type).designated if isinstance(value.node, nodes.Allocator) else None
    if designated is not None and value.type.is_anonymous and is_limited(designated.type, context.place):
        if not any(is_immutably_limited(each.subtype.type, context.place) for each in lineage(context.view(owner))):
            message = f"a limited object can be allocated for a discriminant only if `{owner.name}` is declared limited"
            report = context.tolerate if is_limited(owner, context.place) else context.report
            report(rules.ILLEGAL_ALLOCATOR, value.node, message, "4.8(5.5)")
