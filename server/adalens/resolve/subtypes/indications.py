"""Subtype indications, with their constraints (RM 3.2.2, 3.6.1, 3.7.1), and anonymous access and array types."""

from fractions import Fraction

from attrs import evolve

from adalens.diagnostics.catalogue.legality import ILLEGAL_CONSTRAINT, ILLEGAL_DECLARATION
from adalens.diagnostics.catalogue.names import DUPLICATE_DECLARATION
from adalens.diagnostics.catalogue.static import ILLEGAL_STATIC_VALUE
from adalens.lookup.views import is_constrained
from adalens.model.entities import Entity, Object, Profile, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.printing import counted, listed, profile_image, subtype_name
from adalens.model.regions import File, Place, Region
from adalens.model.types import (
    ACCESS_KINDS,
    DEEPEST,
    SCALAR_KINDS,
    DiscriminantConstraint,
    IndexConstraint,
    ScalarRange,
    Subtype,
    Type,
    Value,
    View,
)
from adalens.resolve.core.choosing import is_real, resolve, resolve_integer, resolve_of_class
from adalens.resolve.core.context import Context, note_on, surrounding
from adalens.resolve.core.evaluation_order import check_order
from adalens.resolve.core.implicit_conversions import check_access_discriminant
from adalens.resolve.core.literals import unknown_type
from adalens.resolve.core.readings import finish_alone
from adalens.resolve.core.staticness import is_static_subtype, require_static
from adalens.resolve.names.actuals import resolve_for_formal
from adalens.resolve.names.incomplete_views import check_value_can_be_written, require_complete
from adalens.resolve.names.subtype_marks import plain_subtype_mark, subtype_mark
from adalens.resolve.subtypes.mutability import designates_constrained_objects
from adalens.resolve.subtypes.ranges import (
    constrained_by_range,
    forbid_predicate,
    names_discriminant,
    resolve_discrete_range,
    resolve_range,
    subtype_as_range,
)
from adalens.syntax import nodes


def subtype_indication(context: Context, node: nodes.Expression, level: int | None = None) -> Subtype:
    """`level` is the accessibility level that an anonymous access type gets."""
    if type(node) is nodes.Identifier:
        return subtype_mark(context, node)
    if isinstance(node, nodes.SubtypeIndication):
        return _with_constraint(context, node)
    if isinstance(node, nodes.Apply):
        return _with_composite_constraint(context, node)
    if isinstance(node, (nodes.AccessDefinition, nodes.ArrayDefinition)):
        return _anonymous_subtype(context, node, level)
    return subtype_mark(context, node)


def _anonymous_subtype(
    context: Context, node: nodes.AccessDefinition | nodes.ArrayDefinition, level: int | None
) -> Subtype:
    type = Type("", context.place.region, is_anonymous=True, place=context.place)
    if isinstance(node, nodes.AccessDefinition):
        view = access_view(context, node, type, level)
        view.is_general = True
    else:
        view = array_view(context, node, type)
    type.view = view
    type.name = view.subtype.name = _anonymous_name(view)
    return view.subtype


def _anonymous_name(view: View) -> str:
    if view.component is not None:
        return f"array of {subtype_name(view.component)}"
    prefix = "not null access" if view.subtype.excludes_null else "access"
    if view.profile is not None:
        return f"{prefix} {'procedure' if view.profile.result is None else 'function'}{profile_image(view.profile)}"
    return f"{prefix} {'constant ' * view.is_constant}{subtype_name(view.designated) if view.designated else ''}"


def access_view(context: Context, node: nodes.AccessDefinition, type: Type, level: int | None) -> View:
    subtype = Subtype(type, type.name, excludes_null=node.not_null)
    view = View(
        "access", subtype, is_general=node.is_all or node.is_constant, is_constant=node.is_constant, level=level
    )
    if node.profile is not None:
        view.kind, view.is_protected = "access subprogram", node.is_protected
        view.profile = profile_of(node.profile, context.place, None)
        check_defaults(view.profile)
        _check_distinct(context, view.profile)
    elif type.is_anonymous and isinstance(node.designated, (nodes.Identifier, nodes.Selected)):
        view.designated = subtype_mark(context, node.designated, may_be_own=True)
    elif node.designated is not None:
        view.designated = subtype_indication(context, node.designated)
    return view


