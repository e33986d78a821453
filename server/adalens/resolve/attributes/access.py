"""Access and Unchecked_Access (RM 3.10.2(23-32), 13.10), and GNAT's Unrestricted_Access."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import define, evolve

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_CALL, TYPE_MISMATCH
from adalens.lookup.matching import class_covers, subtype_difference
from adalens.lookup.specifications import is_specified_true, specifications_of
from adalens.lookup.views import aspect_of, full_view, lineage, within
from adalens.model.entities import Callable, Entity, Object
from adalens.model.meanings import Meaning
from adalens.model.printing import profile_image, subtype_name
from adalens.model.types import DEEPEST, ELEMENTARY_KINDS, UNKNOWN, Subtype, Type, View
from adalens.resolve.attributes.conventions import convention_fault, ultimately_renamed
from adalens.resolve.attributes.prefixes import attribute
from adalens.resolve.core.context import Context, Fault
from adalens.resolve.core.implicit_conversions import (
    access_level,
    designated_subtypes_agree,
    is_deeper,
    is_stand_alone_target,
    is_tied_to_result,
    level_of_instance,
    why_not_variable,
)
from adalens.resolve.core.literals import OpenReading, unknown_type
from adalens.resolve.core.mismatches import capped
from adalens.resolve.core.readings import GUESS, NO, YES, Poisoned, Reading, denotations, finish, readings, values_of
from adalens.resolve.names.calls import Callee, may_have_unseen_overloads
from adalens.resolve.names.incomplete_views import check_prefix_is_complete, check_profile_is_complete
from adalens.resolve.names.prefixes import typed
from adalens.resolve.names.protected_targets import check_internal_target
from adalens.resolve.operators.subprogram_names import conforming
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.syntax import nodes


@define(eq=False, repr=False)
class AccessAttribute(OpenReading):
    reports_own_misfit: ClassVar[bool] = True

    callees: list[Callee]
    objects: Sequence[Reading]
    own: Sequence[Type] = ()  # Unrestricted_Access needs no expected type

    def _matching(self, context: Context, expected: Type, view: View) -> Sequence[Reading]:
        if view.profile is not None:
            return conforming(context, self.callees, view.profile)
        if view.designated is None:
            return ()
        wanted = view.designated.type
        return [
            each
            for each in self.objects
            if class_covers(wanted, each.type, context.place) or each.type.specific is wanted
        ]

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        found = self._matching(context, expected, view)
        if not found:
            return NO
        is_guess = (view.designated and view.designated.type.is_poison) or (view.profile and view.profile.is_poisoned)
        return GUESS if is_guess else YES

    def candidates(self, context: Context) -> Sequence[Type]:
        return self.own

    def with_own_types(self, context: Context) -> Reading:
        return evolve(self, own=[_own_type(context, each) for each in self.callees or self.objects[-1:]])

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Attribute)
        every = [*self.callees, *self.objects]
        if (poison := unknown_type(context, expected)) is not None or expected is None:
            if len(every) == 1:
                finish(context, node.prefix, every[0])
            return context.poisoned(node, poison)
        type, view = expected.type, context.view(expected.type)
        found = self._matching(context, type, view)
        if len(found) > 1 and view.designated is not None:
            top = max(each.preference(each.type) for each in found)
            found = [each for each in found if each.preference(each.type) == top]
        if len(found) != 1:
            if self.callees and may_have_unseen_overloads(context, node.prefix, self.callees):
                return context.poisoned(node, UNKNOWN)
            if not found or self.accepts(context, type, view) == YES:
                self._report(context, node, expected, found)
            return context.poisoned(node)
        prefix = finish(context, node.prefix, found[0])
        if view.profile is None:
            check_prefix_is_complete(context, prefix)
        elif prefix.profile is not None:
            check_profile_is_complete(context, node.prefix, prefix.profile)
            if isinstance(prefix.entity, Callable):
                check_internal_target(context, node.prefix, prefix.entity)
        meaning = Meaning(type, type.base, node, is_name=True, level=prefix.level, prefix=prefix)
        if prefix.type.specific is not None and type.is_anonymous:
            meaning.tagging = "dynamic"
        if type in self.own and prefix.is_aliased:
            return meaning
        if not prefix.is_aliased and aspect_of(type, "extended_access", context.place):
            prefix.is_aliased = isinstance(prefix.node, nodes.Apply) and bool(prefix.whole and prefix.whole.is_aliased)
            prefix.subtype = view.designated or prefix.subtype  # GNAT's aspect lets it designate a slice
        if node.designator.key != "unrestricted_access" and not prefix.type.is_poison:
            check = _subprogram_fault if view.profile is not None else _object_fault
            if view.profile is None and view.is_general and not prefix.is_aliased:
                message = f"{context.quote(node.prefix)} must be an aliased object; declare it `aliased`"
                report = context.tolerate if _is_generic_actual(context, node) else context.report
                report(rules.NOT_ALIASED, node, message, "3.10.2(24)")
            elif (fault := check(context, node, prefix, type)) and _is_unchecked_by_gnat(context, node, prefix, type):
                context.tolerate(rules.ILLEGAL_ACCESS_ATTRIBUTE, node, *fault)
            elif fault:
                context.report(rules.ILLEGAL_ACCESS_ATTRIBUTE, node, *fault, help=_advice(prefix, type, view))
            elif node.designator.key == "access" and view.designated is not None and not type.is_anonymous:
                if is_deeper(level_of_instance(prefix), view.level):
                    message = f"{context.quote(node.prefix)} belongs to an object that may end before `{type.name}`"
                    context.tolerate(rules.ILLEGAL_ACCESS_ATTRIBUTE, node, message, "3.10.2(21)")
        return meaning

    def _report(self, context: Context, node: nodes.Attribute, expected: Subtype, found: Sequence[Reading]) -> None:
        view, name = context.view(expected.type), subtype_name(expected)
        if found:
            message = f"{context.quote(node.prefix)} is ambiguous: {len(found)} of its declarations suit `{name}`"
            context.report(AMBIGUOUS_CALL, node.prefix, message, notes=capped([each.note(context) for each in found]))
            return
        message = f"expected type `{name}`, but {context.quote(node)} is {self.describe(context)}"
        if view.profile is not None and self.callees:
            wanted = f"{'function' if view.profile.result else 'procedure'}{profile_image(view.profile)}"
            message = f"no {context.quote(node.prefix)} has the profile that `{name}` designates, `{wanted}`"
        notes = capped([each.note(context) for each in self.callees])
        context.report(TYPE_MISMATCH, node, message, "3.10.2(2)", notes=notes)

    def describe(self, context: Context) -> str:
        return (
            "an access to a subprogram" if self.callees else f"an access to `{subtype_name(self.objects[0].subtype)}`"
        )


def _is_generic_actual(context: Context, node: nodes.Attribute) -> bool:
    """GNAT resolves it inside the instance, where it does not ask whether a prefix is aliased."""
    actual, formal, _ = context.association or (None, None, None)
    return actual is node and formal is not None and formal.role == "formal object"


def _is_unchecked_by_gnat(context: Context, node: nodes.Attribute, prefix: Meaning, type: Type) -> bool:
    """In a function's result, an aliased parameter or what a call designates; a subprogram assigned to a
    stand-alone object; or an actual whose formal's type came by `limited with`.
    """
    if context.is_result and type.is_anonymous and is_tied_to_result(prefix):
        return prefix.form == "variable" or context.view(type).is_constant
    is_returned = context.is_result or context.place.enclosing("return") is not None
    if is_returned and prefix.is_dereference and prefix.form == "variable" and prefix.level is None:
        if _level_of_temporary(prefix, 0) is not None:
            return True
    if is_stand_alone_target(context, type) and prefix.profile is not None:
        if prefix.entity is not None and prefix.entity.region.kind == "concurrent":
            return False
        if prefix.entity is None and prefix.whole is not None and prefix.whole.type.is_anonymous:
            return False
        wanted = context.view(type).profile
        return wanted is not None and not subtype_difference(wanted, prefix.profile, context.place)
    if _is_protected_operation_of_generic(context, prefix, type):
        return True
    if context.association is None or context.association[0] is not node or type.region is None:
        return False
    return type.region.library_name in context.association[1].region.withs.limited


def _is_protected_operation_of_generic(context: Context, prefix: Meaning, type: Type) -> bool:
    """GNAT keeps only unprotected subprograms from leaving a generic body."""
    view, entity = context.view(type), prefix.entity
    if not view.is_protected or view.profile is None or prefix.profile is None or not isinstance(entity, Callable):
        return False
    is_too_deep = prefix.whole is not None and is_deeper(prefix.whole.level, view.level)
    is_sound = not is_too_deep and not subtype_difference(view.profile, prefix.profile, context.place)
    is_protected = entity.region.kind == "concurrent" and entity.kind != "entry"
    return is_sound and is_protected and _leaves_generic(context, entity, type)


def _level_of_temporary(part: Meaning, level: int) -> int | None:
    """RM 3.10.2(10): of an aggregate, a function's result, or what an anonymous result designates."""
    while True:
        if isinstance(part.entity, Object) and part.entity.renamed is not None:
            level, part = part.entity.region.level, part.entity.renamed
        elif part.whole is None or part.is_new:
            return level if part.is_new and not part.aliased else None
        elif part.is_dereference and not (part.whole.is_new and part.whole.type.is_anonymous):
            return None
        else:
            part = part.whole


