"""Names that denote nothing, or not what is wanted (RM 4.1, 8)."""

from adalens.diagnostics.diagnostic import Rule, Severity

UNDECLARED_NAME = Rule(
    "undeclared-name",
    "RM 8.3(24)",
    "A name has no visible declaration",
    "",
)
MISSING_WITH = Rule(
    "missing-with",
    "RM 10.1.2(7)",
    "A library unit is named without a with clause",
    "",
)
PREMATURE_USE = Rule(
    "premature-use",
    "RM 8.3(16)",
    "A declaration is used before it is complete",
    "",
)
AMBIGUOUS_NAME = Rule(
    "ambiguous-name",
    "RM 8.4(11)",
    "A name could denote several declarations",
    "",
)
WRONG_KIND_OF_NAME = Rule(
    "wrong-kind-of-name",
    "RM 4.1(11)",
    "A name denotes the wrong kind of thing",
    "",
)
NO_SUCH_COMPONENT = Rule(
    "no-such-component",
    "RM 4.1.3(6)",
    "A selector names no component or operation of its prefix",
    "",
)
ILLEGAL_PREFIX = Rule(
    "illegal-prefix",
    "RM 4.1(8)",
    "A prefix cannot be dereferenced, indexed, sliced or called",
    "",
)
DUPLICATE_DECLARATION = Rule(
    "duplicate-declaration",
    "RM 8.3(26)",
    "A name is declared twice in one region",
    "",
)
ILLEGAL_OVERRIDING = Rule(
    "illegal-overriding",
    "RM 8.3.1(4)",
    "An overriding indicator is not true",
    "",
)
ILLEGAL_USE_CLAUSE = Rule(
    "illegal-use-clause",
    "RM 8.4(5)",
    "A use clause names something that it cannot",
    "",
)
UNIT_NOT_FOUND = Rule(
    "unit-not-found",
    "RM 10.1.4(5)",
    "A with clause names a unit that cannot be found",
    "",
)
PREDEFINED_UNIT_NOT_FOUND = Rule(
    "predefined-unit-not-found",
    "RM 10.1.4(5)",
    "A language-defined or GNAT unit cannot be found",
    "",
    severity=Severity.INFORMATION,
)
CIRCULAR_DEPENDENCY = Rule(
    "circular-dependency",
    "RM 10.1.1(26)",
    "Library units depend on each other",
    "",
)
