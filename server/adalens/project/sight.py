"""All that one GPR project can see, and how each of those files is read. With an empty layout: no project."""

import os
from functools import cached_property

from attrs import evolve

from adalens.project.files import Files
from adalens.project.layout import Layout
from adalens.project.options import Options
from adalens.project.platforms import Platform, platform_of
from adalens.project.scanning import Declared, scan
from adalens.project.settings import LATEST_EDITION, Settings, include_folder
from adalens.project.sources import Folder
from adalens.project.texts import Texts


class Sight:
    def __init__(self, texts: Texts, settings: Settings, layout: Layout, loaded_from: str = "") -> None:
        """`loaded_from` is its project file, or that of the aggregate that it is a member of."""
        self.texts = texts
        self.settings = settings
        self.layout = layout
        self.loaded_from = loaded_from
        self.generated = layout.files.generated
        self.main = next((each for each in layout.sets if each.is_own), None)
        self.project_file = self.main.project_file if self.main else loaded_from
        self.folder_of_project = os.path.dirname(self.project_file)
        listings = texts.listings
        self.own = Files(listings, [each for each in layout.sets if each.is_own], self.generated)
        self.listed = Files(listings, [each for each in layout.sets if each.is_exact], self.generated)
        # Where a project's source folders are not known, all that lies below it.
        self.unlisted = Files(listings, [each for each in layout.sets if not each.is_exact])
        folders = map(include_folder, settings.include_dirs)
        self.included = Files(listings, [Folder(path, recursive=recursive) for path, recursive in folders])
        self.nothing = Files(listings, [])
        self._options: dict[str, Options] = {}
        self._listing = texts.listings.version
        self._generated_units: dict[str, tuple[Declared, ...]] = {}

    @property
    def name(self) -> str:
        return ", ".join(self.layout.names)

    @cached_property
    def platform(self) -> Platform:
        return platform_of(self.settings, self.layout)

    @cached_property
    def runtime(self) -> Files:
        return self.texts.folders(self.platform.runtime.folders)

    def folder(self, path: str) -> Files:
        return self.texts.folders((path,))

    def is_predefined(self, path: str) -> bool:
        return os.path.dirname(path) in self.platform.runtime.folders

    def uses(self, project_file: str) -> bool:
        """Whether it is, imports or extends that project."""
        return any(project_file == each.project_file or project_file in each.extended for each in self.layout.sets)

    def options(self, path: str) -> Options:
        """The user's settings outrank the project's. A stray file is read like one of the project's own."""
        if self._listing != self.texts.listings.version:
            self._listing = self.texts.listings.version
            self._options.clear()
        options = self._options.get(path)
        if options is None:
            options = self._options[path] = self._find_options(path)
        return options

    def units(self, path: str, wanted: str = "") -> tuple[Declared, ...]:
        if path in self.generated and path not in self.texts.overlays:
            if path not in self._generated_units:
                self._generated_units[path] = tuple(scan(self.generated[path].casefold()))
            return self._generated_units[path]
        return self.texts.units(path, self.options(path), wanted)

    def _find_options(self, path: str) -> Options:
        if self.is_predefined(path):
            return evolve(self.platform.runtime.options, std=LATEST_EDITION)
        owner = self.listed.owners.get(path) or self.unlisted.owners.get(path) or self.main
        options = owner.options(path) if owner else Options()
        std, encoding = self.settings.std or options.std, self.settings.encoding or options.encoding
        return evolve(options, std=std, encoding=encoding)
