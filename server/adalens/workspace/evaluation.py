"""One expression, resolved as if it stood at some line of a file."""

from pathlib import Path

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.model.meanings import Meaning
from adalens.model.regions import File, Place, Region
from adalens.model.standard import CHARACTER, STANDARD, Standard
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import candidates, fits
from adalens.syntax import nodes
from adalens.syntax.parser import parse_expression
from adalens.syntax.walk import walk
from adalens.text.source import Source
from adalens.workspace.analysis import Analysis


def place_at(analysis: Analysis, line: int | None) -> Place:
    """Just after the last declaration or statement that starts by this line, counted from 1, or at the file's end."""
    source = analysis.tree.source
    starts = source.line_starts
    limit = starts[line] if line is not None and line < len(starts) else len(source.text)
    before = [(source.offset(node.start), place) for node, place in (analysis.file.places or {}).items()]
    before = [each for each in before if each[0] < limit]
    return max(before, key=lambda each: each[0])[1] if before else STANDARD.end


def evaluate(
    text: str, place: Place = STANDARD.end, std: int = 2022, standard: Standard | None = None
) -> tuple[Meaning, Place, list[Diagnostic]]:
    """The place returned is in a file of its own, whose source is the text and whose `meanings` are kept."""
    source = Source(Path("<expression>"), text)
    standard = standard or place.region.file.standard
    if place.outer is None:
        place = standard.region.end
    node, diagnostics = parse_expression(source, std)
    region = Region.inside(place, "expression")
    region.file = File(source, std, place.region.file.loader, meanings={}, standard=standard)
    context = Context(region.end)
    # With no context to give a type, the predefined one is what a user means.
    if not candidates(context, node) and not any(isinstance(each, nodes.Aggregate) for each in walk(node)):
        for type in (CHARACTER, context.standard.string):
            if fits(context, node, type):
                return resolve(context, node, type.base), context.place, [*diagnostics, *region.file.diagnostics]
    return resolve_alone(context, node), context.place, [*diagnostics, *region.file.diagnostics]
