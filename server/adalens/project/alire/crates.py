"""A crate with its dependencies, and the environment in which `alr` would run gprbuild for it."""

import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from adalens.diagnostics.catalogue.project import UNFETCHED_CRATE
from adalens.project.alire.generated import Configuration, configuration_files
from adalens.project.alire.manifests import MANIFEST, Crate, lookup, read_crate, read_table, text_at
from adalens.project.alire.stores import Release, Stores
from adalens.project.alire.versions import is_any, satisfies
from adalens.project.circumstances import Missing
from adalens.project.gpr.surroundings import Nearby, Surroundings, remedy_for_path
from adalens.project.project_file import ProjectFiles
from adalens.project.runtime import names_in

# Dependencies that are programs, not sources. Other crates whose names start with `gnat_` are libraries.
_COMPILER = re.compile(r"gnat(?:_native|_external|_macos_aarch64|_(\w+)_elf)?")
_TOOLS = ("gprbuild", "gnatprove", "gnatcov", "gnatformat_bin", "gnattest_bin", "gnatdoc_bin", "make")
_FETCH = "run `alr build` once to fetch it"


class _Unfetched(NamedTuple):
    constraint: str
    through: str  # the root's own dependency that leads to it
    remedy: str


class Solution(Surroundings):
    remedy = "add the crate that has it with `alr with`, or add its folder to GPR_PROJECT_PATH"

    def __init__(self, root: Crate, files: ProjectFiles, nearby: Nearby | None = None) -> None:
        super().__init__(nearby)
        self._root = root
        self._stores = Stores(root.folder, files)
        self._files = files
        lock = read_table(os.path.join(root.folder, "alire", "alire.lock"), files)
        lock = lock or read_table(os.path.join(root.folder, "alire.lock"), files)
        states = lookup(lock, "solution", "state")
        self._states = {text_at(state, "crate"): state for state in states} if isinstance(states, list) else {}
        self._crates = {root.name: root}
        self._releases: dict[str, Release] = {}
        self._unfetched: dict[str, _Unfetched] = {}
        self._pins: dict[str, str] = {}
        self._wanted_compilers: dict[str, str] = {}
        self._stale: set[Crate] = set()  # those whose `config/` was written for another configuration
        self._refused: list[str] = []
        self._add_dependencies()
        self._choose_builds()
        self.environment = self._environment()
        self.compilers = self._stores.compilers(self._wanted_compilers)
        processors = (match[1] for name in self._wanted_compilers if (match := _COMPILER.fullmatch(name)))
        processor = next(filter(None, processors), "").replace("_", "-")
        self.target = {"arm": "arm-eabi", "": ""}.get(processor, f"{processor}-elf")

    def prepare(self, files: ProjectFiles, locate: Callable[[str], str | None], installed: Sequence[str]) -> None:
        """Stand in for what `alr build` would have generated, and report what it would have fetched."""
        super().prepare(files, locate, installed)
        found = {name: path for name in self._unfetched if (path := locate(name))}
        usable = {n: path for n, path in found.items() if _may_stand_in(path, n, self._unfetched[n], installed)}
        self._refused = [name for name in found if name not in usable]
        for crate in self._crates.values():
            imports: list[str] = []
            for name in crate.table("depends-on"):
                if dependency := self._crates.get(name):
                    if dependency.manifest.get("auto-gpr-with") is not False:
                        imports += filter(os.path.isfile, dependency.project_files)
                elif name in usable:
                    imports.append(usable[name])
            texts = configuration_files(crate, imports, self._configuration(crate))
            files.generate({p: text for p, text in texts.items() if crate in self._stale or not os.path.exists(p)})
        self.missing = [Missing("crate", n, each.remedy) for n, each in self._unfetched.items() if n not in usable]
        for absent in self.missing:
            self._report(absent.name, files)

    def admits(self, path: str) -> bool:
        """A library of another version brings several projects, such as `xmlada.gpr` and `xmlada_dom.gpr`."""
        stem = os.path.splitext(os.path.basename(path))[0]
        is_fetched = any(path in crate.project_files for crate in self._crates.values())
        return is_fetched or not any(f"{stem}_".startswith(f"{name}_") for name in self._refused)

    def _report(self, name: str, files: ProjectFiles) -> None:
        constraint, through, remedy = self._unfetched[name]
        message = f"the crate `{name}`{'' if through == name else f', which `{through}` needs,'} is not fetched yet"
        if name in self._refused:
            message += f", and the library that is installed is not known to be {constraint}"
        if source := self._root.source:
            match = re.search(rf"""(?m)(?:^|[{{,.])[ \t"']*({re.escape(through)})["' \t]*[=.\]]""", source.text)
            files.report(source, *(match.span(1) if match else (0, 0)), message, remedy, UNFETCHED_CRATE)

    def _environment(self) -> dict[str, str]:
        environment = {**os.environ, "ALIRE": "True"}
        folders = dict.fromkeys(os.path.dirname(p) for crate in self._crates.values() for p in crate.project_files)
        environment["GPR_PROJECT_PATH"] = os.pathsep.join([*folders, environment.get("GPR_PROJECT_PATH", "")])
        for crate in reversed(self._crates.values()):
            environment[f"{crate.name.upper()}_ALIRE_PREFIX"] = crate.folder
            for name in crate.table("environment"):
                for action, value in crate.table("environment", name).items():
                    new = str(value).replace("${CRATE_ROOT}", crate.folder)
                    old = environment.get(name, "")
                    parts = {"append": [old, new], "prepend": [new, old]}.get(action, [new])
                    environment[name] = os.pathsep.join(filter(None, parts))
            environment |= {name: str(value) for name, value in crate.table("gpr-set-externals").items()}
        return environment

    def _configuration(self, crate: Crate) -> Configuration:
        setters = (each.table("configuration", "values", crate.name) for each in reversed(self._crates.values()))
        values = {name.lower(): value for values in setters for name, value in values.items()}
        profiles = self._root.table("build-profiles")
        profile = text_at(profiles, crate.name) or text_at(profiles, "*")
        return Configuration(values, profile.lower() or ("development" if crate is self._root else "release"))

    def _add_dependencies(self) -> None:
        pending, seen = [(self._root, "")], {self._root.name}
        for crate, through in pending:
            pins = crate.table("pins")
            constraints = {name: str(value) for name, value in crate.table("depends-on").items()}
            for name, pin in pins.items():
                if path := text_at(pin, "path"):
                    self._pins.setdefault(name, os.path.normpath(os.path.join(crate.folder, path)))
                elif text_at(pin, "url"):
                    checkout = self._stores.pinned(name)
                    self._pins.setdefault(name, os.path.join(checkout, text_at(pin, "subdir")) if checkout else "")
                constraints[name] = text_at(pin, "version") or text_at(pin) or constraints.get(name, "*")
            for name, constraint in constraints.items():
                if _COMPILER.fullmatch(name):
                    self._wanted_compilers[name] = f"({self._wanted_compilers.get(name, '*')}) & ({constraint})"
                elif name not in seen and name not in _TOOLS:
                    seen.add(name)
                    if dependency := self._dependency(name, constraint):
                        self._crates[name] = dependency
                        pending.append((dependency, through or name))
                    elif not self._is_from_system(name):
                        self._unfetched[name] = _Unfetched(constraint, through or name, self._remedy(name))

    def _remedy(self, name: str) -> str:
        if folder := self._pins.get(name):
            return remedy_for_path(folder) or f"it is pinned to {folder}: put it there, or remove the pin"
        return _FETCH

    def _dependency(self, name: str, constraint: str) -> Crate | None:
        state = self._states.get(name)
        solved = lookup(state, "release")
        link = text_at(state, "link", "path")
        if self._pins.get(name) or link:
            folder = os.path.normpath(self._pins.get(name) or os.path.join(self._root.folder, link))
            return self._crate_in(folder, name) if names_in(folder) else None
        if name in self._pins:
            return None
        if isinstance(solved, dict):
            origin = [text_at(solved, "origin", key) for key in ("commit", "subdir")]
            release = self._stores.solved(text_at(solved, "name") or name, text_at(solved, "version"), *origin)
        else:
            release = self._stores.newest(name, constraint)
        if release is None or (home := self._stores.folder(release)) is None:
            return self._in_workspace(name, constraint)
        self._releases[name] = release
        # The index's manifest, which the lock file repeats, outranks one that came with the sources.
        return Crate(home, name, solved) if isinstance(solved, dict) else self._crate_in(home, name)

    def _in_workspace(self, name: str, constraint: str) -> Crate | None:
        """The crate's own sources, as when a repository holds a library and its examples."""
        path = self.nearby(f"{name}.gpr", self._root.folder)
        for home in [*(Path(path).parents if path else ()), *Path(self._root.folder).parents]:
            manifest = read_table(str(home / MANIFEST), self._files) if os.path.isfile(home / MANIFEST) else {}
            version = text_at(manifest, "version").partition("-")[0]  # `2.1.0-dev` is on its way to being 2.1.0
            if text_at(manifest, "name") == name and satisfies(version, constraint):
                return self._crate_in(str(home), name)
        return None

    def _crate_in(self, folder: str, name: str) -> Crate:
        has_manifest = os.path.isfile(os.path.join(folder, MANIFEST))
        return (read_crate(folder, self._files) if has_manifest else None) or Crate(folder, name, {})

    def _choose_builds(self) -> None:
        """Alire 2 builds a dependency once for each configuration, and notes in each crate what its build went by."""
        hashes: set[str] = set()
        for name, crate in self._crates.items():
            builds = self._stores.builds(self._releases[name]) if name in self._releases else {}
            if builds:
                fitting = [key for key, folder in builds.items() if self._was_built_alike(crate, folder)]
                crate.folder = builds[next((key for key in fitting if key in hashes), [*fitting, *builds][0])]
                if not fitting:
                    self._stale.add(crate)
            hashes.update(value.rpartition("=")[2] for value in self._build_inputs(crate.folder, "dependency").values())

    def _was_built_alike(self, crate: Crate, folder: str) -> bool:
        built = self._build_inputs(folder, "config")
        given = self._configuration(crate).values
        for name, kind in crate.table("configuration", "variables").items():
            wanted = str(given.get(name.lower(), lookup(kind, "default")))
            if not _are_equal(built.get(f"{crate.name}.{name}".lower(), wanted), wanted):
                return False
        return True

    def _build_inputs(self, folder: str, kind: str) -> dict[str, str]:
        text = self._files.read_quietly(os.path.join(folder, "alire", "build_hash_inputs"))
        return {key.lower(): value for key, value in re.findall(rf"(?m)^{kind}:([^=\r\n]*)=([^\r\n]*)", text)}

    def _is_from_system(self, name: str) -> bool:
        state = self._states.get(name)
        url = text_at(state, "release", "origin", "url")
        return text_at(state, "fulfilment").lower() == "hinted" or url.startswith(("system:", "external:"))


def _may_stand_in(path: str, name: str, wanted: _Unfetched, installed: Sequence[str]) -> bool:
    """Whether a library outside Alire's stores can be the crate. One that the user put on the path is trusted."""
    folder = os.path.dirname(path)
    manifest = read_table(os.path.join(folder, MANIFEST), ProjectFiles())
    versions = [text_at(manifest, "version")] if text_at(manifest, "name") == name else []
    # `alr install` leaves a file named `CRATE=VERSION`.
    marks = (each.partition("=") for each in names_in(os.path.join(folder, "manifests")))
    versions += [version for crate, _, version in marks if crate == name and version]
    if versions:
        return satisfies(versions[0], wanted.constraint)
    return is_any(wanted.constraint) or folder not in installed


def _are_equal(left: str, right: str) -> bool:
    try:
        return float(left) == float(right)
    except ValueError:
        return left.lower() == right.lower()
