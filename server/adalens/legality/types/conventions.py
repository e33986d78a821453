"""The conventions of dispatching operations (RM 3.9.2(10))."""

from collections.abc import Sequence

from adalens.diagnostics.catalogue.types import ILLEGAL_PRIMITIVE
from adalens.legality.types.operations import inherited_homographs
from adalens.lookup.conventions import specified_convention
from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable
from adalens.resolve.core.context import Context, note_on
from adalens.syntax import nodes

_SYNONYMS = {"c_plus_plus": "cpp", "default": "c", "external": "c", "dll": "stdcall", "win32": "stdcall"}


def _specified(operation: Callable) -> str:
    convention = specified_convention(operation)
    return _SYNONYMS.get(convention, convention)


def _convention(operation: Callable) -> str | None:
    """None where it may come from that of its type (RM 6.3.1(13.2)), or from what it renames."""
    while operation.parent is not None:
        operation = operation.parent
    if convention := _specified(operation):
        return convention
    type = controlling_type(operation)
    if type is None or operation.renamed is not None or any(map(specified_convention, type.declarations)):
        return None
    overridden = inherited_homographs(type, operation)
    return _convention(overridden[0]) if overridden else "ada"


def check_same_convention(context: Context, node: nodes.Node, homographs: Sequence[Callable]) -> bool:
    """Of subprograms that are inherited together."""
    known = {convention: each for each in homographs if (convention := _convention(each))}
    if len(known) > 1:
        first, second, *_ = known
        name = homographs[0].name.text
        message = f"`{name}` is inherited with the convention {first.title()}, and also with {second.title()}"
        context.report(ILLEGAL_PRIMITIVE, node, message, notes=map(note_on, known.values()))
    return len(known) < 2


def check_convention(context: Context, operation: Callable, overridden: Sequence[Callable]) -> None:
    if len(overridden) > 1 and not check_same_convention(context, operation.name, overridden):
        return
    own, name = _specified(operation), f"`{operation.name.text}`"
    if own == "intrinsic" or (isinstance(operation.node, nodes.Subprogram) and operation.operator == '"/="'):
        message = f"{name} is a dispatching operation, so it cannot be intrinsic"
        (context.report if own else context.tolerate)(ILLEGAL_PRIMITIVE, operation.name, message)
    elif own and overridden and (inherited := _convention(overridden[0])) not in (None, own):
        message = f"{name} must keep the convention of the operation that it overrides, {str(inherited).title()}"
        context.report(ILLEGAL_PRIMITIVE, operation.name, message, notes=[note_on(overridden[0])])
