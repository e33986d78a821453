"""The aspects that make a type an iterable container (RM 5.5.1(7-21))."""

from adalens.legality.representation.specified import Specified, aspect_rule
from adalens.legality.types.properties import is_understood
from adalens.lookup.matching import class_covers
from adalens.lookup.views import ancestors, aspect_of
from adalens.lookup.visibility import declared_in, prefixed_views
from adalens.model.entities import Callable, designated_or_own
from adalens.model.types import Type
from adalens.resolve.core.context import Context
from adalens.resolve.expressions.iterators import element_subtype
from adalens.resolve.names.dereferences import reference_discriminant
from adalens.syntax.names import last_key

_INDEXING = ("constant_indexing", "variable_indexing")


def _at_end(it: Specified) -> Context:
    return Context(it.entity.region.end_of_list(it.entity.ordinal))


def _functions_of(it: Specified, key: str) -> list[Callable] | None:
    """Those of this name in the type's list that take the container first. None if one is not understood."""
    found = []
    for each in declared_in(_at_end(it).place, key):
        if isinstance(each, Callable) and (each.is_unknown or each.profile.is_poisoned):
            return None
        if isinstance(each, Callable) and each.profile.result is not None and each.profile.parameters:
            first = designated_or_own(each.profile.parameters[0].subtype.type)
            found += [each] if (first.specific or first) is it.subtype.type else []
    return found


def _cursor_of(context: Context, iterator: Type) -> Type | None:
    """None unless it is an iterator type."""
    for each in ancestors(iterator, context.place):
        if each.name.lower() == "forward_iterator" and each.region is not None:
            if each.region.library_name == "ada.iterator_interfaces":
                results = (first.profile.result for first in prefixed_views(each, "first", context.place))
                return next((result.type for result in results if result is not None), None)
    return None


def _is_default_indexing(context: Context, function: Callable, key: str, cursor: Type, element: Type) -> bool:
    formals, result = function.profile.parameters, function.profile.result
    if result is None or len(formals) < 2 or any(each.default is None for each in formals[2:]):
        return False
    discriminant = reference_discriminant(context, result.type)
    designated = context.view(discriminant.subtype.type).designated if discriminant else None
    given = [*([designated.type] if designated else []), *([result.type] if key == "constant_indexing" else [])]
    is_element = any(class_covers(element, each, context.place) for each in given)
    return is_element and class_covers(formals[1].subtype.type, cursor, context.place)


def _check_indexing(it: Specified, cursor: Type) -> None:
    """RM 5.5.1(12-20). GNAT looks for these functions only in a loop."""
    context, type = _at_end(it), it.subtype.type
    element = element_subtype(context, type)
    for key in _INDEXING if element is not None and not element.type.is_poison else ():
        aspect = aspect_of(type, key, context.place)
        if aspect is None or element is None or aspect.entity.subtype.type is not type:
            continue
        functions = _functions_of(it, last_key(aspect.value))
        count = sum(_is_default_indexing(context, each, key, cursor, element.type) for each in functions or ())
        if functions and count != 1:
            message = f"{key.title()} of an iterable container must name exactly one function that gives the element "
            it.refuse(f"{message}for a `{cursor.name}`", "5.5.1(12)", node=aspect.value, is_accepted_by_gnat=True)


@aspect_rule("default_iterator iterator_element")
def check_iterable(it: Specified) -> None:
    context, type, title = _at_end(it), it.subtype.type, it.specification.title
    if not is_understood(type, context.place):
        return
    if not any(aspect_of(type, key, context.place) for key in _INDEXING):
        it.refuse(f"{title} needs Constant_Indexing or Variable_Indexing beside it", "5.5.1(7)")
        return
    functions = _functions_of(it, last_key(it.specification.value)) if it.key == "default_iterator" else None
    if functions is None or any(aspect_of(each, it.key, context.place) for each in ancestors(type, context.place)[1:]):
        return
    results = [
        e.profile.result.type
        for e in functions
        if e.profile.result and all(p.default for p in e.profile.parameters[1:])
    ]
    if not all(is_understood(each, context.place) for each in results):
        return
    cursors = list(filter(None, (_cursor_of(context, each) for each in results)))
    if len(cursors) == 1:
        _check_indexing(it, cursors[0])
    else:
        message = f"{title} must name just one function of this list that needs only a {it.name} and gives an iterator"
        it.refuse_value(message, "5.5.1(8)")
