"""Static expressions (RM 4.9)."""

from adalens.diagnostics.diagnostic import Rule

STATIC_DIVISION_BY_ZERO = Rule(
    "static-division-by-zero",
    "RM 4.9(34)",
    "A static expression divides by zero",
    "",
)
STATIC_NEGATIVE_EXPONENT = Rule(
    "static-negative-exponent",
    "RM 4.9(34)",
    "A static expression raises an integer to a negative power",
    "",
)
STATIC_CHECK_FAILED = Rule(
    "static-check-failed",
    "RM 4.9(34)",
    "A static expression fails a check",
    "",
)
STATIC_OUT_OF_RANGE = Rule(
    "static-out-of-range",
    "RM 4.9(35)",
    "A static value is outside its range",
    "",
)
STATIC_NOT_A_MULTIPLE = Rule(
    "static-not-a-multiple",
    "RM 4.9(36)",
    "A static value has more decimal places than its type",
    "",
)
NOT_STATIC = Rule(
    "not-static",
    "RM 4.9(2)",
    "An expression must be static and is not",
    "",
)
ILLEGAL_STATIC_VALUE = Rule(
    "illegal-static-value",
    "RM 4.9(2)",
    "A static value is not one that its place allows",
    "",
)
