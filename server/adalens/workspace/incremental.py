"""An edit into an analysis: the least that is read again, and the owners that it outdates in that file."""

from collections.abc import Sequence

from adalens.declare.entering import inherits
from adalens.declare.items import Item
from adalens.declare.splicing import can_replace, ordinals_between
from adalens.lookup.damage import forget_damage
from adalens.lookup.views import ancestors, aspect_of
from adalens.model.regions import Region
from adalens.model.results import Basis
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.syntax import nodes
from adalens.syntax.reparse import Replacement, Respacing, Splice
from adalens.syntax.walk import walk
from adalens.workspace.analysis import Analysis
from adalens.workspace.invalidation import Change, Invalidation, Outdated, has_statement_names, types_named_in
from adalens.workspace.mentions import is_parameter

# Aspects through which an expression calls a subprogram that it does not name.
_CALLING = ("constant_indexing", "variable_indexing", "default_iterator", "iterable", "aggregate")


def absorb_edit(analysis: Analysis, edit: Replacement | Splice | Respacing, is_damage_changed: bool) -> Change:
    """Schedule what the edit outdates, and say what other files may need to know. Raises `Outdated`."""
    if isinstance(edit, Respacing) and not any(isinstance(each, nodes.Expression) for each in edit.path):
        return Change()  # within an expression, it may change how a message quotes that
    if analysis.file.places is None or not analysis.checker.knows_every_unit:
        raise Outdated
    invalidation = Invalidation(analysis)
    place = None
    if isinstance(edit, Respacing):
        invalidation.redo_around(edit.path)
    elif isinstance(edit, Splice):
        _declarations(analysis, invalidation, edit)
    elif isinstance(edit.old, list) and isinstance(edit.new, list):
        has_names = has_statement_names([*edit.old, *edit.new])
        place = None if has_names else analysis.file.places.get(edit.old[0])
        if place is None:
            invalidation.redo_around(edit.path, whole_body=has_names)
        else:
            invalidation.add_statements(place, edit.new, edit.path)
    else:
        assert isinstance(edit.new, nodes.Block)
        invalidation.redo_around([*edit.path, edit.new])
    if not isinstance(edit, Respacing):
        analysis.checker.forget(edit.old if isinstance(edit.old, list) else [edit.old])
    if is_damage_changed:
        forget_damage()
        scope = _innermost_body(edit.path)
        invalidation.basis_changed(Basis.DAMAGE, scope)
        if scope is None or analysis.has_subunits:
            invalidation.change.bases.add(Basis.DAMAGE)
    invalidation.settle()
    invalidation.apply()
    return invalidation.change


def absorb_change(analysis: Analysis, change: Change) -> Change:
    """The same for a change in a file that this one has read."""
    results = analysis.file.results
    if analysis.file.places is None or not analysis.checker.knows_every_unit:
        is_excusable = results.reports and not change.bases.isdisjoint((Basis.DAMAGE, Basis.UNCERTAINTY))
        if is_excusable or any(results.dependants.get(each) for each in (*change.keys, *change.bases)):
            raise Outdated
        if any(not is_parameter(path) for key in change.keys for path in analysis.mentions.of(key)):
            raise Outdated
        return Change()
    invalidation = Invalidation(analysis)
    invalidation.receive(change)
    invalidation.settle()
    invalidation.apply()
    return invalidation.change


def _innermost_body(path: Sequence[nodes.Node]) -> nodes.Node | None:
    bodies = (each for each in reversed(path) if isinstance(each, (nodes.Subprogram, nodes.Entry)))
    return next((each.block for each in bodies if each.block is not None), None)


def _declarations(analysis: Analysis, invalidation: Invalidation, edit: Splice) -> None:
    known = analysis.checker.walk
    region = known.regions.get(edit.owner)
    ordinals = _ordinals(analysis, region, edit) if region else None
    if region is None or ordinals is None or not all(map(can_replace, (*edit.old, *edit.new))):
        invalidation.redo_around(edit.path)
        return
    old = [known.items[each] for each in edit.old]
    new = [Item(node, region, ordinal) for node, ordinal in zip(edit.new, ordinals, strict=True)]
    invalidation.splice(region, old, new, edit.path)
    for item in (*old, *new):
        if inherits(item.node):
            _inherited_changed(invalidation, item)
        elif isinstance(item.node, nodes.Subprogram):
            for type in types_named_in(item):
                if type.region is region and _is_called_implicitly(type, item.node.name.key, region):
                    invalidation.declares(region, type.name.casefold())


def _ordinals(analysis: Analysis, region: Region, edit: Splice) -> Sequence[int] | None:
    items, owner = analysis.checker.walk.items, edit.owner
    listed = (
        owner.declarations
        if isinstance(owner, nodes.Block)
        else owner.visible
        if edit.part == "visible"
        else owner.private
    )
    stop = edit.index + len(edit.new)
    low = items[listed[edit.index - 1]].ordinal if edit.index else region.visible_end if edit.part == "private" else 0
    high = items[listed[stop]].ordinal if stop < len(listed) else region.visible_end if edit.part == "visible" else None
    return ordinals_between(low, high, len(edit.new))


def _is_called_implicitly(type: Type, key: str, region: Region) -> bool:
    aspects = (aspect_of(type, each, region.end) for each in _CALLING)
    names = (part for each in aspects if each and each.value for part in walk(each.value))
    return any(isinstance(each, nodes.Identifier) and each.key == key for each in names)


def _inherited_changed(invalidation: Invalidation, item: Item) -> None:
    """A derived type declares subprograms that its text does not show (RM 3.4(17))."""
    definition = item.node.definition if isinstance(item.node, nodes.TypeDeclaration) else item.node
    assert isinstance(definition, (nodes.DerivedDefinition, nodes.InterfaceDefinition, nodes.Concurrent))
    context = Context(item.place).quietly()
    for mark in (
        *([definition.parent] if isinstance(definition, nodes.DerivedDefinition) else ()),
        *definition.progenitors,
    ):
        while isinstance(mark, (nodes.SubtypeIndication, nodes.Apply)):
            mark = mark.mark if isinstance(mark, nodes.SubtypeIndication) else mark.prefix
        for type in ancestors(subtype_mark(context, mark).type, item.region.end.opened()):
            if type.is_poison:
                invalidation.changed(item.region, Basis.UNCERTAINTY)
            for key, homonyms in type.region.names.items() if type.region else ():
                if homonyms[0].is_overloadable and not key.startswith('"'):
                    invalidation.shows(item.region, key)
