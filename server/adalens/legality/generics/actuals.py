"""Instantiations and formal packages: each actual is matched with its formal (RM 12.3, 12.7(4.4))."""

from adalens.declare.generics.instances import associate
from adalens.declare.items import Item, items_of
from adalens.legality.generics.actual_objects import check_actual_object
from adalens.legality.generics.actual_packages import check_actual_package
from adalens.legality.generics.actual_subprograms import check_actual_subprogram, says_not_null
from adalens.legality.generics.actual_types import check_actual_type
from adalens.legality.generics.associations import check_associations, direct_names
from adalens.legality.generics.properties import association_of, designates_anew
from adalens.legality.subprograms.conformance import has_null_exclusion
from adalens.model.entities import Callable, Object, Package, TypeEntity
from adalens.resolve.core.readings import finish_alone
from adalens.syntax import nodes


def check_actuals(item: Item, node: nodes.Instantiation) -> bool:
    """Whether the types and packages match, so that the instance makes sense."""
    context, formals = item.context(), item.inner
    generic = formals.generic if formals else None
    associations = associate(generic.declaration, node) if generic and generic.declaration else None
    if not (formals and generic and associations is not None) or not check_associations(
        context, node, generic, associations
    ):
        with context.silenced():
            for each in node.actuals:
                finish_alone(context, each.value, context.erroneous)
        return False
    spoilt: set[str] = set()  # the formals whose actuals are wrong, and those that mention them
    has_wrong_package = False  # a use clause may have made its names direct
    for formal in items_of(formals):
        is_spoilt = has_wrong_package or bool(spoilt and any(each.key in spoilt for each in direct_names(formal.node)))
        for entity in formal.entities:
            if is_spoilt:
                spoilt.add(entity.name.key)
            association = associations.get(entity.name)
            actual = association.value if association else None
            for choice in association.choices[:1] if association else ():
                context.record_entity(choice, entity)
            if isinstance(actual, nodes.Box):
                continue
            formal.elaborate()
            context = item.context()
            context.is_quiet = is_spoilt
            if isinstance(entity, Callable):
                check_actual_subprogram(context, node, entity, actual)
            elif actual is None:
                continue
            elif isinstance(entity, TypeEntity):
                if not check_actual_type(context, formal, actual):
                    spoilt.add(entity.name.key)
            elif isinstance(entity, Object):
                check_actual_object(context, entity, actual)
            elif isinstance(entity, Package):
                has_wrong_package |= not check_actual_package(context, formal, actual) or is_spoilt
    return not spoilt and not has_wrong_package


def _may_depend_on_instance(formal: Object, actual: nodes.Expression) -> bool:
    """RM 3.10.2(28), 4.8(5.4), 8.5.1(5), 12.4(8.3)."""
    is_part = formal.mode != "in" and not isinstance(actual, nodes.Identifier)
    return is_part or has_null_exclusion(formal.node) or designates_anew(actual)


def recheck_actuals(item: Item, node: nodes.Instantiation) -> None:
    """Inside an instance, an actual that was a formal has the subtypes and the level of its own actual."""
    for formal in items_of(item.inner) if item.inner else ():
        for entity in formal.entities:
            if isinstance(entity, Object) and (association := association_of(entity)):
                formal.elaborate()
                if _may_depend_on_instance(entity, association.value):
                    check_actual_object(item.context(), entity, association.value)
            elif isinstance(entity, Callable) and (association := association_of(entity)):
                formal.elaborate()
                if says_not_null(entity):
                    check_actual_subprogram(item.context(), node, entity, association.value)
