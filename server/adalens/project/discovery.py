"""From settings and workspace folders to source sets. The GPR and Alire modules are imported only when needed."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from attrs import evolve

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.layout import Layout
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import names_in
from adalens.project.settings import Settings, settings_from_json
from adalens.project.sources import Folder, Options, is_within
from adalens.text.decoding import canonical_encoding

_ALS_SETTINGS = ".als.json"
_MANIFEST = "alire.toml"


def discover(settings: Settings, roots: Sequence[str]) -> Layout:
    layout = Layout()
    if settings.project_file:
        path = os.path.abspath(settings.project_file)
        home = next((root for root in roots if is_within(path, root)), None)
        chosen = _with_als_settings(settings, home, layout.files) if home else settings
        _add_projects(layout, chosen, [path], _enclosing_crate(path))
        return layout
    for root in roots:
        chosen = _with_als_settings(settings, root, layout.files)
        layout.files.watch(manifest := os.path.join(root, _MANIFEST))
        if chosen.project_file:
            path = str(chosen.project_file)
            _add_projects(layout, chosen, [path], _enclosing_crate(path))
        elif os.path.isfile(manifest) and _add_projects(layout, chosen, [], root):
            pass
        elif len(paths := _project_files_in(root)) == 1:
            _add_projects(layout, chosen, paths, _enclosing_crate(paths[0]))
        else:
            layout.names.append(f"folder {os.path.basename(root) or root}")
            layout.sets.append(Folder(root, Options(encoding=chosen.encoding), recursive=True))
    return layout


def _add_projects(layout: Layout, settings: Settings, paths: list[str], crate_folder: str | None) -> bool:
    from adalens.project.gpr_layout import add_projects

    return add_projects(layout, settings, paths, crate_folder)


def _project_files_in(root: str) -> list[str]:
    names = [name for name in names_in(root) if name.lower().endswith(".gpr") and not name.startswith(".")]
    return list(filter(os.path.isfile, (os.path.join(root, name) for name in names)))


def _enclosing_crate(path: str) -> str | None:
    return next((str(folder) for folder in Path(path).parents if os.path.isfile(folder / _MANIFEST)), None)


def _with_als_settings(settings: Settings, root: str, files: ProjectFiles) -> Settings:
    """`settings`, with what they leave open taken from the settings file of AdaCore's language server."""
    files.watch(path := os.path.join(root, _ALS_SETTINGS))
    source = files.read(path) if os.path.isfile(path) else None
    if source is None:
        return settings
    import json

    # Comments and trailing commas become spaces, so that a mistake keeps its position.
    text = source.text
    for extra in (r"//[^\r\n]*|/\*(?s:.*?)(?:\*/|\Z)", r",(?=\s*+[]}])"):
        text = re.sub(rf'("(?:[^"\\]|\\.)*+"?)|{extra}', lambda match: match[1] or " " * len(match[0]), text)
    try:
        mapping = json.loads(text) if text.strip() else {}
    except (ValueError, RecursionError) as error:
        position, cause = getattr(error, "pos", 0), getattr(error, "msg", "it is too large")
        files.report(source, position, position, f"this is not valid JSON: {cause}")
        return settings
    if not isinstance(mapping, dict):
        files.report(source, 0, 0, "the settings must be a JSON object")
        return settings
    als = settings_from_json({**mapping, "encoding": mapping.get("defaultCharset")}, Path(root))
    if als.project_file and not os.path.isfile(als.project_file):
        files.watch(str(als.project_file))
        name = mapping["projectFile"]
        files.report_at_text(source, name, f'the project "{name}" was not found', rule=MISSING_PROJECT)
        als = evolve(als, project_file=None)
    try:
        encoding = als.encoding and canonical_encoding(als.encoding)
    except LookupError:
        files.report_at_text(source, str(als.encoding), f'"{als.encoding}" is not a known encoding')
        encoding = None
    return evolve(
        settings,
        project_file=settings.project_file or als.project_file,
        scenario_variables={**als.scenario_variables, **settings.scenario_variables},
        encoding=settings.encoding or encoding,
    )
