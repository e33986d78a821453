import pytest

from adalens.syntax import nodes as n
from adalens.syntax.dialect import Dialect, dialect_of
from adalens.syntax.reparse import reparse
from syntax.trees import codes, errors, found, in_body, parsed, plain, texts

ALLOWED = "pragma Extensions_Allowed (On);\n"
EXTENDED = [
    in_body("return when Done;"),
    in_body("return 1 when Done;"),
    in_body('raise Failed with "why" when Done;'),
    in_body("goto Last when Done;"),
    in_body("loop continue when Done; end loop;"),
    in_body("Rows : loop continue Rows; end loop Rows;"),
    in_body("null;\nfinally\n   Close;"),
    in_body("A, B : constant Integer := 1;"),
    in_body("A renames B;"),
    in_body("use type Row;"),
    in_body("X := (X with delta (1).Volts (2) => 3);"),
    in_body("X := N'At (Start);"),
    in_body('Put (f"{A} and {Image ("}", \'{\')} \\" \\n"\n        "more {B}");'),
    in_body("case P is when (L => Positive is Left, R => <Right>) => null; end case;"),
    in_body("null;", "type Row is array (Natural range 0 .. <>, Natural range <>) of Integer;"),
    in_body("null;", "subtype Text is String (1 .. <>);"),
    in_body("null;", "generic with function F return T is (1); package P is end;"),
    in_body("null;", "procedure T'Destructor (X : in out T) is begin null; end T'Destructor;"),
]


@pytest.mark.parametrize("text", EXTENDED)
def test_an_extension_needs_the_switch_or_the_pragma(text):
    assert errors(parsed(ALLOWED + text)) == []
    ((_, message),) = errors(parsed(text))
    assert "-gnatX" in message


@pytest.mark.parametrize(
    "statement", ["X := (1 .. <> => 0);", "X := (A => 1 is B);", "X := (A when B);", "X := (Y with delta 1 .A => 2);"]
)
def test_an_extension_has_its_own_places(statement):
    assert codes(parsed(ALLOWED + in_body(statement))) == ["syntax-error"]


def test_the_parts_of_an_interpolated_string():
    (string,) = found(parsed(ALLOWED + in_body(r'Put (f"a\t{N + 1}\{");')), n.InterpolatedString)
    first, inner, last = string.parts
    assert (first.value, type(inner), last.value) == ("a\t", n.Binary, "{")
    assert codes(parsed(ALLOWED + in_body(r'Put (f"a\q");'))) == ["lexical-error"]


def test_soft_words_are_names_elsewhere():
    statements = "Continue; Continue (1); Finally; Finally := Parallel; Parallel (A); exit Continue when Finally;"
    assert errors(parsed(in_body(statements, "Parallel : T with Volatile; X : Parallel with Volatile;"))) == []
    tree = parsed(in_body("parallel (4) for I in R loop Parallel; end loop; parallel do A; and B; end do;"))
    assert (errors(tree), texts(tree, n.CallStatement)) == ([], ["Parallel;", "A;", "B;"])


@pytest.mark.parametrize(
    ("text", "switches", "dialect"),
    [
        ('-- x\npragma Style_Checks ("a;");\npragma Ada_95;', (2022, False), (1995, False)),
        ("PRAGMA ADA_2022; with A;", (2012, False), (2022, False)),
        ("pragma Ada_2012;", (2022, True), (2012, False)),
        ("package P is pragma Ada_2005 (F); end;", (2022, False), (2022, False)),
        ("pragma Extensions_Allowed (Off);", (2022, True), (2022, False)),
        ("package P is\n pragma Extensions_Allowed (All); end;", (2012, False), (2022, True)),
        ("package P is\n -- pragma Extensions_Allowed (On);\nend;", (2012, False), (2012, False)),
    ],
)
def test_pragmas_outrank_switches(text, switches, dialect):
    assert dialect_of(text, Dialect(*switches)) == dialect


def test_an_edit_that_changes_the_dialect_needs_a_full_parse():
    text = in_body("return when Done;", "-- pragma Extensions_Allowed (All);")
    assert reparse(parsed(text), text.index("--"), text.index("pragma"), "") is None


@pytest.mark.parametrize("word", ["Open", "Close", "Twice", "Count"])
def test_edits_among_extensions_give_the_fresh_tree(word):
    text = ALLOWED + in_body('Twice : T := 2;\n   Put (f"{Count}");\n   Open;\nfinally\n   Close;')
    tree, at = parsed(text), text.index(word)
    assert reparse(tree, at, at, "X") is not None
    assert plain(tree) == plain(parsed(text[:at] + "X" + text[at:]))


def test_half_of_an_assignment_is_not_checked_as_a_declaration():
    tree = parsed(in_body("X :\n   Y := 1;"))
    assert (len(tree.diagnostics), texts(tree, n.Broken)) == (1, ["Y", "1"])


def test_an_open_brace_is_named():
    [(_, message)] = errors(parsed(ALLOWED + in_body('Put (f"a {N b");')))
    assert "has no `}`" in message
