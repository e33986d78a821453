"""Where a text spells a name. It is the cheap first test of a search, and resolution has the last word."""

import re
from collections.abc import Callable, Iterator

from adalens.ide.layout import is_in_comment
from adalens.syntax.lexer import KEYS, lex

# From a text to ascending offsets in it.
Spotter = Callable[[str], list[int]]

_WORD = re.compile(r'(?:[\w\u0300-\u1fff]|\["[0-9A-Fa-f]+"\])+')
_GAP = r"(?:\s|--.*)*+"
_ARROW = re.compile(rf"\w*+{_GAP}=>")
_HEADING = re.compile(rf"(?:procedure|function|entry|accept){_GAP}(?:\w++{_GAP}\.{_GAP})*+\Z")
_DERIVATION = re.compile(rf"(?:is|abstract|limited|synchronized){_GAP}\Z")
_BEFORE = 200  # characters in which to look for the word before a name
_NOT_OPERATORS = {"=": ("=>", ":=", "<=", ">="), "<": ("<<", "<>", "<="), ">": (">>", "<>", ">=", "=>")}


def folded(text: str) -> str:
    """Of the same length."""
    return text.replace("İ", "i").lower()


def mentions(text: str, key: str) -> list[int]:
    """The offsets, outside comments, of what may be names with this key. An "=" takes in the "/=" that it implies."""
    found: Iterator[int]
    if not key.isascii():
        found = (each.start() for each in _WORD.finditer(text) if KEYS[each[0]] == key or f"'{each[0]}'" == key)
    elif key.startswith("'"):
        found = _occurrences(text, key)
    elif (word := key.strip('"'))[0].isalpha():
        found = _words(folded(text), word)
    else:
        others = _NOT_OPERATORS.get(word, ())
        found = (at for at in _occurrences(text, word) if not any(each in text[at - 1 : at + 2] for each in others))
    return [at for at in found if not is_in_comment(text, at)]


def choices(text: str, key: str) -> list[int]:
    """Those before a `=>`."""
    return [at for at in mentions(text, key) if not key.isascii() or _ARROW.match(text, at)]


def headings(text: str, key: str) -> list[int]:
    """Those that may be the defining name of a subprogram or an entry, or start an accept statement."""
    found = mentions(text, key)
    return [at for at in found if _HEADING.search(text[max(0, at - _BEFORE) : at].lower().rstrip('"/'))]


def derivations(text: str) -> list[int]:
    """An offset within each instantiation, and each declaration of a type that has ancestors."""
    news = [at for at in mentions(text, "new") if _DERIVATION.search(text[max(0, at - _BEFORE) : at].lower())]
    return sorted(news + mentions(text, "interface"))


def tokens(text: str, std: int, start: int, end: int) -> list[int]:
    """Each token that may be a name or an operator, between two offsets that are outside tokens and comments."""
    found = lex(text[start:end], std, start)
    return [at for kind, at in zip(found.kinds, found.starts, strict=True) if kind in _NAME_KINDS]


_NAME_KINDS = frozenset("IDENTIFIER STRING + - * / ** & = /= < <= > >= abs and mod not or rem xor".split())


def _occurrences(text: str, part: str) -> Iterator[int]:
    at = text.find(part)
    while at >= 0:
        yield at
        at = text.find(part, at + len(part))


def _words(text: str, word: str) -> Iterator[int]:
    for at in _occurrences(text, word):
        before, after = text[at - 1 : at], text[at + len(word) : at + len(word) + 1]
        if not (before.isalnum() or after.isalnum() or before == "_" or after == "_"):
            yield at
