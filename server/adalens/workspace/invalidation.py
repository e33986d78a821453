"""Invalidation by name: which owners in one file a change of declarations outdates.

A declaration that mentions a changed name is replaced, so its own names change too. A statement that mentions one is
checked again. All of that is worked out first, and nothing is touched until `apply`, which only schedules the work.
"""

from bisect import bisect_right
from collections.abc import Callable as Function
from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from itertools import islice, takewhile

from attrs import Factory, define

from adalens.declare.entering import inherits
from adalens.declare.items import Item, items_of
from adalens.declare.splicing import can_replace, item_of, keys_of, splice
from adalens.diagnostics.catalogue.names import NO_SUCH_COMPONENT, UNDECLARED_NAME
from adalens.lookup.memos import forget_all
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import Place, Region, block_of
from adalens.model.results import WHOLE_FILE, Basis, Owner, Work
from adalens.model.types import Type
from adalens.syntax import nodes
from adalens.syntax.walk import path_to, walk
from adalens.workspace.analysis import Analysis
from adalens.workspace.mentions import is_defining

Path = Sequence[nodes.Node]
_LOCAL = ("profile", "body", "block", "loop", "return", "type", "record")
# Their help suggests other names, which any new declaration may join.
_SUGGESTING = (UNDECLARED_NAME, NO_SUCH_COMPONENT)


class Outdated(Exception):
    """Nothing less than the whole file can be checked again."""


@define(eq=False)
class Change:
    """What other files may have relied on."""

    keys: set[str] = Factory(set)
    bases: set[Hashable] = Factory(set)  # see `model.results.Basis`

    def __bool__(self) -> bool:
        return bool(self.keys or self.bases)

    def __or__(self, other: "Change") -> "Change":
        return Change(self.keys | other.keys, self.bases | other.bases)

    def __sub__(self, other: "Change") -> "Change":
        return Change(self.keys - other.keys, self.bases - other.bases)


def has_statement_names(roots: Sequence[nodes.Node]) -> bool:
    """Those bear on the whole body (RM 5.1(11-12)), and a declaration on the statements after it."""
    named = (nodes.Label, nodes.LoopStatement, nodes.BlockStatement)
    return any(type(root) is nodes.LocalDeclaration for root in roots) or any(
        isinstance(each, named) and each.name is not None for root in roots for each in walk(root)
    )


def scope_of(region: Region) -> nodes.Node | None:
    """The body, other than a package's, outside which nothing can name the region's declarations."""
    body = region.end.enclosing("body")
    return body.node if body is not None and body.file is region.file else None


