"""A call of an abstract subprogram must dispatch (RM 3.9.3(7))."""

from adalens.diagnostics.catalogue.legality import ABSTRACT_CALL
from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable, designated_or_own
from adalens.model.meanings import Meaning
from adalens.resolve.core.context import Context


def refuse_static_call(context: Context, call: Meaning) -> None:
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
            context.report(ABSTRACT_CALL, call.node, message, help=help)
            return
    for part in call.parts:
        if part.tagging == "indeterminate":
            refuse_static_call(context, part)
