"""The workspaces behind the open documents. An edit goes only to those that check its document.

The others hear of it when they are next used, so a key costs the same however many documents and projects are open.
"""

import logging
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from adalens.lsp.documents import Document
from adalens.project.project import Project
from adalens.project.projects import Projects, load_projects
from adalens.project.settings import Settings
from adalens.project.sources import is_within
from adalens.project.texts import Texts
from adalens.workspace.pool import Workspaces
from adalens.workspace.workspace import Workspace

_MAX_HOMES = 8  # of a file that the members of an aggregate share; each is one more check for each key
_SPARE_WORKSPACES = 4  # kept beside those of the open documents

_log = logging.getLogger(__name__)


class Homes:
    def __init__(self, plan: Mapping[Settings, Sequence[Path]]) -> None:
        """Folders with equal settings form one group, and so see each other's units."""
        self.texts = Texts()
        self.groups = [_load(settings, roots, self.texts) for settings, roots in plan.items()]
        self.used: dict[Project, None] = dict.fromkeys(each for group in self.groups for each in group.chosen)
        self._workspaces = Workspaces()
        self._news: dict[Workspace, set[Path]] = {}  # the files that have changed since it was last used
        self._homes: dict[Path, list[Project]] = {}  # of the open documents
        self._shown: dict[Path, Document] = {}  # whose text they have; a file may be open under two names
        self._borrowed: dict[Path, Project] = {}
        self._last: Project | None = None
        self._version = self.texts.listings.version

    def __iter__(self) -> Iterator[Document]:
        return iter(self._shown.values())

    def has(self, document: Document) -> bool:
        return self._shown.get(document.path) is document

    def group_of(self, path: Path) -> Projects:
        """That of the innermost folder around a file."""
        return max(self.groups, key=lambda group: len(group.discovery.root_of(str(path)).folder))

    def owners(self, path: Path) -> list[Project]:
        """A library's file is seen as by the project that led to it."""
        group = self.group_of(path)
        if group.discovery.root_of(str(path)) is group.discovery.outside:
            users = [self._borrowed.get(path), self._last, *self.used]
            if user := next((each for each in users if each and each.has_library_file(path)), None):
                self._borrowed[path] = user
                return [user]
        return group.owners(path)[:_MAX_HOMES]

    def workspaces(self, path: Path) -> list[Workspace]:
        """Those that check a file, open or not."""
        projects = self._homes.get(path) or self.owners(path)
        return [self._workspace(project) for project in projects]

    def pass_on(self, document: Document) -> None:
        """Its edits; or its whole text, if that is new here."""
        path, edits = document.path, document.buffer.take_edits()
        if self.has(document):
            homes = self.workspaces(path) if edits else []
            for workspace in homes:
                for edit in edits:
                    workspace.edit(path, edit.start, edit.end, edit.text)
            is_news = bool(edits)
        else:
            is_news = not self.texts.was_read_as(str(path), document.buffer.text)
            self.texts.set_overlay(str(path), document.buffer.text)
            self._shown[path] = document
            homes = self._move(path, self.owners(path))
        self._last = self._homes[path][0]
        if is_news:
            self._tell_all(path, but=homes)

    def close(self, document: Document) -> None:
        if self.has(document):
            path = document.path
            homes = self.workspaces(path)
            for workspace in homes:
                workspace.close(path)
            del self._shown[path], self._homes[path]
            self._tell_all(path, but=homes)
            self.trim()

    def changed_on_disk(self, path: Path) -> None:
        self.texts.refresh(str(path))
        self._tell_all(path)

    def rehome(self) -> list[Document]:
        """A file that comes or goes can give others another owner. Returns the documents that have moved."""
        if self._version == self.texts.listings.version:
            return []
        moved = [path for path, homes in self._homes.items() if homes != self.owners(path)]
        for path in moved:
            self._move(path, self.owners(path))
        self._version = self.texts.listings.version
        return [self._shown[path] for path in moved]

    def restart(self) -> None:
        """After a fault, nothing in the workspaces can be trusted."""
        self._workspaces = Workspaces()
        self._news.clear()
        self._homes.clear()
        for path in list(self._shown):
            del self._shown[path]
            self.texts.set_overlay(str(path), None)

    def trim(self) -> None:
        """Free the workspaces that no document needs, but for the last few."""
        self._workspaces.keep({project for homes in self._homes.values() for project in homes}, _SPARE_WORKSPACES)
        self._news = {workspace: self._news[workspace] for workspace in self._workspaces}

    def spelled(self, path: Path) -> Path:
        """A file's name as the projects know it, where the editor reached it through a link or in another case."""
        if known := self.texts.known_name(str(path)):
            return Path(known)
        real = os.path.realpath(path)
        for root in (root.folder for group in self.groups for root in group.discovery.roots):
            if is_within(real, top := os.path.realpath(root)):
                name = Path(root, os.path.relpath(real, top))
                is_kept = name == path or (path.is_relative_to(root) and not self._is_stray(path))
                return path if is_kept else name
        return path

    def _is_stray(self, path: Path) -> bool:
        return self.group_of(path).ownership(path).is_stray

    def _move(self, path: Path, projects: list[Project]) -> list[Workspace]:
        for project in self._homes.get(path, ()):
            if project not in projects:
                self._workspace(project).close(path)
        self._homes[path] = projects
        self.used |= dict.fromkeys(projects)
        homes = self.workspaces(path)
        for workspace in homes:
            workspace.open(path, self._shown[path].buffer.text)
        return homes

    def _workspace(self, project: Project) -> Workspace:
        workspace = self._workspaces.of(project)
        news = self._news.setdefault(workspace, set())
        while news:
            workspace.changed_on_disk(news.pop())
        return workspace

    def _tell_all(self, path: Path, but: Sequence[Workspace] = ()) -> None:
        for workspace, news in self._news.items():
            if workspace not in but:
                news.add(path)


def _load(settings: Settings, roots: Sequence[Path], texts: Texts) -> Projects:
    try:
        projects = load_projects(settings, roots, lenient=True, texts=texts)
        _ = projects.chosen
    except Exception as error:
        _log.exception("internal error in loading the project")
        projects = load_projects(Settings(), lenient=True, texts=texts)
        projects.problems.append(f"the project could not be loaded: {error}")
    return projects
