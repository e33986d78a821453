"""Answers to the editor's requests: the results of `ide`, in the protocol's terms."""

from collections.abc import Callable, Iterator
from typing import Any

from lsprotocol import types

from adalens.ide import outline
from adalens.ide.definition import definitions_at
from adalens.ide.edits import QuickFix, is_preferred
from adalens.ide.fixes import fixes_for_each
from adalens.ide.fixes.missing_bodies import body_file_fixes
from adalens.ide.hints import hints_in
from adalens.ide.hover import hover_at
from adalens.ide.signatures import Signature, signatures_at
from adalens.lsp.documents import Document, Json
from adalens.lsp.session import Session
from adalens.lsp.workspace_edits import body_file_edit
from adalens.workspace.analysis import Analysis

_MAX_FIXED = 20  # diagnostics in one request, since a whole file may be selected
SYMBOL_KINDS: dict[outline.Kind, types.SymbolKind] = {
    "package": types.SymbolKind.Package,
    "subprogram": types.SymbolKind.Function,
    "operator": types.SymbolKind.Operator,
    "entry": types.SymbolKind.Method,
    "concurrent": types.SymbolKind.Object,
    "type": types.SymbolKind.Class,
    "record": types.SymbolKind.Struct,
    "interface": types.SymbolKind.Interface,
    "enumeration": types.SymbolKind.Enum,
    "literal": types.SymbolKind.EnumMember,
    "component": types.SymbolKind.Field,
    "constant": types.SymbolKind.Constant,
    "variable": types.SymbolKind.Variable,
    "exception": types.SymbolKind.Event,
}


class Features:
    def __init__(self, session: Session, is_cancelled: Callable[[], bool]) -> None:
        self._session = session
        self._is_cancelled = is_cancelled
        # Editors ask for fixes at each move of the cursor, and finding them may take trial edits.
        self._last_actions: tuple[object, list[Json]] = (None, [])

    def answer(self, method: str, params: Any) -> object:
        """Null for a document that is not open, or not Ada."""
        document = self._session.documents.get(params.text_document.uri)
        analysis = self._session.analysis(document, self._is_cancelled) if document else None
        return REQUESTS[method](self, document, analysis, params) if document and analysis else None

    def hover(self, document: Document, analysis: Analysis, params: types.HoverParams) -> Json | None:
        found = hover_at(analysis, _offset(document, params.position))
        if found is None:
            return None
        hover, start, end = found
        if self._session.abilities.markdown_hover:
            contents = {"kind": types.MarkupKind.Markdown, "value": hover.markdown}
        else:
            contents = {"kind": types.MarkupKind.PlainText, "value": hover.plain_text}
        return {"contents": contents, "range": document.range(start, end)}

    def definition(self, document: Document, analysis: Analysis, params: types.DefinitionParams) -> list[Json]:
        found = definitions_at(analysis, _offset(document, params.position))
        return [self._session.documents.location(each.source, each.start, each.end) for each in found]

    def inlay_hints(self, document: Document, analysis: Analysis, params: types.InlayHintParams) -> list[Json]:
        hints = hints_in(analysis, *_span(document, params.range))
        return [
            {"position": document.position(hint.offset), "label": hint.label, "paddingLeft": True} for hint in hints
        ]

    def symbols(self, document: Document, analysis: Analysis, params: types.DocumentSymbolParams) -> list[Json]:
        symbols = outline.outline(analysis.tree)
        if self._session.abilities.nested_symbols:
            return [_nested_symbol(document, each) for each in symbols]
        return list(_flat_symbols(document, symbols, ""))

    def signatures(self, document: Document, analysis: Analysis, params: types.SignatureHelpParams) -> Json | None:
        found = signatures_at(analysis, _offset(document, params.position))
        if found is None:
            return None
        signatures = [self._signature(each) for each in found.signatures]
        active, shown = found.active, params.context.active_signature_help if params.context else None
        if shown and [each.label for each in shown.signatures] == [each.label for each in found.signatures]:
            # The user may have turned to another overload, which stays for as long as it fits.
            active = shown.active_signature if shown.active_signature in found.fitting else active
        active_parameter = signatures[active]["activeParameter"]
        return {"signatures": signatures, "activeSignature": active, "activeParameter": active_parameter}

    def code_actions(self, document: Document, analysis: Analysis, params: types.CodeActionParams) -> list[Json]:
        only = params.context.only
        if only and types.CodeActionKind.QuickFix not in only and "" not in only:
            return []
        low, high = _span(document, params.range)
        named = {_span(document, each.range) for each in params.context.diagnostics}
        spans = {each: analysis.tree.source.span(each.start, each.end) for each in analysis.diagnostics if each.fixes}
        chosen = [each for each, span in spans.items() if span in named or (span[0] <= high and low <= span[1])]
        del chosen[_MAX_FIXED:]
        described = [self._session.diagnostic_json(each) for each in chosen]
        key = (document, self._session.generation, described)
        elsewhere = list(self._body_file_actions(document, analysis, low))  # before trials outdate the analysis
        if chosen and key != self._last_actions[0]:
            offers = fixes_for_each(self._session.workspace(document), document.path, chosen, self._is_cancelled)
            actions: dict[object, Json] = {}
            for diagnostic, fixes in zip(described, offers, strict=True):
                for fix in fixes:
                    action = actions.setdefault(fix.edits, self._action(document, fix, is_preferred(fix, fixes)))
                    action["diagnostics"].append(diagnostic)
            self._last_actions = (None if self._is_cancelled() else key, list(actions.values()))
        return [*(self._last_actions[1] if chosen else ()), *elsewhere]

    def _body_file_actions(self, document: Document, analysis: Analysis, offset: int) -> Iterator[Json]:
        for fix in body_file_fixes(self._session.workspace(document), analysis, offset):
            if (edit := body_file_edit(self._session, fix)) is not None:
                yield {"title": fix.title.replace("`", ""), "kind": types.CodeActionKind.QuickFix, "edit": edit}

    def _action(self, document: Document, fix: QuickFix, preferred: bool) -> Json:
        edits = [{"range": document.range(edit.start, edit.end), "newText": edit.text} for edit in fix.edits]
        edit: Json = {"changes": {document.uri: edits}}
        if self._session.abilities.document_changes:
            identifier = {"uri": document.uri, "version": document.version}
            edit = {"documentChanges": [{"textDocument": identifier, "edits": edits}]}
        kind = types.CodeActionKind.QuickFix
        title = fix.title.replace("`", "")  # no editor renders them in a menu
        return {"title": title, "kind": kind, "diagnostics": [], "isPreferred": preferred, "edit": edit}

    def _signature(self, signature: Signature) -> Json:
        label, abilities = signature.label, self._session.abilities
        labels: list[object] = [label[start:end] for start, end in signature.parameters]
        if abilities.label_offsets:
            labels = [[abilities.encoding.length(label[:at]) for at in span] for span in signature.parameters]
        active = len(labels) if signature.active_parameter is None else signature.active_parameter
        result = {"label": label, "parameters": [{"label": each} for each in labels], "activeParameter": active}
        if signature.comment:
            result["documentation"] = {"kind": types.MarkupKind.PlainText, "value": signature.comment}
        return result


