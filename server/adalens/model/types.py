"""Types, their views, subtypes and constraints (RM 3.2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Literal

from attrs import Factory, define

from adalens.syntax import nodes

if TYPE_CHECKING:
    from adalens.model.entities import Callable, Object, Profile, TypeEntity
    from adalens.model.meanings import Meaning
    from adalens.model.regions import Place, Region

# An enumeration value is its position number.
Number = int | Fraction
Value = int | Fraction | str

Kind = Literal[
    "enumeration",
    "discrete",  # a formal `(<>)`
    "signed",
    "modular",
    "float",
    "fixed",
    "decimal",
    "real",  # universal_real
    "array",
    "record",
    "access",
    "access subprogram",
    "null",  # universal_access
    "task",
    "protected",
    "private",
    "incomplete",
    "unknown",
    "none",  # what is not a value at all
]
INTEGER_KINDS = frozenset[Kind](("signed", "modular"))
DISCRETE_KINDS = INTEGER_KINDS | frozenset[Kind](("enumeration", "discrete"))
FIXED_KINDS = frozenset[Kind](("fixed", "decimal"))
REAL_KINDS = FIXED_KINDS | frozenset[Kind](("float", "real"))
NUMERIC_KINDS = INTEGER_KINDS | REAL_KINDS
SCALAR_KINDS = DISCRETE_KINDS | REAL_KINDS
ACCESS_KINDS = frozenset[Kind](("access", "access subprogram"))
ELEMENTARY_KINDS = SCALAR_KINDS | ACCESS_KINDS | frozenset[Kind](("null",))
CONCURRENT_KINDS = frozenset[Kind](("task", "protected"))

# The accessibility level of an access parameter that designates a subprogram (RM 3.10.2(13.1)).
DEEPEST = 1_000_000


@define(eq=False, repr=False)
class ScalarRange:
    """A bound is None where its value is not known, which a static one may be too: `T'Size`, a missing unit."""

    low: Number | None = None
    high: Number | None = None
    is_static: bool = False
    on_discriminant: bool = False


@define(eq=False, repr=False)
class IndexConstraint:
    ranges: Sequence[ScalarRange]
    is_static: bool
    on_discriminant: bool = False


@define(eq=False, repr=False)
class DiscriminantConstraint:
    """Each discriminant's value if it is static, the discriminant that gives it, or None."""

    values: dict[str, Value | Object | None]
    is_static: bool
    on_discriminant: bool = False
    accesses: Sequence[Meaning] = ()  # the values of its access discriminants
    dynamic: frozenset[str] = frozenset()  # the discriminants whose values are not static
    deferred: Mapping[str, Value] = Factory(dict)  # of those, what deferred constants give in their full declarations


Constraint = ScalarRange | IndexConstraint | DiscriminantConstraint


@define(eq=False, repr=False)
class AspectUse:
    """An aspect's definition, with the entity whose declaration says where its names are resolved."""

    key: str
    value: nodes.Expression | None
    entity: TypeEntity
    is_evaluated: bool = False
    number: Number | None = None
    values: list[tuple[int, int]] | None = None  # that satisfy a static predicate


@define(eq=False, repr=False)
class Subtype:
    type: Type
    name: str = ""
    constraint: Constraint | None = None
    excludes_null: bool = False
    predicates: tuple[AspectUse, ...] = ()
    # It adds no constraint to its first subtype, whose own depends on the view: ask `lookup.views.nominal`.
    is_first: bool = False
    digits: int | None = None
    delta: Fraction | None = None
    entity: TypeEntity | None = None
    is_limited_view: bool = False  # it was named where only a `limited with` gave its type (RM 10.1.1(12.3))


@define(eq=False, repr=False)
class Variant:
    node: nodes.Variant
    components: ComponentList
    values: list[tuple[int, int]] | None = None  # of its choices, once an aggregate has needed them


@define(eq=False, repr=False)
class ComponentList:
    components: list[Object]
    region: Region
    part: nodes.VariantPart | None = None
    variants: Sequence[Variant] = ()


