"""Whether some text could freeze one of a few entities, going by its words alone.

To reach an entity, text must have its name, or the name of something whose own declaration can reach it,
or of a subprogram that such a type inherits.
"""

import re
from functools import lru_cache

from adalens.declare.items import Item
from adalens.declare.splicing import keys_of
from adalens.lookup.primitives import inherited_in
from adalens.model.regions import Region, block_of
from adalens.syntax import nodes
from adalens.text.source import Source

# A name, an operator or a character literal. The arrows are matched so that they are not taken for operators.
_WORD = re.compile(r"\w+|:=|=>|--.*|\*\*|[<>/]=|[-+*/&<>=]|'.'")
_CHARACTER = re.compile(r"(?=('.'))")
_OPERATORS = frozenset("and or xor not mod rem abs = /= < <= > >= + - & * / **".split())


@lru_cache(maxsize=1 << 13)
def _words(text: str) -> frozenset[str]:
    found = set(_WORD.findall(text.casefold()))
    if "'" in text:  # a character literal keeps its case
        found.update(_CHARACTER.findall(text))
    found.update([f'"{each}"' for each in found & _OPERATORS])
    return frozenset(found | {'"="'} if "/=" in found else found)


def words_in(source: Source, node: nodes.Node) -> frozenset[str]:
    """With the keys of all the names that it has, short of a body's own declarations and statements."""
    return _words(source.excerpt(node.start, block.start if (block := block_of(node)) else node.end))


class Relevance:
    """It follows a pass over a list, but reads the declarations that were passed only when it is asked."""

    def __init__(self, region: Region) -> None:
        self._region = region
        self._until: dict[str, int] = {}  # for each key, the last deadline of the entities that it can reach
        self._unread: list[Item] = []

    def watch(self, key: str, deadline: int) -> None:
        self._until[key] = max(deadline, self._until.get(key, 0))

    def pass_by(self, item: Item) -> None:
        self._unread.append(item)

    def _deadline(self, words: frozenset[str]) -> int:
        return max(map(self._until.__getitem__, self._until.keys() & words), default=0)

    def reaches(self, words: frozenset[str], ordinal: int) -> bool:
        """Whether they can reach an entity whose freezing still matters at this ordinal."""
        region = self._region
        for item in self._unread:
            if item.entities and not isinstance(item.node, (nodes.Package, nodes.Generic)):
                if (deadline := self._deadline(words_in(region.file.source, item.node))) >= ordinal:
                    for key in keys_of(item.node):
                        self.watch(key, deadline)
        self._unread.clear()
        if self._deadline(words) >= ordinal:
            return True
        if not any(self._until.get(each.name.key, 0) >= ordinal for each in region.derived):
            return False
        heirs = (each.heir for key in words for each in inherited_in(region.end, key) if each.heir)
        return any(self._until.get(each.name.casefold(), 0) >= ordinal for each in heirs)
