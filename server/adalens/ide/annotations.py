"""Names in pragmas and aspects, which need not denote anything and may denote several overloads (RM 2.8, 13.1.1)."""

from collections.abc import Mapping, Sequence

from adalens.declare.bodies import open_body, parameters_at
from adalens.declare.items import Item, items_of
from adalens.model.entities import Callable, Entity, Generic, Package, TypeEntity, designated_or_own
from adalens.model.meanings import Meaning
from adalens.model.regions import END, Place
from adalens.model.symbols import origin
from adalens.syntax import nodes
from adalens.syntax.names import choice_key, direct_key, last_key

# How many leading arguments are identifiers specific to the pragma (RM 2.8(10.1)).
_ALL = 1000
_SPECIFIC_ARGUMENTS = {
    **dict.fromkeys(
        """assertion_policy check_name check_policy conflict_check_policy convention_identifier debug_policy
        default_scalar_storage_order elaboration_checks extensions_allowed ignore_pragma license list locking_policy
        loop_optimize optimize optimize_alignment overflow_mode partition_elaboration_policy polling profile
        queuing_policy restriction_warnings restrictions source_file_name spark_mode task_dispatching_policy
        validity_checks wide_character_encoding""".split(),
        _ALL,
    ),
    **dict.fromkeys(
        """check convention export external import interface priority_specific_dispatching style_checks suppress
        unsuppress warnings""".split(),
        1,
    ),
    "annotate": 2,
}
_SPECIFIC_CHOICES = frozenset(("convention", "mechanism", "mode", "result_mechanism"))
_SPECIFIC_ASPECTS = frozenset(
    "convention dimension_system spark_mode suppress synchronization unsuppress warnings".split()
)
_SPECIFIC_ASPECT_CHOICES = frozenset("aggregate dimension global iterable refined_global subprogram_variant".split())
# The names before `=>` in these are variables or states; in any other they are the aspect's own words.
_RELATIONS = frozenset(("depends", "refined_depends", "refined_state", "initializes"))
_SEE_PARAMETERS = _RELATIONS | {"global", "refined_global", "subprogram_variant", "test_case"}
_NAME_OPERATIONS = frozenset(
    """constant_indexing variable_indexing default_iterator iterable integer_literal real_literal
    string_literal""".split()
)
# The checker resolves their arguments as expressions, so each denotes one thing.
_EXPRESSION_PRAGMAS = frozenset(
    """assert assert_and_cut assume check compile_time_error compile_time_warning contract_cases cpu debug
    interrupt_priority linker_options loop_invariant loop_variant post post_class postcondition pre pre_class
    precondition priority refined_post storage_size""".split()
)

Annotation = nodes.Pragma | nodes.Aspect


def key_of(annotation: Annotation) -> str:
    return annotation.name.key if isinstance(annotation, nodes.Pragma) else direct_key(annotation.mark)


def is_specific(path: Sequence[nodes.Node]) -> bool:
    """Whether the last node is one of the pragma's or aspect's own words. The path starts at that pragma or aspect."""
    annotation, node = path[0], path[-1]
    assert isinstance(annotation, Annotation)
    key, parent = key_of(annotation), path[-2]
    is_choice = isinstance(parent, nodes.Association) and node in parent.choices
    if isinstance(annotation, nodes.Aspect):
        if path[1] is annotation.mark or key in _SPECIFIC_ASPECTS:
            return True
        if len(path) != 4 or not isinstance(path[1], nodes.Aggregate):
            return False
        if key == "annotate":
            return is_choice or parent in path[1].components[:2]
        return is_choice and key in _SPECIFIC_ASPECT_CHOICES
    if node is annotation.name or (len(path) == 3 and is_choice):
        return True
    if len(path) == 5 and is_choice and isinstance(path[2], nodes.Aggregate):
        return key in ("global", "refined_global", "subprogram_variant")
    if len(path) != 3 or not isinstance(parent, nodes.Association):
        return False
    if parent.choices:
        is_word = choice_key(parent) in _SPECIFIC_CHOICES or (key, choice_key(parent)) == ("check", "name")
        return is_word or _SPECIFIC_ARGUMENTS.get(key) == _ALL
    is_after_tool = key == "warnings" and direct_key(annotation.arguments[0].value) in ("gnat", "gnatprove")
    return parent in annotation.arguments[: _SPECIFIC_ARGUMENTS.get(key, 0) + is_after_tool]


