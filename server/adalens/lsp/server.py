"""The server's life, and which thread handles each message."""

import gc
import logging
import os
import sys
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidRequest

from adalens import __version__
from adalens.lsp.abilities import abilities_of, server_capabilities
from adalens.lsp.client import Client
from adalens.lsp.closed_files import ClosedFiles
from adalens.lsp.completion import Completer
from adalens.lsp.connection import Connection
from adalens.lsp.disk import may_matter
from adalens.lsp.documents import Json
from adalens.lsp.features import REQUESTS, Features
from adalens.lsp.folders import Folders
from adalens.lsp.navigation import Navigation
from adalens.lsp.session import Session
from adalens.lsp.uris import file_path
from adalens.lsp.worker import Worker

PROJECT = "adalens/project"

_SWITCH_INTERVAL = 0.001  # seconds for which analysis may keep a message waiting to be read
_PATIENCE = 2.0  # seconds to wait for the editor's settings before starting without them


def serve() -> int:
    """Speak LSP on standard input and output, and return the exit status."""
    logging.basicConfig(format="adalens: %(message)s", level=logging.WARNING)
    logging.getLogger("pygls").setLevel(logging.CRITICAL)  # it logs whole documents, and `Connection` tells the rest
    sys.setswitchinterval(_SWITCH_INTERVAL)
    # A stream of our own: nothing printed can corrupt it, and Python does not wait for it at exit.
    output = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    sys.stdout = sys.stderr
    server = Server(output)
    try:
        server.listen(sys.stdin.buffer)
    except KeyboardInterrupt:
        pass
    gc.freeze()  # or Python would free every loaded unit, one object at a time, on its way out
    return 0 if server.was_shut_down else 1


class Server:
    def __init__(self, output: BinaryIO) -> None:
        self.was_shut_down = False
        self._is_initialized = False
        self._worker = Worker()
        self._connection = Connection(self._worker, output)
        self._connection.on(types.INITIALIZE, self._initialize)
        self._connection.on(types.SHUTDOWN, self._shut_down)
        self._connection.on(types.EXIT, lambda _: self._connection.stop())

    def listen(self, input: BinaryIO) -> None:
        self._connection.listen(input)

    def _initialize(self, params: types.InitializeParams) -> Json:
        if self._is_initialized:
            raise JsonRpcInvalidRequest("the server is already initialized")
        self._is_initialized = True
        abilities = abilities_of(params.capabilities)
        client = Client(self._connection, abilities)
        session = Session(client, abilities, Folders(_roots(params), params.initialization_options))
        _Routes(self._connection, self._worker, client, session)
        self._connection.accept_requests()
        return {
            "capabilities": server_capabilities(abilities),
            "serverInfo": {"name": "adalens", "version": __version__},
        }

    def _shut_down(self, _: None) -> None:
        self.was_shut_down = True
        self._connection.refuse_requests()


class _Routes:
    """Every message after `initialize` goes to the analysis thread, in the order of arrival."""

    def __init__(self, connection: Connection, worker: Worker, client: Client, session: Session) -> None:
        self._worker = worker
        self._client = client
        self._session = session
        self._features = Features(session, worker.is_cancelled)
        notifications: dict[str, Callable[[Any], None]] = {
            types.INITIALIZED: self._initialized,
            types.TEXT_DOCUMENT_DID_OPEN: lambda params: session.open(params.text_document),
            types.TEXT_DOCUMENT_DID_CHANGE: self._changed,
            types.TEXT_DOCUMENT_DID_SAVE: lambda params: session.save(params.text_document.uri),
            types.TEXT_DOCUMENT_DID_CLOSE: lambda params: session.close(params.text_document.uri),
            types.WORKSPACE_DID_CHANGE_CONFIGURATION: self._settings_changed,
            types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS: self._folders_changed,
            types.WORKSPACE_DID_CHANGE_WATCHED_FILES: self._files_changed,
        }
        for method, handler in notifications.items():
            connection.on(method, partial(self._post, handler))
        for method in REQUESTS:
            connection.on_queued(method, partial(self._answer, method))
        connection.on_queued(PROJECT, self._project)
        for method, answer in Completer(session, worker.is_cancelled).requests.items():
            connection.on_queued(method, answer)
        navigation = Navigation(connection, session, worker.is_cancelled)
        for method, answer in navigation.requests.items():
            connection.on_queued(method, answer)
        connection.on(types.WINDOW_WORK_DONE_PROGRESS_CANCEL, partial(self._post, navigation.searches.cancel))
        closed = ClosedFiles(connection, session, wake=partial(worker.post, lambda: None))
        worker.start(
            partial(session.publish_owed, worker.has_jobs),
            lambda: session.refresh_other(worker.has_jobs) or closed.step(),
        )

    def _post(self, handler: Callable[[Any], None], params: object) -> None:
        self._worker.post(partial(handler, params))

    def _answer(self, method: str, params: object) -> object:
        answer = self._features.answer(method, params)
        self._client.shows_hints |= method == types.TEXT_DOCUMENT_INLAY_HINT
        return answer

    def _project(self, params: object) -> Json:
        """pygls gives the parameters of a method that it does not know whatever attributes they came with."""
        uri = getattr(getattr(params, "textDocument", None), "uri", None)
        return self._session.account(uri if isinstance(uri, str) else None)

    def _initialized(self, _: object) -> None:
        self._client.watch_settings()
        self._read_settings()

    def _changed(self, params: types.DidChangeTextDocumentParams) -> None:
        self._session.change(params.text_document.uri, params.text_document.version, params.content_changes)

    def _settings_changed(self, params: types.DidChangeConfigurationParams) -> None:
        self._session.folders.push(params.settings)
        self._read_settings()

    def _folders_changed(self, params: types.DidChangeWorkspaceFoldersParams) -> None:
        folders = self._session.folders
        removed = {file_path(each.uri) for each in params.event.removed}
        added = filter(None, (file_path(each.uri) for each in params.event.added))
        folders.roots = list(dict.fromkeys([*(root for root in folders.roots if root not in removed), *added]))
        self._read_settings()

    def _files_changed(self, params: types.DidChangeWatchedFilesParams) -> None:
        changes = {(file_path(each.uri), each.type is types.FileChangeType.Changed) for each in params.changes}
        # A folder "changes" whenever a file in it does, and that file has an event of its own.
        paths = {path for path, is_change in changes if path and not (is_change and os.path.isdir(path))}
        self._session.changed_on_disk(filter(may_matter, paths))

    def _read_settings(self) -> None:
        """Checking waits a little for them, since it could otherwise flash errors that they would prevent."""
        if self._session.abilities.configuration:
            scopes = list(self._session.folders.scopes)
            answer = self._client.ask_for_settings(scopes)
            if wait([answer], _PATIENCE).done:
                self._take_settings(scopes, answer)
            else:
                answer.add_done_callback(partial(self._post, partial(self._take_settings, scopes)))
        self._session.reconfigure()

    def _take_settings(self, scopes: list[Path | None], answer: Future[Any]) -> None:
        if not answer.cancelled() and answer.exception() is None:
            self._session.folders.pull(scopes, answer.result())
            self._session.reconfigure()


def _roots(params: types.InitializeParams) -> list[Path]:
    uris = [each.uri for each in params.workspace_folders or ()] or [params.root_uri or ""]
    roots = list(filter(None, map(file_path, uris)))
    return roots or ([Path(os.path.abspath(params.root_path))] if params.root_path else [])
