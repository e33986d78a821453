"""Fixes for the habits of other languages."""

import pytest

from ide.fixes.trying import Mending, program, rows

STATEMENTS = """
N := S.Length;                    ⇒ N := S'Length;
N := len (R);                     ⇒ N := R'Length;
N := V.Size;                      ⇒ N := Integer (V.Length);
N := U'Length;                    ⇒ N := Length (U);
N := S'Lenght;                    ⇒ N := S'Length;
N := Max (N, 0);                  ⇒ N := Integer'Max (N, 0);
N := Integer.Max_Value;           ⇒ N := Integer'Last;
N := Pow (N, 2);                  ⇒ N := N ** 2;
C := C'Succ;                      ⇒ C := Color'Succ (C);
C := Color.Red;                   ⇒ C := Red;
V.Push_Back (1);                  ⇒ V.Append (1);
Append (V, 1);                    ⇒ V.Append (1);
W.Add (1);                        ⇒ Money.Add (W, 1);
print (N);                        ⇒ Put_Line (N'Image);
Put_Line (str (U));               ⇒ Put_Line (To_String (U));
Put_Line (Integer'Image (C));     ⇒ Put_Line (Color'Image (C));
Put_Line ("n = ", N);             ⇒ Put_Line ("n = " & N'Image);
Put_Line ("next" & N + 1);        ⇒ Put_Line ("next" & Integer'Image (N + 1));
Put_Line ("x", Standard_Error);   ⇒ Put_Line (Standard_Error, "x");
N := Integer (H);                 ⇒ N := Character'Pos (H);
N := int (F);                     ⇒ N := Integer (Float'Truncation (F)); ⇒ N := Integer (F);
N := H - '0';                     ⇒ N := Character'Pos (H) - Character'Pos ('0');
C := C - 1;                       ⇒ C := Color'Pred (C);
B := N = 1 or 2 or 3;             ⇒ B := N in 1 | 2 | 3;
B := B and C /= Red and Green;    ⇒ B := B and C not in Red | Green;
B := N = 1 or else 2;             ⇒ B := N in 1 | 2;
B := C = (Red or Blue);           ⇒ B := C in Red | Blue;
B := 1 < N <= M;                  ⇒ B := 1 < N and N <= M;
B := B or 9 > N > 1;              ⇒ B := B or (9 > N and N > 1);
B := N = M = 1;                   ⇒ B := N = M and M = 1;
U += "a";                         ⇒ U := U & "a";
B := N in (1, 2);                 ⇒ B := N in 1 | 2;
B := N in V;                      ⇒ B := V.Contains (N);
B := H in "ab";                   ⇒ B := H in 'a' | 'b';
B := N not in R;                  ⇒ B := (for all Item of R => Item /= N); ⇒ B := N not in R'Range;
B := not K;                       ⇒ B := K = null;
B := B&B;                         ⇒ B := B and B;
Ce := Ce + 1;                     ⇒ Ce.all := Ce.all + 1;
K := nil;                         ⇒ K := null;
K := new Pair (1, 2);             ⇒ K := new Pair'(1, 2);
P := Pair (1, 2);                 ⇒ P := Pair'(1, 2);
P := (X = 1, Y => 2);             ⇒ P := (X => 1, Y => 2);
case C is when other => Tick; end case; ⇒ case C is when others => Tick; end case;
P := [1, 2];                      ⇒ P := (1, 2);
P := (X => 1);                    ⇒ P := (X => 1, Y => <>);
P.all.X := 1;                     ⇒ P.X := 1;
Draw (1, 2);                      ⇒ Draw ((1, 2));
N := G (1) (2);                   ⇒ N := G (1, 2);
H := U (1);                       ⇒ H := Element (U, 1);
raise Program_Error ("why");      ⇒ raise Program_Error with "why";
loop break; end loop;             ⇒ loop exit; end loop;
Ada.TextIO.New_Line;              ⇒ Ada.Text_IO.New_Line;
"""
LOOPS = """
I in V                            ⇒ I of V
I in R                            ⇒ I of R ⇒ I in R'Range
I in 10                           ⇒ I in 1 .. 10 ⇒ I in 0 .. 9
I of Color                        ⇒ I in Color
I in V'Range                      ⇒ I in V.First_Index .. V.Last_Index
"""
DECLARATIONS = """
X : int;                          ⇒ X : Integer;
X : String (10);                  ⇒ X : String (1 .. 10);
X : Integer (1 .. 9);             ⇒ X : Integer range 1 .. 9;
X : constant := "abc";            ⇒ X : constant String := "abc";
X : Lists;                        ⇒ X : Lists.Vector; ⇒ X : Lists.Cursor;
X : Lists.Element_Type;           ⇒ X : Integer;
X : Pair; Y : Link := X'Access;   ⇒ X : aliased Pair; Y : Link := X'Access;
procedure Z (A : in Color) is begin A := Red; end; ⇒ procedure Z (A : in out Color) is begin A := Red; end;
"""


