"""A search leaves closed files partly checked. After any edits, the next one must find what a fresh start would."""

from random import Random

import pytest
from lsprotocol import types

from adalens.lsp.navigation import Navigation
from ide.navigation.desk import finished
from lsp.stepped import Server, never
from lsp.test_fresh_start import FILES, random_edit


def references(server, navigation, word):
    params = types.ReferenceParams(
        context=types.ReferenceContext(True),
        text_document=types.TextDocumentIdentifier(server.uri("shapes.ads")),
        position=server.position("shapes.ads", max(0, server.texts["shapes.ads"].find(word))),
    )
    return finished(navigation.requests[types.TEXT_DOCUMENT_REFERENCES](params))


@pytest.mark.parametrize("seed", range(8))
def test_references_after_edits(tmp_path, seed):
    random, words = Random(seed), ["Side", "Unit", "Width", "Area", "By", "Red"]
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    server = Server(tmp_path, {name: FILES[name] for name in ("shapes.ads", random.choice(list(FILES)))})
    navigation = Navigation(server, server.session, never)
    for _ in range(4):
        references(server, navigation, random.choice(words))
        name = random.choice(list(server.texts))
        start, end, new = random_edit(server.texts[name], random)
        old = server.texts[name][start:end]
        server.edit(name, start, end, new)
        if random.random() < 0.6:
            references(server, navigation, random.choice(words))
            server.edit(name, start, start + len(new), old)
    fresh = Server(tmp_path, server.texts)
    anew = Navigation(fresh, fresh.session, never)
    assert [references(server, navigation, each) for each in words] == [references(fresh, anew, each) for each in words]
