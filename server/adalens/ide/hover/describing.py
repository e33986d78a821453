"""What a name or expression is: its type and value first, then what else is worth knowing."""

from __future__ import annotations

import textwrap
from typing import TYPE_CHECKING

from attrs import define

from adalens.ide import layout
from adalens.ide.classify import name_at
from adalens.ide.comments import comment_on
from adalens.ide.definition import explicit_declaration
from adalens.ide.hover import facts
from adalens.ide.markdown import code, code_block, escaped
from adalens.ide.pointing import place_of, target_at
from adalens.lookup.views import view_of
from adalens.model.entities import Callable, Entity, ExceptionEntity, Generic, Object, Package, TypeEntity, Unknown
from adalens.model.meanings import Meaning
from adalens.model.printing import (
    brief_image,
    callable_image,
    declared_subtype_name,
    expanded_name,
    kind_of,
    profile_image,
    range_image,
    subtype_name,
    value_image,
)
from adalens.model.regions import Place
from adalens.model.types import NO_VALUE, PROCEDURE_CALL, Subtype, Value
from adalens.syntax import nodes
from adalens.syntax.walk import path_to

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_WIDTH = 80
_MAX_LINES = 16


@define
class Hover:
    headline: str  # Ada
    paragraphs: list[str]  # prose with `code` spans: both Markdown and readable as it is
    comment: str = ""  # the declaration's, as the user wrote it

    @property
    def markdown(self) -> str:
        return "\n\n".join(filter(None, [code_block(self.headline), *self.paragraphs, escaped(self.comment)]))

    @property
    def plain_text(self) -> str:
        return "\n\n".join(filter(None, [self.headline, *self.paragraphs, self.comment]))


def hover_at(analysis: Analysis, offset: int) -> tuple[Hover, int, int] | None:
    """For the character at an offset, with the offsets of what is described."""
    target = target_at(analysis, offset)
    if target is None:
        return _named(analysis, offset)
    if isinstance(target.meaning.entity, Unknown):
        return None
    meaning = target.meaning
    if meaning.entity is None and meaning.type.is_poison:
        return None
    source = analysis.tree.source
    start, end = target.span
    wants_static = facts.may_need_static(path_to(analysis.tree, start))
    return _describe(meaning, layout.one_line(source.text[start:end]), target.place, wants_static), start, end


def _named(analysis: Analysis, offset: int) -> tuple[Hover, int, int] | None:
    """A name that has no meaning of its own, as in a pragma or before an entry's index."""
    name = name_at(analysis, offset)
    if name is None or not name.is_certain or not name.entities or name.operator or offset >= name.end:
        return None
    if isinstance(name.entities[0], Unknown):
        return None
    return (
        describe_entity(name.entities[0], place_of(analysis, path_to(analysis.tree, name.start))),
        name.start,
        name.end,
    )


def describe(meaning: Meaning, place: Place) -> Hover:
    """`place` is in the file that holds the meaning's node."""
    text = place.region.file.source.excerpt(meaning.node.start, meaning.node.end)
    return _describe(meaning, layout.one_line(text), place, True)


def describe_entity(entity: Entity, place: Place) -> Hover:
    return _describe(Meaning(NO_VALUE, NO_VALUE.base, entity.name, "entity", entity), entity.name.text, place, False)


def _describe(meaning: Meaning, subject: str, place: Place, wants_static: bool) -> Hover:
    entity = meaning.entity
    is_value = meaning.form not in ("entity", "subtype") and meaning.type is not PROCEDURE_CALL
    if entity is not None and (not is_value or meaning.type.is_poison) and meaning.form != "range":
        hover = _declaration(entity, place)
    elif meaning.form == "subtype":
        kind = "subtype" if meaning.type.specific is None else "class-wide type"
        hover = Hover(subject, [facts.subtype_facts(meaning.subtype, place) or kind])
    elif meaning.form == "range":
        hover = _range(meaning, subject, place)
    elif is_value:
        hover = _value(meaning, subject, place, wants_static)
    else:
        profile = meaning.profile
        hover = Hover(f"{subject}{profile_image(profile)}" if profile and meaning.form == "entity" else subject, [])
    hover.paragraphs = [each for each in hover.paragraphs if each]
    if entity is not None:
        written = explicit_declaration(entity)
        hover.comment = comment_on(written.first) or comment_on(written)
    return hover


def _typed(subject: str, subtype: Subtype, value: Value | None, place: Place, entity: Entity | None = None) -> Hover:
    name = declared_subtype_name(subtype, entity) if isinstance(entity, Object) else subtype_name(subtype)
    headline = f"{subject} : {name}"
    if subtype.type.is_poison:
        return Hover(subject if name == subtype_name(subtype) else headline, ["its type is not known"])
    if value is None:
        return Hover(headline, [])
    view = view_of(subtype.type, place)
    other = facts.other_forms(value, view)
    image = value_image(value, view)
    if isinstance(value, str) and subject == layout.one_line(image):
        return Hover(f"{image} : {name}", [other])  # a string literal is its own value
    return Hover(f"{headline} = {image}", [other] * (other != code(subject.upper())))


