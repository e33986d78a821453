"""Makes a rename's edits in a copy of the workspace. They pass if no error appears and no name changes its meaning."""

from bisect import bisect_right
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate
from pathlib import Path

from adalens.ide.definition import location_of
from adalens.ide.edits import TextEdit
from adalens.ide.navigation.refusals import Refusal, where
from adalens.ide.navigation.search import Search, Steps
from adalens.ide.navigation.surveys import Survey, survey
from adalens.model.entities import Entity
from adalens.model.printing import kind_of
from adalens.model.symbols import Symbol, origin, symbol_of
from adalens.syntax.lexer import KEYS
from adalens.text.source import Source
from adalens.workspace.workspace import Workspace


class _Shift:
    """Offsets before and after one file's edits. No edit adds or removes a line."""

    def __init__(self, edits: Sequence[TextEdit] = ()) -> None:
        self._edits = edits
        self._growth = [0, *accumulate(len(each.text) - (each.end - each.start) for each in edits)]
        self._old_ends = [each.end for each in edits]
        self._new_ends = [each.end + growth for each, growth in zip(edits, self._growth[1:], strict=True)]

    def apply(self, text: str) -> str:
        kept = zip([0, *self._old_ends], [*(each.start for each in self._edits), len(text)], strict=True)
        new = [*(each.text for each in self._edits), ""]
        return "".join(text[start:end] + more for (start, end), more in zip(kept, new, strict=True))

    def forward(self, offset: int) -> int:
        return offset + self._growth[bisect_right(self._old_ends, offset)]

    def back(self, offset: int) -> int:
        return offset - self._growth[bisect_right(self._new_ends, offset)]


def try_edits(
    search: Search,
    surveys: Iterable[Survey],
    edits: Mapping[Source, Sequence[TextEdit]],
    family: Collection[Symbol],
    old_key: str,
    text: str,
) -> Steps[None]:
    """Raises `Refusal`."""
    trial = _Trial({source.path: _Shift(each) for source, each in edits.items()}, family, text)
    texts = {path: shift.apply(search.texts[path]) for path, shift in trial.shifts.items()}
    copies: dict[Workspace, Workspace] = {}
    new_key = KEYS[text]
    homes = {each.path for each in family}
    for before in sorted(surveys, key=lambda each: each.analysis.path not in homes):
        path = before.analysis.path
        keys = [*(each.key for each in before.names), *(each.formal.name.key for each in before.defaults)]
        if path not in texts and new_key not in keys:
            continue
        workspace = search.sources.workspace_of(path)
        if workspace not in copies:
            project = workspace.project.fork()
            for each, edited in texts.items():
                project.set_overlay(each, edited)
            copies[workspace] = Workspace(project)
        offsets = list(map(trial.shift(path).forward, before.offsets))
        if resolved := (yield from search.resolve(path, lambda _: offsets, copies[workspace])):  # noqa: B023
            trial.compare(before, survey(resolved, {old_key, new_key}))


class _Trial:
    def __init__(self, shifts: dict[Path, _Shift], family: Collection[Symbol], text: str) -> None:
        self.shifts = shifts
        self._family = {(each.path, each.offset) for each in family}
        self._text = text

    def shift(self, path: Path) -> _Shift:
        return self.shifts.get(path) or _Shift()

    def compare(self, before: Survey, after: Survey) -> None:
        self._compare_errors(before, after)
        self._compare_names(before, after)
        self._compare_defaults(before, after)
        for operation in after.operations:
            others = [entity for entity in operation.values() if self._as_before(entity) not in self._family]
            if 0 < len(others) < len(operation):
                raise Refusal(f"`{self._text}` would override, or be overridden by, {_described(others[0])}")

    def _as_before(self, entity: Entity) -> tuple[Path, int]:
        symbol = symbol_of(entity)
        return symbol.path, self.shift(symbol.path).back(symbol.offset)

    def _compare_errors(self, before: Survey, after: Survey) -> None:
        old, new = before.analysis.tree.source, after.analysis.tree.source
        known = {(each.rule.code, where(old, old.offset(each.start))) for each in before.analysis.diagnostics}
        for each in after.analysis.diagnostics:
            at = where(new, new.offset(each.start))
            if each.rule.severity == "error" and (each.rule.code, at) not in known:
                raise Refusal(f"the new name would cause an error at {at}: {each.message}")

    def _compare_names(self, before: Survey, after: Survey) -> None:
        shift = self.shift(after.analysis.path)
        now = {each.start: each for each in after.names}
        for name in before.names:
            was = {(each.path, each.offset) for each in name.symbols}
            found = now.get(shift.forward(name.start))
            entities = found.entities if found else ()
            strangers = [each for each in entities if self._as_before(each) not in was]
            at = where(before.analysis.tree.source, name.start)
            if name.is_certain and was and strangers and (found is None or found.is_certain):
                raise Refusal(f"`{self._text}` at {at} would denote {_described(strangers[0])} instead")
            if was & self._family and (found is None or not found.is_certain):
                raise Refusal(f"what `{self._text}` would denote at {at} is not known")

    def _compare_defaults(self, before: Survey, after: Survey) -> None:
        old, new = before.analysis.tree.source, after.analysis.tree.source
        shift = self.shift(new.path)
        actuals = {
            (old.offset(each.instance.start), symbol_of(each.formal)[:2]): symbol_of(each.actual)[:2]
            for each in before.defaults
            if each.actual is not None
        }
        for instance, formal, actual in after.defaults:
            offset = new.offset(instance.start)
            was = actuals.get((shift.back(offset), self._as_before(formal)))
            if was is not None and actual is not None and was != self._as_before(actual):
                raise Refusal(f"the instance at {where(new, offset)} would take {_described(actual)} by default")


def _described(entity: Entity) -> str:
    first = origin(entity)
    location = location_of(first)
    if location is None:
        return f"the predefined {kind_of(first)}"
    return f"the {kind_of(first)} declared at {where(location.source, location.start)}"
