"""The reserved words that the grammar allows at the cursor, and the `end` that closes what is open."""

from collections.abc import Iterator
from itertools import takewhile

from adalens.ide.completion.items import Item
from adalens.ide.completion.phrase import Phrase, closers
from adalens.lookup.everything import Filter
from adalens.syntax.lexer import IDENTIFIER, RESERVED_SINCE
from adalens.syntax.recovery.stack import Frame, advance_all

_UNITS = ("procedure", "function", "package", "task", "protected", "entry", "accept")
_NAME_PARTS = (IDENTIFIER, "STRING", ".")
_COMMON = frozenset(
    "and begin constant else elsif for function if in is loop new not null of or others out procedure return then "
    "type use when with".split()
)
_RARE = frozenset(
    "abort abs accept at delay delta digits do entry goto parallel protected rem requeue select separate some "
    "synchronized task terminate until xor".split()
)
# The grammar is permissive, so some words need a construct around them that it does not ask for.
_NEEDS = {
    "exit": ("loop_statement",),
    "accept": ("task_unit",),
    "requeue": ("accept_statement", "entry"),
    "entry": ("task_unit", "protected_unit"),
}


def keywords(phrase: Phrase, wanted: Filter) -> Iterator[Item]:
    around = set(_rules(phrase.frame))
    for word, since in RESERVED_SINCE.items():
        frame = advance_all(phrase.frame, (word,), phrase.index) if since <= phrase.std and wanted(word) else None
        if frame is None or (word in _NEEDS and around.isdisjoint(_NEEDS[word])):
            continue
        if "global_element" in _rules(frame) and "aspect" not in around:
            continue
        if word == "parallel" and phrase.kind_before() in ("(", ","):
            continue  # RM 4.5.10(3): only after a bracket
        if word == "end":
            yield Item(" ".join(["end", *_ending(phrase, frame)]) + ";", "keyword", signals=["end"], key="end")
        elif word != "others" or phrase.kind_before() in ("when", "(", "[", ",", ":"):
            commonness = "common" if word in _COMMON else "rare" if word in _RARE else "plain"
            yield Item(word, "keyword", signals=[f"{commonness} keyword"])


def is_after_end(phrase: Phrase) -> bool:
    return phrase.kind_before() == "end" or (phrase.kind_before(2) == "end" and phrase.kind_before() == "loop")


def endings(phrase: Phrase, wanted: Filter) -> Iterator[Item]:
    """What is left to write after `end`."""
    words = " ".join(_ending(phrase, phrase.frame))
    if words and wanted(words.lower().strip('"')):
        has_semicolon = phrase.source.text[phrase.end : phrase.end + 80].lstrip(" \t").startswith(";")
        yield Item(words, "keyword", words if has_semicolon else f"{words};")


def _rules(frame: Frame | None) -> Iterator[str]:
    while frame is not None:
        yield from (level.state.rule for level in frame.chain.levels)
        frame = frame.parent


def _ending(phrase: Phrase, frame: Frame) -> list[str]:
    words = list(takewhile(lambda kind: kind != ";", closers(frame)))
    name = _name_to_repeat(phrase, frame) if words in ([], ["loop"]) else ""
    return [*words, name] if name else words


def _name_to_repeat(phrase: Phrase, frame: Frame) -> str:
    while frame.parent is not None and not frame.chain.item:
        if any(level.state.rule in ("subprogram", "package") for level in frame.chain.levels):
            break
        frame = frame.parent
    kinds, texts = phrase.tokens.kinds[frame.first : phrase.index], phrase.tokens.texts[frame.first : phrase.index]
    if kinds[:2] == [IDENTIFIER, ":"]:
        return texts[0]
    at = next((index for index, kind in enumerate(kinds) if kind in _UNITS), None)
    if at is None or kinds[0] not in (*_UNITS, "overriding", "not", "private", "separate"):
        return ""
    at += 1 + (kinds[at + 1] in ("body", "type"))
    return "".join(texts[at : at + len(list(takewhile(lambda kind: kind in _NAME_PARTS, kinds[at:])))])
