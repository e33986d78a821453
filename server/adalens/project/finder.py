"""From a unit's name to its file: guess by file name, verify, and only then look inside the other files.

Where several files would do and nothing chooses, there is no answer, so no error can follow from a wrong one.
"""

import os
from collections.abc import Iterable, Iterator, Sequence

from adalens.model.absence import Absence, Cause
from adalens.project.file_names import PREDEFINED_ROOTS, is_for_another_system, krunched, suggested_unit
from adalens.project.files import Files
from adalens.project.nearness import closeness, in_one_folder, looks_predefined, nearest
from adalens.project.scanning import Declared
from adalens.project.sight import Sight
from adalens.project.sources import is_within
from adalens.project.templates import is_template

# A folder this small is cheaper to read than to reason about, so file names play no part in what it declares.
_SMALL_FOLDER = 40
_SMALLEST_RUNTIME = 20  # units; fewer are only copies
_UNDECLARED = Absence()

Answer = str | Absence


class Finder:
    def __init__(self, sight: Sight, loose: Files, viewpoint: str | None = None) -> None:
        """`loose` are files that no project lists. Rivals among them are judged from the file `viewpoint`."""
        self._sight = sight
        self._loose = loose
        self._viewpoint = viewpoint
        self._generation = -1
        self._answers: dict[tuple[str, bool, str], Answer] = {}
        self._inside: dict[tuple[Files, str, bool], list[str]] = {}

    def find(self, name: str, body: bool, near: str) -> Answer:
        if self._generation != (generation := self._sight.texts.generation):
            self._generation = generation
            self._answers.clear()
            self._inside.clear()
        answer = self._answers.get((name, body, near))
        if answer is None:
            answer = self._answers[name, body, near] = self._find(name, body, near)
        return answer

    def outlook(self, origin: str) -> tuple[object, ...]:
        """The choices that a file makes among rival declarations. Files with equal outlooks can share a context."""
        choices: list[object] = []
        for unit, paths in self._loose.by_unit.items():
            if looks_predefined(unit) or len(paths) > 1:
                specs = _specs(paths)
                if len(specs) > 1 or (specs and looks_predefined(unit)):
                    best = self._nearest(specs, origin, next(iter(_specs(self._sight.listed.named_for(unit))), None))
                    choices.append((*best, looks_predefined(unit) and _may_replace_runtime(best, origin)))
        return tuple(choices)

    def is_other_variant(self, path: str) -> bool:
        """Whether the project has another file in the place of this one."""
        listed, name = self._sight.listed, os.path.basename(path)
        namesakes = () if path in listed.owners else listed.named_for(suggested_unit(name))
        return any(os.path.basename(each) == name for each in namesakes)

    def _find(self, name: str, body: bool, near: str) -> Answer:
        sight = self._sight
        if not sight.is_predefined(near) and self._declared(near, name, body):
            return near
        is_reserved = name.partition(".")[0] in PREDEFINED_ROOTS
        named = self._loose.named_for(name)
        is_contested = not body and len(_specs(named)) > (not is_reserved)
        origin = self._viewpoint if self._viewpoint and is_contested else near
        listed = self._first(self._listed_for(name, near), name, body)
        is_listed = origin in sight.listed.owners or sight.is_predefined(origin)
        if not body and (twin := f"{os.path.splitext(near)[0]}.ads") != listed and self._declared(near, name, True):
            if (not is_listed or twin in sight.listed.owners) and self._declared(twin, name, False):
                return twin  # even where a project has another, as beside `x.old.adb`
        if listed and not body and self._is_spare(near, listed, name):
            return Absence(Cause.UNRELATED, (listed,))
        if listed and is_listed:
            return listed
        # A project leaves files out on purpose, so its sources do not see their neighbours.
        beside = sight.nothing if is_listed else sight.folder(os.path.dirname(origin))
        predefined = self._first(self._runtime_guesses(name, body), name, body)

        rivals = [*named, *beside.named_for(name), *([listed] if listed else [])]
        best = self._nearest(self._all(rivals, name, body), origin, listed)
        if len(beside.owners) <= _SMALL_FOLDER and not in_one_folder(best, os.path.dirname(origin)):
            best = self._nearest(self._search(beside, name, body), origin) or best
        if predefined and is_reserved and best != [listed] and not _may_replace_runtime(best, origin):
            if not listed and self._is_in_rival_runtime(name, best, body):
                return Absence(Cause.UNSETTLED, (*best, predefined))
            best = [listed] if listed else []  # a stray copy
        if not body and (own_body := self._own_body(name, near, origin, best, rivals)):
            # A subprogram body needs no declaration, and every main program is one: do not search far for it.
            best = best or self._all(_specs(sight.folder(os.path.dirname(own_body)).owners), name, False)
            best = [path for path in best if self._goes_with(path, own_body, name) or path == listed]
            return self._settled(best) if best else _UNDECLARED

        if len(best) != 1:  # an include folder also settles a choice
            best = self._included(sight.included.named_for(name), name, body, origin) or best
        if not best and not (predefined and is_reserved):
            best = self._by_content(name, body, origin, beside, in_libraries=not predefined)
        if not body and (best or predefined) and self._declared(near, name, True):
            related = [path for path in best if path == listed or self._goes_with(path, near, name)]
            if not related and not (predefined and sight.is_predefined(near)):
                return Absence(Cause.UNRELATED, tuple(best or [predefined or ""]))
            best = related
        if best and (template := self._nearer_template(name, body, origin, best)):
            return Absence(Cause.GENERATED, (template,))
        if not body and len(best) == 1 and best[0] not in sight.listed.owners and not self._declared(near, name, True):
            if is_for_another_system(os.path.basename(best[0]), os.path.basename(origin)):
                return Absence(Cause.LEFT_OUT, tuple(best))
        return self._settled(best) if best else predefined or _UNDECLARED

    def _listed_for(self, name: str, near: str) -> list[str]:
        """Where several of the projects have the unit, a source takes that of its own."""
        paths, owners = self._sight.listed.named_for(name), self._sight.listed.owners
        return sorted(paths, key=lambda path: owners[path] is not owners.get(near)) if len(paths) > 1 else paths

    def _is_in_rival_runtime(self, name: str, copies: list[str], body: bool) -> bool:
        """Whether a tree that holds a runtime has this package of Ada, and no project says which runtime is meant."""
        if body or not copies or self._sight.loaded_from or not name.startswith("ada."):
            return False
        unit = self._declared(copies[0], name, False)
        is_package = unit is not None and not unit.is_subprogram
        return is_package and sum(map(looks_predefined, self._loose.by_unit)) >= _SMALLEST_RUNTIME

    def _nearer_template(self, name: str, body: bool, origin: str, best: list[str]) -> str | None:
        """A file in another branch is then only what the template comes to in some other build."""
        home, sight = os.path.dirname(origin), self._sight
        if in_one_folder(best, home) or best[0] in sight.listed.owners or best[0] in sight.included.owners:
            return None
        bar = closeness(os.path.dirname(best[0]), home)
        templates = self._all(self._loose.templates.named_for(name), name, body)
        return next((path for path in templates if closeness(os.path.dirname(path), home) > bar), None)

    def _by_content(self, name: str, body: bool, origin: str, beside: Files, in_libraries: bool) -> list[str]:
        """Users do call a unit of their own Calendar or Text_IO, but reading every library for one is too slow."""
        sight = self._sight
        return (
            self._nearest(self._search(beside, name, body), origin)
            or self._search(sight.listed if in_libraries else sight.own, name, body)[:1]
            or self._nearest(self._search(self._loose, name, body), origin)
            or (self._included(self._search(sight.included, name, body), name, body, origin) if in_libraries else [])
        )

    def _included(self, paths: Iterable[str], name: str, body: bool, origin: str) -> list[str]:
        """Those of the first `-I` that has the unit."""
        found, owners = self._all(paths, name, body), self._sight.included.owners
        return nearest((path for path in found if owners[path] is owners[found[0]]), origin)

    def _nearest(self, paths: Sequence[str], origin: str, listed: str | None = None) -> list[str]:
        if len(paths) <= 1 and listed is None:
            return list(paths)
        best = nearest([*paths, listed] if listed else paths, origin, listed, self._sight.folder_of_project)
        if best == [listed] and self.is_other_variant(origin):
            # The project chose for another scenario than this file's, so its choice does not break a tie.
            best = sorted({*best, *nearest([*paths, *best], origin)})
        # In one folder, `x.adb` goes with `x.ads`, whatever their units are called.
        if len(best) > 1 and in_one_folder(best, os.path.dirname(best[0])):
            stem = os.path.splitext(origin)[0]
            best = [path for path in best if os.path.splitext(path)[0] == stem] or best
        return best

    def _settled(self, best: list[str]) -> Answer:
        is_settled = len(best) == 1 or self._sight.texts.are_alike(best)
        return best[0] if is_settled else Absence(Cause.UNSETTLED, tuple(best))

    def _own_body(self, name: str, near: str, origin: str, specs: list[str], rivals: list[str]) -> str | None:
        """The subprogram body of this name, if one is nearer than any declaration."""
        home = os.path.dirname(origin)
        if in_one_folder(specs, home):
            return None
        if self._is_subprogram_body(near, name):
            return near
        bodies = nearest((path for path in rivals if self._is_subprogram_body(path, name)), origin)
        if bodies and specs:
            body, spec = (closeness(os.path.dirname(each[0]), home) for each in (bodies, specs))
            return bodies[0] if body > spec else None
        return bodies[0] if bodies else None

    def _goes_with(self, declaration: str, body: str, name: str) -> bool:
        """Whether a declaration is this body's, and not that of a namesake in another folder."""
        folder, home = os.path.dirname(declaration), os.path.dirname(body)
        if folder == home:
            return True
        spec, own = self._declared(declaration, name, False), self._declared(body, name, True)
        if spec is None or own is None or spec.is_subprogram != own.is_subprogram:
            return False
        if declaration in self._sight.included.owners or (is_within(home, folder) and not own.is_subprogram):
            return True
        return not self._all(self._sight.folder(folder).named_for(name), name, True)

    def _is_spare(self, body: str, declaration: str, name: str) -> bool:
        """A body kept apart under another name, like `coding/p_ansi.adb`, replaces `p.adb` in another configuration."""
        folder, (home, file_name) = os.path.dirname(declaration), os.path.split(body)
        if folder == home or not suggested_unit(file_name).startswith(f"{name}_"):
            return False
        chosen = self._first(self._listed_for(name, body), name, True)
        return chosen not in (None, body) and self._declared(body, name, True) is not None

    def _runtime_guesses(self, name: str, body: bool) -> Iterator[str]:
        suffix, runtime = ".adb" if body else ".ads", self._sight.runtime
        yield from (path for path in runtime.named_for(name) if path.endswith(suffix))
        if not body and name.partition(".")[0] in PREDEFINED_ROOTS:
            # A few names are shortened by other rules, but all keep their first letters.
            start = krunched(name)[:3]
            for unit, paths in runtime.by_unit.items():
                if unit.startswith(start):
                    yield from (path for path in paths if path.endswith(suffix))

    def _search(self, files: Files, name: str, body: bool) -> list[str]:
        if (files, name, body) not in self._inside:
            self._inside[files, name, body] = [p for p in self._all(files.owners, name, body) if not is_template(p)]
        return self._inside[files, name, body]

    def _first(self, paths: Iterable[str], name: str, body: bool) -> str | None:
        return next((path for path in paths if self._declared(path, name, body)), None)

    def _all(self, paths: Iterable[str], name: str, body: bool) -> list[str]:
        return [path for path in dict.fromkeys(paths) if self._declared(path, name, body)]

    def _is_subprogram_body(self, path: str, name: str) -> bool:
        unit = self._declared(path, name, True)
        return unit is not None and unit.is_subprogram

    def _declared(self, path: str, name: str, body: bool) -> Declared | None:
        for unit in self._sight.units(path, name):
            if unit.name == name and unit.is_body == body:
                return unit
        return None


def _specs(paths: Iterable[str]) -> list[str]:
    return [path for path in paths if not path.lower().endswith(".adb")]


def _may_replace_runtime(copies: Sequence[str], origin: str) -> bool:
    """As for GNAT, a copy beside the file does. So does any, for a file that is itself a part of a runtime."""
    home, name = os.path.split(origin)
    return in_one_folder(copies, home) or looks_predefined(suggested_unit(name))
