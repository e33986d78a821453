"""A line with an error, looked up in the phrasebook."""

from collections.abc import Iterator
from functools import cache
from os.path import commonprefix

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, NUMBER, STRING, lex
from adalens.syntax.recovery.clauses import clause_at
from adalens.syntax.recovery.habits import MAX_LINE, Habit, HabitSearch
from adalens.syntax.recovery.phrasebook import IDIOMS, Idiom
from adalens.syntax.recovery.search import near_words
from adalens.syntax.recovery.stack import OUTSIDE, Frame, Unsure, advance
from adalens.syntax.recovery.trials import line_starters

_Parts = dict[str, tuple[int, int]]  # the tokens of each item of a phrase, by its letter and by its number

_KINDS = {
    **dict.fromkeys("NM", (IDENTIFIER,)),
    **dict.fromkeys("KL", (NUMBER,)),
    "S": (STRING,),
    "O": tuple("+ - * / ** & = < <= > >= and or xor not mod rem abs".split()),
}
_MAX_TOKENS = 60  # of a line that is looked up, since a phrase with several runs takes cubic time
_OLDEST = 1995  # the edition whose reserved words all others have


@cache
def _phrases() -> list[tuple[Idiom, list[str], list[set[str]]]]:
    """Each with its items, and the words that a line needs for it."""
    split = [(idiom, idiom.phrase.split()) for idiom in IDIOMS]
    return [(idiom, items, [{*each.split("|")} for each in items if not each.isupper()]) for idiom, items in split]


