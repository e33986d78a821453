import pytest

from syntax.trees import codes, fixed, in_body, parsed


@pytest.mark.parametrize(
    ("text", "groupings"),
    [
        ("A and B or C", ["(A and B) or C", "A and (B or C)"]),
        ("A or else B and then C", ["A or else (B and then C)", "(A or else B) and then C"]),
        ("A and then B and C", ["A and then (B and C)", "(A and then B) and C"]),
        ("A ** B ** C", ["A ** (B ** C)", "(A ** B) ** C"]),
        ("A = B /= C", ["(A = B) /= C", "A = (B /= C)"]),
        ("A in T = C", ["(A in T) = C", "A in (T = C)"]),
        ("A * -1", ["A * (-1)"]),
        ("A + -B * C", ["A + (-B * C)", "A + (-B) * C"]),
        ("A ** abs B", ["A ** (abs B)"]),
        ("abs A ** 2", ["(abs A) ** 2", "abs (A ** 2)"]),
        ("not not A", ["not (not A)"]),
        ("A * -B + C * -D", ["A * (-B) + C * (-D)"]),
        ("if A then 1 else B + 2", ["(if A then 1 else B + 2)", "(if A then 1 else B) + 2"]),
        ("1 + case A is when others => 2", ["1 + (case A is when others => 2)"]),
        ("for all E of A => E", ["(for all E of A => E)"]),
        ("declare D : constant T := 1; begin D", ["(declare D : constant T := 1; begin D)"]),
        ("F (if A then 1 else 2, 3)", ["F ((if A then 1 else 2), 3)"]),
        ("F (Item => if A then 1 else 2)", ["F (Item => (if A then 1 else 2))"]),
        ("A and  -- why\n   B or C", ["(A and  -- why\n   B) or C", "A and  -- why\n   (B or C)"]),
    ],
)
def test_each_grouping_is_offered_the_likeliest_first(text, groupings):
    tree = parsed(in_body(f"X := {text};"))
    assert codes(tree) == ["missing-parentheses"]
    fixes = tree.diagnostics[0].fixes
    assert [fixed(tree.source, fix) for fix in fixes] == [in_body(f"X := {grouping};") for grouping in groupings]
    assert [fix.certain for fix in fixes] == [len(fixes) == 1] * len(fixes)
    for fix in fixes:
        assert codes(parsed(fixed(tree.source, fix))) == []


@pytest.mark.parametrize(
    "text", ["A and B and C", "-A ** 2", "A = -B", "F (if A then B)", "T'(if A then B)", "A or not B"]
)
def test_what_needs_none(text):
    assert codes(parsed(in_body(f"X := {text};"))) == []


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("X := A == B;", "X := A = B;"),
        ("X := A != B;", "X := A /= B;"),
        ("X := A&&B;", "X := A and then B;"),
        ("X := A || B;", "X := A or else B;"),
        ("X = 1;", "X := 1;"),
        ("exit when A := 1;", "exit when A = 1;"),
    ],
)
def test_operators_of_other_languages(before, after):
    tree = parsed(in_body(before))
    assert codes(tree) == ["wrong-operator"]
    assert [fixed(tree.source, fix) for fix in tree.diagnostics[0].fixes] == [in_body(after)]
