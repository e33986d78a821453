"""Saying why no reading fits, or why several do."""

from collections.abc import Callable as Function
from collections.abc import Iterator, Sequence

from adalens.diagnostics.catalogue import overloading as rules
from adalens.diagnostics.diagnostic import Edit, Fix, Note, Remedy, RemedyKind
from adalens.lookup.primitives import primitives
from adalens.lookup.uncertainty import is_uncertain
from adalens.lookup.views import full_view, has_unknown_ancestor, index_ranges, is_string_type
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable, TypeEntity
from adalens.model.printing import (
    distinct_names,
    expanded_name,
    expanded_type_name,
    listed,
    region_name,
    subtype_name,
)
from adalens.model.standard import CHARACTER, STANDARD_FILE
from adalens.model.types import (
    ACCESS_KINDS,
    FIXED_KINDS,
    INTEGER_KINDS,
    NUMERIC_KINDS,
    PROCEDURE_CALL,
    REAL_KINDS,
    SCALAR_KINDS,
    UNIVERSAL_FIXED,
    UNIVERSAL_INTEGER,
    UNIVERSAL_REAL,
    UNKNOWN,
    Subtype,
    Type,
    View,
)
from adalens.resolve.core.context import Context, note_on, replacement, surrounding, unparenthesized
from adalens.resolve.core.readings import GUESS, Reading, fits, readings
from adalens.resolve.core.remedies import retyping
from adalens.syntax import nodes

MOST_NOTES = 12
ANY_TYPE = "any type"


def name_here(context: Context, type: Type) -> str:
    """How a type can be named at this place."""
    specific = type.specific or type
    found = directly_visible(context.place, specific.name.casefold())
    is_direct = len(found) == 1 and isinstance(found[0], TypeEntity) and found[0].subtype.type is specific
    return type.name if is_direct else expanded_type_name(type)


def capped(notes: list[Note]) -> list[Note]:
    if len(notes) <= MOST_NOTES:
        return notes
    return [*notes[: MOST_NOTES - 1], Note(f"and {len(notes) - MOST_NOTES + 1} more")]


def describe(context: Context, node: nodes.Expression) -> str:
    """What an expression is, for "but it is ..."."""
    descriptions = list(dict.fromkeys(each.describe(context) for each in readings(context, node)))
    return listed(descriptions, "or", 3)


def type_note(type: Type) -> list[Note]:
    declarations = (type.specific or type).declarations
    if not declarations or declarations[0].region.file is STANDARD_FILE:
        return []
    return [note_on(declarations[0], f"type `{expanded_type_name(type.specific or type)}` is declared here")]


def qualification(context: Context, node: nodes.Expression, type: Type) -> Fix:
    name = name_here(context, type)
    bare = isinstance(node, (nodes.Aggregate, nodes.Parenthesized))
    return surrounding(f"Qualify as {name}", node, f"{name}'" if bare else f"{name}'(", "" if bare else ")")


def conversion(context: Context, node: nodes.Node, type: Type) -> Fix:
    name = name_here(context, type)
    bare = isinstance(node, nodes.Parenthesized)
    return surrounding(f"Convert to {name}", node, f"{name} " if bare else f"{name} (", "" if bare else ")")


def literal_fix(context: Context, node: nodes.Expression, view: View) -> Fix | None:
    """`1` for `1.0`, or the reverse."""
    node = unparenthesized(node)
    if isinstance(node, nodes.Unary):
        node = node.operand
    if not isinstance(node, nodes.NumericLiteral) or "#" in node.text:
        return None
    digits, letter, exponent = node.text.upper().partition("E")
    whole, point, fraction = digits.partition(".")
    if view.kind in REAL_KINDS and not point:
        text, is_cut = f"{whole}.0{letter}{exponent}", False
    elif view.kind in INTEGER_KINDS and point and not fraction.strip("0_") and "-" not in exponent:
        text, is_cut = f"{whole}{letter}{exponent}", _is_in_quotient(context, node)
    else:
        return None
    return Fix(f"Write `{text}`", [Edit(node.start, node.end, text)], not is_cut, is_cut)


def _is_in_quotient(context: Context, node: nodes.Node) -> bool:
    """By its line, to be safe: a quotient of integers drops the fraction that one of reals keeps."""
    source = context.file.source
    return "/" in source.line(source.line_and_column(source.offset(node.start))[0]).replace("/=", "")


def regrouping(node: nodes.Expression) -> list[Remedy]:
    """Offered where a relation, `not` and a logical operator meet, since their precedence surprises."""
    node = unparenthesized(node)
    if isinstance(node, (nodes.Binary, nodes.Unary, nodes.Membership, nodes.ShortCircuit)):
        return [Remedy(RemedyKind.REGROUP, node.start, node.end)]
    return []


