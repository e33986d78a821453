"""Edits of several files, and their moves, in the richest form that the editor takes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from adalens.ide.edits import TextEdit
from adalens.ide.fixes.missing_bodies import BodyFileFix
from adalens.lsp.documents import Json
from adalens.lsp.session import Session
from adalens.text.source import Source


def workspace_edit(session: Session, by_file: Mapping[Source, Sequence[TextEdit]], moves: Mapping[Path, Path]) -> Json:
    documents, abilities = session.documents, session.abilities
    changes: dict[str, list[Json]] = {}
    annotations: dict[str, Json] = {}
    for source, edits in by_file.items():
        uri = documents.uri(source.path)
        changes[uri] = [
            {"range": documents.range(source, each.start, each.end), "newText": each.text} for each in edits
        ]
        if abilities.confirms_changes and documents.get(uri) is None and (encoding := _risky_encoding(session, source)):
            annotations[encoding] = {
                "label": f"Closed files in {encoding}",
                "description": "Unless the editor opens them in that encoding, it will damage their other letters.",
                "needsConfirmation": True,
            }
            changes[uri] = [{**each, "annotationId": encoding} for each in changes[uri]]
    if not abilities.document_changes:
        return {"changes": changes}
    steps: list[Json] = []
    for uri, found in changes.items():
        document = documents.get(uri)
        steps.append({"textDocument": {"uri": uri, "version": document and document.version}, "edits": found})
    steps += [{"kind": "rename", "oldUri": documents.uri(old), "newUri": new.as_uri()} for old, new in moves.items()]
    return {"documentChanges": steps, **({"changeAnnotations": annotations} if annotations else {})}


def body_file_edit(session: Session, fix: BodyFileFix) -> Json | None:
    """None if the file is new, and the editor cannot make one."""
    if fix.source is not None:
        return workspace_edit(session, {fix.source: fix.edits}, {})
    if not session.abilities.creates_files:
        return None
    uri, start = fix.path.as_uri(), {"line": 0, "character": 0}
    edits = [{"range": {"start": start, "end": start}, "newText": each.text} for each in fix.edits]
    filling = {"textDocument": {"uri": uri, "version": None}, "edits": edits}
    return {"documentChanges": [{"kind": "create", "uri": uri}, filling]}


def _risky_encoding(session: Session, source: Source) -> str:
    """The editor, not we, reads and writes the file, and it assumes UTF-8 unless a byte-order mark says otherwise."""
    if not source.text.isascii():
        with suppress(OSError):
            decoded = session.workspace_of(source.path).project.decode(source.path)
            return decoded.encoding if decoded.encoding != "utf-8" and not decoded.mark else ""
    return ""
