"""A finite automaton for each rule of the grammar. `make grammar` compiles them, which spares each start that time."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path

from attrs import Factory, define

# For each rule its states, the first one first: whether it is final, and the state after each symbol.
_Description = dict[str, list[tuple[bool, dict[str, int]]]]


@define(eq=False, repr=False)
class State:
    rule: str
    is_final: bool
    tokens: dict[str, State] = Factory(dict)  # by token kind
    rules: dict[str, State] = Factory(dict)  # by the name of the rule that is passed over


@cache
def automata() -> dict[str, State]:
    """Each rule's first state."""
    description: _Description = json.loads(Path(__file__).with_suffix(".json").read_bytes())
    states = {rule: [State(rule, is_final) for is_final, _ in rows] for rule, rows in description.items()}
    for rule, rows in description.items():
        for state, (_, arcs) in zip(states[rule], rows, strict=True):
            for symbol, target in arcs.items():
                if symbol in description:
                    state.rules[symbol] = states[rule][target]
                else:
                    state.tokens[symbol[1:-1] if symbol[0] in "'\"" else symbol] = states[rule][target]
    return {rule: rows[0] for rule, rows in states.items()}


@cache
def openings(state: State) -> dict[str, tuple[State, ...]]:
    """For each token that can come next within the rule: the state after it, then those of the rules it opens."""
    found: dict[str, tuple[State, ...]] = {kind: (target,) for kind, target in state.tokens.items()}
    for rule, target in state.rules.items():
        for kind, opened in openings(automata()[rule]).items():
            found[kind] = (target, *opened)
    return found
