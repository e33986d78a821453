"""Operators (RM 4.5): which of the declared and the predefined ones a use of an operator can be."""

from collections.abc import Iterable, Sequence

from attrs import evolve

from adalens.lookup.memos import tables
from adalens.lookup.primitives import primitives
from adalens.lookup.uncertainty import is_region_uncertain
from adalens.lookup.views import within
from adalens.lookup.visibility import declared_in_package, directly_visible, operators_are_visible
from adalens.lookup.visible_types import visible_types
from adalens.model.entities import Callable, Entity, Package, Profile, designated_or_own
from adalens.model.regions import Place, Region
from adalens.model.standard import BOOLEAN, STANDARD
from adalens.model.types import (
    ACCESS_KINDS,
    FIXED_KINDS,
    OPEN,
    SCALAR_KINDS,
    UNIVERSAL_ACCESS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    UNKNOWN,
    Type,
)
from adalens.resolve.core.context import Context, unparenthesized
from adalens.resolve.core.readings import (
    HIDDEN,
    Poisoned,
    Reading,
    candidates,
    exact_type,
    fits,
    interprets,
    is_open,
    readings,
)
from adalens.resolve.names.calls import Callee, as_arguments, callee_of, matching_calls
from adalens.resolve.operators import errors
from adalens.resolve.operators.access_equality import has_own_access_equality
from adalens.resolve.operators.predefined import (
    EQUALITY,
    LOGICAL,
    has_arity,
    has_relation,
    predefined_owner,
)
from adalens.resolve.operators.predefined_readings import (
    FixedProduct,
    Operation,
    Predefined,
    Relation,
    may_scale_fixed,
    scaled_types,
)
from adalens.resolve.values.folding import RELATIONAL
from adalens.syntax import nodes


def _fixed_product(context: Context, operation: Operation) -> Reading | None:
    if operation.home not in (None, STANDARD):
        return None
    specific = []
    for each in operation.operands:
        types = candidates(context, each) or scaled_types(context, each)
        fixed = [t for t in types if t is not UNIVERSAL_FIXED and context.view(t).kind in FIXED_KINDS]
        if not fixed and UNIVERSAL_REAL not in types:
            return None
        specific += fixed
    if not specific:
        return None
    needs_conversion = operation.home is None and any(
        all(context.view(parameter.subtype.type).kind in FIXED_KINDS for parameter in own.profile.parameters)
        for type in specific
        for own in primitives(type, operation.key, context.place)
        if own.heir is None
    )
    return FixedProduct(UNIVERSAL_FIXED, operation, needs_conversion)


def _opens(context: Context, operation: Operation) -> bool:
    """Whether the operator could be that of a type which no operand names."""
    operands = operation.operands
    if operation.key in LOGICAL:
        return all(is_open(context, each) or UNIVERSAL_INTEGER in candidates(context, each) for each in operands)
    if operation.key != '"&"':
        return False
    left, right = operands
    if is_open(context, left) or is_open(context, right):
        return True
    pairs = ((left, right), (right, left))
    return any(fits(context, other, type) for one, other in pairs for type in candidates(context, one))


def _operand_types(context: Context, operands: Sequence[nodes.Expression]) -> list[Type]:
    types = list(candidates(context, operands[0]))
    if len(operands) == 2:
        types += [each for each in candidates(context, operands[1]) if each not in types]
    return types


