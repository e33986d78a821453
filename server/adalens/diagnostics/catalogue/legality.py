"""Legality rules on expressions that resolve (RM 3 to 6)."""

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.examples import package, procedure

DYNAMICALLY_TAGGED = Rule(
    "dynamically-tagged",
    "RM 3.9.2(9)",
    "A dynamically tagged value stands where it cannot",
    "The tag of a class-wide value is known only when the program runs. Such a value can stand for a specific type "
    "only as the controlling operand of a dispatching call, and one call cannot mix it with operands whose tags are "
    "fixed. Convert it to the specific type, or make the target class-wide.",
    package("type Shape is tagged null record;", "function Copy (Item : Shape'Class) return Shape is (Item);"),
)
ILLEGAL_CONVERSION = Rule(
    "illegal-conversion",
    "RM 4.6(8)",
    "A conversion is not allowed between these types",
    "A conversion needs related types: two numeric types, types with a common ancestor, arrays with matching "
    "components, or access types with compatible targets. Between others, use an attribute such as `'Pos`, `'Val`, "
    "`'Image` or `'Value`, or write a function.",
    package("type Color is (Red, Green);", "Paint : Color := Green;", "Code  : Integer := Integer (Paint);"),
)
LIMITED_COPY = Rule(
    "limited-copy",
    "RM 7.5(2.1)",
    "A value of a limited type is copied",
    "A limited type has no assignment, so its objects are built in place. Initialize one with an aggregate or a "
    "function call. To refer to one that exists, use a renaming or an access value.",
    package("type Lock is limited null record;", "First  : Lock;", "Second : Lock := First;"),
)
NOT_A_VARIABLE = Rule(
    "not-a-variable",
    "RM 5.2(5)",
    "Something that is changed is not a variable",
    "The target of an assignment, and an actual for an `out` or `in out` parameter, must be a variable. Constants, "
    "`in` parameters, loop parameters, discriminants, function results and what an access-to-constant value "
    "designates are not. Change the declaration, or work on a copy.",
    procedure("Limit : constant Integer := 10;", does="Limit := 20;"),
)
ILLEGAL_LITERAL = Rule(
    "illegal-literal",
    "RM 4.2(5)",
    "A character is not a literal of its type",
    "Each character of a character or string literal must be a value of the expected character type. `Character` "
    "holds only Latin-1; `Wide_Character` and `Wide_Wide_Character` hold more.",
    package(
        "type Digit is ('I', 'V', 'X');",
        "type Numeral is array (Positive range <>) of Digit;",
        'Forty : Numeral := "XL";',
    ),
)
NOT_ALIASED = Rule(
    "not-aliased",
    "RM 3.10(9)",
    "An object must be aliased and is not",
    "Only an aliased object can be designated by an access value, or passed for an `aliased` parameter of an "
    "untagged type. Add `aliased` to the declaration of the object, component or parameter.",
    package("Count   : Integer := 0;", "Pointer : access Integer := Count'Access;"),
)
ABSTRACT_CALL = Rule(
    "abstract-call",
    "RM 3.9.3(7)",
    "An abstract subprogram is called without dispatching",
    "An abstract subprogram has no body, so a call must dispatch to one that overrides it. For that, a controlling "
    "operand must be class-wide: convert it to `T'Class`.",
    package(
        "type Shape is abstract tagged null record;",
        "function Area (Item : Shape) return Float is abstract;",
        "function Twice (Item : Shape) return Float is (2.0 * Area (Item));",
    ),
)
ABSTRACT_OBJECT = Rule(
    "abstract-object",
    "RM 3.9.3(8)",
    "An object or value of an abstract type is created",
    "No object has an abstract type as its own, so a declaration, a component, an aggregate or an allocator cannot "
    "make one. Use a concrete descendant, or `T'Class` with an initial value.",
    package("type Shape is abstract tagged null record;", "Origin : Shape;"),
)
SUBTYPES_DO_NOT_MATCH = Rule(
    "subtypes-do-not-match",
    "RM 4.9.1(2)",
    "Subtypes or profiles must match statically and do not",
    "In some places the same type is not enough, because no check could be made later: the subtypes must have the "
    "same constraint, predicates and null exclusion, and the compiler must be able to see that. That holds for an "
    "aliased parameter and its actual, and for a loop parameter and the elements. Name the same subtype on both sides.",
    procedure("procedure Reset (N : aliased out Integer) is null;", "Count : aliased Natural;", does="Reset (Count);"),
)
ORDER_DEPENDENCE = Rule(
    "order-dependence",
    "RM 6.4.1(6.17)",
    "The effect would depend on the order of evaluation",
    "Ada does not say in which order operands are evaluated or parameters are copied back. So one elementary "
    "variable cannot be passed twice as `out` or `in out`, nor be changed by a function while another part of the "
    "same construct names it. Use two variables, or two statements.",
    procedure(
        "procedure Swap (Left, Right : in out Integer) is null;", "Count : Integer := 0;", does="Swap (Count, Count);"
    ),
)
ILLEGAL_EQUALITY = Rule(
    "illegal-equality",
    "RM 4.5.2(9.5)",
    "An equality is not allowed",
    "Values of anonymous access types are compared only if they could designate the same thing. The designated types "
    "must be the same or one must cover the other, elementary and array subtypes must match statically, and "
    "subprograms must have conforming profiles.",
    package("Low  : access Natural;", "High : access Positive;", "Same : Boolean := Low = High;"),
)
MEMBERSHIP_CHOICE_TYPE = Rule(
    "membership-choice-type",
    "RM 4.5.2(3)",
    "The choices of a membership test do not agree on a tested type",
    "All choices of a membership test have one type, the tested type, and the tested expression must suit it. Write "
    "a choice of that type, convert it, or join two tests with `or else`.",
    package("type Level is (Low, Medium, High);", "Now : Level := Low;", "Ok  : Boolean := Now in Low | 3.0;"),
)
MEMBERSHIP_NOT_TAGGED = Rule(
    "membership-not-tagged",
    "RM 4.5.2(4)",
    "A membership test of a tagged value needs a visibly tagged type",
    "Testing a class-wide value looks at its tag, so the tested type must be tagged where the test stands. It is not "
    "enough that the full view of a private type is. Declare the private type `tagged`, or put the test where the "
    "full view is visible.",
    package(
        "package Shapes is",
        "   type Shape is tagged null record;",
        "   type Secret is private;",
        "private",
        "   type Secret is new Shape with null record;",
        "end Shapes;",
        "function Is_Secret (Item : Shapes.Shape'Class) return Boolean is (Item in Shapes.Secret);",
    ),
)
MEMBERSHIP_NEEDS_EQUALITY = Rule(
    "membership-needs-equality",
    "RM 4.5.2(4.1)",
    "A membership test compares values of a type that has no equality",
    "A choice that is a value is compared with `=`, and a limited type has no predefined one. Declare a primitive "
    '`"="` for the type, or test against a subtype.',
    package("type Lock is limited null record;", "Mine, Yours : Lock;", "Same : Boolean := Mine in Yours;"),
)
MISSING_ELSE = Rule(
    "missing-else",
    "RM 4.5.7(18)",
    "An if expression that is not boolean has no else",
    "An if expression needs a value whatever its conditions are. Only a boolean one may leave out `else`, and is "
    "then `True` when no condition holds.",
    package("Ready : Boolean := False;", "Count : Integer := (if Ready then 1);"),
)
MISSING_CHOICE = Rule(
    "missing-choice",
    "RM 3.8.1(15)",
    "Some values are not covered by a choice",
    "A case statement, a case expression or a variant part must cover every value of its subtype, or of the whole "
    "base type when that subtype is not static. The choices of an array aggregate may leave no gap. Add the missing "
    "choices, or `others`.",
    package(
        "type Level is (Low, Medium, High);",
        "function Cost (L : Level) return Integer is (case L is when Low => 1, when High => 3);",
    ),
)
DUPLICATE_CHOICE = Rule(
    "duplicate-choice",
    "RM 3.8.1(15)",
    "A value is covered by two choices",
    "Choices are not tried in order: each value or component belongs to exactly one. Narrow the ranges so that they do "
    "not overlap.",
    package(
        "function Size (N : Natural) return Integer is",
        "  (case N is when 0 .. 10 => 1, when 10 .. 99 => 2, when others => 3);",
    ),
)
ILLEGAL_CHOICE = Rule(
    "illegal-choice",
    "RM 3.8.1(8)",
    "A choice is not allowed here",
    "A choice must suit what it chooses from. In a case or a variant part, it covers only values of the subtype "
    "being tested. In a record aggregate, it names a component that the value has.",
    package(
        "subtype Digit is Integer range 0 .. 9;",
        "function Is_Small (D : Digit) return Boolean is",
        "  (case D is when 0 .. 4 => True, when 5 .. 10 => False);",
    ),
)
MISSING_COMPONENT = Rule(
    "missing-component",
    "RM 4.3.1(16)",
    "An aggregate gives no value for a component",
    "A record aggregate gives a value for every component, even for one with a default. Add it, or write `Name => "
    "<>` or `others => <>` to take the default.",
    package("type Point is record", "   X, Y : Integer := 0;", "end record;", "Corner : Point := (X => 1);"),
)
ILLEGAL_AGGREGATE = Rule(
    "illegal-aggregate",
    "RM 4.3(4)",
    "An aggregate does not have a form that its type allows",
    "The type decides which forms an aggregate may take. A record aggregate has one value for each component. An "
    "array aggregate is all positional or all named, apart from `others`, and has a level of nesting for each "
    "dimension. An extension of a private type needs `(Ancestor with ...)`.",
    package("type Point is record", "   X, Y : Integer;", "end record;", "Corner : Point := (1, 2, 3);"),
)
OTHERS_NEEDS_BOUNDS = Rule(
    "others-needs-bounds",
    "RM 4.3.3(10)",
    "An aggregate with others has no bounds from its context",
    "In an array aggregate, `others` stands for the remaining indices, so the bounds must come from the context. An "
    "unconstrained subtype or an operand of an operator gives none. Constrain the object, qualify the aggregate with "
    "a constrained subtype, or write the range as the choice.",
    package("Line : String := (others => ' ');"),
)
ILLEGAL_ALLOCATOR = Rule(
    "illegal-allocator",
    "RM 4.8(4)",
    "An allocator breaks a rule",
    "An allocator must say enough to create the object. An indefinite subtype needs a constraint or an initial "
    "value, an access-to-constant type needs an initial value, and an elementary subtype takes no constraint.",
    package("type Text is access String;", "Name : Text := new String;"),
)
ILLEGAL_ATTRIBUTE = Rule(
    "illegal-attribute",
    "RM 4.1.4(6)",
    "An attribute does not apply to its prefix",
    "Each attribute is defined for some kinds of prefix only, and takes a fixed number of arguments. For instance, "
    "`'Length` needs an array or a constrained array subtype, `'Pos` a discrete subtype, and `'Digits` a floating "
    "point or decimal one.",
    package("Count : Integer := Integer'Length;"),
)
ILLEGAL_ACCESS_ATTRIBUTE = Rule(
    "illegal-access-attribute",
    "RM 3.10.2(24)",
    "'Access cannot be taken of this",
    "An access value must not outlive what it designates, nor allow a constant to be changed. So `'Access` needs a "
    "general access type (`access all` or `access constant`) and a prefix that is declared no deeper than that type. "
    "Move the declaration outward, or change the access type.",
    package(
        "type Reference is access all Integer;",
        "Limit   : aliased constant Integer := 10;",
        "Pointer : Reference := Limit'Access;",
    ),
)
ILLEGAL_CONSTRAINT = Rule(
    "illegal-constraint",
    "RM 3.2.2(7)",
    "A constraint does not suit its subtype",
    "A range constrains a scalar subtype, an index constraint an unconstrained array, and a discriminant constraint "
    "an unconstrained type with discriminants. Each index or discriminant gets one value, and a composite subtype "
    "cannot be constrained twice.",
    package("subtype Name is String (1 .. 8);", "Short : Name (1 .. 4);"),
)
ILLEGAL_ITERATION = Rule(
    "illegal-iteration",
    "RM 5.5.2(3)",
    "Something cannot be iterated over in this way",
    "`for X of` needs an array or an iterable container. `for X in` needs a discrete range, a discrete subtype or an "
    "iterator. For an array, write `of` to get its elements, or `'Range` to get its indices.",
    procedure('Name : String := "Ada";', does="for C in Name loop\n   null;\nend loop;"),
)
ILLEGAL_DECLARE_ITEM = Rule(
    "illegal-declare-item",
    "RM 4.5.9(5)",
    "A declare expression declares something that it cannot",
    "A declare expression declares only constants and renamings of objects. They cannot be limited or aliased, nor "
    "of an anonymous access type. Add `constant`, or use a block statement.",
    package("Area : Integer := (declare Side : Integer := 4; begin Side * Side);"),
)
ILLEGAL_RENAMING = Rule(
    "illegal-renaming",
    "RM 8.5.1(4)",
    "Something cannot be renamed in this way",
    "A renaming gives a new name to something of the same kind: an object, an exception, a package, a subprogram or "
    "a generic unit. It cannot name a component that may vanish when a discriminant changes. For a new name for a "
    "type, declare a subtype.",
    package(
        "type Result (Ok : Boolean := True) is record",
        "   case Ok is",
        "      when True  => Value : Integer;",
        "      when False => null;",
        "   end case;",
        "end record;",
        "Last  : Result;",
        "Value : Integer renames Last.Value;",
    ),
)
ILLEGAL_DECLARATION = Rule(
    "illegal-declaration",
    "RM 3.3.1(5)",
    "A declaration lacks a value or has one that it cannot have",
    "An object of an indefinite subtype, such as `String` or `T'Class`, takes its size from a constraint or an "
    "initial value, so it needs one. A constant needs a value too, unless it is imported or completed in the private "
    "part. A parameter has a default only if its mode is `in`.",
    package("Name : String;"),
)
ILLEGAL_ASPECT = Rule(
    "illegal-aspect",
    "RM 13.1.1(7)",
    "An aspect's definition does not suit it",
    "Each aspect applies to some kinds of declaration only, and takes its own kind of definition. "
    "`Implicit_Dereference` names an access discriminant. `Constant_Indexing` and `Variable_Indexing` need a tagged "
    "type, and name functions declared beside it. A derived type cannot change these three.",
    package("type Holder (Size : Natural) is null record", "  with Implicit_Dereference => Size;"),
)
ILLEGAL_GENERIC_ACTUAL = Rule(
    "illegal-generic-actual",
    "RM 12.3(9)",
    "A generic actual does not match its formal",
    "Each generic formal without a default needs exactly one actual, and the actual must be all that the formal "
    "promises to the generic's body: a type of the same class, a subprogram with the same profile, a variable for an "
    "`in out` object, or an instance of the same generic package.",
    package(
        "generic",
        "   type Index is (<>);",
        "package Tables is",
        "end Tables;",
        "package Float_Tables is new Tables (Float);",
    ),
)
ILLEGAL_STATEMENT = Rule(
    "illegal-statement",
    "RM 5.1(3)",
    "A statement cannot stand here",
    "Some statements depend on what encloses them. `return` has a value in a function, and none in a procedure or an "
    "entry. To hand back a value from a procedure, use an `out` parameter.",
    procedure("Status : Integer := 1;", does="return Status;"),
)
