"""Chooses the target and the runtime: from the user's settings, else the project's wishes, else this machine."""

import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from attrs import evolve, frozen

from adalens.model.target import Target
from adalens.project import targets
from adalens.project.circumstances import Missing
from adalens.project.layout import Layout
from adalens.project.runtime import Compilers, Runtime, builtin_runtime, find_toolchain, named_runtime, runtime_at
from adalens.project.settings import BUILTIN, Settings
from adalens.text.files import read_bytes

_NATIVE_RUNTIMES = ("", "default", "native", "sjlj")


@frozen
class Wishes:
    """What a project and its crate ask for."""

    target: str = ""
    runtime: str = ""  # a name, or a path from `folder`
    folder: str = ""
    switches: Sequence[str] = ()  # such as `-m32`
    properties: str = ""  # the text of the file that `-gnateT` names
    compilers: Compilers = Compilers()


class Platform(NamedTuple):
    target: Target
    runtime: Runtime
    missing: Missing | None = None  # the runtime that the built-in units stand in for


def platform_of(settings: Settings, layout: Layout) -> Platform:
    """What loading the layout's project chose; with no project, what the settings ask for."""
    if layout.target and layout.runtime:
        absent = next((each for each in layout.missing if each.kind == "runtime"), None)
        return Platform(layout.target, layout.runtime, absent)
    return choose_platform(settings)


def choose_platform(settings: Settings, wishes: Wishes | None = None) -> Platform:
    wishes = wishes or Wishes()
    name = target_name(settings, wishes)
    if settings.target and targets.canonical_name(name) != targets.canonical_name(target_name(Settings(), wishes)):
        wishes = Wishes(compilers=wishes.compilers)  # the rest is meant for another machine
    is_native = targets.canonical_name(name) == targets.host_name() and wishes.runtime in _NATIVE_RUNTIMES

    if settings.runtime:
        runtime = None if settings.runtime == BUILTIN else named_runtime(settings.runtime)
    else:
        runtime = _installed_runtime(name, wishes, is_native)
    # The widest sizes forbid the least, so they serve for a processor that we do not know.
    target = targets.known_target(name) or Target(name)
    target = targets.with_switches(target, _switches_implied_by(wishes.runtime))
    if runtime:
        # A runtime that the user chose need not be this target's.
        is_its_own = not settings.runtime or not (settings.target or wishes.target)
        target = _with_runtime(target, runtime) if is_its_own else target
    target = targets.with_properties(targets.with_switches(target, wishes.switches), wishes.properties)
    if (settings.target or wishes.target) not in ("", "native") and targets.known_target(name):
        target = evolve(target, is_stated=True)
    if runtime:
        return Platform(target, runtime)
    target = evolve(target, is_board_known=is_native)
    missing = None if is_native or settings.runtime else _missing(name, wishes)
    return Platform(target, builtin_runtime(target), missing)


def target_name(settings: Settings, wishes: Wishes) -> str:
    name = settings.target or wishes.target or targets.target_of_runtime(os.path.basename(wishes.runtime))
    return targets.host_name() if name in ("", "native") else name


def _installed_runtime(target: str, wishes: Wishes, is_native: bool) -> Runtime | None:
    if wishes.runtime and (runtime := runtime_at(os.path.normpath(os.path.join(wishes.folder, wishes.runtime)))):
        return runtime
    toolchain = find_toolchain(target, wishes.compilers)
    if toolchain is None:
        return None
    return toolchain.runtime(wishes.runtime) or (toolchain.runtime() if is_native else None)


def _switches_implied_by(runtime: str) -> list[str]:
    """`riscv64-elf` is also the compiler for 32-bit boards."""
    return ["-m32"] if targets.target_of_runtime(os.path.basename(runtime)) == "riscv32-elf" else []


def _with_runtime(target: Target, runtime: Runtime) -> Target:
    for name in ("ada_target_properties", "target_properties"):
        target = targets.with_properties(target, _text(runtime.home, name))
    target = targets.with_switches(target, re.findall(r'"(-m[\w=-]+)"', _text(runtime.home, "runtime.xml")))
    system = next(filter(None, (_text(folder, "system.ads") for folder in runtime.folders)), "")
    if re.search(r"(?im)^\s*Duration_32_Bits\s*:\s*constant\s+Boolean\s*:=\s*True", system):
        target = evolve(target, duration_size=32)
    return target


def _missing(target: str, wishes: Wishes) -> Missing:
    if "/" in wishes.runtime:
        remedy = "build or fetch that runtime"
    elif wishes.compilers.is_from_alire:
        remedy = "run `alr build` once to fetch the compiler"
    else:
        remedy = f"put a GNAT for {target} on PATH"
    name = os.path.basename(os.path.normpath(wishes.runtime)) if wishes.runtime else target
    return Missing("runtime", name, f"{remedy}, or name the runtime's folder with `--runtime` or the `runtime` setting")


def _text(folder: str, name: str) -> str:
    try:
        return read_bytes(os.path.join(folder, name), 2**20).decode("latin-1")
    except (OSError, ValueError):
        return ""