def _object_fault(context: Context, node: nodes.Attribute, prefix: Meaning, type: Type) -> Fault | None:
    view, name = context.view(type), context.quote(node.prefix)
    assert view.designated is not None
    designated = view.designated
    if not view.is_general:
        return f"`{type.name}` is pool-specific; declare it with `access all` or `access constant`", "3.10.2(24.1)"
    if not view.is_constant and prefix.form != "variable":
        return (
            f"`{type.name}` gives access to a variable, but {name} is {why_not_variable(context, prefix)}",
            "3.10.2(25)",
        )
    if may_vanish(context, prefix):
        return f"{name} depends on a discriminant that could change", "3.10.2(26)"
    if context.view(designated.type).is_tagged:
        if not type.is_anonymous and not class_covers(designated.type, prefix.type, context.place):
            return f"{name} is class-wide, but `{type.name}` designates a specific type", "3.10.2(27)"
    elif context.view(designated.type).kind != "incomplete":
        if not designated_subtypes_agree(context, designated, prefix.subtype, either=False):
            return (
                f"the subtype of {name} does not statically match the one that `{type.name}` designates",
                "3.10.2(27.2)",
            )
    if designated.type.declarations and (aspect := _lost_aspect(prefix, designated.type)):
        return f"{name} is {aspect}, and the type that `{type.name}` designates is not", "C.6(12)"
    if node.designator.key == "access" and is_deeper(prefix.level, view.level):
        return f"{name} is declared deeper than `{type.name}`, so it might not live long enough", "3.10.2(28)"
    if node.designator.key == "access" and prefix.level is None and not type.is_anonymous:
        if is_deeper(_level_of_temporary(prefix, context.place.region.level), view.level):
            return f"{name} comes from a value that is made here, and may end before `{type.name}` does", "3.10.2(28)"
    return None


