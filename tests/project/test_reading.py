"""Files as people save them."""

import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from adalens.project.preprocessing import preprocess
from adalens.text.decoding import decode
from adalens.text.files import write_atomically

TEXT = "package Café is\r\nend;\x1a"


@pytest.mark.parametrize(
    ("data", "declared"),
    [
        (TEXT.encode(), None),
        (TEXT.encode("latin-1"), None),
        (TEXT.encode("utf-8-sig"), "latin-1"),
        (TEXT.encode("utf-16"), "utf-8"),
        (codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"), None),
        (TEXT.encode("utf-32"), None),
        (TEXT.encode("utf-16-le"), None),
        (TEXT.encode("cp850"), "cp850"),
        (TEXT.encode(), "utf-8-sig"),
    ],
)
def test_the_same_text_and_the_same_bytes_back(tree, data, declared):
    decoded = decode(data, declared)
    assert (decoded.text, decoded.encode(TEXT)) == (TEXT, data)
    tree.write({"odd.ads": data})
    assert tree.find(tree.load(roots=".", encoding=declared), "café", "m.adb") == "odd.ads"


def test_a_stray_byte_survives_an_edit_elsewhere():
    decoded = decode(b"-- \xa9\nX := '\xc3\xa9';\n", "utf-8")
    assert decoded.text == "-- ©\nX := 'é';\n"
    assert decoded.encode(decoded.text.replace("X", "Y")) == b"-- \xa9\nY := '\xc3\xa9';\n"


@given(st.sampled_from([b"", codecs.BOM_UTF16_LE]), st.binary(), st.sampled_from([None, "utf-8", "cp1252", "euc_jp"]))
def test_any_bytes_come_back(mark, data, declared):
    decoded = decode(mark + data, declared)
    decoded.text.encode()  # no lone surrogates, which could not be printed
    assert decoded.encode(decoded.text) == mark + data


def test_writing_keeps_the_mode_and_the_link(tmp_path):
    real, link = tmp_path / "real.adb", tmp_path / "link.adb"
    real.write_bytes(b"old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_atomically(link, b"new")
    assert (real.read_bytes(), real.stat().st_mode & 0o777, link.is_symlink()) == (b"new", 0o640, True)
    assert len(list(tmp_path.iterdir())) == 2


def test_text_without_directives_is_returned_itself():
    text = 'X := 16#FF# & "#if"; -- #else\nY := $Symbol;'
    assert preprocess(text) is text


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_positions_are_kept(end):
    lines = ["A", " #if X then", "B", "#  if not X", "C", "#  end if;", "#ELSE -- why", "D", "#end if;", "E"]
    kept = [line if line in ("A", "D", "E") else " " * len(line) for line in lines]
    assert preprocess(end.join(lines)) == end.join(kept)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("On", True),
        ("Off or else Unknown", False),
        ("not Unknown and then Off'Defined", True),
        ("Unknown'Defined", False),
        ('OS = "LINUX" then -- and Off', True),
        ('not (OS = "linux" or Off)', False),
        ("OS = Other", True),
        ("N >= 10 and N < 11", True),
        ('Unknown = ""', False),
        pytest.param("(" * 5000, False, id="deep"),
    ],
)
def test_conditions(condition, holds):
    symbols = {"on": "True", "off": "false", "os": '"Linux"', "other": "linux", "n": "10"}
    assert preprocess(f"#if {condition}\nyes\n#else\nno\n#end if;", symbols.items()).split() == [["no", "yes"][holds]]
