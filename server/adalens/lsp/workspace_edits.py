"""A rename's edits and moves, in the richest form that the editor takes."""

from contextlib import suppress

from adalens.ide.navigation.rename import Renaming
from adalens.lsp.documents import Json
from adalens.lsp.session import Session
from adalens.text.source import Source


def workspace_edit(session: Session, renaming: Renaming) -> Json:
    documents, abilities = session.documents, session.abilities
    changes: dict[str, list[Json]] = {}
    annotations: dict[str, Json] = {}
    for source, edits in renaming.edits.items():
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
    steps += [
        {"kind": "rename", "oldUri": documents.uri(old), "newUri": new.as_uri()} for old, new in renaming.moves.items()
    ]
    return {"documentChanges": steps, **({"changeAnnotations": annotations} if annotations else {})}


def _risky_encoding(session: Session, source: Source) -> str:
    """The editor, not we, reads and writes the file, and it assumes UTF-8 unless a byte-order mark says otherwise."""
    if not source.text.isascii():
        with suppress(OSError):
            decoded = session.workspace_of(source.path).project.decode(source.path)
            return decoded.encoding if decoded.encoding != "utf-8" and not decoded.mark else ""
    return ""
