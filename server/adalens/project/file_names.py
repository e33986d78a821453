"""GNAT's default file names. They are only a first guess at where a unit is."""

import re
import sys
from functools import cache

SUFFIXES = (".ads", ".adb", ".ada")
PREDEFINED_ROOTS = ("ada", "gnat", "interfaces", "system")

_HOST_VARIANTS = {
    "win32": ("windows", "win32", "win64", "win", "mingw"),
    "darwin": ("osx", "darwin", "macos", "unix", "posix"),
}.get(sys.platform, ("linux", "unix", "posix"))
_SYSTEMS = frozenset(
    "aix android darwin freebsd hpux linux lynxos macos mingw nt osx posix qnx rtems solaris unix vms vxworks "
    "win32 windows".split()
)
_KRUNCHED_LENGTH = 8
# The generics that the RM nests in each Text_IO have files of their own, with a prefix of their own.
_NESTED_IO = ("decimal_io", "enumeration_io", "fixed_io", "float_io", "integer_io", "modular_io")
_TEXT_IO_PREFIXES = {"text_io": "ti", "wide_text_io": "wt", "z_text_io": "zt"}


def suggested_unit(file_name: str) -> str:
    """`A-B__unix.ads` suggests `a.b`. So does Rational's `a.b.1.ada`."""
    stem = file_name.casefold().rpartition(".")[0].partition("__")[0]
    return stem.removesuffix(".1").removesuffix(".2").replace("-", ".").replace("~", ".")


def variant_rank(file_name: str, near_name: str) -> int:
    """Orders `p__unix.ads` and its like: the asking file's variant, then none, then this system's, then the rest."""
    variant = variant_of(file_name)
    preferred = (variant_of(near_name), "", *_HOST_VARIANTS)
    return preferred.index(variant) if variant in preferred else len(preferred)


def wanted_variant(file_name: str) -> str:
    """That of the files which this one goes with."""
    return variant_of(file_name) or _other_system_named(file_name)


def _other_system_named(file_name: str) -> str:
    """The last word of `p-windows.adb` or `p_osx.adb`, if it names a system that is not this one."""
    word = re.split(r"[-_]", file_name.rpartition(".")[0].lower())[-1]
    return word if word in _SYSTEMS and word not in _HOST_VARIANTS else ""


def is_for_another_system(file_name: str, near_name: str) -> bool:
    variant = variant_of(file_name)
    return variant in _SYSTEMS and variant not in (wanted_variant(near_name), *_HOST_VARIANTS)


def variant_of(file_name: str) -> str:
    return file_name.partition("__")[2].partition(".")[0].lower()


@cache
def krunched(unit: str) -> str:
    """What the short file name of a predefined unit suggests: `a.strunb` for `ada.strings.unbounded`."""
    root, _, rest = unit.partition(".")
    prefix = f"{root[0]}." if rest and root in PREDEFINED_ROOTS else ""
    name = (rest if prefix else unit).replace("wide_wide_", "z_")
    parent, _, child = name.partition(".")
    if child in _NESTED_IO and parent in _TEXT_IO_PREFIXES:
        prefix, name = prefix + _TEXT_IO_PREFIXES[parent], child
    pieces = re.split(r"[._]", name)
    for _ in range(sum(map(len, pieces)) + len(prefix) - _KRUNCHED_LENGTH):
        longest = pieces.index(max(pieces, key=len))
        pieces[longest] = pieces[longest][:-1]
    return prefix + "".join(pieces)
