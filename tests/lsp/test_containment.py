"""A file that cannot be checked gets one diagnostic, and the others are still served."""

from adalens.lsp import session
from adalens.workspace.workspace import Workspace
from lsp.stepped import Server

FILES = {"a.ads": "package A is\n   X : Integer := Cursed;\nend A;\n", "b.ads": "package B is X : T; end B;\n"}


def codes(server):
    return {name: [each["code"] for each in found] for name, found in server.diagnostics().items()}


def test_a_fault_in_the_engine(tmp_path, monkeypatch):
    check = Workspace.check

    def failing(workspace, path, should_stop=None):
        if "Cursed" in workspace.text(path):
            raise RecursionError
        return check(workspace, path, should_stop)

    monkeypatch.setattr(Workspace, "check", failing)
    server = Server(tmp_path, FILES)
    assert codes(server) == {"a.ads": ["internal-error"], "b.ads": ["undeclared-name"]}
    start = FILES["a.ads"].index("Cursed")
    server.edit("a.ads", start, start + 6, "1")
    assert codes(server) == {"a.ads": [], "b.ads": ["undeclared-name"]}


def test_a_document_that_grows_too_large_and_shrinks(tmp_path, monkeypatch):
    monkeypatch.setattr(session, "MAX_SOURCE_BYTES", 100)
    server = Server(tmp_path, FILES)
    server.settle()
    server.edit("b.ads", 12, 12, " " * 100)
    assert codes(server) == {"a.ads": ["undeclared-name"], "b.ads": ["limit-exceeded"]}
    server.edit("b.ads", 12, 112, " type T is new Float;")
    assert codes(server) == {"a.ads": ["undeclared-name"], "b.ads": []}
