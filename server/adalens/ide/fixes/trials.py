"""Checking a file as it would be after a fix, so that only fixes that resolve are offered."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve

from adalens.diagnostics.catalogue.names import MISSING_WITH, UNDECLARED_NAME
from adalens.diagnostics.catalogue.syntax import MISSING_PARENTHESES
from adalens.diagnostics.catalogue.warnings import NULL_EXCLUDED, VALUE_OUT_OF_RANGE, WRONG_LENGTH
from adalens.diagnostics.diagnostic import Diagnostic, Severity
from adalens.ide.edits import QuickFix, applied, composed, merged, span_after
from adalens.ide.fixes.remedies import next_step
from adalens.ide.layout import one_line
from adalens.syntax import nodes
from adalens.syntax.tree import Tree
from adalens.syntax.walk import path_to

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace

Span = tuple[int, int]

_MOST_TRIED = 12
_MOST_STEPS = 6  # that may follow a fix, each for an error that the one before has uncovered
_LIKELY = ("required", "likely")
_SURE_TO_FAIL = (VALUE_OUT_OF_RANGE, WRONG_LENGTH, NULL_EXCLUDED)
_SIMPLE = nodes.Assignment | nodes.CallStatement | nodes.SimpleStatement | nodes.ObjectDeclaration
_Whole = _SIMPLE | nodes.Instantiation | nodes.Iterator | nodes.Expression


class Mistake(NamedTuple):
    """All that is needed of a diagnostic, taken before a trial edit can outdate its positions."""

    identity: tuple[str, str]
    span: Span
    around: Span  # of what must be right once it is mended
    hides: bool  # other mistakes, as a syntax error does, which mending it may uncover
    is_grouping: bool  # then the types say which grouping was meant, so none is to be changed


def mistake_of(tree: Tree, diagnostic: Diagnostic, hides: bool) -> Mistake:
    span = around = tree.source.span(diagnostic.start, diagnostic.end)
    whole = None if hides else next((each for each in path_to(tree, span[0]) if isinstance(each, _Whole)), None)
    if whole is not None:
        start, end = tree.source.span(whole.start, whole.end)
        around = min(start, span[0]), max(end, span[1])
    return Mistake(_identity(diagnostic), span, around, hides, diagnostic.rule is MISSING_PARENTHESES)


class _Outcome(NamedTuple):
    is_mended: bool
    left: int  # errors around the mistake that were there before
    elsewhere: int  # new errors
    step: QuickFix | None  # for the first new error around the mistake


class Trials:
    """Trying a fix outdates the analysis, so all that is needed of it is taken at the start."""

    def __init__(self, workspace: Workspace, analysis: Analysis, should_stop: Callable[[], bool] | None) -> None:
        self._workspace = workspace
        self._path = analysis.path
        self._is_open = analysis.file.meanings is not None
        self._text = workspace.text(self._path) if self._is_open else workspace.project.read(self._path)
        self._known = Counter(map(_identity, analysis.diagnostics))
        self._should_stop = should_stop or (lambda: False)

    def resolving(self, fixes: list[QuickFix], mistake: Mistake) -> list[QuickFix]:
        """Those that leave no new error around the mistake, and of them those that leave the fewest at all."""
        passed: list[tuple[int, QuickFix]] = []
        is_direct = False  # one has mended it without a further step, and kept the value
        for first in fixes[:_MOST_TRIED]:
            if self._should_stop():
                break
            if first.standing == "far-fetched" and any(each.standing in ("grouping", "guess") for _, each in passed):
                continue
            fix, outcome = first, self._outcome(first, mistake)
            may_go_on = first.standing == "guess" or (first.standing in _LIKELY and not is_direct)
            for _ in range(_MOST_STEPS * (may_go_on and not mistake.is_grouping)):
                if outcome.step is not None:
                    fix = self._followed_by(fix, outcome.step, mistake)
                    outcome = self._outcome(fix, mistake)
            if outcome.is_mended and (first.standing in _LIKELY or not outcome.elsewhere):
                passed.append((outcome.left + outcome.elsewhere, fix))
                is_direct |= fix is first and first.is_retyping and not first.may_change_value
        least = min((count for count, _ in passed), default=0)
        found = {
            applied(self._text, fix.edits): fix for count, fix in passed if count == least or fix.standing == "required"
        }
        is_disputed = any(each.standing == "guess" for each in found.values())
        return [evolve(each, certain=False) if is_disputed else each for each in found.values()]

    def _outcome(self, fix: QuickFix, mistake: Mistake) -> _Outcome:
        written = [span_after(fix.edits, (each.start, each.end)) for each in fix.edits]
        spans = [span_after(fix.edits, mistake.around), *written]
        known = self._known - Counter([mistake.identity])
        near: list[Diagnostic] = []
        left = elsewhere = 0
        with self._after(fix) as analysis:
            source = analysis.tree.source
            located = [(source.span(each.start, each.end), each) for each in analysis.diagnostics]
            for span, each in sorted(located, key=lambda pair: _touches(pair[0], spans)):
                is_error, is_near = each.severity is Severity.ERROR, _touches(span, spans)
                if known[_identity(each)] > 0:
                    known[_identity(each)] -= 1
                    left += is_error and is_near
                elif not is_near:
                    elsewhere += is_error
                elif mistake.hides:
                    near += [each] * (is_error and not _is_uncovered(each, span, written))
                elif is_error or each.rule in _SURE_TO_FAIL or _identity(each) == mistake.identity:
                    near.append(each)
            return _Outcome(not near, left, elsewhere, next_step(analysis, near[0]) if near else None)

    @contextmanager
    def _after(self, fix: QuickFix) -> Iterator[Analysis]:
        workspace, path, edit = self._workspace, self._path, merged(self._text, fix.edits)
        if not self._is_open:
            yield workspace.scratch(path, applied(self._text, [edit]))
            return
        workspace.edit(path, edit.start, edit.end, edit.text)
        try:
            yield workspace.check(path, self._should_stop)
        finally:
            workspace.edit(path, edit.start, edit.start + len(edit.text), self._text[edit.start : edit.end])

    def _followed_by(self, fix: QuickFix, step: QuickFix, mistake: Mistake) -> QuickFix:
        edits = composed(self._text, fix.edits, step.edits)
        low, high = mistake.around
        inside = [each for each in edits if low <= each.start and each.end <= high]
        if len(inside) < len(edits) and not step.is_retyping:
            title = f"{fix.title}, and {step.title[0].lower()}{step.title[1:]}"
        else:
            whole = merged(self._text, inside or edits)
            start, end = span_after(edits, (min(whole.start, mistake.span[0]), max(whole.end, mistake.span[1])))
            title = f"Write `{one_line(applied(self._text, edits)[start:end], 60)}`"
        changes = fix.may_change_value or step.may_change_value
        return evolve(fix, title=title, edits=edits, certain=fix.certain and step.certain, may_change_value=changes)


def _identity(diagnostic: Diagnostic) -> tuple[str, str]:
    return diagnostic.rule.code, diagnostic.message


def _touches(span: Span, others: list[Span]) -> bool:
    return any(span[0] <= end and start <= span[1] for start, end in others)


def _is_uncovered(error: Diagnostic, span: Span, written: list[Span]) -> bool:
    """A name that the fix did not write is undeclared whatever the fix."""
    is_written = any(start < span[1] and span[0] < end for start, end in written)
    return error.rule in (UNDECLARED_NAME, MISSING_WITH) and not is_written
