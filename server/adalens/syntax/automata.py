"""The grammar as parso's pgen2 compiles it: a finite automaton for each rule."""

from __future__ import annotations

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
    description = _generate(_grammar_text())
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


def _grammar_text() -> str:
    here = Path(__file__)
    shipped = here.with_name("ada.grammar")
    return (shipped if shipped.exists() else here.parents[3] / "grammar" / "ada.grammar").read_text("utf-8")


class _TokenNames:
    def __getattr__(self, name: str) -> str:
        return name


def _generate(grammar: str) -> _Description:
    from parso.pgen2.generator import generate_grammar

    description: _Description = {}
    for rule, states in generate_grammar(grammar, _TokenNames()).nonterminal_to_dfas.items():
        numbers = {id(state): number for number, state in enumerate(states)}
        # pgen2 orders arcs by address; sorting them makes recovery choose alike in every run.
        description[rule] = [
            (state.is_final, {symbol: numbers[id(state.arcs[symbol])] for symbol in sorted(state.arcs)})
            for state in states
        ]
    return description
