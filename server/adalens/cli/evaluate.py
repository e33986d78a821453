"""`adalens eval`: what hover would say of an expression."""

import os
import re
import sys
from argparse import Namespace
from itertools import accumulate
from pathlib import Path

from adalens.cli.request import request_of
from adalens.cli.results import relative
from adalens.cli.status import ERRORS_FOUND, NO_ERRORS, CannotRun
from adalens.cli.terminal import complain, wants_colour
from adalens.diagnostics.findings import Finding, finding_of
from adalens.diagnostics.render import text
from adalens.diagnostics.render.harmless import harmless
from adalens.ide.hover import Hover, describe
from adalens.model.regions import Place
from adalens.model.standard import STANDARD, standard_for
from adalens.workspace.evaluation import evaluate, place_at
from adalens.workspace.stack import run_deep
from adalens.workspace.workspace import Workspace


def evaluate_command(options: Namespace) -> int:
    if not options.expression.strip():
        raise CannotRun("the expression is empty")
    hover, findings = run_deep(lambda: _answer(options))
    colour = wants_colour(options.color)
    sys.stderr.write(text.render(list(map(relative, findings)), colour))
    if any(finding.severity == "error" for finding in findings):
        return ERRORS_FOUND
    if hover is None:
        complain("its type is not known: it depends on a declaration that has an error or is missing")
        return ERRORS_FOUND
    for line in hover.headline.split("\n"):
        print(text.painted(harmless(line), "strong", colour))
    for paragraph in filter(None, [*hover.paragraphs, hover.comment]):
        for line in paragraph.split("\n"):
            print(f"  {harmless(line)}".rstrip())
    return NO_ERRORS


def _answer(options: Namespace) -> tuple[Hover | None, list[Finding]]:
    file, line = _file_and_line(options.place) if options.place is not None else (None, None)
    request = request_of(options, [] if file is None else [file])
    path = Path(os.path.abspath(file or "<expression>.ads"))
    if file or options.project_file:
        project = request.load().owner(path) if file else request.load().main
    else:
        project = request._replace(roots=()).load().main
    workspace = Workspace(project)
    place = _place(workspace, path, line) if file else _place_that_sees(workspace, path, options.expression)
    meaning, place, diagnostics = evaluate(options.expression, place, project.std(path), standard_for(project.target))
    findings = [finding_of(each) for each in diagnostics if each.rule.code not in project.settings.disabled_codes]
    findings.sort(key=lambda each: (each.line, each.column))
    return None if meaning.type.is_poison else describe(meaning, place), findings


def _file_and_line(text: str) -> tuple[str, int | None]:
    """A column is allowed too, so that the place of a diagnostic can be pasted."""
    match = None if os.path.exists(text) else re.fullmatch(r"(.+?):([0-9]{1,9})(?::[0-9]+)?", text)
    return (match[1], int(match[2])) if match else (text, None)


def _place_that_sees(workspace: Workspace, path: Path, expression: str) -> Place:
    """In an empty package with a clause for each library unit that the expression names."""
    units = []
    for name in dict.fromkeys(re.findall(r"(?<![\w.'])[^\W\d]\w*+(?:\.\w++)+", expression)):
        for unit in accumulate(name.split("."), "{}.{}".format):
            if workspace.project.find(unit.casefold(), False, path) is None:
                break
            units.append(f"with {unit};")
    if not units:
        return STANDARD.end
    text = f"{' '.join(units)} package Evaluated_Expression is pragma Page; end;"
    return place_at(workspace.scratch(path, text, keeps_meanings=True), None)


def _place(workspace: Workspace, path: Path, line: int | None) -> Place:
    workspace.open(path, workspace.project.read(path))
    analysis = workspace.check(path)
    lines = len(analysis.tree.source.line_starts)
    if line is not None and not 1 <= line <= lines:
        raise CannotRun(f"{path.name} has no line {line}")
    return place_at(analysis, line)
