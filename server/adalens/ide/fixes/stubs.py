"""The text of a body that does nothing yet, laid out like its declaration."""

import re

from attrs import frozen

from adalens.declare.bodies import specification
from adalens.ide import layout
from adalens.legality.units.completions import awaiting_bodies
from adalens.model.entities import Callable, Entity
from adalens.syntax import nodes
from adalens.text.source import LINE_END, Source

_FIRST_INDENTATION = re.compile(r"^(\t| {2,4})[^\s-]", re.MULTILINE)
_CLOSING = re.compile(r"(?:\s|--.*)*+\)")
Profiled = nodes.Subprogram | nodes.Entry | nodes.Accept


def step_of(text: str) -> str:
    """One level of indentation."""
    found = _FIRST_INDENTATION.search(text)
    return found[1] if found else "   "


def _after_parenthesis(text: str, offset: int) -> int:
    found = _CLOSING.match(text, offset)
    return found.end() if found else offset


def profile_span(source: Source, node: Profiled) -> tuple[int, int]:
    """Of all that follows the name, or an entry's index, up to the end of the profile."""
    index = node.index if isinstance(node, nodes.Accept) else node.family if isinstance(node, nodes.Entry) else None
    start = source.span(node.name.start, (index or node.name).end)[1]
    if index is not None:
        start = _after_parenthesis(source.text, start)
    if not node.profile.parameters and node.profile.result is None:
        return start, start
    end = source.span(node.profile.start, node.profile.end)[1]
    return start, end if isinstance(node, nodes.Subprogram) else _after_parenthesis(source.text, end)


def lines_of(text: str, width: int) -> list[str]:
    """Without a margin of this width."""
    first, *rest = LINE_END.split(text)
    return [first, *(line[min(width, len(line) - len(line.lstrip())) :] for line in rest)]


@frozen
class Stubs:
    step: str
    std: int

    def of(self, entity: Entity) -> list[str]:
        node = entity.node.unit if isinstance(entity.node, nodes.Generic) else entity.node
        assert isinstance(node, nodes.Unit)
        source = entity.region.file.source
        name = source.excerpt((node.parent or node.name).start, node.name.end)
        if isinstance(node, (nodes.Subprogram, nodes.Entry)):
            formals = [each for parameter in node.profile.parameters for each in parameter.names]
            return [*_heading(source, node, name, entity), *self._from_begin(name, formals, node.profile.is_function)]
        kind = node.kind if isinstance(node, nodes.Concurrent) else "package"
        inner = specification(entity, kind)
        if kind == "task" or inner is None:
            inside = ["begin", f"{self.step}null;"]
        else:
            inside = ["", *(line and self.step + line for line in self.of_each([*awaiting_bodies([inner])])), ""]
        return [f"{kind} body {name} is", *inside, f"end {name};"]

    def of_each(self, entities: list[Entity]) -> list[str]:
        return [line for each in entities for line in ("", *self.of(each))][1:]

    def under(self, specification: list[str], entity: Callable) -> list[str]:
        """For a subprogram specification that is written already."""
        heading = [*specification, "is"] if len(specification) > 1 else [f"{specification[0]} is"]
        formals = [each.name for each in entity.profile.parameters]
        return [*heading, *self._from_begin(entity.name.text, formals, entity.profile.result is not None)]

    def _from_begin(self, name: str, formals: list[nodes.Identifier], is_function: bool) -> list[str]:
        failure = "raise Program_Error" + ' with "not implemented"' * (self.std >= 2005)
        statements = [f"return {failure};" if is_function and self.std >= 2012 else f"{failure};"]
        if is_function and self.std < 2012:  # RM 6.5(5)
            actuals = ", ".join(each.text for each in formals)
            statements.append(f"return {name}{f' ({actuals})' * bool(actuals)};")
        return ["begin", *(self.step + each for each in statements), f"end {name};"]


def _heading(source: Source, node: nodes.Subprogram | nodes.Entry, name: str, entity: Entity) -> list[str]:
    start, end = profile_span(source, node)
    margin = layout.indentation_at(source.text, source.offset(node.name.start))
    first, *rest = lines_of(source.text[start:end], len(margin))
    if isinstance(node, nodes.Entry):
        family = f" (for Index in {source.excerpt(node.family.start, node.family.end)})" if node.family else ""
        lines, ending = [f"entry {name}{family}{first}", *rest], "when True is"
    else:
        # A protected body cannot repeat the indicator.
        indicator = "overriding " * bool(node.overriding and entity.region.kind != "concurrent")
        kind = "function" if node.profile.is_function else "procedure"
        lines, ending = [f"{indicator}{kind} {name}{first}", *rest], "is"
        if indicator and LINE_END.search(source.excerpt(node.start, node.name.end)):
            lines[:1] = ["overriding", f"{kind} {name}{first}"]
    return [*lines, ending] if rest else [*lines[:-1], f"{lines[-1]} {ending}"]
