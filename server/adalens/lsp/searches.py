"""Requests that take many steps: their progress, their cancellation, and edits that arrive meanwhile."""

import itertools
import time
from collections.abc import Callable, Generator
from os.path import commonprefix

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from adalens.ide.navigation.search import Steps
from adalens.lsp.connection import Connection
from adalens.lsp.documents import Document, Json
from adalens.lsp.session import Session

# What the worker runs a step at a time.
Long = Generator[None, None, object]

_QUIET = 0.5  # seconds before a search shows itself
_INTERVAL = 0.2  # seconds between reports


class Cursor:
    """An offset in a document, which follows the edits around it."""

    def __init__(self, document: Document, position: types.Position) -> None:
        self.document = document
        self._text = document.buffer.text
        self._offset = document.buffer.offset(position.line, position.character)

    @property
    def offset(self) -> int:
        old, new = self._text, self.document.buffer.text
        if new is not old:
            head = len(commonprefix([old, new]))
            tail = len(commonprefix([old[head:][::-1], new[head:][::-1]]))
            if self._offset >= len(old) - tail:
                self._offset += len(new) - len(old)
            elif self._offset >= head:
                raise content_modified()
            self._text = new
        return self._offset


def content_modified() -> JsonRpcException:
    return JsonRpcException("the document has changed", types.LSPErrorCodes.ContentModified)


class Searches:
    def __init__(self, connection: Connection, session: Session) -> None:
        self._connection = connection
        self._session = session
        self._serials = itertools.count(1)
        self._running: dict[int | str, bool] = {}  # by progress token: whether the user has cancelled it

    def cancel(self, params: types.WorkDoneProgressCancelParams) -> None:
        if params.token in self._running:
            self._running[params.token] = True

    def run(self, title: str, token: int | str | None, start: Callable[[], Steps[object]]) -> Long:
        """Any change starts the search again, so the answer is about the text as it then is."""
        session, is_shown, due = self._session, False, time.monotonic() + _QUIET
        try:
            steps, generation = start(), None
            while True:
                if generation is not None and generation != session.generation:
                    steps = start()
                try:
                    done, needed = next(steps)
                except StopIteration as end:
                    return end.value
                generation = session.generation
                if title and time.monotonic() >= due and (token := self._token(token)) is not None:
                    value: Json = {"kind": "report"} if is_shown else {"kind": "begin", "title": title}
                    value |= {"cancellable": True, "percentage": 100 * done // max(needed, 1)}
                    self._report(token, value | ({"message": f"{done} of {needed} files"} if needed else {}))
                    is_shown, due = True, time.monotonic() + _INTERVAL
                    if self._running.setdefault(token, False):
                        raise JsonRpcException("the search was cancelled", types.LSPErrorCodes.RequestCancelled)
                yield
        finally:
            if is_shown and token is not None:
                self._running.pop(token, None)
                self._report(token, {"kind": "end"})

    def _token(self, given: int | str | None) -> int | str | None:
        if given is not None or not self._session.abilities.progress:
            return given
        token = f"adalens/search/{next(self._serials)}"
        self._connection.request(types.WINDOW_WORK_DONE_PROGRESS_CREATE, types.WorkDoneProgressCreateParams(token))
        return token

    def _report(self, token: int | str, value: Json) -> None:
        self._connection.notify(types.PROGRESS, {"token": token, "value": value})
