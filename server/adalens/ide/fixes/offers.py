"""A diagnostic's fixes as edits by offset. Each is tried, and only those that resolve are offered."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import define, evolve

from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Remedy, RemedyKind
from adalens.ide.clauses import add_use_type, add_with
from adalens.ide.edits import QuickFix, TextEdit, applied
from adalens.ide.fixes.bridges import Effect
from adalens.ide.fixes.case_choices import add_choices
from adalens.ide.fixes.conforming import conform
from adalens.ide.fixes.missing_bodies import add_bodies
from adalens.ide.fixes.regrouping import regroupings
from adalens.ide.fixes.retyping import Rewrite, as_fixes, rewrites
from adalens.ide.fixes.trials import Trials
from adalens.ide.layout import newline_at, one_line
from adalens.ide.markdown import code
from adalens.resolve.core.remedies import Misfit
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace


_MOST_ADVISED = 2
_CLAUSES = (RemedyKind.WITH, RemedyKind.USE_TYPE)


@define(eq=False)
class _Offer:
    """All that is needed of a diagnostic, taken before a trial edit can outdate its positions."""

    diagnostic: Diagnostic
    span: tuple[int, int]
    fixes: list[QuickFix]
    hides: bool  # other mistakes, which mending it may uncover

    @property
    def needs_trial(self) -> bool:
        return not (self.hides and len(self.fixes) == 1 and self.fixes[0].certain)


def fixes_for_each(
    workspace: Workspace, path: Path, diagnostics: Sequence[Diagnostic], should_stop: Callable[[], bool] | None = None
) -> list[list[QuickFix]]:
    """The likeliest first. Trying them outdates the file's `Diagnostic`s, and ends once `should_stop` says so."""
    analysis = workspace.check(path)
    offers = [_offer(analysis, each) for each in diagnostics]
    trials = Trials(workspace, analysis, should_stop)
    return [
        trials.resolving(each.fixes, each.diagnostic, each.span, each.hides) if each.needs_trial else each.fixes
        for each in offers
    ]


def certain_fix(analysis: Analysis, diagnostic: Diagnostic) -> QuickFix | None:
    """The fix that has only one possible meaning, if there is one. The file is not edited, so nothing is outdated."""
    plain = next((fix for fix in _plain_fixes(analysis, diagnostic) if fix.certain), None)
    return plain or next((fix for fix in _retypings(analysis, diagnostic) if fix.certain), None)


def advice(analysis: Analysis, diagnostic: Diagnostic) -> str:
    """A diagnostic's help, with what a search by type finds: for where no quick fix can be offered."""
    is_plain = any(isinstance(each, Fix) for each in diagnostic.fixes)
    found = [] if is_plain else _rewrites(analysis, diagnostic)
    found = [each for each in found if each.bridge.effect is not Effect.ROUNDS] or found
    texts = [code(one_line(each.bridge.text, 60)) for each in found[:_MOST_ADVISED]]
    return "; ".join(filter(None, [diagnostic.help, f"write {' or '.join(texts)}" * bool(texts)]))


def _offer(analysis: Analysis, diagnostic: Diagnostic) -> _Offer:
    source = analysis.tree.source
    remedies = [each for each in diagnostic.fixes if isinstance(each, Remedy)]
    groupings = [
        evolve(fix, is_last_resort=True)
        for remedy in remedies
        if remedy.kind is RemedyKind.REGROUP
        for fix in regroupings(analysis.tree, *source.span(remedy.start, remedy.end))
    ]
    distinct: dict[str, QuickFix] = {}
    for fix in (*groupings, *_plain_fixes(analysis, diagnostic), *_retypings(analysis, diagnostic)):
        distinct.setdefault(applied(source.text, fix.edits), fix)
    hides = diagnostic in analysis.tree.diagnostics or any(each.kind in _CLAUSES for each in remedies)
    return _Offer(diagnostic, source.span(diagnostic.start, diagnostic.end), list(distinct.values()), hides)


def _rewrites(analysis: Analysis, diagnostic: Diagnostic) -> list[Rewrite]:
    return rewrites(analysis.tree.source, (each for each in diagnostic.fixes if isinstance(each, Misfit)))


def _retypings(analysis: Analysis, diagnostic: Diagnostic) -> list[QuickFix]:
    return as_fixes(analysis.tree.source.text, _rewrites(analysis, diagnostic))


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
        elif fix.kind is RemedyKind.BODY:
            yield from add_bodies(analysis, source.offset(fix.start))
        elif fix.kind is RemedyKind.CONFORM:
            yield from conform(analysis, source.offset(fix.start))
        elif fix.kind is RemedyKind.CASE_CHOICES:
            yield from add_choices(analysis.tree, source.offset(fix.start), fix.text)


def _located(source: Source, edit: Edit) -> TextEdit:
    if edit.after and edit.start == edit.end:
        start = end = source.offset(edit.start - 1) + 1
    else:
        start, end = source.span(edit.start, edit.end)
    return TextEdit(start, end, re.sub(r"\r?\n", newline_at(source.text, start), edit.text))
