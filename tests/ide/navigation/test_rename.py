"""Rename changes the marked names and no others, or refuses with the reason."""

import pytest

from adalens.ide.navigation.refusals import Refusal
from ide.navigation.desk import Desk

RENAMED = {
    "one overload, with its body, end name and named calls": """
== p.ads
package P is
   procedure «Put» (Item : Integer);  -- Put
   procedure Put (Item : Boolean);
   Text : constant String := "Put";
end P;
== p.adb
package body P is
   procedure «Put» (Item : Integer) is
   begin
      P.«PUT» («Put».Item);
   end «put»;
   procedure Put (Item : Boolean) is begin «Put» (1); end Put;
end P;
== main.adb
with P; use P;
procedure Main is
   procedure Show (X : Integer) renames «Put»;
   A : access procedure (X : Integer) := «Put»'Access;
begin
   «Put» (Item => 1); Put (True);
end Main;
""",
    "a parameter, in contracts, a stub and its subunit": """
== p.ads
package P is
   procedure Go («Item» : in out Integer) with Pre => «Item» > 0, Post => «Item» = «Item»'Old,
      Depends => («Item» => «Item»);
   procedure Other (Item : Integer) is null;
end P;
== p.adb
package body P is
   procedure Go («Item» : in out Integer) is separate;
end P;
== p-go.adb
separate (P)
procedure Go («Item» : in out Integer) is
   pragma Unreferenced («Item»);
begin
   Other (Item => «Item»);
end Go;
== main.adb
with P;
procedure Main is
   Item : Integer := 1;
begin
   P.Go («Item»  -- the formal
         => Item);
end Main;
""",
    "a parameter of a result's anonymous type, in an extended return too": """
== p.ads
package P is
   function Maker return access procedure («Seed» : Integer);
end P;
== p.adb
package body P is
   function Maker return access procedure («Seed» : Integer) is
   begin
      return Result : access procedure («Seed» : Integer) do
         Result («Seed» => 1);
      end return;
   end Maker;
end P;
""",
    "a component, seen without a with clause": """
== p.ads
package P is
   type R is record
      «Size», Other : Integer;
   end record;
   for R use record
      «Size» at 0 range 0 .. 31;
      Other at 4 range 0 .. Integer'Size - 1;
   end record;
   type D is new R;
end P;
== q.ads
with P;
package Q is
   V : P.D := («Size» | Other => 1);
end Q;
== main.adb
with Q;
procedure Main is
begin
   Q.V := (Q.V with delta «Size» => Q.V.«Size»'Size);
end Main;
""",
    "a discriminant of a private type": """
== p.ads
package P is
   type T («Kind» : Boolean) is private;
   subtype S is T («Kind» => True);
private
   type T («Kind» : Boolean) is record
      case «Kind» is
         when True => X : Boolean := «Kind»;
         when False => null;
      end case;
   end record;
end P;
""",
    "a type, in clauses, pragmas and `end record`": """
== p.ads
package P is
   type «C»;
   type A is access «C» with Convention => C;
   type B is access «C»;
   type «C» is record
      Next : A;
   end record «C»
     with Dynamic_Predicate => «C».Next /= null;
   pragma Convention (C, «C»);
   pragma Convention (Convention => C, Entity => B);
   pragma Warnings (Off, Entity => «C»);
   for «C»'Size use 64;
   for «C» use record
      Next at 0 range 0 .. 63;
   end record «C»;
end P;
""",
    "a literal that is also a pragma's word": """
== p.ads
package P is
   type State is (On, «Off»);
   for State use (On => 1, «Off» => 2);
   type Derived is new State;
   D : Derived := «Off»;
   pragma Warnings (Off, D);
end P;
""",
    "a variable in SPARK's aspects": """
== p.ads
package P is
   «Input» : Integer := 0;
   procedure A (X : out Integer) with Global => (Input => «Input»), Depends => (X => «Input»);
   procedure B (Input : Integer) with Depends => (null => Input);
   procedure C with Global => (Output => P.«Input»), Depends => («Input» => null);
end P;
""",
    "an abstract state": """
== p.ads
package P with Abstract_State => (Other, («State» with External)), Initializes => «State» is
   procedure Q with Global => (In_Out => «State»);
private
   Y : Integer with Part_Of => «State»;
end P;
== p.adb
package body P with Refined_State => («State» => Y, Other => null) is
   procedure Q is null;
end P;
== main.adb
with P; use P;
procedure Main with Depends => (P.«State» => «State») is begin Q; end Main;
""",
    "a constituent of a state": """
== p.ads
package P with Abstract_State => State is
   procedure Q;
end P;
== p.adb
package body P with Refined_State => (State => («X», Y)) is
   «X», Y : Integer;
   procedure Q is null;
end P;
""",
    "a component in 'Update": """
== p.ads
package P is
   type R is record «A» : Integer; end record;
   function F (V : R; A : Integer) return R is (V'Update («A» => A));
end P;
""",
    "the child of a generic unit": """
== g.ads
generic package G is end G;
== g-c.ads
generic package G.«C» is end G.«C»;
== m.adb
with G.«C»;
pragma Elaborate_All (G.«C»);
procedure M is package I is new G; package J is new I.«C»; begin null; end M;
""",
    "the parameter of an inherited operation, not that of its overriding": """
== p.ads
package P is type T is tagged null record; procedure Q (S : T; «X» : Integer) is null; end P;
== n.ads
with P;
package N is
   type D is new P.T with null record;
   type E is new P.T with null record;
   overriding procedure Q (S : E; X : Integer) is null;
end N;
== m.adb
with N; procedure M is V : N.D; W : N.E; begin V.Q («X» => 1); W.Q (X => 1); end M;
""",
    "a formal, through a renaming of its generic unit": """
== g.ads
generic «N» : Integer; package G is end G;
== h.ads
with G; generic package H renames G;
== i.ads
with H; package I is new H («N» => 1);
""",
    "a type, through a limited view": """
== a.ads
limited with B; package A is type R is access B.«T»; end A;
== b.ads
package B is type «T» is null record; end B;
""",
    "a label": """
== main.adb
procedure Main is begin goto «L»; <<«L»>> null; begin goto Main.«L»; end; end Main;
""",
    "the overriding family, joined by an interface": """
== a.ads
package A is
   type Root is tagged null record;
   procedure «Run» (Self : Root) is null;
   procedure Run (Self : Root; Twice : Boolean) is null;
end A;
== b.ads
package B is
   type Face is limited interface;
   procedure «Run» (Self : Face) is abstract;
end B;
== c.ads
with A, B;
package C is
   type Both is new A.Root and B.Face with null record;
end C;
== d.ads
with A;
package D is
   type Leaf is new A.Root with private;
private
   type Leaf is new A.Root with null record;
   overriding procedure «Run» (This : Leaf) is null;
end D;
== e.ads
with A;
package E is
   type Alien is tagged null record;
   procedure Run (Self : Alien) is null;
end E;
== main.adb
with C, D;
procedure Main is
   X : C.Both;
   Y : D.Leaf;
begin
   X.«Run»; D.«Run» (Y); Y.Run (True);
end Main;
""",
    "an entry that implements an interface": """
== p.ads
package P is
   type Face is task interface;
   procedure «Start» (Self : in out Face; N : Integer) is abstract;
   task type Worker is new Face with
      entry «Start» (N : Integer);
   end Worker;
end P;
== p.adb
package body P is
   task body Worker is
   begin
      accept «Start» (N : Integer) do
         requeue «Start»;
      end «Start»;
   end Worker;
end P;
""",
    "an operation that overrides only in an instance": """
== p.ads
package P is
   type Root is tagged null record;
   procedure «Draw» (Self : Root) is null;
end P;
== mixin.ads
generic
   type Base is tagged private;
package Mixin is
   type T is new Base with null record;
   procedure «Draw» (Self : T) is null;
end Mixin;
== q.ads
with Mixin, P;
package Q is new Mixin (P.Root);
""",
    "a declaration in a generic, through its instances": """
== g.ads
generic
   type Item is private;
package G is
   procedure «Push» (X : Item) is null;
end G;
== main.adb
with G;
procedure Main is
   package A is new G (Integer);
   package B is new G (Item => Float);
begin
   A.«Push» (1); B.«Push» (1.0);
end Main;
""",
    "a formal, in associations and through a formal package": """
== g.ads
generic
   type «Item» is private;
package G is
   X : «Item»;
end G;
== h.ads
with G;
generic
   with package Any is new G (<>);
   with package Ints is new G («Item» => Integer);
package H is
   Y : Any.«Item»;
   package Again is new G («Item» => Any.«Item»);
end H;
""",
    "an actual that was taken by default": """
== p.ads
package P is
   function «Hash» (X : Integer) return Integer is (X);
end P;
== g.ads
generic
   with function Hash (X : Integer) return Integer is <>;
package G is
end G;
== q.ads
with G, P; use P;
package Q is new «G→G (Hash => Fresh)»;
""",
    "a formal that was given by default": """
== g.ads
generic
   type T is private;
   with function «Hash» (X : T) return Integer is <>;
package G is
end G;
== q.ads
with G;
package Q is
   function Hash (X : Float) return Integer is (0);
   package A is new G («Float→Float, Fresh => Hash»);
   package B is new G (Float, «Hash» => Hash);
end Q;
""",
    "pragmas that follow one overload or several": """
== p.ads
package P is
   procedure A (X : Float);
   pragma Inline (A);
   procedure «A» (X : Integer);
   pragma Inline («A»);
   procedure A (X : Boolean);
   pragma No_Return («A→A, Fresh»);
end P;
""",
    "an import keeps its link name": """
== p.ads
package P is
   procedure «Flush»;
   pragma Import (C, «Flush→Fresh, External_Name => "flush"»);
end P;
""",
    "an export keeps its link name": """
== p.ads
package P is
   «Count» : Integer with Export, Convention => «C→C, External_Name => "count"»;
end P;
""",
    "an indexing function": """
== p.ads
package P is
   type T is tagged null record with Constant_Indexing => «Get»;
   type U is tagged null record;
   function Get (Self : U) return Integer is (0);
   function «Get» (Self : T; I : Integer) return Integer is (I);
end P;
""",
    "the indexing functions of a type and its descendants": """
== p.ads
package P is
   type T is tagged null record with Constant_Indexing => «Get»;
   function «Get» (Self : T; I : Integer) return Integer is (I);
   function «Get» (Self : T; B : Boolean) return Integer is (0);
end P;
== q.ads
with P;
package Q is
   type D is new P.T with null record;
   function «Get» (Self : D; C : Character) return Integer is (0);
   function Get (N : Integer) return Integer is (N);
end Q;
""",
    "a parameter of an access parameter": """
== p.ads
package P is
   procedure Each (Act : access procedure («Item» : Integer));
end P;
== p.adb
package body P is
   procedure Each (Act : access procedure («Item» : Integer)) is begin Act («Item» => 1); end Each;
end P;
""",
    "a parameter named like that of a predefined operator": """
== p.ads
package P is
   function F («Left» : Integer) return Integer is ("+" (Left => «Left», Right => 1));
end P;
""",
    "a loop's name": """
== main.adb
procedure Main is
begin
   «Outer» : for I in 1 .. 2 loop
      exit «Outer» when «Outer».I = 1;
   end loop «Outer»;
end Main;
""",
    "an entry's index": """
== p.adb
procedure P is
   protected Lock is
      entry Wait (1 .. 2);
   end Lock;
   protected body Lock is
      entry Wait (for «I» in 1 .. 2) when «I» = 1 is
      begin
         null;
      end Wait;
   end Lock;
begin
   null;
end P;
""",
    "a body's variable, in a subunit of a subunit": """
== p.adb
procedure P is
   «Größe» : Integer := 0;
   procedure Q is separate;
begin
   Q;
end P;
== p-q.adb
separate (P)
procedure Q is
   procedure R is separate;
begin
   R;
end Q;
== p-q-r.adb
separate (P.Q)
procedure R is
begin
   «GRÖßE» := P.«Gr["F6"]ße»;
end R;
""",
}


