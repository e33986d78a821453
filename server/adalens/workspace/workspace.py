"""The files of one project: loaded when needed, forgotten when what they depend on changes.

Paths are absolute. Use a workspace from one thread only, started by `stack.deep_thread` or `stack.run_deep`.
"""

from collections.abc import Callable, Iterable
from pathlib import Path

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.lookup.memos import forget_if_many
from adalens.project.project import Project
from adalens.syntax.parser import parse
from adalens.syntax.tree import Tree
from adalens.text.source import Source
from adalens.workspace.analysis import Analysis
from adalens.workspace.incremental import apply_edit


class Workspace:
    def __init__(self, project: Project) -> None:
        self.project = project
        self._texts: dict[Path, str] = {}  # of open documents
        self._trees: dict[Path, Tree] = {}
        self._analyses: dict[Path, Analysis] = {}
        self._lookups_may_differ = False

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
        analysis = self._analyses.get(path)
        if analysis is None or analysis.tree.source.text != old or self.project.preprocess(path, new) is not new:
            self._discard(path)
            return
        outcome = apply_edit(analysis, start, end, text)
        if outcome == "reparse":
            self._discard(path)
        elif outcome == "recheck" or (outcome == "declarations" and self._has_subunits(path)):
            self._invalidate([path])

    def close(self, path: Path) -> None:
        self._texts.pop(path, None)
        self.project.set_overlay(path, None)
        self._discard(path)

    def changed_on_disk(self, path: Path) -> None:
        """A file or a folder was created, changed or deleted."""
        self.project.refresh(path)
        self._lookups_may_differ = True
        for each in [each for each in self._trees if each not in self._texts and each.is_relative_to(path)]:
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

    def release(self, path: Path) -> None:
        """Free a checked file's memory, if it declares nothing that other files may use."""
        analysis = self._analyses.get(path)
        if analysis is not None and path not in self._texts and analysis.units.is_self_contained:
            del self._analyses[path], self._trees[path]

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
        return analysis

    def diagnostics_after(self, path: Path, start: int, end: int, text: str) -> list[tuple[int, int, Diagnostic]]:
        """What an open document's diagnostics would be after an edit, each with its offsets in the edited text."""
        removed = self._texts[path][start:end]
        self.edit(path, start, end, text)
        try:
            analysis = self.check(path)
            return [(*analysis.tree.source.span(each.start, each.end), each) for each in analysis.diagnostics]
        finally:
            self.edit(path, start, start + len(text), removed)

    def _parse(self, path: Path, text: str) -> Tree:
        return parse(Source(path, self.project.preprocess(path, text)), self.project.std(path))

    def _analysis(self, path: Path) -> Analysis:
        analysis = self._analyses.get(path)
        if analysis is None:
            tree = self._trees.get(path)
            if tree is None:
                tree = self._trees[path] = self._parse(path, self.project.read(path))
            analysis = self._analyses[path] = Analysis(path, tree, self.project, self._load, path in self._texts)
        return analysis

    def _load(self, path: Path) -> Analysis | None:
        try:
            return self._analysis(path)
        except OSError:
            return None

    def _has_subunits(self, path: Path) -> bool:
        return any(
            body and found == path for each in self._analyses.values() for (_, body), found in each.lookups.items()
        )

    def _discard(self, path: Path) -> None:
        self._trees.pop(path, None)
        self._invalidate([path])
        self._lookups_may_differ = True

    def _invalidate(self, paths: Iterable[Path]) -> None:
        """Forget what is known of these files and of all that depend on them. Their trees stay."""
        dependants: dict[Path | None, list[Path]] = {}
        for analysis in self._analyses.values():
            for each in analysis.lookups.values():
                dependants.setdefault(each, []).append(analysis.path)
        pending = list(paths)
        while pending:
            path = pending.pop()
            self._analyses.pop(path, None)
            pending += dependants.pop(path, ())

    def _revalidate(self) -> None:
        """A file may have begun or ceased to declare a unit that was looked for."""
        if self._lookups_may_differ:
            self._lookups_may_differ = False
            find = self.project.find
            self._invalidate(
                analysis.path
                for analysis in list(self._analyses.values())
                if any(find(name, body, analysis.path) != found for (name, body), found in analysis.lookups.items())
            )
