"""The library units of a project by their names, and which of them mention a name that is not visible yet."""

import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from adalens.lookup.everything import Filter
from adalens.project.project import Project

_COMMENT = re.compile(r"--.*")
_PRIVATE_PART = re.compile(r"^private[ \t]*\r?$", re.I | re.M)
_UNIT = re.compile(r"^(?:generic\b|private\s+(?:package|generic)\b|package\s+([\w.]+))", re.I | re.M)
_INSTANCE = re.compile(r"^package\s+[\w.]+\s+is\s+new\s+([\w.]+)", re.I | re.M)
_DECLARED = re.compile(
    r"^[ \t]{1,4}(?:(?:overriding\s+)?(?:procedure|function|type|subtype|package)\s+(\w+)"
    r"|(\w+)\s*:\s*(?:constant|exception))",
    re.I | re.M,
)
# The predefined units that are worth searching for a name: their twins for wide characters would only add noise.
_EVERYDAY = (
    "ada.text_io ada.strings.unbounded ada.strings.fixed ada.characters.handling ada.command_line ada.exceptions "
    "ada.calendar ada.directories ada.environment_variables ada.containers ada.numerics "
    "ada.numerics.elementary_functions ada.finalization ada.real_time ada.streams interfaces system"
).split()
# The children of System that are meant for users. A runtime has hundreds more, which are its own.
_SYSTEM = frozenset(
    "address_image address_to_access_conversions assertions atomic_counters atomic_operations dim machine_code memory "
    "multiprocessors pool_global pool_local rpc storage_elements storage_pools task_info unsigned_types".split()
)
_MOST_SEARCHED = 1500  # specs of the project's own


class Heading(NamedTuple):
    name: str  # as it is spelt
    is_private: bool
    is_generic: bool
    kind: str  # package, procedure or function


class _Spec(NamedTuple):
    modified: int
    unit: str
    keys: str  # each after a blank


class Library:
    def __init__(self, project: Project) -> None:
        self.project = project
        self._headings: dict[str, Heading] = {}
        self._specs: dict[Path, _Spec] = {}

    def children(self, parent: str, near: Path, wanted: Filter) -> Iterator[Heading]:
        """Of a unit, by its case-folded name; the root units for ""."""
        prefix = f"{parent}." if parent else ""
        keys = (name[len(prefix) :] for name in self.project.unit_names() if name.startswith(prefix))
        if parent == "system":
            keys = (key for key in keys if key in _SYSTEM)
        for name in sorted(prefix + key for key in keys if "." not in key and wanted(key)):
            heading = self._headings.get(name) or _heading(self._text(self.project.find(name, False, near)), name)
            if heading is not None:
                self._headings[name] = heading
                yield heading

    def declaring(self, start: str, near: Path, *, only_predefined: bool = False) -> list[tuple[str, str]]:
        """Keys that start so, each with a unit whose visible part seems to declare it. The shortest come first."""
        sources = () if only_predefined else self.project.own_sources
        own = [each for each in sources if each.suffix.lower() != ".adb"][:_MOST_SEARCHED]
        predefined = filter(None, (self.project.find(name, False, near) for name in _EVERYDAY))
        specs = (spec for spec in map(self._spec, (*own, *predefined)) if f" {start}" in spec.keys)
        found = [(key, spec.unit) for spec in specs for key in spec.keys.split() if key.startswith(start)]
        return sorted(found, key=lambda each: len(each[0]))

    def _spec(self, path: Path) -> _Spec:
        try:
            modified = path.stat().st_mtime_ns
        except OSError:
            modified = 0
        spec = self._specs.get(path)
        if spec is None or spec.modified != modified or not modified:
            text = _PRIVATE_PART.split(self._text(path), 1)[0]
            match = _UNIT.search(text)
            unit = (match[1] or "").lower() if match else ""
            if unit and (generic := _INSTANCE.search(text)):
                text = _PRIVATE_PART.split(self._text(self.project.find(generic[1].lower(), False, path)), 1)[0]
            keys = {(first or second).lower() for first, second in _DECLARED.findall(text)} if unit else ()
            spec = self._specs[path] = _Spec(modified, unit, "".join(f" {key}" for key in sorted(keys)))
        return spec

    def _text(self, path: Path | None) -> str:
        try:
            return self.project.read(path) if path else ""
        except OSError:
            return ""


@lru_cache(maxsize=4)
def library_of(project: Project) -> Library:
    """Shared, since it remembers what it has read."""
    return Library(project)


def _heading(text: str, name: str) -> Heading | None:
    dotted = r"\s*\.\s*".join(map(re.escape, name.split(".")))
    text = _COMMENT.sub("", text[:100_000])
    match = re.search(rf"\b(package|procedure|function)\s+({dotted})(?![\w.])", text, re.I)
    if match is None:
        return None
    before = text[: match.start()].lower()
    is_private = re.search(r"(?:^|;)\s*private\s+(?:generic\b|$)", before) is not None
    is_generic = re.search(r"\bgeneric\b", before) is not None
    return Heading("".join(match[2].split()), is_private, is_generic, match[1].lower())
