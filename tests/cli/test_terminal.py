import os
import subprocess
import sys

import pytest

from adalens.cli import terminal

pty = pytest.importorskip("pty")
termios = pytest.importorskip("termios")


@pytest.fixture(autouse=True)
def mistake(shell):
    shell.write({"p.ads": "package P is\n   X : Integer := Missing;\nend P;\n"})


def everything_from(screen):
    data = b""
    try:
        while piece := os.read(screen, 65536):
            data += piece
    except OSError:  # Linux's way to say that the other end is closed
        pass
    os.close(screen)
    return data.decode()


def on_a_terminal(shell, *arguments):
    screen, line = pty.openpty()
    with subprocess.Popen(shell.command("check", *arguments), stdout=line, stderr=line):
        os.close(line)
        return everything_from(screen)


def test_colour_on_a_terminal(shell):
    assert on_a_terminal(shell).startswith("\x1b[1;31merror[undeclared-name]")


def test_no_colour_where_it_is_not_wanted(shell, monkeypatch):
    assert "\x1b" not in shell.spawn("check").out
    assert "\x1b" not in on_a_terminal(shell, "--color", "never")
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in on_a_terminal(shell)
    assert "\x1b" in shell.run("check", "--color", "always").out


def test_progress_is_drawn_on_a_terminal_and_erased(shell, monkeypatch):
    monkeypatch.setattr(terminal, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(terminal, "_SMALL_BYTES", 0)
    assert shell.run("check", "--no-cache").err == ""
    screen, line = pty.openpty()
    termios.tcsetwinsize(line, (24, 80))
    with open(line, "w") as stream, monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", stream)
        shell.run("check", "--no-cache")
    _, first, *_, blank, rest = everything_from(screen).split("\r")
    assert first.startswith("Checking   0%") and blank.isspace() and rest == ""
