"""Learning of changes on disk: from the editor if it watches files, else by looking when a file is opened or saved."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from lsprotocol import types

from adalens.lsp.folders import Group

# A project's naming scheme can make a source of any name, so the rule is what to ignore.
_PRODUCTS = frozenset(".o .ali .a .so .dll .exe .d .stdout .stderr .bexch .lexch .log .tmp .swp .swx .pyc".split())
_STORES = frozenset((".git", ".hg", ".svn", "node_modules"))
_FOLDER = (0, 0, 0)


def may_matter(path: Path) -> bool:
    return path.suffix.lower() not in _PRODUCTS and not path.name.endswith("~") and _STORES.isdisjoint(path.parts[-4:])


def watchers(groups: Sequence[Group], relative_patterns: bool) -> list[types.FileSystemWatcher]:
    """Everything, since a folder that is moved or deleted is reported by its own name alone."""
    patterns: list[str | types.RelativePattern] = ["**/*"]
    if relative_patterns:
        roots = [root for group in groups for root in group.roots]
        outside = {folder for folder in _folders(groups) if not any(map(folder.is_relative_to, roots))}
        patterns += [types.RelativePattern(folder.as_uri(), "*") for folder in sorted(outside) if folder.is_dir()]
    return [types.FileSystemWatcher(pattern) for pattern in patterns]


class Survey:
    """The size and time of each file in the folders that the projects use."""

    def __init__(self) -> None:
        self._folders: dict[Path, dict[str, tuple[int, int, int]]] = {}

    def extend(self, groups: Sequence[Group], also: Iterable[Path]) -> None:
        self._folders |= {folder: _stamps(folder) for folder in {*_folders(groups), *also} - self._folders.keys()}

    def changes(self) -> list[Path]:
        """Since the last call."""
        changed = []
        for folder, before in self._folders.items():
            now = self._folders[folder] = _stamps(folder)
            changed += [folder / name for name in {name for name, _ in now.items() ^ before.items()}]
        return sorted(filter(may_matter, changed))


def _folders(groups: Sequence[Group]) -> set[Path]:
    folders: set[Path] = set()
    for group in groups:
        project = group.workspace.project
        own = set(map(Path, set(map(os.path.dirname, project.own_sources))))
        between = {up for each in own for up in each.parents if any(map(up.is_relative_to, group.roots))}
        folders.update(own, between, group.roots, project.settings.include_dirs)
        folders.update(path.parent for path in project.project_files)
    return folders


def _stamps(folder: Path) -> dict[str, tuple[int, int, int]]:
    stamps = {}
    try:
        with os.scandir(folder) as entries:
            for entry in entries:
                try:
                    status = entry.stat()
                    stamp = status.st_size, status.st_mtime_ns, status.st_ctime_ns
                    stamps[entry.name] = _FOLDER if entry.is_dir() else stamp
                except OSError:
                    continue  # a broken link
    except OSError:
        pass
    return stamps
