import json
import os
import subprocess
from pathlib import Path

import pytest

from adalens import __version__
from adalens.text.files import MAX_SOURCE_BYTES
from adalens.workspace.workspace import Workspace

GOOD = "package Good is\n   Size : constant := 2 + 3;\nend Good;\n"
BAD = "with Good;\npackage Bad is\n   Flag : Boolean := Good.Size;\nend Bad;\n"
RISKY = "package Risky is\n   Count : Positive := 0;\n   Sign : constant := -11 mod 5;\nend Risky;\n"


def test_version(shell):
    assert shell.spawn("--version") == (0, f"adalens {__version__}\n", "")


def test_a_clean_file(shell):
    shell.write({"good.ads": GOOD})
    assert shell.run("check", "good.ads") == (0, "Checked 1 file (3 lines): no errors.\n", "")


def test_an_error_gives_status_1_and_its_place(shell):
    shell.write({"src/good.ads": GOOD, "src/bad.ads": BAD})
    status, out, _ = shell.spawn("check", "--format", "json", "src")
    (found,), summary = json.loads(out).values()
    assert status == 1
    assert [found[key] for key in ("file", "line", "column", "end_line", "end_column", "severity", "code")] == [
        *(os.path.join("src", "bad.ads"), 3, 22, 3, 31, "error", "type-mismatch")
    ]
    assert [summary[key] for key in ("files", "lines", "errors", "warnings", "unresolved")] == [2, 7, 1, 0, 0]
    assert summary["expressions"] > 0


def test_warnings_and_hints_leave_status_0_and_can_be_disabled(shell):
    shell.write({"risky.ads": RISKY})
    assert shell.run("check").status == 0
    assert shell.found() == ["risky.ads:2 value-out-of-range", "risky.ads:3 surprising-precedence"]
    assert shell.found("--disable", "value-out-of-range") == ["risky.ads:3 surprising-precedence"]
    assert shell.found("--disable", "value-out-of-range,surprising-precedence") == []


@pytest.mark.parametrize("arguments", [("-I", "lib", "bad.ads"), ("-Ilib", "bad.ads"), ("bad.ads", "-Ilib", "bad.ads")])
def test_include_folders_are_seen_but_not_checked(shell, arguments):
    shell.write({"lib/good.ads": GOOD, "lib/risky.ads": RISKY, "bad.ads": BAD})
    assert shell.found("bad.ads") == ["bad.ads:1 unit-not-found"]
    assert shell.found(*arguments) == ["bad.ads:3 type-mismatch"]


def test_a_file_outside_the_current_folder_has_its_full_path(shell):
    shell.write({"../other/risky.ads": RISKY})
    assert shell.report("../other")["diagnostics"][0]["file"] == str(shell.root.parent / "other" / "risky.ads")


def test_project_and_scenario(shell):
    project = 'project App is\n for Source_Dirs use (external ("MODE", "one"));\nend App;\n'
    shell.write({"app.gpr": project, "one/good.ads": GOOD, "two/bad.ads": BAD})
    assert shell.found() == shell.found("-P", "app.gpr") == []
    assert shell.found("-Papp", "-XMODE=two") == [os.path.join("two", "bad.ads:1 unit-not-found")]


def test_a_mistake_in_the_project_file_is_a_diagnostic(shell):
    shell.write({"app.gpr": 'with "nowhere";\nproject App is\nend App;\n', "good.ads": GOOD})
    assert shell.found() == ["app.gpr:1 missing-project"]


def test_edition(shell):
    shell.write({"old.ads": "package Old is\n   Interface : Integer;\nend Old;\n"})
    assert shell.run("check", "--std", "95").status == 0
    assert shell.run("check").status == 1


def test_encoding(shell):
    shell.write({"text.ads": 'package Text is\n   S : String (1 .. 1) := "é";\nend Text;\n'})
    assert shell.found() == []
    assert shell.found("--encoding", "latin-1") == ["text.ads:2 wrong-length"]


