"""The compiler's switches for each source, as gprbuild gathers them, and what they say about reading it."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatch

from attrs import evolve

from adalens.project.gpr.model import GprProject, Scope
from adalens.project.options import GNAT_EDITIONS, GNAT_ENCODINGS, Options, configured
from adalens.project.preprocessing import Definitions, read_definitions
from adalens.project.project_file import ProjectFiles
from adalens.project.settings import LATEST_EDITION

# Several switches may follow one `-gnat`. Some letters take a number or a character, and some all that is left.
_COMBINED = re.compile(r"[dwyVRlO].*|e[cDpTtmiOC].*|[eWi-].|o[0-3]{0,2}|n[12]?|X0?|[DGjkmT]=?\d*|20\d\d|\d\d|.", re.S)


class Switches:
    def __init__(self, project: GprProject, root: GprProject, defaults: Options, files: ProjectFiles) -> None:
        self._project, self._defaults, self._files = project, defaults, files
        self._compiler = project.package("compiler")
        self._patterns = [index for index in self._compiler.indexes("switches") if index not in ("ada", "others")]
        self._global = _builder_switches(root)
        self.general = [*self._global, *_for_ada(self._compiler)]  # for a source with none of its own
        self._pragmas = [
            *_configuration_file(root, "builder", "global"),
            *_configuration_file(project, "compiler", "local"),
        ]
        # Reading them all now puts the files that they name among those to watch.
        self._by_pattern = {pattern: self._read(pattern) for pattern in ["", *self._patterns]}

    def options(self, file_name: str) -> Options:
        name = file_name.lower()
        pattern = name if name in self._by_pattern else next((p for p in self._patterns if fnmatch(name, p)), "")
        options, by_file = self._by_pattern[pattern]
        definitions = by_file.get(file_name, by_file.get("*"))
        if definitions is None:
            return options
        symbols = tuple((definitions.symbols | dict(options.symbols)).items())
        return evolve(options, symbols=symbols, undefined_is_false=definitions.undefined_is_false)

    def include_folders(self) -> list[str]:
        """Those of `-I`, for any source."""
        lists = [self.general, *(self._compiler.strings("switches", pattern) or [] for pattern in self._patterns)]
        named = (name for switches in lists for name in _include_names(switches))
        return list(dict.fromkeys(self._locate(name) for name in named))

    def target_properties(self) -> str:
        """The text of the file that `-gnateT` names."""
        names = [each[2:].removeprefix("=") for each in gnat_switches(self.general) if each.startswith("eT")]
        return self._files.read_quietly(self._locate(names[-1])) if names else ""

    def _read(self, pattern: str) -> tuple[Options, dict[str, Definitions]]:
        # The last switch wins, and gprbuild passes the Builder's first.
        switches = [*self._global, *(self._compiler.strings("switches", pattern) or ())] if pattern else self.general
        std, encoding, extensions = self._defaults.std, self._defaults.encoding, self._defaults.extensions
        extensions = extensions or self._project.awaits_extensions
        symbols: dict[str, str] = {}
        by_file: dict[str, Definitions] = {}
        pragmas = []
        for switch in gnat_switches(switches):
            std = GNAT_EDITIONS.get(switch, std)
            if switch[0] == "X":
                extensions = True  # whether a later edition's switch cancels it depends on the compiler's release
            elif switch[0] == "W":
                encoding = GNAT_ENCODINGS.get(switch[1:], self._defaults.encoding)
            elif switch.startswith("eD"):
                symbols |= _definition(switch[2:])
            elif switch.startswith("ep"):
                by_file = self._preprocessor_data(self._locate(switch[2:].removeprefix("=")))
            elif switch.startswith("ec"):
                pragmas.append(self._locate(switch[2:].removeprefix("=")))
        options = Options(
            LATEST_EDITION if extensions else std, encoding, tuple(symbols.items()), extensions=extensions
        )
        for path in [*pragmas, *self._pragmas]:
            options = configured(options, self._files.read_quietly(path))
        return options, by_file

    def _preprocessor_data(self, path: str) -> dict[str, Definitions]:
        """Each line has a source's name or `*`, then perhaps a definition file, then switches."""
        found = {}
        lines = r'(?m)^[ \t]*(\*|"[^"\n]*")[ \t]*(?:"([^"\n]*)")?(.*)'
        for source, file, rest in re.findall(lines, self._files.read_quietly(path)):
            text = self._files.read_quietly(self._locate(file, os.path.dirname(path))) if file else ""
            symbols, switches = read_definitions(text), rest.partition("--")[0]
            for definition in re.findall(r'-D(\w+(?:=(?:"[^"]*"|\S*))?)', switches):
                symbols |= _definition(definition)
            is_complete = bool(text) or not file  # a build may write the definition file
            found[source.strip('"')] = Definitions(symbols, is_complete and "-u" in switches.split())
        return found

    def _locate(self, name: str, beside: str = "") -> str:
        """The compiler runs in the object folder, and also searches the source folders."""
        project = self._project
        folders = [project.scope.string("object_dir"), beside, *(project.scope.strings("source_dirs") or ()), ""]
        paths = [project.path(os.path.join(folder, name)) for folder in folders]
        return next(filter(os.path.exists, paths), paths[-1])


def gnat_switches(switches: Iterable[str]) -> Iterator[str]:
    """Each switch of the front end, without its `-gnat`: `-gnata95` gives `a` and `95`."""
    for switch in switches:
        if switch.startswith("-gnat"):
            yield from _COMBINED.findall(switch, len("-gnat"))


def _builder_switches(root: GprProject) -> list[str]:
    """A main's own switches hold for the whole build, and only if it is the one main."""
    builder = root.package("builder")
    mains = root.inherited("main") or []
    own = None
    if len(mains) == 1:
        stem = os.path.splitext(mains[0].lower())[0]
        names = (mains[0].lower(), f"{stem}.adb", stem)
        patterns = [index for index in builder.indexes("switches") if index not in ("ada", "others")]
        matching = [*(name for name in names if name in patterns), *(p for p in patterns if fnmatch(names[1], p))]
        own = builder.strings("switches", matching[0]) if matching else None
    return [
        *(_for_ada(builder) if own is None else own),
        *(builder.strings("global_compilation_switches", "ada") or ()),
    ]


def _configuration_file(project: GprProject, package: str, reach: str) -> list[str]:
    """A relative path starts at the project that declares the attribute, which a package may have been copied from."""
    scope = project.package(package)
    for key in ((f"{reach}_config_file", "ada"), (f"{reach}_configuration_pragmas", "")):
        if key in scope.attributes:
            name = scope.string(*key).replace("\\", "/")
            paths = [os.path.normpath(os.path.join(scope.attributes[key].folder, name)), project.path(name)]
            return [next(filter(os.path.isfile, paths), paths[0])] if name else []
    return []


def _for_ada(package: Scope) -> list[str]:
    keys = (("switches", "ada"), ("switches", "others"), ("default_switches", "ada"))
    return next((found for key in keys if (found := package.strings(*key)) is not None), [])


def _include_names(switches: Sequence[str]) -> Iterator[str]:
    for before, switch in zip(["", *switches], switches, strict=False):
        if before == "-I":
            yield switch
        elif (match := re.fullmatch("-a?I(.+)", switch)) and match[1] != "-":
            yield match[1]


def _definition(text: str) -> dict[str, str]:
    name, equals, value = text.partition("=")
    return {name.lower(): value if equals else "True"}
