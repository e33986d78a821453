"""A cursor over the tokens of a project file."""

import re
from typing import NamedTuple

_TOKEN = re.compile(r"""--[^\r\n]*+|("(?:[^"\r\n]|"")*+"|\w++|:=|=>|[^\s\x1a])""")


class Token(NamedTuple):
    text: str  # empty at the end of the file
    start: int
    end: int

    @property
    def is_string(self) -> bool:
        return len(self.text) > 1 and self.text[0] == '"'

    @property
    def value(self) -> str:
        return self.text[1:-1].replace('""', '"')


class Mistake(Exception):
    def __init__(self, start: int, end: int, message: str) -> None:
        super().__init__(message)
        self.start, self.end = start, end


class Tokens:
    def __init__(self, text: str, start: int = 0) -> None:
        self._text = text
        self._matches = (match for match in _TOKEN.finditer(text, start) if match[1])
        self.last = self.next = Token("", 0, 0)
        self.word = ""  # the next token, in lower case
        self.advance()

    def advance(self) -> Token:
        self.last, match = self.next, next(self._matches, None)
        self.next = Token(match[0], *match.span()) if match else Token("", self.last.end, self.last.end)
        self.word = self.next.text.lower()
        return self.last

    def take(self, word: str) -> bool:
        if self.word != word:
            return False
        self.advance()
        return True

    def expect(self, word: str) -> None:
        if not self.take(word):
            if word == ";":  # it belongs at the end of the line before
                raise Mistake(self.last.start, self.last.end, "a `;` is missing after this")
            raise self.unexpected(f"`{word}`")

    def string(self) -> Token:
        if not self.next.is_string:
            raise self.unexpected("a string")
        return self.advance()

    def identifier(self) -> str:
        if not self.word[:1].isalpha():
            raise self.unexpected("a name")
        return self.advance().text

    def dotted(self) -> list[str]:
        parts = [self.identifier()]
        while self.take("."):
            parts.append(self.identifier())
        return parts

    def choices_ahead(self) -> list[str]:
        """Those of the case construction whose first `when` is next."""
        ahead, choices, depth = Tokens(self._text, self.next.start), [], 0
        while ahead.word and depth >= 0:
            before = ahead.last.text.lower()
            if ahead.word == "case":
                depth += -1 if before == "end" else 1
            elif not depth and before in ("when", "|") and ahead.next.is_string:
                choices.append(ahead.next.value)
            ahead.advance()
        return choices

    def unexpected(self, wanted: str) -> Mistake:
        text, start, end = self.next
        if text == '"':
            return Mistake(start, end, "this string is not closed")
        found = f"`{text[:40]}`" if text else "the end of the file"
        return Mistake(start, end, f"expected {wanted}, found {found}")
