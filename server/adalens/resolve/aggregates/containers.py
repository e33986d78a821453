"""Container aggregates (RM 4.3.5)."""

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.matching import covers
from adalens.lookup.views import aspect_of
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import UNKNOWN, Subtype, Type
from adalens.resolve.aggregates.arrays import check_contiguous, report_lone_choice
from adalens.resolve.aggregates.associations import component_value, is_in_order, is_positional
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.expressions.iterators import declare_iterator
from adalens.resolve.subtypes.discrete_choices import is_others, resolve_choice
from adalens.resolve.subtypes.ranges import is_range, range_fits
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.names import choice_key, last_key


@define(eq=False, repr=False)
class _Operations:
    """What a type's Aggregate aspect provides."""

    roles: set[str]
    key: Subtype = UNKNOWN.base
    element: Subtype = UNKNOWN.base


def _operations(context: Context, type: Type) -> _Operations:
    aspect = aspect_of(type, "aggregate", context.place)
    found = _Operations(set())
    if aspect is None or not isinstance(aspect.value, nodes.Aggregate):
        return found
    place = aspect_context(aspect).place
    for each in aspect.value.components:
        role = choice_key(each)
        found.roles.add(role)
        count = {"add_unnamed": 2, "add_named": 3, "assign_indexed": 3}.get(role)
        procedures = [
            entity.profile.parameters
            for entity in directly_visible(place, last_key(each.value))
            if isinstance(entity, Callable) and len(entity.profile.parameters) == count
            if entity.profile.parameters[0].subtype.type is aspect.entity.subtype.type
        ]
        # Where the name is overloaded, the container's other operations take a container or a cursor.
        procedures.sort(key=lambda formals: sum(f.subtype.type.region is aspect.entity.region for f in formals))
        if procedures:
            found.element = procedures[0][-1].subtype
            found.key = procedures[0][1].subtype if count == 3 else found.key
    return found


def finish_container(context: Context, node: nodes.Aggregate, subtype: Subtype) -> list[Meaning]:
    operations = _operations(context, subtype.type)
    if not node.components or not is_in_order(context, node, "4.3.5(14)"):
        return []
    roles = operations.roles
    has_keys = any(
        each.choices if isinstance(each, nodes.Association) else is_range(context, each.iterator.domain)
        for each in node.components
    )
    is_indexed = "assign_indexed" in roles and ("add_unnamed" not in roles or has_keys)
    parts: list[Meaning] = []
    keys: list[Meaning] = []
    for association in node.components:
        if fault := _fault(context, node, association, roles, is_indexed):
            context.report(
                rules.ILLEGAL_AGGREGATE, association, fault[0].format(f"`{subtype_name(subtype)}`"), fault[1]
            )
            return parts
        inner = context
        if isinstance(association, nodes.IteratedAssociation):
            inner = _iterate(context, association, operations, is_indexed, keys)
        elif is_indexed:
            keys += [resolve_choice(context, each, operations.key.type) for each in association.choices]
        else:
            keys += [resolve(context, each, operations.key) for each in association.choices]
        parts += component_value(inner, association.value, operations.element)
    if is_indexed and len(keys) > 1 and not report_lone_choice(context, keys):
        check_contiguous(context, node, keys, context.view(operations.key.type), False, "4.3.5(29)")
    return parts


def _fault(
    context: Context,
    node: nodes.Aggregate,
    association: nodes.Association | nodes.IteratedAssociation,
    roles: set[str],
    is_indexed: bool,
) -> Fault | None:
    if is_positional(association) != is_positional(node.components[0]):
        return "a container aggregate cannot mix positional and named values", "4.3.5(12)"
    if isinstance(association.value, nodes.Box) and not is_indexed:
        return "`<>` needs an indexed aggregate, and {} has no indices", "4.3.5(26)"
    if isinstance(association, nodes.IteratedAssociation):
        if association.key is not None and "add_named" not in roles:
            return "{} has no keys to give after `use`", "4.3.5(24)"
        if is_indexed and "add_unnamed" not in roles and association.iterator.filter is not None:
            return "an indexed aggregate of {} gives every index a value, so it has no filter", "4.3.5(28)"
    elif not association.choices:
        if not roles & {"add_unnamed", "assign_indexed"}:
            return "each element of {} needs a key, as in `[Key => Value]`", "4.3.5(24)"
    elif is_others(association.choices):
        return "a container aggregate cannot have `others`", "4.3.5(18)"
    elif not roles & {"add_named", "assign_indexed"}:
        return "the elements of {} have no keys", "4.3.5(24)"
    elif not is_indexed and any(is_range(context, each) for each in association.choices):
        return "a range of keys needs an indexed aggregate, and {} has no indices", "4.3.5(26)"
    return None


def _iterate(
    context: Context,
    association: nodes.IteratedAssociation,
    operations: _Operations,
    is_indexed: bool,
    keys: list[Meaning],
) -> Context:
    iterator, key = association.iterator, operations.key
    gives_key = association.key is None and (is_indexed or "add_named" in operations.roles)
    if gives_key and not iterator.is_of and is_range(context, iterator.domain):
        if range_fits(context, iterator.domain, key.type):
            choice = resolve_choice(context, iterator.domain, key.type)
            keys += [choice] if iterator.filter is None else []
            return declare_iterator(context, iterator, subtype=choice.subtype)[0]
    inner, parameter = declare_iterator(context, iterator)
    if association.key is not None:
        resolve(inner, association.key, key)
    elif (
        gives_key
        and "add_unnamed" not in operations.roles
        and not covers(key.type, parameter.subtype.type, context.place)
    ):
        message = f"`{parameter.name.text}` is not of the key type `{subtype_name(key)}`"
        context.report(rules.ILLEGAL_AGGREGATE, iterator.name, message, "4.3.5(27)", help="give the key after `use`")
    return inner
