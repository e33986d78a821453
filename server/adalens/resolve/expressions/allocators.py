"""Allocators (RM 4.8)."""

from collections.abc import Iterator

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.limited_views import is_incomplete
from adalens.lookup.matching import class_covers
from adalens.lookup.views import ancestors, aspect_of, is_definite
from adalens.model.meanings import Meaning, Tagging
from adalens.model.printing import subtype_name
from adalens.model.types import DEEPEST, ELEMENTARY_KINDS, DiscriminantConstraint, Subtype, Type, View
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.core.implicit_conversions import (
    access_level,
    check_aliased_actuals,
    check_newly_constructed,
    constituents,
    is_deeper,
    is_tied_to_result,
)
from adalens.resolve.core.literals import OpenReading, unknown_type
from adalens.resolve.core.readings import GUESS, NO, YES, Reading, interprets, readings
from adalens.resolve.names.incomplete_views import require_complete
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.values.pools import why_no_pool
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.names import direct_key


@define(eq=False, repr=False)
class Allocation(OpenReading):
    allocated: Subtype

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        if view.designated is None:
            return NO
        wanted, given = view.designated.type, self.allocated.type
        if wanted.is_poison or given.is_poison:
            return GUESS
        is_covered = class_covers(wanted, given, context.place) or (expected.is_anonymous and given.specific is wanted)
        return YES if is_covered else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Allocator)
        if node.subpool is not None:
            resolve_alone(context, node.subpool)
        parts = []
        if isinstance(node.subject, nodes.Qualified):
            parts.append(
                resolve(context, node.subject, self.allocated, is_controlling=self.allocated.type.specific is not None)
            )
            check_newly_constructed(context, parts[0])
        if (poison := unknown_type(context, expected)) is not None or expected is None:
            return context.poisoned(node, poison)
        if context.view(self.allocated.type).is_abstract:
            message = f"an object of the abstract type `{subtype_name(self.allocated)}` cannot be allocated"
            context.report(rules.ABSTRACT_OBJECT, node, message, "3.9.3(8)")
        elif fault := self._fault(context, node, expected.type):
            context.report(rules.ILLEGAL_ALLOCATOR, node, *fault)
        elif node.subpool is not None and not _may_have_subpools(context, expected.type):
            message = f"a subpool needs a storage pool with subpools, and that of `{expected.type.name}` has none"
            context.tolerate(rules.ILLEGAL_ALLOCATOR, node.subpool, message, "4.8(5.1)")
        constraint = self.allocated.constraint
        accesses = constraint.accesses if isinstance(constraint, DiscriminantConstraint) else ()
        for value in accesses:
            named = None if isinstance(node.subject, nodes.Apply) else node.subject
            _check_discriminant_level(context, value, expected.type, named)
        for part in constituents(parts[0]) if parts else ():
            view = context.view(part.type)
            if context.file.std == 2012 or any(each.subtype.type.is_anonymous for each in view.discriminants):
                check_aliased_actuals(context, part, context.view(expected.type).level)
            for value in _access_discriminants(part, view) if not accesses else ():
                _check_discriminant_level(context, value, expected.type)
        tagging: Tagging | None = "dynamic" if self.allocated.type.specific and expected.type.is_anonymous else None
        return Meaning(expected.type, expected.type.base, node, parts=parts, tagging=tagging)

    def _fault(self, context: Context, node: nodes.Allocator, type: Type) -> Fault | None:
        access, allocated, place = context.view(type), self.allocated, context.place
        view, name, subject = context.view(allocated.type), subtype_name(allocated), node.subject
        if view.kind == "unknown":
            return None
        if is_incomplete(allocated, place):
            if not isinstance(subject, nodes.Qualified):  # else its mark has been refused
                require_complete(context, subject, allocated, "it cannot be allocated", needs_layout=True)
            return None
        if not isinstance(subject, nodes.Qualified):
            if isinstance(subject, nodes.SubtypeIndication) and subject.not_null:
                return "an allocator without an initial value cannot have `not null`", "4.8(2.1)"
            is_constrained = isinstance(subject, nodes.Apply) and view.designated is not None
            if (is_constrained or isinstance(subject, nodes.SubtypeIndication)) and view.kind in ELEMENTARY_KINDS:
                return f"an allocator can constrain only a composite subtype, and `{name}` is not one", "4.8(4)"
            if not is_definite(allocated, place):
                return f"`{name}` is indefinite, so the allocator needs a constraint or an initial value", "4.8(4)"
            if access.is_constant:
                return "an allocator of an access-to-constant type needs an initial value", "4.8(5)"
        if access.designated is not None and access.designated.type.specific is not None and not view.is_formal:
            region = allocated.type.region
            if region is not None and is_deeper(region.level, access.level):
                return f"type `{name}` is declared deeper than the access type `{type.name}`", "4.8(5.2)"
        if why := why_no_pool(context, type):
            return f"`{type.name}` {why[0]}, so nothing can be allocated", why[1]
        if node.subpool is not None and aspect_of(type, "storage_pool", place) is None:
            return f"a subpool needs a storage pool with subpools, and `{type.name}` has none", "4.8(5.1)"
        return None

    def describe(self, context: Context) -> str:
        return f"an allocator of `{subtype_name(self.allocated)}`"


