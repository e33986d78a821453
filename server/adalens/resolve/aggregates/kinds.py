"""Aggregates (RM 4.3): the type that one can have. Its contents never take part in choosing that."""

from typing import ClassVar

from attrs import define

from adalens.diagnostics.catalogue import legality as rules
from adalens.diagnostics.catalogue.overloading import TYPE_MISMATCH
from adalens.lookup.views import aspect_of, lineage
from adalens.model.meanings import Meaning
from adalens.model.printing import subtype_name
from adalens.model.types import Subtype, Type, View
from adalens.resolve.aggregates.arrays import finish_array
from adalens.resolve.aggregates.containers import finish_container
from adalens.resolve.aggregates.deltas import finish_delta
from adalens.resolve.aggregates.records import finish_record
from adalens.resolve.core.context import Context
from adalens.resolve.core.literals import OpenReading, unknown_type
from adalens.resolve.core.mismatches import describe, type_note
from adalens.resolve.core.readings import NO, YES, Reading, candidates, finish_alone, fits, interprets
from adalens.syntax import nodes


def _descends_from_record(view: View) -> bool:
    return any(each.kind == "record" and not each.is_interface for each in lineage(view))


@define(eq=False, repr=False)
class Aggregate(OpenReading):
    reports_own_misfit: ClassVar[bool] = True

    node: nodes.Aggregate

    def accepts(self, context: Context, expected: Type, view: View) -> int:
        node = self.node
        # The RM leaves a delta aggregate's base out of it too, but compilers let that choose.
        if node.is_delta and node.ancestor is not None and (own := candidates(context, node.ancestor)):
            if (
                not fits(context, node.ancestor, expected)
                and len(own) == 1
                and context.view(own[0]).kind in ("array", "record")
            ):
                return NO
        if view.kind == "array":
            return YES
        # RM 4.3(3): not even its parentheses rule a container out.
        configuration = context.file.configuration
        is_built_as_2012 = configuration.is_edition_guessed and configuration.has_project
        is_2022 = node.has_brackets or (context.file.std >= 2022 and not is_built_as_2012)
        if not node.is_delta and is_2022 and aspect_of(expected, "aggregate", context.place):
            return YES
        if node.has_brackets and not context.file.is_predefined:  # GNAT's runtime also writes records in brackets
            return NO
        return YES if view.kind == "record" or (node.is_delta and _descends_from_record(view)) else NO

    def finish(self, context: Context, node: nodes.Expression, expected: Subtype | None) -> Meaning:
        assert isinstance(node, nodes.Aggregate)
        poison = unknown_type(context, expected)
        if poison is not None or expected is None:
            return _without_type(context, node, poison or context.erroneous)
        view = context.view(expected.type)
        is_accepted = bool(self.accepts(context, expected.type, view))
        if not (node.has_brackets or node.is_delta or view.kind in ("array", "record")):
            is_accepted = False
        if _reports_misfit(context, node, expected, view, is_accepted):
            return _without_type(context, node, context.erroneous)
        meaning = Meaning(expected.type, expected, node, "constant", is_new=True)
        if node.is_delta:
            meaning.parts = finish_delta(context, node, expected)
        elif view.kind == "array":
            meaning.parts = finish_array(context, node, expected)
        elif node.has_brackets and aspect_of(expected.type, "aggregate", context.place):
            meaning.parts = finish_container(context, node, expected)
        else:
            meaning.parts = finish_record(context, node, expected)
        return meaning

    def describe(self, context: Context) -> str:
        return "an aggregate"


def _reports_misfit(context: Context, node: nodes.Aggregate, expected: Subtype, view: View, is_accepted: bool) -> bool:
    name = subtype_name(expected)
    if not is_accepted:
        message = f"expected type `{name}`, but this is an aggregate"
        if node.is_delta and node.ancestor is not None and not fits(context, node.ancestor, expected.type):
            message = (
                f"expected type `{name}`, but the base {context.quote(node.ancestor)} "
                f"is {describe(context, node.ancestor)}"
            )
        elif aspect_of(expected.type, "aggregate", context.place):
            message = f"an aggregate of the container type `{name}` is written in square brackets"
        elif view.kind == "record":
            message = f"an aggregate of the record type `{name}` is written in parentheses"
        elif view.kind == "private":
            message = f"`{name}` is private here, so it has no aggregates"
        context.report(TYPE_MISMATCH, node, message, "4.3(3)", notes=type_note(expected.type))
    elif expected.type.specific is not None and not node.is_delta:
        help = f"qualify it with a specific type, as in `{expected.type.specific.name}'(...)`"
        context.report(
            rules.ILLEGAL_AGGREGATE, node, f"an aggregate cannot be of the class-wide type `{name}`", help=help
        )
    elif view.is_abstract and not node.is_delta:
        context.report(rules.ABSTRACT_OBJECT, node, f"an aggregate cannot be of the abstract type `{name}`")
    elif view.kind == "array" and not node.is_delta and (node.ancestor or not (node.components or node.has_brackets)):
        message = f"`{name}` is an array type, and this is {'an extension' if node.ancestor else 'a record'} aggregate"
        context.report(rules.ILLEGAL_AGGREGATE, node, message, "4.3.2(4)" if node.ancestor else "4.3.1(8)")
    else:
        return False
    return True


def _without_type(context: Context, node: nodes.Aggregate, poison: Type) -> Meaning:
    """Its choices may be the names of components, so only the values are resolved."""
    values = [each.value for each in node.components if isinstance(each, nodes.Association)]
    for value in values if node.ancestor is None else (node.ancestor, *values):
        finish_alone(context, value, poison)
    return context.poisoned(node, poison)


@interprets(nodes.Aggregate)
def _aggregate(context: Context, node: nodes.Aggregate) -> list[Reading]:
    return [Aggregate(node)]
