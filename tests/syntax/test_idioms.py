"""The phrasebook: each slip is one error that names it, and its first fix is what was meant."""

import pytest

from adalens.syntax.reparse import reparse
from syntax.trees import errors, fixed, in_body, parsed, plain

STATEMENTS = """
X : = 1;                        ⇒ one symbol     ⇒ X := 1;
X <- 1;                         ⇒ `:=`           ⇒ X := 1;
++X;                            ⇒ no `++`        ⇒ X := X + 1;
X := A`Image;                   ⇒ apostrophe     ⇒ X := A'Image;
X := P is not null;             ⇒ `/= null`      ⇒ X := P /= null;
X := N not = 1;                 ⇒ `/=`           ⇒ X := N /= 1;
X := G [1][2];                  ⇒ parentheses    ⇒ X := G (1, 2);
X := {1, F (2)};                ⇒ not braces     ⇒ X := (1, F (2));
X := Y := 0;                    ⇒ one target     ⇒ Y := 0;⏎X := Y;
P (A := 1);                     ⇒ `=>`           ⇒ P (A => 1);
P (A; B (1));                   ⇒ commas         ⇒ P (A, B (1));
P ("n" N'Image);                ⇒ `&`            ⇒ P ("n" & N'Image);
P ("a \\"b\\"");                ⇒ written twice  ⇒ P ("a ""b\"\"");
P ("a);                         ⇒ no closing     ⇒ P ("a");
P;;                             ⇒ one `;`        ⇒ P;
throw E;                        ⇒ `raise E`      ⇒ raise E;
if A:⏎   P;⏎end if;             ⇒ `then`         ⇒ if A then⏎   P;⏎end if;
if A then⏎   P;⏎end;            ⇒ missing `if`   ⇒ if A then⏎   P;⏎end if;
if A then⏎   P;  -- why⏎Q;      ⇒ `end if;`      ⇒ if A then⏎   P;  -- why⏎end if;⏎Q;
if A then⏎end if;               ⇒ a statement    ⇒ if A then⏎   null;⏎end if;
if A then⏎   P;⏎else if B then⏎   Q;⏎end if; ⇒ `end if;` ⇒ if A then⏎   P;⏎elsif B then⏎   Q;⏎end if;
for I := 9 downto 1 do⏎   P;⏎end loop;       ⇒ a loop    ⇒ for I in reverse 1 .. 9 loop⏎   P;⏎end loop;
for I reverse in R loop⏎   P;⏎end loop;      ⇒ `reverse` ⇒ for I in reverse R loop⏎   P;⏎end loop;
for (int I = 0; I < N; I++) loop⏎   P;⏎end loop; ⇒ a loop ⇒ for I in 0 .. N - 1 loop⏎   P;⏎end loop;
loop⏎   exit if A;⏎end loop;    ⇒ `exit when`    ⇒ loop⏎   exit when A;⏎end loop;
loop⏎   P;⏎until A;             ⇒ tests last     ⇒ loop⏎   P;⏎   exit when A;⏎end loop;
case X is⏎   1 => P;⏎end case;  ⇒ `when`         ⇒ case X is⏎   when 1 => P;⏎end case;
begin⏎   P;⏎catch⏎   when E => Q;⏎end;       ⇒ `exception` ⇒ begin⏎   P;⏎exception⏎   when E => Q;⏎end;
"""
DECLARATIONS = """
int Z = 5;                      ⇒ `Name : Type`  ⇒ Z : Integer := 5;
Count Z := 5;                   ⇒ `Name : Type`  ⇒ Z : Count := 5;
var Z : T;                      ⇒ no `var`       ⇒ Z : T;
const Z : T := 1;               ⇒ a constant     ⇒ Z : constant T := 1;
Z : T constant := 1;            ⇒ a constant     ⇒ Z : constant T := 1;
Z : range 1 .. 2;               ⇒ name of a type ⇒ Z : Integer range 1 .. 2;
exception Z;                    ⇒ an exception   ⇒ Z : exception;
type Z is T range 1 .. 2;       ⇒ `new T`        ⇒ type Z is new T range 1 .. 2;
type Z is enum (A, B);          ⇒ `enum`         ⇒ type Z is (A, B);
type Z is array (I <>) of T;    ⇒ `I range <>`   ⇒ type Z is array (I range <>) of T;
type Z is access to T;          ⇒ no `to`        ⇒ type Z is access T;
package Z is new G<A, B>;       ⇒ parentheses    ⇒ package Z is new G (A, B);
procedure Z (var X : T);        ⇒ mode           ⇒ procedure Z (X : in out T);
procedure Z (A : T; out X : T); ⇒ mode           ⇒ procedure Z (A : T; X : out T);
function + (X : T) return T;    ⇒ a string       ⇒ function "+" (X : T) return T;
function Z return T is 1 + 2;   ⇒ parentheses    ⇒ function Z return T is (1 + 2);
procedure Z;⏎begin⏎   P;⏎end Z;              ⇒ expected `is` ⇒ procedure Z is⏎begin⏎   P;⏎end Z;
procedure Z is⏎   A : T;⏎   A := 1;⏎end; ⇒ `begin` ⇒ procedure Z is⏎   A : T;⏎begin⏎   A := 1;⏎end;
procedure Z is⏎begin⏎   P;⏎end procedure Z;  ⇒ `end`     ⇒ procedure Z is⏎begin⏎   P;⏎end Z;
procedure Z is⏎begin⏎   P;⏎end Z.            ⇒ `;`       ⇒ procedure Z is⏎begin⏎   P;⏎end Z;
"""


