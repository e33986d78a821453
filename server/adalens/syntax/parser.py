"""Text into a tree. Any text gives one."""

from adalens.diagnostics.catalogue.syntax import SYNTAX_ERROR
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.syntax.builders.context import Context
from adalens.syntax.driver import Rejected, build
from adalens.syntax.lexer import lex
from adalens.syntax.nodes import Broken, Expression
from adalens.syntax.tree import Tree
from adalens.text.source import Source


def parse(source: Source, std: int = 2022) -> Tree:
    context = Context(source, std, lex(source.text, std))
    try:
        return Tree(source, std, build(context, "compilation"), context.diagnostics)
    except Rejected:
        return Tree(source, std, [], [Diagnostic(SYNTAX_ERROR, source, 0, 0, "syntax error")])


def parse_expression(source: Source, std: int = 2022) -> tuple[Expression, list[Diagnostic]]:
    context = Context(source, std, lex(source.text, std))
    try:
        return build(context, "whole_expression"), context.diagnostics
    except Rejected:
        return Broken(0, len(source.text)), [Diagnostic(SYNTAX_ERROR, source, 0, 0, "syntax error")]
