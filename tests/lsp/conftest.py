import pytest

from lsp.editor import Editor


@pytest.fixture
def editor(tmp_path):
    """With a server of its own, not yet initialized, in a folder whose name needs escaping."""
    root = tmp_path / "café #1"
    root.mkdir()
    editor = Editor(root)
    yield editor
    editor.quit()


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    editor = Editor(tmp_path_factory.mktemp("shared"))
    editor.initialize()
    yield editor
    editor.quit()


@pytest.fixture
def shared(running):
    """A server that announces no capabilities, for tests that leave nothing on disk."""
    yield running
    for name in list(running.texts):
        running.close(name)
