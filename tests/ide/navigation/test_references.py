"""References, highlights, bodies, overridings, types and calls."""

import pytest

from adalens.ide.definition import definitions_at, type_definitions_at
from adalens.ide.navigation import calls
from adalens.ide.navigation.reach import dependants, heading_of
from adalens.ide.navigation.references import Subject, highlights, implementations, references
from ide.navigation.desk import Desk, finished, places

SHAPES = """
== shapes.ads
package Shapes is
   type {shape}Shape is abstract tagged null record;
   function {root}Area (S : Shape) return Float is abstract;
   function Twice (S : Shape'Class) return Float is (2.0 * S.{dispatching}Area);
end Shapes;
== squares.ads
with Shapes;
package Squares is
   type Square is new Shapes.{derived}Shape with null record;
   overriding function {square}Area (S : Square) return Float;
   type Tile is new Square with null record;
   type Dot is new Square with null record;
   overriding function {dot}Area (S : Dot) return Float is (0.0);
end Squares;
== squares.adb
package body Squares is
   function {body}Area (S : Square) return Float is begin return 1.0; end;
end Squares;
== main.adb
with Shapes, Squares;
procedure Main is
   T : Squares.Tile;
   D : Squares.Dot;
   Any : access Shapes.Shape'Class;
   F : Float := T.{inherited}Area + D.Area + Shapes.{dispatching}Area (Any.all) + Any.{dispatching}Area;
begin
   null;
end Main;
"""


def shapes(tmp_path, **marks):
    keys = "shape root dispatching derived square dot body inherited".split()
    return Desk(tmp_path, SHAPES.format(**dict.fromkeys(keys, "") | marks))


def found(desk):
    every = finished(references(desk.search(), Subject.of(desk.name()), (desk.cursor or desk.marks[0])[0]))
    return places(each.location for each in every)


def test_an_overriding_is_reached_by_inherited_and_dispatching_calls(tmp_path):
    desk = shapes(tmp_path, square="«¦", body="«", inherited="«", dispatching="«")
    assert found(desk) == sorted(desk.marks)


def test_bodies_and_overridings(tmp_path):
    desk = shapes(tmp_path, root="¦", body="«", dot="«")
    every = finished(implementations(desk.search(), desk.name(), desk.cursor[0]))
    assert places(each.location for each in every) == sorted(desk.marks)


def test_the_types_derived_from_one(tmp_path):
    desk = shapes(tmp_path, shape="¦", derived="«")
    every = finished(implementations(desk.search(), desk.name(), desk.cursor[0]))
    assert places(each.location for each in every) == desk.marks


@pytest.mark.parametrize(
    "text",
    [
        "== p.ads\npackage ¦P is procedure Q; end P;\n== p.adb\npackage body «P is procedure Q is null; end P;",
        "== p.ads\npackage P is type ¦T is private; X : access T; private type «T is null record; end P;",
        "== p.ads\ngeneric procedure ¦P;\n== p.adb\nprocedure «P is begin null; end P;",
        "== p.adb\nprocedure P is procedure Q; procedure Q is separate; begin ¦Q; end P;\n"
        "== p-q.adb\nseparate (P) procedure «Q is begin null; end Q;",
        "== p.adb\nprocedure P is task T is entry ¦E; end T;\ntask body T is begin accept «E; accept «E; end T;\n"
        "begin T.E; end P;",
        "== g.ads\ngeneric procedure G;\n== g.adb\nprocedure «G is begin null; end G;\n"
        "== p.ads\nwith G; package P is procedure I is new G; procedure ¦R renames I; end P;",
        "== g.ads\ngeneric package G is procedure Q; end G;\n== g.adb\npackage body «G is procedure Q is null; end;\n"
        "== p.ads\nwith G; package ¦P is new G;",
        "== lib/l.ads\npackage L is procedure Q; end L;\n== lib/l.adb\npackage body L is procedure «Q is null; end L;\n"
        "== m.adb\nwith L; procedure M is begin L.¦Q; end M;",
    ],
)
def test_body(tmp_path, text):
    desk = Desk(tmp_path, text)
    every = finished(implementations(desk.search(), desk.name(), desk.cursor[0]))
    assert places(each.location for each in every) == desk.marks


