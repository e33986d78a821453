"""Where each part of a phrase stands: the places that the file's analysis has, and those inside an expression."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from adalens.declare.bodies import parameters_at, specification
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import reopened
from adalens.ide.completion.phrase import Phrase
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable, Entity, Generic, Package, TypeEntity
from adalens.model.regions import END, Place, Region
from adalens.model.types import AspectUse
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.expressions.declare_expressions import Declare
from adalens.resolve.expressions.iterators import declare_iterator
from adalens.resolve.subtypes.indications import profile_of
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.names import direct_key
from adalens.syntax.walk import sequences

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_Item = nodes.Statement | nodes.Declaration


class Places:
    def __init__(self, analysis: Analysis, phrase: Phrase) -> None:
        self._analysis = analysis
        self._phrase = phrase
        self._file = analysis.file.with_source(phrase.source)
        places = analysis.file.places or {}
        self._known = [(start, node, places[node]) for start, node in phrase.items if node in places]
        self._known.sort(key=lambda each: each[0])

    def outermost(self) -> Context:
        """In the context clause of the compilation unit."""
        for _, _, place in self._known:
            if place.region.kind == "context":
                return self._context(place.region.end)
        return self._context(self._file.standard.region.end)

    def inside(self, context: Context, parent: nodes.Node, child: nodes.Node) -> Context:
        """The context of a child, given its parent's."""
        if isinstance(parent, nodes.DeclareExpression):
            reading = denotations(context, parent)[0]
            return reading.inner if isinstance(reading, Declare) else context
        if isinstance(parent, nodes.Generic) and child is parent.unit:
            generic = self.entity(parent.unit)
            return self._context(generic.formals.end) if isinstance(generic, Generic) and generic.formals else context
        if isinstance(child, _Item) or isinstance(parent, nodes.Generic):
            place = self._of_item(context, parent, child)
            if place is not None:
                return self._context(_with_formals(place, child))
        if isinstance(parent, nodes.Quantified | nodes.IteratedAssociation | nodes.LoopStatement):
            if parent.iterator is not None and parent.iterator.end <= child.start and child is not parent.iterator:
                return declare_iterator(context, parent.iterator)[0]
        elif isinstance(parent, nodes.Iterator) and child is parent.filter:
            return declare_iterator(context, parent)[0]
        elif isinstance(child, nodes.Aspect):
            return self._of_aspect(context, parent, child)
        elif isinstance(parent, nodes.Subprogram | nodes.Entry) and parent.profile.end <= child.start:
            is_renaming = isinstance(parent, nodes.Subprogram) and parent.form == "renaming"
            if child not in (parent.parent, parent.name, parent.profile) and not is_renaming:
                return self._with_parameters(_after(context), parent)
        elif isinstance(parent, nodes.Body) and child is parent.block:
            declared = specification(self.entity(parent), parent.kind)
            return self._context(reopened(declared, context.place)) if declared else context
        elif isinstance(parent, nodes.Package) and isinstance(child, _Item):
            package = self.entity(parent)
            package = package.unit if isinstance(package, Generic) else package
            if isinstance(package, Package) and package.inner is not None:
                return self._context(package.inner.end if child in parent.private else package.inner.exterior)
        return context

    def original(self, node: nodes.Node) -> nodes.Node | None:
        """The node of the file's own tree that this one of the phrase repeats."""
        alike = (each for start, each in self._phrase.items if start == node.start and type(each) is type(node))
        return next(alike, None)

    def entity(self, node: nodes.Node) -> Entity | None:
        """What the analysis has made of a declaration of the phrase."""
        original = self.original(node)
        if not isinstance(original, nodes.Unit | nodes.TypeDeclaration | nodes.SubtypeDeclaration):
            return None
        meaning = (self._analysis.file.meanings or {}).get(original.name)
        return meaning.entity if meaning else None

    def _context(self, place: Place) -> Context:
        region = Region.inside(place, "expression")
        region.file = self._file
        context = Context(region.end)
        context.is_quiet = True
        return context

    def _of_item(self, context: Context, parent: nodes.Node, item: nodes.Node) -> Place | None:
        """By the item itself, else by the one before it, else by the first of its list."""
        siblings: Sequence[nodes.Node] = next(each for each in sequences(parent) if item in each)
        kind = _is_statement(parent, item)
        known = [each for each in self._known if isinstance(each[1], nodes.Pragma) or _is_alike(each[1], kind)]
        for start, _, place in known:
            if start == item.start:
                return _before(place)
        for sibling in reversed(siblings[: siblings.index(item)]):
            for start, _, place in known:
                if start == sibling.start:
                    return place
        tokens = self._phrase.tokens
        index = tokens.starts.index(siblings[0].start) if siblings[0].start in tokens.starts else 0
        opening = tokens.ends[index - 1] if index else 0
        outer = context.place.outer
        for start, _, place in known if kind else self._known:
            is_deeper = outer is None or place.region is not outer.region
            if start >= opening and (is_deeper or isinstance(parent, nodes.Guarded | nodes.CaseAlternative)):
                return _before(place) if outer is None or outer.region in place.regions() else None
        return None

    def _of_aspect(self, context: Context, owner: nodes.Node, aspect: nodes.Aspect) -> Context:
        """RM 13.1.1(11-12)."""
        place = context.place.outer
        if place is None:
            return context
        context = self._context(place.region.end_of_list(place.limit))
        entity = self.entity(owner)
        if isinstance(owner, nodes.Subprogram | nodes.Entry):
            context = self._with_parameters(context, owner)
        elif isinstance(entity, Package) and entity.inner is not None and isinstance(owner, nodes.Package):
            context = self._context(entity.inner.exterior)
        elif isinstance(entity, TypeEntity):
            context = self._context(aspect_context(AspectUse("", None, entity)).place)
        region = Region.inside(context.place, "aspect")
        mark = aspect.mark.prefix if isinstance(aspect.mark, nodes.Attribute) else aspect.mark
        region.is_postcondition = "post" in direct_key(mark) or direct_key(mark) == "contract_cases"
        return context.at(region.end)

    def _with_parameters(self, context: Context, node: nodes.Subprogram | nodes.Entry) -> Context:
        entity = self.entity(node)
        owner = entity.first if isinstance(entity, Callable) else None
        region = profile_of(node.profile, context.place, owner).region
        return context.at(parameters_at(region, context.place)) if region else context


def _is_statement(parent: nodes.Node, item: nodes.Node) -> bool:
    if isinstance(parent, nodes.Block):
        return item in parent.statements
    return isinstance(parent, nodes.Guarded | nodes.CaseAlternative | nodes.Handler | nodes.LoopStatement)


def _is_alike(node: nodes.Node, is_statement: bool) -> bool:
    return isinstance(node, nodes.Statement) == is_statement


def _with_formals(place: Place, item: nodes.Node) -> Place:
    """The body of a generic subprogram sees its formals."""
    found = directly_visible(place, item.name.key) if isinstance(item, nodes.Subprogram) else ()
    if not found or not isinstance(generic := found[0], Generic):
        return place
    open_generic(generic)
    return reopened(generic.formals, place) if generic.formals else place


def _before(place: Place) -> Place:
    """The analysis keeps the place just after a declaration."""
    return place if place.limit >= END else place.region.place(place.limit - 1)


def _after(context: Context) -> Context:
    place = context.place.outer
    if place is None or place.limit >= END:
        return context
    region = Region.inside(place.region.place(place.limit + 1), "expression")
    region.file = context.file
    return context.at(region.end)