def _check_distinct(context: Context, profile: Profile) -> None:
    """RM 8.3(26), for a formal part that no declaration owns."""
    for first, *others in profile.region.names.values() if profile.region else ():
        if others and first.name.key:
            message = f"`{others[0].name.text}` is already declared in this formal part"
            context.report(DUPLICATE_DECLARATION, others[0].name, message, notes=[note_on(first)])


def _has_open_bound(node: nodes.Expression) -> bool:
    """GNAT's fixed lower bound, `0 .. <>`, constrains nothing."""
    range = node.range if isinstance(node, nodes.SubtypeIndication) else node
    return isinstance(range, nodes.Range) and isinstance(range.high, nodes.OpenBound)


def _with_fixed_lower_bound(context: Context, node: nodes.Expression, index: Subtype | None) -> Meaning:
    if isinstance(node, nodes.SubtypeIndication) and node.range is not None:
        index, node = subtype_mark(context, node.mark), node.range
    assert isinstance(node, nodes.Range)
    index = index or context.standard.integer.base
    require_static(context, resolve(context, node.low, index), "a fixed lower bound", "3.6(1)")
    return subtype_as_range(context, node, index)


def array_view(context: Context, node: nodes.ArrayDefinition, type: Type) -> View:
    indices = []
    ranges = []
    for index in node.indices:
        is_unconstrained = isinstance(index, nodes.SubtypeIndication) and isinstance(index.range, nodes.Box)
        if _has_open_bound(index):
            is_unconstrained, meaning = True, _with_fixed_lower_bound(context, index, None)
        else:
            meaning = resolve_discrete_range(context, index)
        forbid_predicate(context, meaning, "an index subtype")
        indices.append(meaning.subtype)
        if not is_unconstrained and meaning.range is not None:
            ranges.append(meaning.range)
    constraint = (
        IndexConstraint(ranges, all(each.is_static for each in ranges)) if len(ranges) == len(indices) else None
    )
    view = View("array", Subtype(type, type.name, constraint), indices=indices, has_aliased_components=node.is_aliased)
    view.component = subtype_indication(context, node.component, context.place.region.level)
    return view


def _require_positive(context: Context, meaning: Meaning, what: str, clause: str) -> None:
    if require_static(context, meaning, what, clause) and isinstance(meaning.value, (int, Fraction)):
        if meaning.value <= 0:
            context.report(ILLEGAL_STATIC_VALUE, meaning.node, f"{what} must be positive", clause)


def _with_constraint(context: Context, node: nodes.SubtypeIndication) -> Subtype:
    subtype = subtype_indication(context, node.mark)
    kind = context.view(subtype.type).kind
    if node.not_null:
        if kind not in ACCESS_KINDS and kind != "unknown":
            message = f"`not null` needs an access subtype, and `{subtype_name(subtype)}` is not one"
            context.report(ILLEGAL_CONSTRAINT, node, message, "3.10(14.1)")
        elif context.nominal(subtype).excludes_null and not context.file.is_instance:
            message = f"`{subtype_name(subtype)}` excludes null already"
            context.report(ILLEGAL_CONSTRAINT, node, message, "3.10(14.1)", help="remove `not null`")
        subtype = evolve(subtype, excludes_null=True)
    if node.digits is not None:
        digits = resolve_integer(context, node.digits)
        _require_positive(context, digits, "the digits of a constraint", "3.5.9(7)")
        subtype = evolve(context.nominal(subtype), digits=digits.value if isinstance(digits.value, int) else None)
    if node.delta is not None:
        delta = resolve_of_class(context, node.delta, is_real, "a real type")
        _require_positive(context, delta, "the delta of a constraint", "J.3(4)")
        subtype = evolve(context.nominal(subtype), delta=delta.value if isinstance(delta.value, Fraction) else None)
    wanted = ("float", "decimal") if node.digits is not None else ("fixed",) if node.delta is not None else ()
    if wanted and kind not in wanted and kind != "unknown":
        word = "delta" if node.digits is None else "digits"
        context.report(ILLEGAL_CONSTRAINT, node, f"a {word} constraint does not apply to `{subtype_name(subtype)}`")
    if node.range is None:
        return subtype
    subtype = constrained_by_range(context, node.range, subtype)
    return subtype if kind in SCALAR_KINDS else _with_refused_constraint(context, subtype)


