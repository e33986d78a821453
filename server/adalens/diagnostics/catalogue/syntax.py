"""Diagnostics of the lexer and the parser."""

from adalens.diagnostics.diagnostic import Rule


def _procedure(declarations: str, statement: str) -> str:
    return f"procedure Example is\n   {declarations}\nbegin\n   {statement}\nend Example;\n"


LEXICAL_ERROR = Rule(
    "lexical-error",
    "RM 2.2(1)",
    "The text is not a lexical element of Ada",
    "A string ends on the line where it starts. An underscore stands between two letters or digits. A number has a "
    "digit on both sides of its point, and only digits that its base allows. A character such as `?` or `{` may stand "
    "only in a comment or a literal.",
    _procedure("Ratio : Float;", "Ratio := 1__000.0;"),
)
SYNTAX_ERROR = Rule(
    "syntax-error",
    "RM Annex P",
    "The text does not follow the syntax of Ada",
    "Something is missing here, or stands where it cannot. adalens assumes the smallest repair that agrees with the "
    "indentation, and goes on checking the rest of the file. A missing token is reported on the one before the gap. "
    "The expression that holds the error is not checked further, but its finished parts still have hovers.",
    _procedure("Count : Integer;", "Count := 1"),
)
WRONG_OPERATOR = Rule(
    "wrong-operator",
    "RM 4.5(1)",
    "Ada spells this operator differently",
    "Ada compares with `=` and `/=`, assigns with `:=`, and writes `and then` and `or else` for the short-circuit "
    "forms that other languages write `&&` and `||`. It has `not`, `mod` and `**` for `!`, `%` and `^`, and nothing "
    "like `+=`.",
    _procedure("Done : Boolean := False;", "Done := Done == False;"),
)
MISSING_PARENTHESES = Rule(
    "missing-parentheses",
    "RM 4.4(2)",
    "The expression needs parentheses",
    "Ada has no precedence among `and`, `or` and `xor`, and `**` and the relations do not chain. A sign may only "
    "start a sum, and `abs` and `not` apply to a primary. An if, case, quantified or declare expression stands "
    "directly inside parentheses. In each case, parentheses say which grouping is meant. The quick fixes offer each "
    "grouping, the likeliest first.",
    _procedure("A, B, C : Boolean := True;", "A := A and B or C;"),
)
END_NAME_MISMATCH = Rule(
    "end-name-mismatch",
    "RM 6.3(3)",
    "The name after `end` is not that of the construct",
    "A name after `end` repeats the name of the unit, loop or block that it closes. A named loop or block must repeat "
    "its name, and one without a name has none to repeat.",
    "procedure Example is\nbegin\n   null;\nend Sample;\n",
)
MISPLACED_CONSTRUCT = Rule(
    "misplaced-construct",
    "RM Annex P",
    "This construct is not allowed in this place",
    "The construct is well formed, but the syntax of what encloses it has no room for it: a body in a package "
    "specification, a range where a value is needed, or `others` before the last alternative.",
    "package Example is\n   procedure Reset is\n   begin\n      null;\n   end Reset;\nend Example;\n",
)
NEWER_SYNTAX = Rule(
    "newer-syntax",
    "RM Annex P",
    "This syntax belongs to a later edition of Ada",
    "The edition in force comes from a pragma such as `Ada_2012` that starts the file, or else from `--std`, "
    "the `std` setting or the project's switches. Choose a later one, or "
    "write the construct in the older way. The example is an error under `--std 2012` and earlier.",
    _procedure("Count : Integer := 0;", "Count := @ + 1;"),
)
GNAT_EXTENSION = Rule(
    "gnat-extension",
    "RM 1.1.3(6)",
    "This is one of GNAT's extensions, and they are not allowed here",
    "GNAT reads some constructs that Ada lacks: declarations among statements, `when` on a return, interpolated "
    "strings and more. The switch `-gnatX` or `-gnatX0` in the project allows them, and so does `pragma "
    "Extensions_Allowed` in the file or among the configuration pragmas. Features move between the two levels from "
    "one release of GNAT to the next, so adalens lets either level allow all.",
    _procedure("Done : Boolean := False;", "return when Done;"),
)
ALLOWING_EXTENSIONS = "add that switch, or start the file with `pragma Extensions_Allowed (All_Extensions);`"
