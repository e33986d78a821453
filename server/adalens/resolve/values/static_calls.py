"""Calls that are static: of renamed predefined operators and of static expression functions (RM 4.9(18-21.1))."""

from collections.abc import Sequence

from attrs import evolve

from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.lookup.memos import memo
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.regions import END
from adalens.model.types import Value
from adalens.resolve.core.choosing import operand
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import combine
from adalens.resolve.values.folding import fold_operator, is_static_operator
from adalens.resolve.values.subtype_checks import check_static_value
from adalens.static.arithmetic import shifted
from adalens.syntax import nodes

_MOST_CALLS = 2_000
_RESULTS: dict[Callable, dict[tuple[Value | None, ...], Meaning]] = memo()  # by the arguments


def is_static_function(entity: Callable) -> bool:
    """RM 6.8(5.1): an expression function with the aspect Static, which GNAT also gives to some intrinsic functions."""
    node = entity.node
    if not isinstance(node, nodes.Subprogram) or not node.aspects:
        return False
    return any(
        isinstance(aspect.mark, nodes.Identifier)
        and aspect.mark.key == "static"
        and not (isinstance(aspect.value, nodes.Identifier) and aspect.value.key == "false")
        for aspect in node.aspects
    )


def may_be_static(entity: Callable) -> bool:
    """GNAT's intrinsic functions for the current line and file are, and so may be a function that we do not have."""
    if entity.renames_unknown:
        return entity.kind == "function"
    return (entity.renamed or entity).region.library_name == "gnat.source_info"


def finish_static_call(
    context: Context, meaning: Meaning, entity: Callable, actuals: Sequence[nodes.Expression | None]
) -> bool:
    formals = entity.profile.parameters
    if entity.operator is not None:
        types = [each.type for each in entity.profile.subtypes]
        if not all(actuals) or not is_static_operator(context, entity.operator, types):
            return False
    elif any(region.owner is entity for region in context.place.regions()):
        return False  # a static function cannot call itself
    parts = []
    for formal, actual in zip(formals, actuals, strict=True):
        if actual is not None:
            parts.append(operand(context, actual, formal.subtype))
        elif formal.default is not None:
            parts.append(operand(Context(formal.region.end).quietly(), formal.default, formal.subtype))
    meaning.is_static, meaning.form = True, "value"
    if combine(context, meaning, parts, [each.subtype for each in formals]):
        if entity.operator is not None:
            fold_operator(context, meaning, entity.operator, context.view(meaning.type))
        else:
            _evaluate(context, meaning, entity, parts)
    return True


def _evaluate(context: Context, meaning: Meaning, entity: Callable, parts: Sequence[Meaning]) -> None:
    """RM 4.9(21.1): read the function's expression again, with its parameters as static constants."""
    node, profile = entity.node, entity.profile
    numbers = [each.value for each in parts if isinstance(each.value, int)]
    modulus = context.view(meaning.type).modulus
    if isinstance(node, nodes.Subprogram) and node.form == "declaration" and len(numbers) == 2 and modulus:
        meaning.value = shifted(entity.name.key, numbers[0], numbers[1], modulus)
    if (
        not isinstance(node, nodes.Subprogram)
        or node.form != "expression"
        or node.value is None
        or not profile.region
        or not profile.result
    ):
        return
    inner = Context(profile.region.end).quietly()
    region = inner.place.region
    for formal, part in zip(profile.parameters, parts, strict=True):
        meaning.failure = meaning.failure or check_static_value(context, part, formal.subtype)
        region.add(evolve(formal, region=region, ordinal=0, role="object", is_static=True, value=part.value))
    if meaning.failure is None:
        results = _RESULTS.setdefault(entity, {})
        arguments = tuple(each.value for each in parts)
        if arguments not in results and len(results) > _MOST_CALLS and context.file.is_silent:
            message = (
                f"it calls `{entity.name.text}` with more than {_MOST_CALLS:,} "
                "different values, which is the limit of adalens"
            )
            meaning.failure = context.diagnostic(LIMIT_EXCEEDED, meaning.node, message)
            return
        result = results.get(arguments) or results.setdefault(
            arguments, operand(Context(region.place(END)), node.value, profile.result)
        )
        meaning.value = result.value if result.is_static else None
        if result.failure is not None:
            message = f"{context.quote(meaning.node)} cannot be evaluated, because {result.failure.message}"
            message = result.failure.message if context.file.is_silent else message
            meaning.failure = context.diagnostic(result.failure.rule, meaning.node, message)
        else:
            meaning.failure = check_static_value(context, meaning, profile.result)
