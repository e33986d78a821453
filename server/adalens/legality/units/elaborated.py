"""What elaborating a declaration does that a preelaborated or pure unit may not (RM 10.2.1(5-9, 11.1-11.5))."""

from collections.abc import Iterator
from typing import NamedTuple

from adalens.legality.subprograms.conforming_expressions import Meanings, Written
from adalens.legality.subprograms.properties import has_true_aspect, original, pragmas_on
from adalens.lookup.conventions import convention_of
from adalens.lookup.primitives import primitives
from adalens.lookup.views import all_components, component_types, components_in, full_view, lineage, view_of, within
from adalens.model.entities import Callable, Entity, Object, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Place
from adalens.model.types import SCALAR_KINDS, Type, View
from adalens.syntax import nodes
from adalens.syntax.names import direct_key, last_key
from adalens.syntax.walk import children

_NAMES = (nodes.Identifier, nodes.Selected, nodes.Apply, nodes.Dereference)
_LITERALS = (nodes.NumericLiteral, nodes.StringLiteral, nodes.CharacterLiteral, nodes.NullLiteral)
_OVERLOOKED = (nodes.IfExpression, nodes.CaseExpression, nodes.ShortCircuit, nodes.Allocator)
_HARMLESS_HOMES = ("system.storage_elements", "system.address_to_access_conversions")


class Action(NamedTuple):
    node: nodes.Node
    what: str  # completes "it cannot ..."
    clause: str
    is_accepted_by_gnat: bool = False
    is_reading: bool = False


def is_plain(node: nodes.Node) -> bool:
    """Of literals alone, as large tables are: then it need not be resolved again."""
    if isinstance(node, nodes.Aggregate):
        return node.ancestor is None and all(
            isinstance(each, nodes.Association) and is_plain(each.value) and _has_plain_choices(each)
            for each in node.components
        )
    return isinstance(node, _LITERALS)


def _has_plain_choices(association: nodes.Association) -> bool:
    """Only a lone choice can be dynamic, and a lone identifier is mostly a component or a literal."""
    if len(association.choices) != 1:
        return True
    choice = association.choices[0]
    if isinstance(choice, nodes.Range):
        return is_plain(choice.low) and is_plain(choice.high)
    return isinstance(choice, (nodes.Identifier, nodes.Others, *_LITERALS))


def _is_harmless(function: Callable) -> bool:
    """RM 10.2.1(7.1-7.4), and what GNAT builds in."""
    source = original(function)
    formals = source.profile.region.outer if source.profile.region else None
    generic = formals.region.generic if formals else None
    if generic is not None and generic.name.key == "unchecked_conversion":
        return True
    return (
        source.renames_unknown or source.region.library_name in _HARMLESS_HOMES or convention_of(source) == "intrinsic"
    )


def _own_action(node: nodes.Node, meaning: Meaning, is_primary: bool, place: Place) -> Action | None:
    entity = meaning.entity
    if meaning.is_new and isinstance(entity, Callable) and not isinstance(node, nodes.Parenthesized):
        return None if _is_harmless(entity) else Action(node, f"call `{entity.name.text}`", "10.2.1(7)")
    if isinstance(node, nodes.Apply) and isinstance(node.prefix, nodes.Attribute):
        if (name := node.prefix.designator).key.replace("wide_", "") in ("image", "value", "input"):
            return Action(node, f"call `'{name.text}`", "10.2.1(7)")
    if isinstance(node, nodes.Allocator) and isinstance(node.subject, _NAMES):
        designated = view_of(meaning.type, place).designated
        action = default_initialization(node, designated.type, place) if designated else None
        return action and action._replace(is_accepted_by_gnat=True)
    if not is_primary or not isinstance(node, _NAMES) or not meaning.is_object or meaning.is_conversion:
        return None
    if meaning.is_new or (isinstance(entity, Object) and entity.role in ("discriminant", "loop parameter")):
        return None
    if isinstance(node, nodes.Apply) and meaning.whole is None:
        return None  # a call of an attribute or of a predefined operator
    if entity is not None and entity.region.library_name == "system":
        return None  # whether its constants are static is for the implementation to say
    is_deferred = isinstance(entity, Object) and entity.is_constant and _is_static_in_full(entity, place)
    is_slice = isinstance(node, nodes.Apply) and meaning.whole is not None and meaning.whole.type is meaning.type
    is_overlooked = (
        is_deferred or is_slice or isinstance(node, nodes.Dereference) or _is_of_formal_scalar(entity, place)
    )
    return Action(node, "read an object that is not a static constant", "10.2.1(8)", is_overlooked, True)


def _is_of_formal_scalar(entity: Entity | None, place: Place) -> bool:
    """GNAT takes a constant of such a type for static."""
    if not isinstance(entity, Object) or not entity.is_constant or entity.role != "object":
        return False
    view = view_of(entity.subtype.type, place)
    return view.is_formal and view.kind in SCALAR_KINDS


