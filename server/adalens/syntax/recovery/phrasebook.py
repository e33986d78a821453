"""Phrases that come of another language, or of half-remembered Ada, and what Ada says for each.

A phrase is tokens with spaces between them. `a|b` is either word, and `BOL` and `EOL` are a line's start and end.
A capital letter stands for:

    N, M     an identifier        T        a name, with dots        S  a string
    K, L     a number             A, B, C  any tokens with balanced parentheses and no `;`
    O        an operator's symbol

Each text that was perhaps meant is tried on the grammar, so a phrase need not say where it applies.
"""

from typing import NamedTuple


class Idiom(NamedTuple):
    phrase: str
    message: str  # `{meant}` is the first text that parses
    meant: tuple[str, ...]
    is_fix: bool = True  # or else the text only lets the parse go on


def _say(phrase: str, message: str, *meant: str) -> Idiom:
    return Idiom(phrase, message, meant)


def _tell(phrase: str, message: str, instead: str) -> Idiom:
    return Idiom(phrase, message, (instead,), is_fix=False)


_WRITTEN = "Ada writes this as `{meant}`"
_SPLIT = "`{meant}` is one symbol, with no space inside"
_BRACES = "Ada has no braces; here it writes `{meant}`"
_LOOP = "a loop over a range is written `{meant}`"
_NAMED = "`=>` goes between the name of a parameter or a component and its value"
_JOIN = "`&` goes between the parts of a string"
_DECLARATION = "a declaration is written `Name : Type`"
_PARAMETER = "a parameter is written `Name : Type`"
_MODE = "a parameter's mode goes after the colon, and is `in`, `out` or `in out`"
_CONSTANT = "a constant is declared as `Name : constant Type := Value`"
_RANGE_OF = "the name of a type goes before this range, as in `Integer range 1 .. 10`"
_INDEX = "an array needs its indices, as in `array (1 .. 10)` or `array (Positive range <>)`"
_END = "`end` is followed by the name of what it closes, or by nothing"
_C_TYPES = {"int": "Integer", "bool": "Boolean", "char": "Character", "double": "Long_Float"}

