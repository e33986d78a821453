"""A repair, told as an error."""

import re

from adalens.diagnostics.catalogue.syntax import LEXICAL_ERROR, NEWER_SYNTAX, SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Note
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, MALFORMED, NUMBER, RESERVED_SINCE, examine
from adalens.syntax.recovery.clauses import clause_at
from adalens.syntax.recovery.habits import advice
from adalens.syntax.recovery.layout import Layout
from adalens.syntax.recovery.lexical import wrong_operator
from adalens.syntax.recovery.stack import Frame, Unsure, accepts, advance_all, open_item
from adalens.syntax.recovery.trials import Repair
from adalens.text.source import Source

_OPERATORS = frozenset(". & + - * / ** = /= < <= > >= and or xor mod rem".split())
_PLAINLY_MISSING = ("declare", "begin", "loop", "when")
_AMONG_DECLARATIONS = "begin end procedure function package private type subtype pragma generic overriding".split()
_LATER_PARTS = {"if": ("else", "elsif"), "case": ("when",), "select": ("or",)}
# Where the cheapest insertion is only one of many: by the token before it, and its first.
_UNWRITTEN = {
    ("is", "null"): "a body",
    ("is", "interface"): "a type definition",
    ("(", "<>"): "a name",
    (IDENTIFIER, "renames"): "`is`",
}
_MAX_SHOWN = 30
_REST_OF_LINE = re.compile(r"[^\r\n]*")


def explain(source: Source, layout: Layout, repair: Repair, stack: Frame) -> Diagnostic:
    """`stack` is the one before the cut."""
    diagnostic = _tell(source, layout, repair, stack)
    if not diagnostic.clause and diagnostic.rule is SYNTAX_ERROR:
        after = advance_all(stack, repair.inserted[:1], repair.cut) if repair.inserted else None
        diagnostic.clause = clause_at(after or stack, is_just_ended=after is not None)
    if instead := advice(layout.tokens.kinds[repair.cut], layout.tokens.texts[repair.cut]):
        diagnostic.help = instead
    return diagnostic


def _tell(source: Source, layout: Layout, repair: Repair, stack: Frame) -> Diagnostic:
    tokens = layout.tokens
    if repair.resume == repair.cut:
        return _missing(source, layout, repair, stack)
    start, end = tokens.starts[repair.cut], tokens.ends[repair.resume - 1]
    text, meant = tokens.texts[repair.cut], repair.inserted[0] if repair.inserted else ""
    if repair.misplaced:
        return _misplaced(source, layout, repair, stack)
    if repair.form == "hyphen":
        return Diagnostic(SYNTAX_ERROR, source, start, end, "a comment starts with two hyphens, `--`", "RM 2.7(2)")
    if repair.form == "operator":
        return wrong_operator(source, start, end, text, meant)
    if repair.form == "newer":
        return Diagnostic(
            NEWER_SYNTAX,
            source,
            start,
            end,
            f"`{meant}` as a reserved word needs Ada {RESERVED_SINCE[meant]}",
            "RM 2.9(2)",
        )
    if repair.form == "reserved":
        since = RESERVED_SINCE[text.lower()]
        message = f"`{text}` is a reserved word{f' since Ada {since}' if since > 1995 else ''}, and cannot be a name"
        return Diagnostic(SYNTAX_ERROR, source, start, end, message, "RM 2.9(2)")
    if tokens.kinds[repair.cut] == MALFORMED:
        return Diagnostic(LEXICAL_ERROR, source, start, tokens.ends[repair.cut], examine(text)[1])
    last = repair.cut
    while last + 1 < repair.resume and not layout.starts_line(last + 1):
        last += 1
    diagnostic = Diagnostic(SYNTAX_ERROR, source, start, tokens.ends[last], f"{_quoted(text)} is not expected here")
    if repair.resume == repair.cut + 1 and meant == "end" and text.lower() == "".join(repair.inserted):
        meant = " ".join(repair.inserted)
        fix = Fix(f"Change to `{meant}`", [Edit(start, end, f"{text[:3]} {text[3:]}")], certain=True)
        diagnostic.message, diagnostic.fixes = f"`{meant}` is written as two words", (fix,)
        return diagnostic
    if repair.form == "misspelt":
        diagnostic.message = f"expected `{meant}`, found {_quoted(text)}"
        spelling = " " * (meant[0] != ";" and start == tokens.ends[repair.cut - 1]) + meant
        diagnostic.fixes = (Fix(f"Change to `{meant}`", [Edit(start, end, spelling)]),) if repair.is_clean else ()
        return diagnostic
    if meant and meant != text.lower():
        diagnostic.message = f"expected {_describe(meant, stack)}, found {_quoted(text)}"
    if repair.is_clean and repair.resume == repair.cut + 1 and len(repair.inserted) <= 1 and meant != IDENTIFIER:
        title = f"Change to `{meant}`" if meant else f"Remove {_quoted(text)}"
        diagnostic.fixes = () if meant in _OPERATORS else (Fix(title, [_replacing(layout, repair.cut, meant)]),)
    return diagnostic


