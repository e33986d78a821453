"""Which units a file declares, found far faster than by parsing it. Every function takes case-folded text."""

import re
from collections.abc import Iterator
from typing import NamedTuple


class Declared(NamedTuple):
    name: str  # dotted; a subunit's starts with its parent's
    is_body: bool
    is_subprogram: bool


_GAP = r"(?:\s++|--[^\r\n]*+)*+"
_WORD = r'(?:\w|\["[0-9a-f]{2,6}"\])++'
_DOTTED = rf"{_WORD}(?:{_GAP}\.{_GAP}{_WORD})*+"
_TOKEN = re.compile(
    r"""(?:--[^\r\n]*+\s*+)++|"[^"\r\n]*+"|%[^%\r\n]*+%|(?<![\w)])'.'"""
    r"|([();]|\b(?:accept|begin|declare|do|end|entry|function|is|package|procedure|protected|separate|task)\b"
    rf"|\b(?:with|access){_GAP}\b(?:protected\b{_GAP})?(?:function|package|procedure)\b)"
)
_NAME = re.compile(rf'{_GAP}(body\b)?{_GAP}(?:type\b{_GAP})?({_DOTTED}|"[^"\r\n]++")?')
_PARENT = re.compile(rf"{_GAP}\({_GAP}({_DOTTED})")
_NEXT = re.compile(rf"{_GAP}(\w++|.|)")
_BRACKETS = r'\["([0-9a-f]+)"\]'

_UNITS = ("package", "procedure", "function", "task", "protected", "entry")
_NO_BLOCK = ("new", "separate", "abstract", "null", "(", "[", "<")  # after a unit's `is`
_OTHER_ENDS = ("if", "case", "loop", "record", "select", "return", "do")  # their starts are not counted either


def only_unit(text: str) -> Declared | None:
    """The unit of a file that plainly holds just one: it ends with the name of its first, declared nowhere else."""
    unit = next(scan(text), None)
    if unit is None:
        return None
    name = unit.name
    end = text.rfind(";")
    while end >= 0 and (comment := text.find("--", text.rfind("\n", 0, end) + 1, end)) >= 0:
        end = text.rfind(";", 0, comment)
    if end < 0 or _next(text, end + 1) not in ("", "\x1a"):
        return None
    last_words = text[max(0, end - len(name) - 40) : end].split()[-2:]
    if last_words != ["end", name]:
        name = name.rpartition(".")[2]  # a subunit ends with its simple name
        if last_words != ["end", name]:
            return None
    headers, at = 0, text.find(name, 0, end)
    while at >= 0:
        after = text[at + len(name)]  # at least the `;` follows
        if not (after.isalnum() or after in "._"):
            before = text[max(0, at - 40) : at].rstrip()
            if before.endswith((*_UNITS, "body")) and "--" not in before.rpartition("\n")[2].rpartition("\r")[2]:
                headers += 1
        at = text.find(name, at + len(name), end)
    return unit if headers == 1 else None


def scan(text: str) -> Iterator[Declared]:
    """Each library unit and subunit, as soon as its header has been read."""
    blocks: list[bool] = []  # for each open construct that a plain `end` closes: has its `begin` been passed?
    parentheses = 0
    opener = ""  # the word that began the declaration or accept statement, until its `is`, `do` or `;`
    parent = ""
    header: Declared | None = None  # a library subprogram's, until its form is known
    outermost = ("", 0)  # the name and column that end the current unit
    for match in _TOKEN.finditer(text):
        word = match[1]
        if word is None:
            continue
        if word == "(":
            parentheses += 1
        elif word == ")":
            parentheses = max(0, parentheses - 1)
        elif word == "end":
            parentheses, opener = 0, ""
            name = _name_at(text, match.end())[1]
            if blocks and name not in _OTHER_ENDS:
                blocks.pop()
                if name == outermost[0] and _column(text, match.start()) <= outermost[1]:
                    blocks.clear()  # in broken code, trust the name and the layout over the count
        elif parentheses and word not in _UNITS:
            continue
        elif word in (";", "is"):
            opens = False
            if word == "is" and opener in _UNITS:
                following = _next(text, match.end())
                opens = following not in _NO_BLOCK or (following == "new" and opener in ("task", "protected"))
            if opens:
                blocks.append(False)
            if header:
                yield header._replace(is_body=header.is_body or opens)
            header, opener = None, ""
        elif word in _UNITS:
            parentheses, opener = 0, word  # no parentheses hold this word, so any that are open are half-typed
            if not blocks:
                says_body, name = _name_at(text, match.end())
                if name and (parent or word in _UNITS[:3]):
                    header = Declared(parent + name, says_body or bool(parent), word in ("procedure", "function"))
                    if not header.is_subprogram:
                        yield header
                        header = None
                parent, outermost = "", (name, _column(text, match.start()))
        elif word == "begin" and blocks and not blocks[-1]:
            blocks[-1] = True
        elif word in ("begin", "declare"):
            if blocks:
                blocks.append(word == "begin")
        elif word == "accept":
            opener = word
        elif word == "do" and opener == "accept":
            blocks.append(True)
            opener = ""
        elif word == "separate" and not blocks and (found := _PARENT.match(text, match.end())):
            parent = _plain(found[1]) + "."
    if header:
        yield header


def _name_at(text: str, offset: int) -> tuple[bool, str]:
    match = _NAME.match(text, offset)
    assert match  # every part is optional
    return bool(match[1]), _plain(match[2] or "")


def _next(text: str, offset: int) -> str:
    match = _NEXT.match(text, offset)
    return match[1] if match else ""


def _plain(name: str) -> str:
    name = "".join((re.sub(r"--[^\r\n]*", "", name) if "--" in name else name).split())
    if "[" in name:
        name = re.sub(_BRACKETS, lambda code: chr(min(int(code[1], 16), 0x10FFFF)).casefold(), name)
    return name


def _column(text: str, offset: int) -> int:
    window = max(0, offset - 200)
    return offset - max(text.rfind("\n", window, offset), text.rfind("\r", window, offset), window - 1) - 1
