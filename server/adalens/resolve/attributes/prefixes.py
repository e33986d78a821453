"""The prefix of an attribute, which is resolved without any context (RM 4.1.4(14)), and how attributes register."""

from collections.abc import Callable as Function

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.model.entities import Object, Profile
from adalens.model.meanings import Meaning, Reason
from adalens.model.standard import STANDARD, identifier
from adalens.model.types import Subtype, Value
from adalens.resolve.core.choosing import resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.readings import NotAValue, Poisoned, Reading, Settled, denotations, finish, values_of
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.dereferences import dereferenced, report_if_reference, with_references
from adalens.resolve.names.direct import SubtypeName
from adalens.resolve.names.incomplete_views import check_prefix_is_complete
from adalens.resolve.names.subtype_marks import complete_subtype_mark
from adalens.syntax import nodes

Handler = Function[[Context, nodes.Attribute], Reading]
HANDLERS: dict[str, Handler] = {}


def attribute(keys: str) -> Function[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        HANDLERS.update(dict.fromkeys(keys.split(), handler))
        return handler

    return register


def prefix_of(context: Context, node: nodes.Attribute, *, calls: bool = True, dereferences: bool = False) -> Meaning:
    """A subtype, a value or another entity. Unless `calls`, a function's name is not a call of it."""
    name = node.prefix
    denoted = denotations(context, name)
    first = denoted[0]
    if isinstance(first, SubtypeName):
        is_instance = first.as_values(context, name) and context.place.enclosing("aspect")
        if not is_instance or context.view(first.named.type).kind not in ("array", "access"):
            subtype = complete_subtype_mark(context, name, "be the prefix of this attribute", may_be_own=True)
            return Meaning(subtype.type, subtype, name, "subtype", first.entity)
    elif isinstance(first, NotAValue) and not (calls and values_of(context, name, denoted)):
        return finish(context, name, first)
    meaning = resolve_alone(context, name)
    report_if_reference(context, name)
    designated = context.view(meaning.type).designated if dereferences else None
    prefix = meaning if designated is None else dereferenced(context, name, meaning, designated)
    check_prefix_is_complete(context, prefix)
    return prefix


def names_current_instance(context: Context, name: nodes.Expression) -> bool:
    """RM 8.6(17): within its own declaration, the name of a type denotes an object or a value."""
    first = denotations(context, name)[0]
    return isinstance(first, SubtypeName) and bool(first.as_values(context, name))


def object_prefix(context: Context, node: nodes.Attribute, *, dereferences: bool = False) -> Meaning:
    """Of an attribute that an object has, and so the current instance of a type."""
    if names_current_instance(context, node.prefix):
        return resolve_alone(context, node.prefix)
    return prefix_of(context, node, dereferences=dereferences)


def misapplied(context: Context, node: nodes.Attribute, prefix: Meaning, wanted: str, clause: str) -> Reading:
    poison = unknown_type(context, prefix.subtype)
    if poison is None:
        message = f"the prefix of `'{node.designator.text}` must be {wanted}, and {context.quote(node.prefix)} is not"
        context.report(ILLEGAL_ATTRIBUTE, node, message, clause)
    return Poisoned(poison or context.erroneous)


class Result(Settled):
    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)


def value_of(node: nodes.Expression, subtype: Subtype, is_static: bool = False, value: Value | None = None) -> Reading:
    meaning = Meaning(subtype.type, subtype, node, is_static=is_static or subtype.type.is_poison, is_name=True)
    if is_static:
        meaning.value = value
    else:
        meaning.reason = Reason(node, "is an attribute that is not static for this prefix")
    return Result(subtype.type, meaning)


def subprogram(formals: dict[str, Subtype], result: Subtype | None, written: str = "") -> Callee:
    """An attribute that denotes a subprogram. `written` names its `out` or `in out` parameter, and the mode."""
    parameters = []
    for name, subtype in formals.items():
        parameter = Object(identifier(name), STANDARD, 0, role="parameter", subtype=subtype)
        if written.endswith(f" {name}"):
            parameter.mode = "out" if written.startswith("out") else "in out"
        parameters.append(parameter)
    return Callee(None, Profile(parameters, result))
