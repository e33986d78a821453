"""A predicate of a private type that looks into the full view, as GNAT lets it (RM 13.1.1(11))."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.representation.specified import Specified
from adalens.model.entities import TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.resolve.core.choosing import resolve_asserted
from adalens.resolve.core.context import Context
from adalens.syntax import nodes


def _is_legal(context: Context, value: nodes.Expression, package: Region) -> bool:
    """Whether it resolves there, with no name of the private part but those of components."""
    quiet, meanings = context.quietly(), dict[nodes.Node, Meaning]()
    quiet.file.meanings, quiet.file.captured = meanings, []
    resolve_asserted(quiet, value)
    named = (each.entity.first for each in meanings.values() if each.entity is not None)
    is_hidden = any(each.region is package and each.ordinal > package.visible_end for each in named)
    return not quiet.file.captured and not is_hidden


def context_of_predicate(it: Specified, context: Context, value: nodes.Expression) -> Context:
    """The end of the private part, with a warning, if only there the predicate is legal."""
    package = it.entity.region
    if package.kind != "package" or _is_legal(context, value, package):
        return context
    region = Region.inside(package.end, "aspect", it.entity.first)
    for discriminant in context.view(it.entity.subtype.type).discriminants if isinstance(it.entity, TypeEntity) else ():
        region.add(discriminant)
    late = Context(region.end)
    if not _is_legal(late, value, package):
        return context
    message = f"this predicate needs the full view of {it.name}, which the visible part does not have"
    help = "move it to the full declaration, or call a visible function"
    context.tolerate(ILLEGAL_ASPECT, value, message, "13.1.1(11)", help=help)
    return late
