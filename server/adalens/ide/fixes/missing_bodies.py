"""Writing the bodies that declarations require, each where the language wants it (RM 3.11.1)."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from attrs import frozen

from adalens.declare.bodies import open_body, specification
from adalens.declare.entering import completed_regions
from adalens.declare.items import items_of
from adalens.ide import layout
from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.ide.fixes.stubs import Stubs, step_of
from adalens.legality.units.completions import awaiting_bodies, near_miss
from adalens.model.entities import Entity
from adalens.model.regions import Region, block_of
from adalens.syntax import nodes
from adalens.syntax.walk import path_to
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace

_DECLARATIVE_PARTS = ("body", "block", "package body", "protected body")


@frozen
class BodyFileFix:
    """An edit of a specification's body, which is another file; without a `source`, it does not exist yet."""

    title: str
    path: Path
    source: Source | None
    edits: tuple[TextEdit, ...]


def add_bodies(analysis: Analysis, start: int) -> list[QuickFix]:
    """`start` is in the name of a declaration, of the body that should hold some, or of a body that is not the one."""
    path, items = path_to(analysis.tree, start), analysis.checker.walk.items
    item = next((items[each] for each in reversed(path) if each in items), None)
    if item is None:
        return []
    if isinstance(item.node, nodes.Body):
        body = item.inner
        missing = _absent(body) if body else []
    else:
        body = next((each for each in item.place.regions() if each.kind in _DECLARATIVE_PARTS), None)
        missing = [each for each in _missing(body) if near_miss(each, body) in item.entities] if body else []
        if body is not None and not missing:
            body, missing = _missing_around(body, path)
    return [QuickFix(_title(missing), _edits(body, missing))] if body and missing else []


def body_file_fixes(workspace: Workspace, analysis: Analysis, start: int) -> list[BodyFileFix]:
    """In a specification, where a missing body is no error: for the declaration whose name is on this line."""
    source = analysis.tree.source
    path = path_to(analysis.tree, start)
    unit = next((each for each in analysis.units.units if each.node in path and not each.is_body), None)
    pointed = next((each for each in reversed(path) if isinstance(each, nodes.Unit)), None)
    if unit is None or unit.item is None or pointed is None or analysis.tree.diagnostics or analysis.file.is_predefined:
        return []
    if layout.line_start(source.text, source.offset(pointed.name.start)) != layout.line_start(source.text, start):
        return []
    if analysis.units.has(unit.name, True) or unit.context is None:
        return []
    found = workspace.project.find(unit.name, True, analysis.path)
    if found is None:
        return _new_file(analysis, unit.context, path[: path.index(pointed) + 1])
    try:
        other = workspace.check(found, lambda: True)  # its declarations are enough
    except OSError:
        return []
    body = other.units.body(unit.name)
    if body is None or other.tree.diagnostics:
        return []
    body, missing = (body, _missing(body)) if pointed is unit.declaration else _missing_around(body, path)
    title = f"{_title(missing)} in {found.name}"
    return [BodyFileFix(title, found, other.tree.source, _edits(body, missing))] if missing else []


def _new_file(analysis: Analysis, context: Region, path: list[nodes.Node]) -> list[BodyFileFix]:
    entity, target = next(awaiting_bodies([context]), None), analysis.path.with_suffix(".adb")
    if entity is None or analysis.path.suffix != ".ads" or target.exists():
        return []
    inner, text = specification(entity, "package"), analysis.tree.source.text
    is_whole = path[-1] is entity.node or path[-2] is entity.node and isinstance(entity.node, nodes.Generic)
    if inner is not None and not is_whole and not any(each.node in path for each in awaiting_bodies([inner])):
        return []
    newline = layout.newline_at(text, 0)
    body = newline.join(Stubs(step_of(text), analysis.file.std).of(entity)) + newline
    return [BodyFileFix(f"Create {target.name}, with the bodies to write", target, None, (insertion(0, body),))]


def _missing(body: Region) -> list[Entity]:
    for item in items_of(body):
        if isinstance(item.node, (nodes.Subprogram, nodes.Entry)):
            item.elaborate()  # which says what it completes, in a file that has not been checked
    return list(awaiting_bodies(completed_regions(body)[::-1]))


def _absent(body: Region) -> list[Entity]:
    """Without those whose body is there with another profile, which has a diagnostic and fixes of its own."""
    missing = _missing(body)
    return [each for each in missing if near_miss(each, body) is None] or missing


def _missing_around(body: Region, path: list[nodes.Node]) -> tuple[Region, list[Entity]]:
    """The outermost declaration on the path that has no body, and the declarative part for that."""
    missing = [each for each in _missing(body) if each.node in path]
    for item in items_of(body) if not missing else ():
        if item.declared is not None and item.declared.node in path and (inner := open_body(item)) is not None:
            return _missing_around(inner, path)
    return body, missing


def _title(missing: list[Entity]) -> str:
    if len(missing) == 1:
        return f"Write the body of `{missing[0].name.text}`"
    return f"Write the {len(missing)} missing bodies"


def _predecessor(body: Region, entity: Entity) -> nodes.Node | None:
    """The body of the declaration before it, to keep their order; else the last item, after which any body fits."""
    earlier = {}
    for item in items_of(body):
        declared = item.declared or (item.entities[0].completes if item.entities else None)
        if declared and declared.region is entity.region and declared.ordinal < entity.ordinal and block_of(item.node):
            earlier[declared.ordinal] = item.node
    if earlier and entity.region is not body:
        return earlier[max(earlier)]
    return body.items[-1].node if body.items else None


def _edits(body: Region, missing: list[Entity]) -> tuple[TextEdit, ...]:
    assert body.node is not None
    source = body.file.source
    text = source.text
    stubs = Stubs(step_of(text if body.items else missing[0].region.file.source.text), body.file.std)
    groups: dict[nodes.Node | None, list[Entity]] = {}
    for entity in missing:
        groups.setdefault(_predecessor(body, entity), []).append(entity)
    edits = []
    for previous, entities in groups.items():
        if previous is None:
            at = source.span(body.node.start - 1, body.node.start)[1]  # just after `is`
            margin = layout.indentation_at(text, source.offset(body.node.end)) + stubs.step
        else:
            start, at = source.span(previous.start, previous.end)
            margin = layout.indentation_at(text, start)
        newline = layout.newline_at(text, at)
        added = "".join(newline + (line and margin + line) for line in ("", *stubs.of_each(entities)))
        if text[at : layout.code_end(text, at)].strip():
            edits.append(insertion(at, added + newline))
        else:
            edits.append(insertion(layout.line_end(text, at), added))
    return tuple(sorted(edits, key=lambda each: each.start))
