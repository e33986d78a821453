"""Advice for the errors that come of writing another language."""

import re

from adalens.syntax.lexer import END_OF_FILE, MALFORMED, Tokens

_AHEAD = 4  # tokens
# Matched against the kinds of the tokens around an error, each with a space on both sides.
_HABITS = (
    (r" [-+*/&] = ", "Ada has no compound assignment; write `X := X + 1;`"),
    (r" \+ \+ ", "Ada has no increment operator; write `X := X + 1;`"),
    (r" / [/*] ", "a comment starts with `--` and runs to the end of the line"),
    (r"IDENTIFIER \( \) ", "a call or a profile with no parameters has no parentheses"),
    (r" ' IDENTIFIER ' ", 'a string is written between `"`; apostrophes hold one character'),
    (r"IDENTIFIER \[ ", "an index goes between parentheses, as in `A (1)`"),
    (r" % ", "the remainder operators are `mod` and `rem`"),
    (r" \^ ", "a power is written `**`, and the exclusive or `xor`"),
    (r" ! ", "the negation is written `not`"),
    (r"(IDENTIFIER|NUMBER) <> ", "the inequality is written `/=`"),
    (r" = < ", "write `<=`"),
    (r" [{}] ", "Ada has no braces; a construct runs up to its own `end`"),
    (r" \. NUMBER ", "a number needs a digit on both sides of its point"),
)


def advice(tokens: Tokens, cut: int) -> str:
    """What to write instead, if the tokens around a repair show a known habit."""
    words = []
    for index in range(max(0, cut - 2 if cut and tokens.kinds[cut - 1] == "(" else cut - 1), cut + _AHEAD):
        kind = tokens.kinds[index]
        if kind == END_OF_FILE or (kind == ";" and index >= cut):
            break
        words.append(tokens.texts[index] if kind in (MALFORMED, "|") else kind)
    around = f" {' '.join(words)} "
    return next((text for pattern, text in _HABITS if re.search(pattern, around)), "")
