"""Attribute references (RM 4.1.4), and the attributes that need no file of their own.

An implementation may add its own, and GNAT's are the ones that count.
"""

from attrs import evolve

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.lookup.damage import has_syntax_error
from adalens.lookup.generic_bodies import is_formal_type
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.views import ancestors, full_view, has_unknown_ancestor, is_definite, visible_declarations, within
from adalens.model.entities import Callable, Entity, ExceptionEntity, Generic, Object, Package, StatementName
from adalens.model.meanings import Form, Meaning
from adalens.model.standard import BOOLEAN
from adalens.model.types import (
    ANY_INTEGER,
    CONCURRENT_KINDS,
    ELEMENTARY_KINDS,
    SCALAR_KINDS,
    UNIVERSAL_INTEGER,
    UNKNOWN,
    Type,
)
from adalens.resolve.aggregates.deltas import resolve_changes
from adalens.resolve.attributes.bounds import BOUNDS, bounds_attribute
from adalens.resolve.attributes.entries import entry_attribute_fault
from adalens.resolve.attributes.prefixes import (
    HANDLERS,
    Result,
    attribute,
    misapplied,
    names_current_instance,
    object_prefix,
    prefix_of,
    subprogram,
    value_of,
)
from adalens.resolve.attributes.reductions import interpret_reduction
from adalens.resolve.attributes.scalars import static_size
from adalens.resolve.core.choosing import resolve_alone, resolve_integer
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading, denotations, interprets
from adalens.resolve.core.restrictions import check_attribute_allowed
from adalens.resolve.core.staticness import is_static_subtype
from adalens.resolve.names.calls import Actuals
from adalens.resolve.names.direct import SubtypeName, entity_of, is_in_protected_function, resolve_entity
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.names.undeclared import spelling
from adalens.resolve.values.representation import runtime_subtype
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

# The other attributes of GNAT's old and new releases, and those that have a meaning only with arguments.
_NOT_UNDERSTOOD = frozenset(
    "abort_signal asm_input asm_output ast_entry constant_indexing constructor cpu default_iterator deref destructor "
    "dispatching_domain elab_body elab_spec elab_subp_body from_address from_any implicit_dereference "
    "interrupt_priority iterable iterator_element lock_free make null_parameter parallel_reduce reduce ref "
    "restriction_set simple_storage_pool stub_type super to_any type_class typecode uet_address "
    "universal_literal_string unsigned_base_range update variable_indexing".split()
)


@interprets(nodes.Attribute)
def _attribute(context: Context, node: nodes.Attribute) -> list[Reading]:
    handler = HANDLERS.get(node.designator.key)
    if handler is not None and context.file.configuration.restrictions:
        check_attribute_allowed(context, node.designator)
    if handler is None:
        return [Poisoned(_unhandled(context, node.designator), [node.prefix], quietly=True)]
    return [handler(context, node)]


def _unhandled(context: Context, name: nodes.Identifier) -> Type:
    if name.key in _NOT_UNDERSTOOD or name.key.startswith("$"):
        return UNKNOWN
    if name.key and not has_syntax_error(context.file, name):
        help, fixes = spelling(name, (key.title() for key in (*HANDLERS, "reduce")))
        message = f"there is no attribute `{name.text}`"
        context.report(ILLEGAL_ATTRIBUTE, name, message, "4.1.4(9)", help=help, fixes=fixes)
    return context.erroneous


def attribute_with_arguments(context: Context, node: nodes.Apply) -> list[Reading] | None:
    """None where the arguments are those of an ordinary call or indexing."""
    name = node.prefix
    assert isinstance(name, nodes.Attribute)
    key, values = name.designator.key, [each.value for each in node.arguments]
    if key in BOUNDS:
        return [bounds_attribute(context, name, node)]
    if key == "reduce" or key == "parallel_reduce":
        return [interpret_reduction(context, node, name)]
    if key.endswith("image") and direct_key(values[0]) == direct_key(name.prefix) != "":
        if names_current_instance(context, name.prefix):
            message = f"here {context.quote(name.prefix)} is the value itself, and not a subtype"
            context.report(PREMATURE_USE, node, message, "8.6(17)", help=f"write {context.quote(name)} alone")
            return [Poisoned(context.erroneous, values, quietly=True)]
    if key == "at":  # SPARK's value of an object at a label
        resolve_entity(context, values[0], StatementName, "a label", "5.8(3)")
        return [value_of(node, resolve_alone(context, name.prefix).subtype)]
    if key not in HANDLERS and key != "update":
        return [Poisoned(denotations(context, name)[0].type, [name, *values], quietly=True)]
    if key == "mechanism_code":
        resolve_integer(context, values[0])
        prefix_of(context, name, calls=False)
        return [value_of(node, UNIVERSAL_INTEGER.base, True)]
    if key == "loop_entry" and isinstance(values[0], nodes.Identifier):
        if isinstance(entity_of(denotations(context, values[0])[0]), StatementName):
            return denotations(context, name)
    if key == "update":
        base = resolve_alone(context, name.prefix)
        view = context.view(base.type)
        if view.kind == "record" or len(view.indices) == 1:
            resolve_changes(context.quietly(), node.arguments, view)
        return [value_of(node, base.subtype)]
    return None


