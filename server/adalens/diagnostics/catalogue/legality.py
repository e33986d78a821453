"""Legality rules on expressions that resolve (RM 3 to 6)."""

from adalens.diagnostics.diagnostic import Rule

DYNAMICALLY_TAGGED = Rule(
    "dynamically-tagged",
    "RM 3.9.2(9)",
    "A dynamically tagged value stands where it cannot",
    "",
)
ILLEGAL_CONVERSION = Rule(
    "illegal-conversion",
    "RM 4.6(8)",
    "A conversion is not allowed between these types",
    "",
)
LIMITED_COPY = Rule(
    "limited-copy",
    "RM 7.5(2.1)",
    "A value of a limited type is copied",
    "",
)
NOT_A_VARIABLE = Rule(
    "not-a-variable",
    "RM 5.2(5)",
    "Something that is changed is not a variable",
    "",
)
ILLEGAL_LITERAL = Rule(
    "illegal-literal",
    "RM 4.2(5)",
    "A character is not a literal of its type",
    "",
)
NOT_ALIASED = Rule(
    "not-aliased",
    "RM 3.10(9)",
    "An object must be aliased and is not",
    "",
)
ABSTRACT_CALL = Rule(
    "abstract-call",
    "RM 3.9.3(7)",
    "An abstract subprogram is called without dispatching",
    "",
)
ABSTRACT_OBJECT = Rule(
    "abstract-object",
    "RM 3.9.3(8)",
    "An object or value of an abstract type is created",
    "",
)
SUBTYPES_DO_NOT_MATCH = Rule(
    "subtypes-do-not-match",
    "RM 4.9.1(2)",
    "Subtypes or profiles must match statically and do not",
    "",
)
ORDER_DEPENDENCE = Rule(
    "order-dependence",
    "RM 6.4.1(6.17)",
    "The effect would depend on the order of evaluation",
    "",
)
ILLEGAL_EQUALITY = Rule(
    "illegal-equality",
    "RM 4.5.2(9.5)",
    "An equality is not allowed",
    "",
)
MEMBERSHIP_CHOICE_TYPE = Rule(
    "membership-choice-type",
    "RM 4.5.2(3)",
    "The choices of a membership test do not agree on a tested type",
    "",
)
MEMBERSHIP_NOT_TAGGED = Rule(
    "membership-not-tagged",
    "RM 4.5.2(4)",
    "A membership test of a tagged value needs a visibly tagged type",
    "",
)
MEMBERSHIP_NEEDS_EQUALITY = Rule(
    "membership-needs-equality",
    "RM 4.5.2(4.1)",
    "A membership test compares values of a type that has no equality",
    "",
)
MISSING_ELSE = Rule(
    "missing-else",
    "RM 4.5.7(18)",
    "An if expression that is not boolean has no else",
    "",
)
MISSING_CHOICE = Rule(
    "missing-choice",
    "RM 3.8.1(15)",
    "Some values are not covered by a choice",
    "",
)
DUPLICATE_CHOICE = Rule(
    "duplicate-choice",
    "RM 3.8.1(15)",
    "A value is covered by two choices",
    "",
)
ILLEGAL_CHOICE = Rule(
    "illegal-choice",
    "RM 3.8.1(8)",
    "A choice is not allowed here",
    "",
)
MISSING_COMPONENT = Rule(
    "missing-component",
    "RM 4.3.1(16)",
    "An aggregate gives no value for a component",
    "",
)
ILLEGAL_AGGREGATE = Rule(
    "illegal-aggregate",
    "RM 4.3(4)",
    "An aggregate does not have a form that its type allows",
    "",
)
OTHERS_NEEDS_BOUNDS = Rule(
    "others-needs-bounds",
    "RM 4.3.3(10)",
    "An aggregate with others has no bounds from its context",
    "",
)
ILLEGAL_ALLOCATOR = Rule(
    "illegal-allocator",
    "RM 4.8(4)",
    "An allocator breaks a rule",
    "",
)
ILLEGAL_ATTRIBUTE = Rule(
    "illegal-attribute",
    "RM 4.1.4(6)",
    "An attribute does not apply to its prefix",
    "",
)
ILLEGAL_ACCESS_ATTRIBUTE = Rule(
    "illegal-access-attribute",
    "RM 3.10.2(24)",
    "'Access cannot be taken of this",
    "",
)
ILLEGAL_CONSTRAINT = Rule(
    "illegal-constraint",
    "RM 3.2.2(7)",
    "A constraint does not suit its subtype",
    "",
)
ILLEGAL_ITERATION = Rule(
    "illegal-iteration",
    "RM 5.5.2(3)",
    "Something cannot be iterated over in this way",
    "",
)
ILLEGAL_DECLARE_ITEM = Rule(
    "illegal-declare-item",
    "RM 4.5.9(5)",
    "A declare expression declares something that it cannot",
    "",
)
ILLEGAL_RENAMING = Rule(
    "illegal-renaming",
    "RM 8.5.1(4)",
    "Something cannot be renamed in this way",
    "",
)
ILLEGAL_DECLARATION = Rule(
    "illegal-declaration",
    "RM 3.3.1(5)",
    "A declaration lacks a value or has one that it cannot have",
    "",
)
ILLEGAL_ASPECT = Rule(
    "illegal-aspect",
    "RM 13.1.1(7)",
    "An aspect's definition does not suit it",
    "",
)
ILLEGAL_GENERIC_ACTUAL = Rule(
    "illegal-generic-actual",
    "RM 12.3(9)",
    "A generic actual does not match its formal",
    "",
)
ILLEGAL_STATEMENT = Rule(
    "illegal-statement",
    "RM 5.1(3)",
    "A statement cannot stand here",
    "",
)
