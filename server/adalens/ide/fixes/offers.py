"""A diagnostic's fixes as edits by offset. Where there are several, each is tried, and only the best are offered."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import define

from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Remedy, RemedyKind, Severity
from adalens.ide.clauses import add_use_type, add_with
from adalens.ide.edits import QuickFix, TextEdit, applied, merged
from adalens.ide.fixes.case_choices import add_choices
from adalens.ide.fixes.regrouping import regroupings
from adalens.ide.layout import newline_at
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace


@define(eq=False)
class _Offer:
    """All that is needed of a diagnostic, taken before a trial edit can outdate its positions."""

    span: tuple[int, int]
    fixes: list[QuickFix]
    guesses: list[QuickFix]  # regroupings, of use only if they mend it


def fixes_for_each(
    workspace: Workspace, path: Path, diagnostics: Sequence[Diagnostic], should_stop: Callable[[], bool] | None = None
) -> list[list[QuickFix]]:
    """The likeliest first. Trying them outdates the file's `Diagnostic`s, and ends once `should_stop` says so."""
    analysis = workspace.check(path)
    offers = [_offer(analysis, each) for each in diagnostics]
    trial = _Trial(workspace, analysis, should_stop)
    return [trial.mending(offer.guesses, offer.span) + trial.best(offer.fixes, offer.span) for offer in offers]


def certain_fix(analysis: Analysis, diagnostic: Diagnostic) -> QuickFix | None:
    """The fix that has only one possible meaning, if there is one. Nothing is tried, so nothing is outdated."""
    return next((fix for fix in _plain_fixes(analysis, diagnostic) if fix.certain), None)


def _offer(analysis: Analysis, diagnostic: Diagnostic) -> _Offer:
    source = analysis.tree.source
    span, fixes = source.span(diagnostic.start, diagnostic.end), list(_plain_fixes(analysis, diagnostic))
    groupings = [
        fix
        for remedy in diagnostic.fixes
        if isinstance(remedy, Remedy) and remedy.kind is RemedyKind.REGROUP
        for fix in regroupings(analysis.tree, *source.span(remedy.start, remedy.end))
    ]
    return _Offer(span, fixes, groupings)


def _plain_fixes(analysis: Analysis, diagnostic: Diagnostic) -> Iterator[QuickFix]:
    source = analysis.tree.source
    for fix in diagnostic.fixes:
        if isinstance(fix, Fix):
            edits = sorted((_located(source, edit) for edit in fix.edits), key=lambda edit: (edit.start, edit.end))
            if edits:
                yield QuickFix(fix.title, tuple(edits), fix.certain)
        elif fix.kind is RemedyKind.WITH:
            yield from add_with(analysis, source.offset(fix.end - 1), fix.text)
        elif fix.kind is RemedyKind.USE_TYPE:
            yield from add_use_type(analysis, source.offset(fix.start), fix.text)
        elif fix.kind is RemedyKind.CASE_CHOICES:
            yield from add_choices(analysis.tree, source.offset(fix.start), fix.text)


def _located(source: Source, edit: Edit) -> TextEdit:
    if edit.after and edit.start == edit.end:
        start = end = source.offset(edit.start - 1) + 1
    else:
        start, end = source.span(edit.start, edit.end)
    return TextEdit(start, end, re.sub(r"\r?\n", newline_at(source.text, start), edit.text))


class _Trial:
    """Checks a file as it would be after a fix."""

    def __init__(self, workspace: Workspace, analysis: Analysis, should_stop: Callable[[], bool] | None) -> None:
        self._workspace = workspace
        self._path = analysis.path
        self._is_open = analysis.file.meanings is not None
        self._text = workspace.text(self._path) if self._is_open else workspace.project.read(self._path)
        self._errors = sum(each.severity is Severity.ERROR for each in analysis.diagnostics)
        self._should_stop = should_stop

    def mending(self, fixes: list[QuickFix], span: tuple[int, int]) -> list[QuickFix]:
        return [fix for score, fix in self._scored(fixes, span) if score == 0]

    def best(self, fixes: list[QuickFix], span: tuple[int, int]) -> list[QuickFix]:
        """One mistake can hide another, so the least bad will do. Those that there was no time to try come last."""
        scored = self._scored(fixes, span) if len(fixes) > 1 else []
        least = min((score for score, _ in scored), default=0)
        return [fix for score, fix in scored if score == least] + fixes[len(scored) :]

    def _scored(self, fixes: list[QuickFix], span: tuple[int, int]) -> list[tuple[int, QuickFix]]:
        wanted = takewhile(lambda _: self._should_stop is None or not self._should_stop(), fixes)
        return [(self._score(fix, span), fix) for fix in wanted]

    def _score(self, fix: QuickFix, span: tuple[int, int]) -> int:
        """Zero if it clears the error at this span and adds none."""
        edit = merged(self._text, fix.edits)
        starts = self._errors_after(edit)
        growth = len(edit.text) - (edit.end - edit.start)
        low, high = min(span[0], edit.start), max(span[1], edit.end) + growth
        return max(len(starts) - self._errors + 1, sum(low <= start < high for start in starts))

    def _errors_after(self, edit: TextEdit) -> list[int]:
        if self._is_open:
            found = self._workspace.diagnostics_after(self._path, edit.start, edit.end, edit.text)
            return [start for start, _, each in found if each.severity is Severity.ERROR]
        analysis = self._workspace.scratch(self._path, applied(self._text, [edit]))
        return [each.start for each in analysis.diagnostics if each.severity is Severity.ERROR]
