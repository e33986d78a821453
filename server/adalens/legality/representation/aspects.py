"""The definitions of aspects, and how each is resolved (RM 13.1.1(5-12), 13.3(3-4)).

An aspect that we do not know may be an implementation's, so nothing in it is an error.
"""

from adalens.declare.bodies import parameters_at
from adalens.declare.generics.formals import open_generic
from adalens.diagnostics.catalogue.static import ILLEGAL_STATIC_VALUE, NOT_STATIC
from adalens.legality.representation.aggregate_aspect import check_aggregate_aspect
from adalens.legality.representation.enumerations import check_coding
from adalens.legality.representation.pools import check_default_pool, resolve_pool
from adalens.legality.representation.streams import required_profile
from adalens.legality.representation.type_aspects import (
    INDEXING,
    LITERALS,
    check_implicit_dereference,
    check_indexing,
    check_literal_aspect,
)
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import DISCRETE_KINDS, AspectUse, Subtype
from adalens.resolve.core.choosing import is_real, resolve, resolve_asserted, resolve_integer, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.core.staticness import require_static
from adalens.resolve.expressions.assertions import by_level, is_disabled, resolve_assertion
from adalens.resolve.names.direct import entity_of
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.values.representation import runtime_subtype
from adalens.resolve.values.subtype_checks import aspect_context, is_static_in_private_part, predicate_values
from adalens.syntax import nodes

ASSERTIONS = frozenset(
    "pre post pre'class post'class precondition postcondition refined_post type_invariant type_invariant'class "
    "invariant invariant'class dynamic_predicate predicate ghost_predicate initial_condition "
    "default_initial_condition".split()
)
_STATIC_INTEGERS = frozenset(
    "size alignment component_size object_size value_size machine_radix stream_size max_entry_queue_length".split()
)
_STATIC_BOOLEANS = frozenset(
    "inline pack atomic volatile independent atomic_components "
    "volatile_components independent_components import export "
    "no_return pure preelaborate elaborate_body static discard_names asynchronous unchecked_union exclusive_functions "
    "full_access_only interrupt_handler yield no_controlled_parts remote_types shared_passive remote_call_interface "
    "all_calls_remote".split()
)
# GNAT lets Default_Initial_Condition go without one too.
NEED_NO_VALUE = _STATIC_BOOLEANS | {"preelaborable_initialization", "default_initial_condition"}
_OF_RUNTIME_TYPES = {
    "address": ("system", "address"),
    "relative_deadline": ("ada.real_time", "time_span"),
    "attach_handler": ("ada.interrupts", "interrupt_id"),
}
_STRINGS = frozenset(("external_name", "link_name", "external_tag"))
_STREAMS = frozenset(("read", "write", "input", "output", "put_image"))


def aspect_context_of(region: Region, ordinal: int, entity: Entity | None, key: str) -> Context:
    """RM 13.1.1(11-12). GNAT hides a type's components from the aspects that are static, and programs rely on it."""
    place = region.end_of_list(ordinal)
    if isinstance(entity, Generic) and isinstance(entity.node, nodes.Generic):
        open_generic(entity)
        entity = entity.unit
    if isinstance(entity, TypeEntity) and key not in _STATIC_INTEGERS:
        context = aspect_context(AspectUse("", None, entity))
        profile = entity.definition.profile if entity.definition else None
        return Context(parameters_at(profile.region, context.place)) if profile and profile.region else context
    if isinstance(entity, Callable) and entity.profile.region and not isinstance(entity.node, nodes.Instantiation):
        place = parameters_at(entity.profile.region, place)
    elif isinstance(entity, Package) and entity.inner is not None and isinstance(entity.node, nodes.Package):
        place = entity.inner.exterior
    return Context(Region.inside(place, "aspect").end)


def resolve_names(context: Context, node: nodes.Expression) -> None:
    """For an editor: what the plain names in an argument that we cannot check denote."""
    if context.file.meanings is None:
        return
    if isinstance(node, (nodes.Identifier, nodes.Selected)):
        if entity := entity_of(denotations(context.quietly(), node)[0]):
            context.record_entity(node, entity)
        parts = [node.prefix] if isinstance(node, nodes.Selected) else []
    else:
        parts = [each.value for each in node.components] if isinstance(node, nodes.Aggregate) else []
    for part in parts:
        resolve_names(context, part)


def is_postcondition(key: str) -> bool:
    return key.startswith("post") or key in ("refined_post", "contract_cases")


def check_contract_cases(context: Context, value: nodes.Expression) -> None:
    levels = by_level(value)
    for cases in levels if all(isinstance(each, nodes.Aggregate) for each in levels) else [value]:
        for case in cases.components if isinstance(cases, nodes.Aggregate) else ():
            for part in (*case.choices, case.value) if isinstance(case, nodes.Association) else ():
                if not isinstance(part, nodes.Others):
                    resolve_assertion(context, part)


def _static(context: Context, meaning: Meaning, key: str, clause: str) -> Meaning:
    require_static(context, meaning, f"the value of {key.title()}", clause)
    return meaning


