"""Navigation and rename over the protocol."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from adalens.lsp import searches
from adalens.lsp.navigation import Navigation
from lsp.stepped import Server, never

FILES = {
    "p.ads": "package P is\n   Count : Integer := 0;\n   procedure Bump;\nend P;\n",
    "p.adb": "package body P is\n   procedure Bump is\n   begin\n      Count := Count + 1;\n   end Bump;\nend P;\n",
    "main.adb": 'with P;\nprocedure Main is\n   S : String := "é"; N : Integer := P.Count;\nbegin\n   P.Bump;\nend;\n',
}
RICH = {
    "workspace": {
        "workspaceEdit": {"documentChanges": True, "resourceOperations": ["rename"], "changeAnnotationSupport": {}}
    },
    "textDocument": {"rename": {"prepareSupport": True}},
}


def start(editor, capabilities=None):
    editor.write({**FILES, "main.adb": FILES["main.adb"].encode("latin-1")})
    result = editor.initialize(capabilities)
    editor.open("p.ads")
    return result["capabilities"]


def spot(location):
    at = location["range"]["start"]
    return f"{location['uri'].rpartition('/')[2]}:{at['line']}:{at['character']}"


def test_navigation(editor):
    legend = start(editor)["semanticTokensProvider"]["legend"]
    uses = ["main.adb:2:39", "p.adb:3:6", "p.adb:3:15"]
    for declarations, expected in ((False, uses), (True, [*uses, "p.ads:1:3"])):
        found = editor.ask("references", "p.ads", "Count", context={"includeDeclaration": declarations})
        assert list(map(spot, found)) == expected
    assert list(map(spot, editor.ask("implementation", "p.ads", "Bump"))) == ["p.adb:1:13"]
    assert [spot(each["location"]) for each in editor.request("workspace/symbol", query="cnt")] == ["p.ads:1:3"]
    (item,) = editor.ask("prepareCallHierarchy", "p.ads", "Bump")
    (caller,) = editor.request("callHierarchy/incomingCalls", item=item)
    assert (caller["from"]["name"], caller["fromRanges"][0]["start"]["line"]) == ("Main", 4)
    assert [each["to"] for each in editor.request("callHierarchy/outgoingCalls", item=caller["from"])] == [item]

    editor.open("p.adb")
    assert [each["kind"] for each in editor.ask("documentHighlight", "p.adb", "Count")] == [3, 2]
    assert list(map(spot, editor.ask("declaration", "p.adb", "Bump"))) == ["p.ads:2:13"]
    assert editor.ask("typeDefinition", "p.adb", "Count") == []
    assert editor.ask("foldingRange", "p.adb") == [{"startLine": 0, "endLine": 4}, {"startLine": 1, "endLine": 3}]
    (selection,) = editor.ask("selectionRange", "p.adb", positions=[{"line": 3, "character": 16}])
    assert editor.excerpt("p.adb", selection["parent"]["range"]) == "Count + 1"
    line = {"start": {"line": 3, "character": 0}, "end": {"line": 3, "character": 24}}
    variable, written = legend["tokenTypes"].index("variable"), 1 << legend["tokenModifiers"].index("modification")
    data = editor.ask("semanticTokens/range", "p.adb", range=line)["data"]
    assert data == [3, 6, 5, variable, written, 0, 9, 5, variable, 0]
    assert len(editor.ask("semanticTokens/full", "p.adb")["data"]) == 6 * 5


def refusal(editor, at, new):
    where = {"textDocument": {"uri": editor.uri("p.ads")}, "position": editor.position("p.ads", at)}
    return editor.attempt("textDocument/rename", **where, newName=new)["error"]


def test_rename_for_a_plain_editor(editor):
    start(editor)
    changes = editor.ask("rename", "p.ads", "Count", newName="Total")["changes"]
    assert {uri: len(edits) for uri, edits in changes.items()} == {
        editor.uri(name): count for name, count in (("p.ads", 1), ("p.adb", 2), ("main.adb", 1))
    }
    assert refusal(editor, 16, "loop") == {"code": -32803, "message": "Cannot rename: `loop` is a reserved word"}
    assert "cannot rename files" in refusal(editor, 8, "Q")["message"]
    assert editor.open("p.adb") == []


def test_rename_with_versions_files_and_a_warning_of_encodings(editor):
    assert start(editor, RICH)["renameProvider"]["prepareProvider"]
    assert editor.ask("prepareRename", "p.ads", "ount")["placeholder"] == "Count"
    edit = editor.ask("rename", "p.ads", 8, newName="Q")
    main, body, spec, *moves = edit["documentChanges"]
    assert [each["textDocument"]["version"] for each in (main, body, spec)] == [None, None, 1]
    assert edit["changeAnnotations"][main["edits"][0]["annotationId"]]["needsConfirmation"]
    assert "annotationId" not in body["edits"][0]
    assert [(each["oldUri"], each["newUri"]) for each in moves] == [
        (editor.uri(f"p.{suffix}"), editor.uri(f"q.{suffix}")) for suffix in ("adb", "ads")
    ]


class Stepped(Server):
    """With a search for `Count` under way."""

    def __init__(self, root):
        for name, text in FILES.items():
            (root / name).write_text(text, "utf-8")
        self.progress = []
        super().__init__(root, {"p.ads": FILES["p.ads"]})
        self.navigation = Navigation(self, self.session, never)
        params = types.ReferenceParams(
            context=types.ReferenceContext(True),
            text_document=types.TextDocumentIdentifier(self.uri("p.ads")),
            position=types.Position(1, 4),
            work_done_token="t",
        )
        self.steps = self.navigation.requests[types.TEXT_DOCUMENT_REFERENCES](params)
        for _ in range(4):
            next(self.steps)

    def notify(self, method, params):
        super().notify(method, params)
        if method == types.PROGRESS:
            self.progress.append(params["value"]["kind"])

    def result(self):
        with pytest.raises(StopIteration) as end:
            while True:
                next(self.steps)
        return end.value.value


@pytest.fixture
def stepped(tmp_path, monkeypatch):
    monkeypatch.setattr(searches, "_QUIET", 0)
    monkeypatch.setattr(searches, "_INTERVAL", 0)
    return Stepped(tmp_path)


def test_a_search_follows_an_edit(stepped):
    stepped.edit("p.ads", 0, 0, "--  new\n")
    stepped.settle()
    assert list(map(spot, stepped.result())) == ["main.adb:2:39", "p.adb:3:6", "p.adb:3:15", "p.ads:2:3"]
    assert [stepped.progress[0], *set(stepped.progress[1:-1]), stepped.progress[-1]] == ["begin", "report", "end"]


def test_a_search_ends_if_its_name_is_edited(stepped):
    stepped.edit("p.ads", 16, 21, "Other")
    with pytest.raises(JsonRpcException, match="has changed"):
        stepped.result()
    assert stepped.progress[-1] == "end"


def test_a_search_is_cancelled_from_its_progress(stepped):
    stepped.navigation.searches.cancel(types.WorkDoneProgressCancelParams("t"))
    with pytest.raises(JsonRpcException, match="cancelled"):
        stepped.result()
    assert stepped.progress[-1] == "end"
