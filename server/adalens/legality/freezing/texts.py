"""What the names and expressions in some text freeze (RM 13.14(8-13))."""

from __future__ import annotations

from collections.abc import Callable as Function
from collections.abc import Iterator, Sequence

from attrs import field, frozen

from adalens.lookup.views import full_view
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.model.types import SCALAR_KINDS, Subtype, Type
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.names.calls import Mismatch, associate
from adalens.syntax import nodes
from adalens.syntax.walk import children, walk
from adalens.text.source import Source

Meanings = dict[nodes.Node, Meaning]
# The attributes whose prefix is implicitly dereferenced.
_DEREFERENCING = frozenset(
    "first last length range component_size callable terminated identity tag constrained".split()
)


@frozen
class Text:
    """It is resolved only if it could bear on what is asked about."""

    node: nodes.Node
    is_deferred: bool  # evaluated later, so that only its static parts freeze here
    source: Source = field(eq=False)
    place: Function[[], Place] = field(eq=False)
    read: Function[[Context], object] = field(eq=False)
    expected: Type | None = field(default=None, eq=False)
    extent: nodes.Node | None = field(default=None, eq=False, kw_only=True)  # with the declarations that it alone sees
    constraints: Sequence[nodes.Expression] | None = field(default=None, eq=False)  # if it is no expression itself

    def meanings(self) -> Meanings:
        context = Context(self.place()).quietly()
        found = context.file.meanings = {}
        self.read(context)
        return found


@frozen
class ProfileOf:
    entity: Callable


@frozen
class ReturnOf:
    """The return expression, if it is an expression function."""

    entity: Callable


Frozen = Type | Entity | Text | ProfileOf | ReturnOf
# What is frozen, and whether it is so by the RM alone and not by GNAT.
Step = tuple[Frozen, bool]


def expression(node: nodes.Expression, place: Place, subtype: Subtype | None, *, is_deferred: bool = False) -> Text:
    def read(context: Context) -> Meaning:
        return resolve(context, node, subtype) if subtype else resolve_alone(context, node)

    return Text(node, is_deferred, place.region.file.source, lambda: place, read, subtype.type if subtype else None)


def default_of(entity: Object, *, is_deferred: bool = False) -> Text:
    assert entity.default is not None
    return expression(entity.default, entity.region.place(entity.ordinal), entity.subtype, is_deferred=is_deferred)


def _omitted(call: Meaning, entity: Callable, meanings: Meanings) -> Iterator[Object]:
    node, formals = call.node, entity.profile.parameters
    name, arguments = (node.prefix, node.arguments) if isinstance(node, nodes.Apply) else (node, ())
    is_prefixed = isinstance(name, nodes.Selected) and name.prefix in meanings and meanings[name.prefix].is_object
    formals = formals[is_prefixed:]
    actuals = associate(formals, arguments) if isinstance(name, (nodes.Identifier, nodes.Selected)) else None
    if actuals is not None and not isinstance(actuals, Mismatch):
        yield from (each for each, actual in zip(formals, actuals, strict=True) if actual is None and each.default)


def _by_meaning(meaning: Meaning, meanings: Meanings) -> Iterator[Step]:
    entity = meaning.entity
    yield meaning.type, False
    if meaning.operand_type is not None:
        yield meaning.operand_type, False
    if isinstance(entity, Object):
        yield entity.first, False
    elif isinstance(entity, Callable) and meaning.form == "entity":
        yield entity.first, False
    elif isinstance(entity, Callable):
        yield from ((ProfileOf(entity), False), (ReturnOf(entity), True))
        yield from ((default_of(each), True) for each in _omitted(meaning, entity, meanings))


def _by_node(node: nodes.Node, meanings: Meanings) -> Iterator[Step]:
    meaning = part = meanings.get(node)
    while part is not None:  # the implicit dereferences and calls have no node of their own
        yield from _by_meaning(part, meanings)
        part = part.whole
    prefix = meanings.get(node.prefix) if isinstance(node, nodes.Attribute) else None
    access = meaning if isinstance(node, nodes.Allocator) else None
    if prefix is not None and isinstance(node, nodes.Attribute):
        if isinstance(prefix.entity, Callable) and node.designator.key.endswith("access"):
            yield ReturnOf(prefix.entity), True
        access = prefix if node.designator.key in _DEREFERENCING and prefix.form != "subtype" else None
    if access is not None and (designated := full_view(access.type).designated) is not None:
        yield designated.type, False


def _by_all(root: nodes.Node, meanings: Meanings) -> Iterator[Step]:
    for node in walk(root):
        yield from _by_node(node, meanings)


def _by_static_parts(root: nodes.Node, meanings: Meanings, expected: Type | None) -> Iterator[Step]:
    """RM 13.14(8). Some attributes pass for static that only GNAT folds, so only what can be static is frozen."""
    pending = [root]
    while pending:
        node = pending.pop()
        meaning = meanings.get(node)
        if meaning is None or not meaning.is_static or meaning.form in ("subtype", "range", "entity"):
            pending.extend(children(node))
            continue
        converted = [(expected, False)] if node is root and expected is not None else []
        for each, is_lax in (*converted, *_by_all(node, meanings)):
            if isinstance(each, Object) or (isinstance(each, Type) and full_view(each).kind in SCALAR_KINDS):
                yield each, is_lax
            elif isinstance(each, Type) and full_view(each).kind == "array":
                yield each, True


def _is_per_object(node: nodes.Expression, meanings: Meanings) -> bool:
    """RM 3.8(18)."""
    for each in filter(None, map(meanings.get, walk(node))):
        if isinstance(each.entity, Object) and each.entity.role == "discriminant" and each.whole is None:
            return True
        if isinstance(each.entity, TypeEntity) and each.is_object:
            return True
    return False


def _is_subtype_mark(node: nodes.Expression, meanings: Meanings) -> bool:
    is_name = isinstance(node, (nodes.Identifier, nodes.Selected))
    return is_name and (node not in meanings or meanings[node].form in ("subtype", "range"))


def frozen_by(text: Text) -> Iterator[Step]:
    meanings = text.meanings()
    if any(each.type.is_poison for each in meanings.values()):
        return  # its other parts may have been resolved by a guess
    if text.constraints is not None:
        for node in text.constraints:
            if _is_per_object(node, meanings):
                yield from _by_static_parts(node, meanings, None)
            elif not _is_subtype_mark(node, meanings):
                yield from _by_all(node, meanings)
        # RM 13.14(8.2): the values of a discriminant constraint are converted to the discriminants' types.
        whole = meanings.get(text.node)
        if whole is not None and whole.subtype.constraint and not whole.subtype.constraint.on_discriminant:
            yield from ((each.subtype.type, False) for each in full_view(whole.type).discriminants)
    elif text.is_deferred:
        yield from _by_static_parts(text.node, meanings, text.expected)
    else:
        yield from _by_all(text.node, meanings)
        if text.expected is not None:
            yield text.expected, False