def _is_overloadable_name(node: nodes.Expression) -> bool:
    return isinstance(node, (nodes.Binary, nodes.Unary, nodes.Apply, nodes.Identifier))


def report_misfit(
    context: Context, node: nodes.Expression, found: Sequence[Reading], expected: Subtype
) -> Reading | None:
    """Report that no reading has the expected type, or return one that will report something more exact."""
    inner = unparenthesized(node)
    if any(each.grade == GUESS for each in found):
        return None
    if any(each.callable or each.is_operator for each in found) and _is_overloadable_name(inner):
        if is_uncertain(context.place):
            context.file.unresolved += 1
            return None
    if expected.type is PROCEDURE_CALL:
        _report_not_a_procedure(context, inner, found)
        return None
    for reading in found:
        types = reading.candidates(context) if reading.is_operator else ()
        # Only the root type mixes integers with reals, as in `2 * Pi`, so there the integer is to blame.
        is_root_real = list(types) == [UNIVERSAL_REAL] and context.view(expected.type).kind in REAL_KINDS
        if reading.reports_own_misfit and (not types or is_root_real):
            return reading
    if not _report_invisible_literal(context, inner, expected):
        _report_mismatch(context, node, found, expected)
    return None


def _report_not_a_procedure(context: Context, node: nodes.Expression, found: Sequence[Reading]) -> None:
    entity = found[0].callable
    if entity is not None and entity.kind == "function":
        message = f"`{entity.name.text}` is a function, so its call is not a statement"
        help = "use its result, for example by assigning it to a variable"
    else:
        message, help = f"{context.quote(node)} is {describe(context, node)}, not a procedure call", ""
    notes = [note_on(entity)] if entity else []
    context.report(rules.NO_MATCHING_CALL, node, message, "6.4(8)", help=help, notes=notes)


def _report_invisible_literal(context: Context, node: nodes.Expression, expected: Subtype) -> bool:
    if not isinstance(node, nodes.Identifier):
        return False
    for entity in primitives(expected.type, node.key, context.place):
        if entity.kind == "literal" and entity not in directly_visible(context.place, node.key):
            if not region_name(entity.region):
                return False
            name = expanded_name(entity)
            message = f"expected type `{subtype_name(expected)}`, whose literal `{node.text}` is not directly visible"
            fix = replacement(f"Write {name}", node, name, certain=True)
            context.report(rules.TYPE_MISMATCH, node, message, "8.3(24)", help=f"write `{name}`", fixes=[fix])
            return True
    return False


def _report_mismatch(context: Context, node: nodes.Expression, found: Sequence[Reading], expected: Subtype) -> None:
    view = context.view(expected.type)
    types = list(dict.fromkeys(type for each in found for type in each.candidates(context)))
    wanted, given = subtype_name(expected), describe(context, node)
    help, fixes, notes = "", list[Fix | Remedy](), type_note(expected.type)
    if len(types) == 1 and not types[0].is_universal and types[0] is not PROCEDURE_CALL:
        wanted, name = distinct_names(expected, found[0].subtype if found[0].type is types[0] else types[0].base)
        given = f"of type `{name}`"
        notes += type_note(types[0])
    elif len(found) > 1:
        notes = capped([each.note(context) for each in found])
    if types == [UNIVERSAL_FIXED] and view.kind in FIXED_KINDS:
        given = "a fixed point product that needs a conversion here"
    if fix := literal_fix(context, node, view):
        help = f"{fix.title[0].lower()}{fix.title[1:]}: integer and real literals never stand for each other"
        fixes.append(fix)
    elif isinstance(node, nodes.CharacterLiteral) and is_string_type(expected.type, context.place):
        text = '"' + node.value.replace('"', '""') + '"'
        help = f"a character is not a string: write `{text}`"
        fixes.append(replacement(f"Write {text}", node, text))
    elif isinstance(node, nodes.StringLiteral) and len(node.value) == 1 and view.is_character:
        help = f"a string is not a character: write `'{node.value}'`"
        fixes.append(replacement(f"Write '{node.value}'", node, f"'{node.value}'"))
    elif len(types) == 1:
        help = _why_types_differ(context, types[0], expected.type)
    bounds = index_ranges(expected, context.place)
    may_have_one = bounds is None or bounds.ranges[0].low == bounds.ranges[0].high or not bounds.is_static
    if (view.component or view.kind == "record") and isinstance(node, nodes.Parenthesized) and may_have_one:
        help, fixes = _single_component_advice(context, node, view) or (help, fixes)
    subject = "expected"
    actual, formal, called = context.association or (None, None, None)
    if actual is node and formal is not None and called is not None:
        subject, notes = f"parameter `{formal.name.text}` of `{called.name.text}` is of", [note_on(called), *notes]
    is_written = actual is node and formal is not None and formal.mode != "in"
    fixes.append(retyping(context, node, expected, needs_variable=is_written))
    message = f"{subject} type `{wanted}`, but {context.quote(unparenthesized(node))} is {given}"
    context.report(rules.TYPE_MISMATCH, node, message, help=help, notes=notes, fixes=[*fixes, *regrouping(node)])


