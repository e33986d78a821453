"""What may have been meant, judging by the shape of the text around an error and the types of its parts.

A guess need not be right: it is offered only once it has been tried.
"""

from collections.abc import Callable, Iterator

from adalens.diagnostics.catalogue import legality, names, overloading, static
from adalens.diagnostics.diagnostic import Rule
from adalens.ide.edits import QuickFix
from adalens.ide.fixes.guesses import composites, declarations, elsewhere, notations, operators, statements
from adalens.ide.fixes.guesses.site import Site

_CALLS = (overloading.NO_MATCHING_CALL, overloading.TYPE_MISMATCH)
_KINDS = (names.WRONG_KIND_OF_NAME, overloading.TYPE_MISMATCH)
_OPERATIONS = (overloading.NO_MATCHING_OPERATOR, overloading.TYPE_MISMATCH)
_NAMES = (names.UNDECLARED_NAME, names.NO_SUCH_COMPONENT, names.WRONG_KIND_OF_NAME, legality.ILLEGAL_ATTRIBUTE)
_MEMBERSHIPS = (legality.MEMBERSHIP_CHOICE_TYPE, legality.MEMBERSHIP_NOT_TAGGED, overloading.TYPE_MISMATCH)

# The likeliest first, each with the errors that it may explain.
_GUESSES: list[tuple[Callable[[Site], Iterator[QuickFix]], tuple[Rule, ...]]] = [
    (composites.others, (names.UNDECLARED_NAME,)),
    (composites.arrows, (names.UNDECLARED_NAME, overloading.NO_MATCHING_OPERATOR)),
    (operators.several_values, _OPERATIONS),
    (operators.other_operations, _OPERATIONS),
    (operators.containment, _MEMBERSHIPS),
    (notations.other_notations, _NAMES),
    (notations.other_callees, _CALLS),
    (notations.other_attributes, _CALLS),
    (notations.conversions, (legality.ILLEGAL_CONVERSION, overloading.NEEDS_EXPECTED_TYPE)),
    (statements.loop_domains, (legality.ILLEGAL_ITERATION, legality.ILLEGAL_ATTRIBUTE, *_KINDS)),
    (statements.designated_targets, _OPERATIONS),
    (statements.raises, _KINDS),
    (composites.arguments, _CALLS),
    (composites.selections, (names.ILLEGAL_PREFIX,)),
    (composites.qualifications, (legality.ILLEGAL_CONVERSION, legality.ILLEGAL_CONSTRAINT, *_CALLS)),
    (composites.aggregates, (legality.ILLEGAL_AGGREGATE, legality.MISSING_COMPONENT, overloading.TYPE_MISMATCH)),
    (declarations.constraints, (legality.ILLEGAL_CONSTRAINT, *_KINDS)),
    (declarations.numbers, (static.NOT_STATIC, overloading.TYPE_MISMATCH)),
    (declarations.types_in_packages, (names.WRONG_KIND_OF_NAME,)),
    (declarations.objects, (legality.NOT_ALIASED, legality.NOT_A_VARIABLE)),
    (declarations.accesses, _CALLS),
    (operators.dereferences, (*_OPERATIONS, overloading.NO_MATCHING_CALL)),
    (declarations.indefinite_containers, (legality.ILLEGAL_GENERIC_ACTUAL,)),
    (declarations.forward_declarations, (names.UNDECLARED_NAME,)),
    (elsewhere.use_clauses, (names.UNDECLARED_NAME,)),
    (elsewhere.unmentioned_units, (names.UNDECLARED_NAME,)),
    (elsewhere.input_and_output, (overloading.NO_MATCHING_CALL,)),
    (elsewhere.misspelt_units, (names.UNDECLARED_NAME, names.UNIT_NOT_FOUND, names.PREDEFINED_UNIT_NOT_FOUND)),
    (declarations.new_variables, (names.UNDECLARED_NAME,)),
]


def guesses_at(site: Site, rule: Rule) -> Iterator[QuickFix]:
    for guess, rules in _GUESSES:
        if rule in rules:
            yield from guess(site)
