from pathlib import Path

import pytest

from adalens.diagnostics.catalogue import syntax as catalogue
from adalens.diagnostics.diagnostic import Rule
from adalens.syntax import nodes as n
from adalens.syntax.parser import parse_expression
from adalens.syntax.walk import children, path_to
from adalens.text.source import Source
from syntax.trees import SAMPLE, codes, errors, found, in_body, parsed, texts


def grouped(node, text):
    if isinstance(node, n.Binary):
        return f"({grouped(node.left, text)} {node.operator.text} {grouped(node.right, text)})"
    if isinstance(node, n.Unary):
        return f"({node.operator.text} {grouped(node.operand, text)})"
    return text[node.start : node.end]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("A - B - C", "((A - B) - C)"),
        ("-11 mod 5", "(- (11 mod 5))"),
        ("-A + B * C ** 2", "((- A) + (B * (C ** 2)))"),
        ("not A = B", "((not A) = B)"),
        ("abs A * B", "((abs A) * B)"),
        ("A and B < C & D", "(A and (B < (C & D)))"),
    ],
)
def test_precedence(text, meaning):
    node, diagnostics = parse_expression(Source(Path("text"), text))
    assert (grouped(node, text), diagnostics) == (meaning, [])


def test_the_sample_is_legal_and_has_nearly_every_form():
    tree = parsed(SAMPLE)
    assert errors(tree) == []
    assert [type(unit.item) for unit in tree.units] == [n.Generic, n.Body]
    assert texts(tree, n.Membership) == ["Size not in 1 | 3 .. 5"]
    assert texts(tree, n.Qualified) == ["Character'('x')", "Node'(Head.all with delta Next => null)"]
    assert [(s.name.text, s.form) for s in found(tree, n.Subprogram)] == [
        ('"<"', "declaration"),
        ("Twice", "expression"),
        ("Make", "body"),
        ("Log", "stub"),
    ]
    assert [loop.name and loop.name.text for loop in found(tree, n.LoopStatement)] == ["Outer", None]


def test_children_lie_in_order_inside_their_parent():
    for parent in found(parsed(SAMPLE), n.Node):
        bounds = [parent.start, *(at for child in children(parent) for at in (child.start, child.end)), parent.end]
        assert bounds == sorted(bounds), parent


def test_path_to_a_character():
    path = path_to(parsed(SAMPLE), SAMPLE.index("@"))
    assert [type(node) for node in path[-5:]] == [n.Accept, n.Block, n.Assignment, n.Binary, n.TargetName]


@pytest.mark.parametrize("text", ["", "--  nothing\n", "pragma Ada_2022;"])
def test_a_file_needs_no_unit(text):
    assert errors(parsed(text)) == []


@pytest.mark.parametrize(
    ("declaration", "message"),
    [
        ("type T is range <>;", "`range <>` belongs in"),
        ("type T is delta 0.1;", "needs a range"),
        ("type T is record end record;", "a record needs a component"),
        ("type T is array (A range <>, 1 .. 2) of B;", "either every index"),
        ("type T is abstract range 1 .. 2;", "`abstract` is not allowed"),
        ("procedure P (S : String (1 .. 2));", "with no constraint"),
        ("procedure P (A : in access T);", "cannot have a mode"),
        ("function F;", "needs `return`"),
        ('function "in" (A : T) return T is begin null; end "in";', "spells an operator"),
        ("A, B : T renames C;", "one name only"),
        ("entry E;", "belongs in a task"),
        ("package P is procedure Q is begin null; end; end;", "belongs in the package body"),
        ("package P is end Q;", "closes `P`"),
        ("generic with function F return T is null; package P is end;", "only a formal procedure"),
        ("X : T := (case A is when others => 1, when 2 => 2);", "must be the last"),
        ("X : T := (A => 1 .. 2);", "a range is not a value"),
        ("pragma P (A | B => 1);", "one identifier names"),
        ("pragma P (1 .. 2);", "a range is not a value"),
        ("type T is record pragma P; end record;", "a pragma cannot take its place"),
        ("procedure P is begin case A is pragma Q; end case; end;", "an alternative is needed"),
        ("procedure P is begin A; exception pragma Q; end;", "a handler is needed"),
        ("type T (D : in B) is null record;", "has no mode"),
        ("type T (D : B) is record case T.D is when others => null; end case; end record;", "directly"),
        ("for T use record C at 0 range S'Range; end record;", "both bits"),
        ("X : record C : T; end record;", "anonymous record"),
        ("function 'a' return T;", "a character literal names"),
        ("protected type P;", "needs `is`"),
        ("protected P is procedure Q is null; end;", "cannot be `is null`"),
        ("X : T with Size'Base => 1;", "name of an aspect"),
        ("X : T := [, 1];", "expected an expression"),
    ],
)
def test_rules_that_the_grammar_leaves_to_the_builders(declaration, message):
    [(line, said)] = errors(parsed(in_body("null;", declaration)))
    assert line == 2 and message in said


@pytest.mark.parametrize(
    ("statement", "since", "before"),
    [
        ("X := @ + 1;", 2022, 2012),
        ("X := [1, 2];", 2022, 2012),
        ("X := (if A then B);", 2012, 2005),
        ("for E of A loop null; end loop;", 2012, 2005),
        ('raise E with "why";', 2005, 1995),
    ],
)
def test_newer_syntax(statement, since, before):
    assert codes(parsed(in_body(statement), since)) == []
    assert codes(parsed(in_body(statement), before)) == ["newer-syntax"]


@pytest.mark.parametrize("rule", [r for r in vars(catalogue).values() if isinstance(r, Rule)], ids=lambda r: r.code)
def test_the_examples_of_the_catalogue(rule):
    assert codes(parsed(rule.example, 2012)) == [rule.code]


def test_a_restriction_may_name_a_reserved_word():
    tree = parsed("pragma Restrictions (No_Use_Of_Attribute => Access, No_Use_Of_Pragma => Interface);")
    assert [each.value.key for each in found(tree, n.Association)] == ["access", "interface"]
