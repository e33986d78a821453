"""The profiles that the call being typed may have. The call is found among tokens, since it is seldom whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate, takewhile
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import define

from adalens.ide import layout
from adalens.ide.comments import comment_on
from adalens.ide.definition import explicit_declaration
from adalens.ide.pointing import place_of
from adalens.model.entities import Entity, Generic, Profile
from adalens.model.printing import kind_of, parameter_image, subtype_name
from adalens.model.regions import Place, Region
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Reading, denotations, fits, is_syntax_only
from adalens.resolve.names.calls import Callee, formal_name
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.lexer import IDENTIFIER, KEYS, STRING, Tokens, lex
from adalens.syntax.parser import parse_expression
from adalens.syntax.walk import path_to
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_LOOK_BACK, _LOOK_AHEAD = 8000, 1000  # characters


@define
class Signature:
    label: str
    parameters: list[tuple[int, int]]  # where each stands in the label
    active_parameter: int | None
    comment: str


@define
class SignatureHelp:
    signatures: list[Signature]
    active: int
    fitting: list[int]  # the active one, and those that suit the arguments as well as it does


@define(eq=False)
class _Formal:
    key: str
    image: str
    type: Type | None = None
    is_required: bool = False


@define(eq=False)
class _Candidate:
    head: str
    formals: list[_Formal]
    tail: str
    entity: Entity | None


@define(eq=False)
class _OpenCall:
    start: int  # the offset of its name
    text: str  # with the arguments that are finished, and a closing parenthesis if there are any
    is_first: bool
    named: str | None  # the key before the `=>` of the argument being typed
    opening: int  # the offset of its parenthesis


def signatures_at(analysis: Analysis, offset: int) -> SignatureHelp | None:
    """For the innermost call whose parentheses hold a cursor that stands before this offset."""
    text = analysis.tree.source.text
    start = layout.line_start(text, max(0, offset - _LOOK_BACK))
    for call in _open_calls(text, lex(text[start:offset], analysis.tree.std, start)):
        place = place_of(analysis, path_to(analysis.tree, call.start))
        if (found := _help(call, _whole(text, call, offset, analysis.tree.std), place, analysis.tree.std)) is not None:
            return found
    return None


def _open_calls(text: str, tokens: Tokens) -> Iterator[_OpenCall]:
    """Innermost first."""
    kinds = tokens.kinds
    depth, comma = 0, None
    for index in reversed(range(len(kinds))):
        kind = kinds[index]
        if kind in (")", "]"):
            depth += 1
        elif kind in ("(", "[") and depth:
            depth -= 1
        elif kind in ("(", "["):
            first = _name_start(kinds, index)
            if kind == "(" and first < index:
                argument = (comma or index) + 1
                named = KEYS[tokens.texts[argument]] if kinds[argument : argument + 2] == [IDENTIFIER, "=>"] else None
                start = tokens.starts[first]
                written = text[start : tokens.starts[comma or index]] + ")" * (comma is not None)
                yield _OpenCall(start, written, comma is None, named, tokens.starts[index])
            comma = None
        elif kind == "," and not depth and comma is None:
            comma = index
        elif kind == ";" and not depth:
            return


def _whole(text: str, call: _OpenCall, offset: int, std: int) -> str:
    """The call with as much of the argument being typed, and of those after it, as can be parsed."""
    tokens = lex(text[call.opening : offset + _LOOK_AHEAD], std, call.opening)
    depths = accumulate((kind == "(") - (kind == ")") for kind in takewhile(";".__ne__, tokens.kinds))
    closed = [text[call.start : end] for end, depth in zip(tokens.ends, depths, strict=False) if not depth][:1]
    typed = text[call.start : offset]
    without_last = text[call.start : max(start for start in tokens.starts if start < offset)]
    attempts = (*closed, f"{typed})", f'{typed}")', f"{without_last})")
    return next((each for each in attempts if not parse_expression(Source(Path(), each), std)[1]), call.text)


def _name_start(kinds: Sequence[str], end: int) -> int:
    """The first token of the name that ends before this one; `end` itself if none does, or if it is being declared."""
    index, depth = end - 1, 0
    while index >= 0:
        kind = kinds[index]
        if kind == ")" or depth:
            depth += (kind == ")") - (kind == "(")
            index -= 1
        elif kind not in (IDENTIFIER, STRING, "all"):
            break
        elif index and kinds[index - 1] in (".", "'"):
            index -= 2
        else:
            return end if index and kinds[index - 1] in ("procedure", "function", "entry", "accept") else index
    return end


def _context(source: Source, place: Place) -> Context:
    region = Region.inside(place, "expression")
    region.file = place.region.file.with_source(source)
    context = Context(region.end)
    context.is_quiet = True
    return context


def _help(call: _OpenCall, whole: str, place: Place, std: int) -> SignatureHelp | None:
    source = Source(place.region.file.source.path, call.text)
    name = parse_expression(source, std)[0]
    if isinstance(name, nodes.Broken) and name.parts:
        name = name.parts[0]
    arguments: Sequence[nodes.Association] = ()
    if isinstance(name, nodes.Apply) and not call.is_first:
        arguments = name.arguments
        name = name.prefix
    if is_syntax_only(name):
        return None
    context = _context(source, place)
    candidates = [found for each in denotations(context, name) if (found := _candidate(context, name, each))]
    if not candidates:
        return None
    signatures = [_signature(each, arguments, call.named) for each in candidates]
    if whole != call.text:
        source = Source(source.path, whole)
        context, node = _context(source, place), parse_expression(source, std)[0]
        arguments = node.arguments if isinstance(node, nodes.Apply) else ()
    ranks = [
        (signature.active_parameter is not None, _accepted(context, candidate, arguments))
        for signature, candidate in zip(signatures, candidates, strict=True)
    ]
    fitting = [index for index, rank in enumerate(ranks) if rank == max(ranks)]
    return SignatureHelp(signatures, min(fitting, key=lambda index: _lacking(candidates[index], arguments)), fitting)


def _candidate(context: Context, name: nodes.Expression, reading: Reading) -> _Candidate | None:
    entity = entity_of(reading)
    if isinstance(entity, Generic):
        return _Candidate(f"{kind_of(entity)} {entity.name.text}", list(_generic_formals(entity)), "", entity)
    profile: Profile | None = reading.profile if isinstance(reading, Callee) else context.view(reading.type).profile
    if profile is None or not profile.parameters:
        return None
    formals = [
        _Formal(each.name.key, f"{each.name.text} : {parameter_image(each)}", each.subtype.type, not each.default)
        for each in profile.parameters
    ]
    kind = "procedure" if profile.result is None else "function"
    if isinstance(reading, Callee) and reading.entity is not None:
        head = f"{reading.entity.kind} {reading.entity.name.text}"
    else:
        head = f"{kind} {layout.one_line(context.text(name))}"
    return _Candidate(head, formals, f" return {subtype_name(profile.result)}" if profile.result else "", entity)


def _generic_formals(generic: Generic) -> Iterator[_Formal]:
    generic = generic.renamed or generic
    source = generic.region.file.source
    for node in generic.declaration.formals if generic.declaration else ():
        if isinstance(node, nodes.Parameter):
            rest = layout.one_line(source.excerpt(node.subtype.start, node.end), 60).removesuffix(";")
            yield from (_Formal(name.key, f"{name.text} : {rest}") for name in node.names)
        elif isinstance(node, nodes.TypeDeclaration | nodes.Unit):
            yield _Formal(node.name.key, layout.one_line(source.excerpt(node.start, node.end), 80).removesuffix(";"))


def _position(candidate: _Candidate, key: str | None) -> int | None:
    return next((index for index, formal in enumerate(candidate.formals) if formal.key == key), None)


def _positions(candidate: _Candidate, arguments: Sequence[nodes.Association]) -> list[int | None]:
    names = map(formal_name, arguments)
    return [_position(candidate, name.key) if name else index for index, name in enumerate(names)]


def _accepted(context: Context, candidate: _Candidate, arguments: Sequence[nodes.Association]) -> int:
    """How many of the arguments suit their formals."""
    count = 0
    for position, argument in zip(_positions(candidate, arguments), arguments, strict=True):
        if position is not None and position < len(candidate.formals) and not is_syntax_only(argument.value):
            type = candidate.formals[position].type
            count += type is None or bool(fits(context, argument.value, type))
    return count


def _lacking(candidate: _Candidate, arguments: Sequence[nodes.Association]) -> int:
    given = _positions(candidate, arguments)
    return sum(each.is_required and index not in given for index, each in enumerate(candidate.formals))


def _signature(candidate: _Candidate, arguments: Sequence[nodes.Association], named: str | None) -> Signature:
    label = f"{candidate.head} ("
    spans: list[tuple[int, int]] = []
    for formal in candidate.formals:
        label += "; " * bool(spans)
        spans.append((len(label), len(label) + len(formal.image)))
        label += formal.image
    given = _positions(candidate, arguments)
    unfilled = next((index for index in range(len(spans)) if index not in given), None)
    comment = comment_on(explicit_declaration(candidate.entity).first) if candidate.entity else ""
    return Signature(f"{label}){candidate.tail}", spans, _position(candidate, named) if named else unfilled, comment)
