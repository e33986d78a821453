"""What is legal, but sure to fail or likely to mislead."""

from adalens.diagnostics.diagnostic import Rule, Severity
from adalens.diagnostics.examples import package

VALUE_OUT_OF_RANGE = Rule(
    "value-out-of-range",
    "RM 4.6(51)",
    "A known value will fail a range check",
    "The value is known, and is outside the subtype or the array bounds that it will be checked against. The program "
    "is legal, but raises `Constraint_Error` if it gets here.",
    package("Count : Positive := 0;"),
    severity=Severity.WARNING,
)
WRONG_LENGTH = Rule(
    "wrong-length",
    "RM 4.6(37)",
    "An array value has a length that will fail a check",
    "An array value must have exactly the length of its target: Ada neither pads nor cuts a string. The program is "
    "legal, but raises `Constraint_Error` if it gets here. Let the object take its bounds from the value, or assign "
    "to a slice.",
    package('Name : String (1 .. 8) := "Ada";'),
    severity=Severity.WARNING,
)
NULL_EXCLUDED = Rule(
    "null-excluded",
    "RM 4.6(51)",
    "Null is given where it is excluded",
    "A subtype with `not null` is checked whenever it gets a value. The program is legal, but raises "
    "`Constraint_Error` if it gets here. Give a value that designates something, or drop the exclusion.",
    package("type Reference is access Integer;", "Head : not null Reference := null;"),
    severity=Severity.WARNING,
)
DIVISION_BY_ZERO = Rule(
    "division-by-zero",
    "RM 4.5.5(22)",
    "A division by zero is certain",
    "The divisor of `/`, `mod` or `rem` is known to be zero. The whole expression is not static, so the program is "
    "legal, but it raises `Constraint_Error` if it gets here.",
    package("Slots : constant := 0;", "function Share (Total : Integer) return Integer is (Total / Slots);"),
    severity=Severity.WARNING,
)
SURPRISING_PRECEDENCE = Rule(
    "surprising-precedence",
    "RM 4.5(8)",
    "A sign binds more loosely than it looks",
    "A sign is applied after `mod` and `**`. So `-2 ** 2` is -4, and `-11 mod 5` is -1 where `(-11) mod 5` is 4. Add "
    "parentheses to say which is meant.",
    package("Offset : constant := -11 mod 5;"),
    severity=Severity.HINT,
)