def _value(meaning: Meaning, subject: str, place: Place, wants_static: bool) -> Hover:
    entity, subtype = meaning.entity, meaning.subtype
    hover = _typed(subject, subtype, meaning.value if meaning.is_static else None, place, entity)
    add = hover.paragraphs.append
    if meaning.value is not None and not meaning.is_static and not isinstance(meaning.node, nodes.StringLiteral):
        add(f"known to be {code(brief_image(meaning.value, view_of(meaning.type, place)))}")
    add(facts.grouping(meaning.node, place.region.file.source))
    if isinstance(entity, Callable) and entity.kind != "literal":
        image = callable_image(entity, _WIDTH)
        if "\n" in image:
            hover.headline += f"\n\n{image}"
        called = "calls this function" if "\n" in image else f"calls {code(image)}"
        add(", ".join(filter(None, [called, facts.origin(entity)])))
    elif meaning.operator is not None and meaning.operand_type is not None:
        if not meaning.operand_type.is_universal and not meaning.operand_type.is_poison:
            add(f"the predefined {code(meaning.operator)} of {code(meaning.operand_type.name)}")
    is_parenthesized = isinstance(meaning.node, nodes.Parenthesized)
    # A range says something of an object or a result, and nothing of a value that is shown.
    if isinstance(entity, Object) or not (meaning.operator or meaning.is_static or is_parenthesized):
        add(facts.subtype_facts(subtype, place))
    add(facts.why_not_static(meaning, place, wants_static))
    if entity is not None and not (isinstance(entity, Callable) and entity.kind != "literal"):
        add(_role_and_origin(entity))
    return hover


def _range(meaning: Meaning, subject: str, place: Place) -> Hover:
    hover, range = _typed(subject, meaning.type.base, None, place), meaning.range
    if range is not None and range.low is not None and range.high is not None:
        hover.paragraphs.append(f"range {code(range_image(range, view_of(meaning.type, place)))}")
    return hover


def _role_and_origin(entity: Entity) -> str:
    return ", ".join(filter(None, [facts.role(entity), facts.origin(entity)]))


def _declaration(entity: Entity, place: Place) -> Hover:
    entity.elaborate()
    name = entity.name.text
    if isinstance(entity, Object):
        hover = _typed(name, entity.subtype, entity.value if entity.is_static else None, place, entity)
        hover.paragraphs += [
            facts.subtype_facts(entity.subtype, place),
            facts.why_constant_is_not_static(entity, place),
            _role_and_origin(entity),
        ]
        return hover
    if isinstance(entity, Callable) and entity.kind == "literal" and entity.profile.result is not None:
        hover = _typed(name, entity.profile.result, entity.position, place)
        hover.paragraphs.append(_role_and_origin(entity))
        return hover
    if isinstance(entity, Callable):
        return Hover(callable_image(entity, _WIDTH), ["abstract" * entity.is_abstract, facts.origin(entity)])
    if isinstance(entity, TypeEntity):
        return Hover(_type_text(entity), [facts.subtype_facts(entity.subtype, place), facts.origin(entity)])
    if isinstance(entity, ExceptionEntity):
        return Hover(f"{name} : exception", [facts.origin(entity)])
    if isinstance(entity, Package | Generic):
        generic = (
            entity.generic if isinstance(entity, Package) and isinstance(entity.node, nodes.Instantiation) else None
        )
        relation = f"instance of {code(expanded_name(generic))}" if generic else ""
        if isinstance(entity.node, nodes.Renaming):
            relation = f"renames {facts.quoted(entity.region.file.source, entity.node.renamed)}"
        return Hover(f"{kind_of(entity)} {expanded_name(entity)}", [relation, facts.origin(entity)])
    return Hover(name, [_role_and_origin(entity)])


def _type_text(entity: TypeEntity) -> str:
    """The declaration as it is written, without its comments."""
    node, source = entity.node, entity.region.file.source
    if isinstance(node, nodes.Concurrent):
        return f"{node.kind} type {entity.name.text}"
    if not isinstance(node, nodes.TypeDeclaration | nodes.SubtypeDeclaration) or node.name is not entity.name:
        return f"{kind_of(entity)} {entity.name.text}"
    text = source.text
    start, end = source.span(node.start, node.end)
    lines: list[str] = []
    at: int | None = start
    while at is not None and at < end and len(lines) <= _MAX_LINES:
        if line := text[at : min(end, layout.code_end(text, at))].rstrip():
            lines.append(line if len(line) <= 2 * _WIDTH else f"{line[: 2 * _WIDTH]} ...")
        at = layout.next_line(text, at)
    if len(lines) > _MAX_LINES:
        lines[_MAX_LINES:] = [f"{layout.indentation_at(lines[-1], 0)}..."]
    return textwrap.dedent(layout.indentation_at(text, start) + "\n".join(lines)).lstrip().removesuffix(";")
