"""The aspect that gives a type container aggregates (RM 4.3.5(1-11))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.lookup.views import full_view, is_limited
from adalens.model.entities import Callable, Object, TypeEntity
from adalens.model.types import INTEGER_KINDS, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import denotations
from adalens.resolve.names.direct import entity_of
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

_SHAPES = {
    "empty": "a constant of the type, or a function that returns it and has at most one integer parameter",
    "add_unnamed": "a procedure that takes the container `in out`, and an element",
    "add_named": "a procedure that takes the container `in out`, a key and an element",
    "assign_indexed": "a procedure that takes the container `in out`, an index and an element",
    "new_indexed": "a function that takes two bounds of one type and returns the container",
}


def _suits(context: Context, role: str, entity: Callable, type: Type) -> bool:
    formals, result = entity.profile.parameters, entity.profile.result
    types = [each.subtype.type for each in formals]
    if role == "empty" or role == "new_indexed":
        if result is None or result.type is not type:
            return False
        if role == "empty":
            return len(types) <= 1 and all(context.view(each).kind in INTEGER_KINDS for each in types)
        return len(types) == 2 and types[0] is types[1]
    modes = ["in out", "in"] if role == "add_unnamed" else ["in out", "in", "in"]
    return result is None and [each.mode for each in formals] == modes and types[0] is type


def _formals(context: Context, role: str, name: nodes.Expression, type: Type) -> list[Sequence[Object]] | None:
    """Of each subprogram of this name that can have the role. None if there is none, or the name is not understood."""
    entities = [entity_of(each) for each in denotations(context, name)]
    if any(each is None or (isinstance(each, Callable) and each.profile.is_poisoned) for each in entities):
        return None
    for entity in entities:
        if role == "empty" and isinstance(entity, Object) and entity.is_constant and entity.subtype.type is type:
            context.record_entity(name, entity)
            if is_limited(type, entity.region.exterior):
                context.report(
                    ILLEGAL_ASPECT, name, f"`{type.name}` is limited, so Empty must name a function", "4.3.5(10)"
                )
            return []
    found = [each for each in entities if isinstance(each, Callable) and _suits(context, role, each, type)]
    if not found:
        context.report(ILLEGAL_ASPECT, name, f"{role.title()} must name {_SHAPES[role]}", "4.3.5(6)")
        return None
    context.record_entity(name, found[0])
    return [each.profile.parameters for each in found]


def check_aggregate_aspect(context: Context, value: nodes.Expression, entity: TypeEntity) -> None:
    type = entity.subtype.type
    if not isinstance(value, nodes.Aggregate):
        return
    if full_view(type).kind == "array":
        context.report(
            ILLEGAL_ASPECT, value, f"`{type.name}` is an array type, which has aggregates already", "4.3.5(10)"
        )
        return
    roles = {}
    for each in value.components:
        role = choice_key(each)
        formals = _formals(context, role, each.value, type) if role in _SHAPES else None
        if formals is None:
            return
        roles[role] = formals
    fault = None
    if "empty" not in roles or len(roles) < 2 or ("new_indexed" in roles) != ("assign_indexed" in roles):
        fault = "Aggregate needs Empty, and Add_Named, Add_Unnamed, or both New_Indexed and Assign_Indexed", "4.3.5(5)"
    elif "add_named" in roles and len(roles) > 2:
        fault = "Add_Named goes with Empty alone", "4.3.5(5)"
    elif "new_indexed" in roles:
        keys = {each[0].subtype.type for each in roles["new_indexed"]}
        if not any(each[1].subtype.type in keys for each in roles["assign_indexed"]):
            fault = "New_Indexed and Assign_Indexed must have the same index type", "4.3.5(11)"
    if fault is not None:
        context.report(ILLEGAL_ASPECT, value, *fault)
