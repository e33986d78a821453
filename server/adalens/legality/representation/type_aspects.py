"""The aspects that give a type references, indexing or literals (RM 4.1.5, 4.1.6, 4.2.1, 13.1.1(18.2-18.5))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule
from adalens.lookup.matching import statically_match
from adalens.lookup.views import aspect_of, full_view, is_string_type, view_of
from adalens.model.entities import Callable, Object, TypeEntity, designated_or_own
from adalens.model.types import NUMERIC_KINDS, AspectUse, DiscriminantConstraint, Type, View
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.readings import denotations
from adalens.resolve.expressions.iterators import element_subtype
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.dereferences import reference_discriminant
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, direct_key, last_key

INDEXING = ("constant_indexing", "variable_indexing")
LITERALS = ("integer_literal", "real_literal", "string_literal")
_NONOVERRIDABLE = ("implicit_dereference", *INDEXING, "default_iterator", "iterator_element")


def _name(aspect: AspectUse | None) -> str:
    return last_key(aspect.value) if aspect else ""


def _parents(view: View) -> list[Type]:
    return [*([view.parent.type] if view.parent else ()), *view.progenitors]


def _inherited_name(context: Context, view: View, key: str) -> str | None:
    """What an inherited aspect names, in the terms of the derived type, whose discriminants may be new."""
    name = next(filter(None, (_name(aspect_of(each, key, context.place)) for each in _parents(view))), None)
    constraint = view.parent.constraint if view.parent else None
    if name is not None and key == "implicit_dereference" and isinstance(constraint, DiscriminantConstraint):
        value = constraint.values.get(name)
        return value.name.key if isinstance(value, Object) else name
    return name


def _confirms(context: Context, view: View, key: str, own: nodes.Aspect, entity: TypeEntity) -> bool:
    if key != "iterator_element" or own.value is None:
        return _inherited_name(context, view, key) == last_key(own.value)
    written = subtype_mark(aspect_context(AspectUse(key, own.value, entity)).quietly(), own.value)
    inherited = (element_subtype(context, each) for each in _parents(view))
    return all(each is None or statically_match(each, written, context.place) for each in inherited)


def _partial_view(entity: TypeEntity) -> TypeEntity | None:
    partial = entity.completes
    is_private = isinstance(partial, TypeEntity) and partial.definition and partial.definition.kind != "incomplete"
    return partial if isinstance(partial, TypeEntity) and is_private else None


def _allows(partial: TypeEntity, key: str) -> bool:
    view = view_of(partial.subtype.type, partial.region.place(partial.ordinal + 1))
    return bool(view.discriminants) if key == "implicit_dereference" else view.is_tagged


@declaration_rule(nodes.TypeDeclaration, in_instances=True)
def check_inherited_aspects(item: Item, node: nodes.TypeDeclaration) -> None:
    if isinstance(entity := item.entities[0], TypeEntity):
        _check_nonoverridable(Context(item.after), entity, node)


def _check_nonoverridable(context: Context, entity: TypeEntity, node: nodes.TypeDeclaration) -> None:
    view, partial = entity.definition, _partial_view(entity)
    if view is None or (view.parent is None and not view.progenitors and not node.aspects):
        return
    written = {aspect_key(each): each for each in node.aspects}
    for key in _NONOVERRIDABLE:
        own, title = written.get(key), key.title()
        inherited = _inherited_name(context, view, key)
        if own is not None and partial is not None and _allows(partial, key):
            message = f"{title} must be specified on the partial view of `{node.name.text}`, not on its full view"
            is_accepted = key != "implicit_dereference" and bool(partial.definition and partial.definition.extension)
            (context.tolerate if is_accepted else context.report)(ILLEGAL_ASPECT, own, message, "13.1.1(18.4)")
        elif own is not None and inherited is not None and not _confirms(context, view, key, own, entity):
            message = f"`{node.name.text}` inherits {title}, and cannot give it another value"
            is_accepted = key == "default_iterator" and view.extension == "private"
            (context.tolerate if is_accepted else context.report)(ILLEGAL_ASPECT, own, message, "13.1.1(18.3)")
        elif own is None and len({_name(aspect_of(each, key, context.place)) for each in _parents(view)} - {""}) > 1:
            message = f"`{node.name.text}` inherits different values of {title} from its ancestors"
            context.tolerate(ILLEGAL_ASPECT, node.definition or node, message, "13.1.1(18.5)")
        elif key == "implicit_dereference" and own is None and inherited and partial and _allows(partial, key):
            assert partial.definition is not None
            visible = _name((partial.definition.aspects or {}).get(key))
            if (visible or _inherited_name(context, partial.definition, key)) != inherited:
                message = (
                    f"the full view of `{node.name.text}` inherits {title}, so its partial view must have the same"
                )
                context.report(ILLEGAL_ASPECT, node.definition or node, message, "13.1.1(18.4)")


def check_implicit_dereference(context: Context, value: nodes.Expression, entity: TypeEntity) -> None:
    """RM 4.1.5(2)."""
    view = context.view(entity.subtype.type)
    named = next((each for each in view.discriminants if each.name.key == direct_key(value)), None)
    if named is not None:
        context.record_entity(value, named)
    type = named.subtype.type if named else None
    if type is None or not (type.is_poison or type.is_anonymous):
        message = f"Implicit_Dereference must name an access discriminant of `{entity.name.text}`"
        context.report(ILLEGAL_ASPECT, value, message, "4.1.5(2)")


def _indexing_fault(context: Context, key: str, function: Callable, type: Type) -> str | None:
    formals, result = function.profile.parameters, function.profile.result
    if result is None or len(formals) < 2:
        return "it must be a function with at least two parameters"
    first = formals[0].subtype.type
    if (designated_or_own(first).specific or designated_or_own(first)) is not type:
        return f"its first parameter must be of type `{type.name}` or `{type.name}'Class`"
    if key == "constant_indexing":
        is_variable = first.is_anonymous and not context.view(first).is_constant
        return "an access parameter for the container must be `access constant`" if is_variable else None
    discriminant = reference_discriminant(context, result.type)
    if discriminant is None or context.view(discriminant.subtype.type).is_constant:
        return "it must return a reference type whose discriminant gives access to a variable"
    return None


def check_indexing(context: Context, key: str, value: nodes.Expression, entity: TypeEntity) -> None:
    """RM 4.1.6(1-3). Overloads that have nothing to do with the type are let be, as compilers do."""
    type, title = entity.subtype.type, key.title()
    denoted = [each.entity for each in denotations(context, value) if isinstance(each, Callee) and each.entity]
    if not denoted or any(each.profile.is_poisoned for each in denoted):
        return
    if entity.definition is not None and _inherited_name(context, entity.definition, key) is not None:
        return  # it only confirms what is inherited, or has been reported for not doing so
    if not view_of(type, entity.region.place(entity.ordinal + 1)).is_tagged:
        context.report(ILLEGAL_ASPECT, value, f"{title} needs a tagged type, and `{type.name}` is not one", "4.1.6(1)")
        return
    own = [each for each in denoted if each.region is entity.region]
    if not own:
        message = f"{title} must name functions that are declared in the same list as `{type.name}`"
        context.report(ILLEGAL_ASPECT, value, message, "4.1.6(2)")
        return
    types = (type, type.class_wide.type)
    related = [each for each in own if any(designated_or_own(f.subtype.type) in types for f in each.profile.parameters)]
    for function in related or own[:1]:
        if fault := _indexing_fault(context, key, function, type):
            message = f"`{function.name.text}` cannot serve for {title}: {fault}"
            context.report(ILLEGAL_ASPECT, value, message, "4.1.6(3)", notes=[note_on(function)])
            return


def check_literal_aspect(context: Context, key: str, value: nodes.Expression, entity: TypeEntity) -> None:
    """RM 4.2.1(3-5, 9-11)."""
    type, title = entity.subtype.type, key.title()
    text = context.standard.wide_wide_string if key == "string_literal" else context.standard.string
    denoted = [each.entity for each in denotations(context, value) if isinstance(each, Callee) and each.entity]
    function = next((each for each in denoted if each.profile.signature == (text, type)), None)
    view, whole = context.view(type), type.declarations[-1].region.end
    if is_string_type(type, whole) if key == "string_literal" else full_view(type).kind in NUMERIC_KINDS:
        message, clause = f"`{type.name}` has such literals already, so it cannot have {title}", "4.2.1(9)"
    elif function is None:
        if not denoted or any(each.profile.is_poisoned for each in denoted):
            return
        message, clause = (
            f"{title} must name a function that takes one `{text.name}` and returns `{type.name}`",
            "4.2.1(3)",
        )
    elif function.is_abstract and not view.is_abstract:
        message, clause = f"`{function.name.text}` is abstract, and `{type.name}` is not", "4.2.1(10)"
    elif view.is_tagged and _partial_view(entity) is not None:
        message, clause = f"{title} must be specified on the partial view of `{type.name}`", "4.2.1(11)"
    else:
        return
    context.report(ILLEGAL_ASPECT, value, message, clause)
