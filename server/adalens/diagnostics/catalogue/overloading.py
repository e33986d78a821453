"""Overload resolution (RM 8.6)."""

from adalens.diagnostics.diagnostic import Rule

NO_MATCHING_CALL = Rule(
    "no-matching-call",
    "RM 6.4(8)",
    "No declaration matches a call",
    "",
)
NO_MATCHING_OPERATOR = Rule(
    "no-matching-operator",
    "RM 8.6(28)",
    "No operator takes these operands",
    "",
)
NO_MATCHING_SUBPROGRAM = Rule(
    "no-matching-subprogram",
    "RM 8.6(26)",
    "No subprogram has the profile that is expected",
    "",
)
TYPE_MISMATCH = Rule(
    "type-mismatch",
    "RM 8.6(22)",
    "An expression does not have the expected type",
    "",
)
NEEDS_EXPECTED_TYPE = Rule(
    "needs-expected-type",
    "RM 8.6(27)",
    "A construct needs a type from its context",
    "",
)
AMBIGUOUS_CALL = Rule(
    "ambiguous-call",
    "RM 8.6(30)",
    "A call matches several subprograms",
    "",
)
AMBIGUOUS_OPERATOR = Rule(
    "ambiguous-operator",
    "RM 8.6(30)",
    "An operation matches several operators",
    "",
)
AMBIGUOUS_LITERAL = Rule(
    "ambiguous-literal",
    "RM 8.6(30)",
    "An enumeration literal could be of several types",
    "",
)
AMBIGUOUS_EXPRESSION = Rule(
    "ambiguous-expression",
    "RM 8.6(30)",
    "An expression has several interpretations",
    "",
)
OPERATOR_NOT_VISIBLE = Rule(
    "operator-not-visible",
    "RM 8.4(8)",
    "An operator exists but is not directly visible",
    "",
)
