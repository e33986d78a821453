"""Checking a file as it would be after a fix, so that only fixes that resolve are offered."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve

from adalens.diagnostics.catalogue.names import MISSING_WITH, UNDECLARED_NAME
from adalens.diagnostics.diagnostic import Diagnostic, Remedy, RemedyKind, Severity
from adalens.ide.clauses import with_clause
from adalens.ide.edits import QuickFix, TextEdit, applied, difference, merged
from adalens.ide.fixes.bridges import Effect
from adalens.ide.fixes.retyping import bridges
from adalens.ide.layout import one_line
from adalens.resolve.core.remedies import Misfit
from adalens.syntax.walk import path_to

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace

Span = tuple[int, int]


class _Error(NamedTuple):
    start: int  # offsets in the text after the fix
    end: int
    diagnostic: Diagnostic


class Trials:
    """Trying a fix outdates the analysis, so all that is needed of it is taken at the start."""

    def __init__(self, workspace: Workspace, analysis: Analysis, should_stop: Callable[[], bool] | None) -> None:
        self._workspace = workspace
        self._path = analysis.path
        self._is_open = analysis.file.meanings is not None
        self._text = workspace.text(self._path) if self._is_open else workspace.project.read(self._path)
        self._errors = Counter(_identity(each) for each in analysis.diagnostics if each.severity is Severity.ERROR)
        self._should_stop = should_stop

    def resolving(self, fixes: list[QuickFix], diagnostic: Diagnostic, span: Span, hides: bool) -> list[QuickFix]:
        """Those that leave no error where they or the diagnostic are, and of them those that leave the fewest at all.

        If the diagnostic `hides` other mistakes, as a syntax error does, one that is only uncovered does not count.
        """
        passed: list[tuple[int, QuickFix]] = []
        for fix in fixes:
            if self._should_stop is not None and self._should_stop():
                break
            if fix.may_change_value and any(each.is_last_resort and not each.may_change_value for _, each in passed):
                continue  # parentheses alone have mended it
            near, others = self._outcome(fix, diagnostic, span)
            if hides:
                near = [each for each in near if not _is_uncovered(each, fix)]
            if len(near) == 1 and not fix.is_last_resort and (longer := self._continued(fix, near[0])):
                fix = longer
                near, others = self._outcome(fix, diagnostic, span)
            if not near and not (others and fix.is_last_resort):
                passed.append((others, fix))
        least = min((count for count, _ in passed), default=0)
        return list({fix.edits: fix for count, fix in passed if count == least}.values())

    def _outcome(self, fix: QuickFix, diagnostic: Diagnostic, span: Span) -> tuple[list[_Error], int]:
        """The errors at the diagnostic or an edit that were not there before, and how many new ones are elsewhere."""
        spans = [_after(fix, span), *(_after(fix, (each.start, each.end)) for each in fix.edits)]
        errors = self._errors_after(fix)
        known = self._errors - Counter([_identity(diagnostic)])
        near, others = [], 0
        for error in sorted(errors, key=lambda each: _touches(each, spans)):
            if known[_identity(error.diagnostic)] > 0:
                known[_identity(error.diagnostic)] -= 1
            elif _touches(error, spans):
                near.append(error)
            else:
                others += 1
        return near, others

    def _continued(self, fix: QuickFix, error: _Error) -> QuickFix | None:
        """With the one further step that the error which it leaves calls for."""
        text = applied(self._text, fix.edits)
        for remedy in error.diagnostic.fixes:
            if isinstance(remedy, Misfit) and remedy.expected is not None:
                # The fix is undone by now, but the positions within one expression are as far apart as its offsets.
                start = error.start + remedy.start - error.diagnostic.start
                end = start + remedy.end - remedy.start
                found = bridges(evolve(remedy, operation=None), text[start:end])
                found = (each for each in found if each.effect is not Effect.DERIVES)
                if (bridge := min(found, key=lambda each: each.effect, default=None)) is not None:
                    step = TextEdit(start, end, bridge.text)
                    return _followed_by(self._text, fix, step, bridge.effect > Effect.KEEPS)
            elif isinstance(remedy, Remedy) and remedy.kind is RemedyKind.WITH:
                tree = self._workspace.check(self._path).tree
                if path := path_to(tree, fix.edits[0].start):
                    edits = (with_clause(tree.source, path, remedy.text), *fix.edits)
                    return evolve(fix, title=f"{fix.title}, with its with clause", edits=edits, certain=False)
        return None

    def _errors_after(self, fix: QuickFix) -> list[_Error]:
        edit = merged(self._text, fix.edits)
        if self._is_open:
            found = self._workspace.diagnostics_after(self._path, edit.start, edit.end, edit.text)
        else:
            analysis = self._workspace.scratch(self._path, applied(self._text, [edit]))
            found = [(*analysis.tree.source.span(each.start, each.end), each) for each in analysis.diagnostics]
        return [_Error(*each) for each in found if each[2].severity is Severity.ERROR]


def _identity(diagnostic: Diagnostic) -> tuple[str, str]:
    return diagnostic.rule.code, diagnostic.message


def _after(fix: QuickFix, span: Span) -> Span:
    """Where a span is after the fix, taking in the edits that touch it."""
    start, end = span
    growths = [(each, len(each.text) - (each.end - each.start)) for each in fix.edits]
    before = sum(growth for each, growth in growths if each.end < start)
    return start + before, end + sum(growth for each, growth in growths if each.start <= end)


def _touches(error: _Error, spans: list[Span]) -> bool:
    return any(error.start <= end and start <= error.end for start, end in spans)


def _is_uncovered(error: _Error, fix: QuickFix) -> bool:
    """A name that the fix did not write is undeclared whatever the fix."""
    written = [_after(fix, (each.start, each.end)) for each in fix.edits]
    is_written = any(start < error.end and error.start < end for start, end in written)
    return error.diagnostic.rule in (UNDECLARED_NAME, MISSING_WITH) and not is_written


def _followed_by(text: str, fix: QuickFix, step: TextEdit, may_change_value: bool) -> QuickFix:
    """One fix that does what a fix and an edit of its result do."""
    whole = merged(text, fix.edits)
    growth = len(whole.text) - (whole.end - whole.start)
    start, end = min(whole.start, step.start), max(whole.end + growth, step.end)
    result = applied(applied(text, [whole]), [step])[start : end + len(step.text) - (step.end - step.start)]
    edits = difference(start, text[start : end - growth], result)
    return QuickFix(f"Write `{one_line(result, 60)}`", edits, False, fix.may_change_value or may_change_value)
