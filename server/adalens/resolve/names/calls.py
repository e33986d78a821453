"""Calls (RM 6.4): names of callable entities, the funnel that candidates pass, and the chosen call."""

from collections.abc import Callable as Function
from collections.abc import Sequence

from attrs import define, field

from adalens.diagnostics.catalogue import overloading as rules
from adalens.diagnostics.catalogue.names import UNDECLARED_NAME
from adalens.diagnostics.diagnostic import Fix, Note, Remedy
from adalens.lookup.damage import is_lost_to_damage
from adalens.lookup.dispatching import is_dispatching
from adalens.lookup.memos import memo
from adalens.lookup.uncertainty import is_region_uncertain, is_uncertain
from adalens.lookup.views import has_unknown_ancestor
from adalens.model.entities import Callable, Object, Profile, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.printing import (
    callable_image,
    counted,
    distinct_names,
    kind_of,
    profile_image,
    subtype_name,
    with_article,
)
from adalens.model.types import NO_VALUE, NUMERIC_KINDS, PROCEDURE_CALL, UNKNOWN, Subtype, Type
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.core.mismatches import MOST_NOTES, capped, describe
from adalens.resolve.core.readings import (
    GUESS,
    NO,
    SYNTAX_ONLY,
    YES,
    NotAValue,
    Poisoned,
    Reading,
    exact_type,
    finish,
    fits,
    is_syntax_only,
    readings,
)
from adalens.resolve.core.remedies import retyping
from adalens.resolve.names.actuals import check_prefix, finish_call
from adalens.resolve.names.dereferences import with_references
from adalens.resolve.names.undeclared import spelling
from adalens.syntax import nodes
from adalens.syntax.names import last_key

Actuals = Sequence[nodes.Expression | None]  # in the order of the formals; None where the default is taken


@define(eq=False, repr=False)
class Callee(NotAValue):
    """A name of something that can be called."""

    entity: Callable | None
    profile: Profile
    # The object of a prefixed view or a protected call, or the access value that is dereferenced.
    prefix: Reading | None = None
    prefix_node: nodes.Expression | None = None
    is_prefixed_view: bool = False
    index: nodes.Expression | None = None  # of an entry in a family
    # Why the RM makes it invisible, where GNAT finds it all the same.
    overlooked: Fault | None = field(default=None, kw_only=True)
    # Resolves and folds a call of an attribute.
    evaluate: Function[[Context, nodes.Expression, Actuals], Meaning] | None = None

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        parameters = self.profile.parameters
        if parameters and self.profile.required:
            return []
        if self.entity is not None and not self.is_callable(context):
            return []
        return with_references(context, self.call(node, [None] * len(parameters), self.grade))

    def is_callable(self, context: Context) -> bool:
        """RM 6.4(8): an abstract subprogram that does not dispatch takes no part in resolution."""
        entity = self.entity
        if entity is None:
            return True
        if entity.family is not None and self.index is None:
            return False
        return not entity.is_abstract or context.file.std < 2005 or is_dispatching(entity)

    def call(self, name: nodes.Expression, actuals: Actuals, grade: int) -> "Call":
        result = self.profile.result
        call = Call(PROCEDURE_CALL if result is None else result.type, self, name, actuals)
        call.grade = grade
        return call

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        meaning = Meaning(NO_VALUE, NO_VALUE.base, node, "entity", self.entity, profile=self.profile)
        if self.overlooked is not None and self.entity is not None:
            message = f"the `{self.entity.name.text}` that fits is not visible: {self.overlooked[0]}"
            context.tolerate(UNDECLARED_NAME, node, message, self.overlooked[1], notes=[note_on(self.entity)])
        if self.index is not None and self.entity is not None and self.entity.family is not None:
            meaning.parts = (resolve(context, self.index, self.entity.family),)
        if self.prefix is not None and self.prefix_node is not None:
            meaning.whole = finish(context, self.prefix_node, self.prefix)
            if self.entity is not None:
                check_prefix(context, self.entity, meaning.whole, self.is_prefixed_view)
        return meaning

    def complain(self, context: Context, node: nodes.Expression, others: Sequence[Reading]) -> Reading:
        return report_no_match(context, node, node, [each for each in others if isinstance(each, Callee)], ())

    def describe(self, context: Context) -> str:
        return with_article(kind_of(self.entity)) if self.entity else "a subprogram"

    def note(self, context: Context, why: str = "") -> Note:
        image = callable_image(self.entity) if self.entity else f"subprogram{profile_image(self.profile)}"
        message = f"{image}: {why}" if why else image
        return note_on(self.entity, message) if self.entity else Note(message)

    @property
    def callable(self) -> Callable | None:
        return self.entity


