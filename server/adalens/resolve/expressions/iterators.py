"""Loop parameters and iterators (RM 5.5, 5.5.2), and the quantified expressions over them (RM 4.5.8)."""

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.matching import statically_match
from adalens.lookup.views import ancestors, aspect_of, is_limited
from adalens.lookup.visibility import declared_in, prefixed_views
from adalens.model.entities import Callable, Entity, Object, Unknown
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.regions import Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import UNKNOWN, Subtype, Type, View
from adalens.resolve.core.choosing import (
    resolve,
    resolve_alone,
    resolve_asserted,
    resolve_integer,
    resolve_of_class,
)
from adalens.resolve.core.context import Context, Fault, surrounding
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.readings import GUESS, NO, YES, Reading, candidates, interprets
from adalens.resolve.core.staticness import has_dynamic_predicate, is_static_subtype
from adalens.resolve.names.dereferences import dereferenced
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.resolve.subtypes.ranges import is_range, resolve_discrete_range
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.names import choice_key, direct_key, last_key


def _is_iterator(context: Context, type: Type, name: str) -> bool:
    """Whether it descends from one of the interfaces of an instance of Ada.Iterator_Interfaces."""
    return any(
        each.name.lower() == name and each.region is not None and each.region.library_name == "ada.iterator_interfaces"
        for each in ancestors(type, context.place)
    )


def _iterable_function(context: Context, type: Type, role: str) -> Subtype | None:
    """The result of a function that GNAT's aspect Iterable names."""
    aspect = aspect_of(type, "iterable", context.place)
    if aspect is None or not isinstance(aspect.value, nodes.Aggregate):
        return None
    for each in aspect.value.components:
        if choice_key(each) == role:
            for entity in declared_in(aspect.entity.region.end, direct_key(each.value)):
                if isinstance(entity, Callable) and entity.profile.parameters and entity.profile.result:
                    if entity.profile.parameters[0].subtype.type is aspect.entity.subtype.type:
                        return entity.profile.result
    return UNKNOWN.base


def element_subtype(context: Context, type: Type) -> Subtype | None:
    """Of an array or an iterable container."""
    view = context.view(type)
    if view.component is not None:
        return view.component
    aspect = aspect_of(type, "iterator_element", context.place)
    if aspect is not None and aspect.value is not None:
        return subtype_mark(aspect_context(aspect).quietly(), aspect.value)
    return _iterable_function(context, type, "element")


def _cursor_subtype(context: Context, type: Type) -> Subtype | None:
    if not _is_iterator(context, type, "forward_iterator"):
        return _iterable_function(context, type, "first")
    for ancestor in ancestors(type, context.place):
        for first in prefixed_views(ancestor, "first", context.place):
            if len(first.profile.parameters) == 1 and first.profile.result is not None:
                return first.profile.result
    return UNKNOWN.base


def resolve_container(context: Context, node: nodes.Expression, *, is_prefix: bool = True) -> tuple[Meaning, Subtype]:
    """An array or an iterable container, and the subtype of its elements."""

    def has_elements(view: View) -> bool:
        return element_subtype(context, (view.designated or view.subtype).type) is not None

    types = [view for each in candidates(context, node) if has_elements(view := context.view(each))]
    is_beside_access = any(each.designated for each in types) and not all(each.designated for each in types)
    meaning = resolve_of_class(
        context,
        node,
        # Of overloaded functions, one that returns a container needs no dereference, and is the one that GNAT takes.
        lambda view: has_elements(view) and not (is_beside_access and view.designated),
        "an array or an iterable container type",
    )
    if (designated := context.view(meaning.type).designated) is not None:
        if not is_prefix and context.view(designated.type).kind != "unknown":
            message = f"{context.quote(node)} is an access value, and a loop does not dereference it"
            fixes = [surrounding("Add `.all`", node, "", ".all", certain=True)]
            context.report(rules.ILLEGAL_ITERATION, node, message, "5.5.2(3)", help="add `.all`", fixes=fixes)
        meaning = dereferenced(context, node, meaning, designated)
    poison = unknown_type(context, meaning.subtype)
    return meaning, poison.base if poison else element_subtype(context, meaning.type) or UNKNOWN.base