OPERATORS = """
== p.ads
package P is
   type T is range 1 .. 9;
   type U is range 1 .. 9;
   function "=" (L, R : T) return Boolean;
   function Same (L, R : T) return Boolean renames "=";
   function Sum (L, R : T) return T renames "+";
end P;
== p.adb
package body P is
   function "=" (L, R : T) return Boolean is begin return U (L) + 1 = U (R); end "=";
end P;
== main.adb
with P; use P;
procedure Main is
   X : T := 1;
   S : String := "=";
   B : Boolean := X = X + 1 or X /= X or P."=" (X, X);
begin
   null;
end Main;
"""


def test_a_declared_operator(tmp_path):
    text = OPERATORS.replace('n "="', 'n «"="').replace('s "="', 's «"="').replace('d "="', 'd «"="')
    desk = Desk(tmp_path, text.replace("X = X", "X «= X").replace("/=", "«/=").replace('P."', 'P.«"'))
    assert found(desk) == sorted(desk.marks) and len(desk.marks) == 7


def test_a_predefined_operator_is_that_of_its_type(tmp_path):
    desk = Desk(tmp_path, OPERATORS.replace('"+"', '«"+"').replace("X + 1", "X «¦+ 1"))
    assert found(desk) == sorted(desk.marks)


@pytest.mark.parametrize(
    ("statement", "roles"),
    [
        ("V := V;", "write read"),
        ("V.A (V.N) := 1;", "write read"),
        ("V.P.all := 1; V.Next.N := 1;", "read read"),
        ("Set (V.N, V.N); Set (From => V.N, To => V.N);", "write read read write"),
        ("Set (Integer (V.N), 1);", "write"),
        ("V.Change; V.Look;", "write read"),
        ("pragma Unmodified (V);", "mention"),
    ],
)
def test_reads_and_writes(tmp_path, statement, roles):
    text = f"""== main.adb
procedure Main is
   package K is
      type Row is array (1 .. 2) of Integer;
      type R is tagged record A : Row; N : Integer; P : access Integer; Next : access R; end record;
      procedure Change (X : in out R) is null;
      procedure Look (X : R) is null;
   end K;
   procedure Set (To : out Integer; From : Integer) is null;
   ¦V : K.R;
begin
   {statement}
end Main;
"""
    desk = Desk(tmp_path, text)
    names = highlights(desk.analysis(desk.cursor[0]), Subject.of(desk.name()))
    assert [each.role for each in names] == ["declaration", *roles.split()]


@pytest.mark.parametrize(
    "declarations",
    [
        "type «T is range 1 .. 2; ¦X : T;",
        "type T is range 1 .. 2; subtype «S is T; X : S; Y : T := ¦X;",
        "type «T is range 1 .. 2; subtype S is T; X : ¦S;",
        "type «T is tagged null record; ¦X : access T'Class;",
        "type «T is (A, B); function F return T is (¦A);",
        "type «T is (A, B); function ¦F return T is (A);",
        "type «T is range 1 .. 2; X : T := 1; Y : T := X ¦+ 1;",
        "type «T is private; ¦X : access T; private type T is null record;",
    ],
)
def test_type_definition(tmp_path, declarations):
    desk = Desk(tmp_path, f"== p.ads\npackage P is {declarations} end P;")
    assert places(type_definitions_at(desk.analysis(desk.cursor[0]), desk.cursor[1])) == desk.marks


def test_definition_from_the_parent_in_an_end_name(tmp_path):
    desk = Desk(tmp_path, "== a.ads\npackage «A is end A;\n== a-b.ads\npackage A.B is end ¦A.B;")
    assert places(definitions_at(desk.analysis(desk.cursor[0]), desk.cursor[1])) == desk.marks


CALLS = """
== p.ads
package P is
   function Leaf return Integer;
   procedure Middle;
   X : Integer := Leaf;
end P;
== p.adb
package body P is
   function Leaf return Integer is (1);
   procedure Middle is
      procedure Inner is begin X := Leaf; end Inner;
      A : access function return Integer := Leaf'Access;
   begin
      X := Leaf + Leaf;
      Inner;
   end Middle;
end P;
"""


