"""From settings and workspace folders to source sets and a runtime."""

import os
from collections.abc import Sequence
from pathlib import Path

from attrs import define, field

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.project.runtime import Runtime
from adalens.project.settings import Settings
from adalens.project.sources import Folder, SourceSet


@define(eq=False)
class Layout:
    names: list[str] = field(factory=list)
    sets: list[SourceSet] = field(factory=list)
    runtime: Runtime | None = None
    diagnostics: list[Diagnostic] = field(factory=list)
    project_files: set[Path] = field(factory=set)


def discover(settings: Settings, roots: Sequence[str]) -> Layout:
    layout = Layout()
    for root in roots:
        layout.names.append(os.path.basename(root))
        layout.sets.append(Folder(root, recursive=True))
    return layout
