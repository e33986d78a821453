"""Where Alire keeps what it has fetched, in the layouts of both its first and second versions."""

import os
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from adalens.project.alire.manifests import MANIFEST, lookup, read_table, text_at
from adalens.project.alire.versions import satisfies, version_of
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import Compilers, names_in

_VERSIONED = re.compile(r"(.+)_(\d+\.\d+\.\d+)_\w+")
_MONOREPO = re.compile(r".+_[0-9a-f]{8}")
_MAX_SUBFOLDER_DEPTH = 4


class Release(NamedTuple):
    name: str  # of its folder in a store
    subfolder: str = ""  # in a repository of several crates


class Stores:
    def __init__(self, root: str, files: ProjectFiles) -> None:
        self._local = os.path.join(root, "alire", "cache")
        home, environment = os.path.expanduser("~"), os.environ
        settings = os.path.join(environment.get("XDG_CONFIG_HOME") or os.path.join(home, ".config"), "alire")
        caches = [
            os.path.join(environment.get("XDG_DATA_HOME") or os.path.join(home, ".local", "share"), "alire"),
            os.path.join(settings, "cache"),
        ]
        if os.name == "nt" and (data := environment.get("LOCALAPPDATA")):
            settings, caches[0] = os.path.join(data, "alire", "settings"), os.path.join(data, "alire", "cache")
        if chosen := environment.get("ALIRE_SETTINGS_DIR") or environment.get("ALR_CONFIG"):
            settings = os.path.abspath(chosen)
            caches = [os.path.join(settings, "cache")]
        self._settings = [
            read_table(os.path.join(folder, name), files)
            for folder in (os.path.join(root, "alire"), settings)
            for name in ("settings.toml", "config.toml")
        ]
        moved = self.setting("cache", "dir")
        self._caches = [os.path.abspath(moved), *caches] if moved else caches
        self._pristine = [os.path.join(self._local, "dependencies"), *self._in_caches("releases")]

    def setting(self, *keys: str) -> str:
        """The crate's own settings outrank the user's."""
        return next(filter(None, (text_at(table, *keys) for table in self._settings)), "")

    def pinned(self, name: str) -> str | None:
        """The checkout of a pin to a repository."""
        pins = os.path.join(self._local, "pins")
        found = [each for each in names_in(pins) if re.fullmatch(rf"{re.escape(name)}(_[0-9a-f]{{8}})?", each)]
        return os.path.join(pins, found[0]) if found else None

    def solved(self, name: str, version: str, commit: str, subfolder: str) -> Release | None:
        """A release that the lock file names. One from a repository of several crates is known only by its commit."""
        number = re.escape(re.split("[-+]", version)[0])
        pattern = rf".*_{re.escape(commit[:8])}" if subfolder and commit else rf"{re.escape(name)}_{number}_\w+"
        found = sorted(filter(re.compile(pattern).fullmatch, self._names), key=lambda n: not n.endswith(commit[:8]))
        return Release(found[0], subfolder) if found else None

    def newest(self, name: str, constraint: str) -> Release | None:
        """With no lock file: the newest fetched release that the constraint admits."""
        found = [(m[2], Release(m[0])) for m in map(_VERSIONED.fullmatch, self._names) if m and m[1] == name]
        found += self._in_monorepos.get(name, [])
        fitting = [(version_of(version), release) for version, release in found if satisfies(version, constraint)]
        return max(fitting)[1] if fitting else None

    def folder(self, release: Release) -> str | None:
        """A copy of the release: the crate's own, else the pristine one, else one that was built."""
        homes = (os.path.join(home, release.name, release.subfolder) for home in self._pristine)
        return next(map(os.path.normpath, filter(os.path.isdir, [*homes, *self.builds(release).values()])), None)

    def builds(self, release: Release) -> dict[str, str]:
        """The shared copies, one for each configuration that the release was built in, by hash and the newest first."""
        if os.path.isdir(os.path.join(self._pristine[0], release.name)):
            return {}
        homes = self._in_caches("builds", release.name)
        found = {
            h: os.path.normpath(os.path.join(home, h, release.subfolder)) for home in homes for h in names_in(home)
        }
        present = [(key, folder) for key, folder in found.items() if os.path.isdir(folder)]
        return dict(sorted(present, key=lambda pair: -os.path.getmtime(pair[1])))

    def compilers(self, wanted: dict[str, str]) -> Compilers:
        """`wanted` has the constraint on each compiler crate that is depended on. `gnat` stands for any of them."""
        homes = [*filter(None, [self.setting("toolchain", "dir")]), *self._in_caches("toolchains")]
        installed = [
            (match[1], match[2], os.path.join(home, match[0], "bin"))
            for home in [*homes, *self._in_caches("dependencies")]
            for match in map(_VERSIONED.fullmatch, names_in(home))
            if match and match[1].startswith("gnat_")
        ]
        name, _, version = self.setting("toolchain", "use", "gnat").partition("=")
        flags = (lookup(table, "toolchain", "external", "gnat") for table in self._settings)
        is_external = next((flag for flag in flags if flag is not None), False) in (True, "true", "TRUE")
        selected = ("" if is_external else name, version_of(version)[:3])
        installed.sort(key=lambda each: ((each[0], version_of(each[1])[:3]) == selected, version_of(each[1])))
        installed.reverse()

        def is_chosen(crate: str, number: str) -> bool:
            if not all(satisfies(number, wanted.get(each, "*")) for each in ("gnat", crate)):
                return False
            # A selection that the crate's constraint rules out makes Alire take another compiler of its own.
            is_overruled = bool(version) and not satisfies(version, wanted.get("gnat", "*"))
            return crate in wanted or is_overruled or (crate, version_of(number)[:3]) == selected

        chosen = [each for each in installed if is_chosen(*each[:2])]
        chosen.sort(key=lambda each: each[0] not in wanted)
        return Compilers(tuple(each[2] for each in chosen), tuple(each[2] for each in installed), is_from_alire=True)

    def _in_caches(self, *parts: str) -> list[str]:
        return [os.path.join(cache, *parts) for cache in self._caches]

    @cached_property
    def _names(self) -> list[str]:
        homes = [*self._pristine, *self._in_caches("builds")]
        return list(dict.fromkeys(name for home in homes for name in names_in(home)))

    @cached_property
    def _in_monorepos(self) -> dict[str, list[tuple[str, Release]]]:
        """The versions of each crate whose folder is named after its repository."""
        found: dict[str, list[tuple[str, Release]]] = {}
        for name in self._names:
            if _MONOREPO.fullmatch(name) and not _VERSIONED.fullmatch(name) and (top := self.folder(Release(name))):
                for folder in _crate_folders(top, _MAX_SUBFOLDER_DEPTH):
                    manifest = read_table(os.path.join(folder, MANIFEST), ProjectFiles())
                    release = Release(name, os.path.relpath(folder, top))
                    found.setdefault(text_at(manifest, "name"), []).append((text_at(manifest, "version"), release))
        return found


def _crate_folders(folder: str, depth: int) -> Iterator[str]:
    names = names_in(folder)
    if MANIFEST in names:
        yield folder
    for name in names if depth else ():
        if "." not in name and name not in ("alire", "obj", "src"):
            yield from _crate_folders(os.path.join(folder, name), depth - 1)
