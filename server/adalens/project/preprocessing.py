"""gnatprep's conditional lines and `$Symbol`s. What is left out becomes spaces, so every position stays as it is."""

import operator
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adalens.project.options import Options

# It starts with a literal, which makes the search in an ordinary file very fast.
_DIRECTIVE = re.compile(r"#[ \t]*(?i:(if|elsif|else|end[ \t]*if))\b([^\r\n]*)")
_TOKEN = r"""--.*|"(?:[^"]|"")*"|[<>/]=|[\w.]+|\S"""
_REFERENCE = re.compile(r"""--[^\r\n]*|"[^"\r\n]*"|'.'|\$([A-Za-z]\w*)""")
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_MAX_NESTING = 100


class Definitions(NamedTuple):
    symbols: dict[str, str]
    undefined_is_false: bool


class Guess(NamedTuple):
    """The parts of a text that depend on symbols that nothing defines."""

    symbols: tuple[str, ...]  # as they are written
    spans: tuple[tuple[int, int], ...]  # from each `#if` to its `#end if`, and each line with a `$Symbol` that stays
    names: frozenset[str]  # every word in any of their branches, case-folded


def preprocess(text: str, symbols: Iterable[tuple[str, str]] = ()) -> str:
    """A symbol that is not defined is false, as under `gnatprep -u`."""
    directives = list(_directives(text))
    values = dict(symbols)
    if not directives:
        return _substituted(text, values) if values else text
    pieces = []
    done = 0
    active = True
    open_ifs: list[tuple[bool, bool]] = []  # whether the text around it is active, and whether a branch was taken
    for match in directives:
        before = text[done : match.start()]
        pieces += [before if active else _blank(before), " " * len(match[0])]
        done = match.end()
        word = match[1].lower()
        if word == "if":
            open_ifs.append((active, False))
        if not open_ifs:
            pieces[-1] = match[0]  # it belongs to no `#if`, so let the lexer report it
        elif word.startswith("end"):
            active = open_ifs.pop()[0]
        else:
            outer, taken = open_ifs[-1]
            active = outer and not taken and (word == "else" or _Condition(match[2], values).evaluate())
            open_ifs[-1] = (outer, taken or active)
    pieces.append(text[done:] if active else _blank(text[done:]))
    return _substituted("".join(pieces), values)


def guessed(text: str, options: Options) -> Guess | None:
    """Where `preprocess` had to choose a branch of this text without knowing that it is the one in use."""
    values = dict(options.symbols)
    symbols: dict[str, str] = {}
    spans = []
    open_ifs: list[tuple[int, bool]] = []  # where each starts, and whether it is in doubt
    directives = list(_directives(text))
    for match in _REFERENCE.finditer(text) if "$" in text and (values or directives) else ():
        if match[1] and _replacement(match, values) is None:
            symbols[match[1].lower()] = match[1]
            end = text.find("\n", match.end())
            spans.append((text.rfind("\n", 0, match.start()) + 1, len(text) if end < 0 else end))
    for match in () if options.undefined_is_false else directives:
        word = match[1].lower()
        if word == "if":
            open_ifs.append((match.start(), False))
        if open_ifs and word in ("if", "elsif"):
            written = {token.lower(): token for token in re.findall(_TOKEN, match[2])}
            condition = _Condition(match[2], values)
            condition.evaluate()
            symbols |= {name: written[name] for name in condition.undefined if name in written}
            open_ifs[-1] = (open_ifs[-1][0], open_ifs[-1][1] or bool(condition.undefined))
        elif open_ifs and word.startswith("end"):
            start, is_in_doubt = open_ifs.pop()
            if is_in_doubt:
                spans.append((start, match.end()))
    words = (word for start, end in spans for word in re.findall(r"--.*|(\w+)", text[start:end].casefold()))
    return Guess(tuple(symbols.values()), tuple(spans), frozenset(filter(None, words))) if spans else None


def read_definitions(text: str) -> dict[str, str]:
    """The `Symbol := value` lines of a definition file."""
    lines = re.findall(r'(?m)^[ \t]*(\w+)[ \t]*:=[ \t]*("(?:[^"\n]|"")*"|[\w.]*)', text)
    return {name.lower(): value for name, value in lines}


def _directives(text: str) -> Iterator[re.Match[str]]:
    for match in _DIRECTIVE.finditer(text) if "#" in text else ():
        start = match.start()
        while start and text[start - 1] in " \t":
            start -= 1
        if start == 0 or text[start - 1] in "\r\n\f":
            yield match


def _substituted(text: str, values: dict[str, str]) -> str:
    """A symbol whose value is unknown, or too long to take its place, is left as an identifier."""

    def replace(match: re.Match[str]) -> str:
        if not match[1]:
            return match[0]
        value = _replacement(match, values)
        return (match[1] if value is None else value).ljust(len(match[0]))

    replaced = _REFERENCE.sub(replace, text) if "$" in text else text
    return text if replaced == text else replaced


def _replacement(reference: re.Match[str], values: dict[str, str]) -> str | None:
    value = values.get(reference[1].lower())
    return value if value is not None and len(value) <= len(reference[0]) and value.isprintable() else None


def _blank(text: str) -> str:
    return re.sub(r"[^\r\n]+", lambda line: " " * len(line[0]), text)


class _Condition:
    """Reads as much of a condition as makes sense."""

    def __init__(self, text: str, symbols: dict[str, str]) -> None:
        self._tokens = [token for token in reversed(re.findall(_TOKEN, text.lower())) if not token.startswith("--")]
        self._symbols = symbols
        self.undefined: list[str] = []

    def evaluate(self, depth: int = 0) -> bool:
        value = self._operand(depth)
        while word := self._take("and", "or"):
            self._take("then", "else")
            right = self._operand(depth)
            value = (value and right) if word == "and" else (value or right)
        return value

    def _operand(self, depth: int) -> bool:
        if depth > _MAX_NESTING:
            return False
        if self._take("not"):
            return not self._operand(depth + 1)
        if self._take("("):
            value = self.evaluate(depth + 1)
            self._take(")")
            return value
        symbol = self._next()
        if self._take("'"):
            self._take("defined")
            return symbol in self._symbols
        left = self._value(symbol)
        relation = self._take("=", *_ORDERINGS)
        if not relation:
            return left == "true"
        right = self._value(self._next())
        if left is None or right is None:
            return False
        try:
            return bool(_ORDERINGS.get(relation, operator.eq)(int(left), int(right)))
        except ValueError:
            return relation == "=" and left == right

    def _value(self, token: str) -> str | None:
        value = token if token[:1] == '"' or token[:1].isdigit() else self._symbols.get(token)
        if value is None:
            self.undefined.append(token)
        return None if value is None else value.strip('"').lower()

    def _next(self) -> str:
        return self._tokens.pop() if self._tokens else ""

    def _take(self, *words: str) -> str:
        return self._next() if self._tokens and self._tokens[-1] in words else ""
