"""A full constant declaration, against the deferred one (RM 7.4(5-7.1))."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.types import ILLEGAL_COMPLETION
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import context_after
from adalens.lookup.matching import constraints_match, statically_match
from adalens.model.entities import Object
from adalens.model.printing import distinct_names, subtype_name
from adalens.model.types import ACCESS_KINDS
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.syntax import nodes


@declaration_rule(nodes.ObjectDeclaration)
def check_full_constant(item: Item, node: nodes.ObjectDeclaration) -> None:
    for full in item.entities if node.is_constant else ():
        deferred = full.completes
        if isinstance(full, Object) and isinstance(deferred, Object):
            deferred.elaborate()
            context = context_after(item)
            notes = [note_on(deferred, "the deferred constant")]
            if fault := _fault(context, full, deferred):
                context.report(ILLEGAL_COMPLETION, full.name, *fault, notes=notes)
            elif _loses_null_exclusion(context, full, deferred):
                # GNAT compares only the words `not null` in the two declarations.
                mark = deferred.node.subtype if isinstance(deferred.node, nodes.ObjectDeclaration) else None
                report = context.tolerate if isinstance(mark, (nodes.Identifier, nodes.Selected)) else context.report
                message = f"the deferred constant `{full.name.text}` excludes null, so its full declaration must"
                report(ILLEGAL_COMPLETION, full.name, message, "7.4(7.1)", notes=notes)


def _loses_null_exclusion(context: Context, full: Object, deferred: Object) -> bool:
    is_known = context.view(full.subtype.type).kind != "unknown"
    return (
        is_known and context.nominal(deferred.subtype).excludes_null and not context.nominal(full.subtype).excludes_null
    )


def _fault(context: Context, full: Object, deferred: Object) -> Fault | None:
    own, wanted, name = context.nominal(full.subtype), context.nominal(deferred.subtype), f"`{full.name.text}`"
    kinds = {context.view(each.type).kind for each in (own, wanted)}
    if "unknown" in kinds:
        return None
    if own.type is not wanted.type:
        is_anonymous_access = own.type.is_anonymous and wanted.type.is_anonymous and kinds <= ACCESS_KINDS
        if not (is_anonymous_access and statically_match(own, wanted, context.place)):
            if is_anonymous_access and own.excludes_null != wanted.excludes_null:
                return f"either both declarations of {name} say `not null`, or neither does", "7.4(5)"
            here, there = distinct_names(own, wanted)
            return f"{name} is of type `{here}` here, but was deferred with another type, `{there}`", "7.4(5)"
    if wanted.constraint is not None and not constraints_match(own.constraint, wanted.constraint):
        return f"the constraint of {name} must statically match that of its deferred `{subtype_name(wanted)}`", "7.4(6)"
    if deferred.is_aliased and not full.is_aliased:
        return f"the deferred constant {name} is `aliased`, so its full declaration must be", "7.4(7)"
    return None
