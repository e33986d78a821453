"""Keeping the editor's diagnostics in step with its documents. Everything here runs on the analysis thread."""

import logging
from collections.abc import Callable, Iterable
from pathlib import Path

from lsprotocol import types

from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic, Rule
from adalens.lsp import disk
from adalens.lsp.abilities import Abilities
from adalens.lsp.client import Client
from adalens.lsp.diagnostics import diagnostic_json, whole_file_json
from adalens.lsp.documents import Document, Documents, Json
from adalens.lsp.folders import Folders, Group, group_of, load_group
from adalens.project.settings import Settings
from adalens.text.files import MAX_SOURCE_BYTES
from adalens.workspace.analysis import Analysis
from adalens.workspace.workspace import Workspace

_log = logging.getLogger(__name__)


class Session:
    def __init__(self, client: Client, abilities: Abilities, folders: Folders) -> None:
        self.abilities = abilities
        self.folders = folders
        self.documents = Documents(abilities.encoding)
        self.generation = 0  # goes up with anything that may change a result
        self._client = client
        self._plan: dict[Settings, list[Path]] | None = None  # None until the projects are loaded anew
        self._groups: list[Group] = []
        self._homes: dict[Document, Group] = {}  # of those that the workspaces have
        self._last_home: Group | None = None
        self._owed: dict[Document, None] = {}  # opened or changed and not yet published, the latest last
        self._unchecked: set[Document] = set()  # too large, or the analysis failed: left alone until a change
        self._survey = None if abilities.watches_files else disk.Survey()

    def open(self, item: types.TextDocumentItem) -> None:
        if (old := self.documents.get(item.uri)) is not None:
            self._forget(old)
        self._touch(self.documents.add(item.uri, item.language_id, item.version, item.text))
        self.look_at_disk()

    def change(self, uri: str, version: int, changes: Iterable[types.TextDocumentContentChangeEvent]) -> None:
        if (document := self.documents.get(uri)) is None:
            return
        buffer = document.buffer
        for change in changes:
            if isinstance(change, types.TextDocumentContentChangePartial):
                ends = (buffer.offset(each.line, each.character) for each in (change.range.start, change.range.end))
                start, end = sorted(ends)
                buffer.replace(start, end, change.text)
            else:
                buffer.replace_all(change.text)
        document.version = version
        self._touch(document)

    def save(self, uri: str) -> None:
        if (document := self.documents.get(uri)) is not None and not document.is_ada and self._survey is None:
            self.changed_on_disk([document.path])
        self.look_at_disk()

    def close(self, uri: str) -> None:
        if (document := self.documents.get(uri)) is not None:
            self._forget(document)
            if document.is_ada:
                self._client.publish(document.uri, [])

    def changed_on_disk(self, paths: Iterable[Path]) -> None:
        for path in paths:
            self._note_change()
            for group in self._groups:
                project = group.workspace.project
                if project.needs_reload(path) or any(path in each.parents for each in project.project_files):
                    self._plan = None
                group.workspace.changed_on_disk(path)

    def look_at_disk(self) -> None:
        if self._survey is not None and self._plan is not None:
            self.changed_on_disk(self._survey.changes())
            self._survey.extend(self._groups, (each.path.parent for each in self.documents))

    def reconfigure(self) -> None:
        """The folders or settings may have changed."""
        if self._plan != self.folders.plan():
            self._plan = None

    def publish_owed(self, should_stop: Callable[[], bool]) -> bool:
        """Work on the document that was last opened or changed. False if none is waiting."""
        self._load()
        if not self._owed:
            return False
        self.analysis(next(reversed(self._owed)), should_stop)
        return True

    def refresh_other(self, should_stop: Callable[[], bool]) -> bool:
        """Work on a document that a change elsewhere has outdated. False if there is none."""
        for document, group in self._homes.items():
            if document not in self._unchecked and not group.workspace.is_current(document.path):
                if self.analysis(document, should_stop) is not None:
                    self._client.refresh_hints()
                return True
        return False

    def analysis(self, document: Document, should_stop: Callable[[], bool]) -> Analysis | None:
        """Check a document and publish what is due. None if that was stopped, or cannot be done."""
        if not document.is_ada or document in self._unchecked:
            return None
        if len(document.buffer.text) > MAX_SOURCE_BYTES:
            self._give_up(document, LIMIT_EXCEEDED, f"the file is larger than {MAX_SOURCE_BYTES >> 20} MiB")
            return None
        try:
            workspace = self.workspace(document)
            was_current = document not in self._owed and workspace.is_current(document.path)
            analysis = workspace.check(document.path, should_stop)
            if not analysis.checker.is_done:
                return None
            if not was_current:
                self._publish(document, [self.diagnostic_json(each) for each in analysis.diagnostics])
            return analysis
        except BrokenPipeError:
            raise
        except Exception as error:
            _log.exception("internal error in checking %s", document.path)
            self._restart_workspaces()
            self._give_up(document, INTERNAL_ERROR, f"adalens failed on this file: {error!r}")
            return None

    def workspace(self, document: Document) -> Workspace:
        """The one that checks a document, after every edit so far has been passed on."""
        self._load()
        for each in self.documents:
            if each.is_ada and len(each.buffer.text) <= MAX_SOURCE_BYTES:
                self._pass_on(each)
        self._last_home = self._homes[document]
        return self._last_home.workspace

    def diagnostic_json(self, diagnostic: Diagnostic) -> Json:
        return diagnostic_json(diagnostic, self.documents, self.abilities.related_information)

    def _pass_on(self, document: Document) -> None:
        """To every workspace, since one folder's project may import another's."""
        edits = document.buffer.take_edits()
        if document not in self._homes:
            # A file outside the folders was most likely reached from the one last looked at.
            self._homes[document] = group_of(self._groups, document.path) or self._last_home or self._groups[0]
            for group in self._groups:
                group.workspace.open(document.path, document.buffer.text)
            return
        for edit in edits:
            for group in self._groups:
                group.workspace.edit(document.path, edit.start, edit.end, edit.text)

    def _touch(self, document: Document) -> None:
        if document.is_ada:
            self.generation += 1
            self._unchecked.discard(document)
            self._owed.pop(document, None)
            self._owed[document] = None
        else:
            document.buffer.take_edits()

    def _note_change(self) -> None:
        """Something other than an edit, which may also have removed what an analysis failed on."""
        self.generation += 1
        self._owed = dict.fromkeys(self._unchecked) | self._owed
        self._unchecked.clear()

    def _forget(self, document: Document) -> None:
        self._note_change()
        self.documents.remove(document)
        self._owed.pop(document, None)
        if self._homes.pop(document, None) is not None:
            for group in self._groups:
                group.workspace.close(document.path)

    def _publish(self, document: Document, diagnostics: list[Json]) -> None:
        if document in self._owed or diagnostics != document.published:
            self._owed.pop(document, None)
            document.published = diagnostics
            self._client.publish(document.uri, diagnostics, document.version)

    def _give_up(self, document: Document, rule: Rule, message: str) -> None:
        self._unchecked.add(document)
        self._publish(document, [whole_file_json(rule, document, message)])

    def _restart_workspaces(self) -> None:
        """After a fault, nothing in them can be trusted."""
        for group in self._groups:
            group.workspace = Workspace(group.workspace.project)
        self._reopen_documents()

    def _reopen_documents(self) -> None:
        self._homes.clear()
        waiting = [each for each in self.documents if each.is_ada and each not in self._unchecked]
        self._owed = dict.fromkeys(waiting) | self._owed

    def _load(self) -> None:
        if self._plan is not None:
            return
        self._plan = self.folders.plan()
        self._groups = [load_group(settings, roots) for settings, roots in self._plan.items()]
        self._last_home = None
        self._note_change()
        self._reopen_documents()
        projects = [group.workspace.project for group in self._groups]
        by_uri: dict[str, list[Json]] = {}
        for diagnostic in (each for project in projects for each in project.diagnostics):
            found = by_uri.setdefault(self.documents.uri(diagnostic.source.path), [])
            if (json := self.diagnostic_json(diagnostic)) not in found:
                found.append(json)
        self._client.publish_for_projects(by_uri)
        self._client.show_status(projects)
        self._client.refresh_hints()
        if self._survey is None:
            self._client.watch(disk.watchers(self._groups, self.abilities.relative_patterns))
        else:
            self._survey = disk.Survey()
            self.look_at_disk()
