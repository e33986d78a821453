"""What a declaration freezes where it occurs (RM 13.14(5-8)), and what is frozen along with it (RM 13.14(14-15))."""

from collections.abc import Iterator, Sequence

from adalens.declare.bodies import body_place
from adalens.declare.items import Item, items_of
from adalens.declare.splicing import item_of
from adalens.legality.freezing.texts import Frozen, ProfileOf, ReturnOf, Step, Text, default_of, expression, frozen_by
from adalens.legality.generics.properties import actual_subprogram, association_of
from adalens.legality.representation.aspects import aspect_context_of, resolve_definition
from adalens.legality.representation.specified import REPRESENTATION_ASPECTS
from adalens.legality.types.properties import subcomponent_types
from adalens.lookup.specifications import Specification, named_by, specifications_by
from adalens.lookup.views import components_in
from adalens.model.entities import Callable, Entity, Generic, Object, TypeEntity
from adalens.model.regions import Place, Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import ComponentList, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.subtypes.ranges import resolve_discrete_range
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

# The part of a declaration that causes the freezing, and the step.
Cause = tuple[nodes.Node, Frozen, bool]


def _constraints(node: nodes.Node | None) -> list[nodes.Expression]:
    """The expressions and ranges in a subtype indication. Its subtype mark freezes nothing."""
    if isinstance(node, nodes.Apply):
        return [each.value for each in node.arguments]
    if isinstance(node, nodes.SubtypeIndication):
        own = (each for each in (node.range, node.digits, node.delta) if each and not isinstance(each, nodes.Box))
        return [*_constraints(node.mark), *own]
    return []


def _of_range(node: nodes.Expression, place: Place) -> Iterator[Cause]:
    if parts := _constraints(node) if isinstance(node, nodes.SubtypeIndication) else [node]:
        text = Text(
            node,
            False,
            place.region.file.source,
            lambda: place,
            lambda context: resolve_discrete_range(context, node),
            None,
            parts,
        )
        yield node, text, False


def _of_indication(node: nodes.Node | None, place: Place) -> Iterator[Cause]:
    if isinstance(node, nodes.ArrayDefinition):
        for index in node.indices:
            yield from _of_range(index, place)
        yield from _of_indication(node.component, place)
    elif isinstance(node, nodes.AccessDefinition):
        yield from _of_indication(node.designated, place)
    elif isinstance(node, nodes.Expression) and (parts := _constraints(node)):
        yield (
            node,
            Text(
                node,
                False,
                place.region.file.source,
                lambda: place,
                lambda context: subtype_indication(context, node),
                None,
                parts,
            ),
            False,
        )


def _of_defaults(objects: Sequence[Object]) -> Iterator[Cause]:
    for each in objects:
        if each.default is not None:
            yield each.default, default_of(each, is_deferred=True), False


def _of_object(item: Item, node: nodes.ObjectDeclaration, entity: Object) -> Iterator[Cause]:
    place = item.place
    if node.renamed is not None:
        yield node.renamed, expression(node.renamed, place, entity.subtype), False
        return
    yield from _of_indication(node.subtype, place)
    if entity.role == "component":
        yield from _of_defaults([entity])
        return
    if node.subtype is not None and (node.value is not None or not node.is_constant):
        yield node.subtype, entity.subtype.type, False
        yield from ((node.subtype, each.entity, False) for each in entity.subtype.predicates if not each.entity.is_type)
    if node.value is not None:
        yield node.value, expression(node.value, place, entity.subtype if node.subtype else None), False


def _variant_parts(components: ComponentList) -> Iterator[nodes.VariantPart]:
    if components.part is not None:
        yield components.part
    for each in components.variants:
        yield from _variant_parts(each.components)


def _numbers_in(definition: nodes.Node | None) -> Iterator[nodes.Expression]:
    parts: Sequence[nodes.Expression | None] = ()
    if isinstance(definition, nodes.IntegerDefinition):
        parts = (definition.range,)
    elif isinstance(definition, nodes.ModularDefinition):
        parts = (definition.modulus,)
    elif isinstance(definition, nodes.RealDefinition):
        parts = (definition.delta, definition.digits, definition.range)
    for part in filter(None, parts):
        yield from (part.low, part.high) if isinstance(part, nodes.Range) else (part,)


