"""Diagnostics about adalens itself."""

from adalens.diagnostics.diagnostic import Rule

INTERNAL_ERROR = Rule(
    "internal-error",
    "",
    "adalens failed on this construct",
    "This is a fault in adalens, not in your program. The rest of the file is still checked. Please report it.",
)
LIMIT_EXCEEDED = Rule(
    "limit-exceeded",
    "RM 1.1.3(3)",
    "The program is past a limit of adalens",
    "Constructs nest 200 deep at most, a static value has 100,000 bits at most, and a file 64 MiB at most. "
    "The rest of the file is still checked.",
    "package Example is\n   Huge : constant := 10 ** (10 ** 9);\nend Example;\n",
)
