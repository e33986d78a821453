"""The expressions in aspect specifications and representation clauses (RM 13.1.1, 13.3 to 13.5).

An aspect that we do not know may be an implementation's, so nothing in it is an error.
"""

from adalens.declare.bodies import parameters_at
from adalens.declare.items import Item, aspects_of
from adalens.declare.numeric_types import static_integer, static_real
from adalens.declare.types import aspect_key
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.diagnostics.catalogue.static import ILLEGAL_STATIC_VALUE, NOT_STATIC
from adalens.legality.representation.aggregate_aspect import check_aggregate_aspect
from adalens.legality.representation.type_aspects import (
    INDEXING,
    LITERALS,
    check_implicit_dereference,
    check_indexing,
    check_literal_aspect,
)
from adalens.legality.rules import declaration_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.views import component_named
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import ANY_INTEGER, DISCRETE_KINDS, AspectUse, Type, View
from adalens.resolve.aggregates.arrays import finish_array
from adalens.resolve.attributes.references import stream_subprogram
from adalens.resolve.core.choosing import resolve, resolve_condition, resolve_integer
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.core.staticness import require_static
from adalens.resolve.names.direct import entity_of
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.values.representation import runtime_subtype
from adalens.resolve.values.subtype_checks import aspect_context, predicate_values
from adalens.syntax import nodes

_CONDITIONS = frozenset(
    "pre post pre'class post'class precondition postcondition refined_post type_invariant type_invariant'class "
    "invariant invariant'class dynamic_predicate predicate initial_condition default_initial_condition".split()
)
_STATIC_INTEGERS = frozenset(
    "size alignment component_size object_size value_size machine_radix stream_size max_entry_queue_length".split()
)
_STATIC_BOOLEANS = frozenset(
    "inline pack atomic volatile independent atomic_components "
    "volatile_components independent_components import export "
    "no_return pure preelaborate elaborate_body static discard_names asynchronous unchecked_union exclusive_functions "
    "full_access_only".split()
)
_NEED_VALUES = _STATIC_INTEGERS.union(("default_value", "default_component_value", "small", "address"))
_STRINGS = frozenset(("external_name", "link_name", "external_tag"))
_STREAMS = frozenset(("read", "write", "input", "output", "put_image"))


def _context(item: Item, entity: Entity | None) -> Context:
    """RM 13.1.1(11-12)."""
    place = item.region.end_of_list(item.ordinal)
    if isinstance(entity, TypeEntity):
        context = aspect_context(AspectUse("", None, entity))
        profile = entity.definition.profile if entity.definition else None
        return Context(parameters_at(profile.region, context.place)) if profile and profile.region else context
    if (
        isinstance(entity, Callable)
        and entity.profile.region is not None
        and not isinstance(item.node, nodes.Instantiation)
    ):
        place = parameters_at(entity.profile.region, place)
    elif isinstance(entity, Package) and entity.inner is not None and isinstance(item.node, nodes.Package):
        place = entity.inner.exterior
    return Context(Region.inside(place, "aspect").end)


def check_aspects(item: Item) -> None:
    entity = item.entities[0] if item.entities else None
    for aspect in getattr(item.node, "aspects", ()):
        if aspect.value is not None:
            check_aspect(_context(item, entity), aspect_key(aspect), aspect.value, entity)
        elif aspect_key(aspect) in _NEED_VALUES and not is_damaged([item.region]):
            message = f"{aspect_key(aspect).title()} needs `=>` and a value; only a Boolean aspect may go without"
            item.context().report(ILLEGAL_ASPECT, aspect, message, "13.1.1(15)")


def resolve_names(context: Context, node: nodes.Expression) -> None:
    """For an editor: what the plain names in an argument that we cannot check denote."""
    if context.file.meanings is None:
        return
    if isinstance(node, (nodes.Identifier, nodes.Selected)):
        if entity := entity_of(denotations(context.quietly(), node)[0]):
            context.record_entity(node, entity)
        parts = [node.prefix] if isinstance(node, nodes.Selected) else []
    else:
        parts = [each.value for each in getattr(node, "components", ())]
    for part in parts:
        resolve_names(context, part)


def is_postcondition(key: str) -> bool:
    return key.startswith("post") or key in ("refined_post", "contract_cases")


def check_contract_cases(context: Context, cases: nodes.Expression) -> None:
    for case in cases.components if isinstance(cases, nodes.Aggregate) else ():
        for part in (*case.choices, case.value) if isinstance(case, nodes.Association) else ():
            if not isinstance(part, nodes.Others):
                resolve_condition(context, part)