def rows(table, program):
    for line in table.strip().splitlines():
        slip, fault, meant = (each.strip().replace("⏎", "\n   ") for each in line.split("⇒"))
        yield pytest.param(program(slip), fault, program(meant), id=slip)


SLIPS = [*rows(STATEMENTS, in_body), *rows(DECLARATIONS, lambda text: in_body("null;", text))]


@pytest.mark.parametrize(("slip", "fault", "meant"), SLIPS)
def test_a_slip_is_named_and_fixed(slip, fault, meant):
    tree = parsed(slip)
    [diagnostic] = tree.diagnostics
    assert fault in diagnostic.message
    assert fixed(tree.source, diagnostic.fixes[0]) == meant


@pytest.mark.parametrize(("slip", "fault", "meant"), SLIPS)
def test_a_slip_that_is_typed_gives_the_tree_of_a_fresh_parse(slip, fault, meant):
    start = next(at for at, (one, other) in enumerate(zip(slip, in_body("null;"), strict=False)) if one != other)
    end = slip.rindex("\nbegin" if start < slip.index("\nbegin") else "\nend Test")
    tree = parsed(slip[:start] + slip[end:])
    for at in range(start, end):
        fresh = parsed(slip[: at + 1] + slip[end:])
        if not reparse(tree, at, at, slip[at]):
            tree = parsed(fresh.source.text)
        assert plain(tree) == plain(fresh), slip[start : at + 1]


def test_a_misspelt_reserved_word_is_not_taken_for_a_type():
    assert errors(parsed(in_body("null;", "procedur Z;"))) == [(2, "expected `procedure`, found `procedur`")]


def test_a_decrement_is_not_taken_for_a_missing_semicolon():
    [diagnostic] = parsed(in_body("X--;")).diagnostics
    assert "no `--` operator" in diagnostic.message and not diagnostic.fixes


def test_an_inserted_line_is_indented_as_its_neighbours_are():
    text = "procedure Test is\nbegin\n\tif A then\n\t\tP;\n{}\tQ;\nend Test;\n"
    tree = parsed(text.format(""))
    assert fixed(tree.source, tree.diagnostics[0].fixes[0]) == text.format("\tend if;\n")
