"""Where Alire keeps what it has fetched, in the layouts of both its first and second versions."""

import os
import re

from adalens.project.alire.manifests import read_table, text_at
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import names_in, version_key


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
        moved = text_at(read_table(os.path.join(settings, "settings.toml"), files), "cache", "dir")
        self._caches = [os.path.abspath(moved), *caches] if moved else caches

    def pinned(self, name: str) -> str | None:
        """The checkout of a pin to a repository."""
        pins = os.path.join(self._local, "pins")
        found = [each for each in names_in(pins) if re.fullmatch(rf"{re.escape(name)}(_[0-9a-f]{{8}})?", each)]
        return os.path.join(pins, found[0]) if found else None

    def solved(self, name: str, version: str, commit: str, subfolder: str) -> str | None:
        """A release that the lock file names. One from a repository of several crates is known only by its commit."""
        number = re.escape(re.split("[-+]", version)[0])
        pattern = rf".*_{re.escape(commit[:8])}" if subfolder and commit else rf"{re.escape(name)}_{number}_\w+"
        found = self._releases(pattern)
        found.sort(key=lambda pair: not pair[0].endswith(commit[:8]))
        return os.path.normpath(os.path.join(found[0][1], subfolder)) if found else None

    def newest(self, name: str, constraint: str) -> str | None:
        """With no lock file: the newest fetched release, in the series that the constraint asks for if there is one."""
        series = version_key(constraint)[: {"^": 1, "~": 2, "=": 3}.get(constraint[:1], 3 * constraint[:1].isdigit())]

        def fit(release: tuple[str, str]) -> tuple[bool, list[int]]:
            version = version_key(release[0][len(name) :])[:3]
            return version[: len(series)] == series, version

        found = self._releases(rf"{re.escape(name)}_\d+\.\d+\.\d+_\w+")
        return max(found, key=fit)[1] if found else None

    def compiler_folders(self) -> list[str]:
        """The `bin` folder of each installed compiler, the newest first."""
        homes = [os.path.join(cache, kind) for cache in self._caches for kind in ("toolchains", "dependencies")]
        found = [(name, home) for home in homes for name in names_in(home) if name.startswith("gnat_")]
        found.sort(key=lambda pair: version_key("".join(re.findall(r"_\d+\.\d+\.\d+_", pair[0]))), reverse=True)
        return [os.path.join(home, name, "bin") for name, home in found]

    def _releases(self, pattern: str) -> list[tuple[str, str]]:
        """Each matching release's name and folder. Built copies come before pristine ones: they have `config/`."""
        homes = [os.path.join(self._local, "dependencies")]
        homes += [os.path.join(cache, kind) for kind in ("builds", "releases") for cache in self._caches]
        found = []
        for home in homes:
            for name in filter(re.compile(pattern).fullmatch, names_in(home)):
                folder = os.path.join(home, name)
                if os.path.basename(home) != "builds":
                    found.append((name, folder))
                elif builds := list(filter(os.path.isdir, (os.path.join(folder, each) for each in names_in(folder)))):
                    found.append((name, max(builds, key=os.path.getmtime)))
        return found
