"""What checking one file gives, and what that depended on."""

import os
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

from adalens.diagnostics.findings import Finding
from adalens.project.project import Project


class Input(NamedTuple):
    """A file that was read."""

    path: str
    digest: str
    # Each unit looked for from it: the name, whether a body was wanted, and the file found, or "".
    lookups: tuple[tuple[str, bool, str], ...] = ()
    absences: tuple[tuple[str, bool, str], ...] = ()  # likewise, each unit reported as missing, and why it is


class Result(NamedTuple):
    path: str
    findings: tuple[Finding, ...]
    lines: int = 0
    expressions: int = 0
    unresolved: int = 0
    inputs: tuple[tuple[Input, ...], ...] = ()  # for each project that owns it; none if it must not be cached


def digest(text: str) -> str:
    return blake2b(text.encode("utf-8", "surrogatepass"), digest_size=16).hexdigest()


def source_digest(project: Project, path: Path, text: str) -> str:
    """Covers all that the engine is told about a file. The text is decoded and preprocessed."""
    return digest(f"{project.options(path)} {project.is_predefined(path)} {text}")


def relative(finding: Finding) -> Finding:
    """With the paths below the current folder written from there. `..` is avoided: a link would mislead it."""
    here = os.path.join(os.getcwd(), "")
    notes = tuple(note._replace(file=note.file.removeprefix(here)) for note in finding.notes)
    return finding._replace(file=finding.file.removeprefix(here), notes=notes)
