"""What is offered at `¦`, and in which order."""

import pytest

from adalens.ide.completion.details import detail, documentation
from adalens.ide.completion.suggestions import completions_at
from adalens.ide.edits import TextEdit, applied
from adalens.ide.library import Library
from ide.bench import Bench, program

SHAPES = """package Shapes is
   type Kind is (Round, Square);
   type Shape is tagged record
      Size : Natural;
   end record;
   function Area (Self : Shape) return Float;  --  In square meters.
   procedure Scale (Self : in out Shape; By : Float);
   procedure Show (Self : Shape'Class);
   procedure Reset_All;
   type Secret is private;
   Sides : constant := 2 + 2;
private
   type Secret is record
      Hidden : Integer;
   end record;
   Inside : Integer;
end Shapes;
"""
CIRCLES = """package Shapes.Circles is
   type Circle is new Shape with record
      Radius : Float;
   end record;
   procedure Roll (Self : Circle);
end Shapes.Circles;
"""
OTHERS = {"shapes": SHAPES, "shapes-circles": CIRCLES, "shapes-guts": "private package Shapes.Guts is end Shapes.Guts;"}
WITH_SHAPES = "with Shapes.Circles;\n"


def complete(text):
    bench = Bench(text, **OTHERS)
    before = bench.messages
    found = completions_at(bench.analysis, Library(bench.workspace.project), bench.cursor)
    assert bench.messages == before  # it leaves no trace
    return found


def labels(text):
    found = complete(text)
    return [each.label for each in found.items] if found else []


def item(text, label):
    found = complete(text)
    return next(each for each in found.items if each.label == label), found


def accepted(text, label):
    chosen, found = item(text, label)
    edits = [*chosen.edits, TextEdit(found.start, text.index("¦"), chosen.text or chosen.label)]
    return applied(text.replace("¦", ""), sorted(edits, key=lambda each: (each.start, each.end)))


@pytest.mark.parametrize(
    ("statements", "best"),
    [
        ("C := ¦", {"Red", "Green", "Blue", "C"}),
        ("F := 1.0 + ¦;", {"F"}),
        ("if C = ¦", {"Red", "Green", "Blue"}),
        ("if I > 0 then\n      U := ¦\n   end if;", {"U"}),
        ("P := Q + ¦", {"P", "Q", "Pair"}),
        ("Put (F, Aft => ¦);", {"I", "Count", "Kilo"}),
        ("P := (X => 1, Y => ¦", {"I", "Count", "Kilo"}),
        ("I := R (¦", {"I", "Count", "Kilo"}),
        ("A := (for all E of ¦", {"R", "S"}),
        ("A := (for all Each of R => Ea¦", {"Each"}),
        ("I := (declare Twice : constant Integer := 2; begin T¦);", {"Twice"}),
        ("for Index in 1 .. 3 loop\n      I := In¦\n   end loop;", {"Index"}),
        ("raise C¦", {"Constraint_Error"}),
        ("Outer : loop exit O¦ end loop Outer;", {"Outer"}),
        ("declare\n      V : Co¦\n   begin null; end;", {"Color"}),
        ("null;\nexception\n   when Failure : others => Fa¦", {"Failure"}),
        ("P¦", {"P", "Put"}),
        ("C := Color'(B¦", {"Blue"}),
    ],
)
def test_what_fits_comes_first(statements, best):
    assert labels(program(statements))[0] in best


def test_a_fit_outranks_a_name_that_is_nearer_and_used_more():
    block = "declare Bag : Float := 0.0; begin Bag := Bag + Bag; Bag := Bag * Bag; C := B¦ end;"
    assert labels(program(block))[0] == "Blue"


def test_only_what_is_visible():
    text = "procedure Main is\n   Early : Integer;\n   Each : Integer := E¦;\n   End_Mark : Integer;\nbegin null; end;"
    assert [each for each in labels(text) if each[0] == "E"] == ["Early"]
    assert "Local" not in labels(program("declare Local : Integer; begin null; end;\n   I := Lo¦"))
    two = "package X is V : Integer; end X; package Y is V, Very : Integer; end Y; use X, Y;"
    assert [each for each in labels(program("I := V¦", two)) if each[0] == "V"] == ["Very"]


