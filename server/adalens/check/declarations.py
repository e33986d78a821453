"""Walks declarative parts: elaborates each item, and checks what elaboration leaves out."""

from functools import partial

from adalens.check import statements
from adalens.check.aspects import check_aspects, check_representation
from adalens.check.expression_functions import check_expression_function
from adalens.check.generic_actuals import check_actuals
from adalens.check.homographs import check_homographs
from adalens.check.instance_rules import check_instance
from adalens.check.operations import check_operation
from adalens.check.overriding import check_conformance, check_overriding
from adalens.check.pragmas import check_pragma
from adalens.check.type_aspects import check_nonoverridable
from adalens.check.walk import Walk
from adalens.declare.bodies import body_place, open_body, specification
from adalens.declare.generics.formals import open_generic
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.names import PREMATURE_USE, UNDECLARED_NAME, WRONG_KIND_OF_NAME
from adalens.lookup.damage import is_damaged, is_lost_to_damage
from adalens.lookup.views import is_definite
from adalens.lookup.visibility import is_uncertain
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.printing import subtype_name
from adalens.model.regions import Region
from adalens.model.types import DISCRETE_KINDS, ComponentList
from adalens.resolve.core.choosing import resolve_alone, resolve_condition
from adalens.resolve.core.context import Context
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.subtypes.discrete_choices import check_choices, selector_subtype
from adalens.resolve.subtypes.indications import check_defaults
from adalens.resolve.subtypes.objects import check_initial_value
from adalens.resolve.subtypes.ranges import names_discriminant
from adalens.syntax import nodes


def check_region(walk: Walk, region: Region) -> None:
    for item in items_of(region):
        check_item(walk, item)
    if region.names:
        with walk.guard(next(iter(region.names.values()))[0].name):
            check_homographs(region)


def check_item(walk: Walk, item: Item) -> None:
    node, file = item.node, walk.file
    try:
        item.elaborate()
        if file.places is not None:
            file.places[node] = item.after
            _record_names(item)
        _check(walk, item, node)
        if getattr(node, "aspects", None):
            check_aspects(item)
    except Exception as error:
        walk.report_failure(getattr(node, "name", node), error)


def _record_names(item: Item) -> None:
    context = item.context()
    for entity in item.entities if not isinstance(item.node, nodes.Pragma) else ():
        context.record_entity(entity.name, entity)
    definition = getattr(item.node, "definition", None)
    for name in definition.literals if isinstance(definition, nodes.EnumerationDefinition) else ():
        context.record_entity(name, next(each for each in item.region.names[name.key] if each.name is name))
    if isinstance(item.node, nodes.Body) and item.declared is not None:
        context.record_entity(item.node.name, item.declared)


def _check(walk: Walk, item: Item, node: nodes.Node) -> None:
    entity = item.entities[0] if item.entities else None
    if isinstance(node, (nodes.Subprogram, nodes.Entry)):
        assert isinstance(entity, Callable)
        _check_callable(walk, item, node, entity)
    elif isinstance(node, (nodes.ObjectDeclaration, nodes.Parameter)):
        if isinstance(entity, Object):
            check_object(item, entity)
    elif isinstance(node, nodes.TypeDeclaration):
        assert isinstance(entity, TypeEntity)
        _check_type(walk, item, node, entity)
    elif isinstance(node, nodes.Pragma):
        check_pragma(item.place, node, item)
    elif isinstance(node, nodes.Instantiation):
        check_actuals(item, node)
        check_instance(item, node)
        if node.overriding is not None and isinstance(entity, Callable):
            check_overriding(item.after, entity, node.overriding)
    elif isinstance(node, nodes.Package):
        assert isinstance(entity, Package) and entity.inner is not None
        check_region(walk, entity.inner)
    elif isinstance(node, nodes.Body):
        _check_body(walk, item, node)
    elif isinstance(node, nodes.Generic):
        assert isinstance(entity, Generic)
        _check_generic(walk, item, entity)
    elif isinstance(node, nodes.Concurrent) and item.inner is not None:
        if item.inner.continues is not None:
            check_region(walk, item.inner.continues)
        check_region(walk, item.inner)
    elif isinstance(node, nodes.RepresentationClause):
        check_representation(item, node)


def check_object(item: Item, entity: Object) -> None:
    node, context = item.node, item.context()
    if entity.default is not None and item.has_unchecked_value:
        check_initial_value(context, entity.default, entity)
    if not isinstance(node, nodes.ObjectDeclaration) or node.renamed is not None or node.subtype is None:
        return
    view, name = context.view(entity.subtype.type), subtype_name(entity.subtype)
    if entity.role == "component":
        _forbid_current_instance(item, node.subtype, entity)
    if view.is_abstract and not view.is_formal:
        context.report(rules.ABSTRACT_OBJECT, node.subtype, f"an object cannot be of the abstract type `{name}`")
    elif (
        entity.role == "object"
        and node.value is None
        and not node.is_constant
        and not is_definite(entity.subtype, context.place)
    ):
        if not isinstance(node.subtype, nodes.Apply) and not _may_be_imported(item):
            message = f"`{name}` is indefinite, so `{entity.name.text}` needs a constraint or an initial value"
            context.report(rules.ILLEGAL_DECLARATION, node.subtype, message)


