import random

import pytest

from adalens.syntax import nodes as n
from syntax.trees import codes, errors, found, in_body, parsed, texts


def nested(opening, inner, closing, depth):
    return opening * depth + inner + closing * depth


@pytest.mark.parametrize(
    "statement",
    [
        f"X := {nested('(', '1', ')', 100_000)};",
        f"X := {nested('(', '1', ')', 201)};",
        f"X := {nested('F (', '1', ')', 2000)};",
        f"X := {nested('(', '1', '', 2000)};",
        f"X := {nested('not ', 'A', '', 2000)};",
        nested("if A then\n", "null;", "\nend if;", 2000),
        nested("declare procedure P is begin\n", "null;", "\nend; begin null; end;", 2000),
    ],
    ids=["parentheses", "just too deep", "calls", "unclosed", "not", "if", "bodies"],
)
def test_too_deep_is_one_error_and_the_rest_is_kept(statement):
    tree = parsed(in_body(f"{statement}\n   Intact := 1;"))
    assert codes(tree) == ["limit-exceeded"]
    assert texts(tree, n.Assignment)[-1] == "Intact := 1;"


def test_nesting_up_to_the_limit_is_legal():
    assert codes(parsed(in_body(f"X := {nested('(', '1', ')', 200)};"))) == []
    assert codes(parsed(in_body(nested("loop\n", "null;", "\nend loop;", 200)))) == []


def test_a_long_sum():
    tree = parsed(in_body(f"X := 1{' + 1' * 19_999};"))
    assert (codes(tree), len(found(tree, n.NumericLiteral))) == ([], 20_000)


def test_many_elsifs():
    tree = parsed(in_body("if A then null;" + "\n   elsif A then null;" * 5000 + "\n   end if;"))
    assert (codes(tree), len(found(tree, n.Guarded))) == ([], 5001)


@pytest.mark.parametrize("link", [" and A or A", " ** A", " = A", " * -A"])
def test_a_long_chain_that_needs_parentheses_is_one_error(link):
    assert codes(parsed(in_body(f"X := A{link * 2000};"))) == ["missing-parentheses"]


def test_errors_stop_at_a_limit():
    said = errors(parsed(in_body("X := 1\n   " * 1000)))
    assert len(said) == 201 and said[-1][1].startswith("too many syntax errors")


def test_binary_data_gets_ordinary_errors():
    tree = parsed(random.Random(1).randbytes(2000).decode("latin-1"))
    assert set(codes(tree)) <= {"lexical-error", "syntax-error", "misplaced-construct", "wrong-operator"}
    assert tree.diagnostics
