"""A crate with its dependencies, and the environment in which `alr` would run gprbuild for it."""

import os

from adalens.diagnostics.catalogue.project import UNFETCHED_CRATE
from adalens.project.alire.generated import missing_configuration
from adalens.project.alire.manifests import MANIFEST, Crate, Table, lookup, read_crate, read_table, text_at
from adalens.project.alire.stores import Stores
from adalens.project.gpr.loading import Loader
from adalens.project.project_file import ProjectFiles

_TOOLS = ("gnat", "gprbuild", "gnatprove", "gnatcov", "make")  # dependencies that are programs, not sources


class Solution:
    def __init__(self, root: Crate, files: ProjectFiles) -> None:
        self.root = root
        self.stores = Stores(root.folder, files)
        self._files = files
        lock = read_table(os.path.join(root.folder, "alire", "alire.lock"), files)
        lock = lock or read_table(os.path.join(root.folder, "alire.lock"), files)
        states = lookup(lock, "solution", "state")
        self._states = {text_at(state, "crate"): state for state in states} if isinstance(states, list) else {}
        self._crates = {root.name: root}
        self._unfetched: list[str] = []
        self._pins: dict[str, str] = {}
        self._add_dependencies()

    def environment(self) -> dict[str, str]:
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

    def prepare(self, loader: Loader) -> None:
        """Stand in for what `alr build` would have generated, and report what it would have fetched."""
        loader.advice = "run `alr build` once to fetch the crate's dependencies"
        # A dependency that Alire has not fetched may be installed on the system.
        installed = {name: path for name in self._unfetched if (path := loader.locate(name, self.root.folder))}
        for crate in self._crates.values():
            imports: list[str] = []
            for name in crate.table("depends-on"):
                if dependency := self._crates.get(name):
                    if dependency.manifest.get("auto-gpr-with") is not False:
                        imports += filter(os.path.isfile, dependency.project_files)
                elif name in installed:
                    imports.append(installed[name])
            profile = "development" if crate is self.root else "release"
            self._files.generated |= missing_configuration(crate, imports, self._values_for(crate), profile)
        for path in self._files.generated:
            self._files.watch(path)
        missing = [name for name in self._unfetched if name not in installed]
        if missing and self.root.source:
            message = f"not fetched yet: {', '.join(missing)}"
            self._files.report_at_text(self.root.source, missing[0], message, loader.advice, UNFETCHED_CRATE)

    def _values_for(self, crate: Crate) -> Table:
        setters = (each.table("configuration", "values", crate.name) for each in reversed(self._crates.values()))
        return {name.lower(): value for values in setters for name, value in values.items()}

    def _add_dependencies(self) -> None:
        pending, seen = [self.root], {self.root.name}
        for crate in pending:
            pins = crate.table("pins")
            for name, pin in pins.items():
                if path := text_at(pin, "path"):
                    self._pins.setdefault(name, os.path.normpath(os.path.join(crate.folder, path)))
                elif text_at(pin, "url") and (checkout := self.stores.pinned(name)):
                    self._pins.setdefault(name, os.path.normpath(os.path.join(checkout, text_at(pin, "subdir"))))
            for name, constraint in {**dict.fromkeys(pins, "*"), **crate.table("depends-on")}.items():
                if name in seen or name.partition("_")[0] == "gnat" or name in _TOOLS:
                    continue
                seen.add(name)
                if dependency := self._dependency(name, str(constraint)):
                    self._crates[name] = dependency
                    pending.append(dependency)
                elif not self._is_from_system(name):
                    self._unfetched.append(name)

    def _dependency(self, name: str, constraint: str) -> Crate | None:
        state = self._states.get(name)
        release = lookup(state, "release")
        if name in self._pins:
            folder: str | None = self._pins[name]
        elif link := text_at(state, "link", "path"):
            folder = os.path.normpath(os.path.join(self.root.folder, link))
        elif isinstance(release, dict):
            origin = [text_at(release, "origin", key) for key in ("commit", "subdir")]
            folder = self.stores.solved(text_at(release, "name") or name, text_at(release, "version"), *origin)
            # The index's manifest, which the lock file repeats, outranks one that came with the sources.
            return Crate(folder, name, release) if folder else None
        else:
            folder = self.stores.newest(name, constraint)
        if folder is None or not os.path.isdir(folder):
            return None
        has_manifest = os.path.isfile(os.path.join(folder, MANIFEST))
        return (read_crate(folder, self._files) if has_manifest else None) or Crate(folder, name, {})

    def _is_from_system(self, name: str) -> bool:
        state = self._states.get(name)
        url = text_at(state, "release", "origin", "url")
        return text_at(state, "fulfilment").lower() == "hinted" or url.startswith(("system:", "external:"))
