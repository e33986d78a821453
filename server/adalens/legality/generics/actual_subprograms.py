"""The actuals and the defaults of formal subprograms (RM 12.6)."""

from collections.abc import Iterator

from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.legality.generics.properties import actual_subprogram, generic_bodies_around
from adalens.legality.subprograms.conformance import has_null_exclusion, mode_conformance
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.matching import mode_difference
from adalens.lookup.views import has_unknown_ancestor
from adalens.model.entities import Callable, Package, Profile, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.types import Subtype, Type
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.syntax import nodes


def check_actual_subprogram(
    context: Context, node: nodes.Instantiation, formal: Callable, actual: nodes.Expression | None
) -> None:
    meanings = context.file.meanings
    if actual is None:
        if not isinstance(formal.node, nodes.Subprogram) or not isinstance(formal.node.value, nodes.Box):
            _check_named_default(context, node, formal)
            return
        # RM 12.6(10): the formal's own name, as the instantiation sees it.
        actual = nodes.Identifier(node.generic.start, node.generic.end, formal.name.text, formal.name.key)
        context.file.meanings = None
    try:
        meaning = resolve_subprogram(context, actual, formal.profile, is_actual=True, parents=_parents(node, formal))
    finally:
        context.file.meanings = meanings
    if meaning is not None and not formal.profile.is_poisoned:
        fault = conformance_fault(context, formal, meaning) or null_exclusion_fault(context, formal, meaning)
        if fault := fault or abstractness_fault(context, formal, meaning):
            message = f"the actual for `{formal.name.text}` {fault[0]}"
            context.report(ILLEGAL_GENERIC_ACTUAL, actual, message, fault[1], notes=[note_on(formal, "the formal")])
        elif _is_wrapped_by_gnat(formal, meaning):
            message = f"the actual for `{formal.name.text}` is not a primitive, so it has no class-wide form"
            context.tolerate(
                ILLEGAL_GENERIC_ACTUAL, actual, message, "12.6(9.2)", notes=[note_on(formal, "the formal")]
            )


def _parents(node: nodes.Instantiation, formal: Callable) -> list[Region]:
    """The ancestors of a generic library unit that is instantiated by its own name."""
    generic = formal.region.generic
    name = node.generic.selector if isinstance(node.generic, nodes.Selected) else node.generic
    if generic is None or generic.region.kind != "context":
        return []
    if not isinstance(name, nodes.Identifier) or name.key != generic.name.key:
        return []
    return [each for each in generic.region.end.regions() if each.library_name and isinstance(each.owner, Package)]


def _check_named_default(context: Context, node: nodes.Instantiation, formal: Callable) -> None:
    """RM 12.6(8.3). The generic has checked all else about it."""
    meaning = actual_subprogram(formal) if says_not_null(formal) else None
    if meaning is not None and (fault := null_exclusion_fault(context, formal, meaning)):
        message = f"the default for `{formal.name.text}` {fault[0]}"
        context.report(ILLEGAL_GENERIC_ACTUAL, node.generic, message, fault[1], notes=[note_on(formal, "the formal")])


def _own_profile(formal: Callable, meaning: Meaning) -> Profile | None:
    """The actual's, unless it is made to measure, as a predefined operator's is, or is not understood."""
    profile = meaning.profile
    if profile is None or profile is formal.profile or profile.is_poisoned:
        return None
    return profile if len(profile.subtypes) == len(formal.profile.subtypes) else None


def _has_operand_of(profile: Profile, type: Type | None) -> bool:
    return any(designated_or_own(each.subtype.type) is type for each in profile.parameters)


def _is_wrapped_by_gnat(formal: Callable, meaning: Meaning) -> bool:
    """Whether it takes a specific type where the formal has a class-wide one, though it is not a primitive."""
    profile, actual = _own_profile(formal, meaning), meaning.entity
    if profile is None or not isinstance(actual, Callable) or _has_operand_of(profile, controlling_type(actual)):
        return False
    pairs = zip(formal.profile.parameters, profile.parameters, strict=False)
    return any(wanted.subtype.type.specific is given.subtype.type for wanted, given in pairs)


