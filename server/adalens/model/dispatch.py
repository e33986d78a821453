"""The one way to dispatch on a node: a table by its class, which functions enter with a decorator."""

from collections.abc import Callable
from typing import TypeVar

from adalens.syntax.nodes import Node

F = TypeVar("F")


class ByNode(dict[type[Node], F]):
    def on(self, *kinds: type[Node]) -> Callable[[F], F]:
        def register(function: F) -> F:
            self.update(dict.fromkeys(kinds, function))
            return function

        return register