def _is_static_in_full(constant: Object, place: Place) -> bool:
    """GNAT looks at the full declaration of a deferred constant, in its own package or a predefined one."""
    if not constant.region.file.is_predefined and within(constant.region, place) is None:
        return False
    full = constant.region.names.get(constant.name.key, [constant])[-1]
    full.elaborate()
    return isinstance(full, Object) and full.completes is not None and (full.is_static or full.value is not None)


def actions(node: nodes.Node, meanings: Meanings, place: Place, is_primary: bool = True) -> Iterator[Action]:
    """The outermost ones in an expression, a subtype indication or a definition."""
    meaning = meanings.get(node)
    if isinstance(node, (nodes.Broken, nodes.Profile)) or (meaning is not None and meaning.is_static):
        return
    if meaning is not None and (action := _own_action(node, meaning, is_primary, place)):
        yield action
        return
    if isinstance(node, nodes.Aggregate) and node.ancestor is not None:
        ancestor = meanings.get(node.ancestor)
        if ancestor is not None and ancestor.form == "subtype":
            if action := default_initialization(node.ancestor, ancestor.type, place):
                yield action._replace(is_accepted_by_gnat=view_of(ancestor.type, place).kind != "private")
    if isinstance(node, nodes.Aggregate) and meaning is not None:
        view = view_of(meaning.type, place)
        yield from _by_default(node, view, place)
        for association in node.components if view.indices and len(node.components) == 1 else ():
            for choice in association.choices if isinstance(association, nodes.Association) else ():
                yield from actions(choice, meanings, place)
    has_prefix = isinstance(node, (nodes.Selected, nodes.Apply, nodes.Attribute, nodes.Dereference))
    for position, child in enumerate([node.value] if isinstance(node, nodes.Association) else children(node)):
        for each in actions(child, meanings, place, not (has_prefix and position == 0)):
            is_overlooked = isinstance(node, nodes.Quantified) or (each.is_reading and _overlooks(node, child))
            yield each._replace(is_accepted_by_gnat=True) if is_overlooked else each


def _overlooks(node: nodes.Node, child: nodes.Node) -> bool:
    """Whether GNAT does not look for the names of objects in this part."""
    if isinstance(node, nodes.Aggregate):
        return child is node.ancestor
    if isinstance(node, nodes.Apply):
        return isinstance(child, nodes.Association) and bool(child.choices)
    return isinstance(node, _OVERLOOKED)


def _by_default(aggregate: nodes.Aggregate, view: View, place: Place) -> Iterator[Action]:
    """For the components that `<>` stands for. GNAT does not look at them."""
    components = [*view.discriminants, *all_components(view)] if view.component is None else []
    named = [each for each in aggregate.components if isinstance(each, nodes.Association)]
    given = {direct_key(choice) for each in named for choice in each.choices}
    rest = components[sum(not each.choices for each in named) :]
    for association in (each for each in named if isinstance(each.value, nodes.Box)):
        keys = set(map(direct_key, association.choices))
        if any(isinstance(each, nodes.Others) for each in association.choices) and aggregate.ancestor is None:
            keys = {each.name.key for each in rest if not each.variants} - given
        is_plain_array = view.component is None or has_preelaborable_initialization(view.component.type, place)
        if not is_plain_array or not all(_is_preelaborable(each, place) for each in rest if each.name.key in keys):
            yield Action(association, "give a component a default that runs code", "10.2.1(9)", True)


def _is_preelaborable(component: Object, place: Place) -> bool:
    if component.default is None:
        return has_preelaborable_initialization(component.subtype.type, place)
    return not any(_in_default(component))


def _in_default(component: Object) -> Iterator[Action]:
    if component.default is not None and not is_plain(component.default):
        written = Written(component.default, component.region.place(component.ordinal), component.subtype)
        yield from actions(written.node, written.meanings(), written.place)


def default_initialization(node: nodes.Node, type: Type, place: Place) -> Action | None:
    """RM 10.2.1(9). GNAT looks through private types, but for the object's own and its components'."""
    if has_preelaborable_initialization(type, place):
        return None
    what = f"initialize an object of `{type.name}` by default, as that type lacks preelaborable initialization"
    is_accepted = has_preelaborable_initialization(type, place, is_lenient=True) or _hides_its_defaults(type, place)
    is_accepted = is_accepted or (place.region.file.is_instance and view_of(type, place).kind == "record")
    return Action(node, what, "10.2.1(9)", is_accepted and not _shows_private(type, place))


