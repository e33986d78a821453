"""`adalens project`: what a file, or the current folder, is checked with."""

import json
import os
from argparse import Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import wrap

from adalens.cli.request import request_of
from adalens.cli.status import NO_ERRORS, CannotRun
from adalens.cli.terminal import wants_colour
from adalens.diagnostics.render.harmless import harmless
from adalens.diagnostics.render.text import painted
from adalens.project.account import Account, account_of
from adalens.project.circumstances import Missing, ScenarioVariable

_OTHERS_SHOWN = 10
_WIDTH = 90
_ORIGINS = {
    "setting": "as you set it",
    "project": "set by the project",
    "environment": "from the environment",
    "default": "the default",
    "guess": "a guess",
}


def project_command(options: Namespace) -> int:
    if options.file and os.path.isdir(options.file):
        raise CannotRun(f"{options.file} is a folder: name a source, or run the command in that folder")
    if options.file and options.file.lower().endswith(".gpr"):
        options.project_file, options.file = options.file, None
    projects = request_of(options, [] if options.file is None else [options.file]).load()
    account = account_of(projects, Path(options.file) if options.file else None)
    if options.format == "json":
        print(json.dumps(account.as_json()))
        return NO_ERRORS
    here, colour = os.path.join(os.getcwd(), ""), wants_colour(options.color)
    for title, lines in _rows(account):
        for number, line in enumerate(lines):
            label = f"{title}:" if number == 0 else ""
            shown = line.replace(here, "") if len(here) > 1 else line
            print(painted(f"{label:10}", "strong", colour) + harmless(shown))
    return NO_ERRORS


def _rows(account: Account) -> Iterator[tuple[str, list[str]]]:
    yield "Project", [f"{account.project} ({account.project_file})" if account.project else "none", account.reason]
    yield "Also in" if account.file else "And", [", ".join(account.also_in)] if account.also_in else []
    yield "Scenario", list(map(_variable, account.scenario))
    yield "Target", [account.target]
    yield "Runtime", [account.runtime]
    yield "Edition", [f"Ada {95 if account.edition == 1995 else account.edition}"]
    yield "Encoding", [account.encoding or "detected in each file"]
    yield "Missing", list(_missing(account.missing))
    yield "Guessed", account.guesses
    others = [] if account.file else [each for each in account.candidates if each != account.project_file]
    rest = len(others) - _OTHERS_SHOWN
    yield "Others", [*others[:_OTHERS_SHOWN], f"and {rest} more"] if rest > 1 else others


def _missing(missing: Sequence[Missing]) -> Iterator[str]:
    """Those with one remedy stand together."""
    names: dict[tuple[str, str], list[str]] = {}
    for each in missing:
        names.setdefault((each.kind, each.remedy), []).append(each.name)
    for (kind, remedy), alike in names.items():
        yield from wrap(f"the {kind}{'s' * (len(alike) > 1)} {', '.join(alike)}", _WIDTH, break_on_hyphens=False)
        yield f"  help: {remedy}"


def _variable(variable: ScenarioVariable) -> str:
    others = ", ".join(each for each in variable.values if each != variable.value)
    return f'{variable.name} = "{variable.value}", {_ORIGINS[variable.origin]}' + (f" (or {others})" if others else "")