REQUESTS: dict[str, Callable[[Features, Document, Analysis, Any], object]] = {
    types.TEXT_DOCUMENT_HOVER: Features.hover,
    types.TEXT_DOCUMENT_DEFINITION: Features.definition,
    types.TEXT_DOCUMENT_INLAY_HINT: Features.inlay_hints,
    types.TEXT_DOCUMENT_DOCUMENT_SYMBOL: Features.symbols,
    types.TEXT_DOCUMENT_SIGNATURE_HELP: Features.signatures,
    types.TEXT_DOCUMENT_CODE_ACTION: Features.code_actions,
}


def _offset(document: Document, position: types.Position) -> int:
    return document.buffer.offset(position.line, position.character)


def _span(document: Document, range: types.Range) -> tuple[int, int]:
    return _offset(document, range.start), _offset(document, range.end)


def _nested_symbol(document: Document, symbol: outline.Symbol) -> Json:
    return {
        "name": symbol.name,
        "detail": symbol.detail,
        "kind": SYMBOL_KINDS[symbol.kind],
        "range": document.range(*symbol.span),
        "selectionRange": document.range(*symbol.name_span),
        "children": [_nested_symbol(document, each) for each in symbol.children],
    }


def _flat_symbols(document: Document, symbols: list[outline.Symbol], container: str) -> Iterator[Json]:
    for symbol in symbols:
        location = {"uri": document.uri, "range": document.range(*symbol.span)}
        yield {
            "name": symbol.name,
            "kind": SYMBOL_KINDS[symbol.kind],
            "location": location,
            "containerName": container,
        }
        yield from _flat_symbols(document, symbol.children, symbol.name)
