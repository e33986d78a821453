"""What the indentation says about a parse."""

from adalens.syntax.chains import ALTERNATIVES
from adalens.syntax.lexer import END_OF_FILE, Tokens
from adalens.syntax.recovery.stack import Frame, Unsure, nearest_item

OWNER = -1  # stands for the first token of the unit whose body is parsed alone

_ALIGNED = frozenset({"begin", "end", "else", "elsif", "exception", "private"})
# Words that may start a line in the column of the construct that they continue.
_STRUCTURE = _ALIGNED | set(
    """is then loop do or and with record renames ) declare for while procedure function package task protected
    entry return""".split()
)
_FREELY_INDENTED = frozenset(
    {"expression", "if_expression", "declare_expression", "record_definition", "record_layout", "private_definition"}
)
_LIKE_STATEMENTS = frozenset({"declare_expression", "for_expression"})
_MAX_INDENT = 400


class Layout:
    def __init__(self, tokens: Tokens, text: str, shift: int = 0, owner: int | None = None) -> None:
        """`shift` is a token's position less its offset. A fragment has the offset of an `owner` that holds it."""
        self.tokens, self.text, self.shift, self.owner = tokens, text, shift, owner
        self.is_fragment = owner is not None
        self._places: dict[int, tuple[int, bool]] = {}

    def _place(self, index: int) -> tuple[int, bool]:
        if index in self._places:
            return self._places[index]
        if index == OWNER:
            offset = self.owner or 0
        elif self.tokens.kinds[index] == END_OF_FILE:
            return -1, True
        else:
            offset = self.tokens.starts[index] - self.shift
        window = self.text[max(0, offset - _MAX_INDENT) : offset]
        before = window[max(window.rfind("\n"), window.rfind("\r")) + 1 :].expandtabs()
        rest = before.lstrip()
        place = self._places[index] = len(before) - len(rest), not rest
        return place

    def indent(self, index: int) -> int:
        """The indentation of the token's line."""
        return self._place(index)[0]

    def starts_line(self, index: int) -> bool:
        return self._place(index)[1]

    def on_one_line(self, first: int, last: int) -> bool:
        return not any(self.starts_line(index) for index in range(first + 1, last + 1))

    def misfit(self, before: Frame, after: Frame, index: int, kind: str) -> int:
        """Whether a token that led from one stack to the other stands too far left (-1) or right (1)."""
        column, starts_line = self._place(index)
        item = nearest_item(after) if starts_line else None
        if item is None or kind == "<<":
            return 0
        if item.first == index:
            return self._item_misfit(before, item, column)
        expected = self.indent(item.first)
        rule = after.chain.levels[-1].state.rule
        if column < expected or (column == expected and (kind not in _STRUCTURE or rule in _LIKE_STATEMENTS)):
            return -1
        is_aligned = kind in _ALIGNED and rule not in _FREELY_INDENTED
        return int(column > expected and is_aligned)

    def _item_misfit(self, before: Frame, item: Frame, column: int) -> int:
        parent = nearest_item(item.outer)
        parent_first = parent.first if parent else OWNER - 1
        sibling, candidate = None, nearest_item(before)
        while candidate is not None and candidate.first > parent_first:
            sibling, candidate = candidate, nearest_item(candidate.outer)
        if sibling is not None and self.starts_line(sibling.first) and self.tokens.kinds[sibling.first] != "<<":
            expected = self.indent(sibling.first)
            return (column > expected) - (column < expected)
        if parent is None:
            if self.is_fragment:
                raise Unsure
            return 0
        return -(column < self.indent(parent.first) + (item.chain.item not in ALTERNATIVES))

    def continues(self, closure: Frame, index: int) -> bool:
        """Whether a line that follows a finished closure is indented as if it were part of it."""
        item = closure if closure.chain.item else nearest_item(closure.outer)
        if item is None or not self.starts_line(item.first):
            return False
        column, expected = self.indent(index), self.indent(item.first)
        return column > expected or (column == expected and self.tokens.kinds[index] in _ALIGNED)
