"""Which entities each language-defined aspect can be specified for (RM 13.1.1(14-18), K.1)."""

from collections.abc import Callable as Function

from adalens.legality.representation.specified import STREAM_ASPECTS, Specified
from adalens.lookup.dispatching import is_dispatching
from adalens.model.entities import Callable, ExceptionEntity, Generic, Object, Package, TypeEntity
from adalens.model.printing import kind_of, with_article
from adalens.model.types import ELEMENTARY_KINDS, SCALAR_KINDS
from adalens.syntax import nodes

Test = Function[[Specified], bool]


def _has_address(it: Specified) -> bool:
    is_unit = it.is_subprogram or isinstance(it.entity, (Package, Generic)) or it.is_concurrent("task", "protected")
    return it.is_object or (is_unit and not (isinstance(it.entity, Callable) and it.entity.family))


def _is_tagged(it: Specified) -> bool:
    return it.is_type and (it.view.is_tagged or it.is_of())


def _is_derived(it: Specified) -> bool:
    return it.view.parent is not None


def _has_pool(it: Specified) -> bool:
    return it.is_type_of("access") and not _is_derived(it)


def _has_storage_size(it: Specified) -> bool:
    return _has_pool(it) or it.is_type_of("task") or (it.is_concurrent("task") and it.is_aspect)


def _is_array(it: Specified) -> bool:
    return it.is_of("array") and (it.is_type or (it.is_object and it.subtype.type.is_anonymous))


def _is_composite(it: Specified) -> bool:
    return it.is_type and it.view.kind not in ELEMENTARY_KINDS


def _has_scalar_components(it: Specified) -> bool:
    component = it.view.component
    return it.is_type_of("array") and (not component or it.context.view(component.type).kind in _SCALAR_OR_UNKNOWN)


def _has_name_text(it: Specified) -> bool:
    return isinstance(it.entity, ExceptionEntity) or _is_tagged(it) or it.is_type_of("enumeration")


def _has_convention(it: Specified) -> bool:
    entity = it.entity
    if isinstance(entity, Object):
        return entity.role != "number"
    return it.is_type if isinstance(entity, TypeEntity) else not isinstance(entity, Callable) or it.is_subprogram


def _has_contracts(it: Specified) -> bool:
    if it.is_type:
        return it.is_of("access subprogram") and it.context.file.std >= 2022
    return it.is_subprogram and not isinstance(it.entity.node, nodes.Instantiation)


def _is_dispatching(it: Specified) -> bool:
    entity = it.entity
    if not isinstance(entity, Callable) or isinstance(entity.node, (nodes.Entry, nodes.Instantiation)):
        return False
    return entity.is_formal or is_dispatching(entity)


def _is_protected_procedure(it: Specified) -> bool:
    entity = it.entity
    return isinstance(entity, Callable) and entity.kind == "procedure" and entity.region.kind == "concurrent"


def _is_scheduled(it: Specified) -> bool:
    return it.is_concurrent("task", "protected") or (isinstance(it.entity, Callable) and it.entity.kind != "entry")


def _is_entry_or_unit(it: Specified) -> bool:
    return it.is_concurrent("task", "protected") or isinstance(it.entity.node, nodes.Entry)


