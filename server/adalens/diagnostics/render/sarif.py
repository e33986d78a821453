"""SARIF 2.1.0, which code-scanning services read."""

import json
import os
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from adalens import __version__
from adalens.diagnostics.findings import Finding, Remark, Summary
from adalens.diagnostics.index import rules

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_BASE = "%SRCROOT%"


def render(findings: Sequence[Finding], summary: Summary, folder: Path) -> str:
    """Relative paths start at `folder`."""
    codes = sorted({finding.code for finding in findings})
    run = {
        "tool": {"driver": {"name": "adalens", "version": __version__, "rules": list(map(_rule, codes))}},
        "originalUriBaseIds": {_BASE: {"uri": folder.as_uri().removesuffix("/") + "/"}},
        "columnKind": "unicodeCodePoints",
        "results": [_result(finding, codes.index(finding.code)) for finding in findings],
        "properties": {"summary": summary._asdict()},
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _rule(code: str) -> dict[str, object]:
    rule = rules()[code]
    description = {"text": rule.explanation or rule.summary}
    return {
        "id": code,
        "shortDescription": {"text": rule.summary},
        "fullDescription": description,
        "help": description,
        "defaultConfiguration": {"level": _level(rule.severity.value)},
    }


def _result(finding: Finding, rule_index: int) -> dict[str, object]:
    region = {
        "startLine": finding.line,
        "startColumn": finding.column,
        "endLine": finding.end_line,
        "endColumn": finding.end_column,
    }
    # GitHub refuses a whole upload for one related location that has no place, so such notes join the message.
    placed = [note for note in finding.notes if note.file]
    parts = [finding.message, *(note.message for note in finding.notes if not note.file), finding.help]
    return {
        "ruleId": finding.code,
        "ruleIndex": rule_index,
        "level": _level(finding.severity),
        "message": _message("; ".join(filter(None, parts))),
        "locations": [_location(finding.file, region)],
        "relatedLocations": [_related(number, note) for number, note in enumerate(placed)],
        "properties": {"clause": finding.clause},
    }


def _related(number: int, note: Remark) -> dict[str, object]:
    place = _location(note.file, {"startLine": note.line, "startColumn": note.column})
    return {"id": number, "message": _message(note.message), **place}


def _location(file: str, region: dict[str, int]) -> dict[str, object]:
    if os.path.isabs(file):
        artifact = {"uri": Path(file).as_uri()}
    else:
        artifact = {"uri": quote(os.fsencode(file.replace(os.sep, "/"))), "uriBaseId": _BASE}
    return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _message(text: str) -> dict[str, str]:
    """In SARIF's plain text, `[text](target)` is a link."""
    return {"text": text.replace("[", r"\[").replace("]", r"\]") if "](" in text else text}


def _level(severity: str) -> str:
    return severity if severity in ("error", "warning") else "note"
