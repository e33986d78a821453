"""Completion in the protocol's terms."""

MAIN = """procedure Main is
   Kilo : constant := 1_000;  --  A thousand.
   I : Integer := 0;
begin
   I := Ki;
   Put_Li ("a");
   for J in 1 .. 2 loop null; end loop;
end Main;
"""


def after(editor, text, **params):
    position = editor.position("main.adb", MAIN.index(text) + len(text))
    document = {"uri": editor.uri("main.adb")}
    return editor.request("textDocument/completion", textDocument=document, position=position, **params)["items"]


def test_an_item_and_its_documentation(shared):
    shared.open("main.adb", MAIN)
    first = min(after(shared, ":= Ki"), key=lambda item: item["sortText"])
    assert (first["label"], first["detail"]) == ("Kilo", "universal_integer = 1_000")
    assert shared.excerpt("main.adb", first["textEdit"]["range"]) == "Ki"
    assert "documentation" not in first
    resolved = shared.request("completionItem/resolve", **first)
    assert resolved["documentation"]["value"].endswith("A thousand.")
    assert resolved["textEdit"] == first["textEdit"]
    after(shared, "Put_Li")
    assert shared.request("completionItem/resolve", **first) == first  # it is of an earlier list
    assert shared.request("completionItem/resolve", label="x", data="?") == {"label": "x", "data": "?"}


def test_an_item_that_is_not_visible_yet(shared):
    shared.open("main.adb", MAIN)
    item = next(each for each in after(shared, "Put_Li") if each["label"] == "Put_Line")
    assert [each["newText"].strip() for each in item["additionalTextEdits"]] == ["with Ada.Text_IO;", "Ada.Text_IO."]


def test_a_dot_that_selects_nothing_opens_no_list(shared):
    shared.open("main.adb", MAIN)
    assert after(shared, "1 ..", context={"triggerKind": 2, "triggerCharacter": "."}) == []
    assert after(shared, "1 ..", context={"triggerKind": 1})
