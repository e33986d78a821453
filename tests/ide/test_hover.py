import pytest

from adalens.ide.definition import definitions_at
from adalens.ide.hover import describe, hover_at
from adalens.workspace.evaluation import evaluate
from ide.bench import Bench, program


def hover(text, **others):
    bench = Bench(text, **others)
    found = hover_at(bench.analysis, bench.cursor)
    return found and (found[0], bench.text[found[1] : found[2]])


def in_declarations(text):
    return hover(program(declarations=text))


@pytest.mark.parametrize(
    ("declarations", "described", "headline", "prose"),
    [
        ("N : constant := Kilo ¦* Kilo;", "Kilo * Kilo", "Kilo * Kilo : universal_integer = 1_000_000", ["16#F_4240#"]),
        ("¦Third : constant := 1.0 / 3.0;", "Third", "Third : universal_real = 1.0 / 3.0", ["about 0.333333"]),
        ("N : constant := ¦-11 mod 5;", "-11 mod 5", "-11 mod 5 : universal_integer = -1", ["read as `-(11 mod 5)`"]),
        (
            "Sum : Pair := P ¦+ Q;",
            "P + Q",
            "P + Q : Pair",
            ['calls `function "+" (Left, Right : Pair) return Pair`', "main.adb:22"],
        ),
        (
            "Size : Natural := 3;\nLimit : constant Natural := Size;  -- At most so many.\nN : Integer := ¦Limit;",
            "Limit",
            "Limit : Natural",
            [
                "subtype of `Integer`",
                "0 .. 2_147_483_647",
                "not static, because `Size` is a variable",
                "At most so many.",
            ],
        ),
        ("N : Integer := 2 * ¦(3 + 4);", "(3 + 4)", "(3 + 4) : Integer = 7", []),
        ("N : Byte := ¦16#FF#;", "16#FF#", "16#FF# : universal_integer = 255", []),
        ("N : Color := Color'¦Succ (Red);", "Color'Succ (Red)", "Color'Succ (Red) : Color = Green", ["position 1"]),
        ("N : Light := ¦Red;", "Red", "Red : Light = Red", ["enumeration literal"]),
        ("N : Character := ¦'a';", "'a'", "'a' : Character = 'a'", ["position 97"]),
        ('N : constant String := "ab" ¦& "c";', '"ab" & "c"', '"ab" & "c" : String = "abc"', ["3 characters"]),
        ("N : Integer := P.¦X;", "P.X", "P.X : Integer", ["component of `Pair`"]),
        ("N : Pair := (¦X => 1, Y => 2);", "X", "X : Integer", ["component"]),
        ("N : Pair := ¦(1, 2);", "(1, 2)", "(1, 2) : Pair", []),
        ("N : Boolean := I ¦in 1 .. 3;", "I in 1 .. 3", "I in 1 .. 3 : Boolean", []),
        ("N : Boolean := A and ¦then B;", "A and then B", "A and then B : Boolean", []),
        ("N : Integer := (¦if A then 1 else 2);", "if A then 1 else 2", "if A then 1 else 2 : Integer", []),
        ("N : Integer := I ¦+ -- one more\n 1;", "I + -- one more\n 1", "I + 1 : Integer", ["predefined"]),
        ("N : ¦Byte;", "Byte", "type Byte is mod 256", ["range `0 .. 255`"]),
        ("N : ¦Natural;", "Natural", "subtype Natural", ["subtype of `Integer`", "`Standard`"]),
        ("N : ¦Units.Meters;", "Units", "package Units", []),
        ("procedure Go (¦To : in out Color) is null;", "To", "To : Color", ["`in out` parameter of `Go`"]),
        ("package ¦Sizes renames Units;", "Sizes", "package Sizes", ["renames `Units`"]),
        ("procedure Go is begin null; end ¦GO;", "GO", "procedure Go", []),
        ("¦Oops : exception;", "Oops", "Oops : exception", []),
        ("N : Integer := Count¦;", "Count", "Count : Integer", ["variable"]),
    ],
)
def test_what_is_pointed_at(declarations, described, headline, prose):
    found, text = in_declarations(declarations)
    assert (text, found.headline) == (described, headline)
    assert found.markdown.startswith(f"```ada\n{headline}\n```")
    assert [each for each in prose if each not in found.markdown] == []


def test_a_call_shows_the_overload_that_was_chosen():
    assert hover(program("¦Put (Amber);"))[0].headline == "procedure Put (Item : Light)"
    assert hover(program("Put (F, ¦Aft => 1);"))[0].headline == "Aft : Natural"


@pytest.mark.parametrize("statement", ["null; -- ¦I", "¦null;", "I := ¦Nowhere;", "I := 1;  ¦  I := 2;"])
def test_nothing_to_say(statement):
    assert hover(program(statement)) is None


@pytest.mark.parametrize("statement", ["I := ¦Kilo +", "if ¦Kilo > I", "Put (F, ¦Kilo", "I := ¦Kilo + Nowhere;"])
def test_the_finished_parts_of_a_broken_statement_keep_their_hovers(statement):
    assert hover(program(statement))[0].headline.endswith(" = 1_000")