def names_unit(path: Sequence[nodes.Node]) -> bool:
    """Whether the last node names a library unit that need not be visible (RM 13.12.1(7)). The path starts as above."""
    argument = path[1] if isinstance(path[0], nodes.Pragma) and len(path) > 2 else None
    return (
        isinstance(argument, nodes.Association)
        and choice_key(argument) == "no_dependence"
        and path[2] is argument.value
    )


def is_plain_argument(path: Sequence[nodes.Node]) -> bool:
    """Whether the last node stands for declarations rather than for a value, so that no type chooses among them."""
    annotation = path[0]
    assert isinstance(annotation, Annotation)
    key = key_of(annotation)
    if not all(isinstance(each, nodes.Association | nodes.Aggregate) for each in path[1:-1]):
        return False
    if isinstance(annotation, nodes.Pragma):
        return key not in _EXPRESSION_PRAGMAS
    return key in _NAME_OPERATIONS or key in _SEE_PARAMETERS or key in ("abstract_state", "part_of")


def is_relation(annotation: Annotation) -> bool:
    return key_of(annotation) in _RELATIONS


def place_within(
    annotation: Annotation, owner: nodes.Node, after: Place, meanings: Mapping[nodes.Node, Meaning]
) -> Place:
    """Where its names are resolved (RM 13.1.1(11-12)). `after` is just after the pragma, or the aspect's `owner`."""
    entity: Entity | None = None
    if key_of(annotation) == "refined_state":  # it names what the body goes on to declare
        bodies = (open_body(each) for each in items_of(after.region) if each.node is owner)
        return (next(bodies, None) or after.region).end
    if isinstance(annotation, nodes.Aspect):
        if isinstance(owner, nodes.Unit | nodes.TypeDeclaration) and owner.name in meanings:
            entity = meanings[owner.name].entity
    elif key_of(annotation) in _SEE_PARAMETERS:
        earlier = (each for each in _items_before(after) if not isinstance(each.node, nodes.Pragma))
        entity = next((each.entities[0] if each.entities else None for each in earlier), None)
    else:
        return after
    place = after.region.end_of_list(after.limit - 1)
    entity = entity.unit if isinstance(entity, Generic) else entity
    if isinstance(entity, Callable) and entity.profile.region is not None:
        return parameters_at(entity.profile.region, place)
    if isinstance(annotation, nodes.Aspect) and isinstance(entity, Package) and entity.inner is not None:
        return entity.inner.exterior
    if isinstance(entity, TypeEntity) and entity.inner is not None:
        return Place(entity.inner, END, place, place.withs)
    return place


def _items_before(after: Place) -> list[Item]:
    """The nearest first."""
    return [each for each in reversed(items_of(after.region)) if each.ordinal < after.limit - 1]


def overloads_meant(annotation: Annotation, owner: Entity | None, after: Place, found: list[Entity]) -> list[Entity]:
    """Of the overloads that are visible, those that a pragma or an aspect of `owner` is about."""
    if isinstance(annotation, nodes.Aspect):
        if not isinstance(owner, TypeEntity):
            return found
        return [each for each in found if _takes(each, owner)] or found
    # RM 13.1(5): those of the same declarative part. GNAT passes over any that an earlier pragma has dealt with.
    local: list[Entity] = []
    key, symbols = found[0].name.key, {origin(each): each for each in found}
    for item in _items_before(after):
        node = item.node
        if isinstance(node, nodes.Pragma) and node.name.key == annotation.name.key and local:
            if any(last_key(each.value) == key for each in node.arguments):
                break
        local += [symbols[origin(each)] for each in item.entities if origin(each) in symbols]
    if local:
        return list(dict.fromkeys(reversed(local)))
    profile = after.enclosing("profile")
    return [each for each in found if profile and origin(each) is profile.owner] or found


def _takes(entity: Entity, owner: TypeEntity) -> bool:
    types = (designated_or_own(each.type) for each in entity.profile.subtypes) if isinstance(entity, Callable) else ()
    return any((each.specific or each) is owner.subtype.type for each in types)
