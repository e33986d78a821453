"""Folding, selection, colours and the workspace's symbols."""

import pytest

from adalens.ide.navigation.colours import coloured
from adalens.ide.navigation.mentions import tokens
from adalens.ide.navigation.structure import folds, selections
from adalens.ide.navigation.workspace_symbols import Directory
from ide.bench import Bench, program
from ide.navigation.desk import Desk, finished

FOLDED = """\
with Ada.Text_IO;
with Ada.Calendar;
--  One
--  Two
procedure Main is
   type R is record
      X : Integer;
   end record;
   B : Boolean := True;  --  no
                         --  fold
begin
   if B then
      null;
   elsif not B then
      null;
   else
      null;
   end if;
   case B is
      when True =>
         null;
      when False => null;
   end case;
exception
   when others =>
      null;
end Main;
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_folds(newline):
    found = [
        (each.first + 1, each.last + 1, each.kind) for each in folds(Bench(FOLDED.replace("\n", newline)).analysis.tree)
    ]
    spans = [(5, 26), (6, 7), (11, 23), (12, 13), (14, 15), (16, 17), (19, 22), (20, 21), (24, 26), (25, 26)]
    assert found == [(1, 2, "imports"), (3, 4, "comment"), *((*each, "") for each in spans)]


def test_selection_grows_by_sub_expression():
    bench = Bench(program("Put (F + 2.0 * F¦, 1); null;"))
    found = [bench.text[start:end] for start, end in selections(bench.analysis.tree, bench.cursor)]
    call = "Put (F + 2.0 * F, 1)"
    assert found[:7] == ["F", "2.0 * F", "F + 2.0 * F", "F + 2.0 * F, 1", call, f"{call};", f"{call}; null;"]
    assert found[-1] == bench.text


def test_colours():
    bench = Bench(program("Put (Item => Blue); P := P + Q; Count := Kilo + P.X + Natural'First;"))
    offsets = tokens(bench.text, 2022, bench.text.index("Put (Item => Blue"), len(bench.text))
    found = [" ".join([bench.text[a:b], kind, *more]) for a, b, kind, more in coloured(bench.analysis, offsets)]
    assert found == [
        *("Put function", "Item parameter readonly", "Blue enumMember"),
        *("P variable modification", "P variable", "+ function", "Q variable"),
        *("Count variable modification", "Kilo variable readonly static", "P variable", "X property"),
        *("Natural type defaultLibrary", "Main function"),
    ]


def test_a_long_sum_is_coloured_in_one_walk():
    bench = Bench("procedure Main is X : Integer := 0; begin X := X" + " + X" * 150 + "; end;")
    assert len(list(coloured(bench.analysis, tokens(bench.text, 2022, 0, len(bench.text))))) == 155


SYMBOLS = """
== top-stacks.ads
package Top.Stacks is
   procedure Push_Many;
   procedure Push;
   Pause_Shown : Boolean;
end Top.Stacks;
== queues.adb
package body Queues is
   procedure Repush is
      Push_Count : Integer;
   begin null; end Repush;
end Queues;
"""


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("push", "Push Push_Many Repush Pause_Shown"),
        ("Queues.push", "Repush"),
        ("top.sta", "Top.Stacks"),
        ("(*", ""),
    ],
)
def test_workspace_symbols(tmp_path, query, names):
    found = finished(Directory().find(Desk(tmp_path, SYMBOLS), query))
    assert [each.name for each, _ in found] == names.split()


def test_workspace_symbols_follow_a_change(tmp_path):
    desk, directory = Desk(tmp_path, SYMBOLS), Directory()
    assert len(finished(directory.find(desk, "Repush"))) == 1
    (desk.root / "queues.adb").write_text("package body Queues is end Queues;")
    assert finished(directory.find(desk, "Repush")) == []
