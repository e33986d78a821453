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

MAX_LINE = 200  # tokens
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
_RELATIONS = frozenset("= /= < <= > >=".split())
_AROUND_AN_EXPRESSION = frozenset("; , := => return if elsif while when then else loop is".split())
_FUNCTION_ATTRIBUTES = frozenset("image value pos val succ pred floor ceiling rounding truncation".split())
_SHIFTS = {"<<": "Shift_Left", ">>": "Shift_Right"}
_IN_APOSTROPHES = re.compile(r"'([^'\r\n]*)'|[“‘]([^”’\r\n]*)[”’]")
_ESCAPING = re.compile(r'"(?:[^"\\]|\\.)*+"')
_COMMENT = re.compile(r"//+|/\*+|#")


class Habit(NamedTuple):
    """The tokens from `cut` up to `resume` stand for the inserted ones."""

    cut: int
    resume: int
    inserted: tuple[str, ...]
    diagnostic: Diagnostic
    is_comment: bool = False  # so the code around it is whole


class HabitSearch:
    """It reads only the error's line, and the start of its statement."""

    def __init__(self, source: Source, layout: Layout, history: list[Frame], floor: int) -> None:
        self.source, self.layout, self.history = source, layout, history
        self.tokens, self.kinds = layout.tokens, layout.tokens.kinds
        self.error = self.stop = len(history) - 1
        while self.kinds[self.stop] != END_OF_FILE and self.stop < self.error + MAX_LINE:
            self.stop += 1
            if layout.starts_line(self.stop):
                break
        self.start = self.error
        while self.start > max(floor, self.error - MAX_LINE) and not layout.starts_line(self.start):
            self.start -= 1
        self._cuts = (self.error - 1, self.error) if self.error > self.start else (self.error,)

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
            yield from self._conditional(cut)
            yield from self._choices(cut)
            yield from self._bare_argument(cut)
        else:
            yield from self._before_operand(cut, text)
            yield from self._pointer(cut)
            yield from self._second_comparison(cut)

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
        after = " " * (text[-1].isalpha() and ends[resume - 1] == starts[resume] and self.kinds[resume] not in ";,)")
        return Fix(f"Change to `{text}`", [Edit(starts[cut], ends[resume - 1], before + text + after)], certain)

    def _comment(self, cut: int, text: str, opening: str) -> Iterator[Habit]:
        if self.layout.starts_line(cut) or self.kinds[cut - 1] not in _OPERAND_ENDS:  # else `//` may divide
            start, message = self.tokens.starts[cut], "a comment starts with `--` and runs to the end of the line"
            is_whole = "*" not in opening or text.find("*/") == len(text) - 2
            rest = text[len(opening) :].removesuffix("*/").rstrip()
            fixes = [Fix("Change to `--`", [Edit(start, start + len(text), f"--{rest}")])] if is_whole else []
            closed = self._after(cut, text.find("*/") + 2) if "*" in opening and "*/" in text else self.stop
            yield self._habit(cut, closed, (), LEXICAL_ERROR, message, "RM 2.7(2)", *fixes)._replace(is_comment=True)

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
        elif kinds[cut] == "." and kinds[cut + 1] in ("access", "range", "digits", "delta") and cut + 2 <= self.stop:
            message, fix = (
                f"`{tokens.texts[cut + 1]}` is an attribute, so `'` goes before it",
                self._change(cut, cut + 1, "'"),
            )
            yield self._habit(cut, cut + 2, ("'", kinds[cut + 1]), SYNTAX_ERROR, message, "RM 4.1.4(2)", fix)
        elif kinds[cut] == STRING and self._text(cut - 1, cut + 1).startswith('f"') and "}" not in text and "{" in text:
            message = "a `{` in this interpolated string has no `}`; a brace itself is written `\\{`"
            yield self._habit(cut, cut + 1, (), LEXICAL_ERROR, message, "")
        elif kinds[cut - 1] == STRING and (quoted := _ESCAPING.match(self._text(cut - 1, self.stop))):
            if '\\"' in quoted[0][:-1] and (resume := self._after(cut - 1, quoted.end())) > cut:
                message = 'a `"` inside a string is written twice; `\\` is a character like any other'
                fix = self._change(cut - 1, resume, quoted[0].replace('\\"', '""'))
                yield self._habit(cut, resume, (), LEXICAL_ERROR, message, "RM 2.6(3)", fix)
        elif kinds[cut] in _SHIFTS:
            message = (
                f"Ada has no `{kinds[cut]}`; call `{_SHIFTS[kinds[cut]]}` of package `Interfaces`, or use a power of 2"
            )
            yield self._habit(cut, cut + 1, ("*",), WRONG_OPERATOR, message, "RM B.2(9)")

    def _level_with(self, cut: int, step: int) -> Iterator[int]:
        """The tokens of the line from this one on, in either direction, that no parentheses set apart from it."""
        depth = 0
        for index in range(cut, self.stop if step > 0 else self.start - 1, step):
            kind = self.kinds[index]
            depth += step * ((kind in ("(", "[")) - (kind in (")", "]")))
            if depth < 0 or (depth == 0 and kind in _AROUND_AN_EXPRESSION):
                return
            if depth == 0:
                yield index

    def _name_end(self, first: int) -> int:
        """The token after a literal, or after a name with its suffixes."""
        stop = first + 1
        for index in self._level_with(first, 1):
            if self.kinds[index] in (".", "'", ")") or self.kinds[index - 1] in (".", "'"):
                stop = index + 1
            elif index > first:
                break
        return stop

    def _conditional(self, cut: int) -> Iterator[Habit]:
        if self.tokens.texts[cut] != "?":
            return
        first, rest = min(self._level_with(cut, -1)), [*self._level_with(cut, 1)]
        colon = next((index for index in rest[2:-1] if self.kinds[index] == ":"), 0)
        if colon and first < cut:
            condition, one, other = (
                self._text(first, cut),
                self._text(cut + 1, colon),
                self._text(colon + 1, rest[-1] + 1),
            )
            fix = self._change(first, rest[-1] + 1, f"(if {condition} then {one} else {other})")
            message = "Ada has no `?`; a conditional expression is written `(if A then B else C)`"
            habit = self._habit(cut, colon + 1, ("+",), WRONG_OPERATOR, message, "RM 4.5.7(3)", fix)
            habit.diagnostic.end = self.tokens.ends[cut]
            yield habit

    def _choices(self, cut: int) -> Iterator[Habit]:
        relation = next((index for index in self._level_with(cut, -1) if self.kinds[index] in _RELATIONS), 0)
        if self.tokens.texts[cut] == "|" and self.kinds[relation] in ("=", "/="):
            rest = [*self._level_with(cut, 1)]
            if _RELATIONS.isdisjoint(self.kinds[index] for index in rest):
                last, meant = (
                    max(i for i in rest if self.kinds[i] == "|"),
                    "in" if self.kinds[relation] == "=" else "not in",
                )
                message = f"`{self.kinds[relation]}` compares with one value; `{meant}` takes several"
                fix = self._change(relation, relation + 1, meant)
                yield self._habit(cut, last + 1, ("+",), WRONG_OPERATOR, message, "RM 4.4(3.1)", fix)

    def _bare_argument(self, cut: int) -> Iterator[Habit]:
        """`T'Image N`, `Put "text"` and `(T) N`."""
        kinds, before = self.kinds, self.kinds[max(self.start, cut - 3) : cut]
        if kinds[cut] not in (IDENTIFIER, NUMBER, STRING):
            return
        stop = self._name_end(cut)
        if before == ["(", IDENTIFIER, ")"] and cut - 3 > self.start and kinds[cut - 4] not in _OPERAND_ENDS:
            meant = f"{self.tokens.texts[cut - 2]} ({self._text(cut, stop)})"
            fix, message = self._change(cut - 3, stop, meant), f"a conversion is written `{meant}`"
            yield self._habit(cut, stop, (), SYNTAX_ERROR, message, "RM 4.6(2)", fix)
        is_call = kinds[cut] == STRING and cut - 1 == self.start and accepts(self.history[cut - 1], "goto")
        if is_call or (before[-2:] == ["'", IDENTIFIER] and self.tokens.texts[cut - 1].lower() in _FUNCTION_ATTRIBUTES):
            stop = max(self._level_with(cut, 1)) + 1 if is_call else stop
            fix, message = self._change(cut, stop, f"({self._text(cut, stop)})"), "an argument goes between parentheses"
            yield self._habit(cut, stop, (), SYNTAX_ERROR, message, "RM 6.4(4)", fix)

    def _pointer(self, cut: int) -> Iterator[Habit]:
        tokens, suffix = self.tokens, {"*": ".all", "&": "'Access"}.get(self.kinds[cut])
        if suffix and self.kinds[cut + 1] == IDENTIFIER and tokens.ends[cut] == tokens.starts[cut + 1]:
            stop = self._name_end(cut + 1)
            meant = self._text(cut + 1, stop) + suffix
            message = f"Ada writes `{meant}`, not `{self._text(cut, stop)}`"
            yield self._habit(cut, cut + 1, (), WRONG_OPERATOR, message, "RM 4.1(2)", self._change(cut, stop, meant))

    def _second_comparison(self, cut: int) -> Iterator[Habit]:
        """`N > 1 and < 3`."""
        if self.kinds[cut] not in _RELATIONS or cut - 2 <= self.start or self.kinds[cut - 1] not in ("and", "or"):
            return
        level = [*self._level_with(cut - 2, -1)]
        relation = next((index for index in level if self.kinds[index] in _RELATIONS), 0)
        if relation > min(level, default=relation) and all(self.kinds[index] not in ("and", "or") for index in level):
            fix = self._change(cut, cut + 1, f"{self._text(min(level), relation)} {self.kinds[cut]}")
            message = (
                f"`{self.kinds[cut]}` needs its own left operand: each side of `{self.kinds[cut - 1]}` is a whole test"
            )
            yield self._habit(cut, cut + 1, (), SYNTAX_ERROR, message, "RM 4.4(3)", fix)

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
        elif self.kinds[cut : cut + 2] == ["range", "("] and self.kinds[cut - 1] == "in":
            inside = [*self._level_with(cut + 2, 1)]
            if inside and self.kinds[inside[-1] + 1] == ")" and ".." not in (self.kinds[index] for index in inside):
                stop, message = inside[-1] + 2, "a range is written with both its bounds, as `Low .. High`"
                fix = self._change(cut, stop, f"0 .. {self._text(cut + 2, stop - 1)} - 1")
                yield self._habit(cut, stop, (IDENTIFIER,), SYNTAX_ERROR, message, "RM 3.5(3)", fix)


def advice(kind: str, text: str) -> str:
    """For a token that Ada has no use for, where no single fix would do."""
    if kind == MALFORMED and text in "{}":
        return "Ada has no braces; a construct runs up to its own `end`"
    return "a conditional expression is written `(if A then B else C)`" if kind == MALFORMED and text == "?" else ""
