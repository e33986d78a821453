import codecs
import os

import pytest

BEFORE = """\
--  Größe
procedure Main is
   Ratio : Float := 2;  --  stays
   Done  : Boolean := Ratio == 1.0;  --  é
   Byte  : Interfaces.Unsigned_8;
begin
   null;
end Main;
"""
AFTER = BEFORE.replace(":= 2;", ":= 2.0;").replace("==", "=").replace("procedure", "with Interfaces;\nprocedure")


def without_blank_lines(data, encoding, newline):
    return [line for line in data.decode(encoding).split(newline) if line]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (b"", "latin-1"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be")],
)
def test_encoding_and_line_ends_are_kept(shell, mark, encoding, newline):
    shell.write({"main.adb": mark + BEFORE.replace("\n", newline).encode(encoding)})
    status, out, err = shell.run("check", "--fix")
    assert (status, err) == (0, "Fixed 3 mistakes in 1 file.\n") and out.endswith("no errors.\n")
    data = shell.read("main.adb")
    assert data.startswith(mark)
    assert sorted(without_blank_lines(data[len(mark) :], encoding, newline)) == sorted(AFTER.splitlines())
    assert os.listdir() == ["main.adb"]


def test_without_the_option_nothing_is_written(shell):
    shell.write({"main.adb": BEFORE})
    assert shell.run("check").out.endswith("3 errors. `--fix` can mend 3.\n")
    assert shell.read("main.adb") == BEFORE.encode()
    assert shell.run("check", "--fix").status == 0  # also when the result comes from the cache


def test_a_fix_with_several_meanings_is_left_to_the_user(shell):
    text = "package P is\n   A, B : Boolean := True;\n   C : Boolean := A and B or A;\nend P;\n"
    shell.write({"p.ads": text})
    assert shell.found("--fix") == ["p.ads:3 missing-parentheses"]
    assert shell.read("p.ads") == text.encode()


def test_one_clause_serves_many_mistakes(shell):
    units = "package Units is\n   type Meters is range 0 .. 99;\n   M : Meters := 1;\nend Units;\n"
    user = "with Units;\npackage P is\n A : Boolean := Units.M < Units.M;\n B : Boolean := Units.M > Units.M;\nend P;\n"
    shell.write({"units.ads": units, "p.ads": user})
    assert shell.found("--fix") == []
    assert shell.read("p.ads").count(b"use type Units.Meters;") == 1


def test_only_checked_files_are_changed(shell):
    library = "package Lib is\n   Ratio : Float := 2;\nend Lib;\n"
    shell.write({"lib.ads": library, "p.ads": "with Lib;\npackage P is\n   X : Float := Lib.Ratio + 1;\nend P;\n"})
    assert shell.found("--fix", "p.ads") == []
    assert shell.read("lib.ads") == library.encode()


def test_preprocessor_lines_are_kept(shell):
    text = "package P is\n#if Debug then\n   X : Float := 1;\n#else\n   X : Float := 2;\n#end if;\nend P;\n"
    switches = 'package Compiler is for Default_Switches ("Ada") use ("-gnateDDebug=False"); end Compiler;'
    shell.write({"p.ads": text, "p.gpr": f"project P is {switches} end P;"})
    assert shell.found("--fix") == []
    assert shell.read("p.ads") == text.replace("2", "2.0").encode()


@pytest.mark.skipif(os.name == "nt", reason="POSIX modes and links")
def test_mode_and_link_are_kept(shell):
    shell.write({"store/text": BEFORE})
    os.chmod("store/text", 0o640)
    os.symlink("store/text", "main.adb")
    assert shell.found("--fix") == []
    assert os.path.islink("main.adb") and os.stat("store/text").st_mode & 0o777 == 0o640


def test_bytes_that_do_not_decode_are_never_lost(shell):
    data = b"--  \x81\npackage P is\n   X : Float := 2;\nend P;\n"
    shell.write({"p.ads": data})
    status, _, err = shell.run("check", "--fix", "--encoding", "cp1252")
    assert (status, err) == (1, "adalens: p.ads was not fixed: it is not valid cp1252\n")
    assert shell.read("p.ads") == data


def test_a_failed_write_leaves_the_file_whole(shell, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    shell.write({"main.adb": BEFORE})
    monkeypatch.setattr(os, "fsync", full)
    status, _, err = shell.run("check", "--fix")
    assert (status, err) == (1, "adalens: main.adb was not fixed: No space left on device\n")
    assert (os.listdir(), shell.read("main.adb")) == (["main.adb"], BEFORE.encode())
