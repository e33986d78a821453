"""Where the predefined units are. GNAT is found by looking at its installation, never by running it."""

import os
import re
from collections.abc import Iterator, Sequence

from attrs import frozen

from adalens.project.settings import BUILTIN, ProjectError
from adalens.text.files import read_bytes


@frozen
class Runtime:
    name: str
    folders: tuple[str, ...]


BUILTIN_RUNTIME = Runtime("built-in", (os.path.join(os.path.dirname(os.path.abspath(__file__)), BUILTIN),))


@frozen
class Toolchain:
    prefix: str
    target: str
    version: str
    home: str  # the compiler's own folder, `PREFIX/lib/gcc/TARGET/VERSION`

    def runtime(self, name: str = "") -> Runtime | None:
        """The default runtime, or the one that `--RTS=name` selects."""
        places = [os.path.join(self.home, f"rts-{name or 'native'}")]
        if name:
            places += [os.path.join(self.home, name), os.path.join(self.prefix, self.target, "lib", "gnat", name)]
        if name in ("", "default", "native"):
            places.insert(0, self.home)
        folders = next(filter(None, map(_source_folders, places)), None)
        return Runtime(f"GNAT {self.version} {name}".strip(), folders) if folders else None

    def project_path(self, runtime: str = "") -> list[str]:
        target = os.path.join(self.prefix, self.target)
        homes = [*([os.path.join(target, runtime)] if runtime else []), target, self.prefix]
        return [os.path.join(home, *tail) for home in homes for tail in (("share", "gpr"), ("lib", "gnat"))]


def named_runtime(choice: str) -> Runtime:
    """The runtime that the user chose: "builtin", a runtime's folder, or the folder of its sources."""
    if choice == BUILTIN:
        return BUILTIN_RUNTIME
    folder = os.path.abspath(choice)
    if not os.path.isdir(folder):
        raise ProjectError(f'no such runtime folder: {choice} (give a folder, or "{BUILTIN}")')
    return Runtime(folder, _source_folders(folder) or (folder,))


def find_toolchain(target: str = "", more_bins: Sequence[str] = ()) -> Toolchain | None:
    """The first GNAT for `target` (by default, this machine) on PATH, else in `more_bins`."""
    bins = [folder for folder in os.environ.get("PATH", "").split(os.pathsep) if os.path.isabs(folder)]
    start, end = f"{target}-" if target else "", ".exe" if os.name == "nt" else ""
    for folder in [*bins, *more_bins]:
        for tool in ("gnat", "gnatls", "gcc"):
            program = os.path.join(folder, start + tool + end)
            if os.path.isfile(program) and (toolchain := _toolchain_of(os.path.realpath(program), target)):
                return toolchain
    return None


def version_key(name: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d{1,9}", name)]


def _toolchain_of(program: str, target: str) -> Toolchain | None:
    name = os.path.basename(program)
    installed = [
        each
        for each in _installed(os.path.dirname(os.path.dirname(program)))
        if (each.target == target if target else each.runtime())
    ]
    machine = os.uname().machine.replace("arm64", "aarch64") if hasattr(os, "uname") else "x86_64"

    def fit(each: Toolchain) -> tuple[object, ...]:
        # Where several are installed side by side, the program is called something like `TARGET-gnat-12`.
        is_version = name.endswith("-" + each.version.partition(".")[0])
        return name.startswith(each.target), each.target.startswith(machine), is_version, version_key(each.version)

    return max(installed, key=fit, default=None)


def _installed(prefix: str) -> Iterator[Toolchain]:
    for library in ("lib/gcc", "lib64/gcc", "lib/gcc-cross"):
        top = os.path.join(prefix, *library.split("/"))
        for target in names_in(top):
            for version in names_in(os.path.join(top, target)):
                yield Toolchain(prefix, target, version, os.path.join(top, target, version))


def names_in(folder: str) -> list[str]:
    try:
        return sorted(os.listdir(folder))
    except (OSError, ValueError):
        return []


def _source_folders(home: str) -> tuple[str, ...]:
    """A runtime lists its source folders in `ada_source_path`, or has the one called `adainclude`."""
    try:
        listed = os.fsdecode(read_bytes(os.path.join(home, "ada_source_path"), 2**20)).splitlines()
    except OSError:
        listed = ["adainclude"]
    folders = (os.path.normpath(os.path.join(home, line.strip())) for line in listed if line.strip())
    return tuple(filter(os.path.isdir, folders))
