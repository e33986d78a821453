"""What the rules of this folder start from: a declaration's context, and the view that it defines."""

from attrs import define

from adalens.declare.items import Item
from adalens.lookup.damage import is_damaged
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import File
from adalens.model.results import Basis, depend_on
from adalens.model.types import Type, View
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

TypeNode = nodes.TypeDeclaration | nodes.Concurrent


def holds_syntax_error(file: File, node: nodes.Node | None) -> bool:
    if not file.syntax_errors or node is None:
        return False
    first, last = file.source.span(node.start, node.end)
    found = any(first <= file.source.offset(each.start) < last for each in file.syntax_errors)
    if found:
        depend_on(Basis.DAMAGE)
    return found


def context_after(item: Item) -> Context:
    """It reports nothing about a declaration that has a syntax error, or that stands among half-typed ones."""
    context = Context(item.after)
    file = context.file
    is_among_damage = bool(file.damaged) and is_damaged(context.place.regions())
    context.is_quiet = is_among_damage or holds_syntax_error(file, item.node)
    return context


@define(eq=False)
class Definition:
    """One declaration of a type."""

    context: Context  # just after it
    entity: TypeEntity
    type: Type
    own: View  # what the declaration itself says
    view: View  # with what it inherits

    @property
    def name(self) -> str:
        return f"`{self.entity.name.text}`"

    @property
    def is_formal(self) -> bool:
        return self.entity.region.kind == "generic"


def definition_of(item: Item) -> Definition | None:
    entity = item.entities[0]
    if isinstance(entity, Object) and entity.subtype.type.declarations:  # a single task or protected object
        entity = entity.subtype.type.declarations[-1]
    if not isinstance(entity, TypeEntity) or entity.definition is None:
        return None
    context, type = context_after(item), entity.subtype.type
    return Definition(context, entity, type, entity.definition, context.view(type))
