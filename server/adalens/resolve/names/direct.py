"""Direct and expanded names (RM 4.1, 4.1.3(10-13)): entities as readings."""

from collections.abc import Sequence
from typing import ClassVar

from attrs import define, evolve

from adalens.diagnostics.catalogue import names as rules
from adalens.diagnostics.diagnostic import Note
from adalens.lookup.counterparts import counterparts
from adalens.lookup.damage import ends_in_syntax_error
from adalens.lookup.memos import memo, tables
from adalens.lookup.uncertainty import may_be_hidden
from adalens.lookup.uses import uses_at
from adalens.lookup.views import full_view, has_unknown_ancestor, is_immutably_limited, is_limited
from adalens.lookup.visibility import (
    Conflict,
    Premature,
    Shielded,
    current_instance,
    declared_in_enclosing,
    declared_in_package,
    directly_visible,
    encloses,
)
from adalens.model.entities import Callable, Entity, Generic, Object, Package, StatementName, TypeEntity, Unknown
from adalens.model.meanings import Form, Meaning
from adalens.model.printing import kind_of, with_article
from adalens.model.regions import END, Place
from adalens.model.standard import STANDARD, is_standard
from adalens.model.types import CONCURRENT_KINDS, NO_VALUE, UNKNOWN, Subtype, Type
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.literals import Character, takes_literals, user_defined_literal
from adalens.resolve.core.readings import NO, YES, NotAValue, Poisoned, Reading, denotations, finish, interprets
from adalens.resolve.names import limited_views, undeclared
from adalens.resolve.names.calls import Callee, callee_of
from adalens.resolve.names.dereferences import with_references
from adalens.resolve.names.overlooked import (
    behind_declaration,
    inherited_children,
    kept_out,
    left_by_instance,
    limited_child,
)
from adalens.syntax import nodes


@define(eq=False, repr=False)
class ObjectName(Reading):
    entity: Object

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        entity = self.entity
        if self.type.is_poison:
            return evolve(context.poisoned(node, self.type), entity=entity)
        if entity.renamed is not None:
            meaning = evolve(entity.renamed, node=node, entity=entity, is_name=True, is_new=False, failure=None)
            meaning.is_static, meaning.value, meaning.reason, meaning.parts = entity.is_static, entity.value, None, ()
            meaning.type = self.type
            if entity.role == "formal object" and context.view(self.type).is_tagged:  # RM 3.10(9)
                meaning.is_aliased = True
            return meaning
        role = entity.role
        form: Form = "value" if role == "number" else "constant" if entity.is_constant else "variable"
        meaning = Meaning(self.type, entity.subtype, node, form, entity, entity.is_static, entity.value)
        meaning.is_name, meaning.is_aliased, meaning.level = True, entity.is_aliased, entity.region.level
        if role == "component" and is_in_protected_function(context):
            meaning.form = "constant"
        if role == "parameter" and context.place.limit < END and context.place.region is entity.region:
            message = f"parameter `{entity.name.text}` cannot be named within its own formal part"
            context.report(rules.PREMATURE_USE, node, message, "6.1(21)")
        if role == "parameter" or role == "formal object":
            meaning.is_aliased = entity.is_aliased or (self.type.view or context.view(self.type)).is_tagged
        elif role == "component" or role == "discriminant":
            meaning.level = None
        elif entity.region.kind == "return":  # RM 3.10(9) of Ada 2005, which GNAT keeps
            meaning.is_aliased = entity.is_aliased or is_limited(self.type, context.place)
        elif entity.container is not None:  # RM 5.5.2(8)
            meaning.level = entity.container.level if context.view(entity.container.type).indices else None
        return meaning

    def note(self, context: Context) -> Note:
        return note_on(self.entity)

    @property
    def subtype(self) -> Subtype:
        return self.entity.subtype


class PlainObjectName(ObjectName):
    """Of a type without discriminants, so not a reference."""

    __slots__ = ()
    is_plain: ClassVar[bool] = True


