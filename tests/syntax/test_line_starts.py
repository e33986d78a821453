from itertools import combinations_with_replacement
from pathlib import Path

from adalens.text.source import Source


def test_the_lines_after_an_edit_are_those_of_a_fresh_source():
    text = "\na\r\nb\rc\n\r"
    for start, end in combinations_with_replacement(range(len(text) + 1), 2):
        for typed in ("", "x", "\n", "\r", "\r\n", "\nx\r"):
            source = Source(Path("test.adb"), text)
            assert source.line_starts == [0, 1, 4, 6, 8, 9]
            source.replace(start, end, typed)
            assert source.line_starts == Source(source.path, source.text).line_starts
