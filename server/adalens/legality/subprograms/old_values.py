"""That `'Old` is not evaluated on entry where its postcondition might never need it (RM 6.1.1(20-27))."""

from collections.abc import Iterator, Sequence

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.legality.representation.pragmas import contract_place
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.conforming_expressions import Meanings, Written
from adalens.legality.subprograms.contracts import conditions
from adalens.legality.subprograms.properties import aspect_on, original
from adalens.lookup.views import is_constrained
from adalens.model.entities import Callable, Generic, Object
from adalens.model.meanings import Meaning
from adalens.model.regions import Place, Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import ELEMENTARY_KINDS
from adalens.resolve.core.context import Context
from adalens.resolve.expressions.assertions import is_disabled
from adalens.syntax import nodes
from adalens.syntax.names import direct_key
from adalens.syntax.walk import children, walk

_PRAGMA = "unevaluated_use_of_old"
# What decides whether a subexpression is evaluated. A quantified expression among them means repeatedly.
Determiners = tuple[nodes.Node, ...]


def _parts(node: nodes.Node) -> Iterator[tuple[nodes.Node, Sequence[nodes.Node]]]:
    """Each with those beside it that determine whether it is evaluated."""
    if isinstance(node, nodes.IfExpression):
        earlier: list[nodes.Node] = []
        for condition, value in node.branches:
            yield condition, [*earlier]
            earlier.append(condition)
            yield value, [*earlier]
        if node.otherwise is not None:
            yield node.otherwise, earlier
    elif isinstance(node, nodes.CaseExpression):
        yield node.selector, ()
        yield from ((each.value, [node.selector]) for each in node.alternatives)
    elif isinstance(node, nodes.ShortCircuit):
        yield from ((node.left, ()), (node.right, [node.left]))
    elif isinstance(node, nodes.Membership):
        yield node.operand, ()
        for position, choice in enumerate(node.choices):
            yield choice, [node.operand, *node.choices[:position]] if position else ()
    elif isinstance(node, nodes.Quantified):
        yield from ((node.iterator, ()), (node.predicate, [node]))
    elif not isinstance(node, nodes.Broken):
        yield from ((each, ()) for each in children(node))


def _conditional_uses(root: nodes.Node) -> Iterator[tuple[nodes.Attribute, Determiners]]:
    pending: list[tuple[nodes.Node, Determiners]] = [(root, ())]
    while pending:
        node, determiners = pending.pop()
        if not (isinstance(node, nodes.Attribute) and node.designator.key == "old"):
            pending += ((part, (*determiners, *more)) for part, more in _parts(node))
        elif determiners:
            yield node, determiners


def _names_statically(context: Context, name: Meaning) -> bool:
    """RM 4.9(17.1-17.4): evaluating it cannot fail."""
    entity, whole = name.entity, name.whole
    if name.type.is_poison or (isinstance(entity, Object) and (entity.role == "renaming" or whole is None)):
        return True
    if whole is None or name.is_dereference or name.is_conversion or name.is_new:
        return name.is_static or (name.is_name and not name.is_new and entity is not None)
    if isinstance(entity, Object):
        return not entity.variants and _names_statically(context, whole)
    is_fixed = is_constrained(whole.subtype, context.place) and all(each.is_static for each in name.parts)
    return is_fixed and _names_statically(context, whole)


def _is_known_on_entry(context: Context, node: nodes.Node, meanings: Meanings) -> bool:
    meaning = meanings.get(node)
    if meaning is not None and (meaning.is_static or meaning.form in ("subtype", "entity")):
        return True
    if isinstance(node, nodes.Attribute):
        return node.designator.key == "old"
    if isinstance(node, (nodes.Quantified, nodes.Allocator, nodes.Aggregate)) or (meaning and meaning.is_dereference):
        return False
    entity = meaning.entity if meaning else None
    if isinstance(entity, Object) and entity.role not in ("component", "discriminant"):
        is_copy = context.view(entity.subtype.type).kind in ELEMENTARY_KINDS and not entity.is_aliased
        return entity.is_constant and (entity.role != "parameter" or is_copy)
    if isinstance(entity, Object) and meaning is not None and meaning.whole is None:
        return False  # of the current instance
    if isinstance(entity, Callable) and entity.operator is None:
        effects = aspect_on(original(entity).node, "global")
        if effects is None or not isinstance(effects.value, nodes.NullLiteral):
            return False
    return all(_is_known_on_entry(context, each, meanings) for each in children(node))


def _has_loop_parameter(prefix: nodes.Node, meanings: Meanings) -> bool:
    entities = (meanings[each].entity for each in walk(prefix) if each in meanings)
    return any(isinstance(each, Object) and each.role == "loop parameter" for each in entities)


def _is_allowed_by_pragma(place: Place) -> bool:
    """GNAT's Unevaluated_Use_Of_Old, in an enclosing list or among the configuration pragmas."""
    for region in place.regions():
        for pragma in reversed(region.pragmas.get(_PRAGMA, ())) if region.pragmas else ():
            if isinstance(pragma.node, nodes.Pragma) and pragma.node.arguments:
                return direct_key(pragma.node.arguments[0].value) != "error"
    return _PRAGMA in place.region.file.configuration.pragmas


@declaration_rule(nodes.Subprogram, nodes.Entry, nodes.Generic, with_aspects=True)
def check_old_prefixes(item: Item, node: nodes.Subprogram | nodes.Entry | nodes.Generic) -> None:
    entity = item.entities[0].unit if isinstance(item.entities[0], Generic) else item.entities[0]
    if not isinstance(entity, Callable) or not isinstance(entity.node, nodes.Unit) or not entity.node.aspects:
        return
    for condition in conditions(entity, "post", "post'class"):
        _check_condition(item, condition)
    for cases in conditions(entity, "contract_cases"):
        cases.place.region.is_postcondition = True
        for case in cases.node.components if isinstance(cases.node, nodes.Aggregate) else ():
            _check_condition(item, cases._replace(node=case.value))


@declaration_rule(nodes.Pragma)
def check_old_prefixes_in_pragma(item: Item, node: nodes.Pragma) -> None:
    if node.name.key in ("postcondition", "post") and node.arguments and item.region.kind != "context":
        if not is_disabled(item.place, "post"):
            region = Region.inside(contract_place(item), "aspect")
            region.is_postcondition = True
            _check_condition(item, Written(node.arguments[0].value, region.end, BOOLEAN.base))


def _check_condition(item: Item, condition: Written) -> None:
    uses = list(_conditional_uses(condition.node))
    if not uses or item.region.file.is_predefined:
        return
    context, meanings = Context(condition.place), condition.meanings()
    for old, determiners in uses:
        if (prefix := meanings.get(old.prefix)) is None or _names_statically(context, prefix):
            continue
        if _has_loop_parameter(old.prefix, meanings):
            continue  # which is reported as such
        if context.file.std >= 2022 and all(_is_known_on_entry(context, each, meanings) for each in determiners):
            continue
        message = f"{context.quote(old.prefix)} would be evaluated on entry, even where this part is not needed"
        help = "apply `'Old` to a whole object, use `and` or `or`, or say `pragma Unevaluated_Use_Of_Old (Allow);`"
        if not _is_allowed_by_pragma(item.place):
            context.report(ILLEGAL_ATTRIBUTE, old, message, "6.1.1(27)", help=help)
