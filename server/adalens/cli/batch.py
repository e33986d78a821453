"""Checks one file after another in this process. Importing it imports the engine."""

import gc
import os
from pathlib import Path

from adalens.cli.results import Input, Result, source_digest
from adalens.cli.status import CannotRun
from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic, Rule
from adalens.diagnostics.findings import Finding, finding_of
from adalens.project.project import Project, SourceTooLarge
from adalens.workspace.analysis import Analysis
from adalens.workspace.workspace import Workspace

# New objects between two collections: about 600 MB. Collecting more often costs a tenth of the time.
_COLLECT_AFTER = 4_000_000


class Batch:
    """Use it on a deep thread."""

    def __init__(self, project: Project, records_inputs: bool) -> None:
        self._project = project
        self._workspace = Workspace(self._project)
        self._records_inputs = records_inputs
        self._inputs: dict[Path, Input] = {}

    def check(self, path: Path) -> Result:
        try:
            result = self._result(self._workspace.check(path))
            self._workspace.release(path)
        except SourceTooLarge as error:
            result = _failure(path, LIMIT_EXCEEDED, str(error.strerror))
        except OSError as error:
            raise CannotRun(f"cannot read {path}: {error.strerror}") from None
        except Exception as error:
            if os.environ.get("ADALENS_DEBUG"):
                raise
            result = _failure(path, INTERNAL_ERROR, f"adalens failed on this file: {error!r}")
            self._workspace = Workspace(self._project)  # the old one may be left half-way through anything
            self._inputs.clear()
        self._inputs.pop(path, None)
        _collect_garbage()
        return result

    def _result(self, analysis: Analysis) -> Result:
        source, file = analysis.tree.source, analysis.file
        findings = tuple(finding_of(each, _is_fixable(analysis, each)) for each in analysis.diagnostics)
        lines = _count_lines(source.text)
        result = Result(str(analysis.path), findings, lines, file.expressions, file.unresolved)
        if not self._records_inputs or any(each.code == INTERNAL_ERROR.code for each in findings):
            return result
        inputs = tuple(map(self._input, self._workspace.inputs(analysis.path)))
        return result._replace(inputs=inputs)

    def _input(self, analysis: Analysis) -> Input:
        """Most files are the input of many. Their lookups only ever grow."""
        known = self._inputs.get(analysis.path) or Input(str(analysis.path), _digest_of(analysis), ())
        if len(known.lookups) != len(analysis.lookups):
            lookups = tuple((name, body, str(found or "")) for (name, body), found in analysis.lookups.items())
            known = known._replace(lookups=lookups)
        self._inputs[analysis.path] = known
        return known


def _digest_of(analysis: Analysis) -> str:
    return source_digest(analysis.tree.source.text, analysis.tree.std, analysis.file.is_predefined)


def _is_fixable(analysis: Analysis, diagnostic: Diagnostic) -> bool:
    if not diagnostic.fixes:
        return False
    from adalens.ide.fixes import certain_fix

    return certain_fix(analysis, diagnostic) is not None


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
