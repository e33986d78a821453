"""The machines that GNAT compiles for, by the names that gprbuild and GCC give them."""

import os
import re
import sys
from collections.abc import Sequence
from functools import cache

from attrs import evolve

from adalens.model.target import Target
from adalens.project.settings import ProjectError

_X86_64 = Target()
# Long_Long_Float is C's long double only where that has 18 digits at most.
_WIDE = evolve(_X86_64, long_long_float_digits=15, long_long_float_size=64)
_NARROW = evolve(_WIDE, long_integer_size=32, max_integer_size=64, address_size=32, word_size=32)
_X86 = evolve(_NARROW, long_long_float_digits=18, long_long_float_size=96)
_AVR = Target(
    integer_size=16,
    long_integer_size=32,
    max_integer_size=64,
    address_size=16,
    word_size=8,
    long_float_digits=6,
    long_long_float_digits=6,
    long_long_float_size=32,
    wchar_size=16,
    max_alignment=1,
)

# A processor's usual name, a pattern for the first part of a target's name, and its sizes. The first to fit wins.
_PROCESSORS = (
    ("x86_64", "x86_64|amd64|x64", _X86_64),
    ("x86", "x86(_32)?|i[3-7]86|pentium|mingw32", _X86),
    ("aarch64", "aarch64|arm64|morello", _WIDE),
    ("armeb", r"arm\w*eb", evolve(_NARROW, max_alignment=8, is_big_endian=True)),
    ("arm", r"(arm|thumb)\w*", evolve(_NARROW, max_alignment=8)),
    ("riscv32", "riscv32", _NARROW),
    ("riscv64", "riscv64", _WIDE),
    ("avr", "avr", _AVR),
    ("ppc64le", "(ppc|powerpc)64(le|el)", _WIDE),
    ("ppc64", "(ppc|powerpc)64", evolve(_WIDE, is_big_endian=True)),
    ("ppc", "ppc|powerpc|e500v2|p55", evolve(_NARROW, is_big_endian=True)),
    ("sparc64", "sparc64|sparcv9", evolve(_WIDE, is_big_endian=True)),
    ("sparc", r"sparc|leon\d?|erc32", evolve(_NARROW, max_alignment=8, is_big_endian=True)),
    ("s390x", "s390x", evolve(_WIDE, max_alignment=8, is_big_endian=True)),
    ("mips64el", "mips64el", _WIDE),
    ("mips64", "mips64", evolve(_WIDE, is_big_endian=True)),
    ("mipsel", "mipsel", evolve(_NARROW, max_alignment=8)),
    ("mips", "mips", evolve(_NARROW, max_alignment=8, is_big_endian=True)),
    ("m68k", "m68k", evolve(_X86, max_alignment=2, is_big_endian=True)),
    ("loongarch64", "loongarch64", _WIDE),
    ("xtensa", "xtensa", evolve(_NARROW, wchar_size=16)),
    ("wasm32", "wasm32", _NARROW),
)
_SYSTEMS = {
    "elf": "elf|eabi(hf|spe)?|none",
    "linux": "linux.*",
    "windows": "windows|mingw.*|w64",
    "darwin": "darwin.*|macos.*|ios",
    "android": "android.*",
}
_VENDORS = ("pc", "unknown", "generic", "wrs", "apple")
_OTHER_WIDTH = {
    32: {"x86_64": "x86", "riscv64": "riscv32", "ppc64": "ppc", "sparc64": "sparc"},
    64: {"x86": "x86_64", "riscv32": "riscv64", "ppc": "ppc64", "sparc": "sparc64"},
}
# The runtimes that come with the cross compilers have a processor or a board in their names.
_TARGETS_BY_RUNTIME = (
    (r"rv32|hifive1|esp32c", "riscv32-elf"),
    (r"rv64|polarfire|unleashed", "riscv64-elf"),
    (r"cortex-[mr]|stm32|nrf5|microbit|rpi-pico|rp2040|rp2350|\bsam[v4g]|\blm3s|tms570", "arm-eabi"),
    (r"\berc32|\bleon", "leon-elf"),
)


@cache
def host_name() -> str:
    """As gprbuild names this machine."""
    if sys.platform == "win32":
        return "x86_64-windows"
    return canonical_name(f"{os.uname().machine}-{sys.platform.rstrip('0123456789')}")


