"""A file's compilation units, and the environment that each one's context clause gives it (RM 10.1)."""

from collections.abc import Sequence
from itertools import takewhile

from attrs import define, evolve

from adalens.declare.bodies import open_body, specification
from adalens.declare.entering import index, index_item, new_item
from adalens.declare.items import Item, items_of
from adalens.model.entities import Callable, Entity, Generic, Package
from adalens.model.regions import File, Place, Region, Withs
from adalens.syntax import nodes


def dotted(name: nodes.Expression | None) -> str:
    """A unit's name, case-folded; empty if it is not a sequence of identifiers."""
    if isinstance(name, nodes.Selected):
        prefix = dotted(name.prefix)
        return prefix and name.selector.key and f"{prefix}.{name.selector.key}"
    return name.key if isinstance(name, nodes.Identifier) else ""


def with_ancestors(name: str) -> list[str]:
    parts = name.split(".")
    return [".".join(parts[:count]) for count in range(1, len(parts) + 1)] if name else []


def is_withed_in_full(name: str, client: str) -> bool:
    """GNAT reads a program's `limited with` of a language-defined unit as an ordinary with clause."""
    roots = ("ada", "interfaces", "system")
    return name.partition(".")[0] in roots and client.partition(".")[0] not in roots


@define(eq=False, repr=False)
class Unit:
    node: nodes.CompilationUnit
    declaration: nodes.Unit | None  # inside the `Generic`, if it is one
    name: str
    is_body: bool
    item: Item | None = None
    context: Region | None = None
    is_opened: bool = False
    # What could not be found: "parent", "stub" or "declaration".
    lacks: str = ""
    stub: Item | None = None  # of a subunit
    clauses: Sequence[nodes.Node] = ()  # its context clause
    pragmas: Sequence[nodes.Node] = ()  # those after it that are about it (RM 10.1.5(4))


def _unit(node: nodes.CompilationUnit) -> Unit:
    declaration = node.item.unit if isinstance(node.item, nodes.Generic) else node.item
    if declaration is None:
        return Unit(node, None, "", False)
    if node.separate is not None and not isinstance(node.item, (nodes.Body, nodes.Subprogram)):
        node = evolve(node, separate=None)  # the parser has reported it
    parent = dotted(node.separate or declaration.parent)
    is_body = isinstance(declaration, nodes.Body) or (
        isinstance(node.item, nodes.Subprogram) and node.item.form == "body"
    )
    return Unit(node, declaration, f"{parent}.{declaration.name.key}" if parent else declaration.name.key, is_body)


_UNIT_PRAGMAS = frozenset(
    "pure preelaborate elaborate_body inline inline_always no_inline no_return import export interface convention "
    "pure_function remote_call_interface remote_types shared_passive".split()
)


def _share_out_pragmas(units: Sequence[Unit]) -> None:
    """The parser puts all that stands between two units into the context of the second."""
    for previous, unit in zip([None, *units], units, strict=False):
        unit.clauses = unit.node.context
        if previous is not None:
            leading = takewhile(lambda each: isinstance(each, nodes.Pragma), unit.clauses)
            previous.pragmas = [e for e in leading if isinstance(e, nodes.Pragma) and e.name.key in _UNIT_PRAGMAS]
            unit.clauses = [each for each in unit.clauses if each not in previous.pragmas]


