"""That the prefix of `'Access` has the convention of the access-to-subprogram type (RM 3.10.2(32), 6.3.1(17))."""

from adalens.lookup.conventions import convention_of, specified_convention
from adalens.lookup.dispatching import controlling_type
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.types import Type
from adalens.resolve.core.context import Context, Fault
from adalens.syntax import nodes

# The implementation may let any other stand for one of these.
_DISTINCT = {"ada", "c"}


def _is_own(entity: Callable) -> bool:
    """Whether its convention can come from nothing but its own declaration."""
    node = entity.node
    if not isinstance(node, nodes.Subprogram) or entity.is_formal or entity.parent:
        return False
    homonyms = entity.region.names.get(entity.name.key, ())
    if any(isinstance(each.node, nodes.Subprogram) and each.node.form == "renaming" for each in homonyms):
        return False  # it may be the body (RM 8.5.4(5))
    return entity in homonyms and entity.region.kind != "context" and controlling_type(entity) is None


def convention_fault(context: Context, prefix: Meaning, type: Type) -> Fault | None:
    entity, view, name = prefix.entity, context.view(type), context.quote(prefix.node)
    if not isinstance(entity, Callable) or prefix.profile is None:
        return None
    if convention_of(entity) == "entry":
        return f"{name} is an entry, so it has no access value", "3.10.2(32)"
    if entity.is_formal and entity.region.site is None and context.file.std >= 2012:
        return f"{name} is a formal subprogram, so it has no access value; wrap it in one of your own", "6.3.1(17)"
    if len(prefix.profile.parameters) < len(entity.profile.parameters) and not view.is_protected:
        return f"{name} is a prefixed view, so it has no access value", "6.3.1(10.1)"
    if type.is_anonymous or view.parent is not None or view.is_formal or not _is_own(entity):
        return None
    own, wanted = convention_of(entity), next(filter(None, map(specified_convention, type.declarations)), "ada")
    if {own, wanted} == _DISTINCT:
        return f"{name} has the convention {own.title()}, and `{type.name}` has {wanted.title()}", "6.3.1(17)"
    return None