@pytest.mark.parametrize(
    "text",
    [
        "procedure Main (Amount : Integer) is\nbegin\n   Am¦\nend Main;",
        "procedure Main (Amount : Integer) is\nbegin\n   ¦\nend Main;",
        "procedure Main (Amount : Integer) is\nbegin\n   if Am¦",
        "procedure Main (Amount : Integer) is\n   X : Integer := Am¦",
        "procedure Main (Amount : Integer) is\nbegin\n   Main (1)\n   Main (Am¦\nend Main;",
        "procedure Main (Amount : Integer) is\nbegin\n   loop\n      null;\n      Main (Am¦\nend Main;",
        "procedure Main (Amount : Integer) is\nbegin\n   Main (1 +* 2);\n   Main (Am¦);\nend Main;",
        "procedure Main is\nbegin\n   for Amount in 1 .. 2 loop\n      ¦\n   end loop;\nend Main;",
        "procedure Main is\nbegin\n   declare\n      Amount : Integer;\n   begin\n      ¦\n   end;\nend Main;",
        "package Main is\n   function F (Amount : Integer) return Integer is (Am¦\nend Main;",
        "package Main is\n   procedure P (Amount : Integer) with Pre => Am¦\nend Main;",
        "package Main is\n   type T is record Amount : Integer; end record with Predicate => Am¦;\nend Main;",
        "package Main is\n   type T (Amount : Integer) is record\n      S : String (1 .. Am¦\n   end record;\nend;",
        "procedure Main is\n   generic type Amount is private; procedure P;\n   procedure P (X : Am¦",
        "generic\n   type Amount is private;\nprocedure Main (X : Am¦);",
        "generic\n   type Amount is private;\n   X : Am¦\npackage Main is\nend Main;",
        "package Main is\n   type Amount is private;\nprivate\n   X : Am¦\nend Main;",
    ],
)
def test_half_typed_code(text):
    assert "Amount" in labels(text)


@pytest.mark.parametrize(
    "statements",
    ["null; --  P¦", "--¦", 'S := "P¦";', 'S := "a b¦', "S (1) := '¦", "S (1) := 'P¦';", "F := 1.¦", "I := 1¦"],
)
def test_silence(statements):
    assert labels(program(statements)) == []


def test_a_new_name_gets_no_old_ones():
    assert labels(program(declarations="procedure Go (Co¦ : Integer) is null;")) == []
    assert labels(program("for Co¦ in 1 .. 2 loop null; end loop;")) == []


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("P.¦", "X Y"),
        ("Ring.¦", "Radius Size Roll Area Scale Show"),
        ("Link.¦", "Radius Size Roll Area Scale Show all"),
        ("Key.¦", ""),
        ("Shapes.¦", "Kind Round Square Shape Area Scale Show Reset_All Secret Sides Circles"),
        ("Shapes.Circles.¦", "Circle Roll Area Scale"),
        ("Lock.¦", "Seize Is_Free"),
        ("I := Main.Co¦", "Color Count"),
        ("Nothing.¦", ""),
    ],
)
def test_after_a_dot(statements, expected):
    declarations = """Ring : Shapes.Circles.Circle; Link : access Shapes.Circles.Circle; Key : Shapes.Secret;
        protected Lock is entry Seize; function Is_Free return Boolean; private Held : Boolean; end Lock;"""
    assert sorted(labels(WITH_SHAPES + program(statements, declarations))) == sorted(expected.split())


def test_after_a_dot_through_a_reference():
    declarations = "package Lists is new Ada.Containers.Vectors (Positive, Pair); V : Lists.Vector;"
    header = "with Ada.Containers.Vectors;\n"
    assert set(labels(header + program("I := V (1).¦", declarations))[:2]) == {"X", "Y"}
    assert "Append" in labels(header + program("V.¦", declarations))
    assert labels(header + program("V.Append (P¦", declarations))[0] == "P"


def test_after_a_dot_what_fits_comes_first():
    declarations = "Ring : Shapes.Circles.Circle;"
    assert labels(WITH_SHAPES + program("I := Ring.¦", declarations))[0] == "Size"
    assert set(labels(WITH_SHAPES + program("F := Ring.¦", declarations))[:2]) == {"Radius", "Area"}


@pytest.mark.parametrize(
    ("statements", "first", "present", "absent"),
    [
        ("I := S'L¦", {"Length", "Last"}, "", "Leading_Part"),
        ("for J in R'¦", {"Range", "First", "Last"}, "Length", "Succ Class Pos"),
        ("S := I'¦", {"Image"}, "Size Valid", "First Length Access Old"),
        ("C := Color'¦", {"First", "Last", "Val", "Value", "Min", "Max"}, "Succ Pos", "Length Floor Class"),
        ("F := Float'F¦", {"First", "Floor"}, "Floor", "Fore First_Valid"),
        ("U := Byte'Mo¦", {"Mod", "Modulus"}, "Modulus", "Model"),
    ],
)
def test_after_a_tick(statements, first, present, absent):
    found = labels(program(statements))
    assert found[0] in first
    assert set(present.split()) <= set(found)
    assert set(absent.split()).isdisjoint(found)


