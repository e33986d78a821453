"""The loop that turns tokens into nodes. It stops at the first error: `recovery` repairs tokens, not trees."""

from collections.abc import Callable
from functools import cache
from typing import Any

from adalens.syntax.builders import declarations, expressions, names, statements, types, units  # noqa: F401
from adalens.syntax.builders.context import BUILDERS, COLLAPSING, Build, Context
from adalens.syntax.builders.leaves import leaf_builder
from adalens.syntax.chains import Chain, first_chain
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, KEYS
from adalens.syntax.nodes import Identifier

# For each token kind a `Move` made ready to run: builders, target, pushed and leaf builder. The chain is under "".
_Plans = dict[str, Any]
_Leaf = Callable[[Context, int], object]


class Rejected(Exception):
    """The tokens do not follow the grammar."""


def build(context: Context, rule: str) -> Any:
    """What the rule's builder makes of all the context's tokens."""
    tokens = context.tokens
    texts, starts, ends, keys = tokens.texts, tokens.starts, tokens.ends, KEYS
    result: list[Any] = []
    stack: list[tuple[_Plans, list[Any], int]] = [({END_OF_FILE: ((), {}, None, None)}, result, 0)]
    plans = _plans(first_chain(rule))
    items: list[Any] = []
    start = starts[0]
    deepest = 0
    value: object
    for index, kind in enumerate(tokens.kinds):
        while True:
            try:
                builders, target, pushed, leaf = plans[kind]
            except KeyError:
                builders, target, pushed, leaf = _plan(plans, kind)
            if builders:
                for builder in builders:
                    items = [builder(context, items, start, ends[index - 1])]
            if target is not None:
                break
            value = items[0]
            plans, items, start = stack.pop()
            items.append(value)
        if leaf is None:
            value = kind
        elif leaf is IDENTIFIER:
            text = texts[index]
            value = Identifier(starts[index], ends[index], text, keys[text])
        else:
            value = leaf(context, index)
        if pushed is None:
            items.append(value)
            plans = target
        else:
            stack.append((target, items, start))
            plans, items, start = pushed, [value], starts[index]
            if len(stack) > deepest:
                deepest = len(stack)
    context.depth = deepest
    return result[0]


@cache
def _plans(chain: Chain) -> _Plans:
    return {"": chain}


def _plan(plans: _Plans, kind: str) -> tuple[tuple[Build, ...], _Plans | None, _Plans | None, _Leaf | str | None]:
    move = plans[""].move(kind) if "" in plans else None
    if move is None:
        raise Rejected
    builders = tuple(
        BUILDERS[state.rule]
        for state, has_one_child in move.ended
        if state.rule in BUILDERS and not (has_one_child and state.rule in COLLAPSING)
    )
    taker = move.pushed or move.target
    leaf = IDENTIFIER if kind == IDENTIFIER else taker and leaf_builder(taker.levels[-1].state.rule, kind)
    plan = plans[kind] = (builders, move.target and _plans(move.target), move.pushed and _plans(move.pushed), leaf)
    return plan
