"""Aspect specifications, aspect clauses and representation pragmas: the rules that all share (RM 13.1, 13.1.1).

Each is taken through the same steps, and the first that fails is the only one reported.
"""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.diagnostics.catalogue.representation import ILLEGAL_REPRESENTATION
from adalens.legality.representation.applicability import (
    LANGUAGE_DEFINED,
    SPECIFIABLE_ATTRIBUTES,
    check_applies,
    check_declaration,
)
from adalens.legality.representation.aspects import NEED_NO_VALUE, aspect_context_of, resolve_definition
from adalens.legality.representation.eligibility import (
    check_completely_defined,
    check_derivation,
    check_inherited_truth,
)
from adalens.legality.representation.local_names import local_entity
from adalens.legality.representation.private_predicates import context_of_predicate
from adalens.legality.representation.restrictions import check_specification_allowed
from adalens.legality.representation.specified import ASPECT_RULES, Specified, heading
from adalens.legality.rules import declaration_rule
from adalens.lookup.damage import is_damaged
from adalens.lookup.specifications import Specification, specifications_by, specifications_of
from adalens.model.entities import Entity
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

# Those whose rules depend on an actual in ways that its formal cannot promise (RM 12.3(11)).
_AGAIN_IN_INSTANCES = frozenset(("size", "object_size", "component_size", "layout", "storage_pool", "unchecked_union"))
_IGNORED_ON_BODIES = frozenset(
    "convention export priority interrupt_priority cpu relative_deadline pure preelaborate elaborate_body".split()
)


def _check_once(it: Specified) -> bool:
    """RM 13.1(9.3), 13.1.1(14)."""
    own = it.specification
    earlier = specifications_of(it.entity) if it.key in LANGUAGE_DEFINED else []
    other = next((each for each in earlier if each.key == it.key and it.follows(each)), None)
    if other is None:
        return True
    clause = "13.1.1(14)" if other.ordinal == own.ordinal else "13.1(9.3)"
    notes = [it.context.note(heading(other), "the first time")]
    it.refuse(f"{own.title} of {it.name} is specified twice", clause, notes=notes)
    return False


def _is_in_place(it: Specified) -> bool:
    if it.context.file.is_instance or is_damaged([it.entity.region]):
        return True
    checks = (check_declaration, check_completely_defined, check_applies, check_derivation, _check_once)
    return all(check(it) for check in checks)


def _check(item: Item, entity: Entity | None, specification: Specification, *, is_known: bool = True) -> bool:
    key, value = specification.key, specification.value
    if item.region.file.is_instance and key not in _AGAIN_IN_INSTANCES:
        return True
    it = Specified(Context(item.after), entity, specification) if entity is not None else None
    is_legal = is_known and (it is None or _is_in_place(it))
    if item.region.file.configuration.restrictions:
        check_specification_allowed(item.context(), specification)
    meaning = None
    if value is not None:
        context = item.context() if specification.name else aspect_context_of(item.region, item.ordinal, entity, key)
        if it is not None and is_legal and key in ("dynamic_predicate", "predicate") and it.is_partial_view:
            context = context_of_predicate(it, context, value)
        with context.silenced(not is_legal):
            meaning = resolve_definition(context, key, value, entity)
    elif specification.name is None and key in LANGUAGE_DEFINED and key not in NEED_NO_VALUE:
        if is_legal and not is_damaged([item.region]):
            message = f"{specification.title} needs `=>` and a value; only a Boolean aspect may go without"
            item.context().report(ILLEGAL_ASPECT, specification.node, message, "13.1.1(15)")
        return False
    if it is not None and is_legal:
        it.meaning = meaning
        for rule in (check_inherited_truth, *ASPECT_RULES.get(key, ())):
            rule(it)
    return is_legal


def _check_mark(item: Item, specification: Specification) -> bool:
    """RM 13.1.1(16-17)."""
    key, node = specification.key, item.node
    plain = key.removesuffix("'class")
    is_subunit = isinstance(item.region.node, nodes.CompilationUnit) and item.region.node.separate is not None
    if key not in LANGUAGE_DEFINED and plain in LANGUAGE_DEFINED and not item.region.file.extensions:
        message = f"{plain.title()} has no class-wide form"
        item.context().report(ILLEGAL_ASPECT, heading(specification), message, "13.1.1(16)")
    elif key in LANGUAGE_DEFINED and (isinstance(node, nodes.Body) or is_subunit):
        report = (
            item.context().tolerate
            if key in _IGNORED_ON_BODIES and isinstance(node, nodes.Body)
            else item.context().report
        )
        message = f"{specification.title} cannot be specified for a body: put it on the declaration"
        report(ILLEGAL_ASPECT, heading(specification), message, "13.1.1(17)")
    else:
        return True
    return False


@declaration_rule(
    nodes.Subprogram,
    nodes.Entry,
    nodes.Package,
    nodes.Body,
    nodes.Renaming,
    nodes.Instantiation,
    nodes.Concurrent,
    nodes.Generic,
    nodes.Parameter,
    nodes.ExceptionDeclaration,
    with_aspects=True,
)
@declaration_rule(
    nodes.ObjectDeclaration, nodes.TypeDeclaration, nodes.SubtypeDeclaration, in_instances=True, with_aspects=True
)
def check_aspect_specification(item: Item, node: nodes.Node) -> None:
    entity = item.entities[0] if item.entities else None
    for each in specifications_by(node, item.ordinal):
        _check(item, entity, each, is_known=_check_mark(item, each))


def _is_specifiable(item: Item, specification: Specification) -> bool:
    """RM 13.3(5)."""
    node = specification.node
    if not isinstance(node, nodes.RepresentationClause) or not isinstance(node.name, nodes.Attribute):
        return True
    if node.components is None and not node.is_at and specification.key in SPECIFIABLE_ATTRIBUTES:
        return True
    if node.name.designator.key:
        message = f"a clause cannot specify {item.context().quote(node.name)}"
        is_aspect = specification.key in LANGUAGE_DEFINED and node.components is None
        help = f"write `with {specification.title} => ...` on the declaration" if is_aspect else ""
        item.context().report(ILLEGAL_REPRESENTATION, node.name, message, "13.3(5)", help=help)
    return False


@declaration_rule(nodes.RepresentationClause, in_instances=True)
@declaration_rule(nodes.Pragma)
def check_representation_item(item: Item, node: nodes.RepresentationClause | nodes.Pragma) -> None:
    specifications = specifications_by(node, item.ordinal)
    if not specifications:
        return
    entity = local_entity(item, specifications[0])
    is_legal = entity is not None and _is_specifiable(item, specifications[0])
    for each in specifications:
        is_legal = _check(item, entity, each, is_known=is_legal)