def test_attributes_of_contracts():
    assert "Result" in labels(program(declarations="function G return Integer with Post => G'¦"))
    assert "Old" in labels(program(declarations="procedure G (N : in out Integer) with Post => N > N'¦"))
    assert "Old" not in labels(program(declarations="procedure G (N : in out Integer) with Pre => N > N'¦"))


def named(text):
    return [each.removesuffix(" =>") for each in labels(text) if each.endswith("=>")]


def test_formals_and_components_that_are_not_given_yet():
    assert named(program("Put (F, ¦")) == ["Fore", "Aft"]
    assert labels(program("Put (F, Aft => 1, ¦);"))[:1] == ["Fore =>"]
    assert named(program("Put (F, ¦, Fore => 1);")) == ["Aft"]
    assert named(program("Put (F, Aft => ¦);")) == []
    assert named(program("P := (¦")) == ["X", "Y"]
    assert labels(program("P := (Y => 1, ¦);"))[0] == "X =>"
    assert accepted(program("P := (Y => 1, ¦);"), "X =>") == program("P := (Y => 1, X => );")
    assert accepted(program("P := (Y => 1, ¦ => 2);"), "X =>") == program("P := (Y => 1, X => 2);")
    variant = """type V (K : Boolean := True) is record
        case K is when True => Yes : Integer; when others => No : Integer; end case; end record; W : V;"""
    assert named(program("W := (K => False, ¦", variant)) == ["No"]
    instance = "package L is new Ada.Containers.Vectors (Positive, ¦"
    assert named("with Ada.Containers.Vectors;\n" + program(declarations=instance)) == ["Element_Type"]


@pytest.mark.parametrize(
    "statements",
    [
        "case C is\n      when Red | Green => null;\n      when ¦\n   end case;",
        "case C is\n      when Red => null;\n      when ¦ => null;\n      when Green => null;\n   end case;",
        "case C is\n      when Red .. Green | ¦\n   end case;",
        "I := (case C is when Red => 1, when ¦ => 2, when Green => 3);",
    ],
)
def test_choices_that_are_not_covered_yet(statements):
    found = labels(program(statements))
    assert found[0] == "Blue"
    assert "Red" not in found and "Green" not in found


def test_units_in_a_with_clause():
    assert labels("with Sh¦\nprocedure Main is begin null; end;") == ["Shapes"]
    assert labels("with Shapes.¦\nprocedure Main is begin null; end;") == ["Circles"]
    assert labels("with Ada.Text_¦")[0] == "Text_IO"
    assert "Guts" in labels("with Shapes.¦;\nprivate package Shapes.More is end Shapes.More;")


@pytest.mark.parametrize(
    ("before", "label", "after"),
    [
        (WITH_SHAPES + program("Reset_¦;"), "Reset_All", WITH_SHAPES + program("Shapes.Reset_All;")),
        (
            WITH_SHAPES + program("K := ¦;", "K : Shapes.Kind;"),
            "Square",
            WITH_SHAPES + program("K := Shapes.Square;", "K : Shapes.Kind;"),
        ),
        (program('Put_Li¦ ("a");'), "Put_Line", "with Ada.Text_IO;\n\n" + program('Ada.Text_IO.Put_Line ("a");')),
        (program("Sha¦.Reset_All;"), "Shapes", "with Shapes;\n\n" + program("Shapes.Reset_All;")),
        (program("Ada.Te¦.New_Line;"), "Text_IO", "with Ada.Text_IO;\n\n" + program("Ada.Text_IO.New_Line;")),
        (program("Ada.Text_IO.New¦;"), "New_Line", "with Ada.Text_IO;\n\n" + program("Ada.Text_IO.New_Line;")),
        (
            "with Shapes;\n" + program(declarations="O : Shapes.¦.Circle;"),
            "Circles",
            "with Shapes;\nwith Shapes.Circles;\n" + program(declarations="O : Shapes.Circles.Circle;"),
        ),
    ],
)
def test_names_that_need_an_edit(before, label, after):
    assert item(before, label)[0].edits
    assert accepted(before, label) == after
    assert Bench(after, **OTHERS).messages == []


def test_aspects_and_pragmas():
    assert set(labels(program(declarations="procedure G with P¦"))[:2]) == {"Pre", "Post"}
    assert "Pack" not in labels(program(declarations="procedure G with P¦"))
    assert "Pre" not in labels(program(declarations="procedure G with Pre => True, P¦"))
    assert labels(program(declarations="type T is array (1 .. 2) of Boolean with Pa¦"))[0] == "Pack"
    assert labels(program("pragma A¦"))[0] == "Assert"
    assert labels(program(declarations="pragma Import (¦"))[0] in ("C", "Ada")
    assert labels("pragma El¦\nprocedure Main is begin null; end;")[0].startswith("Elaborate")


