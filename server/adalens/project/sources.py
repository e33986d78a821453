"""Sets of source files, and the folder listings they are drawn from. Paths are absolute strings, for speed."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from adalens.project.file_names import SUFFIXES, suggested_unit
from adalens.project.options import Options as Options

# Products of a build, and other tools' stores: copies of sources there would hide the real ones.
_NOT_SOURCES = frozenset({"obj", "build", "_build", "gnatprove", "node_modules", "__pycache__"})
_MAX_FOLDERS = 50_000  # below one folder; a walk that starts at the top of a disk must end too


class Contents(NamedTuple):
    files: list[str]  # both hold sorted simple names
    folders: list[str]


class Listings:
    """Folders as they were when first read, with the open documents that are not saved yet."""

    def __init__(self, unsaved: Iterable[str] = ()) -> None:
        self._unsaved = unsaved
        self._contents: dict[str, Contents] = {}

    def contents(self, folder: str) -> Contents:
        if folder not in self._contents:
            files = {name for home, name in map(os.path.split, self._unsaved) if home == folder}
            folders = []
            try:
                with os.scandir(folder) as entries:
                    for entry in entries:
                        try:
                            if entry.is_file():
                                files.add(entry.name)
                            elif entry.is_dir():
                                folders.append(entry.name)
                        except OSError:
                            continue  # a link to itself
            except (OSError, ValueError):
                pass
            self._contents[folder] = Contents(sorted(files), sorted(folders))
        return self._contents[folder]

    def walk(self, top: str, skip: Callable[[str], bool]) -> Iterator[str]:
        """`top` and the folders below it, each once, and by its own name where it also has a link."""
        seen: set[str] = set()
        pending, links = [top], list[str]()
        while (pending or links) and len(seen) < _MAX_FOLDERS:
            folder = pending.pop() if pending else links.pop(0)
            real = os.path.realpath(folder)
            if real in seen:
                continue
            seen.add(real)
            yield folder
            for name in reversed(self.contents(folder).folders):
                child = os.path.join(folder, name)
                if skip(child):
                    continue
                if not os.path.islink(child):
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
        folder, name = os.path.split(path)
        exists = path in self._unsaved or os.path.isfile(path)
        if exists and folder in self._contents and name in self._contents[folder].files:
            return False
        self._contents = {
            known: contents
            for known, contents in self._contents.items()
            if not (is_within(known, path) or is_within(path, known))
        }
        return True


class SourceSet:
    """Files that are searched together and read alike."""

    is_own = False  # the user's own, as opposed to a library's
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

    def files(self, listings: Listings) -> dict[str, str]:
        found: dict[str, str] = {}
        for folder in listings.walk(self.path, _holds_no_sources) if self._recursive else [self.path]:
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


def _holds_no_sources(folder: str) -> bool:
    parent, name = os.path.split(folder)
    if name == "alire":
        return os.path.exists(os.path.join(parent, "alire.toml"))
    return name.startswith(".") or name in _NOT_SOURCES
