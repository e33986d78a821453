"""Names that denote nothing, or not what is wanted (RM 4.1, 8)."""

from adalens.diagnostics.diagnostic import Rule, Severity
from adalens.diagnostics.examples import package

UNDECLARED_NAME = Rule(
    "undeclared-name",
    "RM 8.3(24)",
    "A name has no visible declaration",
    "A name must be declared before it is used, in a scope that reaches this place. Check its spelling. If a package "
    "declares it, put the package's name in front or add a use clause.",
    package("Count : Integer := 0;", "Total : Integer := Cuont + 1;"),
)
MISSING_WITH = Rule(
    "missing-with",
    "RM 10.1.2(7)",
    "A library unit is named without a with clause",
    "A library unit is visible only where a with clause names it or one of its children. Neither its full name nor a "
    "with clause for its parent is enough. `check --fix` adds the clause.",
    "with Ada.Strings;\n\npackage Example is\n   Name : Ada.Strings.Unbounded.Unbounded_String;\nend Example;\n",
)
PREMATURE_USE = Rule(
    "premature-use",
    "RM 8.3(16)",
    "A declaration is used before it is complete",
    "A declaration hides outer ones of the same name from its start, but can itself be used only after its end. So "
    "an object cannot appear in its own initial value, nor share the name of its type. Choose another name, or name "
    "the outer declaration by its expanded name.",
    package("Count : Integer := Count + 1;"),
)
AMBIGUOUS_NAME = Rule(
    "ambiguous-name",
    "RM 8.4(11)",
    "A name could denote several declarations",
    "When use clauses offer several declarations of one name, and any of them is not a subprogram or an enumeration "
    "literal, none becomes visible. Put the package's name in front.",
    package(
        "package Screen is Width : Integer := 80; end Screen;",
        "package Paper  is Width : Integer := 66; end Paper;",
        "use Screen, Paper;",
        "Margin : Integer := Width / 10;",
    ),
)
WRONG_KIND_OF_NAME = Rule(
    "wrong-kind-of-name",
    "RM 4.1(11)",
    "A name denotes the wrong kind of thing",
    "The name is declared, but as something that cannot stand here: a type where a value is needed, an object where "
    "a subtype is needed, or a function called as if it were a procedure. Look at its declaration; an inner one may "
    "be hiding the one you meant.",
    package("Count : Integer := 0;", "Total : Count;"),
)
NO_SUCH_COMPONENT = Rule(
    "no-such-component",
    "RM 4.1.3(6)",
    "A selector names no component or operation of its prefix",
    "After a dot comes a component or discriminant of a record, an operation of a tagged, task or protected object, "
    "or a declaration of a package. The components of a private type are visible only where its full view is.",
    package(
        "type Point is record",
        "   X, Y : Integer;",
        "end record;",
        "Corner : Point := (0, 0);",
        "Height : Integer := Corner.Z;",
    ),
)
ILLEGAL_PREFIX = Rule(
    "illegal-prefix",
    "RM 4.1(8)",
    "A prefix cannot be dereferenced, indexed, sliced or called",
    "`.all` needs an access value. Parentheses after a name need an array, a subprogram, an entry family, an "
    "indexable container or an access to one of those, and an array takes one index for each dimension.",
    package("Count : Integer := 0;", "First : Integer := Count (1);"),
)
DUPLICATE_DECLARATION = Rule(
    "duplicate-declaration",
    "RM 8.3(26)",
    "A name is declared twice in one region",
    "Two declarations in one region cannot share a name, whatever its letter case. Only subprograms, entries and "
    "enumeration literals can, and they must differ in the types of their parameters or results; other names, modes "
    "or subtypes are not enough.",
    package("Count : Integer := 0;", "COUNT : Float := 0.0;"),
)
ILLEGAL_OVERRIDING = Rule(
    "illegal-overriding",
    "RM 8.3.1(4)",
    "An overriding indicator is not true",
    "`overriding` claims that the subprogram replaces an inherited one with the same name and profile, and `not "
    "overriding` that it does not. Compare the spelling and the parameter types with those of the parent's "
    "operation.",
    package(
        "type Shape is tagged null record;",
        "procedure Draw (Item : Shape) is null;",
        "type Circle is new Shape with null record;",
        "overriding procedure Drew (Item : Circle) is null;",
    ),
)
ILLEGAL_USE_CLAUSE = Rule(
    "illegal-use-clause",
    "RM 8.4(5)",
    "A use clause names something that it cannot",
    "`limited with` shows only the names of a package's types and inner packages, and a use clause cannot name such "
    "a view. Write the names in full, or put a plain with clause and the use clause on the body.",
    "limited with Ada.Calendar;\nuse Ada.Calendar;\n\npackage Example is\nend Example;\n",
)
UNIT_NOT_FOUND = Rule(
    "unit-not-found",
    "RM 10.1.4(5)",
    "A with clause names a unit that cannot be found",
    "No source that adalens can see declares this unit. Check the spelling, then name its folder with `-I` or the "
    "`includeDirs` setting, or its project with `-P` or `projectFile`. Names that the unit might declare are not "
    "reported.",
    "with Sensors;\n\npackage Example is\n   Reading : Sensors.Celsius;\nend Example;\n",
)
PREDEFINED_UNIT_NOT_FOUND = Rule(
    "predefined-unit-not-found",
    "RM 10.1.4(5)",
    "A language-defined or GNAT unit cannot be found",
    "The runtime in use has no such unit. It may exist for your compiler, so this is not an error, but what depends "
    "on it is not checked. Put GNAT on `PATH`, or name its runtime with `--runtime` or the `runtime` setting. The "
    "example gives this with the built-in declarations.",
    "with GNAT.Spitbol;\n\npackage Example is\n   Name : GNAT.Spitbol.VString;\nend Example;\n",
    severity=Severity.INFORMATION,
)
CIRCULAR_DEPENDENCY = Rule(
    "circular-dependency",
    "RM 10.1.1(26)",
    "Library units depend on each other",
    "The declaration of a library unit cannot depend on itself, directly or through others. Move one with clause to "
    "the body, write `limited with` if only access to a type is needed, or move what both need into a third package.",
    "with Example;\n\npackage Example is\nend Example;\n",
)
