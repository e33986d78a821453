"""`.als.json`, the settings file of AdaCore's language server."""

import os
import re
from pathlib import Path

from attrs import evolve

from adalens.diagnostics.catalogue.project import MISSING_PROJECT
from adalens.project.project_file import ProjectFiles
from adalens.project.settings import Settings, settings_from_json
from adalens.text.decoding import canonical_encoding

_ALS_SETTINGS = ".als.json"


def with_als_settings(settings: Settings, root: str, files: ProjectFiles) -> Settings:
    """`settings`, with what they leave open taken from that file in the folder `root`."""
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
