import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adalens.syntax import nodes as n
from adalens.syntax.walk import path_to
from syntax.trees import EDITS, SAMPLE, SCRAPS, TOKEN, errors, fixed, found, in_body, parsed, place, texts

PROGRAM = """\
package body Tally is
   package Lists is new Containers (Natural);

   procedure Add (Amount : Natural) is
      Limit : constant Natural := Largest (Amount, 2);
      Spare : Natural := 0;
   begin
      Spare := Limit - Amount;
      if Spare > Reserve (Limit) then
         Log ("room", Spare);
      else
         Total := 0;
      end if;
      for Step in 1 .. Amount loop
         case Step is
            when 1 =>
               Total := Total + Step;
            when others =>
               null;
         end case;
      end loop;
      declare
         Last : Natural := Total;
      begin
         Store (Last);
      end;
   end Add;

   procedure Reset is
   begin
      Intact := 0;
   end Reset;
end Tally;
"""


def is_rest_kept(tree):
    path = path_to(tree, tree.source.text.index("Intact"))
    forms = [n.CompilationUnit, n.Body, n.Block, n.Subprogram, n.Block, n.Assignment, n.Identifier]
    return [type(node) for node in path] == forms


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("- Amount;", "- Amount", 8, "missing `;` after `Amount`"),
        ("- Amount;", "-", 8, "expected an expression after `-`"),
        ("Spare := Limit - Amount;", "Spare := Limit Amount;", 8, "expected an operator after `Limit`"),
        (") then", ")", 9, "missing `then` after `)`"),
        ("(Limit) then", "(Limit then", 9, "missing `)` after `Limit`"),
        ("(Limit) then", "(", 9, "expected an expression after `(`"),
        ("      end if;\n", "", 12, "missing `end if;` after this"),
        ("end if;", "end;", 13, "missing `if` after `end`"),
        ("end if;", "endif;", 13, "`end if` is written as two words"),
        ("      end loop;\n", "", 20, "missing `end loop;` after this"),
        ("   end Add;\n", "", 26, "missing `end;` after this"),
        ('"room"', '"room', 10, 'this string has no closing `"`; a string ends on the line where it starts'),
        ("(Amount, 2);", "(Amount, 2)", 5, "missing `;` after `)`"),
        ("0;\n   begin\n", "0;\n", 6, "missing `begin` after `;`"),
        ("is new Containers", "is Containers", 2, "missing `new` after `is`"),
        ("procedure Add (", "  (", 4, "the heading `procedure Name` is missing before this"),
        ("procedure Reset is", "", 30, "this body has no heading; `procedure Reset ... is` goes before it"),
        ("Natural) is", "Natural;\n   is", 4, "expected a name after `;`"),
        ("Natural) is", "Natural);", 4, "expected `is`, found `;`"),
        ("      declare\n", "", 22, "a declaration cannot stand among statements without GNAT's `-gnatX`"),
        ("Spare := Limit - Amount;", "(Spare) := 1;", 8, "a statement cannot start with `(`"),
        ("Spare := Limit - Amount;", "end loop;", 8, "`end loop` has no `loop` to belong to"),
        ("         Store (Last);\n", "", 24, "expected a statement after `begin`"),
        ("      else\n", "      elseif Done then\n", 11, "expected `elsif`, found `elseif`"),
        ("Spare : Natural", "Task : Natural", 6, "`Task` is a reserved word, and cannot be a name"),
        ("Spare : Natural", "Delta : Natural", 6, "`Delta` is a reserved word, and cannot be a name"),
    ],
)
def test_one_mistake_is_one_error_in_its_place(old, new, line, message):
    assert PROGRAM.count(old) == 1
    tree = parsed(PROGRAM.replace(old, new))
    assert errors(tree) == [(line, message)]
    assert is_rest_kept(tree)


