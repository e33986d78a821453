"""Static expressions (RM 4.9)."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package

STATIC_DIVISION_BY_ZERO = Rule(
    "static-division-by-zero",
    "RM 4.9(34)",
    "A static expression divides by zero",
    "A static expression is evaluated when it is compiled, so a zero divisor for `/`, `mod` or `rem` is an error and "
    "not an exception. A branch that a static condition rules out is exempt. Remember that integer division "
    "truncates: `1 / 2` is zero.",
    package("Step  : constant := 1 / 2;", "Count : constant := 100 / Step;"),
)
STATIC_NEGATIVE_EXPONENT = Rule(
    "static-negative-exponent",
    "RM 4.9(34)",
    "A static expression raises an integer to a negative power",
    "The exponent of an integer is a `Natural`, because the result must be an integer. For a fraction, make the base "
    "real: `2.0 ** (-3)`.",
    package("Eighth : constant := 2 ** (-3);"),
)
STATIC_CHECK_FAILED = Rule(
    "static-check-failed",
    "RM 4.9(34)",
    "A static expression fails a check",
    "A static expression is evaluated when it is compiled, and is illegal if that would raise an exception: `'Succ` "
    "of the last value, `'Val` of a position that does not exist, or a conversion or qualification of a value "
    "outside the subtype. A branch that a static condition rules out is exempt.",
    package("type Level is (Low, Medium, High);", "Beyond : constant Level := Level'Succ (High);"),
)
STATIC_OUT_OF_RANGE = Rule(
    "static-out-of-range",
    "RM 4.9(35)",
    "A static value is outside its range",
    "The parts of a static expression are exact and may be of any size, but its final value must lie in the base "
    "range of the expected type. Use a wider type, or a named number, which has no range. A modular type's operators "
    "wrap around; its literals do not.",
    package("type Byte is mod 2 ** 8;", "Mask : constant Byte := 256;"),
)
STATIC_NOT_A_MULTIPLE = Rule(
    "static-not-a-multiple",
    "RM 4.9(36)",
    "A static value has more decimal places than its type",
    "A static value of a decimal fixed point type must be exact, so it cannot have more decimal places than the "
    "type's delta. Round it yourself, with `'Round` or by writing fewer digits, or give the type a smaller delta.",
    package("type Money is delta 0.01 digits 9;", "Price : constant Money := 1.999;"),
)
NOT_STATIC = Rule(
    "not-static",
    "RM 4.9(2)",
    "An expression must be static and is not",
    "Named numbers, case choices and the bounds of a numeric type, among others, must be known when the program is "
    "compiled. Variables, calls of ordinary functions, components, and constants with such values or with subtypes "
    "that are not static do not count, however plain their values are. A note points to the part that is not static.",
    package("Size  : Integer := 8;", "Twice : constant := 2 * Size;"),
)
ILLEGAL_STATIC_VALUE = Rule(
    "illegal-static-value",
    "RM 4.9(2)",
    "A static value is not one that its place allows",
    "Some places limit the static values that they take. A modulus, a number of digits and a delta must be positive, "
    "a type must fit what the target supports, and the dimension of an array attribute must exist.",
    package("type Nothing is mod 0;"),
)