def _arithmetic(context: Context, operation: Operation) -> list[Reading]:
    reading = Predefined(OPEN, operation)
    types = _operand_types(context, operation.operands)
    reading.types = [each for each in types if reading.forms_for(context, each)]
    reading.opens = _opens(context, operation)
    if reading.types and operation.key != '"*"' and operation.key != '"/"' and not reading.types[0].is_universal:
        return [reading]
    # Literals and fixed point products suit operators of types that only the context names.
    is_adaptable = not reading.types and all(
        any(type.is_universal and type is not UNIVERSAL_ACCESS for type in candidates(context, each))
        for each in operation.operands
    )
    if is_adaptable and (UNIVERSAL_FIXED in types or operation.home is not None):
        reading.opens = operation.key in ('"+"', '"-"', '"abs"') or operation.home is not None
        if operation.home is not None:
            reading.types = [each for each in _types_in(operation.home) if reading.forms_for(context, each)]
    if UNIVERSAL_FIXED in types and operation.key in ('"*"', '"/"') and not reading.types:
        reading.opens = any(UNIVERSAL_INTEGER in candidates(context, each) for each in operation.operands) or any(
            type is context.standard.integer for type in types
        )
    if context.standard.integer in types and may_scale_fixed(context, operation):
        if reading.types:
            fixed = (each for each in visible_types(context.place) if context.view(each).kind in FIXED_KINDS)
            reading.types = [
                *reading.types,
                *(each for each in fixed if each not in types and reading.fit(context, each)),
            ]
        else:
            reading.opens = True
    if any(is_open(context, each) and not candidates(context, each) for each in operation.operands):
        reading.opens = reading.opens or all(
            is_open(context, each) or any(type.is_universal for type in candidates(context, each))
            for each in operation.operands[: 1 if operation.key == '"**"' else 2]
        )
    found: list[Reading] = [reading] if reading.types or reading.opens else []
    if operation.key in ('"*"', '"/"') and (product := _fixed_product(context, operation)) is not None:
        found.append(product)
    return found


def _relations_of(context: Context, operation: Operation, types: Iterable[Type]) -> list[Reading]:
    left, right = operation.operands
    found: list[Reading] = []
    for type in types:
        grade = fits(context, left, type)
        grade = grade and min(grade, fits(context, right, type))
        if grade and has_relation(operation.key, type, context.place):
            grade = min(grade, operation.visibility(context, type, (type, type, BOOLEAN)))
            if grade and not _is_overridden_by_equality(context, operation, type):
                found.append(Relation(BOOLEAN, operation, type, grade=grade))
    return found


def _is_overridden_by_equality(context: Context, operation: Operation, type: Type) -> bool:
    """For a type whose own "=" is not visible here: the error should name that one."""
    if operation.key not in EQUALITY or operation.home is not None or operation.was_predefined:
        return False
    if operators_are_visible(type, context.place):
        return False
    return any(each.profile.signature == (type, type, BOOLEAN) for each in primitives(type, '"="', context.place))


def _relations(context: Context, operation: Operation) -> list[Reading]:
    left, right = operation.operands
    exact = exact_type(context, left)
    if exact is not None and context.view(exact).kind in SCALAR_KINDS:
        return _relations_of(context, operation, (exact,))
    types = list(dict.fromkeys(each.specific or each for each in _operand_types(context, operation.operands)))
    if operation.key in EQUALITY and operation.home in (None, STANDARD):
        if any(each.is_anonymous and context.view(each).kind in ACCESS_KINDS for each in types):
            if _is_access(context, left) and _is_access(context, right):
                if operation.home is STANDARD or not has_own_access_equality(context, operation.key, types):
                    return [Relation(BOOLEAN, operation, UNIVERSAL_ACCESS)]
    found = _relations_of(context, operation, types)
    if any(isinstance(each, Relation) and each.compared.is_universal for each in found):
        return found
    if all(_is_typeless(context, each) for each in operation.operands):
        others = visible_types(context.place) if operation.home is None else _types_in(operation.home)
        found += _relations_of(context, operation, (each for each in others if each not in types))
    return found


def _types_in(region: Region) -> list[Type]:
    return [each for each in visible_types(region.end) if each.region is region]


def _is_typeless(context: Context, node: nodes.Expression) -> bool:
    return is_open(context, node) or any(each.is_universal for each in candidates(context, node))


def _is_access(context: Context, node: nodes.Expression) -> bool:
    inner = unparenthesized(node)
    if isinstance(inner, (nodes.Allocator, nodes.Attribute, nodes.NullLiteral)) and is_open(context, inner):
        return True
    return any(
        each is UNIVERSAL_ACCESS or context.view(each).kind in ACCESS_KINDS for each in candidates(context, node)
    )


def _as_inequality(entity: Callable) -> Callable:
    """RM 6.6(6): an "=" that returns Boolean also declares "/="."""
    return evolve(
        entity, name=evolve(entity.name, text='"/="', key='"/="'), operator=entity.operator and '"/="', equality=entity
    )


def _returns_boolean(profile: Profile) -> bool:
    return profile.result is not None and profile.result.type is BOOLEAN


_OPERATORS: dict[Place, dict[str, list[Callable]]] = tables()