def test_any_line_may_be_cut_off_anywhere():
    for token in TOKEN.finditer(PROGRAM, PROGRAM.index("\n"), PROGRAM.index("   procedure Reset")):
        before = PROGRAM[: token.end()]
        tree = parsed(before + PROGRAM[PROGRAM.index("\n", token.end()) :])
        assert len(tree.diagnostics) <= 2 and is_rest_kept(tree), before
        assert all(0 <= line - before.count("\n") <= 2 for line, _ in errors(tree)), before


def test_an_empty_body_is_one_error():
    assert errors(parsed(in_body(""))) == [(3, "expected a statement after `begin`")]


def test_a_handler_needs_its_exception():
    assert errors(parsed(in_body("null;\n   when others => null;"))) == [(4, "missing `exception` after `;`")]


def test_a_body_that_is_yet_to_be_written_does_not_swallow_the_next():
    tree = parsed(PROGRAM.replace("   procedure Reset", "   procedure Next is\n\n   procedure Reset"))
    assert errors(tree) == [(29, "expected a body after `is`")]
    assert is_rest_kept(tree)


@pytest.mark.parametrize(
    "declaration",
    [
        "Fresh : constant array (1 .. 2) of Integer := (if A then 1 else 2);",
        "type Fresh (D : Boolean) is tagged record\n      A : Integer;\n   end record;",
        "subtype Fresh is Integer range 1 .. 2;",
        "function Fresh (A : Integer) return Integer is\n   begin\n      null;\n   end Fresh;",
        "package Fresh is new Lists (Integer);",
    ],
)
def test_a_half_typed_declaration_declares_its_name(declaration):
    for token in TOKEN.finditer(declaration, declaration.index("Fresh"), len(declaration) - 1):
        typed = declaration[: token.end()]
        tree = parsed(in_body("null;", f"{typed}\n   Next : Integer;"))
        items = tree.units[0].item.block.declarations
        names = [(item.names[0] if type(item) is n.ObjectDeclaration else item.name).text for item in items]
        assert names == ["Fresh", "Next"] and len(tree.diagnostics) == 1, typed


def test_the_finished_parts_of_a_broken_expression_are_kept():
    tree = parsed(in_body("Total := Count * 2 +\n   Next := 1;"))
    assert texts(tree, n.Broken) == ["Count * 2 +"]
    assert "Count * 2" in texts(tree, n.Binary)
    assert texts(tree, n.Assignment)[1] == "Next := 1;"


def test_a_half_typed_type_has_no_made_up_definition():
    [declaration] = found(parsed(in_body("null;", "type T is")), n.TypeDeclaration)
    assert type(declaration.definition) is n.Broken


@pytest.mark.parametrize(("old", "new"), [(") then", ")"), ("- Amount;", "- Amount"), ("Amount loop", "Amount")])
def test_a_fix_inserts_the_missing_token(old, new):
    tree = parsed(PROGRAM.replace(old, new))
    [fix] = tree.diagnostics[0].fixes
    assert fix.certain and fixed(tree.source, fix) == PROGRAM