_CALLEES: dict[Callable, Callee] = memo()


def callee_of(entity: Callable) -> Callee:
    """Kept, since a name such as `Put` has dozens of them at each mention."""
    callee = _CALLEES.get(entity)
    if callee is None or callee.profile is not entity.profile:
        callee = _CALLEES[entity] = Callee(entity, entity.profile)
    return callee


def _is_mixed_inequality(context: Context, entity: Callable | None) -> bool:
    """Of a tagged type and another type. GNAT tries it only after the "/=" of two tagged operands."""
    if entity is None or entity.name.key != '"/="':
        return False
    return {context.view(each.subtype.type).is_tagged for each in entity.profile.parameters} == {True, False}


def without_first(profile: Profile) -> Profile:
    """Of a prefixed view."""
    return Profile(profile.parameters[1:], profile.result, profile.region)


@define(eq=False, repr=False)
class Call(Reading):
    callee: Callee
    name: nodes.Expression
    actuals: Actuals

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        callee = self.callee
        named = None
        if (
            callee.prefix is not None
            or callee.index is not None
            or callee.overlooked is not None
            or (context.file.meanings is not None and self.name is not node)
        ):
            named = context.record(callee.finish(context, self.name, None))
        if callee.entity is None and isinstance(node, nodes.Apply) and isinstance(node.prefix, nodes.Attribute):
            if named_one := next((each for each in node.arguments if each.choices), None):
                message = "the arguments of an attribute have no names"
                context.report(rules.NO_MATCHING_CALL, named_one.choices[0], message, "6.4(7)")
        if callee.evaluate is not None:
            return callee.evaluate(context, node, self.actuals)
        prefix = named.whole if named is not None and callee.is_prefixed_view else None
        if expected is not None and expected.type.is_poison and may_have_unseen_overloads(context, self.name, [callee]):
            with context.silenced():  # the result's type, which is not known, might have chosen another
                return finish_call(context, node, callee.entity, callee.profile, self.actuals, prefix, GUESS)
        return finish_call(context, node, callee.entity, callee.profile, self.actuals, prefix, self.grade)

    def preference(self, expected: Type) -> int:
        return self.callee.prefix.preference(expected) if self.callee.prefix else 0

    def yields_to(self, context: Context, other: Reading) -> bool:
        prefix, entity = self.callee.prefix, self.callee.entity
        if self._is_new_in_2022(context) or Reading.yields_to(self, context, other):
            return True
        if _is_mixed_inequality(context, entity) and not _is_mixed_inequality(context, other.callable):
            return True
        if prefix is None or entity is None or not self.callee.is_prefixed_view:
            return False
        rival = other.callee.prefix if isinstance(other, Call) else None
        if prefix.is_referent and not (rival and rival.is_referent):
            return True
        if other.callable is entity:
            return prefix.is_implicit and rival is not None and not rival.is_implicit
        # GNAT looks for a class-wide subprogram only where the root of its class is declared.
        root = designated_or_own(entity.profile.parameters[0].subtype.type).specific
        return root is not None and root.region not in (entity.region, entity.region.continues)

    def _is_new_in_2022(self, context: Context) -> bool:
        """`V.Append ((1, 2))` could append a whole vector only since then, and GNAT's default edition is older."""
        entity = self.callee.entity
        if entity is None or not entity.region.file.is_predefined or not context.file.configuration.is_edition_guessed:
            return False
        return any(
            isinstance(actual, nodes.Aggregate) and not actual.has_brackets and context.view(type).kind == "private"
            for actual, type in self.argument_types.items()
        )

    def describe(self, context: Context) -> str:
        return "a procedure call" if self.type is PROCEDURE_CALL else Reading.describe(self, context)

    def note(self, context: Context) -> Note:
        return self.callee.note(context)

    @property
    def argument_types(self) -> dict[nodes.Expression, Type]:
        pairs = zip(self.actuals, self.callee.profile.parameters, strict=True)
        return {actual: formal.subtype.type for actual, formal in pairs if actual is not None}

    @property
    def base(self) -> Reading | None:
        return self.callee.prefix

    @property
    def subtype(self) -> Subtype:
        return self.callee.profile.result or PROCEDURE_CALL.base

    @property
    def callable(self) -> Callable | None:
        return self.callee.entity

    @property
    def is_operator(self) -> bool:
        return self.callee.entity is not None and self.callee.entity.name.key.startswith('"')