@pytest.mark.parametrize("row", rows(STATEMENTS), ids=lambda row: row[0])
def test_statements(row):
    assert Mending(program(row[0])).texts == [program(each) for each in row[1:]]


@pytest.mark.parametrize("row", rows(LOOPS), ids=lambda row: row[0])
def test_loops(row):
    slip, *meant = (program(f"for {each} loop null; end loop;") for each in row)
    assert Mending(slip).texts == meant


@pytest.mark.parametrize("row", rows(DECLARATIONS), ids=lambda row: row[0])
def test_declarations(row):
    assert Mending(program(declarations=row[0])).texts == [program(declarations=each) for each in row[1:]]


def test_the_body_of_a_loop_decides_between_its_fixes():
    assert Mending(program("for I in S loop H := I; end loop;")).titles == ["Write `of S`"]


def test_a_choice_of_several_values():
    case = "case C is when Red {} Green => null; when Blue => null; end case;"
    assert Mending(program(case.format("or"))).texts == [program(case.format("|"))]


def test_arguments_that_are_alike_are_not_swapped():
    assert Mending(program("Money.Add (N, N);")).texts == []


@pytest.mark.parametrize(
    ("declarations", "first"),
    [
        ("package Z is {}type To is access Later; type Later is null record; end Z;", "type Later; "),
        (
            "{}procedure Z is begin Y (1); end; procedure Y (I : Integer) is begin Z; end;",
            "procedure Y (I : Integer);\n   ",
        ),
    ],
)
def test_a_name_that_is_declared_later(declarations, first):
    mending = Mending(program(declarations=declarations.format("")))
    assert mending.message.endswith("is used before it is declared")
    assert mending.texts == [program(declarations=declarations.format(first))]


def test_a_variable_is_declared():
    [text] = Mending(program("Total := F * 2.0;")).texts
    assert "   Total : Float;\nbegin" in text


def test_a_parameter_keeps_the_mode_of_its_declaration():
    both = "procedure Z (A : Color); procedure Z (A : Color) is begin A := Red; end;"
    assert Mending(program(declarations=both)).texts == []


def test_a_name_from_a_unit_that_is_not_mentioned():
    unit = '{}procedure Main is\nbegin\n   {}Put_Line ("Hello");\nend Main;\n'
    assert Mending(unit.format("", "")).texts == [
        unit.format("with Ada.Text_IO; use Ada.Text_IO;\n\n", ""),
        unit.format("with Ada.Text_IO;\n\n", "Ada.Text_IO."),
    ]


def test_a_name_from_a_package_that_is_not_used():
    titles = Mending(program("W := To_Cents (1);")).titles
    assert titles == ["Write Money.To_Cents", "Add `use Money;`"]


def test_a_number_is_read_by_its_own_package():
    [text] = Mending(program("Get (N);")).texts
    assert "with Ada.Integer_Text_IO;\n" in text and "Ada.Integer_Text_IO.Get (N);" in text


def test_a_container_of_strings():
    unit = (
        "with Ada.Containers.{0};\npackage Main is\n   package P is new Ada.Containers.{0} (Natural, String);\nend;\n"
    )
    assert Mending(unit.format("Vectors")).texts == [unit.format("Indefinite_Vectors")]


def test_a_misspelt_unit():
    unit = "with Ada.{};\npackage Main is\nend Main;\n"
    assert Mending(unit.format("TextIO")).texts == [unit.format("Text_IO")]


@pytest.mark.parametrize(
    ("slip", "advice"),
    [
        ("Scale (S : in out Circle; By : Integer)", "`By` is of `Integer` here, and of `Float` there"),
        ("Scale (S : in out Circle'Class; By : Float)", "`S` is of `Circle'Class` here, and of `Circle` there"),
        ("Scael (S : in out Circle; By : Float)", "did you mean `Scale`?"),
        ("Scale (S : Circle; By : Float)", ""),
    ],
)
def test_a_near_miss_of_overriding(slip, advice):
    text = "type Circle is new Money.Shape with null record; overriding procedure {} is null;"
    mending = Mending(program(declarations=text.format(slip)))
    assert mending.texts == [program(declarations=text.format("Scale (S : in out Circle; By : Float)"))]
    assert mending.advice.endswith(advice)


def test_a_misspelt_unit_is_mended_in_its_use_clause_too():
    text = "with {0}; use {0};\nprocedure Main is begin New_Line; end Main;\n"
    assert Mending(text.format("Ada.Text_I0")).texts == [text.format("Ada.Text_IO")]


def test_a_generic_package_is_no_prefix():
    mending = Mending(program(declarations="X : Ada.Containers.Vectors.Vector;"))
    assert mending.message == "`Ada.Containers.Vectors` is a generic package, so only an instance of it has `Vector`"


def test_a_body_file_that_lacks_the_word_body():
    text = "package {}Main is\n   procedure Go is begin null; end Go;\nend Main;\n"
    spec = "package Main is\n   procedure Go;\nend Main;\n"
    assert Mending(text.format(""), main=spec).texts == [text.format("body ")]
