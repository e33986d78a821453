"""Where a type's declaration may name its own discriminants, components and current instance (RM 3.8(10-13))."""

from collections.abc import Iterator, Sequence

from adalens.declare.composite_types import self_designation
from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import PREMATURE_USE
from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.diagnostics.catalogue.types import ILLEGAL_DISCRIMINANT
from adalens.legality.rules import declaration_rule
from adalens.legality.types.definitions import context_after
from adalens.lookup.views import component_named, full_view
from adalens.lookup.visibility import current_instance, declared_in_enclosing, directly_visible
from adalens.model.entities import Callable, Entity, Generic, Object, TypeEntity
from adalens.model.regions import Place
from adalens.model.types import SCALAR_KINDS
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import aspect_key, direct_key
from adalens.syntax.walk import children, walk

_ACCESS_ATTRIBUTES = ("access", "unchecked_access", "unrestricted_access")
_LEAVES = (nodes.NumericLiteral, nodes.StringLiteral, nodes.NullLiteral, nodes.CharacterLiteral)
_SCOPES = (nodes.Quantified, nodes.IteratedAssociation, nodes.DeclareExpression, nodes.AccessDefinition)
# The attributes of a scalar subtype that no value has.
_OF_SUBTYPES = frozenset(
    "base pos val succ pred min max value wide_value wide_wide_value width mod modulus digits delta small round "
    "floor ceiling truncation rounding first last range".split()
)

Mention = tuple[nodes.Expression, Entity]


def _denoted(place: Place, name: nodes.Expression) -> Entity | None:
    """Of a direct name, or of an expanded one that selects from what encloses the place."""
    found: Sequence[Entity] | None = ()
    if isinstance(name, nodes.Identifier):
        found = directly_visible(place, name.key)
    elif isinstance(name, nodes.Selected) and (prefix := _denoted(place, name.prefix)) is not None:
        unit = current_instance(prefix, place) if isinstance(prefix, Generic) else prefix
        found = declared_in_enclosing(unit, name.selector.key, place) if unit else ()
    # Of several overloads, it may be any.
    return found[0] if found and (len(found) == 1 or not found[0].is_overloadable) else None


def _declared_in(scope: nodes.Node) -> Iterator[str]:
    for each in walk(scope):
        if isinstance(each, nodes.Iterator):
            yield each.name.key
        elif isinstance(each, (nodes.ObjectDeclaration, nodes.Parameter)):
            yield from (name.key for name in each.names)


def _mentions(place: Place, owner: Entity, node: nodes.Node) -> Iterator[Mention]:
    """The names in an expression that denote the owner, or one of its discriminants, components or operations."""
    pending, hidden = [node], set[str]()
    while pending:
        node = pending.pop()
        if isinstance(node, _SCOPES):
            hidden.update(_declared_in(node))
        if isinstance(node, nodes.Identifier):
            entity = None if node.key in hidden else _denoted(place, node)
            if entity is not None and (entity.first is owner or _is_component_of(entity, owner)):
                yield node, entity
        elif isinstance(node, nodes.Selected):
            entity = _denoted(place, node)
            if entity is not None and entity.first is owner:
                yield node, entity
                continue
            entity = _denoted(place, node.prefix)
            if isinstance(entity, (TypeEntity, Object)) and entity.first is owner:
                if component := component_named(full_view(entity.subtype.type), node.selector.key):
                    yield node, component
                    continue
            pending.append(node.prefix)
        elif isinstance(node, nodes.Attribute):
            pending.append(node.prefix)
        elif isinstance(node, nodes.Association):
            pending += [node.value, *(each for each in node.choices if not isinstance(each, nodes.Identifier))]
        elif isinstance(node, nodes.Parameter):
            pending += filter(None, [node.default])
        elif isinstance(node, nodes.AccessDefinition):
            pending += node.profile.parameters if node.profile else ()
        elif not isinstance(node, nodes.Broken):
            pending += children(node)


def _is_component_of(entity: Entity, owner: Entity) -> bool:
    is_component = isinstance(entity, Object) and entity.role in ("component", "discriminant")
    return (is_component or isinstance(entity, Callable)) and entity.region.owner is owner


def _constraint_parts(node: nodes.Expression) -> list[nodes.Expression]:
    """The bounds and discriminant values of a subtype indication or a range."""
    if isinstance(node, nodes.Range):
        return [node.low, node.high]
    if isinstance(node, nodes.SubtypeIndication):
        parts = [each for each in (node.range, node.digits, node.delta) if each is not None]
        return [*_constraint_parts(node.mark), *(bound for each in parts for bound in _bounds(each))]
    if isinstance(node, nodes.Apply):
        return [bound for each in node.arguments for bound in _bounds(each.value)]
    return []


def _bounds(node: nodes.Expression) -> list[nodes.Expression]:
    return _constraint_parts(node) if isinstance(node, (nodes.Range, nodes.SubtypeIndication)) else [node]


