"""What a subprogram that says `Nonblocking` cannot do (RM 9.5(62-67)). GNAT ignores the aspect."""

from adalens.diagnostics.catalogue.units import ILLEGAL_TASKING
from adalens.legality.subprograms.properties import aspect_on, is_aspect_true
from adalens.model.entities import Entity
from adalens.model.regions import Place
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes


def _nonblocking_unit(place: Place) -> Entity | None:
    """The innermost program unit that specifies the aspect decides for those inside it."""
    for region in place.regions():
        owner = region.owner
        if owner is not None and isinstance(owner.node, nodes.Unit) and aspect_on(owner.node, "nonblocking"):
            return owner if is_aspect_true(owner, "nonblocking") else None
        if region.kind == "concurrent" and isinstance(region.node, nodes.Concurrent) and region.node.kind == "task":
            break
    return None


def forbid_blocking(context: Context, node: nodes.Node, what: str) -> None:
    if context.file.std >= 2022 and (unit := _nonblocking_unit(context.place)) is not None:
        message = f"`{unit.name.text}` is `Nonblocking`, so it cannot {what}"
        context.tolerate(ILLEGAL_TASKING, node, message, "9.5(62)", notes=[note_on(unit)])