@define(eq=False, repr=False)
class Mismatch:
    """Why the arguments cannot be paired with a profile's formals."""

    why: str
    node: nodes.Node | None = None
    given: str = ""  # what the argument is, if its type is to blame


def formal_name(association: nodes.Association) -> nodes.Identifier | None:
    choices = association.choices
    return choices[0] if len(choices) == 1 and isinstance(choices[0], nodes.Identifier) else None


def as_arguments(operands: Sequence[nodes.Expression]) -> list[nodes.Association]:
    """RM 6.6(2): an operator's use is a call with positional arguments."""
    return [nodes.Association(each.start, each.end, (), each) for each in operands]


def associate(formals: Sequence[Object], arguments: Sequence[nodes.Association]) -> Actuals | Mismatch:
    """RM 6.4(9), 6.4.1(2)."""
    actuals: list[nodes.Expression | None] = [None] * len(formals)
    has_named = False
    for position, argument in enumerate(arguments):
        if not argument.choices:
            if has_named:
                return Mismatch("a positional argument cannot follow a named one", argument)
            if position >= len(formals):
                takes = counted(len(formals), "argument") if formals else "no arguments"
                return Mismatch(f"it takes {takes}, not {len(arguments)}", argument)
        else:
            has_named = True
            name = formal_name(argument)
            if name is None:
                return Mismatch("only the name of one parameter can stand before `=>`", argument)
            for position, formal in enumerate(formals):  # noqa: B007
                if formal.name.key == name.key:
                    break
            else:
                return Mismatch(f"it has no parameter `{name.text}`", name)
            if actuals[position] is not None:
                return Mismatch(f"parameter `{name.text}` is given twice", name)
        actuals[position] = argument.value
    if len(arguments) < len(formals):
        for formal, actual in zip(formals, actuals, strict=True):
            if actual is None and formal.default is None:
                return Mismatch(f"parameter `{formal.name.text}` has no argument and no default")
    return actuals


def grade_of(context: Context, formals: Sequence[Object], actuals: Actuals) -> int:
    grade = YES
    for position, actual in enumerate(actuals):
        if actual is not None:
            if type(actual) in SYNTAX_ONLY:
                return NO
            found, wanted = readings(context, actual), formals[position].subtype.type
            fit = found[0].fit(context, wanted) if len(found) == 1 else fits(context, actual, wanted)
            if fit < grade:
                if fit == NO:
                    return NO
                grade = fit
    return grade


def matching_calls(
    context: Context, name: nodes.Expression, callees: Sequence[Callee], arguments: Sequence[nodes.Association]
) -> list[Reading]:
    found: list[Reading] = []
    count = len(arguments)
    values = [each.value for each in arguments if not each.choices]
    positional = values if len(values) == count else None
    if len(callees) > 2 and not arguments[0].choices and not is_syntax_only(arguments[0].value):
        if (exact := exact_type(context, arguments[0].value)) is not None:
            callees = [each for each in callees if each.profile.first_type in (exact, None)]
    for callee in callees:
        formals = callee.profile.parameters
        if positional is not None and count == len(formals):
            actuals: Actuals | Mismatch = positional
        elif callee.profile.required <= count <= len(formals):
            actuals = associate(formals, arguments)
        else:
            continue
        if not isinstance(actuals, Mismatch) and (grade := grade_of(context, formals, actuals)):
            if callee.is_callable(context):
                found.append(callee.call(name, actuals, grade if grade < callee.grade else callee.grade))
    return found