def _replacing(layout: Layout, index: int, text: str) -> Edit:
    """One token by another or by none, with one space on each side of a word."""
    starts, ends, kinds = layout.tokens.starts, layout.tokens.ends, layout.tokens.kinds
    touches = index > 0 and ends[index - 1] == starts[index]
    if text:
        return Edit(starts[index], ends[index], " " * (touches and text not in ";,)") + text)
    if (
        not layout.starts_line(index + 1)
        and starts[index + 1] > ends[index]
        and (not touches or kinds[index - 1] == "(")
    ):
        return Edit(starts[index], starts[index + 1], "")
    return Edit(starts[index], ends[index], "")


def _missing(source: Source, layout: Layout, repair: Repair, stack: Frame) -> Diagnostic:
    """Reported on the token before the gap, where the user would type."""
    tokens, inserted = layout.tokens, repair.inserted
    begun = advance_all(stack, inserted[:1], repair.cut)
    if repair.closes is None and begun is not None and begun.first == repair.cut and begun.chain.item:
        if stray := _unmatched(source, layout, repair) or _bad_start(source, layout, repair, stack):
            return stray
    index = max(0, repair.cut - 1)
    start, end = tokens.starts[index], tokens.ends[index]
    place = f"after {_quoted(tokens.texts[index])}"
    if repair.cut == 0:
        place = "at the start" if tokens.kinds[0] == END_OF_FILE else f"before {_quoted(tokens.texts[0])}"
    diagnostic = Diagnostic(SYNTAX_ERROR, source, start, end, f"missing {_describe(inserted[0], stack)} {place}")
    if inserted[0] == IDENTIFIER or inserted[0] in _OPERATORS:
        diagnostic.message = f"expected {_describe(inserted[0], stack)} {place}"
    if inserted[0] in (":", "renames") and (word := _half_typed_word(layout, repair.cut)):
        diagnostic.message = f"expected `{word}`, found {_quoted(tokens.texts[index])}"
        return diagnostic
    if inserted == (IDENTIFIER, ";") and accepts(stack, "goto"):
        diagnostic.help = "write `null;` where there is nothing to do"
        margin = layout.margin(index, 1)
        diagnostic.fixes = (Fix("Insert `null;`", [_inserting(layout, repair.cut, "null;", margin)]),)
    if inserted == (";",) and layout.text.startswith("--;", end - layout.shift):
        diagnostic.message = "Ada has no `--` operator: that starts a comment; subtract 1 in an assignment"
        return diagnostic
    if inserted[0] == "in" and accepts(stack, "+"):
        diagnostic.message = f"expected an operator {place}"
    elif unwritten := _UNWRITTEN.get((tokens.kinds[index], inserted[0])) if repair.cut else None:
        diagnostic.message = f"expected {unwritten} {place}"
    elif "end" in inserted and tokens.kinds[index] in (";", "then", "loop", "begin", "is", "else", "record", "do"):
        _name_unclosed(diagnostic, layout, repair, stack)
    elif repair.is_clean and repair.cut and len(inserted) <= 2 and not {IDENTIFIER, *_OPERATORS} & set(inserted):
        text = "".join(" " * (kind not in ");,]") + kind for kind in inserted)
        is_word_next = tokens.starts[repair.cut] == end and text[-1].isalpha() and tokens.kinds[repair.cut] != ";"
        edit, following = Edit(end, end, text + " " * is_word_next, after=True), tokens.starts[repair.cut]
        if inserted == ("when",) and layout.starts_line(repair.cut):
            edit = Edit(following, following, "when ")
            diagnostic.message = f"missing `when` before {_quoted(tokens.texts[repair.cut])}"
        elif inserted in (("begin",), ("exception",)) and begun and (item := open_item(begun)):
            edit = _inserting(layout, repair.cut, inserted[0], layout.margin(item.first))
        diagnostic.fixes = (Fix(f"Insert `{text.strip()}`", [edit], _is_sure(layout, repair)),)
    return diagnostic