class IdiomSearch(HabitSearch):
    """It reads the error's line; and the one before, if the error starts its own."""

    def look_up(self, floor: int) -> Habit | None:
        first = self.start
        if first == self.error:
            while first > max(floor, self.error - MAX_LINE) and (
                first == self.error or not self.layout.starts_line(first)
            ):
                first -= 1
        if self.stop - first > _MAX_TOKENS:
            return None
        words = {text.lower() for text in self.tokens.texts[first : self.stop]}
        for idiom, items, needed in _phrases():
            if not any(map(words.isdisjoint, needed)):
                found = [(at, *each) for at in range(first, self.stop) for each in self._matches(items, 0, at, {})]
                for start, end, parts in found:
                    # The same slip again is no reason to doubt this one.
                    stop = next((at + 1 for at, _, _ in found if at >= end), self.stop)
                    if start <= self.error <= end and (habit := self._rewritten(idiom, start, end, stop, parts)):
                        self.start = min(self.start, first)
                        return habit
        return None

    def _matches(self, items: list[str], at: int, index: int, parts: _Parts) -> Iterator[tuple[int, _Parts]]:
        """Each way for the items from this one on to match the tokens from that one on."""
        if at == len(items):
            yield index, parts
        elif (item := items[at]) in ("BOL", "EOL"):
            if self.layout.starts_line(index):
                yield from self._matches(items, at + 1, index, parts)
        elif index < self.stop and (not at or items[at - 1] in ("BOL", "EOL") or not self.layout.starts_line(index)):
            number = sum(each not in ("BOL", "EOL") for each in items[:at])
            for end in self._ends(item, index):
                if item not in parts or self._text(*parts[item]).lower() == self._text(index, end).lower():
                    named = {str(number): (index, end)} | ({item: (index, end)} if item.isupper() else {})
                    yield from self._matches(items, at + 1, end, parts | named)

    def _ends(self, item: str, first: int) -> Iterator[int]:
        kinds, word = self.kinds, self.tokens.texts[first].lower()
        if not item.isupper():
            yield from [first + 1] * (word in item.split("|"))
        elif item in _KINDS:
            yield from [first + 1] * (kinds[first] in _KINDS[item])
        elif item == "T":
            end = first + 1
            while end + 1 < self.stop and kinds[end : end + 2] == [".", IDENTIFIER]:
                end += 2
            if kinds[first] == IDENTIFIER and not (self.layout.starts_line(first) and _is_nearly_reserved(word)):
                yield end
        else:
            depth = 0
            for index in range(first, self.stop):
                depth += (kinds[index] in ("(", "[")) - (kinds[index] in (")", "]"))
                if (
                    depth < 0
                    or (depth == 0 and kinds[index] == ";")
                    or (index > first and self.layout.starts_line(index))
                ):
                    return
                if depth == 0:
                    yield index + 1

    def _rewritten(self, idiom: Idiom, start: int, end: int, stop: int, parts: _Parts) -> Habit | None:
        tokens = self.tokens
        named = {name: self._text(*span) for name, span in parts.items()}
        numbered = [named[name] for name in sorted(filter(str.isdigit, named), key=int)]
        texts = [each.format(*numbered, **named).replace("( ", "(", each.startswith("{0}")) for each in idiom.meant]
        ways = [(text, repair) for text in texts if (repair := self._repair(start, end, stop, text))]
        if not ways:
            return None
        meant, (cut, resume, inserted) = ways[0]
        written, margin = self._text(start, end), "\n" + self.layout.margin(start)
        edits = [(text, self._edit(start, end, written, text.replace("\n", margin))) for text, _ in ways]
        fixes = [Fix(f"Change to `{' '.join(text.split())}`" if text else "Remove it", [edit]) for text, edit in edits]
        low, high = (cut, resume) if resume > cut else (start, end)
        message = idiom.message.format(*numbered, meant=meant, **named)
        clause = clause_at(self.history[cut], is_just_ended=False)
        diagnostic = Diagnostic(SYNTAX_ERROR, self.source, tokens.starts[low], tokens.ends[high - 1], message, clause)
        diagnostic.fixes = tuple(fixes) if idiom.is_fix else ()
        return Habit(cut, resume, inserted, diagnostic)

    def _edit(self, start: int, end: int, written: str, meant: str) -> Edit:
        """With the spaces that keep its words apart from their neighbours."""
        starts, ends = self.tokens.starts, self.tokens.ends
        touches = start > 0 and ends[start - 1] == starts[start] and self.kinds[start - 1] != "("
        before = " " * (touches and meant[:1].isalpha() and not written[0].isalpha())
        after = " " * (ends[end - 1] == starts[end] and meant[-1:].isalpha() and self.kinds[end] == IDENTIFIER)
        return Edit(starts[start], ends[end - 1], before + meant + after)

    def _repair(self, start: int, end: int, stop: int, meant: str) -> tuple[int, int, tuple[str, ...]] | None:
        """The least change of tokens that gives this text, if those up to `stop` then parse."""
        new = lex(meant, _OLDEST)
        old = [text.lower() for text in self.tokens.texts[start:end]]
        words, kinds = [text.lower() for text in new.texts[:-1]], new.kinds[:-1]
        same = len(commonprefix([old, words]))
        tail = len(commonprefix([old[same:][::-1], words[same:][::-1]]))
        if not same and kinds[:2] == [IDENTIFIER, ":"]:
            tail = 0  # the repair must lie inside a declaration whose name it makes up
        cut, resume, inserted = start + same, end - tail, tuple(kinds[same : len(kinds) - tail])
        if cut > self.error or (not inserted and cut == resume) or self._is_closed_twice(start, kinds):
            return None
        frame: Frame | None = self.history[cut]
        for kind in (*inserted, *self.kinds[resume : max(stop, self.error + 1)]):
            following = advance(frame, kind, cut) if frame else None
            if following is OUTSIDE and self.layout.is_fragment:
                raise Unsure
            if following is OUTSIDE and kind == END_OF_FILE:
                break
            if following is None or following is OUTSIDE or following.chain.is_extension:
                return None
            frame = following
        return cut, resume, inserted

    def _is_closed_twice(self, start: int, kinds: list[str]) -> bool:
        """Whether an `end` would be written where the next line has it."""
        is_new = "end" in kinds and self.kinds[start] != "end"
        return is_new and self.kinds[self.stop] == "end" and self.layout.indent(self.stop) >= self.layout.indent(start)


def _is_nearly_reserved(word: str) -> bool:
    """So that the line more likely starts with a reserved word that is misspelt, or is being typed."""
    return bool(near_words(word)) or (len(word) > 1 and any(each.startswith(word) for each in line_starters()))