def only_call(
    context: Context, name: nodes.Expression, callees: Sequence[Callee], arguments: Sequence[nodes.Association]
) -> Reading | None:
    """The one candidate that the arguments can be paired with. Its call reports on any argument that is wrong.

    None too if it is one overload of several and most of its arguments are wrong: then another was meant.
    """
    found = None
    for callee in callees:
        actuals = associate(callee.profile.parameters, arguments)
        if not isinstance(actuals, Mismatch) and callee.is_callable(context):
            if found is not None:
                return None
            if len(callees) > 1 and len(_misfits(context, callee, actuals)) > max(1, len(arguments) // 2):
                return None
            found = callee.call(name, actuals, callee.grade)
    return found


def why_not(context: Context, callee: Callee, arguments: Sequence[nodes.Association]) -> Mismatch:
    formals = callee.profile.parameters
    if callee.entity is not None and not callee.is_callable(context):
        is_family = callee.entity.family is not None
        return Mismatch("it is an entry family, and needs an index" if is_family else "it is abstract")
    actuals = associate(formals, arguments)
    if isinstance(actuals, Mismatch):
        return actuals
    for formal, actual in zip(formals, actuals, strict=True):
        if actual is not None and (is_syntax_only(actual) or not fits(context, actual, formal.subtype.type)):
            given = "not a value" if is_syntax_only(actual) else describe(context, actual)
            name = subtype_name(formal.subtype)
            if not is_syntax_only(actual) and (type := exact_type(context, actual)) is not None:
                name, own = distinct_names(formal.subtype, type.first)
                given = given if own == type.name else f"a value of type `{own}`"
            wanted = f"`{formal.name.text}` must be of type `{name}`"
            return Mismatch(f"{wanted}, but {context.quote(actual)} is {given}", actual, given)
    return Mismatch("it does not fit here")


def may_have_unseen_overloads(context: Context, name: nodes.Expression, callees: Sequence[Callee]) -> bool:
    """Whether a unit that we do not have might declare more of this name."""
    if isinstance(name, nodes.Identifier):
        return is_uncertain(context.place)
    for callee in callees:
        if callee.is_prefixed_view and callee.prefix is not None:
            if has_unknown_ancestor(callee.prefix.type, context.place):
                return True
        elif callee.entity is not None and callee.entity.region.derived and is_region_uncertain(callee.entity.region):
            return True
    return False


def report_no_match(
    context: Context,
    node: nodes.Expression,
    name: nodes.Expression,
    callees: Sequence[Callee],
    arguments: Sequence[nodes.Association],
    title: str = "",
) -> Reading:
    title = title or context.quote(name)
    parts = [each.value for each in arguments]
    entities = [each.entity for each in callees if each.entity is not None]
    if may_have_unseen_overloads(context, name, callees):
        return Poisoned(UNKNOWN, parts)
    if entities and is_lost_to_damage(entities[0].name.key, [*context.place.regions(), *(e.region for e in entities)]):
        return Poisoned(context.erroneous, parts)
    if any(isinstance(each, nodes.Broken) for each in parts):
        return Poisoned(context.erroneous, parts)
    reasons = [why_not(context, each, arguments) for each in callees]
    if len(callees) == 1:
        reason = reasons[0]
        help, fixes = "", list[Fix | Remedy]()
        if isinstance(reason.node, nodes.Identifier) and all(reason.node is not part for part in parts):
            help, fixes = spelling(reason.node, (each.name.text for each in callees[0].profile.parameters))
        message = f"cannot call {title.removesuffix(',')}: {reason.why}"
        notes = [callees[0].note(context)]
        fixes += _retypings(context, callees, arguments)
        context.report(rules.NO_MATCHING_CALL, reason.node or node, message, help=help, notes=notes, fixes=fixes)
    else:
        # Those that failed only on an argument's type came closest.
        ranked = sorted(zip(callees, reasons, strict=True), key=lambda pair: all(pair[1].node is not p for p in parts))
        blamed = {reason.node for reason in reasons if any(reason.node is part for part in parts)}
        culprit = blamed.pop() if len(blamed) == 1 else None
        message = f"none of the {len(callees)} declarations of {title} matches this call"
        if not arguments and all(each.profile.required for each in callees):
            kinds = {each.describe(context) for each in callees}
            message = (
                f"{title} is {kinds.pop() if len(kinds) == 1 else 'a subprogram'}, and "
                f"each of its {len(callees)} declarations needs arguments"
            )
        elif isinstance(culprit, nodes.Expression) and not is_syntax_only(culprit):
            # The longest tells its type from a formal's of the same name.
            given = max((each.given for each in reasons if each.node is culprit), key=len)
            message += f": {context.quote(culprit)} is {given or describe(context, culprit)}"
        notes = capped([callee.note(context, reason.why) for callee, reason in ranked])
        fixes = _retypings(context, callees, arguments)
        context.report(rules.NO_MATCHING_CALL, culprit or node, message, notes=notes, fixes=fixes)
    closest = max(callees, key=lambda each: _closeness(context, each, arguments))
    return Unmatched(context.erroneous, parts, True, closest, name)


def _misfits(context: Context, callee: Callee, actuals: Actuals) -> list[tuple[Object, nodes.Expression]]:
    pairs = ((formal, actual) for formal, actual in zip(callee.profile.parameters, actuals, strict=True) if actual)
    return [(f, actual) for f, actual in pairs if is_syntax_only(actual) or not fits(context, actual, f.subtype.type)]


def _closeness(context: Context, callee: Callee, arguments: Sequence[nodes.Association]) -> tuple[bool, int, int]:
    actuals = associate(callee.profile.parameters, arguments)
    if isinstance(actuals, Mismatch):
        return False, -abs(len(callee.profile.parameters) - len(arguments)), 0
    misfits = _misfits(context, callee, actuals)
    types = (
        (formal.subtype.type, exact_type(context, actual)) for formal, actual in misfits if not is_syntax_only(actual)
    )
    convertible = (own and {context.view(own).kind, context.view(type).kind} <= NUMERIC_KINDS for type, own in types)
    return True, -len(misfits), sum(map(bool, convertible))


def _retypings(
    context: Context, callees: Sequence[Callee], arguments: Sequence[nodes.Association]
) -> list[Fix | Remedy]:
    """For each candidate that fails on one argument alone."""
    found: list[Fix | Remedy] = []
    for callee in callees:
        actuals = associate(callee.profile.parameters, arguments)
        if not isinstance(actuals, Mismatch) and len(misfits := _misfits(context, callee, actuals)) == 1:
            formal, actual = misfits[0]
            found.append(retyping(context, actual, formal.subtype, needs_variable=formal.mode != "in"))
    return found[:MOST_NOTES]


@define(eq=False, repr=False)
class Unmatched(Poisoned):
    """A call that nothing matches. For an editor, its name still denotes the candidate that came closest."""

    closest: Callee | None = None
    name: nodes.Expression | None = None

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        meaning = Poisoned.finish(self, context, node, expected)
        if context.file.meanings is not None and self.closest is not None and self.name is not None:
            if self.closest.entity is not None and self.closest.entity.name.key == last_key(self.name):
                with context.silenced():
                    context.record(self.closest.finish(context, self.name, None))
                meaning.entity = self.closest.entity if node is self.name else None
                formals = {each.name.key: each for each in self.closest.profile.parameters}
                for name in map(formal_name, node.arguments) if isinstance(node, nodes.Apply) else ():
                    if name is not None and name.key in formals:
                        context.record_entity(name, formals[name.key])
        return meaning
