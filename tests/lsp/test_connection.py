"""What a newer editor may send."""


def test_values_that_an_enumeration_lacks_are_ignored(editor):
    capabilities = {
        "general": {"positionEncodings": ["utf-64", "utf-16"]},
        "textDocument": {
            "hover": {"contentFormat": ["asciidoc", "markdown"]},
            "documentSymbol": {"symbolKind": {"valueSet": [1, 99]}},
            "publishDiagnostics": {"tagSupport": {"valueSet": [1, 2, 3]}},
        },
        "workspace": {"workspaceEdit": {"resourceOperations": ["rename", "copy"], "failureHandling": "retry"}},
    }
    assert editor.initialize(capabilities, trace="compact")["serverInfo"]["name"] == "adalens"
    assert editor.open("p.ads", "package P is\n   X : Integer;\nend P;\n") == []
    assert editor.headline("p.ads", "X :") == "X : Integer"
