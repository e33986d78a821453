"""The parser's states: all the rules that start at one token, taken as one.

In `X := A;` the token `A` opens an expression, a relation, a sum, a term, a factor, a primary and a name. They share
one frame, whose state is a chain, and one look-up says which of them end and which goes on. Moves are worked out from
the automata when first needed.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from adalens.syntax.automata import State, automata, openings

# The constructs that start a line of their own, whose indentation guides recovery.
ALTERNATIVES = frozenset({"case_alternative", "handler", "variant"})
ITEMS = ALTERNATIVES | {
    "statement",
    "declaration",
    "component",
    "compilation_item",
    "generic_formal",
    "component_clause",
}
# The constructs that recovery does not look beyond, so that they can be parsed again alone.
CLOSURES = frozenset({"statement", "declaration", "body"})
EXTENSIONS = frozenset(
    """condition continue_statement finally_part local_use local_object local_objects open_bound binding box_binding
    guard subcomponent expression_default attribute_designator interpolated_string""".split()
)


class Level(NamedTuple):
    state: State
    has_one_child: bool


class Move(NamedTuple):
    ended: tuple[Level, ...]  # innermost first
    target: Chain | None  # none if all have ended, and the token is for the frame below
    pushed: Chain | None  # the rules that the token opens


class Chain:
    __slots__ = (
        "closure_is_final",
        "is_closure",
        "is_extension",
        "is_final",
        "item",
        "item_is_final",
        "levels",
        "moves",
    )

    def __init__(self, levels: tuple[Level, ...]) -> None:
        self.levels = levels  # outermost first
        self.moves: dict[str, Move | None] = {}
        self.item = ""
        self.is_closure = self.item_is_final = self.closure_is_final = False
        self.is_final = True
        self.is_extension = any(state.rule in EXTENSIONS for state, _ in levels)
        for state, _ in reversed(levels):
            self.is_final &= state.is_final
            if state.rule in ITEMS and not self.item:
                self.item, self.item_is_final = state.rule, self.is_final
            if state.rule in CLOSURES and not self.is_closure:
                self.is_closure, self.closure_is_final = True, self.is_final

    def move(self, kind: str) -> Move | None:
        """What a token does here; none if it is an error."""
        if kind not in self.moves:
            self.moves[kind] = self._find_move(kind)
        return self.moves[kind]

    def _find_move(self, kind: str) -> Move | None:
        levels = self.levels
        for depth in reversed(range(len(levels))):
            state = levels[depth].state
            if states := openings(state).get(kind):
                target = _chain((*levels[:depth], Level(states[0], False)))
                pushed = _chain(tuple(Level(opened, True) for opened in states[1:])) if len(states) > 1 else None
                return Move(levels[:depth:-1], target, pushed)
            if not state.is_final:
                return None
        return Move(levels[::-1], None, None)


_chain = cache(Chain)


def first_chain(rule: str) -> Chain:
    return _chain((Level(automata()[rule], False),))
