"""Which files can depend on a given one, told from their text alone.

With clauses are matched by simple name, so the answer errs only by having too many files.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from pathlib import Path

from attrs import frozen

from adalens.project.scanning import Declared, only_unit, scan

_COMMENT = re.compile(r"--[^\r\n]*")
_WITH_CLAUSE = re.compile(r'with\s((?:[\w\s.,]++|--[^\r\n]*+|\["\w+"\])++);')


@frozen
class Heading:
    units: tuple[Declared, ...]
    needs: frozenset[str]  # the simple names of the library units that it depends on directly
    is_plain: bool  # else what it needs is not known


def heading_of(text: str) -> Heading:
    text = text.casefold()
    unit = only_unit(text)
    units = (unit,) if unit else tuple(scan(text))
    clauses = " ".join(_WITH_CLAUSE.findall(_COMMENT.sub("", text)))
    needs = set(re.findall(r"\w+", clauses))
    for each in units:
        parts = each.name.split(".")
        needs.update(parts if each.is_body else parts[:-1])
    return Heading(units, frozenset(needs), bool(units) and "[" not in clauses)


def dependants(headings: Mapping[Path, Heading], roots: Collection[Path]) -> set[Path]:
    """The roots, and all files that depend on them semantically (RM 10.1.1(26))."""
    if not all(each in headings for each in roots):
        return set(headings)
    needers: dict[str, list[Path]] = defaultdict(list)
    subunits: dict[str, list[Path]] = defaultdict(list)
    for path, heading in headings.items():
        for name in heading.needs:
            needers[name].append(path)
        for unit in heading.units:
            if unit.is_body:
                subunits[unit.name.rpartition(".")[0]].append(path)
    found = {*roots, *(path for path, heading in headings.items() if not heading.is_plain)}
    pending = list(found)
    while pending:
        for unit in headings[pending.pop()].units:
            more = subunits.pop(unit.name, []) if unit.is_body else []
            if unit.is_subprogram or not unit.is_body:
                more += needers.pop(unit.name.rpartition(".")[2], [])
            pending += [path for path in more if path not in found]
            found.update(more)
    return found


def relatives(headings: Mapping[Path, Heading], root: Path) -> set[Path]:
    """The files with the declaration, body, subunits or children of a file's units."""
    if root not in headings or not headings[root].units:
        return {root}
    names = tuple(f"{each.name}." for each in headings[root].units)
    return {path for path, each in headings.items() if any(f"{unit.name}.".startswith(names) for unit in each.units)}
