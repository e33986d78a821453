"""What all builders share."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from attrs import Factory, define

from adalens.diagnostics.catalogue.syntax import (
    ALLOWING_EXTENSIONS,
    END_NAME_MISMATCH,
    GNAT_EXTENSION,
    MISPLACED_CONSTRUCT,
    NEWER_SYNTAX,
    SYNTAX_ERROR,
)
from adalens.diagnostics.diagnostic import Diagnostic, Edit, Fix, Note, Rule
from adalens.syntax import nodes as n
from adalens.syntax.lexer import Tokens
from adalens.syntax.parentheses import Fault
from adalens.text.source import Source

# A rule's children: a kind for each plain token, and what was built for the rest.
Items = list[Any]
_T = TypeVar("_T")


class Aspects(list[n.Aspect]):
    """Each kind of list has its own class, by which a builder finds it among optional children."""


class Parameters(list[n.Parameter]):
    pass


class Declarations(list[n.Declaration]):
    pass


class When(NamedTuple):
    start: int
    condition: n.Expression


@define(eq=False)
class Context:
    source: Source
    std: int
    tokens: Tokens
    extensions: bool = False
    diagnostics: list[Diagnostic] = Factory(list)
    faults: list[Fault] = Factory(list)  # missing parentheses, reported once their whole expression is known
    # Errors, each with its clause, unless the one construct that allows them claims them.
    strays: dict[n.Node, tuple[str, str]] = Factory(dict)
    depth: int = 0  # the most frames that the parser held

    def report(self, rule: Rule, start: int, end: int, message: str, clause: str = "") -> Diagnostic:
        diagnostic = Diagnostic(rule, self.source, start, end, message, clause)
        self.diagnostics.append(diagnostic)
        return diagnostic

    def malformed(self, node: n.Node, message: str, clause: str) -> n.Broken:
        self.report(SYNTAX_ERROR, node.start, node.end, message, clause)
        return n.Broken(node.start, node.end)

    def misplaced(self, node: n.Node, message: str, clause: str) -> None:
        """Report on the name or first token of a declaration, which may be long, or else on the whole node."""
        if isinstance(node, n.Generic):
            node = node.unit
        if isinstance(node, n.Unit):
            node = node.name
        end = self.first_token_end(node.start) if isinstance(node, (n.Declaration, n.Statement)) else node.end
        self.report(MISPLACED_CONSTRUCT, node.start, end, message, clause)

    def require(self, std: int, start: int, what: str, clause: str) -> None:
        """Report the construct that starts here if the edition is older than `std`."""
        if self.std < std:
            edition = 95 if self.std == 1995 else self.std
            message = f"{what} needs Ada {std}, but this file is read as Ada {edition}"
            self.report(NEWER_SYNTAX, start, self.first_token_end(start), message, clause)

    def extension(self, start: int, what: str) -> None:
        """Report the construct that starts here unless GNAT's extensions are allowed."""
        if not self.extensions:
            message = f"{what} is a GNAT extension, and needs `-gnatX0`"
            self.report(GNAT_EXTENSION, start, self.first_token_end(start), message).help = ALLOWING_EXTENSIONS

    def only_pragmas(self, last: n.Node, what: str) -> None:
        """Report on the token after a list that has nothing else."""
        index = bisect_left(self.tokens.starts, last.end)
        message = f"{what} is needed before this; a pragma cannot take its place"
        self.report(SYNTAX_ERROR, self.tokens.starts[index], self.tokens.ends[index], message, "RM 2.8(7)")

    def first_token_end(self, start: int) -> int:
        return self.tokens.ends[bisect_left(self.tokens.starts, start)]

    def kind_at(self, start: int) -> str:
        """Of the last token that starts here, since those that recovery made up come first."""
        return self.tokens.kinds[bisect_right(self.tokens.starts, start) - 1]

    def kinds_in(self, start: int, end: int) -> list[str]:
        starts = self.tokens.starts
        return self.tokens.kinds[bisect_left(starts, start) : bisect_right(starts, end)]

    def previous_token_end(self, start: int) -> int:
        index = bisect_right(self.tokens.ends, start)
        return self.tokens.ends[index - 1] if index else start

    def check_end_name(self, name: n.Expression, end_name: n.Expression | None, clause: str) -> None:
        if end_name is None:
            return
        if type(name) is type(end_name) is n.Identifier and name.key == end_name.key:
            if not name.key:  # what is wrong with it has been said once
                self.diagnostics[:] = [d for d in self.diagnostics if d.start != end_name.start]
            return
        expected, found = dotted(name), dotted(end_name)
        keys = [part.key for part in expected]
        if keys != [part.key for part in found] and all(keys):
            text = ".".join(part.text for part in expected)
            message = f"this `end` closes `{text}`, so it must repeat that name"
            diagnostic = self.report(END_NAME_MISMATCH, end_name.start, end_name.end, message, clause)
            diagnostic.notes = (Note(f"`{text}` starts here", self.source, name.start, name.end),)
            diagnostic.fixes = (Fix(f"Change to `{text}`", [Edit(end_name.start, end_name.end, text)]),)


Build = Callable[[Context, Items, int, int], Any]
BUILDERS: dict[str, Build] = {}
COLLAPSING: set[str] = set()


def builds(*rules: str, collapsing: bool = False) -> Callable[[Build], Build]:
    """Register a builder. An only child of a collapsing rule stands for it, and the builder is not called."""

    def register(builder: Build) -> Build:
        BUILDERS.update(dict.fromkeys(rules, builder))
        COLLAPSING.update(rules if collapsing else ())
        return builder

    return register


def after(items: Items, kind: str) -> Any:
    """The child after a token, or none if the token is absent."""
    return items[items.index(kind) + 1] if kind in items else None


def find(items: Items, wanted: type[_T]) -> _T | None:
    for item in items:
        if type(item) is wanted:
            return item
    return None


def aspects_in(items: Items) -> Sequence[n.Aspect]:
    return find(items, Aspects) or ()


def dotted(name: n.Expression) -> list[n.Identifier]:
    """The identifiers of `A.B.C`; none if the name has any other form."""
    parts = []
    while type(name) is n.Selected:
        parts.append(name.selector)
        name = name.prefix
    return [name, *reversed(parts)] if type(name) is n.Identifier else []