def _why_types_differ(context: Context, given: Type, wanted: Type) -> str:
    source, target = context.view(given), context.view(wanted)
    if source.kind in NUMERIC_KINDS and target.kind in NUMERIC_KINDS and not wanted.is_universal:
        if given is UNIVERSAL_FIXED and target.kind in FIXED_KINDS:
            return "an operand's type has its own such operator, so the predefined one needs a conversion"
        if given is UNIVERSAL_FIXED:
            return "a product or quotient of fixed point values converts implicitly only to a fixed point type"
        if given is UNIVERSAL_INTEGER or given is UNIVERSAL_REAL:
            return "integer and real values never stand for each other without a conversion"
        return "numeric types are distinct, however alike they look, so this needs a conversion"
    if source.designated is not None and source.designated.type is wanted:
        return "an access value is not the object that it designates, which is named with `.all`"
    if target.designated is not None and target.designated.type is given:
        return "an access value designates an allocated object, or by `'Access` one that is declared `aliased`"
    if is_string_type(wanted, context.place) and source.kind in SCALAR_KINDS:
        return "a character is not a string" if source.is_character else "`'Image` gives a value as text"
    if target.is_boolean and not given.is_universal and (source.kind in NUMERIC_KINDS or source.kind in ACCESS_KINDS):
        return f"nothing converts to Boolean: compare it with `{'null' if source.kind in ACCESS_KINDS else '0'}`"
    return ""


def _single_component_advice(
    context: Context, node: nodes.Parenthesized, view: View
) -> tuple[str, list[Fix | Remedy]] | None:
    choice = ""
    if view.component is not None and len(view.indices) == 1 and fits(context, node, view.component.type):
        index = view.indices[0]
        is_integer = context.view(index.type).kind in INTEGER_KINDS
        constraint = context.nominal(view.subtype).constraint
        choice = "1" if is_integer and constraint is None else f"{name_here(context, view.subtype.type)}'First"
        if not is_integer and constraint is None:
            choice = f"{name_here(context, index.type)}'First"
    elif view.components is not None and len(view.components.components) == 1 and not view.discriminants:
        choice = view.components.components[0].name.text
    if not choice:
        return None
    written = f"({choice} => {context.quote(node.inner)[1:-1]})"
    fix = surrounding(f"Write {written}", node.inner, f"{choice} => ", "")
    return f"one value in parentheses is not an aggregate; name its component: `{written}`", [fix]


def likeliest_type(context: Context, found: Sequence[Reading], test: Function[[View], bool]) -> Type | None:
    """A type to go on with, for a construct that reports its own misfit."""
    for reading in found:
        for type in reading.suspected_types():
            if test(context.view(type)):
                return type
    return None


def report_wrong_class(context: Context, node: nodes.Expression, found: Sequence[Reading], wanted: str) -> None:
    if any(each.grade == GUESS for each in found):
        return
    if any(each.callable for each in found) and is_uncertain(context.place):
        return
    wanted = "a value" if wanted is ANY_TYPE else f"a value of {wanted}"
    context.report(
        rules.TYPE_MISMATCH, node, f"expected {wanted}, but {context.quote(node)} is {describe(context, node)}"
    )


_NEEDS_SINGLE_TYPE: dict[type[nodes.Node], tuple[str, str]] = {
    nodes.Aggregate: ("an aggregate", "4.3(3)"),
    nodes.StringLiteral: ("a string literal", "4.2(4)"),
    nodes.CharacterLiteral: ("a character literal", "4.2(3)"),
    nodes.Allocator: ("an allocator", "4.8(3)"),
}


_A_TAGGED_TYPE = View("record", UNKNOWN.base, is_tagged=True)


def report_if_needs_single_type(
    context: Context, node: nodes.Expression, found: Sequence[Reading], test: Function[[View], bool], wanted: str
) -> bool:
    """RM 8.6(27): some constructs take their type from the context, which must then name exactly one."""
    noun, clause = _NEEDS_SINGLE_TYPE.get(type(node), ("", ""))
    if isinstance(node, nodes.Attribute) and node.designator.key in ("access", "unchecked_access"):
        noun, clause = f"`'{node.designator.text}`", "3.10.2(2)"
    if not noun or found[0].type.is_poison:
        return False
    if test(full_view(CHARACTER)) or (isinstance(node, nodes.Aggregate) and test(_A_TAGGED_TYPE)):
        message = f"{noun} takes its type from its context, and this context gives none"
        help = "qualify it, as in `T'(...)`; a conversion `T (...)` gives its operand no expected type"
        context.report(rules.NEEDS_EXPECTED_TYPE, node, message, clause, help=help)
    else:
        context.report(rules.TYPE_MISMATCH, node, f"expected a value of {wanted}, but this is {noun}")
    return True