class NamedNumber(PlainObjectName):
    """RM 3.3.2(3.1): it also suits a type with user-defined literals."""

    __slots__ = ()

    def fit(self, context: Context, expected: Type) -> int:
        return Reading.fit(self, context, expected) or (YES if takes_literals(context, expected, self.type) else NO)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        if expected is not None and takes_literals(context, expected.type, self.type):
            return evolve(user_defined_literal(node, expected), entity=self.entity)
        return PlainObjectName.finish(self, context, node, expected)


def is_in_protected_function(context: Context) -> bool:
    operation = None
    for region in context.place.regions():
        if region.kind == "protected body":
            return isinstance(operation, Callable) and operation.kind == "function"
        if region.kind == "profile":
            operation = region.owner
    return False


@define(eq=False, repr=False)
class CurrentInstance(Reading):
    """RM 8.6(17): inside a type's declaration, its name is also an object of it."""

    entity: TypeEntity
    is_value: bool

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        view = context.view(self.type)
        meaning = Meaning(self.type, self.subtype, node, "variable", self.entity, is_name=True)
        if self.is_value or is_in_protected_function(context):
            meaning.form = "constant"
        is_concurrent = view.kind in CONCURRENT_KINDS
        is_excused = view.is_tagged and (self.is_value or has_unknown_ancestor(self.type, context.place))
        meaning.is_aliased = is_concurrent or is_excused or is_immutably_limited(self.type, context.place)
        meaning.level = self.entity.region.level + 1
        return meaning

    @property
    def subtype(self) -> Subtype:
        # Without the predicate that is being defined (RM 8.6(17.1)).
        subtype = self.entity.subtype
        return evolve(subtype, predicates=tuple(each for each in subtype.predicates if each.entity is not self.entity))


@define(eq=False, repr=False)
class EntityName(NotAValue):
    entity: Entity

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return Meaning(NO_VALUE, NO_VALUE.base, node, "entity", self.entity)

    def describe(self, context: Context) -> str:
        return with_article(kind_of(self.entity))

    def complain(self, context: Context, node: nodes.Expression, others: Sequence[Reading]) -> Reading:
        help = "instantiate it first" if isinstance(self.entity, Generic) else ""
        report_wrong_kind(context, node, self, "a value", "4.4(8)", help)
        return Poisoned(context.erroneous)


@define(eq=False, repr=False)
class SubtypeName(NotAValue):
    named: Subtype
    entity: TypeEntity | None = None

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        if self.entity is not None:
            for region in context.place.regions():
                if region.owner is self.entity.first:
                    return [CurrentInstance(self.named.type, self.entity, region.kind == "aspect")]
        return []

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return Meaning(self.named.type, self.named, node, "subtype", self.entity)

    def describe(self, context: Context) -> str:
        return with_article(kind_of(self.entity)) if self.entity else "a subtype"

    def complain(self, context: Context, node: nodes.Expression, others: Sequence[Reading]) -> Reading:
        report_wrong_kind(context, node, self, "a value", "4.4(8)")
        return Poisoned(context.erroneous)


def report_wrong_kind(
    context: Context, node: nodes.Expression, reading: Reading, wanted: str, clause: str, help: str = ""
) -> None:
    if reading.type.is_poison:
        return
    entity = entity_of(reading)
    actual = with_article(kind_of(entity)) if entity else reading.describe(context)
    message = f"expected {wanted}, but {context.quote(node)} is {actual}"
    notes = [note_on(entity, f"`{entity.name.text}` is declared here")] if entity else []
    context.report(rules.WRONG_KIND_OF_NAME, node, message, clause, help=help, notes=notes)
    if entity is not None:
        context.record_entity(node, entity)


def entity_of(reading: Reading) -> Entity | None:
    return reading.entity if isinstance(reading, (ObjectName, EntityName, SubtypeName, Callee)) else None


_OBJECT_NAMES: dict[Object, ObjectName] = memo()
_DIRECT_NAMES: dict[Place, dict[str, list[Reading]]] = tables()
_EXPANDED_NAMES: dict[tuple[Place, Package, str], list[Reading]] = memo()