@pytest.mark.parametrize(
    ("text", "present", "absent"),
    [
        (program("¦"), "if for while declare return", "then is type exit accept elsif"),
        (program("if A then null; ¦"), "elsif else", "when"),
        (program("loop ¦ end loop;"), "exit", "elsif"),
        (program("if A ¦"), "then and or", "loop if"),
        (program("Put (¦"), "not null if", "in out overriding"),
        (program(declarations="¦"), "type subtype procedure begin", "if entry"),
        (program(declarations="V : ¦"), "constant aliased array", "if"),
        ("¦", "with package procedure generic", "begin"),
    ],
)
def test_keywords(text, present, absent):
    found = labels(text)
    assert set(present.split()) <= set(found)
    assert set(absent.split()).isdisjoint(found)


def test_a_word_that_is_typed_in_full_comes_first():
    assert labels(program("if A then¦"))[0] == "then"
    assert labels(program("if A then null; else¦", "Else_Part : Integer;"))[0] == "else"


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        (program("if A then\n      null;\n   en¦"), "end if;"),
        (program("Outer : loop\n      null;\n   en¦"), "end loop Outer;"),
        (program("case A is\n      when others => null;\n   end ¦"), "case"),
        (program("Outer : loop\n      begin\n         null;\n      en¦"), "end;"),
        (program("Outer : loop\n      null;\n   end loop ¦"), "Outer"),
        (program(declarations="type T is record\n      X : Integer;\n   en¦"), "end record;"),
        ("package body Shapes.Circles is\n   procedure Roll is\n   begin\n      null;\n   end ¦", "Roll"),
        ("package Shapes.More is\n   X : Integer;\nen¦", "end Shapes.More;"),
        ("generic\n   with procedure P;\npackage G is\nen¦", "end G;"),
    ],
)
def test_the_right_end(text, ending):
    assert labels(text)[0] == ending


@pytest.mark.parametrize(
    ("declarations", "statements", "best"),
    [
        ("", "raise ¦", {"Constraint_Error", "Program_Error"}),
        ("", "case ¦", {"I", "Count", "U", "A", "B", "C", "M"}),
        ("", "P := (P with delta ¦", {"X =>"}),
        ("procedure Tick is null; procedure Run (What : access procedure) is null;", "Run (¦", {"Tick"}),
        ("subtype Warm is Color range R¦", "null;", {"Red"}),
        ("function Z return Integer with Post => Z'¦", "null;", {"Result"}),
        ("for Row'C¦", "null;", {"Component_Size"}),
    ],
)
def test_what_is_usual_in_a_construct_comes_first(declarations, statements, best):
    assert labels(program(statements, declarations))[0] in best


def test_a_use_clause_gets_the_unit_just_mentioned():
    assert labels("with Ada.Text_IO; use ¦")[0] == "Ada.Text_IO"


def test_an_overriding_gets_its_profile():
    text = "with Shapes;\npackage Main is\n   type Box is new Shapes.Shape with null record;\n"
    text += "   overriding {}\nend Main;\n"
    assert labels(text.format("procedure ¦")) == ["Scale"]
    assert accepted(text.format("function A¦"), "Area") == text.format("function Area (Self : Box) return Float")


def test_bodies_that_are_still_to_be_written():
    text = "package body Shapes is\n   procedure Reset_All is null;\n   procedure ¦\nend Shapes;"
    assert labels(text) == ["Scale", "Show"]
    assert "procedure Scale (Self : in out Shape; By : Float) is\n" in accepted(text, "Scale")


@pytest.mark.parametrize(
    ("statements", "label", "expected"),
    [
        ("I := K¦", "Kilo", "universal_integer = 1_000"),
        ("I := C¦", "Count", "Integer"),
        ("I := Integer'L¦", "Last", "Integer = 2_147_483_647"),
        ("Pu¦", "Put", "(Item : Color) (+2 overloads)"),
        ("F := Shapes.A¦", "Area", "(Self : Shape) return Float"),
    ],
)
def test_details(statements, label, expected):
    chosen, found = item(WITH_SHAPES + program(statements), label)
    assert detail(chosen, found.place) == expected


def test_documentation():
    chosen, found = item(WITH_SHAPES + program("F := Shapes.A¦"), "Area")
    text = documentation(chosen, found.place, as_markdown=True)
    assert text.startswith("```ada\nfunction Area (Self : Shape) return Float\n```")
    assert text.endswith("In square meters.")


def test_any_cursor_in_any_beginning_of_a_text():
    text = WITH_SHAPES + "procedure Main is\n   type T (D : Boolean) is record X : Integer := 1; end record;\n"
    text += "   V : T := (True, X => Integer'(2));\nbegin\n   case V.D is when True => V.X := @ + 1; end case;\nend;"
    for end in range(0, len(text), 3):
        found = complete(text[:end] + "¦")
        assert found is None or found.start <= end == found.end