def _over_elements(context: Context, node: nodes.Iterator, parameter: Object) -> None:
    container, parameter.subtype = resolve_container(context, node.domain, is_prefix=False)
    view, parameter.container = context.view(container.type), container
    is_variable = container.form == "variable"
    fault = (
        ("depends on a discriminant that the loop could change", "5.5.2(6.1)")
        if may_vanish(context, container)
        else None
    )
    if view.kind == "array":
        parameter.is_constant, parameter.is_aliased = not is_variable, view.has_aliased_components
    elif view.kind == "unknown" or aspect_of(container.type, "iterable", context.place):
        parameter.is_aliased, parameter.is_constant, fault = True, False, None
    else:
        has_references = aspect_of(container.type, "variable_indexing", context.place) is not None
        parameter.is_constant, parameter.is_aliased = not (is_variable and has_references), True
        if (
            parameter.is_constant
            and has_references
            and not aspect_of(container.type, "constant_indexing", context.place)
        ):
            fault = "is a constant, and its type has no Constant_Indexing", "5.5.2(6)"
        elif (iterate := _default_iterator(context, container.type)) is not None:
            fault = fault or _default_iterator_fault(context, node, container, iterate)
    if fault is not None:
        context.report(rules.ILLEGAL_ITERATION, node.domain, f"{context.quote(node.domain)} {fault[0]}", fault[1])


def _default_iterator(context: Context, container: Type) -> Callable | None:
    """RM 5.5.1(8)."""
    aspect = aspect_of(container, "default_iterator", context.place)
    for each in prefixed_views(container, last_key(aspect.value), context.place) if aspect else ():
        if each.profile.required <= 1 and each.profile.result is not None:
            if _is_iterator(context, each.profile.result.type, "forward_iterator"):
                return each
    return None


def _default_iterator_fault(
    context: Context, node: nodes.Iterator, container: Meaning, iterate: Callable
) -> Fault | None:
    assert iterate.profile.result is not None
    iterator, first = iterate.profile.result.type, iterate.profile.parameters[0]
    if node.is_reverse and not _is_iterator(context, iterator, "reversible_iterator"):
        return "cannot be traversed in reverse: its default iterator is not reversible", "5.5.2(4)"
    if first.mode != "in" and container.form != "variable":
        return f"is a constant, and its default iterator `{iterate.name.text}` needs a variable", "5.5.2(6.2)"
    return _cursor_fault(context, _cursor_subtype(context, iterator))


def _cursor_fault(context: Context, cursor: Subtype | None) -> Fault | None:
    if cursor is not None and is_limited(cursor.type, context.place):
        return f"has cursors of the limited type `{cursor.type.name}`, which a loop cannot assign", "5.5.2(6.3)"
    return None


def _traversed(context: Context, node: nodes.Expression, iterator: Meaning) -> Meaning:
    """An iterator that a call makes refers to the container which is the call's first operand."""
    function, name = iterator.entity, node.prefix if isinstance(node, nodes.Apply) else node
    if not isinstance(function, Callable) or iterator.profile is None:
        return iterator
    if isinstance(name, nodes.Selected) and len(iterator.profile.parameters) < len(function.profile.parameters):
        return resolve_alone(context.quietly(), name.prefix)
    return iterator.parts[0] if iterator.parts else iterator


def _iterator_fault(context: Context, node: nodes.Iterator, iterator: Meaning, cursor: Subtype) -> Fault | None:
    if node.is_reverse and not _is_iterator(context, iterator.type, "reversible_iterator"):
        return "is not a reversible iterator", "5.5.2(4)"
    if may_vanish(context, _traversed(context, node.domain, iterator)):
        return "depends on a discriminant that the loop could change", "5.5.2(6.1)"
    return _cursor_fault(context, cursor)


