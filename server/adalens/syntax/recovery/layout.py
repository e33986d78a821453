"""What the indentation says about a parse."""

from adalens.syntax.chains import ALTERNATIVES
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, Tokens
from adalens.syntax.recovery.stack import Frame, Unsure, advance, nearest_item

OWNER = -1  # stands for the first token of the item around a part that is parsed alone
RUN_TOGETHER = frozenset({"endif", "endloop", "endcase"})

_ALIGNED = frozenset({"begin", "end", "else", "elsif", "exception", "private"})
# Words that may start a line in the column of the construct that they continue.
_STRUCTURE = _ALIGNED | set(
    """is then loop do or and with record renames ) declare for while procedure function package task protected
    entry return finally""".split()
)
_FREELY_INDENTED = frozenset(
    {"expression", "if_expression", "declare_expression", "record_definition", "record_layout", "private_definition"}
)
_LIKE_STATEMENTS = frozenset({"declare_expression", "for_expression"})
_NEVER_FIRST = frozenset(
    "end else elsif exception finally private is then do or and when with record renames ) <<".split()
)
_BEFORE_BEGIN = frozenset("procedure function package task entry overriding not separate private declare (".split())
_BEFORE_LOOP = frozenset({"for", "while", "parallel"})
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

    def margin(self, index: int, levels: int = 0) -> str:
        """The indentation of the token's line as it is written, and so many levels more."""
        offset = self.owner or 0 if index == OWNER else self.tokens.starts[index] - self.shift
        window = self.text[max(0, offset - _MAX_INDENT) : offset]
        line = window[max(window.rfind("\n"), window.rfind("\r")) + 1 :]
        margin = line.removesuffix(line.lstrip())
        return margin + ("\t" if "\t" in margin else "   ") * levels

    def starts_line(self, index: int) -> bool:
        return self._place(index)[1]

    def move_line(self, index: int, column: int) -> None:
        """Take a token that starts a line to stand in this column."""
        self._places[index] = column, True

    def on_one_line(self, first: int, last: int) -> bool:
        return not any(self.starts_line(index) for index in range(first + 1, last + 1))

    def crosses(self, item: Frame, stack: Frame, index: int) -> bool:
        """Whether a token starts a line that, by its indentation, is no part of an open item."""
        (column, starts_line), expected, kinds = self._place(index), self.indent(item.first), self.tokens.kinds
        kind = kinds[index]
        if not starts_line or column > expected or kind == "<<":
            return False
        if column < expected:
            return True
        if kind in ("begin", "loop"):
            if item.first == OWNER or (item.chain.item == "statement" and kinds[item.first + 1] == ":"):
                return False
            return kinds[item.first] not in (_BEFORE_BEGIN if kind == "begin" else _BEFORE_LOOP)
        if kind in _NEVER_FIRST or self._is_half_a_word(index):
            return False
        after = advance(stack, kind, index) if kind in _STRUCTURE and kinds[index - 1] != "access" else None
        if after is None or (own := nearest_item(after)) is None:
            return True
        return own.first != item.first or after.chain.levels[-1].state.rule in _LIKE_STATEMENTS

    def _is_half_a_word(self, index: int) -> bool:
        """As `beg` alone on a line is."""
        if self.tokens.kinds[index] != IDENTIFIER:
            return False
        text = self.tokens.texts[index].lower()
        return any(word.startswith(text) for word in _ALIGNED) and self.starts_line(index + 1)

    def leaves_owner(self, stop: int, is_body: bool) -> bool:
        """Whether a line of a fragment, before this token, may cross the item around it."""
        for index in filter(self.starts_line, range(stop)):
            kind, margin = self.tokens.kinds[index], self.indent(index) - self.indent(OWNER)
            is_own = kind in _NEVER_FIRST or (is_body and kind == "begin")
            if kind != "<<" and (margin < 0 or (margin == 0 and not is_own)):
                return True
        return False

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

    def sibling_indent(self, before: Frame, item: Frame) -> int | None:
        """Of the item that comes before one in its list, if it starts a line."""
        parent = nearest_item(item.outer)
        parent_first = parent.first if parent else OWNER - 1
        sibling, candidate = None, nearest_item(before)
        while candidate is not None and candidate.first > parent_first:
            sibling, candidate = candidate, nearest_item(candidate.outer)
        if sibling is not None and self.starts_line(sibling.first) and self.tokens.kinds[sibling.first] != "<<":
            return self.indent(sibling.first)
        return None

    def _item_misfit(self, before: Frame, item: Frame, column: int) -> int:
        if (expected := self.sibling_indent(before, item)) is not None:
            return (column > expected) - (column < expected)
        parent = nearest_item(item.outer)
        if parent is None:
            if self.is_fragment:
                raise Unsure
            return 0
        may_be_flush = item.chain.item in ALTERNATIVES or self._is_flush(parent)
        return -(column < self.indent(parent.first) + (not may_be_flush))

    def _is_flush(self, item: Frame) -> bool:
        """Whether it is not indented in what holds it, as in a text that has no indentation at all."""
        parent = nearest_item(item.outer)
        if parent is None or item.chain.item in ALTERNATIVES or not self.starts_line(item.first):
            return False
        return self.indent(item.first) == self.indent(parent.first)

    def continues(self, closure: Frame, index: int) -> bool:
        """Whether a line that follows a finished closure is indented as if it were part of it."""
        item = closure if closure.chain.item else nearest_item(closure.outer)
        if item is None or not self.starts_line(item.first):
            return False
        column, expected = self.indent(index), self.indent(item.first)
        return column > expected or (column == expected and self.tokens.kinds[index] in _ALIGNED)
