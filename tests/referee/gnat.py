"""GNAT as a second opinion, and Debian's Ada libraries as real code."""

import functools
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

PACKAGES = """
libahven11-dev libaunit22-dev libflorist2022-dev libgnatcoll21-dev libgnatcoll-sql5-dev
libgnatcoll-sqlite21-dev libgtkada22-dev libncursesada11-dev libtemplates-parser16-dev
libxmlada-dom12-dev libxmlada-input12-dev libxmlada-sax12-dev libxmlada-schema12-dev
"""


def packages() -> list[str]:
    return os.environ.get("REFEREE_PACKAGES", PACKAGES).split()


@functools.cache
def files_of(package: str, *suffixes: str) -> list[Path]:
    listing = subprocess.run(["dpkg", "-L", package], capture_output=True, text=True)
    if listing.returncode:
        sys.exit(f"{package} is not installed: run `python tests/referee setup`")
    paths = map(Path, sorted(listing.stdout.splitlines()))
    return [path for path in paths if path.suffix in suffixes and "doc" not in path.parts]


def sources_of(package: str) -> list[Path]:
    return files_of(package, ".ads", ".adb")


@functools.cache
def include_dirs() -> list[Path]:
    """The source folder of every installed Ada library."""
    return sorted(sources_of(packages()[0])[0].parent.parent.iterdir())


def read(path: Path) -> str:
    return path.read_text("latin-1")


def errors(
    name: str, text: str, include: Iterable[Path] = (), std: str = "2022", mode: str = "-gnatc"
) -> dict[int, str]:
    """GNAT's first message for each faulty line; line 0 stands for a fault in another file."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(text, "latin-1")
        flags = ["-c", mode, "-gnatf", "-gnatws", f"-gnat{std}", *(f"-I{d}" for d in include)]
        run = subprocess.run(["gcc", *flags, name], cwd=folder, capture_output=True, encoding="latin-1")
    found: dict[int, str] = {}
    for file, line, message in re.findall(r"^(\S+?):(\d+):\d+: (.*)", run.stderr, re.M):
        found.setdefault(int(line) if file == name else 0, message.removeprefix("error: "))
    output = run.stdout + run.stderr
    if run.returncode and (not found or re.search("GNAT BUG|compilation abandoned|maximum number", output)):
        found[0] = output[-200:]
    return found


def _default_name(path: Path) -> str:
    """`a-b__unix.ads` is `a-b.ads` to a compiler that reads no project file."""
    return re.sub(r"__\w+", "", path.name)


@functools.cache
def _aliases() -> tempfile.TemporaryDirectory[str]:
    folder = tempfile.TemporaryDirectory()
    variants = {_default_name(path): path for home in include_dirs() for path in home.glob("*__*.ad[sb]")}
    for name, path in variants.items():
        Path(folder.name, name).symlink_to(path)
    return folder


def library_errors(path: Path, text: str | None = None) -> dict[int, str]:
    include = [*include_dirs(), Path(_aliases().name)]
    return errors(_default_name(path), read(path) if text is None else text, include, "2012")
