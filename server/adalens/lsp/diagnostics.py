"""A diagnostic as an editor receives it."""

import re

from adalens.diagnostics.diagnostic import Diagnostic, Rule, Severity
from adalens.lsp.documents import Document, Documents, Json
from adalens.model.standard import STANDARD_FILE

_SEVERITIES = {Severity.ERROR: 1, Severity.WARNING: 2, Severity.INFORMATION: 3, Severity.HINT: 4}
_CODE = re.compile(r"""`(?:("[^"\n]*"|'.')|([^`\n]+))`""")


def plain_text(message: str) -> str:
    """No editor renders Markdown in a diagnostic. Code gets quotation marks, unless it is a literal with its own."""
    return _CODE.sub(lambda found: found[1] or f"“{found[2]}”", message)


def diagnostic_json(diagnostic: Diagnostic, documents: Documents, shows_related: bool) -> Json:
    """The notes are repeated in the message for an editor that does not show related information."""
    source = diagnostic.source
    range = documents.range(source, *source.span(diagnostic.start, diagnostic.end))
    clause = diagnostic.clause or diagnostic.rule.clause
    lines = [f"{diagnostic.message} [{clause}]" if clause else diagnostic.message]
    related = []
    for note in diagnostic.notes:
        if note.source is None or note.source is STANDARD_FILE.source:
            location = {"uri": documents.uri(source.path), "range": range}
        else:
            location = documents.location(note.source, *note.source.span(note.start, note.end))
        related.append({"location": location, "message": plain_text(note.message)})
        if not shows_related:
            lines.append(f"note: {note.message}")
    if diagnostic.help:
        lines.append(f"help: {diagnostic.help}")
    result = _json(diagnostic.rule, range, "\n".join(lines))
    result["severity"] = _SEVERITIES[diagnostic.severity]
    if related:
        result["relatedInformation"] = related
    return result


def whole_file_json(rule: Rule, document: Document, message: str) -> Json:
    return _json(rule, document.range(0, 0), message)


def _json(rule: Rule, range: Json, message: str) -> Json:
    severity = _SEVERITIES[rule.severity]
    return {
        "range": range,
        "severity": severity,
        "code": rule.code,
        "source": "adalens",
        "message": plain_text(message),
    }
