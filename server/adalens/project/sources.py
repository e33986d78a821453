"""Sets of source files, and the folder listings they are drawn from. Paths are absolute strings, for speed."""

import os
import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from adalens.project.file_names import SUFFIXES, suggested_unit
from adalens.project.options import Options

# Products of a build, and other tools' stores: copies of sources there would hide the real ones.
_NOT_SOURCES = frozenset({"obj", "build", "_build", "gnatprove", "node_modules", "__pycache__"})
_MAX_FOLDERS = 50_000  # below one folder; a walk that starts at the top of a disk must end too
_TICK_NANOSECONDS = 2 * 10**9  # of the coarsest file systems' clocks


class Contents(NamedTuple):
    files: list[str]  # both hold sorted simple names
    folders: list[str]
    links: frozenset[str] = frozenset()  # those of the folders that are symbolic links


class Listings:
    """Folders as they were when first read, with the open documents that are not saved yet."""

    def __init__(self, unsaved: Collection[str] = (), disk: "Listings | None" = None) -> None:
        """With `disk`, it adds the files `unsaved` to what that has read."""
        self.version = 0  # goes up when a file or folder comes or goes
        self._unsaved = unsaved
        self._disk = disk
        self._real_paths: dict[str, str] = disk._real_paths if disk else {}
        self._contents: dict[str, Contents] = {}
        self._stamps: dict[str, int | None] = {}

    def contents(self, folder: str) -> Contents:
        if folder not in self._contents:
            self._contents[folder] = self._read(folder)
        return self._contents[folder]

    def changes(self) -> Iterator[str]:
        """The files and folders that have come or gone in those that were read."""
        for folder, before in list(self._contents.items()):
            stamp = self._stamps.get(folder)
            if stamp is None or stamp != _settled_stamp(folder):
                now = self._read(folder)
                names = {*before.files} ^ {*now.files} | {*before.folders} ^ {*now.folders}
                yield from (os.path.join(folder, name) for name in names)
                if names:
                    self._stamps[folder] = None

    def _read(self, folder: str) -> Contents:
        if self._disk:
            contents = self._disk.contents(folder)
        else:
            self._stamps[folder] = _settled_stamp(folder)
            contents = _scan(folder)
        start = os.path.join(folder, "")
        unsaved = [path[len(start) :] for path in self._unsaved if path.startswith(start)]
        unsaved = [name for name in unsaved if os.sep not in name]
        return contents._replace(files=sorted({*contents.files, *unsaved})) if unsaved else contents

    def walk(self, top: str, skip: Callable[[str], bool]) -> Iterator[str]:
        """`top` and the folders below it, each once, and by its own name where it also has a link."""
        seen: set[str] = set()
        pending, links = [top], list[str]()
        while (pending or links) and len(seen) < _MAX_FOLDERS:
            folder = pending.pop() if pending else links.pop(0)
            real = self._real_paths.get(folder) or self._real_paths.setdefault(folder, os.path.realpath(folder))
            if real in seen:
                continue
            seen.add(real)
            yield folder
            for name in reversed(self.contents(folder).folders):
                child = os.path.join(folder, name)
                if skip(child):
                    continue
                if name not in self.contents(folder).links:
                    self._real_paths[child] = os.path.join(real, name)
                    pending.append(child)
                elif not is_within(real, os.path.realpath(child)):  # a link upward would pull in the whole disk
                    links.append(child)

    def ada_files(self, folder: str) -> dict[str, str]:
        """The files with an Ada suffix, each with the unit that its name suggests."""
        start = os.path.join(folder, "")
        names = self.contents(folder).files
        return {start + n: suggested_unit(n) for n in names if n.lower().endswith(SUFFIXES) and n[0] != "."}

    def forget(self, path: str) -> bool:
        """Drop what the creation or deletion of `path` has made wrong, and say whether there was anything."""
        if not self._is_outdated_by(path):
            return False
        self.version += 1
        self._real_paths.clear()
        self._contents = {
            known: contents
            for known, contents in self._contents.items()
            if not (is_within(known, path) or is_within(path, known))
        }
        return True

    def _is_outdated_by(self, path: str) -> bool:
        folder, name = os.path.split(path)
        known = self._contents.get(folder)
        if path in self._unsaved or os.path.isfile(path):
            return name not in known.files if known else os.path.isdir(folder) and self._is_new_folder(folder)
        is_listed = known is not None and (name in known.files or name in known.folders)
        return is_listed or os.path.isdir(path) or any(is_within(each, path) for each in self._contents)

    def _is_new_folder(self, path: str) -> bool:
        folder, name = os.path.split(path)
        known = self._contents.get(folder)
        return name not in known.folders if known else bool(name) and self._is_new_folder(folder)


class SourceSet:
    """Files that are searched together and read alike."""

    is_own = False  # the user's own, as opposed to a library's
    mains: frozenset[str] = frozenset()  # the stems of its main programs' files
    is_library = False  # all its sources are compiled, not just those that its main programs need
    is_exact = False  # listed by a project file, which may leave out their neighbours on purpose
    visible: Sequence["SourceSet"] = ()  # the sets to prefer for a file of this one, in order
    project_file: str = ""
    extended: tuple[str, ...] = ()  # the files of the projects that this one extends

    def files(self, listings: Listings) -> dict[str, str]:
        """Each file, with the unit that it is expected to declare."""
        raise NotImplementedError

    def options(self, path: str) -> Options:
        return _NO_OPTIONS


class Folder(SourceSet):
    def __init__(self, path: str, options: Options | None = None, *, recursive: bool = False) -> None:
        self.path = path
        self.is_own = self._recursive = recursive
        self._options = options or _NO_OPTIONS

    def folders(self, listings: Listings) -> Iterable[str]:
        return listings.walk(self.path, holds_no_sources) if self._recursive else [self.path]

    def files(self, listings: Listings) -> dict[str, str]:
        found: dict[str, str] = {}
        for folder in self.folders(listings):
            found |= listings.ada_files(folder)
        return found

    def options(self, path: str) -> Options:
        return self._options


class NamedFiles(SourceSet):
    """Files given one by one, whatever their suffix."""

    is_own = True

    def __init__(self, paths: Iterable[str]) -> None:
        self._files = {path: suggested_unit(os.path.basename(path)) for path in paths}

    def files(self, listings: Listings) -> dict[str, str]:
        return self._files


_NO_OPTIONS = Options()


def is_within(path: str, folder: str) -> bool:
    return path == folder or path.startswith(folder.rstrip(os.sep) + os.sep)


def _scan(folder: str) -> Contents:
    files, folders, links = [], [], []
    try:
        with os.scandir(folder) as entries:
            for entry in entries:
                try:
                    if entry.is_file():
                        files.append(entry.name)
                    elif entry.is_dir():
                        folders.append(entry.name)
                        links += [entry.name] if entry.is_symlink() else []
                except OSError:
                    continue  # a link to itself
    except (OSError, ValueError):
        pass
    return Contents(sorted(files), sorted(folders), frozenset(links))


def _settled_stamp(folder: str) -> int | None:
    """When a folder last changed; `None` if so lately that another change could get the same time."""
    try:
        modified = os.stat(folder).st_mtime_ns
    except (OSError, ValueError):
        return 0
    return modified if time.time_ns() - modified > _TICK_NANOSECONDS else None


def holds_no_sources(folder: str) -> bool:
    parent, name = os.path.split(folder)
    if name == "alire":
        return os.path.exists(os.path.join(parent, "alire.toml"))
    return name.startswith(".") or name in _NOT_SOURCES
