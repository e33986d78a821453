"""Text into a tree. Any text gives one."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.assembly import Assembled, assemble
from adalens.syntax.dialect import LATEST, Dialect, dialect_of
from adalens.syntax.driver import Rejected
from adalens.syntax.lexer import lex
from adalens.syntax.nesting import MAX_NESTING
from adalens.syntax.nodes import Expression
from adalens.syntax.recovery.repairs import Recovered, recover
from adalens.syntax.tree import Tree
from adalens.text.source import Source


def parse(source: Source, std: int = LATEST, extensions: bool = False) -> Tree:
    """The tree of a source that has had no `replace`, so that its positions are offsets."""
    switches = Dialect(std, extensions)
    dialect = dialect_of(source.text, switches)
    recovered, assembled = _parse(source, dialect, "compilation")
    is_at_limit = recovered.is_at_limit or assembled.depth >= MAX_NESTING
    return Tree(
        source,
        switches,
        dialect,
        assembled.nodes,
        assembled.diagnostics,
        assembled.damaged,
        recovered.reaches,
        is_at_limit,
    )


def parse_expression(
    source: Source, std: int = LATEST, extensions: bool = False
) -> tuple[Expression, list[Diagnostic]]:
    assembled = _parse(source, Dialect(std, extensions), "whole_expression")[1]
    return assembled.nodes[0], assembled.diagnostics


def _parse(source: Source, dialect: Dialect, rule: str) -> tuple[Recovered, Assembled]:
    with _collector_paused():
        recovered = Recovered(lex(source.text, dialect.std))
        try:
            return recovered, assemble(source, dialect, recovered, rule, source.text)
        except Rejected:
            pass
        recovered = recover(source, recovered.tokens, rule)
        return recovered, assemble(source, dialect, recovered, rule, source.text)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A parse makes many objects and no cycles, so collecting during it is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
