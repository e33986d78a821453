"""Keeping the editor's diagnostics in step with its documents. Everything here runs on the analysis thread."""

import logging
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from attrs import evolve
from lsprotocol import types

from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic, Note, Rule
from adalens.lsp import disk
from adalens.lsp.abilities import Abilities
from adalens.lsp.client import Client
from adalens.lsp.diagnostics import diagnostic_json, whole_file_json
from adalens.lsp.documents import Document, Documents, Json
from adalens.lsp.folders import Folders
from adalens.lsp.homes import Homes
from adalens.lsp.uris import document_path
from adalens.project.account import account_of
from adalens.project.settings import Settings
from adalens.project.texts import Stamp, stamp_of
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
        self.disk_version = 0  # goes up with anything that may change a result for the files as they are saved
        self.last_saved: Path | None = None
        self.closed_problems: dict[Path, list[Json]] = {}  # of the saved files; shown while they are not open
        self._client = client
        self._noted: dict[Path, Stamp | None] = {}  # the changes that `disk_version` has counted
        self._left_alone = folders.left_alone()
        self._plan: dict[Settings, list[Path]] | None = None  # None until the projects are loaded anew
        self._unusable: list[str] = []  # what is wrong with the settings behind the plan
        self._homes = Homes({})
        self._survey = disk.Survey(self._homes)
        self._announced = 0  # how many of the projects in use
        self._sources: tuple[int, dict[Path, None]] | None = None  # by the version of the listings
        self._edited: dict[Document, None] = {}  # and not yet passed on
        self._owed: dict[Document, None] = {}  # opened or changed and not yet published, the latest last
        self._unchecked: set[Document] = set()  # too large, or the analysis failed: left alone until a change

    def open(self, item: types.TextDocumentItem) -> None:
        if (old := self.documents.get(item.uri)) is not None and old.uri == item.uri:
            self._forget(old)
        self.look_at_disk()
        self._load()
        path = self._homes.spelled(document_path(item.uri))
        if path in self.closed_problems and path != document_path(item.uri):
            self._client.publish(path.as_uri(), [])  # or they would be listed under both its names
        self._touch(self.documents.add(item.uri, path, item.language_id, item.version, item.text))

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
        if (document := self.documents.get(uri)) is not None:
            if document.is_ada:
                self.last_saved = document.path
                self._note_saved(document.path)
            else:
                self.changed_on_disk([document.path])
        self.look_at_disk()

    def close(self, uri: str) -> None:
        if (document := self.documents.get(uri)) is not None:
            self._forget(document)
            problems = [] if self.documents.at(document.path) else self.closed_problems.get(document.path, [])
            if document.is_ada and (not problems or document_path(document.uri) != document.path):
                self._client.publish(document.uri, [])
            if problems:
                self._client.publish(document.path.as_uri(), problems)

    def show_closed(self, path: Path, diagnostics: list[Json]) -> None:
        """Those of a file as it is saved."""
        if self.closed_problems.pop(path, []) != diagnostics and not self.documents.at(path):
            self._client.publish(path.as_uri(), diagnostics)
        if diagnostics:
            self.closed_problems[path] = diagnostics

    def changed_on_disk(self, paths: Iterable[Path]) -> None:
        for path in paths:
            self._note_change()
            if self._plan is not None and any(group.needs_reload(path) for group in self._homes.groups):
                self._plan = None
            if disk.may_hold_source(path) or self._homes.texts.known_name(str(path)):
                self._note_saved(path)
            self._homes.changed_on_disk(path)

    def look_at_disk(self) -> None:
        """Even if the editor watches files: some report only their own saves, and none sees every library."""
        if self._plan is not None:
            self.changed_on_disk(self._survey.changes())

    def reconfigure(self) -> None:
        """The folders or settings may have changed."""
        if self._plan != self.folders.plan() or self._unusable != self.folders.problems():
            self._plan = None
        if self._left_alone != (left_alone := self.folders.left_alone()):
            self._left_alone = left_alone
            self.disk_version += 1

    def publish_owed(self, should_stop: Callable[[], bool]) -> bool:
        """Work on the document that was last opened or changed. False if none is waiting."""
        self._load()
        if not self._owed:
            self._announce()
            return False
        self.analysis(next(reversed(self._owed)), should_stop)
        return True

    def refresh_other(self, should_stop: Callable[[], bool]) -> bool:
        """Work on a document that a change elsewhere has outdated. False if there is none."""
        for document in self.homes:
            if document not in self._unchecked and not self._is_current(document):
                if self.analysis(document, should_stop) is not None:
                    self._client.refresh_hints()
                return True
        return bool(self._owed)

    def analysis(self, document: Document, should_stop: Callable[[], bool]) -> Analysis | None:
        """Check a document and publish what is due. None if that was stopped, or cannot be done."""
        if not document.is_ada or document in self._unchecked:
            return None
        if _is_too_large(document):
            self._give_up(document, LIMIT_EXCEEDED, f"the file is larger than {MAX_SOURCE_BYTES >> 20} MiB")
            return None
        try:
            workspaces = self._workspaces(document)
            was_current = document not in self._owed and self._is_current(document)
            analyses = [workspace.check(document.path, should_stop) for workspace in workspaces]
            if not all(each.checker.is_done for each in analyses):
                return None
            if not was_current:
                self._publish(document, list(map(self.diagnostic_json, _merged(analyses, workspaces))))
            return analyses[0]
        except BrokenPipeError:
            raise
        except Exception as error:
            _log.exception("internal error in checking %s", document.path)
            self._homes.restart()
            self._reopen_documents()
            self._give_up(document, INTERNAL_ERROR, f"adalens failed on this file: {error!r}")
            return None

    @property
    def homes(self) -> Homes:
        """After every edit so far has been passed on."""
        self._load()
        while self._edited:
            document = next(iter(self._edited))
            del self._edited[document]
            if not _is_too_large(document):
                self._homes.pass_on(document)
        if moved := self._homes.rehome():
            self._owed = dict.fromkeys(moved) | self._owed
        return self._homes

    def workspace(self, document: Document) -> Workspace:
        """The one that checks a document."""
        return self._workspaces(document)[0]

    def workspace_of(self, path: Path) -> Workspace:
        """The one that checks a file, open or not. It may take loading a project."""
        homes = self.homes
        homes.trim()
        return homes.workspaces(path)[0]

    def sources(self) -> Sequence[Path]:
        """Every Ada source of the workspace folders, and the chosen projects' own."""
        return list(self._all_sources())

    def is_source(self, path: Path) -> bool:
        return path in self._all_sources()

    def text(self, path: Path) -> str:
        """The open text, else the file's. Raises `OSError`."""
        homes = self.homes
        return homes.texts.read(str(path), homes.group_of(path).discovery.root_of(str(path)).settings.encoding)

    def account(self, uri: str | None) -> Json:
        """What a file, open or not, is checked with; or else the first folder."""
        homes = self.homes
        if uri is None:
            return account_of(homes.groups[0], None).as_json()
        document = self.documents.get(uri)
        path = document.path if document else homes.spelled(document_path(uri))
        return account_of(homes.group_of(path), path, homes.owners(path)).as_json()

    def diagnostic_json(self, diagnostic: Diagnostic) -> Json:
        return diagnostic_json(diagnostic, self.documents, self.abilities.related_information)

    def _all_sources(self) -> dict[Path, None]:
        homes = self.homes
        version = homes.texts.listings.version
        if self._sources is None or self._sources[0] != version:
            self._sources = version, dict.fromkeys(path for group in homes.groups for path in group.all_sources)
        return self._sources[1]

    def _workspaces(self, document: Document) -> list[Workspace]:
        homes = self.homes
        if not homes.has(document):  # its file is open under another name too
            homes.pass_on(document)
        self.documents.prefer(document)
        return homes.workspaces(document.path)

    def _is_current(self, document: Document) -> bool:
        return all(workspace.is_current(document.path) for workspace in self._homes.workspaces(document.path))

    def _touch(self, document: Document) -> None:
        if document.is_ada:
            self.generation += 1
            self._unchecked.discard(document)
            self._owed.pop(document, None)
            self._owed[document] = self._edited[document] = None
        else:
            document.buffer.take_edits()

    def _note_change(self) -> None:
        """Something other than an edit, which may also have removed what an analysis failed on."""
        self.generation += 1
        if self._unchecked:
            self._owed = dict.fromkeys(self._unchecked) | self._owed
            self._unchecked.clear()

    def _note_saved(self, path: Path) -> None:
        """One save may be told of by the editor, by its watcher and by our own look at the disk."""
        stamp = stamp_of(str(path))
        if path not in self._noted or self._noted[path] != stamp:
            self._noted[path] = stamp
            self.disk_version += 1

    def _forget(self, document: Document) -> None:
        self._note_change()
        self.documents.remove(document)
        self._owed.pop(document, None)
        self._edited.pop(document, None)
        self._homes.close(document)
        if twin := self.documents.at(document.path):
            self._touch(twin)

    def _publish(self, document: Document, diagnostics: list[Json]) -> None:
        if document in self._owed or diagnostics != document.published:
            self._owed.pop(document, None)
            document.published = diagnostics
            self._client.publish(document.uri, diagnostics, document.version)

    def _give_up(self, document: Document, rule: Rule, message: str) -> None:
        self._unchecked.add(document)
        self._publish(document, [whole_file_json(rule, document, message)])

    def _reopen_documents(self) -> None:
        self._edited = dict.fromkeys(each for each in self.documents if each.is_ada)
        self._owed = dict.fromkeys(each for each in self._edited if each not in self._unchecked) | self._owed

    def _load(self) -> None:
        if self._plan is not None:
            return
        self._plan = self.folders.plan()
        self._homes = Homes(self._plan)
        self._unusable = self.folders.problems()
        self._homes.groups[0].problems += self._unusable
        self._survey = disk.Survey(self._homes)
        self._sources = None
        self._announced = -1
        self.disk_version += 1
        self._note_change()
        self._reopen_documents()
        self._client.refresh_hints()
        if not self._edited:
            self._announce()

    def _announce(self) -> None:
        """What is wrong in the project files, and what to watch, whenever more projects have come into use."""
        homes = self._homes
        self._survey.extend()
        if self._announced == len(homes.used):
            return
        self._announced = len(homes.used)
        by_uri: dict[str, list[Json]] = {}
        for diagnostic in (each for group in homes.groups for each in group.diagnostics(homes.used)):
            found = by_uri.setdefault(self.documents.uri(diagnostic.source.path), [])
            if (json := self.diagnostic_json(diagnostic)) not in found:
                found.append(json)
        self._client.publish_for_projects(by_uri)
        self._client.show_status(homes.groups)
        if self.abilities.watches_files:
            self._client.watch(disk.watchers(homes, self.abilities.relative_patterns))


def _is_too_large(document: Document) -> bool:
    return len(document.buffer.text) > MAX_SOURCE_BYTES


def _merged(analyses: Sequence[Analysis], workspaces: Sequence[Workspace]) -> list[Diagnostic]:
    """What each project finds in a file that they share. Where they differ, a note says which found it."""
    if len(analyses) == 1:
        return analyses[0].diagnostics
    finders: dict[tuple[int, str, str], tuple[Diagnostic, list[str]]] = {}
    for analysis, workspace in zip(analyses, workspaces, strict=True):
        for each in analysis.diagnostics:
            key = each.source.offset(each.start), each.rule.code, each.message
            finders.setdefault(key, (each, []))[1].append(workspace.project.name)
    return [
        each
        if len(names) == len(analyses)
        else evolve(each, notes=(*each.notes, Note(f"when it is built for {', '.join(names)}")))
        for each, names in map(finders.__getitem__, sorted(finders))
    ]
