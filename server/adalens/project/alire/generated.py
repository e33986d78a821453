"""Stand-ins for the files that `alr build` writes into `config/`, which a fresh clone lacks."""

import os
from collections.abc import Iterable, Iterator

from adalens.project.alire.manifests import HOST_ARCH, HOST_OS, Crate, Table, lookup, text_at


def missing_configuration(crate: Crate, imports: Iterable[str], values: Table, profile: str) -> dict[str, str]:
    """The text of each of the crate's generated files that is not on disk. `values` are set by its dependants."""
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
    project.append('   Ada_Compiler_Switches := External_As_List ("ADAFLAGS", " ") & ("-gnatW8");')
    project += [f"   {line}" for variable in variables for line in _in_project(*variable)]
    package = [f"package {unit} is", "   pragma Pure;"]
    package += [f"   {name} : constant String := {_quoted(text)};" for name, text in constants.items()]
    package += [f"   {line}" for variable in variables for line in _in_ada(*variable)]

    stem = os.path.normpath(os.path.join(crate.folder, text_at(configuration, "output_dir") or "config", unit.lower()))
    wanted = {"gpr": ("generate_gpr", project), "ads": ("generate_ada", package)}
    return {
        f"{stem}.{suffix}": "\n".join([*lines, f"end {unit};", ""])
        for suffix, (switch, lines) in wanted.items()
        if configuration.get(switch) is not False and not os.path.exists(f"{stem}.{suffix}")
    }


def _in_project(name: str, kind: object, value: object) -> Iterator[str]:
    if literals := _literals(kind):
        yield f"type {name}_Kind is ({', '.join(map(_quoted, literals))});"
        yield f"{name} : {name}_Kind := {_quoted(_chosen(literals, value))};"
        return
    for suffix, bound in _bounds(kind):
        yield f"{name}{suffix} := {_quoted(bound)};"
    yield f"{name} := {_quoted('' if value is None else value)};"


def _in_ada(name: str, kind: object, value: object) -> Iterator[str]:
    type_name = text_at(kind, "type").lower()
    if literals := _literals(kind):
        yield f"type {name}_Kind is ({', '.join(literals)});"
        yield f"{name} : constant {name}_Kind := {_chosen(literals, value)};"
    elif type_name == "boolean":
        yield f"{name} : constant Boolean := {value is True};"
    elif type_name in ("integer", "real"):
        for suffix, number in [*_bounds(kind), ("", value if isinstance(value, int | float) else 1)]:
            yield f"{name}{suffix} : constant := {f'{number:.17E}' if type_name == 'real' else number};"
    else:
        yield f"{name} : constant String := {_quoted(value or '')};"


def _literals(kind: object) -> list[str]:
    values = lookup(kind, "values")
    return [str(value) for value in values] if isinstance(values, list) else []


def _chosen(literals: list[str], value: object) -> str:
    return next((literal for literal in literals if literal.lower() == str(value).lower()), literals[0])


def _bounds(kind: object) -> list[tuple[str, float]]:
    widest = {"integer": (-(2**63), 2**63 - 1), "real": (-1.0e308, 1.0e308)}.get(text_at(kind, "type").lower(), ())
    bounds = []
    for key, default in zip(("first", "last"), widest, strict=False):
        given = lookup(kind, key)
        bounds.append((f"_{key.title()}", given if isinstance(given, int | float) else default))
    return bounds


def _quoted(value: object) -> str:
    return '"' + " ".join(str(value).replace('"', '""').splitlines()) + '"'
