"""The stream attributes and Put_Image (RM 13.13.2, 4.10)."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.lookup.specifications import specifications_of
from adalens.lookup.views import anchor, is_limited, view_of
from adalens.model.regions import Place
from adalens.model.standard import STANDARD
from adalens.model.types import SCALAR_KINDS, Subtype, Type, View
from adalens.resolve.attributes.prefixes import attribute, subprogram
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading
from adalens.resolve.names.calls import Callee
from adalens.resolve.names.subtype_marks import subtype_mark
from adalens.resolve.values.representation import runtime_subtype
from adalens.syntax import nodes

_BUILT_ON = {"input": "read", "output": "write"}


def _stream(context: Context) -> Subtype:
    root = runtime_subtype(context, "ada.streams", "root_stream_type").type.class_wide
    type = Type(f"access {root.name}", STANDARD, is_anonymous=True)
    subtype = Subtype(type, type.name, excludes_null=True)
    type.view = View("access", subtype, designated=root, is_general=True)
    return subtype


def stream_subprogram(context: Context, key: str, item: Subtype) -> Callee:
    """RM 13.13.2, 4.10(3)."""
    if key == "put_image":
        buffer = runtime_subtype(context, "ada.strings.text_buffers", "root_buffer_type").type.class_wide
        return subprogram({"Buffer": buffer, "Arg": item}, None, "in out Buffer")
    if key == "input":
        return subprogram({"Stream": _stream(context)}, item)
    return subprogram({"Stream": _stream(context), "Item": item}, None, "out Item" if key == "read" else "")


def _is_specified(type: Type, key: str, place: Place) -> bool:
    """By an aspect or a clause that is visible."""
    if not type.declarations or type.region is None:
        return False
    limit = anchor(type.region, place).limit
    return any(each.key == key and each.ordinal < limit for each in specifications_of(type.declarations[-1]))


def is_available(type: Type, key: str, place: Place) -> bool:
    """RM 13.13.2(39-48). An extension whose components lack the attribute is reported where it is declared."""
    if not is_limited(type, place):
        return True
    if (specific := type.specific) is not None:
        first = specific.declarations[0] if specific.declarations else None
        is_private = first is not None and len(specific.declarations) > 1 and first.ordinal < first.region.visible_end
        outside = first.region.exterior if first is not None and is_private else place
        return _is_specified(specific, f"{key}'class", place) or is_available(specific, key, outside)
    if _is_specified(type, key, place) or (key in _BUILT_ON and is_available(type, _BUILT_ON[key], place)):
        return True
    view = view_of(type, place)
    if view.parent is None or type.region is None or (view.is_tagged and key in _BUILT_ON):
        return False
    inside = anchor(type.region, place)
    if not view.is_tagged:  # it inherits what its parent had at that point
        inside = type.region.place(type.declarations[-1].ordinal)
    return is_available(view.parent.type, key, inside)


@attribute("read write input output put_image")
def _stream_attribute(context: Context, node: nodes.Attribute) -> Reading:
    subtype, key = subtype_mark(context, node.prefix, may_be_own=True), node.designator.key
    type, view = subtype.type, context.view(subtype.type)
    if type.is_poison:
        return Poisoned(type)
    if key == "input" and view.is_abstract:
        message = f"`'Input` would make a value of the abstract type `{type.name}`"
        context.report(ILLEGAL_ATTRIBUTE, node, message, "13.13.2(49)", help=f"write `{type.name}'Class'Input`")
    elif key != "put_image" and view.kind != "unknown" and not is_available(type, key, context.place):
        message = f"`{type.name}` is limited, and no `'{key.title()}` that is specified for it is visible here"
        help = f"give the type the aspect `{_BUILT_ON.get(key, key).title()}`, in the visible part of its package"
        context.report(ILLEGAL_ATTRIBUTE, node, message, "13.13.2(49)", help=help)
    return stream_subprogram(context, key, type.base if view.kind in SCALAR_KINDS else type.first)
