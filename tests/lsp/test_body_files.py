"""From a specification, a code action writes into the file of its body."""

SPEC = "package Bell is\n   procedure Ring;\nend Bell;\n"
ON_RING = {"start": {"line": 1, "character": 14}, "end": {"line": 1, "character": 14}}


def actions(editor):
    return editor.ask("codeAction", "bell.ads", range=ON_RING, context={"diagnostics": []})


def test_an_open_body_is_edited(shared):
    shared.open("bell.ads", SPEC)
    assert actions(shared) == []  # this editor cannot create a file
    shared.open("bell.adb", "package body Bell is\nend Bell;\n")
    [action] = actions(shared)
    assert action["title"] == "Write the body of Ring in bell.adb"
    assert shared.apply("bell.adb", action["edit"]["changes"][shared.uri("bell.adb")]) == []
    assert actions(shared) == []


def test_a_missing_file_is_created(editor):
    editor.initialize({"workspace": {"workspaceEdit": {"documentChanges": True, "resourceOperations": ["create"]}}})
    editor.open("bell.ads", SPEC)
    [action] = actions(editor)
    creation, filling = action["edit"]["documentChanges"]
    assert creation == {"kind": "create", "uri": editor.uri("bell.adb")}
    assert editor.open("bell.adb", filling["edits"][0]["newText"]) == []
