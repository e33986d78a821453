"""Closed files in a folder. A line `== NAME` starts a file, `«»` mark names and `¦` marks the cursor."""

import re

from adalens.ide.classify import name_at
from adalens.ide.navigation.rename import rename
from adalens.ide.navigation.search import Memory, Search
from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.workspace import Workspace


def finished(steps):
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


class Desk:
    """Files in `lib/` are a library's: seen, but outside the workspace."""

    def __init__(self, folder, text):
        self.root, library = folder / "work", folder / "lib"
        self.root.mkdir()
        library.mkdir()
        self.marked, self.marks, self.cursor = {}, [], None
        parts = re.split(r"^== (\S+)\n", text, flags=re.MULTILINE)
        for name, marked in zip(parts[1::2], parts[2::2], strict=True):
            path = (folder if name.startswith("lib/") else self.root) / name
            self.marked[path] = marked.replace("¦", "")
            path.write_text(_plain(marked), "utf-8")
            self.marks += [(path, len(_plain(marked[: each.start()]))) for each in re.finditer("«", marked)]
            if "¦" in marked:
                self.cursor = (path, len(_plain(marked[: marked.index("¦")])))
        settings = Settings(runtime="builtin", include_dirs=(library,))
        self.workspace = Workspace(load_project(settings, [self.root]))
        self.memory = Memory()

    def sources(self):
        return sorted(self.root.glob("*.ad?"))

    def is_source(self, path):
        return path.parent == self.root

    def text(self, path):
        return self.workspace.project.read(path)

    def workspace_of(self, path):
        return self.workspace

    def search(self):
        return Search(self, self.memory, [self.root])

    def analysis(self, path):
        self.workspace.unchecked(path)
        return self.workspace.check(path)

    def name(self, at=None):
        path, offset = at or self.cursor or self.marks[0]
        return name_at(self.analysis(path), offset)

    def errors(self):
        every = (each for path in self.sources() for each in self.analysis(path).diagnostics)
        return [each.message for each in every if each.rule.severity == "error"]

    def rename(self, text, at=None, moves_files=True):
        return finished(rename(self.search(), self.name(at), text, 2022, moves_files=moves_files))

    def after(self, renaming):
        texts = {path: _plain(marked) for path, marked in self.marked.items()}
        for source, edits in renaming.edits.items():
            for edit in reversed(edits):
                texts[source.path] = texts[source.path][: edit.start] + edit.text + texts[source.path][edit.end :]
        return {path.name: text for path, text in texts.items()}

    def expected(self, text):
        """`«Old→New»` gives the text itself; any other mark stands for the new name."""
        return {
            path.name: re.sub("«[^»→]*(?:→([^»]*))?»", lambda mark: mark[1] or text, marked)
            for path, marked in self.marked.items()
        }


def _plain(marked):
    return re.sub("[«¦]|(?:→[^»]*)?(?:»|$(?!\n))", "", marked)


def places(locations):
    return sorted((each.source.path, each.start) for each in locations)
