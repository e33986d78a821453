"""Overload resolution (RM 8.6)."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package, procedure

NO_MATCHING_CALL = Rule(
    "no-matching-call",
    "RM 6.4(8)",
    "No declaration matches a call",
    "No visible subprogram of this name accepts these arguments and returns what the context expects. The notes say "
    "why each one fails: a missing or extra argument, an unknown parameter name, or a type.",
    procedure("procedure Put (Item : Integer) is null;", "procedure Put (Item : String) is null;", does="Put (True);"),
)
NO_MATCHING_OPERATOR = Rule(
    "no-matching-operator",
    "RM 8.6(28)",
    "No operator takes these operands",
    "Nearly every predefined operator takes two operands of one type, and two numeric types are distinct however "
    "alike they look. Convert one operand to the other's type, or declare an operator for the pair.",
    package(
        "type Meters is range 0 .. 1_000;",
        "Length : Meters := 10;",
        "Margin : Integer := 2;",
        "Total  : Meters := Length + Margin;",
    ),
)
NO_MATCHING_SUBPROGRAM = Rule(
    "no-matching-subprogram",
    "RM 8.6(26)",
    "No subprogram has the profile that is expected",
    "A renaming, a generic actual or `'Access` picks a subprogram by its profile. None of this name has the expected "
    "number of parameters, with the expected types and result.",
    package("procedure Put (Item : Integer) is null;", "procedure Show (Item : String) renames Put;"),
)
TYPE_MISMATCH = Rule(
    "type-mismatch",
    "RM 8.6(22)",
    "An expression does not have the expected type",
    "Ada converts nothing silently between declared types, and an integer literal is never a real one. Write a value "
    "of the expected type, or convert it: `Float (Count)`.",
    package("Count : Integer := 3;", "Mean  : Float := Count;"),
)
NEEDS_EXPECTED_TYPE = Rule(
    "needs-expected-type",
    "RM 8.6(27)",
    "A construct needs a type from its context",
    "An aggregate, a string literal, `null`, an allocator and `'Access` take their type from the context alone, "
    "never from their contents. A conversion gives its operand no expected type. Qualify it instead: `T'(...)`.",
    package("type Pair is array (1 .. 2) of Integer;", "Both : Pair := Pair ((1, 2));"),
)
AMBIGUOUS_CALL = Rule(
    "ambiguous-call",
    "RM 8.6(30)",
    "A call matches several subprograms",
    "Several visible subprograms accept these arguments, and Ada prefers none of them. The contents of an aggregate "
    "or a string never choose, and a conversion gives its operand no expected type. Qualify an argument or the "
    "result, name a parameter, or put the package's name in front.",
    procedure(
        "type Color is (Red, Green);",
        "type Light is (Red, Amber);",
        "procedure Put (Item : Color) is null;",
        "procedure Put (Item : Light) is null;",
        does="Put (Red);",
    ),
)
AMBIGUOUS_OPERATOR = Rule(
    "ambiguous-operator",
    "RM 8.6(30)",
    "An operation matches several operators",
    "The operands fit the operators of several types, and the context does not choose. That happens most in a "
    'comparison of two literals, aggregates or overloaded calls. Qualify one operand: `String\'("a")`.',
    package('Before : Boolean := "apple" < "pear";'),
)
AMBIGUOUS_LITERAL = Rule(
    "ambiguous-literal",
    "RM 8.6(30)",
    "An enumeration literal could be of several types",
    "Several visible enumeration types have this literal, and nothing here says which is meant. A character literal "
    "belongs to all three predefined character types. Qualify it: `Color'(Red)`.",
    procedure(
        "type Color is (Red, Green);",
        "type Light is (Red, Amber);",
        does="case Red is\n   when others => null;\nend case;",
    ),
)
AMBIGUOUS_EXPRESSION = Rule(
    "ambiguous-expression",
    "RM 8.6(30)",
    "An expression has several interpretations",
    "The expression can be read in more than one way, and the context accepts them all. The notes list the readings. "
    "Qualify the part that is overloaded, or give it a name with a declared subtype.",
    package(
        "type Point is record X : Integer; end record;",
        "type Pixel is record X : Integer; end record;",
        "function Origin return Point is (X => 0);",
        "function Origin return Pixel is (X => 0);",
        "Left : Integer := Origin.X;",
    ),
)
OPERATOR_NOT_VISIBLE = Rule(
    "operator-not-visible",
    "RM 8.4(8)",
    "An operator exists but is not directly visible",
    "A type's operators are declared in its package, and naming the type or a subtype of it does not make them "
    "visible. Add `use type`, which brings in the operators and nothing else. `check --fix` adds it.",
    package(
        "package Units is",
        "   type Meters is range 0 .. 1_000;",
        "end Units;",
        "Length : Units.Meters := 10;",
        "Twice  : Units.Meters := Length + Length;",
    ),
)
