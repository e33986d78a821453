"""Where the predefined units are. GNAT is found by looking at its installation, never by running it."""

import os
import re
from collections.abc import Iterator
from functools import lru_cache

from attrs import evolve, frozen

from adalens.model.target import Target
from adalens.project.options import Options
from adalens.project.settings import BUILTIN, ProjectError
from adalens.project.targets import canonical_name, host_name
from adalens.text.files import read_bytes


@frozen
class Runtime:
    name: str
    folders: tuple[str, ...]
    home: str = ""  # holds the description of its target
    options: Options = Options()  # for its own files


BUILTIN_RUNTIME = Runtime("built-in", (os.path.join(os.path.dirname(os.path.abspath(__file__)), BUILTIN),))


@frozen
class Compilers:
    """The `bin` folders to search beside those on PATH."""

    chosen: tuple[str, ...] = ()  # these outrank PATH
    others: tuple[str, ...] = ()
    is_from_alire: bool = False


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
        runtime = next(filter(None, map(runtime_at, places)), None)
        return runtime and evolve(runtime, name=f"GNAT {self.version} {name}".strip())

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
    return runtime_at(folder) or Runtime(folder, (folder,), os.path.dirname(folder))


def runtime_at(home: str) -> Runtime | None:
    folders = _source_folders(home)
    return Runtime(home, folders, home) if folders else None


def builtin_runtime(target: Target) -> Runtime:
    """Most of what depends on the target is written with Standard's attributes; these symbols do the rest."""
    flags = {"unknown_board": not target.is_board_known, "only_64_bits": target.max_integer_size < 128}
    flags["unknown_address"] = canonical_name(target.name).partition("-")[0] == "avr"  # its runtimes make it a number
    symbols = tuple((name, str(value)) for name, value in flags.items())
    return evolve(BUILTIN_RUNTIME, options=Options(symbols=symbols, undefined_is_false=True))


def find_toolchain(target: str = "", compilers: Compilers | None = None) -> Toolchain | None:
    """The first GNAT for `target`, which may be spelt in any of its ways, and is by default this machine."""
    compilers = compilers or Compilers()
    on_path = [folder for folder in os.environ.get("PATH", "").split(os.pathsep) if os.path.isabs(folder)]
    wanted = canonical_name(target or host_name())
    # riscv64-elf compiles for both widths.
    for name in dict.fromkeys([wanted, wanted.replace("riscv32-elf", "riscv64-elf")]):
        for folder in [*compilers.chosen, *on_path, *compilers.others]:
            for program in _programs(folder, name):
                if toolchain := _toolchain_of(os.path.realpath(program), "" if name == host_name() else name):
                    return toolchain
    return None


def _programs(folder: str, target: str) -> Iterator[str]:
    if target == host_name():
        names = [tool + (".exe" if os.name == "nt" else "") for tool in ("gnat", "gnatls", "gcc")]
    else:
        try:
            prefixed = _prefixed_programs(folder, os.stat(folder).st_mtime_ns)
        except (OSError, ValueError):
            return
        names = [name for name, prefix in prefixed if prefix == target]
    yield from filter(os.path.isfile, (os.path.join(folder, name) for name in names))


@lru_cache(maxsize=256)
def _prefixed_programs(folder: str, modified: int) -> list[tuple[str, str]]:
    """Each cross compiler and its target. A workspace may ask once for each of hundreds of projects."""
    matches = map(re.compile(r"(.+)-(?:gnat|gnatls|gcc)(?:-\d+)?(?:\.exe)?").fullmatch, names_in(folder))
    return [(match[0], canonical_name(match[1])) for match in matches if match]


def version_key(name: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d{1,9}", name)]


def _toolchain_of(program: str, target: str) -> Toolchain | None:
    name = os.path.basename(program)
    installed = [
        each
        for each in _installed(os.path.dirname(os.path.dirname(program)))
        if (canonical_name(each.target) == target if target else each.runtime())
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
    except (OSError, ValueError):
        listed = ["adainclude"]
    folders = (os.path.normpath(os.path.join(home, line.strip())) for line in listed if line.strip())
    return tuple(filter(os.path.isdir, folders))
