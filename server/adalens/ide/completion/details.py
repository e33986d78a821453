"""What is shown of a suggestion: a line beside it, and on demand its declarations and their comments."""

from adalens.ide.completion.items import Item
from adalens.ide.hover import describe_entity
from adalens.ide.markdown import code
from adalens.lookup.views import view_of
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.printing import brief_image, counted, kind_of, profile_image, shortened, subtype_name
from adalens.model.regions import Place

_MOST_OVERLOADS = 6
_WIDTH = 100


def detail(item: Item, place: Place) -> str:
    """Empty if its name has not been looked up."""
    if item.detail or item.look_up is not None or not item.entities:
        return item.detail
    others = len(item.entities) - 1
    return shortened(_summary(item.entities[0], place), _WIDTH) + f" (+{counted(others, 'overload')})" * bool(others)


def documentation(item: Item, place: Place, as_markdown: bool) -> str:
    """It also looks the name up, after which `detail` has an answer."""
    if item.look_up is not None:
        item.entities, item.look_up = item.look_up(), None
    hovers = [describe_entity(each, place) for each in item.entities[:_MOST_OVERLOADS]]
    parts = [each.markdown if as_markdown else each.plain_text for each in hovers]
    if len(item.entities) > _MOST_OVERLOADS:
        parts.append(f"and {counted(len(item.entities) - _MOST_OVERLOADS, 'more overload')}")
    clauses = [each.text.strip() for each in item.edits if each.text.strip().endswith(";")]
    return ("\n\n---\n\n" if as_markdown else "\n\n").join([*(f"Adds {code(each)}" for each in clauses), *parts])


def _summary(entity: Entity, place: Place) -> str:
    if isinstance(entity, Callable) and entity.kind == "literal" and entity.profile.result is not None:
        return subtype_name(entity.profile.result)
    if isinstance(entity, Callable):
        return profile_image(entity.profile).strip() or entity.kind
    if isinstance(entity, Object) and not entity.subtype.type.is_poison:
        name = subtype_name(entity.subtype)
        is_known = entity.is_static and entity.value is not None
        view = view_of(entity.subtype.type, place)
        return f"{name} = {brief_image(entity.value, view)}" if is_known and entity.value is not None else name
    if isinstance(entity, TypeEntity) and not entity.is_type and not entity.subtype.type.is_poison:
        return f"subtype of {entity.subtype.type.name}"
    return kind_of(entity)
