"""Import, export and conventions, unchecked unions, and shared variables (RM B.1, B.3.3, C.6)."""

from adalens.legality.representation.specified import Specified, aspect_rule
from adalens.legality.types.properties import parts_of
from adalens.lookup.specifications import is_specified_true
from adalens.lookup.views import ancestors, components_in, full_view, lineage
from adalens.model.entities import Object, TypeEntity
from adalens.model.regions import Place
from adalens.model.types import CONCURRENT_KINDS, Type
from adalens.syntax import nodes


@aspect_rule("convention")
def check_convention(it: Specified) -> None:
    """A compiler may know any identifier."""
    value = it.specification.value
    if value is not None and not isinstance(value, (nodes.Identifier, nodes.Broken)):
        it.refuse_value("a convention is an identifier, such as `C` or `Ada`", "B.1(11)")


@aspect_rule("import export")
def check_direction(it: Specified) -> None:
    entity, other = it.entity, it.other("export" if it.key == "import" else "import")
    if not it.is_true:
        return
    if other is not None and other.value is None and it.follows(other):
        it.refuse(f"{it.name} cannot be both imported and exported", "B.1(23)")
    elif it.key == "import" and isinstance(entity, Object) and entity.default is not None:
        it.refuse(f"{it.name} is imported, so it cannot have an initial value", "B.1(24)")


@aspect_rule("external_name link_name")
def check_external_name(it: Specified) -> None:
    if it.other("import") is None and it.other("export") is None:
        it.refuse(f"{it.specification.title} needs Import or Export beside it", "B.1(27)")


@aspect_rule("atomic volatile atomic_components volatile_components")
def check_shared_constant(it: Specified) -> None:
    entity = it.entity
    if it.is_true and it.is_object and isinstance(entity, Object) and entity.is_constant and not it.other("import"):
        if entity.default is not None:
            it.refuse(f"only an imported constant can have {it.specification.title}", "C.6(13)")


def has_boolean_aspect(type: Type, key: str) -> bool:
    """Specified or inherited."""
    declarations = (each.subtype.type.declarations for each in lineage(full_view(type)))
    return any(each and is_specified_true(each[-1], key) for each in declarations)


def _needs_finalization(type: Type, place: Place) -> bool:
    """RM 7.6(9.1-9.6)."""
    for part in parts_of(type, place) if type.declarations else ():
        if full_view(part).kind in CONCURRENT_KINDS:
            return True
        for ancestor in ancestors(part, place):
            if ancestor.region is not None and ancestor.region.library_name == "ada.finalization":
                return True
    return False


@aspect_rule("unchecked_union")
def check_unchecked_union(it: Specified) -> None:
    entity, view = it.entity, it.view
    if not it.is_true or view.kind != "record" or not isinstance(entity, TypeEntity):
        return
    lists = [each.components for each in lineage(view) if each.components is not None]
    if not view.discriminants or not any(each.part for each in lists):
        it.refuse(f"an unchecked union needs a variant part, and {it.name} has none", "B.3.3(3.1)")
        return
    if isinstance(partial := entity.completes, TypeEntity) and partial.inner is not None:
        message = f"an unchecked union cannot complete {it.name}, whose discriminants are visible"
        it.refuse(message, "B.3.3(11)", is_accepted_by_gnat=True)
    for component in (each for components in lists for each in components_in(components)):
        component.elaborate()
        subtype, name = component.subtype, f"`{component.name.text}`"
        kind = full_view(subtype.type).kind
        if subtype.constraint and subtype.constraint.on_discriminant and kind != "unknown":
            if not has_boolean_aspect(subtype.type, "unchecked_union"):
                it.refuse(f"{name} depends on a discriminant, so it must be an unchecked union too", "B.3.3(8)")
        elif component.variants and _needs_finalization(subtype.type, it.context.place):
            it.refuse(f"{name} needs finalization, so it cannot be in a variant of an unchecked union", "B.3.3(10)")
