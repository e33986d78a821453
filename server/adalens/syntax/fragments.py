"""One part of a file parsed alone, if that is sure to give what a parse of the whole file would."""

import re
from bisect import bisect_left
from typing import Any, NamedTuple

from attrs import define

from adalens.syntax.assembly import Assembled, Check, assemble
from adalens.syntax.driver import Rejected
from adalens.syntax.lexer import END_OF_FILE, Tokens, lex, next_token
from adalens.syntax.nesting import MAX_NESTING
from adalens.syntax.recovery.repairs import MAX_REPAIRS, Fragment, Recovered, recover
from adalens.syntax.recovery.stack import CutShort, Unsure
from adalens.syntax.tree import Reach, Tree

_LOOKAHEADS = (300, 3000, 30_000)  # characters
_LINE_END = re.compile(r"[\r\n]|\Z")


class Change(NamedTuple):
    start: int
    end: int
    text: str


class Part(NamedTuple):
    """Offsets from before the change. The text from `start` to `end` is replaced, and a token starts at `end`."""

    rule: str
    start: int
    end: int
    stop: int  # where the rule ends: a body's `end` and name are read, but stay as they are
    owner: int = 0  # the start of the statement or unit that holds it
    check: Check | None = None


@define(eq=False)
class Reparsed:
    part: Part
    text: str
    position: int  # the one that the text will get
    assembled: Assembled
    reaches: list[Reach]

    @property
    def nodes(self) -> list[Any]:
        return self.assembled.nodes

    def commit(self, tree: Tree) -> None:
        """Change the source, and all of the tree but its nodes."""
        source, start, end = tree.source, self.part.start, self.part.end

        def splice(entries: list[Any], position: Any, new: list[Any]) -> None:
            offsets = [source.offset(position(entry)) for entry in entries]
            entries[bisect_left(offsets, start) : bisect_left(offsets, end)] = new

        splice(tree.diagnostics, lambda diagnostic: diagnostic.start, self.assembled.diagnostics)
        splice(tree.damaged, lambda damage: damage[0], self.assembled.damaged)
        splice(tree.reaches, lambda reach: reach.position, self.reaches)
        source.replace(start, end, self.text)


def read(tree: Tree, change: Change, part: Part, depth: int) -> Reparsed | None:
    """The part as it is after the change. `depth` is the number of nodes around it."""
    source = tree.source
    text = source.text[part.start : change.start] + change.text + source.text[change.end : part.end]
    draft = source.text[: change.start] + change.text + source.text[change.end :]
    position, end = source.next_position, part.start + len(text)
    if not _stands_apart(draft, part.start, end) or concerns_other_repairs(tree, part, draft, end):
        return None
    for lookahead in _LOOKAHEADS:
        try:
            recovered, assembled = _parse(tree, part, draft, position, end, lookahead)
        except CutShort:
            continue
        except Unsure:
            return None
        errors = len(tree.reaches) + len(tree.diagnostics) + len(recovered.reaches) + len(assembled.diagnostics)
        if errors >= MAX_REPAIRS or depth + assembled.depth >= MAX_NESTING:
            return None
        if _reaches_later_repairs(tree, part, position, recovered.reaches, len(text)):
            return None
        if part.rule == "body":
            block, limit = assembled.nodes[0], position + len(text)
            if any(d.start == limit for d in assembled.diagnostics) or any(
                source.offset(d.start) == part.end for d in tree.diagnostics
            ):
                return None  # an error on the `end` is about what comes before it
            repaired = [reach.position for reach in recovered.reaches] + [d.start for d in recovered.diagnostics]
            if block.end != limit or any(place >= limit for place in repaired):
                return None
            block.start = position
            assembled.diagnostics = [diagnostic for diagnostic in assembled.diagnostics if diagnostic.start < limit]
        return Reparsed(part, text, position, assembled, recovered.reaches)
    return None


