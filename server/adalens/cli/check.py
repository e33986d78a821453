"""`adalens check`. The engine is imported only if some file has no cached result."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from adalens.cli.cache import ResultCache
from adalens.cli.request import Request, request_of
from adalens.cli.results import Result, relative
from adalens.cli.status import ERRORS_FOUND, NO_ERRORS, CannotRun
from adalens.cli.terminal import wants_colour
from adalens.diagnostics.findings import Finding, Summary, finding_of
from adalens.project.project import Project


def check(options: Namespace) -> int:
    request = request_of(options, options.paths, discover=not options.paths)
    project = request.load()
    results = _results(request, project, options)
    if not results and not project.diagnostics and not options.project_file:
        raise CannotRun(f"no Ada sources found in {', '.join(options.paths) or os.getcwd()}")
    fixable = [Path(result.path) for result in results if any(each.is_fixable for each in result.findings)]
    if options.fix and fixable:
        from adalens.cli.fixing import fix_files

        if fix_files(project, fixable):
            project = request.load()
            results = _results(request, project, options)
    disabled = request.settings.disabled_codes
    findings = [finding_of(each) for each in project.diagnostics if each.rule.code not in disabled]
    findings += [finding for result in results for finding in result.findings]
    summary = _summary(results, findings)
    sys.stdout.write(_rendered(list(map(relative, findings)), summary, options))
    return ERRORS_FOUND if summary.errors else NO_ERRORS


def _results(request: Request, project: Project, options: Namespace) -> list[Result]:
    """In the order of their paths."""
    cache = None if options.no_cache else ResultCache(project)
    known = {path: cache.get(path) if cache else None for path in project.own_sources}
    results = [result for result in known.values() if result]

    def take(result: Result) -> None:
        results.append(result)
        if cache:
            cache.put(result)

    if missing := [path for path, result in known.items() if not result]:
        from adalens.cli.scheduling import check_files

        try:
            check_files(request, project, missing, options.jobs, cache is not None, take)
        finally:
            if cache:
                cache.save()
    return sorted(results, key=lambda result: result.path)


def _summary(results: Sequence[Result], findings: Sequence[Finding]) -> Summary:
    return Summary(
        files=len(results),
        lines=sum(result.lines for result in results),
        errors=sum(finding.severity == "error" for finding in findings),
        warnings=sum(finding.severity == "warning" for finding in findings),
        expressions=sum(result.expressions for result in results),
        unresolved=sum(result.unresolved for result in results),
    )


def _rendered(findings: Sequence[Finding], summary: Summary, options: Namespace) -> str:
    if options.format == "json":
        from adalens.diagnostics.render import json

        return json.render(findings, summary)
    if options.format == "gnu":
        from adalens.diagnostics.render import gnu

        return gnu.render(findings)
    if options.format == "sarif":
        from adalens.diagnostics.render import sarif

        return sarif.render(findings, summary, Path.cwd())
    from adalens.diagnostics.render import text

    colour = wants_colour(options.color)
    return text.render(findings, colour) + text.render_summary(findings, summary, colour)