def _arguments(node: nodes.Expression) -> list[nodes.Expression]:
    if isinstance(node, nodes.Apply):
        return [each.value for each in node.arguments]
    if isinstance(node, nodes.Binary):
        return [node.left, node.right]
    return [node.operand] if isinstance(node, nodes.Unary) else []


def _known_types(context: Context, node: nodes.Expression) -> Iterator[Type]:
    for reading in context.readings.get(node, ()):
        yield from ((context.view(each).designated or each.base).type for each in reading.candidates(context))


def _telling_argument(node: nodes.Expression, chosen: Sequence[tuple[Reading, Type]]) -> tuple[int, list[Type]] | None:
    """An argument whose type differs between the candidates, and its type for each."""
    columns = [reading.argument_types for reading, _ in chosen]
    for index, argument in enumerate(_arguments(node)):
        types = [column.get(argument) for column in columns if column]
        known = [each for each in types if each is not None and not each.is_anonymous]
        if len(set(known)) == len(chosen):
            return index, known
    return None


def _disambiguations(
    context: Context, node: nodes.Expression, chosen: Sequence[tuple[Reading, Type]], expected: Subtype | None
) -> Iterator[tuple[str, Fix]]:
    types = [type for _, type in chosen]
    if expected is None and len(set(types)) == len(types):
        for type in types:
            if not (type.is_universal or type.is_anonymous):
                yield f"{name_here(context, type)}'({context.quote(node)[1:-1]})", qualification(context, node, type)
    elif telling := _telling_argument(node, chosen):
        argument = _arguments(node)[telling[0]]
        text = context.quote(argument)[1:-1]
        text = text if isinstance(argument, (nodes.Aggregate, nodes.Parenthesized)) else f"({text})"
        for type in telling[1]:
            if not type.is_universal:
                yield f"{name_here(context, type)}'{text}", qualification(context, argument, type)
    else:
        name = node.prefix if isinstance(node, nodes.Apply) else node
        entities = [reading.callable for reading, _ in chosen]
        names = [expanded_name(each) for each in entities if each]
        for text in names if isinstance(name, nodes.Identifier) else ():
            if names.count(text) == 1 and "." in text:
                yield text, replacement(f"Write {text}", name, text)


def report_ambiguity(
    context: Context, node: nodes.Expression, chosen: Sequence[tuple[Reading, Type]], expected: Subtype | None
) -> None:
    node = unparenthesized(node)
    # A type with an unknown ancestor seems to belong to every class.
    types = (type for each in _arguments(node) for type in _known_types(context, each))
    if any(has_unknown_ancestor(type, context.place) for type in types):
        return
    entities = [reading.callable for reading, _ in chosen]
    kinds = {each.kind if isinstance(each, Callable) else "" for each in entities}
    notes = [
        reading.note(context) if reading.type is type or expected else Note(f"as a value of type `{type.name}`")
        for reading, type in chosen
    ]
    if any(reading.is_operator for reading, _ in chosen):
        rule, noun = rules.AMBIGUOUS_OPERATOR, "operators"
    elif kinds == {"literal"}:
        rule, noun = rules.AMBIGUOUS_LITERAL, "enumeration literals"
    elif "" in kinds:
        rule, noun = rules.AMBIGUOUS_EXPRESSION, "interpretations"
    else:
        rule, noun = (
            rules.AMBIGUOUS_CALL,
            f"{kinds.pop()}s" if len(kinds) == 1 and "entry" not in kinds else "callables",
        )
    ways = list(_disambiguations(context, node, chosen, expected))[:MOST_NOTES]
    help = f"say which you mean: {listed([f'`{text}`' for text, _ in ways], 'or', 3)}" if ways else ""
    if any(isinstance(each, nodes.Aggregate) for each in _arguments(node)):
        help = f"an aggregate's contents never choose an overload; {help or 'qualify it with its type'}"
    elif expected is None:
        help = f"this context gives it no expected type; {help or 'qualify it with its type'}"
    message = f"{context.quote(node)} is ambiguous: it matches {len(chosen)} {noun}"
    context.report(rule, node, message, help=help, notes=capped(notes), fixes=[fix for _, fix in ways])
