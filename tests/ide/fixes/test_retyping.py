"""Fixes that lead from the type given to the type expected."""

import pytest

from ide.fixes.trying import Mending, program, rows

PREFERRED = """
Put_Line (N);                     ⇒ Put_Line (N'Image);
Put_Line ("a" & N & "b" & F);     ⇒ Put_Line ("a" & N'Image & "b" & F'Image);
Put_Line ("n = " + N);            ⇒ Put_Line ("n = " & N'Image);
Put_Line (Ce);                    ⇒ Put_Line (Ce.all'Image);
Put_Line (V (1));                 ⇒ Put_Line (Integer'Image (V (1)));
Big := V (1);                     ⇒ Big := Long_Integer (Integer'(V (1)));
N := Ce * Ce;                     ⇒ N := Ce.all * Ce.all;
Put_Line (U);                     ⇒ Put_Line (To_String (U));
Put_Line (H);                     ⇒ Put_Line ((1 => H));
U := "text";                      ⇒ U := To_Unbounded_String ("text");
Set_Col (N);                      ⇒ Set_Col (Positive_Count (N));
N := V.Length;                    ⇒ N := Integer (V.Length);
Big := Big + N;                   ⇒ Big := Big + Long_Integer (N);
Draw (K);                         ⇒ Draw (K.all);
N := Ce + 1;                      ⇒ N := Ce.all + 1;
Keep (P);                         ⇒ Keep (P'Access); ⇒ Keep (new Pair'(P));
Each (Tick);                      ⇒ Each (Tick'Access);
B := 1;                           ⇒ B := True;
B := K = 0;                       ⇒ B := K = null;
C := "Red";                       ⇒ C := Red;
F := F * 2 + 1E3;                 ⇒ F := F * 2.0 + 1.0E3;
"""
MAY_CHANGE_THE_VALUE = """
N := F;                           ⇒ N := Integer (F);
F := N / 2;                       ⇒ F := Float (N) / 2.0; ⇒ F := Float (N / 2);
N := N / 2.0;                     ⇒ N := N / 2; ⇒ N := Integer (Float (N) / 2.0);
N := N * 1.5;                     ⇒ N := Integer (Float (N) * 1.5);
Vo := Vo * F;                     ⇒ Vo := Volts (Float (Vo) * F); ⇒ Vo := Vo * Volts (F); ⇒ Vo := Vo * Integer (F);
Ce.all := @ + F;                  ⇒ Ce.all := Integer (Float (@) + F); ⇒ Ce.all := @ + Integer (F);
N := S;                           ⇒ N := Integer'Value (S); ⇒ N := S'Length;
N := H;                           ⇒ N := Character'Pos (H);
N := H mod 16;                    ⇒ N := Character'Pos (H) mod 16;
B := S'Length;                    ⇒ B := S'Length /= 0;
C := N;                           ⇒ C := Color'Val (N);
N := P;                           ⇒ N := P.X; ⇒ N := P.Y;
W := 5;                           ⇒ W := Money.To_Cents (5);
R := 0;                           ⇒ R := (others => 0);
B := K;                           ⇒ B := K /= null;
"""


@pytest.mark.parametrize("row", rows(PREFERRED), ids=lambda row: row[0])
def test_a_fix_that_keeps_the_value_is_preferred(row):
    mending = Mending(program(row[0]))
    assert (mending.texts, mending.preferred) == ([program(each) for each in row[1:]], [program(row[1])])


@pytest.mark.parametrize("row", rows(MAY_CHANGE_THE_VALUE), ids=lambda row: row[0])
def test_one_that_may_change_it_is_never_applied_unasked(row):
    mending = Mending(program(row[0]))
    assert (mending.texts, mending.preferred, mending.certain) == ([program(each) for each in row[1:]], [], None)


def test_an_expression_function_keeps_its_parentheses():
    function = "function Name return Unbounded_String is ({});"
    mending = Mending(program(declarations=function.format('"a"')))
    assert mending.certain == program(declarations=function.format('To_Unbounded_String ("a")'))


def test_the_programs_own_conversion_comes_first_and_neither_is_preferred():
    units = "type Feet is new Float; function To_Volts (X : Feet) return Volts is (0.0); Tall : Feet;"
    mending = Mending(program("Vo := Tall;", units))
    assert mending.titles == ["Write `To_Volts (Tall)`", "Convert to Volts, which rounds"]
    assert mending.preferred == []


def test_a_dispatching_call_stays_one():
    mending = Mending(program("Money.Scale (Any, 2.0);", "Any : access Money.Shape'Class;"))
    assert mending.titles == ["Add .all"]


def test_a_function_of_a_unit_that_is_not_mentioned():
    names = "with Ada.Strings.Unbounded;\npackage Names is\n   Own : Ada.Strings.Unbounded.Unbounded_String;\nend;\n"
    unit = "with Names;\n{}package Main is\n   S : String := {};\nend Main;\n"
    assert Mending(unit.format("", "Names.Own"), names=names).preferred == [
        unit.format("with Ada.Strings.Unbounded;\n", "Ada.Strings.Unbounded.To_String (Names.Own)")
    ]


@pytest.mark.parametrize(
    ("slip", "meant"),
    [("Go;", "Go.all;"), ("Money.Scale (Money.Shape (Any), 1.0);", "Money.Scale (Money.Shape (Any.all), 1.0);")],
)
def test_a_dereference_that_no_expected_type_calls_for(slip, meant):
    declarations = "Go : access procedure; Any : access Money.Shape'Class;"
    assert Mending(program(slip, declarations)).preferred == [program(meant, declarations)]


def test_a_callback_that_has_parameters():
    declarations = "procedure Run (What : access procedure (Shape : Pair)) is null;"
    assert Mending(program("Run (Draw);", declarations)).preferred == [program("Run (Draw'Access);", declarations)]


def test_a_nested_callback_is_explained():
    nested = "type Action is access procedure;"
    nested += "procedure Z is procedure Y is null; A : Action := Y'Access; begin null; end;"
    assert Mending(program(declarations=nested)).advice.startswith("declare `Y` no deeper than `Action`")


def test_an_object_is_made_aliased_for_its_access():
    mending = Mending(program("Keep (Q);", "Q : Pair;"))
    assert mending.texts[0] == program("Keep (Q'Access);", "Q : aliased Pair;")


def test_an_out_parameter_gets_no_fix_that_is_not_a_variable():
    assert Mending(program("Money.Add (N, 1);")).texts == []


@pytest.mark.parametrize(
    ("statement", "advice"),
    [
        ("Put_Line (U);", "write `To_String (U)`"),
        ("N := len (S);", "write `S'Length`"),
        ("C := C + 1;", "write `Color'Succ (C)`"),
        ("F := Sqrt (F);", "add `with Ada.Numerics.Elementary_Functions; use Ada.Numerics.Elementary_Functions;`"),
        ("Draw (N);", ""),
    ],
)
def test_a_terminal_is_told_what_an_editor_would_offer(statement, advice):
    assert Mending(program(statement)).advice == advice


def test_two_types_of_one_name_are_told_apart():
    declarations = "package Art is type Color is (Red); Tone : Color; end Art;"
    message = Mending(program("C := Art.Tone;", declarations)).message
    assert message == "expected type `Color`, but `Art.Tone` is of type `Art.Color`"