@pytest.mark.parametrize(
    ("slip", "fault", "meant"),
    [
        ("X += Y * 2;", "no `+=`", "X := X + Y * 2;"),
        ("A (1)-=Y - 1;", "no `-=`", "A (1) := A (1) - (Y - 1);"),
        ("X++;", "no `++`", "X := X + 1;"),
        ("X := X%2;", "`mod` or `rem`", "X := X mod 2;"),
        ("X := X ^ 2;", "`**`", "X := X ** 2;"),
        ("X := A <> B;", "`/=`", "X := A /= B;"),
        ("X := !A;", "`not`", "X := not A;"),
        ("Reset ();", "no parentheses", "Reset;"),
        ("Put ('a b');", "exactly one character", 'Put ("a b");'),
        ("X := A[1];", "between parentheses", "X := A(1);"),
        ("X := 0x1F;", "`16#1F#`", "X := 16#1F#;"),
        ("X := A'Image N.C & B;", "between parentheses", "X := A'Image (N.C) & B;"),
        ("X := (Float) N (1) + 1;", "a conversion is written", "X := Float (N (1)) + 1;"),
        ("X := F (A > B ? A : B + 1);", "no `?`", "X := F ((if A > B then A else B + 1));"),
        ("X := N = 1 | 2 | 3;", "`in` takes several", "X := N in 1 | 2 | 3;"),
        ("X := A.N > 1 and < 3;", "own left operand", "X := A.N > 1 and A.N < 3;"),
        ("X := *P.Next + 1;", "`P.Next.all`", "X := P.Next.all + 1;"),
        ("X := P.Access;", "is an attribute", "X := P'Access;"),
        ("for I of 1 .. 3 loop X; end loop;", "goes after `in`", "for I in 1 .. 3 loop X; end loop;"),
        ("X := .5;", "both sides of its point", "X := 0.5;"),
        ("X := 1; // it's one", "starts with `--`", "X := 1; -- it's one"),
        ("for I in 1 to 3 loop X; end loop;", "a loop over a range", "for I in 1 .. 3 loop X; end loop;"),
        ("case X is when 1, 2 => Y; end case;", "expected `|`", "case X is when 1 | 2 => Y; end case;"),
    ],
)
def test_a_habit_of_another_language_is_named_and_fixed(slip, fault, meant):
    tree = parsed(in_body(slip))
    [diagnostic] = tree.diagnostics
    assert fault in diagnostic.message
    assert fixed(tree.source, diagnostic.fixes[0]) == in_body(meant)


def test_advice_for_else_if():
    [diagnostic] = parsed(in_body("if A then null; else if B then null; end if;")).diagnostics
    assert "`elsif`" in diagnostic.help


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (in_body("A;\n   procedure P is begin B; end;\n   C;"), "a declaration cannot stand among statements"),
        (in_body("A;", "X : T;\n   Put (1);\n   Y : T;"), "a statement cannot stand among declarations"),
        (in_body("A;", "type R is record X : T; subtype S is T; end record;"), "a record declares only components"),
        (in_body("A;", "with Ada.Text_IO;"), "`with` goes at the start of a compilation unit"),
        (in_body("if A then B; else C; elsif D then E; end if;"), "`elsif` cannot follow the `else` part"),
        (in_body("A;", "generic task T;"), "only a package or a subprogram can be generic"),
    ],
)
def test_a_whole_construct_in_the_wrong_place_is_one_error(text, message):
    [diagnostic] = parsed(text).diagnostics
    assert diagnostic.message.startswith(message)


@pytest.mark.parametrize(
    ("statement", "clause"), [("if A B; end if;", "RM 5.3(2)"), ("X := (1 + );", "RM 4.4(2)"), ("loop A;", "RM 5.5(2)")]
)
def test_an_error_cites_the_syntax_of_its_construct(statement, clause):
    assert [diagnostic.clause for diagnostic in parsed(in_body(statement)).diagnostics] == [clause]


def test_typing_a_file_from_its_first_character_to_its_last():
    for length in range(len(PROGRAM)):
        assert len(parsed(PROGRAM[:length]).diagnostics) <= 2, PROGRAM[:length]


def assert_sound(tree):
    assert all(0 <= d.start <= d.end <= len(tree.source.text) for d in tree.diagnostics)
    assert all(0 <= node.start <= node.end <= len(tree.source.text) for node in found(tree, n.Node))


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.lists(EDITS, min_size=1, max_size=4))
def test_any_edits_give_a_tree(edits):
    text = SAMPLE
    for edit in edits:
        start, end, scrap = place(text, edit)
        text = text[:start] + scrap + text[end:]
    assert_sound(parsed(text))


@settings(derandomize=True, database=None, deadline=None, max_examples=50)
@given(st.lists(st.sampled_from(SCRAPS), max_size=10).map(" ".join) | st.text(max_size=10))
def test_any_text_gives_a_tree(text):
    assert_sound(parsed(text))
    assert_sound(parsed(in_body(text, text)))


def test_half_typed_declarations_in_a_row():
    tree = parsed(in_body("null;", "procedure P (A : T;\n   function F return\n   type U is\n   K : constant :="))
    assert [line for line, _ in errors(tree)] == [2, 3, 4, 5]
    assert len(tree.units[0].item.block.declarations) == 4
