"""Which files can depend on a given one, told from their text alone.

The answer errs only by having too many files.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from itertools import accumulate
from pathlib import Path

from attrs import frozen

from adalens.project.scanning import Declared, only_unit, scan

_COMMENT = re.compile(r"--[^\r\n]*")
_WITH_CLAUSE = re.compile(r'(?:with\s|no_dependence\s*=>)((?:[\w\s.,]++|\["\w+"\])++)')
_DOTTED = re.compile(r"\w+(?:\s*\.\s*\w+)*")
_FIRST_UNIT = re.compile(r"\b(?:package|procedure|function|generic|separate)\b")


@frozen
class Heading:
    units: tuple[Declared, ...]
    needs: frozenset[str]  # the full names of the library units that it depends on directly
    is_plain: bool  # else what it needs is not known
    may_rename: bool  # one of its units may be a renaming


def heading_of(text: str) -> Heading:
    text = text.casefold()
    unit = only_unit(text)
    units = (unit,) if unit else tuple(scan(text))
    code = _COMMENT.sub("", text)
    if unit and (start := _FIRST_UNIT.search(code)) and '"' not in code[: start.start()]:
        code = code[: start.start()]
    clauses = ",".join(_WITH_CLAUSE.findall(code))
    names = ["".join(each.split()) for each in _DOTTED.findall(clauses)]
    names += [each.name if each.is_body else each.name.rpartition(".")[0] for each in units]
    needs = {prefix for name in names if name for prefix in accumulate(name.split("."), "{}.{}".format)}
    return Heading(units, frozenset(needs), bool(units) and "[" not in clauses, unit is None and "renames" in code)


def dependants(headings: Mapping[Path, Heading], roots: Collection[Path]) -> set[Path]:
    """The roots, and all files that depend on them semantically (RM 10.1.1(26))."""
    if not all(each in headings for each in roots):
        return set(headings)
    needers: dict[str, list[Path]] = defaultdict(list)
    subunits: dict[str, list[Path]] = defaultdict(list)
    renamings = tuple(f"{unit.name}." for each in headings.values() if each.may_rename for unit in each.units)
    for path, heading in headings.items():
        for name in heading.needs:
            # A child may be named through a renaming of its parent.
            for key in (name, _any_child(name)) if name.startswith(renamings) else (name,):
                needers[key].append(path)
        for unit in heading.units:
            if unit.is_body:
                subunits[unit.name.rpartition(".")[0]].append(path)
    found = {*roots, *(path for path, heading in headings.items() if not heading.is_plain)}
    pending = list(found)
    while pending:
        for unit in headings[pending.pop()].units:
            more = subunits.pop(unit.name, []) if unit.is_body else []
            if unit.is_subprogram or not unit.is_body:
                more += needers.pop(unit.name, []) + needers.pop(_any_child(unit.name), [])
            pending += [path for path in more if path not in found]
            found.update(more)
    return found


def _any_child(name: str) -> str:
    return "*." + name.rpartition(".")[2]


def rivals(headings: Mapping[Path, Heading], root: Path) -> list[Path]:
    """The other files with a declaration of a library unit that this one declares."""
    units = {each for each in headings[root].units if not each.is_body} if root in headings else set()
    return [path for path, each in headings.items() if path != root and not units.isdisjoint(each.units)]


def relatives(headings: Mapping[Path, Heading], root: Path) -> set[Path]:
    """The files with the declaration, body, subunits or children of a file's units."""
    if root not in headings or not headings[root].units:
        return {root}
    names = tuple(f"{each.name}." for each in headings[root].units)
    return {path for path, each in headings.items() if any(f"{unit.name}.".startswith(names) for unit in each.units)}