@pytest.mark.parametrize("case", RENAMED)
def test_the_marked_names_change_from_whichever_is_chosen(tmp_path, case):
    desk = Desk(tmp_path, RENAMED[case])
    assert desk.errors() == []
    key = desk.name().key
    for at in desk.marks:
        if desk.name(at) is not None and desk.name(at).key == key and len(desk.name(at).entities) == 1:
            assert desk.after(desk.rename("Fresh", at)) == desk.expected("Fresh"), at


UNITS = """
== app.gpr
project App is
   for Main use ("main.adb");
   for Source_Files use ("main.adb", "«top→fresh».ads", "«top→fresh».adb", "«top→fresh»-kid.ads", "«top→fresh»-run.adb",
                         "topic.ads", "odd.ads");
   package Naming is
      for Spec ("«Top».Odd") use "odd.ads";  --  "top.ads"
   end Naming;
end App;
== top.ads
package «¦Top» is
   pragma Elaborate_Body («Top»);
   procedure Run;
end «Top»;
== top.adb
package body «Top» is
   procedure Run is separate;
end «Top»;
== top-run.adb
separate («Top») procedure Run is begin null; end Run;
== top-kid.ads
package «Top».Kid is
end «Top» . Kid;
== odd.ads
package «Top».Odd is end «Top».Odd;
== topic.ads
limited with «Top»;
package Topic is end Topic;
== main.adb
with «Top».Kid; use «Top»;
pragma Elaborate_All («Top»);
procedure Main is begin Standard.«Top».Run; end Main;
"""


