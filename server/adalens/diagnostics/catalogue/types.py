"""Legality rules on the declarations of types, and on their primitive subprograms (RM 3, 7.3 to 7.5)."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package

ILLEGAL_DERIVATION = Rule(
    "illegal-derivation",
    "RM 3.4(5)",
    "A type cannot be derived in this way",
    "A type derived from a tagged type needs an extension, if only `with null record`, and no other may have one. "
    "What follows `and` must be an interface. A type is limited only if its parent is, and a synchronized interface "
    "is implemented by a task or a protected type.",
    package("type Shape is tagged null record;", "type Circle is new Shape;"),
)
ILLEGAL_DISCRIMINANT = Rule(
    "illegal-discriminant",
    "RM 3.7(8)",
    "A discriminant is declared or used in a way that it cannot be",
    "A discriminant is of a discrete or an access type, and either all of a type's discriminants have defaults or "
    "none has. In the constraint of a component it stands alone, not in a larger expression. A derived type with "
    "discriminants of its own gives values to those of its parent.",
    package("type Buffer (Size : Natural) is record", "   Text : String (1 .. Size + 1);", "end record;"),
)
ILLEGAL_PRIMITIVE = Rule(
    "illegal-primitive",
    "RM 3.9.2(10)",
    "A subprogram cannot be an operation of its type",
    "A subprogram that is declared in a package beside a tagged type, and has it in its profile, is a dispatching "
    "operation. It belongs to one tagged type only, and has the modes and subtypes of what it overrides. It may be "
    "abstract only if the type is, and for an interface it must be abstract or null. To keep a parameter or a result "
    "from dispatching, give it the type `T'Class`.",
    package(
        "type Shape is tagged null record;",
        "type Canvas is tagged null record;",
        "procedure Draw (Item : Shape; On : in out Canvas) is null;",
    ),
)
MISSING_OVERRIDING = Rule(
    "missing-overriding",
    "RM 3.9.3(6)",
    "A type does not override a subprogram that it must",
    "A type that is not abstract needs a body for every operation. So it overrides each abstract subprogram that it "
    "inherits, and, if it adds components, each function that returns its parent. Declare the overridings after the "
    "type, as the quick fix does, or make the type `abstract`.",
    package(
        "type Pet is interface;", "procedure Feed (Item : Pet) is abstract;", "type Cat is new Pet with null record;"
    ),
)
MISSING_COMPLETION = Rule(
    "missing-completion",
    "RM 3.11.1(6)",
    "A type or a constant is never given its full declaration",
    "A private type and a deferred constant are declared in the visible part of a package, and again, in full, in "
    "its private part. An incomplete type is completed later in the same list of declarations; one in a private "
    "part may wait for the package body.",
    package("type Key is private;"),
)
ILLEGAL_COMPLETION = Rule(
    "illegal-completion",
    "RM 7.3(4)",
    "A full declaration does not keep the promises of the first one",
    "Other units rely on what the first declaration says. So a full type is tagged, nonlimited, definite or concrete "
    "if its partial view is, and has the same discriminants, ancestor and interfaces. A full constant has the subtype "
    "of the deferred one. Change whichever declaration is wrong.",
    "package Example is\n   type Name is private;\nprivate\n   type Name is new String;\nend Example;\n",
)