@attribute("base")
def _base(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    if prefix.form != "subtype" or context.view(prefix.type).kind not in SCALAR_KINDS:
        return misapplied(context, node, prefix, "a scalar subtype", "3.5(15)")
    return SubtypeName(prefix.type.base)


@attribute("class")
def _class(context: Context, node: nodes.Attribute) -> Reading:
    subtype = subtype_mark(context, node.prefix, may_be_own=True)
    type = subtype.type
    if type.is_poison:
        return Poisoned(type)
    declarations = (type.specific or type).declarations
    # Its declaration may be the one that is being read, so the syntax decides where it can.
    if not any(_is_tagged_by_syntax(each.node) for each in declarations):
        view = context.view(type)
        if not view.is_tagged and view.kind not in ("incomplete", "unknown") and not full_view(type).is_tagged:
            return misapplied(context, node, Meaning(type, subtype, node), "a tagged subtype", "3.9(14)")
        if view.kind == "incomplete" and not view.is_tagged and not _may_become_tagged(type.specific or type):
            return misapplied(context, node, Meaning(type, subtype, node), "a tagged subtype", "J.11(2)")
    if len(declarations) > 1 and not _has_class_here(context, type.specific or type):
        return misapplied(context, node, Meaning(type, subtype, node), "visibly tagged", "7.3.1(9)")
    if subtype.constraint is not None:
        return SubtypeName(evolve(subtype, type=type.class_wide.type, name=f"{subtype.name}'Class"))
    return SubtypeName(type.class_wide)


def _may_become_tagged(type: Type) -> bool:
    """RM J.11, for an incomplete type that no declaration says is tagged. Its completion is not read early."""
    # One in the package body is left out: whether that has been read depends on the order of the checks.
    completion = [each for each in type.declarations if each.region is type.region][-1].node
    if isinstance(completion, nodes.Concurrent):
        return bool(completion.progenitors)
    definition = completion.definition if isinstance(completion, nodes.TypeDeclaration) else None
    return definition is None or isinstance(definition, nodes.Broken)


def _has_class_here(context: Context, type: Type) -> bool:
    """RM 7.3.1(8-9): an untagged private type has a class only where its tagged full view is about to be seen."""
    entity = visible_declarations(type, context.place)[-1]
    node = entity.node
    if not isinstance(node, nodes.TypeDeclaration) or not isinstance(node.definition, nodes.PrivateDefinition):
        return True
    inside = within(entity.region, context.place)
    return "tagged" in node.modifiers or (inside is not None and inside.limit > entity.region.visible_end)


def _is_tagged_by_syntax(node: nodes.Node | None) -> bool:
    if not isinstance(node, nodes.TypeDeclaration):
        return False
    definition = node.definition
    is_extension = isinstance(definition, nodes.DerivedDefinition) and definition.extension is not None
    return "tagged" in node.modifiers or is_extension or isinstance(definition, nodes.InterfaceDefinition)


@attribute("address_size word_size storage_unit max_integer_size wchar_t_size")
@attribute("maximum_alignment system_allocator_alignment")
def _of_target(context: Context, node: nodes.Attribute) -> Reading:
    """GNAT's attributes of package Standard."""
    prefix_of(context, node)
    target = context.standard.target
    values = {
        "address_size": target.address_size,
        "word_size": target.word_size,
        "storage_unit": 8,
        "max_integer_size": target.max_integer_size,
        "wchar_t_size": target.wchar_size,
    }
    return value_of(node, UNIVERSAL_INTEGER.base, True, values.get(node.designator.key, target.max_alignment))


@attribute("board_type")
def _board_type(context: Context, node: nodes.Attribute) -> Reading:
    """Our own, for the built-in units: a type that only the board's absent runtime could define."""
    return Poisoned(UNKNOWN)


@attribute("board_value")
def _board_value(context: Context, node: nodes.Attribute) -> Reading:
    """Our own, for the built-in units: a static value that only the board's absent runtime could give."""
    return value_of(node, UNIVERSAL_INTEGER.base, True) if context.file.is_predefined else Poisoned(UNKNOWN)


def _is_mere_value(prefix: Meaning) -> bool:
    """A named number or an attribute's value. GNAT takes most other values for objects."""
    is_number = isinstance(prefix.entity, Object) and prefix.entity.role == "number"
    if isinstance(prefix.node, nodes.Attribute) and prefix.form in ("value", "entity"):
        return prefix.node.designator.key not in ("old", "result", "loop_entry", "img", "image")
    return is_number


@attribute("size object_size value_size alignment max_size_in_storage_elements max_alignment_for_allocation")
@attribute("stream_size vads_size machine_size descriptor_size finalization_size")
def _size(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    key, view = node.designator.key, context.view(prefix.type)
    if key == "stream_size" and (prefix.form != "subtype" or view.kind not in ELEMENTARY_KINDS):
        return misapplied(context, node, prefix, "an elementary subtype", "13.13.2(1.1)")
    if key.startswith(("max_", "object_")) and prefix.form != "subtype":
        return misapplied(context, node, prefix, "a subtype", "13.11.1(2)")
    if view.kind == "none" or _is_mere_value(prefix):
        return misapplied(context, node, prefix, "an object or a subtype", "13.3(39)")
    is_static = prefix.form == "subtype" and view.kind in SCALAR_KINDS and is_static_subtype(context, prefix.subtype)
    size = static_size(context, prefix.subtype) if is_static and key in ("size", "value_size") else None
    return value_of(node, UNIVERSAL_INTEGER.base, is_static or view.kind == "unknown", size)


@attribute("component_size")
def _component_size(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, dereferences=True)
    if context.view(prefix.type).kind != "array":
        return misapplied(context, node, prefix, "an array or an array subtype", "13.3(68)")
    return value_of(node, UNIVERSAL_INTEGER.base)


@attribute("position first_bit last_bit bit_position bit")
def _of_component(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    is_component = isinstance(prefix.entity, Object) and prefix.entity.role in ("component", "discriminant")
    if not is_component and node.designator.key != "bit":
        return misapplied(context, node, prefix, "a component of a record", "13.5.2(1)")
    return value_of(node, UNIVERSAL_INTEGER.base)


@attribute("address code_address pool_address")
def _address(context: Context, node: nodes.Attribute) -> Reading:
    if names_current_instance(context, node.prefix):
        prefix = resolve_alone(context, node.prefix)
    else:
        prefix = prefix_of(context, node, calls=False)
    is_type = prefix.form == "subtype" and context.view(prefix.type).kind not in CONCURRENT_KINDS
    is_literal = isinstance(prefix.entity, Callable) and prefix.entity.kind == "literal"
    if is_type or is_literal or _is_mere_value(prefix) or isinstance(prefix.entity, ExceptionEntity):
        return misapplied(context, node, prefix, "an object, a program unit or a label", "13.3(10)")
    if isinstance(prefix.entity, Callable) and prefix.entity.is_abstract and prefix.entity.heir is None:
        return misapplied(context, node, prefix, "a subprogram with a body", "3.9.3(11)")
    if isinstance(prefix.entity, Callable) and prefix.entity.operator is not None:
        return misapplied(context, node, prefix, "a subprogram with a body", "13.3(11.1)")
    return value_of(node, runtime_subtype(context, "system", "address"))


@attribute("to_address")
def _to_address(context: Context, node: nodes.Attribute) -> Reading:
    prefix_of(context, node)
    return subprogram({"Value": ANY_INTEGER.base}, runtime_subtype(context, "system", "address"))


@attribute("bit_order scalar_storage_order default_bit_order default_scalar_storage_order")
def _bit_order(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    position = int(not context.standard.target.is_big_endian)
    if node.designator.key == "default_bit_order":
        return value_of(node, UNIVERSAL_INTEGER.base, True, position)
    if node.designator.key == "bit_order" and (prefix.form != "subtype" or context.view(prefix.type).kind != "record"):
        return misapplied(context, node, prefix, "a record subtype", "13.5.3(3)")
    is_static = prefix.entity is context.standard.region.owner
    return value_of(node, runtime_subtype(context, "system", "bit_order"), is_static, position)


@attribute("storage_size")
def _storage_size(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    view = context.view(prefix.type)
    if prefix.form != "subtype" and view.designated is not None:
        view = context.view(view.designated.type)
    if view.kind != "task" and not (view.kind == "access" and prefix.form == "subtype") and view.kind != "unknown":
        return misapplied(context, node, prefix, "an access subtype or a task", "13.11(12)")
    return value_of(node, UNIVERSAL_INTEGER.base)


@attribute("storage_pool")
def _storage_pool(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node)
    if prefix.form != "subtype" or context.view(prefix.type).kind != "access":
        return misapplied(context, node, prefix, "an access subtype", "13.11(12)")
    pool = runtime_subtype(context, "system.storage_pools", "root_storage_pool").type.class_wide
    return Result(pool.type, Meaning(pool.type, pool, node, "variable", is_name=True, is_aliased=True))


@attribute("valid valid_scalars initialized constrained")
def _of_object(context: Context, node: nodes.Attribute) -> Reading:
    key = node.designator.key
    prefix = object_prefix(context, node, dereferences=key == "constrained")
    view = context.view(prefix.type)
    if key == "constrained" and view.designated and prefix.form != "subtype" and not prefix.is_dereference:
        view = context.view(view.designated.type)  # of the current instance of an access type
    if key == "valid" and (view.kind not in SCALAR_KINDS or prefix.form == "subtype" or _is_mere_value(prefix)):
        return misapplied(context, node, prefix, "a scalar object", "13.9.2(2)")
    if key == "constrained" and prefix.form == "subtype" and view.kind != "private":
        return misapplied(context, node, prefix, "an object with discriminants", "3.7.2(2)")
    may_have_discriminants = view.has_unknown_discriminants or prefix.type.specific or prefix.form == "subtype"
    may_have_discriminants = may_have_discriminants or (view.kind == "private" and view.is_formal)
    if key == "constrained" and not (view.discriminants or may_have_discriminants):
        return misapplied(context, node, prefix, "an object with discriminants", "3.7.2(2)")
    is_plain_private = view.kind == "private" and not (view.discriminants or view.has_unknown_discriminants)
    if key == "constrained" and is_plain_private and prefix.form != "subtype" and not view.is_tagged:
        if not context.file.extensions and not context.file.is_predefined:
            message = f"the prefix of `'Constrained` needs discriminants, and `{prefix.type.name}` shows none here"
            context.report(ILLEGAL_ATTRIBUTE, node, message, "3.7.2(2)")
    return value_of(node, BOOLEAN.base)


def _is_of_formal(context: Context, type: Type) -> bool:
    """Or may have been, in the generic that this is an instance of."""
    view = context.view(type)
    return view.is_formal or view.kind == "unknown" or context.file.is_instance or is_formal_type(type)


@attribute("definite has_access_values has_discriminants has_tagged_values unconstrained_array passed_by_reference")
@attribute("preelaborable_initialization atomic_always_lock_free lock_free library_level elaborated fast_math")
def _property(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, calls=False)
    key = node.designator.key
    if key in ("definite", "preelaborable_initialization") and prefix.form != "subtype":
        return misapplied(context, node, prefix, "a subtype", "12.5.1(22)" if key == "definite" else "10.2.1(11.1)")
    if key == "definite" and not _is_of_formal(context, prefix.type):
        return misapplied(context, node, prefix, "a generic formal subtype", "12.5.1(22)")
    # GNAT folds these wherever it can, and programs rely on that.
    is_known = key == "definite" and not context.view(prefix.type).is_formal
    return value_of(node, BOOLEAN.base, True, int(is_definite(prefix.subtype, context.place)) if is_known else None)


@attribute("enabled")
def _enabled(context: Context, node: nodes.Attribute) -> Reading:
    """GNAT's. Its prefix is the name of a check, which nothing declares."""
    return value_of(node, BOOLEAN.base, True)


@attribute("has_same_storage overlaps_storage")
def _storage_relation(context: Context, node: nodes.Attribute) -> Reading:
    def evaluate(context: Context, call: nodes.Expression, actuals: Actuals) -> Meaning:
        parts = [resolve_alone(context, each) for each in actuals if each is not None]
        if parts and not parts[0].is_object and not parts[0].type.is_poison:
            if parts[0].is_static or not parts[0].is_name:
                report = context.report if parts[0].is_static else context.tolerate
                report(ILLEGAL_ATTRIBUTE, parts[0].node, "this must be the name of an object", "13.3(73.4)")
        return Meaning(BOOLEAN, BOOLEAN.base, call, parts=parts)

    prefix = object_prefix(context, node)
    if not prefix.is_object:
        return misapplied(context, node, prefix, "an object", "13.3(73.1)")
    return evolve(subprogram({"Arg": UNKNOWN.base}, BOOLEAN.base), evaluate=evaluate)


@attribute("tag")
def _tag(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, dereferences=True)
    if not context.view(prefix.type).is_tagged or (prefix.form != "subtype" and prefix.type.specific is None):
        return misapplied(context, node, prefix, "a tagged subtype or a class-wide object", "3.9(16)")
    return value_of(node, runtime_subtype(context, "ada.tags", "tag"))


def _is_program_unit(entity: Entity | None) -> bool:
    return isinstance(entity, (Package, Generic, Callable)) or isinstance(entity and entity.node, nodes.Concurrent)


@attribute("external_tag version body_version target_name compiler_version type_key")
def _name(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, calls=False)
    key = node.designator.key
    if key == "external_tag" and (prefix.form != "subtype" or not context.view(prefix.type).is_tagged):
        return misapplied(context, node, prefix, "a tagged subtype", "13.3(74)")
    if key in ("version", "body_version") and not _is_program_unit(prefix.entity):
        return misapplied(context, node, prefix, "a program unit", "E.3(2)")
    return value_of(node, context.standard.string.base, key in ("target_name", "compiler_version"))


@attribute("partition_id mechanism_code")
def _number(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, calls=False)
    if node.designator.key == "partition_id" and prefix.entity is not None and prefix.entity.region.level:
        return misapplied(context, node, prefix, "declared at library level", "E.1(8)")
    return value_of(node, UNIVERSAL_INTEGER.base)


def _task_prefix(context: Context, node: nodes.Attribute) -> Meaning:
    return object_prefix(context, node, dereferences=True)


def _is_task(context: Context, prefix: Meaning) -> bool:
    view = context.view(prefix.type)
    if view.kind == "task" or not view.is_synchronized or view.kind == "protected":
        return prefix.form != "subtype" and view.kind == "task"
    declarations = (each.node for type in ancestors(prefix.type, context.place) for each in type.declarations)
    is_task = any(isinstance(each, nodes.TypeDeclaration) and "task" in each.modifiers for each in declarations)
    return prefix.form != "subtype" and (is_task or has_unknown_ancestor(prefix.type, context.place))


@attribute("identity")
def _identity(context: Context, node: nodes.Attribute) -> Reading:
    prefix = _task_prefix(context, node)
    if isinstance(prefix.entity, ExceptionEntity):
        return value_of(node, runtime_subtype(context, "ada.exceptions", "exception_id"))
    if not _is_task(context, prefix):
        return misapplied(context, node, prefix, "an exception or a task", "11.4.1(9)")
    return value_of(node, runtime_subtype(context, "ada.task_identification", "task_id"))


@attribute("callable terminated")
def _of_task(context: Context, node: nodes.Attribute) -> Reading:
    prefix = _task_prefix(context, node)
    if not _is_task(context, prefix):
        return misapplied(context, node, prefix, "a task", "9.9(1)")
    return value_of(node, BOOLEAN.base)


@attribute("count caller index")
def _of_entry(context: Context, node: nodes.Attribute) -> Reading:
    prefix = prefix_of(context, node, calls=False)
    entry, key = prefix.entity, node.designator.key
    if not isinstance(entry, Callable) or entry.kind != "entry":
        return misapplied(context, node, prefix, "an entry", "9.9(4)")
    if (fault := entry_attribute_fault(context, key, entry, prefix)) is not None:
        context.report(ILLEGAL_ATTRIBUTE, node, f"`'{node.designator.text}` {fault[0]}", fault[1])
        return Poisoned(context.erroneous)
    if key == "caller":
        return value_of(node, runtime_subtype(context, "ada.task_identification", "task_id"))
    return value_of(node, (entry.family or UNKNOWN.base) if key == "index" else UNIVERSAL_INTEGER.base)


@attribute("priority")
def _priority(context: Context, node: nodes.Attribute) -> Reading:
    prefix, integer = _task_prefix(context, node), context.standard.integer
    view = context.view(prefix.type)
    if view.kind != "protected" or prefix.form == "subtype":
        return misapplied(context, node, prefix, "a protected object", "D.5.2(2)")
    bodies = [each for each in context.place.regions() if each.kind == "protected body"]
    if not bodies and not context.place.enclosing("aspect") and not is_uncertain(context.place):
        context.report(
            ILLEGAL_ATTRIBUTE, node, "`'Priority` stands only in the body of its protected object", "D.5.2(3)"
        )
    form: Form = "constant" if is_in_protected_function(context) else prefix.form
    return Result(integer, Meaning(integer, integer.base, node, form, is_name=True, whole=prefix))
