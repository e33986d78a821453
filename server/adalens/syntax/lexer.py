"""Text into tokens (RM 2), with one regular expression and no Python code run for a token already seen.

A token's kind is its spelling in the grammar (`begin`, `:=`) or one of the names below. The lexer reports nothing:
a malformed token has a kind that no rule accepts, and `lexical` explains it once the parse has failed.
"""

import re
import sys
import unicodedata
from contextlib import suppress
from functools import cache
from itertools import accumulate

from attrs import define

from adalens.syntax.literals import BRACKETS, character_fault, numeric_fault, string_fault, undo_brackets
from adalens.syntax.soft_words import is_keyword

IDENTIFIER = "IDENTIFIER"
NUMBER = "NUMBER"
STRING = "STRING"
CHARACTER = "CHARACTER"
END_OF_FILE = "END_OF_FILE"
MALFORMED = "MALFORMED"
UNPARENTHESIZED = "UNPARENTHESIZED"
TEXT = "TEXT"  # of an interpolated string, outside its braces
_UNSETTLED = "UNSETTLED"  # its kind depends on its neighbours, or it holds other tokens
_WORDS_AS_ARGUMENTS = {("(", "all"), *(("=>", word) for word in "access delta digits mod range interface".split())}
_BEFORE_WORDS = frozenset({"extensions_allowed", "no_use_of_attribute", "no_use_of_pragma"})  # RM 13.12.1(7.2)
_SOFT_WORDS = _BEFORE_WORDS | {"parallel", "continue", "finally"}

RESERVED_SINCE = dict.fromkeys(
    """abort abs abstract accept access aliased all and array at begin body case constant declare delay delta digits
    do else elsif end entry exception exit for function generic goto if in is limited loop mod new not null of or
    others out package pragma private procedure protected raise range record rem renames requeue return reverse select
    separate subtype tagged task terminate then type until use when while with xor""".split(),
    1995,
) | {"interface": 2005, "overriding": 2005, "synchronized": 2005, "some": 2012, "parallel": 2022}

_DELIMITERS = "& ' ( ) * + , - . / : ; < = > | [ ] @ => .. ** := /= >= <= << >> <>".split()
_FIXED_KINDS = {text: sys.intern(text) for text in _DELIMITERS} | {"!": "|", "": END_OF_FILE}
_CACHE_LIMIT = 200_000
_PLAIN_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*+(?:_[A-Za-z0-9]++)*+")
_WORDS = _SOFT_WORDS.union(RESERVED_SINCE)

_SPACE = r"[\s\ufeff\u200b]*+"
# A preprocessor's directive that nobody has acted on is passed over like a comment.
_SKIPPED = rf"{_SPACE}(?:(?:--|\#[ \t]*(?i:if|elsif|else|end)\b)[^\r\n]*+{_SPACE})*+(?:\x1a[\x1a\s]*+\Z)?"
# The same for a text with no rare blank, directive or lone CR; `.` and an empty branch are what `re` runs fastest.
_PLAIN_SKIPPED = r"[ \n\r\t]*+(?:--.*+[ \n\r\t]*+(?:--.*+[ \n\r\t]*+)*+|)"
_LETTERS = r"[\w\u00ad\u0300-\u1fff\u200c\u200d\u203f\u2040\u2054\u20d0-\u20ff\u3099\u309a\ufe00-\ufe4f]*+"
_WORD_TAIL = rf"{_LETTERS}(?:{BRACKETS}{_LETTERS})*+"
# In Ada 2022 `["ABCD"]` is an aggregate, unless it is plainly part of a name or is a Greek letter.
_BRACKET_IN_2022 = rf"""(?:(?<=\.)|(?=\["03[A-C].")|(?={BRACKETS}(?:\w|\["|\s*:)))"""
# Only `'('` can start with a tick, as in `T'('a')`; what follows tells, except in `T'(',','a')` and `'(',')'`.
_TICK = rf"""'(?=\('(?:{BRACKETS}'|[^,|&=<>(]'|.'(?!.')))|(?<=\w)(?<!\b(?i:when))(?<!\b(?i:in))'(?=\('.')"""
_NUMBER = r"[0-9][0-9_]*+(?:\#[\w.]*+\#?|:[0-9A-Fa-f_.]++:|\.(?!\.)[0-9_]*+)?(?:[Ee][+-][0-9])?"
# A reserved word may not touch a number either, so whatever letters follow belong to the malformed token.
_BRACED = r"""\{(?:'.'|"[^"\r\n]*+"|[^{}";])*+\}"""
_QUOTED = rf"""\"(?:[^"\\{{\r\n]++|\\.|{_BRACED})*+\""""
_INTERPOLATED = rf"f{_QUOTED}(?:{_SKIPPED}{_QUOTED})*+"
_TOKENS = (
    rf"[A-Za-z]{_WORD_TAIL}",
    r"[;(),]|=>|:=|\.\.|\*\*|/=|>=|<=|<<|>>|<>|==|!=|&&|\|\|",
    rf"{_NUMBER}\w*+",
    rf'"(?:[^"\[\r\n]++|""|{BRACKETS}|\[)*+"?',
    _TICK,
    rf"'(?:{BRACKETS}|[^\r\n])'",
    r'%(?:[^%"\r\n]|%%)*+%',
    rf"[\w$]{_WORD_TAIL}",
)


