"""Text before and text after. Every fix that is offered must clear its diagnostic and add none."""

from adalens.ide.edits import applied, is_preferred
from adalens.ide.fixes import advice, certain_fix, fixes_for_each
from adalens.ide.library import library_of
from ide.bench import Bench

DECLARATIONS = """\
with Ada.Containers.Vectors;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO; use Ada.Text_IO;
procedure Main is
   package Lists is new Ada.Containers.Vectors (Positive, Integer);
   package Money is
      type Cents is record Count : Long_Integer; end record;
      function To_Cents (Amount : Integer) return Cents is (Count => Long_Integer (Amount));
      procedure Add (Sum : in out Cents; More : Integer) is null;
      type Shape is tagged null record;
      procedure Scale (S : in out Shape; By : Float) is null;
   end Money;
   type Color is (Red, Green, Blue);
   type Pair is record X, Y : Integer; end record;
   type Link is access all Pair;
   type Cell is access Integer;
   type Row is array (Positive range <>) of Integer;
   type Grid is array (1 .. 3, 1 .. 3) of Integer;
   type Volts is delta 0.01 range 0.0 .. 100.0;
   procedure Draw (Shape : Pair) is null;
   procedure Keep (Shape : Link) is null;
   procedure Each (What : access procedure) is null;
   procedure Tick is null;
   N, M : Integer; Big : Long_Integer; F : Float; Vo : Volts; B : Boolean; C : Color; H : Character;
   S : String := "abc"; U : Unbounded_String; V : Lists.Vector; R : Row (1 .. 3); G : Grid;
   P : aliased Pair; K : Link; Ce : Cell; W : Money.Cents;
"""


def program(statements="null;", declarations=""):
    return f"{DECLARATIONS}   {declarations}\nbegin\n   {statements}\nend Main;\n"


class Mending:
    """The fixes of a text's only diagnostic."""

    def __init__(self, text, **others):
        bench = Bench(text, **others)
        before = bench.messages
        assert len(before) == 1, before
        [diagnostic] = bench.analysis.diagnostics
        self.message = diagnostic.message
        self.advice = advice(bench.analysis, diagnostic, library_of(bench.workspace.project))
        certain = certain_fix(bench.analysis, diagnostic)
        self.certain = certain and applied(text, certain.edits)
        [fixes] = fixes_for_each(bench.workspace, bench.path, [diagnostic])
        self.titles = [each.title for each in fixes]
        self.texts = [applied(text, each.edits) for each in fixes]
        self.preferred = [applied(text, each.edits) for each in fixes if is_preferred(each, fixes)]
        assert (bench.workspace.text(bench.path), bench.messages) == (text, before)  # trials leave no trace
        for result in self.texts:
            bench.workspace.open(bench.path, result)
            assert bench.messages == [], result


def rows(table):
    """Each line has a slip, then all its fixes in order, with `⇒` before each."""
    return [[each.strip() for each in line.split("⇒")] for line in table.strip().splitlines()]
