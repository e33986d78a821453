"""One JSON object, in ASCII."""

import json
from collections.abc import Sequence

from adalens.diagnostics.findings import Finding, Summary


def render(findings: Sequence[Finding], summary: Summary) -> str:
    return json.dumps({"diagnostics": list(map(_object, findings)), "summary": summary._asdict()}) + "\n"


def _object(finding: Finding) -> dict[str, object]:
    return {
        "file": finding.file,
        "line": finding.line,
        "column": finding.column,
        "end_line": finding.end_line,
        "end_column": finding.end_column,
        "severity": finding.severity,
        "code": finding.code,
        "message": finding.message,
        "rule": finding.clause,
        "help": finding.help,
        "fixable": finding.is_fixable,
        "notes": [note._asdict() if note.file else {"message": note.message} for note in finding.notes],
        **({"accepted_by_gnat": True} if finding.is_accepted_by_gnat else {}),
    }
