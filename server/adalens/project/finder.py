"""From a unit's name to its file: guess by file name, verify, and only then look inside the other files."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence

from adalens.project.file_names import PREDEFINED_ROOTS, krunched, variant_rank
from adalens.project.scanning import Declared, only_unit, scan
from adalens.project.sources import Listings, SourceSet

# A folder this small is cheaper to read than to reason about, so file names play no part in what it declares.
_SMALL_FOLDER = 40


class Files:
    """Some files, by path and by the unit that each one's name suggests."""

    def __init__(self, expected: dict[str, str]) -> None:
        self.expected = expected
        self._by_unit: dict[str, list[str]] = {}
        for path, unit in expected.items():
            self._by_unit.setdefault(unit, []).append(path)

    def named_for(self, unit: str) -> list[str]:
        short = krunched(unit)
        return self._by_unit.get(unit, []) + (self._by_unit.get(short, []) if short != unit else [])


class Inventory(Files):
    """The files of all source sets."""

    def __init__(self, sets: Sequence[SourceSet], listings: Listings) -> None:
        self.listed = {source_set: source_set.files(listings) for source_set in sets}
        self.order = {source_set: index for index, source_set in enumerate(sets)}
        self.owners: dict[str, SourceSet] = {}
        expected: dict[str, str] = {}
        # A project's word on a file outranks a plain listing's; otherwise the first set that has it owns it.
        for source_set in reversed(sorted(sets, key=lambda each: not each.is_exact)):
            expected |= self.listed[source_set]
            self.owners |= dict.fromkeys(self.listed[source_set], source_set)
        super().__init__(expected)