def _directly_visible_operators(context: Context, key: str) -> list[Callable]:
    found = _OPERATORS[context.place].get(key)
    if found is None:
        found = _OPERATORS[context.place][key] = declared_operators(context, key, None)
    return found


def declared_operators(context: Context, key: str, package: Package | None) -> list[Callable]:
    def lookup(key: str) -> Sequence[Entity]:
        if package is None:
            return directly_visible(context.place, key)
        return declared_in_package(package, key, context.place)

    found = [each for each in lookup(key) if isinstance(each, Callable)]
    if key == '"/="':
        for each in lookup('"="'):
            if isinstance(each, Callable) and _returns_boolean(each.profile):
                each.inequality = each.inequality or _as_inequality(each)
                found.append(each.inequality)
    return found


def _invisible_operators(context: Context, operation: Operation) -> list[Callee]:
    key = operation.key
    found = []
    for type in _operand_types(context, operation.operands):
        type = designated_or_own(type)
        for entity in primitives(type.specific or type, '"="' if key == '"/="' else key, context.place):
            found.append(Callee(entity, entity.profile, grade=HIDDEN))
    return found


def interpret_operation(
    context: Context,
    node: nodes.Expression,
    name: nodes.Expression,
    operation: Operation,
    arguments: Sequence[nodes.Association] | None = None,
) -> list[Reading]:
    operands = operation.operands
    for each in operands:
        for reading in readings(context, each):
            if reading.type.is_poison:
                return [Poisoned(reading.type, operands)]
    found: list[Reading] = []
    if context.file.origin is not None:
        operation.map(context, node)
    if operation.was_predefined is not False and has_arity(operation.key, len(operands)):
        found = _relations(context, operation) if operation.key in RELATIONAL else _arithmetic(context, operation)
    declared = operation.declared
    if declared and arguments is None and (exact := exact_type(context, operands[0])) is not None:
        declared = [each for each in declared if each.profile.first_type in (exact, None)]
    if declared:
        arguments = arguments or as_arguments(operands)
        calls = matching_calls(context, name, [callee_of(each) for each in declared], arguments)
        found += [call for call in calls if not _loses_to_predefined(context, operation, call)]
        for call in calls if len(found) > 1 else ():
            if _takes_number_as_address(context, call, operands):
                call.grade = HIDDEN
    for reading in found:
        if reading.grade > HIDDEN and reading.candidates(context):
            return found
    if operation.home is None:
        arguments = arguments or as_arguments(operands)
        hidden = [each for each in _invisible_operators(context, operation) if each.entity not in operation.declared]
        found += matching_calls(context, name, hidden, arguments)
    if not found:
        if operation.home is not None and is_region_uncertain(operation.home):
            return [Poisoned(UNKNOWN, operands)]
        poison = errors.report_no_operator(context, node, operation.key, operands, operation.declared)
        return [Poisoned(poison, operands, quietly=True)]
    return found


def _takes_number_as_address(context: Context, call: Reading, operands: Sequence[nodes.Expression]) -> bool:
    """Where Address is visibly an integer type, GNAT does not let its arithmetic make `2 ** 12 - 1` ambiguous."""
    entity = call.callable
    return (
        entity is not None
        and (entity.parent or entity).region.library_name == "system.storage_elements"
        and any(
            formal.subtype.type.name == "Address" and UNIVERSAL_INTEGER in candidates(context, operand)
            for formal, operand in zip(entity.profile.parameters, operands, strict=True)
        )
    )


def _loses_to_predefined(context: Context, operation: Operation, call: Reading) -> bool:
    entity = call.callable
    if entity is None or within(entity.region, context.place) is not None:
        return False
    owner = predefined_owner(operation.key, entity.profile, context.place)
    is_same = owner is not None and entity.profile.parameters[0].subtype.type.specific is None
    return owner is not None and is_same and operation.is_outranked(context, entity, owner)


@interprets(nodes.Binary)
def _binary(context: Context, node: nodes.Binary) -> list[Reading]:
    key = node.operator.key
    operation = Operation(key, (node.left, node.right), _directly_visible_operators(context, key))
    return interpret_operation(context, node, node.operator, operation)


@interprets(nodes.Unary)
def _unary(context: Context, node: nodes.Unary) -> list[Reading]:
    key = node.operator.key
    operation = Operation(key, (node.operand,), _directly_visible_operators(context, key))
    return interpret_operation(context, node, node.operator, operation)
