"""Selected components and explicit dereferences (RM 4.1, 4.1.3)."""

from collections.abc import Sequence

from attrs import define

from adalens.diagnostics.catalogue import names as rules
from adalens.diagnostics.catalogue.overloading import NEEDS_EXPECTED_TYPE
from adalens.diagnostics.diagnostic import Fix, Remedy
from adalens.lookup.damage import has_syntax_error, is_lost_to_damage
from adalens.lookup.primitives import primitives
from adalens.lookup.uncertainty import is_region_uncertain, is_uncertain, lacks_outer_unit
from adalens.lookup.views import all_components, anchor, component_named, full_view, lineage
from adalens.lookup.visibility import declared_in, prefixed_views
from adalens.model.entities import Callable, Generic, Object, StatementName, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.printing import kind_of, subtype_name, with_article
from adalens.model.types import CONCURRENT_KINDS, UNKNOWN, Subtype, Type, View
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.mismatches import describe, type_note
from adalens.resolve.core.readings import NotAValue, Poisoned, Reading, denotations, finish, interprets, readings
from adalens.resolve.names.calls import Callee, without_first
from adalens.resolve.names.dereferences import as_prefixes, dereferenced, part_of, with_references
from adalens.resolve.names.direct import entity_of, expanded_name_readings
from adalens.resolve.names.incomplete_views import check_prefix_is_complete
from adalens.resolve.names.overlooked import component_by_way_of_nested_package, component_of_ancestor
from adalens.resolve.names.prefixes import poison_among, typed
from adalens.resolve.names.undeclared import newer_runtime, spelling
from adalens.syntax import nodes


@define(eq=False, repr=False)
class Component(Reading):
    prefix: Reading
    component: Object

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Selected)
        component = self.component
        whole = finish(context, node.prefix, self.prefix)
        check_prefix_is_complete(context, whole)
        meaning = part_of(node, whole, component.subtype)
        meaning.entity = component
        if context.place.region is component.region and component.region.kind == "record":
            message = f"the component `{component.name.text}` cannot be named within the declaration of its type"
            context.report(rules.PREMATURE_USE, node.selector, message, "3.8(10)")
        if not self.type.is_poison:
            meaning.is_aliased = component.is_aliased
            if component.role == "discriminant":
                meaning.form = "constant"
        return meaning

    def preference(self, expected: Type) -> int:
        return self.prefix.preference(self.prefix.type)

    @property
    def base(self) -> Reading:
        return self.prefix

    @property
    def subtype(self) -> Subtype:
        return self.component.subtype


class OverlookedComponent(Component):
    """One that only GNAT sees, and takes before an operation of its name."""

    __slots__ = ()

    def preference(self, expected: Type) -> int:
        return Component.preference(self, expected) + 1


def _operations(context: Context, node: nodes.Selected, prefix: Reading, view: View) -> list[Reading]:
    key = node.selector.key
    found: list[Callee] = []
    if view.kind in CONCURRENT_KINDS and view.region is not None:
        declared = declared_in(anchor(view.region, context.place), key)
        found = [Callee(each, each.profile, prefix, node.prefix) for each in declared if isinstance(each, Callable)]
    if view.is_tagged:
        # An entry or a protected subprogram implements the inherited subprogram that has its profile.
        implemented = {each.profile.signature for each in found}
        for entity in prefixed_views(prefix.type, key, context.place):
            profile = without_first(entity.profile)
            if not implemented or profile.signature not in implemented:
                found.append(Callee(entity, profile, prefix, node.prefix, True, grade=prefix.grade))
    return [*found]


def _with_overlooked_component(
    context: Context, node: nodes.Selected, prefix: Reading, view: View, operations: list[Reading]
) -> list[Reading]:
    """Where an operation has its name, the RM may well allow the text, so nothing is said."""
    component = component_by_way_of_nested_package(context, view, node.selector.key)
    if component is None:
        return operations
    if not operations:
        message = f"`{prefix.type.name}` is derived where the component `{node.selector.text}` is not visible"
        help = "convert the object to the type that declares the component"
        context.tolerate(rules.NO_SUCH_COMPONENT, node.selector, message, "7.3.1(4)", help=help)
    return [OverlookedComponent(component.subtype.type, prefix, component, grade=prefix.grade), *operations]


