"""Each request in the protocol's terms, for a bare editor and for one that can do everything."""

import pytest

from lsp.editor import Editor

MAIN = """procedure Main is
   Kilo : constant := 1_000;
   Mega : constant := Kilo * Kilo;
   B : Boolean := True;
   I : Integer := 0;
   procedure Put (Item : Integer; Width : Natural := 0) is null;
begin
   Put (I, 2);
end Main;
"""
RICH = {
    "textDocument": {
        "hover": {"contentFormat": ["plaintext"]},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
        "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": True}}},
    },
    "workspace": {"workspaceEdit": {"documentChanges": True}, "inlayHint": {"refreshSupport": True}},
}
EVERYTHING = {"start": {"line": 0, "character": 0}, "end": {"line": 99, "character": 0}}


@pytest.fixture(scope="module")
def rich(tmp_path_factory):
    editor = Editor(tmp_path_factory.mktemp("rich"))
    editor.initialize(RICH)
    yield editor
    editor.quit()


def test_hover(shared, rich):
    for editor, start in ((shared, "```ada\n"), (rich, "")):
        editor.open("main.adb", MAIN)
        hover = editor.ask("hover", "main.adb", "*")
        assert hover["contents"]["kind"] == ("markdown" if start else "plaintext")
        assert hover["contents"]["value"].startswith(f"{start}Kilo * Kilo : universal_integer = 1_000_000\n")
        assert editor.excerpt("main.adb", hover["range"]) == "Kilo * Kilo"


def test_definition(shared):
    shared.open("main.adb", MAIN)
    range = {"start": {"line": 5, "character": 13}, "end": {"line": 5, "character": 16}}
    assert shared.ask("definition", "main.adb", "Put (I,") == [{"uri": shared.uri("main.adb"), "range": range}]
    assert shared.ask("definition", "main.adb", "Boolean") == []


def test_a_fix_is_offered_applied_and_clears_its_diagnostic(shared):
    [found] = shared.open("main.adb", MAIN.replace("Put (I, 2)", "B := not I = 1"))
    [action] = shared.fixes("main.adb", found)
    assert action["title"] == "Add parentheses: not (I = 1)"
    assert shared.fixes("main.adb", found) == [action]
    assert (action["kind"], action["diagnostics"], action["isPreferred"]) == ("quickfix", [found], True)
    assert shared.ask("codeAction", "main.adb", range=EVERYTHING, context={"diagnostics": []}) == [action]
    assert shared.ask("codeAction", "main.adb", range=EVERYTHING, context={"diagnostics": [], "only": ["source"]}) == []
    assert shared.apply("main.adb", action["edit"]["changes"][shared.uri("main.adb")]) == []
    assert "B := not (I = 1);" in shared.texts["main.adb"]
    assert shared.fixes("main.adb", found) == []


def test_a_fix_names_its_version_where_the_editor_allows(rich):
    [found] = rich.open("main.adb", MAIN.replace("Put (I, 2)", "I = 1"))
    [change] = rich.fixes("main.adb", found)[0]["edit"]["documentChanges"]
    assert change["textDocument"] == {"uri": rich.uri("main.adb"), "version": rich.versions["main.adb"]}
    assert rich.apply("main.adb", change["edits"]) == []


def test_inlay_hints_are_refreshed_when_another_file_changes_them(rich):
    rich.open("sizes.ads", "package Sizes is\n   Page : constant := 4;\nend Sizes;\n")
    rich.open("books.ads", "with Sizes;\npackage Books is\n   Leaf : constant := 2 * Sizes.Page;\nend Books;\n")
    hint = {"position": {"line": 2, "character": 36}, "label": "= 8", "paddingLeft": True}
    assert rich.ask("inlayHint", "books.ads", range=EVERYTHING) == [hint]
    rich.replace("sizes.ads", "4", "5")
    rich.wait(lambda message: message.get("method") == "workspace/inlayHint/refresh")
    assert rich.ask("inlayHint", "books.ads", range=EVERYTHING) == [{**hint, "label": "= 10"}]


def test_symbols(shared, rich):
    shared.open("main.adb", MAIN)
    flat = [(each["name"], each["kind"], each["containerName"]) for each in shared.ask("documentSymbol", "main.adb")]
    assert flat[:2] == [("Main", 12, ""), ("Kilo", 14, "Main")]
    rich.open("main.adb", MAIN)
    [main] = rich.ask("documentSymbol", "main.adb")
    assert [each["name"] for each in main["children"]] == ["Kilo", "Mega", "B", "I", "Put"]
    assert rich.excerpt("main.adb", main["selectionRange"]) == "Main"
    assert rich.excerpt("main.adb", main["range"]) == MAIN.strip()


def test_signature_help(shared, rich):
    for editor, label in ((shared, "Width : Natural := 0"), (rich, [31, 51])):
        editor.open("main.adb", MAIN)
        help = editor.ask("signatureHelp", "main.adb", "2);")
        [signature] = help["signatures"]
        assert signature["label"] == "procedure Put (Item : Integer; Width : Natural := 0)"
        assert signature["parameters"][help["activeParameter"]]["label"] == label