IDIOMS = (
    # Symbols
    *(_say(" ".join(symbol), _SPLIT, symbol) for symbol in (":=", "/=", "<=", ">=", "=>", "..", "**")),
    _say("= :", "an assignment is written with `:=`", ":="),
    _say("BOL T < -", "an assignment is written with `:=`", "{T} :="),
    _say("`|’|´", "an attribute follows a plain apostrophe, `'`", "'"),
    _say("^ .", "a dot alone reaches through an access value", "."),
    _say("N / / A ;", "`/` divides integers too, and drops the remainder", "{N} / {A};"),
    _say("; ;", "one `;` is enough", ";"),
    _say("BOL } else { EOL", _BRACES, "else"),
    _say("else { EOL", _BRACES, "else"),
    _say("{ EOL", _BRACES, "then", "loop", "record", "is"),
    _say("BOL } EOL", _BRACES, "end if;", "end loop;", "end case;", "end record;", "end;"),
    _say("{ A }", "a list of values goes between parentheses, not braces", "({A})"),
    # Expressions
    _say("is not null", "a test for null is written `{meant}`", "/= null"),
    _say("N is null", "a test for null is written `{meant}`", "{N} = null"),
    _say("not =", "Ada writes `/=`, not `not =`", "/="),
    _say("T as M", "a conversion is written `{meant}`", "{M} ({T})"),
    _say("[ A ] [ B ]", "indices go between parentheses, with commas between them", "({A}, {B})", "({A}) ({B})"),
    _say("( K : A )", "a slice is written with `..`", "({K} .. {A})"),
    _tell(":= K , L ;", "a number has no comma: `_` groups its digits, and `.` is its point", ":= {K};"),
    _say("(|, N :=|:", _NAMED, "{0} {N} =>"),
    _say("; A )", "commas go between arguments", ", {A})"),
    _say("; A ; B )", "commas go between arguments", ", {A}, {B})"),
    _say("( N M )", "expected `,` or an operator between `{N}` and `{M}`", "({N}, {M})"),
    _say("S N", _JOIN, "{S} & {N}"),
    _say("& A S", _JOIN, "& {A} & {S}"),
    # Statements
    _say("BOL + + T ;", "Ada has no `++`; write `{T} := {T} + 1`", "{T} := {T} + 1;"),
    _say("BOL T := M := A ;", "an assignment has one target", "{M} := {A};\n{T} := {M};"),
    _say("BOL T , M := A ;", "an assignment has one target", "{T} := {A};\n{M} := {T};"),
    _say("BOL call N", "a call is the procedure's name alone, with no `call`", "{N}"),
    _say("throw T", _WRITTEN, "raise {T}"),
    _say("raise T S", "`with` goes before an exception's message", "raise {T} with {S}"),
    _say("BOL try EOL", "Ada has no `try`; handlers go in a block, `begin ... exception ... end;`", "begin"),
    _say("BOL catch|except EOL", "handlers follow the word `exception`", "exception"),
    _say("if A : EOL", "a condition ends with `then`, not `:`", "if {A} then"),
    _say("while A : EOL", "a loop's heading ends with `loop`, not `:`", "while {A} loop"),
    _say("for N in A : EOL", "a loop's heading ends with `loop`, not `:`", "for {N} in {A} loop"),
    _say("for N :=|=|in|from A to B loop|do", _LOOP, "for {N} in {A} .. {B} loop"),
    _say("for N :=|=|in|from A downto B loop|do", _LOOP, "for {N} in reverse {B} .. {A} loop"),
    _say("for N in range ( A , B )", _LOOP, "for {N} in {A} .. {B} - 1"),
    _say("for N in range A ..", "`in` is followed by the bounds alone, with no `range`", "for {N} in {A} .."),
    _say("for N reverse in", "`reverse` goes after `in`", "for {N} in reverse"),
    _say("for ( N in A ) loop", "a loop's heading has no parentheses", "for {N} in {A} loop"),
    _say("for ( N of|: A ) loop", "a loop's heading has no parentheses", "for {N} of {A} loop"),
    _say("for ( M N =|:= A ; N < B ; N + + ) loop|{", _LOOP, "for {N} in {A} .. {B} - 1 loop"),
    _say("for ( N =|:= A ; N < B ; N + + ) loop|{", _LOOP, "for {N} in {A} .. {B} - 1 loop"),
    _tell(
        "step|by A loop", "a `for` loop has no step; use a `while` loop, or compute the value from the index", "loop"
    ),
    _say("exit if", _WRITTEN, "exit when"),
    _say("BOL repeat|do EOL", "a loop that tests last is written `loop ... exit when Done; end loop;`", "loop"),
    _say("BOL until A ;", "a loop that tests last ends `exit when Done; end loop;`", "   exit when {A};\nend loop;"),
    _say("BOL switch A is|{", _WRITTEN, "case {A} is"),
    _say("BOL case A :", "an alternative starts `{meant}`", "when {A} =>"),
    _say("BOL default|otherwise =>|:", _WRITTEN, "when others =>"),
    _say("when A - >", "Ada writes `=>`, not `->`", "when {A} =>"),
    _tell("when <|<=|>|>= A =>", "a choice is a value or a range such as `1 .. 5`, not a comparison", "when {A} =>"),
    _say("end procedure|function|package|task|protected N ;", _END, "end {N};"),
    _say("end procedure|function|package|task|protected|declare|begin|block ;", _END, "end;"),
    _say("end T . EOL", "a unit ends with `;`, like any declaration", "end {T};"),
    # Objects
    _say("BOL const|constant|final N : T", _CONSTANT, "{N} : constant {T}"),
    _say("BOL const|constant|final N :=|= A ;", _CONSTANT, "{N} : constant := {A};"),
    _say(": const T", _CONSTANT, ": constant {T}"),
    _say(": T constant", _CONSTANT, ": constant {T}"),
    _say("(|; var N :", _MODE, "{0} {N} : in out"),
    _say("BOL var|let N :", "a declaration starts with its name; Ada has no `{0}`", "{N} :"),
    _say("is EOL var|declare EOL", "a body's declarations follow `is` directly", "is"),
    _say("BOL exception N ;", "an exception is declared as `{meant}`", "{N} : exception;"),
    _say("BOL import|using|uses|include T ;", _WRITTEN, "with {T};"),
    _say(
        "BOL # include A EOL", "Ada has no `#include`; a unit is named in a with clause, as in `with Ada.Text_IO;`", ""
    ),
    _say("with T . * ;", "a use clause makes a package's contents visible", "with {T}; use {T};"),
    *(_say(f"BOL {word} N ;", _DECLARATION, f"{{N}} : {type};") for word, type in _C_TYPES.items()),
    *(_say(f"BOL {word} N :=|= A ;", _DECLARATION, f"{{N}} : {type} := {{A}};") for word, type in _C_TYPES.items()),
    _say("BOL T N ;", _DECLARATION, "{N} : {T};", "{T} : {N};"),
    _say("BOL T N :=|= A ;", _DECLARATION, "{N} : {T} := {A};", "{T} : {N} := {A};"),
    _tell("BOL T N :=|= A ;", f"{_DECLARATION}, and goes before `begin`", "null;"),
    _say("BOL N - M :", "a name has no hyphen; `_` joins its words", "{N}_{M} :"),
    _say("BOL N : A , EOL", "a declaration ends with `;`, not `,`", "{N} : {A};"),
    # Types
    _say(": range", _RANGE_OF, ": Integer range"),
    _say(": K ..", _RANGE_OF, ": Integer range {K} .."),
    _say("subtype N is range", _RANGE_OF, "subtype {N} is Integer range", "type {N} is range"),
    _say("subtype N is K ..", _RANGE_OF, "subtype {N} is Integer range {K} .."),
    _tell("subtype N is M .. A ;", _RANGE_OF, "subtype {N} is {M} range {M} .. {A};"),
    _say("subtype N is new", "`new` makes a type, not a subtype", "subtype {N} is", "type {N} is new"),
    _say("subtype N is (|array|record|access", "this defines a type, not a subtype", "type {N} is {3}"),
    _say(
        "type N is T range",
        "a type is `new {T}`, or has a range alone; a subtype narrows `{T}`",
        "type {N} is new {T} range",
        "subtype {N} is {T} range",
    ),
    _say("is new range", "an integer type is written `is range`, with no `new`", "is range"),
    _say("is array of", _INDEX, "is array (Positive range <>) of"),
    _tell("array of", _INDEX, "array (1 .. 10) of"),
    _say("array ( <> )", _INDEX, "array (Positive range <>)"),
    _say("(|, T <>", "an index whose bounds are left open is written `{T} range <>`", "{0} {T} range <>"),
    _say("access to T", "`access` is followed by the type, with no `to`", "access {T}"),
    _say("new T < A > ;", "an instance's actuals go between parentheses", "new {T} ({A});"),
    # Subprograms
    _say("(|; in out N :", _MODE, "{0} {N} : in out"),
    _say("(|; in|out N :", _MODE, "{0} {N} : {1}"),
    _say(": inout|in_out T", _MODE, ": in out {T}"),
    _say(": out in", _MODE, ": in out"),
    _say("procedure|function M ( T N )", _PARAMETER, "{0} {M} ({N} : {T})", "{0} {M} ({T} : {N})"),
    _say(") - > T", "a function's result follows `return`", ") return {T}"),
    _say("function A is return T EOL", "`return` and the result go before `is`", "function {A} return {T} is"),
    _say("function O (", 'an operator is named by a string: `"{O}"`', 'function "{O}" ('),
    _say(
        "function A return T is B ; EOL",
        "an expression function has its value in parentheses",
        "function {A} return {T} is ({B});",
    ),
)
