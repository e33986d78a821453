"""Where a file's text has a name. Whatever looked a name up shows it, unless it said so with `depend_on`."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from adalens.syntax import nodes
from adalens.syntax.tree import Tree
from adalens.syntax.walk import path_to


@lru_cache(maxsize=512)
def _pattern(key: str, flags: int) -> re.Pattern[str]:
    text = re.escape(key.strip('"'))
    # With the literal first, the search runs at the speed of `str.find`.
    return re.compile(rf"{text}(?<!\w{text})(?!\w)" if key.strip('"')[:1].isalpha() else text, flags)


class Mentions:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._text = self._folded = ""

    def of(self, key: str, scope: nodes.Node | None = None) -> Iterator[list[nodes.Node]]:
        """For each, the nodes from its compilation unit down to the name."""
        source = self._tree.source
        if self._text is not source.text:
            self._text, self._folded = source.text, source.text.casefold()
        is_aligned = len(self._folded) == len(self._text) and not key.startswith("'")
        pattern, text = _pattern(key, 0 if is_aligned else re.IGNORECASE), self._folded if is_aligned else self._text
        for match in pattern.finditer(text, *source.span(scope.start, scope.end) if scope else (0, len(text))):
            path = path_to(self._tree, match.start())
            if path and _is_name(path[-1], key):
                yield path


def _is_name(node: nodes.Node, key: str) -> bool:
    if isinstance(node, nodes.StringLiteral):  # an operator symbol, as an actual or after `renames`
        return f'"{node.value.lower()}"' == key
    return node.key == key if isinstance(node, nodes.Identifier) else isinstance(node, nodes.CharacterLiteral)


def is_defining(path: list[nodes.Node]) -> bool:
    parent, name = path[-2:]
    if isinstance(parent, (nodes.Parameter, nodes.ObjectDeclaration, nodes.ExceptionDeclaration)):
        return name in parent.names
    if isinstance(parent, (nodes.Unit, nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.Iterator)):
        return name is parent.name
    return isinstance(parent, nodes.EnumerationDefinition)


def is_parameter(path: list[nodes.Node]) -> bool:
    """Whether the text alone shows it to name a formal parameter, on which no package's declarations bear."""
    parent, name = path[-2:]
    if not isinstance(name, nodes.Identifier) or (isinstance(parent, nodes.Selected) and name is parent.selector):
        return False
    if isinstance(parent, nodes.Association) and name in parent.choices:
        return isinstance(path[-3], nodes.Apply)
    if isinstance(parent, nodes.Parameter):
        return name in parent.names and isinstance(path[-3], nodes.Profile)
    for outer, inner in pairwise(path):
        if isinstance(outer, nodes.Subprogram) and inner is not outer.name and inner is not outer.profile:
            if any(each.key == name.key for formal in outer.profile.parameters for each in formal.names):
                return outer.form != "renaming"
    return False