def canonical_name(name: str) -> str:
    """One name for all the spellings of a target: `arm-elf` for `arm-eabi` and `arm-none-eabi`."""
    first, *rest = name.lower().split("-")
    rest = [part for part in rest if part not in _VENDORS] or (["windows"] if first == "mingw32" else ["elf"])
    systems = [system for system, pattern in _SYSTEMS.items() if any(re.fullmatch(pattern, part) for part in rest)]
    processor = next((usual for usual, pattern, _ in _PROCESSORS if re.fullmatch(pattern, first)), first)
    if rest[0] in ("elf", "eabi") and rest[-1] in ("linux", "windows"):  # an old name, which ends with its host
        return f"{processor}-elf"
    return f"{processor}-{systems[-1] if systems else rest[0]}"


def known_target(name: str) -> Target | None:
    processor, _, system = canonical_name(name).partition("-")
    target = next((sizes for usual, _, sizes in _PROCESSORS if usual == processor), None)
    if target and system == "windows":
        target = evolve(target, long_integer_size=32, wchar_size=16)
    return target and evolve(target, name=name)


def target_named(name: str) -> Target:
    """The target that the user chose."""
    if target := known_target(host_name() if name == "native" else name):
        return target
    raise ProjectError(f"unknown target: {name} (try arm-eabi, riscv32-elf, avr-elf, aarch64-linux or x86_64-windows)")


def target_of_runtime(runtime: str) -> str:
    """The target that a runtime's name implies, if any."""
    return next((target for pattern, target in _TARGETS_BY_RUNTIME if re.search(pattern, runtime.lower())), "")


def with_switches(target: Target, switches: Sequence[str]) -> Target:
    """One compiler serves both widths of some processors."""
    name = target.name
    for switch in switches:
        if width := re.fullmatch(r"-m(?:abi=i?lp|arch=rv)?(32|64)\w*", switch):
            processor, _, system = canonical_name(name).partition("-")
            if other := _OTHER_WIDTH[int(width[1])].get(processor):
                name = f"{other}-{system}"
    if name != target.name:
        target = known_target(name) or target
    for switch in switches:
        if switch in ("-mbig-endian", "-mlittle-endian"):
            target = evolve(target, is_big_endian=switch == "-mbig-endian")
        elif switch == "-fshort-wchar":
            target = evolve(target, wchar_size=16)
    return target


def with_properties(target: Target, text: str) -> Target:
    """`target` after a file of the form that `-gnatet` writes. What is absent from it, or absurd, stays as it was."""
    values = {name: int(value) for name, value in re.findall(r"(?m)^(\w+)[ \t]+(\d{1,3})[ \t\r]*$", text)}
    floats = {
        name: (int(digits), int(size))
        for name, digits, size in re.findall(r"(?m)^(double|long double)[ \t]+([1-9]\d?)[ \t]+I[ \t]+(\d{2,3})\b", text)
    }

    def size(name: str, default: int) -> int:
        return values[name] if values.get(name) in (8, 16, 32, 64, 128) else default

    long_digits = floats["double"][0] if "double" in floats else target.long_float_digits
    longest = (target.long_long_float_digits, target.long_long_float_size)
    if usable := [floats[name] for name in ("long double", "double") if name in floats and floats[name][0] <= 18]:
        longest = (usable[0][0], values.get("Long_Double_Size", 128) if usable[0][0] > 15 else usable[0][1])
    return evolve(
        target,
        integer_size=size("Int_Size", target.integer_size),
        long_integer_size=size("Long_Size", target.long_integer_size),
        max_integer_size=size("Long_Long_Long_Size", size("Long_Long_Size", target.max_integer_size)),
        address_size=size("Pointer_Size", target.address_size),
        word_size=size("Bits_Per_Word", target.word_size),
        long_float_digits=long_digits,
        long_long_float_digits=longest[0],
        long_long_float_size=longest[1],
        wchar_size=size("Wchar_T_Size", target.wchar_size),
        max_alignment=values.get("Maximum_Alignment") or target.max_alignment,
        is_big_endian=bool(values.get("Bytes_BE", target.is_big_endian)),
    )
