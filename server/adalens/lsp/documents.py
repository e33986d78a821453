"""The open documents, and how an editor names a range in any file."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from attrs import define

from adalens.lsp.buffer import Buffer
from adalens.lsp.columns import Encoding
from adalens.lsp.uris import document_path
from adalens.text.source import Source

# Results are built as JSON at once: there can be thousands, and lsprotocol's classes cost ten times as much.
Json = dict[str, Any]

_PROJECT_SUFFIXES = (".gpr", ".toml", ".json")


@define(eq=False)
class Document:
    uri: str
    path: Path
    version: int
    buffer: Buffer
    is_ada: bool  # else a project file, which counts only as it is saved
    published: list[Json] | None = None

    def position(self, offset: int) -> Json:
        return _position(*self.buffer.position(offset))

    def range(self, start: int, end: int) -> Json:
        return {"start": self.position(start), "end": self.position(end)}


class Documents:
    def __init__(self, encoding: Encoding) -> None:
        self.encoding = encoding
        self._by_uri: dict[str, Document] = {}
        self._by_path: dict[Path, Document] = {}

    def __iter__(self) -> Iterator[Document]:
        return iter(self._by_uri.values())

    def get(self, uri: str) -> Document | None:
        """Also by another spelling of its URI."""
        return self._by_uri.get(uri) or self._by_path.get(document_path(uri))

    def add(self, uri: str, path: Path, language: str, version: int, text: str) -> Document:
        is_ada = language != "gpr" and path.suffix.lower() not in _PROJECT_SUFFIXES
        document = Document(uri, path, version, Buffer(text, self.encoding), is_ada)
        self._by_uri[uri] = self._by_path[path] = document
        return document

    def remove(self, document: Document) -> None:
        del self._by_uri[document.uri], self._by_path[document.path]
        self._by_path |= {each.path: each for each in self if each.path == document.path}

    def at(self, path: Path) -> Document | None:
        return self._by_path.get(path)

    def prefer(self, document: Document) -> None:
        """Of the documents of one file, this is the one whose text is analysed."""
        self._by_path[document.path] = document

    def uri(self, path: Path) -> str:
        document = self._by_path.get(path)
        return document.uri if document else path.absolute().as_uri()

    def range(self, source: Source, start: int, end: int) -> Json:
        """Of two offsets. An open document's lines are at hand, where a `Source` finds its own anew after an edit."""
        document = self._by_path.get(source.path)
        if document is not None and document.is_ada:
            return document.range(start, end)
        return {"start": self._position_in(source, start), "end": self._position_in(source, end)}

    def location(self, source: Source, start: int, end: int) -> Json:
        return {"uri": self.uri(source.path), "range": self.range(source, start, end)}

    def _position_in(self, source: Source, offset: int) -> Json:
        line, column = source.line_and_column(offset)
        return _position(line, self.encoding.length(source.text[offset - column : offset]))


def _position(line: int, column: int) -> Json:
    return {"line": line, "character": column}
