"""Texts resolved where an expression of the file stands, with no trace left in the file."""

from adalens.diagnostics.diagnostic import Severity
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.model.types import Subtype
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context, Scene
from adalens.resolve.core.readings import candidates, denotations, is_syntax_only
from adalens.resolve.names.direct import SubtypeName
from adalens.syntax import nodes
from adalens.syntax.parser import parse_expression
from adalens.text.source import Source


def read(scene: Scene, text: str) -> tuple[Context, nodes.Expression] | None:
    """None unless the text is a name or an expression that has some meaning. Positions in it are offsets."""
    file = scene.place.region.file
    source = Source(file.source.path, text)
    node, faults = parse_expression(source, file.std)
    if faults or is_syntax_only(node):
        return None
    region = Region.inside(scene.place, "expression")
    region.file = file.with_source(source)
    context = Context(region.end)
    context.target = scene.target
    found = denotations(context, node)
    return None if _has_errors(context) or any(each.type.is_poison for each in found) else (context, node)


def may_resolve(scene: Scene, text: str) -> bool:
    """As far as can be told with no expected type."""
    found = read(scene, text)
    if found is None:
        return False
    context, node = found
    if isinstance(denotations(context, node)[0], SubtypeName):
        return True
    types = [each for each in candidates(context, node) if not each.is_universal]
    if _has_errors(context):
        return False
    return not types or any(resolved(scene, text, each.base) for each in types)


def resolved(scene: Scene, text: str, expected: Subtype) -> Meaning | None:
    """None unless it is legal, and understood in full."""
    found = read(scene, text)
    if found is None:
        return None
    context, node = found
    meaning = resolve(context, node, expected)
    return None if _has_errors(context) or meaning.type.is_poison or context.file.unresolved else meaning


def _has_errors(context: Context) -> bool:
    return any(each.severity is Severity.ERROR or each.is_accepted_by_gnat for each in context.file.diagnostics)
