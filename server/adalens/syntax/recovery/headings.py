"""A body whose heading is gone. Its `begin` and its `end` would pass for those of the unit around it."""

from typing import NamedTuple

from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, STRING
from adalens.syntax.recovery.layout import OWNER, Layout
from adalens.syntax.recovery.stack import CutShort, Frame, Unsure, accepts, advance_all, nearest_item

_PROCEDURE = ("procedure", IDENTIFIER, "is")
_FUNCTION = ("function", IDENTIFIER, "return", IDENTIFIER, "is")
_MAX_HEADING = 12  # tokens up to a unit's name


class Heading(NamedTuple):
    name: int  # the token after the body's `end`
    inserted: tuple[str, ...]  # before its `begin`
    first: int | None = None  # or else where it starts, if it is there but ends with `;`


def lost_heading(layout: Layout, stack: Frame, begin: int, is_cut_short: bool) -> Heading | None:
    """That of an indented `begin` whose `end` names another unit."""
    if not layout.starts_line(begin):
        return None
    owner, column = nearest_item(advance_all(stack, ("begin",), begin)), layout.indent(begin)
    if owner is None or column <= layout.indent(owner.first) or not accepts(stack, "procedure"):
        return None
    kinds, texts, end = layout.tokens.kinds, layout.tokens.texts, begin + 1
    while not layout.starts_line(end) or layout.indent(end) > column or kinds[end] in ("exception", "<<"):
        end += 1
    if kinds[end] == END_OF_FILE and is_cut_short:
        raise CutShort
    if kinds[end] != "end" or layout.indent(end) < column or kinds[end + 1] not in (IDENTIFIER, STRING):
        return None
    if owner.first == OWNER:
        raise Unsure
    above = next((at for at in range(begin - 1, owner.first, -1) if _is_flush(layout, at, column)), owner.first)
    for first in (above, owner.first):  # the one above may only have `;` for its `is`
        if texts[end + 1].lower() in (text.lower() for text in texts[first : min(begin, first + _MAX_HEADING)]):
            is_subprogram = first != owner.first and kinds[first] in ("procedure", "function", "overriding")
            return Heading(end + 1, (), first) if is_subprogram else None
    has_result = any(kinds[index] == "return" and kinds[index + 1] != ";" for index in range(begin, end))
    return Heading(end + 1, _FUNCTION if has_result else _PROCEDURE)


def _is_flush(layout: Layout, index: int, column: int) -> bool:
    return layout.starts_line(index) and layout.indent(index) <= column
