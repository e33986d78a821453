"""The process that checks closed files for the language server. It shares the cache of `adalens check`."""

import gc
import json
import os
import pickle
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NoReturn

from adalens.cli.cache import ResultCache
from adalens.cli.results import Result
from adalens.cli.status import CannotRun
from adalens.diagnostics.diagnostic import Diagnostic, Note, Rule, Severity
from adalens.diagnostics.findings import Finding
from adalens.lsp.errand import Errand
from adalens.project.projects import Projects, load_projects
from adalens.text.source import Source
from adalens.workspace.stack import deep_thread

_REPORT_SECONDS = 0.4
# The rest is of use beside the text, but would bury these in a list of the whole project's problems.
_SHOWN = (Severity.ERROR.value, Severity.WARNING.value)


def main() -> None:
    """Work until all is done, or standard input ends."""
    gc.disable()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        errand = pickle.load(sys.stdin.buffer)
    except (EOFError, pickle.UnpicklingError):
        return  # the server has ended already
    this_round, ending = Round(errand, lambda message: print(json.dumps(message), flush=True)), threading.Lock()

    def end() -> NoReturn:
        try:
            ending.acquire()
            this_round.save()
        finally:
            os._exit(0)  # without waiting for the other thread

    def work() -> None:
        try:
            this_round.run()
        except OSError:
            pass  # the server has ended
        except Exception:
            traceback.print_exc()
        end()

    deep_thread(work)
    os.read(sys.stdin.fileno(), 1)
    end()


class Round:
    def __init__(self, errand: Errand, send: Callable[[dict[str, Any]], None]) -> None:
        self._errand = errand
        self._send = send
        self._shown = set(errand.shown)
        self._caches: dict[Projects, ResultCache] = {}

    def run(self) -> None:
        owners: dict[Path, Projects] = {}
        for settings, roots in self._errand.plan.items():
            if not self._errand.left_alone.issuperset(roots):
                projects = load_projects(settings, roots, lenient=True)
                self._caches[projects] = ResultCache(projects)
                owners |= dict.fromkeys(filter(partial(self._is_wanted, projects), projects.sources), projects)
        for path in self._shown - owners.keys():
            self._send({"path": str(path), "diagnostics": []})
        # The project that the user works in does not wait for hundreds of others to be loaded.
        first = self._near_last_save(owners)
        parts = [path for path in owners if path in first], [path for path in owners if path not in first]
        due = time.monotonic() + _REPORT_SECONDS
        for done, _ in enumerate((each for part in parts for each in self._bring_up(part, owners)), 1):
            if time.monotonic() >= due and done < len(owners):
                self._send({"done": done, "total": len(owners)})
                due = time.monotonic() + _REPORT_SECONDS

    def save(self) -> None:
        for each in list(self._caches.values()):
            each.save()

    def _is_wanted(self, projects: Projects, path: Path) -> bool:
        root = projects.discovery.root_of(str(path)).folder
        return not root or Path(root) not in self._errand.left_alone

    def _near_last_save(self, owners: dict[Path, Projects]) -> set[Path]:
        saved = self._errand.last_saved
        return set(owners[saved].owner(saved).own_sources) if saved in owners else set()

    def _bring_up(self, paths: list[Path], owners: dict[Path, Projects]) -> Iterator[None]:
        """Yields once for each file."""
        outdated: dict[Projects, list[Path]] = {}
        for path in paths:
            if result := self._caches[owners[path]].get(path):
                self._tell(owners[path], result)
                yield
            else:
                outdated.setdefault(owners[path], []).append(path)
        for projects, stale in outdated.items():
            yield from self._check(projects, stale)

    def _check(self, projects: Projects, paths: list[Path]) -> Iterator[None]:
        """In each project, first the files that a save may have mended."""
        from adalens.cli.batch import Batch
        from adalens.cli.scheduling import in_order

        batch = Batch(projects, records_inputs=True)
        paths = in_order(projects, paths)
        ranks = {owner: rank for rank, owner in enumerate([projects.owner(each) for each in paths])}
        for path in sorted(paths, key=lambda path: (ranks[projects.owner(path)], path not in self._shown)):
            try:
                result = batch.check(path)
            except CannotRun:  # it cannot be read, or has just been deleted
                result = Result(str(path), ())
            self._caches[projects].put(result)
            self._tell(projects, result)
            yield

    def _tell(self, projects: Projects, result: Result) -> None:
        path = Path(result.path)
        findings = [each for each in result.findings if each.severity in _SHOWN]
        if findings or path in self._shown:
            from adalens.lsp.diagnostics import diagnostic_json
            from adalens.lsp.documents import Documents

            errand, source_of = self._errand, cache(partial(_source, projects, path))
            found = (_diagnostic(each, source_of) for each in findings)
            as_json = [diagnostic_json(each, Documents(errand.encoding), errand.shows_related) for each in found]
            self._send({"path": result.path, "diagnostics": as_json})


def _source(projects: Projects, near: Path, file: str) -> Source:
    try:
        return Source(Path(file), projects.owner(near).read(Path(file)))
    except OSError:
        return Source(Path(file), "")


def _diagnostic(finding: Finding, source_of: Callable[[str], Source]) -> Diagnostic:
    """In a source that was never edited, a position is an offset."""

    def offset(file: str, line: int, column: int) -> int:
        source = source_of(file)
        starts = source.line_starts
        return min(starts[min(line, len(starts)) - 1] + column - 1, len(source.text))

    notes = [
        Note(each.message, source_of(each.file), *[offset(each.file, each.line, each.column)] * 2)
        if each.file
        else Note(each.message)
        for each in finding.notes
    ]
    file, rule = finding.file, Rule(finding.code, finding.clause, "", "", severity=Severity(finding.severity))
    start, end = offset(file, finding.line, finding.column), offset(file, finding.end_line, finding.end_column)
    return Diagnostic(rule, source_of(file), start, end, finding.message, help=finding.help, notes=tuple(notes))
