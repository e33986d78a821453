"""The declarative parts of bodies and blocks (RM 3.11), with their statement identifiers (RM 5.1(12))."""

from collections.abc import Iterator, Sequence

from adalens.declare.entering import index
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of, reopened
from adalens.model.entities import Callable, Entity, Generic, Object, Package, StatementName, TypeEntity
from adalens.model.regions import END, Place, Region, RegionKind, block_of
from adalens.syntax import nodes


def statement_lists(statement: nodes.Node) -> Sequence[list[nodes.Statement]]:
    """Those directly inside a statement, short of block statements, which have identifiers of their own."""
    if isinstance(statement, (nodes.IfStatement, nodes.Alternatives)):
        return [each.statements for each in statement.branches]
    if isinstance(statement, nodes.LoopStatement):
        return [statement.statements]
    if isinstance(statement, nodes.CaseStatement):
        return [each.statements for each in statement.alternatives]
    if isinstance(statement, (nodes.Accept, nodes.ExtendedReturn)) and statement.block is not None:
        return statement_lists(statement.block)
    if isinstance(statement, nodes.Block):
        lists = [statement.statements, *(each.statements for each in statement.handlers)]
        return [*lists, statement.final.statements] if statement.final else lists
    return ()


_SIMPLE = frozenset((nodes.Assignment, nodes.CallStatement, nodes.SimpleStatement, nodes.Pragma))


def named_statements(lists: Sequence[list[nodes.Statement]]) -> Iterator[tuple[nodes.Statement, nodes.Identifier]]:
    for statements in lists:
        for statement in statements:
            if type(statement) not in _SIMPLE:
                if isinstance(statement, (nodes.Label, nodes.LoopStatement, nodes.BlockStatement)) and statement.name:
                    yield statement, statement.name
                yield from named_statements(statement_lists(statement))


def index_block(region: Region, block: nodes.Block) -> Region:
    region.node = block
    index(region, block.declarations)
    ordinal = END - 2  # after any declaration that an edit may add
    for statement, name in named_statements(statement_lists(block)):
        entity = StatementName(name, region, ordinal, statement)
        if not isinstance(statement, nodes.Label):
            entity.kind = "loop" if isinstance(statement, nodes.LoopStatement) else "block"
        region.add(entity)
    return region


def parameters_at(profile: Region, place: Place) -> Place:
    """The end of a formal part, as a place that can see more than the profile could."""
    formals = profile.outer.region if profile.outer else None
    if formals is not None and formals.kind == "generic" and formals.owner is profile.owner:
        place = reopened(formals, place)
    return Place(profile, END, place, place.withs)


def body_place(item: Item) -> Place:
    """Where a subprogram's or an entry's body, or the expression of a function, stands."""
    item.elaborate()
    entity, node = item.entities[0], item.node
    assert isinstance(entity, Callable) and entity.profile.region is not None
    place = item.after.opened() if item.region.kind == "context" else item.after
    if isinstance(node, nodes.Entry) and node.index is not None and entity.family is not None:
        region = Region.inside(place, "loop", entity.first)
        region.add(Object(node.index, region, 0, node, role="loop parameter", subtype=entity.family, is_constant=True))
        place = region.end
    return parameters_at(entity.profile.region, place)


def specification(declared: Entity | None, kind: str) -> Region | None:
    """The region of the package, task or protected unit that a body of this kind completes."""
    if isinstance(declared, Generic) and declared.renamed is None:
        open_generic(declared)
        declared = declared.unit
    elif declared is not None:
        declared.elaborate()
    if declared is None or kind != (declared.node.kind if isinstance(declared.node, nodes.Concurrent) else "package"):
        return None
    if isinstance(declared, Package):
        return declared.inner if isinstance(declared.node, nodes.Package) else None
    if not isinstance(declared.node, nodes.Concurrent) or not isinstance(declared, (TypeEntity, Object)):
        return None
    definition = declared.subtype.type.declarations[-1].definition
    return definition.region if definition else None


def _forget_completions(package: Region) -> None:
    """Of the types that its body completes (RM 3.10.1(3)): that may have been read before, and edited since."""
    for item in items_of(package):
        if type(item.node) is nodes.TypeDeclaration and item.node.definition is None:
            entity = item.entities[0]
            assert isinstance(entity, TypeEntity)
            declarations = entity.subtype.type.declarations
            declarations[:] = [each for each in declarations if each.region.continues is not package]


def open_body(item: Item) -> Region | None:
    """None for a stub."""
    node = item.node
    block = block_of(node)
    if item.inner is not None or block is None:
        return item.inner
    if isinstance(node, nodes.Body):
        declared = specification(item.declared, node.kind)
        place = reopened(declared, item.after) if declared else item.after
        kind: RegionKind = (
            "body" if node.kind == "task" else "package body" if node.kind == "package" else "protected body"
        )
        region = Region.inside(place, kind, declared.owner if declared else None)
        region.continues, region.is_uncertain = declared, declared is None
        region.file = item.region.file
        region.level = item.region.level + (node.kind != "package")
        if declared is not None and node.kind == "package":
            _forget_completions(declared)
    else:
        place = body_place(item)
        region = Region.inside(place, "body", place.region.owner)
        region.continues = place.region
    item.inner = index_block(region, block)
    return region
