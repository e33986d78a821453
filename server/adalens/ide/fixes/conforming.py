"""Giving a body the profile of its declaration, or an overriding that of what it was meant to override."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from adalens.declare.entering import completed_regions
from adalens.ide import layout
from adalens.ide.edits import QuickFix, TextEdit
from adalens.ide.fixes.stubs import Profiled, lines_of, profile_span
from adalens.ide.profiles import WIDTH, ProfileWriter
from adalens.legality.subprograms.near_overridings import nearly_overridden
from adalens.legality.units.completions import awaiting_bodies, near_miss
from adalens.model.entities import Callable, Object
from adalens.syntax import nodes
from adalens.syntax.walk import path_to, walk

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis


def conform(analysis: Analysis, start: int) -> list[QuickFix]:
    """`start` is in the name of what is to change."""
    node = next((each for each in reversed(path_to(analysis.tree, start)) if isinstance(each, Profiled)), None)
    model = _model(analysis, node) if node else None
    if node is None or model is None or not isinstance(model.node, Profiled):
        return []
    if model.node.profile.is_function != node.profile.is_function:
        return []
    source = analysis.tree.source
    margin = layout.newline_at(source.text, start) + layout.indentation_at(source.text, start)
    renamings = sorted(set(_renamings(analysis, node, model)), key=lambda each: each.start)
    edits = (TextEdit(*profile_span(source, node), margin.join(_profile(analysis, node, model))), *renamings)
    what = "the inherited one" if model.parent else "its declaration"
    return [QuickFix(f"Give `{node.name.text}` the profile of {what}", edits, standing="required")]


def _model(analysis: Analysis, node: Profiled) -> Callable | None:
    if isinstance(node, nodes.Accept):
        meaning = (analysis.file.meanings or {}).get(node.name)
        return meaning.entity if meaning and isinstance(meaning.entity, Callable) else None
    item = analysis.checker.walk.items.get(node)
    if item is None or not isinstance(entity := item.entities[0], Callable):
        return None
    if isinstance(entity.completes, Callable):
        return entity.completes
    awaited = awaiting_bodies(completed_regions(item.region))
    declared = next((each for each in awaited if near_miss(each, item.region) is entity), None)
    return declared if isinstance(declared, Callable) else nearly_overridden(entity)


def _profile(analysis: Analysis, node: Profiled, model: Callable) -> list[str]:
    """As its declaration writes it, unless it is inherited: then its names may mean something else here."""
    assert isinstance(model.node, Profiled)
    if model.heir is not None and not isinstance(node, nodes.Accept):
        return ProfileWriter(analysis.checker.walk.items[node].place, model.heir).after_name(model, WIDTH)
    source = model.region.file.source
    start, end = profile_span(source, model.node)
    return lines_of(source.text[start:end], len(layout.indentation_at(source.text, source.offset(model.name.start))))


def _renamings(analysis: Analysis, node: Profiled, model: Callable) -> Iterator[TextEdit]:
    """Of the uses of each parameter that gets another name, and was not just moved."""
    own = [name for each in node.profile.parameters for name in each.names]
    wanted = [each.name for each in model.profile.parameters]
    if len(own) != len(wanted):
        return
    kept = {each.key for each in own} & {each.key for each in wanted}
    names = {old: new.text for old, new in zip(own, wanted, strict=True) if kept.isdisjoint((old.key, new.key))}
    inside = node.block or (node.value if isinstance(node, nodes.Subprogram) else None)
    meanings, source = analysis.file.meanings or {}, analysis.tree.source
    for part in walk(inside) if inside and names else ():
        entity = meanings[part].entity if part in meanings else None
        name = part.selector if isinstance(part, nodes.Selected) else part
        if isinstance(name, nodes.Identifier) and isinstance(entity, Object) and entity.name in names:
            if name.key == entity.name.key:
                yield TextEdit(*source.span(name.start, name.end), names[entity.name])