def _reading_of(context: Context, entity: Entity) -> Reading:
    if isinstance(entity, Object):
        type = entity.subtype.type
        reading = _OBJECT_NAMES.get(entity)
        if reading is None or reading.type is not type:
            kind = (
                NamedNumber if type.is_universal else ObjectName if full_view(type).discriminants else PlainObjectName
            )
            reading = _OBJECT_NAMES[entity] = kind(type, entity)
        return reading
    if isinstance(entity, Callable):
        return Poisoned(UNKNOWN) if entity.is_unknown else callee_of(entity)
    if isinstance(entity, TypeEntity):
        type = context.erroneous if entity.is_half_typed else entity.subtype.type
        return Poisoned(type) if type.is_poison else SubtypeName(entity.subtype, entity)
    if isinstance(entity, Unknown):
        return Poisoned(entity.type)
    if isinstance(entity, StatementName) and entity.node and ends_in_syntax_error(entity.region.file, entity.node):
        return Poisoned(context.erroneous)  # on the way to `X := 1;`, `X :` names the loop or block below it
    if isinstance(entity, Generic) and (instance := current_instance(entity, context.place)) is not None:
        return _reading_of(context, instance)
    return EntityName(entity)


def _readings_of(context: Context, name: nodes.Identifier, found: Sequence[Entity]) -> list[Reading]:
    if type(found) is Premature:
        undeclared.report_premature(context, name, found[0])
    elif type(found) is Conflict:
        if may_be_hidden(context.place):
            return [Poisoned(UNKNOWN)]
        undeclared.report_conflict(context, name, found)
    elif len(found) == 1:
        entity = found[0]
        if not (type(entity) is Package and entity.limited_unit and limited_views.is_stranded(context, name, entity)):
            return [_reading_of(context, entity)]
    else:
        return [
            callee_of(each) if type(each) is Callable and not each.is_unknown else _reading_of(context, each)
            for each in found
        ]
    return [Poisoned(context.erroneous)]


def _mapped(context: Context, node: nodes.Expression, found: Sequence[Entity]) -> Sequence[Entity]:
    """In an instance. A lone declaration that cannot be overloaded is the one that the generic saw."""
    if len(found) == 1 and not found[0].is_overloadable:
        return found
    meant = context.as_in_generic(node)
    return found if meant is None or meant.entity is None else counterparts(meant.entity, found, context.place)


@interprets(nodes.Identifier)
def _direct_name(context: Context, node: nodes.Identifier) -> list[Reading]:
    """All the statements at one place share the answer, unless it comes with a report."""
    place = context.place
    known = _DIRECT_NAMES[place]
    denoted = known.get(node.key)
    if denoted is None:
        found = visible = directly_visible(place, node.key)
        if context.file.origin is not None:
            found = _mapped(context, node, visible)
        if type(found) is Premature:
            found = behind_declaration(context, node, found[0]) or found
        if not (found := found or left_by_instance(context, node) or limited_child(context, node)):
            return [*children_named(context, node)] or [Poisoned(undeclared.report_undeclared(context, node))]
        denoted = _readings_of(context, node, found)
        if type(found) is Shielded:
            denoted += kept_out(context, node)
        if found is visible and not denoted[0].type.is_poison:
            known[node.key] = denoted
    return denoted


def children_named(context: Context, name: nodes.Expression) -> list[Callee]:
    """The `inherited_children` that a direct or an expanded name could mean."""
    if isinstance(name, nodes.Identifier):
        regions = dict.fromkeys((*context.place.regions(), *uses_at(context.place).regions))
        return inherited_children(context, name.key, regions)
    if isinstance(name, nodes.Selected):
        package = entity_of(denotations(context, name.prefix)[0])
        if isinstance(package, Package) and package.inner is not None:
            return inherited_children(context, name.selector.key, [package.inner])
    return []


def limited_unit_named(context: Context, name: nodes.Expression) -> str:
    """If the name denotes the limited view of a package, the full name of the library unit that is or holds it."""
    package = entity_of(denotations(context, name)[0])
    if not isinstance(package, Package):
        return ""
    prefix = limited_unit_named(context, name.prefix) if isinstance(name, nodes.Selected) else ""
    return limited_views.limited_unit(package, context.place, prefix)


