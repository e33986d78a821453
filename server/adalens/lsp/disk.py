"""Learning of changes on disk: from the editor if it watches files, and by looking when a file is opened or saved."""

import os
from collections.abc import Iterable
from pathlib import Path

from lsprotocol import types

from adalens.lsp.homes import Homes
from adalens.project.file_names import SUFFIXES
from adalens.project.texts import Stamp, stamp_of

# A project's naming scheme can make a source of any name, so the rule is what to ignore.
_PRODUCTS = frozenset(".o .ali .a .so .dll .exe .d .stdout .stderr .bexch .lexch .log .tmp .swp .swx .pyc".split())
_STORES = frozenset((".git", ".hg", ".svn", "node_modules"))


def may_matter(path: Path) -> bool:
    return path.suffix.lower() not in _PRODUCTS and not path.name.endswith("~") and _STORES.isdisjoint(path.parts[-4:])


def may_hold_source(path: Path) -> bool:
    """Whether it is named like a source, or is or may have been a folder."""
    return path.suffix.lower() in SUFFIXES or path.is_dir() or not (path.suffix or path.exists())


def watchers(homes: Homes, relative_patterns: bool) -> list[types.FileSystemWatcher]:
    """Everything, since a folder that is moved or deleted is reported by its own name alone."""
    patterns: list[str | types.RelativePattern] = ["**/*"]
    if relative_patterns:
        roots = [root.folder for group in homes.groups for root in group.discovery.roots]
        outside = {folder for folder in _folders(homes) if not any(map(folder.is_relative_to, roots))}
        patterns += [types.RelativePattern(folder.as_uri(), "*") for folder in sorted(outside) if folder.is_dir()]
    return [types.FileSystemWatcher(pattern) for pattern in patterns]


class Survey:
    """Looks at what the projects have read, wherever that is: folders, sources and project files."""

    def __init__(self, homes: Homes) -> None:
        self._homes = homes
        self._loaded = -1
        self._project_files: dict[Path, Stamp | None] = {}

    def extend(self) -> None:
        """Call it when projects may have been loaded."""
        loaded = sum(group.discovery.count for group in self._homes.groups)
        if loaded == self._loaded:
            return
        self._loaded = loaded
        paths = {path for group in self._homes.groups for path in group.project_files}
        self._project_files |= {path: stamp_of(str(path)) for path in paths - self._project_files.keys()}

    def changes(self) -> list[Path]:
        self.extend()
        before, self._project_files = self._project_files, {path: stamp_of(str(path)) for path in self._project_files}
        changed = {path for path, stamp in before.items() if self._project_files[path] != stamp}
        return sorted(changed | set(filter(may_matter, map(Path, self._homes.texts.changes()))))


def _folders(homes: Homes) -> Iterable[Path]:
    folders: set[str] = set()
    for sight in {project.sight for project in homes.used}:
        folders.update(map(os.path.dirname, [*sight.listed.owners, *sight.included.owners]))
        folders.update(map(os.path.dirname, sight.layout.files.paths))
    return map(Path, folders)
