"""The files as all projects of a workspace see them: folders, open documents, and the units that each file declares.

Nothing is recomputed on an edit. Whoever keeps an answer notes `generation`, and drops it when that moves.
"""

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adalens.project.files import Files
from adalens.project.options import Options
from adalens.project.preprocessing import preprocess
from adalens.project.scanning import Declared, only_unit, scan
from adalens.project.sources import Folder, Listings, is_within
from adalens.text.decoding import decode
from adalens.text.files import read_bytes

# A file's units; or its text, if listing them takes a full scan that no search has called for yet.
_Known = tuple[Declared, ...] | str


class Stamp(NamedTuple):
    device: int
    inode: int
    links: int
    size: int
    modified: int
    changed: int


def stamp_of(path: str) -> Stamp | None:
    try:
        file = os.stat(path)
    except (OSError, ValueError):
        return None
    return Stamp(file.st_dev, file.st_ino, file.st_nlink, file.st_size, file.st_mtime_ns, file.st_ctime_ns)


class Texts:
    def __init__(self) -> None:
        self.overlays: dict[str, str] = {}
        self.listings = Listings(self.overlays.keys())
        self._generation = 0
        self._units: dict[str, dict[Options, _Known]] = {}
        self._folders: dict[tuple[str, ...], Files] = {}
        self._stamps: dict[str, Stamp | None] = {}
        self._names: dict[tuple[int, int], str] = {}
        self._hashes: dict[str, set[int]] = {}
        self._touched: set[str] = set()
        self._compared: set[str] = set()  # the files whose whole text has settled a choice
        self._texts_compared: dict[tuple[str, ...], bool] = {}

    @property
    def generation(self) -> int:
        """Goes up when a file comes or goes, or begins or ceases to declare a unit."""
        while self._touched:
            path = self._touched.pop()
            if self._has_other_units(path) | (path in self._compared and self._compares_otherwise(path)):
                self._generation += 1
        return self._generation

    def set_overlay(self, path: str, text: str | None) -> None:
        was_open = path in self.overlays
        if text is None:
            self.overlays.pop(path, None)
        else:
            self.overlays[path] = text
        if was_open and text is not None:
            self._touched.add(path)
        else:
            self.refresh(path)

    def refresh(self, path: str) -> None:
        """A file or folder has changed, come or gone."""
        self._touched.add(path)
        if path in self._stamps:  # some workspace may still hold what it read
            self._stamps[path] = stamp_of(path)
        if self.listings.forget(path):
            self._touched.update(known for known in self._units if is_within(known, path))
            self._generation += 1

    def folders(self, paths: tuple[str, ...]) -> Files:
        """The Ada files directly in these folders."""
        if paths not in self._folders:
            self._folders[paths] = Files(self.listings, [Folder(path) for path in paths])
        return self._folders[paths]

    def read(self, path: str, encoding: str | None) -> str:
        """Raises `OSError`."""
        if path in self.overlays:
            return self.overlays[path]
        stamp = stamp_of(path)
        self._stamps.setdefault(path, stamp)
        if stamp and stamp.inode:
            self._names.setdefault((stamp.device, stamp.inode), path)
        text = decode(read_bytes(path), encoding).text
        self._hashes.setdefault(path, set()).add(hash(text))
        return text

    def was_read_as(self, path: str, text: str) -> bool:
        """Whether all who have read a file got this text, and so need not hear that it is open."""
        return path not in self.overlays and self._hashes.get(path) == {hash(text)}

    def known_name(self, path: str) -> str | None:
        """The name under which the same file has been read."""
        if path in self._stamps or path in self.overlays:
            return path
        stamp = stamp_of(path)
        name = stamp and self._names.get((stamp.device, stamp.inode))
        return name if name and stamp_of(name) == stamp and stamp and stamp.links == 1 else None

    def changes(self) -> Iterator[str]:
        """What has changed on disk, of all that was read. Each must be passed to `refresh`."""
        yield from [path for path, stamp in self._stamps.items() if stamp_of(path) != stamp]
        yield from self.listings.changes()

    def units(self, path: str, options: Options, wanted: str = "") -> tuple[Declared, ...]:
        """A file's units, or none if `wanted` is plainly not among them. Read `generation` first."""
        by_options = self._units.setdefault(path, {})
        units = by_options.get(options)
        if units is None:
            units = by_options[options] = self._glance(path, options)
        if isinstance(units, str):
            if wanted.isascii() and wanted.rpartition(".")[2] not in units:
                return ()
            units = by_options[options] = tuple(scan(units))
        return units

    def are_alike(self, paths: Iterable[str]) -> bool:
        """Whether these files differ in nothing but comments and layout, so that any stands for all."""
        key = tuple(paths)
        if key not in self._texts_compared:
            self._compared.update(key)
            self._texts_compared[key] = self._compare(key)
        return self._texts_compared[key]

    def _compare(self, paths: tuple[str, ...]) -> bool:
        first = self._words(paths[0])
        return all(self._words(path) == first for path in paths[1:])

    def _compares_otherwise(self, path: str) -> bool:
        now = {key: self._compare(key) for key in self._texts_compared if path in key}
        differs = any(self._texts_compared[key] != verdict for key, verdict in now.items())
        self._texts_compared |= now
        return differs

    def _words(self, path: str) -> list[str]:
        lines = self._read_quietly(path, None).splitlines()
        return [word for line in lines if not line.lstrip().startswith("--") for word in line.split()]

    def _has_other_units(self, path: str) -> bool:
        before = self._units.get(path, {})
        differs = False
        for options, old in before.items():
            before[options] = new = self._glance(path, options)
            if new != old:
                before[options] = new = _scanned(new)
                differs |= new != _scanned(old)
        return differs

    def _glance(self, path: str, options: Options) -> _Known:
        text = preprocess(self._read_quietly(path, options.encoding), options.symbols).casefold()
        unit = only_unit(text)
        return (unit,) if unit else text

    def _read_quietly(self, path: str, encoding: str | None) -> str:
        try:
            return self.read(path, encoding)
        except (OSError, ValueError):
            return ""


def _scanned(units: _Known) -> tuple[Declared, ...]:
    return tuple(scan(units)) if isinstance(units, str) else units
