"""Writing missing bodies, and making a profile conform: text before and text after."""

from textwrap import dedent

import pytest

from adalens.ide.edits import applied
from adalens.ide.fixes import fixes_for_each
from adalens.ide.fixes.missing_bodies import body_file_fixes
from ide.bench import FOLDER, Bench

FAILS = 'raise Program_Error with "not implemented";'
SHOP = """\
package Shop is
   procedure Open;
   function Price
     (Item  : String;
      Count : Positive := 1) return Float;
   procedure Close;
end Shop;
"""
PRICE = f"""
   function Price
     (Item  : String;
      Count : Positive := 1) return Float
   is
   begin
      return {FAILS}
   end Price;
"""
HEAD = "package body Shop is\n   procedure Open is\n   begin\n      null;\n   end Open;  -- at nine\n"
TAIL = "\n   -- At five.\n   procedure Close is null;\nend Shop;\n"


def fixed(text, **others):
    """The text after each fix of its only diagnostic; nothing is wrong with any."""
    bench = Bench(text, **others)
    assert len(bench.messages) == 1, bench.messages
    [fixes] = fixes_for_each(bench.workspace, bench.path, bench.analysis.diagnostics)
    results = [applied(text, each.edits) for each in fixes]
    assert [Bench(each, **others).messages for each in results] == [[]] * len(results)
    return results


def local(declarations, statements="null;"):
    inside = "".join(f"   {line}".rstrip() + "\n" for line in dedent(declarations).strip().split("\n"))
    return f"procedure Main is\n{inside}begin\n   {statements}\nend Main;\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_body_goes_where_the_specification_has_it(line_end):
    before, after = (each.replace("\n", line_end) for each in (HEAD + TAIL, HEAD + PRICE + TAIL))
    assert fixed(before, shop=SHOP) == [after]


def test_an_empty_package_body_gets_every_kind():
    spec = """\
package Shop is
   protected type Till is
      entry Pay (1 .. 3) (Sum : Float);
      function "-" (Sum : Float) return Float;
   end Till;
   task Clerk;
   generic
   procedure Sell;
   package Back is
      procedure Fill;
   end Back;
   procedure Beep with Import;
end Shop;
"""
    assert fixed("package body Shop is\nend Shop;\n", shop=spec) == [
        f"""\
package body Shop is

   protected body Till is

      entry Pay (for Index in 1 .. 3) (Sum : Float) when True is
      begin
         {FAILS}
      end Pay;

      function "-" (Sum : Float) return Float is
      begin
         return {FAILS}
      end "-";

   end Till;

   task body Clerk is
   begin
      null;
   end Clerk;

   procedure Sell is
   begin
      {FAILS}
   end Sell;

   package body Back is

      procedure Fill is
      begin
         {FAILS}
      end Fill;

   end Back;
end Shop;
"""
    ]


def test_a_local_body_follows_what_it_would_freeze():
    before = "procedure Ring;\ntype Cell;\ntype Cell is null record;"
    assert fixed(local(before)) == [local(f"{before}\n\nprocedure Ring is\nbegin\n   {FAILS}\nend Ring;")]


def test_a_body_goes_into_that_of_a_local_package():
    before = "package Bell is\n   procedure Ring;\nend Bell;\npackage body Bell is\n{}end Bell;"
    ring = f"\n   procedure Ring is\n   begin\n      {FAILS}\n   end Ring;\n"
    assert fixed(local(before.format(""))) == [local(before.format(ring))]


def test_an_indicator_keeps_its_own_line():
    heading = 'overriding\nfunction "+" (Left  : Sum;\n              Right : Sum) return Sum'
    [after] = fixed(local(f"type Sum is range 0 .. 9;\n{heading};"))
    assert after.count(heading.replace("\n", "\n   ")) == 2


def test_a_function_of_ada_95_has_a_return_statement():
    [after] = fixed("pragma Ada_95;\n" + local("function Half (N : Integer) return Integer;"))
    assert "      raise Program_Error;\n      return Half (N);\n" in after


