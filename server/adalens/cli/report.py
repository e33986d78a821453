"""What `check` prints. One cause is said once, and the summary admits what was not checked."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from adalens.cli.results import Result
from adalens.diagnostics.catalogue.guesses import AMBIGUOUS_UNIT, UNDEFINED_SYMBOL
from adalens.diagnostics.catalogue.names import PREDEFINED_UNIT_NOT_FOUND, UNIT_NOT_FOUND
from adalens.diagnostics.catalogue.project import MISSING_PROJECT, MISSING_RUNTIME, UNFETCHED_CRATE
from adalens.diagnostics.findings import Finding, Remark, Summary

_ABSENT = (UNIT_NOT_FOUND.code, PREDEFINED_UNIT_NOT_FOUND.code)
_LACKING = (MISSING_PROJECT.code, MISSING_RUNTIME.code, UNFETCHED_CRATE.code, UNDEFINED_SYMBOL.code)
_NAMES_SHOWN = 5
_PLACES_SHOWN = 3


def said_once(findings: Sequence[Finding]) -> list[Finding]:
    """Without the repeats of a choice that was left open, or of a dependency or symbol that several files lack."""
    alike: dict[object, list[Finding]] = {}
    for number, each in enumerate(findings):
        key = each.notes if each.code == AMBIGUOUS_UNIT.code else each.message if each.code in _LACKING else number
        alike.setdefault(key, []).append(each)
    return [_with_places(first, others) if first.code in _LACKING else first for first, *others in alike.values()]


def _with_places(finding: Finding, repeats: Sequence[Finding]) -> Finding:
    notes = [Remark("also needed here", each.file, each.line, each.column) for each in repeats[:_PLACES_SHOWN]]
    rest = [Remark(f"and in {len(repeats) - len(notes)} more")] if len(repeats) > len(notes) else []
    return finding._replace(notes=(*finding.notes, *notes, *rest))


def summary_of(results: Sequence[Result], findings: Sequence[Finding], left_out: int) -> Summary:
    return Summary(
        files=len(results),
        lines=sum(result.lines for result in results),
        errors=sum(finding.severity == "error" for finding in findings),
        warnings=sum(finding.severity == "warning" for finding in findings),
        expressions=sum(result.expressions for result in results),
        unresolved=sum(result.unresolved for result in results),
        left_out=left_out,
    )


def absent_units(findings: Sequence[Finding]) -> list[Finding]:
    """Those that name a unit whose absence is not held against the file."""
    return [each for each in findings if each.code in _ABSENT and each.severity == "information"]


def rendered(findings: Sequence[Finding], summary: Summary, format: str) -> str:
    """For programs."""
    if format == "json":
        from adalens.diagnostics.render import json

        return json.render(findings, summary)
    if format == "gnu":
        from adalens.diagnostics.render import gnu

        return gnu.render(findings)
    from adalens.diagnostics.render import sarif

    return sarif.render(findings, summary, Path.cwd())


def for_people(findings: Sequence[Finding], folded: Sequence[Finding], summary: Summary, colour: bool) -> str:
    """The `folded` findings follow from a missing dependency, which has one of its own, so one line does for all."""
    from adalens.diagnostics.render import text
    from adalens.diagnostics.render.harmless import harmless

    hidden = set(folded)
    shown = [each for each in findings if each not in hidden]
    is_partial = bool(absent_units(findings)) or any(each.code == AMBIGUOUS_UNIT.code for each in findings)
    fold = [f"{text.painted('information', 'information', colour)}: {harmless(_fold(folded))}\n\n"] if folded else []
    caveats = (f"{line}\n" for line in _caveats(summary, is_partial))
    return "".join([text.render(shown, colour), *fold, text.render_summary(shown, summary, colour), *caveats])


def _fold(findings: Sequence[Finding]) -> str:
    from adalens.diagnostics.render.text import counted

    names = sorted({_marked(each).casefold(): _marked(each) for each in findings}.values(), key=lambda n: (len(n), n))
    listed = ", ".join(names[:_NAMES_SHOWN]) + ", ..." * (len(names) > _NAMES_SHOWN)
    files = counted(len({each.file for each in findings}), "file")
    return f"what is missing would explain {counted(len(names), 'unit')} not found, named in {files}: {listed}"


def _marked(finding: Finding) -> str:
    start = finding.column - finding.excerpt_column
    end = finding.end_column - finding.excerpt_column if finding.end_line == finding.line else None
    return finding.excerpt[start:end].strip()


def _caveats(summary: Summary, is_partial: bool) -> Iterator[str]:
    from adalens.diagnostics.render.text import counted

    if is_partial and summary.unresolved:
        share = summary.unresolved * 100 // max(summary.expressions, summary.unresolved)
        amount = f"{summary.unresolved:,} of {counted(summary.expressions, 'expression')} ({share or 'under 1'}%)"
        yield f"Not checked, for lack of units: {amount}."
    if summary.left_out:
        amount = counted(summary.left_out, "other Ada file")
        yield f"Left out: {amount} below this folder, not among the project's sources. `adalens check .` takes all."
