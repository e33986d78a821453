"""A file's text, its lines, and positions that survive edits elsewhere in it.

An *offset* indexes the current text. A *position* is what nodes and diagnostics store. The two are equal until
`replace` is called; then the new text gets fresh positions, and all others keep their value and their character.
"""

import re
from bisect import bisect_left, bisect_right
from pathlib import Path

# Only these end a line for editors; `str.splitlines` also splits at a form feed.
LINE_END = re.compile(r"\r\n?|\n")


class Source:
    __slots__ = ("_line_starts", "_next_position", "_pieces", "is_preprocessed", "may_be_bytes", "path", "text")

    def __init__(self, path: Path, text: str, *, may_be_bytes: bool = False, is_preprocessed: bool = False) -> None:
        self.path = path
        self.is_preprocessed = is_preprocessed  # so the text is not the file's own
        self.may_be_bytes = may_be_bytes  # UTF-8 is only a guess: GNAT may take each byte for a character
        self.text = text
        self._line_starts: list[int] | None = None
        # (first position, length, first offset), by position. The last character's successor has a position too.
        self._pieces = [(0, len(text) + 1, 0)]
        self._next_position = len(text) + 2

    def replace(self, start: int, end: int, text: str) -> int:
        """Replace the text between two offsets, and return the position of the new text's first character."""
        growth = len(text) - (end - start)
        pieces = []
        for position, length, offset in self._pieces:
            if offset < start:
                pieces.append((position, min(length, start - offset), offset))
            if offset + length > end:
                cut = max(0, end - offset)
                pieces.append((position + cut, length - cut, offset + cut + growth))
        first = self._next_position
        pieces.append((first, len(text), start))
        self._pieces = pieces
        self._next_position += len(text) + 1
        self.text = self.text[:start] + text + self.text[end:]
        if (starts := self._line_starts) is not None:
            # A character on each side is read too, since the edit may join or part a CR and its LF.
            stop = start + len(text)
            found = (match.end() for match in LINE_END.finditer(self.text, max(0, start - 1), stop + 1))
            self._line_starts = [
                *starts[: max(1, bisect_left(starts, start))],
                *(offset for offset in found if offset <= stop),
                *map(growth.__add__, starts[bisect_right(starts, end) :]),
            ]
        return first

    @property
    def next_position(self) -> int:
        """The position that the next `replace` will return."""
        return self._next_position

    def position(self, offset: int) -> int:
        """The position of the character at an offset."""
        return next(first + offset - at for first, length, at in self._pieces if at <= offset < at + length)

    def is_live(self, position: int) -> bool:
        """Whether the character at this position is still in the text."""
        index = bisect_right(self._pieces, (position + 1,)) - 1
        return index >= 0 and position < self._pieces[index][0] + self._pieces[index][1]

    def offset(self, position: int) -> int:
        first, length, offset = self._pieces[max(0, bisect_right(self._pieces, (position + 1,)) - 1)]
        return offset + max(0, min(position - first, length))

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The offsets of a range of positions."""
        first = self.offset(start)
        return first, first if start == end else max(first, self.offset(end - 1) + 1)

    def excerpt(self, start: int, end: int) -> str:
        """The text of a range of positions."""
        first, last = self.span(start, end)
        return self.text[first:last]

    @property
    def line_starts(self) -> list[int]:
        if self._line_starts is None:
            self._line_starts = [0, *(match.end() for match in LINE_END.finditer(self.text))]
        return self._line_starts

    def line_and_column(self, offset: int) -> tuple[int, int]:
        """Both count from 0, the column in characters."""
        line = bisect_right(self.line_starts, offset) - 1
        return line, offset - self.line_starts[line]

    def line(self, index: int) -> str:
        """A line, counted from 0, without its end."""
        starts = self.line_starts
        end = starts[index + 1] if index + 1 < len(starts) else len(self.text)
        return self.text[starts[index] : end].rstrip("\r\n")