def _subprogram_fault(context: Context, node: nodes.Attribute, prefix: Meaning, type: Type) -> Fault | None:
    view, name, entity = context.view(type), context.quote(node.prefix), prefix.entity
    assert view.profile is not None and prefix.profile is not None
    callable = entity if isinstance(entity, Callable) else None
    source = callable and ultimately_renamed(callable)
    if node.designator.key != "access":
        return "`'Unchecked_Access` applies only to objects", "13.10(3)"
    if difference := subtype_difference(view.profile, prefix.profile, context.place):
        return f"{name} does not conform to `{type.name}`: {difference}", "3.10.2(32)"
    if callable and callable.is_abstract and (not callable.heir or context.view(callable.heir).is_abstract):
        return f"{name} is abstract, so it has no access value", "3.9.3(11)"
    if entity is None:
        if (
            isinstance(node.prefix, nodes.Attribute)
            and prefix.profile.result is not None
            and node.prefix.designator.key != "input"
        ):
            return f"{name} is intrinsic, so it has no access value", "3.10.2(32)"
        level = access_level(context, prefix.whole) if prefix.whole else None
    elif callable and (callable.position is not None or callable.operator is not None):
        return f"{name} is intrinsic, so it has no access value", "3.10.2(32)"
    elif entity.region.kind == "concurrent" and not view.is_protected:
        return (
            f"{name} is an entry or a protected subprogram, and `{type.name}` is not `access protected`",
            "3.10.2(32)",
        )
    elif view.is_protected and (source or entity).region.kind not in ("concurrent", "protected body"):
        return f"`{type.name}` designates a protected subprogram, and {name} is not one", "3.10.2(32)"
    else:
        level = prefix.whole.level if prefix.whole else _level_of(entity)
    if entity is not None and not type.is_anonymous and _leaves_generic(context, entity, type):
        return (
            f"{name} belongs to a generic unit, and in its body `{type.name}` must be declared there too",
            "3.10.2(32)",
        )
    if view.level != DEEPEST and is_deeper(level, view.level):
        return f"{name} is declared deeper than `{type.name}`, so it might not exist long enough", "3.10.2(32)"
    return convention_fault(context, prefix, type)


