"""The server's life, and messages that are out of place or malformed."""

import pytest

from lsp.editor import PUBLISH

MAIN = "procedure Main is\n   X : Integer := 1;\nbegin\n   X := 2;\nend Main;\n"


def long_program(bodies):
    body = "   procedure P{0} is\n      X : Integer := {0};\n   begin\n      X := X + 1;\n   end P{0};\n"
    return "procedure Main is\n" + "".join(map(body.format, range(bodies))) + "begin\n   null;\nend Main;\n"


def test_a_whole_life(editor):
    assert editor.attempt("shutdown")["error"]["code"] == -32002
    result = editor.initialize()
    assert result["serverInfo"]["name"] == "adalens"
    assert result["capabilities"]["textDocumentSync"]["change"] == 2
    assert editor.attempt("initialize", capabilities={})["error"]["code"] == -32600
    assert editor.open("main.adb", MAIN) == []
    assert editor.request("shutdown") is None
    assert editor.attempt("textDocument/hover")["error"]["code"] == -32600
    editor.send({"method": "exit"})
    assert editor.process.wait(60) == 0


@pytest.mark.parametrize("ending", ["exit", "end of input"])
def test_ending_without_shutdown_is_a_failure(editor, ending):
    editor.initialize()
    editor.send({"method": "exit"}) if ending == "exit" else editor.process.stdin.close()
    assert editor.process.wait(60) == 1


def test_bad_messages_get_an_answer_and_do_no_harm(shared):
    shared.open("main.adb", MAIN)
    shared.send_bytes(b"{not json", b"[]", b"{}", b"\xff")
    shared.send({"method": "$/unknown"}, {"method": "$/cancelRequest", "params": {"id": "never sent"}})
    shared.notify("textDocument/didChange", textDocument=7)
    shared.notify("textDocument/didClose", textDocument={"uri": shared.uri("never_opened.adb")})
    assert shared.attempt("textDocument/formatting")["error"]["code"] == -32601
    assert shared.attempt("textDocument/hover", position="here")["error"]["code"] == -32602
    assert shared.ask("hover", "never_opened.adb", position={"line": 0, "character": 0}) is None
    assert shared.ask("hover", "main.adb", position={"line": 999, "character": 999}) is None
    assert shared.headline("main.adb", "X := 2") == "X : Integer"


def test_a_burst_of_edits_is_checked_as_one(shared):
    shared.open("main.adb", MAIN)
    before = len(shared.sent(PUBLISH))
    opening = shared.change("main.adb", (0, len(MAIN), long_program(600)))
    at, typed = shared.texts["main.adb"].index("null;"), "P1; P2; P3; P4; P5; P6; Missing; "
    shared.send(opening, *(shared.change("main.adb", (at + n, at + n, key)) for n, key in enumerate(typed)))
    assert shared.marked("main.adb", shared.diagnostics("main.adb")) == ["Missing"]
    assert len(shared.sent(PUBLISH)) - before < len(typed) / 2


def test_a_request_is_cancelled_while_the_analysis_goes_on(shared):
    shared.open("main.adb", MAIN)
    change = shared.change("main.adb", (0, len(MAIN), long_program(1500)))
    params = {"textDocument": {"uri": shared.uri("main.adb")}, "position": {"line": 2, "character": 6}}
    hover = {"id": "slow", "method": "textDocument/hover", "params": params}
    shared.send(change, hover, {"method": "$/cancelRequest", "params": {"id": "slow"}})
    assert shared.response("slow")["error"]["code"] == -32800
    assert shared.diagnostics("main.adb") == []
    assert shared.headline("main.adb", "X : Integer") == "X : Integer"
    assert [each.get("id") for each in shared.log].count("slow") == 1


def test_a_request_is_answered_for_the_text_that_it_was_asked_of(shared):
    shared.open("main.adb", MAIN)
    params = {"textDocument": {"uri": shared.uri("main.adb")}, "position": {"line": 3, "character": 8}}
    at = MAIN.index("2;")
    first, second = (shared.change("main.adb", (at, at + 1, digit)) for digit in "78")
    shared.send(first, {"id": "between", "method": "textDocument/hover", "params": params}, second)
    assert "= 7\n" in shared.response("between")["result"]["contents"]["value"]
