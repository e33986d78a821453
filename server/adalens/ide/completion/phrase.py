"""The text around the cursor, parsed with a marker for the word that is being typed.

Only the headings of the constructs around the cursor are read: a pragma stands in for each run of finished items.
What is still open at the end is closed in the shortest way, so the result owes nothing to how recovery read the
half-typed text. Its positions are offsets.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from attrs import Factory, define

from adalens.ide import layout
from adalens.syntax import nodes
from adalens.syntax.builders.context import Context
from adalens.syntax.chains import first_chain
from adalens.syntax.driver import Rejected, build
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, Tokens, lex
from adalens.syntax.recovery.routes import completion
from adalens.syntax.recovery.stack import Frame, advance_all
from adalens.syntax.tree import Tree
from adalens.syntax.walk import children, sequences
from adalens.text.source import Source

MARKER = "<cursor>"
_WORD_END = re.compile(r"\w*")
_IN_NUMBER = re.compile(r"(?<!\w)\d[\w#]*[#.]\Z")
_LOOK_AHEAD = 2000  # characters
_MOST_INSERTED = 12  # tokens, to mend an earlier mistake
_MOST_DEPTH = 400
_PHRASE_ENDS = frozenset((";", "loop", "begin", "end", "is", "do", "record", END_OF_FILE))
_NAME_ENDS = (IDENTIFIER, "STRING", ")", "]", "all", "@")
_ITEMS = (nodes.Statement, nodes.Declaration, nodes.CompilationUnit)


@define(eq=False)
class Phrase:
    source: Source
    std: int
    start: int  # of the word
    end: int
    typed: str  # the part before the cursor
    tokens: Tokens
    index: int  # of the marker, or of where it would be
    frame: Frame  # the parser's stack before the word
    # The file's own statements and declarations that are next to the text that was read, by their offsets.
    items: list[tuple[int, nodes.Node]]
    path: list[nodes.Node] = Factory(list)  # down to the marker; empty if no name can stand there
    following: str = ""  # the kind of the token after the word, if it continues the phrase

    def kind_before(self, count: int = 1) -> str:
        return self.tokens.kinds[self.index - count] if count <= self.index else ""


def phrase_at(tree: Tree, offset: int) -> Phrase | None:
    """None in a comment or a literal."""
    text = tree.source.text
    start = offset
    while start and (text[start - 1].isalnum() or text[start - 1] == "_"):
        start -= 1
    end = match.end() if (match := _WORD_END.match(text, offset)) else offset
    if _is_silent(text, start, offset, tree.std):
        return None
    outline = _Outline(tree.source, start)
    outline.add(tree.units)
    reader = _Reader(text)
    done = 0
    for first, last in outline.finished:
        reader.read(lex(text[done:first], tree.std, done))
        reader.stand_in(first, last)
        done = last
    reader.read(lex(text[done:start], tree.std, done))
    reader.make_room(start)
    source, tokens = Source(tree.source.path, text), reader.tokens
    phrase = Phrase(
        source, tree.std, start, end, text[start:offset], tokens, len(tokens.kinds), reader.frame, outline.items
    )
    if reader.accept(IDENTIFIER, MARKER, start, end):
        reader.read_on(lex(text[end : end + _LOOK_AHEAD], tree.std, end))
        phrase.following = "".join(tokens.kinds[phrase.index + 1 : phrase.index + 2])
        reader.close()
        phrase.path = _path_to_marker(phrase)
    return phrase


def closers(frame: Frame | None) -> Iterator[str]:
    """The fewest tokens that end all that is open."""
    while frame is not None:
        for level in reversed(frame.chain.levels):
            yield from completion(level.state)[1]
        frame = frame.parent


def _is_silent(text: str, start: int, offset: int, std: int) -> bool:
    line = text[layout.line_start(text, start) : start]
    if text[start:offset][:1].isdigit() or _IN_NUMBER.search(line[-80:]) or layout.code_end(text, start) + 1 < offset:
        return True
    tokens = lex(line, std)
    if len(tokens.kinds) < 2:
        return False
    last = tokens.texts[-2]
    if last == "'":  # it opens a character literal, unless it follows a name
        return len(tokens.kinds) == 2 or tokens.kinds[-3] not in _NAME_ENDS
    return last.startswith('"') and last.count('"') % 2 == 1


class _Outline:
    """Which parts of the file's own tree are finished before the cursor."""

    def __init__(self, source: Source, cursor: int) -> None:
        self.finished: list[tuple[int, int]] = []
        self.items: list[tuple[int, nodes.Node]] = []
        self._source = source
        self._cursor = cursor

    def add(self, sequence: Sequence[nodes.Node]) -> None:
        if not sequence or isinstance(sequence[0], nodes.Expression):
            return
        offset = self._source.offset
        stop = bisect_left(sequence, self._cursor, key=lambda node: offset(node.start))
        count = stop if isinstance(sequence[0], _ITEMS) else 0
        while count and not self._is_finished(sequence[count - 1]):
            count -= 1
        if count:
            first, last = offset(sequence[0].start), sequence[count - 1]
            self.finished.append((first, self._source.span(last.start, last.end)[1]))
            self.items.append((first, last))
        for index, node in enumerate(sequence[count : stop + 1], count):
            self.items.append((offset(node.start), node))
            if index < stop or isinstance(node, nodes.Block):
                for inner in sequences(node):
                    self.add(inner)

    def _is_finished(self, node: nodes.Node) -> bool:
        """By a semicolon of its own, not one that recovery made up."""
        start, end = self._source.span(node.start, node.end)
        return start < end <= self._cursor and self._source.text[end - 1] == ";" and not self._is_left_open(node, end)

    def _is_left_open(self, node: nodes.Node, end: int) -> bool:
        """Whether it ends where the last item inside it does, because its own `end` is yet to be typed."""
        if isinstance(node, nodes.CompilationUnit | nodes.Generic):
            unit = node.item if isinstance(node, nodes.CompilationUnit) else node.unit
            return unit is not None and self._is_left_open(unit, end)
        for sequence in sequences(node):
            last = sequence[-1]
            if not isinstance(last, nodes.Expression):
                if isinstance(last, _ITEMS) and self._source.span(last.start, last.end)[1] >= end:
                    return not isinstance(node, nodes.ExtendedReturn)
                if not isinstance(last, _ITEMS) and self._is_left_open(last, end):
                    return True
        return False


