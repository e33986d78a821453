"""What declarations declare (RM 3.1). An entity's details are filled in when it is first asked for."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, ClassVar, Literal, Protocol

from attrs import define, field

from adalens.model.types import ACCESS_KINDS, UNKNOWN, Subtype, Type, Value, View
from adalens.syntax import nodes

if TYPE_CHECKING:
    from adalens.model.meanings import Meaning, Reason
    from adalens.model.regions import Place, Region


_SUBTYPE, _DEFAULT = attrgetter("subtype"), attrgetter("default")


class Pending(Protocol):
    """The upward call that elaborates a declaration on demand."""

    @property
    def node(self) -> nodes.Node: ...

    @property
    def ordinal(self) -> int: ...

    def elaborate(self) -> None: ...


@define(eq=False, repr=False)
class Entity:
    is_overloadable: ClassVar[bool] = False

    name: nodes.Identifier
    region: Region
    ordinal: int  # visible at places of the region whose limit is greater
    node: nodes.Node | None = None
    pending: Pending | None = None
    completes: Entity | None = None

    def elaborate(self) -> None:
        if self.pending is not None:
            self.pending.elaborate()

    @property
    def first(self) -> Entity:
        """The declaration that this one completes, or itself."""
        return self if self.completes is None else self.completes.first


@define(eq=False, repr=False)
class Unknown(Entity):
    """A missing unit, or whatever it might declare. `type` tells which kind of silence it earns."""

    type: Type = UNKNOWN


Role = Literal[
    "object", "number", "parameter", "component", "discriminant", "loop parameter", "formal object", "renaming"
]


@define(eq=False, repr=False)
class Object(Entity):
    role: Role = "object"
    subtype: Subtype = UNKNOWN.base
    is_constant: bool = False
    is_aliased: bool = False
    mode: nodes.Mode = "in"
    default: nodes.Expression | None = None
    is_static: bool = False
    value: Value | None = None
    reason: Reason | None = None  # why a constant is not static
    renamed: Meaning | None = None
    container: Meaning | None = None  # whose elements a loop parameter denotes
    variants: tuple[tuple[nodes.VariantPart, nodes.Variant], ...] = ()  # those around a component


@define(eq=False, repr=False)
class TypeEntity(Entity):
    """A type or subtype declaration. Only a type's has a `definition`."""

    subtype: Subtype = UNKNOWN.base
    definition: View | None = None
    is_type: bool = False
    is_half_typed: bool = False  # what kind of type it is to be is not known yet, so its name denotes poison
    inner: Region | None = None  # of its discriminants
    clauses: Sequence[tuple[str, nodes.Expression | None]] = ()  # the aspects that later clauses and pragmas specify


def _type_key(type: Type) -> Hashable:
    """Equal for types that conform (RM 6.3.1(15)): anonymous access types go by what they designate."""
    if type.is_anonymous and (view := type.view) is not None and view.kind in ACCESS_KINDS:
        if view.profile is not None:
            return ("subprogram", view.profile.signature)
        return ("access", view.designated.type if view.designated else None)
    return type


@define(eq=False, repr=False)
class Profile:
    parameters: Sequence[Object] = ()
    result: Subtype | None = None
    region: Region | None = None
    _signature: tuple[Hashable, ...] | None = None
    # For ruling candidates out quickly: how many parameters have no default, and the first one's type if only
    # that type, or a class-wide, universal or anonymous one, can stand for it.
    required: int = field(default=0, init=False)
    first_type: Type | None = field(default=None, init=False)

    def __attrs_post_init__(self) -> None:
        if self.parameters:
            self.required = [*map(_DEFAULT, self.parameters)].count(None)
            type = self.parameters[0].subtype.type
            self.first_type = type if type.is_named_specific else None

    @property
    def signature(self) -> tuple[Hashable, ...]:
        """Equal for type conformant profiles."""
        if self._signature is None:
            result = None if self.result is None else _type_key(self.result.type)
            self._signature = (*[_type_key(each.subtype.type) for each in self.parameters], result)
        return self._signature

    @property
    def subtypes(self) -> list[Subtype]:
        subtypes = [*map(_SUBTYPE, self.parameters)]
        if self.result is not None:
            subtypes.append(self.result)
        return subtypes

    @property
    def is_poisoned(self) -> bool:
        for subtype in self.subtypes:
            type = subtype.type
            if type.is_poison:
                return True
            if type.is_anonymous and (view := type.view) is not None:
                if (view.designated and view.designated.type.is_poison) or (view.profile and view.profile.is_poisoned):
                    return True
        return False


def designated_or_own(type: Type) -> Type:
    """The type that a parameter of this type operates on (RM 3.2.3(1))."""
    if type.is_anonymous and type.view is not None and type.view.designated is not None:
        return type.view.designated.type
    return type


NO_PROFILE = Profile()


@define(eq=False, repr=False)
class Callable(Entity):
    """A subprogram, an entry or an enumeration literal."""

    is_overloadable: ClassVar[bool] = True

    kind: Literal["procedure", "function", "entry", "literal"] = "procedure"
    profile: Profile = NO_PROFILE
    is_abstract: bool = False
    is_formal: bool = False
    is_unknown: bool = False  # an instance of a generic that we do not have
    renames_unknown: bool = False
    position: int | None = None  # of a literal, or of one that it renames
    operator: str | None = None  # the predefined operator that it renames
    renamed: Callable | None = None
    family: Subtype | None = None
    parent: Callable | None = None  # what it is inherited from
    heir: Type | None = None  # the type that inherits it
    inequality: Callable | None = None  # the "/=" that an "=" implies, once it has been asked for
    equality: Callable | None = None  # the reverse


@define(eq=False, repr=False)
class Package(Entity):
    """A package, an instance or a renaming; a renaming shares `inner`, which is None if it is not known."""

    inner: Region | None = None
    generic: Generic | None = None  # what it is an instance of, the current instance included
    exposed: frozenset[str] = frozenset()  # the formals that a formal package makes visible (RM 12.7(10))
    limited_unit: str = ""  # of a renaming of a limited view: the library unit's full name
    children: dict[Entity, Generic] | None = None  # an instance's copies of child generics (RM 10.1.1(19))


@define(eq=False, repr=False)
class Generic(Entity):
    declaration: nodes.Generic | None = None  # None if it renames one that is not known
    home: Place | None = None  # just after the declaration
    unit: Package | Callable | None = None  # its own current instance
    formals: Region | None = None
    renamed: Generic | None = None
    depth: int | None = None  # of the instances that its declaration nests
    origin: Generic | None = None  # the library unit of which this is an instance's copy


@define(eq=False, repr=False)
class ExceptionEntity(Entity):
    renamed: ExceptionEntity | None = None


@define(eq=False, repr=False)
class StatementName(Entity):
    kind: Literal["label", "loop", "block"] = "label"