@pytest.mark.parametrize(
    ("declared", "before", "after"),
    [
        ("(N : in out Natural)", "(N : in out Integer) is null", "(N : in out Natural) is null"),
        ("(N : Integer := 1)", "(N : Integer) is null", "(N : Integer := 1) is null"),
        (
            "(N : out Integer)",
            "(M : out Integer) is begin M := Set.M; end",
            "(N : out Integer) is begin N := Set.N; end",
        ),
        (
            "(A, B : out Integer)",
            "(B, A : out Integer) is begin A := 1; end",
            "(A, B : out Integer) is begin A := 1; end",
        ),
    ],
)
def test_a_body_gets_the_profile_of_its_declaration(declared, before, after):
    text = "procedure Set {};\nprocedure Set {};"
    assert fixed(local(text.format(declared, before))) == [local(text.format(declared, after))]


def test_a_body_with_other_types_is_mended_or_joined_by_another():
    wrong = PRICE.replace(";\n      Count : Positive := 1", "")
    mended, joined = fixed(HEAD + wrong + TAIL, shop=SHOP)
    assert (mended, joined) == (HEAD + PRICE + TAIL, HEAD + PRICE + wrong + TAIL)


def test_an_accept_statement_gets_the_profile_of_its_entry():
    text = "task T is\n   entry E (Boolean) (N : out Natural);\nend T;\n"
    text += "task body T is\nbegin\n   accept E (True) (N : {});\nend T;"
    assert fixed(local(text.format("Natural"))) == [local(text.format("out Natural"))]


def test_an_overriding_gets_the_inherited_profile():
    shapes = "package Shapes is\n   type Shape is tagged null record;\n"
    shapes += "   procedure Draw (S, T : access Shape; Scale : Float) is null;\nend Shapes;\n"
    text = "with Shapes;\npackage Main is\n   type Box is new Shapes.Shape with null record;\n"
    text += "   overriding procedure Draw ({}) is null;\nend Main;\n"
    assert fixed(text.format("S : Box"), shapes=shapes) == [text.format("S, T : access Box; Scale : Float")]


def from_specification(name, body=None):
    bench = Bench("procedure Main is\nbegin\n   null;\nend Main;\n", shop=SHOP)
    if body is not None:
        bench.workspace.open(FOLDER / "shop.adb", body)
    fixes = body_file_fixes(bench.workspace, bench.workspace.check(FOLDER / "shop.ads"), SHOP.index(name))
    return [(each.title, each.path.name, applied(body or "", each.edits)) for each in fixes]


def test_a_specification_offers_to_write_into_its_body():
    written = [("Write the body of `Price` in shop.adb", "shop.adb", HEAD + PRICE + TAIL)]
    assert from_specification("Price", HEAD + TAIL) == from_specification("Shop", HEAD + TAIL) == written
    assert from_specification("Open", HEAD + TAIL) == from_specification("Count", HEAD + TAIL) == []


def test_a_specification_offers_to_create_its_body():
    [(title, name, text)] = from_specification("Price")
    assert (title, name) == ("Create shop.adb, with the bodies to write", "shop.adb")
    assert PRICE in text
    assert Bench(text, shop=SHOP).messages == []


def test_a_body_with_another_profile_is_made_to_conform_and_not_written_again():
    spec = "package Shop is\n   procedure Open;\n   function Price return Float;\nend Shop;\n"
    body = "package body Shop is\n   function Price return Integer is\n   begin\n      return 1;\n   end;\nend Shop;\n"
    bench = Bench(body, shop=spec)
    fixes = fixes_for_each(bench.workspace, bench.path, bench.analysis.diagnostics)
    assert [[fix.title for fix in each] for each in fixes] == [
        ["Write the body of `Open`"],
        ["Give `Price` the profile of its declaration", "Write the body of `Price`"],
    ]
