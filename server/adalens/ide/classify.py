"""What a written name denotes, and what it does there. Definition, references, rename and colours all ask here."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from attrs import define

from adalens.declare.bodies import parameters_at
from adalens.declare.units import dotted
from adalens.ide import annotations as annotated
from adalens.ide.layout import is_in_comment
from adalens.ide.pointing import place_of
from adalens.ide.roles import is_defining, is_written
from adalens.ide.states import states_of, visible_states
from adalens.model.entities import Callable, Entity, Object, Package, Unknown
from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.model.symbols import Symbol, origin, symbol_of
from adalens.model.types import NO_VALUE
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.resolve.operators.predefined import OPERATORS
from adalens.resolve.operators.symbols import operation_named
from adalens.syntax import nodes
from adalens.syntax.lexer import KEYS
from adalens.syntax.names import as_name, direct_key
from adalens.syntax.walk import sequences

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

# A "mention" uses no value: a subtype mark, a package, a formal's name before `=>`, a name in a pragma.
Role = Literal["declaration", "completion", "end", "read", "write", "call", "mention"]
# Where a name stands, which limits what it may denote when that is not known.
Position = Literal["direct", "selector", "choice"]
Path = Sequence[nodes.Node]

_WORD = r'(?:\w|\["[0-9A-Fa-f]+"\])+'
_END_NAME = re.compile(rf'{_WORD}|"[^"\r\n]+"')
_NEXT_PART = re.compile(rf"(?:\s|--.*)*\.(?:\s|--.*)*{_WORD}")
_ENDED = nodes.Unit | nodes.LoopStatement | nodes.BlockStatement | nodes.Accept | nodes.TypeDeclaration
_NEAR = 12  # nodes between a name and the pragma or aspect that says how to read it


@define(eq=False)
class Name:
    start: int  # offsets
    end: int
    key: str
    role: Role
    # Several for an overloaded name in a pragma or an aspect, or if it is not certain; none if it is not known.
    entities: Sequence[Entity]
    is_certain: bool = True
    position: Position = "direct"
    meaning: Meaning | None = None  # of the whole call, if it is one
    operator: str = ""  # it is this predefined operator of the type in `entities`
    around: Path = ()  # the nearest nodes around it, the innermost last
    annotation: annotated.Annotation | None = None  # of which it is a plain argument

    @property
    def parent(self) -> nodes.Node:
        return self.around[-1]

    @property
    def symbols(self) -> list[Symbol]:
        return [symbol_of(each, self.operator) for each in self.entities]


def name_at(analysis: Analysis, offset: int) -> Name | None:
    """A cursor just after a name still points at it."""
    text = analysis.tree.source.text
    for at in (offset, offset - 1):
        if 0 <= at < len(text) and not is_in_comment(text, at):
            if (name := next(names_at(analysis, [at]), None)) is not None:
                return name
    return None


def names_at(analysis: Analysis, offsets: Sequence[int]) -> Iterator[Name]:
    """The names that hold the characters at some ascending offsets outside comments, in one walk of the tree."""
    source = analysis.tree.source
    path: list[nodes.Node] = []
    # A depth, a node or None for the space between nodes, and the slice of the offsets that lie in it.
    pending = _divided(analysis, [analysis.tree.units], offsets, 0, len(offsets), 0)
    while pending:
        depth, node, low, high = pending.pop()
        del path[depth:]
        if node is None:
            ends = {name.start: name for at in offsets[low:high] if (name := _end_name(analysis, path, at))}
            yield from ends.values()
            continue
        path.append(node)
        if not isinstance(node, nodes.Identifier | nodes.StringLiteral | nodes.CharacterLiteral):
            pending += _divided(analysis, list(sequences(node)), offsets, low, high, depth + 1)
        elif (name := classify(analysis, path)) is not None:
            name.start, name.end = source.span(node.start, node.end)
            yield name


def _divided(
    analysis: Analysis, lists: Sequence[Sequence[nodes.Node]], offsets: Sequence[int], low: int, high: int, depth: int
) -> list[tuple[int, nodes.Node | None, int, int]]:
    """Some offsets by the child that holds them, the last first."""
    source = analysis.tree.source
    found: list[tuple[int, nodes.Node | None, int, int]] = []
    for children in lists:
        index = 0
        while low < high and index < len(children):
            if len(children) > 8:
                index = max(index, bisect_right(children, offsets[low], key=lambda each: source.offset(each.start)) - 1)
            child = children[index]
            index += 1
            start, end = source.span(child.start, child.end)
            if offsets[low] < end:
                first = bisect_left(offsets, start, low, high)
                if first > low:
                    found.append((depth, None, low, first))
                low = bisect_left(offsets, end, first, high)
                if low > first:
                    found.append((depth, child, first, low))
    if low < high:
        found.append((depth, None, low, high))
    found.reverse()
    return found


def _end_name(analysis: Analysis, path: Path, offset: int) -> Name | None:
    """The name after an `end` has no node, and means what it does at the start."""
    depth = next((i for i in range(len(path) - 1, max(-1, len(path) - 4), -1) if _is_ended(path[i])), None)
    if depth is None:
        return None
    owner, text = path[depth], analysis.tree.source.text
    assert isinstance(owner, _ENDED | nodes.RepresentationClause)
    start = offset
    while start and (text[start - 1].isalnum() or text[start - 1] in '_"[]*/<>=+-&'):
        start -= 1
    word = _END_NAME.match(text, start)
    if word is None or offset >= word.end() or owner.name is None:
        return None
    following, at = 0, word.end()
    while (part := _NEXT_PART.match(text, at)) is not None:
        following, at = following + 1, part.end()
    inner: list[nodes.Node] = [owner.name]
    if following:  # it is in the name of a child unit's parent
        if not isinstance(owner, nodes.Unit) or owner.parent is None:
            return None
        inner = [owner.parent]
        while len(inner) < following and isinstance(last := inner[-1], nodes.Selected):
            inner.append(last.prefix)
    if isinstance(last := inner[-1], nodes.Selected):
        inner.append(last.selector)
    name = classify(analysis, [*path[: depth + 1], *inner])
    if name is None or name.key != KEYS[word[0]]:
        return None
    name.start, name.end = word.span()
    name.role = "end"
    return name


def _is_ended(node: nodes.Node) -> bool:
    return isinstance(node, _ENDED | nodes.RepresentationClause)


def classify(analysis: Analysis, path: Path) -> Name | None:
    """The last node of a path from a compilation unit, its offsets apart. None if it is not the name of an entity."""
    token, parent = path[-1], path[-2]
    meanings = analysis.file.meanings or {}
    key = _key(analysis, token)
    if not key or (isinstance(parent, nodes.Attribute) and token is parent.designator):
        return None
    name = Name(0, 0, key, "mention", (), around=path[-4:-1])
    depth = len(path) - 1  # of the whole name that the token ends
    if isinstance(parent, nodes.Binary | nodes.Unary) and token is parent.operator:
        depth -= 1
    elif isinstance(parent, nodes.Selected) and token is parent.selector:
        depth, name.position = depth - 1, "selector"
    elif isinstance(parent, nodes.Association) and token in parent.choices:
        name.position = "choice"
    around = next((i for i in range(depth, max(0, depth - _NEAR), -1) if isinstance(path[i], annotated.Annotation)), 0)
    if around and annotated.names_unit(path[around : depth + 1]):
        unit = analysis.declaration(dotted(written)) if isinstance(written := path[depth], nodes.Expression) else None
        name.entities = [unit] if unit else []
        return name if unit else None
    if around and annotated.is_specific(path[around : depth + 1]):
        return None
    if around and annotated.is_plain_argument(path[around : depth + 1]) and _look_up(analysis, path, depth, name):
        return name
    meaning = meanings.get(path[depth]) or _unrecorded(analysis, path, depth)
    if _take(name, meaning) or _take(name, _applied(analysis, path, depth)):
        name.role = _role(analysis, path, depth, name)
    elif isinstance(token, nodes.Identifier) and not _is_predefined_formal(analysis, path, name):
        name.is_certain = False
        if is_defining(token, parent):
            name.role = "declaration"
        else:
            _look_up(analysis, path, depth, name)
    else:
        return None
    return name


def _is_predefined_formal(analysis: Analysis, path: Path, name: Name) -> bool:
    """`Left` and `Right` of a predefined operator are declared nowhere."""
    call = (analysis.file.meanings or {}).get(path[-3]) if name.position == "choice" else None
    return call is not None and call.entity is None and call.operator is not None


def _key(analysis: Analysis, token: nodes.Node) -> str:
    if isinstance(token, nodes.Identifier):
        return token.key
    if isinstance(token, nodes.CharacterLiteral):
        return f"'{token.value}'"
    if not isinstance(token, nodes.StringLiteral) or len(token.value) > 3:
        return ""
    key, meaning = f'"{token.value.lower()}"', (analysis.file.meanings or {}).get(token)
    return key if key in OPERATORS and (meaning is None or meaning.form == "entity") else ""


def _unrecorded(analysis: Analysis, path: Path, depth: int) -> Meaning | None:
    """Of the few names that the checker understands without noting a meaning on their nodes."""
    node, parent, unit = path[depth], path[depth - 1], path[0]
    entity: Entity | None = None
    if isinstance(node, nodes.StringLiteral):  # resolution reads an operator symbol as an identifier of its own making
        recorded = reversed((analysis.file.meanings or {}).items())
        return next((meaning for each, meaning in recorded if (each.start, each.end) == (node.start, node.end)), None)
    if isinstance(parent, nodes.Entry) and parent.index is not None and node is parent.index:
        entity = Object(parent.index, place_of(analysis, path).region, 0, parent, role="loop parameter")
    elif isinstance(node, nodes.Selected) and isinstance(unit, nodes.CompilationUnit) and path[1] is unit.separate:
        body = analysis.body(dotted(node))  # a parent that is a subunit itself
        entity = body.owner if body else None
    return Meaning(NO_VALUE, NO_VALUE.base, node, "entity", entity) if entity else None


def _applied(analysis: Analysis, path: Path, depth: int) -> Meaning | None:
    parent = path[depth - 1]
    is_prefix = isinstance(parent, nodes.Apply) and parent.prefix is path[depth]
    return (analysis.file.meanings or {}).get(parent) if is_prefix else None


def _take(name: Name, meaning: Meaning | None) -> bool:
    """An implicit dereference or call may lie over the meaning of what is written."""
    node = meaning and meaning.node
    while meaning is not None and meaning.node is node:
        entity = meaning.entity
        if entity is not None and entity.name.key == name.key and not isinstance(entity, Unknown):
            name.entities, name.meaning = (entity,), meaning
            return True
        if entity is None and meaning.operator is not None and name.key in OPERATORS:
            type = meaning.operand_type and (meaning.operand_type.specific or meaning.operand_type)
            name.entities, name.meaning = type.declarations[:1] if type else (), meaning
            name.operator = '"="' if name.key == '"/="' else name.key
            return True
        meaning = meaning.whole
    return False


def _look_up(analysis: Analysis, path: Path, depth: int, name: Name) -> bool:
    """By visibility alone, for a name that resolution did not settle. False if nothing is found."""
    node = path[depth]
    if not isinstance(node, nodes.Identifier | nodes.Selected | nodes.StringLiteral):
        return False
    meanings = analysis.file.meanings or {}
    place = after = place_of(analysis, path)
    around = next((i for i in range(depth, 0, -1) if isinstance(path[i], annotated.Annotation)), 0)
    annotation, owner = path[around], path[around - 1]
    if isinstance(annotation, annotated.Annotation):
        place = annotated.place_within(annotation, owner, after, meanings)
    else:
        place = _with_parameters(place, path, meanings)
    is_variable = isinstance(annotation, annotated.Annotation) and annotated.is_relation(annotation)
    if name.position == "choice" and not is_variable and isinstance(path[depth - 2], nodes.Apply):
        return _look_up_updated(place, path[depth - 2], node, name)
    found = _denoted(place, as_name(node)) or (_states(place, node) if around else [])
    if not found and isinstance(annotation, nodes.Pragma) and isinstance(owner, nodes.CompilationUnit):
        # RM 10.1.5(4): it follows the library unit that it names.
        units = (each.item.entities for each in analysis.units.units if each.item is not None)
        found = [entity for entities in units for entity in entities if entity.name.key == name.key][:1]
        if not found and (unit := analysis.declaration(dotted(node))):  # such as the child of a generic unit
            found = [unit]
    if isinstance(annotation, annotated.Annotation) and annotated.is_plain_argument(path[around : depth + 1]):
        if len(found) > 1:
            declared = meanings.get(owner.name) if isinstance(owner, nodes.TypeDeclaration) else None
            found = annotated.overloads_meant(annotation, declared.entity if declared else None, after, found)
        name.is_certain, name.annotation = True, annotation
    elif len(found) == 1 and (name.position != "choice" or is_variable) and not _may_be_hidden(path, depth, name.key):
        name.is_certain = True
    if found and found[0].name is node:
        name.role = "declaration"
    name.entities = found
    return bool(found)


def _with_parameters(place: Place, path: Path, meanings: Mapping[nodes.Node, Meaning]) -> Place:
    """An expression function has no body whose places would show them."""
    for node, child in pairwise(path):
        if isinstance(node, nodes.Subprogram) and node.form == "expression" and child is node.value:
            entity = meanings[node.name].entity if node.name in meanings else None
            if isinstance(entity, Callable) and entity.profile.region is not None:
                return parameters_at(entity.profile.region, place)
    return place


def _look_up_updated(place: Place, call: nodes.Node, choice: nodes.Expression, name: Name) -> bool:
    """A component in GNAT's `R'Update (A => 1)`."""
    attribute = call.prefix if isinstance(call, nodes.Apply) else None
    if not isinstance(attribute, nodes.Attribute) or attribute.designator.key != "update":
        return False
    if isinstance(choice, nodes.Identifier):
        name.entities = _denoted(place, nodes.Selected(choice.start, choice.end, attribute.prefix, choice))
    name.entities = name.entities or _denoted(place, choice)
    name.is_certain = len(name.entities) == 1
    return bool(name.entities)


def _states(place: Place, node: nodes.Expression) -> list[Entity]:
    if not isinstance(node, nodes.Selected):
        return visible_states(place, direct_key(node))
    packages = (each.inner for each in _denoted(place, node.prefix) if isinstance(each, Package) and each.inner)
    return [state for each in packages for state in states_of(each, node.selector.key)]


def _may_be_hidden(path: Path, depth: int, key: str) -> bool:
    """By a declaration within an expression that was not resolved, of which the place knows nothing."""
    for node in path[:depth]:
        if isinstance(node, nodes.Quantified | nodes.IteratedAssociation) and node.iterator.name.key == key:
            return True
        if isinstance(node, nodes.DeclareExpression):
            return True
    return False


def _denoted(place: Place, node: nodes.Expression) -> list[Entity]:
    context = Context(place).quietly()
    if (operation := operation_named(context, node)) is not None:
        return list(operation.declared)
    readings = denotations(context, node)
    found = [entity for each in readings if (entity := entity_of(each)) is not None]
    if not found and len(readings) == 1 and not readings[0].type.is_poison:
        component = readings[0].finish(context, node, None).entity
        return [component] if component else []
    return found


def _role(analysis: Analysis, path: Path, depth: int, name: Name) -> Role:
    meaning = name.meaning
    assert meaning is not None
    entity, meanings = meaning.entity, analysis.file.meanings or {}
    if entity is not None and is_defining(path[-1], path[-2]):
        return "declaration" if origin(entity).name is path[-1] else "completion"
    if isinstance(entity, Object):
        return "mention" if meaning.form == "entity" else "write" if is_written(meanings, path, depth) else "read"
    if isinstance(entity, Callable) and entity.kind == "literal":
        return "read"
    if not isinstance(entity, Callable) and not name.operator:
        return "mention"
    while meaning is not None and meaning.form == "entity":  # an entry of a family is applied twice
        meaning, depth = _applied(analysis, path, depth), depth - 1
    if meaning is None:
        return "mention"
    name.meaning = meaning
    return "call"