@define(eq=False, repr=False)
class View:
    """The characteristics of a type as some places see them (RM 7.3.1)."""

    kind: Kind
    subtype: Subtype  # the first subtype, with its constraint
    is_tagged: bool = False
    is_limited: bool = False  # by its own definition or its parent's; components can make it limited too
    is_abstract: bool = False
    is_interface: bool = False
    is_synchronized: bool = False
    is_formal: bool = False  # a descendant of a generic formal type
    aspects: dict[str, AspectUse] | None = None
    # Derivation
    parent: Subtype | None = None
    parent_view: View | None = None
    progenitors: Sequence[Type] = ()
    extension: Literal["record", "private", None] = None
    derived_views: dict[View, View] | None = None  # by the parent's view
    # Scalar types
    base_range: ScalarRange | None = None
    literals: Sequence[nodes.Identifier] = ()  # none for the predefined character types
    is_character: bool = False
    is_boolean: bool = False
    modulus: int | None = None
    digits: int | None = None
    delta: Fraction | None = None
    small: Fraction | None = None
    # Arrays
    indices: Sequence[Subtype] = ()
    component: Subtype | None = None
    has_aliased_components: bool = False
    # Other composite types. Inherited components are in `parent_view`.
    discriminants: Sequence[Object] = ()
    has_unknown_discriminants: bool = False
    region: Region | None = None
    components: ComponentList | None = None
    never_limited: bool = False  # remembers that no view of any component is limited
    # Access types
    designated: Subtype | None = None
    profile: Profile | None = None
    is_general: bool = False
    is_constant: bool = False
    is_protected: bool = False
    level: int | None = None  # None where "statically deeper" does not apply


@define(eq=False, repr=False)
class Type:
    """One identity for all of a type's views. Its operators are declared in `region`."""

    name: str
    region: Region | None = None
    declarations: list[TypeEntity] = Factory(list)  # incomplete, partial, full
    view: View | None = None  # set once it is known to be the same everywhere
    specific: Type | None = None  # T, if this is T'Class
    is_anonymous: bool = False
    is_poison: bool = False
    is_universal: bool = False
    inherited: dict[Callable, Callable] | None = None  # by the parent's subprogram
    place: Place | None = None  # of an anonymous type's definition
    _class_wide: Subtype | None = None
    _base: Subtype | None = None
    _first: Subtype | None = None

    @property
    def is_named_specific(self) -> bool:
        return bool(self.declarations) and self.specific is None

    @property
    def base(self) -> Subtype:
        """The subtype without a constraint."""
        if self._base is None:
            self._base = Subtype(self, self.name)
        return self._base

    @property
    def first(self) -> Subtype:
        if self._first is None:
            self._first = Subtype(self, self.name, is_first=True)
        return self._first

    @property
    def class_wide(self) -> Subtype:
        if self.specific is not None or self.is_poison:
            return self.base
        if self._class_wide is None:
            self._class_wide = Type(f"{self.name}'Class", self.region, specific=self).base
        return self._class_wide


def _special(name: str, kind: Kind, *, is_poison: bool = False, is_universal: bool = False) -> Type:
    special = Type(name, is_poison=is_poison, is_universal=is_universal)
    special.view = View(kind, special.base)
    return special


# The root numeric types are represented by the universal ones.
UNIVERSAL_INTEGER = _special("universal_integer", "signed", is_universal=True)
UNIVERSAL_REAL = _special("universal_real", "real", is_universal=True)
UNIVERSAL_FIXED = _special("universal_fixed", "fixed", is_universal=True)
UNIVERSAL_ACCESS = _special("universal_access", "null", is_universal=True)
# Expected types that stand for a class (RM 8.6(22)).
ANY_INTEGER = _special("any integer type", "signed")
ANY_REAL = _special("any real type", "real")
# Both cover everything and report nothing, but only the second is counted as unresolved.
ERRONEOUS = _special("<error>", "unknown", is_poison=True)
UNKNOWN = _special("<unknown>", "unknown", is_poison=True)
# The "type" of a procedure call, of a name that is no value, and of an expression that takes its type from context.
PROCEDURE_CALL = _special("a procedure call", "none")
NO_VALUE = _special("no value", "none")
OPEN = _special("a type that the context gives", "none")
