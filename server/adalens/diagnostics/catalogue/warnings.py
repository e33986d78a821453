"""What is legal, but sure to fail or likely to mislead."""

from adalens.diagnostics.diagnostic import Rule, Severity

VALUE_OUT_OF_RANGE = Rule(
    "value-out-of-range",
    "RM 4.6(51)",
    "A known value will fail a range check",
    "",
    severity=Severity.WARNING,
)
WRONG_LENGTH = Rule(
    "wrong-length",
    "RM 4.6(37)",
    "An array value has a length that will fail a check",
    "",
    severity=Severity.WARNING,
)
NULL_EXCLUDED = Rule(
    "null-excluded",
    "RM 4.6(51)",
    "Null is given where it is excluded",
    "",
    severity=Severity.WARNING,
)
DIVISION_BY_ZERO = Rule(
    "division-by-zero",
    "RM 4.5.5(22)",
    "A division by zero is certain",
    "",
    severity=Severity.WARNING,
)
SURPRISING_PRECEDENCE = Rule(
    "surprising-precedence",
    "RM 4.5(8)",
    "A sign binds more loosely than it looks",
    "",
    severity=Severity.HINT,
)