def _is_own_discriminant(entity: Entity, owner: Entity) -> bool:
    return isinstance(entity, Object) and entity.role == "discriminant" and entity.region.owner is owner


def _refuse_component(
    context: Context, name: nodes.Expression, entity: Entity, owner: Entity, *, is_lax: bool = False
) -> None:
    noun = "inherited discriminant" if isinstance(entity, Object) and entity.role == "discriminant" else "component"
    noun = "operation" if isinstance(entity, Callable) else noun
    message = f"the {noun} `{entity.name.text}` cannot be named within the declaration of `{owner.name.text}`"
    report = context.tolerate if is_lax else context.report
    report(PREMATURE_USE, name, message, "3.8(10)", help="only the type's own discriminants can")


def _check_constraint(
    context: Context, place: Place, owner: Entity, parts: Sequence[nodes.Expression], *, is_scalar: bool = False
) -> None:
    for part in parts:
        for name, entity in () if isinstance(part, _LEAVES) else _mentions(place, owner, part):
            if entity.first is owner:
                is_access = isinstance(part, nodes.Attribute) and part.designator.key in _ACCESS_ATTRIBUTES
                if isinstance(part, nodes.Attribute) and is_access and part.prefix is name:
                    if isinstance(name, nodes.Identifier):
                        continue
                message = f"in a constraint, `{owner.name.text}` can stand only as `{owner.name.text}'Access`, alone"
                context.report(PREMATURE_USE, name, message, "3.8(13)")
            elif not _is_own_discriminant(entity, owner):
                _refuse_component(context, name, entity, owner)
            elif is_scalar:
                message = f"the discriminant `{entity.name.text}` cannot constrain a scalar component"
                context.report(ILLEGAL_DISCRIMINANT, name, message, "3.8(12)", help="use a predicate on the record")
            elif name is not part or not isinstance(name, nodes.Identifier):
                message = f"in a constraint, the discriminant `{entity.name.text}` must stand alone"
                help = "let the discriminant be the bound itself, or add one for this value"
                is_lax = name is part and place.region.kind == "record"  # GNAT takes an expanded name there
                report = context.tolerate if is_lax else context.report
                report(ILLEGAL_DISCRIMINANT, part, message, "3.8(12)", help=help)
            else:
                continue
            return


def _check_default(item: Item, owner: Entity, default: nodes.Expression | None) -> None:
    if default is None or isinstance(default, _LEAVES):
        return
    for part in walk(default) if item.region.kind != "type" else ():
        mark = part.subject if isinstance(part, nodes.Allocator) else None
        mark = part.prefix if isinstance(part, nodes.Qualified) else mark
        mark = mark.prefix if isinstance(mark, nodes.Apply) else mark
        if mark is not None and (named := _denoted(item.place, mark)) is not None and named.first is owner:
            message = f"`{owner.name.text}` cannot be used as a subtype within its own declaration"
            context_after(item).report(PREMATURE_USE, mark, message, "8.6(17)")
            return
    for name, entity in _mentions(item.place, owner, default):
        if entity.first is owner or entity.ordinal == item.ordinal and entity.region is item.region:
            continue  # a name is hidden within its own declaration, which has a rule of its own
        if not _is_own_discriminant(entity, owner):
            if isinstance(entity, Callable) and not isinstance(item.node, nodes.ObjectDeclaration):
                continue  # RM 9.5(7.2) is about the default of a parameter
            _refuse_component(context_after(item), name, entity, owner, is_lax=isinstance(entity, Callable))
            return
        if item.region.kind == "type":
            message = f"the discriminant `{entity.name.text}` cannot be named within its own discriminant part"
            context_after(item).report(ILLEGAL_DISCRIMINANT, name, message, "3.8(12)")
            return


@declaration_rule(nodes.ObjectDeclaration, regions=("record", "concurrent"))
def check_component_names(item: Item, node: nodes.ObjectDeclaration) -> None:
    owner, component = item.region.owner, item.entities[0] if item.entities else None
    if owner is None or not isinstance(component, Object) or component.role != "component" or node.subtype is None:
        return
    if parts := _constraint_parts(node.subtype):
        context = context_after(item)
        is_scalar = context.view(component.subtype.type).kind in SCALAR_KINDS
        _check_constraint(context, item.place, owner, parts, is_scalar=is_scalar)
    elif isinstance(node.subtype, nodes.AccessDefinition) and node.subtype.profile is not None:
        _check_default(item, owner, node.subtype)
    _check_default(item, owner, node.value)


@declaration_rule(nodes.Parameter)
def check_discriminant_default(item: Item, node: nodes.Parameter) -> None:
    if item.region.kind == "type" and item.region.owner is not None:
        _check_default(item, item.region.owner, node.default)


