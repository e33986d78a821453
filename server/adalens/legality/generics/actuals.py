"""Whether the actuals of an instantiation match its formals (RM 12.3 to 12.7)."""

from adalens.declare.generics.instances import associate, formal_names, selector_key
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.diagnostics.diagnostic import Fix, Remedy
from adalens.legality.rules import declaration_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.matching import is_type_conformant, mode_difference
from adalens.lookup.views import is_definite, is_descendant, is_limited
from adalens.model.entities import Callable, Entity, Generic, Object, Package, TypeEntity
from adalens.model.printing import listed, subtype_name
from adalens.model.types import DISCRETE_KINDS, Subtype, View
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.core.implicit_conversions import check_newly_constructed, require_variable
from adalens.resolve.core.readings import finish_alone
from adalens.resolve.names.direct import resolve_entity
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.names.undeclared import spelling
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.syntax import nodes


@declaration_rule(nodes.Instantiation)
def check_actuals(item: Item, node: nodes.Instantiation) -> None:
    context, formals = item.context(), item.inner
    generic = formals.generic if formals else None
    if formals is None or generic is None or generic.declaration is None:
        context.is_quiet = True
        for each in node.actuals:
            finish_alone(context, each.value, context.erroneous)
        return
    associations = associate(generic.declaration, node)
    if not _check_associations(context, node, generic, associations):
        return
    for formal in items_of(formals):
        for entity in formal.entities:
            association = associations.get(entity.name)
            for choice in association.choices[:1] if association else ():
                context.record_entity(choice, entity)
            if association is None or not isinstance(association.value, nodes.Box):
                formal.elaborate()
                _check_actual(item.context(), node, formal, entity, association.value if association else None)


def _has_default(formal: nodes.Node) -> bool:
    return (formal.value if isinstance(formal, nodes.Subprogram) else getattr(formal, "default", None)) is not None


def _check_associations(
    context: Context,
    node: nodes.Instantiation,
    generic: Generic,
    associations: dict[nodes.Identifier, nodes.Association],
) -> bool:
    """RM 12.3(9-10)."""
    assert generic.declaration is not None
    formals = {name: formal for formal in generic.declaration.formals for name in formal_names(formal)}
    used, title = set(associations.values()), context.quote(node.generic)
    if is_damaged([generic.region]) or any(isinstance(each.value, nodes.Broken) for each in node.actuals):
        return len(used) == len(node.actuals) and len(associations) == len(formals)
    for association in node.actuals:
        if association in used or isinstance(association.value, nodes.Box):
            continue
        help, fixes, message = "", list[Fix | Remedy](), f"too many actuals: {title} has only {len(formals)} formals"
        if association.choices:
            choice = association.choices[0]
            is_known = any(name.key == selector_key(choice) for name in formals)
            message = (
                f"{context.quote(choice)} has an actual already"
                if is_known
                else f"{title} has no formal {context.quote(choice)}"
            )
            if isinstance(choice, nodes.Identifier):
                help, fixes = spelling(choice, (name.text for name in formals))
        context.report(ILLEGAL_GENERIC_ACTUAL, association, message, help=help, fixes=fixes)
        return False
    missing = [
        f"`{name.text}`" for name, formal in formals.items() if name not in associations and not _has_default(formal)
    ]
    if missing:
        message = f"this instance of {title} has no actual for {listed(missing)}"
        context.report(ILLEGAL_GENERIC_ACTUAL, node.generic, message, "12.3(10)", notes=[note_on(generic)])
    return not missing


def _check_actual(
    context: Context, node: nodes.Instantiation, formal: Item, entity: Entity, actual: nodes.Expression | None
) -> None:
    if isinstance(entity, Callable):
        _check_subprogram(context, node, entity, actual)
    elif actual is None:
        return
    elif isinstance(entity, TypeEntity) and isinstance(formal.node, nodes.TypeDeclaration):
        subtype = subtype_mark(context, actual)
        if context.view(subtype.type).kind != "unknown" and (
            wanted := _type_fault(context, formal, formal.node, subtype)
        ):
            message = f"the actual for `{entity.name.text}` must be {wanted}, and `{subtype_name(subtype)}` is not"
            context.report(ILLEGAL_GENERIC_ACTUAL, actual, message, "12.5(7)", notes=[note_on(entity, "the formal")])
    elif isinstance(entity, Object):
        meaning = resolve(context, actual, entity.subtype)
        if entity.mode == "in":
            check_newly_constructed(context, meaning)
        else:
            require_variable(context, meaning, f"the actual for the `in out` formal `{entity.name.text}`", "12.4(7)")
    elif isinstance(formal.node, nodes.Instantiation):
        package = resolve_entity(context, actual, Package, "a package", "12.7(5)")
        template = resolve_entity(formal.context(), formal.node.generic, Generic, "a generic package", "12.7(4)")
        if isinstance(package, Package) and package.inner and isinstance(template, Generic) and template.declaration:
            if package.generic is None or package.generic.declaration is not template.declaration:
                message = f"the actual for `{entity.name.text}` must be an instance of `{template.name.text}`"
                context.report(ILLEGAL_GENERIC_ACTUAL, actual, message, "12.7(5)")