@pytest.mark.parametrize(
    ("statement", "headline"),
    [
        ("¦Put (I);", "procedure Put (Item : Float; Fore : Natural := 2; Aft : Natural := 3)"),
        ("Put (I, ¦Aft => 1);", "Aft : Natural"),
        ("Put (¦Item => I);", "Item : Float"),
        ("Put (¦Kilo, 1, 2, 3);", "Kilo : universal_integer = 1_000"),
    ],
)
def test_a_faulty_call_shows_the_closest_overload(statement, headline):
    bench = Bench(program(statement))
    assert hover_at(bench.analysis, bench.cursor)[0].headline == headline
    assert len(definitions_at(bench.analysis, bench.cursor)) == 1


def test_a_long_profile_has_a_line_for_each_parameter():
    parameters = 'Text : String := "a; b"; Left, Right : Natural; Visit : access procedure (A : Color; B : Light)'
    assert in_declarations(f"function ¦Cut ({parameters}) return Pair is (P);")[0].headline.split("\n") == [
        "function Cut",
        '  (Text        : String := "a; b";',
        "   Left, Right : Natural;",
        "   Visit       : access procedure (A : Color; B : Light))",
        "   return Pair",
    ]


@pytest.mark.parametrize("subtype", ["String", "String (1 .. I)"])
def test_a_string_is_printed_once(subtype):
    assert in_declarations(f'N : {subtype} := ¦"hello";')[0].markdown.count("hello") == 1


@pytest.mark.parametrize(
    ("declarations", "statement", "is_said"),
    [
        ("", "I := I ¦+ 1;", False),
        ("Name : constant String := S;", "S := ¦Name;", False),
        ("Most : constant Integer := I;", "I := Most ¦+ 1;", True),
        ("", "case I is when I ¦+ 1 => null; when others => null; end case;", True),
        ("subtype Few is Integer range 1 .. I ¦+ 1;", "null;", True),
    ],
)
def test_not_static_is_said_where_it_matters(declarations, statement, is_said):
    assert ("not static" in hover(program(statement, declarations))[0].markdown) == is_said


@pytest.mark.parametrize(
    ("declarations", "headline"),
    [
        ("¦N : Nowhere;", "N : Nowhere"),
        ("¦N : array (1 .. 2) of Nowhere;", "N : array (1 .. 2) of Nowhere"),
        ("function ¦N (A : access Lost) return Gone is (1);", "function N (A : access Lost) return Gone"),
    ],
)
def test_a_subtype_that_is_not_understood_is_shown_as_it_is_written(declarations, headline):
    assert in_declarations(declarations)[0].headline == headline


def test_a_long_value_is_shortened():
    headline = in_declarations("¦N : constant := 7 ** 7000;")[0].headline
    assert " ... " in headline and len(headline) < 1100


@pytest.mark.parametrize(
    ("declarations", "comment"),
    [
        ("\n   -- Above.\n   ¦N : Integer;\n\n   O : Integer;", "Above."),
        ("\n   ¦N : Integer;\n   -- Below,\n   -- twice.\n\n   O : Integer;", "Below,\ntwice."),
        ("\n   O : Integer; -- Not mine.\n   ¦N : Integer;", ""),
        ("\n   type ¦N is (Up, Down);  -- Mine.", "Mine."),
        ("\n   type N is (Up, ¦Down);  -- The type's.", ""),
        ("\n   type ¦N is\n     (Up,  -- First.\n      Down);  -- Last.", ""),
        ("\n   type N is\n     (¦Up,  -- First.\n      Down);  -- Last.", "First."),
        ("\n   type ¦N is\n     (Up,\n      Down);\n      -- Last.\n", ""),
        ("\n   type ¦N is\n     (Up,\n      Down);\n   -- Mine.\n", "Mine."),
    ],
)
def test_comments(declarations, comment):
    assert in_declarations(declarations)[0].comment == comment


def test_the_users_text_stays_text():
    found = in_declarations('¦N : constant String := "```"; -- ![x](http://a.invalid) <b>')[0]
    assert found.markdown.startswith('```ada\nN : String = "```"\n```\n')
    assert found.markdown.endswith(r"\!\[x\](http\://a.invalid) \<b\>")


def test_a_name_from_another_file():
    sizes = "package Sizes is\n   Page : constant := 2 ** 12;\n   --  In bytes.\nend Sizes;\n"
    found = hover("with Sizes;\npackage Main is\n   N : Integer := Sizes.¦Page;\nend Main;\n", sizes=sizes)[0]
    assert found.headline.startswith("Sizes.Page : ") and found.headline.endswith(" = 4_096")
    assert "named number, declared in `Sizes` at `sizes.ads:2`" in found.paragraphs
    assert found.comment == "In bytes."


def test_an_expression_alone():
    meaning, place, diagnostics = evaluate("2 ** 10")
    assert (describe(meaning, place).headline, diagnostics) == ("2 ** 10 : universal_integer = 1_024", [])


def test_an_entry_family_before_its_index():
    declarations = "task T is entry Slot (1 .. 3); end T; task body T is begin null; end T;"
    found, described = hover(program("T.Sl¦ot (1);", declarations))
    assert described == "Slot" and found.headline.startswith("entry Slot")
