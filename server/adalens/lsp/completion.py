"""Completion in the protocol's terms. Documentation is worked out only for the item that the editor shows."""

from collections.abc import Callable
from functools import cache
from typing import Any

from lsprotocol import converters, types
from lsprotocol.types import CompletionItemKind

from adalens.ide.completion.details import detail, documentation
from adalens.ide.completion.items import Completions, Item, Kind
from adalens.ide.completion.suggestions import completions_at
from adalens.ide.library import library_of
from adalens.lsp.documents import Document, Json
from adalens.lsp.session import Session

_KINDS: dict[Kind, CompletionItemKind] = {
    "variable": CompletionItemKind.Variable,
    "constant": CompletionItemKind.Constant,
    "component": CompletionItemKind.Field,
    "literal": CompletionItemKind.EnumMember,
    "function": CompletionItemKind.Function,
    "procedure": CompletionItemKind.Function,
    "entry": CompletionItemKind.Method,
    "type": CompletionItemKind.Class,
    "package": CompletionItemKind.Module,
    "generic": CompletionItemKind.Module,
    "exception": CompletionItemKind.Event,
    "label": CompletionItemKind.Reference,
    "formal": CompletionItemKind.Property,
    "attribute": CompletionItemKind.Property,
    "aspect": CompletionItemKind.Property,
    "pragma": CompletionItemKind.Property,
    "keyword": CompletionItemKind.Keyword,
}
_converter = cache(converters.get_converter)


class Completer:
    def __init__(self, session: Session, is_cancelled: Callable[[], bool]) -> None:
        self._session = session
        self._is_cancelled = is_cancelled
        self._last: Completions | None = None
        self._serial = 0  # of the last list, whose items alone can be resolved

    @property
    def requests(self) -> dict[str, Callable[[Any], object]]:
        return {types.TEXT_DOCUMENT_COMPLETION: self.complete, types.COMPLETION_ITEM_RESOLVE: self.resolve}

    def complete(self, params: types.CompletionParams) -> Json | None:
        document = self._session.documents.get(params.text_document.uri)
        analysis = self._session.analysis(document, self._is_cancelled) if document else None
        if document is None or analysis is None:
            return None
        offset = document.buffer.offset(params.position.line, params.position.character)
        found = self._last = completions_at(analysis, library_of(self._session.workspace(document).project), offset)
        self._serial += 1
        is_triggered = params.context is not None and params.context.trigger_character is not None
        if found is None or (is_triggered and not found.follows_name):  # as after the `..` of a range
            return {"isIncomplete": False, "items": []}
        word = document.range(found.start, offset)
        items = [self._item(document, found, index, word) for index in range(len(found.items))]
        return {"isIncomplete": found.is_incomplete, "items": items}

    def resolve(self, item: types.CompletionItem) -> Json:
        result: Json = _converter().unstructure(item)
        match item.data, self._last:
            case [self._serial, int(index)], Completions() as found if 0 <= index < len(found.items):
                as_markdown = self._session.abilities.markdown_completion
                if text := documentation(found.items[index], found.place, as_markdown):
                    kind = types.MarkupKind.Markdown if as_markdown else types.MarkupKind.PlainText
                    result["documentation"] = {"kind": kind, "value": text}
                result.update(self._details(found.items[index], found))
        return result

    def _item(self, document: Document, found: Completions, index: int, word: Json) -> Json:
        item = found.items[index]
        result: Json = {
            "label": item.label,
            "kind": _KINDS[item.kind],
            "sortText": f"{index:04}",
            "filterText": item.label.partition(" ")[0],
            "textEdit": {"range": word, "newText": item.text or item.label},
            **self._details(item, found),
        }
        if item.edits:
            edits = [{"range": document.range(each.start, each.end), "newText": each.text} for each in item.edits]
            result["additionalTextEdits"] = edits
        if item.entities:
            result["data"] = [self._serial, index]
        return result

    def _details(self, item: Item, found: Completions) -> Json:
        text = detail(item, found.place)
        if not (text or item.home):
            return {}
        result: Json = {"detail": " ".join(filter(None, [text, item.home and f"in {item.home}"]))}
        if self._session.abilities.label_details:
            is_profile = text.startswith(("(", "return "))
            beside = {"detail": f" {text}"} if is_profile else {"detail": f" : {text}"} if item.home and text else {}
            result["labelDetails"] = {**beside, "description": item.home or ("" if is_profile else text)}
        return result
