"""Definitions, the outline, inlay hints and signatures."""

import pytest

from adalens.ide.definition import definitions_at
from adalens.ide.hints import hints_in
from adalens.ide.outline import outline
from ide.bench import Bench, program

SHAPES = """\
package Shapes is
   type Shape is tagged null record;
   function Area (Of_It : Shape) return Float;
   function "=" (Left, Right : Shape) return Boolean;
   type Square is new Shape with null record;
   type Hidden is private;
   generic
      type Item is private;
      Size : Positive := 8;
   package Stacks is
      procedure Push (Value : Item);
   end Stacks;
private
   type Hidden is new Integer;
end Shapes;
"""


def client(statement):
    return Bench(
        f"""with Shapes; use Shapes;
procedure Main is
   S : Square;
   T : Shape;
   package Floats is new Stacks (Float);
   procedure Later;
   procedure Later is null;
begin
   {statement}
end Main;
""",
        shapes=SHAPES,
    )


def definitions(bench):
    found = [(each.source, each.start, each.end) for each in definitions_at(bench.analysis, bench.cursor)]
    return [f"{s.path.name}:{s.line_and_column(start)[0] + 1} {s.text[start:end]}" for s, start, end in found]


@pytest.mark.parametrize(
    ("statement", "first"),
    [
        ("Floats.Push (¦Area (S));", "shapes.ads:3 Area"),
        ("Floats.Push (S.¦Area);", "shapes.ads:3 Area"),
        ("Floats.Push (Area (¦Of_It => S));", "shapes.ads:3 Of_It"),
        ("Floats.¦Push (1.0);", "shapes.ads:11 Push"),
        ("¦Floats.Push (1.0);", "main.adb:5 Floats"),
        ("if T ¦= T then null; end if;", 'shapes.ads:4 "="'),
        ("if T ¦/= T then null; end if;", 'shapes.ads:4 "="'),
        ("declare H : ¦Hidden; begin null; end;", "shapes.ads:6 Hidden"),
        ("¦Shapes.Hidden'Write (null, T);", "shapes.ads:1 Shapes"),
        ("declare P : access procedure (N : Integer); begin ¦P (1); end;", "main.adb:9 P"),
        ("Outer : loop\n null; end loop ¦Outer;", "main.adb:9 Outer"),
        ("¦Later;", "main.adb:6 Later"),
        ("Outer : loop\n exit ¦Outer; end loop Outer;", "main.adb:9 Outer"),
    ],
)
def test_definition(statement, first):
    assert definitions(client(statement))[0] == first


def test_definition_is_of_the_chosen_overload():
    assert definitions(Bench(program("¦Put (Amber);"))) == ["main.adb:24 Put"]
    assert definitions(Bench(program("U := U ¦+ 1;"))) == ["main.adb:7 Byte"]
    assert definitions(Bench(program("I := I ¦+ 1;"))) == []


def test_definition_of_a_withed_unit():
    bench = Bench("with ¦Shapes;\npackage Main is\nend Main;\n", shapes=SHAPES)
    assert definitions(bench) == ["shapes.ads:1 Shapes"]


def shown(symbols):
    return [(each.name, each.kind, *([shown(each.children)] if each.children else [])) for each in symbols]


def test_outline():
    text = """package body A.B is
   type Color is (Red, Green);
   type Pair (Big : Boolean) is record X : Integer; end record;
   Max : constant := 3;
   Oops : exception;
   protected Lock is entry Seize; end Lock;
   function "+" (P : Pair) return Pair is
   begin
      declare Copy : Pair := P; begin return Copy +
      end;
   end "+";
end A.B;
"""
    inside = [
        ("Color", "enumeration", [("Red", "literal"), ("Green", "literal")]),
        ("Pair", "record", [("Big", "component"), ("X", "component")]),
        ("Max", "constant"),
        ("Oops", "exception"),
        ("Lock", "concurrent", [("Seize", "entry")]),
        ('"+"', "operator", [("Copy", "variable")]),
    ]
    assert shown(outline(Bench(text).analysis.tree)) == [("A.B", "package", inside)]


@pytest.mark.parametrize(
    ("declaration", "labels"),
    [
        ("N : constant := Kilo * 4¦;", ["= 4_000"]),
        ("N : constant Color := Color'Last¦;", ["= Blue"]),
        ("N : constant := 1.0 / 8.0¦;", ["= 0.125"]),
        ("N : constant := 10 ** 100 / 3¦;", ["≈ 3.33333E+99"]),
        ("N : constant := -5;", []),
        ("N : constant := 1.0 / 3.0;", []),
        ("N : constant Color := Blue;", []),
        ("N : constant Integer := I + 1;", []),
        ("N : Integer := 1 + 1;", []),
    ],
)
def test_hints(declaration, labels):
    bench = Bench(program(declarations=declaration))
    hints = hints_in(bench.analysis, 0, len(bench.text))
    assert [(each.offset, each.label) for each in hints] == [(bench.cursor, label) for label in labels]
    assert hints_in(bench.analysis, 0, 100) == []
