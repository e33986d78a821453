"""Allocators (RM 4.8)."""

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.lookup.limited_views import is_incomplete
from adalens.lookup.matching import class_covers
from adalens.lookup.views import aspect_of, is_definite
from adalens.model.meanings import Meaning, Tagging
from adalens.model.printing import subtype_name
from adalens.model.types import ELEMENTARY_KINDS, DiscriminantConstraint, Subtype, Type, View
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.core.implicit_conversions import (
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
from adalens.syntax import nodes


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
        constraint = self.allocated.constraint if isinstance(node.subject, nodes.Apply) else None
        for value in constraint.accesses if isinstance(constraint, DiscriminantConstraint) else ():
            _check_discriminant_level(context, value, context.view(self.allocated.type), expected.type)
        for part in constituents(parts[0]) if parts else ():
            view = context.view(part.type)
            if context.file.std == 2012 or any(each.subtype.type.is_anonymous for each in view.discriminants):
                check_aliased_actuals(context, part, context.view(expected.type).level)
            for value in part.parts if isinstance(part.node, nodes.Aggregate) else ():
                _check_discriminant_level(context, value, view, expected.type)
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


def _check_discriminant_level(context: Context, value: Meaning, view: View, access: Type) -> None:
    """RM 4.8(5.3), where an aggregate gives an access discriminant as `X'Access`."""
    is_discriminant = any(each.subtype.type is value.type for each in view.discriminants) and value.type.is_anonymous
    if is_discriminant and isinstance(value.node, nodes.Attribute) and value.node.designator.key == "access":
        if is_deeper(value.level, context.view(access).level):
            message = (
                f"{context.quote(value.node.prefix)} is declared deeper than "
                f"`{access.name}`, so the new object might outlive it"
            )
            is_accepted = context.is_result and value.prefix is not None and is_tied_to_result(value.prefix)
            (context.tolerate if is_accepted else context.report)(
                rules.ILLEGAL_ALLOCATOR, value.node, message, "4.8(5.3)"
            )