@pytest.mark.parametrize(("text", "lines"), [("", 0), ("--", 1), ("--\r\n--\r\n", 2), ("--\r--\r--", 3)])
def test_lines_are_counted_whatever_ends_them(shell, text, lines):
    shell.write({"empty.ads": text})
    assert shell.report()["summary"]["lines"] == lines


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "required"),
        (["chek"], "invalid choice"),
        (["check", "nothing.adb"], "no such file or folder: nothing.adb"),
        (["check", "line\nbreak"], "no such file or folder: line break"),
        (["check", ""], "a path is empty"),
        (["check", "empty"], "no Ada sources found in empty"),
        (["check", "-I", "nowhere"], "no such include folder: nowhere"),
        (["check", "-P", "none.gpr"], "no such project file: none.gpr"),
        (["check", "-X", "MODE"], "expected NAME=VALUE"),
        (["check", "-j", "many"], "expected a number"),
        (["check", "--std", "2030"], "invalid choice"),
        (["check", "--format", "xml"], "invalid choice"),
        (["check", "--runtime", "nowhere"], "no such runtime folder"),
        (["check", "--encoding", "klingon"], "unknown encoding"),
        (["check", "--disable", "wrong-lenght"], "did you mean wrong-length?"),
        (["check", "--disable", "type-mismatch"], "type-mismatch is an error"),
        (["check", "--what"], "unrecognized arguments: --what"),
        (["eval"], "an expression is required"),
        (["eval", " "], "the expression is empty"),
        (["eval", "1", "--in", "nothing.adb:3"], "no such file or folder: nothing.adb"),
        (["eval", "1", "--in", "good.ads:99"], "good.ads has no line 99"),
        (["eval", "1", "--in", "empty"], "not a regular file"),
        (["explain", "zzz"], "`adalens explain` lists them"),
    ],
)
def test_what_cannot_run_has_a_one_line_cause(shell, arguments, cause):
    shell.write({"good.ads": GOOD, "empty/notes.txt": ""})
    status, out, err = shell.run(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert err.startswith("adalens: ") and cause in err


def test_a_file_past_the_size_limit_leaves_the_rest_checked(shell):
    shell.write({"good.ads": GOOD, "bad.ads": BAD, "huge.ads": ""})
    os.truncate("huge.ads", MAX_SOURCE_BYTES + 1)
    assert shell.found() == ["bad.ads:3 type-mismatch", "huge.ads:1 limit-exceeded"]


def test_a_fault_of_ours_is_a_diagnostic_and_is_not_cached(shell, monkeypatch):
    shell.write({"good.ads": GOOD, "bad.ads": BAD, "a.ads": "package A is end A;"})
    check = Workspace.check
    with monkeypatch.context() as patch:
        patch.setattr(Workspace, "check", lambda self, path: 1 / 0 if path.name == "a.ads" else check(self, path))
        assert shell.found() == ["a.ads:1 internal-error", "bad.ads:3 type-mismatch"]
    assert shell.found() == ["bad.ads:3 type-mismatch"]


def test_output_that_the_locale_cannot_write_is_escaped(shell, monkeypatch):
    shell.write({"p.ads": "package P is\n   X : Integer := Größe;\nend P;\n"})
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    status, out, err = shell.spawn("check")
    assert (status, err) == (1, "") and r"Gr\xf6\xdfe" in out


def test_a_reader_that_leaves_gets_no_traceback(shell):
    shell.write({"risky.ads": RISKY})
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(shell.command("check"), stdout=writer, stderr=subprocess.PIPE, timeout=120)
    os.close(writer)
    assert (done.returncode, done.stderr) == (2, b"")


def test_the_demonstration(shell):
    found = shell.report(str(Path(__file__).parents[2] / "examples" / "thermostat"))["diagnostics"]
    assert [each["code"] for each in found] == [
        "type-mismatch",
        "static-out-of-range",
        "value-out-of-range",
        "no-matching-operator",
        "ambiguous-call",
        "missing-parentheses",
        "membership-choice-type",
    ]


def test_a_long_chain_of_short_circuits_has_no_limit(shell):
    """From Python 3.12, recursion through C has one of its own."""
    shell.write({"p.ads": f"package P is\n   X : Boolean;\n   Y : Boolean := X{' and then X' * 3000};\nend P;\n"})
    assert shell.found() == []


def test_a_project_file_needs_no_option(shell):
    project = 'project App is for Source_Dirs use ("../src"); end App;'
    shell.write({"gnat/app.gpr": project, "src/p.ads": "package P is X : Float := 1; end P;"})
    assert shell.found("gnat/app.gpr") == ["src/p.ads:1 type-mismatch"]
    assert shell.run("check", "gnat/app.gpr", "-P", "other.gpr").status == 2


def test_a_source_without_a_command_is_told_the_command(shell):
    outcome = shell.run("main.adb")
    assert outcome.status == 2 and "`adalens check main.adb`" in outcome.err


def test_a_binary_file_gets_one_diagnostic(shell):
    shell.write({"p.ads": b"\x7fELF\x02\x01\x01" + bytes(9) + bytes(range(256))})
    assert shell.found("p.ads") == ["p.ads:1 not-ada"]


def test_only_the_runtime_may_start_a_name_with_an_underscore(shell):
    text = "package {0} is\n   procedure _Next;\nend {0};\n"
    shell.write({"rts/system.ads": "package System is\nend System;\n", "rts/gnat.ads": text.format("GNAT")})
    shell.write({"own.ads": text.format("Own")})
    found = shell.report("--runtime", "rts", "rts/gnat.ads", "own.ads")["diagnostics"]
    assert [(each["file"], each["code"]) for each in found] == [("own.ads", "lexical-error")]
