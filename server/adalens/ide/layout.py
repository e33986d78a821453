"""How a text is laid out around an offset. Nothing here reads more than the lines concerned."""

import re

from adalens.model.printing import shortened
from adalens.syntax.lexer import lex
from adalens.text.source import LINE_END

_INDENTATION = re.compile(r"[ \t]*")
_CODE = re.compile(r"""(?:[^-"'\r\n]+|(?<![\w)])'.'|'|"[^"\r\n]*"?|-(?!-))*+""")
_EDITION = 2022


def line_start(text: str, offset: int) -> int:
    # In steps, so that looking for a kind of line end that the file lacks does not read all of it.
    for high in range(offset, 0, -256):
        low = max(0, high - 256)
        if (found := max(text.rfind("\n", low, high), text.rfind("\r", low, high))) >= 0:
            return found + 1
    return 0


def line_end(text: str, offset: int) -> int:
    """Before the characters that end the line."""
    match = LINE_END.search(text, offset)
    return match.start() if match else len(text)


def previous_line(text: str, start: int) -> int | None:
    """Where the line before the one that starts here starts."""
    return line_start(text, start - 1 - text.endswith("\r\n", 0, start)) if start else None


def next_line(text: str, offset: int) -> int | None:
    match = LINE_END.search(text, offset)
    return match.end() if match else None


def line_at(text: str, offset: int) -> str:
    return text[line_start(text, offset) : line_end(text, offset)]


def line_number(text: str, offset: int) -> int:
    """Counted from 1. Counting is quicker than rebuilding an index of lines after each edit."""
    lone_returns = text.count("\r", 0, offset) - text.count("\r\n", 0, offset) if "\r" in text else 0
    return 1 + text.count("\n", 0, offset) + lone_returns


def newline_at(text: str, offset: int) -> str:
    """The line end in use here."""
    match = LINE_END.search(text, offset) or LINE_END.search(text)
    return match[0] if match else "\n"


def indentation_at(text: str, offset: int) -> str:
    match = _INDENTATION.match(text, line_start(text, offset))
    return match[0] if match else ""


def starts_line(text: str, offset: int) -> bool:
    return not text[line_start(text, offset) : offset].strip()


def code_end(text: str, offset: int) -> int:
    """Where the comment of this line starts, or else where the line ends."""
    match = _CODE.match(text, line_start(text, offset))
    return match.end() if match else offset


def is_in_comment(text: str, offset: int) -> bool:
    end = code_end(text, offset)
    return offset >= end and text.startswith("--", end)


def one_line(code: str, length: int = 120) -> str:
    """Some code without its comments and line breaks, and no longer than `length`."""
    tokens = lex(code[: 40 * length], _EDITION)
    pieces, end = [], 0
    for text, start, stop in zip(tokens.texts, tokens.starts, tokens.ends, strict=True):
        pieces.append(f" {text}" if start > end else text)
        end = stop
    joined = "".join(pieces).strip()
    return shortened(joined, length) if len(code) <= 40 * length else f"{joined[: length - 4].rstrip()} ..."
