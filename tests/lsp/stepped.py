"""A server without its threads and streams."""

import re
from collections import defaultdict

from lsprotocol import types

from adalens.lsp.abilities import Abilities
from adalens.lsp.client import Client
from adalens.lsp.features import Features
from adalens.lsp.folders import Folders
from adalens.lsp.session import Session

TOKEN = re.compile(r"\w+|:=|=>|\.\.|--|\S")


def never():
    return False


class Server:
    """A test decides when work is done or interrupted."""

    def __init__(self, root, texts):
        self.root, self.texts, self.published, self.versions = root, {}, {}, defaultdict(int)
        abilities = Abilities()
        self.session = Session(Client(self, abilities), abilities, Folders([root], {"runtime": "builtin"}))
        self.features = Features(self.session, never)
        for name, text in texts.items():
            self.open(name, text)

    def notify(self, method, params):
        if method == types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS:
            self.published[params["uri"]] = params["diagnostics"]

    def uri(self, name):
        return (self.root / name).as_uri()

    def position(self, name, offset):
        lines = self.texts[name][:offset].split("\n")
        return types.Position(len(lines) - 1, len(lines[-1]))

    def open(self, name, text):
        self.texts[name] = text
        self.session.open(types.TextDocumentItem(self.uri(name), "ada", 0, text))

    def close(self, name):
        del self.texts[name]
        self.session.close(self.uri(name))

    def edit(self, name, start, end, text):
        range = types.Range(self.position(name, start), self.position(name, end))
        self.texts[name] = self.texts[name][:start] + text + self.texts[name][end:]
        self.versions[name] += 1
        self.session.change(self.uri(name), self.versions[name], [types.TextDocumentContentChangePartial(range, text)])

    def settle(self):
        while self.session.publish_owed(never) or self.session.refresh_other(never):
            pass

    def fixes(self, name):
        range = types.Range(self.position(name, 0), self.position(name, len(self.texts[name])))
        params = types.CodeActionParams(
            types.TextDocumentIdentifier(self.uri(name)), range, types.CodeActionContext([])
        )
        return self.features.answer(types.TEXT_DOCUMENT_CODE_ACTION, params)

    def diagnostics(self):
        self.settle()
        return {name: self.published[self.uri(name)] for name in self.texts}

    def hovers(self):
        found = {}
        for name, text in self.texts.items():
            for token in TOKEN.finditer(text):
                at = self.position(name, token.start())
                params = types.HoverParams(types.TextDocumentIdentifier(self.uri(name)), at)
                found[name, at.line, at.character, token[0]] = self.features.answer(types.TEXT_DOCUMENT_HOVER, params)
        return found
