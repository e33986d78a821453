"""The files of one project: loaded when needed, forgotten when what they depend on changes.

Paths are absolute. Use a workspace from one thread only, started by `stack.deep_thread` or `stack.run_deep`.
"""

from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from adalens.lookup.memos import forget_if_many
from adalens.project.project import Project
from adalens.syntax.dialect import Dialect
from adalens.syntax.parser import parse
from adalens.syntax.reparse import reparse
from adalens.syntax.tree import Tree
from adalens.text.source import Source
from adalens.workspace.analysis import Analysis
from adalens.workspace.incremental import absorb_change, absorb_edit
from adalens.workspace.invalidation import Change, Outdated


class Workspace:
    def __init__(self, project: Project, trees: dict[Path, Tree] | None = None) -> None:
        """`trees` is for those of closed files, and may be shared with other workspaces."""
        self.project = project
        self._texts: dict[Path, str] = {}  # of open documents
        self._open_trees: dict[Path, Tree] = {}
        self._closed_trees = {} if trees is None else trees
        self._analyses: dict[Path, Analysis] = {}
        self._unreadable: set[Path] = set()
        self._keeps_meanings = False  # of closed files too
        self._searched: set[Path] = set()  # of these even if they are predefined
        self._generation = project.generation

    def open(self, path: Path, text: str) -> None:
        """Open a document, or replace its whole text. Meanings are kept for open documents only."""
        self._texts[path] = text
        self.project.set_overlay(path, text)
        self._discard(path)

    def edit(self, path: Path, start: int, end: int, text: str) -> None:
        """Replace the text between two offsets of an open document."""
        old = self._texts[path]
        new = self._texts[path] = old[:start] + text + old[end:]
        self.project.set_overlay(path, new)
        tree, analysis = self._open_trees.get(path), self._analyses.get(path)
        if tree is None or tree.source.text != old or self.project.preprocess(path, new) is not new:
            self._discard(path)
            return
        damage = (list(tree.damaged), list(tree.diagnostics))
        edit = reparse(tree, start, end, text)
        if edit is None:
            self._discard(path)
        elif analysis is not None:
            is_damage_changed = damage != (tree.damaged, tree.diagnostics)
            self._spread(analysis, partial(absorb_edit, analysis, edit, is_damage_changed))

    def close(self, path: Path) -> None:
        self._texts.pop(path, None)
        self.project.set_overlay(path, None)
        self._discard(path)

    def changed_on_disk(self, path: Path) -> None:
        """A file or a folder was created, changed or deleted."""
        self.project.refresh(path)
        known = (*self._analyses, *self._unreadable) if path.suffix.lower() not in (".ads", ".adb") else (path,)
        for each in [each for each in known if each not in self._texts and each.is_relative_to(path)]:
            self._discard(each)

    def text(self, path: Path) -> str:
        """Of an open document."""
        return self._texts[path]

    def is_current(self, path: Path) -> bool:
        """Whether `check` has nothing left to do for this file."""
        self._revalidate()
        return path in self._analyses and self._analyses[path].checker.is_done

    def check(self, path: Path, should_stop: Callable[[], bool] | None = None) -> Analysis:
        """Check a whole file. Raises `OSError` if it cannot be read.

        `should_stop` is asked between bodies. If it says so, `is_current` stays false, and the next call goes on.
        """
        self._revalidate()
        forget_if_many()
        analysis = self._analysis(path)
        analysis.checker.run(should_stop)
        return analysis

    def unchecked(self, path: Path) -> Analysis:
        """A file's analysis, open or closed, with its meanings kept and perhaps nothing checked. Raises `OSError`."""
        if not self._keeps_meanings:
            self._keeps_meanings = True
            files = self._analyses.values()
            self._invalidate([each for each in files if each.file.meanings is None and not each.file.is_predefined])
        self._searched.add(path)
        if path in self._analyses and self._analyses[path].file.meanings is None:
            self._invalidate([self._analyses[path]])
        self._revalidate()
        return self._analysis(path)

    def release(self, path: Path) -> None:
        """Free a checked file's memory, if it declares nothing that other files may use."""
        analysis = self._analyses.get(path)
        if (
            analysis is not None
            and path not in self._texts
            and analysis.units.is_self_contained
            and not analysis.readers
        ):
            self._invalidate([analysis])
            self._closed_trees.pop(path, None)

    def inputs(self, path: Path) -> list[Analysis]:
        """The analyses that a checked file's results may depend on, its own first. Each has its `lookups`."""
        found = [self._analyses[path]]
        seen = set(found)
        for analysis in found:
            for each in analysis.loaded:
                if each not in seen:
                    seen.add(each)
                    found.append(each)
        return found

    def scratch(self, path: Path, text: str, *, keeps_meanings: bool = False) -> Analysis:
        """Check a text as if the file had it. The workspace is left as it was."""
        self._revalidate()
        analysis = Analysis(path, self._parse(path, text), self.project, self._load, keeps_meanings)
        analysis.checker.run(None)
        for each in analysis.loaded:
            each.readers.pop(analysis, None)
        return analysis

    def _parse(self, path: Path, text: str, known: Tree | None = None) -> Tree:
        written, text = text, self.project.preprocess(path, text)
        switches = Dialect(self.project.std(path), self.project.options(path).extensions)
        if known is not None and known.switches == switches and known.source.text == text:
            known.source.is_preprocessed = text is not written
            return known
        may_be_bytes = self.project.may_be_bytes(path, text)
        return parse(Source(path, text, may_be_bytes=may_be_bytes, is_preprocessed=text is not written), *switches)

    def _analysis(self, path: Path) -> Analysis:
        analysis = self._analyses.get(path)
        if analysis is None:
            is_open = path in self._texts
            trees = self._open_trees if is_open else self._closed_trees
            tree = trees.get(path)
            if tree is None or not is_open:
                tree = trees[path] = self._parse(path, self.project.read(path), tree)
            keeps_meanings = (
                is_open or path in self._searched or (self._keeps_meanings and not self.project.is_predefined(path))
            )
            analysis = self._analyses[path] = Analysis(path, tree, self.project, self._load, keeps_meanings)
        return analysis

    def _load(self, path: Path) -> Analysis | None:
        try:
            return self._analysis(path)
        except OSError:
            self._unreadable.add(path)
            return None

    def _spread(self, edited: Analysis, absorb: Callable[[], Change]) -> None:
        """Pass a change on to the files that have read this one, and theirs to those that have read them."""
        pending: deque[tuple[Analysis, Change, Callable[[], Change]]] = deque([(edited, Change(), absorb)])
        told: dict[Analysis, Change] = {}
        while pending:
            analysis, received, absorb = pending.popleft()
            if self._analyses.get(analysis.path) is not analysis:
                continue
            try:
                change = absorb() | received
            except Outdated:
                self._invalidate([analysis])
                continue
            if analysis.checker.has_other_stubs:
                analysis.checker.has_other_stubs = False
                self._invalidate([each for each in analysis.readers if each.is_subunit])
            for reader in analysis.readers if change else ():
                if news := change - told.get(reader, Change()):
                    told[reader] = news | told.get(reader, Change())
                    pending.append((reader, news, partial(absorb_change, reader, news)))

    def _discard(self, path: Path) -> None:
        self._open_trees.pop(path, None)
        if path in self._analyses:
            self._invalidate([self._analyses[path]])
        elif path in self._unreadable:
            self._unreadable.discard(path)
            self._invalidate([each for each in self._analyses.values() if path in each.lookups.values()])

    def _invalidate(self, analyses: Iterable[Analysis]) -> None:
        """Forget what is known of these files and of all that have read them. Their trees stay."""
        pending = list(analyses)
        while pending:
            analysis = pending.pop()
            if self._analyses.get(analysis.path) is analysis:
                del self._analyses[analysis.path]
                pending += analysis.readers
                for each in analysis.loaded:
                    each.readers.pop(analysis, None)

    def _revalidate(self) -> None:
        """A file may have begun or ceased to declare a unit that was looked for."""
        if self._generation != (generation := self.project.generation):
            self._generation = generation
            find, absence = self.project.find, self.project.absence
            self._invalidate(
                analysis
                for analysis in list(self._analyses.values())
                if any(find(name, body, analysis.path) != found for (name, body), found in analysis.lookups.items())
                or any(absence(name, body, analysis.path) != why for (name, body), why in analysis.absences.items())
            )
