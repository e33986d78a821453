"""Parentheses, clauses and choices, and which fixes are certain."""

import pytest

from adalens.ide.edits import applied
from adalens.ide.fixes import certain_fix, fixes_for_each
from ide.bench import Bench, program
from ide.fixes.trying import Mending

SHAPES = "package Shapes is\n   type Side is range 0 .. 9;\n   Unit : constant Side := 1;\nend Shapes;\n"
PLANS = "with Shapes;\npackage Plans is\n   Width : Shapes.Side := 2;\nend Plans;\n"


def fixed(text):
    return Mending(text, shapes=SHAPES, plans=PLANS).texts


def check(before, *afters, exactly=True):
    for line_end in ("\n", "\r\n"):
        results = fixed(before.replace("\n", line_end))
        assert results[: None if exactly else len(afters)] == [each.replace("\n", line_end) for each in afters]


def check_statements(before, *afters, exactly=True):
    check(program(before), *map(program, afters), exactly=exactly)


@pytest.mark.parametrize(
    "texts",
    [
        ("A := A and B or A;", "A := (A and B) or A;", "A := A and (B or A);"),
        ("A := A and then B and A;", "A := A and then (B and A);", "A := (A and then B) and A;"),
        ("I := I ** 2 ** 3;", "I := I ** (2 ** 3);", "I := (I ** 2) ** 3;"),
        ("A := I = 1 = B;", "A := (I = 1) = B;"),
        ("A := B = I = 1;", "A := B = (I = 1);"),
        ("I := I * -1;", "I := I * (-1);"),
        ("F := F ** -3;", "F := F ** (-3);"),
        ("A := not not B;", "A := not (not B);"),
        ("A := not I = 1;", "A := not (I = 1);"),
        ("A := not I in 1 .. 3;", "A := not (I in 1 .. 3);"),
        ("A := U and 1 = 1;", "A := (U and 1) = 1;"),
        ("if U and 1 /= 0 then null; end if;", "if (U and 1) /= 0 then null; end if;"),
        ("I := if A then 1 else 2;", "I := (if A then 1 else 2);"),
        ("I := case A is when True => 1, when False => 2;", "I := (case A is when True => 1, when False => 2);"),
        ("A := for all E of S => E /= ' ';", "A := (for all E of S => E /= ' ');"),
        ("I := declare D : constant Integer := 2; begin D;", "I := (declare D : constant Integer := 2; begin D);"),
        ("A := not  -- why\n\tI  =  1;  -- so", "A := not  -- why\n\t(I  =  1);  -- so"),
        ("I := -I mod 5;", "I := -(I mod 5);", "I := (-I) mod 5;"),
    ],
    ids=lambda texts: texts[0],
)
def test_parentheses(texts):
    check_statements(*texts)


@pytest.mark.parametrize(
    "texts",
    [
        ("Put (Red);", "Put (Color'(Red));", "Put (Light'(Red));"),
        ("F := I;", "F := Float (I);"),
        ("F := F * I;", "F := F * Float (I);"),
        ("F := 1;", "F := 1.0;"),
        ("F := F + 1;  -- step", "F := F + 1.0;  -- step"),
        ("I := 2.0;", "I := 2;"),
        ("R := (5);", "R := (1 => 5);"),
        ("I := Cuont;", "I := Count;"),
        ("A := I == 1;", "A := I = 1;"),
        ("A := I != 1;", "A := I /= 1;"),
        ("A := A&&B;", "A := A and then B;"),
        ("A := A || B;", "A := A or else B;"),
        ("I = 1;", "I := 1;"),
        ("I := 1  -- one\n   I := 2;", "I := 1;  -- one\n   I := 2;"),
    ],
    ids=lambda texts: texts[0],
)
def test_the_first_fixes_of_a_statement(texts):
    check_statements(*texts, exactly=False)


def test_an_ambiguous_name_is_prefixed():
    packages = "package X is V : Integer; end X; package Y is V : Integer; end Y; use X, Y;"
    assert sorted(fixed(program("I := V;", packages))) == [program(f"I := {each}.V;", packages) for each in "XY"]


def test_a_missing_else():
    [result] = fixed(program("I := (if A then 1);"))
    assert "I := (if A then 1 else " in result


def test_missing_choices_of_a_statement():
    case = "case C is\n      when Red =>\n         null;  -- nothing yet{}\n   end case;"
    added = "\n      when {} =>\n         null;"
    check_statements(case.format(""), *(case.format(added.format(each)) for each in ("Green | Blue", "others")))


def test_missing_choices_of_an_expression():
    case = "I := (case C is when Red | Green => 1{});"
    added = ", when {} => raise Program_Error"
    check_statements(case.format(""), *(case.format(added.format(each)) for each in ("Blue", "others")))


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", "with Shapes;\n\n"),
        ("--  Header\n\n--  About Main\n", "--  Header\n\nwith Shapes;\n\n--  About Main\n"),
        ("with Plans;  -- first\n\n", "with Plans;  -- first\nwith Shapes;\n\n"),
    ],
)
def test_a_missing_with(before, after):
    unit = "package Main is\n   N : Shapes.Side;\nend Main;\n"
    check(before + unit, after + unit)


def test_a_missing_with_of_a_predefined_unit():
    unit = 'procedure Main is\nbegin\n   Ada.Text_IO.Put_Line ("Hello");\nend Main;\n'
    check(unit, f"with Ada.Text_IO;\n\n{unit}")


def test_a_missing_with_of_a_grandchild():
    unit = "with Ada.Tags;\n{}package Main is\n   S : Ada.Strings.Unbounded.Unbounded_String;\nend Main;\n"
    check(unit.format(""), unit.format("with Ada.Strings.Unbounded;\n"))


def test_use_type_goes_last_among_the_declarations():
    unit = "with Shapes;\nprocedure Main is\n\tN : Shapes.Side := 0;  -- mine\n{}begin\n\tN := N + 1;\nend Main;\n"
    check(unit.format(""), unit.format("\tuse type Shapes.Side;\n"))


def test_use_type_goes_before_the_declaration_that_needs_it():
    unit = "with Shapes;\npackage Main is\n{}   --  Twice.\n   N : Shapes.Side := Shapes.Unit * 2;\nend Main;\n"
    check(unit.format(""), unit.format("   use type Shapes.Side;\n"))


def test_use_type_brings_its_with():
    unit = "with Plans;\n{}procedure Main is\nbegin\n   Plans.Width := Plans.Width + 1;\nend Main;\n"
    check(unit.format(""), unit.format("with Shapes; use type Shapes.Side;\n"))


def test_use_type_of_a_local_package():
    [result] = fixed(program("M := M + 1;"))
    assert "   use type Units.Meters;\nbegin" in result


@pytest.mark.parametrize(("statement", "is_certain"), [("I = 1;", True), ("A := A and B or A;", False)])
def test_only_a_fix_with_one_meaning_is_certain(statement, is_certain):
    analysis = Bench(program(statement)).analysis
    assert (certain_fix(analysis, analysis.diagnostics[0]) is not None) == is_certain


def test_groupings_are_tried_for_a_file_that_is_not_open(tmp_path):
    path, text, workspace = tmp_path / "main.adb", program("A := not I = 1;"), Bench("").workspace
    path.write_text(text)
    [[fix]] = fixes_for_each(workspace, path, workspace.check(path).diagnostics[:1])
    assert applied(text, fix.edits) == program("A := not (I = 1);")
