"""Stand-ins for the files that `alr build` writes into `config/`, which a fresh clone lacks."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from adalens.project.alire.manifests import HOST_ARCH, HOST_OS, MANIFEST, Crate, Table, lookup, read_crate, text_at
from adalens.project.project_file import ProjectFiles

_EDITION_SWITCHES = {
    **{"ada83": "-gnat83", "ada95": "-gnat95", "ada05": "-gnat05", "ada12": "-gnat12"},
    **{"ada2022": "-gnat2022", "gnat_extensions": "-gnatX"},
}
# A variable with no default gets its value from a crate that depends on this one.
_UNKNOWN_IN_ADA = "Standard'Board_Value"
_UNKNOWN_IN_PROJECT = "Unknown ()"


class Configuration(NamedTuple):
    values: Table  # of its variables, as set by the crates that depend on it; the names are in lower case
    profile: str


def configuration_at(path: str) -> dict[str, str]:
    """The absent files of the crate, outside any solution, whose generated project is `path`."""
    home = next((folder for folder in Path(path).parents if os.path.isfile(folder / MANIFEST)), None)
    crate = home and read_crate(str(home), ProjectFiles())
    texts = configuration_files(crate, (), Configuration({}, "release")) if crate else {}
    return {each: text for each, text in texts.items() if path in texts and not os.path.exists(each)}


def configuration_files(crate: Crate, imports: Iterable[str], chosen: Configuration) -> dict[str, str]:
    """The text of each of the crate's generated files."""
    values, profile = chosen
    configuration = crate.table("configuration")
    if configuration.get("disabled") is True:
        return {}
    unit = f"{crate.name.title()}_Config"
    constants = {
        "Crate_Version": text_at(crate.manifest, "version"),
        "Crate_Name": crate.name,
        "Alire_Host_OS": HOST_OS,
        "Alire_Host_Arch": HOST_ARCH,
        "Alire_Host_Distro": "distribution_unknown",
    }
    profiles = {"type": "Enum", "values": ["release", "validation", "development"], "default": profile}
    declared = {**crate.table("configuration", "variables"), "Build_Profile": profiles}
    variables = [(name, kind, values.get(name.lower(), lookup(kind, "default"))) for name, kind in declared.items()]

    project = [f"with {_quoted(path)};" for path in imports if configuration.get("auto_gpr_with") is not False]
    project += [f"abstract project {unit} is", *(f"   {name} := {_quoted(text)};" for name, text in constants.items())]
    switches = ", ".join(map(_quoted, _switches(crate, profile)))
    project.append(f'   Ada_Compiler_Switches := External_As_List ("ADAFLAGS", " ") & ({switches});')
    project += [f"   {line}" for variable in variables for line in _in_project(*variable)]
    package = [f"package {unit} is", "   pragma Pure;"]
    package += [f"   {name} : constant String := {_quoted(text)};" for name, text in constants.items()]
    package += [f"   {line}" for variable in variables for line in _in_ada(*variable)]

    stem = os.path.normpath(os.path.join(crate.folder, text_at(configuration, "output_dir") or "config", unit.lower()))
    wanted = {"gpr": ("generate_gpr", project), "ads": ("generate_ada", package)}
    return {
        f"{stem}.{suffix}": "\n".join([*lines, f"end {unit};", ""])
        for suffix, (switch, lines) in wanted.items()
        if configuration.get(switch) is not False
    }


def _switches(crate: Crate, profile: str) -> Iterator[str]:
    """Those of `[build-switches]` that matter here. A category holds the name of a choice, or switches of its own."""
    tables = {name.lower(): crate.table("build-switches", name) for name in crate.table("build-switches")}
    categories = {name.lower(): value for key in ("*", profile) for name, value in tables.get(key, {}).items()}
    for category, choice in {"source_encoding": "utf_8", **categories}.items():
        if isinstance(choice, list):
            yield from map(str, choice)
        elif category == "ada_version" and str(choice).lower() in _EDITION_SWITCHES:
            yield _EDITION_SWITCHES[str(choice).lower()]
        elif category == "source_encoding" and str(choice).lower().startswith("utf"):
            yield "-gnatW8"


def _in_project(name: str, kind: object, value: object) -> Iterator[str]:
    if literals := _literals(kind):
        yield f"type {name}_Kind is ({', '.join(map(_quoted, literals))});"
        value = _chosen(literals, value)
        name = f"{name} : {name}_Kind"
    for suffix, bound in _bounds(kind):
        yield f"{name}{suffix} := {_quoted(bound)};"
    yield f"{name} := {_UNKNOWN_IN_PROJECT if value is None else _quoted(value)};"


def _in_ada(name: str, kind: object, value: object) -> Iterator[str]:
    type_name = text_at(kind, "type").lower()
    if literals := _literals(kind):
        yield f"type {name}_Kind is ({', '.join(literals)});"
        yield f"{name} : constant {name}_Kind := {_chosen(literals, value) or _UNKNOWN_IN_ADA};"
    elif type_name == "boolean":
        yield f"{name} : constant Boolean := {value if isinstance(value, bool) else _UNKNOWN_IN_ADA};"
    elif type_name in ("integer", "real"):
        for suffix, number in [*_bounds(kind), ("", value)]:
            text = _UNKNOWN_IN_ADA
            if isinstance(number, int | float):
                text = f"{number:.17E}" if type_name == "real" else str(number)
            yield f"{name}{suffix} : constant := {text};"
    else:
        yield f"{name} : constant String := {_UNKNOWN_IN_ADA if value is None else _quoted(value)};"


def _literals(kind: object) -> list[str]:
    values = lookup(kind, "values")
    return [str(value) for value in values] if isinstance(values, list) else []


def _chosen(literals: list[str], value: object) -> str | None:
    matching = (literal for literal in literals if literal.lower() == str(value).lower())
    return None if value is None else next(matching, None)


def _bounds(kind: object) -> list[tuple[str, float]]:
    widest = {"integer": (-(2**63), 2**63 - 1), "real": (-1.0e308, 1.0e308)}.get(text_at(kind, "type").lower(), ())
    bounds = []
    for key, default in zip(("first", "last"), widest, strict=False):
        given = lookup(kind, key)
        bounds.append((f"_{key.title()}", given if isinstance(given, int | float) else default))
    return bounds


def _quoted(value: object) -> str:
    return '"' + " ".join(str(value).replace('"', '""').splitlines()) + '"'