def _of_type(item: Item, node: nodes.TypeDeclaration, entity: TypeEntity, view: View) -> Iterator[Cause]:
    definition, place = node.definition, entity.inner.end if entity.inner else item.place
    yield from _of_defaults(view.discriminants)
    yield from _of_defaults(view.profile.parameters if view.profile else ())
    for each in _numbers_in(definition):
        yield each, expression(each, place, None), False
    if isinstance(definition, nodes.DerivedDefinition):
        yield from _of_indication(definition.parent, place)
        if view.extension == "record" and view.parent is not None:
            yield definition.parent, view.parent.type, False
    else:
        yield from _of_indication(definition, place)
    if isinstance(definition, (nodes.DerivedDefinition, nodes.InterfaceDefinition)) and view.extension != "private":
        yield from ((mark, each, False) for mark, each in zip(definition.progenitors, view.progenitors, strict=False))
    if view.components is not None:
        for component in items_of(view.components.region):
            yield from causes_in(component)
        for part in _variant_parts(view.components):  # its choices are static expressions
            named = (each for each in view.discriminants if each.name.key == direct_key(part.discriminant))
            yield from ((part.discriminant, each.subtype.type, False) for each in named)


def _of_concurrent(item: Item, node: nodes.Concurrent, entity: TypeEntity | Object) -> Iterator[Cause]:
    type = entity.subtype.type
    view = type.declarations[-1].definition
    if view is not None:
        yield from _of_defaults(view.discriminants)
        yield from ((mark, each, False) for mark, each in zip(node.progenitors, view.progenitors, strict=False))
    for inner in items_of(item.inner) if item.inner else ():
        yield from causes_in(inner)
    if not node.is_type:  # its declaration is an object declaration (RM 3.3.1(2))
        yield from ((node.name, each, True) for each in subcomponent_types(type))


def is_incomplete(node: nodes.Node | None) -> bool:
    return isinstance(node, nodes.TypeDeclaration) and node.definition is None


def _of_instance(node: nodes.Instantiation, formals: Region) -> Iterator[Cause]:
    """RM 13.14(5, 10.2)."""
    entities = [entity for each in items_of(formals) for entity in each.entities]
    for entity in entities:
        entity.elaborate()
    incomplete = [each.subtype.type for each in entities if isinstance(each, TypeEntity) and is_incomplete(each.node)]
    for entity in entities:
        association = association_of(entity)
        blamed = association.value if association else node.generic
        if isinstance(entity, TypeEntity) and not is_incomplete(entity.node):
            yield blamed, entity.subtype.type, False
        elif isinstance(entity, Object) and association is not None and formals.site is not None:
            yield blamed, expression(association.value, formals.site, entity.subtype), False
        elif isinstance(entity, Object) and isinstance(entity.node, nodes.Parameter) and entity.node.default:
            yield blamed, expression(entity.node.default, formals.place(entity.ordinal), entity.subtype), True
        elif isinstance(entity, Callable):
            waits = any((each.type.specific or each.type) in incomplete for each in entity.profile.subtypes)
            if not waits:
                yield blamed, entity, False


def _of_callable(item: Item, node: nodes.Subprogram | nodes.Entry, entity: Callable) -> Iterator[Cause]:
    yield from _of_defaults(entity.profile.parameters)
    if isinstance(node, nodes.Entry):
        yield from _of_range(node.family, item.place) if node.family else ()
    elif node.form == "expression":
        # A profile that is not understood completes another only by a guess.
        is_completion = entity.completes is not None and not entity.profile.is_poisoned
        if (text := _return_expression(entity, is_deferred=not is_completion)) is not None:
            yield text.node, text, isinstance(item.declared, Generic)
    elif node.value is not None and entity.completes is not None and entity.renamed is not None:
        yield node.value, ReturnOf(entity.renamed), True


def definition_of(entity: Entity, specification: Specification) -> Text:
    key, value, region = specification.key, specification.value, entity.region
    assert value is not None

    def place() -> Place:
        if specification.name is not None:
            return region.place(specification.ordinal)
        return aspect_context_of(region, specification.ordinal, entity, key).place

    return Text(
        value, False, region.file.source, place, lambda context: resolve_definition(context, key, value, entity)
    )


def _of_clause(item: Item, node: nodes.RepresentationClause) -> Iterator[Cause]:
    """RM 13.14(8, 10): an enumeration clause's choices freeze nothing, and nor does the name of a subprogram."""
    parts: list[nodes.Expression] = []
    for each in specifications_by(node, item.ordinal):
        entity = named_by(each, item.region)
        if each.key == "coding" and isinstance(each.value, nodes.Aggregate):
            parts += [part.value for part in each.value.components]
        elif entity is not None and each.value is not None and each.key in REPRESENTATION_ASPECTS:
            if type(each.value) is not nodes.NumericLiteral:
                yield each.value, definition_of(entity, each), False
    for clause in node.components or ():
        parts += [
            clause.position,
            *((clause.bits.low, clause.bits.high) if isinstance(clause.bits, nodes.Range) else ()),
        ]
    for part in parts:
        if type(part) is not nodes.NumericLiteral:
            yield part, expression(part, item.place, None), False


