"""Storage pools, their defaults and subpools, and deallocation (RM 13.11)."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_STATEMENT, NOT_A_VARIABLE
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.legality.representation.specified import Specified, aspect_rule, heading
from adalens.legality.subprograms.properties import original
from adalens.lookup.views import ancestors
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable, Object
from adalens.model.meanings import Meaning
from adalens.model.standard import is_standard
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.values.pools import why_no_pool
from adalens.resolve.values.representation import runtime_subtype
from adalens.syntax import nodes
from adalens.syntax.names import direct_key


def resolve_pool(context: Context, name: nodes.Expression) -> Meaning:
    """RM 13.11(15), 13.11.3(4)."""
    pool = resolve(context, name, runtime_subtype(context, "system.storage_pools", "root_storage_pool").type.class_wide)
    if pool.form != "variable":
        context.report(
            NOT_A_VARIABLE, name, f"a storage pool is a variable, and {context.quote(name)} is not", "13.11(15)"
        )
    return pool


def check_default_pool(context: Context, indicator: nodes.Expression) -> None:
    """RM 13.11.3(3.1-5.2), of the pragma and of the aspect."""
    if direct_key(indicator) == "standard":
        hiding = next((e for e in directly_visible(context.place, "standard") if not is_standard(e.region)), None)
        if hiding is not None:
            message = "`Standard` cannot stand for the standard pool where something else has that name"
            context.report(ILLEGAL_REPRESENTATION, indicator, message, "13.11.3(4.1)", notes=[note_on(hiding)])
    elif isinstance(indicator, nodes.NullLiteral):
        return
    elif context.place.region.kind == "context":
        message = "as a configuration pragma, Default_Storage_Pool takes only `null` or `Standard`"
        context.report(ILLEGAL_REPRESENTATION, indicator, message, "13.11.3(4.2)")
    else:
        resolve_pool(context, indicator)


@aspect_rule("storage_pool storage_size")
def check_pool_or_size(it: Specified) -> None:
    region = it.view.region if it.view.kind == "task" and it.view.parent is None and not it.is_aspect else None
    if region is not None and "storage_size" in (region.pragmas or ()):
        it.refuse(f"Storage_Size of {it.name} is specified already, by a pragma", "13.1(9.3)")
    other = it.other("storage_size" if it.key == "storage_pool" else "storage_pool")
    if other is not None and it.follows(other):
        notes = [it.context.note(heading(other), "the other")]
        it.refuse(f"{it.name} can have a Storage_Pool or a Storage_Size, but not both", "13.11(3)", notes=notes)


def _supports_subpools(context: Context, pool: Meaning) -> bool:
    return any(
        each.name == "Root_Storage_Pool_With_Subpools" and each.region is not None and each.region.file.is_predefined
        for each in ancestors(pool.type, context.place)
    )


def _lifetime_fault(context: Context, pool: Meaning) -> str | None:
    part: Meaning | None = pool
    while part is not None:
        if part.is_dereference and part.whole is not None:
            access = context.view(part.whole.type)
            is_nested = access.is_general and access.level != 0
            return "is reached through a general access type that is not at library level" if is_nested else None
        if isinstance(part.entity, Object) and part.entity.role == "parameter":
            return "is a parameter, or a part of one"
        part = part.whole
    return None


@aspect_rule("storage_pool")
def check_subpool_access_type(it: Specified) -> None:
    """RM 13.11.4(22-23)."""
    pool, view = it.meaning, it.view
    if pool is None or pool.type.is_poison or not _supports_subpools(it.context, pool):
        return
    if view.is_general:
        message = f"a pool with subpools needs a pool-specific access type, and {it.name} is general"
        it.refuse(message, "13.11.4(22)")
    elif fault := _lifetime_fault(it.context, pool):
        it.refuse(f"a pool with subpools cannot be one that {fault}", "13.11.4(23)")
    elif pool.level is not None and view.level is not None and view.level > pool.level:
        it.refuse_value(f"{it.name} is declared deeper than its pool, which has subpools", "13.11.4(23)")


def check_deallocation(context: Context, call: Meaning, procedure: Callable) -> None:
    """RM 13.11.2(3.1)."""
    instance = original(procedure)
    if not isinstance(instance.node, nodes.Instantiation) or len(instance.profile.parameters) != 1:
        return
    formals = instance.profile.region.outer if instance.profile.region else None
    generic = formals.region.generic if formals else None
    if generic is not None and generic.name.key == "unchecked_deallocation" and generic.region.file.is_predefined:
        type = instance.profile.parameters[0].subtype.type
        if why := why_no_pool(context, type):
            context.report(
                ILLEGAL_STATEMENT, call.node, f"`{type.name}` {why[0]}, so nothing can be freed", "13.11.2(3.1)"
            )


def check_default_pool_pragma(context: Context, node: nodes.Pragma, *, is_statement: bool) -> None:
    """RM 13.11.3(3.2, 4.3)."""
    place, region = context.place, context.place.region
    is_private = region.kind == "package" and place.limit > region.visible_end
    if is_statement or is_private or region.kind not in ("context", "package", "package body", "body", "block"):
        message = "pragma Default_Storage_Pool stands in a package's visible part, or in a declarative part"
        (context.tolerate if is_private else context.report)(ILLEGAL_REPRESENTATION, node, message, "13.11.3(3.2)")
        return
    if region.kind == "context" and any(each.default_pools for each in place.regions() if each.kind != "context"):
        message = "a Default_Storage_Pool of an enclosing unit holds here, so a configuration pragma cannot give one"
        context.tolerate(ILLEGAL_REPRESENTATION, node, message, "13.11.3(4.3)")
    check_default_pool(context, node.arguments[0].value)
