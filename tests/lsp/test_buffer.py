import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from adalens.lsp.buffer import Buffer
from adalens.lsp.columns import UTF_8, UTF_16, UTF_32, chosen_encoding
from adalens.lsp.uris import document_path, file_name

PIECES = st.lists(st.sampled_from(["a", "é", "😀", "\n", "\r", "\r\n", "\f", "\u2028", "x" * 150]), max_size=8).map(
    "".join
)


@seed(1)
@settings(max_examples=200, deadline=None, database=None)
@given(st.lists(PIECES, max_size=12).map("".join), st.data())
def test_lines_and_merged_edits_follow_any_edits(text, data):
    buffer, passed_on = Buffer(text, UTF_16), text
    for _ in range(data.draw(st.integers(1, 14))):
        start = data.draw(st.integers(0, len(text)))
        end = data.draw(st.integers(start, min(len(text), start + 5)))
        new = data.draw(PIECES)
        text = text[:start] + new + text[end:]
        buffer.replace_all(text) if data.draw(st.booleans()) else buffer.replace(start, end, new)
        starts = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]
        assert [buffer.offset(line, 0) for line in range(len(starts) + 1)] == [*starts, len(text)]
        assert [buffer.position(each) for each in starts] == [(line, 0) for line in range(len(starts))]
    for edit in buffer.take_edits():
        passed_on = passed_on[: edit.start] + edit.text + passed_on[edit.end :]
    assert buffer.text == passed_on == text


def edits_of(buffer):
    return [(edit.start, edit.end, edit.text) for edit in buffer.take_edits()]


def test_typing_is_passed_on_as_one_edit_and_a_distant_edit_apart():
    buffer = Buffer("." * 1000, UTF_16)
    for index, character in enumerate("Put"):
        buffer.replace(10 + index, 10 + index, character)
    buffer.replace(900, 901, "")
    assert edits_of(buffer) == [(10, 10, "Put"), (900, 901, "")]
    assert edits_of(buffer) == []


def test_many_scattered_edits_are_passed_on_as_few():
    buffer = Buffer("." * 30_000, UTF_16)
    for at in range(29_000, 0, -1000):
        buffer.replace(at, at + 1, "ab")
    edits, text = edits_of(buffer), "." * 30_000
    for start, end, new in edits:
        text = text[:start] + new + text[end:]
    assert len(edits) <= 8 and text == buffer.text


def test_a_whole_new_text_counts_only_where_it_differs():
    buffer = Buffer("X := 1;\nY := 2;\n", UTF_16)
    buffer.replace_all("X := 1;\nY := 42;\n")
    assert edits_of(buffer) == [(13, 13, "4")]


@pytest.mark.parametrize(("encoding", "column"), [(UTF_8, 7), (UTF_16, 4), (UTF_32, 3)])
def test_columns_count_code_units(encoding, column):
    buffer = Buffer("\f\naé😀z\r\nend", encoding)
    assert buffer.position(5) == (1, column)
    assert buffer.offset(1, column) == 5
    assert buffer.offset(1, column - 1) == 4  # inside the emoji, or at its start
    assert (buffer.offset(1, 99), buffer.offset(2, 99), buffer.offset(9, 0)) == (6, 11, 11)


def test_the_first_known_encoding_is_chosen():
    assert chosen_encoding(["utf-7", "utf-32", "utf-8"]) is UTF_32
    assert chosen_encoding([]) is UTF_16


@pytest.mark.parametrize(
    ("uri", "on_windows", "name"),
    [
        ("file:///c%3A/My%20Code/a.adb", True, "C:\\My Code\\a.adb"),
        ("file:///C:/src/a.adb", True, "C:\\src\\a.adb"),
        ("file://server/share/a.adb", True, "\\\\server\\share\\a.adb"),
        ("file://localhost/src/caf%C3%A9%23.adb", False, "/src/café#.adb"),
        ("file:/src/%E9.adb", False, "/src/\udce9.adb"),
        ("file:///a%00", False, None),
        ("file://[", False, None),
        ("untitled:Untitled-1", False, None),
    ],
)
def test_file_names(uri, on_windows, name):
    assert file_name(uri, on_windows=on_windows) == name


def test_documents_that_are_no_files_stay_apart():
    old, new = (document_path(f"git:/src/main.adb?ref={ref}") for ref in "ab")
    assert old.name == new.name == "main.adb" and old != new
