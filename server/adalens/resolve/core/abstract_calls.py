"""A call of an abstract subprogram must dispatch (RM 3.9.3(7))."""

from adalens.diagnostics.catalogue.legality import ABSTRACT_CALL
from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.types import Type
from adalens.resolve.core.context import Context


def _omits_controlling_operand(call: Meaning, entity: Callable, controlling: Type) -> bool:
    """Its default is a call of a function with a controlling result (RM 3.9.2(11))."""
    formals = [each for each in entity.profile.parameters if designated_or_own(each.subtype.type) is controlling]
    is_prefixed = call.profile is not entity.profile
    return not is_prefixed and any(each.default for each in formals) and len(call.parts) == entity.profile.required


def refuse_static_call(context: Context, call: Meaning, *, is_overlooked: bool = False) -> None:
    """For a call whose tag is now known to be static. So then is that of each tag-indeterminate operand."""
    entity = call.entity
    controlling = controlling_type(entity) if isinstance(entity, Callable) else None
    if isinstance(entity, Callable) and controlling is not None:
        # A type that is not abstract overrides what it inherits, if only in its private part (RM 3.9.3(6)).
        is_inherited_function = entity.heir is not None and designated_or_own(call.type) is controlling
        is_abstract = context.view(controlling).is_abstract and (entity.is_abstract or is_inherited_function)
        if context.place.enclosing("aspect") is not None:
            return
        if is_abstract or entity.is_formal:  # a formal subprogram dispatches only if it is abstract (RM 12.6(10.2))
            message = f"`{entity.name.text}` is abstract, so a call of it must dispatch, and this one has no tag to use"
            help = f"give it a controlling operand of type `{controlling.name}'Class`"
            (context.tolerate if is_overlooked else context.report)(ABSTRACT_CALL, call.node, message, help=help)
            return
        if context.view(controlling).is_abstract and _omits_controlling_operand(call, entity, controlling):
            message = (
                f"this call does not dispatch, so its default for a `{controlling.name}` calls an abstract function"
            )
            context.report(ABSTRACT_CALL, call.node, message, help="give every controlling operand")
            return
    for part in call.parts:
        if part.tagging == "indeterminate":
            refuse_static_call(context, part, is_overlooked=is_overlooked)