def _inserting(layout: Layout, cut: int, text: str, margin: str) -> Edit:
    """Before a token, and on a line of its own if that token starts one."""
    end = layout.tokens.ends[cut - 1]
    if not layout.starts_line(cut):
        return Edit(end, end, f" {text}", after=True)
    rest = _REST_OF_LINE.match(layout.text, end - layout.shift)
    end += len(rest[0]) if rest else 0
    return Edit(end, end, f"\n{margin}{text}", after=True)


def _half_typed_word(layout: Layout, cut: int) -> str:
    """The reserved word that a name alone on its line is the start of."""
    if not cut or not (layout.starts_line(cut - 1) and layout.starts_line(cut)):
        return ""
    text = layout.tokens.texts[cut - 1].lower()
    return next((word for word in _AMONG_DECLARATIONS if len(text) > 1 and word.startswith(text)), "")


def _misplaced(source: Source, layout: Layout, repair: Repair, stack: Frame) -> Diagnostic:
    tokens, help = layout.tokens, ""
    word = _quoted(tokens.texts[repair.cut])
    if repair.misplaced == "branch":
        message, clause = f"{word} cannot follow the `else` part, which comes last", "5.3(2)"
    elif repair.misplaced == "compilation_item":
        message, clause = f"{word} goes at the start of a compilation unit, not inside one", "10.1.1(3)"
    elif accepts(stack, "goto"):
        message, clause = "a declaration cannot stand among statements", "5.1(3)"
        help = "move it above `begin`, or into a block: `declare ... begin ... end;`"
    elif repair.misplaced == "statement":
        message, clause, help = "a statement cannot stand among declarations", "3.11(2)", "statements go after `begin`"
        if tokens.kinds[repair.cut + 1] == ":=":
            help += f"; a declaration names its type, as in `{tokens.texts[repair.cut]} : Integer := ...`"
    elif accepts(stack, "case"):
        message, clause = "a record declares only components; move this declaration before the type", "3.8(4)"
    elif accepts(stack, "separate"):
        message, clause = "only a package or a subprogram stands alone; put this declaration in one", "10.1.1(5)"
    else:
        message, clause = "a generic formal part declares only objects, types, and units after `with`", "12.1(5)"
    return Diagnostic(
        SYNTAX_ERROR, source, tokens.starts[repair.cut], tokens.ends[repair.cut], message, f"RM {clause}", help
    )


def _unmatched(source: Source, layout: Layout, repair: Repair) -> Diagnostic | None:
    """A construct that had to be made up from its start, for the sake of its later part."""
    tokens, opener = layout.tokens, repair.inserted[0]
    words = tokens.kinds[repair.cut : repair.cut + 2]
    if not opener.islower() or words != ["end", opener]:
        del words[1:]
        if words[0] not in _LATER_PARTS.get(opener, ()):
            return None
    message = f"`{' '.join(words)}` has no `{opener}` to belong to"
    return Diagnostic(
        SYNTAX_ERROR, source, tokens.starts[repair.cut], tokens.ends[repair.cut + len(words) - 1], message
    )


