"""A group of files, indexed by the unit that each one's name suggests. The index follows the disk."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from attrs import define, field

from adalens.project.file_names import krunched
from adalens.project.sources import Listings, SourceSet
from adalens.project.templates import Templates


@define(eq=False)
class _Index:
    version: int
    owners: dict[str, SourceSet] = field(factory=dict)
    by_unit: dict[str, list[str]] = field(factory=dict)


class Files:
    """The files of some source sets, in the order of those. The first set that has a file owns it."""

    def __init__(
        self, listings: Listings, sets: Sequence[SourceSet], generated: Mapping[str, str] | None = None
    ) -> None:
        self.sets = sets
        self._listings = listings
        self._generated = generated
        self._index: _Index | None = None

    @property
    def owners(self) -> dict[str, SourceSet]:
        return self._current().owners

    @property
    def by_unit(self) -> dict[str, list[str]]:
        return self._current().by_unit

    @cached_property
    def templates(self) -> "Files":
        """Those that lie in its folders."""
        return Files(self._listings, [Templates(self.sets)])

    def named_for(self, unit: str) -> list[str]:
        by_unit, short = self.by_unit, krunched(unit)
        return by_unit.get(unit, []) + (by_unit.get(short, []) if short != unit else [])

    def _current(self) -> _Index:
        if self._index is None or self._index.version != self._listings.version:
            index = _Index(self._listings.version)
            listings = self._listings
            if self._generated:
                listings = Listings(self._generated, listings)
            for source_set in self.sets:
                for path, unit in source_set.files(listings).items():
                    if path not in index.owners:
                        index.owners[path] = source_set
                        index.by_unit.setdefault(unit, []).append(path)
            self._index = index
        return self._index
