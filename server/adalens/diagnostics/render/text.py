"""Findings for people: the message, the line with its range marked, then notes and help."""

from collections.abc import Iterator, Sequence
from unicodedata import combining, east_asian_width

from adalens.diagnostics.findings import Finding, Summary
from adalens.diagnostics.render.harmless import harmless

# Parameters of the terminal's "select graphic rendition" sequence.
_STYLES = {
    "error": "1;31",
    "warning": "1;33",
    "information": "1;36",
    "hint": "1;36",
    "good": "1;32",
    "margin": "1;34",
    "strong": "1",
    "faint": "2",
}
_TAB_WIDTH = 8


def render(findings: Sequence[Finding], colour: bool = False) -> str:
    """A blank line follows each finding."""
    return "".join("\n".join(_lines(finding, colour)) + "\n\n" for finding in findings)


def render_summary(findings: Sequence[Finding], summary: Summary, colour: bool = False) -> str:
    others = len(findings) - summary.errors - summary.warnings
    counts = [
        painted(counted(summary.errors, "error"), "error", colour)
        if summary.errors
        else painted("no errors", "good", colour),
        painted(counted(summary.warnings, "warning"), "warning", colour) if summary.warnings else "",
        counted(others, "remark") if others else "",
    ]
    scope = f"{counted(summary.files, 'file')} ({counted(summary.lines, 'line')})"
    fixable = sum(finding.is_fixable for finding in findings)
    advice = f" `--fix` can mend {fixable:,}." if fixable else ""
    return f"Checked {scope}: {', '.join(filter(None, counts))}.{advice}\n"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def painted(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if colour else text


def _lines(finding: Finding, colour: bool) -> Iterator[str]:
    def paint(text: str, style: str) -> str:
        return painted(text, style, colour)

    title = paint(f"{finding.severity}[{finding.code}]", finding.severity)
    yield title + paint(f": {harmless(finding.message)}", "strong")
    margin = " " * len(str(finding.line))
    yield f"{margin}{paint('-->', 'margin')} {harmless(finding.file)}:{finding.line}:{finding.column}"
    if finding.excerpt.strip():
        shown, indent, length = _marked(finding)
        yield f"{paint(f'{finding.line} |', 'margin')} {shown}"
        yield f"{margin} {paint('|', 'margin')} {' ' * indent}{paint('^' * length, finding.severity)}"
    for note in finding.notes:
        place = f", {note.file}:{note.line}" if note.file else ""
        yield f" {paint('note', 'strong')}: {harmless(note.message + place)}"
    if finding.help:
        clause = f"    {paint(finding.clause, 'faint')}" if finding.clause else ""
        yield f" {paint('help', 'good')}: {harmless(finding.help)}{clause}"
    elif finding.clause:
        yield f" {paint('rule', 'strong')}: {paint(finding.clause, 'faint')}"


def _marked(finding: Finding) -> tuple[str, int, int]:
    """The excerpt as it is shown, and the first cell and the number of cells of the range in it."""
    text = finding.excerpt
    start = finding.column - finding.excerpt_column
    end = finding.end_column - finding.excerpt_column if finding.end_line == finding.line else len(text.rstrip())
    indent = _width(_shown(text[:start]))
    return _shown(text).rstrip(), indent, max(1, _width(_shown(text[:end])) - indent)


def _shown(text: str) -> str:
    return harmless(text.expandtabs(_TAB_WIDTH))


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(each) in "WF" else 1 for each in text if not combining(each))
