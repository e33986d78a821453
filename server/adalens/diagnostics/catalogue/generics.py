"""Generic units (RM 12). A faulty actual is in `legality`."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package, procedure

ILLEGAL_GENERIC_FORMAL = Rule(
    "illegal-generic-formal",
    "RM 12.1(7)",
    "A generic formal is declared or used in a way that it cannot be",
    "A formal says what kind of actual it takes, and leaves the rest to the actual. So it names subtypes without "
    "constraining them, gives its discriminants no defaults, and says `with private` exactly if its ancestor is "
    "tagged. A generic body is checked once for all instances, so it can do only what every actual allows.",
    package("generic", "   type Extension is new Integer with private;", "package Lists is", "end Lists;"),
)
CIRCULAR_INSTANTIATION = Rule(
    "circular-instantiation",
    "RM 12.3(19)",
    "Generic units instantiate each other",
    "An instance is a copy of its generic unit, body included. If two generic units instantiate each other, directly "
    "or through others, the copying never ends. Pass one instance to the other as a formal package or subprogram.",
    procedure(
        "generic procedure Ping;",
        "generic procedure Pong;",
        "procedure Ping is\n   procedure Next is new Pong;\nbegin\n   Next;\nend Ping;",
        "procedure Pong is\n   procedure Next is new Ping;\nbegin\n   Next;\nend Pong;",
        does="null;",
    ),
)