_SCALAR_OR_UNKNOWN = SCALAR_KINDS | {"unknown"}
# The aspects, what they are for, the clause that says so, and the test.
_TABLE: tuple[tuple[str, str, str, Test], ...] = (
    ("address", "a stand-alone object or a program unit", "13.3(12)", _has_address),
    ("size alignment", "a first subtype or a stand-alone object", "13.3(48)", lambda it: it.is_type or it.is_object),
    ("object_size", "a subtype", "13.3(58.2)", lambda it: isinstance(it.entity, TypeEntity)),
    ("component_size", "an array type", "13.3(70)", lambda it: it.is_type_of("array")),
    ("external_tag", "a tagged type", "13.3(75)", _is_tagged),
    ("coding", "an enumeration type", "13.4(5)", lambda it: it.is_type_of("enumeration")),
    ("layout", "a record type", "13.5.1(8)", lambda it: it.is_type_of("record")),
    ("bit_order", "a record type", "13.5.3(4)", lambda it: it.is_type_of("record")),
    ("small", "an ordinary fixed point type", "3.5.10(2)", lambda it: it.is_type_of("fixed")),
    ("machine_radix", "a decimal type", "F.1(1)", lambda it: it.is_type_of("decimal")),
    ("pack", "a composite type", "13.2(5)", _is_composite),
    ("storage_pool", "an access-to-object type that is not derived", "13.11(15)", _has_pool),
    ("storage_size", "a task type, or an access-to-object type that is not derived", "13.11(15)", _has_storage_size),
    ("stream_size", "an elementary type", "13.13.2(1.5)", lambda it: it.is_type_of(*ELEMENTARY_KINDS)),
    ("read write input output put_image", "a first subtype", "13.13.2(38)", lambda it: it.is_type),
    ("read'class write'class input'class output'class", "a tagged type", "13.13.2(38)", _is_tagged),
    (
        "atomic volatile independent full_access_only",
        "a first subtype, an object or a component",
        "C.6(6.1)",
        lambda it: it.is_type or it.is_object or it.is_component,
    ),
    ("atomic_components volatile_components", "an array type, or an object of an anonymous one", "C.6(6.5)", _is_array),
    ("independent_components", "an array or a record", "C.6(6.8)", lambda it: _is_array(it) or it.is_type_of("record")),
    ("unchecked_union", "a record type with a variant part", "B.3.3(3.1)", lambda it: it.is_type_of("record")),
    ("discard_names", "an enumeration type, a tagged type or an exception", "C.5(1.2)", _has_name_text),
    ("convention import export", "a first subtype, an object or a program unit", "B.1(1)", _has_convention),
    ("default_value", "a scalar type", "3.5(56.2)", lambda it: it.is_type_of(*SCALAR_KINDS)),
    ("default_component_value", "an array type with scalar components", "3.6(22.1)", _has_scalar_components),
    (
        "static_predicate dynamic_predicate predicate_failure",
        "a type or a subtype",
        "3.2.4(1)",
        lambda it: isinstance(it.entity, TypeEntity),
    ),
    ("type_invariant type_invariant'class", "a private type", "7.3.2(1)", lambda it: it.is_type),
    ("default_initial_condition", "a private type or a private extension", "7.3.3(1)", lambda it: it.is_partial_view),
    ("pre post", "a subprogram that is not an instance, or an entry", "6.1.1(1)", _has_contracts),
    ("pre'class post'class", "a primitive subprogram of a tagged type", "13.1.1(16)", _is_dispatching),
    ("synchronization", "a procedure", "9.5(10)", lambda it: it.is_subprogram),
    (
        "pure preelaborate elaborate_body remote_types shared_passive remote_call_interface all_calls_remote",
        "a library unit",
        "10.1.5(7)",
        lambda it: it.entity.region.kind == "context",
    ),
    ("inline yield", "a subprogram or an entry", "6.3.2(5)", lambda it: it.is_subprogram),
    ("no_return", "a subprogram", "6.5.1(3.1)", lambda it: it.is_subprogram and not _is_entry_or_unit(it)),
    ("priority cpu", "a task, a protected unit or a main subprogram", "D.1(6.1)", _is_scheduled),
    ("interrupt_priority", "a task or a protected unit", "D.1(6.1)", lambda it: it.is_concurrent("task", "protected")),
    ("relative_deadline", "a task, a protected unit or a main subprogram", "D.2.6(9.1)", _is_scheduled),
    ("dispatching_domain", "a task", "D.16.1(17)", lambda it: it.is_concurrent("task")),
    ("exclusive_functions", "a protected unit", "9.5.1(2.1)", lambda it: it.is_concurrent("protected")),
    ("max_entry_queue_length", "an entry, a task or a protected unit", "D.4(16)", _is_entry_or_unit),
    ("interrupt_handler attach_handler", "a protected procedure", "C.3.1(6.1)", _is_protected_procedure),
    (
        "default_storage_pool",
        "an instance",
        "13.11.3(5)",
        lambda it: isinstance(it.entity.node, nodes.Instantiation),
    ),
    (
        "aggregate implicit_dereference constant_indexing variable_indexing default_iterator iterator_element "
        "integer_literal real_literal string_literal no_controlled_parts preelaborable_initialization",
        "a first subtype",
        "13.1(8.1)",
        lambda it: it.is_type,
    ),
)
_ROWS = {key: row[1:] for row in _TABLE for key in row[0].split()}
LANGUAGE_DEFINED = frozenset((*_ROWS, "external_name", "link_name", "asynchronous", "static"))
# What a clause can name: RM 13.3(5), and what GNAT adds.
SPECIFIABLE_ATTRIBUTES = frozenset(
    f"{STREAM_ASPECTS} address alignment size object_size component_size external_tag bit_order small machine_radix "
    "storage_pool storage_size stream_size put_image value_size scalar_storage_order simple_storage_pool iterable "
    "constant_indexing variable_indexing default_iterator iterator_element implicit_dereference alignment'class".split()
)
_OF_FORMAL_TYPES = frozenset(
    "atomic volatile independent full_access_only atomic_components volatile_components independent_components "
    "default_initial_condition preelaborable_initialization".split()
)
_IGNORED_ON_FORMALS = frozenset("convention export import object_size no_return yield pre'class post'class".split())


