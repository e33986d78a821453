"""Writing an inherited profile with names that are right at another place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from attrs import Factory, define

from adalens.ide import layout
from adalens.ide.edits import TextEdit, applied
from adalens.ide.naming import entity_name, subtype_mark_at
from adalens.legality.subprograms.conformance import has_null_exclusion
from adalens.lookup.visibility import directly_visible
from adalens.model.entities import Callable, Entity, Object, Profile
from adalens.model.regions import Place
from adalens.model.types import SCALAR_KINDS, Subtype, Type
from adalens.resolve.names.calls import without_first
from adalens.syntax import nodes
from adalens.syntax.walk import children

WIDTH = 79


@define(eq=False)
class ProfileWriter:
    place: Place
    heir: Type
    units: dict[str, None] = Factory(dict)  # those that its names need a with clause for

    def heading(self, operation: Callable, width: int, inside: str = "") -> list[str]:
        """`inside` is "task" or "protected" for what implements it in such a unit, without the first parameter."""
        profile = without_first(operation.profile) if inside else operation.profile
        kind = "function" if profile.result else "entry" if inside == "task" else "procedure"
        first = f"{'overriding ' * (self.place.region.file.std >= 2005)}{kind} {operation.name.text}"
        parameters, result = self._parameters(profile), self._result(profile, operation.node)
        line = first + _formal_part(parameters) + result
        if len(line) < width or not parameters:
            return [line]
        column = max(len(names) for names, _ in parameters)
        lines = [f"   {names.ljust(column)} : {rest};" for names, rest in parameters]
        lines[0] = f"  ({lines[0][3:]}"
        lines[-1] = f"{lines[-1][:-1]})"
        if len(lines[-1] + result) < width:
            return [first, *lines[:-1], lines[-1] + result]
        return [first, *lines, *filter(str.strip, [f"  {result}"])]

    def after_name(self, operation: Callable, width: int) -> list[str]:
        """The lines of its heading, from just after the name."""
        first, *rest = self.heading(operation, width)
        kind = "procedure" if operation.profile.result is None else "function"
        return [first.partition(f"{kind} {operation.name.text}")[2], *rest]

    def _parameters(self, profile: Profile) -> list[tuple[str, str]]:
        """Each specification's names, and what follows its colon."""
        found = []
        for node, group in groupby(profile.parameters, key=lambda each: each.node):
            first, *others = group
            mode = "aliased " * first.is_aliased + (f"{first.mode} " if first.mode != "in" else "")
            rest = mode + self._subtype(first.subtype, node) + self._default(first)
            found.append((", ".join(each.name.text for each in (first, *others)), rest))
        return found

    def _result(self, profile: Profile, node: nodes.Node | None) -> str:
        written = node.profile.result if isinstance(node, nodes.Subprogram) else None
        return "" if profile.result is None else f" return {self._subtype(profile.result, written)}"

    def _subtype(self, subtype: Subtype, written: nodes.Node | None) -> str:
        view = subtype.type.view if subtype.type.is_anonymous else None
        prefix = "not null " * (subtype.excludes_null if view else has_null_exclusion(written))
        if view is not None and view.designated is not None:
            return f"{prefix}access {'constant ' * view.is_constant}{self._mark(view.designated)}"
        if view is not None and view.profile is not None:
            kind = "protected " * view.is_protected + ("procedure" if view.profile.result is None else "function")
            profile = _formal_part(self._parameters(view.profile)) + self._result(view.profile, None)
            return f"{prefix}access {kind}{profile}"
        return prefix + self._mark(subtype)

    def _mark(self, subtype: Subtype) -> str:
        type = subtype.type
        if type is self.heir:
            return type.name
        if type.specific is not None:
            return f"{self._mark(type.specific.first)}'Class"
        if subtype is type.base and type.view is not None and type.view.kind in SCALAR_KINDS:
            return f"{self._mark(type.first)}'Base"
        return self._name(subtype.entity) or subtype_mark_at(subtype, self.place) or subtype.name

    def _name(self, entity: Entity | None) -> str:
        naming = entity_name(entity, self.place) if entity else None
        if naming is not None and naming.unit:
            self.units[naming.unit] = None
        return naming.name if naming else ""

    def _default(self, parameter: Object) -> str:
        """It is left out if it names what cannot be named here, since an overriding need not repeat it."""
        if parameter.default is None:
            return ""
        source, home = parameter.region.file.source, parameter.region.place(parameter.ordinal)
        start, end = source.span(parameter.default.start, parameter.default.end)
        edits = []
        for name in _direct_names(parameter.default):
            text = self._name(next(iter(directly_visible(home, name.key)), None))
            if not text:
                return ""
            first, last = source.span(name.start, name.end)
            edits.append(TextEdit(first - start, last - start, text))
        text = source.text[start:end]
        return f" := {layout.one_line(applied(text, edits) if edits else text, 2 * len(text) + 10_000)}"


def _formal_part(parameters: Sequence[tuple[str, str]]) -> str:
    return f" ({'; '.join(f'{names} : {rest}' for names, rest in parameters)})" if parameters else ""


def _direct_names(node: nodes.Node) -> Iterator[nodes.Identifier]:
    if isinstance(node, nodes.Identifier):
        yield from [node] if not node.key.startswith('"') else ()
    elif isinstance(node, (nodes.Selected, nodes.Attribute)):
        yield from _direct_names(node.prefix)
    else:
        for child in [node.value] if isinstance(node, nodes.Association) else children(node):
            yield from _direct_names(child)