def test_a_library_unit_takes_its_files_and_project_with_it(tmp_path):
    desk = Desk(tmp_path, UNITS)
    renaming = desk.rename("Fresh")
    assert desk.after(renaming) == desk.expected("Fresh")
    moves = {old.name: new.name for old, new in renaming.moves.items()}
    assert moves == {f"top{rest}": f"fresh{rest}" for rest in (".ads", ".adb", "-kid.ads", "-run.adb")}


def test_a_subunit_takes_its_file_with_it(tmp_path):
    desk = Desk(tmp_path, UNITS.replace("¦", "").replace("procedure Run;", "procedure ¦Run;"))
    assert [each.name for each in desk.rename("Walk").moves.values()] == ["top-walk.adb"]
    with pytest.raises(Refusal, match="top-run.adb as top-walk.adb, and this editor cannot rename files"):
        desk.rename("Walk", moves_files=False)


def test_a_subunit_that_is_a_parent(tmp_path):
    desk = Desk(
        tmp_path,
        """
== p.adb
procedure P is procedure «Q» is separate; begin «Q»; end P;
== p-q.adb
separate (P) procedure «Q» is procedure R is separate; begin R; end «Q»;
== p-q-r.adb
separate (P.«Q») procedure R is begin null; end R;
""",
    )
    renaming = desk.rename("Z")
    assert desk.after(renaming) == desk.expected("Z")
    assert sorted(each.name for each in renaming.moves.values()) == ["p-z-r.adb", "p-z.adb"]


