"""Unfinished constructs end where the text returns to their level."""

import pytest

from adalens.syntax import nodes as n
from adalens.syntax.reparse import Respacing, reparse
from syntax.test_recovery import PROGRAM, is_rest_kept
from syntax.trees import errors, found, parsed, plain

SPEC = "package Tally is\n   Total : Natural;\n\n   procedure Reset;\nend Tally;\n"
FUNCTION = """
   -- All.
   function Sum (Row : Table) return Natural is
      Seen : Natural := 0;
   begin
      for Cell of Row loop
         if Cell > 0 then
            Seen := Seen + 1;
         end if;
      end loop;
      return Seen;
   end Sum;"""
RECORD = """
   type Pair is record
      Left : Natural := 1;
   end record;"""
BLOCK = """
      declare
         N : Natural;
      begin
         case N is
            when 0 =>
               null;
         end case;
      end;"""


def names(declarations):
    return [(item.names[0] if type(item) is n.ObjectDeclaration else item.name).text for item in declarations]


@pytest.mark.parametrize(
    ("text", "after", "typed"),
    [(PROGRAM, "(Natural);", FUNCTION), (SPEC, "Natural;", RECORD), (PROGRAM, "- Amount;", BLOCK)],
    ids=["function", "record", "block"],
)
def test_each_key_touches_only_what_is_being_typed(text, after, typed):
    tree = parsed(text)
    at = text.index(after) + len(after)
    line, others = text.count("\n", 0, at) + 1, set(found(tree, n.Unit))
    for index, key in enumerate(typed):
        assert reparse(tree, at + index, at + index, key), typed[: index + 1]
        assert others <= set(found(tree, n.Unit))
        assert [number for number, _ in errors(tree)] in ([], [line + typed[: index + 1].rstrip().count("\n")])
        if index % 5 == 0:
            assert plain(tree) == plain(parsed(tree.source.text)), typed[: index + 1]


def test_an_unfinished_body_does_not_take_the_statements_of_its_owner():
    tree = parsed("procedure P is\n   procedure Q is\n      A : T;\n   B : T;\nbegin\n   null;\nend P;\n")
    assert errors(tree) == [(3, "missing `end;` after this")]
    assert names(tree.units[0].item.block.declarations) == ["Q", "B"]


def test_a_declaration_after_open_statements_stays_one():
    opening = "   procedure Q is\n   begin\n      if A then\n         A := B;\n"
    tree = parsed(f"procedure P is\n{opening}   B : T;\nbegin\n   null;\nend P;\n")
    assert errors(tree) == [(5, "missing `end if;` after this")]
    assert names(tree.units[0].item.block.declarations) == ["Q", "B"]


def test_several_unfinished_bodies_and_another_error():
    unfinished = "".join(f"   procedure New_{number} is\n      A : T;\n" for number in range(8))
    tree = parsed(PROGRAM.replace("   procedure Add", unfinished + "   procedure Add").replace("- Amount;", "-;"))
    assert [line for line, _ in errors(tree)] == [*range(5, 20, 2), 24]
    assert is_rest_kept(tree)


@pytest.mark.parametrize("margin", ["", "  "])
def test_untidy_code_is_not_blamed_for_an_error_elsewhere(margin):
    flush = "\n".join(margin + line.strip() for line in PROGRAM.split("\n"))
    assert errors(parsed(flush)) == []
    assert errors(parsed(flush.replace("Intact := 0", "Intact :="))) == [(31, "expected an expression after `:=`")]
    assert errors(parsed(flush.replace(") then", ")"))) == [(9, "missing `then` after `)`")]


def test_half_a_word_is_told_as_the_word():
    tree = parsed(PROGRAM.replace("- Amount;", "- Amount;\n      if Spare > 0 th"))
    assert errors(tree) == [(9, "expected `then`, found `th`")]


def test_half_a_comment_damages_nothing():
    tree = parsed(SPEC)
    at = SPEC.index("\n\n") + 1
    assert type(reparse(tree, at, at, "   -")) is Respacing
    assert (errors(tree), tree.damaged) == ([(3, "a comment starts with two hyphens, `--`")], [])