def _level_of(entity: Entity) -> int | None:
    """RM 3.10.2(8): a renaming has the level of what it renames, which is known if that is a plain subprogram."""
    while isinstance(entity, Callable) and entity.completes is None and _is_renaming(entity):
        if entity.renamed is None or entity.renamed.region.kind in ("concurrent", "generic"):
            return None
        entity = entity.renamed
    return entity.region.level


def _is_renaming(entity: Callable) -> bool:
    return isinstance(entity.node, nodes.Subprogram) and entity.node.form == "renaming"


def _lost_aspect(prefix: Meaning, designated: Type) -> str | None:
    """RM C.6(12): whoever follows the access value would not know of it."""
    entity = prefix.entity
    if not isinstance(entity, Object) or entity.role not in ("object", "component") or prefix.is_dereference:
        return None
    key = next((key for key in ("atomic", "volatile") if is_specified_true(entity, key)), None)
    if key is None or full_view(designated).kind not in ELEMENTARY_KINDS or full_view(designated).is_formal:
        return None
    declarations = (each.subtype.type.declarations[-1] for each in lineage(full_view(designated)))
    keys = {each.key for declaration in declarations for each in specifications_of(declaration)}
    return key if keys.isdisjoint(("atomic", "volatile_full_access", "full_access_only", key)) else None


def _advice(prefix: Meaning, type: Type, view: View) -> str:
    """For a nested subprogram that is passed as a callback."""
    entity = prefix.entity
    if view.profile is None or entity is None or not is_deeper(entity.region.level, view.level):
        return ""
    where = "in a library package" if view.level == 0 else f"no deeper than `{type.name}`"
    kind = "procedure" if view.profile.result is None else "function"
    return (
        f"declare `{entity.name.text}` {where}; or pass it to a parameter of an anonymous type, `access {kind} ...`, "
        "which takes a nested one; GNAT's `'Unrestricted_Access` skips the check, if it is never called later"
    )


def _leaves_generic(context: Context, entity: Entity, type: Type) -> bool:
    """An instance may be deeper than any type declared outside its generic, and bodies are not checked again."""
    root = list(lineage(context.view(type)))[-1].subtype.type
    if root.region is None:
        return False
    home, is_in_body = entity.region, False
    for region in context.place.regions():
        is_in_body = is_in_body or region.kind in ("body", "package body")
        if (
            region.kind == "generic"
            and is_in_body
            and (entity.first is region.owner or (within(region, home.end) and home is not region))
        ):
            return within(region, root.region.end) is None or root.region.kind == "generic"
    return False


def _own_type(context: Context, reading: Reading) -> Type:
    type = Type("", context.place.region, is_anonymous=True)
    if isinstance(reading, Callee):
        type.name, type.view = "access subprogram", View("access subprogram", type.base, profile=reading.profile)
    else:
        type.name = f"access {subtype_name(reading.subtype)}"
        type.view = View("access", type.base, designated=reading.subtype, is_general=True)
    return type


@attribute("access unchecked_access unrestricted_access")
def _access(context: Context, node: nodes.Attribute) -> Reading:
    denoted = denotations(context, node.prefix)
    callees = [each for each in denoted if isinstance(each, Callee)]
    others = [each for each in denoted if not isinstance(each, Callee)]
    objects = typed(context, values_of(context, node.prefix, others) if callees else readings(context, node.prefix))
    for each in objects:
        if (poison := unknown_type(context, each.subtype)) is not None:
            return Poisoned(poison, [node.prefix])
    if not callees and not objects:
        context.report(rules.NOT_ALIASED, node.prefix, f"{context.quote(node.prefix)} must be an aliased object")
        return Poisoned(context.erroneous)
    reading = AccessAttribute(callees, objects)
    return reading.with_own_types(context) if node.designator.key == "unrestricted_access" else reading
