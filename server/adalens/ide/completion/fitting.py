"""How well an entity suits what is expected."""

from collections.abc import Iterator

from adalens.ide.completion.want import Want
from adalens.lookup.matching import covers
from adalens.lookup.views import components_in, lineage
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.types import DISCRETE_KINDS, PROCEDURE_CALL, Type
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import GUESS, denotations, values_of
from adalens.resolve.expressions.iterators import element_subtype
from adalens.syntax import nodes

FITS, LEADS, MISFITS = "fits", "leads to a fit", "does not fit"
GRADES = (FITS, LEADS, "", MISFITS)  # the best first; "" where the context does not tell


def type_of(entity: Entity) -> Type | None:
    if isinstance(entity, Callable):
        return entity.profile.result.type if entity.profile.result else None
    return entity.subtype.type if isinstance(entity, Object | TypeEntity) else None


class Fitting:
    def __init__(self, context: Context, want: Want) -> None:
        self._context = context
        self._want = want
        self._by_type: dict[Type, str] = {}

    def grade(self, entity: Entity) -> str:
        want, type = self._want, type_of(entity)
        if (
            type is None
            or type.is_poison
            or not (want.types or want.is_discrete or want.role in ("container", "range"))
        ):
            return ""
        if isinstance(entity, TypeEntity) and want.role in ("value", "condition", "variable"):
            return LEADS if self.covers(type) else MISFITS  # as the prefix of an attribute, or a conversion
        is_static = (
            entity.kind == "literal"
            if isinstance(entity, Callable)
            else isinstance(entity, Object) and entity.is_static
        )
        if want.is_discrete and is_static:
            return MISFITS  # nobody selects by a value that is known
        if type not in self._by_type:
            self._by_type[type] = self._grade(type)
        grade = self._by_type[type]
        is_value = not isinstance(entity, TypeEntity)
        return LEADS if grade == FITS and want.role == "range" and not want.types and is_value else grade

    def covers(self, type: Type) -> bool:
        return any(covers(each, type, self._context.place) for each in self._want.types) and not type.is_poison

    def is_callback(self, entity: Entity) -> bool:
        """Whether its `'Access` would do."""
        profiles = (self._context.view(each).profile for each in self._want.own_types)
        return isinstance(entity, Callable) and any(p and p.signature == entity.profile.signature for p in profiles)

    def is_covered(self, entity: Entity) -> bool:
        """Whether a case has a choice for its value already."""
        uncovered = self._want.uncovered
        value = entity.position if isinstance(entity, Callable) else entity.value if type(entity) is Object else None
        if uncovered is None or not isinstance(value, int) or self.grade(entity) != FITS:
            return False
        return not any(low <= value <= high for low, high in uncovered)

    def grade_of_whole(self, marker: nodes.Identifier, key: str) -> str | None:
        """Of the longer name that the marker starts, if it had this key. None if that would mean nothing."""
        whole = self._want.whole
        assert whole is not None
        context = self._context.at(self._context.place)
        own, marker.key = marker.key, key
        try:
            denoted = denotations(context, whole)
            values = values_of(context, whole, denoted)
        finally:
            marker.key = own
        if any(each.type.is_poison for each in denoted):
            return None
        types = [PROCEDURE_CALL] if self._want.role == "statement" else self._want.types
        if not values or not types:
            return ""
        return FITS if any(each.fit(context, type) > GUESS for each in values for type in types) else MISFITS

    def _grade(self, type: Type) -> str:
        context, want = self._context, self._want
        view = context.view(type)
        if want.role == "container":
            is_iterable = element_subtype(context, (view.designated or type.base).type) is not None
            return FITS if is_iterable else LEADS if view.components or view.designated else MISFITS
        if want.role == "range" and not want.types and view.is_boolean:
            return MISFITS
        if self.covers(type) if want.types else view.kind in DISCRETE_KINDS:
            return FITS
        if not want.types:
            return LEADS if view.indices or view.components or view.is_tagged or view.designated else MISFITS
        return LEADS if any(map(self.covers, self._parts(type))) else "" if view.is_tagged else MISFITS

    def _parts(self, type: Type) -> Iterator[Type]:
        """The types that a dereference, a selection, an indexing or a bound leads to."""
        view = self._context.view(type)
        if view.designated is not None:
            yield view.designated.type
            view = self._context.view(view.designated.type)
        if view.component is not None:
            yield view.component.type
            yield from (each.type for each in view.indices)
        for each in lineage(view):
            for component in (*each.discriminants, *(components_in(each.components) if each.components else ())):
                if component.pending is None:  # else nothing has needed it so far
                    yield component.subtype.type
