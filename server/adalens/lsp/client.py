"""What the server tells or asks the editor of its own accord."""

from collections.abc import Sequence
from concurrent.futures import Future
from pathlib import Path
from typing import Any

from lsprotocol import types

from adalens.lsp.abilities import Abilities
from adalens.lsp.connection import Connection
from adalens.lsp.documents import Json
from adalens.lsp.folders import SECTION
from adalens.project.projects import Projects

STATUS = "adalens/status"


class Client:
    def __init__(self, connection: Connection, abilities: Abilities) -> None:
        self._connection = connection
        self._abilities = abilities
        self._faulty_projects: set[str] = set()
        self._problems: list[str] = []
        self._watchers: list[types.FileSystemWatcher] = []
        self.shows_hints = False

    def publish(self, uri: str, diagnostics: list[Json], version: int | None = None) -> None:
        params: Json = {"uri": uri, "diagnostics": diagnostics}
        if version is not None:
            params["version"] = version
        self._connection.notify(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)

    def publish_for_projects(self, by_uri: dict[str, list[Json]]) -> None:
        """Also clears the project files that have been mended."""
        for uri in sorted(self._faulty_projects - by_uri.keys()):
            self.publish(uri, [])
        for uri, diagnostics in by_uri.items():
            self.publish(uri, diagnostics)
        self._faulty_projects = set(by_uri)

    def show_status(self, projects: Sequence[Projects]) -> None:
        """A problem is also shown once as a message, for editors that have no status item of ours."""
        problems = list(dict.fromkeys(problem for each in projects for problem in each.problems))
        status = {
            "project": ", ".join(dict.fromkeys(each.name for each in projects)),
            "runtime": ", ".join(dict.fromkeys(each.main.runtime_name for each in projects)),
            "problems": problems,
        }
        self._connection.notify(STATUS, status)
        for problem in problems:
            if problem not in self._problems:
                # VS Code makes a link of `[text](command:...)`, and a workspace can choose the text of a problem.
                message = f"adalens: {problem}".replace("](", "] (")
                params = {"type": types.MessageType.Warning, "message": message}
                self._connection.notify(types.WINDOW_SHOW_MESSAGE, params)
        self._problems = problems

    def refresh_hints(self) -> None:
        """And colours: both may change with another file."""
        if self.shows_hints and self._abilities.refreshes_hints:
            self._connection.request(types.WORKSPACE_INLAY_HINT_REFRESH)
        if self._abilities.refreshes_colours:
            self._connection.request(types.WORKSPACE_SEMANTIC_TOKENS_REFRESH)

    def ask_for_settings(self, roots: Sequence[Path | None]) -> Future[Any]:
        items = [types.ConfigurationItem(root.as_uri() if root else None, SECTION) for root in roots]
        return self._connection.request(types.WORKSPACE_CONFIGURATION, types.ConfigurationParams(items))

    def watch_settings(self) -> None:
        if self._abilities.configuration_registration:
            self._register(types.WORKSPACE_DID_CHANGE_CONFIGURATION, {"section": SECTION})

    def watch(self, watchers: list[types.FileSystemWatcher]) -> None:
        method = types.WORKSPACE_DID_CHANGE_WATCHED_FILES
        if watchers == self._watchers:
            return
        if self._watchers:
            old = types.UnregistrationParams([types.Unregistration(method, method)])
            self._connection.request(types.CLIENT_UNREGISTER_CAPABILITY, old)
        self._watchers = watchers
        self._register(method, types.DidChangeWatchedFilesRegistrationOptions(watchers))

    def _register(self, method: str, options: object) -> None:
        params = types.RegistrationParams([types.Registration(method, method, options)])
        self._connection.request(types.CLIENT_REGISTER_CAPABILITY, params)