def _resolve_value(context: Context, key: str, value: nodes.Expression, subtype: Subtype) -> Meaning | None:
    """Of the aspects whose definition is a value or an object. None for any other."""
    if key in _STATIC_INTEGERS:
        meaning = _static(context, resolve_integer(context, value), key, "13.3(1)")
        if meaning.is_static and isinstance(meaning.value, int) and meaning.value < -(key == "max_entry_queue_length"):
            context.report(ILLEGAL_STATIC_VALUE, value, f"the value of {key.title()} cannot be negative", "13.3(1)")
        return meaning
    if key in _STATIC_BOOLEANS:
        return _static(context, resolve(context, value, BOOLEAN.base), key, "13.1.1(32)")
    if key in _STRINGS:
        return _static(context, resolve(context, value, context.standard.string.base), key, "13.1.1(32)")
    if key == "small":
        return _static(context, resolve_of_class(context, value, is_real, "a real type"), key, "3.5.10(2)")
    if key == "default_value" or key == "default_component_value":
        component = context.view(subtype.type).component
        return _static(context, resolve(context, value, component or subtype), key, "3.5(56.3)")
    if key == "bit_order" or key == "scalar_storage_order":
        order = runtime_subtype(context, "system", "bit_order")
        return _static(context, resolve(context, value, order), key, "13.5.3(4)")
    if key in ("storage_size", "cpu"):
        return resolve_integer(context, value)
    if key in ("priority", "interrupt_priority"):
        return resolve(context, value, context.standard.integer.base)
    if key in _OF_RUNTIME_TYPES:
        return resolve(context, value, runtime_subtype(context, *_OF_RUNTIME_TYPES[key]))
    if key == "predicate_failure":
        return resolve(context, value, context.standard.string.base)
    return resolve_pool(context, value) if key == "storage_pool" else None


def _waits_for_instance(context: Context, key: str, entity: Entity | None) -> bool:
    """GNAT asks only in each instance whether these aspects are static, so they may depend on a formal."""
    if key not in ("inline", "default_component_value") and not (key == "alignment" and isinstance(entity, Object)):
        return False
    place = context.place
    return place.region.kind == "aspect" and not context.file.is_instance and place.enclosing("generic") is not None


def _resolve_in_generic(context: Context, key: str, value: nodes.Expression, subtype: Subtype) -> Meaning | None:
    meaning = _resolve_value(context.quietly(), key, value, subtype)
    if meaning is None or meaning.is_static:
        return _resolve_value(context, key, value, subtype)
    context.tolerate(NOT_STATIC, value, f"the value of {key.title()} must be static in the generic too", "13.1.1(32)")
    with context.silenced():
        return _resolve_value(context, key, value, subtype)


def _check_for_type(context: Context, key: str, value: nodes.Expression, entity: TypeEntity) -> None:
    if key == "static_predicate":
        _check_static_predicate(context, value, entity)
    elif key == "coding":
        check_coding(context, value, entity.subtype.type)
    elif key == "aggregate":
        check_aggregate_aspect(context, value, entity)
    elif key == "implicit_dereference":
        check_implicit_dereference(context, value, entity)
    else:
        if key in INDEXING or key in LITERALS:
            (check_indexing if key in INDEXING else check_literal_aspect)(context, key, value, entity)
        resolve_names(context, value)


def resolve_definition(context: Context, key: str, value: nodes.Expression, entity: Entity | None) -> Meaning | None:
    """RM 13.1.1(5-10), 13.3(4). The meaning is given for a value, an object or a subprogram."""
    subtype = entity.subtype if isinstance(entity, (TypeEntity, Object)) else context.erroneous.base
    if (region := context.place.enclosing("aspect")) is not None:
        region.is_postcondition = is_postcondition(key)
    if (key in ASSERTIONS or key == "contract_cases") and is_disabled(context.place, key):
        return None
    if key in ASSERTIONS:
        return None if isinstance(value, nodes.NullLiteral) else resolve_assertion(context, value)
    if _waits_for_instance(context, key, entity):
        return _resolve_in_generic(context, key, value, subtype)
    if (meaning := _resolve_value(context, key, value, subtype)) is not None:
        return meaning
    if key.removesuffix("'class") in _STREAMS:
        return resolve_subprogram(context, value, required_profile(context, key, subtype))
    if key == "contract_cases":
        check_contract_cases(context, value)
    elif key == "iterator_element":
        subtype_mark(context, value)
    elif key == "default_storage_pool":
        check_default_pool(context, value)
    elif isinstance(entity, TypeEntity):
        _check_for_type(context, key, value, entity)
    elif key != "convention":
        resolve_names(context, value)
    return None


def _is_understood(meaning: Meaning) -> bool:
    """Whether every static part has its value, so that a failure to fold the whole is the program's fault."""
    if meaning.is_static:
        bounds = (meaning.range.low, meaning.range.high) if meaning.range else (meaning.value,)
        return None not in bounds and not meaning.subtype.predicates
    is_open_case = isinstance(meaning.node, nodes.CaseExpression) and meaning.cases is None
    return not is_open_case and all(map(_is_understood, meaning.parts))


def _check_static_predicate(context: Context, value: nodes.Expression, entity: TypeEntity) -> None:
    """RM 3.2.4(15-22)."""
    meaning = resolve_asserted(context, value)
    if context.view(entity.subtype.type).kind in DISCRETE_KINDS and _is_understood(meaning):
        if predicate_values(context, meaning, AspectUse("static_predicate", value, entity)) is None:
            message = (
                "a static predicate can only compare its subtype with static values, by `in`, `case` or a relation"
            )
            report = context.tolerate if is_static_in_private_part(value, entity) else context.report
            report(NOT_STATIC, value, message, "3.2.4(15)", help="use Dynamic_Predicate for anything else")