def _check_subprogram(
    context: Context, node: nodes.Instantiation, formal: Callable, actual: nodes.Expression | None
) -> None:
    """RM 12.6(6-10)."""
    meanings = context.file.meanings
    if actual is None:
        if not isinstance(getattr(formal.node, "value", None), nodes.Box):
            return
        # `is <>`: the formal's own name, as the instantiation sees it.
        actual = nodes.Identifier(node.generic.start, node.generic.end, formal.name.text, formal.name.key)
        context.file.meanings = None
    try:
        meaning = resolve_subprogram(context, actual, formal.profile, is_actual=True)
    finally:
        context.file.meanings = meanings
    profile = meaning.profile if meaning and meaning.operator is None else None
    if profile is not None and len(profile.parameters) == len(formal.profile.parameters):
        if difference := mode_difference(formal.profile, profile):
            message = f"the actual for `{formal.name.text}` does not conform: its {difference}"
            context.report(ILLEGAL_GENERIC_ACTUAL, actual, message, "12.6(7)")


def _type_fault(context: Context, formal: Item, node: nodes.TypeDeclaration, actual: Subtype) -> str | None:
    """What the actual must be, if it is not (RM 12.5.1 to 12.5.5)."""
    definition, view, place = node.definition, context.view(actual.type), context.place
    if definition is None or view.kind == "incomplete":
        return None
    if isinstance(definition, (nodes.PrivateDefinition, nodes.DerivedDefinition)):
        parent = (
            subtype_mark(formal.context(), definition.parent)
            if isinstance(definition, nodes.DerivedDefinition)
            else None
        )
        is_open = node.has_unknown_discriminants or node.discriminants or (parent and not is_definite(parent, place))
        if not is_open and not is_definite(actual, place):
            return "a definite subtype"
        if view.is_abstract and "abstract" not in node.modifiers:
            return "a type that is not abstract"
    if isinstance(definition, nodes.PrivateDefinition):
        if "tagged" in node.modifiers and not view.is_tagged:
            return "a tagged type"
        return "a nonlimited type" if "limited" not in node.modifiers and is_limited(actual.type, place) else None
    inner = formal.context()
    if isinstance(definition, nodes.DerivedDefinition):
        ancestors = [subtype_mark(inner, each) for each in (definition.parent, *definition.progenitors)]
        foreign = [
            each
            for each in ancestors
            if not (each.type.is_poison or is_descendant(actual.type, each.type.specific or each.type, place))
        ]
        return f"a descendant of `{subtype_name(foreign[0])}`" if foreign else None
    return _class_fault(inner, definition, view)


def _class_fault(inner: Context, definition: nodes.Node, view: View) -> str | None:
    if isinstance(definition, nodes.EnumerationDefinition):
        return None if view.kind in DISCRETE_KINDS else "a discrete type"
    if isinstance(definition, nodes.IntegerDefinition):
        return None if view.kind == "signed" else "a signed integer type"
    if isinstance(definition, nodes.ModularDefinition):
        return None if view.kind == "modular" else "a modular type"
    if isinstance(definition, nodes.RealDefinition):
        kind = "float" if definition.delta is None else "fixed" if definition.digits is None else "decimal"
        nouns = {"float": "a floating point type", "fixed": "an ordinary fixed point type", "decimal": "a decimal type"}
        return None if view.kind == kind else nouns[kind]
    if isinstance(definition, nodes.InterfaceDefinition):
        return None if view.is_interface else "an interface type"
    if not isinstance(definition, (nodes.ArrayDefinition, nodes.AccessDefinition)):
        return None
    wanted = inner.view(subtype_indication(inner, definition).type)
    pairs = list(
        zip(
            (*wanted.indices, wanted.component, wanted.designated),
            (*view.indices, view.component, view.designated),
            strict=False,
        )
    )
    is_alike = wanted.kind == view.kind and len(wanted.indices) == len(view.indices)
    for one, other in pairs if is_alike else ():
        if (
            one
            and other
            and one.type is not other.type
            and not (one.type.is_poison or other.type.is_poison or one.type.is_anonymous)
        ):
            is_alike = False
    if is_alike and wanted.profile is not None and view.profile is not None:
        is_alike = is_type_conformant(wanted.profile, view.profile)
    return None if is_alike else f"like `{wanted.subtype.name}`"