def _with_composite_constraint(context: Context, node: nodes.Apply) -> Subtype:
    mark = subtype_mark(context, node.prefix)
    # A constraint on an access subtype applies to what it designates (RM 3.6.1(5), 3.7.1(7)).
    target = context.view(mark.type).designated or mark
    view, name = context.view(target.type), subtype_name(target)
    if view.kind != "unknown":
        if view.kind != "array" and not view.discriminants:
            fault = f"`{name}` has no indices or known discriminants to constrain"
        elif is_constrained(target, context.place) or context.nominal(mark).constraint is not None:
            fault = f"`{subtype_name(mark)}` is already constrained"
        elif why := designation_fault(context, mark):
            fault = why
        elif view.kind == "array" and (
            len(node.arguments) != len(view.indices) or any(a.choices for a in node.arguments)
        ):
            fault = f"an index constraint on `{name}` has {counted(len(view.indices), 'range')}, without names"
        elif view.kind == "array" and all(_has_open_bound(each.value) for each in node.arguments):
            for argument, index in zip(node.arguments, view.indices, strict=True):
                _with_fixed_lower_bound(context, argument.value, index)
            return mark
        else:
            constrain = _index_constraint if view.kind == "array" else _discriminant_constraint
            own = context.nominal(mark)
            subtype = Subtype(own.type, own.name, constrain(context, node, view), own.excludes_null, own.predicates)
            subtype.is_limited_view = mark.is_limited_view
            context.record(Meaning(subtype.type, subtype, node, "subtype"))
            return subtype
        context.report(ILLEGAL_CONSTRAINT, node, fault, "3.6.1(5)" if view.kind == "array" else "3.7.1(7)")
    for argument in node.arguments:
        finish_alone(context, argument.value, unknown_type(context, target) or context.erroneous)
    return _with_refused_constraint(context, mark)


def _with_refused_constraint(context: Context, mark: Subtype) -> Subtype:
    """One whose values are not known, so that no user of the subtype is told that it is indefinite."""
    view, own = context.view(mark.type), context.nominal(mark)
    if own.constraint is not None or not (view.kind == "array" or view.discriminants):
        return mark
    bounds = IndexConstraint([ScalarRange(is_static=True) for _ in view.indices], True)
    return evolve(own, constraint=bounds if view.indices else DiscriminantConstraint({}, True), is_first=False)


def designation_fault(context: Context, mark: Subtype) -> str | None:
    """RM 3.7.1(7): why an access subtype cannot take a discriminant constraint."""
    designated = context.view(mark.type).designated
    if designated is None or not context.view(designated.type).discriminants or context.file.std < 2005:
        return None
    if designates_constrained_objects(context, mark.type, designated):
        return None
    return f"`{subtype_name(mark)}` cannot be constrained: the discriminants of what it designates may change"


def _index_constraint(context: Context, node: nodes.Apply, view: View) -> IndexConstraint:
    ranges, parts = [], []
    is_static = True
    for argument, index in zip(node.arguments, view.indices, strict=True):
        meaning = resolve_range(context, argument.value, index.type)
        forbid_predicate(context, meaning, "the range of an index constraint")
        assert meaning.range is not None
        ranges.append(meaning.range)
        parts.append(meaning)
        is_static = is_static and meaning.range.is_static and is_static_subtype(context, index)
    check_order(context, parts)
    return IndexConstraint(ranges, is_static, any(each.on_discriminant for each in ranges))


