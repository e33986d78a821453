"""The result of parsing a file."""

from typing import NamedTuple

from attrs import Factory, define

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.dialect import Dialect
from adalens.syntax.nodes import CompilationUnit
from adalens.text.source import Source


class Reach(NamedTuple):
    """The text that recovery read to choose one repair: so many characters before and after a position."""

    position: int
    before: int
    after: int
    owner: int  # the start of the closure beyond which the repair changes nothing, or -1
    is_in_body: bool = False  # that closure is a body, which starts where its first declaration does
    is_open: bool = False  # the repair gives an `end` to a construct that would take in all that follows


@define(eq=False)
class Tree:
    source: Source
    switches: Dialect
    dialect: Dialect  # the same after the file's own pragmas
    units: list[CompilationUnit]
    diagnostics: list[Diagnostic]  # in source order
    # Position ranges of the declarations that a repair touched, short of their bodies: they may lack names.
    damaged: list[tuple[int, int]] = Factory(list)
    reaches: list[Reach] = Factory(list)  # in source order; an edit within one may change the repair
    is_at_limit: bool = False  # nesting or errors are near a limit, so no part can be parsed alone

    @property
    def std(self) -> int:
        return self.dialect.std

    @property
    def extensions(self) -> bool:
        """Whether GNAT's extensions are allowed."""
        return self.dialect.extensions
