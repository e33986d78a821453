"""The errors that come of writing another language: what the fault is, and how Ada says the same."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from adalens.diagnostics.catalogue.syntax import LEXICAL_ERROR, SYNTAX_ERROR, WRONG_OPERATOR
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Rule
from adalens.syntax.lexer import CHARACTER, END_OF_FILE, IDENTIFIER, MALFORMED, NUMBER, STRING
from adalens.syntax.recovery.layout import Layout
from adalens.syntax.recovery.stack import Frame, accepts, advance_all, open_item
from adalens.text.source import Source

_MAX_LINE = 200  # tokens
_OPERAND_ENDS = frozenset({IDENTIFIER, NUMBER, STRING, CHARACTER, ")", "]", "all", "null"})
_PRECEDENCE = {"**": 4, **dict.fromkeys("* / mod rem".split(), 3), **dict.fromkeys("+-&", 2)} | dict.fromkeys(
    "= /= < <= > >= in and or xor".split(), 1
)
_BETWEEN_OPERANDS = {
    "===": ("=",),
    "!==": ("/=",),
    "~=": ("/=",),
    "<>": ("/=",),
    "=<": ("<=",),
    "%": ("mod", "rem"),
    "^": ("**",),
    "...": ("..",),
    "->": (".",),
    "::": (".",),
}
_IN_APOSTROPHES = re.compile(r"'([^'\r\n]*)'|[“‘]([^”’\r\n]*)[”’]")
_COMMENT = re.compile(r"//+|/\*+|#")


class Habit(NamedTuple):
    """The tokens from `cut` up to `resume` stand for the inserted ones."""

    cut: int
    resume: int
    inserted: tuple[str, ...]
    diagnostic: Diagnostic


class HabitSearch:
    """It reads only the error's line, and the start of its statement."""

    def __init__(self, source: Source, layout: Layout, history: list[Frame], floor: int) -> None:
        self.source, self.layout, self.history = source, layout, history
        self.tokens, self.kinds = layout.tokens, layout.tokens.kinds
        self.error = self.stop = len(history) - 1
        while self.kinds[self.stop] != END_OF_FILE and self.stop < self.error + _MAX_LINE:
            self.stop += 1
            if layout.starts_line(self.stop):
                break
        is_mid_line = self.error > floor and not layout.starts_line(self.error)
        self._cuts = (self.error - 1, self.error) if is_mid_line else (self.error,)

    def find(self) -> Habit | None:
        for cut in self._cuts if self.kinds[self.error] != END_OF_FILE else ():
            for habit in self._candidates(cut):
                after = advance_all(self.history[cut], habit.inserted, cut)
                if after is not None and habit.resume > self.error:
                    if habit.resume == self.stop or accepts(after, self.kinds[habit.resume]):
                        return habit
        return None

    def _candidates(self, cut: int) -> Iterator[Habit]:
        text = self._text(cut, self.stop)
        if comment := _COMMENT.match(text):
            yield from self._comment(cut, text, comment[0])
        if quoted := _IN_APOSTROPHES.match(text):
            yield from self._quoted(cut, quoted)
        if cut == self.error:
            yield from self._brackets(cut)
        if cut and self.kinds[cut - 1] in _OPERAND_ENDS and not self.layout.starts_line(cut):
            yield from self._compound_assignment(cut, text)
            yield from self._after_operand(cut, text)
        else:
            yield from self._before_operand(cut, text)

    def _text(self, first: int, stop: int) -> str:
        shift = self.layout.shift
        return self.layout.text[self.tokens.starts[first] - shift : self.tokens.ends[stop - 1] - shift]

    def _after(self, cut: int, length: int) -> int:
        """The token that follows so many characters; or the cut, if they end inside a token."""
        end = self.tokens.starts[cut] + length
        return next((index + 1 for index in range(cut, self.stop) if self.tokens.ends[index] == end), cut)

    def _habit(
        self, cut: int, resume: int, inserted: tuple[str, ...], rule: Rule, message: str, clause: str, *fixes: Fix
    ) -> Habit:
        start, end = self.tokens.starts[cut], self.tokens.ends[resume - 1]
        return Habit(cut, resume, inserted, Diagnostic(rule, self.source, start, end, message, clause, fixes=fixes))

    def _change(self, cut: int, resume: int, text: str, *, certain: bool = False) -> Fix:
        starts, ends = self.tokens.starts, self.tokens.ends
        before = " " * (text[0].isalpha() and self.kinds[cut - 1] in _OPERAND_ENDS and ends[cut - 1] == starts[cut])
        after = " " * (text[-1].isalpha() and ends[resume - 1] == starts[resume])
        return Fix(f"Change to `{text}`", [Edit(starts[cut], ends[resume - 1], before + text + after)], certain)

    def _comment(self, cut: int, text: str, opening: str) -> Iterator[Habit]:
        if self.layout.starts_line(cut) or self.kinds[cut - 1] not in _OPERAND_ENDS:  # else `//` may divide
            start, message = self.tokens.starts[cut], "a comment starts with `--` and runs to the end of the line"
            is_whole = "*" not in opening or text.find("*/") == len(text) - 2
            rest = text[len(opening) :].removesuffix("*/").rstrip()
            fixes = [Fix("Change to `--`", [Edit(start, start + len(text), f"--{rest}")])] if is_whole else []
            closed = self._after(cut, text.find("*/") + 2) if "*" in opening and "*/" in text else self.stop
            yield self._habit(cut, closed, (), LEXICAL_ERROR, message, "RM 2.7(2)", *fixes)

    def _quoted(self, cut: int, quoted: re.Match[str]) -> Iterator[Habit]:
        resume, inner = self._after(cut, quoted.end()), quoted[1] or quoted[2] or ""
        if resume > cut + 1:
            message = 'a string is written between `"`; apostrophes hold exactly one character'
            if quoted[0][0] != "'":
                message = f'a string is written between plain `"`, not `{quoted[0][0]}`'
            fix = self._change(cut, resume, '"' + inner.replace('"', '""') + '"')
            yield self._habit(cut, resume, (STRING,), LEXICAL_ERROR, message, "RM 2.6(2)", fix)

    def _compound_assignment(self, cut: int, text: str) -> Iterator[Habit]:
        written = re.match(r"(\*\*|[-+*/&%])=|\+\+", text)
        item = open_item(self.history[cut])
        if written is None or item is None or item.chain.item != "statement" or item.first < 0:
            return
        resume, target = self._after(cut, written.end()), " ".join(self._text(item.first, cut).split())
        if resume == cut:
            return
        start, end = self.tokens.starts[cut], self.tokens.ends[resume - 1]
        operator, space = (written[1] or "+").replace("%", "mod"), " " * (self.tokens.ends[cut - 1] == start)
        message = f"Ada has no `{written[0]}`; write `{target} := {target} {operator} {'...' if written[1] else '1'}`"
        edits = [Edit(start, end, f"{space}:= {target} {operator}{'' if written[1] else ' 1'}")]
        last = next((index for index in range(resume, self.stop) if self.kinds[index] == ";"), resume)
        if last > resume:
            opening, closing = ("(", ")") if self._needs_parentheses(operator, resume, last) else ("", "")
            value = f" {opening}{self._text(resume, last)}{closing}"
            edits = [Edit(start, self.tokens.ends[last - 1], edits[0].text + value)]
        fixes = [Fix(f"Change to `{target} {edits[0].text.strip()}`", edits)] if last > resume or not written[1] else []
        inserted = (":=",) if written[1] else (":=", IDENTIFIER)
        yield self._habit(cut, resume, inserted, WRONG_OPERATOR, message, "RM 5.2(2)", *fixes)

    def _needs_parentheses(self, operator: str, first: int, stop: int) -> bool:
        depth = 0
        for kind in self.kinds[first:stop]:
            depth += (kind in "([") - (kind in ")]")
            if depth == 0 and _PRECEDENCE.get(kind, 9) <= _PRECEDENCE[operator]:
                return True
        return operator == "**" and self.kinds[first] in ("abs", "not")

    def _after_operand(self, cut: int, text: str) -> Iterator[Habit]:
        for written, meant in _BETWEEN_OPERANDS.items():
            if text.startswith(written) and (resume := self._after(cut, len(written))) > cut:
                message = f"Ada writes {' or '.join(f'`{each}`' for each in meant)}, not `{written}`"
                fixes = [self._change(cut, resume, each, certain=written not in "%^") for each in meant]
                yield self._habit(cut, resume, meant[:1], WRONG_OPERATOR, message, "", *fixes)
        kinds, tokens = self.kinds, self.tokens
        if kinds[cut : cut + 2] == ["(", ")"] and cut + 2 <= self.stop:
            fix = Fix("Remove `()`", [Edit(tokens.ends[cut - 1], tokens.ends[cut + 1], "")])
            message = "where there are no parameters, Ada has no parentheses either"
            yield self._habit(cut, cut + 2, (), SYNTAX_ERROR, message, "RM 6.4(4)", fix)

    def _brackets(self, cut: int) -> Iterator[Habit]:
        tokens = self.tokens
        if self.kinds[cut] == "[" and (last := self._closing_bracket(cut)):
            edits = [Edit(tokens.starts[index], tokens.ends[index], mark) for index, mark in ((cut, "("), (last, ")"))]
            fix, message = Fix("Change to parentheses", edits), "an index goes between parentheses, not brackets"
            yield self._habit(cut, last + 1, ("(", IDENTIFIER, ")"), SYNTAX_ERROR, message, "RM 4.1.1(2)", fix)

    def _closing_bracket(self, cut: int) -> int:
        depth = 0
        for index in range(cut, self.stop):
            depth += (self.kinds[index] == "[") - (self.kinds[index] == "]")
            if depth == 0:
                return index
        return 0

    def _before_operand(self, cut: int, text: str) -> Iterator[Habit]:
        if self.tokens.texts[cut] in ("!", "~"):
            fix, message = self._change(cut, cut + 1, "not", certain=True), f"Ada writes `not`, not `{text[0]}`"
            yield self._habit(cut, cut + 1, ("not",), WRONG_OPERATOR, message, "", fix)
        elif re.match(r"\.\d", text) and self.tokens.texts[cut + 1]:
            fix = self._change(cut, cut + 2, f"0{self._text(cut, cut + 2)}", certain=True)
            message = "a number needs a digit on both sides of its point"
            yield self._habit(cut, cut + 2, (NUMBER,), LEXICAL_ERROR, message, "RM 2.4.1(2)", fix)


def advice(kind: str, text: str) -> str:
    """For a token that Ada has no use for, where no single fix would do."""
    if kind == MALFORMED and text in "{}":
        return "Ada has no braces; a construct runs up to its own `end`"
    return "a conditional expression is written `(if A then B else C)`" if kind == MALFORMED and text == "?" else ""
