from hypothesis import given, settings
from hypothesis import strategies as st

from adalens.syntax import nodes as n
from adalens.syntax.reparse import reparse
from syntax.trees import EDITS, SAMPLE, codes, found, parsed, place, plain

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


def test_an_edit_in_a_declaration_replaces_the_block_of_its_body():
    tree = parsed(BODIES)
    replacement = change(tree, '"one"', '"zero", "one"')
    assert replacement.owner.name.text == "Make"
    assert replacement.owner.block is replacement.new is not replacement.old


def test_an_edit_in_a_profile_changes_nothing():
    tree = parsed(BODIES)
    before = plain(tree)
    assert change(tree, "Size : Natural", "Size : Positive") is None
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
@given(st.lists(st.tuples(EDITS, st.booleans()), min_size=1, max_size=4))
def test_the_result_is_that_of_a_fresh_parse(edits):
    tree = parsed(BODIES)
    for choice, is_undone in edits:
        start, end, text = place(tree.source.text, choice)
        removed = tree.source.text[start:end]
        tree = edit(tree, start, end, text)[1]
        if is_undone:
            tree = edit(tree, start, start + len(text), removed)[1]