def summary(every):
    return [(each.routine.name, each.routine.location.source.path.name, len(each.sites)) for each in every]


def test_incoming_calls(tmp_path):
    desk = Desk(tmp_path, CALLS.replace("function Leaf", "function ¦Leaf", 1))
    every = finished(calls.incoming(desk.search(), Subject.of(desk.name()), desk.cursor[0]))
    assert summary(every) == [("Inner", "p.adb", 1), ("Middle", "p.adb", 2), ("P", "p.ads", 1)]


def test_outgoing_calls_lead_to_bodies(tmp_path):
    desk = Desk(tmp_path, CALLS.replace("Middle;", "¦Middle;", 1))
    body = finished(calls.routine_of(desk.search(), desk.name().entities[0])).location
    every = finished(calls.outgoing(desk.search(), desk.analysis(body.source.path), desk.name(places([body])[0])))
    assert summary(every) == [("Leaf", "p.adb", 2), ("Inner", "p.adb", 1)]


def test_only_bodies_that_spell_the_name_are_checked(tmp_path):
    text = """
== p.ads
package P is «X : Integer; procedure A; procedure B; end P;
== p.adb
package body P is
   procedure A is begin «X := 1; end A;
   procedure B is begin Wrong; end B;  --  X
end P;
"""
    desk = Desk(tmp_path, text)
    assert found(desk) == sorted(desk.marks)
    assert desk.workspace.unchecked(desk.root / "p.adb").diagnostics == []
    assert len(desk.errors()) == 1


def test_which_files_depend_on_one():
    texts = {
        "a.ads": "package A is end A;",
        "a.adb": "with C; package body A is procedure S is separate; end A;",
        "a-s.adb": "separate (A) procedure S is begin null; end S;",
        "a-kid.ads": "package A.Kid is end A.Kid;",
        "b.ads": "limited with Ada.Text_IO, -- and\n A.Kid;\npackage B is end B;",
        "c.ads": "-- with A;\npackage C is end C;",
        "m.adb": "with B; procedure M is begin null; end M;",
    }
    headings = {name: heading_of(text) for name, text in texts.items()}
    assert dependants(headings, ["a.ads"]) == texts.keys() - {"c.ads"}
    assert dependants(headings, ["c.ads"]) == {"c.ads", "a.adb", "a-s.adb"}
    assert dependants(headings, ["a-kid.ads"]) == {"a-kid.ads", "b.ads", "m.adb"}
    assert dependants(headings, ["elsewhere.ads"]) == texts.keys()


def test_a_child_is_told_from_its_cousin_and_followed_through_a_renaming():
    texts = {
        "a-kid.ads": "package A.Kid is end A.Kid;",
        "b-kid.ads": "package B.Kid is end B.Kid;",
        "m.adb": "with B.Kid; procedure M is begin null; end M;",
        "alias.ads": "with A; package Alias renames A;",
        "n.adb": "with Alias . Kid; procedure N is begin null; end N;",
    }
    headings = {name: heading_of(text) for name, text in texts.items()}
    assert dependants(headings, ["a-kid.ads"]) == {"a-kid.ads", "n.adb"}


def test_a_private_name_is_sought_among_the_descendants(tmp_path):
    text = """
== p.ads
package P is private «X : Integer; end P;
== p-q.ads
private package P.Q is Y : Integer := «X; end P.Q;
== m.adb
with P; procedure M is X : Integer; begin null; end M;
"""
    desk = Desk(tmp_path, text)
    assert found(desk) == sorted(desk.marks)
    assert [each.name for each in finished(desk.search().scope(desk.name().entities))] == ["p-q.ads", "p.ads"]


def test_a_local_name_is_sought_in_its_own_file_alone(tmp_path):
    desk = Desk(tmp_path, "== m.adb\nprocedure M is «X : Integer; begin «X := 1; end M;\n== p.ads\npackage P is end P;")
    search = desk.search()
    assert len(finished(references(search, Subject.of(desk.name()), desk.marks[0][0]))) == 2
    assert [each.name for each in search.texts] == ["m.adb"]
