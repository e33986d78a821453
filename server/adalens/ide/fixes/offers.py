"""Which of the fixes for a diagnostic are offered, applied unasked, or named in its help."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve

from adalens.diagnostics.catalogue.names import PREDEFINED_UNIT_NOT_FOUND, UNDECLARED_NAME, UNIT_NOT_FOUND
from adalens.diagnostics.diagnostic import Diagnostic, Fix, Remedy, RemedyKind
from adalens.ide.edits import QuickFix, applied
from adalens.ide.fixes.guesses import guesses_at
from adalens.ide.fixes.guesses.elsewhere import misspelt_units, predefined_clauses
from adalens.ide.fixes.guesses.site import Site
from adalens.ide.fixes.regrouping import regroupings
from adalens.ide.fixes.remedies import certain_plain_fix, plain_fixes, retypings
from adalens.ide.fixes.trials import Trials, mistake_of
from adalens.ide.library import Library, library_of
from adalens.ide.markdown import code
from adalens.resolve.core.context import Scene
from adalens.resolve.core.remedies import Misfit

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis
    from adalens.workspace.workspace import Workspace

_MOST_ADVISED = 2
_NOT_FOUND = (UNDECLARED_NAME, UNIT_NOT_FOUND, PREDEFINED_UNIT_NOT_FOUND)
_CLAUSES = (RemedyKind.WITH, RemedyKind.USE_TYPE)


def fixes_for_each(
    workspace: Workspace, path: Path, diagnostics: Sequence[Diagnostic], should_stop: Callable[[], bool] | None = None
) -> list[list[QuickFix]]:
    """The likeliest first. Trying them outdates the file's `Diagnostic`s, and ends once `should_stop` says so."""
    analysis = workspace.check(path)
    library = library_of(workspace.project)
    candidates = [_candidates(analysis, each, library) for each in diagnostics]
    mistakes = [mistake_of(analysis.tree, each, _hides(analysis, each)) for each in diagnostics]
    trials = Trials(workspace, analysis, should_stop)
    return [
        fixes if mistake.hides and len(fixes) == 1 and fixes[0].certain else trials.resolving(fixes, mistake)
        for fixes, mistake in zip(candidates, mistakes, strict=True)
    ]


def certain_fix(analysis: Analysis, diagnostic: Diagnostic) -> QuickFix | None:
    """The fix that has only one possible meaning, if there is one. The file is not edited, so nothing is outdated."""
    if (plain := certain_plain_fix(analysis, diagnostic)) is not None:
        return plain
    fix = next((each for each in retypings(analysis, diagnostic) if each.certain), None)
    return None if fix is None or any(_sound_guesses(analysis, diagnostic)) else fix


def advice(analysis: Analysis, diagnostic: Diagnostic, library: Library) -> str:
    """A diagnostic's help with what a search finds, for a terminal, where no quick fix can be offered."""
    if any(isinstance(each, Fix) for each in diagnostic.fixes):
        return diagnostic.help
    found = list(islice(_sound_guesses(analysis, diagnostic), _MOST_ADVISED))
    site = _site(analysis, diagnostic, library)
    if not found and site is not None:
        found = [each for each in retypings(analysis, diagnostic) if site.resolves_with(each.edits)]
    ways = [code(each.written) for each in found[:_MOST_ADVISED] if each.may_change_value == found[0].may_change_value]
    parts = [diagnostic.help, f"write {' or '.join(ways)}" * bool(ways)]
    if diagnostic.rule is UNDECLARED_NAME and not ways and site is not None:
        parts += [f"add `{each}`" for each in predefined_clauses(site)]
    if diagnostic.rule in _NOT_FOUND and site is not None:
        parts[:0] = [f"perhaps you meant {code(each.written)}" for each in islice(misspelt_units(site), 1)]
    return "; ".join(filter(None, parts))


def _site(analysis: Analysis, diagnostic: Diagnostic, library: Library | None) -> Site | None:
    scene = next((each for each in diagnostic.fixes if type(each) is Scene), None)
    wanted = [each.expected for each in diagnostic.fixes if isinstance(each, Misfit) and each.expected]
    site = Site(analysis, scene, wanted, library) if isinstance(scene, Scene) else None
    return site if site is not None and site.path else None


def _sound_guesses(analysis: Analysis, diagnostic: Diagnostic) -> Iterator[QuickFix]:
    """Those that can be judged without editing the file, and pass."""
    if (site := _site(analysis, diagnostic, None)) is not None:
        guesses = (each for each in guesses_at(site, diagnostic.rule) if each.written)
        yield from (each for each in guesses if site.resolves_with(each.edits))


def _hides(analysis: Analysis, diagnostic: Diagnostic) -> bool:
    remedies = (each for each in diagnostic.fixes if isinstance(each, Remedy))
    return diagnostic in analysis.tree.diagnostics or any(each.kind in _CLAUSES for each in remedies)


def _candidates(analysis: Analysis, diagnostic: Diagnostic, library: Library) -> list[QuickFix]:
    source, site = analysis.tree.source, _site(analysis, diagnostic, library)
    groupings = [
        evolve(fix, standing="grouping")
        for remedy in diagnostic.fixes
        if isinstance(remedy, Remedy) and remedy.kind is RemedyKind.REGROUP
        for fix in regroupings(analysis.tree, *source.span(remedy.start, remedy.end))
    ]
    guesses = guesses_at(site, diagnostic.rule) if site else ()
    distinct: dict[tuple[str, bool], QuickFix] = {}
    for fix in (*groupings, *plain_fixes(analysis, diagnostic), *guesses, *retypings(analysis, diagnostic)):
        if fix.edits:
            distinct.setdefault((applied(source.text, fix.edits), fix.standing == "grouping"), fix)
    return list(distinct.values())
