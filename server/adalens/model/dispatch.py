"""The one way to dispatch on a node: a table by its class, which functions enter with a decorator."""

from collections.abc import Callable
from typing import TypeVar, cast

from adalens.syntax.nodes import Node

F = TypeVar("F")
G = TypeVar("G")  # an F for its own kinds of node


class ByNode(dict[type[Node], F]):
    def on(self, *kinds: type[Node]) -> Callable[[G], G]:
        def register(function: G) -> G:
            self.update(dict.fromkeys(kinds, cast(F, function)))
            return function

        return register