_INTERPOLATION = re.compile(r'f"(?<!\wf")')


@define(eq=False)
class Tokens:
    """Parallel lists, ending with `END_OF_FILE`. A token that recovery made up has no text and no width."""

    kinds: list[str]
    texts: list[str]
    starts: list[int]
    ends: list[int]

    def append(self, kind: str, text: str, start: int, end: int) -> None:
        self.kinds.append(kind)
        self.texts.append(text)
        self.starts.append(start)
        self.ends.append(end)

    def extend(self, other: "Tokens", first: int, stop: int) -> None:
        self.kinds += other.kinds[first:stop]
        self.texts += other.texts[first:stop]
        self.starts += other.starts[first:stop]
        self.ends += other.ends[first:stop]


def lex(text: str, std: int, position: int = 0) -> Tokens:
    """The tokens of a text whose first character has this position."""
    if ("\r" not in text or text.count("\r") == text.count("\r\n")) and not _INTERPOLATION.search(text):
        with suppress(_NotPlain):
            return _split(_plain_pattern(), text, _plain_kinds(std), position)
    return _split(_pattern(std >= 2022), text, _kinds(std), position)


def _split(pattern: re.Pattern[str], text: str, kinds: "_Kinds", position: int) -> Tokens:
    parts = pattern.split(text)  # nothing, what is skipped, a token, and so on
    del parts[::3]
    if len(parts) > 2 and not parts[-3]:  # the end of the text may match twice
        del parts[-2:]
    texts = parts[1::2]
    found = list(map(kinds.__getitem__, texts))
    bounds = list(accumulate(map(len, parts), initial=position))
    tokens = Tokens(found, texts, bounds[1::2], bounds[2::2])
    return _settle(tokens, text, position, kinds.std) if _UNSETTLED in found else tokens


def _settle(tokens: Tokens, text: str, position: int, std: int) -> Tokens:
    kinds, texts = tokens.kinds, tokens.texts
    unsettled = [index for index, kind in enumerate(kinds) if kind is _UNSETTLED]
    for index in unsettled:
        kinds[index] = IDENTIFIER

    def on_one_line(first: int, last: int) -> bool:
        return "\n" not in text[tokens.ends[first] - position : tokens.starts[last] - position]

    settled, done = Tokens([], [], [], []), 0
    for index in unsettled:
        word = texts[index].lower()
        if word in _BEFORE_WORDS:
            if tuple(kinds[index + 1 : index + 3]) in _WORDS_AS_ARGUMENTS:
                kinds[index + 2] = IDENTIFIER
        elif word not in _SOFT_WORDS:
            settled.extend(tokens, done, index)
            _add_interpolated(settled, texts[index], tokens.starts[index], std)
            done = index + 1
        elif is_keyword(word, kinds, index, on_one_line):
            kinds[index] = sys.intern(word)
    settled.extend(tokens, done, len(kinds))
    return settled


def _add_interpolated(tokens: Tokens, text: str, position: int, std: int) -> None:
    """Its opening, its texts, the tokens between its braces, and its other quotation marks."""

    def add(kind: str, start: int, end: int) -> None:
        tokens.append(kind, text[start:end], position + start, position + end)

    add("INTERPOLATION", 0, 2)
    offset, is_inside = 2, True
    while offset < len(text):
        piece = _interpolated_piece().match(text, offset if is_inside else next_token(text, offset))
        assert piece is not None
        start, offset = piece.span()
        if piece[0] == '"':
            add("QUOTE", start, offset)
            is_inside = not is_inside
        elif piece[0][0] == "{":
            add("OPEN_BRACE", start, start + 1)
            inner = lex(piece[0][1:-1], std, position + start + 1)
            tokens.extend(inner, 0, len(inner.kinds) - 1)
            add("CLOSE_BRACE", offset - 1, offset)
        else:
            add(TEXT, start, offset)


