"""The files that are named after a renamed compilation unit, and the project files that name those."""

import os
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path

from adalens.ide.edits import TextEdit
from adalens.ide.layout import is_in_comment
from adalens.ide.navigation.refusals import Refusal
from adalens.ide.navigation.search import Search
from adalens.ide.navigation.surveys import Survey
from adalens.model.symbols import Symbol
from adalens.syntax.lexer import KEYS
from adalens.text.source import Source

_STRING = re.compile(r'"([^"\r\n]*)"')
_ATTRIBUTE = re.compile(r"\bfor\s+(\w+)[^;]*;", re.IGNORECASE)
_NAME_UNITS = frozenset(("spec", "body", "specification", "implementation", "library_interface", "roots"))
_NAME_MAINS = frozenset(("main", "executable", "switches"))  # by a file's name, whose suffix may be left out


def _units(surveys: Iterable[Survey], family: Collection[Symbol]) -> dict[str, Path]:
    """The full names of the compilation units that are renamed, each with a file of its own."""
    found: dict[str, Path] = {}
    for each in surveys:
        defining = (name for name in each.names if name.role in ("declaration", "completion"))
        renamed = {name.parent for name in defining if any(symbol in family for symbol in name.symbols)}
        found |= {unit.name: each.analysis.path for unit in each.analysis.units.units if unit.declaration in renamed}
    return found


def moved_files(search: Search, surveys: Iterable[Survey], family: Collection[Symbol], text: str) -> dict[Path, Path]:
    """Those of the units, their children and their subunits. Raises `Refusal` if a new name is taken."""
    surveys = list(surveys)
    edited = {each.analysis.path for each in surveys if any(s in family for n in each.names for s in n.symbols)}
    moves = {}
    for unit, home in _units(surveys, family).items():
        *parents, _ = parts = unit.split(".")
        project = search.sources.workspace_of(home).project
        for is_body in (False, True):
            if rival := project.find(".".join([*parents, KEYS[text]]), is_body, home):
                raise Refusal(f"there is a unit `{text}` already, in {rival.name}")
        prefix = "".join(rf"{re.escape(each)}(?:[-.~]|__)" for each in parents)
        pattern = re.compile(rf"{prefix}({re.escape(parts[-1])})(?=[-.~]|_[_.])", re.IGNORECASE)
        for path in sorted(edited):
            is_within = any(f"{each.name}.".startswith(f"{unit}.") for each in search.headings[path].units)
            if is_within and (match := pattern.match(path.name)):
                moves[path] = path.with_name(_replaced(match, text))
    for target in moves.values():
        if os.path.lexists(target):
            raise Refusal(f"there is a file {target.name} already")
    return moves


def _replaced(match: re.Match[str], text: str) -> str:
    """The first group gives way to the text, in the same case."""
    cased = text.lower() if match[1].islower() else text.upper() if match[1].isupper() else text
    return match.string[: match.start(1)] + cased + match.string[match.end(1) :]


def project_edits(
    search: Search, surveys: Iterable[Survey], family: Collection[Symbol], text: str, moves: Mapping[Path, Path]
) -> dict[Source, list[TextEdit]]:
    """In the project files of the renamed units: `Main`, `Source_Files`, the package `Naming` and the like."""
    units = _units(surveys, family)
    files = {old.name: new.name for old, new in moves.items()}
    projects = [search.sources.workspace_of(home).project for home in units.values()]
    edits = {}
    for path in sorted({path for each in projects for path in each.project_files if path.suffix.lower() == ".gpr"}):
        try:
            source = Source(path, search.sources.text(path))
        except OSError:
            continue
        is_own = any(map(path.is_relative_to, search.folders))
        if is_own and (found := list(_string_edits(source.text, units, files, text))):
            edits[source] = found
    return edits


def _string_edits(project: str, units: Collection[str], files: Mapping[str, str], text: str) -> Iterator[TextEdit]:
    attributes = [each for each in _ATTRIBUTE.finditer(project) if not is_in_comment(project, each.start())]
    stems = {Path(old).stem: Path(new).stem for old, new in files.items()}
    for string in _STRING.finditer(project):
        value, (start, end) = string[1], string.span(1)
        attribute = next((each[1].lower() for each in attributes if each.start() < start < each.end()), "")
        new = files.get(value) or (stems.get(value) if attribute in _NAME_MAINS else None)
        for unit in units if attribute in _NAME_UNITS and new is None else ():
            parent, dot, simple = unit.rpartition(".")
            match = re.match(rf"{re.escape(parent + dot)}({re.escape(simple)})(?:\.|$)", value, re.IGNORECASE)
            is_index = project[:start].rstrip('" \t').endswith("(")
            if match and (is_index or attribute in ("library_interface", "roots")):
                new = _replaced(match, text)
        if new is not None and not is_in_comment(project, start):
            yield TextEdit(start, end, new)