def _may_name_missing_unit(context: Context, node: nodes.Selected) -> bool:
    """Whether a subprogram only stands in the place of a library package of its name, which we do not have."""
    entity = entity_of(denotations(context, node.prefix)[0])
    if not isinstance(entity, Callable):
        return False
    if entity.region.kind == "context":
        return f"{entity.region.unit_name}.{node.selector.key}" in context.place.withs.units
    # A unit that a missing parent or specification mentions would outrank what is use-visible (RM 8.4(9)).
    regions = context.place.regions()
    is_use_visible = isinstance(node.prefix, nodes.Identifier) and entity.region not in regions
    return is_use_visible and lacks_outer_unit(context.place)


def _reports_outside_construct(context: Context, node: nodes.Selected) -> bool:
    """RM 4.1.3(13)."""
    denoted = denotations(context, node.prefix)
    entity = entity_of(denoted[0])
    if not isinstance(entity, (Callable, StatementName)) or is_uncertain(context.place):
        return False
    if any(isinstance(each, Callee) and each.profile.result is not None for each in denoted):
        return False
    message = (
        f"{context.quote(node.prefix)} is {with_article(kind_of(entity))}, so it can prefix a name only inside itself"
    )
    context.report(rules.ILLEGAL_PREFIX, node.prefix, message, "4.1.3(13)", notes=[note_on(entity)])
    return True


def _reports_generic(context: Context, node: nodes.Selected) -> bool:
    """RM 12.1(9): only an instance has the declarations of a generic package."""
    generic = entity_of(denotations(context, node.prefix)[0])
    declaration = generic.declaration if isinstance(generic, Generic) else None
    if generic is None or declaration is None or not isinstance(declaration.unit, nodes.Package):
        return False
    name = context.text(node.prefix)
    message = f"`{name}` is a generic package, so only an instance of it has `{node.selector.text}`"
    help = f"instantiate it first: `package Instance is new {name} (...);`"
    context.report(rules.WRONG_KIND_OF_NAME, node.prefix, message, "4.1.3(11)", help=help, notes=[note_on(generic)])
    context.record_entity(node.prefix, generic)
    return True


def _prefix_values(context: Context, prefix: nodes.Expression) -> Sequence[Reading]:
    """A prefix has no expected type, so by the RM `X'Access` cannot be one. GNAT gives it a type of its own."""
    found = typed(context, readings(context, prefix))
    if not found and (own := readings(context, prefix)[0].with_own_types(context)):
        message = f"{context.quote(prefix)} takes its type from its context, and a prefix gives none"
        context.tolerate(NEEDS_EXPECTED_TYPE, prefix, message, "3.10.2(2)", help="name the object itself")
        return typed(context, [own])
    return found


@interprets(nodes.Selected)
def _selected(context: Context, node: nodes.Selected) -> list[Reading]:
    expanded = expanded_name_readings(context, node)
    if expanded is not None:
        return expanded
    if isinstance(denotations(context, node.prefix)[0], NotAValue):
        if _may_name_missing_unit(context, node):
            return [Poisoned(UNKNOWN)]
        if _reports_outside_construct(context, node) or _reports_generic(context, node):
            return [Poisoned(context.erroneous)]
    prefixes = as_prefixes(context, _prefix_values(context, node.prefix))
    found: list[Reading] = []
    for prefix in prefixes:
        view = context.view(prefix.type)
        component = component_named(view, node.selector.key)
        if component is not None:
            found.append(Component(component.subtype.type, prefix, component, grade=prefix.grade))
        elif view.is_tagged or view.kind in CONCURRENT_KINDS:
            operations = _operations(context, node, prefix, view)
            found += _with_overlooked_component(context, node, prefix, view, operations) if view.parent else operations
        if component is None and context.file.extensions and not view.is_tagged:
            # A component of what it designates outranks an operation of an access type.
            if view.designated is None or not component_named(context.view(view.designated.type), node.selector.key):
                found += _untagged_operations(context, node, prefix)
    if not found and prefixes and (component := component_of_ancestor(context, prefixes[-1].type, node.selector)):
        return [Component(component.subtype.type, prefixes[-1], component, grade=prefixes[-1].grade)]
    if not found and _may_name_missing_unit(context, node):
        return [Poisoned(UNKNOWN)]
    return found or [Poisoned(poison_among(context, prefixes) or _report(context, node, prefixes), [node.prefix])]


