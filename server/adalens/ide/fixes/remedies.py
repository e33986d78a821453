"""The fixes that a diagnostic carries or calls for, as edits by offset."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from adalens.diagnostics.catalogue.overloading import NO_MATCHING_OPERATOR
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, RemedyKind
from adalens.ide.clauses import add_use_type, add_with
from adalens.ide.edits import QuickFix, TextEdit
from adalens.ide.fixes.bridges import Effect
from adalens.ide.fixes.case_choices import add_choices
from adalens.ide.fixes.conforming import conform
from adalens.ide.fixes.missing_bodies import add_bodies
from adalens.ide.fixes.overridings import add_overridings
from adalens.ide.fixes.retyping import Rewrite, as_fixes, rewrites
from adalens.ide.layout import newline_at
from adalens.resolve.core.remedies import Misfit
from adalens.text.source import Source

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis


def plain_fixes(analysis: Analysis, diagnostic: Diagnostic) -> Iterator[QuickFix]:
    source = analysis.tree.source
    for fix in diagnostic.fixes:
        if isinstance(fix, Fix):
            edits = sorted((_located(source, edit) for edit in fix.edits), key=lambda edit: (edit.start, edit.end))
            if edits:
                yield QuickFix(fix.title, tuple(edits), fix.certain, fix.may_change_value)
        elif fix.kind is RemedyKind.WITH:
            yield from add_with(analysis, source.offset(fix.end - 1), fix.text)
        elif fix.kind is RemedyKind.USE_TYPE:
            yield from add_use_type(analysis, source.offset(fix.start), fix.text)
        elif fix.kind is RemedyKind.CASE_CHOICES:
            yield from add_choices(analysis.tree, source.offset(fix.start), fix.text)
        elif fix.kind is RemedyKind.BODY:
            yield from add_bodies(analysis, source.offset(fix.start))
        elif fix.kind is RemedyKind.OVERRIDINGS:
            yield from add_overridings(analysis, source.offset(fix.start))
        elif fix.kind is RemedyKind.CONFORM:
            yield from conform(analysis, source.offset(fix.start))


def rewrites_for(analysis: Analysis, diagnostic: Diagnostic) -> list[Rewrite]:
    return rewrites(analysis.tree.source, (each for each in diagnostic.fixes if isinstance(each, Misfit)))


def retypings(analysis: Analysis, diagnostic: Diagnostic) -> list[QuickFix]:
    return as_fixes(analysis.tree.source.text, rewrites_for(analysis, diagnostic))


def certain_plain_fix(analysis: Analysis, diagnostic: Diagnostic) -> QuickFix | None:
    return next((fix for fix in plain_fixes(analysis, diagnostic) if fix.certain), None)


def next_step(analysis: Analysis, error: Diagnostic) -> QuickFix | None:
    """For an error that a fix has uncovered: the fix that follows from it, with no more guessing."""
    if error in analysis.tree.diagnostics:
        return None
    if (fix := certain_plain_fix(analysis, error)) is not None:
        return fix
    if error.rule is NO_MATCHING_OPERATOR and len(plain := list(plain_fixes(analysis, error))) == 1:
        return plain[0]
    found = [each for each in rewrites_for(analysis, error) if each.bridge.effect is not Effect.DERIVES]
    return next(iter(as_fixes(analysis.tree.source.text, found)), None)


def _located(source: Source, edit: Edit) -> TextEdit:
    if edit.after and edit.start == edit.end:
        start = end = source.offset(edit.start - 1) + 1
    else:
        start, end = source.span(edit.start, edit.end)
    return TextEdit(start, end, re.sub(r"\r?\n", newline_at(source.text, start), edit.text))
