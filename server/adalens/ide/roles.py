"""Whether a name declares, and whether it writes."""

from collections.abc import Mapping, Sequence

from adalens.lookup.views import full_view
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.types import ACCESS_KINDS
from adalens.syntax import nodes


def is_defining(token: nodes.Node, parent: nodes.Node) -> bool:
    match parent:
        case nodes.ObjectDeclaration() | nodes.Parameter() | nodes.ExceptionDeclaration():
            return token in parent.names
        case nodes.Entry():
            return token is parent.name or token is parent.index
        case nodes.Iterator():
            return token is parent.name or token in parent.parameters
        case nodes.Unit() | nodes.TypeDeclaration() | nodes.SubtypeDeclaration() | nodes.Accept():
            return token is parent.name
        case nodes.Label() | nodes.LoopStatement() | nodes.BlockStatement():
            return token is parent.name
        case nodes.Handler():
            return token is parent.parameter
    return isinstance(parent, nodes.EnumerationDefinition)


def is_written(meanings: Mapping[nodes.Node, Meaning], path: Sequence[nodes.Node], depth: int) -> bool:
    """Whether the object, or a part of it, is assigned to or passed as an `out` or `in out` parameter."""
    while True:
        node, parent = path[depth], path[depth - 1]
        if isinstance(parent, nodes.Assignment):
            return node is parent.target
        if isinstance(parent, nodes.Association) and isinstance(path[depth - 2], nodes.Apply):
            call = meanings.get(path[depth - 2])
            if call is None or not call.is_conversion:
                return call is not None and any(each.node is node for each in call.written)
            depth -= 2
            continue
        if not isinstance(parent, nodes.Selected | nodes.Apply) or parent.prefix is not node or node not in meanings:
            return False
        if full_view(meanings[node].type).kind in ACCESS_KINDS:
            return False
        selected = meanings[parent].entity if isinstance(parent, nodes.Selected) and parent in meanings else None
        if isinstance(selected, Callable):
            if selected.region.kind in ("concurrent", "protected body"):
                return selected.kind != "function"
            return any(each.mode != "in" for each in selected.profile.parameters[:1])
        depth -= 1
