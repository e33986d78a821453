"""A small editor that drives a real server over its standard input and output."""

import json
import os
import queue
import re
import subprocess
import sys
import threading
from pathlib import Path

PUBLISH = "textDocument/publishDiagnostics"
COMMAND = [sys.executable, "-c", "from adalens.lsp.server import serve; raise SystemExit(serve())"]
WATCHING = {"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True, "relativePatternSupport": True}}}
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Editor:
    """Files are named relative to `root`. A place in one is given by the text that first stands there."""

    def __init__(self, root: Path) -> None:
        self.root = root
        pipe = subprocess.PIPE
        self.environment = {**os.environ, "PATH": "", "ADALENS_CACHE_DIR": str(root.parent / "cache")}
        self.process = subprocess.Popen(COMMAND, stdin=pipe, stdout=pipe, env=self.environment)
        self.encoding = "utf-16"
        self.settings = {}  # by folder URI, for the server to ask for
        self.texts, self.versions = {}, {}
        self.published = {}  # the latest, by URI
        self.log = []  # all that the server sent
        self._inbox = queue.Queue()
        self._serial = 0
        threading.Thread(target=self._read, daemon=True).start()

    def initialize(self, capabilities=None, options=None, **params):
        params = {"processId": None, "rootUri": self.root.as_uri(), **params}
        if options is None or isinstance(options, dict):
            options = {"checkClosedFiles": False, **(options or {})}
        result = self.request("initialize", capabilities=capabilities or {}, initializationOptions=options, **params)
        self.encoding = result["capabilities"]["positionEncoding"]
        self.notify("initialized")
        return result

    def quit(self):
        self.process.kill()
        self.process.wait()

    # Messages

    def send(self, *messages):
        self.send_bytes(*(json.dumps({"jsonrpc": "2.0", **each}).encode() for each in messages))

    def send_bytes(self, *bodies):
        self.process.stdin.write(b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(each), each) for each in bodies))
        self.process.stdin.flush()

    def notify(self, method, **params):
        self.send({"method": method, "params": params})

    def response(self, id):
        return self.wait(lambda message: message.get("id") == id and "method" not in message)

    def attempt(self, method, **params):
        self._serial += 1
        self.send({"id": self._serial, "method": method, "params": params})
        return self.response(self._serial)

    def request(self, method, **params):
        response = self.attempt(method, **params)
        assert "error" not in response
        return response["result"]

    def wait(self, is_wanted):
        while True:
            message = self._inbox.get(timeout=30)
            assert message is not None, "the server ended"
            self.log.append(message)
            if message.get("method") == PUBLISH:
                self.published[message["params"]["uri"]] = message["params"]
            elif "method" in message and "id" in message:
                items = (message.get("params") or {}).get("items")
                self.send({"id": message["id"], "result": items and [self.settings.get(i["scopeUri"]) for i in items]})
            if is_wanted(message):
                return message

    def next(self, method):
        return self.wait(lambda message: message.get("method") == method)["params"]

    def sent(self, method):
        return [each.get("params") for each in self.log if each.get("method") == method]

    def _read(self):
        length = 0
        for header in self.process.stdout:
            if header.startswith(b"Content-Length:"):
                length = int(header.split(b":")[1])
            elif not header.strip():
                self._inbox.put(json.loads(self.process.stdout.read(length)))
        self._inbox.put(None)

    # Documents

    def uri(self, name):
        return name if ":" in name else (self.root / name).as_uri()

    def write(self, files):
        for name, text in files.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_bytes(text.encode() if isinstance(text, str) else text)

    def report(self, name, type):
        """Tell of a change on disk: 1 is created, 2 changed and 3 deleted."""
        self.notify("workspace/didChangeWatchedFiles", changes=[{"uri": self.uri(name), "type": type}])

    def open(self, name, text=None, language="ada"):
        self.texts[name] = (self.root / name).read_bytes().decode() if text is None else text
        version = self.versions[name] = self.versions.get(name, 0) + 1
        item = {"uri": self.uri(name), "languageId": language, "version": version, "text": self.texts[name]}
        self.notify("textDocument/didOpen", textDocument=item)
        return self.diagnostics(name) if language == "ada" else None

    def close(self, name):
        del self.texts[name]
        self.notify("textDocument/didClose", textDocument={"uri": self.uri(name)})

    def change(self, name, *edits):
        """The notification for some edits by offset, each in the text that the one before leaves."""
        changes = []
        for start, end, text in edits:
            changes.append({"range": self.range(name, start, end), "text": text})
            self.texts[name] = self.texts[name][:start] + text + self.texts[name][end:]
        self.versions[name] += 1
        identifier = {"uri": self.uri(name), "version": self.versions[name]}
        return {"method": "textDocument/didChange", "params": {"textDocument": identifier, "contentChanges": changes}}

    def replace(self, name, old, new):
        start = self.texts[name].index(old)
        self.send(self.change(name, (start, start + len(old), new)))
        return self.diagnostics(name)

    def diagnostics(self, name):
        """Those of the document's present version."""
        while self.published.get(self.uri(name), {}).get("version") != self.versions[name]:
            self.next(PUBLISH)
        return self.published[self.uri(name)]["diagnostics"]

    def republished(self, name):
        """The next diagnostics that the server sends for a file."""
        while (params := self.next(PUBLISH))["uri"] != self.uri(name):
            pass
        return params["diagnostics"]

    def ask(self, feature, name, at=None, **params):
        if at is not None:
            params["position"] = self.position(name, at if isinstance(at, int) else self.texts[name].index(at))
        return self.request(f"textDocument/{feature}", textDocument={"uri": self.uri(name)}, **params)

    def headline(self, name, at):
        return self.ask("hover", name, at)["contents"]["value"].split("\n")[1]

    def fixes(self, name, diagnostic):
        return self.ask("codeAction", name, range=diagnostic["range"], context={"diagnostics": [diagnostic]})

    # Positions

    def position(self, name, offset):
        lines = re.split(r"\r\n?|\n", self.texts[name][:offset])
        codec, unit = _CODECS[self.encoding]
        return {"line": len(lines) - 1, "character": len(lines[-1].encode(codec)) // unit}

    def range(self, name, start, end):
        return {"start": self.position(name, start), "end": self.position(name, end)}

    def offset(self, name, position):
        text = self.texts[name]
        start = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))][position["line"]]
        codec, unit = _CODECS[self.encoding]
        return start + len(text[start:].encode(codec)[: position["character"] * unit].decode(codec))

    def excerpt(self, name, range):
        return self.texts[name][self.offset(name, range["start"]) : self.offset(name, range["end"])]

    def marked(self, name, diagnostics):
        return [self.excerpt(name, each["range"]) for each in diagnostics]

    def apply(self, name, edits):
        spans = [(*(self.offset(name, e["range"][end]) for end in ("start", "end")), e["newText"]) for e in edits]
        self.send(self.change(name, *reversed(spans)))
        return self.diagnostics(name)
