"""What the target decides, as a user sees it."""

import pytest

from adalens.project.runtime import BUILTIN_RUNTIME

BOARD = 'project Board is for Target use "arm-eabi"; for Runtime ("Ada") use "embedded-stm32f4"; end Board;'
MAIN = """\
with Ada.Interrupts.Names;
with Ada.Real_Time;
with Interfaces.C;
with System;
procedure Main is
   Urgent : constant System.Priority := 200;
   Line : constant Ada.Interrupts.Interrupt_ID := 90;
   Wide : constant Long_Integer := 2**31;
begin
   null;
end Main;
"""


def answer(shell, expression, *options):
    return shell.run("eval", expression, *options).out.splitlines()[0].partition(" : ")[2]


@pytest.mark.parametrize(
    ("target", "expression", "value"),
    [
        ("x86_64-linux", "Long_Integer'Last", 2**63 - 1),
        ("arm-eabi", "Long_Integer'Last", 2**31 - 1),
        ("x86_64-windows", "Long_Integer'Last", 2**31 - 1),
        ("x86_64-windows", "System.Word_Size", 64),
        ("x86_64-windows", "Interfaces.C.wchar_t'Size", 16),
        ("arm-eabi", "Interfaces.C.size_t'Last", 2**32 - 1),
        ("arm-eabi", "System.Max_Int", 2**63 - 1),
        ("avr-elf", "Natural'Last", 2**15 - 1),
        ("avr-elf", "Long_Float'Digits", 6),
    ],
)
def test_values(shell, target, expression, value):
    shell.write({"main.adb": MAIN})
    assert answer(shell, expression, "--target", target, "--in", "main.adb").endswith(f" = {value:_}")


@pytest.mark.parametrize(
    "expression",
    ["System.Priority'Last", "System.Tick", "Ada.Interrupts.Interrupt_ID'Last", "Ada.Real_Time.Time_Unit"],
)
def test_what_only_the_board_could_say_has_no_value(shell, expression):
    shell.write({"main.adb": MAIN, "board.gpr": BOARD})
    assert " = " not in answer(shell, expression, "--in", "main.adb")


def test_an_absent_runtime_is_said_once_and_the_sizes_still_hold(shell):
    shell.write({"main.adb": MAIN, "board.gpr": BOARD})
    runtime, unit, overflow = shell.report()["diagnostics"]
    assert (runtime["file"], runtime["code"]) == ("board.gpr", "missing-runtime")
    assert (unit["severity"], "the embedded-stm32f4 runtime is missing" in unit["message"]) == ("information", True)
    assert (overflow["line"], overflow["code"]) == (8, "static-out-of-range")


def test_an_unknown_target_is_refused(shell):
    status, _, err = shell.run("eval", "1", "--target", "z80")
    assert (status, "unknown target: z80" in err) == (2, True)


def test_the_built_in_units_are_legal(shell):
    (folder,) = BUILTIN_RUNTIME.folders
    assert shell.found("--strict", "-j1", folder) == []
