"""The check of closed files, by a real process."""

import pickle
import subprocess
import sys

from adalens.lsp.columns import UTF_16
from adalens.lsp.errand import Errand
from adalens.project.settings import Settings
from lsp.editor import PUBLISH, WATCHING

ON = {"checkClosedFiles": True}
SPEC = "package Shapes is\n   Sides : constant := 4;\nend Shapes;\n"
USER = "with Shapes;\nprocedure User is\n   N : Positive := Shapes.Sides;\nbegin\n   null;\nend User;\n"
WRONG = USER.replace("Sides", "Side")


def codes(diagnostics):
    return [each["code"] for each in diagnostics]


def save(editor, name):
    editor.write({name: editor.texts[name]})
    editor.notify("textDocument/didSave", textDocument={"uri": editor.uri(name)})


def test_a_saved_spec_breaks_and_mends_a_closed_caller(editor):
    editor.write({"shapes.ads": SPEC, "user.adb": USER, "json.py": "raise SystemExit"})
    editor.initialize(options=ON)
    editor.open("shapes.ads")
    editor.replace("shapes.ads", "4", "4.0")
    save(editor, "shapes.ads")
    assert codes(editor.republished("user.adb")) == ["type-mismatch"]
    editor.replace("shapes.ads", "4.0", "4")
    save(editor, "shapes.ads")
    assert editor.republished("user.adb") == []


def test_a_file_has_the_same_problems_open_and_closed(editor):
    editor.write({"shapes.ads": SPEC, "user.adb": WRONG.replace("N :", 'S : Wide_Wide_String := "😀"; N :')})
    editor.initialize(options=ON)
    closed = editor.republished("user.adb")
    assert codes(closed) == ["undeclared-name"]
    assert editor.open("user.adb") == closed
    assert editor.replace("user.adb", "Side", "Sides") == []
    editor.close("user.adb")
    assert editor.republished("user.adb") == closed  # the edit was not saved


def test_problems_go_with_their_file_or_the_setting(editor):
    editor.write({"shapes.ads": SPEC, "user.adb": WRONG, "other.adb": WRONG.replace("User", "Other")})
    editor.initialize(WATCHING, options=ON)
    while not {editor.uri("user.adb"), editor.uri("other.adb")} <= editor.published.keys():
        editor.next(PUBLISH)
    (editor.root / "other.adb").unlink()
    editor.report("other.adb", 3)
    assert editor.republished("other.adb") == []
    editor.notify("workspace/didChangeConfiguration", settings={"adalens": {"checkClosedFiles": False}})
    assert editor.republished("user.adb") == []


def test_the_process_ends_with_its_input(tmp_path, monkeypatch):
    """It would otherwise wait for ever here."""
    monkeypatch.setenv("ADALENS_CACHE_DIR", str(tmp_path / "cache"))
    program = "from adalens.cli import background as b; import time; b.Round.run = lambda _: time.sleep(1e6); b.main()"
    errand = Errand({Settings(): [tmp_path]}, set(), [], None, UTF_16, False)
    assert subprocess.run([sys.executable, "-c", program], input=pickle.dumps(errand), timeout=60).returncode == 0