def check_aspect(context: Context, key: str, value: nodes.Expression, entity: Entity | None) -> None:
    subtype = entity.subtype if isinstance(entity, (TypeEntity, Object)) else context.erroneous.base
    what = f"the value of {key.title()}"
    if (region := context.place.enclosing("aspect")) is not None:
        region.is_postcondition = is_postcondition(key)
    if key in _CONDITIONS:
        if not isinstance(value, nodes.NullLiteral):
            resolve_condition(context, value)
    elif key == "static_predicate" and isinstance(entity, TypeEntity):
        _check_static_predicate(context, value, entity)
    elif key in _STATIC_INTEGERS:
        number = static_integer(context, value, what, "13.3(1)")
        if number is not None and number < 0 and key != "max_entry_queue_length":
            context.report(ILLEGAL_STATIC_VALUE, value, f"{what} cannot be negative", "13.3(1)")
    elif key in _STATIC_BOOLEANS:
        require_static(context, resolve(context, value, BOOLEAN.base), what, "13.1.1(32)")
    elif key in _STRINGS:
        require_static(context, resolve(context, value, context.standard.string.base), what, "13.1.1(32)")
    elif key == "small":
        static_real(context, value, what, "3.5.10(2)")
    elif key == "default_value" or key == "default_component_value":
        component = context.view(subtype.type).component
        require_static(context, resolve(context, value, component or subtype), what, "3.5(56.3)")
    elif key in ("storage_size", "cpu"):
        resolve_integer(context, value)
    elif key in ("priority", "interrupt_priority"):
        resolve(context, value, context.standard.integer.base)
    elif key == "address":
        resolve(context, value, runtime_subtype(context, "system", "address"))
    elif key == "bit_order" or key == "scalar_storage_order":
        require_static(
            context, resolve(context, value, runtime_subtype(context, "system", "bit_order")), what, "13.5.3(4)"
        )
    elif key == "storage_pool":
        resolve(context, value, runtime_subtype(context, "system.storage_pools", "root_storage_pool").type.class_wide)
    elif key == "predicate_failure":
        resolve(context, value, context.standard.string.base)
    elif key == "contract_cases":
        check_contract_cases(context, value)
    elif key == "iterator_element":
        subtype_mark(context, value)
    elif key.removesuffix("'class") in _STREAMS:
        item = subtype.type.class_wide if key.endswith("'class") else subtype
        resolve_subprogram(context, value, stream_subprogram(context, key.removesuffix("'class"), item).profile)
    elif key == "aggregate" and isinstance(entity, TypeEntity):
        check_aggregate_aspect(context, value, entity)
    elif key == "implicit_dereference" and isinstance(entity, TypeEntity):
        check_implicit_dereference(context, value, entity)
    elif (key in INDEXING or key in LITERALS) and isinstance(entity, TypeEntity):
        (check_indexing if key in INDEXING else check_literal_aspect)(context, key, value, entity)
        resolve_names(context, value)
    else:
        resolve_names(context, value)


def _is_understood(meaning: Meaning) -> bool:
    """Whether every static part has its value, so that a failure to fold the whole is the program's fault."""
    if meaning.is_static:
        bounds = (meaning.range.low, meaning.range.high) if meaning.range else (meaning.value,)
        return None not in bounds and not meaning.subtype.predicates
    is_open_case = isinstance(meaning.node, nodes.CaseExpression) and meaning.cases is None
    return not is_open_case and all(map(_is_understood, meaning.parts))


def _check_static_predicate(context: Context, value: nodes.Expression, entity: TypeEntity) -> None:
    """RM 3.2.4(15-22)."""
    meaning = resolve_condition(context, value)
    if context.view(entity.subtype.type).kind in DISCRETE_KINDS and _is_understood(meaning):
        if predicate_values(context, meaning, AspectUse("static_predicate", value, entity)) is None:
            message = (
                "a static predicate can only compare its subtype with static values, by `in`, `case` or a relation"
            )
            context.report(NOT_STATIC, value, message, "3.2.4(15)", help="use Dynamic_Predicate for anything else")


@declaration_rule(nodes.RepresentationClause)
def check_representation(item: Item, node: nodes.RepresentationClause) -> None:
    context, name = item.context(), node.name
    key = "address" if node.is_at else ""
    while isinstance(name, nodes.Attribute):
        key = f"{name.designator.key}'{key}" if key else name.designator.key
        name = name.prefix
    entity = entity_of(denotations(context, name)[0])
    if entity is not None:
        context.record_entity(name, entity)
    if key and node.value is not None:
        check_aspect(context, key, node.value, entity)
    elif isinstance(entity, TypeEntity):
        view = context.view(entity.subtype.type)
        if node.components is not None:
            _check_layout(context, node, view)
        elif isinstance(node.value, nodes.Aggregate) and view.kind == "enumeration":
            _check_codes(context, node.value, view)


def _check_layout(context: Context, node: nodes.RepresentationClause, view: View) -> None:
    """RM 13.5.1(7, 10)."""
    if node.value is not None:
        static_integer(context, node.value, "an alignment", "J.8(2)")
    for clause in node.components or ():
        if isinstance(clause.name, nodes.Identifier) and (component := component_named(view, clause.name.key)):
            context.record_entity(clause.name, component)
        bits = (clause.bits.low, clause.bits.high) if isinstance(clause.bits, nodes.Range) else ()
        for each in (clause.position, *bits):
            static_integer(context, each, "a position or a bit number", "13.5.1(10)")


def _check_codes(context: Context, node: nodes.Aggregate, view: View) -> None:
    """RM 13.4(4-6): it is read as an aggregate of an array of integers, indexed by the enumeration type."""
    type = Type("the codes", is_anonymous=True)
    type.view = View("array", type.base, indices=[view.subtype], component=ANY_INTEGER.base)
    for part in finish_array(context, node, type.base):
        if part.type is not view.subtype.type:
            require_static(context, part, "an enumeration literal's code", "13.4(6)")


@declaration_rule(
    nodes.Subprogram,
    nodes.Entry,
    nodes.Package,
    nodes.Body,
    nodes.Renaming,
    nodes.Instantiation,
    nodes.Concurrent,
    nodes.ObjectDeclaration,
    nodes.Parameter,
    nodes.TypeDeclaration,
    nodes.SubtypeDeclaration,
    nodes.ExceptionDeclaration,
)
def check_aspect_specification(item: Item, node: nodes.Node) -> None:
    if aspects_of(node):
        check_aspects(item)


@declaration_rule(nodes.Generic)
def check_aspects_of_generic(item: Item, node: nodes.Generic) -> None:
    generic = item.entities[0]
    if node.unit.aspects and isinstance(generic, Generic) and generic.unit is not None:
        check_aspects(Item(node.unit, item.region, item.ordinal, [generic.unit]))