def _bad_start(source: Source, layout: Layout, repair: Repair, stack: Frame) -> Diagnostic | None:
    """A line that had to be given a beginning is itself at fault, not the one before it."""
    tokens, cut, first = layout.tokens, repair.cut, repair.inserted[0]
    inside = advance_all(stack, repair.inserted, cut)
    item = inside and open_item(inside)
    is_apart = layout.starts_line(cut) or first in ("procedure", "function", "package")
    if item is None or item.first != cut or first in _PLAINLY_MISSING or not is_apart:
        return None
    message = f"{_quoted(tokens.texts[cut])} is not expected here"
    if first in ("procedure", "function") and tokens.kinds[cut] in ("(", "is", "return"):
        message = f"the heading `{first} Name` is missing before this"
    elif item.chain.item == "statement":
        message = f"a statement cannot start with {_quoted(tokens.texts[cut])}"
    return Diagnostic(SYNTAX_ERROR, source, tokens.starts[cut], tokens.ends[cut], message)


def _name_unclosed(diagnostic: Diagnostic, layout: Layout, repair: Repair, stack: Frame) -> None:
    tokens, at = layout.tokens, repair.inserted.index("end")
    word = repair.inserted[at + 1] if at + 1 < len(repair.inserted) else ";"
    diagnostic.message = f"missing `end{'' if word == ';' else f' {word}'};` after this"
    inside = advance_all(stack, repair.inserted[: at + 1], repair.index)
    item = inside and open_item(inside)
    if item is not None and item.first >= 0:
        note = f"this {_quoted(tokens.texts[item.first])} is not closed"
        diagnostic.notes = (Note(note, diagnostic.source, tokens.starts[item.first], tokens.ends[item.first]),)
        if repair.is_clean and not at and len(repair.inserted) <= 3 and IDENTIFIER not in repair.inserted:
            ending = f"end{'' if word == ';' else f' {word}'};"
            edit = _inserting(layout, repair.cut, ending, layout.margin(item.first))
            diagnostic.fixes = (Fix(f"Insert `{ending}`", [edit]),)
        for index in range(item.first + 1, repair.cut) if word == "if" else ():
            if tokens.kinds[index - 1 : index + 1] == ["else", "if"] and not layout.starts_line(index):
                diagnostic.help = "`else if` opens a second if statement with an `end if` of its own; `elsif` does not"
                fix = Fix("Change to `elsif`", [Edit(tokens.starts[index - 1], tokens.ends[index], "elsif")])
                diagnostic.fixes = (fix, *diagnostic.fixes)
    elif item is not None:
        raise Unsure


def _is_sure(layout: Layout, repair: Repair) -> bool:
    """Whether the insertion could hardly go anywhere else."""
    kinds, cut = layout.tokens.kinds, repair.cut
    if repair.inserted in ((";",), ("then",), ("loop",), ("is",)):
        return layout.starts_line(cut) or repair.inserted == ("then",)
    # `F (A + B;` may have been meant as `F (A) + B;`, but nothing else can be made of `F (A, B;`.
    is_after_one_token = cut >= 2 and kinds[cut - 2] in ("(", ",", "=>")
    return repair.inserted == (")",) and is_after_one_token and kinds[cut] in (";", "then", "loop", "is")


def _describe(kind: str, stack: Frame) -> str:
    if kind in _OPERATORS:
        return "an operator"
    if kind != IDENTIFIER:
        return f"`{kind}`"
    return "a statement" if accepts(stack, "goto") else "an expression" if accepts(stack, NUMBER) else "a name"


def _quoted(text: str) -> str:
    return f"`{text if len(text) <= _MAX_SHOWN else text[:_MAX_SHOWN] + '...'}`" if text else "the number"