class Invalidation:
    def __init__(self, analysis: Analysis) -> None:
        self.change = Change()  # which this file adds
        self._analysis, self._checker, self._walk = analysis, analysis.checker, analysis.checker.walk
        self._old: dict[Region, set[Item]] = {}
        self._new: dict[Region, list[Item]] = {}
        self._typed: set[nodes.Node] = set()  # the edit's own nodes, which nothing is known of yet
        self._redo: dict[Owner, tuple[int, Function[[], None]]] = {}  # each with its depth
        self._regions: set[Hashable] = set()  # that have changed, here or in other files
        self._seen: set[Hashable] = set()
        self._pending: list[Function[[], None]] = []

    def receive(self, change: Change) -> None:
        """From a file that this one has read."""
        self._regions |= change.bases
        for key in change.keys:
            self._name_changed(key, None)
        for basis in change.bases:
            self.basis_changed(basis, None)

    def splice(self, region: Region, old: Sequence[Item], new: Sequence[Item], path: Path) -> None:
        self._typed.update(each.node for each in new)
        self._old.setdefault(region, set()).update(old)
        self._new.setdefault(region, []).extend(new)
        for item in (*old, *new):
            self._item_changed(item, path)

    def declares(self, region: Region, key: str) -> None:
        """The declarations of this name in a region are not what they were."""
        if (region, key) in self._seen:
            return
        self._seen.add((region, key))
        if key == '"="':
            raise Outdated  # "/=", membership tests and composite equality do not show it
        for entity in region.names.get(key, ()):
            if (item := item_of(entity)) is None:
                raise Outdated  # it names a statement
            if item not in self._old.get(region, ()):
                self._pending.append(partial(self._replace, item, self._path_of(item.node)))
        self.shows(region, key)

    def shows(self, region: Region, key: str) -> None:
        """What this name denotes in a region may differ, though its explicit declarations there do not."""
        self._export(region).keys.add(key)
        self._pending.append(partial(self._name_changed, key, scope_of(region)))

    def add_statements(self, place: Place, statements: Sequence[nodes.Statement], path: Path) -> None:
        self._typed.update(statements)
        for each in statements:
            self._redo_later([*path, each], Work.RULES, partial(self._checker.add_statement, place, each))
        self.redo_body_rules(path)

    def basis_changed(self, basis: Hashable, scope: nodes.Node | None) -> None:
        """An excuse that comes or goes bears on what it excused, and on what it might excuse now."""
        results = self._analysis.file.results
        owners = set(results.dependants.get(basis, ()))
        if basis is Basis.DAMAGE or basis is Basis.UNCERTAINTY:
            owners.update(results.reports)
        for owner in owners:
            if owner is WHOLE_FILE:
                raise Outdated
            path = self._path_of(owner[0])
            if not path:
                results.dependants.get(basis, set()).discard(owner)
            elif scope is None or scope in path or (basis is Basis.DAMAGE and _is_only_rules(owner)):
                if isinstance(basis, Basis):
                    results.dependants.get(basis, set()).discard(owner)
                self._redo_owner(path, owner[1])

    def redo_around(self, path: Path, *, whole_body: bool = False) -> None:
        """The innermost construct on a path that can be done again alone."""
        if self._typed.intersection(path):
            return
        places = self._analysis.file.places or {}
        for depth in range(len(path), 1, -1):
            node, above = path[depth - 1], path[:depth]
            item = self._walk.items.get(node)
            if item is None:
                if isinstance(node, nodes.Statement) and node in places and not whole_body:
                    if not (whole_body := has_statement_names([node])):
                        self._redo_later(above, Work.RULES, partial(self._redo_statement, node))
                        self.redo_body_rules(above)
                        return
            elif depth < len(path) and path[depth] is block_of(node):
                self._redo_later(path[: depth + 1], Work.RULES, partial(self._checker.redo_body, item))
                return
            elif self._is_listed(item) and can_replace(node):
                self._replace(item, above)
                return
        raise Outdated

    def redo_body_rules(self, path: Path) -> None:
        for depth in range(len(path) - 1, 0, -1):
            if path[depth] is block_of(path[depth - 1]) and (item := self._walk.items.get(path[depth - 1])):
                self._redo_later(path[: depth + 1], Work.BODY, partial(self._checker.redo_body_rules, item))
                return

    def settle(self) -> None:
        while self._pending:
            self._pending.pop()()

    def apply(self) -> None:
        if self._old:
            forget_all()
        self._checker.forget(item.node for items in self._old.values() for item in items)
        # A body finds what it completes as it is entered, so the specifications come first.
        for region in sorted(self._old, key=lambda each: each.kind != "package"):
            splice(region, self._old[region], self._new[region])
        gone = {item.node for items in self._old.values() for item in items}
        for region, items in self._new.items():
            if gone.isdisjoint(self._path_of(region.node) if region.node else ()):
                for item in sorted(items, key=lambda each: each.ordinal):
                    self._checker.add_item(item)
        # The inner first: to redo the outer drops them again.
        for (node, _work), (_, redo) in sorted(self._redo.items(), key=lambda each: -each[1][0]):
            if not gone or gone.isdisjoint(self._path_of(node)):
                redo()

    def _is_listed(self, item: Item) -> bool:
        region = item.region
        return region.node is not None and self._walk.regions.get(region.node) is region

    def _path_of(self, node: nodes.Node) -> Path:
        """Empty if it is no longer in the tree."""
        tree = self._analysis.tree
        path = path_to(tree, tree.source.offset(node.start))
        return path[: path.index(node) + 1] if node in path else ()

    def _export(self, region: Region) -> Change:
        scope = scope_of(region)
        return self.change if scope is None or self._analysis.has_subunits else Change()

    def _redo_later(self, path: Path, work: Work, redo: Function[[], None]) -> None:
        self._redo[path[-1], work] = (2 * len(path) + (work is not Work.RULES), redo)

    def _redo_statement(self, node: nodes.Statement) -> None:
        assert self._analysis.file.places is not None
        place = self._analysis.file.places[node]
        self._checker.forget([node])
        self._checker.add_statement(place, node)

    def _redo_owner(self, path: Path, work: Work) -> None:
        node = path[-1]
        item = self._walk.items.get(node)
        if work is Work.REGION and node in self._walk.regions:
            self._redo_region_rules(path)
        elif work is Work.BODY:
            self.redo_body_rules(path)
        elif work is Work.RULES and len(path) == 1:
            self._redo_later(path, work, partial(self._checker.redo_unit_rules, node))
        elif work is Work.RULES and item is not None:
            self._redo_later(path, work, partial(self._checker.redo_item_rules, item))
            if inherits(node) or isinstance(node, nodes.Subprogram):
                self._redo_region_rules(path[:-1])
        else:
            self.redo_around(path)

    def _redo_region_rules(self, path: Path) -> None:
        """A package's declarations bear on those around it, which may have to complete them."""
        for depth in range(len(path), 0, -1):
            if (region := self._walk.regions.get(path[depth - 1])) is not None:
                self._redo_later(path[:depth], Work.REGION, partial(self._checker.redo_region_rules, region))
                if region.kind == "body":
                    return
                if (item := self._walk.items.get(path[depth - 1])) is not None:
                    self._redo_later(path[:depth], Work.RULES, partial(self._checker.redo_item_rules, item))

    def _replace(self, item: Item, path: Path) -> None:
        old = self._old.setdefault(item.region, set())
        if item not in old:
            old.add(item)
            self._new.setdefault(item.region, []).append(Item(item.node, item.region, item.ordinal))
            self._item_changed(item, path[:-1])

    def _item_changed(self, item: Item, path: Path) -> None:
        """`path` ends at the node whose list has the item."""
        region, node = item.region, item.node
        entity = item.entities[0] if item.entities else None
        if isinstance(entity, TypeEntity) and entity.completes and entity.completes.region is not region:
            raise Outdated  # the specification's type holds on to this completion
        bases: list[Hashable] = [region, *(each.generic for each in region.end.regions() if _is_own(each, region))]
        if isinstance(node, (nodes.TypeDeclaration, nodes.Concurrent, nodes.ObjectDeclaration)):
            bases.append(Basis.EVERY_TYPE)
        if isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.ArrayDefinition):
            bases.append(Basis.EVERY_ARRAY_TYPE)
        if isinstance(node, (nodes.Subprogram, nodes.Instantiation)):
            bases += types_named_in(item)
        self._regions.add(region)
        for basis in bases:
            self.changed(region, basis)
        for key in keys_of(node):
            if key in region.names or not isinstance(node, (nodes.Pragma, nodes.RepresentationClause)):
                self.declares(region, key)
        self._redo_region_rules(path)
        for pragma in _pragmas_after(item):  # such as Precondition, which is about the declaration before it
            if pragma not in self._old.get(region, ()):
                self._redo_later([*path, pragma.node], Work.RULES, partial(self._checker.redo_item_rules, pragma))

    def changed(self, region: Region, basis: Hashable) -> None:
        if (region, basis) not in self._seen:
            self._seen.add((region, basis))
            self._export(region).bases.add(basis)
            self._pending.append(partial(self.basis_changed, basis, scope_of(region)))

    def _name_changed(self, key: str, scope: nodes.Node | None) -> None:
        self.basis_changed(key, scope)
        if "suggestions" not in self._seen:
            self._seen.add("suggestions")
            for (node, work), found in list(self._analysis.file.results.reports.items()):
                if any(each.rule in _SUGGESTING for each in found) and (path := self._path_of(node)):
                    self._redo_owner(path, work)
        for path in self._analysis.mentions.of(key, scope):
            if isinstance(path[1], nodes.WithClause) or (
                len(path) <= 4 and is_defining(path) and path[-2] is _unit(path)
            ):
                self._redo_owner(path[:1], Work.RULES)
            elif is_defining(path):
                self._homonym_found(path[:-2] if isinstance(path[-3], nodes.Generic) else path[:-1])
            elif scope is not None or not self._denotes_local(path[-1]):
                self.redo_around(path)

    def _denotes_local(self, name: nodes.Node) -> bool:
        """A local object or a component hides what a package declares, so `type S` leaves every `S` of a body alone."""
        file = self._analysis.file
        entity = meaning.entity if file.meanings and (meaning := file.meanings.get(name)) else None
        return isinstance(entity, Object) and entity.region.file is file and entity.region.kind in _LOCAL

    def _homonym_found(self, path: Path) -> None:
        item = self._walk.items.get(path[-1])
        if item is None or self._typed.intersection(path):
            return
        region = item.region
        if self._is_listed(item) and (region.continues in self._regions or _is_unnamed_body(item)):
            self._replace(item, path)  # it may be a completion
        elif isinstance(item.node, (nodes.Subprogram, nodes.Instantiation, nodes.Entry)):
            self._redo_owner(path, Work.RULES)  # it may override


