"""The dispatching operations of a tagged type: which they are, and which of them it must override (RM 3.9.2, 3.9.3)."""

from collections.abc import Iterator

from adalens.declare.items import items_of
from adalens.legality.types.properties import ancestors_by
from adalens.lookup.primitives import explicit_callables, inherited_from, parents_of
from adalens.lookup.views import components_in, view_of
from adalens.model.entities import Callable, TypeEntity, designated_or_own
from adalens.model.regions import Place, Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import Type
from adalens.syntax import nodes
from adalens.syntax.names import last_key


def inherited_homographs(type: Type, operation: Callable) -> list[Callable]:
    """What an explicit declaration in the type's own list overrides, there or later."""
    key, signature, end = operation.name.key, operation.profile.signature, operation.region.end
    found = (
        each
        for entity in type.declarations
        if entity.region is operation.region
        for parent in parents_of(entity)
        for each in inherited_from(parent, entity, key, end)
    )
    return [each for each in dict.fromkeys(found) if each.profile.signature == signature]


def tagged_types_of(operation: Callable) -> list[Type]:
    """The tagged types of which an explicit declaration is a primitive subprogram (RM 3.2.3(6-7))."""
    region, found = operation.region, []
    for subtype in operation.profile.subtypes:
        type = designated_or_own(subtype.type)
        if type.region is region and type.declarations and type not in found and view_of(type, region.end).is_tagged:
            if region.kind == "package" or _is_equality_of(type, operation) or inherited_homographs(type, operation):
                found.append(type)
    return found


def _is_equality_of(type: Type, operation: Callable) -> bool:
    is_equality = operation.name.key == '"="' and operation.profile.signature == (type, type, BOOLEAN)
    return is_equality and not view_of(type, operation.region.end).is_limited


def is_null_procedure(operation: Callable) -> bool:
    while operation.renamed is not None:
        operation = operation.renamed
    return isinstance(operation.node, nodes.Subprogram) and operation.node.form == "null"


def has_controlling_result(operation: Callable, type: Type) -> bool:
    """Or a controlling access result."""
    return operation.profile.result is not None and designated_or_own(operation.profile.result.type) is type


def is_abstract_operation(operation: Callable, place: Place) -> bool:
    """RM 3.9.3(3-5). A type that is not abstract has overridden what it had to, visibly or not."""
    if operation.heir is None or operation.parent is None:
        return is_abstract_operation(operation.renamed, place) if operation.renamed else operation.is_abstract
    view = view_of(operation.heir, place)
    if view.is_tagged and not view.is_abstract:
        return False
    if view.is_tagged and has_controlling_result(operation, operation.heir):
        return True
    return is_abstract_operation(operation.parent, place)


def is_null_extension(type: Type) -> bool:
    """RM 3.9.1(4.1), of the full view."""
    entity = type.declarations[-1]
    entity.elaborate()
    view = entity.definition
    if view is None or view.components is None or view.discriminants or entity.region.file.std < 2005:
        return False
    return next(components_in(view.components), None) is None


def requires_overriding(inherited: Callable, place: Place) -> bool:
    """RM 3.9.3(4, 6), for a tagged heir that is not abstract."""
    heir, result = inherited.heir, inherited.profile.result
    if heir is None or inherited.parent is None:
        return False
    if result is not None and has_controlling_result(inherited, heir):
        if result.type is not heir or not is_null_extension(heir):
            return True
    return is_abstract_operation(inherited.parent, place)


class OperationIndex:
    """The names of the operations that a descendant may have to override, or may inherit twice.

    They are found from the syntax, so that the hundreds of other operations of an ancestor are never elaborated.
    """

    def __init__(self) -> None:
        self._by_region: dict[Region, dict[Type, list[str]]] = {}

    def keys(self, entity: TypeEntity, place: Place) -> list[str]:
        found: list[str] = []
        for ancestor in reversed(ancestors_by(entity, place)):
            if (region := ancestor.region) is not None:
                if region not in self._by_region:
                    self._by_region[region] = _index(region)
                found += self._by_region[region].get(ancestor, ())
        return list(dict.fromkeys(found))

    def inherited(self, entity: TypeEntity, place: Place) -> Iterator[list[Callable]]:
        """Each group of homographs that the declaration inherits, and that nothing explicit overrides."""
        regions = dict.fromkeys((entity.region, entity.first.region))
        for key in self.keys(entity, place):
            explicit = [each for region in regions for each in explicit_callables(region.end, key)]
            if any(each.is_unknown or each.profile.is_poisoned for each in explicit):
                continue
            groups: dict[object, list[Callable]] = {}
            for parent in parents_of(entity):
                for each in inherited_from(parent, entity, key, place):
                    groups.setdefault(each.profile.signature, []).append(each)
            for each in explicit:
                groups.pop(each.profile.signature, None)
            yield from (group for group in groups.values() if not group[0].profile.is_poisoned)


def _index(region: Region) -> dict[Type, list[str]]:
    found: dict[Type, list[str]] = {}
    for item in items_of(region):
        node = item.node
        if isinstance(node, nodes.Subprogram):
            marks = [node.profile.result]
            if node.form in ("abstract", "null", "renaming"):
                marks += [each.subtype for each in node.profile.parameters]
            types = [_type_named(region, each) for each in marks if each is not None]
        elif isinstance(node, nodes.Instantiation) and node.kind == "function":
            item.elaborate()
            result = item.entities[0].profile.result if isinstance(item.entities[0], Callable) else None
            types = [designated_or_own(result.type)] if result else []
        else:
            continue
        for type in filter(None, types):
            found.setdefault(type, []).append(node.name.key)
    return found


def _type_named(region: Region, mark: nodes.Expression) -> Type | None:
    homonyms = region.names.get(last_key(mark.designated if isinstance(mark, nodes.AccessDefinition) else mark))
    if not homonyms or not isinstance(entity := homonyms[0], TypeEntity):
        return None
    if not entity.is_type:
        entity.elaborate()
    return entity.subtype.type
