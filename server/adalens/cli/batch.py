"""Checks one file after another in this process. Importing it imports the engine."""

import gc
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from adalens.cli.results import Input, Result, source_digest
from adalens.cli.status import CannotRun
from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.findings import Finding, Remark, finding_of
from adalens.project.project import Project, SourceTooLarge
from adalens.project.projects import Projects
from adalens.workspace.analysis import Analysis
from adalens.workspace.pool import Workspaces

# New objects between two collections: about 600 MB. Collecting more often costs a tenth of the time.
_COLLECT_AFTER = 4_000_000
_MOST_ADVISED = 50  # diagnostics of one file, since each takes a search


class Batch:
    """Use it on a deep thread, and on the files of one project after another."""

    def __init__(self, projects: Projects, records_inputs: bool) -> None:
        self._projects = projects
        self._workspaces = Workspaces()
        self._records_inputs = records_inputs
        self._inputs: dict[Analysis, Input] = {}
        self._owners: list[Project] = []

    def check(self, path: Path) -> Result:
        owners = self._projects.owners(path)
        if owners != self._owners:
            self._owners = owners
            self._inputs.clear()
            self._workspaces.keep(owners)
        try:
            result = _merged([self._check_in(project, path) for project in owners], owners)
        except SourceTooLarge as error:
            result = _failure(path, LIMIT_EXCEEDED, str(error.strerror))
        except OSError as error:
            raise CannotRun(f"cannot read {error.filename or path}: {error.strerror}") from None
        except Exception as error:
            if os.environ.get("ADALENS_DEBUG"):
                raise
            result = _failure(path, INTERNAL_ERROR, f"adalens failed on this file: {error!r}")
            self._workspaces = Workspaces()  # the old ones may be left half-way through anything
            self._inputs.clear()
        _collect_garbage()
        return result

    def _check_in(self, project: Project, path: Path) -> Result:
        workspace = self._workspaces.of(project)
        analysis = workspace.check(path)
        source, file = analysis.tree.source, analysis.file
        findings = tuple(_findings(project, analysis))
        result = Result(str(path), findings, _count_lines(source.text), file.expressions, file.unresolved)
        if self._records_inputs and not any(each.code == INTERNAL_ERROR.code for each in findings):
            result = result._replace(inputs=(tuple(self._input(project, each) for each in workspace.inputs(path)),))
        self._inputs.pop(analysis, None)
        workspace.release(path)
        return result

    def _input(self, project: Project, analysis: Analysis) -> Input:
        """Most files are the input of many. Their lookups only ever grow."""
        path = analysis.path
        known = self._inputs.get(analysis) or Input(str(path), source_digest(project, path, analysis.tree.source.text))
        if len(known.lookups) + len(known.absences) != len(analysis.lookups) + len(analysis.absences):
            lookups = tuple((name, body, str(found or "")) for (name, body), found in analysis.lookups.items())
            absences = tuple((name, body, repr(why)) for (name, body), why in analysis.absences.items())
            known = known._replace(lookups=lookups, absences=absences)
        self._inputs[analysis] = known
        return known


def _merged(results: Sequence[Result], projects: Sequence[Project]) -> Result:
    """What each project finds in a file that they share. Where they differ, a note says which found it."""
    if len(results) == 1:
        return results[0]
    finders: dict[tuple[int, int, str, str], tuple[Finding, list[str]]] = {}
    for result, project in zip(results, projects, strict=True):
        for each in result.findings:
            finders.setdefault((each.line, each.column, each.code, each.message), (each, []))[1].append(project.name)
    findings = []
    for _, (finding, names) in sorted(finders.items()):
        if len(names) < len(projects):  # and a fix for one could break another
            note = Remark(f"when it is built for {', '.join(names)}")
            finding = finding._replace(notes=(*finding.notes, note), is_fixable=False)
        findings.append(finding)
    inputs = tuple(each.inputs[0] for each in results) if all(each.inputs for each in results) else ()
    return min(results, key=lambda each: each.unresolved)._replace(findings=tuple(findings), inputs=inputs)


def _findings(project: Project, analysis: Analysis) -> Iterator[Finding]:
    for index, diagnostic in enumerate(analysis.diagnostics):
        finding = finding_of(diagnostic)
        if diagnostic.fixes:
            from adalens.ide.fixes import advice, certain_fix
            from adalens.ide.library import library_of

            try:
                finding = finding._replace(is_fixable=certain_fix(analysis, diagnostic) is not None)
                if index < _MOST_ADVISED:
                    finding = finding._replace(help=advice(analysis, diagnostic, library_of(project)))
            except Exception:  # a fault in the search for advice must not cost the file its findings
                if os.environ.get("ADALENS_DEBUG"):
                    raise
        yield finding


def _count_lines(text: str) -> int:
    ends = text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0)
    return ends + (text[-1:] not in "\r\n")


def _failure(path: Path, rule: Rule, message: str) -> Result:
    return Result(str(path), (Finding(str(path), 1, 1, 1, 1, rule.severity.value, rule.code, message, rule.clause),))


def _collect_garbage() -> None:
    """Where the collector is off, free the released bodies now and then. What survives is never looked at again."""
    if not gc.isenabled() and gc.get_count()[0] > _COLLECT_AFTER:
        gc.collect()
        gc.freeze()
