"""One aspect of one entity as the rules see it, and how the rules of each aspect register."""

from collections.abc import Callable as Function
from collections.abc import Iterable

from attrs import define

from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.diagnostics.diagnostic import Note
from adalens.legality.types.properties import declares_partial_view
from adalens.lookup.specifications import Specification, specification_of
from adalens.model.entities import Callable, Entity, Generic, Object, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.types import NO_VALUE, Kind, Subtype, View
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


@define(eq=False, repr=False)
class Specified:
    context: Context  # at the clause or the pragma, or just after the declaration
    entity: Entity
    specification: Specification
    meaning: Meaning | None = None  # of the definition, once it is resolved

    @property
    def key(self) -> str:
        return self.specification.key

    @property
    def name(self) -> str:
        return f"`{self.entity.name.text}`"

    @property
    def subtype(self) -> Subtype:
        return self.entity.subtype if isinstance(self.entity, (TypeEntity, Object)) else NO_VALUE.base

    @property
    def view(self) -> View:
        return self.context.view(self.subtype.type)

    @property
    def number(self) -> int | None:
        """The value, where it is a static integer."""
        meaning = self.meaning
        return meaning.value if meaning and meaning.is_static and isinstance(meaning.value, int) else None

    @property
    def is_true(self) -> bool:
        return self.specification.value is None or self.number == 1

    @property
    def is_aspect(self) -> bool:
        return isinstance(self.specification.node, nodes.Aspect)

    @property
    def is_type(self) -> bool:
        """Whether the entity is a first subtype."""
        return isinstance(self.entity, TypeEntity) and self.entity.is_type

    @property
    def is_partial_view(self) -> bool:
        return declares_partial_view(self.entity.node)

    @property
    def is_object(self) -> bool:
        """Whether it is a stand-alone object."""
        return isinstance(self.entity, Object) and self.entity.role == "object"

    @property
    def is_component(self) -> bool:
        return isinstance(self.entity, Object) and self.entity.role == "component"

    @property
    def is_subprogram(self) -> bool:
        """Whether it is a subprogram, an entry or a generic subprogram."""
        entity = self.entity
        if isinstance(entity, Generic):
            return entity.declaration is None or isinstance(entity.declaration.unit, nodes.Subprogram)
        return isinstance(entity, Callable) and entity.kind != "literal"

    def is_of(self, *kinds: Kind) -> bool:
        """True too for a type that is not understood."""
        return self.view.kind in kinds or self.view.kind == "unknown"

    def is_type_of(self, *kinds: Kind) -> bool:
        return self.is_type and self.is_of(*kinds)

    def is_concurrent(self, *kinds: Kind) -> bool:
        """Whether it is a task or protected type, or a single one."""
        return isinstance(self.entity.node, nodes.Concurrent) and self.entity.node.kind in kinds

    def other(self, key: str) -> Specification | None:
        return specification_of(self.entity, key)

    def follows(self, other: Specification) -> bool:
        own, source = self.specification, self.context.file.source
        return source.offset(other.node.start) < source.offset(own.node.start)

    def refuse(
        self,
        message: str,
        clause: str,
        *,
        node: nodes.Node | None = None,
        help: str = "",
        notes: Iterable[Note] = (),
        is_accepted_by_gnat: bool = False,
    ) -> None:
        own = self.specification
        rule = ILLEGAL_REPRESENTATION if own.key in REPRESENTATION_ASPECTS else ILLEGAL_ASPECT
        report = self.context.tolerate if is_accepted_by_gnat else self.context.report
        report(rule, node or heading(own), message, clause, help=help, notes=notes)

    def refuse_value(self, message: str, clause: str, help: str = "") -> None:
        self.refuse(message, clause, node=self.specification.value, help=help)


def heading(specification: Specification) -> nodes.Node:
    """So that a long definition is never underlined."""
    node = specification.node
    if isinstance(node, nodes.Aspect):
        return node.mark
    return node.name if isinstance(node, nodes.RepresentationClause) else node


# RM 13.1(8). The others are of a subtype or an object alone.
TYPE_RELATED_ASPECTS = frozenset(
    "coding layout component_size small bit_order storage_pool storage_size stream_size machine_radix pack "
    "unchecked_union atomic volatile independent atomic_components volatile_components independent_components "
    "full_access_only discard_names convention import export default_value default_component_value".split()
)
REPRESENTATION_ASPECTS = TYPE_RELATED_ASPECTS | {"address", "alignment", "size", "object_size", "value_size"}
STREAM_ASPECTS = "read write input output read'class write'class input'class output'class"

AspectRule = Function[[Specified], object]
ASPECT_RULES: dict[str, list[AspectRule]] = {}


def aspect_rule(keys: str) -> Function[[AspectRule], AspectRule]:
    """It runs once the aspect is known to be in its place, and its definition is resolved."""

    def register(rule: AspectRule) -> AspectRule:
        for key in keys.split():
            ASPECT_RULES.setdefault(key, []).append(rule)
        return rule

    return register