class FileUnits:
    def __init__(self, file: File, units: Sequence[nodes.CompilationUnit]) -> None:
        self.file = file
        self.units = [_unit(each) for each in units]
        _share_out_pragmas(self.units)
        self._named = {(each.name, each.is_body): each for each in self.units}

    def has(self, name: str, body: bool) -> bool:
        return (name, body) in self._named

    @property
    def is_self_contained(self) -> bool:
        """Whether it holds only package bodies, which nothing but their own subunits can see into."""
        bodies = [each.declaration for each in self.units]
        return all(
            isinstance(body, nodes.Body) and body.block is not None and not any(map(is_stub, body.block.declarations))
            for body in bodies
        )

    def declaration(self, name: str) -> Entity | None:
        """A subprogram body is its own declaration if it has no other (RM 10.1.4(4))."""
        unit = self._named.get((name, False))
        if unit is None:
            unit = self._named.get((name, True))
            if unit is None or unit.node.separate is not None or not isinstance(unit.declaration, nodes.Subprogram):
                return None
        item = self.open(unit)
        return item.entities[0] if item is not None and item.entities else None

    def body(self, name: str) -> Region | None:
        unit = self._named.get((name, True))
        item = self.open(unit) if unit else None
        return open_body(item) if item else None

    def open(self, unit: Unit) -> Item | None:
        if not unit.is_opened:
            unit.is_opened = True
            if unit.node.separate is not None:
                self._open_subunit(unit)
            elif unit.is_body and (declared := self._declaration_of(unit)) is not None:
                self._open_completion(unit, declared.region.end.opened(), declared)
            else:
                self._open_declaration(unit)
            if unit.context is not None:
                index(unit.context, unit.pragmas)
        return unit.item

    def _load(self, name: str) -> Entity | None:
        return self.file.loader.declaration(name) if self.file.loader else None

    def _declaration_of(self, unit: Unit) -> Entity | None:
        declared = self._load(unit.name)
        if declared is None or isinstance(unit.declaration, nodes.Body):
            return declared
        is_subprogram = isinstance(declared.node, nodes.Subprogram) and declared.node.form == "declaration"
        is_generic = isinstance(declared.node, nodes.Generic) and isinstance(declared.node.unit, nodes.Subprogram)
        return declared if is_subprogram or is_generic else None

    def actual_name(self, name: str) -> str:
        """A with clause may name a child through a renaming of its parent."""
        parent, dot, simple = name.rpartition(".")
        if not dot or self.file.loader is None or self.file.loader.has_declaration(name):
            return name
        package = self._load(self.actual_name(parent))
        if isinstance(package, Package):
            package.elaborate()
            if package.inner is not None and package.inner.library_name:
                return f"{package.inner.unit_name or package.inner.library_name}.{simple}"
        return name

    def _mentioned(self, unit: Unit, *, is_limited: bool, with_private: bool) -> list[str]:
        """RM 10.1.2(6). A library unit can also name itself."""
        names = with_ancestors(unit.name) if unit.node.separate is None and not is_limited else []
        for clause in unit.node.context:
            if isinstance(clause, nodes.WithClause):
                for written in map(dotted, clause.names) if with_private or not clause.is_private else ():
                    # On a body it is refused, and read as the ordinary clause that it should be.
                    is_view = clause.is_limited and not unit.is_body and not is_withed_in_full(written, unit.name)
                    if is_limited == is_view:
                        names += map(self.actual_name, with_ancestors(written))
            elif isinstance(clause, nodes.UseClause) and self.file.extensions and self.file.loader and not is_limited:
                # GNAT's extension: a use clause implies a with clause.
                used = (each for name in clause.names for each in with_ancestors(dotted(name)))
                names += filter(self.file.loader.has_declaration, used) if clause.kind == "package" else ()
        return names

    def _withs(self, unit: Unit, outer: Place, *, with_private: bool) -> Withs:
        names, limited = (self._mentioned(unit, is_limited=each, with_private=with_private) for each in (False, True))
        return outer.withs.extended(names, limited, self.file)

    def _context(self, unit: Unit, outer: Place, private_outer: Place, *, is_completion: bool = False) -> Region:
        region = Region("context", outer, self.file, self._withs(unit, outer, with_private=False), outer.region.level)
        region.unit_name, region.node = unit.name, unit.node
        self.file.lacks_units |= outer.region.file.lacks_units
        if private_outer is not outer or any(
            isinstance(each, nodes.WithClause) and each.is_private for each in unit.node.context
        ):
            region.private_outer = private_outer
            region.private_withs = self._withs(unit, private_outer, with_private=True)
            # A subprogram body that is its own declaration has a visible part: its profile (RM 10.1.2(14)).
            is_declaration = isinstance(unit.declaration, nodes.Subprogram) and not is_completion
            if (unit.is_body and not is_declaration) or unit.node.is_private:
                region.outer, region.withs = private_outer, region.private_withs
        index(region, [each for each in unit.clauses if not isinstance(each, nodes.WithClause)])
        unit.context = region
        return region

    def _open_declaration(self, unit: Unit) -> None:
        outer = private_outer = self.file.standard.region.end
        parent_name = unit.name.rpartition(".")[0]
        if parent_name:
            parent = self._load(parent_name)
            inner = specification(parent, "package")
            if inner is None and isinstance(parent, Package) and isinstance(parent.node, nodes.Instantiation):
                inner = parent.inner
            if inner is None:
                unit.lacks = "parent"
                ancestors = (specification(self._load(each), "package") for each in with_ancestors(parent_name)[-2::-1])
                if above := next(filter(None, ancestors), None):  # it is still inside those that we have
                    outer, private_outer = above.exterior, above.end
            elif inner.file.is_instance and parent is not None:
                # Its children see the instance's declarations, but nothing of the generic's surroundings.
                outer = private_outer = Place(inner, inner.visible_end, parent.region.end, parent.region.withs)
            else:
                outer, private_outer = inner.exterior, inner.end
        region = self._context(unit, outer, private_outer)
        if isinstance(unit.declaration, nodes.Body):
            unit.lacks = "declaration"
        region.is_uncertain = bool(unit.lacks)
        self.file.lacks_units |= region.is_uncertain
        if unit.node.item is not None:
            unit.item = index_item(region, unit.node.item)

    def _open_completion(self, unit: Unit, outer: Place, declared: Entity | None) -> None:
        assert unit.node.item is not None
        region = self._context(unit, outer, outer, is_completion=True)
        item = unit.item = new_item(region, unit.node.item)
        item.declared = declared
        if isinstance(unit.node.item, nodes.Subprogram):
            item.entities = [Callable(unit.node.item.name, region, item.ordinal, unit.node.item, item)]

    def _nearest_ancestor(self, unit: Unit) -> Place:
        """A subunit whose parent body is missing is still inside the package specifications that we have."""
        found = (specification(self._load(each), "package") for each in with_ancestors(unit.name)[-2::-1])
        inner = next(filter(None, found), None)
        return inner.end.opened() if inner else self.file.standard.region.end

    def _open_subunit(self, unit: Unit) -> None:
        """RM 10.1.3(16): it sees what its stub does."""
        assert unit.declaration is not None
        loader, key = self.file.loader, unit.declaration.name.key
        parent = loader.body(dotted(unit.node.separate)) if loader else None
        stubs = [each for each in items_of(parent) if is_stub(each.node)] if parent else []
        stub = next((each for each in stubs if isinstance(each.node, nodes.Unit) and each.node.name.key == key), None)
        if stub is None:
            unit.lacks = "stub" if parent else "parent"
            self._open_completion(unit, parent.end if parent else self._nearest_ancestor(unit), None)
            assert unit.context is not None
            unit.context.is_uncertain = self.file.lacks_units = True
            return
        stub.elaborate()
        unit.stub = stub
        is_own = stub.entities and not isinstance(stub.declared, Generic)
        self._open_completion(unit, stub.after, stub.entities[0].first if is_own else stub.declared)


def is_stub(node: nodes.Node) -> bool:
    return node.form == "stub" if type(node) is nodes.Subprogram else type(node) is nodes.Body and node.block is None