def test_a_change_of_case_moves_no_file(tmp_path):
    renaming = Desk(tmp_path, UNITS).rename("TOP", moves_files=False)
    assert renaming.edits and not renaming.moves


def test_a_unit_cannot_take_the_name_of_another(tmp_path):
    with pytest.raises(Refusal, match="a unit `Topic` already, in topic.ads"):
        Desk(tmp_path, UNITS).rename("Topic")


def main(declarations, statements="null;", others=""):
    return f"== main.adb\nprocedure Main is\n{declarations}\nbegin\n{statements}\nend Main;\n{others}"


@pytest.mark.parametrize(
    ("new", "reason"),
    [
        ("Begin", "is a reserved word"),
        ("A__B", "two underscores"),
        ("1st", "is not a name"),
        ("A.B", "is not a name"),
        ("A --", "is not a name"),
        ('"+"', "is not a name"),
        ("", "is empty"),
    ],
)
def test_a_bad_name(tmp_path, new, reason):
    with pytest.raises(Refusal, match=reason):
        Desk(tmp_path, main("¦X : Integer;")).rename(new)


LIBRARY = "== lib/l.ads\npackage L is\n type T is tagged null record;\n procedure Go (X : T) is null;\nend L;\n"
HEIR = (
    "== p.ads\nwith L;\npackage P is\n type D is new L.T with null record;\n procedure ¦{} (X : D) is null;\nend P;\n"
)