def _untagged_operations(context: Context, node: nodes.Selected, prefix: Reading) -> list[Reading]:
    """GNAT's extension: the primitive subprograms of any type have prefixed views."""
    found: list[Reading] = []
    for entity in primitives(prefix.type, node.selector.key, context.place):
        formals = entity.profile.parameters
        if formals and designated_or_own(formals[0].subtype.type) is prefix.type:
            found.append(Callee(entity, without_first(entity.profile), prefix, node.prefix, True, grade=prefix.grade))
    return found


def _report(context: Context, node: nodes.Selected, prefixes: Sequence[Reading]) -> Type:
    name = node.selector
    if not name.key or not prefixes:
        if name.key:
            context.report(rules.NO_SUCH_COMPONENT, name, f"{context.quote(node.prefix)} has no components")
        return context.erroneous
    subtype = prefixes[-1].subtype
    type, view = subtype.type, context.view(subtype.type)
    regions = [region for each in lineage(view) if (region := each.subtype.type.region) is not None]
    if any(each.kind == "unknown" for each in lineage(view)) or (
        view.is_tagged and any(map(is_region_uncertain, regions))
    ):
        return UNKNOWN
    if has_syntax_error(context.file, name) or is_lost_to_damage(name.key, regions):
        return context.erroneous
    title, help, notes = f"`{subtype_name(subtype)}`", "", type_note(type)
    fixes: list[Fix | Remedy] = []
    hidden = component_named(full_view(type), name.key) if (type.specific or type).declarations else None
    if hidden is not None:
        message = f"component `{name.text}` of type {title} is not visible here"
        help = (
            "the type is incomplete here"
            if view.kind == "incomplete"
            else "it belongs to the full view of a private type"
        )
        notes = [note_on(hidden, "it is declared here")]
    elif view.kind in CONCURRENT_KINDS and view.region is not None and name.key in view.region.names:
        message = f"`{name.text}` is private to the {view.kind} type {title}"
        notes = [note_on(view.region.names[name.key][0], "it is declared here")]
    elif view.kind in ("record", "private", "task", "protected", "incomplete"):
        what = "component or operation" if view.is_tagged or view.kind in CONCURRENT_KINDS else "component"
        message = f"type {title} has no {what} `{name.text}`"
        known = [each.name.text for each in (*view.discriminants, *all_components(view))]
        for region in regions if view.is_tagged else [view.region] if view.region else []:
            known += [each[0].name.text for each in region.names.values() if each[0].is_overloadable]
        help, fixes = spelling(name, known)
        help = help or (newer_runtime(type.region) if view.is_tagged else "")
        if not view.is_tagged and _untagged_operations(context, node, prefixes[-1]):
            help = "only an object of a tagged type can be the prefix of a call, so make it the first argument"
            help += "; GNAT allows it with `-gnatX`"
    else:
        message = f"{context.quote(node.prefix)} is {describe(context, node.prefix)}, which has no components"
    context.report(rules.NO_SUCH_COMPONENT, name, message, help=help, notes=notes, fixes=fixes)
    return context.erroneous


@define(eq=False, repr=False)
class Dereferenced(Reading):
    access: Reading
    designated: Subtype

    def as_values(self, context: Context, node: nodes.Expression) -> list[Reading]:
        return with_references(context, self)

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Dereference)
        return dereferenced(context, node, finish(context, node.prefix, self.access), self.designated)

    def preference(self, expected: Type) -> int:
        return self.access.preference(self.access.type)

    @property
    def subtype(self) -> Subtype:
        return self.designated


@interprets(nodes.Dereference)
def _dereference(context: Context, node: nodes.Dereference) -> list[Reading]:
    prefixes = _prefix_values(context, node.prefix)
    found: list[Reading] = []
    for prefix in prefixes:
        view = context.view(prefix.type)
        if view.designated is not None:
            found.append(Dereferenced(view.designated.type, prefix, view.designated, grade=prefix.grade))
        elif view.profile is not None:
            found.append(Callee(None, view.profile, prefix, node.prefix, grade=prefix.grade))
    if found:
        return found
    poison = poison_among(context, prefixes)
    if poison is None:
        message = f"`.all` needs an access value, but {context.quote(node.prefix)} is {describe(context, node.prefix)}"
        context.report(rules.ILLEGAL_PREFIX, node.prefix, message)
    return [Poisoned(poison or context.erroneous, [node.prefix])]
