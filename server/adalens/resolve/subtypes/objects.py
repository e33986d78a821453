"""Object declarations, number declarations and object renamings (RM 3.3.1, 3.3.2, 8.5.1)."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.lookup.matching import statically_match
from adalens.model.entities import Callable, Object
from adalens.model.meanings import Meaning, Reason
from adalens.model.printing import subtype_name
from adalens.model.types import INTEGER_KINDS, NUMERIC_KINDS, UNIVERSAL_INTEGER, UNIVERSAL_REAL, Subtype
from adalens.resolve.core.choosing import operand, resolve, resolve_alone, resolve_of_class
from adalens.resolve.core.context import Context
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.implicit_conversions import check_implicit_conversion, check_newly_constructed
from adalens.resolve.core.readings import readings
from adalens.resolve.core.staticness import is_static_subtype, reason_of, require_static, settle
from adalens.resolve.names.dereferences import report_if_reference
from adalens.resolve.names.incomplete_views import require_complete
from adalens.resolve.subtypes.indications import check_raise_is_enclosed, subtype_indication
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.resolve.values.subtype_checks import check_static_value
from adalens.static.arithmetic import machine_number
from adalens.syntax import nodes


def elaborate_objects(context: Context, node: nodes.ObjectDeclaration, entities: Sequence[Object]) -> bool:
    """Work out what users of the objects need. True if the initial value is left for `check_initial_value`."""
    first = entities[0]
    for entity in entities:
        entity.is_constant, entity.is_aliased, entity.default = node.is_constant, node.is_aliased, node.value
    if node.renamed is not None:
        _rename(context, node, node.renamed, first)
        return False
    if node.subtype is None:
        _number(context, node, first)
    else:
        first.subtype = subtype_indication(context, node.subtype, context.place.region.level)
        if node.is_constant and node.value is not None and is_static_subtype(context, first.subtype):
            _take_value(context, first, check_initial_value(context, node.value, first))
        elif node.is_constant:
            is_deferred = node.value is None
            why = "whose value is given elsewhere" if is_deferred else "whose subtype is not a static scalar or string"
            first.reason = Reason(node, why)
    for entity in entities[1:]:
        entity.role, entity.subtype, entity.reason = first.role, first.subtype, first.reason
        entity.is_static, entity.value = first.is_static, first.value
        if isinstance(node.subtype, nodes.ArrayDefinition):  # each has a type of its own (RM 3.3.1(7))
            entity.subtype = subtype_indication(context.quietly(), node.subtype)
    return node.subtype is not None and not (node.is_constant and is_static_subtype(context, first.subtype))


def _take_value(context: Context, entity: Object, meaning: Meaning) -> None:
    entity.is_static, value = meaning.is_static, meaning.value
    if not meaning.is_static:
        reason = reason_of(meaning)
        entity.reason = Reason(reason.node, f"whose value is not static: {context.quote(reason.node)} {reason.text}")
    elif isinstance(value, int) and check_static_value(context, meaning, entity.subtype) is not None:
        entity.is_static, entity.reason = False, Reason(meaning.node, "whose value does not belong to its subtype")
    elif value is not None and not isinstance(value, (int, str)):
        entity.value = machine_number(value, context.view(entity.subtype.type))
    else:
        entity.value = value


def _number(context: Context, node: nodes.ObjectDeclaration, entity: Object) -> None:
    entity.role, entity.is_static, entity.subtype = "number", True, context.erroneous.base
    if node.value is None:
        return
    meaning = resolve_of_class(context, node.value, lambda view: view.kind in NUMERIC_KINDS, "a numeric type")
    require_static(context, meaning, "the value of a named number", "3.3.2(4)")
    kind = context.view(meaning.type).kind
    if kind in NUMERIC_KINDS:
        entity.subtype = (UNIVERSAL_INTEGER if kind in INTEGER_KINDS else UNIVERSAL_REAL).base
        entity.value = meaning.value if meaning.is_static else None
    elif meaning.type.is_poison:
        entity.subtype = meaning.type.base


def check_initial_value(context: Context, value: nodes.Expression, entity: Object) -> Meaning:
    meaning = resolve(context, value, entity.subtype)
    check_newly_constructed(context, meaning)
    if entity.region.kind != "return":
        check_raise_is_enclosed(context, value, is_accepted=entity.role == "component")
    check_order(context, [meaning])
    return meaning


def _rename(context: Context, node: nodes.ObjectDeclaration, name: nodes.Expression, entity: Object) -> None:
    entity.role = "renaming"
    if type(name) is nodes.Apply:
        context.readings[name] = [each.as_renamed(context, name) for each in readings(context, name)]
    if node.subtype is None:
        meaning = resolve_alone(context, name)
        subtype = meaning.subtype
        # GNAT takes any other reference object for itself.
        if type(name) is nodes.Apply and isinstance(meaning.entity, Callable):
            report_if_reference(context, name)
        require_complete(context, name, subtype, "no object of it can be renamed", needs_layout=True)
    else:
        subtype = subtype_indication(context, node.subtype)
        if subtype.type.is_anonymous:  # RM 8.5.1(3.1)
            found = readings(context, name)
            context.readings[name] = [each for each in found if each.type.is_anonymous] or found
        meaning = operand(context, name, subtype)
        settle(context, meaning, subtype)
        _check_renamed_type(context, meaning, subtype)
    entity.subtype = subtype
    if meaning.type.is_poison or subtype.type.is_poison:
        entity.is_aliased, entity.is_static = True, True
        return
    entity.renamed, entity.is_constant = meaning, meaning.form != "variable"
    entity.is_static, entity.value = meaning.is_static, meaning.value
    # Ada 2022 renames values too, but only through a name (RM 8.5.1(2)).
    if not meaning.is_name or (context.file.std < 2022 and not meaning.is_object and not _is_literal(meaning)):
        message = f"only the name of an object can be renamed, and {context.quote(name)} is not one"
        context.report(rules.ILLEGAL_RENAMING, name, message, help="declare a constant instead")
    elif may_vanish(context, meaning):
        message = f"{context.quote(name)} cannot be renamed: it depends on a discriminant that could change"
        context.report(rules.ILLEGAL_RENAMING, name, message, "8.5.1(5)")


def _is_literal(meaning: Meaning) -> bool:
    """An enumeration literal is a function, and its call gives an object (RM 3.5.1(6))."""
    return (
        (isinstance(meaning.entity, Callable) and meaning.entity.position is not None)
        or isinstance(meaning.node, (nodes.Apply, nodes.CharacterLiteral))
        and not meaning.is_conversion
    )


def _check_renamed_type(context: Context, meaning: Meaning, subtype: Subtype) -> None:
    given, wanted = meaning.type, subtype.type
    if given.is_poison or wanted.is_poison or given.is_universal:
        return
    if given.is_anonymous and wanted.is_anonymous:
        if not statically_match(subtype, meaning.subtype, context.place, ignoring_null=True):
            message = f"{context.quote(meaning.node)} is of type `{given.name}`, which does not match `{wanted.name}`"
            context.report(rules.ILLEGAL_RENAMING, meaning.node, message, "8.5.1(4.1)")
    elif given.specific is wanted:
        check_implicit_conversion(context, meaning, subtype, False)
    elif given is not wanted:
        message = f"a renaming converts nothing: {context.quote(meaning.node)} is of type `{given.name}`"
        context.report(TYPE_MISMATCH, meaning.node, f"{message}, not `{subtype_name(subtype)}`", "8.5.1(3)")