@pytest.mark.parametrize(
    ("text", "new", "reason"),
    [
        (main("X : ¦Integer;"), "Int", "`Integer` is predefined"),
        (main("X : Integer := 1 ¦+ 1;"), "Plus", "an operator cannot be renamed"),
        (main("X : Integer := ¦1;"), "One", "no declared name here"),
        (main("X : Integer := ¦Y;"), "Z", "is not known"),
        (LIBRARY + "== p.ads\nwith L; package P is X : L.¦T; end P;", "U", "outside the workspace, at l.ads:2"),
        (LIBRARY + HEIR.format("Go"), "Run", "that it overrides, which is declared outside the workspace"),
        (LIBRARY + HEIR.format("Run"), "Go", "would override, or be overridden by, the procedure declared at l.ads:3"),
        (main("¦X, Y : Integer;"), "Y", "an error at main.adb:2: `Y` is already declared"),
        (main("¦X : Integer;", "declare\nY : Integer := 0; begin X := 1; end;"), "Y", "declared at main.adb:5 instead"),
        (main("X : Integer;", "declare\n¦Y : Integer := 0; begin X := 1; end;"), "X", "declared at main.adb:5 instead"),
        ("== a.ads\npackage A is ¦X : Integer; end;\n== a-k.ads\npackage A.K is end;", "K", "an error at a-k.ads:1"),
        (main("¦X : Integer; Y : Natural;"), "Natural", "an error at main.adb:2"),
        (
            main("package A is ¦X : Integer; end A; package B is Y : Integer; end B; use A, B;", "Y := 1;"),
            "Y",
            "an error at main.adb:4",
        ),
        (
            main("¦X : Integer;", "#if DEBUG\nX := 1;\n#end if;\nnull;"),
            "Y",
            "main.adb:5, in lines that the preprocessor",
        ),
        (main("type R is record ¦X : Integer; end record;", "Lost.X := 1;"), "Y", "at main.adb:4 is not known"),
        (main("protected P is procedure ¦Go; end P;", "Lost.Go;"), "Run", "at main.adb:4 is not known"),
        (main("procedure ¦F; pragma Import (Fortran, F);"), "G", "give it an External_Name first"),
        (
            main("procedure ¦F; procedure F (X : Integer); pragma Convention (C, F);"),
            "G",
            "the pragma at main.adb:2 names another `F`",
        ),
        (
            main(
                "generic with procedure Go is <>; package G is end G; procedure Go is null;",
                "declare\nprocedure ¦Run is null;\npackage I is new G;\nbegin null; end;",
            ),
            "Go",
            "the instance at main.adb:6 would take the procedure declared at main.adb:5",
        ),
    ],
)
def test_refusal(tmp_path, text, new, reason):
    with pytest.raises(Refusal, match=reason):
        Desk(tmp_path, text).rename(new)


def test_a_name_may_be_one_that_is_used_harmlessly(tmp_path):
    desk = Desk(tmp_path, main("procedure «A» (X : Integer) is null; procedure B (X : Float) is null;", "«A» (1);"))
    assert desk.after(desk.rename("B")) == desk.expected("B")


def test_a_missing_unit_does_not_stand_in_the_way(tmp_path):
    text = (
        "== p.ads\nwith Lost;\npackage P is\n procedure «Put» (X : Integer) is null;\n N : Integer := Lost.Put;\nend P;"
    )
    desk = Desk(tmp_path, text)
    assert desk.after(desk.rename("Show")) == desk.expected("Show")


def test_a_name_must_fit_the_encoding(tmp_path):
    desk = Desk(tmp_path, main("¦X : Integer;"))
    (desk.root / "main.adb").write_bytes((desk.root / "main.adb").read_bytes() + "-- café\n".encode("latin-1"))
    assert desk.rename("Été").edits
    with pytest.raises(Refusal, match="cannot be written in main.adb, which is in iso8859-1"):
        desk.rename("Ωmega")


def test_a_file_that_changed_unseen_is_not_edited(tmp_path):
    desk = Desk(tmp_path, main("¦X : Integer;"))
    desk.name()
    (desk.root / "main.adb").write_text("\n" + (desk.root / "main.adb").read_text())
    with pytest.raises(Refusal, match="main.adb has changed on disk"):
        desk.rename("Y")


def test_a_unit_is_renamed_in_a_restriction(tmp_path):
    desk = Desk(
        tmp_path,
        """
== heap.ads
package «Heap» is
end «Heap»;
== main.adb
pragma Restrictions (No_Dependence => «Heap»);
procedure Main is begin null; end Main;
""",
    )
    assert "No_Dependence => Pool)" in desk.after(desk.rename("Pool"))["main.adb"]
