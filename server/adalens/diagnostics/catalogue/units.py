"""Legality rules on subprograms, tasks and units (RM 6 to 10)."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import procedure

MISSING_BODY = Rule(
    "missing-body",
    "RM 3.11.1(6)",
    "A declaration has no body",
    "A subprogram, a task, a protected unit and a protected entry each need a body, as does a package that declares "
    "one. It goes later in the same declarative part, or in the body of the package that has the declaration. A body "
    "whose parameters have other types declares another subprogram. A library unit whose body is not among the "
    "sources is not reported.",
    procedure("procedure Ring;", does="Ring;"),
)
UNEXPECTED_BODY = Rule(
    "unexpected-body",
    "RM 7.2(4)",
    "A body stands where none is allowed",
    "A library package has a body only if its specification needs one, or says `Elaborate_Body`. An imported "
    "subprogram has its body in another language. A stub stands directly in the body of a compilation unit, and its "
    "subunit is a body of the same kind.",
    "package Example is\nend Example;\n\npackage body Example is\nend Example;\n",
)
