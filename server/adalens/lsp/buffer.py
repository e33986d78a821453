"""An open document's text and lines. pygls has its own, but it splits lines at form feeds and rescans on each edit."""

from bisect import bisect_right

from adalens.ide.edits import TextEdit
from adalens.lsp.columns import Encoding
from adalens.text.source import LINE_END

_NEAR = 200  # characters between two edits that are passed on as one
_MAX_EDITS = 8  # beyond this, one edit that spans them all is quicker


class Buffer:
    def __init__(self, text: str, encoding: Encoding) -> None:
        self.text = text
        self._encoding = encoding
        # The starts from index `_pivot` on are too low by `_shift`, so typing at one place rewrites none of them.
        self._starts = [0, *(match.end() for match in LINE_END.finditer(text))]
        self._pivot = len(self._starts)
        self._shift = 0
        self._edits: list[TextEdit] = []

    def offset(self, line: int, column: int) -> int:
        if line >= len(self._starts):
            return len(self.text)
        start = self._start(line)
        end = self._start(line + 1) if line + 1 < len(self._starts) else len(self.text)
        return start + self._encoding.index(self.text[start:end].rstrip("\r\n"), column)

    def position(self, offset: int) -> tuple[int, int]:
        line = self._line(offset)
        return line, self._encoding.length(self.text[self._start(line) : offset])

    def replace(self, start: int, end: int, text: str) -> None:
        if self.text[start:end] == text:
            return
        # One more character on each side, since an edit may join or part the two of a CR LF.
        first, last = self._line(max(0, start - 1)) + 1, self._line(end) + 1
        self._move_pivot(last)
        self.text = self.text[:start] + text + self.text[end:]
        stop = start + len(text)
        ends = (match.end() for match in LINE_END.finditer(self.text, max(0, start - 1), stop + 1))
        starts = [each for each in ends if each <= stop]
        self._starts[first:last] = starts
        self._pivot = first + len(starts)
        self._shift += stop - end
        self._record(TextEdit(start, end, text))

    def replace_all(self, text: str) -> None:
        """Only what differs counts as edited, so an editor that sends whole texts is served as quickly."""
        head = _common_length(self.text, text)
        tail = _common_length(self.text[head:][::-1], text[head:][::-1])
        self.replace(head, len(self.text) - tail, text[head : len(text) - tail])

    def take_edits(self) -> list[TextEdit]:
        """Those since the last call, to be applied one after another. Neighbours are merged."""
        edits, self._edits = self._edits, []
        return edits

    def _record(self, edit: TextEdit) -> None:
        edits = self._edits
        is_crowded = len(edits) >= _MAX_EDITS
        start, old_end, new_end = edit.start, edit.end, edit.start + len(edit.text)
        while edits:
            last = edits[-1]
            last_end = last.start + len(last.text)
            if not is_crowded and (start > last_end + _NEAR or old_end < last.start - _NEAR):
                break
            edits.pop()
            reach = max(old_end, last_end)
            start, old_end, new_end = min(start, last.start), reach - last_end + last.end, reach - old_end + new_end
        edits.append(TextEdit(start, old_end, self.text[start:new_end]))

    def _start(self, line: int) -> int:
        return self._starts[line] + (self._shift if line >= self._pivot else 0)

    def _line(self, offset: int) -> int:
        if self._pivot < len(self._starts) and offset >= self._start(self._pivot):
            return bisect_right(self._starts, offset - self._shift, self._pivot) - 1
        return bisect_right(self._starts, offset, 0, self._pivot) - 1

    def _move_pivot(self, line: int) -> None:
        low, high = sorted((line, self._pivot))
        if shift := self._shift if line > self._pivot else -self._shift:
            self._starts[low:high] = [start + shift for start in self._starts[low:high]]
        self._pivot = line


def _common_length(first: str, second: str) -> int:
    low, high = 0, min(len(first), len(second))
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if first[low:middle] == second[low:middle] else (low, middle - 1)
    return low
