"""Malformed tokens: what is wrong with each (RM 2), and the token that it was meant to be."""

from attrs import define

from adalens.diagnostics.catalogue.syntax import LEXICAL_ERROR, WRONG_OPERATOR
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix
from adalens.syntax.lexer import CHARACTER, IDENTIFIER, MALFORMED, NUMBER, STRING, Tokens, examine
from adalens.syntax.literals import is_closed, meant_number
from adalens.text.source import Source

_FOREIGN = {"==": "=", "!=": "/=", "&&": "and then", "||": "or else"}
_CLAUSES = {IDENTIFIER: "RM 2.3(2)", NUMBER: "RM 2.4(2)", CHARACTER: "RM 2.5(2)", STRING: "RM 2.6(2)"}


@define(eq=False)
class Slip:
    index: int  # among the mended tokens
    diagnostic: Diagnostic
    has_no_value: bool = False  # so the expression around it is not to be judged


def mend(source: Source, tokens: Tokens) -> tuple[Tokens, list[Slip]]:
    """The tokens as they were meant. A character that has no use stays `MALFORMED`, for the search to drop."""
    if MALFORMED not in tokens.kinds:
        return tokens, []
    mended = Tokens([], [], [], [])
    slips = []
    for index, (kind, text, start, end) in enumerate(
        zip(tokens.kinds, tokens.texts, tokens.starts, tokens.ends, strict=True)
    ):
        if kind == MALFORMED and text in _FOREIGN:
            touches = (index > 0 and tokens.ends[index - 1] == start, tokens.starts[index + 1] == end)
            slips.append(Slip(len(mended.kinds), wrong_operator(source, start, end, text, _FOREIGN[text], touches)))
            kind, _, second = _FOREIGN[text].partition(" ")
            text = kind
            if second:
                mended.append(kind, text, start, end - 1)
                kind, text, start = second, second, end - 1
        elif kind == MALFORMED:
            kind, fault = examine(text)
            if kind != MALFORMED:
                is_open = kind == STRING and not is_closed(text)
                diagnostic = Diagnostic(LEXICAL_ERROR, source, start, end, fault, _CLAUSES[kind])
                if kind == NUMBER and (meant := meant_number(text)):
                    diagnostic.fixes = (Fix(f"Change to `{meant}`", [Edit(start, end, meant)]),)
                elif is_open and len(inside := text.rstrip("); ")) > 1 and text.rstrip().endswith(";"):
                    place = start + len(inside)
                    diagnostic.fixes = (Fix('Insert `"`', [Edit(place, place, '"')]),)
                slips.append(Slip(len(mended.kinds), diagnostic, is_open or kind == NUMBER))
                text = "" if kind == NUMBER else text + '"' * is_open
        mended.append(kind, text, start, end)
    return mended, slips


def wrong_operator(
    source: Source, start: int, end: int, text: str, meant: str, touches: tuple[bool, bool] = (False, False)
) -> Diagnostic:
    """`touches` says on which sides a word would need a space."""
    message = {
        "=": "`=` compares; an assignment or an initial value is written with `:=`",
        ":=": "`:=` assigns; a comparison is written with `=`",
    }.get(text, f"Ada writes `{meant}`, not `{text}`")
    spelling = " " * touches[0] + meant + " " * touches[1] if meant[0].isalpha() else meant
    fix = Fix(f"Change to `{meant}`", [Edit(start, end, spelling)], certain=True)
    return Diagnostic(WRONG_OPERATOR, source, start, end, message, fixes=(fix,))