@declaration_rule(nodes.TypeDeclaration)
def check_default_value(item: Item, node: nodes.TypeDeclaration) -> None:
    """RM 8.6(17): in its own aspects the name is the current instance, which is not static."""
    owner = item.entities[0].first
    for aspect in node.aspects:
        if aspect.value is not None and aspect_key(aspect) == "default_value":
            for part in walk(aspect.value):
                if isinstance(part, nodes.Attribute) and part.designator.key != "base":
                    if (named := _denoted(item.after, part.prefix)) is not None and named.first is owner:
                        message = f"`{node.name.text}` cannot be used as a subtype within its own declaration"
                        context_after(item).report(PREMATURE_USE, part, message, "8.6(17)", help="write the value")
                        return


def _subtype_mark_in(node: nodes.Node, *, is_scalar: bool, has_predicate: bool) -> nodes.Expression | None:
    """The part of a construct that can only be the name of a subtype."""
    if isinstance(node, nodes.Attribute) and is_scalar and node.designator.key in _OF_SUBTYPES:
        has_own_rule = has_predicate and node.designator.key in ("first", "last", "range")
        return None if has_own_rule else node.prefix
    return node.prefix if isinstance(node, nodes.Qualified) or (is_scalar and isinstance(node, nodes.Apply)) else None


@declaration_rule(nodes.TypeDeclaration, nodes.SubtypeDeclaration, with_aspects=True)
def check_name_in_assertions(item: Item, node: nodes.TypeDeclaration | nodes.SubtypeDeclaration) -> None:
    """RM 8.6(17): in a predicate or an invariant, the name is the value that is being checked."""
    entity = item.entities[0]
    for aspect in node.aspects if isinstance(entity, TypeEntity) else ():
        if aspect.value is None or not aspect_key(aspect).endswith(("predicate", "predicate_failure", "invariant")):
            continue
        assert isinstance(entity, TypeEntity)
        context = context_after(item)
        is_scalar = context.view(entity.subtype.type).kind in SCALAR_KINDS
        has_predicate = bool(context.nominal(entity.subtype).predicates)
        for part in walk(aspect.value):
            mark = _subtype_mark_in(part, is_scalar=is_scalar, has_predicate=has_predicate)
            if direct_key(mark) == node.name.key:
                message = f"here `{node.name.text}` is the value itself, and not a subtype"
                context.report(PREMATURE_USE, part, message, "8.6(17)", help="name another subtype of its type")
                return
            if isinstance(part, nodes.Attribute) and part.designator.key in ("valid", "size"):
                if direct_key(part.prefix) == node.name.key and not aspect_key(aspect).endswith("failure"):
                    message = f"here `{node.name.text}` is a value, and `'{part.designator.text}` needs an object"
                    context.report(PREMATURE_USE, part, message, "8.6(17.1)")
                    return


@declaration_rule(nodes.TypeDeclaration)
def check_self_designation(item: Item, node: nodes.TypeDeclaration) -> None:
    """RM 8.3(16-17)."""
    for discriminant in node.discriminants:
        if mark := self_designation(item.entities[0], discriminant):
            name = node.name.text
            message, help = f"`{name}` is not visible in its own discriminant part", f"declare `type {name};` before it"
            context_after(item).tolerate(PREMATURE_USE, mark, message, "8.3(16)", help=help)


@declaration_rule(nodes.ObjectDeclaration)
def check_anonymous_access(item: Item, node: nodes.ObjectDeclaration) -> None:
    """RM 3.10(6). GNAT overlooks `all` in a component that designates its own record type."""
    access, owner = node.subtype, item.region.owner
    if isinstance(access, nodes.AccessDefinition) and access.is_all and node.renamed is None:
        is_own = item.region.kind == "record" and owner is not None and direct_key(access.designated) == owner.name.key
        report = item.context().tolerate if is_own else item.context().report
        report(SYNTAX_ERROR, access, "an anonymous access type is always general, and has no `all`", "3.10(6)")


@declaration_rule(nodes.Entry, nodes.Subprogram, regions=("concurrent",))
def check_operation_names(item: Item, node: nodes.Entry | nodes.Subprogram) -> None:
    owner = item.region.owner
    if owner is None:
        return
    if isinstance(node, nodes.Entry) and node.family is not None:
        _check_constraint(context_after(item), item.place, owner, _bounds(node.family))
    for parameter in node.profile.parameters:
        _check_default(item, owner, parameter.default)


@declaration_rule(nodes.TypeDeclaration)
def check_parent_constraint(item: Item, node: nodes.TypeDeclaration) -> None:
    entity = item.entities[0]
    if isinstance(node.definition, nodes.DerivedDefinition) and isinstance(entity, TypeEntity) and entity.inner:
        _check_constraint(
            context_after(item), entity.inner.end, entity.first, _constraint_parts(node.definition.parent)
        )
