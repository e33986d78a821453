"""Choosing among files by their variant suffixes and by how near they are, where no project chooses."""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache

from adalens.project.file_names import (
    PREDEFINED_ROOTS,
    krunched,
    suggested_unit,
    variant_of,
    variant_rank,
    wanted_variant,
)

_PREDEFINED_STARTS = frozenset(start for root in PREDEFINED_ROOTS for start in (root, root[0], krunched(root)))


def shared_depth(one: str, other: str) -> int:
    """How many folders two folders' paths begin with in common."""
    count = 0
    for mine, theirs in zip(_parts(one), _parts(other), strict=False):
        if mine != theirs:
            break
        count += 1
    return count


def closeness(folder: str, home: str) -> tuple[int, bool]:
    """Greater for a nearer folder. One that encloses `home` is nearer than its other subfolders."""
    shared = shared_depth(folder, home)
    return shared, shared == len(_parts(folder))


def nearest(paths: Iterable[str], origin: str, favourite: str | None = None, project_folder: str = "") -> list[str]:
    """The best of `paths` for the file `origin`; several if nothing tells them apart.

    `favourite` is what the project in `project_folder` takes. It is as near as that project, and wins a tie.
    """
    paths = list(paths)
    if len(paths) <= 1:
        return paths
    home, own_name = os.path.split(origin)
    variant = wanted_variant(own_name)

    def rank(path: str) -> tuple[object, ...]:
        folder, name = os.path.split(path)
        near = closeness(folder, home)
        if path == favourite:
            near = max((near[0], near[0] < len(_parts(home)) or near[1]), (shared_depth(project_folder, home), False))
        if variant:  # it is meant for some other configuration than this machine's, or the project's
            return variant_of(name) == variant, near, not variant_of(name)
        return near, path == favourite, -variant_rank(name, own_name)

    return _best({path: rank(path) for path in paths})


def standpoint(path: str) -> tuple[str, str, bool]:
    """All of a file's path that bears on its choices."""
    folder, name = os.path.split(path)
    return folder, wanted_variant(name), looks_predefined(suggested_unit(name))


def looks_predefined(suggested_unit: str) -> bool:
    """Whether a file's name is that of a part of a runtime, in full or shortened."""
    root, dot, _ = suggested_unit.partition(".")
    return root in _PREDEFINED_STARTS and (bool(dot) or len(root) > 1)


def in_one_folder(paths: Sequence[str], folder: str) -> bool:
    return bool(paths) and all(os.path.dirname(path) == folder for path in paths)


def _best(ranks: dict[str, tuple[object, ...]]) -> list[str]:
    best = max(ranks.values(), default=None)
    return sorted(path for path, rank in ranks.items() if rank == best)


@lru_cache(maxsize=20_000)
def _parts(folder: str) -> tuple[str, ...]:
    return tuple(folder.rstrip(os.sep).split(os.sep))
