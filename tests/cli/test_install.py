"""Each way to install gives a command that works away from the checkout."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.install

ROOT = Path(__file__).parents[2]
MAIN = "with Ada.Text_IO;\nprocedure Main is\nbegin\n   Ada.Text_IO.Put_Line (42);\nend Main;\n"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True)
    return folder


def send(server, **message):
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    server.stdin.flush()


def receive(server, wanted):
    length = 0
    for header in server.stdout:
        if header.lower().startswith(b"content-length:"):
            length = int(header.split(b":")[1])
        elif not header.strip() and wanted(message := json.loads(server.stdout.read(length))):
            return message
    pytest.fail("the server ended")


def served_diagnostics(command, path):
    with subprocess.Popen([command, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=path.parent) as server:
        start = {"processId": None, "capabilities": {}, "initializationOptions": {"runtime": "builtin"}}
        send(server, id=1, method="initialize", params={**start, "rootUri": path.parent.as_uri()})
        receive(server, lambda message: message.get("id") == 1)
        send(server, method="initialized", params={})
        document = {"uri": path.as_uri(), "languageId": "ada", "version": 1, "text": MAIN}
        send(server, method="textDocument/didOpen", params={"textDocument": document})
        published = receive(server, lambda message: message.get("method") == "textDocument/publishDiagnostics")
        send(server, id=2, method="shutdown")
        receive(server, lambda message: message.get("id") == 2)
        send(server, method="exit")
    assert server.returncode == 0
    return published["params"]["diagnostics"]


@pytest.mark.parametrize("kind", ["*.whl", "*.tar.gz", "git"])
def test_install(kind, built, tmp_path):
    if kind == "git" and not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    requirement = f"git+{ROOT.as_uri()}" if kind == "git" else next(built.glob(kind))
    programs = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", programs.parent], check=True)
    subprocess.run([sys.executable, "-m", "pip", "--python", programs.parent, "install", requirement], check=True)
    main = tmp_path / "project" / "main.adb"
    main.parent.mkdir()
    main.write_text(MAIN)

    command = [programs / "adalens", "check", "--runtime", "builtin", "--format", "json", "--no-cache"]
    done = subprocess.run(command, cwd=main.parent, capture_output=True, timeout=120)
    (found,) = json.loads(done.stdout)["diagnostics"]
    assert (done.returncode, found["line"], found["severity"]) == (1, 4, "error")
    assert [each["code"] for each in served_diagnostics(programs / "adalens", main)] == [found["code"]]
