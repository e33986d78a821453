import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from adalens.syntax import nodes as n
from adalens.syntax.reparse import Respacing, Splice, reparse
from adalens.syntax.walk import walk
from syntax.test_recovery import PROGRAM
from syntax.trees import EDITS, SAMPLE, codes, found, parsed, place, plain

SPEC = SAMPLE[: SAMPLE.index("package body")]
BODIES = SAMPLE[SAMPLE.index("package body") :]


def edit(tree, start, end, text):
    """The replacement, and the tree to go on with, which is checked against a fresh one."""
    before = tree.source.text
    fresh = parsed(before[:start] + text + before[end:])
    replacement = reparse(tree, start, end, text)
    if replacement is None:
        assert tree.source.text == before
        return None, fresh
    assert plain(tree) == plain(fresh)
    return replacement, tree


def change(tree, old, new):
    start = tree.source.text.index(old)
    return edit(tree, start, start + len(old), new)[0]


def test_an_edit_in_a_statement_replaces_that_statement_alone():
    tree = parsed(BODIES)
    before = found(tree, n.Statement)
    replacement = change(tree, "0.1", "0.25")
    assert [s for s in before if s not in found(tree, n.Statement)] == replacement.old
    assert [tree.source.excerpt(s.start, s.end) for s in replacement.new] == ["delay 0.25;"]
    assert type(replacement.owner) is n.LoopStatement and replacement.owner.statements == replacement.new
    assert (replacement.path[0], replacement.path[-1], replacement.index) == (tree.units[0], replacement.owner, 0)


def excerpts(tree, nodes):
    return [tree.source.excerpt(node.start, node.end) for node in nodes]


@pytest.mark.parametrize(
    ("text", "old", "new", "owner", "part", "index", "count", "starts"),
    [
        (BODIES, '"one"', '"zero", "one"', n.Block, "declarations", 0, 1, ["Names"]),
        (BODIES, "Size : Natural", "Size : Positive", n.Block, "declarations", 2, 1, ["overriding"]),
        (BODIES, "end Gate;", "end Gate;\n   A : T; B : T;", n.Block, "declarations", 1, 0, ["A", "B"]),
        (BODIES, "body Worker is", "body Worker is\n      A : T;", n.Block, "declarations", 0, 0, ["A"]),
        (BODIES, "Sum : Float", "Sum : Real", n.Block, "declarations", 0, 1, ["Sum"]),
        (SPEC, "   Full : exception;\n", "", n.Package, "visible", 7, 1, []),
        (SPEC, "Inline (Twice)", "Pure", n.Package, "private", 1, 1, ["pragma"]),
        (SPEC, "Load : Natural", "Load : Count", n.Concurrent, "visible", 0, 1, ["entry"]),
        ("package P is\nend P;", "is", "is\n   A : T;", n.Package, "visible", 0, 0, ["A"]),
        ("package P is\nprivate\nend P;", "private", "private\n   A : T;", n.Package, "private", 0, 0, ["A"]),
    ],
    ids=range(10),
)
def test_an_edit_among_declarations_replaces_the_fewest(text, old, new, owner, part, index, count, starts):
    tree = parsed(text)
    before = {node: (node.start, node.end) for node in found(tree, n.Declaration)}
    splice = change(tree, old, new)
    assert (type(splice), type(splice.owner), splice.part, splice.index) == (Splice, owner, part, index)
    assert len(splice.old) == count and [each.split()[0] for each in excerpts(tree, splice.new)] == starts
    gone = {node for each in splice.old for node in walk(each)}
    kept = {node: (node.start, node.end) for node in found(tree, n.Declaration) if node in before}
    assert kept == {node: extent for node, extent in before.items() if node not in gone}


def test_a_spliced_declaration_must_suit_its_list():
    tree = parsed(SPEC)
    assert type(change(tree, "(Load : Natural);", "(Load : Natural);\n      A : T;")) is Splice
    assert codes(tree) == ["misplaced-construct"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("end Gate;", "end Gate;  -- of the yard"),
        ("Make (Size", "Make\n     (Size"),
        ("Log (Text : S", "Log(Text : S"),
        ("Worker is\n", "Worker is -- works\n"),
        ("      end Pass", "   end Pass"),
        ("@ + Load", "@  + Load"),
    ],
)
def test_an_edit_that_changes_no_token_replaces_no_node(old, new):
    tree = parsed(BODIES)
    before = found(tree, n.Node)
    assert type(change(tree, old, new)) is Respacing
    assert found(tree, n.Node) == before


@pytest.mark.parametrize(("old", "new"), [("Total := 0", "-- Total := 0"), ('t""wo', 't"" wo'), ("or\n", "o r\n")])
def test_blanks_and_hyphens_may_change_tokens(old, new):
    assert type(change(parsed(BODIES), old, new)) is not Respacing


def test_an_edit_in_the_heading_of_a_library_unit_changes_nothing():
    tree = parsed(BODIES)
    before = plain(tree)
    assert change(tree, "body Store", "body Shop") is None
    assert plain(tree) == before


def test_an_error_comes_and_goes():
    tree = parsed(BODIES)
    assert change(tree, "0.1;", "0.1 +") and codes(tree) == ["syntax-error"]
    assert change(tree, "0.1 +", "0.1;") and codes(tree) == []


def test_typing_a_statement_never_needs_the_whole_file():
    tree = parsed(BODIES)
    at = BODIES.index("delay 0.1;") + len("delay 0.1;")
    typed = '\n            if Full (Sum) then\n               Log ("a b");\n            end if;'
    for index, character in enumerate(typed):
        assert edit(tree, at + index, at + index, character)[0], typed[: index + 1]


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.sampled_from([SPEC, BODIES]), st.lists(st.tuples(EDITS, st.booleans()), min_size=1, max_size=4))
def test_the_result_is_that_of_a_fresh_parse(text, edits):
    tree = parsed(text)
    for choice, is_undone in edits:
        start, end, text = place(tree.source.text, choice)
        removed = tree.source.text[start:end]
        tree = edit(tree, start, end, text)[1]
        if is_undone:
            tree = edit(tree, start, start + len(text), removed)[1]


def test_a_deleted_begin_is_repaired_as_in_a_fresh_parse():
    tree, at = parsed(PROGRAM), PROGRAM.index("begin")
    assert reparse(tree, at, at + len("begin"), "")
    assert plain(tree) == plain(parsed(tree.source.text))
