"""Enumeration representation clauses (RM 13.4)."""

from adalens.declare.numeric_types import static_integer
from adalens.diagnostics.catalogue.legality import MISSING_CHOICE
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.lookup.specifications import specification_of
from adalens.lookup.views import full_view
from adalens.model.printing import counted, listed, number_image
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.staticness import require_static
from adalens.resolve.subtypes.discrete_choices import report_overlaps, resolve_choice
from adalens.resolve.values.subtype_checks import values_of
from adalens.syntax import nodes

Code = tuple[int | None, nodes.Expression]


def _code(context: Context, value: nodes.Expression) -> Code:
    if isinstance(value, nodes.Box):
        context.report(ILLEGAL_REPRESENTATION, value, "each literal needs a code, not `<>`", "13.4(6)")
        return None, value
    return static_integer(context, value, "an enumeration literal's code", "13.4(6)"), value


def _named_codes(
    context: Context, node: nodes.Aggregate, parts: list[nodes.Association], type: Type
) -> list[Code] | None:
    view, codes, covered, is_known = context.view(type), {}, [], True
    for part in parts:
        code = _code(context, part.value)
        for choice in part.choices:
            values = None
            if isinstance(choice, nodes.Others):
                context.report(
                    ILLEGAL_REPRESENTATION, choice, "each literal needs its own code, not `others`", "13.4(4)"
                )
            elif require_static(context, meaning := resolve_choice(context, choice, type), "a choice", "13.4(6)"):
                values = values_of(context, meaning)
                covered.append((meaning, values or []))
            is_known &= values is not None
            codes.update({position: code for low, high in values or () for position in range(low, high + 1)})
    if report_overlaps(context, covered, view, "4.3.3(18)") or not is_known:
        return None
    if missing := [f"`{each.text}`" for position, each in enumerate(view.literals) if position not in codes]:
        context.report(MISSING_CHOICE, node, f"there is no code for {listed(missing, 'or')}", "13.4(6)")
        return None
    return [codes[position] for position in range(len(view.literals))]


def _codes(context: Context, node: nodes.Expression, type: Type) -> list[Code] | None:
    """By position. None if some literal has none, or several."""
    literals = context.view(type).literals
    parts = (
        [e for e in node.components if isinstance(e, nodes.Association)] if isinstance(node, nodes.Aggregate) else []
    )
    if not isinstance(node, nodes.Aggregate) or node.ancestor or not parts or len(parts) != len(node.components):
        if not isinstance(node, nodes.Broken):
            message, help = "the codes are given by an array aggregate", f"write `({literals[0].text} => 1, ...)`"
            context.report(ILLEGAL_REPRESENTATION, node, message, "13.4(4)", help=help)
        return None
    if all(each.choices for each in parts):
        return _named_codes(context, node, parts, type)
    codes = [_code(context, each.value) for each in parts]
    if any(each.choices for each in parts):
        context.report(ILLEGAL_REPRESENTATION, node, "the codes are all named, or all positional", "13.4(4)")
    elif len(codes) != len(literals):
        message = f"`{type.name}` has {counted(len(literals), 'literal')}, and this gives {counted(len(codes), 'code')}"
        context.report(ILLEGAL_REPRESENTATION, node, message, "13.4(6)")
    else:
        return codes
    return None


def check_coding(context: Context, node: nodes.Expression, type: Type) -> None:
    literals = context.view(type).literals
    codes = _codes(context, node, type) if literals else None
    most = context.standard.target.max_integer_size
    for code, value in codes or ():
        if code is not None and not -(1 << (most - 1)) <= code < 1 << most:
            context.report(ILLEGAL_REPRESENTATION, value, f"a code must fit in {most} bits", "13.4(10)")
            return
    if not literals and context.view(type).is_character and isinstance(node, nodes.Aggregate):
        message = f"`{type.name}` is derived from a predefined character type, whose codes are fixed"
        context.report(ILLEGAL_REPRESENTATION, node, message, "13.1(13)")
    for position, ((before, _), (code, value)) in enumerate(zip(codes or (), (codes or ())[1:], strict=False)):
        if before is not None and code is not None and code <= before:
            earlier, later = literals[position].text, literals[position + 1].text
            message = f"the code of `{later}` must be greater than that of `{earlier}`, {number_image(before)[:60]}"
            help = "declare the literals in the order of their codes"
            context.report(ILLEGAL_REPRESENTATION, value, message, "13.4(6)", help=help)
            return


def codes_of(type: Type) -> list[int] | None:
    """Those that the type's own clause gives, if they are known and legal."""
    entity = type.declarations[-1] if type.declarations else None
    clause = specification_of(entity, "coding") if entity and full_view(type).literals else None
    if entity is None or clause is None or clause.value is None:
        return None
    codes = _codes(Context(entity.region.place(clause.ordinal)).quietly(), clause.value, type) or []
    known = [code for code, _ in codes if code is not None]
    return known if codes and len(known) == len(codes) and known == sorted(known) else None