@cache
def _interpolated_piece() -> re.Pattern[str]:
    return re.compile(rf"""\"|{_BRACED}|(?:[^"\\{{]|\\.)++""")


def next_token(text: str, offset: int) -> int:
    """The offset of the first token at or after one that is not inside a token or a comment."""
    skipped = _skipping().match(text, offset)
    return skipped.end() if skipped else offset


@cache
def _skipping() -> re.Pattern[str]:
    return re.compile(_SKIPPED)


@cache
def _pattern(has_bracket_aggregates: bool) -> re.Pattern[str]:
    bracket_word = (_BRACKET_IN_2022 if has_bracket_aggregates else "") + BRACKETS + _WORD_TAIL
    return re.compile(rf"({_SKIPPED})({_INTERPOLATED}|{'|'.join(_TOKENS)}|{bracket_word}|.|\Z)")


@cache
def _plain_pattern() -> re.Pattern[str]:
    """Enough for most files, and quicker both to compile and to run. Where it is not, a rare token shows."""
    tokens = (r"[A-Za-z][A-Za-z0-9_]*+", *_TOKENS[1:6])
    return re.compile(rf"({_PLAIN_SKIPPED})({'|'.join(tokens)}|.|\Z)")


class _NotPlain(Exception):
    pass


class _Kinds(dict[str, str]):
    def __init__(self, std: int) -> None:
        self.std = std

    def __missing__(self, text: str) -> str:
        if len(self) > _CACHE_LIMIT:
            self.clear()
        is_name = _PLAIN_NAME.fullmatch(text) and text.lower() not in _WORDS
        kind = self[text] = IDENTIFIER if is_name else self._classify(text)
        return kind

    def _classify(self, text: str) -> str:
        if text in _FIXED_KINDS:
            return _FIXED_KINDS[text]
        if text.lower() in _SOFT_WORDS or text.startswith('f"'):
            return _UNSETTLED
        if text.isascii() and RESERVED_SINCE.get(word := text.lower(), 9999) <= self.std:
            return sys.intern(word)
        kind, fault = examine(text)
        return MALFORMED if fault else kind


class _PlainKinds(_Kinds):
    def _classify(self, text: str) -> str:
        kind = super()._classify(text)
        if kind == MALFORMED or kind == "[" or (kind == IDENTIFIER and not text.isascii()):
            raise _NotPlain
        return kind


_kinds = cache(_Kinds)
_plain_kinds = cache(_PlainKinds)


def examine(text: str) -> tuple[str, str]:
    """What a token that is neither a delimiter nor a reserved word was meant to be, and what is wrong with it."""
    first = text[0]
    if "0" <= first <= "9":
        return NUMBER, numeric_fault(text)
    if first == '"' or (first == "%" and len(text) > 1):
        return STRING, string_fault(text)
    if first == "'":
        return CHARACTER, character_fault(text)
    if first.isalnum() or first == "_" or (first in "$[" and len(text) > 1):
        return IDENTIFIER, _identifier_fault(text)
    shown = f"`{text}`" if text.isprintable() else f"the character U+{ord(first):04X}"
    return MALFORMED, f"{shown} is not allowed outside a comment, string or character literal"


def _identifier_fault(text: str) -> str:
    """RM 2.3."""
    if not text.isascii() or "[" in text:
        text = undo_brackets(text)
        categories = [unicodedata.category(character) for character in text]
        for index, category in enumerate(categories):
            allowed = category[0] == "L" or category == "Nl" or text[index] in "$_"
            if not allowed and not (index and category in ("Mn", "Mc", "Nd", "Pc", "Cf")):
                return f"the character U+{ord(text[index]):04X} is not allowed here in an identifier"
        if text.casefold() in RESERVED_SINCE and len(text.casefold()) == len(text):
            return f"but for its case, this is the reserved word `{text.casefold()}`"
        text = "".join("_" if category == "Pc" else "a" for category in categories)
    if text[0] == "_":
        return "an identifier starts with a letter, not an underscore"
    if text[-1] == "_":
        return "an identifier cannot end with an underscore"
    return "an identifier cannot have two underscores in a row" if "__" in text else ""


class _Keys(dict[str, str]):
    def __missing__(self, text: str) -> str:
        if len(self) > _CACHE_LIMIT:
            self.clear()
        key = undo_brackets(text).lower()
        if not key.isascii():  # simple case folding, RM 2.3(5): a letter never becomes two
            key = "".join(folded if len(folded := letter.casefold()) == 1 else letter for letter in key)
        key = self[text] = sys.intern(key)
        return key


KEYS = _Keys()  # an identifier's key, by its text
