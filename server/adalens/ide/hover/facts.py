"""The prose of a hover: what there is to say of a value, a subtype, an expression's grouping or a declaration."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from adalens.ide.definition import explicit_declaration, location_of
from adalens.ide.layout import line_number, one_line
from adalens.ide.markdown import code
from adalens.lookup.views import index_ranges, is_string_type, scalar_range, view_of
from adalens.model.entities import Callable, Entity, Object
from adalens.model.meanings import Meaning
from adalens.model.printing import (
    approximation,
    counted,
    expanded_name,
    kind_of,
    number_image,
    range_image,
    region_name,
    subtype_name,
)
from adalens.model.regions import Place
from adalens.model.standard import STANDARD_FILE
from adalens.model.types import SCALAR_KINDS, ScalarRange, Subtype, Value, View
from adalens.resolve.core.staticness import reason_of
from adalens.syntax import nodes
from adalens.text.source import Source

_MAX_HEX_BITS = 512
_MAX_REGROUPED = 400  # characters
_Operation = nodes.Binary | nodes.Unary | nodes.ShortCircuit | nodes.Membership


def quoted(source: Source, node: nodes.Node, length: int = 60) -> str:
    return code(one_line(source.excerpt(node.start, node.end), length))


def other_forms(value: Value, view: View) -> str:
    """The same value, written another way."""
    if isinstance(value, str):
        return counted(len(value), "character")
    if isinstance(value, Fraction):
        image = number_image(value)
        return f"about {approximation(value)}" if "/" in image or len(image) > 24 else ""
    if view.kind == "enumeration":
        return "" if view.is_boolean else f"position {number_image(value)}"
    if value.bit_length() > _MAX_HEX_BITS:
        return f"about {approximation(value)}"
    return code(f"{'-' * (value < 0)}16#{abs(value):_X}#") if abs(value) > 9 else ""


def subtype_facts(subtype: Subtype, place: Place) -> str:
    """Its type, if that has another name, and its range or bounds as far as they are known."""
    type = subtype.type
    if type.is_poison or type.is_universal:
        return ""
    view = view_of(type, place)
    facts = []
    if subtype_name(subtype).lower() != type.name.lower() and not type.is_anonymous:
        facts.append(f"subtype of {code(type.name)}")
    if view.kind in SCALAR_KINDS and not view.is_boolean and _is_known(range := scalar_range(subtype, place)):
        facts.append(f"range {code(range_image(range, view))}")
    elif (bounds := index_ranges(subtype, place)) is not None and all(map(_is_known, bounds.ranges)):
        views = [view_of(index.type, place) for index in view.indices]
        images = [range_image(range, index) for range, index in zip(bounds.ranges, views, strict=False)]
        facts += [f"bounds {code(', '.join(images))}"] * bool(images)
    return ", ".join(facts)


def _is_known(range: ScalarRange) -> bool:
    return range.low is not None and range.high is not None


def may_need_static(path: Sequence[nodes.Node]) -> bool:
    """Whether a path ends in a choice, or in a declaration where it counts that an expression is static."""
    for node, child in reversed(list(pairwise(path))):
        if isinstance(node, nodes.CaseAlternative | nodes.Association | nodes.Variant) and child in node.choices:
            return True
        if isinstance(node, nodes.ObjectDeclaration):
            return node.is_constant and node.subtype is None
        if isinstance(node, nodes.Statement | nodes.Declaration):
            return isinstance(node, nodes.TypeDeclaration | nodes.SubtypeDeclaration | nodes.RepresentationClause)
    return False


def why_not_static(meaning: Meaning, place: Place, is_wanted: bool) -> str:
    """Said where a static value may be wanted, and elsewhere only of what looks static: a scalar made of constants."""
    if meaning.is_static or not _may_be_static(meaning.subtype, place, is_wanted):
        return ""
    if isinstance(meaning.entity, Object):
        return why_constant_is_not_static(meaning.entity, place, is_wanted)
    reason = reason_of(meaning)
    is_surprising = isinstance(reason.entity, Object) and reason.entity.reason is not None
    if reason.node is meaning.node or not (is_wanted or is_surprising):
        return ""
    return f"not static, because {quoted(place.region.file.source, reason.node)} {reason.text}"


def why_constant_is_not_static(entity: Object, place: Place, is_wanted: bool = False) -> str:
    if entity.is_static or entity.reason is None or not _may_be_static(entity.subtype, place, is_wanted):
        return ""
    # A constant's reason completes "a constant ...", and after a colon names the part to blame.
    text = entity.reason.text
    return f"not static, because {text.partition(': ')[2] or f'it is a constant {text}'}"


def _may_be_static(subtype: Subtype, place: Place, or_string: bool) -> bool:
    return view_of(subtype.type, place).kind in SCALAR_KINDS or (or_string and is_string_type(subtype.type, place))


def grouping(node: nodes.Node, source: Source) -> str:
    """How an expression is read, if precedence decides that."""
    start, end = source.span(node.start, node.end)
    if not isinstance(node, _Operation) or end - start > _MAX_REGROUPED:
        return ""
    marks = sorted((*_implied_parentheses(node, source), (end, "")), key=lambda mark: (mark[0], mark[1] == "("))
    pieces = []
    for offset, mark in marks:
        pieces += [source.text[start:offset], mark]
        start = offset
    return f"read as {code(one_line(''.join(pieces), 2 * _MAX_REGROUPED))}" if len(marks) > 1 else ""


def _implied_parentheses(node: _Operation, source: Source) -> list[tuple[int, str]]:
    marks = []
    operands = [node.operand] if isinstance(node, nodes.Unary | nodes.Membership) else [node.left, node.right]
    for operand in operands:
        if isinstance(operand, _Operation):
            marks += _implied_parentheses(operand, source)
            if not _continues(operand, node):
                start, end = source.span(operand.start, operand.end)
                marks += [(start, "("), (end, ")")]
    return marks


def _continues(inner: _Operation, outer: _Operation) -> bool:
    """A chain of one operator reads from left to right, which needs no showing."""
    if isinstance(inner, nodes.Binary) and isinstance(outer, nodes.Binary):
        return inner.operator.key == outer.operator.key
    return isinstance(inner, nodes.ShortCircuit) and isinstance(outer, nodes.ShortCircuit)


def origin(entity: Entity) -> str:
    """Where it is declared, in words that can follow its kind or its profile."""
    written = explicit_declaration(entity).first
    if written.region.file is STANDARD_FILE:
        return f"declared in {code(region_name(written.region) or 'Standard')}"
    is_implicit = isinstance(entity, Callable) and entity.equality is not None
    is_inherited = isinstance(entity, Callable) and entity.parent is not None
    words = ['implied by the `"="` declared' if is_implicit else "inherited, declared" if is_inherited else "declared"]
    if package := region_name(written.region):
        words.append(f"in {code(package)}")
    if (location := location_of(written)) is not None:
        line = line_number(location.source.text, location.start)
        words.append(f"at {code(f'{location.source.path.name}:{line}')}")
    return " ".join(words) if len(words) > 1 else ""


def role(entity: Entity) -> str:
    """What kind of entity it is, and whose."""
    kind, owner = kind_of(entity), entity.region.owner
    if isinstance(entity, Object) and entity.role in ("parameter", "component", "discriminant"):
        kind = f"{code(entity.mode)} {kind}" if entity.role == "parameter" else kind
        return f"{kind} of {code(expanded_name(owner))}" if owner is not None and owner.name.text else kind
    return kind
