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
MISSING_RETURN = Rule(
    "missing-return",
    "RM 6.5(5)",
    "A function has no return statement",
    "The body of a function has at least one return statement, even if it always raises an exception. For that case, "
    "write `return raise Program_Error;`.",
    procedure("function One return Integer is", "begin", "   null;", "end One;", does="null;"),
)
ILLEGAL_CONTRACT = Rule(
    "illegal-contract",
    "RM 6.1.1(9)",
    "A subprogram cannot have this contract, or breaks it",
    "`Pre` and `Post` are checked around a body, so an abstract subprogram or a null procedure has only `Pre'Class` "
    "and `Post'Class`, which in turn need a dispatching operation. A subprogram with `No_Return` cannot return, nor "
    "can one that overrides it.",
    procedure("procedure Fail with No_Return is", "begin", "   return;", "end Fail;", does="Fail;"),
)
ILLEGAL_TASKING = Rule(
    "illegal-tasking",
    "RM 9.5.2(14)",
    "A rule of tasks or protected units is broken",
    "An accept statement stands directly in its task's body, and a requeue in an accept statement or an entry's body. "
    "A select statement has at most one of `terminate`, `delay` and `else`. An entry or a protected subprogram that "
    "implements an operation of an interface must conform to it.",
    procedure(does="select\n   delay 1.0;\nor\n   delay 2.0;\nend select;"),
)
ILLEGAL_LIBRARY_UNIT = Rule(
    "illegal-library-unit",
    "RM 10.1.2(8)",
    "A library unit cannot be declared or named in this way",
    "Only a package has children, and those of a generic package are generic. A private child can be named only "
    "within its parent's family, and by a public specification only in `private with`. `limited with` names a plain "
    "package, and stands only on a specification that does not already see that package.",
    "package Shop is\nend Shop;\n\nprivate package Shop.Safe is\nend Shop.Safe;\n\n"
    "with Shop.Safe;\npackage Example is\nend Example;\n",
)
ILLEGAL_ELABORATION = Rule(
    "illegal-elaboration",
    "RM 10.2.1(11)",
    "A unit is not as pure or preelaborable as it says",
    "A unit with `Preelaborate` runs no code before the program starts: outside its subprograms it has no statements, "
    "no calls and no values read from objects, and it depends only on units that are preelaborated too. A unit with "
    "`Pure` has no variables either, and depends only on pure units. Remove the aspect, or move the code into a "
    "subprogram.",
    "package Example with Pure is\n   Count : Integer := 0;\nend Example;\n",
)