def next_item(text: str, offset: int) -> int:
    """The offset of the first token after a statement or declaration that is not half of a comment's `--`."""
    offset = next_token(text, offset)
    while text.startswith("-", offset):
        offset = next_token(text, offset + 1)
    return offset


def _line_before(text: str, offset: int) -> str:
    line = text[text.rfind("\n", 0, offset) + 1 : offset]
    return line[line.rfind("\r") + 1 :]


def _stands_apart(text: str, start: int, end: int) -> bool:
    """Whether no token can join with one outside. A lone `%` may become the start of a string."""
    if start == end:
        return text[start - 1].isspace() and "%" not in _line_before(text, start)
    is_spaced = (text[start - 1].isspace() or text[start].isspace()) and text[end - 1].isspace()
    return is_spaced and "%" not in _line_before(text, start)


def concerns_other_repairs(tree: Tree, part: Part, text: str, end: int, has_tokens: bool = True) -> bool:
    """Whether the repair of a construct outside the part was chosen by reading it, or by columns that it moves."""
    source = tree.source
    for reach in tree.reaches:
        if has_tokens and _holds(tree, part, reach):
            continue
        offset = source.offset(reach.position)
        if offset + reach.after < part.start:
            if reach.is_open and _next_margin(source.text, part.end) != _next_margin(text, end):
                return True
            continue
        if offset - reach.before <= part.end or (_line_before(source.text, part.end) + _line_before(text, end)).strip():
            return True
    return False


def _next_margin(text: str, offset: int) -> tuple[str, bool]:
    """The indentation of the next token's line, and whether the token starts it."""
    line = _line_before(text, next_token(text, offset))
    return line[: len(line) - len(line.lstrip())], not line.strip()


def _reaches_later_repairs(tree: Tree, part: Part, position: int, reaches: list[Reach], length: int) -> bool:
    """Whether the part's repairs took for granted some text after it that is broken itself."""
    if not reaches:
        return False
    source, is_open = tree.source, any(reach.is_open for reach in reaches)
    limit = part.end + max(reach.position + reach.after for reach in reaches) - position - length
    for reach in tree.reaches:
        if (offset := source.offset(reach.position)) >= part.end:
            is_around = reach.owner < 0 or source.offset(reach.owner) <= part.start
            if offset <= limit or (is_open and is_around):
                return True
    return False


def _holds(tree: Tree, part: Part, reach: Reach) -> bool:
    """Whether the repair is one of the part's own."""
    if reach.owner < 0 or not part.start <= (owner := tree.source.offset(reach.owner)) < part.end:
        return False
    return part.rule == "body" or not reach.is_in_body or owner > next_item(tree.source.text, part.start)


def _parse(tree: Tree, part: Part, text: str, position: int, end: int, lookahead: int) -> tuple[Recovered, Assembled]:
    """`text` is the whole file's after the change, and `end` the part's in it."""
    shift, stop = position - part.start, end + part.stop - part.end
    line_end = _LINE_END.search(text, min(len(text), stop + lookahead))
    assert line_end is not None
    tokens = lex(text[part.start : line_end.start()], tree.std, position)
    if tokens.starts[bisect_left(tokens.starts, end + shift)] != end + shift:
        raise Unsure  # a comment or a string now runs on
    count = bisect_left(tokens.starts, stop + shift)
    if count and tokens.ends[count - 1] > stop + shift:
        raise Unsure
    own = Tokens([], [], [], [])
    own.extend(tokens, 0, count)
    own.append(END_OF_FILE, "", stop + shift, stop + shift)
    recovered = Recovered(own)
    try:
        return recovered, assemble(tree.source, tree.dialect, recovered, part.rule, text, shift, part.check)
    except Rejected:
        fragment = Fragment(text, shift, stop + shift, part.owner, line_end.start() < len(text))
        recovered = recover(tree.source, tokens, part.rule, fragment)
    return recovered, assemble(tree.source, tree.dialect, recovered, part.rule, text, shift, part.check)
