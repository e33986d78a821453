import pytest

from adalens.ide.signatures import signatures_at
from ide.bench import Bench, program

SHAPES = """\
package Shapes is
   type Shape is tagged null record;
   function Area (Of_It : Shape) return Float is (0.0);
   type Square is new Shape with null record;
   generic
      type Item is private;
      Size : Positive := 8;
   package Stacks is
      procedure Push (Value : Item);
   end Stacks;
end Shapes;
"""
CLIENT = """\
with Ada.Text_IO; use Ada.Text_IO;
with Shapes; use Shapes;
procedure Main is
   T : Shape;
   package Floats is new Stacks (Float);
begin
   {}
end Main;
"""


def active(bench):
    found = signatures_at(bench.analysis, bench.cursor)
    if found is None:
        return None
    signature = found.signatures[found.active]
    return len(found.signatures), signature.label[slice(*signature.parameters[signature.active_parameter])]


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("Put (F, ¦", (3, "Fore : Natural := 2")),
        ("Put (F, Aft => ¦);", (3, "Aft : Natural := 3")),
        ("Put (Float (I) * (F + 1.0), 1 + (2 * ¦", (3, "Fore : Natural := 2")),
        ("Put (F, R (¦", (3, "Fore : Natural := 2")),
        ('P := "+" (P, ¦', (1, "Right : Pair")),
        ("Put (F);¦", None),
        ("I := (¦", None),
    ],
)
def test_signature_of_a_call_being_typed(statement, expected):
    assert active(Bench(program(statement))) == expected


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("Floats.Push (¦", (1, "Value : Float")),
        ("Floats.Push (Area (T¦", (2, "Of_It : Shape")),
        ("declare package P is new Stacks (Integer, ¦); begin null; end;", (1, "Size : Positive := 8")),
    ],
)
def test_signatures_from_another_file(statement, expected):
    assert active(Bench(CLIENT.format(statement), shapes=SHAPES)) == expected


@pytest.mark.parametrize(
    ("statement", "parameters"),
    [
        ('Put_Line ("hi"¦', "Item : String"),
        ('Put ("hi¦', "Item : String"),
        ('Put ("a" & ¦', "Item : String"),
        ("Put ('a'¦);", "Item : Character"),
        ("Put_Line (¦", "Item : String"),
        ("Put_Line (Standard_Error¦", "File : File_Type; Item : String"),
        ('Put (¦Standard_Error, "a");', "File : File_Type; Item : String"),
    ],
)
def test_it_starts_on_the_overload_that_fits(statement, parameters):
    bench = Bench(CLIENT.format(statement), shapes=SHAPES)
    found = signatures_at(bench.analysis, bench.cursor)
    assert found.signatures[found.active].label.endswith(f"({parameters})")
