"""Pragma Restrictions, and the restrictions on units, pragmas and aspects (RM 13.12, 13.12.1)."""

from adalens.declare.items import Item
from adalens.declare.numeric_types import static_integer
from adalens.declare.units import FileUnits, Unit, dotted, with_ancestors
from adalens.diagnostics.catalogue.representation import VIOLATED_RESTRICTION
from adalens.legality.representation.applicability import LANGUAGE_DEFINED
from adalens.legality.representation.specified import heading
from adalens.legality.rules import declaration_rule, statement_rule, unit_rule
from adalens.legality.units.with_clauses import withed
from adalens.lookup.specifications import Specification
from adalens.resolve.core.context import Context
from adalens.resolve.core.restrictions import check_allowed, check_attribute_allowed
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

_OF_IDENTIFIERS = ("no_specification_of_aspect", "no_use_of_attribute", "no_use_of_pragma")
_LANGUAGE_DEFINED_PRAGMAS = frozenset(
    "admission_policy all_calls_remote assert assertion_policy asynchronous atomic atomic_components attach_handler "
    "conflict_check_policy controlled convention cpu default_storage_pool detect_blocking discard_names "
    "dispatching_domain elaborate elaborate_all elaborate_body export generate_deadlines import independent "
    "independent_components inline inspection_point interface interrupt_handler interrupt_priority linker_options list "
    "locking_policy no_return normalize_scalars optimize pack page partition_elaboration_policy "
    "preelaborable_initialization preelaborate priority priority_specific_dispatching profile pure queuing_policy "
    "relative_deadline remote_call_interface remote_types restrictions reviewable shared_passive storage_size suppress "
    "task_dispatching_policy unchecked_union unsuppress volatile volatile_components".split()
)
# The language defines these too, for almost any declaration.
_OTHER_ASPECTS = frozenset(
    "nonblocking global global'class use_formal dispatching stable_properties stable_properties'class iterator_view "
    "allows_exit parallel_iterator parallel_calls".split()
)


@declaration_rule(nodes.Pragma)
def check_restrictions_pragma(item: Item, node: nodes.Pragma) -> None:
    if node.name.key != "restrictions":
        return
    context = item.context()
    for argument in node.arguments:
        key, value = choice_key(argument), argument.value
        if isinstance(value, nodes.Broken):
            continue
        if key == "no_dependence" and not dotted(value):
            context.report(VIOLATED_RESTRICTION, value, "No_Dependence takes the name of a library unit", "13.12.1(7)")
        elif (key in _OF_IDENTIFIERS or not key) and not isinstance(value, nodes.Identifier):
            context.report(VIOLATED_RESTRICTION, value, "an identifier is needed here", "13.12(4)")
        elif key.startswith("max_") and (static_integer(context, value, "a restriction's limit", "13.12(6)") or 0) < 0:
            context.report(VIOLATED_RESTRICTION, value, "a restriction's limit cannot be negative", "13.12(6)")


@unit_rule
def check_dependences(units: FileUnits, unit: Unit) -> None:
    if unit.context is not None and units.file.configuration.restrictions:
        for _, written in withed(unit):
            for name in with_ancestors(dotted(written)):
                check_allowed(Context(unit.context.end), written, "no_dependence", name)


@declaration_rule(nodes.Pragma)
def check_declarative_pragma_allowed(item: Item, node: nodes.Pragma) -> None:
    if node.name.key != "restrictions" and node.name.key != "profile":
        check_pragma_allowed(item.context(), node)


@statement_rule(nodes.Pragma)
def check_pragma_allowed(context: Context, node: nodes.Pragma) -> None:
    key = node.name.key
    if check_allowed(context, node.name, "no_use_of_pragma", key) and key and key not in _LANGUAGE_DEFINED_PRAGMAS:
        check_allowed(context, node.name, "no_implementation_pragmas")


def check_specification_allowed(context: Context, specification: Specification) -> None:
    key, node = specification.key, specification.node
    if not check_allowed(context, heading(specification), "no_specification_of_aspect", key.partition("'")[0]):
        return
    if isinstance(node, nodes.Aspect) and key and key not in LANGUAGE_DEFINED and key not in _OTHER_ASPECTS:
        check_allowed(context, node.mark, "no_implementation_aspect_specifications")
    elif isinstance(node, nodes.RepresentationClause) and isinstance(node.name, nodes.Attribute):
        check_attribute_allowed(context, node.name.designator)
    elif isinstance(node, nodes.RepresentationClause) and key in ("address", "alignment"):  # RM J.7, J.8
        check_allowed(context, node.name, "no_obsolescent_features")
