"""When two expressions, or two discrete subtype definitions, fully conform (RM 6.3.1(19-24))."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import Factory, define

from adalens.lookup.matching import statically_match
from adalens.model.entities import Entity, Object, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.model.types import Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.subtypes.ranges import resolve_discrete_range
from adalens.syntax import nodes
from adalens.syntax.literals import numeric_value
from adalens.syntax.names import as_name, last_key
from adalens.syntax.walk import children

Meanings = Mapping[nodes.Node, Meaning]
_LITERALS = (nodes.NumericLiteral, nodes.StringLiteral, nodes.NullLiteral)
_NAMES = (nodes.Identifier, nodes.Selected, nodes.CharacterLiteral)


class Written(NamedTuple):
    """An expression with its expected subtype; without one, a discrete subtype definition."""

    node: nodes.Expression
    place: Place
    subtype: Subtype | None

    def meanings(self) -> Meanings:
        """Of all its parts. It is resolved again, in silence."""
        context = Context(self.place).quietly()
        found = context.file.meanings = {}
        if self.subtype is None:
            resolve_discrete_range(context, self.node)
        else:
            resolve(context, self.node, self.subtype)
        return found


def fully_conform(first: Written, second: Written, corresponding: Mapping[Entity, Entity] | None = None) -> bool:
    """True too where either is not understood. `corresponding` gives the first's entities for those of the second."""
    if isinstance(first.node, _LITERALS) and isinstance(second.node, _LITERALS):
        return _same_literal(first.node, second.node)
    one, other = first.meanings(), second.meanings()
    if any(each.type.is_poison for each in (*one.values(), *other.values())):
        return True
    return _Comparison(one, other, first.place, corresponding or {}).conform(first.node, second.node)


def _same_literal(first: nodes.Node, second: nodes.Node) -> bool:
    if isinstance(first, nodes.NumericLiteral) and isinstance(second, nodes.NumericLiteral):
        try:
            return first.text == second.text or numeric_value(first.text) == numeric_value(second.text)
        except OverflowError:
            return True
    if isinstance(first, nodes.StringLiteral) and isinstance(second, nodes.StringLiteral):
        return first.value == second.value
    return type(first) is type(second)


def _key(node: nodes.Node) -> str:
    return f"'{node.value}'" if isinstance(node, nodes.CharacterLiteral) else last_key(node)


def _as_call(node: nodes.Node) -> tuple[str, Sequence[nodes.Expression]] | None:
    """An operator and its operands, whichever way the call is written (RM 6.6(2))."""
    if isinstance(node, nodes.Binary):
        return node.operator.key, (node.left, node.right)
    if isinstance(node, nodes.Unary):
        return node.operator.key, (node.operand,)
    if isinstance(node, nodes.Apply) and (key := last_key(as_name(node.prefix))).startswith('"'):
        if not any(each.choices for each in node.arguments):
            return key, [each.value for each in node.arguments]
    return None


def _form(node: nodes.Node) -> object:
    """What tells two constructs of one syntactic category apart, beside their parts."""
    match node:
        case nodes.ShortCircuit():
            return node.is_and
        case nodes.Membership():
            return node.is_negated
        case nodes.Quantified():
            return node.is_all
        case nodes.Iterator():
            return node.is_of, node.is_reverse, node.subtype is None
        case nodes.Aggregate():
            return node.has_brackets, node.is_delta, node.ancestor is None
        case nodes.SubtypeIndication():
            return node.not_null, node.digits is None, node.delta is None
    return None


@define
class _Comparison:
    first: Meanings
    second: Meanings
    place: Place
    corresponding: Mapping[Entity, Entity]
    declared: set[str] = Factory(set)  # within the two expressions

    def conform(self, one: nodes.Node, other: nodes.Node) -> bool:
        if isinstance(one, nodes.Broken) or isinstance(other, nodes.Broken):
            return True
        if isinstance(one, _NAMES) and isinstance(other, _NAMES):
            return self._names(one, other)
        if (call := _as_call(one)) and (twin := _as_call(other)):
            return call[0] == twin[0] and self._same_entity(one, other) and self._all(call[1], twin[1])
        if type(one) is not type(other) or _form(one) != _form(other):
            return False
        if isinstance(one, _LITERALS):
            return _same_literal(one, other)
        if isinstance(one, nodes.Apply) and not self._same_entity(one, other):
            return False
        if isinstance(one, nodes.Iterator):
            self.declared.add(one.name.key)
        elif isinstance(one, nodes.ObjectDeclaration):
            self.declared.update(each.key for each in one.names)
        return self._all([*children(one)], [*children(other)])

    def _all(self, first: Sequence[nodes.Node], second: Sequence[nodes.Node]) -> bool:
        return len(first) == len(second) and all(map(self.conform, first, second))

    def _names(self, one: nodes.Node, other: nodes.Node) -> bool:
        first, second = self._entities(one, other)
        if second is not None and second in self.corresponding:
            return self.corresponding[second] is first
        if isinstance(first, TypeEntity) and isinstance(second, TypeEntity) and first is not second:
            # A generic formal type and its actual are one declaration in an instance.
            is_bound = first.region.file.is_instance or second.region.file.is_instance
            return is_bound and statically_match(first.subtype, second.subtype, self.place)
        if _key(one) != _key(other) or not (_key(one) in self.declared or self._same_entity(one, other)):
            return False
        has_prefixes = self._is_component(one, self.first), self._is_component(other, self.second)
        if isinstance(one, nodes.Selected) and isinstance(other, nodes.Selected) and all(has_prefixes):
            return self.conform(one.prefix, other.prefix)
        return not any(has_prefixes)

    @staticmethod
    def _is_component(node: nodes.Node, meanings: Meanings) -> bool:
        """Rather than an expanded name."""
        prefix = meanings.get(node.prefix) if isinstance(node, nodes.Selected) else None
        return prefix is not None and prefix.form in ("value", "constant", "variable")

    def _entities(self, one: nodes.Node, other: nodes.Node) -> tuple[Entity | None, Entity | None]:
        first, second = self.first.get(one), self.second.get(other)
        return (
            first.entity.first if first and first.entity else None,
            second.entity.first if second and second.entity else None,
        )

    def _same_entity(self, one: nodes.Node, other: nodes.Node) -> bool:
        first, second = self._entities(one, other)
        if first is None or second is None:
            # A predefined operator is no entity, and not all the parts of a name have meanings.
            is_operator = _as_call(one) is not None and one in self.first and other in self.second
            return not is_operator or first is second
        if isinstance(first, Object) and not isinstance(one, _NAMES):
            return True  # an indexed component: its prefix is compared
        return first is second or (first.name is second.name and first.region.file.is_instance)
