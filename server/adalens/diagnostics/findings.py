"""Diagnostics as plain data, by line and column: what is printed, cached and passed between processes."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from adalens.diagnostics.diagnostic import Diagnostic, Note

# Of a longer line, only this much on each side of the column is kept for the excerpt.
_BEFORE, _AFTER = 80, 120


class Remark(NamedTuple):
    """A note. One that has no place in a file has no `file`."""

    message: str
    file: str = ""
    line: int = 0
    column: int = 0


class Finding(NamedTuple):
    """Lines and columns count characters from 1. The end is just past the last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    severity: str
    code: str
    message: str
    clause: str = ""
    help: str = ""
    excerpt: str = ""  # its first line, or a part of it
    excerpt_column: int = 1  # the column of the excerpt's first character
    is_fixable: bool = False  # by `check --fix`
    is_accepted_by_gnat: bool = False
    notes: tuple[Remark, ...] = ()


class Summary(NamedTuple):
    files: int
    lines: int
    errors: int
    warnings: int
    expressions: int
    unresolved: int
    left_out: int = 0  # Ada files below the folder that its project does not have


def finding_of(diagnostic: Diagnostic, is_fixable: bool = False) -> Finding:
    source, rule = diagnostic.source, diagnostic.rule
    start, end = source.span(diagnostic.start, diagnostic.end)
    (line, column), (end_line, end_column) = source.line_and_column(start), source.line_and_column(end)
    excerpt, first = _window(source.line(line), column)
    return Finding(
        str(source.path),
        line + 1,
        column + 1,
        end_line + 1,
        end_column + 1,
        diagnostic.severity.value,
        rule.code,
        diagnostic.message,
        diagnostic.clause or rule.clause,
        diagnostic.help,
        excerpt,
        first + 1,
        is_fixable,
        diagnostic.is_accepted_by_gnat,
        tuple(map(_remark_of, diagnostic.notes)),
    )


def _window(line: str, column: int) -> tuple[str, int]:
    if len(line) <= _BEFORE + _AFTER:
        return line, 0
    first, last = max(0, column - _BEFORE), column + _AFTER
    before, after = "..." * (first > 0), "..." * (last < len(line))
    return before + line[first:last] + after, first - len(before)


def _remark_of(note: Note) -> Remark:
    if note.source is None:
        return Remark(note.message)
    if not note.source.path.is_absolute():  # package Standard and the text of `eval` have names, but no files
        return Remark(f"{note.message}, in {note.source.path}")
    line, column = note.source.line_and_column(note.source.offset(note.start))
    return Remark(note.message, str(note.source.path), line + 1, column + 1)