def expanded_name_readings(context: Context, node: nodes.Selected) -> list[Reading] | None:
    """None unless the prefix denotes a package or an enclosing construct (RM 4.1.3(4))."""
    if type(node.prefix) is not nodes.Identifier and type(node.prefix) is not nodes.Selected:
        return None
    prefixes = denotations(context, node.prefix)
    first, selector = prefixes[0], node.selector
    if isinstance(first, ObjectName) and type(first.entity.node) is not nodes.Concurrent:
        return None
    if isinstance(first, EntityName) and isinstance(first.entity, Package):
        if context.file.meanings is not None:
            context.record(first.finish(context, node.prefix, None))
        place, identity = context.place, (context.place, first.entity, selector.key)
        denoted = _EXPANDED_NAMES.get(identity)
        if denoted is not None:
            return denoted
        found = visible = declared_in_package(first.entity, selector.key, place)
        if context.file.origin is not None:
            found = _mapped(context, node, visible)
        if found and (place.withs.limited or first.entity.limited_unit) and limited_unit_named(context, node.prefix):
            limited_views.check_selector(context, selector, found[0])
        if found:
            denoted = _readings_of(context, selector, found)
            if found is visible and not denoted[0].type.is_poison and not place.withs.limited:
                _EXPANDED_NAMES[identity] = denoted
            return denoted
        if selector.key.startswith("'") and first.entity.inner is not None:
            if is_standard(home := first.entity.inner) or home.derived:
                return [Character(selector.key[1:-1], STANDARD if is_standard(home) else home)]
        if children := children_named(context, node):
            return [*children]
        if formals := declared_in_enclosing(first.entity, selector.key, place):  # in its own formal part, as for GNAT
            return _readings_of(context, selector, formals)
        return [Poisoned(undeclared.report_not_in_package(context, node, first.entity))]
    enclosing = enclosing_constructs(context, prefixes)
    if not enclosing:
        return None
    if len(enclosing) > 1:
        message = f"{context.quote(node.prefix)} names {len(enclosing)} enclosing subprograms, so it cannot be a prefix"
        context.report(rules.AMBIGUOUS_NAME, node.prefix, message, "4.1.3(13)", notes=map(note_on, enclosing))
        return [Poisoned(context.erroneous)]
    construct = enclosing[0]
    declared = declared_in_enclosing(construct, selector.key, context.place)
    if not declared and isinstance(construct, (Object, TypeEntity)):
        return None  # it may be an inherited component, or a prefixed view
    context.record_entity(node.prefix, construct)
    if declared:
        return _readings_of(context, selector, declared)
    return [Poisoned(undeclared.report_not_in_construct(context, node, construct))]


def enclosing_constructs(context: Context, prefixes: Sequence[Reading]) -> list[Entity]:
    found = []
    for reading in prefixes:
        entity = entity_of(reading)
        if isinstance(entity, Object) and not isinstance(entity.node, nodes.Concurrent):
            continue
        if isinstance(reading, Callee) and reading.prefix is not None:
            continue
        if entity is not None and encloses(entity, context.place):
            found.append(entity)
    return found


def resolve_entity(
    context: Context, node: nodes.Expression, kind: type[Entity], wanted: str, clause: str
) -> Entity | None:
    """A name that must denote a package, an exception or the like. None if it does not, or is not known."""
    reading = denotations(context, node)[0]
    entity = entity_of(reading)
    if isinstance(entity, kind):
        finish(context, node, reading)
        return entity
    help = "name an instance of it instead" if kind is Package and isinstance(entity, Generic) else ""
    report_wrong_kind(context, node, reading, wanted, clause, help)
    if reading.type.is_poison:
        finish(context, node, reading)
    return None


@interprets(nodes.TargetName)
def _target_name(context: Context, node: nodes.TargetName) -> list[Reading]:
    if context.target is None:
        message = "`@` stands for the target of an assignment, so it can appear only to the right of `:=`"
        context.report(rules.WRONG_KIND_OF_NAME, node, message, "5.2.1(4)")
        return [Poisoned(context.erroneous)]
    return [Target(context.target.type, context.target)]


@define(eq=False, repr=False)
class Target(Reading):
    target: Meaning

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        return evolve(self.target, node=node, form=self.target.form if self.type.is_poison else "constant")
