from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adalens.syntax import nodes as n
from adalens.syntax.lexer import KEYS, lex
from adalens.syntax.literals import numeric_value
from syntax.trees import codes, errors, found, in_body, parsed


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("A:=B**2;--C", "A := B ** 2 ;"),
        ("1..2 1.0E-3 16#F.F#E+2 2:101:", "1 .. 2 1.0E-3 16#F.F#E+2 2:101:"),
        ("T'('a')", "T ' ( 'a' )"),
        ("T'(',','a')", "T ' ( ',' , 'a' )"),
        ("when'('|')'=>", "when '(' | ')' =>"),
        ("A'Range'''", "A ' Range '''"),
        ('"a""--b"&%c%', '"a""--b" & %c%'),
        ("A--x\rB--y\r\nC\fD\x1a", "A B C D"),
        ('Größe ["03C0"]', 'Größe ["03C0"]'),
        ("#if Debug then\n$Level\n#end if;", "$Level"),
    ],
)
def test_tokens(text, tokens):
    assert lex(text, 2022).texts == [*tokens.split(), ""]


def test_positions_start_where_told():
    tokens = lex(" Ab ;", 2022, 100)
    assert (tokens.starts, tokens.ends) == ([101, 104, 105], [103, 105, 105])


@pytest.mark.parametrize(("std", "reserved"), [(1995, 0), (2005, 1), (2012, 2), (2022, 2)])
def test_reserved_words_follow_the_edition(std, reserved):
    assert lex("Interface SOME", std).kinds.count("IDENTIFIER") == 2 - reserved


def test_keys_fold_case_and_brackets():
    assert KEYS["GRÖSSE"] == KEYS['gr["F6"]sse'] != KEYS["größe"]


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"aZ1_ .'\"-#[]%$\n\r\t\f;():é\u0301", "--", '["03C0"]']), max_size=8).map("".join))
def test_the_quick_pattern_agrees_with_the_full_one(text):
    quick, full = lex(text, 2022, 1), lex("\f" + text, 2022)
    assert (quick.kinds, quick.starts, quick.ends) == (full.kinds, full.starts, full.ends)


@pytest.mark.parametrize(
    ("text", "value"),
    [("1_000", 1000), ("16#FF#E1", 4080), ("2#0.1#", Fraction(1, 2)), ("1.5E-2", Fraction(3, 200)), ("0E999999999", 0)],
)
def test_numeric_values(text, value):
    assert numeric_value(text) == value


def test_a_huge_literal_is_refused_before_it_is_computed():
    with pytest.raises(OverflowError):
        numeric_value("1.0E999999999")


def test_string_values():
    tree = parsed(in_body('Put ("say ""hi""", %50%%%, "");'))
    assert [string.value for string in found(tree, n.StringLiteral)] == ['say "hi"', "50%", ""]


@pytest.mark.parametrize(
    ("token", "message"),
    [
        ("1__0", "must stand between two digits"),
        ("1.", "a digit on both sides"),
        ("2#12#", "`2` is not a digit in base 2"),
        ("17#1#", "from 2 to 16"),
        ("1E-2", "cannot have a negative exponent"),
        ("0xFF", "`16#FF#`"),
        ("A__B", "two underscores"),
        ("A_", "cannot end with an underscore"),
        ('"open', "no closing"),
        ("'\t'", "Character'Val (9)"),
        ("A ?", "`?` is not allowed"),
    ],
)
def test_a_malformed_token_is_one_error(token, message):
    tree = parsed(in_body(f"X := {token};"))
    assert codes(tree) == ["lexical-error"]
    assert message in errors(tree)[0][1]
