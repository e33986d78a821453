"""Subprogram renamings (RM 8.5.4), and object renamings in instances."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_RENAMING
from adalens.legality.freezing.points import is_frozen_before
from adalens.legality.generics.properties import actual_subprogram
from adalens.legality.rules import declaration_rule, instance_rule
from adalens.legality.subprograms.conformance import has_null_exclusion, mode_conformance, subtype_conformance
from adalens.legality.subprograms.properties import is_nonreturning, original
from adalens.legality.types.operations import requires_overriding
from adalens.lookup.conventions import convention_of
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.matching import mode_difference
from adalens.lookup.views import within
from adalens.model.entities import Callable, Object, Profile, designated_or_own
from adalens.model.meanings import Meaning
from adalens.resolve.core.context import Context, Fault, note_on
from adalens.resolve.operators.subprogram_names import resolve_subprogram
from adalens.resolve.subtypes.indications import profile_of
from adalens.resolve.subtypes.mutability import may_vanish
from adalens.syntax import nodes


@declaration_rule(nodes.Subprogram, in_instances=True)
def check_renaming(item: Item, node: nodes.Subprogram) -> None:
    entity = item.entities[0]
    if node.form != "renaming" or node.value is None or not isinstance(entity, Callable) or entity.renames_unknown:
        return
    context = item.context()
    quiet = context.quietly()
    # As written: the entity's own profile has taken the subtypes of what it renames (RM 8.5.4(7)).
    written = profile_of(node.profile, quiet.place, None)
    renamed = resolve_subprogram(quiet, node.value, written)
    if renamed is None or written.is_poisoned:
        return
    if (name := _named_parameter(node.value, written)) is not None:
        message = f"the parameter `{name.text}` hides the outer `{name.text}` here, and a renaming cannot name it"
        context.tolerate(ILLEGAL_RENAMING, name, message, "8.5.4(6)", help="give the parameter another name")
    fault = _declaration_fault(context, node, written, renamed)
    is_body_fault = fault is None
    if fault is None and isinstance(entity.completes, Callable):
        fault = _body_fault(item, entity.completes, written, renamed)
    if fault is not None:
        message = f"cannot rename {context.quote(node.value)}: {fault[0]}"
        notes = [note_on(renamed.entity)] if renamed.entity else []
        report = context.tolerate if is_body_fault and _is_body_for_gnat(renamed) else context.report
        report(ILLEGAL_RENAMING, node.value, message, fault[1], notes=notes)


def _named_parameter(name: nodes.Expression, profile: Profile) -> nodes.Identifier | None:
    while isinstance(name, (nodes.Selected, nodes.Apply, nodes.Dereference, nodes.Attribute)):
        name = name.prefix
    is_hidden = isinstance(name, nodes.Identifier) and any(each.name.key == name.key for each in profile.parameters)
    return name if is_hidden and isinstance(name, nodes.Identifier) else None


def _is_body_for_gnat(renamed: Meaning) -> bool:
    """An attribute, or what an untagged type inherits: the RM makes them intrinsic, and GNAT does not."""
    entity = renamed.entity
    if isinstance(renamed.node, nodes.Attribute):
        return True
    if not isinstance(entity, Callable) or entity.heir is None:
        return False
    return convention_of(entity) == "intrinsic" and convention_of(original(entity)) != "intrinsic"


def _declaration_fault(context: Context, node: nodes.Subprogram, written: Profile, renamed: Meaning) -> Fault | None:
    profile, entity = renamed.profile, renamed.entity
    if renamed.operator is not None and any(each.mode != "in" for each in written.parameters):
        return "the parameters of an operator have mode `in`", "8.5.4(4)"
    if profile is None or profile.is_poisoned or profile.signature != written.signature:
        return None
    if not mode_difference(written, profile) and (difference := mode_conformance(written, profile, context.place)):
        return difference.text, "8.5.4(4)"
    if fault := _null_exclusion_fault(context, node, written, profile, renamed):
        return fault
    if isinstance(entity, Callable) and _requires_overriding(entity, context):
        return "it is inherited, and must be overridden", "8.5.4(5.1)"
    if renamed.whole is not None and may_vanish(context, renamed.whole):
        return "its prefix depends on a discriminant that could change", "8.5.4(5.3)"
    return None


def _null_exclusion_fault(
    context: Context, node: nodes.Subprogram, written: Profile, profile: Profile, renamed: Meaning
) -> Fault | None:
    """RM 8.5.4(4.1-4.3)."""
    own = [*(each.node for each in written.parameters), node.profile.result]
    entity = renamed.entity if isinstance(renamed.entity, Callable) else None
    formal = entity.node if entity is not None and entity.is_formal and _is_in_body_of(context, entity) else None
    if entity is not None and entity.is_formal and (actual := actual_subprogram(entity)) and actual.profile:
        if len(actual.profile.subtypes) == len(profile.subtypes):
            return _null_exclusion_fault(context, node, written, actual.profile, actual)
    for index, subtype in enumerate(profile.subtypes):
        if not has_null_exclusion(own[index]):
            continue
        what = f"`{profile.parameters[index].name.text}`" if index < len(profile.parameters) else "its result"
        if isinstance(formal, nodes.Subprogram):
            if not has_null_exclusion([*(each.node for each in profile.parameters), formal.profile.result][index]):
                return f"in a generic body, {what} must be `not null` in the formal subprogram too", "8.5.4(4.2)"
        elif not context.nominal(subtype).excludes_null and context.view(subtype.type).kind != "unknown":
            if (
                entity is None
                or not subtype.type.is_anonymous
                or designated_or_own(subtype.type) is not controlling_type(entity)
            ):
                return f"{what} may be null there", "8.5.4(4.3)"
    return None


def _is_in_body_of(context: Context, formal: Callable) -> bool:
    """Of the formal's generic unit, or of a generic unit within that."""
    is_in_body = False
    for region in context.place.regions():
        is_in_body |= region.kind in ("body", "package body")
        if region is formal.region:
            break
    return is_in_body