def _over_cursors(context: Context, node: nodes.Iterator, parameter: Object) -> None:
    def is_iterator(view: View) -> bool:
        return _cursor_subtype(context, view.subtype.type) is not None

    types = candidates(context, node.domain)
    if len(types) == 1 and not is_iterator(context.view(types[0])) and element_subtype(context, types[0]):
        message = f"{context.quote(node.domain)} is not a range or an iterator"
        help = "write `of` for its elements" + ", or `'Range` for its indices" * bool(context.view(types[0]).indices)
        context.report(rules.ILLEGAL_ITERATION, node.domain, message, help=help)
        parameter.subtype = context.erroneous.base
        return
    meaning = resolve_of_class(context, node.domain, is_iterator, "an iterator type, or a range")
    poison = unknown_type(context, meaning.subtype)
    parameter.subtype = poison.base if poison else _cursor_subtype(context, meaning.type) or UNKNOWN.base
    if _is_iterator(context, meaning.type, "forward_iterator"):
        if fault := _iterator_fault(context, node, meaning, parameter.subtype):
            context.report(rules.ILLEGAL_ITERATION, node.domain, f"{context.quote(node.domain)} {fault[0]}", fault[1])


def _over_range(context: Context, node: nodes.Iterator, parameter: Object) -> Meaning:
    meaning = resolve_discrete_range(context, node.domain)
    parameter.subtype = subtype = meaning.subtype
    predicated = context.nominal(subtype)
    if predicated.predicates and (has_dynamic_predicate(predicated) or not is_static_subtype(context, subtype)):
        if not context.view(subtype.type).is_formal:
            message = f"`{subtype_name(subtype)}` has a predicate and is not static, so a loop cannot run over it"
            is_lax = isinstance(node.domain, nodes.SubtypeIndication) and not has_dynamic_predicate(predicated)
            (context.tolerate if is_lax else context.report)(rules.ILLEGAL_ITERATION, node.domain, message, "3.2.4(27)")
    return meaning


def declare_iterator(
    context: Context, node: nodes.Iterator, owner: Entity | None = None, subtype: Subtype | None = None
) -> tuple[Context, Object]:
    """The context inside the construct, and its parameter. A `subtype` means that the domain is resolved already."""
    region = Region.inside(context.place, "loop", owner)
    parameter = Object(node.name, region, 2, node, role="loop parameter", is_constant=True)
    if node.parameters:  # RM 5.5.3: their types come from the procedure that is called
        for name in node.parameters:
            region.add(Unknown(name, region, 2))
        return context.at(region.end), parameter
    region.add(parameter)
    header = context.at(region.place(2))
    if subtype is not None:
        parameter.subtype = subtype
    elif node.is_of:
        _over_elements(header, node, parameter)
    elif is_range(header, node.domain):
        _over_range(header, node, parameter)
    else:
        _over_cursors(header, node, parameter)
    if node.subtype is not None:
        written = subtype_indication(header, node.subtype)
        if subtype is None and not statically_match(written, parameter.subtype, context.place):
            what = "elements" if node.is_of else "cursors"
            message = f"the {what} are of subtype `{subtype_name(parameter.subtype)}`, and this does not match it"
            context.report(rules.SUBTYPES_DO_NOT_MATCH, node.subtype, message, "5.5.2(5)")
    context.record_entity(node.name, parameter)
    inner = context.at(region.end)
    if node.filter is not None:
        resolve_asserted(inner, node.filter)
    return inner, parameter


def declare_chunk(context: Context, chunk: nodes.Expression | nodes.Iterator | None) -> Context:
    """RM 5.5(3.1)."""
    if isinstance(chunk, nodes.Iterator):
        return declare_iterator(context, chunk)[0]
    if chunk is not None:
        resolve_integer(context, chunk)
    return context


@define(eq=False, repr=False)
class Quantification(Reading):
    def fit(self, context: Context, expected: Type) -> int:
        view = context.view(expected)
        return YES if view.is_boolean else GUESS if view.kind == "unknown" else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Quantified)
        type = expected.type if expected and context.view(expected.type).is_boolean else BOOLEAN
        resolve(declare_iterator(context, node.iterator)[0], node.predicate, type.base)
        return Meaning(type, type.base, node)

    def describe(self, context: Context) -> str:
        return "a quantified expression"


@interprets(nodes.Quantified)
def _quantified(context: Context, node: nodes.Quantified) -> list[Reading]:
    return [Quantification(BOOLEAN)]
