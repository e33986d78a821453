"""Columns as an editor counts them: in UTF-8, UTF-16 or UTF-32 code units."""

from collections.abc import Iterable

from attrs import frozen


@frozen
class Encoding:
    name: str
    _codec: str
    _unit: int  # in bytes

    def length(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit

    def index(self, line: str, column: int) -> int:
        """Of the character at a column. One past the line means its end, and one inside a character its start."""
        low, high = 0, min(column, len(line))
        if self.length(line[:high]) <= column:
            return high
        while low < high:
            middle = (low + high + 1) // 2
            low, high = (middle, high) if self.length(line[:middle]) <= column else (low, middle - 1)
        return low


UTF_8 = Encoding("utf-8", "utf-8", 1)
UTF_16 = Encoding("utf-16", "utf-16-le", 2)
UTF_32 = Encoding("utf-32", "utf-32-le", 4)


def chosen_encoding(offered: Iterable[str]) -> Encoding:
    """The editor's first choice; every editor must support UTF-16."""
    known = {each.name: each for each in (UTF_8, UTF_16, UTF_32)}
    return next((known[name] for name in offered if name in known), UTF_16)
