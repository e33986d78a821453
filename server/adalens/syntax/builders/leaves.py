"""The nodes that are made of a single token."""

import sys
from collections.abc import Callable

from adalens.diagnostics.catalogue.syntax import LEXICAL_ERROR
from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context
from adalens.syntax.lexer import CHARACTER, NUMBER, STRING, TEXT
from adalens.syntax.literals import interpolated_fault, interpolated_value, string_value, undo_brackets

OPERATOR_KEYS = {
    operator: sys.intern(f'"{operator}"')
    for operator in "and or xor = /= < <= > >= + - & * / mod rem ** abs not".split()
}
_OPERATOR_RULES = frozenset(
    {"expression", "relation", "simple_expression", "signed_term", "term", "signed_factor", "prefixed_factor", "factor"}
)
_ATTRIBUTE_WORDS = frozenset({"access", "delta", "digits", "mod", "range", "at"})


def leaf_builder(rule: str, kind: str) -> Callable[[Context, int], object] | None:
    """How a token of this kind becomes a child in this rule; none if its kind stands for it."""
    if rule in _OPERATOR_RULES and kind in OPERATOR_KEYS:
        return _operator
    if (rule == "name" and kind in _ATTRIBUTE_WORDS) or (rule, kind) == ("pragma", "interface"):
        return _word
    if kind == "end" or (rule, kind) == ("name", "all"):
        return _extent
    return {NUMBER: _number, STRING: _string, CHARACTER: _character, "@": _target_name, TEXT: _text}.get(kind)


def as_identifier(context: Context, leaf: n.Expression) -> n.Identifier:
    """An operator symbol or a character literal, in a place where it is a name."""
    if isinstance(leaf, n.CharacterLiteral):
        text = f"'{leaf.value}'"
        return n.Identifier(leaf.start, leaf.end, text, sys.intern(text))
    if isinstance(leaf, n.StringLiteral):
        key = OPERATOR_KEYS.get(leaf.value.lower(), "")
        if not key:
            context.malformed(leaf, 'a string is a name only if it spells an operator, as `"+"` does', "RM 6.1(10)")
        return n.Identifier(leaf.start, leaf.end, f'"{leaf.value}"', key)
    assert isinstance(leaf, n.Identifier)
    return leaf


def _operator(context: Context, index: int) -> n.Identifier:
    tokens = context.tokens
    kind = tokens.kinds[index]
    return n.Identifier(tokens.starts[index], tokens.ends[index], tokens.texts[index] or kind, OPERATOR_KEYS[kind])


def _word(context: Context, index: int) -> n.Identifier:
    tokens = context.tokens
    return n.Identifier(tokens.starts[index], tokens.ends[index], tokens.texts[index], tokens.kinds[index])


def _extent(context: Context, index: int) -> n.Node:
    return n.Node(context.tokens.starts[index], context.tokens.ends[index])


def _number(context: Context, index: int) -> n.Expression:
    tokens = context.tokens
    if text := tokens.texts[index]:
        return n.NumericLiteral(tokens.starts[index], tokens.ends[index], text)
    return n.Broken(tokens.starts[index], tokens.ends[index])


def _string(context: Context, index: int) -> n.StringLiteral:
    tokens = context.tokens
    return n.StringLiteral(tokens.starts[index], tokens.ends[index], string_value(tokens.texts[index]))


def _text(context: Context, index: int) -> n.InterpolatedText:
    tokens = context.tokens
    start, end, text = tokens.starts[index], tokens.ends[index], tokens.texts[index]
    if fault := interpolated_fault(text):
        context.report(LEXICAL_ERROR, start, end, fault)
    return n.InterpolatedText(start, end, interpolated_value(text))


def _character(context: Context, index: int) -> n.CharacterLiteral:
    tokens = context.tokens
    return n.CharacterLiteral(tokens.starts[index], tokens.ends[index], undo_brackets(tokens.texts[index][1:-1]))


def _target_name(context: Context, index: int) -> n.TargetName:
    context.require(2022, context.tokens.starts[index], "the target name `@`", "RM 5.2.1(2)")
    return n.TargetName(context.tokens.starts[index], context.tokens.ends[index])