def _shows_private(type: Type, place: Place) -> bool:
    while (view := view_of(type, place)).component is not None and view.component.type is not type:
        type = view.component.type
    parts = all_components(view) if view.kind == "record" and view.parent is None else ()
    beside = (part.subtype.type for part in parts if part.default is None and part.subtype.type.region is type.region)
    for each in (type, *beside):
        own = view_of(each, place)
        home = list(lineage(own))[-1].subtype.type.region if own.extension is None else each.region
        if own.kind == "private" and not own.is_formal and not has_preelaborable_initialization(each, place):
            if home is not None and not home.file.is_predefined and within(home, place) is None:
                return True
    return False


def _hides_its_defaults(type: Type, place: Place) -> bool:
    """In a plain record GNAT reads no defaults in variants, in the types of components, or in predefined units."""
    view = view_of(type, place)
    if view.component is not None:
        return _hides_its_defaults(view.component.type, place)
    read = [each for level in lineage(view) if level.components for each in level.components.components]
    return _is_made_of_plain_parts(type, place) and all(
        each.region.file.is_predefined or not any(_in_default(each)) for each in read
    )


def _is_made_of_plain_parts(type: Type, place: Place, enclosing: tuple[Type, ...] = ()) -> bool:
    view = view_of(type, place)
    if type in enclosing or has_preelaborable_initialization(type, place, is_lenient=True):
        return True
    is_plain_type = view.kind in ("record", "array") and not view.is_tagged
    parts = component_types(view) if is_plain_type else ()
    return is_plain_type and all(_is_made_of_plain_parts(each, place, (*enclosing, type)) for each in parts)


def is_said_of(declaration: TypeEntity) -> bool:
    """Whether a pragma or an aspect says that it has preelaborable initialization."""
    key = "preelaborable_initialization"
    arguments = (each.value for pragma in pragmas_on(declaration, key) for each in pragma.arguments)
    return has_true_aspect(declaration.node, key) or declaration.name.key in map(last_key, arguments)


def is_promised(type: Type) -> bool:
    return any(map(is_said_of, type.declarations))


def has_preelaborable_initialization(type: Type, place: Place, *, is_lenient: bool = False) -> bool:
    """RM 10.2.1(11.1-11.5)."""
    return is_promised(type) or is_initialized_preelaborably(type, place, is_lenient=is_lenient)


def is_initialized_preelaborably(
    type: Type, place: Place, *, is_lenient: bool = False, enclosing: tuple[Type, ...] = ()
) -> bool:
    """By its definition, whatever is promised. `is_lenient` asks as GNAT does."""

    def has_it(part: Type) -> bool:
        if part is type or part in enclosing or is_promised(part):
            return True
        return is_initialized_preelaborably(part, place, is_lenient=is_lenient, enclosing=(*enclosing, type))

    view = full_view(type) if is_lenient and type.declarations else view_of(type, place)
    if is_lenient and view.kind == "private" and type.region is not None and type.region.file.is_predefined:
        return True  # a built-in unit has no full view to look at
    if view.kind == "task":
        return is_lenient and bool(enclosing)
    if view.extension == "private" or (view.kind == "private" and view.parent is None):
        return False
    if view.parent is not None and (
        view.is_formal and _is_formal(type) and view.discriminants or not has_it(view.parent.type)
    ):
        return False
    if view.kind == "protected" and view.parent is None:
        if _has_entries(view) or not (is_lenient or not enclosing and place.region is view.region):
            return False
        if is_lenient and not is_promised(type):
            return True
    is_in_body = type.region is not None and type.region.kind != "package"
    if view.is_tagged and not (is_lenient and is_in_body) and _has_initialize(type, view):
        return False
    if view.component is not None:
        return has_it(view.component.type)
    for component in _own_components(view):
        component.elaborate()
        if component.default is None:
            if not has_it(component.subtype.type):
                return False
        elif len(enclosing) < 8 and any(not (is_lenient and e.is_accepted_by_gnat) for e in _in_default(component)):
            return False
    return True


def _is_formal(type: Type) -> bool:
    return type.region is not None and type.region.kind == "generic"


def _has_entries(view: View) -> bool:
    return view.region is not None and any(type(each.node) is nodes.Entry for each in view.region.items)


def _own_components(view: View) -> list[Object]:
    if view.kind == "protected" and view.region is not None:
        homonyms = view.region.names.values()
        return [*view.discriminants, *(each[0] for each in homonyms if isinstance(each[0], Object))]
    return [*view.discriminants, *(components_in(view.components) if view.components else ())]


def _has_initialize(type: Type, view: View) -> bool:
    """Of its own, and not null, if it is controlled."""
    homes = (each.subtype.type.region for each in lineage(view))
    if type.region is None or not any(each and each.library_name == "ada.finalization" for each in homes):
        return False
    for each in primitives(type, "initialize", type.region.end):
        if each.heir is None and each.profile.signature == (type, None) and not each.region.file.is_predefined:
            return not (isinstance(each.node, nodes.Subprogram) and each.node.form == "null")
    return False