def _of_actual_type(context: Context, choice: nodes.Expression, view: View) -> Object | None:
    """RM 12.5.1(14): in an instance, a formal private type's discriminant is the actual's one in the same position."""
    meaning = context.file.origin.meaning(choice) if context.file.origin else None
    formal = meaning.entity if meaning else None
    owner = formal.region.owner if formal else None
    if not isinstance(owner, TypeEntity) or owner.region.kind != "generic" or owner.definition is None:
        return None
    pairs = zip(owner.definition.discriminants, view.discriminants, strict=False)
    return next((actual for own, actual in pairs if own is formal), None)


def _named_discriminants(context: Context, argument: nodes.Association, view: View) -> list[Object] | None:
    found = []
    for choice in argument.choices:
        key = choice.key if isinstance(choice, nodes.Identifier) else None
        discriminant = _of_actual_type(context, choice, view)
        discriminant = discriminant or next((each for each in view.discriminants if each.name.key == key), None)
        if discriminant is None:
            message = f"{context.quote(choice)} is not a discriminant of `{view.subtype.type.name}`"
            context.report(ILLEGAL_CONSTRAINT, choice, message, "3.7.1(5)")
            return None
        context.record_entity(choice, discriminant)
        found.append(discriminant)
    return found


def _value_in_full(context: Context, meaning: Meaning) -> Value | None:
    """Of a deferred constant from another package. A child unit sees it as static only in its private part."""
    entity = meaning.entity
    if not isinstance(entity, Object) or not entity.is_constant or entity.region.kind != "package":
        return None
    full = entity.region.names.get(entity.name.key, [entity])[-1]
    if full is entity or not isinstance(full, Object) or entity.region is context.place.region:
        return None
    full.elaborate()
    return full.value


def _are_of_one_type(one: Object, other: Object) -> bool:
    """Each access discriminant has a type of its own (RM 3.3.1(7))."""
    first, second = one.subtype.type, other.subtype.type
    return (first is second and not first.is_anonymous) or first.is_poison or second.is_poison


def _discriminant_constraint(context: Context, node: nodes.Apply, view: View) -> DiscriminantConstraint:
    values: dict[str, Value | Object | None] = {}
    constraint = DiscriminantConstraint(values, True)
    parts: list[Meaning] = []
    for position, argument in enumerate(node.arguments):
        if position and node.arguments[position - 1].choices and not argument.choices:
            context.report(ILLEGAL_CONSTRAINT, argument, "a positional value cannot follow a named one", "3.7.1(4)")
            return constraint
        named = _named_discriminants(context, argument, view) if argument.choices else view.discriminants[position:][:1]
        if not named:
            if named is not None:
                message = f"`{view.subtype.type.name}` has only {counted(len(view.discriminants), 'discriminant')}"
                context.report(ILLEGAL_CONSTRAINT, argument, message, "3.7.1(8)")
            return constraint
        for each in named:
            each.elaborate()
        meaning = resolve_for_formal(context, argument.value, named[0].subtype)
        parts += [meaning] * len(named)
        if named[0].subtype.type.is_anonymous:
            constraint.accesses = [*constraint.accesses, meaning]
            check_access_discriminant(context, meaning, view.subtype.type)
        is_discriminant = names_discriminant(meaning)
        if not (meaning.is_static or is_discriminant):
            constraint.dynamic |= {each.name.key for each in named}
            if (value := _value_in_full(context, meaning)) is not None:
                constraint.deferred = {**constraint.deferred, **{each.name.key: value for each in named}}
        constraint.on_discriminant |= is_discriminant
        constraint.is_static &= meaning.is_static and is_static_subtype(context, named[0].subtype)
        for each in named:
            if each.name.key in values:
                context.report(ILLEGAL_CONSTRAINT, argument, f"`{each.name.text}` is given twice", "3.7.1(8)")
            elif each is not named[0] and not _are_of_one_type(each, named[0]):
                message = f"`{each.name.text}` and `{named[0].name.text}` share a value, so they must have one type"
                context.report(ILLEGAL_CONSTRAINT, argument, message, "3.7.1(8)")
            entity = meaning.entity
            values[each.name.key] = entity if is_discriminant and isinstance(entity, Object) else meaning.value
    check_order(context, parts)
    if missing := [f"`{each.name.text}`" for each in view.discriminants if each.name.key not in values]:
        context.report(ILLEGAL_CONSTRAINT, node, f"this constraint gives no value for {listed(missing)}", "3.7.1(8)")
    return constraint


