"""The subprograms that are specified for stream attributes and for Put_Image (RM 13.3(6), 13.13.2(38, 51), 4.10)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.representation.specified import STREAM_ASPECTS, Specified, aspect_rule
from adalens.legality.rules import declaration_rule
from adalens.legality.subprograms.properties import original
from adalens.legality.types.properties import is_understood
from adalens.lookup.conventions import convention_of
from adalens.lookup.matching import mode_difference, statically_match
from adalens.lookup.specifications import specification_of
from adalens.lookup.views import components_in, full_view, is_limited
from adalens.model.entities import Callable, Profile, TypeEntity
from adalens.model.types import SCALAR_KINDS, Subtype
from adalens.resolve.attributes.streams import is_available, stream_subprogram
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


def required_profile(context: Context, key: str, subtype: Subtype) -> Profile:
    item = subtype.type.class_wide if key.endswith("'class") else subtype
    return stream_subprogram(context, key.removesuffix("'class"), item).profile


def _has_first_subtype(it: Specified, profile: Profile) -> bool:
    item, type = profile.subtypes[1], it.subtype.type
    allowed = [type.first, type.base] if it.view.kind in SCALAR_KINDS else [type.first]
    return item.type is not type or any(statically_match(item, each, it.context.place) for each in allowed)


def _is_null_procedure(entity: Callable) -> bool:
    node = original(entity).node
    return isinstance(node, nodes.Subprogram) and node.form == "null"


@aspect_rule(f"{STREAM_ASPECTS} put_image")
def check_stream_subprogram(it: Specified) -> None:
    meaning, title = it.meaning, it.specification.title
    profile = meaning.profile if meaning else None
    if meaning is None or profile is None or profile.is_poisoned or it.is_of():
        return
    entity, name = meaning.entity, it.context.quote(meaning.node)
    if difference := mode_difference(required_profile(it.context, it.key, it.subtype), profile):
        it.refuse_value(f"{name} cannot serve for {title}: its {difference}", "13.3(6)")
    elif not _has_first_subtype(it, profile):
        message = f"{name} cannot serve for {title}: it must take the whole first subtype"
        it.refuse(message, "13.13.2(51)", node=meaning.node, is_accepted_by_gnat=it.view.kind in SCALAR_KINDS)
    elif not isinstance(entity, Callable):
        if not isinstance(meaning.node, nodes.Attribute):
            it.refuse_value(f"{title} must name a subprogram, not reach one through an access value", "13.13.2(38.1)")
    elif entity.is_abstract and not entity.is_formal:
        it.refuse_value(f"{name} is abstract, so it cannot serve for {title}", "13.13.2(38.1)")
    elif it.view.is_interface and it.key in ("read", "write", "input", "output") and not _is_null_procedure(entity):
        it.refuse_value(f"{title} of an interface must be a null procedure", "13.13.2(38.1)")
    elif convention_of(entity) not in ("ada", "intrinsic") or meaning.whole is not None:
        message = f"{name} cannot serve for {title}: its convention is not Ada"
        it.refuse(message, "13.3(6)", node=meaning.node, is_accepted_by_gnat=meaning.whole is None)


@declaration_rule(nodes.TypeDeclaration, in_instances=True)
def check_limited_extension(item: Item, node: nodes.TypeDeclaration) -> None:
    """RM 13.13.2(9): a dispatching call may reach its attribute, so a default must be possible."""
    entity = item.entities[0]
    own = entity.definition if isinstance(entity, TypeEntity) else None
    if own is None or own.extension != "record" or own.parent is None or own.components is None:
        return
    place, parent = item.region.end, own.parent.type
    if not is_limited(own.subtype.type, place) or not is_understood(own.subtype.type, place):
        return
    ancestors = [each for each in (parent, *own.progenitors) if is_limited(each, place)]
    for key in ("read", "write"):
        if specification_of(entity, key) or not any(is_available(e, key, place) for e in ancestors):
            continue
        components = list(components_in(own.components))
        for each in components:
            each.elaborate()
        lacking = next((each for each in components if not is_available(each.subtype.type, key, place)), None)
        if lacking is not None or not (is_available(parent, key, place) or full_view(parent).is_interface):
            part = f"its component `{lacking.name.text}`" if lacking else f"its parent `{parent.name}`"
            message = f"`{node.name.text}` must specify {key.title()}, which an ancestor has and {part} has not"
            report = item.context().report if lacking else item.context().tolerate
            report(ILLEGAL_ASPECT, node.name, message, "13.13.2(9)")
            return