def _is_formal(it: Specified) -> bool:
    return it.entity.region.kind == "generic"


def _declaration_fault(it: Specified) -> tuple[str, str, bool] | None:
    """Of the declarations that take no language-defined aspect at all. The last part says whether GNAT accepts it."""
    entity, node, key = it.entity, it.entity.node, it.key
    if _is_formal(it):
        is_allowed = key in _OF_FORMAL_TYPES if it.is_type else it.is_subprogram and key in ("pre", "post")
        if is_allowed and it.context.file.std >= 2022:
            return None
        is_lax = is_allowed or key in _IGNORED_ON_FORMALS
        return "a generic formal: it has that of its actual", "13.1(9.4)", is_lax
    is_renaming = isinstance(node, nodes.Subprogram) and node.form == "renaming"
    if isinstance(node, nodes.Renaming):
        return "a renaming", "13.1.1(17)", True
    if isinstance(node, (nodes.ObjectDeclaration, nodes.ExceptionDeclaration)) and node.renamed is not None:
        return "a renaming", "13.1.1(17)" if it.is_aspect else "13.1(6)", False
    if it.is_aspect and is_renaming:
        return "a renaming", "13.1.1(17)", False
    if it.is_aspect and isinstance(entity, Callable) and entity.completes is not None:
        return "a completion: put it on the first declaration", "13.1.1(18)", isinstance(node, nodes.Entry)
    if isinstance(node, nodes.TypeDeclaration) and node.definition is None:
        return "an incomplete type: put it on the full declaration", "13.1(9.2)", False
    return None


def check_declaration(it: Specified) -> bool:
    fault = _declaration_fault(it) if it.key in LANGUAGE_DEFINED else None
    if fault is not None:
        it.refuse(
            f"{it.specification.title} cannot be specified for {fault[0]}", fault[1], is_accepted_by_gnat=fault[2]
        )
    return fault is None


def _gnat_allows(it: Specified) -> bool:
    key = it.key
    if key == "storage_size":
        return it.is_type_of("access subprogram")
    if key == "inline":
        return it.is_object and it.is_concurrent("task", "protected")
    if key == "default_storage_pool":
        return isinstance(it.entity, (Package, Generic)) or it.is_concurrent("task", "protected")
    return key in ("pre", "post") and it.is_type_of("access subprogram")


def _description(it: Specified) -> str:
    if not isinstance(it.entity, TypeEntity):
        return f"is {with_article(kind_of(it.entity))}"
    return "is not one" if it.is_type else "is only a subtype"


def check_applies(it: Specified) -> bool:
    row = _ROWS.get(it.key)
    if row is None or row[2](it):
        return True
    message = f"{it.specification.title} can be specified only for {row[0]}, and {it.name} {_description(it)}"
    it.refuse(message, row[1], is_accepted_by_gnat=_gnat_allows(it))
    return False
