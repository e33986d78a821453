"""The compiler switches that change how a source is read: edition, encoding and preprocessor symbols."""

import os
import re
from fnmatch import fnmatch

from adalens.project.gpr.model import GprProject, Scope
from adalens.project.preprocessing import read_definitions
from adalens.project.project_file import ProjectFiles
from adalens.project.settings import EDITIONS, LATEST_EDITION
from adalens.project.sources import Options

# Ada 83 is read as its nearest successor; `-gnatX` adds GNAT's extensions to the latest edition.
_EDITIONS = {**EDITIONS, "83": 1995, "2020": 2022, "X": LATEST_EDITION, "X0": LATEST_EDITION}
_ENCODINGS = {"W8": "utf-8", "Ws": "shift_jis", "We": "euc_jp"}


class Switches:
    def __init__(self, project: GprProject, root: GprProject, defaults: Options, files: ProjectFiles) -> None:
        self._project, self._defaults, self._files = project, defaults, files
        self._compiler = project.package("compiler")
        self._patterns = [index for index in self._compiler.indexes("switches") if index not in ("ada", "others")]
        builder = root.package("builder")
        self._global = [*(builder.strings("global_compilation_switches", "ada") or ()), *_for_ada(builder)]
        self._pragmas = [
            owner.path(name)
            for owner, name in [
                (root, builder.string("global_configuration_pragmas")),
                (project, self._compiler.string("local_configuration_pragmas")),
            ]
            if name
        ]
        # Reading them all now puts the files that they name among those to watch.
        self._by_pattern = {pattern: self._read(pattern) for pattern in ["", *self._patterns]}

    def options(self, file_name: str) -> Options:
        name = file_name.lower()
        pattern = name if name in self._by_pattern else next((p for p in self._patterns if fnmatch(name, p)), "")
        options, symbols_by_file = self._by_pattern[pattern]
        symbols = symbols_by_file.get(file_name, symbols_by_file.get("*"))
        if not symbols:
            return options
        return Options(options.std, options.encoding, tuple((symbols | dict(options.symbols)).items()))

    def _read(self, pattern: str) -> tuple[Options, dict[str, dict[str, str]]]:
        own = self._compiler.strings("switches", pattern) if pattern else _for_ada(self._compiler)
        std, encoding = self._defaults.std, self._defaults.encoding
        symbols: dict[str, str] = {}
        symbols_by_file: dict[str, dict[str, str]] = {}
        pragmas = list(self._pragmas)
        for switch in (each.removeprefix("-gnat") for each in [*(own or ()), *self._global] if each[:5] == "-gnat"):
            std = _EDITIONS.get(switch, std)
            encoding = _ENCODINGS.get(switch, encoding)
            if switch.startswith("eD"):
                symbols |= _definition(switch[2:])
            elif switch.startswith("ep"):
                symbols_by_file = self._preprocessor_data(self._locate(switch[2:].removeprefix("=")))
            elif switch.startswith("ec"):
                pragmas.append(self._locate(switch[2:].removeprefix("=")))
        for text in map(self._files.read_quietly, pragmas):
            for edition in re.findall(r"(?im)^[ \t]*pragma\s+Ada_(\d+)\s*;", text):
                std = _EDITIONS.get(edition, std)
        return Options(std, encoding, tuple(symbols.items())), symbols_by_file

    def _preprocessor_data(self, path: str) -> dict[str, dict[str, str]]:
        """Each line has a source's name or `*`, then perhaps a definition file, then switches."""
        found = {}
        lines = r'(?m)^[ \t]*(\*|"[^"\n]*")[ \t]*(?:"([^"\n]*)")?(.*)'
        for source, definitions, switches in re.findall(lines, self._files.read_quietly(path)):
            text = self._files.read_quietly(self._locate(definitions, os.path.dirname(path))) if definitions else ""
            symbols = found[source.strip('"')] = read_definitions(text)
            for definition in re.findall(r'-D(\w+(?:=(?:"[^"]*"|\S*))?)', switches.partition("--")[0]):
                symbols |= _definition(definition)
        return found

    def _locate(self, name: str, beside: str = "") -> str:
        """The compiler runs in the object folder, and also searches the source folders."""
        project = self._project
        folders = [project.scope.string("object_dir"), beside, *(project.scope.strings("source_dirs") or ()), ""]
        paths = [project.path(os.path.join(folder, name)) for folder in folders]
        return next(filter(os.path.isfile, paths), paths[-1])


def _for_ada(package: Scope) -> list[str]:
    keys = (("switches", "ada"), ("switches", "others"), ("default_switches", "ada"))
    return next((found for key in keys if (found := package.strings(*key)) is not None), [])


def _definition(text: str) -> dict[str, str]:
    name, equals, value = text.partition("=")
    return {name.lower(): value if equals else "True"}
