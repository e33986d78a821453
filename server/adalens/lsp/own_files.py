"""The files that a search covers and a rename may change."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from adalens.lsp.session import Session


class OwnFiles:
    """The workspace's sources and unsaved documents. With no folder open, the documents stand for their projects."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.text = session.text
        self.workspace_of = session.workspace_of

    def sources(self) -> Sequence[Path]:
        return list(dict.fromkeys([*self._session.sources(), *self._unlisted]))

    def is_source(self, path: Path) -> bool:
        return self._session.is_source(path) or path in self._unlisted

    @cached_property
    def _unlisted(self) -> dict[Path, None]:
        found: list[Path] = []
        for path in [each.path for each in self._session.homes]:
            if not path.exists():
                found.append(path)
            elif not self._session.folders.roots:
                project = self.workspace_of(path).project
                if path in (own := project.own_sources):
                    found += own
                elif not project.has_library_file(path):
                    found += [path, *map(Path, project.sight.folder(str(path.parent)).owners)]
        return dict.fromkeys(found)
