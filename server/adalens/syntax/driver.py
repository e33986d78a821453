"""The loop that turns tokens into nodes. It stops at the first error: `recovery` repairs tokens, not trees."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from adalens.syntax.builders import declarations, expressions, extensions, names, statements, types, units  # noqa: F401
from adalens.syntax.builders.context import BUILDERS, COLLAPSING, Context
from adalens.syntax.builders.leaves import leaf_builder
from adalens.syntax.chains import Chain, first_chain
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, KEYS, Tokens
from adalens.syntax.nodes import Expression, Identifier, Selected

# For each token kind a `Move` made ready to run: builders, target, pushed and leaf builder. The chain is under "".
# A move with no target has no leaf, so its builder takes that place if there is just one.
_Plans = dict[str, Any]
_NAME = object()  # in the place of a leaf builder: the identifier that starts a name
_ENDS_ALONE = (None, None, None, None)  # the frame ends, and its only child stands for it


class Rejected(Exception):
    """The tokens do not follow the grammar."""


def build(context: Context, rule: str) -> Any:
    """What the rule's builder makes of all the context's tokens."""
    tokens = context.tokens
    texts, starts, ends, keys = tokens.texts, tokens.starts, tokens.ends, KEYS
    result: list[Any] = []
    # The frames below the current one, as nested tuples: plans, children so far, start, and the next.
    stack: Any = ({END_OF_FILE: ((), {}, None, None)}, result, 0, None)
    plans = _plans(first_chain(rule))
    items: list[Any] = []
    start = starts[0]
    depth = deepest = 1
    new = object.__new__
    value: Any
    kinds = tokens.kinds
    numbered = enumerate(kinds)
    for index, kind in numbered:
        while True:
            try:
                builders, target, pushed, leaf = plans[kind]
            except KeyError:
                builders, target, pushed, leaf = _plan(plans, kind)
            if target is not None:
                if builders:
                    for builder in builders:
                        items = [builder(context, items, start, ends[index - 1])]
                break
            if builders is None:
                value = items[0]
            elif leaf is not None:
                value = leaf(context, items, start, ends[index - 1])
            else:
                for builder in builders:
                    items = [builder(context, items, start, ends[index - 1])]
                value = items[0]
            plans, items, start, stack = stack
            items.append(value)
            depth -= 1
        if leaf is None:
            value = kind
        elif leaf is IDENTIFIER or leaf is _NAME:
            value = new(Identifier)  # two in five tokens come here, and `__init__` would cost a call
            value.start = starts[index]
            value.end = ends[index]
            value.text = text = texts[index]
            value.key = keys[text]
            if leaf is _NAME:
                if kinds[index + 1] == ".":
                    value = _with_selectors(tokens, numbered, value, index)
                elif pushed.get(kinds[index + 1]) is _ENDS_ALONE and depth < deepest:
                    pushed = None  # it is the whole of all the rules that it opens, so they need no frame
        else:
            value = leaf(context, index)
        if pushed is None:
            items.append(value)
            plans = target
        else:
            stack = (target, items, start, stack)
            plans = pushed
            items = [value]
            start = starts[index]
            depth += 1
            if depth > deepest:
                deepest = depth
    context.depth = deepest
    return result[0]


def _with_selectors(tokens: Tokens, numbered: Iterator[object], name: Expression, index: int) -> Expression:
    """A selector leaves the parser in the state that it was in, so such are taken without it."""
    kinds, start = tokens.kinds, name.start
    while kinds[index + 1] == "." and kinds[index + 2] == IDENTIFIER:
        index += 2
        next(numbered), next(numbered)
        end, text = tokens.ends[index], tokens.texts[index]
        name = Selected(start, end, name, Identifier(tokens.starts[index], end, text, KEYS[text]))
    return name


@cache
def _plans(chain: Chain) -> _Plans:
    return {"": chain}


def _plan(plans: _Plans, kind: str) -> tuple[Any, _Plans | None, _Plans | None, Any]:
    move = plans[""].move(kind) if "" in plans else None
    if move is None:
        raise Rejected
    builders = tuple(
        BUILDERS[state.rule]
        for state, has_one_child in move.ended
        if state.rule in BUILDERS and not (has_one_child and state.rule in COLLAPSING)
    )
    if move.target is None:
        plans[kind] = (builders, None, None, builders[0] if len(builders) == 1 else None) if builders else _ENDS_ALONE
    else:
        rule = (move.pushed or move.target).levels[-1].state.rule
        leaf: object = IDENTIFIER if kind == IDENTIFIER else leaf_builder(rule, kind)
        leaf = _NAME if leaf is IDENTIFIER and rule == "name" and move.pushed else leaf
        plans[kind] = (builders, _plans(move.target), move.pushed and _plans(move.pushed), leaf)
    return plans[kind]  # type: ignore[no-any-return]