def profile_of(node: nodes.Profile, place: Place, owner: Entity | None, file: File | None = None) -> Profile:
    """RM 6.1. The defaults are left to `check_defaults`: a caller needs only to know that they exist."""
    region = Region.inside(place, "profile", owner, is_master=True)
    region.file = file or region.file
    parameters = []
    ordinal = 0
    for parameter in node.parameters:
        ordinal += 2
        own = []
        for name in parameter.names:
            entity = Object(name, region, ordinal, parameter, None, None, "parameter")
            own.append(entity)
            region.add(entity)
        definition = parameter.subtype
        is_hidden = type(definition) is nodes.Identifier and definition.key in region.names
        subtype = None if is_hidden or region.file is not place.region.file else plain_subtype_mark(place, definition)
        if subtype is None:
            context = Context(region.place(ordinal))
            is_subprogram = isinstance(definition, nodes.AccessDefinition) and definition.profile is not None
            subtype = subtype_indication(context, definition, DEEPEST if is_subprogram else None)
            for entity in own:
                context.record_entity(entity.name, entity)
        for entity in own:
            entity.subtype, entity.mode, entity.default = subtype, parameter.mode, parameter.default
            entity.is_constant, entity.is_aliased = parameter.mode == "in", parameter.is_aliased
        parameters += own
    result = None
    if (
        type(node.result) is nodes.Identifier
        and node.result.key not in region.names
        and region.file is place.region.file
    ):
        result = plain_subtype_mark(place, node.result)
    if node.is_function and result is None:
        context = Context(region.end)
        result = subtype_indication(context, node.result) if node.result else context.erroneous.base
    return Profile(parameters, result, region)


def check_raise_is_enclosed(context: Context, value: nodes.Expression, *, is_accepted: bool = False) -> None:
    """RM 11.3(2.2): else a `with` after it could start its message, or the declaration's aspects."""
    while type(value) is nodes.Binary or type(value) is nodes.ShortCircuit:
        value = value.right
    if type(value) is nodes.RaiseExpression:
        message = "a raise expression needs parentheses in a declaration"
        fix = surrounding("Add parentheses", value, "(", ")", certain=True)
        report = context.tolerate if is_accepted else context.report
        report(ILLEGAL_DECLARATION, value, message, "11.3(2.2)", fixes=[fix])


def check_defaults(profile: Profile) -> None:
    previous = None
    for parameter in profile.parameters:
        if parameter.default is not None and parameter.default is not previous:
            previous = parameter.default
            context = Context(parameter.region.place(parameter.ordinal))
            value = resolve_for_formal(context, parameter.default, parameter.subtype)
            if isinstance(value.node, nodes.Aggregate):
                require_complete(context, value.node, parameter.subtype, "it has no aggregates", needs_layout=True)
            elif parameter.subtype.is_limited_view:
                check_value_can_be_written(context, parameter.default, parameter.subtype)
            check_raise_is_enclosed(context, parameter.default)
            if parameter.mode != "in":
                message = f"`{parameter.name.text}` has mode `{parameter.mode}`, so it cannot have a default"
                context.report(ILLEGAL_DECLARATION, parameter.default, message, "6.1(19)")