def causes_in(item: Item) -> Iterator[Cause]:
    """Short of the declarations in a package, and of a body."""
    item.elaborate()
    node, entity = item.node, item.entities[0] if item.entities else None
    if isinstance(node, (nodes.Subprogram, nodes.Entry)) and isinstance(entity, Callable):
        yield from _of_callable(item, node, entity)
    elif isinstance(node, nodes.ObjectDeclaration) and isinstance(entity, Object):
        yield from _of_object(item, node, entity)
    elif isinstance(node, nodes.TypeDeclaration) and isinstance(entity, TypeEntity) and entity.definition:
        yield from _of_type(item, node, entity, entity.definition)
    elif isinstance(node, nodes.SubtypeDeclaration):
        yield from _of_indication(node.subtype, item.place)
    elif isinstance(node, nodes.Concurrent) and isinstance(entity, (TypeEntity, Object)):
        yield from _of_concurrent(item, node, entity)
    elif isinstance(node, nodes.Instantiation) and item.inner is not None and item.region.kind != "generic":
        yield from _of_instance(node, item.inner)
    elif isinstance(node, nodes.RepresentationClause):
        yield from _of_clause(item, node)
    elif isinstance(node, nodes.Parameter) and isinstance(entity, Object):
        yield from _of_defaults([entity])
    elif isinstance(node, nodes.Pragma) and node.name.key == "assert" and node.arguments:
        condition = node.arguments[0].value
        yield condition, expression(condition, item.place, BOOLEAN.base), False


def _return_expression(entity: Callable, *, is_deferred: bool = False) -> Text | None:
    node, result, item = entity.node, entity.profile.result, item_of(entity)
    if not isinstance(node, nodes.Subprogram) or node.form != "expression" or item is None or item.node is not node:
        return None
    value = node.value
    if value is None or result is None:
        return None
    return Text(
        value,
        is_deferred,
        item.region.file.source,
        lambda: body_place(item),
        lambda at: resolve(at, value, result),
        result.type,
        extent=node,
    )


def _of_aspects(entity: Entity) -> Iterator[Step]:
    """RM 13.14(7.2). An assertion freezes nothing until it is evaluated."""
    for each in specifications_by(entity.node, entity.ordinal) if entity.node else ():
        if each.key in REPRESENTATION_ASPECTS and each.value is not None and each.key != "convention":
            if type(each.value) is not nodes.NumericLiteral:
                yield definition_of(entity, each), False


def frozen_with_type(entity: TypeEntity, view: View) -> Iterator[Step]:
    """RM 13.14(15), for a full type declaration. What an access type designates is not frozen."""
    yield from _of_aspects(entity)
    yield from frozen_with_view(view)
    objects = [*view.discriminants, *(components_in(view.components) if view.components else ())]
    if view.components is None and view.region is not None:
        objects += [each[0] for each in view.region.names.values() if isinstance(each[0], Object)]
    for each in objects:
        each.elaborate()
        yield each.subtype.type, False
        if each.default is not None:
            yield default_of(each), True


def frozen_with_view(view: View) -> Iterator[Step]:
    for subtype in (*view.indices, view.component, view.parent):
        if subtype is not None:
            yield subtype.type, False
    yield from ((each, False) for each in view.progenitors)


def frozen_with(frozen: Entity | Text | ProfileOf | ReturnOf) -> Iterator[Step]:
    if isinstance(frozen, Text):
        yield from frozen_by(frozen)
    elif isinstance(frozen, ProfileOf):
        entity = frozen.entity
        yield entity.first, False
        yield from ((each.type, False) for each in (*entity.profile.subtypes, entity.family) if each is not None)
    elif isinstance(frozen, ReturnOf):
        renamed = frozen.entity.renamed or frozen.entity
        if (text := _return_expression(renamed)) is not None:
            yield text, False
    elif isinstance(frozen, Callable) and frozen.is_formal and frozen.region.site is not None:
        actual = actual_subprogram(frozen)
        if actual is not None and isinstance(actual.entity, Callable):
            yield from ((actual.entity.first, False), (ProfileOf(actual.entity), True), (ReturnOf(actual.entity), True))
    else:
        yield from _of_aspects(frozen)