def _requires_overriding(entity: Callable, context: Context) -> bool:
    """RM 3.9.3(4-6)."""
    if entity.heir is None or entity.parent is None:
        return False
    view = context.view(entity.heir)
    if not view.is_tagged or view.is_abstract or view.extension != "record" or view.is_formal:
        return False
    return within(entity.region, context.place) is not None and requires_overriding(entity, context.place)


def _renames_itself(declaration: Callable, renamed: Callable | None, item: Item) -> bool:
    """Through renamings of which none is frozen."""
    seen: list[Callable] = []
    while renamed is not None and renamed not in seen:
        if renamed.first is declaration:
            return not any(is_frozen_before(each, item) for each in seen)
        seen.append(renamed)
        bodies = (each for each in renamed.region.names.get(renamed.name.key, ()) if each.completes is renamed)
        renamed = renamed.renamed or next((each.renamed for each in bodies if isinstance(each, Callable)), None)
    return False


def _body_fault(item: Item, declaration: Callable, written: Profile, renamed: Meaning) -> Fault | None:
    entity = renamed.entity if isinstance(renamed.entity, Callable) else None
    if entity is not None and entity.is_abstract and not entity.is_formal:
        return "an abstract subprogram cannot be a body", "8.5.4(5.2)"
    if is_nonreturning(declaration) and not (entity is not None and is_nonreturning(entity)):
        return f"`{declaration.name.text}` has `No_Return`, and this has not", "6.5.1(7)"
    # Asked last, since it reads the declarations in between.
    if _renames_itself(declaration, entity, item):
        is_legal = is_frozen_before(declaration, item)
        return None if is_legal else (f"`{declaration.name.text}` would be its own body", "8.5.4(5)")
    fault = _fault_if_frozen(item, declaration, written, renamed)
    return fault if fault is not None and is_frozen_before(declaration, item) else None


def _fault_if_frozen(item: Item, declaration: Callable, written: Profile, renamed: Meaning) -> Fault | None:
    entity = renamed.entity if isinstance(renamed.entity, Callable) else None
    if item.place.enclosing("generic") is not None:
        return None  # GNAT freezes nothing in a generic unit, and programs rely on that
    if renamed.operator is not None or (convention_of(entity) == "intrinsic" if entity else renamed.whole is None):
        return f"it is intrinsic, and `{declaration.name.text}` is already frozen", "8.5.4(5)"
    if renamed.profile is not None and not mode_difference(written, renamed.profile):
        if difference := subtype_conformance(written, renamed.profile, item.place):
            return difference.text, "8.5.4(5)"
    return None


@instance_rule(nodes.ObjectDeclaration)
def check_object_renaming_in_instance(item: Item, node: nodes.ObjectDeclaration) -> None:
    """RM 8.5.1(5): the actual may have discriminants that can change, where the formal's could not."""
    entity = item.entities[0] if node.renamed is not None else None
    if isinstance(entity, Object) and entity.renamed is not None and may_vanish(item.context(), entity.renamed):
        message = f"what `{entity.name.text}` renames depends on a discriminant that could change"
        item.context().report(ILLEGAL_RENAMING, entity.name, message, "8.5.1(5)")
