"""That the prefix of `'Access` has the convention of the access-to-subprogram type (RM 3.10.2(32), 6.3.1(17))."""

from adalens.lookup.conventions import convention_of, specified_convention
from adalens.lookup.dispatching import controlling_type
from adalens.lookup.views import lineage
from adalens.model.entities import Callable
from adalens.model.meanings import Meaning
from adalens.model.types import Type
from adalens.resolve.core.context import Context, Fault
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

# The implementation may let any other stand for one of these.
_DISTINCT = {"ada", "c", "fortran", "cobol"}


def ultimately_renamed(entity: Callable) -> Callable:
    """Through renamings as declarations that give no convention of their own."""
    while entity.renamed is not None and entity.completes is None and not specified_convention(entity):
        entity = entity.renamed
    return entity


def _is_own(entity: Callable) -> bool:
    """Whether its convention can come from nothing but its own declaration."""
    node = entity.node
    if not isinstance(node, nodes.Subprogram) or entity.is_formal or entity.parent:
        return False
    homonyms = entity.region.names.get(entity.name.key, ())
    if any(isinstance(each.node, nodes.Subprogram) and each.node.form == "renaming" for each in homonyms):
        return False  # it may be the body (RM 8.5.4(5))
    return entity in homonyms and entity.region.kind != "context" and controlling_type(entity) is None


def _is_declared_intrinsic(entity: Callable) -> bool:
    """An instance has the convention of its generic, as one of Unchecked_Conversion does (RM 6.3.1(4))."""
    formals = entity.profile.region.outer if entity.profile.region else None
    generic = formals.region.generic if formals and isinstance(entity.node, nodes.Instantiation) else None
    if generic is not None and generic.region.file.is_predefined:
        return generic.name.key in ("unchecked_conversion", "unchecked_deallocation")
    return specified_convention(entity) == "intrinsic"


def _is_null_default(entity: Callable) -> bool:
    """RM 12.6(10.1): a formal procedure of an instance that is left to its default of `null`."""
    instance = entity.region.owner.node if entity.is_formal and entity.region.owner else None
    default = entity.node.value if isinstance(entity.node, nodes.Subprogram) else None
    if not isinstance(instance, nodes.Instantiation) or not isinstance(default, nodes.NullLiteral):
        return False
    position = sum(each.ordinal < entity.ordinal for homonyms in entity.region.names.values() for each in homonyms)
    return not any(
        isinstance(each.value, nodes.Box) or (choice_key(each) == entity.name.key if each.choices else at == position)
        for at, each in enumerate(instance.actuals)
    )


def convention_fault(context: Context, prefix: Meaning, type: Type) -> Fault | None:
    entity, view, name = prefix.entity, context.view(type), context.quote(prefix.node)
    if not isinstance(entity, Callable) or prefix.profile is None:
        return None
    if convention_of(entity) == "entry":
        return f"{name} is an entry, so it has no access value", "3.10.2(32)"
    original = ultimately_renamed(entity)
    if original.is_formal and original.region.site is None and context.file.std >= 2012:
        return f"{name} is a formal subprogram, so it has no access value; wrap it in one of your own", "6.3.1(17)"
    if len(prefix.profile.parameters) < len(original.profile.parameters) and not view.is_protected:
        return f"{name} is a prefixed view, so it has no access value", "6.3.1(10.1)"
    if convention_of(entity) == "protected" and not view.is_protected:
        return f"{name} is a protected subprogram, and `{type.name}` is not `access protected`", "3.10.2(32)"
    if _is_declared_intrinsic(original) or _is_null_default(original):
        return f"{name} is intrinsic, so it has no access value; wrap it in one of your own", "3.10.2(32)"
    if type.is_anonymous or view.is_formal or not _is_own(original):
        return None
    declarations = (each for ancestor in lineage(view) for each in ancestor.subtype.type.declarations)
    own, wanted = convention_of(original), next(filter(None, map(specified_convention, declarations)), "ada")
    if own != wanted and {own, wanted} <= _DISTINCT:
        return f"{name} has the convention {own.title()}, and `{type.name}` has {wanted.title()}", "6.3.1(17)"
    return None
