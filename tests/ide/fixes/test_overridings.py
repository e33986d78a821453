"""Writing the overridings that a type lacks: text before and text after."""

import pytest

from ide.bench import Bench
from ide.fixes.test_bodies import FAILS, fixed, local

SIZES = "package Sizes is\n   type Metres is digits 6;\n   Step : constant := 0.5;\nend Sizes;\n"
SHAPES = """\
with Sizes; use Sizes;
package Shapes is
   type Shape is interface;
   subtype Share is Float range 0.0 .. 1.0;
   function Area (Item : Shape) return Float'Base is abstract;
   procedure Move
     (Item : not null access Shape; X, Y : Metres := Metres (Step); Like : in out Shape'Class; Part : Share)
   is abstract;
   procedure Visit (Item : Shape; Process : access procedure (Side : Share)) is abstract;
   procedure Draw (Item : Shape) is null;
end Shapes;
"""


def test_each_name_is_written_as_the_type_s_package_sees_it():
    head, tail = "package Rings is\n   type Ring is new Shapes.Shape with null record;  -- round\n", "end Rings;\n"
    added = """
   overriding function Area (Item : Ring) return Float'Base;

   overriding procedure Move
     (Item : not null access Ring;
      X, Y : Sizes.Metres := Sizes.Metres (Sizes.Step);
      Like : in out Shapes.Shape'Class;
      Part : Shapes.Share);

   overriding procedure Visit
     (Item    : Ring;
      Process : access procedure (Side : Shapes.Share));
"""
    after = fixed(f"with Shapes;\n{head}{tail}", shapes=SHAPES, sizes=SIZES)
    assert after == [f"with Shapes;\nwith Sizes;\n{head}{added}{tail}"]


def test_a_private_extension_overrides_in_its_visible_part():
    text = """\
package Pets is
   type Pet is tagged null record;
   function Born return Pet is (null record);
   type Cat is new Pet with private;
{}private
   type Cat is new Pet with record
      Lives : Natural;
   end record;
end Pets;
"""
    assert fixed(text.format("")) == [text.format("\n   overriding function Born return Cat;\n")]


def test_the_actual_stands_for_a_formal_type():
    sinks = """\
generic
   type Element is private;
package Sinks is
   type Sink is interface;
   procedure Put (Into : in out Sink; Item : Element) is abstract;
end Sinks;
"""
    text = (
        "with Sinks;\npackage Logs is\n   package Counts is new Sinks (Natural);\n"
        "   type Log is new Counts.Sink with null record;\n{}end Logs;\n"
    )
    added = "\n   overriding procedure Put (Into : in out Log; Item : Natural);\n"
    assert fixed(text.format(""), sinks=sinks) == [text.format(added)]


def test_in_a_body_the_bodies_come_last():
    pets = "package Pets is\n   type Pet is interface;\n   procedure Feed (Item : Pet) is abstract;\nend Pets;\n"
    type, other = "type Cat is new Pets.Pet with null record;\n", "Tom : Cat;\n"
    declaration = "\noverriding procedure Feed (Item : Cat);\n"
    body = f"\noverriding procedure Feed (Item : Cat) is\nbegin\n   {FAILS}\nend Feed;"
    before, after = ("with Pets;\n" + local(each) for each in (type + other, type + declaration + other + body))
    assert fixed(before, pets=pets) == [after]


def test_a_subprogram_that_nearly_overrides_is_pointed_out():
    pets = "package Pets is\n   type Pet is interface;\n   procedure Feed (Item : Pet) is abstract;\nend Pets;\n"
    text = local("type Cat is new Pets.Pet with null record;\nprocedure Feed (Item : Cat; Grams : Natural) is null;")
    [missing] = Bench(f"with Pets;\n{text}", pets=pets).analysis.diagnostics
    assert missing.notes[-1].message == "this `Feed` does not override it: it has 2 parameters here, and 1 there"


@pytest.mark.parametrize(("unit", "kind"), [("task", "entry"), ("protected", "procedure")])
def test_a_task_or_a_protected_type_gets_them_without_the_first_parameter(unit, kind):
    text = (
        "package Pipes is\n   type Sink is synchronized interface;\n"
        "   procedure Put (Into : in out Sink; Item : Natural) is abstract;\n"
        f"   {unit} type Pipe is new Sink with  -- one way\n{{}}   end Pipe;\nend Pipes;\n"
    )
    assert fixed(text.format("")) == [text.format(f"      overriding {kind} Put (Item : Natural);\n")]
