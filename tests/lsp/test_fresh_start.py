"""Whatever edits led to some texts, the server says of them what a fresh start would."""

import re

from hypothesis import given, seed, settings
from hypothesis import strategies as st

from lsp.stepped import TOKEN, Server

FILES = {
    "shapes.ads": """\
package Shapes is
   type Color is (Red, Green, Blue);
   type Side is range 0 .. 99;
   Unit : constant Side := 2 * 3;  --  The usual length.
   type Shape is tagged private;
   function Area (Of_It : Shape) return Side;
   procedure Grow (It : in out Shape; By : Side := Unit);
   generic
      type Item is private;
   function Same (Value : Item) return Item;
private
   type Shape is tagged record
      Width : Side := Unit;
   end record;
end Shapes;
""",
    "shapes.adb": """\
package body Shapes is
   function Area (Of_It : Shape) return Side is
      Width : constant Side := Of_It.Width;
   begin
      if Width > Unit then
         return Width * Width;
      end if;
      return Unit + 1;
   end Area;
   Limit : constant Side := 50;
   procedure Clamp (It : in out Shape) is separate;
   procedure Grow (It : in out Shape; By : Side := Unit) is
   begin
      It.Width := It.Width + By;
      Clamp (It);
   end Grow;
   function Same (Value : Item) return Item is
   begin
      return Value;
   end Same;
end Shapes;
""",
    "shapes-clamp.adb": """\
separate (Shapes)
procedure Clamp (It : in out Shape) is
   Most : constant Side := Limit + 1;
   procedure Cut is separate;
begin
   Cut;
end Clamp;
""",
    "shapes-clamp-cut.adb": """\
separate (Shapes.Clamp)
procedure Cut is
begin
   It.Width := Side'Min (It.Width, Most);
end Cut;
""",
    "main.adb": """\
with Shapes; use Shapes;
procedure Main is
   function Copy is new Same (Color);
   S : Shape;
   C : Color := Copy (Red);
   Twice : constant Side := Unit * 2;
   procedure Show (N : Side) is
      Half : Side := N / 2;
   begin
      Half := Half + True;
      for I in 1 .. Twice loop
         Half := Half + I;
      end loop;
   end Show;
begin
   case C is
      when Red => Show (S.Area);
      when Green | Blue => S.Grow (By => Twice);
   end case;
   declare
      Big : constant Boolean := not S.Area = 1;
   begin
      Show (if Big then 1 else Unit);
   end;
end Main;
""",
}
WORDS = ["", "Unit", "Width", "Limit", "Half", "Red", "Side", "Shapes", "7", "1.5", "True", "+", ";", "(", ")", '"']
WORDS += ["--", "\n", "end", "begin", "is", "if", "constant"]
LINES = ["", "null;\n", "Half := 0;\n", "Unit : Float;\n", "Show (Red);\n", "return;\n", "end if;\n", "<<Half>>\n"]
LINES += ["procedure Show (C : Color) is null;\n", "declare Unit : Color; begin Unit := Red; end;\n", "use Shapes;\n"]


def random_edit(text, random):
    if random.random() < 0.3:
        line = random.choice(list(re.finditer(r".*\n?", text)))
        return line.start(), random.choice(line.span()), random.choice(LINES)
    token = random.choice(list(TOKEN.finditer(text)))
    return token.start(), random.choice([token.start(), token.end(), token.end()]), random.choice(WORDS)


def play(root, random):
    for name, text in FILES.items():
        (root / name).write_text(text)
    server, undo = Server(root, FILES), []
    server.settle()
    for _ in range(random.randint(1, 8)):
        name, chance = random.choice([*FILES, "main.adb"]), random.random()
        if name not in server.texts:
            server.open(name, (root / name).read_text())
        elif chance < 0.1:
            server.close(name)
            undo.clear()
            if random.random() < 0.5:
                start, end, new = random_edit(FILES[name], random)
                (root / name).write_text(FILES[name][:start] + new + FILES[name][end:])
                server.session.changed_on_disk([root / name])
        elif chance < 0.2:
            server.fixes(name)  # trial edits must leave no trace
        elif chance < 0.45 and undo:
            server.edit(*undo.pop())
        else:
            start, end, new = random_edit(server.texts[name], random)
            undo.append((name, start, start + len(new), server.texts[name][start:end]))
            server.edit(name, start, end, new)
        chance = random.random()
        if chance < 0.6:
            server.settle()
        elif chance < 0.8:
            server.session.publish_owed(lambda: random.random() < 0.5)
    fresh = Server(root, server.texts)
    diagnostics = server.diagnostics()
    assert diagnostics == fresh.diagnostics(), server.texts
    assert [each for found in diagnostics.values() for each in found if each["code"] == "internal-error"] == []
    assert server.hovers() == fresh.hovers(), server.texts


def test_the_starting_point_has_just_its_two_mistakes(tmp_path):
    diagnostics = Server(tmp_path, FILES).diagnostics()
    assert [(name, each["range"]["start"]["line"]) for name in FILES for each in diagnostics[name]] == [
        ("main.adb", 9),
        ("main.adb", 20),
    ]


@seed(5)
@settings(max_examples=40, deadline=None, database=None)
@given(random=st.randoms(use_true_random=True))
def test_any_edits_end_as_a_fresh_start_does(tmp_path_factory, random):
    play(tmp_path_factory.mktemp("edits"), random)
