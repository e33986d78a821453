from hypothesis import given
from hypothesis import strategies as st

from adalens.ide.edits import TextEdit, applied, composed, difference

_TEXTS = st.text("ab", max_size=8)


def _edits(data, text):
    bounds = sorted(data.draw(st.lists(st.integers(0, len(text)), min_size=2, max_size=6)))
    return [TextEdit(start, end, data.draw(_TEXTS)) for start, end in zip(bounds[::2], bounds[1::2], strict=False)]


@given(_TEXTS, st.data())
def test_composed_edits_do_what_both_steps_do(text, data):
    first = _edits(data, text)
    second = _edits(data, applied(text, first))
    assert applied(text, composed(text, first, second)) == applied(applied(text, first), second)


@given(_TEXTS, _TEXTS)
def test_a_difference_turns_one_text_into_the_other(old, new):
    assert old == new or applied(old, difference(0, old, new)) == new
