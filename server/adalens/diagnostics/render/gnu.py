"""A line for each finding, as compilers print them and editors' error lists read them."""

from collections.abc import Iterator, Sequence

from adalens.diagnostics.findings import Finding
from adalens.diagnostics.render.harmless import harmless


def render(findings: Sequence[Finding]) -> str:
    return "".join(f"{harmless(line)}\n" for finding in findings for line in _lines(finding))


def _lines(finding: Finding) -> Iterator[str]:
    here = f"{finding.file}:{finding.line}:{finding.column}"
    kind = finding.severity if finding.severity in ("error", "warning") else "note"  # all that editors know
    yield f"{here}: {kind}: {finding.message} [{finding.code}]"
    for note in finding.notes:
        place = f"{note.file}:{note.line}:{note.column}" if note.file else here
        yield f"{place}: note: {note.message}"
    if finding.help:
        yield f"{here}: note: {finding.help}"