def _forbid_current_instance(item: Item, mark: nodes.Expression, entity: Entity) -> None:
    """RM 8.6(17)."""
    owner = item.region.owner
    if isinstance(owner, TypeEntity) and isinstance(entity, Object) and entity.subtype.type is owner.subtype.type:
        if entity.subtype.entity is None or entity.subtype.entity.is_type:
            message = f"`{owner.name.text}` cannot be used as a subtype within its own declaration"
            item.context().report(PREMATURE_USE, mark, message, "8.6(17)", help="use an access type")


def _may_be_imported(item: Item) -> bool:
    later = items_of(item.region)[item.ordinal // 2 :]
    has_pragma = any(
        isinstance(each.node, nodes.Pragma) and each.node.name.key.startswith(("import", "interface")) for each in later
    )
    return has_pragma or bool(getattr(item.node, "aspects", None)) or is_damaged([item.region])


def _check_type(walk: Walk, item: Item, node: nodes.TypeDeclaration, entity: TypeEntity) -> None:
    if entity.inner is not None:
        check_region(walk, entity.inner)
    view = entity.definition
    if view is not None and view.components is not None:
        check_region(walk, view.components.region)
        _check_variants(view.components)
    check_nonoverridable(Context(item.after), entity, node)
    if node.default is not None:
        subtype_mark(item.context(), node.default)


def _check_variants(components: ComponentList) -> None:
    """RM 3.8.1."""
    part = components.part
    if part is None:
        return
    region = components.region
    context = Context(region.place(0))
    discriminant = resolve_alone(context, part.discriminant)
    subtype = selector_subtype(context, discriminant)
    kind = context.view(subtype.type).kind
    if kind != "unknown" and not (names_discriminant(discriminant) and kind in DISCRETE_KINDS):
        message = (
            "a variant part needs a discrete discriminant of its type, "
            f"and {context.quote(part.discriminant)} is not one"
        )
        context.report(WRONG_KIND_OF_NAME, part.discriminant, message, "3.8.1(6)")
        subtype = context.erroneous.base
    check_choices(context, part, part.discriminant, subtype, [each.choices for each in part.variants])
    for variant in components.variants:
        _check_variants(variant.components)


def _check_callable(walk: Walk, item: Item, node: nodes.Subprogram | nodes.Entry, entity: Callable) -> None:
    profile = entity.profile
    check_defaults(profile)
    if len(profile.parameters) > 1 and profile.region is not None:
        check_homographs(profile.region)
    check_operation(item, entity)
    if node.overriding is not None:
        check_overriding(item.after, entity, node.overriding)
    if isinstance(entity.completes, Callable):
        check_conformance(item.context(), entity, entity.completes)
    if item.region.kind == "concurrent" and profile.region is not None:
        for parameter in node.profile.parameters:
            _forbid_current_instance(item, parameter.subtype, profile.region.names[parameter.names[0].key][0])
    if isinstance(node, nodes.Entry):
        if node.barrier is not None:
            # The barrier sees the entry index, but not the parameters (RM 9.5.2(18)).
            resolve_condition(Context(body_place(item).outer or item.after), node.barrier)
    elif entity.is_formal:
        if node.value is not None and not isinstance(node.value, (nodes.Box, nodes.NullLiteral)):
            resolve_subprogram(item.context(), node.value, profile, is_actual=True)
    elif node.form == "expression" and node.value is not None:
        check_expression_function(Context(body_place(item)), node.value, entity)
    if node.block is not None:
        _defer_body(walk, item)


def _defer_body(walk: Walk, item: Item) -> None:
    if walk.file.places is not None:
        walk.bodies[item.node] = item
    walk.defer(partial(check_body, walk, item))


def check_body(walk: Walk, item: Item) -> None:
    node = item.node
    assert isinstance(node, (nodes.Body, nodes.Subprogram, nodes.Entry))
    with walk.guard(node.name):
        region = open_body(item)
        if region is not None and node.block is not None:
            check_region(walk, region)
            statements.check_handled(walk, region.end, node.block)


def _check_body(walk: Walk, item: Item, node: nodes.Body) -> None:
    context = item.context()
    if specification(item.declared, node.kind) is None and item.region.kind != "context" and node.name.key:
        if not is_uncertain(context.place) and not is_lost_to_damage(node.name.key, context.place.regions()):
            message = f"no {node.kind} `{node.name.text}` is declared before this body, in the same declarative region"
            context.report(UNDECLARED_NAME, node.name, message, "7.2(4)" if node.kind == "package" else "9.1(8)")
    if node.block is not None:
        _defer_body(walk, item)


def _check_generic(walk: Walk, item: Item, generic: Generic) -> None:
    open_generic(generic)
    unit = generic.unit
    assert generic.formals is not None and unit is not None
    check_region(walk, generic.formals)
    if isinstance(unit, Package) and unit.inner is not None:
        check_region(walk, unit.inner)
    elif isinstance(unit, Callable) and unit.profile.region is not None:
        check_defaults(unit.profile)
        check_homographs(unit.profile.region)
    if isinstance(unit.node, nodes.Unit) and unit.node.aspects:
        check_aspects(Item(unit.node, item.region, item.ordinal, [unit]))