class _Reader:
    """Keeps the tokens that parse. It mends an earlier mistake by ending what is open, or else by dropping a token."""

    def __init__(self, text: str) -> None:
        self.tokens = Tokens([], [], [], [])
        self.frame = Frame(first_chain("compilation"), 0, None, None)
        self._text = text

    def accept(self, kind: str, text: str, start: int, end: int) -> bool:
        frame = advance_all(self.frame, (kind,), len(self.tokens.kinds))
        if frame is not None:
            self.frame = frame
            self.tokens.append(kind, text, start, end)
        return frame is not None

    def read(self, tokens: Tokens) -> None:
        for token in zip(tokens.kinds[:-1], tokens.texts, tokens.starts, tokens.ends, strict=False):
            if not self.accept(*token) and self._close_for(token[0]):
                self.accept(*token)

    def stand_in(self, start: int, end: int) -> None:
        if self._close_for("pragma"):
            self.accept("pragma", "pragma", start, start)
            self.accept(IDENTIFIER, "", start, start)
            self.accept(";", ";", end - 1, end)

    def make_room(self, start: int) -> None:
        """A word that is indented no further than an unfinished statement or declaration starts another one."""
        item = self.frame if self.frame.chain.item else self.frame.outer
        if item is None or not layout.starts_line(self._text, start) or self.tokens.kinds[-1] not in (")", IDENTIFIER):
            return
        first = self.tokens.starts[item.first]
        is_simple = self.tokens.kinds[item.first] == IDENTIFIER
        if is_simple and start - layout.line_start(self._text, start) <= first - layout.line_start(self._text, first):
            self._close_for(IDENTIFIER)

    def read_on(self, tokens: Tokens) -> None:
        for token in zip(tokens.kinds, tokens.texts, tokens.starts, tokens.ends, strict=True):
            if token[0] == END_OF_FILE or not self.accept(*token) or token[0] in _PHRASE_ENDS:
                return

    def close(self) -> None:
        end = self.tokens.ends[-1]
        for kind in (*closers(self.frame), END_OF_FILE):
            self.tokens.append(kind, "", end, end)

    def _close_for(self, kind: str) -> bool:
        """Insert closers until a token of this kind can follow, if a few will do."""
        frame: Frame | None = self.frame
        inserted: list[str] = []
        remaining = closers(self.frame)
        while frame is not None and advance_all(frame, (kind,), 0) is None:
            closer = next(remaining, None)
            if closer is None or len(inserted) == _MOST_INSERTED:
                return False
            inserted.append(closer)
            frame = advance_all(frame, (closer,), 0)
        end = self.tokens.ends[-1] if self.tokens.ends else 0
        return frame is not None and all(self.accept(each, "", end, end) for each in inserted)


def _path_to_marker(phrase: Phrase) -> list[nodes.Node]:
    try:
        units = build(Context(phrase.source, phrase.std, phrase.tokens), "compilation")
    except Rejected:
        return []
    pending: list[list[nodes.Node]] = [[each] for each in units]
    while pending:
        path = pending.pop()
        node = path[-1]
        if isinstance(node, nodes.Identifier) and node.key == MARKER:
            return path
        if len(path) < _MOST_DEPTH:
            pending += [[*path, each] for each in children(node) if each.start <= phrase.start <= each.end]
    return []
