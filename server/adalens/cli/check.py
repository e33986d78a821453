"""`adalens check`. The engine is imported only if some file has no cached result."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from adalens.cli import report
from adalens.cli.cache import ResultCache
from adalens.cli.request import Request, request_of
from adalens.cli.results import Result, relative
from adalens.cli.status import ERRORS_FOUND, NO_ERRORS, CannotRun
from adalens.cli.terminal import wants_colour
from adalens.diagnostics.findings import Finding, finding_of
from adalens.project.projects import Projects


def check(options: Namespace) -> int:
    _take_project_from_paths(options)
    request = request_of(options, options.paths)
    projects = request.load()
    results = _results(request, projects, options)
    fixable = [Path(result.path) for result in results if any(each.is_fixable for each in result.findings)]
    if options.fix and fixable:
        from adalens.cli.fixing import fix_files

        if fix_files(projects, fixable):
            projects = request.load()
            results = _results(request, projects, options)
    findings = _in_project_files(projects, results, is_named=bool(options.paths))
    if not results and not any(each.severity == "error" for each in findings):
        where = options.project_file if options.project_file else ", ".join(options.paths) or os.getcwd()
        raise CannotRun(f"no Ada sources found in {where}")
    findings = report.said_once([*findings, *(finding for result in results for finding in result.findings)])
    summary = report.summary_of(results, findings, projects.left_out)
    if options.format == "text":
        folded = _explained(projects, findings) if len(results) > 1 else []
        shown = (list(map(relative, each)) for each in (findings, folded))
        sys.stdout.write(report.for_people(next(shown), next(shown), summary, wants_colour(options.color)))
    else:
        sys.stdout.write(report.rendered(list(map(relative, findings)), summary, options.format))
    return ERRORS_FOUND if summary.errors else NO_ERRORS


def _take_project_from_paths(options: Namespace) -> None:
    """As for gprbuild, a project file needs no `-P`."""
    for path in [each for each in options.paths if each.lower().endswith(".gpr") and not os.path.isdir(each)]:
        if options.project_file and os.path.abspath(options.project_file) != os.path.abspath(path):
            raise CannotRun(f"only one project file can be named, not {options.project_file} and {path}")
        options.project_file = path
        options.paths.remove(path)
    if manifest := next((each for each in options.paths if os.path.basename(each) == "alire.toml"), None):
        raise CannotRun(f"{manifest} is no Ada source; run `adalens check` in its folder to check the crate")


def _results(request: Request, projects: Projects, options: Namespace) -> list[Result]:
    """In the order of their paths."""
    cache = None if options.no_cache else ResultCache(projects)
    known = {path: cache.get(path) if cache else None for path in projects.sources}
    results = [result for result in known.values() if result]

    def take(result: Result) -> None:
        results.append(result)
        if cache:
            cache.put(result)

    if missing := [path for path, result in known.items() if not result]:
        from adalens.cli.scheduling import check_files

        try:
            check_files(request, projects, missing, options.jobs, cache is not None, take)
        finally:
            if cache:
                cache.save()
    return sorted(results, key=lambda result: result.path)


def _in_project_files(projects: Projects, results: Sequence[Result], is_named: bool) -> list[Finding]:
    """Of the projects that the files were checked in."""
    used = projects.chosen if projects.settings.project_file or not is_named else []
    used += [project for result in results for project in projects.owners(Path(result.path))]
    findings = map(finding_of, projects.diagnostics(used))
    return [each for each in findings if each.severity == "error" or each.code not in projects.settings.disabled_codes]


def _explained(projects: Projects, findings: Sequence[Finding]) -> list[Finding]:
    """The units not found in projects that are known to lack something."""
    absent = report.absent_units(findings)
    return [each for each in absent if any(project.missing for project in projects.owners(Path(each.file)))]
