"""What specifies the aspects of an entity: its aspect specification, clauses and pragmas (RM 13.1, 13.1.1, J.15)."""

from collections.abc import Iterator, Sequence

from attrs import define

from adalens.lookup.memos import memo
from adalens.model.entities import Entity, TypeEntity
from adalens.model.regions import Region
from adalens.syntax import nodes
from adalens.syntax.names import as_name, aspect_key, aspects_of, choice_key, direct_key, last_key

INTERFACING_PRAGMAS = ("convention", "import", "export")
# Those whose only argument is a local name, and which say that the aspect of their own name is True.
BOOLEAN_PRAGMAS = frozenset(
    "pack atomic volatile independent atomic_components volatile_components independent_components "
    "unchecked_union discard_names asynchronous".split()
)


@define(eq=False, repr=False)
class Specification:
    """Of one aspect. An enumeration representation clause specifies `coding`, and one for a record `layout`."""

    key: str
    value: nodes.Expression | None
    node: nodes.Aspect | nodes.RepresentationClause | nodes.Pragma
    ordinal: int
    name: nodes.Expression | None = None  # the local name of a clause or a pragma

    @property
    def title(self) -> str:
        titles = {"coding": "the coding", "layout": "the layout", "cpu": "CPU"}
        return titles.get(self.key) or self.key.title()

    @property
    def is_plainly_false(self) -> bool:
        return last_key(self.value) == "false"


def _of_clause(node: nodes.RepresentationClause, ordinal: int) -> Iterator[Specification]:
    name, keys = node.name, []
    while isinstance(name, nodes.Attribute):
        keys.append(name.designator.key)
        name = name.prefix
    if node.components is None:
        yield Specification("'".join(keys) or ("address" if node.is_at else "coding"), node.value, node, ordinal, name)
        return
    if node.value is not None:  # RM J.8
        yield Specification("alignment", node.value, node, ordinal, name)
    yield Specification("layout", None, node, ordinal, name)


def interfacing_arguments(node: nodes.Pragma) -> dict[str, nodes.Expression]:
    """RM J.15.5(2-4)."""
    roles = zip(("convention", "entity", "external_name", "link_name"), node.arguments, strict=False)
    return {choice_key(argument) or role: argument.value for role, argument in roles}


def _of_pragma(node: nodes.Pragma, ordinal: int) -> Iterator[Specification]:
    key = node.name.key
    if key in BOOLEAN_PRAGMAS and node.arguments:
        yield Specification(key, None, node, ordinal, as_name(node.arguments[0].value))
    elif key in INTERFACING_PRAGMAS and "entity" in (arguments := interfacing_arguments(node)):
        name = as_name(arguments["entity"])
        if key != "convention":
            yield Specification(key, None, node, ordinal, name)
        yield Specification("convention", arguments.get("convention"), node, ordinal, name)


def specifications_by(node: nodes.Node, ordinal: int) -> list[Specification]:
    """Those that one declarative item gives."""
    if isinstance(node, nodes.RepresentationClause):
        return list(_of_clause(node, ordinal))
    if isinstance(node, nodes.Pragma):
        return list(_of_pragma(node, ordinal))
    written = aspects_of(node.unit if isinstance(node, nodes.Generic) else node)
    return [Specification(aspect_key(each), each.value, each, ordinal) for each in written]


_BY_NAME: dict[Region, dict[str, list[Specification]]] = memo()


def clauses_and_pragmas(region: Region) -> dict[str, list[Specification]]:
    """By the key of their local name, each list in the order of the text."""
    found = _BY_NAME.get(region)
    if found is None:
        found = _BY_NAME[region] = {}
        for item in region.items:
            if type(item.node) is nodes.RepresentationClause or type(item.node) is nodes.Pragma:
                for each in specifications_by(item.node, item.ordinal):
                    found.setdefault(direct_key(each.name), []).append(each)
    return found


def named_by(specification: Specification, region: Region) -> Entity | None:
    """The last declaration of its local name that comes before a clause or a pragma in the same list."""
    homonyms = region.names.get(direct_key(specification.name), ()) if direct_key(specification.name) else ()
    return next((each for each in reversed(homonyms) if each.ordinal < specification.ordinal), None)


def specifications_of(entity: Entity) -> list[Specification]:
    """The direct ones, of all its declarations, in the order of the text."""
    declarations: Sequence[Entity] = list(dict.fromkeys((entity.first, entity)))
    if isinstance(entity, TypeEntity) and entity.is_type:
        declarations = entity.subtype.type.declarations
    found: list[Specification] = []
    for each in declarations:
        found += specifications_by(each.node, each.ordinal) if each.node else ()
        later = clauses_and_pragmas(each.region).get(each.name.key, ())
        found += [specification for specification in later if named_by(specification, each.region) is each]
    return found


def specification_of(entity: Entity, key: str) -> Specification | None:
    return next((each for each in specifications_of(entity) if each.key == key), None)


def is_specified_true(entity: Entity, key: str) -> bool:
    """Whether a Boolean aspect is directly specified, and not as a plain False."""
    found = specification_of(entity, key)
    return found is not None and not found.is_plainly_false
