"""Navigation and rename: the results of `ide.navigation`, in the protocol's terms."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from adalens.ide.classify import Name, name_at
from adalens.ide.definition import Location, definitions_at, type_definitions_at
from adalens.ide.navigation import calls, mentions, references, structure
from adalens.ide.navigation.refusals import Refusal, check_subject
from adalens.ide.navigation.rename import rename
from adalens.ide.navigation.search import Memory, Search, Steps
from adalens.ide.navigation.workspace_symbols import Directory
from adalens.lsp.connection import Connection
from adalens.lsp.documents import Document, Json
from adalens.lsp.features import SYMBOL_KINDS
from adalens.lsp.own_files import OwnFiles
from adalens.lsp.searches import Cursor, Long, Searches, content_modified
from adalens.lsp.semantic_tokens import encoded_tokens
from adalens.lsp.session import Session
from adalens.lsp.uris import document_path
from adalens.lsp.workspace_edits import workspace_edit
from adalens.text.source import Source
from adalens.workspace.analysis import Analysis

_HIGHLIGHTS = {"read": types.DocumentHighlightKind.Read, "write": types.DocumentHighlightKind.Write}
_DECLARING = ("declaration", "completion", "end")
_MOST_SELECTIONS = 100  # they nest in JSON, and a sum of many terms is as deep as it is long

AtName = Callable[[Search, Analysis, Name | None], Steps[object]]


class Navigation:
    def __init__(self, connection: Connection, session: Session, is_cancelled: Callable[[], bool]) -> None:
        self._session = session
        self._is_cancelled = is_cancelled
        self._memory = Memory()
        self._directory = Directory()
        self.searches = Searches(connection, session)

    @property
    def requests(self) -> dict[str, Callable[[Any], object]]:
        return {
            types.TEXT_DOCUMENT_DECLARATION: partial(self._at_once, self._declaration),
            types.TEXT_DOCUMENT_TYPE_DEFINITION: partial(self._at_once, self._type_definition),
            types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT: partial(self._at_once, self._highlights),
            types.TEXT_DOCUMENT_PREPARE_RENAME: partial(self._at_once, self._prepare_rename),
            types.TEXT_DOCUMENT_FOLDING_RANGE: partial(self._at_once, self._folds),
            types.TEXT_DOCUMENT_SELECTION_RANGE: partial(self._at_once, self._selections),
            types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL: lambda params: self._tokens(params.text_document.uri, None),
            types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE: lambda params: self._tokens(
                params.text_document.uri, params.range
            ),
            types.TEXT_DOCUMENT_REFERENCES: lambda params: self._from_cursor(
                "Finding references", params, partial(self._references, params.context.include_declaration)
            ),
            types.TEXT_DOCUMENT_IMPLEMENTATION: lambda params: self._from_cursor(
                "Finding bodies", params, self._implementations
            ),
            types.TEXT_DOCUMENT_RENAME: lambda params: self._from_cursor(
                "Renaming", params, partial(self._rename, params.new_name.strip())
            ),
            types.TEXT_DOCUMENT_PREPARE_CALL_HIERARCHY: lambda params: self._from_cursor(
                "Finding the body", params, self._prepare_calls
            ),
            types.CALL_HIERARCHY_INCOMING_CALLS: partial(self._from_item, "Finding callers", self._incoming),
            types.CALL_HIERARCHY_OUTGOING_CALLS: partial(self._from_item, "Finding calls", self._outgoing),
            types.WORKSPACE_SYMBOL: lambda params: self.searches.run(
                "Finding symbols", params.work_done_token, partial(self._symbols, params.query)
            ),
        }

    # In one document

    def _at_once(self, answer: Callable[[Document, Analysis, Any], object], params: Any) -> object:
        """Null for a document that is not open, or not Ada."""
        document = self._session.documents.get(params.text_document.uri)
        analysis = self._session.analysis(document, self._is_cancelled) if document else None
        return answer(document, analysis, params) if document and analysis else None

    def _declaration(self, document: Document, analysis: Analysis, params: types.DeclarationParams) -> list[Json]:
        return self._locations(definitions_at(analysis, Cursor(document, params.position).offset)[:1])

    def _type_definition(self, document: Document, analysis: Analysis, params: types.TypeDefinitionParams) -> object:
        return self._locations(type_definitions_at(analysis, Cursor(document, params.position).offset))

    def _highlights(self, document: Document, analysis: Analysis, params: types.DocumentHighlightParams) -> list[Json]:
        name = name_at(analysis, Cursor(document, params.position).offset)
        subject = name and references.Subject.of(name)
        text = types.DocumentHighlightKind.Text
        return [
            {"range": document.range(each.start, each.end), "kind": _HIGHLIGHTS.get(each.role, text)}
            for each in (references.highlights(analysis, subject) if subject else ())
        ]

    def _prepare_rename(self, document: Document, analysis: Analysis, params: types.PrepareRenameParams) -> Json:
        name = name_at(analysis, Cursor(document, params.position).offset)
        try:
            check_subject(name, OwnFiles(self._session))
        except Refusal as refusal:
            raise _failure(refusal) from None
        assert name is not None
        return {
            "range": document.range(name.start, name.end),
            "placeholder": document.buffer.text[name.start : name.end],
        }

    def _folds(self, document: Document, analysis: Analysis, params: types.FoldingRangeParams) -> list[Json]:
        return [
            {"startLine": first, "endLine": last, **({"kind": kind} if kind else {})}
            for first, last, kind in structure.folds(analysis.tree)
        ]

    def _selections(self, document: Document, analysis: Analysis, params: types.SelectionRangeParams) -> list[Json]:
        found = []
        for position in params.positions:
            spans = structure.selections(analysis.tree, Cursor(document, position).offset)
            selection: Json = {}
            for span in reversed(spans[:_MOST_SELECTIONS]):
                selection = {"range": document.range(*span), **({"parent": selection} if selection else {})}
            found.append(selection)
        return found

    def _tokens(self, uri: str, range: types.Range | None) -> Long | None:
        """They are for one version of the text, so an edit ends the request."""
        if (document := self._session.documents.get(uri)) is None:
            return None
        text = document.buffer.text

        def start() -> Steps[object]:
            if document.buffer.text is not text:
                raise content_modified()
            if (analysis := (yield from self._checked(document))) is None:
                return None
            lines = (range.start.line, range.end.line + 1) if range else None
            span = [document.buffer.offset(each, 0) for each in lines] if lines else [0, len(text)]
            offsets = mentions.tokens(analysis.tree.source.text, analysis.tree.std, *span)
            return {"data": (yield from encoded_tokens(document, analysis, offsets))}

        return self.searches.run("", None, start)

    # Across the workspace

    def _search(self) -> Search:
        return Search(OwnFiles(self._session), self._memory, self._session.folders.roots)

    def _checked(self, document: Document) -> Steps[Analysis | None]:
        """Documents that were edited have been checked before any step is taken, so this is seldom long."""
        if self._session.documents.get(document.uri) is not document:
            raise content_modified()
        yield 0, 0
        return self._session.analysis(document, lambda: False)

    def _from_cursor(self, title: str, params: Any, answer: AtName) -> Long | None:
        if (document := self._session.documents.get(params.text_document.uri)) is None:
            return None
        cursor = Cursor(document, params.position)
        self._session.look_at_disk()

        def start() -> Steps[object]:
            if (analysis := (yield from self._checked(document))) is None:
                return None
            return (yield from answer(self._search(), analysis, name_at(analysis, cursor.offset)))

        return self.searches.run(title, params.work_done_token, start)

    def _from_item(self, title: str, answer: AtName, params: Any) -> Long:
        """Its file may be closed."""
        item: types.CallHierarchyItem = params.item

        def start() -> Steps[object]:
            search, document = self._search(), self._session.documents.get(item.uri)
            spot = partial(self._offsets, item.selection_range.start)
            resolved = yield from search.resolve(document.path if document else document_path(item.uri), spot)
            if resolved is None:
                return []
            return (yield from answer(search, resolved.analysis, next(iter(resolved.names), None)))

        return self.searches.run(title, params.work_done_token, start)

    def _offsets(self, position: types.Position, text: str) -> list[int]:
        source = Source(Path(), text)
        if position.line >= len(source.line_starts):
            return []
        column = self._session.abilities.encoding.index(source.line(position.line), position.character)
        return [source.line_starts[position.line] + column]

    def _references(self, declarations: bool, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        subject = name and references.Subject.of(name)
        found = (yield from references.references(search, subject, analysis.path)) if subject else []
        locations = [each.location for each in found if declarations or each.name.role not in _DECLARING]
        if declarations and name and not name.operator and not any(each.name.role == "declaration" for each in found):
            locations[:0] = definitions_at(analysis, name.start)[:1]  # it is outside the workspace
        return self._locations(locations)

    def _implementations(self, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        found = (yield from references.implementations(search, name, analysis.path)) if name else []
        locations = [each.location for each in found]
        return self._locations(locations or (definitions_at(analysis, name.start) if name else []))

    def _rename(self, text: str, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        moves_files = self._session.abilities.renames_files
        try:
            renaming = yield from rename(search, name, text, analysis.tree.std, moves_files=moves_files)
        except Refusal as refusal:
            raise _failure(refusal) from None
        return workspace_edit(self._session, renaming.edits, renaming.moves)

    def _prepare_calls(self, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        items = []
        for entity in name.entities if name and not name.operator else ():
            if routine := (yield from calls.routine_of(search, entity)):
                items.append(self._item(routine))
        return items or None

    def _incoming(self, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        subject = name and references.Subject.of(name)
        found = (yield from calls.incoming(search, subject, analysis.path)) if subject else []
        return [{"from": self._item(each.routine), "fromRanges": self._ranges(each.sites)} for each in found]

    def _outgoing(self, search: Search, analysis: Analysis, name: Name | None) -> Steps[object]:
        found = (yield from calls.outgoing(search, analysis, name)) if name else []
        return [{"to": self._item(each.routine), "fromRanges": self._ranges(each.sites)} for each in found]

    def _symbols(self, query: str) -> Steps[object]:
        return [
            {
                "name": each.name,
                "kind": SYMBOL_KINDS[each.kind],
                "containerName": each.container,
                "location": self._locations([location])[0],
            }
            for each, location in (yield from self._directory.find(OwnFiles(self._session), query))
        ]

    def _item(self, routine: calls.Routine) -> Json:
        source, documents = routine.location.source, self._session.documents
        return {
            "name": routine.name,
            "kind": SYMBOL_KINDS[routine.kind],
            "detail": routine.detail,
            "uri": documents.uri(source.path),
            "range": documents.range(source, *routine.span),
            "selectionRange": self._ranges([routine.location])[0],
        }

    def _ranges(self, locations: Sequence[Location]) -> list[Json]:
        return [self._session.documents.range(each.source, each.start, each.end) for each in locations]

    def _locations(self, locations: Sequence[Location]) -> list[Json]:
        uris = {path: self._session.documents.uri(path) for path in {each.source.path for each in locations}}
        ranges = zip(locations, self._ranges(locations), strict=True)
        return [{"uri": uris[each.source.path], "range": range} for each, range in ranges]


def _failure(refusal: Refusal) -> JsonRpcException:
    """VS Code makes a link of `[text](command:...)`, and the reason may quote a source."""
    reason = str(refusal).replace("](", "] (")
    return JsonRpcException(f"Cannot rename: {reason}", types.LSPErrorCodes.RequestFailed)