@interprets(nodes.Allocator)
def _allocator(context: Context, node: nodes.Allocator) -> list[Reading]:
    if isinstance(node.subject, nodes.Qualified):
        return [Allocation(readings(context, node.subject)[0].subtype)]
    return [Allocation(subtype_indication(context, node.subject))]


def _may_have_subpools(context: Context, access: Type) -> bool:
    aspect = aspect_of(access, "storage_pool", context.place)
    if aspect is None or aspect.value is None:
        return True
    types = ancestors(resolve_alone(aspect_context(aspect).quietly(), aspect.value).type, context.place)
    return any(each.is_poison or each.name.lower() == "root_storage_pool_with_subpools" for each in types)


def _access_discriminants(aggregate: Meaning, view: View) -> Iterator[Meaning]:
    """The values that an aggregate gives them."""
    node = aggregate.node
    if isinstance(node, nodes.Aggregate) and node.ancestor is None:
        for position, discriminant in enumerate(view.discriminants):
            for at, each in enumerate(node.components) if discriminant.subtype.type.is_anonymous else ():
                if isinstance(each, nodes.Association):
                    if discriminant.name.key in map(direct_key, each.choices) if each.choices else at == position:
                        yield from (part for part in aggregate.parts if part.node is each.value)
    elif isinstance(node, nodes.Aggregate):
        types = [each.subtype.type for each in view.discriminants]
        yield from (part for part in aggregate.parts if part.type.is_anonymous and part.type in types)


def _check_discriminant_level(context: Context, value: Meaning, access: Type, named: nodes.Node | None = None) -> None:
    """RM 4.8(5.3). `named` is the subtype whose declaration gave the value: GNAT does not look there."""
    if isinstance(value.node, nodes.Attribute):
        level, what = value.level if value.node.designator.key == "access" else None, value.node.prefix
    elif value.is_object and not value.is_new and isinstance(value.node, nodes.Expression):
        level, what = access_level(context, value), value.node
    else:
        return
    if is_deeper(level, context.view(access).level):
        subject = "what an access discriminant designates" if named else context.quote(what)
        message = f"{subject} is declared deeper than `{access.name}`, so the new object might outlive it"
        is_accepted = (
            named is not None or level == DEEPEST or (context.is_result and is_tied_to_result(value.prefix or value))
        )
        report = context.tolerate if is_accepted else context.report
        report(rules.ILLEGAL_ALLOCATOR, named or value.node, message, "4.8(5.3)")