def conformance_fault(context: Context, formal: Callable, meaning: Meaning) -> Fault | None:
    """RM 12.6(7-8, 8.4)."""
    profile = _own_profile(formal, meaning)
    if profile is None:
        if meaning.operator is not None and any(each.mode != "in" for each in formal.profile.parameters):
            return "does not conform: the parameters of an operator have mode `in`", "12.6(8)"
        return None
    if profile.signature != formal.profile.signature:
        # RM 12.6(9.2): it stands for its class-wide form.
        actual = meaning.entity if isinstance(meaning.entity, Callable) else None
        own = controlling_type(actual) if actual else None
        if actual and not _has_operand_of(profile, own) and not _is_wrapped_by_gnat(formal, meaning):
            return "has no class-wide form: it must be a primitive with a controlling parameter", "12.6(9.2)"
        if difference := mode_difference(formal.profile, profile):
            return f"does not conform: its {difference}", "12.6(8)"
    elif unlike := mode_conformance(profile, formal.profile, context.place):
        return f"does not conform to the formal: {unlike.text}", "12.6(8)"
    if meaning.whole is not None and not meaning.whole.type.is_poison and may_vanish(context, meaning.whole):
        return "has a prefix that depends on a discriminant that could change", "12.6(8.4)"
    return None


def _written_subtypes(entity: Callable) -> Iterator[nodes.Expression | None]:
    for parameter in entity.profile.parameters:
        yield parameter.node.subtype if isinstance(parameter.node, nodes.Parameter) else None
    if entity.profile.result is not None:
        yield entity.node.profile.result if isinstance(entity.node, nodes.Subprogram) else None


def says_not_null(formal: Callable) -> bool:
    return any(map(has_null_exclusion, _written_subtypes(formal)))


def _excludes_null(context: Context, subtype: Subtype, actual: Callable | None) -> bool:
    """A controlling access parameter does without saying so (RM 3.10(13.1))."""
    if context.nominal(subtype).excludes_null:
        return True
    is_anonymous = subtype.type.is_anonymous
    return is_anonymous and actual is not None and controlling_type(actual) is designated_or_own(subtype.type)


def null_exclusion_fault(context: Context, formal: Callable, meaning: Meaning) -> Fault | None:
    """RM 12.6(8.1-8.3)."""
    if not says_not_null(formal):
        return None
    while isinstance(meaning.entity, Callable) and meaning.entity.is_formal and meaning.entity.region.site:
        if (behind := actual_subprogram(meaning.entity)) is None:
            return None
        meaning = behind
    profile = _own_profile(formal, meaning)
    actual = meaning.entity if isinstance(meaning.entity, Callable) else None
    for position, written in enumerate(_written_subtypes(formal)) if profile else ():
        if profile is None or not has_null_exclusion(written):
            continue
        is_parameter = position < len(profile.parameters)
        part = f"parameter `{profile.parameters[position].name.text}`" if is_parameter else "result"
        if actual is not None and actual.is_formal and actual.region in generic_bodies_around(context.place):
            if not has_null_exclusion([*_written_subtypes(actual)][position - len(profile.subtypes)]):
                return f"is a formal of the enclosing generic body, so its {part} must say `not null`", "12.6(8.2)"
        elif not _excludes_null(context, profile.subtypes[position], actual):
            return f"must exclude null in its {part}, as the formal does", "12.6(8.3)"
    return None


def abstractness_fault(context: Context, formal: Callable, meaning: Meaning) -> Fault | None:
    """RM 3.9.3(11), 12.6(8.6)."""
    actual = meaning.entity if isinstance(meaning.entity, Callable) else None
    if not formal.is_abstract:
        if actual is None or not actual.is_abstract or _is_implemented(context, formal, actual):
            return None
        return "is abstract, which only a formal that says `is abstract` accepts", "3.9.3(11)"
    types = [designated_or_own(each.type) for each in formal.profile.subtypes]
    if actual is None:
        is_equality = meaning.operator in ('"="', '"/="')
        is_stream = isinstance(meaning.node, nodes.Attribute)
        dispatches = is_equality or is_stream
    else:
        own = controlling_type(actual.equality or actual)
        dispatches = actual.renames_unknown or actual.operator is not None
        dispatches |= own is not None and any(own is (each.specific or each) for each in types)
    if dispatches or any(has_unknown_ancestor(each, context.place) for each in types):
        return None
    return "must be a dispatching operation of the formal's controlling type", "12.6(8.6)"


def _is_implemented(context: Context, formal: Callable, actual: Callable) -> bool:
    """Whether what stands for it is not abstract: its class-wide form (RM 12.6(9.2)), or a formal type's operation."""
    if actual.profile.signature != formal.profile.signature:
        return True
    return actual.heir is not None and not context.view(actual.heir).is_abstract and context.view(actual.heir).is_tagged