def _pragmas_after(item: Item) -> Iterator[Item]:
    items = items_of(item.region) if item.region.pragmas else ()
    later = islice(items, bisect_right(items, item.ordinal, key=lambda each: each.ordinal), None)
    return takewhile(lambda each: isinstance(each.node, nodes.Pragma), later)


def _is_unnamed_body(item: Item) -> bool:
    """Its region does not list it by name: it completes a package, a task or a generic subprogram."""
    return isinstance(item.node, nodes.Body) or item.declared is not None


def _unit(path: Path) -> nodes.Node:
    return path[1].unit if isinstance(path[1], nodes.Generic) else path[1]


def _is_own(around: Region, region: Region) -> bool:
    """Whether it is the specification of a generic unit that has this region in it, and not just its body."""
    return around.generic is not None and around.file is region.file and region.kind == "package"


def types_named_in(item: Item) -> list[Type]:
    """Those of its own region that a subprogram may be an operation of, going by its text alone."""
    node, region = item.node, item.region
    parts = [node.profile] if isinstance(node, nodes.Subprogram) else [node]
    keys = {each.key for part in parts for each in walk(part) if isinstance(each, nodes.Identifier)}
    found = (own.names[key][0] for own in (region, region.continues) if own for key in keys if key in own.names)
    return [each.subtype.type for each in found if isinstance(each, TypeEntity)]


def _is_only_rules(owner: Owner) -> bool:
    """Of declarations: those may ask about a syntax error anywhere, and are cheap to redo."""
    return owner[1] is Work.REGION or (
        owner[1] is Work.RULES and not isinstance(owner[0], (nodes.Statement, nodes.Block))
    )