class Finder:
    def __init__(
        self, sets: Sequence[SourceSet], runtime: Sequence[str], overlays: Iterable[str], read: Callable[[str], str]
    ) -> None:
        """`read` gives a file's preprocessed text; `overlays` is a live view of the open documents."""
        self._sets = sets
        self._runtime_folders = runtime
        self._overlays = overlays
        self._read = read
        self._listings = Listings(overlays)
        self._inventory: Inventory | None = None
        self._runtime: Files | None = None
        self._neighbours: dict[tuple[str, str, bool], list[str]] = {}  # the files of a folder that declare a unit
        self._folders: dict[str, Files] = {}
        # A file's units; or its text, if listing them takes a full scan that no search has called for yet.
        self._units: dict[str, tuple[Declared, ...] | str] = {}

    @property
    def inventory(self) -> Inventory:
        if self._inventory is None:
            self._inventory = Inventory(self._sets, self._listings)
        return self._inventory

    @property
    def runtime(self) -> Files:
        if self._runtime is None:
            listed = [self._listings.ada_files(folder) for folder in self._runtime_folders]
            self._runtime = Files({path: unit for files in listed for path, unit in files.items()})
        return self._runtime

    def folder(self, path: str) -> Files:
        if path not in self._folders:
            self._folders[path] = Files(self._listings.ada_files(path))
        return self._folders[path]

    def forget(self, path: str) -> None:
        """A file or folder has changed, come or gone."""
        self._units.pop(path, None)
        self._neighbours.clear()
        if self._listings.forget(path):
            below = os.path.join(path, "")
            self._units = {known: units for known, units in self._units.items() if not known.startswith(below)}
            self._inventory = self._runtime = None
            self._folders.clear()

    def find(self, name: str, body: bool, near: str) -> str | None:
        home = os.path.dirname(near)
        in_runtime = home in self._runtime_folders
        if not in_runtime and self._declared(near, name, body):
            return near
        neighbours = Files({}) if in_runtime else self.folder(home)
        owner = self.inventory.owners.get(near)
        exact = owner is not None and owner.is_exact
        rank = self._ranking(name, body, near, exact)

        def best(paths: Iterable[str]) -> str | None:
            return min((path for path in paths if self._declared(path, name, body)), key=rank, default=None)

        # A project leaves files out on purpose, so for its sources their neighbours are only the last resort.
        guesses = {*self.inventory.named_for(name)}
        guesses.update(
            p for p in self._overlays if p in self.inventory.owners or not exact and p in neighbours.expected
        )
        if not exact:
            guesses.update(neighbours.named_for(name))
        ordered = sorted(guesses, key=rank)
        found = next((path for path in ordered if self._declared(path, name, body)), None)
        if not exact and len(neighbours.expected) <= _SMALL_FOLDER and os.path.dirname(found or "") != home:
            beside = self._neighbours.get((home, name, body))
            if beside is None:
                beside = self._neighbours[home, name, body] = [
                    p for p in neighbours.expected if self._declared(p, name, body)
                ]
            found = best(beside) or found

        if not body and os.path.dirname(found or "") != home:
            nearer = ordered[: ordered.index(found)] if found else ordered
            if own_body := self._subprogram_body([near, *nearer], name):
                # A subprogram body needs no declaration, and every main program is one: do not search far for it.
                others = self.folder(os.path.dirname(own_body)).expected
                declared = next((path for path in ordered if self._may_declare(path, own_body, ordered, name)), None)
                return declared or best(path for path in others if not path.lower().endswith(".adb"))
        if found:
            return found

        is_reserved = name.partition(".")[0] in PREDEFINED_ROOTS
        predefined = next((p for p in self._runtime_guesses(name, body) if self._declared(p, name, body)), None)
        if predefined and is_reserved:
            return predefined
        # Users do call a unit of their own Calendar or Text_IO, but reading every library for one is too slow.
        rest = (path for path, each in self.inventory.owners.items() if each.is_own or not predefined)
        return (None if exact else best(neighbours.expected)) or best(rest) or predefined or best(neighbours.expected)

    def unit_names(self) -> set[str]:
        """Every library unit that a `with` could name."""
        paths = [*self.inventory.expected, *(p for p in self.runtime.expected if not p.endswith(".adb"))]
        units = (unit for path in paths for unit in self._units_of(path, ""))
        return {unit.name for unit in units if not unit.is_body or (unit.is_subprogram and "." not in unit.name)}

    def _runtime_guesses(self, name: str, body: bool) -> Iterator[str]:
        suffix = ".adb" if body else ".ads"
        yield from (path for path in self.runtime.named_for(name) if path.endswith(suffix))
        if not body and name.partition(".")[0] in PREDEFINED_ROOTS:
            # A few names are shortened by other rules, but all keep their first letters.
            start = krunched(name)[:3]
            yield from (p for p, unit in self.runtime.expected.items() if unit.startswith(start) and p.endswith(suffix))

    def _ranking(self, name: str, body: bool, near: str, exact: bool) -> Callable[[str], tuple[object, ...]]:
        """A sort key for the files that might declare `name`, the best first."""
        inventory = self.inventory
        home, near_name = os.path.split(near)
        near_parts = home.split(os.sep)
        visible = inventory.owners[near].visible if exact else ()

        def rank(path: str) -> tuple[object, ...]:
            folder, file_name = os.path.split(path)
            owner = inventory.owners.get(path)
            parts = folder.split(os.sep)
            shared = len(os.path.commonprefix([near_parts, parts]))
            if owner in visible:
                place = (0, visible.index(owner), 0)
            elif folder == home and not exact:
                place = (0, 0, 0)
            elif owner is None or owner.is_own:
                place = (1, -shared, len(parts))
            else:
                place = (2, inventory.order[owner], 0)
            is_misnamed = file_name.lower().endswith(".ads" if body else ".adb")
            is_unexpected = owner is None or inventory.expected[path] != name
            likeness = len(os.path.commonprefix([near_name, file_name]))
            return place, is_misnamed, variant_rank(file_name, near_name), is_unexpected, -likeness, path

        return rank

    def _subprogram_body(self, paths: Iterable[str], name: str) -> str | None:
        return next((p for p in paths if (unit := self._declared(p, name, True)) and unit.is_subprogram), None)

    def _may_declare(self, declaration: str, body: str, candidates: Iterable[str], name: str) -> bool:
        """Whether a declaration goes with a subprogram body that is nearer, and not with a namesake's."""
        folder = os.path.dirname(declaration)
        unit = self._declared(declaration, name, False)
        if folder == os.path.dirname(body):
            return unit is not None
        beside = (path for path in candidates if os.path.dirname(path) == folder)
        return unit is not None and unit.is_subprogram and not self._subprogram_body(beside, name)

    def _declared(self, path: str, name: str, body: bool) -> Declared | None:
        for unit in self._units_of(path, name):
            if unit.name == name and unit.is_body == body:
                return unit
        return None

    def _units_of(self, path: str, wanted: str) -> tuple[Declared, ...]:
        """A file's units, or none if `wanted` is plainly not among them."""
        units = self._units.get(path)
        if units is None:
            try:
                text = self._read(path).casefold()
            except (OSError, ValueError):
                text = ""
            unit = only_unit(text)
            units = self._units[path] = (unit,) if unit else text
        if isinstance(units, str):
            if wanted.isascii() and wanted.rpartition(".")[2] not in units:
                return ()
            units = self._units[path] = tuple(scan(units))
        return units
